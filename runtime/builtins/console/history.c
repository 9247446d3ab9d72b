/* `history`: listing and changing the history, and moving it to and from files. */
#include "runtime/builtins/console/settings.h"
#include "runtime/builtins/getopt.h"
#include "runtime/builtins/text/clock.h"
#include "runtime/history/ledger.h"
#include "runtime/io/fd.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <limits.h>
#include <unistd.h>

static void history_add_entry_time(sh2c *sh, const char *format, time_t time)
{
    if (time > 0)
        sh2c_format_time(sh, sh2c_out(sh), sh2c_span_of(format), time);
    else
        sh2c_buffer_add_text(sh2c_out(sh), "??");
}

static int history_list(sh2c *sh, const sh2c_history *history, const sh2c_getopt *options)
{
    sh2c_int most = LLONG_MAX;
    if (options->count > 1)
        return sh2c_usage_error(sh, "history", "too many arguments");
    if (options->count > 0 &&
        !sh2c_number_operand(sh, options->operands[0], "count", 0, LLONG_MAX, &most))
        return 1;
    const char *time_format = sh2c_setting(sh, "HISTTIMEFORMAT");
    size_t first = (size_t)most < history->count ? history->count - (size_t)most : 0;
    for (size_t i = first; i < history->count; i++) {
        sh2c_buffer_format(sh2c_out(sh), "%5zu  ", sh2c_history_number(history, i));
        if (time_format && *time_format)
            history_add_entry_time(sh, time_format, history->entries[i].time);
        sh2c_buffer_format(sh2c_out(sh), "%s\n", history->entries[i].text);
        if (!sh2c_flush_if_full(sh))
            return 1;
    }
    return 0;
}

static bool history_locate_entry(const sh2c_history *history, const char *text, size_t *index)
{
    sh2c_int number = 0;
    return sh2c_parse_int(text, &number) &&
           sh2c_history_locate(history, history->count, number, index);
}

/* `which` is a number or first-last, and either may be negative. */
static int history_delete(sh2c *sh, sh2c_ledger *ledger, const char *which)
{
    sh2c_history *history = &ledger->history;
    const char *dash = *which ? strchr(which + 1, '-') : NULL;
    const char *from = dash ? sh2c_arena_text(&sh->scratch, which, (size_t)(dash - which)) : which;
    size_t first = 0;
    size_t last = 0;
    if (!history_locate_entry(history, from, &first) ||
        !history_locate_entry(history, dash ? dash + 1 : from, &last) || last < first) {
        sh2c_error(sh, "%s: history position out of range", which);
        return 1;
    }
    if (last + 1 == history->count)
        ledger->has_current = false;
    sh2c_history_remove(history, first, last - first + 1);
    return 0;
}

static int history_store_words(sh2c *sh, sh2c_ledger *ledger, char *const *words)
{
    if (!*words)
        return 0;
    sh2c_buffer text = {.arena = &sh->scratch};
    for (; *words; words++)
        sh2c_buffer_format(&text, "%s%s", *words, words[1] ? " " : "");
    sh2c_ledger_retract(ledger);
    sh2c_ledger_record(sh, ledger, (sh2c_span){text.bytes, text.size});
    ledger->has_current = false;
    return 0;
}

static int history_print_expansions(sh2c *sh, sh2c_ledger *ledger, char *const *words)
{
    int status = 0;
    sh2c_ledger_retract(ledger);
    for (; *words; words++) {
        sh2c_recall_request request = sh2c_ledger_recall_request(sh, ledger);
        sh2c_recall_new_command(&ledger->recall);
        if (sh2c_recall_expand(&ledger->recall, &request, *words)) {
            sh2c_buffer_format(sh2c_out(sh), "%s\n", sh2c_buffer_text(&request.out));
        } else {
            sh2c_error(sh, "%s", request.error);
            status = 1;
        }
    }
    return status;
}

/* Writes all the entries in place of the file's, or else adds those that are new. The file behind a
 * descriptor is only added to, since the descriptor would not follow a replacement. */
static sh2c_history_outcome history_write_out(sh2c *sh, sh2c_ledger *ledger, const char *path,
                                              bool all)
{
    const sh2c_history *history = &ledger->history;
    size_t count = all || ledger->unsaved > history->count ? history->count : ledger->unsaved;
    if (!all)
        ledger->unsaved = 0;
    if (!all && count == 0)
        return SH2C_HISTORY_DONE;
    const sh2c_history_writing writing = {
        .entries = count > 0 ? &history->entries[history->count - count] : NULL,
        .count = count,
        .replaces = all && sh2c_fd_named(path) < 0,
        .plain = !sh->builtins.console,
        .dated = sh2c_setting(sh, "HISTTIMEFORMAT") != NULL};
    return sh2c_history_file_write(sh2c_fd_path(sh, path), &writing);
}

/* An interactive shell's own file is never behind, so -a has nothing to add to it. */
static int history_transfer(sh2c *sh, sh2c_ledger *ledger, char letter, const char *path)
{
    const char *own = sh2c_ledger_file(sh, ledger);
    path = path ? path : own;
    if (!path) {
        if (!sh->builtins.console)
            sh2c_error(sh, "no file is named, and HISTFILE is not set");
        return !sh->builtins.console;
    }
    bool is_own = own && sh2c_same(path, own);
    off_t offset = is_own && letter == 'n' ? ledger->read_to : 0;
    bool reads = letter == 'n' || letter == 'r';
    sh2c_history_outcome outcome = SH2C_HISTORY_DONE;
    if (reads)
        outcome = sh2c_ledger_read(sh, ledger, path, &offset, letter == 'n' ? getpid() : 0);
    else if (letter == 'w' || !is_own || !sh->builtins.console)
        outcome = history_write_out(sh, ledger, path, letter == 'w');
    if (is_own && letter != 'a')
        ledger->read_to = offset;

    if (outcome == SH2C_HISTORY_FAILED && !(reads && is_own && errno == ENOENT))
        sh2c_system_error(sh, "%s", path);
    else if (outcome == SH2C_HISTORY_FOREIGN && !reads)
        sh2c_error(sh, "%s: the file is in another format, and is left as it is", path);
    else
        return 0;
    return 1;
}

int sh2c_builtin_history(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"acd:nprsw", "c:clear d:delete p:print r:read s:set w:write",
                                       0};
    sh2c_ledger *ledger = sh2c_ledger_of(sh);
    const char *doomed = NULL;
    char direction = '\0';
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options)) {
        if (options.letter == 'd')
            doomed = options.argument;
        else if (strchr("anrw", options.letter) && direction && direction != options.letter)
            return sh2c_usage_error(sh, argv[0], "cannot use more than one of -anrw");
        else if (strchr("anrw", options.letter))
            direction = options.letter;
    }
    if (options.stopped)
        return options.status;

    if (sh2c_getopt_saw(&options, 'c')) {
        sh2c_history_clear(&ledger->history);
        ledger->has_current = false;
        ledger->unsaved = 0;
    }
    if (sh2c_getopt_saw(&options, 's'))
        return history_store_words(sh, ledger, options.operands);
    if (sh2c_getopt_saw(&options, 'p'))
        return history_print_expansions(sh, ledger, options.operands);
    if (doomed && history_delete(sh, ledger, doomed) != 0)
        return 1;
    if (direction)
        return history_transfer(sh, ledger, direction, options.operands[0]);
    return doomed ? 0 : history_list(sh, &ledger->history, &options);
}
