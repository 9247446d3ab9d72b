/* Patterns. Most are literal text with a star at one end or both, and need no pattern compiler;
 * that text may come from expansions. Any other must be constant. */
#include "src/codegen/operand.h"

#include "runtime/support/text.h"
#include "src/codegen/literal.h"
#include "src/codegen/record.h"

enum {
    INLINE_COMPARISON_LIMIT = 3, /* bytes */
    PATTERN_PART_LIMIT = 16
};

static const char pattern_characters[] = "*?[\\(";

static bool is_bare_text(const sh2c_part *part)
{
    return part->kind == SH2C_PART_TEXT && part->quoted == SH2C_UNQUOTED;
}

static sh2c_shape constant_shape(sh2c_attempt *attempt, const sh2c_word *word, bool extended)
{
    sh2c_buffer text = {.arena = &attempt->gen->arena};
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind != SH2C_PART_TEXT)
            return (sh2c_shape){.constant = sh2c_decline(attempt, "a pattern is computed")};
        if (is_bare_text(part) && strchr(part->as.text, '(') && !extended)
            sh2c_guard(attempt, "sh2c_fast_extglob(sh)");
        for (const char *c = part->as.text; *c; c++) {
            if (!is_bare_text(part) && (unsigned char)*c < 0x80 && !sh2c_is_name_char(*c))
                sh2c_buffer_add_char(&text, '\\');
            sh2c_buffer_add_char(&text, *c);
        }
    }
    return (sh2c_shape){.constant =
                            sh2c_constant_symbol(attempt->gen, "pattern", sh2c_buffer_text(&text))};
}

/* Copies the parts, less a star at either end. False if what is left has pattern characters. */
static bool strip_stars(sh2c_generator *gen, const sh2c_word *word, sh2c_part *parts,
                        unsigned *stars)
{
    for (unsigned i = 0; i < word->count; i++) {
        parts[i] = word->parts[i];
        if (!is_bare_text(&parts[i]))
            continue;
        const char *text = parts[i].as.text;
        size_t size = parts[i].size;
        if (i == 0 && *text == '*') {
            *stars |= SH2C_STAR_BEFORE;
            text++;
            size--;
        }
        if (i + 1 == word->count && size > 0 && text[size - 1] == '*') {
            *stars |= SH2C_STAR_AFTER;
            size--;
        }
        parts[i].as.text = sh2c_arena_text(&gen->arena, text, size);
        if (strpbrk(parts[i].as.text, pattern_characters))
            return false;
    }
    return true;
}

sh2c_shape sh2c_pattern_shape(sh2c_attempt *attempt, const sh2c_word *word, bool extended)
{
    sh2c_part parts[PATTERN_PART_LIMIT];
    sh2c_shape shape = {0};
    if (word->flags & SH2C_WORD_TILDE)
        sh2c_decline(attempt, "a pattern has a tilde");
    if (word->count > PATTERN_PART_LIMIT || !strip_stars(attempt->gen, word, parts, &shape.stars))
        return constant_shape(attempt, word, extended);

    shape.text = sh2c_string_operand(attempt, &(sh2c_word){.parts = parts, .count = word->count});
    for (unsigned i = 0; i < word->count; i++) {
        if (parts[i].kind == SH2C_PART_TEXT || parts[i].quoted != SH2C_UNQUOTED)
            continue;
        shape.text = (sh2c_operand){SH2C_OPERAND_SPAN, sh2c_as_span(attempt, shape.text)};
        sh2c_guard(attempt, "sh2c_fast_lacks(%s.bytes, %s.size, %s)", shape.text.code,
                   shape.text.code, sh2c_c_string(attempt->gen, pattern_characters));
    }
    return shape;
}

sh2c_shape sh2c_starless_shape(sh2c_attempt *attempt, const sh2c_word *word)
{
    sh2c_shape shape = sh2c_pattern_shape(attempt, word, false);
    return shape.stars ? constant_shape(attempt, word, false) : shape;
}

