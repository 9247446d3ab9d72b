/* `fc`: listing commands from the history, and running them again with or without an editor. */
#include "runtime/builtins/console/settings.h"
#include "runtime/builtins/getopt.h"
#include "runtime/execute/eval.h"
#include "runtime/expand/quote.h"
#include "runtime/history/ledger.h"
#include "runtime/io/kernel.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    FC_LISTED_BY_DEFAULT = 16
};

typedef struct fc_run {
    sh2c *sh;
    sh2c_ledger *ledger;
    size_t count; /* of the entries before this command; never 0 */
    bool quiet;
} fc_run;

/* Entries from `first` to `last`, which may be the earlier. */
typedef struct fc_range {
    size_t first, last;
} fc_range;

/* A number beyond either end of the history means that end. */
static size_t fc_nearest_entry(const fc_run *run, sh2c_int number)
{
    const sh2c_history *history = &run->ledger->history;
    size_t index = 0;
    if (sh2c_history_locate(history, run->count, number, &index))
        return index;
    return number == 0 || number > (sh2c_int)history->dropped ? run->count - 1 : 0;
}

static bool fc_find_entry(const fc_run *run, const char *operand, size_t *index)
{
    sh2c_int number = 0;
    if (sh2c_parse_int(operand, &number)) {
        *index = fc_nearest_entry(run, number);
        return true;
    }
    if (sh2c_history_search(&run->ledger->history, run->count, operand, false, index))
        return true;
    sh2c_error(run->sh, "%s: no command found", operand);
    return false;
}

static bool fc_find_range(const fc_run *run, const sh2c_getopt *options, fc_range *range)
{
    bool lists = sh2c_getopt_saw(options, 'l');
    range->first = fc_nearest_entry(run, lists ? -FC_LISTED_BY_DEFAULT : -1);
    if (options->count > 0 && !fc_find_entry(run, options->operands[0], &range->first))
        return false;
    range->last = lists ? run->count - 1 : range->first;
    if (options->count > 1 && !fc_find_entry(run, options->operands[1], &range->last))
        return false;
    if (sh2c_getopt_saw(options, 'r'))
        *range = (fc_range){range->last, range->first};
    return true;
}

typedef enum fc_layout {
    FC_BARE,
    FC_INDENTED,
    FC_NUMBERED
} fc_layout;

static void fc_add_range(sh2c_buffer *out, const fc_run *run, fc_range range, fc_layout layout)
{
    const sh2c_history *history = &run->ledger->history;
    const char *indent = sh2c_has(run->sh, SH2C_F_BASH_HISTORY) ? "\t " : "\t";
    for (size_t i = range.first;; i = i < range.last ? i + 1 : i - 1) {
        if (layout == FC_NUMBERED)
            sh2c_buffer_format(out, "%zu", sh2c_history_number(history, i));
        sh2c_buffer_format(out, "%s%s\n", layout == FC_BARE ? "" : indent,
                           history->entries[i].text);
        if (i == range.last)
            break;
    }
}

static int fc_evaluate(sh2c *sh, const char *text)
{
    sh2c_eval_text(sh, text);
    sh->execute.syntax_error = false;
    return sh->core.status;
}

/* The commands take the place of `fc` in the history. */
static int fc_run_again(const fc_run *run, const char *text)
{
    sh2c *sh = run->sh;
    size_t size = strlen(text);
    if (!run->quiet)
        sh2c_write_message(sh, STDERR_FILENO, text, size);
    sh2c_ledger_retract(run->ledger);
    sh2c_ledger_record(sh, run->ledger, (sh2c_span){text, size});
    return fc_evaluate(sh, text);
}

static const char *fc_with_replacement(sh2c *sh, const char *text, const char *pair)
{
    size_t size = strcspn(pair, "=");
    const char *old_text = sh2c_arena_text(&sh->scratch, pair, size);
    sh2c_buffer out = {.arena = &sh->scratch};
    for (const char *match; size > 0 && (match = strstr(text, old_text));) {
        sh2c_buffer_format(&out, "%.*s%s", (int)(match - text), text, pair + size + 1);
        text = match + size;
        if (!sh2c_has(sh, SH2C_F_BASH_HISTORY))
            break;
    }
    sh2c_buffer_add_text(&out, text);
    return sh2c_buffer_text(&out);
}

