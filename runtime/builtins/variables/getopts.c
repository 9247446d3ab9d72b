#include "runtime/builtins/getopt.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <limits.h>
#include <stdlib.h>

typedef struct getopts_scan {
    sh2c *sh;
    const char *letters;
    char *const *operands; /* null for the positional parameters */
    size_t count;
    size_t word;  /* counted from 1 */
    size_t taken; /* bytes of that word's letters that have been dealt with */
    /* What the variable and OPTARG are to be. The argument's bytes are null for none. */
    sh2c_span found, argument;
} getopts_scan;

/* Null past the last. */
static const char *getopts_word(const getopts_scan *scan)
{
    if (scan->word > scan->count)
        return NULL;
    return scan->operands ? scan->operands[scan->word - 1]
                          : sh2c_value_text(&scan->sh->core.args[scan->word - 1]);
}

static void next_getopts_word(getopts_scan *scan)
{
    scan->word++;
    scan->taken = 0;
}

static void load_getopts_place(getopts_scan *scan)
{
    sh2c *sh = scan->sh;
    sh2c_variable *index = sh2c_known(sh, SH2C_VAR_OPTIND);
    sh2c_value *value = sh2c_var_get(sh, index);
    sh2c_int word = 1;
    scan->taken = index->progress;
    if (value && sh2c_value_as_int(value)) {
        word = value->number;
    } else if (value) {
        char *end;
        word = strtoll(sh2c_value_text(value), &end, 10);
        int letter = *end == ':' ? sh2c_parse_count(end + 1) : 0;
        scan->taken = letter > 0 ? (size_t)letter - 1 : 0;
    }
    if (scan->taken > 0 && word > 1 && sh2c_has(sh, SH2C_F_GETOPTS_INDEX_AHEAD))
        word--;
    scan->word = word < 1 ? 1 : (size_t)word;
    if (scan->word > scan->count && !sh2c_has(sh, SH2C_F_GETOPTS_STRICT))
        scan->word = scan->count + 1;
    const char *text = getopts_word(scan);
    if (scan->taken == 0 || (text && *text == '-' && strlen(text) > scan->taken + 1))
        return;
    if (text && sh2c_has(sh, SH2C_F_GETOPTS_INDEX_PAIR))
        scan->word++;
    scan->taken = 0;
}

static sh2c_result save_getopts_place(const getopts_scan *scan)
{
    sh2c *sh = scan->sh;
    sh2c_variable *index = sh2c_known(sh, SH2C_VAR_OPTIND);
    if (scan->taken > 0 && sh2c_has(sh, SH2C_F_GETOPTS_INDEX_PAIR))
        return sh2c_var_set_text(
            sh, index, sh2c_arena_format(&sh->scratch, "%zu:%zu", scan->word, scan->taken + 1));
    bool ahead = scan->taken > 0 && sh2c_has(sh, SH2C_F_GETOPTS_INDEX_AHEAD);
    sh2c_result result = sh2c_var_set_int(sh, index, (sh2c_int)scan->word + ahead);
    if (result == SH2C_OK && scan->taken <= UINT_MAX)
        index->progress = (unsigned)scan->taken;
    return result;
}

/* `silently` is what the variable gets when the script reports errors itself. */
static void reject_getopts_letter(getopts_scan *scan, const char *silently, const char *problem)
{
    sh2c *sh = scan->sh;
    sh2c_span letter = scan->found;
    if (*scan->letters == ':') {
        scan->found = sh2c_span_of(silently);
        scan->argument = letter;
        return;
    }
    scan->found = sh2c_span_of("?");
    const char *reports = sh2c_has(sh, SH2C_F_GETOPTS_OPTERR) ? sh2c_lookup(sh, "OPTERR") : NULL;
    if (!reports || !sh2c_same(reports, "0"))
        sh2c_shell_error(sh, "%s -- %.*s", problem, (int)letter.size, letter.bytes);
}