const char *sh2c_stars_code(unsigned stars)
{
    static const char *const codes[] = {"0", "SH2C_STAR_BEFORE", "SH2C_STAR_AFTER",
                                        "SH2C_STAR_BEFORE | SH2C_STAR_AFTER"};
    return codes[stars];
}

/* `relation` compares the span's size with that of the literal, which it must also start with. */
static const char *literal_comparison(sh2c_generator *gen, const char *span, const char *relation,
                                      const char *literal)
{
    size_t size = strlen(literal);
    sh2c_buffer code = {.arena = &gen->arena};
    sh2c_buffer_format(&code, "(%s.size %s %zu", span, relation, size);
    for (size_t i = 0; i < size && i < INLINE_COMPARISON_LIMIT; i++)
        sh2c_buffer_format(&code, " && %s%s.bytes[%zu] == %s",
                           (unsigned char)literal[i] < 0x80 ? "" : "(unsigned char)", span, i,
                           sh2c_c_byte(gen, literal[i]));
    if (size > INLINE_COMPARISON_LIMIT)
        sh2c_buffer_format(&code, " && sh2c_fast_equal(%s.bytes, %s, %zu)", span,
                           sh2c_c_string(gen, literal), size);
    sh2c_buffer_add_char(&code, ')');
    return sh2c_buffer_text(&code);
}

static bool is_whole_number(sh2c_operand operand)
{
    sh2c_int number;
    return operand.kind == SH2C_OPERAND_INT || sh2c_literal_int(operand, &number);
}

const char *sh2c_equal_code(sh2c_attempt *attempt, sh2c_operand a, sh2c_operand b)
{
    sh2c_generator *gen = attempt->gen;
    if ((a.kind == SH2C_OPERAND_LITERAL && b.kind != a.kind) ||
        (is_whole_number(a) && !is_whole_number(b))) {
        sh2c_operand first = a;
        a = b;
        b = first;
    }
    a = sh2c_looked_at(attempt, a);
    if (is_whole_number(a) && is_whole_number(b))
        return sh2c_c(gen, "(%s == %s)", sh2c_as_int(attempt, a), sh2c_as_int(attempt, b));
    if (is_whole_number(b) && a.kind == SH2C_OPERAND_VALUE)
        return sh2c_c(gen, "(SH2C_VALUE_IS_INT(%s) && %s->number == %s)", a.code, a.code,
                      sh2c_as_int(attempt, b));
    const char *span = sh2c_as_span(attempt, a);
    if (b.kind == SH2C_OPERAND_LITERAL)
        return literal_comparison(gen, span, "==", b.code);
    sh2c_text text = sh2c_as_text(attempt, b);
    return sh2c_c(gen, "(%s.size == %s && sh2c_fast_equal(%s.bytes, %s, %s))", span, text.size,
                  span, text.bytes, text.size);
}

const char *sh2c_match_code(sh2c_attempt *attempt, const char *span, const sh2c_shape *shape)
{
    sh2c_generator *gen = attempt->gen;
    if (shape->constant)
        return sh2c_c(gen, "sh2c_fast_match(sh, %s.bytes, %s.size, &%s)", span, span,
                      shape->constant);
    if (!shape->stars)
        return sh2c_equal_code(attempt, (sh2c_operand){SH2C_OPERAND_SPAN, span}, shape->text);
    const char *literal = shape->text.kind == SH2C_OPERAND_LITERAL ? shape->text.code : NULL;
    if (literal && !*literal)
        return "1";
    if (literal && shape->stars == SH2C_STAR_AFTER && sh2c_is_ascii(literal, strlen(literal)))
        return literal_comparison(gen, span, ">=", literal);
    sh2c_text text = sh2c_as_text(attempt, shape->text);
    return sh2c_c(gen, "sh2c_fast_match_text(sh, &%s, %s, %s, %s)", span,
                  sh2c_stars_code(shape->stars), text.bytes, text.size);
}