/* fc -s [old=new ...] [command] */
static int fc_substitute_and_run(const fc_run *run, char *const *operands)
{
    sh2c *sh = run->sh;
    char *const *command = operands;
    while (*command && strchr(*command, '='))
        command++;
    size_t index = run->count - 1;
    if (*command && !fc_find_entry(run, *command, &index))
        return 1;
    const char *text = run->ledger->history.entries[index].text;
    for (; operands < command; operands++)
        text = fc_with_replacement(sh, text, *operands);
    return fc_run_again(run, sh2c_arena_format(&sh->scratch, "%s\n", text));
}

static const char *fc_first_setting(sh2c *sh, const char *name, const char *otherwise)
{
    const char *value = sh2c_setting(sh, name);
    return value && *value ? value : otherwise;
}

/* Null after an error. */
static char *fc_write_temporary(sh2c *sh, const sh2c_buffer *text)
{
    char *path = sh2c_arena_format(&sh->scratch, "%s/sh2c-fc.XXXXXX",
                                   fc_first_setting(sh, "TMPDIR", "/tmp"));
    int fd = mkostemp(path, O_CLOEXEC);
    bool wrote = fd >= 0 && sh2c_real_write(fd, text->bytes, text->size);
    if (fd >= 0 && close(fd) == 0 && wrote)
        return path;
    sh2c_system_error(sh, "cannot write %s", path);
    if (fd >= 0)
        (void)unlink(path);
    return NULL;
}

/* Null if the editor failed, or what it left cannot be read. */
static const char *fc_edit_file(sh2c *sh, const char *editor, const char *path)
{
    sh2c_buffer command = {.arena = &sh->scratch};
    sh2c_buffer_format(&command, "%s ", editor);
    sh2c_quote_text(&command, path, SH2C_QUOTE_SINGLE);
    if (fc_evaluate(sh, sh2c_buffer_text(&command)) != 0 || sh2c_current_flow(sh))
        return NULL;
    char *text = NULL;
    size_t size = 0;
    const char *failure = sh2c_load_script_file(sh, path, &text, &size);
    const char *copy = failure ? NULL : sh2c_arena_text(&sh->scratch, text, size);
    if (failure)
        sh2c_error(sh, "%s: %s", path, failure);
    free(text);
    return copy;
}

static int fc_edit_and_run(const fc_run *run, fc_range range, const char *editor)
{
    sh2c *sh = run->sh;
    sh2c_buffer commands = {.arena = &sh->scratch};
    fc_add_range(&commands, run, range, FC_BARE);
    const char *path = fc_write_temporary(sh, &commands);
    if (!path)
        return 1;
    if (!editor)
        editor = fc_first_setting(sh, "FCEDIT", fc_first_setting(sh, "EDITOR", "vi"));
    const char *text = fc_edit_file(sh, editor, path);
    (void)unlink(path); /* the editor may have removed it */
    return text ? fc_run_again(run, text) : 1;
}

int sh2c_builtin_fc(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {
        "e:lnrs|q", "e:editor l:list n:no-numbers q:quiet r:reverse s:silent", SH2C_SYNTAX_NUMBERS};
    const char *editor = NULL;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        if (options.letter == 'e')
            editor = options.argument;
    if (options.stopped)
        return options.status;

    sh2c_ledger *ledger = sh2c_ledger_of(sh);
    const fc_run run = {sh, ledger, sh2c_ledger_past(ledger), sh2c_getopt_saw(&options, 'q')};
    bool lists = sh2c_getopt_saw(&options, 'l');
    if (run.count == 0) {
        if (!lists)
            sh2c_error(sh, "the history is empty");
        return !lists;
    }
    if (sh2c_getopt_saw(&options, 's') || (editor && sh2c_same(editor, "-")))
        return fc_substitute_and_run(&run, options.operands);
    if (options.count > 2)
        return sh2c_usage_error(sh, argv[0], "too many arguments");
    fc_range range;
    if (!fc_find_range(&run, &options, &range))
        return 1;
    if (!lists)
        return fc_edit_and_run(&run, range, editor);
    fc_add_range(sh2c_out(sh), &run, range,
                 sh2c_getopt_saw(&options, 'n') ? FC_INDENTED : FC_NUMBERED);
    return 0;
}
