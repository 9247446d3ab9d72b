#include "runtime/history/ledger.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/io/fd.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    LEDGER_USUAL_SIZE = 1000
};

static size_t ledger_size_limit(sh2c *sh)
{
    const char *text = sh2c_setting(sh, "HISTSIZE");
    long long size = LEDGER_USUAL_SIZE;
    if (text && !*text)
        return SIZE_MAX;
    if (text && !sh2c_parse_int(text, &size))
        return LEDGER_USUAL_SIZE;
    return size < 0 ? SIZE_MAX : (size_t)size;
}

const char *sh2c_ledger_file(sh2c *sh, const sh2c_ledger *ledger)
{
    const char *path = sh2c_setting(sh, "HISTFILE");
    if (!path || !*path)
        return NULL;
    return ledger->foreign && sh2c_same(path, ledger->foreign) ? sh2c_default_history_file(sh)
                                                               : path;
}

/* True if there is now another file to use in its place. */
static bool ledger_avoid_foreign_file(sh2c *sh, sh2c_ledger *ledger, const char *path)
{
    const char *instead = sh2c_default_history_file(sh);
    if (!sh->builtins.console || !instead || sh2c_same(instead, path))
        return false;
    sh2c_shell_error(sh, "%s is in another format and is left as it is: history goes to %s", path,
                     instead);
    free(ledger->foreign);
    ledger->foreign = sh2c_copy_text(path);
    ledger->read_to = 0;
    return true;
}

sh2c_history_outcome sh2c_ledger_read(sh2c *sh, sh2c_ledger *ledger, const char *path,
                                      off_t *offset, pid_t skip)
{
    sh2c_history_reading reading = {ledger_size_limit(sh), *offset, skip};
    size_t before = ledger->history.count;
    sh2c_history_outcome outcome =
        sh2c_history_file_read(sh2c_fd_path(sh, path), &reading, &ledger->history);
    *offset = reading.offset;
    if (ledger->history.count > before)
        ledger->has_current = false;
    sh2c_history_limit(&ledger->history, reading.most);
    return outcome;
}

void sh2c_ledger_open(sh2c *sh, sh2c_ledger *ledger)
{
    ledger->opened = true;
    const char *path = sh2c_ledger_file(sh, ledger);
    if (!path)
        return;
    sh2c_history_outcome outcome = sh2c_ledger_read(sh, ledger, path, &ledger->read_to, 0);
    if (outcome == SH2C_HISTORY_FOREIGN && ledger_avoid_foreign_file(sh, ledger, path))
        sh2c_ledger_open(sh, ledger);
    else if (outcome == SH2C_HISTORY_FAILED && errno != ENOENT && errno != ENOTDIR)
        sh2c_system_error(sh, "cannot read the history in %s", path);
}

sh2c_ledger *sh2c_ledger_of(sh2c *sh)
{
    if (!sh->builtins.ledger)
        sh->builtins.ledger = sh2c_alloc_zeroed(sizeof *sh->builtins.ledger);
    sh2c_ledger *ledger = sh->builtins.ledger;
    if (!ledger->opened && !sh->builtins.console && sh->options[SH2C_OPT_HISTORY])
        sh2c_ledger_open(sh, ledger);
    sh2c_history_limit(&ledger->history, ledger_size_limit(sh));
    return ledger;
}

void sh2c_ledger_free(sh2c *sh)
{
    sh2c_ledger *ledger = sh->builtins.ledger;
    if (!ledger)
        return;
    sh2c_history_clear(&ledger->history);
    sh2c_recall_free(&ledger->recall);
    free(ledger->foreign);
    free(ledger);
    sh->builtins.ledger = NULL;
}

sh2c_recall_request sh2c_ledger_recall_request(sh2c *sh, const sh2c_ledger *ledger)
{
    return (sh2c_recall_request){.history = &ledger->history,
                                 .histchars = sh2c_setting(sh, "histchars"),
                                 .extglob = sh->options[SH2C_OPT_EXTGLOB],
                                 .arena = &sh->scratch};
}

/* Only the default file has its folders made for it. */
static bool ledger_make_folders_for(sh2c *sh, const char *path)
{
    const char *usual = sh2c_default_history_file(sh);
    if (!usual || !sh2c_same(path, usual))
        return false;
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
        const char *folder = sh2c_arena_text(&sh->scratch, path, (size_t)(slash - path));
        if (mkdir(folder, 0700) != 0 && errno != EEXIST)
            return false;
    }
    return true;
}

