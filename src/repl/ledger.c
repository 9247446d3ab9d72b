#include "src/repl/ledger.h"

#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "src/repl/settings.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    DEFAULT_HISTSIZE = 1000
};

static size_t size_limit(sh2c *sh)
{
    const char *text = sh2c_setting(sh, "HISTSIZE");
    long long size = DEFAULT_HISTSIZE;
    if (text && !*text)
        return SIZE_MAX;
    if (text && !sh2c_parse_int(text, &size))
        return DEFAULT_HISTSIZE;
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
static bool avoid_foreign_file(sh2c *sh, sh2c_ledger *ledger, const char *path)
{
    const char *instead = sh2c_default_history_file(sh);
    if (!instead || sh2c_same(instead, path))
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
    sh2c_history_reading reading = {size_limit(sh), *offset, skip};
    size_t before = ledger->history.count;
    sh2c_history_outcome outcome = sh2c_history_file_read(path, &reading, &ledger->history);
    *offset = reading.offset;
    if (ledger->history.count > before)
        ledger->has_current = false;
    sh2c_history_limit(&ledger->history, reading.most);
    return outcome;
}

void sh2c_ledger_open(sh2c *sh, sh2c_ledger *ledger)
{
    const char *path = sh2c_ledger_file(sh, ledger);
    if (!path)
        return;
    sh2c_history_outcome outcome = sh2c_ledger_read(sh, ledger, path, &ledger->read_to, 0);
    if (outcome == SH2C_HISTORY_FOREIGN && avoid_foreign_file(sh, ledger, path))
        sh2c_ledger_open(sh, ledger);
    else if (outcome == SH2C_HISTORY_FAILED && errno != ENOENT && errno != ENOTDIR)
        sh2c_system_error(sh, "cannot read the history in %s", path);
}

void sh2c_ledger_free(sh2c_ledger *ledger)
{
    sh2c_history_clear(&ledger->history);
    free(ledger->foreign);
}

/* Only the default file has its folders made for it. */
static bool make_folders_for(sh2c *sh, const char *path)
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

static void save_entry(sh2c *sh, sh2c_ledger *ledger, const sh2c_history_entry *entry)
{
    const char *path = sh2c_ledger_file(sh, ledger);
    if (!path)
        return;
    sh2c_history_outcome outcome = sh2c_history_file_append(path, entry, 1);
    if (outcome == SH2C_HISTORY_FAILED && errno == ENOENT && make_folders_for(sh, path))
        outcome = sh2c_history_file_append(path, entry, 1);
    if (outcome == SH2C_HISTORY_FOREIGN && avoid_foreign_file(sh, ledger, path)) {
        save_entry(sh, ledger, entry);
        return;
    }
    if (outcome != SH2C_HISTORY_DONE && !ledger->failing)
        sh2c_shell_error(sh, "cannot save the history in %s: %s", path,
                         outcome == SH2C_HISTORY_FAILED ? strerror(errno) : "unknown format");
    ledger->failing = outcome != SH2C_HISTORY_DONE;
}

static bool repeats_last(const sh2c_history *history, const char *command)
{
    return history->count > 0 && sh2c_same(history->entries[history->count - 1].text, command);
}

static bool control_has(const char *control, const char *word)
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
static bool matches_histignore(sh2c *sh, const sh2c_history *history, const char *command)
{
    unsigned flags = sh->options[SH2C_OPT_EXTGLOB] ? SH2C_PATTERN_EXTENDED : 0;
    for (const char *at = sh2c_setting(sh, "HISTIGNORE"); at && *at; at += *at == ':') {
        const char *start = at;
        while (*at && *at != ':')
            at += at[0] == '\\' && at[1] ? 2 : 1;
        size_t size = (size_t)(at - start);
        bool matches =
            size == 1 && *start == '&'
                ? repeats_last(history, command)
                : sh2c_pattern_match(sh2c_pattern_cached(&sh->expand.patterns, start, size, flags),
                                     command, strlen(command));
        if (matches)
            return true;
    }
    return false;
}

static bool is_unwanted(sh2c *sh, const sh2c_history *history, const char *command,
                        const char *control)
{
    bool both = control_has(control, "ignoreboth");
    if (*command == ' ' &&
        (both || control_has(control, "ignorespace") || sh->options[SH2C_OPT_HISTSPACE]))
        return true;
    if ((both || control_has(control, "ignoredups")) && repeats_last(history, command))
        return true;
    return matches_histignore(sh, history, command);
}

static void erase_duplicates(sh2c_history *history, const char *command)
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
    size_t most = size_limit(sh);
    ledger->has_current =
        most > 0 && text[strspn(text, " \t\n")] && !is_unwanted(sh, history, text, control);
    if (ledger->has_current) {
        if (control_has(control, "erasedups"))
            erase_duplicates(history, text);
        sh2c_history_add(history, command, time(NULL));
        ledger->unsaved++;
        save_entry(sh, ledger, &history->entries[history->count - 1]);
    }
    sh2c_history_limit(history, most);
}

void sh2c_ledger_retract(sh2c_ledger *ledger)
{
    size_t past = sh2c_ledger_past(ledger);
    size_t count = ledger->history.count - past;
    sh2c_history_remove(&ledger->history, past, count);
    ledger->unsaved -= ledger->unsaved > 0 ? count : 0;
    ledger->has_current = false;
}
