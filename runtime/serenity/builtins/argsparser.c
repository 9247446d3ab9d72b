/* argsparser_parse: from a script's arguments to its variables. */
#include "runtime/serenity/builtins/argsparser.h"

#include "runtime/io/output.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/symbol.h"
#include "runtime/shell/error.h"

#include <limits.h>
#include <stdlib.h>

typedef struct argument_reader {
    sh2c *sh;
    sh2c_argument_rules rules;
    const char *program;
    char **words; /* those still to be read */
    sh2c_list operands;
} argument_reader;

static bool refuse_argument(const argument_reader *reader, const char *subject, const char *problem)
{
    sh2c_shell_error(reader->sh, "%s: %s: %s", reader->program, subject, problem);
    return false;
}

static char *integer_in_range(sh2c *sh, const char *text, sh2c_int least, sh2c_int most)
{
    sh2c_int number;
    bool fits = sh2c_parse_int(text, &number) && number >= least && number <= most;
    return fits ? sh2c_arena_format(&sh->scratch, "%lld", number) : NULL;
}

/* The value as its variable is to have it; null if it is not of the type. */
static char *value_of_type(sh2c *sh, char *text, sh2c_argument_type type)
{
    char *end = NULL;
    switch (type) {
    case SH2C_ARGUMENT_BOOL:
        return "true";
    case SH2C_ARGUMENT_I32:
        return integer_in_range(sh, text, INT32_MIN, INT32_MAX);
    case SH2C_ARGUMENT_U32:
        return integer_in_range(sh, text, 0, UINT32_MAX);
    case SH2C_ARGUMENT_SIZE:
        return integer_in_range(sh, text, 0, LLONG_MAX);
    case SH2C_ARGUMENT_DOUBLE:
        (void)strtod(text, &end);
        return end > text && !*end ? text : NULL;
    default:
        return text;
    }
}

static bool give_argument(const argument_reader *reader, sh2c_argument_rule *rule, char *text)
{
    char *value = value_of_type(reader->sh, text, rule->type);
    if (value)
        sh2c_list_add(&rule->values, value);
    return value || refuse_argument(reader, text, "not a number of the right kind");
}

/* `attached` is the value if it is part of the option's word. */
static bool take_option(argument_reader *reader, sh2c_argument_rule *rule, const char *word,
                        char *attached)
{
    if (!rule)
        return refuse_argument(reader, word, "unknown option");
    if (rule->type == SH2C_ARGUMENT_BOOL)
        return attached ? refuse_argument(reader, word, "the option takes no value")
                        : give_argument(reader, rule, "");
    if (!attached && !*reader->words)
        return refuse_argument(reader, word, "the option needs a value");
    return give_argument(reader, rule, attached ? attached : *reader->words++);
}

static bool read_long_option(argument_reader *reader, char *word)
{
    char *name = word + 2;
    size_t size = strcspn(name, "=");
    sh2c_argument_rule *found = NULL;
    for (size_t i = reader->rules.count; i-- > 0;) {
        const char *own = reader->rules.items[i].long_name;
        if (own && strncmp(own, name, size) == 0 && !own[size])
            found = &reader->rules.items[i];
    }
    if (found || !sh2c_same(name, "help"))
        return take_option(reader, found, word, name[size] ? name + size + 1 : NULL);
    sh2c_argument_rules_describe(&reader->rules, reader->program, sh2c_out(reader->sh));
    return false;
}

static bool read_short_options(argument_reader *reader, char *word)
{
    for (char *at = word + 1; *at; at++) {
        sh2c_argument_rule *found = NULL;
        for (size_t i = reader->rules.count; i-- > 0;)
            if (reader->rules.items[i].short_name == *at)
                found = &reader->rules.items[i];
        bool takes_rest = found && found->type != SH2C_ARGUMENT_BOOL && at[1];
        if (!take_option(reader, found, (char[]){'-', *at, '\0'}, takes_rest ? at + 1 : NULL))
            return false;
        if (takes_rest)
            break;
    }
    return true;
}

static bool read_script_options(argument_reader *reader)
{
    for (bool has_options = true; *reader->words;) {
        char *word = *reader->words++;
        if (!has_options || *word != '-' || !word[1]) {
            sh2c_list_add(&reader->operands, word);
            has_options &= !reader->rules.stops_at_operand;
        } else if (sh2c_same(word, "--")) {
            has_options = false;
        } else if (!(word[1] == '-' ? read_long_option : read_short_options)(reader, word)) {
            return false;
        }
    }
    return true;
}

/* Each positional argument gets the least that it needs, and the earlier ones what is left over. */
static bool share_out_operands(argument_reader *reader)
{
    sh2c_int spare = (sh2c_int)reader->operands.count;
    for (size_t i = 0; i < reader->rules.count; i++)
        if ((spare -= reader->rules.items[i].least) < 0)
            return refuse_argument(reader, reader->rules.items[i].value_name,
                                   "the argument is missing");
    size_t given = 0;
    for (size_t i = 0; i < reader->rules.count; i++) {
        sh2c_argument_rule *rule = &reader->rules.items[i];
        sh2c_int room = rule->is_positional ? rule->most - rule->least : 0;
        sh2c_int extra = spare < room ? spare : room;
        spare -= extra;
        for (sh2c_int count = rule->least + extra; count > 0; count--)
            if (given < reader->operands.count &&
                !give_argument(reader, rule, reader->operands.items[given++]))
                return false;
    }
    return given == reader->operands.count ||
           refuse_argument(reader, reader->operands.items[given], "too many arguments");
}

static void declare_parsed_argument(sh2c *sh, const sh2c_argument_rule *rule)
{
    const sh2c_list *values = &rule->values;
    sh2c_datum value = 0;
    if (values->count > 0)
        value = rule->is_list ? sh2c_datum_of_items(sh2c_items_of_words(values->items))
                              : sh2c_datum_of_text(values->items[values->count - 1]);
    else if (rule->type == SH2C_ARGUMENT_BOOL)
        value = sh2c_datum_of_text("false");
    if (value)
        sh2c_symbol_declare(sh, sh2c_symbol_named(sh, rule->variable), value);
}

int sh2c_serenity_argsparser_parse(sh2c *sh, int argc, char **argv)
{
    argument_reader reader = {.sh = sh, .operands.arena = &sh->scratch};
    (void)argc;
    reader.words = sh2c_argument_rules_read(sh, &reader.rules, argv + 1);
    if (!reader.words)
        return SH2C_USAGE_STATUS;
    reader.program = *reader.words ? *reader.words++ : argv[0];
    if (!read_script_options(&reader) || !share_out_operands(&reader))
        return 1;
    for (size_t i = 0; i < reader.rules.count; i++)
        declare_parsed_argument(sh, &reader.rules.items[i]);
    return 0;
}
