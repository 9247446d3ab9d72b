/* Finds where arithmetic ends, and the expansions in it. runtime/arith parses the rest. */
#include "runtime/arith/parse.h"
#include "src/syntax/notes.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

static sh2c_text_rules arithmetic_rules(const sh2c_parser *p, const char *stops)
{
    bool quoting = SH2C_PARSES(p, ARITH_QUOTING);
    return (sh2c_text_rules){
        .stops = stops, .escapes = "$`\"\\", .double_quotes = quoting, .paired_quotes = quoting};
}

sh2c_word sh2c_read_arith_text(sh2c_parser *p, const char *stops, char open, char close)
{
    sh2c_text_rules rules = arithmetic_rules(p, stops);
    rules.open = open;
    rules.close = close;
    size_t base = sh2c_begin_word(p);
    sh2c_read_text(p, &rules);
    return sh2c_end_word(p, base);
}

sh2c_arith sh2c_arith_of_word(sh2c_parser *p, sh2c_word word)
{
    /* A subscript is read as an unquoted word, yet is neither split nor a pattern. */
    sh2c_part *parts = (sh2c_part *)word.parts;
    for (unsigned i = 0; i < word.count; i++) {
        if (parts[i].quoted == SH2C_UNQUOTED)
            parts[i].quoted = SH2C_DOUBLE_QUOTED;
    }
    word.flags = 0;
    sh2c_arith arith = {.word = word};
    if (!p->failed && !p->probing)
        sh2c_arith_prepare(p->arena, p->options->features, &arith);
    return arith;
}

const sh2c_arith *sh2c_new_arith(sh2c_parser *p, sh2c_word word)
{
    sh2c_arith arith = sh2c_arith_of_word(p, word);
    return sh2c_arena_copy(p->arena, &arith, sizeof arith);
}

static void warn_of_bad_arithmetic(sh2c_parser *p, const sh2c_arith *arith, size_t start)
{
    const sh2c_part *part = arith->word.parts;
    if (arith->tree || !p->options->warn || arith->word.count != 1 || part->kind != SH2C_PART_TEXT)
        return;
    sh2c_span text = {part->as.text, part->size};
    sh2c_arith_error error;
    if (!sh2c_arith_parse(p->arena, p->options->features, text, &error))
        sh2c_syntax_warning(p, SH2C_SEVERITY_DEFERRED, start + error.offset,
                            sh2c_hint_for_arithmetic(p, text),
                            sh2c_arena_format(p->arena, "arithmetic: %s", error.message));
}

/* At the ) that closes the ( at `open`. If that was the second of two, notes what they open. */
static void note_closed_paren(sh2c_parser *p, size_t open)
{
    char next = sh2c_peek_second(p);
    if (next != ')' && next != '\0' && sh2c_find_paren_note(p, open))
        sh2c_note_paren(p, open)->opens_subshell = true;
}

/* From the second ( of (( up to the ) that closes it. */
static sh2c_word try_arithmetic(sh2c_parser *p)
{
    const sh2c_text_rules rules = arithmetic_rules(p, "()");
    size_t base = sh2c_begin_word(p);
    size_t outermost = p->items.size;
    size_t second = p->at++;
    sh2c_note_paren(p, second);
    p->trials++;
    for (char c = sh2c_read_text(p, &rules); c == '(' || (c == ')' && p->items.size > outermost);
         c = sh2c_read_text(p, &rules)) {
        if (c == ')') {
            size_t open;
            p->items.size -= sizeof open;
            memcpy(&open, p->items.bytes + p->items.size, sizeof open);
            note_closed_paren(p, open);
        } else {
            SH2C_STACK_PUSH(&p->items, p->at);
            if (p->input.bytes[p->at - 1] == '(' || p->input.bytes[p->at - 1] == '\n')
                sh2c_note_paren(p, p->at);
        }
        sh2c_add_word_text(p, SH2C_DOUBLE_QUOTED, &c, 1);
        p->at++;
    }
    p->trials--;
    p->items.size = outermost;
    note_closed_paren(p, second);
    return sh2c_end_word(p, base);
}

static bool opens_subshell(const sh2c_parser *p, size_t second)
{
    const sh2c_paren_note *note = sh2c_find_paren_note(p, second);
    return note && note->opens_subshell;
}

bool sh2c_read_double_parens(sh2c_parser *p, sh2c_opening opening, bool spelled, sh2c_arith *arith)
{
    size_t second = p->at;
    if (opens_subshell(p, second))
        return false;
    size_t respellings = p->respellings.size;
    size_t documents = p->documents.size;
    sh2c_word word = try_arithmetic(p);
    if (opens_subshell(p, second)) {
        p->at = second;
        p->respellings.size = respellings;
        p->documents.size = documents;
        return false;
    }
    if (sh2c_peek_second(p) == '\0')
        sh2c_unclosed(p, "))", opening);
    if (spelled)
        word.spelling = sh2c_take_spelling(p, second + 1);
    sh2c_accept_char(p, ')');
    sh2c_accept_char(p, ')');
    *arith = sh2c_arith_of_word(p, word);
    warn_of_bad_arithmetic(p, arith, second + 1);
    return true;
}
