#include "runtime/builtins/getopt.h"

#include "runtime/support/text.h"

/* An entry of a syntax's `long_names`. */
typedef struct long_option_name {
    char letter;
    sh2c_span name;
    bool takes_argument;
} long_option_name;

static bool getopt_stop(sh2c_getopt *options, int status)
{
    options->stopped = true;
    options->status = status;
    return false;
}

static bool getopt_refuse(sh2c_getopt *options, const char *option, const char *problem)
{
    return getopt_stop(options,
                       sh2c_usage_error(options->sh, options->argv[0], "%s: %s", option, problem));
}

static bool getopt_accept(sh2c_getopt *options, char letter)
{
    options->letter = letter;
    if (sh2c_is_letter(letter))
        options->seen |= (uint64_t)1 << (letter - 'A');
    return true;
}

/* Takes the next word as the argument of `option`. */
static bool getopt_separate_argument(sh2c_getopt *options, const char *option)
{
    if (options->index == options->argc)
        return getopt_refuse(options, option, "option requires an argument");
    options->argument = options->argv[options->index++];
    return true;
}

/* The letter's place in the syntax, or null. */
static const char *getopt_letter_entry(const sh2c_getopt *options, char letter)
{
    if (letter == ':' || letter == '|' || letter == ';')
        return NULL;
    for (const char *entry = options->syntax->letters; *entry; entry++) {
        if (*entry == letter)
            return entry;
        if (*entry == '|' && sh2c_has(options->sh, SH2C_F_PORTABLE_OPTIONS_ONLY))
            break;
        if (*entry == ';' && !sh2c_has(options->sh, SH2C_F_BASH_BUILTIN_OPTIONS))
            break;
    }
    return NULL;
}

static bool getopt_short(sh2c_getopt *options)
{
    char letter = *options->cluster++;
    char *rest = *options->cluster ? options->cluster : NULL;
    const char written[] = {options->plus ? '+' : '-', letter, '\0'};
    const char *entry = getopt_letter_entry(options, letter);
    if (!entry)
        return getopt_refuse(options, written, "invalid option");
    if (entry[1] != ':') {
        options->cluster = rest;
        return getopt_accept(options, letter);
    }
    options->cluster = NULL;
    options->argument = rest;
    if (!rest && entry[2] != ':' && !getopt_separate_argument(options, written))
        return false;
    return getopt_accept(options, letter);
}

/* Returns how many long names `given` could mean. An exact match is the only one. */
static int getopt_find_long(const char *names, sh2c_span given, long_option_name *found)
{
    int matches = 0;
    while (names && *names) {
        sh2c_span name = {names + 2, strcspn(names + 2, " =")};
        if (given.size <= name.size && memcmp(name.bytes, given.bytes, given.size) == 0) {
            *found = (long_option_name){*names, name, name.bytes[name.size] == '='};
            if (given.size == name.size)
                return 1;
            matches++;
        }
        names = name.bytes + name.size;
        names += strspn(names, " =");
    }
    return matches;
}

static bool getopt_help(sh2c_getopt *options)
{
    sh2c *sh = options->sh;
    const sh2c_builtin *builtin = sh2c_builtin_find(&sh->features, options->argv[0]);
    if (builtin)
        sh2c_builtin_describe(sh, builtin);
    return getopt_stop(options, sh2c_has(sh, SH2C_F_LONG_OPTIONS) ? 0 : SH2C_USAGE_STATUS);
}

static bool getopt_long_form(sh2c_getopt *options, char *word)
{
    char *equals = strchr(word, '=');
    sh2c_span given = {word + 2, strcspn(word + 2, "=")};
    long_option_name found = {0};
    int matches = getopt_find_long(options->syntax->long_names, given, &found);
    if (matches == 0 && !equals && strncmp(given.bytes, "help", given.size) == 0)
        return getopt_help(options);
    if (matches != 1)
        return getopt_refuse(options, word, matches ? "ambiguous option" : "invalid option");

    const char *entry = getopt_letter_entry(options, found.letter);
    bool allowed = found.takes_argument || (entry && entry[1] == ':');
    bool optional = allowed && entry && entry[1] == ':' && entry[2] == ':';
    if (equals && !allowed)
        return getopt_refuse(options, word, "option takes no argument");
    if (equals)
        options->argument = equals + 1;
    else if (allowed && !optional && !getopt_separate_argument(options, word))
        return false;
    return getopt_accept(options, found.letter);
}

static bool getopt_is_option(const sh2c_getopt *options, const char *word)
{
    unsigned flags = options->syntax->flags;
    if (*word != '-' && !(*word == '+' && (flags & SH2C_SYNTAX_PLUS)))
        return false;
    return word[1] && !(sh2c_is_digit(word[1]) && (flags & SH2C_SYNTAX_NUMBERS));
}

/* Operands met among the options have been gathered after the builtin's name. They now go in
 * front of those that are left. */
static bool getopt_finish(sh2c_getopt *options)
{
    options->operands = options->argv + options->index - options->count;
    if (options->count > 0)
        memmove(options->operands, options->argv + 1, (size_t)options->count * sizeof(char *));
    options->count += options->argc - options->index;
    return false;
}

bool sh2c_getopt_next(sh2c_getopt *options)
{
    options->argument = NULL;
    if (options->cluster)
        return getopt_short(options);

    bool long_options = sh2c_has(options->sh, SH2C_F_LONG_OPTIONS);
    while (options->index < options->argc) {
        char *word = options->argv[options->index];
        if (!getopt_is_option(options, word)) {
            if (!long_options || (options->syntax->flags & SH2C_SYNTAX_IN_ORDER))
                break;
            options->argv[1 + options->count++] = word;
            options->index++;
            continue;
        }
        options->index++;
        options->plus = *word == '+';
        if (*word == '-' && word[1] == '-') {
            if (!word[2])
                break;
            if (long_options)
                return getopt_long_form(options, word);
            if (sh2c_has(options->sh, SH2C_F_HELP_OPTION) && sh2c_same(word, "--help"))
                return getopt_help(options);
        }
        options->cluster = word + 1;
        return getopt_short(options);
    }
    return getopt_finish(options);
}

sh2c_getopt sh2c_getopt_all(sh2c *sh, int argc, char **argv, const sh2c_syntax *syntax)
{
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, syntax);
    while (sh2c_getopt_next(&options))
        continue;
    return options;
}
