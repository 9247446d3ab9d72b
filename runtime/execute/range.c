/* Loops over {1..N} and $(seq …), which need no list of words. */
#include "runtime/execute/iterator.h"

#include "runtime/expand/split.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/utilities/utility.h"

enum {
    RANGE_OPERAND_LIMIT = 3
};

/* Small enough that no difference overflows, and that seq prints every digit. */
#define RANGE_BOUND 1000000000000000LL

static bool make_range(sh2c_int first, sh2c_int step, sh2c_int last, sh2c_range *range)
{
    if (step == 0 || first < -RANGE_BOUND || first > RANGE_BOUND || last < -RANGE_BOUND ||
        last > RANGE_BOUND || (step > 0 ? last < first : last > first))
        return false;
    *range = (sh2c_range){first, step, (size_t)((last - first) / step) + 1};
    return true;
}

static bool range_of_braces(const sh2c_part *part, sh2c_range *range)
{
    const char *text = part->as.text;
    const char *dots = strstr(text, "..");
    const char *end = text + part->size - 1;
    sh2c_int first = 0;
    sh2c_int last = 0;
    if (*text != '{' || !dots || *end != '}' ||
        !sh2c_parse_exact_int(text + 1, (size_t)(dots - text - 1), &first) ||
        !sh2c_parse_exact_int(dots + 2, (size_t)(end - dots - 2), &last))
        return false;
    return make_range(first, first <= last ? 1 : -1, last, range);
}

/* The value of a parameter that can be read without any effect, or null. */
static sh2c_value *peek_plain_parameter(sh2c *sh, const sh2c_param *param)
{
    if (param->op != SH2C_PARAM_PLAIN || (param->flags & ~SH2C_PARAM_BRACED) || param->index)
        return NULL;
    if (param->source == SH2C_PARAM_VARIABLE)
        return &sh2c_bind(sh, param->name)->head.value;
    if (param->source == SH2C_PARAM_POSITIONAL && param->which <= sh->core.arg_count)
        return &sh->core.args[param->which - 1];
    return NULL;
}

static bool peek_integer_word(sh2c *sh, const sh2c_word *word, sh2c_int *number)
{
    if (word->count != 1)
        return false;
    const sh2c_part *part = word->parts;
    if (part->kind == SH2C_PART_TEXT)
        return sh2c_parse_exact_int(part->as.text, part->size, number);
    sh2c_value *value =
        part->kind == SH2C_PART_PARAM ? peek_plain_parameter(sh, part->as.param) : NULL;
    if (!value || !sh2c_value_is_set(value) || !sh2c_value_as_int(value))
        return false;
    *number = value->number;
    return true;
}

static bool newline_splits_fields(sh2c *sh)
{
    return sh2c_ifs_current(sh)->classes['\n'] & SH2C_BYTE_IFS_SPACE;
}

static bool range_of_seq(sh2c *sh, const sh2c_simple *command, sh2c_range *range)
{
    if (!command || !command->name || !sh2c_same(command->name->text, "seq") ||
        command->assignment_count + command->redirect_count > 0 || command->word_count < 2 ||
        command->word_count > RANGE_OPERAND_LIMIT + 1)
        return false;
    sh2c_int operands[RANGE_OPERAND_LIMIT];
    unsigned count = command->word_count - 1;
    for (unsigned i = 0; i < count; i++) {
        if (!peek_integer_word(sh, &command->words[i + 1], &operands[i]))
            return false;
    }
    if (!sh2c_integers_are_one_field(sh) || !newline_splits_fields(sh) ||
        !sh2c_utility_active(sh, "seq"))
        return false;
    return make_range(count > 1 ? operands[0] : 1, count > 2 ? operands[1] : 1, operands[count - 1],
                      range);
}

bool sh2c_range_of_words(sh2c *sh, const sh2c_for *head, sh2c_range *range)
{
    if (sh->core.attention || head->word_count != 1 || head->words->count != 1)
        return false;
    const sh2c_part *part = head->words->parts;
    if (part->quoted != SH2C_UNQUOTED)
        return false;
    if (part->kind == SH2C_PART_TEXT)
        return (head->words->flags & SH2C_WORD_BRACE) && sh->options[SH2C_OPT_BRACEEXPAND] &&
               range_of_braces(part, range);
    if (part->kind != SH2C_PART_COMMAND || !range_of_seq(sh, part->as.body->simple, range))
        return false;
    if (sh2c_has(sh, SH2C_F_STATUS_ARRAY))
        sh->core.status = 0;
    return true;
}
