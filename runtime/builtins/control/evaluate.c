/* `eval`, `.` and `source`. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/bundle.h"
#include "runtime/execute/callee.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/program.h"
#include "runtime/execute/script.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <errno.h>

/* The status of a text that has run, with the consequence of a syntax error in it. */
static int status_of_text(sh2c *sh)
{
    bool malformed = sh->execute.syntax_error;
    sh->execute.syntax_error = false;
    bool fatal = sh2c_has(sh, sh->execute.builtin.special ? SH2C_F_EVAL_SYNTAX_EXITS
                                                          : SH2C_F_SYNTAX_ERROR_ALWAYS_EXITS);
    if (malformed && fatal && !sh->execute.interactive && sh->unwind == SH2C_UNWIND_NONE)
        sh2c_raise_fatal(sh, sh->core.status);
    return sh->core.status;
}

static const char *join_eval_operands(sh2c *sh, char *const *operands)
{
    if (operands[0] && !operands[1])
        return operands[0];
    sh2c_buffer text = {.arena = &sh->scratch};
    for (char *const *operand = operands; *operand; operand++) {
        if (operand != operands)
            sh2c_buffer_add_char(&text, ' ');
        sh2c_buffer_add_text(&text, *operand);
    }
    return sh2c_buffer_text(&text);
}

int sh2c_builtin_eval(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax plain = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    static const sh2c_syntax yash = {"|i", "i:iteration", SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options = {.operands = argv + 1};
    if (argc > 1 && argv[1][0] == '-')
        options =
            sh2c_getopt_all(sh, argc, argv, sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? &yash : &plain);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'i'))
        sh2c_eval_each(sh, options.operands);
    else
        sh2c_eval_text(sh, join_eval_operands(sh, options.operands));
    return status_of_text(sh);
}

static const char *find_in_load_path(sh2c *sh, const char *name)
{
    const char *folders = sh2c_folder_list(sh, sh2c_variable_named(sh, "YASH_LOADPATH"));
    return sh2c_search_path(sh, &folders, name, SH2C_WANT_READABLE);
}

static const char *find_sourced_file(sh2c *sh, const char *name)
{
    if (strchr(name, '/'))
        return name;
    const char *folders = sh->options[SH2C_OPT_SOURCEPATH] ? sh2c_current_path(sh) : NULL;
    const char *found = sh2c_search_path(sh, &folders, name, SH2C_WANT_READABLE);
    return found || !sh2c_has(sh, SH2C_F_SOURCE_TRIES_HERE) ? found : name;
}

static int answer_missing_source(sh2c *sh)
{
    int status = sh2c_builtin_error_status(sh);
    if (sh->execute.builtin.special && sh2c_has(sh, SH2C_F_SOURCE_MISSING_EXITS) &&
        !sh->execute.interactive)
        sh2c_raise_fatal(sh, status);
    return status;
}

static int source_named_file(sh2c *sh, const char *name, char *const *args, bool autoload)
{
    const sh2c_script *bundled = autoload ? NULL : sh2c_bundled_find(sh, name);
    if (bundled) {
        sh2c_source_body(sh, name, &(sh2c_body){sh2c_script_source, bundled, NULL}, args);
        return status_of_text(sh);
    }
    const char *path = autoload ? find_in_load_path(sh, name) : find_sourced_file(sh, name);
    bool unreadable = true;
    if (path)
        sh2c_source_file(sh, path, args, &unreadable);
    else
        sh2c_error(sh, "%s: file not found", name);
    if (path && unreadable && errno == ENOEXEC && sh2c_has(sh, SH2C_F_SOURCE_BINARY_IS_126))
        return SH2C_CANNOT_RUN_STATUS;
    return unreadable ? answer_missing_source(sh) : status_of_text(sh);
}

int sh2c_builtin_source(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax plain = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    static const sh2c_syntax yash = {"|AL", "A:no-alias L:autoload", SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options =
        sh2c_getopt_all(sh, argc, argv, sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? &yash : &plain);
    if (options.stopped)
        return options.status;
    if (options.count == 0)
        return sh2c_usage_error(sh, argv[0], "filename argument required");
    if (options.count > 1 && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY))
        return sh2c_usage_error(sh, argv[0], "too many operands");
    bool has_args = options.count > 1 && sh2c_has(sh, SH2C_F_SOURCE_ARGUMENTS);
    bool no_aliases = sh2c_getopt_saw(&options, 'A');
    sh->execute.aliases_off += no_aliases;
    int status = source_named_file(sh, options.operands[0], has_args ? options.operands + 1 : NULL,
                                   sh2c_getopt_saw(&options, 'L'));
    sh->execute.aliases_off -= no_aliases;
    return status;
}
