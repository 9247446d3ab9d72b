/* Elements of arrays. Whether a subscript is arithmetic or a key is decided here from how the name
 * is declared, and checked at run time. */
#include "src/codegen/operand.h"

#include "src/codegen/literal.h"
#include "src/codegen/record.h"

bool sh2c_takes_keys(const sh2c_attempt *attempt, const sh2c_name *name, bool looks_arithmetic)
{
    return !looks_arithmetic || sh2c_facts_say(attempt->gen->facts, name->text, SH2C_NAMES_MAP);
}

static sh2c_text key_text(sh2c_attempt *attempt, sh2c_operand key)
{
    sh2c_text text = sh2c_as_text(attempt, key);
    if (key.kind != SH2C_OPERAND_LITERAL)
        sh2c_guard(attempt, "%s != 0", text.size);
    else if (!*key.code || !key.code[strspn(key.code, "@*")])
        sh2c_decline(attempt, "a key is not an ordinary one");
    return text;
}

sh2c_text sh2c_inert_key(sh2c_attempt *attempt, sh2c_operand key)
{
    static const char special[] = "[]$`\\'\"~@*";
    sh2c_text text = key_text(attempt, key);
    if (key.kind != SH2C_OPERAND_LITERAL)
        sh2c_guard(attempt, "sh2c_fast_lacks(%s, %s, %s)", text.bytes, text.size,
                   sh2c_c_string(attempt->gen, special));
    else if (strpbrk(key.code, special))
        sh2c_decline(attempt, "a key is not an ordinary one");
    return text;
}

sh2c_subscripted sh2c_subscript(sh2c_attempt *attempt, const sh2c_name *name,
                                const sh2c_arith *subscript)
{
    sh2c_subscripted element = {.variable = sh2c_variable_symbol(attempt->gen, name)};
    if (subscript->word.count == 0)
        element.index = sh2c_decline(attempt, "a subscript is empty");
    else if (sh2c_takes_keys(attempt, name, subscript->tree))
        element.key = key_text(attempt, sh2c_string_operand(attempt, &subscript->word));
    else
        element.index = sh2c_pin(attempt, sh2c_arith_code(attempt, subscript));
    return element;
}

const char *sh2c_read_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                              const char *need)
{
    if (attempt->element_stores.count > 0)
        return sh2c_decline(attempt, "it reads an element after assigning to one");
    attempt->reads_elements = true;
    const char *value = sh2c_new_value(attempt);
    if (element->index)
        sh2c_guard(attempt, "(%s = SH2C_ELEMENT(%s, %s, %s))", value, element->variable,
                   element->index, need);
    else
        sh2c_guard(attempt, "(%s = sh2c_fast_entry(sh, %s.var, %s, %s, %s))", value,
                   element->variable, element->key.bytes, element->key.size, need);
    return value;
}

static const char *open_array_of(sh2c_attempt *attempt, const sh2c_subscripted *element,
                                 bool for_int)
{
    const char *cell = sh2c_new_cell(attempt);
    if (element->index)
        sh2c_guard(attempt, "%s >= 0 && (%s = SH2C_OPEN(%s, %s))", element->index, cell,
                   element->variable, for_int ? "SH2C_OPEN_FOR_INT" : "0");
    else
        sh2c_guard(attempt, "(%s = sh2c_fast_open(sh, %s.var, SH2C_OPEN_MAP%s))", cell,
                   element->variable, for_int ? " | SH2C_OPEN_FOR_INT" : "");
    return cell;
}

const char *sh2c_write_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                               sh2c_operand value, bool append)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_int number;
    bool is_int = !append && (value.kind == SH2C_OPERAND_INT || sh2c_literal_int(value, &number));
    const char *cell = open_array_of(attempt, element, is_int);
    if (!element->index)
        return sh2c_c(gen, "sh2c_fast_store_entry(%s, %s, %s, %s, %d);", cell, element->key.bytes,
                      element->key.size, sh2c_as_value(attempt, value), append);
    if (is_int)
        return sh2c_c(gen, "SH2C_STORE_INT(%s, %s, %s);", cell, element->index,
                      sh2c_pin(attempt, sh2c_as_int(attempt, value)));
    return sh2c_c(gen,
                  append ? "sh2c_fast_store_element(%s, %s, %s, 1);" : "SH2C_STORE(%s, %s, %s);",
                  cell, element->index, sh2c_as_value(attempt, value));
}

const char *sh2c_remove_element(sh2c_attempt *attempt, const sh2c_subscripted *element)
{
    if (sh2c_is_whole_variable(element))
        return sh2c_decline(attempt, "it unsets a whole variable");
    const char *cell = open_array_of(attempt, element, true);
    if (element->index)
        return sh2c_c(attempt->gen, "sh2c_fast_remove_element(%s, %s);", cell, element->index);
    return sh2c_c(attempt->gen, "sh2c_fast_remove_entry(%s, %s, %s);", cell, element->key.bytes,
                  element->key.size);
}
