/* The table of immediate functions, and the kinds of argument that they share. */
#include "runtime/serenity/immediate.h"

static const struct {
    sh2c_datum (*apply)(sh2c *sh, const sh2c_term *call);
    unsigned least, most;
} immediate_rows[] = {
#define ROW(id, name, least, most) [SH2C_IMMEDIATE_##id] = {sh2c_immediate_##name, least, most},
    SH2C_IMMEDIATES(ROW)
#undef ROW
};

sh2c_datum sh2c_immediate_apply(sh2c *sh, const sh2c_term *call)
{
    if (call->op == SH2C_IMMEDIATE_UNKNOWN)
        return sh2c_term_fail(sh, "%s: no such immediate function", call->text);
    unsigned least = immediate_rows[call->op].least, most = immediate_rows[call->op].most;
    if (call->count < least || call->count > most)
        return sh2c_term_fail(sh, "%s: too %s arguments", call->text,
                              call->count < least ? "few" : "many");
    return immediate_rows[call->op].apply(sh, call);
}

bool sh2c_immediate_text(sh2c *sh, const sh2c_term *call, unsigned index, const char *role,
                         sh2c_span *text)
{
    const sh2c_term *term = &call->items[index];
    *text = (sh2c_span){term->text, term->size};
    if (term->kind == SH2C_TERM_TEXT)
        return true;
    sh2c_datum value = sh2c_term_evaluate(sh, term);
    bool is_string = value && !sh2c_datum_items(value) && term->kind != SH2C_TERM_VARIABLE &&
                     term->kind != SH2C_TERM_ARGUMENT;
    if (is_string) {
        sh2c_buffer copy = {.arena = &sh->scratch};
        sh2c_datum_spell(value, &copy);
        *text = (sh2c_span){sh2c_buffer_text(&copy), copy.size};
    } else if (value) {
        sh2c_term_fail(sh, "%s: the %s must be a literal or quoted string", call->text, role);
    }
    sh2c_datum_drop(value);
    return is_string;
}

sh2c_items *sh2c_immediate_list(sh2c *sh, const sh2c_term *call)
{
    sh2c_datum value =
        sh2c_datum_resolve(sh, sh2c_term_evaluate(sh, &call->items[call->count - 1]));
    if (value && !sh2c_datum_list(value)) {
        sh2c_datum_drop(value);
        value = sh2c_term_fail(sh, "%s: expected a list, not a string", call->text);
    }
    return sh2c_datum_list(value);
}
