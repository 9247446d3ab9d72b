#include "src/codegen/operand.h"

#include "runtime/support/number.h"
#include "src/codegen/literal.h"
#include "src/codegen/record.h"

bool sh2c_literal_int(sh2c_operand operand, sh2c_int *number)
{
    return operand.kind == SH2C_OPERAND_LITERAL &&
           sh2c_parse_exact_int(operand.code, strlen(operand.code), number);
}

sh2c_operand sh2c_looked_at(sh2c_attempt *attempt, sh2c_operand operand)
{
    if (operand.kind != SH2C_OPERAND_VARIABLE)
        return operand;
    const char *value = sh2c_new_value(attempt);
    sh2c_guard(attempt, "(%s = SH2C_SCALAR(%s, SH2C_REQUIRED))", value, operand.code);
    return (sh2c_operand){SH2C_OPERAND_VALUE, value};
}

const char *sh2c_as_int(sh2c_attempt *attempt, sh2c_operand operand)
{
    sh2c_generator *gen = attempt->gen;
    const char *code = operand.code;
    sh2c_int number;
    switch (operand.kind) {
    case SH2C_OPERAND_LITERAL:
        return sh2c_literal_int(operand, &number)
                   ? sh2c_c_int(gen, number)
                   : sh2c_decline(attempt, "a number is not in plain decimal");
    case SH2C_OPERAND_INT:
        return code;
    case SH2C_OPERAND_VARIABLE:
        sh2c_require(attempt, "SH2C_IS_INT", code);
        return sh2c_c(gen, "SH2C_INT(%s)", code);
    case SH2C_OPERAND_SPAN: {
        const char *parsed = sh2c_new_number(attempt);
        sh2c_guard(attempt, "sh2c_fast_parse_int(%s.bytes, %s.size, &%s)", code, code, parsed);
        return parsed;
    }
    default:
        sh2c_guard(attempt, "SH2C_VALUE_IS_INT(%s)", code);
        return sh2c_c(gen, "%s->number", code);
    }
}

const char *sh2c_as_value(sh2c_attempt *attempt, sh2c_operand operand)
{
    operand = sh2c_looked_at(attempt, operand);
    if (operand.kind == SH2C_OPERAND_VALUE || operand.kind == SH2C_OPERAND_SLOT)
        return operand.code;
    const char *slot = sh2c_new_slot(attempt);
    sh2c_guard(attempt, "(%s, 1)", sh2c_store_code(attempt, slot, operand));
    return slot;
}

const char *sh2c_as_span(sh2c_attempt *attempt, sh2c_operand operand)
{
    if (operand.kind == SH2C_OPERAND_SPAN)
        return operand.code;
    const char *span = sh2c_new_span(attempt);
    if (operand.kind == SH2C_OPERAND_LITERAL) {
        sh2c_text text = sh2c_as_text(attempt, operand);
        sh2c_guard(attempt, "(%s.bytes = %s, %s.size = %s, 1)", span, text.bytes, span, text.size);
    } else {
        sh2c_guard(attempt, "SH2C_VIEW(%s, %s)", span, sh2c_as_value(attempt, operand));
    }
    return span;
}

sh2c_text sh2c_as_text(sh2c_attempt *attempt, sh2c_operand operand)
{
    sh2c_generator *gen = attempt->gen;
    if (operand.kind == SH2C_OPERAND_LITERAL)
        return (sh2c_text){sh2c_c_string(gen, operand.code),
                           sh2c_c(gen, "%zu", strlen(operand.code))};
    const char *span = sh2c_as_span(attempt, operand);
    return (sh2c_text){sh2c_c(gen, "%s.bytes", span), sh2c_c(gen, "%s.size", span)};
}

const char *sh2c_int_target(sh2c_attempt *attempt, const sh2c_name *name)
{
    const char *variable = sh2c_variable_symbol(attempt->gen, name);
    bool declared = sh2c_facts_say(attempt->gen->facts, name->text, SH2C_NAMES_INTEGER);
    sh2c_require(attempt, declared ? "SH2C_TAKES_INT" : "SH2C_IS_PLAIN", variable);
    return variable;
}

const char *sh2c_store_code(sh2c_attempt *attempt, const char *to, sh2c_operand operand)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_int number;
    operand = sh2c_looked_at(attempt, operand);
    if (operand.kind == SH2C_OPERAND_INT || sh2c_literal_int(operand, &number))
        return sh2c_c(gen, "SH2C_PUT_INT(%s, %s)", to, sh2c_as_int(attempt, operand));
    if (operand.kind == SH2C_OPERAND_VALUE)
        return sh2c_c(gen, "SH2C_COPY(%s, %s)", to, operand.code);
    if (operand.kind == SH2C_OPERAND_SLOT)
        return sh2c_c(gen, "sh2c_fast_move(%s, %s)", to, operand.code);
    sh2c_text text = sh2c_as_text(attempt, operand);
    return sh2c_c(gen, "sh2c_fast_set(%s, %s, %s)", to, text.bytes, text.size);
}

const char *sh2c_append_code(sh2c_attempt *attempt, const char *to, sh2c_operand operand)
{
    sh2c_generator *gen = attempt->gen;
    operand = sh2c_looked_at(attempt, operand);
    if (operand.kind == SH2C_OPERAND_INT)
        return sh2c_c(gen, "sh2c_fast_append_int(%s, %s)", to, operand.code);
    if (operand.kind == SH2C_OPERAND_VALUE || operand.kind == SH2C_OPERAND_SLOT)
        return sh2c_c(gen, "sh2c_fast_append_value(%s, %s)", to, operand.code);
    sh2c_text text = sh2c_as_text(attempt, operand);
    return sh2c_c(gen, "sh2c_fast_append(%s, %s, %s)", to, text.bytes, text.size);
}
