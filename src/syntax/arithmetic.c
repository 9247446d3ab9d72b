/* Finds where arithmetic ends, and the expansions in it. runtime/arith parses the rest. */
#include "runtime/arith/parse.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

sh2c_word sh2c_read_arith_text(sh2c_parser *p, const char *stops, char open, char close)
{
    bool quoting = SH2C_PARSES(p, ARITH_QUOTING);
    const sh2c_text_rules rules = {.stops = stops,
                                   .open = open,
                                   .close = close,
                                   .escapes = "$`\"\\",
                                   .double_quotes = quoting,
                                   .paired_quotes = quoting};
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
    sh2c_arith_error error;
    if (!sh2c_arith_parse(p->arena, p->options->features, (sh2c_span){part->as.text, part->size},
                          &error))
        sh2c_syntax_warning(p, SH2C_SEVERITY_DEFERRED, start + error.offset, NULL,
                            sh2c_arena_format(p->arena, "arithmetic: %s", error.message));
}

/* Where `offset` is, or belongs, in the sorted list of each (( known to open subshells. */
static size_t subshell_slot(const sh2c_parser *p, size_t offset)
{
    const size_t *known = SH2C_STACK_ITEMS(&p->subshells, size_t);
    size_t slot = SH2C_STACK_COUNT(&p->subshells, size_t);
    while (slot > 0 && known[slot - 1] >= offset)
        slot--;
    return slot;
}

static bool known_to_be_subshell(const sh2c_parser *p, size_t offset)
{
    size_t slot = subshell_slot(p, offset);
    return slot < SH2C_STACK_COUNT(&p->subshells, size_t) &&
           SH2C_STACK_ITEMS(&p->subshells, size_t)[slot] == offset;
}

/* Without this, text would be read twice as often for each such (( around it. */
static void remember_subshell(sh2c_parser *p, size_t offset)
{
    size_t slot = subshell_slot(p, offset);
    size_t later = SH2C_STACK_COUNT(&p->subshells, size_t) - slot;
    SH2C_STACK_PUSH(&p->subshells, offset);
    size_t *known = SH2C_STACK_ITEMS(&p->subshells, size_t);
    memmove(known + slot + 1, known + slot, later * sizeof *known);
    known[slot] = offset;
}

bool sh2c_read_double_parens(sh2c_parser *p, sh2c_opening opening, bool spelled, sh2c_arith *arith)
{
    size_t second = p->at;
    if (known_to_be_subshell(p, second))
        return false;
    size_t respellings = p->respellings.size;
    size_t documents = p->documents.size;
    p->at++;
    sh2c_word word = sh2c_read_arith_text(p, ")", '(', ')');
    if (sh2c_peek_second(p) == '\0') {
        sh2c_unclosed(p, "))", opening);
    } else if (sh2c_peek_second(p) != ')') {
        remember_subshell(p, second);
        p->at = second;
        p->respellings.size = respellings;
        p->documents.size = documents;
        return false;
    }
    if (spelled)
        word.spelling = sh2c_take_spelling(p, second + 1);
    sh2c_accept_char(p, ')');
    sh2c_accept_char(p, ')');
    *arith = sh2c_arith_of_word(p, word);
    warn_of_bad_arithmetic(p, arith, second + 1);
    return true;
}
