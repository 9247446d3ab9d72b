/* Parses, walks and prints any text, and runs none of it. The first byte picks the options. */
#include "src/syntax/parser.h"
#include "src/syntax/print.h"
#include "src/syntax/source.h"
#include "src/syntax/walk.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char *one_letter_alias(void *context, const char *name, bool *global)
{
    (void)context;
    static const char *const values[] = {"b ", "a;c", "", "{", "'", "$(", "<<E\n", "((", "|a\\"};
    size_t index = (size_t)(name[0] - 'a');
    *global = index % 2 == 0;
    return index < SH2C_COUNT(values) && name[1] == '\0' ? values[index] : NULL;
}

static void show_diagnostic(void *out, const sh2c_diagnostic *diagnostic)
{
    sh2c_diagnostic_format(out, "input", diagnostic, true);
    sh2c_diagnostic_summarize(out, diagnostic);
}

static bool check_word(void *context, const sh2c_word *word)
{
    (void)context;
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind == SH2C_PART_TEXT && strlen(part->as.text) != part->size)
            abort();
    }
    return true;
}

static void parse_commands(const sh2c_parse_options *options, sh2c_arena *arena, sh2c_span text)
{
    sh2c_parser *parser = sh2c_parser_of_text(options, text.bytes, text.size, 1);
    sh2c_parsed parsed;
    sh2c_parse_status status;
    while ((status = sh2c_parse_command(parser, arena, &parsed)) != SH2C_PARSE_END) {
        if (status == SH2C_PARSE_ERROR)
            show_diagnostic(options->context, &parsed.error);
        sh2c_walk(&(sh2c_visitor){.word = check_word}, parsed.node);
        if (parsed.node && options->keep_text)
            sh2c_print(options->context, options->features, parsed.node, SH2C_LAYOUT_LISTING);
    }
    sh2c_parser_free(parser);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    sh2c_features features;
    sh2c_features_init(&features, (sh2c_dialect)((data[0] & 3) % 3), data[0] & 4);
    sh2c_arena arena = {0};
    sh2c_buffer out = {.arena = &arena};
    const sh2c_parse_options options = {.features = &features,
                                        .extglob = data[0] & 8,
                                        .keep_text = data[0] & 16,
                                        .alias = data[0] & 32 ? one_letter_alias : NULL,
                                        .warn = show_diagnostic,
                                        .context = &out};
    sh2c_span text = {(const char *)data + 1, size - 1};
    parse_commands(&options, &arena, text);

    sh2c_fragment fragment = {&options, &arena, text.bytes, text.size, 1, {0}};
    sh2c_parse_assignment(&fragment);
    sh2c_parse_document(&fragment);
    sh2c_parse_subscript(&fragment);
    sh2c_shebang shebang;
    sh2c_shebang_parse(sh2c_arena_text(&arena, text.bytes, text.size), &shebang);
    sh2c_arena_clear(&arena);
    return 0;
}
