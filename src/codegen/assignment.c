/* Assignments and `local`, specialised. */
#include "src/codegen/inline.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/codegen/operand.h"
#include "src/codegen/record.h"

static const char *cell_of(sh2c_attempt *attempt, const char *variable)
{
    return sh2c_c(attempt->gen, "SH2C_CELL(%s)", variable);
}

/* For a name that is declared an integer: the value is arithmetic, and += adds. */
static void assign_integer(sh2c_attempt *attempt, const sh2c_assignment *assignment,
                           const char *variable)
{
    sh2c_guard(attempt, "sh2c_fast_is_integer(sh, %s.var)", variable);
    const char *number = sh2c_word_arith_code(attempt, &assignment->value);
    if (assignment->append)
        number =
            sh2c_c(attempt->gen, "sh2c_add(%s, %s)",
                   sh2c_as_int(attempt, (sh2c_operand){SH2C_OPERAND_VARIABLE, variable}), number);
    sh2c_add_step(attempt, "SH2C_SET_INT(%s, %s);", variable, number);
}

static void append_word(sh2c_attempt *attempt, const char *variable, const sh2c_word *word)
{
    sh2c_operand rest = sh2c_string_operand(attempt, word);
    attempt->text_target = variable;
    sh2c_require(attempt, "SH2C_IS_PLAIN", variable);
    sh2c_add_step(attempt, "%s;", sh2c_append_code(attempt, cell_of(attempt, variable), rest));
}

/* Whether it is name=$name…, which appending does in less than linear time. */
static bool extends_itself(const sh2c_assignment *assignment)
{
    const sh2c_word *word = &assignment->value;
    if (word->count < 2 || word->parts->kind != SH2C_PART_PARAM)
        return false;
    const sh2c_param *param = word->parts->as.param;
    return param->source == SH2C_PARAM_VARIABLE && param->op == SH2C_PARAM_PLAIN && !param->index &&
           !(param->flags & ~SH2C_PARAM_BRACED) &&
           sh2c_same(param->name->text, assignment->name->text);
}

static bool is_one_expansion(const sh2c_word *word)
{
    return word->count == 1 && word->parts->kind != SH2C_PART_TEXT;
}

static bool is_plain_number(sh2c_attempt *attempt, const sh2c_word *word)
{
    const char *text = sh2c_word_constant(&attempt->gen->arena, word);
    sh2c_int number;
    return text && sh2c_literal_int((sh2c_operand){SH2C_OPERAND_LITERAL, text}, &number);
}

static void replace_scalar(sh2c_attempt *attempt, const sh2c_assignment *assignment,
                           const char *variable, bool may_be_integer)
{
    const sh2c_word *word = &assignment->value;
    sh2c_operand value = sh2c_looked_at(attempt, sh2c_string_operand(attempt, word));
    if (value.kind == SH2C_OPERAND_INT || is_plain_number(attempt, word)) {
        sh2c_add_step(attempt, "SH2C_SET_INT(%s, %s);", sh2c_int_target(attempt, assignment->name),
                      sh2c_as_int(attempt, value));
        return;
    }
    attempt->text_target = variable;
    attempt->copied_value = value.kind == SH2C_OPERAND_VALUE ? value.code : NULL;
    if (may_be_integer && value.kind == SH2C_OPERAND_VALUE)
        sh2c_guard(attempt, "(SH2C_IS_PLAIN(%s) || (SH2C_VALUE_IS_INT(%s) && SH2C_TAKES_INT(%s)))",
                   variable, value.code, variable);
    else
        sh2c_require(attempt, "SH2C_IS_PLAIN", variable);
    sh2c_add_step(attempt, "%s;", sh2c_store_code(attempt, cell_of(attempt, variable), value));
}

static void assign_scalar(sh2c_attempt *attempt, const sh2c_assignment *assignment)
{
    const sh2c_word *word = &assignment->value;
    const char *variable = sh2c_variable_symbol(attempt->gen, assignment->name);
    bool integer = sh2c_facts_say(attempt->gen->facts, assignment->name->text, SH2C_NAMES_INTEGER);
    if (integer &&
        (assignment->append || !(is_one_expansion(word) || is_plain_number(attempt, word)))) {
        assign_integer(attempt, assignment, variable);
    } else if (assignment->append) {
        append_word(attempt, variable, word);
    } else if (extends_itself(assignment)) {
        sh2c_looked_at(attempt, (sh2c_operand){SH2C_OPERAND_VARIABLE, variable});
        append_word(attempt, variable,
                    &(sh2c_word){word->parts + 1, word->count - 1, .flags = word->flags});
    } else {
        replace_scalar(attempt, assignment, variable, integer);
    }
    if (sh2c_deferred_value(attempt, variable) && assignment->append)
        sh2c_decline(attempt, "it appends to a variable that it also assigns");
    if (sh2c_deferred_value(attempt, variable))
        sh2c_defer(attempt, variable, NULL);
}

static void assign_element(sh2c_attempt *attempt, const sh2c_assignment *assignment)
{
    sh2c_operand value = sh2c_looked_at(attempt, sh2c_string_operand(attempt, &assignment->value));
    sh2c_subscripted element = sh2c_subscript(attempt, assignment->name, assignment->index);
    sh2c_add_step(attempt, "%s", sh2c_write_element(attempt, &element, value, assignment->append));
}

