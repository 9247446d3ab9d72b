#include "runtime/execute/plain_eval.h"

#include "runtime/execute/alias.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

static bool is_inert_character(char c)
{
    return sh2c_is_name_char(c) || c == '-' || c == '.' || c == '/' || c == '+' || c == ',';
}

static const char *read_inert_text(sh2c *sh, const char *at, sh2c_quoting quoting, sh2c_part *part,
                                   sh2c_word *word)
{
    size_t size = 0;
    while (is_inert_character(at[size]))
        size++;
    *part = (sh2c_part){
        SH2C_PART_TEXT, quoting, (unsigned)size, {.text = sh2c_arena_text(&sh->scratch, at, size)}};
    *word = (sh2c_word){.parts = part, .count = size > 0};
    return at + size;
}

static const char *read_plain_name(sh2c *sh, const char *at, sh2c_name *name)
{
    size_t size = sh2c_name_length(at);
    *name = (sh2c_name){sh2c_arena_text(&sh->scratch, at, size), NULL};
    return at + size;
}

/* `at` follows the dollar sign. Returns what follows the parameter, or null. */
static const char *read_plain_parameter(sh2c *sh, const char *at, sh2c_quoting quoting,
                                        sh2c_plain_eval *plain)
{
    sh2c_param *param = &plain->param;
    bool braced = *at == '{';
    at += braced;
    *param = (sh2c_param){.flags = braced ? SH2C_PARAM_BRACED : 0};
    plain->part = (sh2c_part){SH2C_PART_PARAM, quoting, 0, {.param = param}};
    plain->assignment.value = (sh2c_word){.parts = &plain->part, .count = 1};
    if (sh2c_is_name_start(*at)) {
        param->name = &plain->source;
        at = read_plain_name(sh, at, param->name);
    } else if (*at >= '1' && *at <= '9') {
        param->source = SH2C_PARAM_POSITIONAL;
        param->which = (unsigned)(*at++ - '0');
    } else {
        return NULL;
    }
    if (!braced)
        return at;
    bool colon = *at == ':';
    if (at[colon] == '-') {
        param->op = SH2C_PARAM_DEFAULT;
        param->flags |= colon ? SH2C_PARAM_COLON : 0;
        param->operand = &plain->fallback;
        at = read_inert_text(sh, at + colon + 1, quoting, &plain->fallback_part, &plain->fallback);
    }
    return *at == '}' ? at + 1 : NULL;
}

static bool read_plain_value(sh2c *sh, const char *at, sh2c_plain_eval *plain)
{
    bool quoted = *at == '"';
    sh2c_quoting quoting = quoted ? SH2C_DOUBLE_QUOTED : SH2C_UNQUOTED;
    at += quoted;
    if (*at == '$')
        at = read_plain_parameter(sh, at + 1, quoting, plain);
    else
        at = read_inert_text(sh, at, quoting, &plain->part, &plain->assignment.value);
    return at && (!quoted || *at == '"') && at[quoted] == '\0';
}

bool sh2c_fast_may_eval(sh2c *sh)
{
    return !sh->process.command_traps && !sh->options[SH2C_OPT_VERBOSE] && !sh2c_aliases_active(sh);
}

bool sh2c_fast_is_inert(sh2c_value *value)
{
    const char *at = value->has == SH2C_HAS_TEXT ? value->text->bytes : "";
    while (is_inert_character(*at))
        at++;
    return *at == '\0';
}

sh2c_var *sh2c_fast_cell(sh2c *sh, const char *name, sh2c_size size)
{
    for (size_t i = 0; i < size; i++)
        if (!sh2c_is_name_char(name[i]))
            return NULL;
    if (size == 0 || sh2c_is_digit(*name))
        return NULL;
    sh2c_variable *var = sh2c_intern(sh, name, size);
    if (!sh2c_var_exists(var) && !var->special) { /* have its first assignment be direct too */
        sh2c_var_will_change(sh, var);
        sh2c_var_did_change(sh, var);
    }
    return &var->head;
}

bool sh2c_plain_eval_read(sh2c *sh, const char *text, sh2c_plain_eval *plain)
{
    size_t size = sh2c_name_length(text);
    if (size == 0 || text[size] != '=' || sh->core.attention || !sh2c_fast_may_eval(sh))
        return false;
    unsigned line = sh2c_has(sh, SH2C_F_EVAL_LINES_RESTART) ? 1 : sh->core.site->line;
    plain->command = (sh2c_simple){
        .site = {.line = line}, .assignments = &plain->assignment, .assignment_count = 1};
    plain->assignment = (sh2c_assignment){.name = &plain->target};
    return read_plain_value(sh, read_plain_name(sh, text, &plain->target) + 1, plain);
}
