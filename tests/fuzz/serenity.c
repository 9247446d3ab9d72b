/* Reads any text as the Serenity dialect does, and runs none of it: as a script, which is then
 * translated, as words, as a typed line, and as a pattern with the text to match after a newline.
 */
#include "runtime/serenity/ecma.h"
#include "runtime/serenity/wildcard.h"
#include "src/analysis/outline.h"
#include "src/codegen/codegen.h"
#include "src/syntax/serenity/history.h"
#include "src/syntax/serenity/parser.h"

#include <stdint.h>

enum {
    LONGEST_SUBJECT = 12 /* keeps backtracking short */
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static size_t two_entries(void *context)
{
    (void)context;
    return 2;
}

static const char *entry_or_blank(void *context, size_t index)
{
    return index == 0 ? "" : context;
}

static void match_as_pattern(sh2c_arena *arena, sh2c_span text)
{
    const char *newline = memchr(text.bytes, '\n', text.size);
    if (!newline)
        return;
    sh2c_span pattern = {text.bytes, (size_t)(newline - text.bytes)}, taken[2];
    sh2c_span subject = {newline + 1, text.size - pattern.size - 1};
    sh2c_wildcards_match(&(sh2c_wildcards){.taken = taken, .room = 2}, pattern, subject);
    subject.size = subject.size < LONGEST_SUBJECT ? subject.size : LONGEST_SUBJECT;
    const char *problem;
    sh2c_ecma *regex = sh2c_ecma_compile(pattern, &problem);
    if (!regex)
        return;
    sh2c_ecma_match(regex, subject, sh2c_arena_alloc(arena, regex->group_count * sizeof subject),
                    arena);
    sh2c_ecma_free(regex);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sh2c_arena arena = {0};
    sh2c_buffer out = {.arena = &arena};
    const sh2c_span text = {(const char *)data, size};
    char *copy = sh2c_arena_text(&arena, text.bytes, size), quote = 0;

    sh2c_serenity_parse_words(&(sh2c_serenity_parse){.arena = &arena, .text = text, .line = 1});
    sh2c_outline_serenity(&arena, text);
    sh2c_generate(&(sh2c_request){.script = {"input", copy, size, NULL},
                                  .dialect = SH2C_SERENITY,
                                  .defer_errors = true},
                  &out);
    sh2c_serenity_expand_history(&(sh2c_serenity_history){two_entries, entry_or_blank, NULL, copy},
                                 text, &quote, &out);
    match_as_pattern(&arena, text);
    sh2c_arena_clear(&arena);
    return 0;
}
