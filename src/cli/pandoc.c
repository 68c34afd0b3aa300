/* mathprint-pandoc: a pandoc filter that sets LaTeX math, and code blocks of class "mathprint".
 *
 * Pandoc gives the document as JSON on standard input, and its output format as the argument. Each
 * formula becomes one "batch" request. One that cannot be set is warned of, and stays as it was. */
#include "base/memory.h"
#include "base/option.h"
#include "cli/console.h"

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>

enum { QUOTED_CHARACTERS = 60 };

/* One formula, as it was set. */
typedef struct {
    const char *source, *output;
    bool is_inline;
} Setting;

typedef struct {
    const char *const *formats; /* pandoc's; NULL for all the rest */
    const char *to, *width;
    /* These return a new element, or NULL to leave the old one. */
    json_t *(*math)(const Setting *setting);
    json_t *(*block)(const Setting *setting);
} Target;

typedef struct {
    const Target *target;
    gb_job *job;
    Console console;
} Filter;

static _Noreturn void give_up(void)
{
    fputs("mathprint-pandoc: error: out of memory\n", stderr);
    exit(GB_FAILED);
}

/* With this, jansson's functions cannot fail for want of memory, and so drop no element. */
static void *allocate_or_give_up(size_t size)
{
    void *block = malloc(size);
    if (!block)
        give_up();
    return block;
}

static json_t *checked(json_t *value)
{
    if (!value)
        give_up();
    return value;
}

/* Takes over the content. */
static json_t *element(const char *type, json_t *content)
{
    return checked(json_pack("{ss so}", "t", type, "c", checked(content)));
}

static bool is_a(const json_t *value, const char *type)
{
    const char *own = json_string_value(json_object_get(value, "t"));
    return own && strcmp(own, type) == 0;
}

static json_t *part(const json_t *value, size_t index)
{
    return json_array_get(json_object_get(value, "c"), index);
}

static json_t *html_math(const Setting *setting)
{
    const char *opening = setting->is_inline
                              ? "<span class=\"mathprint\">"
                              : "<span class=\"mathprint\" style=\"display:block;margin:0.8em 0;"
                                "padding:0.2em 0;text-align:center;overflow:auto hidden\">";
    return element("RawInline", json_pack("[ss++]", "html", opening, setting->output, "</span>"));
}

static json_t *html_block(const Setting *setting)
{
    return element("RawBlock",
                   json_pack("[ss++]", "html",
                             "<div class=\"mathprint\" style=\"margin:0.8em 0;padding:0.2em 0;"
                             "overflow:auto hidden\">",
                             setting->output, "</div>"));
}

/* The PNG records its resolution, from which pandoc takes its size. */
static json_t *image_math(const Setting *setting)
{
    return element("Image", json_pack("[[s[][]] [o] [s+s]]", "",
                                      element("Str", json_string(setting->source)),
                                      "data:image/png;base64,", setting->output, ""));
}

static json_t *image_block(const Setting *setting)
{
    return element("Para", json_pack("[o]", image_math(setting)));
}

/* LaTeX sets the author's own formula, unless that had to be broken. */
static json_t *latex_math(const Setting *setting)
{
    bool was_broken = strstr(setting->output, "\\\\\n") && !strstr(setting->source, "\\\\");
    if (setting->is_inline || !was_broken || strstr(setting->source, "\\label"))
        return NULL;
    return element("RawInline", json_pack("[ss]", "latex", setting->output));
}

static json_t *latex_block(const Setting *setting)
{
    return element("RawBlock", json_pack("[ss]", "latex", setting->output));
}

static json_t *text_block(const Setting *setting)
{
    return element("CodeBlock", json_pack("[[s[][]] s]", "", setting->output));
}

/* A formula of several rows cannot stand within a line, so it too becomes a block, which
 * split_paragraph() lifts out. */
static json_t *text_math(const Setting *setting)
{
    if (setting->is_inline && !strchr(setting->output, '\n'))
        return element("Str", json_string(setting->output));
    return text_block(setting);
}

static const char *const web_formats[] = {"html",     "html4",    "html5",    "chunkedhtml", "epub",
                                          "epub2",    "epub3",    "revealjs", "slidy",       "s5",
                                          "slideous", "dzslides", NULL};
static const char *const office_formats[] = {"docx", "odt", "pptx", "rtf", NULL};
static const char *const latex_formats[] = {"latex", "beamer", "pdf", NULL};
static const char *const plain_formats[] = {"plain", "ansi", NULL};

