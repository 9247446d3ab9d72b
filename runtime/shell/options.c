#include "runtime/shell/options.h"

#include "runtime/execute/callee.h"
#include "runtime/process/process.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/special.h"

#include <stdlib.h>

typedef struct option_row {
    const char *name, *yash_name;
    char letter;
    unsigned flags;
} option_row;

#define POSIX SH2C_OPTION_POSIX
#define BASH SH2C_OPTION_BASH
#define SHOPT SH2C_OPTION_SHOPT
#define INVERSE SH2C_OPTION_INVERSE
#define FIXED SH2C_OPTION_FIXED
#define RARE SH2C_OPTION_RARE
#define ON_IN_BASH SH2C_OPTION_ON_IN_BASH
#define ON_ELSEWHERE SH2C_OPTION_ON_ELSEWHERE
#define ON (ON_IN_BASH | ON_ELSEWHERE)
#define OPTION(id, name, letter, flags, yash_name) {name, yash_name, letter, flags},
static const option_row option_rows[SH2C_OPTION_COUNT] = {
#include "runtime/shell/options.def"
};
#undef OPTION
#undef POSIX
#undef BASH
#undef SHOPT
#undef INVERSE
#undef FIXED
#undef RARE
#undef ON_IN_BASH
#undef ON_ELSEWHERE
#undef ON

enum {
    OPTION_NAME_ROOM = 32
};

static bool option_default(const sh2c *sh, sh2c_option option)
{
    bool is_bash = sh2c_has(sh, SH2C_F_SHOPT_OPTIONS);
    return option_rows[option].flags &
           (is_bash ? SH2C_OPTION_ON_IN_BASH : SH2C_OPTION_ON_ELSEWHERE);
}

static void review_rare_options(sh2c *sh)
{
    bool any = false;
    for (sh2c_option option = 0; option < SH2C_OPTION_COUNT; option++)
        any |= (option_rows[option].flags & SH2C_OPTION_RARE) &&
               sh->options[option] != option_default(sh, option);
    sh2c_attend(sh, SH2C_ATTEND_OPTION, any);
}

static void review_local_inheritance(sh2c *sh)
{
    sh->variables.locals_inherit =
        sh2c_has(sh, SH2C_F_LOCAL_INHERITS_VALUE) || sh->options[SH2C_OPT_LOCALVAR_INHERIT];
}

/* Sets the option, and what must always agree with it. */
static void apply_option(sh2c *sh, sh2c_option option, bool on)
{
    sh->options[option] = on;
    if (option_rows[option].flags & SH2C_OPTION_RARE)
        review_rare_options(sh);
    if (option == SH2C_OPT_XTRACE) {
        sh2c_attend(sh, SH2C_ATTEND_TRACE, on);
    } else if (option == SH2C_OPT_ALLEXPORT && on) {
        sh2c_close_fast_paths(sh);
    } else if (option == SH2C_OPT_LOCALVAR_INHERIT) {
        review_local_inheritance(sh);
    } else if (option == SH2C_OPT_POSIX) {
        sh2c_features_init(&sh->features, sh->features.dialect, on);
        sh2c_callees_refresh(sh);
    } else if (option == SH2C_OPT_MONITOR && sh->variables.specials_installed) {
        sh2c_process_options_changed(sh);
    }
}

static void undo_option(sh2c *sh, void *data, sh2c_int was_on)
{
    const bool *flag = data;
    apply_option(sh, (sh2c_option)(flag - sh->options), was_on);
}

/* For an option that is on just when a variable is set. */
static void mirror_option(sh2c *sh, const char *name, const char *text, bool on)
{
    sh2c_variable *var = sh2c_variable_named(sh, name);
    if (on == sh2c_var_has_value(var) || (var->attributes & SH2C_READONLY))
        return;
    if (on)
        sh2c_var_set_text(sh, var, text);
    else
        sh2c_var_unset_cell(sh, var);
}

/* In bash, POSIX mode brings other options and a variable with it. */
static void follow_posix_mode(sh2c *sh, bool on)
{
    sh2c_set_option(sh, SH2C_OPT_EXPAND_ALIASES, on || sh->options[SH2C_OPT_INTERACTIVE]);
    sh2c_set_option(sh, SH2C_OPT_SHIFT_VERBOSE, on);
    if (on)
        sh2c_set_option(sh, SH2C_OPT_INHERIT_ERREXIT, true);
    mirror_option(sh, "POSIXLY_CORRECT", "y", on);
    sh2c_compat_check_posix_mode(sh);
}

