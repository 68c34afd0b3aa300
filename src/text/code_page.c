/* Legacy code pages, and the guess between them. ICU's detector proposes. It errs on short samples
 * and knows no page of DOS or the Macintosh, so the reading with the fewest oddities wins. */
#include "base/memory.h"
#include "text/code_point.h"
#include "text/sniff.h"
#include "text/utf8.h"

#include <unicode/uchar.h>
#include <unicode/ucsdet.h>

/* Points of ICU's confidence by which another page must beat the commonest one. */
enum { WESTERN_HEAD_START = 8 };

static const char western[] = "windows-1252";

/* In the order that breaks ties. */
static const char *const candidates[] = {
    western,        "windows-1250", "ISO-8859-2",   "windows-1251", "KOI8-R",    "windows-1254",
    "windows-1253", "ISO-8859-7",   "windows-1255", "windows-1256", "GB18030",   "Shift_JIS",
    "EUC-JP",       "windows-949",  "Big5",         "ISO-8859-5",   "macintosh", "IBM850",
    "IBM866",       "ISO-8859-6",   "windows-874",
};

static const char *extended_name(const char *name)
{
    static const char *const extensions[][2] = {
        {"ISO-8859-1", western},
        {"latin1", western},
        {"US-ASCII", western},
        {"ansi", western},
        {"ISO-8859-9", "windows-1254"},
        {"ISO-8859-8", "windows-1255"},
        {"ISO-8859-8-I", "windows-1255"},
        {"GB2312", "GB18030"},
        {"EUC-KR", "windows-949"},
        {"utf-8-sig", "UTF-8"},
    };
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (ucnv_compareNames(name, extensions[i][0]) == 0)
            return extensions[i][1];
    return name;
}

UConverter *code_page_open(const char *name)
{
    /* ICU takes an empty name for the locale's page, and any other odd one for a file to load. */
    for (const char *at = name; *at; at++)
        if (!is_ascii_alphanumeric(*at) && !strchr("-_ :", *at))
            return NULL;
    UErrorCode status = U_ZERO_ERROR;
    UConverter *page = *name ? ucnv_open(extended_name(name), &status) : NULL;
    if (status == U_MEMORY_ALLOCATION_ERROR)
        out_of_memory();
    return page;
}

void code_page_decode(UConverter *page, Slice bytes, Buffer *text)
{
    size_t room = bytes.length * UTF8_MAX_LENGTH + 1;
    UErrorCode status = U_ZERO_ERROR;
    int32_t length = ucnv_toAlgorithmic(UCNV_UTF8, page, buffer_reserve(text, room), (int32_t)room,
                                        bytes.bytes, (int32_t)bytes.length, &status);
    if (U_FAILURE(status))
        out_of_memory();
    text->length += (size_t)length;
}

static bool is_east_asian(UChar32 code)
{
    return code >= 0x2E80;
}

/* Whether a character beyond ASCII would surprise a reader between these neighbours. */
static bool is_odd(UChar32 before, UChar32 code, UChar32 after)
{
    uint32_t category = U_GET_GC_MASK(code);
    bool in_word = u_isalpha(before) && u_isalpha(after);
    if (code == REPLACEMENT_CHARACTER || (category & U_GC_C_MASK && code != 0xAD) ||
        (code >= 0xFF61 && code <= 0xFF9F) || (code >= 0x2500 && code <= 0x259F))
        return true;
    if (is_east_asian(code)) /* alone in a Latin word, it has swallowed an accent and a letter */
        return !is_east_asian(before) && !is_east_asian(after) &&
               (is_ascii_letter(before) || is_ascii_letter(after));
    if (category & U_GC_M_MASK)
        return before < 0x80;
    if (!(category & (U_GC_L_MASK & ~U_GC_LM_MASK))) {
        bool joins = category & (U_GC_PD_MASK | U_GC_Z_MASK) || code == 0x2019 || code == 0xAD;
        bool opens = category & (U_GC_PI_MASK | U_GC_PS_MASK) || code == 0xBF || code == 0xA1;
        return !joins && (in_word || (!opens && u_islower(after)));
    }
    UScriptCode script = code_point_script((CodePoint)code);
    return (u_isupper(code) && (u_islower(before) || (u_isupper(before) && u_islower(after)))) ||
           (u_islower(code) && u_isupper(after)) ||
           (u_isalpha(before) && code_point_script((CodePoint)before) != script) ||
           (u_isalpha(after) && code_point_script((CodePoint)after) != script) ||
           (script == USCRIPT_LATIN && in_word && before >= 0x80 && after >= 0x80);
}

static size_t count_oddities(const char *name, Slice sample, Buffer *scratch)
{
    UConverter *page = code_page_open(name);
    if (!page)
        return SIZE_MAX;
    scratch->length = 0;
    code_page_decode(page, sample, scratch);
    ucnv_close(page);
    buffer_add_byte(scratch, ' ');
    size_t oddities = 0;
    UChar32 before = ' ', code = ' ';
    for (size_t at = 0; at < scratch->length;) {
        UChar32 after = (UChar32)utf8_next(buffer_slice(scratch), &at);
        oddities += code == 0x1A || (code >= 0x80 && is_odd(before, code, after));
        before = code;
        code = after;
    }
    return oddities;
}

/* Fills in ICU's confidence in each candidate, from 0 to 100. */
static void ask_detector(Slice sample, int confidences[COUNT_OF(candidates)])
{
    UErrorCode status = U_ZERO_ERROR;
    UCharsetDetector *detector = ucsdet_open(&status);
    ucsdet_setText(detector, sample.bytes, (int32_t)sample.length, &status);
    int32_t count = 0;
    const UCharsetMatch **matches = ucsdet_detectAll(detector, &count, &status);
    for (int32_t i = 0; U_SUCCESS(status) && i < count; i++) {
        const char *name = extended_name(ucsdet_getName(matches[i], &status));
        int confidence = ucsdet_getConfidence(matches[i], &status);
        for (size_t k = 0; k < COUNT_OF(candidates); k++)
            if (strcmp(name, candidates[k]) == 0 && confidence > confidences[k])
                confidences[k] = confidence;
    }
    ucsdet_close(detector);
}

const char *guess_code_page(Slice sample)
{
    int confidences[COUNT_OF(candidates)] = {0};
    ask_detector(sample, confidences);
    confidences[0] += WESTERN_HEAD_START;
    size_t high_bytes = 1;
    for (size_t i = 0; i < sample.length; i++)
        high_bytes += (unsigned char)sample.bytes[i] >= 0x80;

    Buffer scratch = {0};
    const char *best = western;
    double best_score = -1e9;
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        /* One odd character in twenty costs as much as twenty points of confidence. */
        double odd_share =
            (double)count_oddities(candidates[i], sample, &scratch) / (double)high_bytes;
        double score = confidences[i] - 400 * odd_share;
        if (score > best_score) {
            best_score = score;
            best = candidates[i];
        }
    }
    buffer_free(&scratch);
    return best;
}
