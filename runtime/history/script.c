#include "runtime/history/script.h"

#include "runtime/execute/eval.h"
#include "runtime/history/ledger.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

#include <unistd.h>

/* Comments in front of a command are entries of their own. Returns what follows them. */
static const char *history_pass_comments(sh2c *sh, sh2c_ledger *ledger, const char *text)
{
    while (*text && strchr("#\n", text[strspn(text, " \t")])) {
        size_t size = strcspn(text, "\n");
        sh2c_ledger_record(sh, ledger, (sh2c_span){text, size});
        text += size + (text[size] == '\n');
    }
    return text;
}

static bool history_admit_command(sh2c *sh, sh2c_ledger *ledger, const char *text)
{
    sh->expand.history_number =
        (unsigned)sh2c_history_number(&ledger->history, ledger->history.count);
    sh2c_recall_request request = sh2c_ledger_recall_request(sh, ledger);
    sh2c_recall_new_command(&ledger->recall);
    if (sh->options[SH2C_OPT_HISTEXPAND] && !sh2c_recall_expand(&ledger->recall, &request, text)) {
        sh2c_shell_error(sh, "%s", request.error);
        return false;
    }
    sh2c_span command = sh2c_span_of(request.changed ? sh2c_buffer_text(&request.out) : text);
    if (command.size > 0)
        sh2c_ledger_record_command(sh, ledger, command);
    if (!request.changed)
        return true;
    sh2c_write_message(sh, STDERR_FILENO, command.bytes, command.size);
    if (!request.print_only)
        sh2c_eval_text(sh, command.bytes);
    return false;
}

bool sh2c_script_history_admit(sh2c *sh, sh2c_span lines)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_ledger *ledger = sh2c_ledger_of(sh);
    const char *text = sh2c_arena_text(&sh->scratch, lines.bytes, lines.size);
    bool admitted = history_admit_command(sh, ledger, history_pass_comments(sh, ledger, text));
    sh2c_arena_release(&sh->scratch, mark);
    return admitted;
}
