#include "src/repl/repl.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/editor/keyboard.h"
#include "runtime/editor/screen.h"
#include "runtime/io/fd.h"
#include "runtime/io/input.h"
#include "runtime/process/process.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "src/interp/interp.h"
#include "src/repl/editor.h"
#include "src/repl/prompt.h"
#include "src/repl/resume.h"
#include "src/repl/serenity.h"
#include "src/repl/session.h"

#include <stdlib.h>
#include <unistd.h>

enum {
    USUAL_ENDS_IGNORED = 10,
    MOST_ENDS_IGNORED = 100 /* a terminal that has gone away gives nothing else */
};

static bool keeps_history(const sh2c *sh)
{
    return sh->options[SH2C_OPT_HISTORY] || !sh2c_has(sh, SH2C_F_BASH_HISTORY);
}

/* Reading. */

/* Null when lines are to be read plainly. */
static sh2c_editor *present_editor(sh2c *sh, sh2c_session *session)
{
    if (!(sh->options[SH2C_OPT_EMACS] || sh->options[SH2C_OPT_VI]) ||
        !sh2c_fd_is_terminal(sh, STDIN_FILENO) || !sh2c_fd_is_terminal(sh, STDERR_FILENO))
        return NULL;
    if (!session->editor_tried)
        session->editor = sh2c_editor_new(sh, &session->ledger->history);
    session->editor_tried = true;
    return session->editor;
}

/* When the shell gives up waiting for a line, by sh2c_input_clock; 0 for never. */
static sh2c_int idle_deadline(sh2c *sh)
{
    const char *text = sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? sh2c_setting(sh, "TMOUT") : NULL;
    int seconds = text ? sh2c_parse_count(text) : 0;
    return seconds > 0 ? sh2c_input_clock() + (sh2c_int)seconds * SH2C_CLOCK_SECOND : 0;
}

static sh2c_typed read_plainly(sh2c *sh, const char *prompt, sh2c_int deadline, sh2c_buffer *typed)
{
    sh2c_screen_show(sh, prompt);
    while (deadline && !sh2c_input_ready(sh, STDIN_FILENO)) {
        sh2c_keyboard keyboard = {.fd = sh2c_fd_real(sh, STDIN_FILENO), .deadline = deadline};
        sh2c_keyboard_measure(&keyboard);
        sh2c_key_event event = keyboard.fd < 0 ? SH2C_KEY_END : sh2c_keyboard_await(sh, &keyboard);
        if (event == SH2C_KEY_TIMEOUT || (event == SH2C_KEY_SIGNAL && sh2c_poll_signals(sh)))
            return SH2C_TYPED_CANCEL;
        if (event == SH2C_KEY_END)
            break;
    }
    return sh2c_read_input_line(sh, typed);
}

static sh2c_typed read_typed_text(sh2c *sh, sh2c_session *session, bool continuing)
{
    sh->expand.history_number =
        (unsigned)sh2c_history_number(&session->ledger->history, session->ledger->history.count);
    if (!continuing && sh2c_prompt_prepare(sh))
        return SH2C_TYPED_CANCEL;
    sh2c_editor *editor = present_editor(sh, session);
    const char *prompt = NULL;
    if (sh2c_prompt_text(sh, continuing, editor != NULL, &prompt))
        return SH2C_TYPED_CANCEL;
    sh2c_int deadline = idle_deadline(sh);
    sh2c_typed typed;
    if (editor) {
        sh2c_input_sync(sh);
        typed = sh2c_editor_read(editor, prompt, sh2c_buffer_text(&session->offer), deadline,
                                 &session->typed);
    } else {
        typed = read_plainly(sh, prompt, deadline, &session->typed);
    }
    if (typed == SH2C_TYPED_CANCEL && deadline && sh2c_input_clock() >= deadline) {
        sh2c_screen_show(sh, "\n");
        sh2c_shell_error(sh, "leaving, since no command was entered within TMOUT seconds");
        sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
    }
    session->offer.size = 0;
    return typed;
}

static void offer_again(sh2c_session *session, const sh2c_buffer *text)
{
    if (session->editor)
        sh2c_buffer_add(&session->offer, text->bytes,
                        text->size - (text->size > 0 && text->bytes[text->size - 1] == '\n'));
}

/* False if the line is not to be run, at least for now. */
static bool expand_history(sh2c *sh, sh2c_session *session)
{
    if (!sh->options[SH2C_OPT_HISTEXPAND] || !keeps_history(sh))
        return true;
    sh2c_recall_request request = sh2c_ledger_recall_request(sh, session->ledger);
    if (!sh2c_recall_expand(&session->ledger->recall, &request,
                            sh2c_buffer_text(&session->typed))) {
        sh2c_shell_error(sh, "%s", request.error);
        if (sh->options[SH2C_OPT_HISTREEDIT])
            offer_again(session, &session->typed);
        return false;
    }
    if (!request.changed)
        return true;
    if (sh->options[SH2C_OPT_HISTVERIFY] && session->editor && !request.print_only) {
        offer_again(session, &request.out);
        return false;
    }
    sh2c_screen_show(sh, sh2c_buffer_text(&request.out));
    session->typed.size = 0;
    sh2c_buffer_add(&session->typed, request.out.bytes, request.out.size);
    if (request.print_only)
        sh2c_ledger_record(sh, session->ledger, (sh2c_span){request.out.bytes, request.out.size});
    return !request.print_only;
}

