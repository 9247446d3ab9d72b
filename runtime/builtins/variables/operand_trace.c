#include "runtime/builtins/variables/operand.h"

#include "runtime/execute/trace.h"
#include "runtime/expand/quote.h"

sh2c_flow sh2c_trace_declared_value(sh2c *sh, const sh2c_declared *operand)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_buffer_add(&line, operand->text, (size_t)(operand->value - operand->text));
    if (*operand->value)
        sh2c_quote_text(&line, operand->value, SH2C_QUOTE_TRACE);
    return sh2c_trace_assignment(sh, sh2c_buffer_text(&line));
}

static sh2c_flow trace_declared_list(sh2c *sh, const sh2c_declared *operand)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    for (size_t i = 0; i < operand->list->count; i++) {
        sh2c_compound_item *item = &operand->list->items[i];
        sh2c_buffer_add_text(&line, i > 0 ? " " : "");
        if (item->key) {
            sh2c_buffer_add_char(&line, '[');
            sh2c_quote_text(&line, item->key, SH2C_QUOTE_SINGLE);
            sh2c_buffer_add_text(&line, item->append ? "]+=" : "]=");
        }
        sh2c_quote_text(&line, sh2c_value_text(&item->value), SH2C_QUOTE_SINGLE);
    }
    return sh2c_trace(sh, "%s%s=(%s)", operand->var->name, operand->mode == SH2C_APPEND ? "+" : "",
                      sh2c_buffer_text(&line));
}

sh2c_flow sh2c_trace_declared_lists(sh2c *sh, const sh2c_declared *operands, int argc, char **argv,
                                    int first)
{
    bool any = false;
    for (int i = first; i < argc; i++) {
        if (operands[i].list)
            SH2C_TRY(trace_declared_list(sh, &operands[i]));
        any |= operands[i].list != NULL;
    }
    return any ? sh2c_trace_words(sh, argv, (size_t)argc) : SH2C_GO;
}
