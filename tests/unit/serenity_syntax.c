/* The Serenity parser: listings of random functions, and text that comes a line at a time. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "runtime/serenity/command.h"
#include "src/syntax/serenity/parser.h"
#include "tests/unit/random_scripts.h"

enum {
    RANDOM_SEEDS = 1500
};

static sh2c_arena arena;
static uint32_t statements_met, terms_met; /* a bit for each kind */

static void dump_statement(sh2c_buffer *out, const sh2c_statement *statement);

static const char *text_of_name(const sh2c_name *name)
{
    return name ? name->text : "";
}

static void dump_terms(sh2c_buffer *out, const sh2c_term *terms, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const sh2c_term *term = &terms[i];
        terms_met |= 1U << term->kind;
        sh2c_buffer_format(out, "<%d %d %d %s%s", term->kind, term->op, term->number,
                           term->text ? term->text : "", text_of_name(term->name));
        dump_terms(out, term->items, term->count);
        if (term->body)
            dump_statement(out, term->body->arg);
        sh2c_buffer_add_char(out, '>');
    }
}

static void dump_names(sh2c_buffer *out, sh2c_serenity_names names)
{
    for (unsigned i = 0; i < names.count; i++)
        sh2c_buffer_format(out, " %s", names.items[i]->text);
}

static void dump_statement(sh2c_buffer *out, const sh2c_statement *statement)
{
    statements_met |= 1U << statement->kind;
    sh2c_buffer_format(out, "(%d ", statement->kind);
    if (statement->kind == SH2C_STATEMENT_COMMAND) {
        sh2c_buffer_add_text(out, text_of_name(statement->as.command.name));
        dump_terms(out, statement->as.command.words, statement->as.command.count);
    } else if (statement->kind == SH2C_STATEMENT_ASSIGNMENT) {
        sh2c_buffer_add_text(out, statement->as.assignment.name->text);
        dump_terms(out, statement->as.assignment.value, 1);
    } else if (statement->kind == SH2C_STATEMENT_FUNCTION) {
        sh2c_buffer_add_text(out, statement->as.function.name->text);
        dump_names(out, statement->as.function.parameters);
    } else if (statement->kind == SH2C_STATEMENT_FOR) {
        const sh2c_serenity_for *head = &statement->as.each;
        sh2c_buffer_format(out, "%s %s", text_of_name(head->index), head->name->text);
        dump_terms(out, head->list, 1);
    } else if (statement->kind == SH2C_STATEMENT_MATCH) {
        const sh2c_serenity_match *match = &statement->as.match;
        sh2c_buffer_add_text(out, text_of_name(match->name));
        dump_terms(out, match->subject, 1);
        for (unsigned i = 0; i < match->count; i++) {
            dump_terms(out, match->arms[i].patterns, match->arms[i].count);
            dump_names(out, match->arms[i].captures);
        }
    }
    for (size_t i = 0; i < statement->count; i++)
        dump_statement(out, statement->children[i]);
    sh2c_buffer_add_char(out, ')');
}

static const char *dumped(const sh2c_statement *statement)
{
    sh2c_buffer out = {.arena = &arena};
    dump_statement(&out, statement);
    return sh2c_buffer_text(&out);
}

static bool give_next_line(void *context, sh2c_span *text)
{
    (void)context;
    const char *newline = strchr(text->bytes + text->size, '\n');
    if (newline)
        text->size = (size_t)(newline + 1 - text->bytes);
    return newline != NULL;
}

static const sh2c_statement *parse(const char *text, bool by_lines)
{
    sh2c_serenity_parse job = {.arena = &arena, .text = {text, strlen(text)}, .line = 1};
    if (by_lines) {
        job.text.size = strcspn(text, "\n") + 1;
        job.more = give_next_line;
    }
    const sh2c_statement *tree = sh2c_serenity_parse_script(&job);
    if (!tree)
        fail_msg("line %u: %s\n%s", job.error.what.line, job.error.what.message, text);
    return tree;
}

static const char *random_function(uint32_t seed)
{
    return sh2c_arena_format(&arena, "g(a b) {\n%s}\n",
                             random_script(&arena, SH2C_SERENITY, seed, false));
}

static void random_functions_survive_listing(void **state)
{
    (void)state;
    for (uint32_t seed = 1; seed <= RANDOM_SEEDS; seed++) {
        const sh2c_statement *tree = parse(random_function(seed), false);
        sh2c_buffer listing = {.arena = &arena};
        sh2c_serenity_function_print(&listing, &tree->children[0]->as.function);
        assert_string_equal(dumped(parse(sh2c_buffer_text(&listing), false)), dumped(tree));
        sh2c_arena_clear(&arena);
    }
    assert_int_equal(statements_met, (2U << SH2C_STATEMENT_CONTINUE) - 1);
    assert_int_equal(terms_met, (2U << SH2C_TERM_REGEX) - 1);
}

static void a_block_asks_for_its_lines_and_no_more(void **state)
{
    (void)state;
    for (uint32_t seed = 1; seed <= RANDOM_SEEDS; seed++) {
        const char *text = random_function(seed);
        const char *longer = sh2c_arena_format(&arena, "%snext\n", text);
        assert_string_equal(dumped(parse(longer, true)), dumped(parse(text, false)));
        sh2c_arena_clear(&arena);
    }
    static const char text[] = "a 'b\nc' \"d\ne\" f\\\ng <<-E\nh\nE\n";
    assert_string_equal(dumped(parse(text, true)), dumped(parse(text, false)));
    sh2c_arena_clear(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_functions_survive_listing),
        cmocka_unit_test(a_block_asks_for_its_lines_and_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