/* The widths are those of pandoc's own templates. */
static const Target targets[] = {
    {web_formats, "svg", "35em", html_math, html_block},
    {office_formats, "png", "35em", image_math, image_block},
    {latex_formats, "latex", NULL, latex_math, latex_block},
    {plain_formats, "text", "68", text_math, text_block},
    {NULL, "text", "68", NULL, text_block},
};

static void warn(Filter *filter, const char *source, const char *cause)
{
    Slice quoted = slice_trim(slice_of(source));
    size_t length = 0;
    for (size_t count = 0; length < quoted.length && quoted.bytes[length] != '\n'; length++) {
        if ((quoted.bytes[length] & 0xC0) != 0x80 && count++ == QUOTED_CHARACTERS)
            break;
    }
    fprintf(stderr, "%s: warning: left '%.*s%s' as it was: %s\n", filter->console.program,
            (int)length, quoted.bytes, length < quoted.length ? "..." : "", cause);
}

/* Takes over the request. */
static json_t *ask(Filter *filter, json_t *request)
{
    char *line = json_dumps(request, JSON_COMPACT);
    char *bytes = NULL;
    size_t length = 0;
    gb_clear_inputs(filter->job);
    if (line && gb_add_bytes(filter->job, filter->console.program, line, strlen(line)) == GB_OK)
        gb_run_to_memory(filter->job, &bytes, &length);
    json_t *reply = bytes ? json_loadb(bytes, length, 0, NULL) : NULL;
    free(bytes);
    free(line);
    json_decref(request);
    return checked(reply);
}

static json_t *set(Filter *filter, json_t *request, json_t *(*make)(const Setting *setting))
{
    json_t *source = json_incref(json_object_get(request, "input"));
    Setting setting = {.source = json_string_value(source),
                       .is_inline = json_is_true(json_object_get(request, "inline"))};
    json_t *reply = ask(filter, request);
    setting.output = json_string_value(json_object_get(reply, "output"));
    json_t *made = setting.output ? make(&setting) : NULL;
    if (!setting.output)
        warn(filter, setting.source, json_string_value(json_object_get(reply, "error")));
    json_decref(reply);
    json_decref(source);
    return made;
}

static json_t *new_request(const Filter *filter, json_t *source, bool is_inline)
{
    return checked(json_pack("{sO ss ss? sb}", "input", source, "to", filter->target->to, "width",
                             is_inline ? NULL : filter->target->width, "inline", is_inline));
}

static json_t *convert_math(Filter *filter, const json_t *math)
{
    if (!filter->target->math || !json_is_string(part(math, 1)))
        return NULL;
    json_t *request = new_request(filter, part(math, 1), is_a(part(math, 0), "InlineMath"));
    json_object_set_new(request, "from", json_string("latex"));
    return set(filter, request, filter->target->math);
}

static bool has_class(const json_t *attributes, const char *name)
{
    const json_t *classes = json_array_get(attributes, 1);
    for (size_t i = 0; i < json_array_size(classes); i++) {
        const char *own = json_string_value(json_array_get(classes, i));
        if (own && strcmp(own, name) == 0)
            return true;
    }
    return false;
}

/* Text counts its width in cells, so a length that suits the other formats is passed over. */
static bool is_option_for(const Target *target, const char *name, const char *value)
{
    static const char *const options[] = {"from",  "width", "shrink", "shrink-levels", "names",
                                          "lines", "eval",  "expand", "diff",          NULL};
    if (!name || !value || option_choice(options, name) < 0)
        return false;
    return strcmp(name, "width") != 0 || strcmp(target->to, "text") != 0 ||
           !value[strspn(value, "0123456789")];
}

static json_t *convert_block(Filter *filter, const json_t *block)
{
    static const char *const flags[] = {"shrink", "lines", "eval", "expand"};
    const json_t *attributes = part(block, 0);
    if (!has_class(attributes, "mathprint") || !json_is_string(part(block, 1)))
        return NULL;
    json_t *request = new_request(filter, part(block, 1), false);
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (has_class(attributes, flags[i]))
            json_object_set(request, flags[i], json_true());
    }
    const json_t *pairs = json_array_get(attributes, 2);
    for (size_t i = 0; i < json_array_size(pairs); i++) {
        const char *name = json_string_value(json_array_get(json_array_get(pairs, i), 0));
        json_t *value = json_array_get(json_array_get(pairs, i), 1);
        if (is_option_for(filter->target, name, json_string_value(value)))
            json_object_set(request, name, value);
    }
    json_t *made = set(filter, request, filter->target->block);
    json_t *identifier = json_array_get(attributes, 0);
    if (!made || !json_string_length(identifier))
        return made;
    return element("Div", json_pack("[[O[][]] [o]]", identifier, made)); /* links still find it */
}

