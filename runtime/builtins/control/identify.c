#include "runtime/builtins/control/identify.h"

#include "runtime/builtins/builtin.h"
#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/execute/program.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

/* What follows the name in each shell's sentences. */
typedef struct identity_phrases {
    const char *alias_start, *alias_end, *keyword, *function, *special, *builtin, *program;
} identity_phrases;

static const identity_phrases *phrases_of_dialect(const sh2c *sh)
{
    static const identity_phrases posix = {" is an alias for ",
                                           "",
                                           " is a shell keyword",
                                           " is a shell function",
                                           " is a special shell builtin",
                                           " is a shell builtin",
                                           " is "};
    static const identity_phrases bash = {" is aliased to `",
                                          "'",
                                          " is a shell keyword",
                                          " is a function",
                                          " is a special shell builtin",
                                          " is a shell builtin",
                                          " is "};
    static const identity_phrases yash = {": an alias for `",         "'",
                                          ": a shell keyword",        ": a function",
                                          ": a special built-in",     ": a semi-special built-in",
                                          ": an external command at "};
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        return &yash;
    return sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) ? &bash : &posix;
}

typedef struct identification {
    sh2c *sh;
    const sh2c_inquiry *inquiry;
    const identity_phrases *phrases;
    const char *name;
    bool found;
} identification;

static bool still_wants(const identification *search, unsigned meaning)
{
    return (search->inquiry->meanings & meaning) && (!search->found || search->inquiry->all);
}

/* Writes one meaning in the inquiry's wording. `path` is null for all but a file. */
static void write_meaning(identification *search, const char *kind, const char *phrase,
                          const char *path)
{
    sh2c_buffer *out = sh2c_out(search->sh);
    sh2c_wording wording = search->inquiry->wording;
    search->found = true;
    if (wording == SH2C_WORDING_SENTENCE)
        sh2c_buffer_format(out, "%s%s\n", search->name, phrase);
    else if (wording == SH2C_WORDING_KIND)
        sh2c_buffer_format(out, "%s\n", kind);
    else if (path || wording == SH2C_WORDING_REUSABLE)
        sh2c_buffer_format(out, "%s\n", path ? path : search->name);
}

static void identify_alias(identification *search)
{
    sh2c *sh = search->sh;
    const sh2c_alias *alias = sh2c_alias_find(sh, search->name, strlen(search->name));
    if (!alias || alias->global || !sh->options[SH2C_OPT_EXPAND_ALIASES])
        return;
    search->found = true;
    if (search->inquiry->wording == SH2C_WORDING_REUSABLE)
        sh2c_print_alias(sh, alias, true);
    else
        write_meaning(search, "alias",
                      sh2c_arena_format(&sh->scratch, "%s%s%s", search->phrases->alias_start,
                                        alias->value, search->phrases->alias_end),
                      NULL);
}

