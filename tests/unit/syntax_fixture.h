/* What the tests of the parser share: options, an arena, and short ways to parse and compare. */
#ifndef SH2C_TESTS_SYNTAX_FIXTURE_H
#define SH2C_TESTS_SYNTAX_FIXTURE_H

#include "runtime/support/text.h"
#include "tests/unit/tree_dump.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static sh2c_arena arena;
static sh2c_features features;
static sh2c_parse_options options;
static sh2c_diagnostic last_error;

static inline void use_dialect(sh2c_dialect dialect, bool posix_mode)
{
    sh2c_features_init(&features, dialect, posix_mode);
    options = (sh2c_parse_options){.features = &features, .extglob = true, .keep_text = true};
}

static inline int free_trees(void **state)
{
    (void)state;
    sh2c_arena_clear(&arena);
    return 0;
}

static inline sh2c_fragment fragment_of(const char *text)
{
    return (sh2c_fragment){&options, &arena, text, strlen(text), 1, {0}};
}

/* Null, with `last_error` set, when the text does not parse. */
static inline const sh2c_node *try_parse(const char *text)
{
    sh2c_fragment fragment = fragment_of(text);
    const sh2c_node *node = sh2c_parse_program(&fragment);
    last_error = fragment.error;
    return node;
}

static inline const sh2c_node *parse(const char *text)
{
    const sh2c_node *node = try_parse(text);
    if (!node)
        fail_msg("line %u: %s\n%s", last_error.what.line, last_error.what.message, text);
    return node;
}

static inline const char *dumped(const sh2c_node *node)
{
    sh2c_buffer out = {.arena = &arena};
    dump_node(&out, node);
    return sh2c_buffer_text(&out);
}

static inline const char *dumped_word(const sh2c_word *word)
{
    sh2c_buffer out = {.arena = &arena};
    dump_word(&out, word);
    return sh2c_buffer_text(&out);
}

#define assert_tree(text, expected) assert_string_equal(dumped(parse(text)), expected)
#define assert_rejected(text) assert_null(try_parse(text))

#endif
