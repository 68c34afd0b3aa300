#include "api/math/batch.h"

#include "text/escape.h"

#include <jansson.h>

enum { READ_BYTES = 64 << 10, PROGRESS_REQUESTS = 256 };

typedef struct {
    gb_job *job;
    Press *press;
    const Design *pages;
    Buffer *replies;
    Relay relay; /* holds the errors of the request in hand */
    Arena arena; /* its options */
    Buffer result;
    Format result_format;
    Impression impression;
    Place place;
    bool has_failures;
} Batch;

/* The options that a request may set. */
static const char *const request_options[] = {
    "from",  "to",   "inline", "width", "shrink", "shrink-levels", "names",
    "lines", "eval", "expand", "diff",  "number", "dpi",           NULL};

/* As the command line would spell it; NULL for an array or an object. */
static const char *option_text(Batch *batch, const json_t *value)
{
    if (json_is_boolean(value))
        return json_is_true(value) ? "true" : "false";
    if (!json_is_number(value))
        return json_string_value(value);
    Buffer text = {0};
    buffer_add_decimal(&text, json_number_value(value), 6);
    const char *copy = arena_copy_slice(&batch->arena, buffer_slice(&text)).bytes;
    buffer_free(&text);
    return copy;
}

static bool apply_field(Batch *batch, MathSettings *settings, const char *name, const json_t *value)
{
    Diagnostics *diagnostics = &batch->relay.diagnostics;
    if (strcmp(name, "id") == 0 || strcmp(name, "input") == 0 || json_is_null(value))
        return true;
    if (option_choice(request_options, name) < 0) {
        report(diagnostics, GB_ERROR, NOWHERE, "unknown field \"%s\"", name);
        return false;
    }
    const char *text = option_text(batch, value);
    if (!text) {
        report(diagnostics, GB_ERROR, NOWHERE, "\"%s\" cannot be an array or an object", name);
        return false;
    }
    return option_store(option_find(mathprint_command.options, name), settings, text, &batch->arena,
                        diagnostics);
}

/* The command line gives defaults, which yield to what the request asks for. */
static bool read_settings(Batch *batch, json_t *request, MathSettings *settings)
{
    const MathSettings *defaults = batch->job->settings;
    *settings = *defaults;
    if (json_object_get(request, "shrink") || json_object_get(request, "shrink-levels")) {
        settings->shrink = false;
        settings->shrink_levels = NO_SHRINK_LEVELS;
    }
    for (void *field = json_object_iter(request); field;
         field = json_object_iter_next(request, field)) {
        if (!apply_field(batch, settings, json_object_iter_key(field),
                         json_object_iter_value(field)))
            return false;
    }
    if (settings->width && settings->width == defaults->width && format_is_cells(settings->to) &&
        !width_is_cells(settings->width))
        settings->width = NULL;
    return settings_check(settings, &batch->relay.diagnostics);
}

static void print_manuscript(Batch *batch, Manuscript *manuscript, const Design *design)
{
    Diagnostics *diagnostics = &batch->relay.diagnostics;
    if (!manuscript_compute(manuscript) || diagnostics->errors)
        return;
    if (!manuscript_formula_count(manuscript)) {
        report(diagnostics, GB_ERROR, NOWHERE, "the input has no expression to print");
        return;
    }
    if (!manuscript_shrink(manuscript, design, NULL))
        return;
    Printing printing = {.press = batch->press,
                         .design = design,
                         .passages = manuscript->passages.items,
                         .count = manuscript->passages.count,
                         .output = &batch->result};
    press_start(batch->press, manuscript, diagnostics);
    press_print(&printing);
    press_finish(batch->press);
    batch->impression = printing.impression;
}

static void carry_out(Batch *batch, json_t *request)
{
    Diagnostics *diagnostics = &batch->relay.diagnostics;
    const json_t *text = json_object_get(request, "input");
    MathSettings settings;
    Design design = *batch->pages;
    if (!json_is_string(text)) {
        report(diagnostics, GB_ERROR, NOWHERE, "a request is an object with a string \"input\"");
    } else if (read_settings(batch, request, &settings) &&
               design_finish(&design, &settings, diagnostics)) {
        Input input = {.name = "<request>",
                       .bytes = {json_string_value(text), json_string_length(text)}};
        Manuscript manuscript;
        manuscript_start(&manuscript, &settings, diagnostics);
        manuscript_read(&manuscript, &input, NULL);
        print_manuscript(batch, &manuscript, &design);
        manuscript_free(&manuscript);
        batch->result_format = settings.to;
    }
}

