/* A word that is also a common subject is left out: being, will, mine, state, "Wesen", "été".
 * Short words are here for the sake of --min-letters, and of phrases in capitals. */
#include "index/words/function_words.h"

#include "base/memory.h"

#include <string.h>

static const struct {
    const char *language, *words;
} lists[] = {
    {"en",
     "a about above across after against along also although among amongst an and another any are "
     "aren't around as at be because been before behind below beneath beside besides between "
     "beyond both but by can't cannot could despite did do does doesn't doing don't during each "
     "either every for from had has have having her here his how however if in into is isn't it "
     "its itself more most much must neither nor not of off on only onto or other our over shall "
     "she should since so some such than that the their theirs them themselves then there these "
     "they this those though through throughout thus to too toward towards under unless until "
     "unto upon versus very via was we were what what's when where whether which while whom whose "
     "why with within without won't would yet you your yours"},
    {"de",
     "aber alle allem allen aller alles als also am an anhand auch auf aus außer außerhalb bei "
     "beim bis bzw dabei damit dann das dass daß dem den denen denn der deren des dessen die dies "
     "diese diesem diesen dieser dieses doch durch ein eine einem einen einer eines einige einiger "
     "es etwas für gegen gegenüber haben hat hinter ich ihr ihre ihrem ihren ihrer ihres im in "
     "innerhalb ins ist jede jedem jeden jeder jedes kann kein keine können mit mittels nach neben "
     "nebst nicht noch nur ob oder ohne sehr seine seinem seinen seiner seines seit sich sie sind "
     "sondern sowie trotz über um und unter vom von vor während warum was wegen weil welche "
     "welcher welches wenn werden wie wir wird wurde wurden zu zum zur zwischen"},
    {"fr",
     "à afin ainsi alors après au auprès aussi autour autre autres aux avant avec avez c' ce ceci "
     "cela celle celles celui ces cet cette ceux chaque chez comme comment contre d' dans de "
     "depuis des donc dont du elle elles en entre envers est et il ils jusqu' jusque l' la le "
     "lequel les leur leurs lors lorsqu' lorsque mais même ne ni nos notre nous on ont ou où par "
     "parmi pas pendant plus pour pourquoi puis puisqu' qu' quand que quel quelle quelles quelque "
     "quelques quels qui quoi sa sans se selon ses sont sous sur tous tout toute toutes très un "
     "une vers vos votre vous"},
    {"es",
     "a acerca al algo algunas algunos ante antes aquel aquella aunque cada como cómo con contra "
     "cual cuál cuales cuando cuándo de del desde después donde dónde durante el ella ellas ellos "
     "en entre es esa esas ese esos esta está están estas este esto estos hacia hasta la las lo "
     "los más mediante muy ni no nuestra nuestras nuestro nuestros o otra otras otro otros para "
     "pero por porque que qué quien se según sin sino sobre son su sus también toda todas todo "
     "todos tras un una unas unos y"},
    {"it",
     "a agli ai al all' alla alle allo anche attraverso che chi coi col come con contro cui da "
     "dagli dai dal dall' dalla dalle dallo degli dei del dell' della delle dello dentro di dopo "
     "dove durante e è ed fra gli i il in l' la le lo loro ma mediante negli nei nel nell' nella "
     "nelle nello non nostra nostro o ogni oltre per perché più presso quale quali quando quell' "
     "quella quelle quelli quello quest' questa queste questi questo se senza si sono sopra sotto "
     "su sua sue sugli sui sul sull' sulla sulle sullo suo suoi tra tutta tutte tutti tutto un un' "
     "una uno verso"},
    {"pt",
     "a à acerca ainda algumas alguns antes ao aos após aquela aquele as às até através cada com "
     "como contra da das de depois desde dessa desse desta deste do dos durante e é ela elas ele "
     "eles em entre essa essas esse esses esta está estas este estes isso isto mais mas mediante "
     "muito na não nas nessa nesse nesta neste no nos nossa nosso num numa o onde os ou outra "
     "outras outro outros para pela pelas pelo pelos perante por porque quais qual quando que quem "
     "são se sem seu seus sob sobre sua suas também toda todas todo todos um uma umas uns"},
    {"nl",
     "aan achter alle alles als bij binnen boven buiten daar dan dat de deze die dit door een elke "
     "en enige enkele er geen haar hebben heeft het hier hoe hun in is kan kunnen langs maar meer "
     "met na naar naast niet nog of om omdat omtrent onder onze ook op over sinds te tegen ten ter "
     "tijdens tot tussen uit van vanaf vanuit via volgens voor waar waarom wanneer waren wat welke "
     "werd werden wie worden wordt zich zijn zoals zonder"},
    {"ru",
     "а без более будет был была были было быть в вместо во вокруг все всё всего всех где для до "
     "его ее её если есть же за зачем и из или их к как какие какой когда которая которые который "
     "ли либо между на над не него некоторые некоторых нет них но о об около от перед по под после "
     "почему при про против с свои своих свой себя со среди так также тоже только у через что "
     "чтобы эта эти этих это этого этой этом этот"},
};

const char *function_words_of(const char *language)
{
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        if (strcmp(lists[i].language, language) == 0)
            return lists[i].words;
    }
    return lists[0].words;
}

const char *function_words_of_short_scripts(void)
{
    return /* Chinese */
        "的 之 了 和 与 與 及 或 在 是 于 於 对 對 为 為 从 從 到 把 被 以 而 也 都 就 其 这 這 那 "
        "个 個 吗 嗎 吧 呢 着 著 得 第 等 中 上 下 我 你 来 來 以及 关于 關於 基于 基於 及其 中的 "
        /* Japanese */
        "による により によって における において について ための として という からの ながら "
        "および または できる られる させる しよう "
        /* Korean */
        "및 의 와 과 을 를 은 는 이 가 에 로 도 그 것 수 등 으로 에서 위한 위해 대한 관한 통한 "
        "하는 있는 그리고 또는 "
        /* Thai */
        "และ หรือ ของ ใน ที่ กับ การ ความ จาก โดย เพื่อ สำหรับ ด้วย ต่อ เป็น ให้ ได้ "
        /* Arabic and Persian */
        "إلى الى على حول عبر بين عند نحو حتى منذ خلال لدى هذا هذه ذلك التي الذي كيف برای "
        /* Hebrew */
        "בין אצל לפי מול אחר אשר זאת כיצד בלי ללא "
        /* Hindi */
        "और पर एक एवं तथा लिए";
}
