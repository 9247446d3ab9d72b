/* Elements of arrays. Whether a subscript is arithmetic or a key is decided here from how the name
 * is declared, and checked at run time. */
#include "src/codegen/operand.h"

#include "src/codegen/record.h"

bool sh2c_takes_keys(const sh2c_attempt *attempt, const sh2c_name *name, bool looks_arithmetic)
{
    return !looks_arithmetic || sh2c_facts_say(attempt->gen->facts, name->text, SH2C_NAMES_MAP);
}

sh2c_text sh2c_key_text(sh2c_attempt *attempt, sh2c_operand key)
{
    sh2c_text text = sh2c_as_text(attempt, key);
    if (key.kind != SH2C_OPERAND_LITERAL)
        sh2c_guard(attempt, "%s != 0", text.size);
    else if (!*key.code || !key.code[strspn(key.code, "@*")])
        sh2c_decline(attempt, "a key is not an ordinary one");
    return text;
}

sh2c_subscripted sh2c_subscript(sh2c_attempt *attempt, const sh2c_name *name,
                                const sh2c_arith *subscript)
{
    sh2c_subscripted element = {.variable = sh2c_variable_symbol(attempt->gen, name)};
    if (sh2c_takes_keys(attempt, name, subscript->tree))
        element.key = sh2c_key_text(attempt, sh2c_string_operand(attempt, &subscript->word));
    else
        element.index = sh2c_pin(attempt, sh2c_arith_code(attempt, subscript));
    return element;
}

const char *sh2c_read_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                              const char *need)
{
    if (attempt->element_stores.count > 0)
        return sh2c_decline(attempt, "it reads an element after assigning to one");
    const char *value = sh2c_new_value(attempt);
    if (element->index)
        sh2c_guard(attempt, "(%s = SH2C_ELEMENT(%s, %s, %s))", value, element->variable,
                   element->index, need);
    else
        sh2c_guard(attempt, "(%s = sh2c_fast_entry(sh, %s.var, %s, %s, %s))", value,
                   element->variable, element->key.bytes, element->key.size, need);
    return value;
}

const char *sh2c_write_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                               sh2c_operand value, bool append)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_int number;
    bool is_int = !append && (value.kind == SH2C_OPERAND_INT || sh2c_literal_int(value, &number));
    const char *cell = sh2c_new_cell(attempt);
    if (!element->index) {
        sh2c_guard(attempt, "(%s = sh2c_fast_open(sh, %s.var, SH2C_OPEN_MAP%s))", cell,
                   element->variable, is_int ? " | SH2C_OPEN_FOR_INT" : "");
        return sh2c_c(gen, "sh2c_fast_store_entry(%s, %s, %s, %s, %d);", cell, element->key.bytes,
                      element->key.size, sh2c_as_value(attempt, value), append);
    }
    sh2c_guard(attempt, "%s >= 0", element->index);
    sh2c_guard(attempt, "(%s = SH2C_OPEN(%s, %s))", cell, element->variable,
               is_int ? "SH2C_OPEN_FOR_INT" : "0");
    if (is_int)
        return sh2c_c(gen, "SH2C_STORE_INT(%s, %s, %s);", cell, element->index,
                      sh2c_pin(attempt, sh2c_as_int(attempt, value)));
    return sh2c_c(gen,
                  append ? "sh2c_fast_store_element(%s, %s, %s, 1);" : "SH2C_STORE(%s, %s, %s);",
                  cell, element->index, sh2c_as_value(attempt, value));
}