static bool is_blank(const json_t *value)
{
    return is_a(value, "Space") || is_a(value, "SoftBreak");
}

/* Adds the paragraph to `blocks`: as several, if blocks now stand among its words. */
static void split_paragraph(const json_t *paragraph, json_t *blocks)
{
    const char *type = json_string_value(json_object_get(paragraph, "t"));
    json_t *words = NULL;
    for (size_t i = 0; part(paragraph, i); i++) {
        json_t *item = part(paragraph, i);
        if (is_a(item, "CodeBlock")) {
            json_array_append(blocks, item);
            words = NULL;
            continue;
        }
        if (!words && !is_blank(item)) {
            words = checked(json_array());
            json_array_append_new(blocks, element(type, words));
        }
        if (words)
            json_array_append(words, item);
    }
}

static void walk(Filter *filter, json_t *value);

/* Only among the words of a paragraph may math become a block. */
static void walk_list(Filter *filter, json_t *list, bool is_paragraph)
{
    json_t *result = checked(json_array());
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *item = json_array_get(list, i);
        json_t *made = is_a(item, "Math")        ? convert_math(filter, item)
                       : is_a(item, "CodeBlock") ? convert_block(filter, item)
                                                 : NULL;
        if (made && (is_paragraph || !is_a(item, "Math") || !is_a(made, "CodeBlock"))) {
            json_array_append(result, made);
        } else if ((is_a(item, "Para") || is_a(item, "Plain")) && part(item, 0)) {
            walk_list(filter, json_object_get(item, "c"), true);
            split_paragraph(item, result);
        } else {
            walk(filter, item);
            json_array_append(result, item);
        }
        json_decref(made);
    }
    json_array_clear(list);
    json_array_extend(list, result);
    json_decref(result);
}

static void walk(Filter *filter, json_t *value)
{
    if (json_is_array(value))
        walk_list(filter, value, false);
    else if (json_is_object(value))
        walk(filter, json_object_get(value, "c"));
}

static gb_status filter_document(Filter *filter)
{
    json_error_t error;
    json_t *document = json_loadf(stdin, JSON_ALLOW_NUL, &error);
    json_t *blocks = json_object_get(document, "blocks");
    gb_status status = GB_FAILED;
    if (!json_is_array(blocks)) {
        fprintf(stderr, "%s: error: the input is not pandoc's JSON\n", filter->console.program);
    } else {
        /* The title is left alone, since pandoc also uses it as plain text. */
        walk(filter, json_object_get(json_object_get(document, "meta"), "abstract"));
        walk(filter, blocks);
        if (json_dumpf(document, stdout, JSON_COMPACT) == 0 && fflush(stdout) == 0)
            status = GB_OK;
        else
            perror("mathprint-pandoc: error: cannot write the output");
    }
    json_decref(document);
    return status;
}

/* A warning's place within its request would mean nothing to the author. */
static void report_without_place(void *console, const gb_diagnostic *diagnostic)
{
    console_report(console, &(gb_diagnostic){.severity = diagnostic->severity,
                                             .message = diagnostic->message});
}

int main(int argc, char **argv)
{
    Filter filter = {.target = targets, .console = console_new("mathprint-pandoc")};
    if (argc == 2 && strcmp(argv[1], "--version") == 0)
        return printf("mathprint-pandoc (Greenbar) %s\n", gb_version()) < 0;
    if (argc != 2 || argv[1][0] == '-') {
        bool is_help = argc == 2 && strcmp(argv[1], "--help") == 0;
        fputs("Usage: pandoc FILE --filter mathprint-pandoc [OPTION]...\n"
              "Set LaTeX math, and code blocks of class mathprint, in a pandoc document.\n",
              is_help ? stdout : stderr);
        return is_help ? GB_OK : GB_USAGE;
    }
    while (filter.target->formats && option_choice(filter.target->formats, argv[1]) < 0)
        filter.target++;
    json_set_alloc_funcs(allocate_or_give_up, free);
    mathprint_command.prepare_process();
    filter.job = gb_mathprint_new();
    bool has_real_size = filter.target->formats == office_formats;
    if (!filter.job || gb_set(filter.job, "batch", NULL) != GB_OK ||
        (has_real_size && gb_set(filter.job, "font-size", "12pt") != GB_OK))
        give_up();
    gb_on_diagnostic(filter.job, report_without_place, &filter.console);
    gb_status status = filter_document(&filter);
    gb_free(filter.job);
    return (int)status;
}