static void identify_function(identification *search, const sh2c_callee *callee)
{
    sh2c *sh = search->sh;
    write_meaning(search, "function", search->phrases->function, NULL);
    if (search->inquiry->wording == SH2C_WORDING_SENTENCE && sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        sh2c_function_print(sh, sh2c_out(sh), callee);
}

static const char *absolute_program_path(sh2c *sh, const char *path)
{
    const char *folder =
        *path != '/' && sh2c_has(sh, SH2C_F_PATHS_MADE_ABSOLUTE) ? sh2c_cwd(sh) : NULL;
    if (!folder)
        return path;
    if (strncmp(path, "./", 2) == 0 && !sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        path += 2;
    return sh2c_arena_format(&sh->scratch, "%s%s%s", folder, folder[1] ? "/" : "", path);
}

static const char *folders_to_search(const identification *search)
{
    return search->inquiry->standard_path ? sh2c_standard_path() : sh2c_current_path(search->sh);
}

/* yash describes a builtin that stands in for a program by that program's path. */
static void identify_substitute(identification *search)
{
    sh2c *sh = search->sh;
    const char *folders = folders_to_search(search);
    const char *path = sh2c_search_path(sh, &folders, search->name, SH2C_WANT_EXECUTABLE);
    if (!path) {
        write_meaning(search, "builtin", ": a regular built-in (not found in $PATH)", NULL);
        return;
    }
    path = absolute_program_path(sh, path);
    write_meaning(search, "builtin",
                  sh2c_arena_format(&sh->scratch, ": a regular built-in at %s", path), path);
}

static void identify_builtin(identification *search, const sh2c_callee *callee)
{
    sh2c *sh = search->sh;
    const sh2c_builtin *builtin = sh2c_callee_builtin(sh, callee);
    unsigned flags = builtin ? builtin->flags : 0;
    if (!builtin && !callee->host)
        return;
    if ((flags & SH2C_SUBSTITUTE) && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH)) {
        identify_substitute(search);
        return;
    }
    bool special = (flags & SH2C_SPECIAL) && sh2c_has(sh, SH2C_F_SPECIALS_BEFORE_FUNCTIONS);
    write_meaning(search, "builtin", special ? search->phrases->special : search->phrases->builtin,
                  NULL);
}

static void write_program(identification *search, const char *path)
{
    sh2c *sh = search->sh;
    path = absolute_program_path(sh, path);
    write_meaning(search, "file",
                  sh2c_arena_format(&sh->scratch, "%s%s", search->phrases->program, path), path);
}

static bool identify_hashed(identification *search, const sh2c_callee *callee)
{
    sh2c *sh = search->sh;
    sh2c_hash_sync(sh);
    if (!callee || !callee->path || search->inquiry->all || search->inquiry->standard_path ||
        !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return false;
    write_meaning(search, "file", sh2c_arena_format(&sh->scratch, " is hashed (%s)", callee->path),
                  callee->path);
    return true;
}

static void identify_program(identification *search, const sh2c_callee *callee)
{
    sh2c *sh = search->sh;
    if (strchr(search->name, '/')) {
        if (sh2c_file_suits(search->name, SH2C_WANT_EXECUTABLE))
            write_program(search, search->name);
        return;
    }
    if (!*search->name || identify_hashed(search, callee))
        return;
    bool any_file = sh2c_has(sh, SH2C_F_HASH_TRUSTED) && !search->inquiry->all;
    const char *folders = folders_to_search(search);
    while (folders && still_wants(search, SH2C_MEANS_PROGRAM)) {
        const char *path = sh2c_search_path(sh, &folders, search->name,
                                            any_file ? SH2C_WANT_COMMAND : SH2C_WANT_EXECUTABLE);
        if (path)
            write_program(search, path);
    }
}

static void identify_keyword(identification *search)
{
    const sh2c_parser_hook *parser = search->sh->execute.parser;
    if (parser && parser->is_reserved_word(search->sh, search->name))
        write_meaning(search, "keyword", search->phrases->keyword, NULL);
}

static bool identify_name(sh2c *sh, const sh2c_inquiry *inquiry, const char *name)
{
    identification search = {sh, inquiry, phrases_of_dialect(sh), name, false};
    const sh2c_callee *callee = sh2c_callee_find(sh, name);
    bool keyword_first = !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH);
    if (keyword_first && still_wants(&search, SH2C_MEANS_KEYWORD))
        identify_keyword(&search);
    if (still_wants(&search, SH2C_MEANS_ALIAS))
        identify_alias(&search);
    if (!keyword_first && still_wants(&search, SH2C_MEANS_KEYWORD))
        identify_keyword(&search);
    if (callee && callee->function && still_wants(&search, SH2C_MEANS_FUNCTION) &&
        (sh2c_callee_target(sh, callee, false) == SH2C_TARGET_FUNCTION ||
         !(inquiry->meanings & SH2C_MEANS_BUILTIN)))
        identify_function(&search, callee);
    if (callee && still_wants(&search, SH2C_MEANS_BUILTIN))
        identify_builtin(&search, callee);
    if (still_wants(&search, SH2C_MEANS_PROGRAM))
        identify_program(&search, callee);
    return search.found;
}

int sh2c_identify(sh2c *sh, const sh2c_inquiry *inquiry, char *const *names)
{
    bool as_dash = !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) && !sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    int status = 0;
    for (; *names; names++) {
        if (identify_name(sh, inquiry, *names))
            continue;
        status = as_dash ? SH2C_NOT_FOUND_STATUS : 1;
        if (inquiry->wording == SH2C_WORDING_SENTENCE)
            sh2c_error(sh, "%s: not found", *names);
    }
    return status;
}