static void take_getopts_argument(getopts_scan *scan, const char *attached)
{
    next_getopts_word(scan);
    const char *argument = *attached ? attached : getopts_word(scan);
    if (!argument) {
        scan->word += sh2c_has(scan->sh, SH2C_F_GETOPTS_INDEX_PAIR);
        reject_getopts_letter(scan, ":", "option requires an argument");
        return;
    }
    scan->argument = sh2c_span_of(argument);
    scan->word += !*attached;
}

/* False at the end of the options. */
static bool take_getopts_letter(getopts_scan *scan)
{
    const char *word = getopts_word(scan);
    if (!word || *word != '-' || !word[1])
        return false;
    if (scan->taken == 0 && word[1] == '-' && !word[2]) {
        next_getopts_word(scan);
        return false;
    }
    const char *letter = word + 1 + scan->taken++;
    const char *entry = *letter == ':' ? NULL : strchr(scan->letters, *letter);
    scan->found = (sh2c_span){letter, 1};
    if (entry && entry[1] == ':') {
        take_getopts_argument(scan, letter + 1);
        return true;
    }
    if (!letter[1] && !sh2c_has(scan->sh, SH2C_F_GETOPTS_INDEX_PAIR))
        next_getopts_word(scan);
    if (!entry)
        reject_getopts_letter(scan, "?", "illegal option");
    return true;
}

static sh2c_result save_getopts_argument(const getopts_scan *scan)
{
    sh2c_variable *var = sh2c_known(scan->sh, SH2C_VAR_OPTARG);
    if (scan->argument.bytes)
        return sh2c_var_set_bytes(scan->sh, var, scan->argument.bytes, scan->argument.size);
    if ((var->attributes & SH2C_READONLY) && sh2c_has(scan->sh, SH2C_F_GETOPTS_STRICT))
        return sh2c_var_unset(scan->sh, var);
    if (!sh2c_var_is_plain(scan->sh, var) || var->level > 0)
        return sh2c_var_has_value(var) ? sh2c_var_unset(scan->sh, var) : SH2C_OK;
    var->head.value.has = 0;
    return SH2C_OK;
}

static bool are_valid_getopts_letters(const sh2c *sh, const char *letters)
{
    for (const char *at = letters; *at && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY); at++)
        if (*at != ':' && !sh2c_is_letter(*at) && !sh2c_is_digit(*at))
            return false;
    return !strstr(letters, "::");
}

static bool is_valid_getopts_index(const char *text)
{
    char *end;
    return text && strtoll(text, &end, 10) > 0 &&
           (!*end || (*end == ':' && sh2c_parse_count(end + 1) > 0));
}

static bool check_getopts_inputs(sh2c *sh, const char *letters)
{
    if (!are_valid_getopts_letters(sh, letters))
        sh2c_error(sh, "`%s': not a valid list of options", letters);
    else if (!is_valid_getopts_index(sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_OPTIND))))
        sh2c_error(sh, "OPTIND has an invalid value");
    else
        return true;
    return false;
}

int sh2c_builtin_getopts(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count < 2)
        return sh2c_usage_error(sh, argv[0], "the options and a variable's name are required");
    const char *name = options.operands[1];
    getopts_scan scan = {.sh = sh, .letters = *options.operands, .count = sh->core.arg_count};
    bool strict = sh2c_has(sh, SH2C_F_GETOPTS_STRICT);
    if (strict && !check_getopts_inputs(sh, scan.letters))
        return 1;
    if (options.count > 2) {
        scan.operands = options.operands + 2;
        scan.count = (size_t)options.count - 2;
    }
    load_getopts_place(&scan);
    bool found = take_getopts_letter(&scan);
    if (save_getopts_place(&scan) || save_getopts_argument(&scan))
        return strict ? 1 : SH2C_USAGE_STATUS;
    if ((!strict || strchr(name, '=')) && !sh2c_check_name(sh, name))
        return sh2c_has(sh, SH2C_F_VARIABLE_ERROR_IS_2) ? 2 : 1;
    if (sh2c_var_set_bytes(sh, sh2c_variable_named(sh, name), found ? scan.found.bytes : "?", 1))
        return strict ? 1 : SH2C_USAGE_STATUS;
    return !found;
}
