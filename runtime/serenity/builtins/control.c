/* Builtins that leave, or that run something else. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/bundle.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/program.h"
#include "runtime/execute/script.h"
#include "runtime/execute/simple.h"
#include "runtime/io/input.h"
#include "runtime/io/output.h"
#include "runtime/process/job.h"
#include "runtime/process/process.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/command.h"
#include "runtime/shell/error.h"

#include <limits.h>
#include <signal.h>
#include <unistd.h>

static bool read_leaving_status(sh2c *sh, int argc, char **argv, sh2c_int *status)
{
    if (argc > 2)
        sh2c_error(sh, "too many arguments");
    return argc == 1 ||
           (argc == 2 && sh2c_number_operand(sh, argv[1], "status", INT_MIN, INT_MAX, status));
}

/* The jobs that an unforked subshell sees are not its own. */
static void end_own_jobs(sh2c *sh)
{
    const sh2c_jobs *jobs = sh->process.unforked ? NULL : sh->process.jobs;
    for (size_t i = 0; jobs && !jobs->foreign && i < jobs->count; i++)
        if (sh2c_job_signal(jobs->table[i], SIGTERM) &&
            sh2c_job_state_of(jobs->table[i]) == SH2C_JOB_STOPPED)
            sh2c_job_continue(jobs->table[i]);
}

int sh2c_serenity_exit(sh2c *sh, int argc, char **argv)
{
    sh2c_int status = 0;
    if (!read_leaving_status(sh, argc, argv, &status) || sh2c_jobs_object_to_exit(sh))
        return 1;
    end_own_jobs(sh);
    return sh2c_stop(sh, SH2C_UNWIND_EXIT, (int)(status & 0xff));
}

int sh2c_serenity_return(sh2c *sh, int argc, char **argv)
{
    sh2c_int status = sh->core.status;
    if (!read_leaving_status(sh, argc, argv, &status))
        return 1;
    if (sh->execute.call_depth + sh->execute.source_depth > 0)
        return sh2c_stop(sh, SH2C_UNWIND_RETURN, (int)(status & 0xff));
    sh2c_error(sh, "not in a function or a sourced file");
    return 1;
}

int sh2c_serenity_not(sh2c *sh, int argc, char **argv)
{
    if (argc > 1)
        sh2c_serenity_run_words(sh, argc - 1, argv + 1, 0);
    return argc == 1 || sh->core.status == 0;
}

static bool source_serenity_file(sh2c *sh, const char *path)
{
    const sh2c_script *bundled = sh2c_bundled_find(sh, path);
    bool unreadable = false;
    if (bundled)
        sh2c_source_body(sh, path, &(sh2c_body){sh2c_script_source, bundled, NULL}, NULL);
    else
        sh2c_source_file(sh, path, NULL, &unreadable);
    return !unreadable && sh->core.status == 0;
}

int sh2c_serenity_source(sh2c *sh, int argc, char **argv)
{
    if (argc < 2) {
        sh2c_error(sh, "the name of a file is missing");
        return 1;
    }
    sh2c_symbol *arguments = sh2c_serenity_of(sh)->arguments;
    sh2c_datum outer = argc > 2 ? sh2c_symbol_read(sh, arguments) : 0;
    if (outer)
        sh2c_symbol_assign(sh, arguments, sh2c_datum_of_items(sh2c_items_of_words(argv + 2)));
    bool succeeded = source_serenity_file(sh, argv[1]);
    if (outer)
        sh2c_symbol_assign(sh, arguments, outer);
    return succeeded ? 0 : SH2C_CANNOT_RUN_STATUS;
}

static void report_timing(sh2c *sh, sh2c_int runs, sh2c_int total, sh2c_int least, sh2c_int most)
{
    const char *line =
        runs == 1
            ? sh2c_arena_format(&sh->scratch, "Time: %lld ms\n", total / 1000)
            : sh2c_arena_format(&sh->scratch,
                                "Time: %lld ms on average over %lld runs, from %lld to %lld\n",
                                total / runs / 1000, runs, least / 1000, most / 1000);
    sh2c_write_message(sh, STDERR_FILENO, line, strlen(line));
}

bool sh2c_serenity_count_then_command(sh2c_getopt *options, const char *what, sh2c_int *count)
{
    while (sh2c_getopt_next(options))
        if (!sh2c_number_operand(options->sh, options->argument, what, 1, INT_MAX, count))
            return false;
    if (!options->stopped && options->count == 0)
        sh2c_error(options->sh, "a command is missing");
    return !options->stopped && options->count > 0;
}

int sh2c_serenity_time(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"n:", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_int runs = 1, total = 0, least = LLONG_MAX, most = 0;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    if (!sh2c_serenity_count_then_command(&options, "number of runs", &runs))
        return 1;
    size_t size = ((size_t)options.count + 1) * sizeof(char *);
    char **copy = runs > 1 ? sh2c_arena_alloc(&sh->scratch, size) : NULL;
    for (sh2c_int run = 0; run < runs; run++) {
        char **words = run + 1 < runs ? memcpy(copy, options.operands, size) : options.operands;
        sh2c_int start = sh2c_input_clock();
        if (sh2c_serenity_run_words(sh, options.count, words, 0) || sh2c_poll_signals(sh))
            return 1;
        sh2c_int taken = sh2c_input_clock() - start;
        total += taken;
        least = taken < least ? taken : least;
        most = taken > most ? taken : most;
    }
    report_timing(sh, runs, total, least, most);
    return sh->core.status;
}

/* The shared builtin does what the program would, but for these few formats. */
int sh2c_serenity_printf(sh2c *sh, int argc, char **argv)
{
    if (argc > 1 && (argv[1][0] == '-' || strstr(argv[1], "%q") || strstr(argv[1], "\\c"))) {
        sh2c_run_argv(sh, argc, argv, SH2C_RUN_SKIP_FUNCTIONS);
        return sh->core.status;
    }
    return sh2c_builtin_printf(sh, argc, argv);
}
