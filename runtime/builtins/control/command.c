/* `command`, `builtin` and `type`. */
#include "runtime/builtins/control/identify.h"
#include "runtime/builtins/getopt.h"
#include "runtime/execute/simple.h"
#include "runtime/shell/error.h"

static const sh2c_syntax yash_command_syntax = {
    "pvV|abefk",
    "a:alias b:builtin-command e:external-command f:function k:keyword p:standard-path "
    "v:identify V:verbose-identify",
    SH2C_SYNTAX_IN_ORDER};

/* The meanings that yash's options select, or 0 when there is none of them. */
static unsigned selected_meanings(const sh2c_getopt *options)
{
    return (sh2c_getopt_saw(options, 'a') ? SH2C_MEANS_ALIAS : 0) |
           (sh2c_getopt_saw(options, 'b') ? SH2C_MEANS_BUILTIN : 0) |
           (sh2c_getopt_saw(options, 'e') ? SH2C_MEANS_PROGRAM : 0) |
           (sh2c_getopt_saw(options, 'f') ? SH2C_MEANS_FUNCTION : 0) |
           (sh2c_getopt_saw(options, 'k') ? SH2C_MEANS_KEYWORD : 0);
}

/* Reads the options of `command`. The later of -v and -V decides the wording. */
static sh2c_getopt read_inquiry(sh2c *sh, int argc, char **argv, sh2c_inquiry *inquiry)
{
    static const sh2c_syntax plain = {"pvV", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options = sh2c_getopt_begin(
        sh, argc, argv, sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? &yash_command_syntax : &plain);
    *inquiry = (sh2c_inquiry){.wording = SH2C_WORDING_SENTENCE};
    while (sh2c_getopt_next(&options)) {
        if (options.letter == 'v' || options.letter == 'V')
            inquiry->wording =
                options.letter == 'v' ? SH2C_WORDING_REUSABLE : SH2C_WORDING_SENTENCE;
    }
    inquiry->standard_path = sh2c_getopt_saw(&options, 'p');
    inquiry->meanings =
        selected_meanings(&options) ? selected_meanings(&options) : SH2C_MEANS_ANYTHING;
    return options;
}

/* In bash, `command -v` succeeds if it knows any of the names. */
static int answer_inquiry(sh2c *sh, const sh2c_inquiry *inquiry, const sh2c_getopt *options)
{
    if (options->count > 1 && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY))
        return sh2c_usage_error(sh, "command", "too many operands");
    if (options->count < 2 || !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return sh2c_identify(sh, inquiry, options->operands);
    bool any = false;
    for (char **name = options->operands; *name && !sh2c_current_flow(sh); name++)
        any |= sh2c_identify(sh, inquiry, (char *[]){*name, NULL}) == 0;
    return any ? 0 : 1;
}

/* Runs the operands, with what the parser made of them if they are a declaration's. */
static int run_remaining_words(sh2c *sh, int argc, const sh2c_getopt *options, unsigned how)
{
    const sh2c_assignment *const *operands = sh->execute.builtin.operands;
    sh2c_run_operands(sh, options->count, options->operands,
                      operands ? operands + (argc - options->count) : NULL, how);
    return sh->core.status;
}

static unsigned command_search_flags(const sh2c_getopt *options)
{
    unsigned meanings = selected_meanings(options);
    meanings = meanings ? meanings : SH2C_MEANS_BUILTIN | SH2C_MEANS_PROGRAM;
    return SH2C_RUN_PLAIN | (sh2c_getopt_saw(options, 'p') ? SH2C_RUN_STANDARD_PATH : 0) |
           (meanings & SH2C_MEANS_FUNCTION ? 0 : SH2C_RUN_SKIP_FUNCTIONS) |
           (meanings & SH2C_MEANS_BUILTIN ? 0 : SH2C_RUN_SKIP_BUILTINS) |
           (meanings & SH2C_MEANS_PROGRAM ? 0 : SH2C_RUN_SKIP_PROGRAMS);
}

int sh2c_builtin_command(sh2c *sh, int argc, char **argv)
{
    sh2c_inquiry inquiry;
    sh2c_getopt options = read_inquiry(sh, argc, argv, &inquiry);
    if (options.stopped)
        return options.status;
    if (options.count == 0 && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY))
        return sh2c_usage_error(sh, argv[0], "an operand is missing");
    if (sh2c_getopt_saw(&options, 'v') || sh2c_getopt_saw(&options, 'V'))
        return answer_inquiry(sh, &inquiry, &options);
    if (selected_meanings(&options) & (SH2C_MEANS_ALIAS | SH2C_MEANS_KEYWORD))
        return sh2c_usage_error(sh, argv[0], "-a and -k need -v or -V");
    if (options.count == 0)
        return 0;
    sh->execute.exit_is_error = false;
    bool catches = sh2c_has(sh, SH2C_F_COMMAND_CATCHES_ERRORS);
    sh->execute.catchers += catches;
    int status = run_remaining_words(sh, argc, &options, command_search_flags(&options));
    sh->execute.catchers -= catches;
    if (catches && sh->unwind == SH2C_UNWIND_EXIT && sh->execute.exit_is_error) {
        sh->execute.exit_is_error = false;
        sh->unwind = SH2C_UNWIND_NONE;
    }
    return status;
}

int sh2c_builtin_builtin(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped || options.count == 0)
        return options.status;
    if (sh2c_callee_target(sh, sh2c_callee_find(sh, options.operands[0]), true) ==
        SH2C_TARGET_PROGRAM) {
        sh2c_error(sh, "%s: not a shell builtin", options.operands[0]);
        return 1;
    }
    return run_remaining_words(sh, argc, &options, SH2C_RUN_SKIP_FUNCTIONS | SH2C_RUN_PLAIN);
}

static sh2c_getopt read_bash_type_options(sh2c *sh, int argc, char **argv, sh2c_inquiry *inquiry)
{
    static const sh2c_syntax syntax = {"afptP", NULL, 0};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    *inquiry = (sh2c_inquiry){.meanings = SH2C_MEANS_ANYTHING};
    while (sh2c_getopt_next(&options)) {
        if (options.letter == 't')
            inquiry->wording = SH2C_WORDING_KIND;
        else if (options.letter == 'p' || options.letter == 'P')
            inquiry->wording = SH2C_WORDING_PATH;
    }
    inquiry->all = sh2c_getopt_saw(&options, 'a');
    if (sh2c_getopt_saw(&options, 'f'))
        inquiry->meanings &= ~(unsigned)SH2C_MEANS_FUNCTION;
    if (sh2c_getopt_saw(&options, 'P'))
        inquiry->meanings = SH2C_MEANS_PROGRAM;
    return options;
}

int sh2c_builtin_type(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax no_options = {"", NULL, 0};
    sh2c_inquiry inquiry = {.meanings = SH2C_MEANS_ANYTHING};
    sh2c_getopt options;
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        options = read_bash_type_options(sh, argc, argv, &inquiry);
    else if (sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        options = read_inquiry(sh, argc, argv, &inquiry);
    else
        options = sh2c_getopt_all(sh, argc, argv, &no_options);
    if (options.stopped)
        return options.status;
    if (options.count == 0 && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY))
        return sh2c_usage_error(sh, argv[0], "an operand is missing");
    return sh2c_identify(sh, &inquiry, options.operands);
}