/* Turns off the others of a group of which only one can be on. */
static void exclude_rival_options(sh2c *sh, sh2c_option option)
{
    static const sh2c_option groups[][2] = {{SH2C_OPT_VI, SH2C_OPT_EMACS},
                                            {SH2C_OPT_COMPAT31, SH2C_OPT_COMPAT44},
                                            {SH2C_OPT_LECONVMETA, SH2C_OPT_LENOCONVMETA}};
    for (size_t i = 0; i < SH2C_COUNT(groups); i++) {
        if (option < groups[i][0] || option > groups[i][1])
            continue;
        for (sh2c_option rival = groups[i][0]; rival <= groups[i][1]; rival++)
            if (rival != option)
                sh2c_set_option(sh, rival, false);
    }
}

void sh2c_set_option(sh2c *sh, sh2c_option option, bool on)
{
    if (sh->options[option] == on)
        return;
    if (sh2c_trail_active(sh))
        sh2c_trail_undo(sh, undo_option, &sh->options[option], !on);
    apply_option(sh, option, on);
    if (on)
        exclude_rival_options(sh, option);
    if (option == SH2C_OPT_POSIX && sh2c_has(sh, SH2C_F_SHOPT_OPTIONS)) {
        follow_posix_mode(sh, on);
    } else if (option == SH2C_OPT_IGNOREEOF && sh2c_has(sh, SH2C_F_SHOPT_OPTIONS)) {
        mirror_option(sh, "IGNOREEOF", "10", on);
    } else if (option >= SH2C_OPT_COMPAT31 && option <= SH2C_OPT_COMPAT44) {
        sh2c_compat_follow_options(sh);
    } else if (option == SH2C_OPT_EXTDEBUG) {
        sh2c_set_option(sh, SH2C_OPT_ERRTRACE, on);
        sh2c_set_option(sh, SH2C_OPT_FUNCTRACE, on);
    }
}

void sh2c_use_dialect(sh2c *sh, sh2c_dialect dialect)
{
    if (sh->variables.dialect_chosen && sh->features.dialect == dialect)
        return;
    bool has_specials = sh->variables.specials_installed;
    if (has_specials)
        sh2c_specials_remove(sh);
    sh->variables.dialect_chosen = true;
    sh2c_features_init(&sh->features, dialect, false);
    for (sh2c_option option = 0; option < SH2C_OPTION_COUNT; option++)
        if (!sh2c_option_is_fixed(option) && option != SH2C_OPT_PRIVILEGED)
            sh->options[option] = option_default(sh, option);
    sh2c_attend(sh, SH2C_ATTEND_TRACE | SH2C_ATTEND_OPTION, false);
    review_local_inheritance(sh);
    sh2c_callees_refresh(sh);
    if (has_specials)
        sh2c_specials_install(sh);
}

bool sh2c_option_is_fixed(sh2c_option option)
{
    return option_rows[option].flags & SH2C_OPTION_FIXED;
}

/* The name is null if the dialect's family does not have the option. */
static sh2c_option_spelling spell_option(const sh2c *sh, sh2c_option_family family,
                                         sh2c_option option)
{
    const option_row *row = &option_rows[option];
    if (sh2c_has(sh, SH2C_F_LOOSE_OPTION_NAMES))
        return (sh2c_option_spelling){row->yash_name, option, row->flags & SH2C_OPTION_INVERSE};
    unsigned wanted = sh2c_has(sh, SH2C_F_SHOPT_OPTIONS) ? SH2C_OPTION_BASH : SH2C_OPTION_POSIX;
    if (!(row->flags & (family == SH2C_SHOPT_OPTIONS ? SH2C_OPTION_SHOPT : wanted)))
        return (sh2c_option_spelling){NULL, option, false};
    bool hyphenated = option == SH2C_OPT_INTERACTIVE_COMMENTS && family == SH2C_SET_OPTIONS;
    return (sh2c_option_spelling){hyphenated ? "interactive-comments" : row->name, option, false};
}

/* Lower case, without punctuation. False if it is too long to be any option's name. */
static bool normalise_option_name(const char *name, char out[OPTION_NAME_ROOM])
{
    size_t size = 0;
    for (; *name && size < OPTION_NAME_ROOM - 1; name++)
        if (sh2c_is_letter(*name) || sh2c_is_digit(*name) || (unsigned char)*name >= 0x80)
            out[size++] = sh2c_is_letter(*name) ? (char)(*name | ('a' - 'A')) : *name;
    out[size] = '\0';
    return !*name;
}

