/* sh2c, the compiler. */
#include "src/backend/files.h"
#include "src/backend/report.h"
#include "src/cli/actions.h"
#include "src/cli/shell.h"

#include <stdlib.h>

enum {
    EXIT_USAGE = 2
};

static const char help[] =
    "Usage: sh2c [OPTION]... SCRIPT [-o PROGRAM]   compile to a native program\n"
    "       sh2c --run SCRIPT [ARGUMENT]...        compile in memory and run\n"
    "       sh2c --emit-c SCRIPT [-o FILE]         write the C\n"
    "       sh2c --check SCRIPT...                 check syntax only\n"
    "       sh2c --deps SCRIPT                     list the commands and files needed\n"
    "       sh2c --explain SCRIPT                  show what is fast and what forks\n"
    "       sh2c [-i]                              start the interactive shell\n"
    "Options (see also 'man sh2c', --help and --version):\n"
    "  --dialect=NAME    posix, bash, yash or serenity (default: from #!, else bash)\n"
    "  --cc=NAME         the C compiler (default: $CC, else cc, else built-in tcc)\n"
    "  --static          link statically\n"
    "  --bundle[=FILE]   compile in the files that the script sources, and FILE\n"
    "  --standalone      with --emit-c: include the runtime, for a plain 'cc FILE'\n"
    "  --name=ID         with --emit-c: define the script ID for a host, and no main\n"
    "  --defer-errors    report a syntax error only when the script reaches it\n"
    "  --utilities=WHEN  run cut, sed, tr... in the process: auto, always or never\n"
    "  --privileged      keep set-id privileges, and distrust the environment\n"
    "  -g                let a debugger step through the script's lines\n"
    "  -MD               also write a make dependency file, named for the output\n"
    "Examples:\n"
    "  sh2c backup.sh && ./backup\n"
    "  sh2c --bundle --static --cc=musl-gcc deploy.sh -o deploy\n"
    "  sh2c --emit-c --name=rules rules.sh -o rules.c\n";

static bool print_text(sh2c_arena *arena, const char *text)
{
    sh2c_buffer out = {.arena = arena};
    sh2c_buffer_add_text(&out, text);
    return sh2c_file_write("-", &out, 0);
}

static int status_of(bool succeeded)
{
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int act(const sh2c_arguments *arguments)
{
    switch (arguments->action) {
    case SH2C_ACTION_HELP:
        return status_of(print_text(arguments->arena, help));
    case SH2C_ACTION_VERSION:
        return status_of(print_text(arguments->arena, "sh2c " SH2C_VERSION "\n"));
    case SH2C_ACTION_SHELL:
        return sh2c_shell_main((int)arguments->shell_words.count, arguments->shell_words.items);
    case SH2C_ACTION_RUN:
        return sh2c_run_in_memory(arguments);
    case SH2C_ACTION_CHECK:
        return status_of(sh2c_check_scripts(arguments));
    default:
        return status_of(sh2c_produce(arguments));
    }
}

static void give_up_without_memory(void)
{
    sh2c_report("out of memory");
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
    sh2c_on_no_memory(give_up_without_memory);
    sh2c_arena arena = {0};
    sh2c_arguments arguments;
    int status =
        sh2c_arguments_parse(&arguments, &arena, argc, argv) ? act(&arguments) : EXIT_USAGE;
    sh2c_arena_clear(&arena);
    return status;
}