static int add_to_buffer(const char *bytes, size_t length, void *buffer)
{
    buffer_add(buffer, (Slice){bytes, length});
    return 0;
}

static void add_result(Batch *batch)
{
    Buffer *replies = batch->replies;
    Slice result = buffer_slice(&batch->result);
    buffer_add_string(replies, "\"output\": ");
    if (format_is_binary(batch->result_format)) {
        buffer_add_byte(replies, '"');
        add_base64(replies, result);
        buffer_add_byte(replies, '"');
    } else {
        result.length -= slice_ends_with(result, "\n");
        add_json_string(replies, result);
    }
    impression_add_json(replies, batch->impression);
}

static void add_reply(Batch *batch, const json_t *id)
{
    Buffer *replies = batch->replies;
    buffer_add_byte(replies, '{');
    if (id) {
        buffer_add_string(replies, "\"id\": ");
        if (json_dump_callback(id, add_to_buffer, replies, JSON_ENCODE_ANY) != 0)
            out_of_memory();
        buffer_add_string(replies, ", ");
    }
    if (batch->relay.diagnostics.errors) {
        buffer_add_string(replies, "\"error\": ");
        add_json_string(replies, relay_first_error(&batch->relay));
        batch->has_failures = true;
    } else {
        add_result(batch);
    }
    buffer_add_string(replies, "}\n");
}

/* A warning points at the request's line, since its place within the request says little. */
static void pass_on_warning(void *context, const gb_diagnostic *warning)
{
    Batch *batch = context;
    report(&batch->job->diagnostics, warning->severity, batch->place, "%s", warning->message);
}

static void answer(Batch *batch, Slice line)
{
    if (++batch->place.line == 1 && slice_starts_with(line, "\xEF\xBB\xBF"))
        line = slice_after(line, 3);
    if (!slice_trim(line).length)
        return;
    Diagnostics warnings = {.report = pass_on_warning, .report_context = batch};
    relay_start(&batch->relay, &warnings);
    batch->relay.holds_errors = true;
    batch->result.length = 0;
    json_error_t error;
    json_t *request = json_loadb(line.bytes, line.length, JSON_DECODE_ANY, &error);
    if (request)
        carry_out(batch, request);
    else if (json_error_code(&error) == json_error_out_of_memory)
        out_of_memory();
    else
        report(&batch->relay.diagnostics, GB_ERROR, NOWHERE, "the request is not JSON: %s",
               error.text);
    add_reply(batch, json_object_get(request, "id"));
    json_decref(request);
    arena_reset(&batch->arena);
    batch->relay.target = NULL;
    if (batch->place.line % PROGRESS_REQUESTS == 0)
        report_progress(&batch->job->diagnostics, "requests answered", batch->place.line, 0);
}

/* Answers the whole lines that are pending, of which the first `searched` bytes end none. */
static void answer_pending(Batch *batch, Buffer *pending, size_t searched)
{
    const char *last = memrchr(pending->bytes + searched, '\n', pending->length - searched);
    if (!last)
        return;
    Slice lines = slice_between(pending->bytes, last + 1);
    size_t used = lines.length;
    while (lines.length && !batch->replies->error)
        answer(batch, slice_split(&lines, '\n'));
    pending->length -= used;
    memmove(pending->bytes, pending->bytes + used, pending->length);
}

static void answer_input(Batch *batch, const Input *input)
{
    InputStream stream;
    if (!input_open(&stream, input, &batch->job->diagnostics))
        return;
    batch->place = (Place){.file = input->name};
    Buffer pending = {0};
    /* The next read may wait for the caller, who may be waiting for the replies. */
    while (buffer_flush(batch->replies)) {
        size_t searched = pending.length;
        pending.length += input_read(&stream, buffer_reserve(&pending, READ_BYTES), READ_BYTES);
        if (pending.length == searched)
            break;
        answer_pending(batch, &pending, searched);
    }
    answer(batch, buffer_slice(&pending));
    buffer_free(&pending);
    input_close(&stream);
}

gb_status batch_run(gb_job *job, Press *press, const Design *pages, Buffer *output)
{
    Batch batch = {.job = job, .press = press, .pages = pages, .replies = output};
    for (size_t i = 0; i < job->inputs.count; i++)
        answer_input(&batch, &job->inputs.items[i]);
    relay_free(&batch.relay);
    arena_free(&batch.arena);
    buffer_free(&batch.result);
    job->output_outlasts_failure = !job->diagnostics.errors;
    return batch.has_failures || job->diagnostics.errors ? GB_FAILED : GB_OK;
}
