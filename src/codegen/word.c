/* Words as operands. */
#include "src/codegen/operand.h"

#include "src/analysis/words.h"

enum {
    PART_LIMIT = 64,
    WORD_DEPTH_LIMIT = 12
};

static sh2c_operand declined_operand(sh2c_attempt *attempt, const char *reason)
{
    return (sh2c_operand){SH2C_OPERAND_INT, sh2c_decline(attempt, reason)};
}

static sh2c_operand expanded_part(sh2c_attempt *attempt, const sh2c_part *part)
{
    switch (part->kind) {
    case SH2C_PART_TEXT:
        return (sh2c_operand){SH2C_OPERAND_LITERAL, part->as.text};
    case SH2C_PART_PARAM:
        return sh2c_param_operand(attempt, part->as.param);
    case SH2C_PART_ARITH:
        return (sh2c_operand){SH2C_OPERAND_INT, sh2c_arith_code(attempt, part->as.arith)};
    case SH2C_PART_BAD_PARAM:
        return declined_operand(attempt, "it has a malformed expansion");
    default:
        return declined_operand(attempt, "it runs a command to expand a word");
    }
}

sh2c_operand sh2c_part_operand(sh2c_attempt *attempt, const sh2c_part *part)
{
    if (attempt->depth == WORD_DEPTH_LIMIT || attempt->declined)
        return declined_operand(attempt, "it is deeply nested");
    attempt->depth++;
    sh2c_operand operand = expanded_part(attempt, part);
    attempt->depth--;
    return operand;
}

sh2c_operand sh2c_joined(sh2c_attempt *attempt, const sh2c_operand *operands, size_t count)
{
    if (count == 1)
        return *operands;
    const char *slot = sh2c_new_slot(attempt);
    bool starts_with_text =
        operands->kind == SH2C_OPERAND_LITERAL || operands->kind == SH2C_OPERAND_SPAN;
    sh2c_text start =
        starts_with_text ? sh2c_as_text(attempt, *operands) : (sh2c_text){"\"\"", "0"};
    const char *code =
        sh2c_c(attempt->gen, "sh2c_fast_set(%s, %s, %s)", slot, start.bytes, start.size);
    for (size_t i = starts_with_text; i < count; i++)
        code = sh2c_append_code(attempt, code, operands[i]);
    sh2c_guard(attempt, "(%s, 1)", code);
    return (sh2c_operand){SH2C_OPERAND_SLOT, slot};
}

static sh2c_operand kept_whole(sh2c_attempt *attempt, sh2c_operand operand)
{
    operand = sh2c_looked_at(attempt, operand);
    if (operand.kind == SH2C_OPERAND_INT) {
        sh2c_require(attempt, "SH2C_INTS_STAY_WHOLE", "");
    } else if (operand.kind == SH2C_OPERAND_VALUE || operand.kind == SH2C_OPERAND_SLOT) {
        sh2c_guard(attempt, "sh2c_fast_value_stays_whole(sh, %s)", operand.code);
    } else {
        sh2c_text text = sh2c_as_text(attempt, operand);
        sh2c_guard(attempt, "sh2c_fast_stays_whole(sh, %s, %s)", text.bytes, text.size);
    }
    return operand;
}

/* $* is one string only where it is not about to be split. */
static sh2c_operand piece_of_word(sh2c_attempt *attempt, const sh2c_part *part, bool is_field)
{
    bool splits = part->kind != SH2C_PART_TEXT && part->quoted == SH2C_UNQUOTED;
    if (part->kind == SH2C_PART_PARAM && sh2c_is_bare_special(part->as.param, '*') &&
        !(splits && (is_field || attempt->depth > 0))) {
        const char *slot = sh2c_new_slot(attempt);
        sh2c_guard(attempt, "sh2c_fast_join_arguments(sh, %s)", slot);
        return (sh2c_operand){SH2C_OPERAND_SLOT, slot};
    }
    sh2c_operand piece = sh2c_part_operand(attempt, part);
    return splits && is_field ? kept_whole(attempt, piece) : piece;
}

static sh2c_operand word_operand(sh2c_attempt *attempt, const sh2c_word *word, bool is_field)
{
    if (word->flags & SH2C_WORD_TILDE)
        return declined_operand(attempt, "a word has a tilde");
    if (word->count > PART_LIMIT)
        return declined_operand(attempt, "it is very long");

    sh2c_operand *pieces =
        sh2c_arena_alloc(&attempt->gen->arena, (word->count + 1) * sizeof *pieces);
    size_t count = 0;
    for (unsigned i = 0; i < word->count; i++) {
        sh2c_operand piece = piece_of_word(attempt, &word->parts[i], is_field);
        if (piece.kind == SH2C_OPERAND_LITERAL && count > 0 &&
            pieces[count - 1].kind == SH2C_OPERAND_LITERAL)
            pieces[count - 1].code =
                sh2c_c(attempt->gen, "%s%s", pieces[count - 1].code, piece.code);
        else if (piece.kind != SH2C_OPERAND_LITERAL || *piece.code)
            pieces[count++] = piece;
    }
    if (count == 0)
        return (sh2c_operand){SH2C_OPERAND_LITERAL, ""};
    return sh2c_joined(attempt, pieces, count);
}

sh2c_operand sh2c_string_operand(sh2c_attempt *attempt, const sh2c_word *word)
{
    return word_operand(attempt, word, false);
}

/* Whether unquoted text could open a pattern that an expansion then closes. */
static bool may_become_pattern(const sh2c_word *word)
{
    for (unsigned i = 0; i + 1 < word->count; i++)
        if (word->parts[i].kind == SH2C_PART_TEXT && word->parts[i].quoted == SH2C_UNQUOTED &&
            strpbrk(word->parts[i].as.text, "[("))
            return true;
    return false;
}

sh2c_operand sh2c_field_operand(sh2c_attempt *attempt, const sh2c_word *word)
{
    if ((word->flags & (SH2C_WORD_BRACE | SH2C_WORD_GLOB)) || may_become_pattern(word) ||
        word->count == 0)
        return declined_operand(attempt, "a word has braces or a pattern");
    return word_operand(attempt, word, true);
}

const char *sh2c_int_field(sh2c_attempt *attempt, const sh2c_word *word)
{
    if (word->count != 1 || word->parts->kind == SH2C_PART_TEXT)
        return sh2c_as_int(attempt, sh2c_field_operand(attempt, word));
    if (word->parts->quoted == SH2C_UNQUOTED)
        sh2c_require(attempt, "SH2C_INTS_STAY_WHOLE", "");
    return sh2c_as_int(attempt, sh2c_part_operand(attempt, word->parts));
}
