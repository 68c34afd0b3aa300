# The order: key word in any case, words after, words before, input.
$ printf '%s\n' 'b list x' 'a LIST x' 'c list' 'a list x' 'a list w z' 'a lists' | kwic -w 30
             c list          3
             a list w z      5
             a LIST x        2
             a list x        4
             b list x        1
             a lists         6

# The locale decides the order of letters.
$ for locale in de sv; do
>   printf '%s\n' Zebra Äpfel birne Apfel | kwic --locale $locale --list words | cut -f 1 | xargs
> done
Apfel Äpfel birne Zebra
Apfel birne Zebra Äpfel

# A title folds round at a word, and one that is too long loses its farthest words.
$ printf '%s\n' 'Alpha beta gamma delta epsilon zeta' \
> 'One two six ten centre eta rho tau phi chi psi ksi' \
> 'One two six ten eta rho tau phi chi psi ksi ending' | kwic -w 44
delta epsilon zeta    Alpha beta gamma     1
epsilon zeta    Alpha beta gamma delta     1
      One two six ten centre eta rho tau…  2
     Alpha beta gamma delta epsilon zeta   1
  tau phi chi psi ksi ending     …eta rho  3
    …beta gamma delta epsilon zeta         1
zeta       Alpha beta gamma delta epsilon  1
  gamma delta epsilon zeta     Alpha beta  1

# A key word that is wider than its side of the line is cut too.
$ echo 'On the Entscheidungsproblem again' | kwic -w 30 --match ^ent
        On the Entscheidun…  1

# Wide characters take two cells, and fold between words.
$ echo 仮想物理実験室構築のためのプログラミング入門 | kwic -w 54
 仮想物理実験室構築のためのプログラミング入門        1
のプログラミング入門       仮想物理実験室構築のため  1
 構築のためのプログラミング入門      仮想物理実験室  1
プログラミング…    仮想物理実験室構築のための        1
               仮想物理実験室構築のための…           1
             仮想物理実験室構築のための…             1
プログラミング入門     仮想物理実験室構築のための    1

# A title from right to left is mirrored, with each piece isolated.
$ echo 'ארגון המחשב ושפת סף' | kwic -w 44 |
> LC_ALL=C sed 's/\xe2\x81\xa7/<R>/g; s/\xe2\x81\xa8/<F>/g; s/\xe2\x81\xa9/<P>/g'
        <R>המחשב ושפת סף<P> <F>ארגון<P>                1
              <R>ושפת סף<P> <F>המחשב<P> <R>ארגון<P>          1
                   <R>סף<P> <F>ושפת<P> <R>ארגון המחשב<P>     1

# The classic line is the padded title, rotated.
$ echo 'Salem a programming system for the simulation of systems described by partial equations' |
> kwic --classic | sed -n 's/$/|/; 1,2p; 5p'
         Salem a programming system for the simulation of systems described by partial equations                                    |
ramming system for the simulation of systems described by partial equations                                             Salem a prog|
 by partial equations                                             Salem a programming system for the simulation of systems described|

# The classic program names what it cannot hold.
$ { echo 'On it all'; seq -s ' ' 1000 1030 | sed 's/^/Numbers /'; } | kwic --classic | wc -c
<stdin>:1: warning: 'On it all' has no key word, and is left out
<stdin>:2: warning: this title is longer than 132 cells, and is cut to 'Numbers 1000 1001 1002 1003 1004 1005 1006 1007 1008 1009 1010 1011 1012 1013 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024'
133

# KWOC lists a title once under each word, whole.
$ printf '%s\n' 'Lists of lists, and how to keep them in order without trying' 'Ordered lists' |
> kwic -w 40 --style kwoc --match '^list|^order'
lists
    Ordered lists                      2
    Lists of lists, and how to keep    1
      them in order without trying

order
    Lists of lists, and how to keep    1
      them in order without trying

Ordered
    Ordered lists                      2

# KWAC shares a short line between the two sides.
$ echo 'A method for overlapping and erasure of lists' | kwic -w 44 --style kwac
erasure of lists / …for overlapping and    1
lists / …for overlapping and erasure of    1
method for overlapping and erasure… / A    1
overlapping and erasure… / A method for    1

# The double style permutes a large group by its other key words.
$ for word in sorting linked merging Lisp skip free long; do echo "On $word lists"; done > t.txt
> echo Lists >> t.txt; kwic -w 40 --style double t.txt | sed -n '/^Lisp/,/^long/p'
Lisp
                 On Lisp lists         4

lists
                 On free lists         6
                 On linked lists       2
                 On Lisp lists         4
                    Lists              8
                 On long lists         7
                 On merging lists      3
                 On skip lists         5
                 On sorting lists      1

long