/* A line that expansion holds back is asked for again, and does not spoil those before it. */
static sh2c_typed take_typed_text(sh2c *sh, sh2c_session *session, bool continuing)
{
    sh2c_typed typed;
    do {
        session->typed.size = session->delivered = 0;
        typed = read_typed_text(sh, session, continuing);
    } while (typed == SH2C_TYPED_LINE && !expand_history(sh, session));
    if (typed == SH2C_TYPED_LINE)
        session->ends_ignored = 0;
    else
        session->typed.size = 0;
    return typed;
}

static sh2c_typed read_line(sh2c *sh, bool continuing, sh2c_span *line)
{
    sh2c_session *session = sh2c_session_of(sh);
    if (!continuing) {
        session->command.size = 0;
        session->ledger->has_current = false;
        sh2c_recall_new_command(&session->ledger->recall);
    }
    if (session->delivered == session->typed.size) {
        sh2c_typed typed = take_typed_text(sh, session, continuing);
        if (typed != SH2C_TYPED_LINE)
            return typed;
    }
    const char *start = sh2c_buffer_text(&session->typed) + session->delivered;
    size_t size = strcspn(start, "\n");
    *line = (sh2c_span){start, size + (start[size] == '\n')};
    session->delivered += line->size;
    sh2c_buffer_add(&session->command, line->bytes, line->size);
    unsigned job = continuing ? 0 : sh2c_job_to_resume(sh, *line);
    if (job) {
        session->resumption.size = 0;
        sh2c_buffer_format(&session->resumption, "builtin fg %%%u\n", job);
        *line = sh2c_span_of(sh2c_buffer_text(&session->resumption));
    }
    return SH2C_TYPED_LINE;
}

static sh2c_flow accept_command(sh2c *sh)
{
    sh2c_session *session = sh2c_session_of(sh);
    const char *text = sh2c_buffer_text(&session->command);
    if (!text[strspn(text, " \t\n")])
        return SH2C_GO;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    if (keeps_history(sh))
        sh2c_ledger_record_command(sh, session->ledger, (sh2c_span){text, session->command.size});
    session->command.size = 0;
    sh2c_flow flow = sh2c_prompt_after_reading(sh);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

/* Leaving. */

static unsigned ends_to_ignore(sh2c *sh)
{
    const char *text = sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? sh2c_setting(sh, "IGNOREEOF") : NULL;
    if (!text)
        return sh->options[SH2C_OPT_IGNOREEOF] ? MOST_ENDS_IGNORED : 0;
    int count = sh2c_parse_count(text);
    return count < 0 ? USUAL_ENDS_IGNORED : (unsigned)count;
}

static bool refuses_end(sh2c *sh)
{
    if (!sh2c_fd_is_terminal(sh, STDIN_FILENO))
        return false;
    sh2c_screen_show(sh, "\n");
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool ignored = sh2c_session_of(sh)->ends_ignored++ < ends_to_ignore(sh);
    sh2c_arena_release(&sh->scratch, mark);
    if (ignored)
        sh2c_shell_error(sh, "use `exit' to leave the shell");
    return ignored || sh2c_jobs_object_to_exit(sh);
}

/* Commands that come down a pipe are saved only if HISTFILE asks for it. */
void sh2c_repl_open(sh2c *sh)
{
    sh2c_session *session = sh2c_alloc_zeroed(sizeof *session);
    session->console = (sh2c_console){read_line, accept_command, refuses_end, sh2c_session_emit};
    sh->builtins.console = &session->console;
    session->ledger = sh2c_ledger_of(sh);
    sh2c_prompt_defaults(sh);
    if (sh2c_has(sh, SH2C_F_BASH_CONSOLE))
        sh2c_setting_default(sh, "MAILCHECK", "60");
    const char *file = sh2c_default_history_file(sh);
    if (file && sh2c_fd_is_terminal(sh, STDIN_FILENO))
        sh2c_setting_default(sh, "HISTFILE", file);
}

void sh2c_repl_run(sh2c *sh)
{
    sh2c_ledger_open(sh, sh2c_session_of(sh)->ledger);
    if (sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE))
        sh2c_repl_serenity_open(sh);
    sh2c_interp_stdin(sh);
}

void sh2c_repl_close(sh2c *sh)
{
    sh2c_session *session = sh2c_session_of(sh);
    if (!session)
        return;
    sh->builtins.console = NULL;
    sh2c_editor_free(session->editor);
    sh2c_buffer_free(&session->typed);
    sh2c_buffer_free(&session->command);
    sh2c_buffer_free(&session->offer);
    sh2c_buffer_free(&session->resumption);
    sh2c_mail_free(&session->mail);
    free(session);
}
