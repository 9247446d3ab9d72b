/* Reading the rules that argsparser_parse is given, and writing them as help. */
#include "runtime/serenity/builtins/argsparser.h"

#include "runtime/builtins/builtin.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

#include <limits.h>

static bool refuse_argument_rule(sh2c *sh, const char *subject, const char *problem)
{
    sh2c_error(sh, "%s: %s", subject, problem);
    return false;
}

static bool read_argument_type(sh2c *sh, sh2c_argument_rule *rule, const char *name)
{
    static const char names[][7] = {"string", "bool", "i32", "u32", "double", "size"};
    for (size_t i = 0; i < SH2C_COUNT(names); i++) {
        rule->type = (sh2c_argument_type)i;
        if (sh2c_same(name, names[i]))
            return true;
    }
    return refuse_argument_rule(sh, name, "unknown type");
}

/* `value` is null for a setting that takes none. */
static bool apply_argument_setting(sh2c *sh, sh2c_argument_rule *rule, const char *setting,
                                   const char *value)
{
    if (sh2c_same(setting, "--type"))
        return read_argument_type(sh, rule, value);
    if (rule->is_positional && sh2c_same(setting, "--min"))
        return sh2c_number_operand(sh, value, "count", 0, INT_MAX, &rule->least);
    if (rule->is_positional && sh2c_same(setting, "--max"))
        return sh2c_number_operand(sh, value, "count", 0, LLONG_MAX, &rule->most);
    if (!rule->is_positional && sh2c_same(setting, "--short-name")) {
        rule->short_name = *value;
        return strlen(value) == 1 || refuse_argument_rule(sh, value, "not one character");
    }
    if (sh2c_same(setting, "--help-string"))
        rule->help = value;
    else if (sh2c_same(setting, "--value-name"))
        rule->value_name = value;
    else if (!rule->is_positional && sh2c_same(setting, "--long-name"))
        rule->long_name = value;
    else if (!rule->is_positional && sh2c_same(setting, "--list"))
        rule->is_list = true;
    else if (rule->is_positional && sh2c_same(setting, "--required"))
        rule->least = rule->least > 0 ? rule->least : 1;
    else
        return refuse_argument_rule(sh, setting,
                                    rule->is_positional ? "not a setting of a positional argument"
                                                        : "not a setting of an option");
    return true;
}

static bool read_argument_rule_word(sh2c *sh, sh2c_argument_rules *rules, const char *word,
                                    const char *value)
{
    bool is_positional = sh2c_same(word, "--add-positional-argument");
    if (is_positional || sh2c_same(word, "--add-option")) {
        rules->items = sh2c_arena_reserve(&sh->scratch, rules->items, &rules->capacity,
                                          rules->count + 1, sizeof *rules->items);
        rules->items[rules->count++] = (sh2c_argument_rule){.variable = value,
                                                            .value_name = value,
                                                            .help = "",
                                                            .is_positional = is_positional,
                                                            .most = -1,
                                                            .values.arena = &sh->scratch};
        return *value || refuse_argument_rule(sh, word, "the name of the variable is empty");
    }
    if (sh2c_same(word, "--general-help"))
        rules->help = value;
    else if (sh2c_same(word, "--stop-on-first-non-option"))
        rules->stops_at_operand = true;
    else if (rules->count == 0)
        return refuse_argument_rule(sh, word, "no option or argument has been added");
    else
        return apply_argument_setting(sh, &rules->items[rules->count - 1], word, value);
    return true;
}

static bool settle_argument_rule(sh2c *sh, sh2c_argument_rule *rule)
{
    if (!rule->is_positional)
        return rule->long_name || rule->short_name ||
               refuse_argument_rule(sh, rule->variable, "an option needs a long or a short name");
    if (rule->most < 0)
        rule->most = rule->least > 1 ? rule->least : 1;
    rule->is_list = rule->most > 1;
    return rule->least <= rule->most ||
           refuse_argument_rule(sh, rule->variable, "--min is more than --max");
}

char **sh2c_argument_rules_read(sh2c *sh, sh2c_argument_rules *rules, char **words)
{
    while (*words && **words == '-' && !sh2c_same(*words, "--")) {
        size_t size = strcspn(*words, "=");
        const char *word = sh2c_arena_text(&sh->scratch, *words, size);
        const char *value = (*words)[size] ? *words + size + 1 : NULL;
        bool is_flag = sh2c_same(word, "--list") || sh2c_same(word, "--required") ||
                       sh2c_same(word, "--stop-on-first-non-option");
        words++;
        if (!is_flag && !value && !*words) {
            refuse_argument_rule(sh, word, "a value is missing");
            return NULL;
        }
        if (!read_argument_rule_word(sh, rules, word, value ? value : is_flag ? "" : *words++))
            return NULL;
    }
    for (size_t i = 0; i < rules->count; i++)
        if (!settle_argument_rule(sh, &rules->items[i]))
            return NULL;
    return words + (*words && sh2c_same(*words, "--"));
}

static void add_option_spelling(const sh2c_argument_rule *rule, bool in_full, sh2c_buffer *out)
{
    if (rule->short_name && (in_full || !rule->long_name))
        sh2c_buffer_format(out, "-%c%s", rule->short_name, rule->long_name ? ", " : "");
    if (rule->long_name)
        sh2c_buffer_format(out, "--%s", rule->long_name);
    if (rule->type != SH2C_ARGUMENT_BOOL)
        sh2c_buffer_format(out, " %s", rule->value_name);
}

void sh2c_argument_rules_describe(const sh2c_argument_rules *rules, const char *program,
                                  sh2c_buffer *out)
{
    const sh2c_argument_rule *end = rules->count > 0 ? rules->items + rules->count : NULL;
    sh2c_buffer_format(out, "Usage: %s", program);
    for (const sh2c_argument_rule *rule = rules->items; rule != end; rule++) {
        sh2c_buffer_add_text(out, rule->least > 0 ? " <" : " [");
        if (rule->is_positional)
            sh2c_buffer_add_text(out, rule->value_name);
        else
            add_option_spelling(rule, false, out);
        sh2c_buffer_format(out, "%s%c", rule->is_list ? "..." : "", rule->least > 0 ? '>' : ']');
    }
    sh2c_buffer_format(out, "\n%s%s%s", rules->help ? "\n" : "", rules->help ? rules->help : "",
                       rules->help ? "\n\n" : "\n");
    for (const sh2c_argument_rule *rule = rules->items; rule != end; rule++) {
        sh2c_buffer_add_text(out, "  ");
        if (rule->is_positional)
            sh2c_buffer_add_text(out, rule->value_name);
        else
            add_option_spelling(rule, true, out);
        sh2c_buffer_format(out, "\t%s\n", rule->help);
    }
}