static void ledger_save_entry(sh2c *sh, sh2c_ledger *ledger, const sh2c_history_entry *entry)
{
    const char *path = sh2c_ledger_file(sh, ledger);
    if (!path)
        return;
    const sh2c_history_writing writing = {.entries = entry, .count = 1};
    sh2c_history_outcome outcome = sh2c_history_file_write(path, &writing);
    if (outcome == SH2C_HISTORY_FAILED && errno == ENOENT && ledger_make_folders_for(sh, path))
        outcome = sh2c_history_file_write(path, &writing);
    if (outcome == SH2C_HISTORY_FOREIGN && ledger_avoid_foreign_file(sh, ledger, path)) {
        ledger_save_entry(sh, ledger, entry);
        return;
    }
    if (outcome != SH2C_HISTORY_DONE && !ledger->failing)
        sh2c_shell_error(sh, "cannot save the history in %s: %s", path,
                         outcome == SH2C_HISTORY_FAILED ? strerror(errno) : "unknown format");
    ledger->failing = outcome != SH2C_HISTORY_DONE;
}

static bool ledger_repeats_last(const sh2c_history *history, const char *command)
{
    return history->count > 0 && sh2c_same(history->entries[history->count - 1].text, command);
}

static bool ledger_control_has(const char *control, const char *word)
{
    for (const char *at = control; at && *at; at += strspn(at, ":")) {
        size_t size = strcspn(at, ":");
        if (size == strlen(word) && strncmp(at, word, size) == 0)
            return true;
        at += size;
    }
    return false;
}

/* HISTIGNORE holds patterns between colons, where & stands for the previous command. */
static bool ledger_matches_histignore(sh2c *sh, const sh2c_history *history, const char *command)
{
    unsigned flags = sh->options[SH2C_OPT_EXTGLOB] ? SH2C_PATTERN_EXTENDED : 0;
    for (const char *at = sh2c_setting(sh, "HISTIGNORE"); at && *at; at += *at == ':') {
        const char *start = at;
        while (*at && *at != ':')
            at += at[0] == '\\' && at[1] ? 2 : 1;
        size_t size = (size_t)(at - start);
        bool matches =
            size == 1 && *start == '&'
                ? ledger_repeats_last(history, command)
                : sh2c_pattern_match(sh2c_pattern_cached(&sh->expand.patterns, start, size, flags),
                                     command, strlen(command));
        if (matches)
            return true;
    }
    return false;
}

static bool ledger_is_unwanted(sh2c *sh, const sh2c_history *history, const char *command,
                               const char *control)
{
    bool both = ledger_control_has(control, "ignoreboth");
    if (*command == ' ' &&
        (both || ledger_control_has(control, "ignorespace") || sh->options[SH2C_OPT_HISTSPACE]))
        return true;
    if ((both || ledger_control_has(control, "ignoredups")) &&
        ledger_repeats_last(history, command))
        return true;
    return ledger_matches_histignore(sh, history, command);
}

static void ledger_erase_duplicates(sh2c_history *history, const char *command)
{
    for (size_t i = history->count; i-- > 0;)
        if (sh2c_same(history->entries[i].text, command))
            sh2c_history_remove(history, i, 1);
}

void sh2c_ledger_record(sh2c *sh, sh2c_ledger *ledger, sh2c_span command)
{
    sh2c_history *history = &ledger->history;
    while (command.size > 0 && command.bytes[command.size - 1] == '\n')
        command.size--;
    const char *text = sh2c_arena_text(&sh->scratch, command.bytes, command.size);
    const char *control = sh2c_setting(sh, "HISTCONTROL");
    size_t most = ledger_size_limit(sh);
    ledger->has_current =
        most > 0 && text[strspn(text, " \t\n")] && !ledger_is_unwanted(sh, history, text, control);
    if (ledger->has_current) {
        if (ledger_control_has(control, "erasedups"))
            ledger_erase_duplicates(history, text);
        sh2c_history_add(history, command, time(NULL));
        ledger->unsaved++;
        if (sh->builtins.console)
            ledger_save_entry(sh, ledger, &history->entries[history->count - 1]);
    }
    sh2c_history_limit(history, most);
}

void sh2c_ledger_record_command(sh2c *sh, sh2c_ledger *ledger, sh2c_span command)
{
    bool by_lines = sh2c_has(sh, SH2C_F_BASH_HISTORY) && !sh->options[SH2C_OPT_CMDHIST];
    for (const char *newline;
         by_lines && (newline = memchr(command.bytes, '\n', command.size - 1));) {
        size_t size = (size_t)(newline - command.bytes) + 1;
        sh2c_ledger_record(sh, ledger, (sh2c_span){command.bytes, size});
        command = (sh2c_span){newline + 1, command.size - size};
    }
    sh2c_ledger_record(sh, ledger, command);
}

void sh2c_ledger_retract(sh2c_ledger *ledger)
{
    size_t past = sh2c_ledger_past(ledger);
    size_t count = ledger->history.count - past;
    sh2c_history_remove(&ledger->history, past, count);
    ledger->unsaved -= ledger->unsaved > 0 ? count : 0;
    ledger->has_current = false;
}