# Bold on request.
$ echo 'On lists' | kwic -w 20 --color always | cat -v
       On ^[[1mlists^[[m    1

# Pages have heads, and a group does not start on the last line.
$ kwic -w 70 --page-length 9 --title Papers --match '^(alg|b|comp)' samples/titles.txt |
> sed 's/\f/<FF>\n/'
algebra – algorithmic                                   Papers  page 1

 style? A functional style and its algebra of programs    …Neumann  35
Report on the algorithmic language ALGOL 60                         12
         Regular expression search algorithm                        21
compression            A universal algorithm for sequential data    30
calculation of complex…         An algorithm for the machine        17
                     Report on the algorithmic language ALGOL 60    12
<FF>
banks – compression                                     Papers  page 2

     of data for large shared data banks        A relational model  23
                      An axiomatic basis for computer programming   22
                                   Breaking paragraphs into lines   36

   …for the machine calculation of complex Fourier series           17
procedures                     The complexity of theorem-proving    25
     algorithm for sequential data compression         A universal  30
<FF>
computable – Computing                                  Papers  page 3

application to the…             On computable numbers, with an       1
…of symbolic expressions and their computation by machine, Part I   11
            An axiomatic basis for computer programming             22
about floating-point…   What every computer scientist should know   39
intelligence                       Computing machinery and           4

# All four parts.
$ kwic -w 80 --title Papers --match '^[ab]' --parts index,bibliography,authors,stop-words \
> samples/library.bib
Papers

Index

matchings in bipartite…      An n^(5/2) algorithm for maximum         hopcroft73
    …algorithm for maximum matchings in bipartite graphs              hopcroft73
lines                                   Breaking paragraphs into         knuth81

Bibliography

collins60     Collins, George E. A method for overlapping and erasure of lists.
                  Communications of the ACM, 1960.
                  https://doi.org/10.1145/367487.367501
godel31       Gödel, Kurt. Über formal unentscheidbare Sätze der Principia
                  Mathematica und verwandter Systeme I. Monatshefte für
                  Mathematik und Physik, 1931.
                  https://doi.org/10.1007/BF01700692
hopcroft73    Hopcroft, John E.; Karp, Richard M. An n^(5/2) algorithm for
                  maximum matchings in bipartite graphs. SIAM Journal on
                  Computing, 1973. https://doi.org/10.1137/0202019
kernighan75   Kernighan, Brian W.; Cherry, Lorinda L. A system for typesetting
                  mathematics. Communications of the ACM, 1975.
                  https://doi.org/10.1145/360680.360684
knuth77       Knuth, Donald E.; Morris, Jr., James H.; Pratt, Vaughan R. Fast
                  pattern matching in strings. SIAM Journal on Computing, 1977.
                  https://doi.org/10.1137/0206024
knuth81       Knuth, Donald E.; Plass, Michael F. Breaking paragraphs into
                  lines. Software: Practice and Experience, 1981.
                  https://doi.org/10.1002/spe.4380111102
luhn60        Luhn, H. P. Key word-in-context index for technical literature
                  (KWIC index). American Documentation, 1960.
                  https://doi.org/10.1002/asi.5090110403
mccarthy60    McCarthy, John. Recursive functions of symbolic expressions and
                  their computation by machine, Part I. Communications of the
                  ACM, 1960. https://doi.org/10.1145/367177.367199
parnas72      Parnas, David L. On the criteria to be used in decomposing systems
                  into modules. Communications of the ACM, 1972.
                  https://doi.org/10.1145/361598.361623
weizenbaum63  Weizenbaum, Joseph. Symmetric list processor. Communications of
                  the ACM, 1963.

Authors

Cherry, Lorinda L.: kernighan75
Collins, George E.: collins60
Gödel, Kurt: godel31
Hopcroft, John E.: hopcroft73
Karp, Richard M.: hopcroft73
Kernighan, Brian W.: kernighan75
Knuth, Donald E.: knuth77, knuth81
Luhn, H. P.: luhn60
McCarthy, John: mccarthy60
Morris, Jr., James H.: knuth77
Parnas, David L.: parnas72
Plass, Michael F.: knuth81
Pratt, Vaughan R.: knuth77
Weizenbaum, Joseph: weizenbaum63

Words not indexed

into, their

# Luhn's codes are unique.
$ kwic --ref luhn --list titles samples/library.bib samples/library.bib | sed -n '1p; 5p; 10,11p' |
> cut -f 1
LUHNHP-60-WCI
GÖDEK-31-ÜFU
KNUTDE-81-BPI
LUHNHP-60-WCI.2
$ printf '%s\n' 'Symmetric list processor' 'Some long paper' 'On it' '?' |
> kwic --ref luhn --list titles
SLP	Symmetric list processor
SLP.2	Some long paper
OI	On it
X	?

# Ids serve only if every record has one, unless they are asked for.
$ echo Quicksort > t.txt; kwic -w 60 --match '^quick|^break' samples/library.bib t.txt
> kwic -w 60 --ref id --match '^quick|^break' samples/library.bib t.txt
lines                         Breaking paragraphs into    10
                              Quicksort                   11
kwic: warning: records without an id (1 of 11) are referred to by their numbers
paragraphs into lines         Breaking               knuth81
                              Quicksort                   11

# Data for other programs keeps a title as text.
$ printf '%s\n' '=SUM(A1) "quoted"-title' > t.txt
> kwic --from lines --to csv t.txt; kwic --from lines --to jsonl t.txt
left,key,right,ref
"'=SUM(","A1",") ""quoted""-title","1"
"'=SUM(A1) ""","quoted","""-title","1"
"'=","SUM","(A1) ""quoted""-title","1"
"'=SUM(A1) ""quoted""-","title","","1"
{"left": "=SUM(", "key": "A1", "right": ") \"quoted\"-title", "ref": "1"}
{"left": "=SUM(A1) \"", "key": "quoted", "right": "\"-title", "ref": "1"}
{"left": "=", "key": "SUM", "right": "(A1) \"quoted\"-title", "ref": "1"}
{"left": "=SUM(A1) \"quoted\"-", "key": "title", "right": "", "ref": "1"}

# An invisible word does not fold round to where there is no room for the mark after it.
$ printf 'abcdefghijklmnopqrst \342\201\242 more\n' | kwic -w 20 --column 1 --ref none | sed 1q
abcdefghijklmnopqrs…