static sh2c_option_match find_option_loosely(const sh2c *sh, const char *given,
                                             sh2c_option_spelling *found)
{
    char name[OPTION_NAME_ROOM];
    if (!normalise_option_name(given, name))
        return SH2C_OPTION_UNKNOWN;
    unsigned matches = 0, readings = strncmp(name, "no", 2) == 0 ? 2 : 1;
    for (unsigned negated = 0; negated < readings; negated++) {
        const char *prefix = negated ? name + 2 : name;
        for (sh2c_option option = 0; option < SH2C_OPTION_COUNT; option++) {
            sh2c_option_spelling spelling = spell_option(sh, SH2C_SET_OPTIONS, option);
            if (!spelling.name || strncmp(spelling.name, prefix, strlen(prefix)) != 0)
                continue;
            *found = (sh2c_option_spelling){spelling.name, option, spelling.inverse != negated};
            if (sh2c_same(spelling.name, prefix))
                return SH2C_OPTION_FOUND;
            matches++;
        }
    }
    if (matches == 0)
        return SH2C_OPTION_UNKNOWN;
    return matches == 1 ? SH2C_OPTION_FOUND : SH2C_OPTION_AMBIGUOUS;
}

sh2c_option_match sh2c_find_option(const sh2c *sh, sh2c_option_family family, const char *name,
                                   sh2c_option_spelling *found)
{
    if (sh2c_has(sh, SH2C_F_LOOSE_OPTION_NAMES))
        return find_option_loosely(sh, name, found);
    for (sh2c_option option = 0; option < SH2C_OPTION_COUNT; option++) {
        *found = spell_option(sh, family, option);
        if (found->name && sh2c_same(found->name, name))
            return SH2C_OPTION_FOUND;
    }
    return SH2C_OPTION_UNKNOWN;
}

bool sh2c_find_option_letter(const sh2c *sh, char letter, sh2c_option *option)
{
    for (*option = 0; letter && *option < SH2C_OPTION_COUNT; (*option)++) {
        if (option_rows[*option].letter != letter)
            continue;
        if (*option == SH2C_OPT_BRACEEXPAND)
            return sh2c_has(sh, SH2C_F_SHOPT_OPTIONS);
        return sh2c_option_is_fixed(*option) || spell_option(sh, SH2C_SET_OPTIONS, *option).name;
    }
    return false;
}

static int compare_spellings(const void *a, const void *b)
{
    return strcmp(((const sh2c_option_spelling *)a)->name, ((const sh2c_option_spelling *)b)->name);
}

size_t sh2c_list_options(const sh2c *sh, sh2c_option_family family,
                         sh2c_option_spelling out[SH2C_OPTION_COUNT])
{
    size_t count = 0;
    for (sh2c_option option = 0; option < SH2C_OPTION_COUNT; option++) {
        sh2c_option_spelling spelling = spell_option(sh, family, option);
        if (spelling.name)
            out[count++] = spelling;
    }
    if (sh2c_has(sh, SH2C_F_YASH_LISTINGS) ||
        (sh2c_has(sh, SH2C_F_BASH_LISTINGS) && family == SH2C_SET_OPTIONS))
        qsort(out, count, sizeof *out, compare_spellings);
    return count;
}

void sh2c_option_names(const sh2c *sh, sh2c_option_family family, sh2c_buffer *out)
{
    sh2c_option_spelling spellings[SH2C_OPTION_COUNT];
    size_t count = sh2c_list_options(sh, family, spellings), start = out->size;
    for (size_t i = 0; i < count; i++)
        if (sh2c_spelling_is_on(sh->options, &spellings[i]))
            sh2c_buffer_format(out, "%s%s", out->size > start ? ":" : "", spellings[i].name);
}

void sh2c_option_letters(const sh2c *sh, sh2c_buffer *out)
{
    const char *order = "hpubaCvxsnmife";
    if (sh2c_has(sh, SH2C_F_BASH_LISTINGS))
        order = "abefhikmnptuvxBCEHPTcs";
    else if (sh2c_has(sh, SH2C_F_YASH_LISTINGS))
        order = "aCcenfhilmbsuvx";
    for (sh2c_option option; *order; order++)
        if (sh2c_find_option_letter(sh, *order, &option) && sh->options[option])
            sh2c_buffer_add_char(out, *order);
}