/* name+=(word…) */
static void append_elements(sh2c_attempt *attempt, const sh2c_assignment *assignment)
{
    const char *cell = sh2c_new_cell(attempt);
    sh2c_guard(attempt, "(%s = SH2C_OPEN(%s, 0))", cell,
               sh2c_variable_symbol(attempt->gen, assignment->name));
    sh2c_guard(attempt, "sh2c_fast_is_dense(%s)", cell);
    for (unsigned i = 0; i < assignment->element_count && !attempt->declined; i++) {
        const sh2c_element *element = &assignment->elements[i];
        if (element->key)
            sh2c_decline(attempt, "its list has subscripts");
        sh2c_operand value = sh2c_field_operand(attempt, &element->value);
        if (i > 0 && value.kind == SH2C_OPERAND_VALUE) /* the first store may move an element */
            value = (sh2c_operand){SH2C_OPERAND_SPAN, sh2c_as_span(attempt, value)};
        sh2c_add_step(attempt, "sh2c_fast_store_element(%s, -1, %s, 0);", cell,
                      sh2c_as_value(attempt, value));
    }
}

sh2c_ending sh2c_inline_assignment(sh2c_attempt *attempt, const sh2c_assignment *assignment)
{
    if (assignment->is_list && (!assignment->append || assignment->index))
        sh2c_decline(attempt, "it assigns a whole array");
    else if (assignment->is_list)
        append_elements(attempt, assignment);
    else if (assignment->index)
        assign_element(attempt, assignment);
    else
        assign_scalar(attempt, assignment);
    if (attempt->element_stores.count > 0)
        sh2c_decline(attempt, "its arithmetic assigns to an element");
    return SH2C_SUCCEEDS;
}

/* Reads the options of `local` into `attributes`, and gives the place of the first operand. */
static unsigned local_options(sh2c_attempt *attempt, const sh2c_simple *command,
                              unsigned *attributes)
{
    unsigned i = 1;
    for (; i < command->word_count; i++) {
        const char *text = sh2c_word_constant(&attempt->gen->arena, &command->words[i]);
        if (!text || *text != '-')
            break;
        if (!text[1] || text[1 + strspn(text + 1, "ir")] ||
            !sh2c_feature_on(&attempt->gen->features, SH2C_F_BASH_LISTINGS))
            sh2c_decline(attempt, "it has unusual options");
        *attributes |= (strchr(text, 'i') ? SH2C_LOCAL_INTEGER : 0) |
                       (strchr(text, 'r') ? SH2C_LOCAL_READONLY : 0);
    }
    if (i == command->word_count)
        sh2c_decline(attempt, "it lists variables");
    return i;
}

/* A value that stays good while its variable's binding changes. */
static sh2c_operand local_value(sh2c_attempt *attempt, const sh2c_assignment *assignment,
                                unsigned attributes)
{
    if (assignment->is_list || assignment->index || assignment->append)
        sh2c_decline(attempt, "it declares an array, or appends");
    sh2c_operand value = sh2c_looked_at(attempt, sh2c_string_operand(attempt, &assignment->value));
    if (value.kind == SH2C_OPERAND_INT || (attributes & SH2C_LOCAL_INTEGER))
        return (sh2c_operand){SH2C_OPERAND_INT, sh2c_pin(attempt, sh2c_as_int(attempt, value))};
    if (value.kind != SH2C_OPERAND_VALUE ||
        !sh2c_word_mentions(&assignment->value, assignment->name->text))
        return value;
    const char *slot = sh2c_new_slot(attempt);
    sh2c_guard(attempt, "(%s, 1)", sh2c_store_code(attempt, slot, value));
    return (sh2c_operand){SH2C_OPERAND_SLOT, slot};
}

static void declare_local(sh2c_attempt *attempt, const sh2c_word *word, const char *name,
                          unsigned attributes)
{
    const char *variable = sh2c_variable_symbol(attempt->gen, &(sh2c_name){.text = name});
    sh2c_guard(attempt, "sh2c_fast_may_be_local(sh, %s.var)", variable);
    sh2c_add_step(attempt, "sh2c_fast_local(sh, %s.var);", variable);
    if (word->assignment) {
        sh2c_operand value = local_value(attempt, word->assignment, attributes);
        sh2c_add_step(attempt, "%s;", sh2c_store_code(attempt, cell_of(attempt, variable), value));
    }
    if (attributes)
        sh2c_add_step(attempt, "sh2c_fast_declare(sh, %s.var, %s%s%s);", variable,
                      attributes & SH2C_LOCAL_INTEGER ? "SH2C_LOCAL_INTEGER" : "",
                      attributes == (SH2C_LOCAL_INTEGER | SH2C_LOCAL_READONLY) ? " | " : "",
                      attributes & SH2C_LOCAL_READONLY ? "SH2C_LOCAL_READONLY" : "");
}

static const char *declared_name(sh2c_attempt *attempt, const sh2c_word *word)
{
    if (word->assignment && !(word->flags & SH2C_WORD_BRACE))
        return word->assignment->name->text;
    const char *text = sh2c_word_constant(&attempt->gen->arena, word);
    return text && sh2c_is_name(text) ? text : NULL;
}

sh2c_ending sh2c_inline_local(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    unsigned attributes = 0;
    attempt->calls_out = true;
    if (command->words->count > 1 || command->words->parts->quoted)
        sh2c_decline(attempt, "its name is quoted");
    for (unsigned i = local_options(attempt, command, &attributes);
         i < command->word_count && !attempt->declined; i++) {
        const char *name = declared_name(attempt, &command->words[i]);
        if (!name) {
            sh2c_decline(attempt, "a name is computed");
            break;
        }
        declare_local(attempt, &command->words[i], name, attributes);
        for (unsigned later = i + 1; later < command->word_count; later++) {
            const char *other = declared_name(attempt, &command->words[later]);
            if ((other && sh2c_same(other, name)) ||
                sh2c_word_mentions(&command->words[later], name))
                sh2c_decline(attempt, "one operand uses the name of another");
        }
    }
    if (attempt->stores_made > 0)
        sh2c_decline(attempt, "its arithmetic assigns");
    return SH2C_SUCCEEDS;
}
