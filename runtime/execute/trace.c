#include "runtime/execute/trace.h"

#include "runtime/expand/prompt.h"
#include "runtime/expand/quote.h"
#include "runtime/io/channel.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

static bool trace_is_muted(const sh2c *sh)
{
    return sh->execute.in_prompt || (!sh->options[SH2C_OPT_TRACEALL] && sh->execute.in_hook);
}

static sh2c_command_trace *current_command_trace(const sh2c *sh)
{
    sh2c_command_trace *trace = sh->execute.trace;
    return trace && trace->depth == sh->process.depth ? trace : NULL;
}

/* The descriptor that BASH_XTRACEFD names, or -1 if traces cannot go there. */
static int chosen_trace_descriptor(sh2c *sh, const char *text)
{
    int fd = text && *text ? sh2c_parse_count(text) : STDERR_FILENO;
    return fd == STDERR_FILENO || sh2c_fd_is_open_for(sh, fd, true) ? fd : -1;
}

void sh2c_trace_check_descriptor(sh2c *sh, sh2c_variable *var)
{
    const char *text = sh2c_var_text(sh, var);
    if (!sh->variables.undoing && chosen_trace_descriptor(sh, text) < 0)
        sh2c_shell_error(sh, "%s: %s: not a descriptor that is open for writing", var->name, text);
}

static int trace_descriptor(sh2c *sh)
{
    if (!sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL))
        return STDERR_FILENO;
    int fd = chosen_trace_descriptor(sh, sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_BASH_XTRACEFD)));
    return fd >= 0 ? fd : STDERR_FILENO;
}

static void send_trace_line(sh2c *sh, const sh2c_buffer *line)
{
    const sh2c_command_trace *trace = current_command_trace(sh);
    int fd = trace_descriptor(sh);
    size_t mark = sh2c_fd_mark(sh);
    for (size_t i = trace ? trace->descriptors : mark; i < mark; i++) {
        const sh2c_saved_fd *saved = &sh->io.saved[i];
        if (saved->fd == fd && saved->channel) {
            sh2c_fd_push(sh, fd, sh2c_channel_keep(saved->channel));
            break;
        }
    }
    sh2c_write_message(sh, fd, line->bytes, line->size);
    sh2c_fd_restore(sh, mark);
}

static sh2c_flow expand_trace_prompt(sh2c *sh, sh2c_span *prompt)
{
    const char *text = sh2c_lookup(sh, sh2c_prompt_variable(sh, "PS4"));
    *prompt = sh2c_span_of(text ? sh2c_arena_text(&sh->scratch, text, strlen(text)) : "");
    if (!strpbrk(prompt->bytes, "$`\\"))
        return SH2C_GO;
    sh2c_execute_state before = sh->execute;
    int status = sh->core.status;
    sh->execute.in_prompt = true;
    sh2c_flow flow = sh2c_expand_prompt_leniently(sh, prompt);
    sh->execute.in_prompt = false;
    sh->execute.substitutions = before.substitutions;
    sh->execute.substitution_status = before.substitution_status;
    if (flow == SH2C_GO)
        sh->core.status = status;
    return flow;
}

static sh2c_flow write_trace_line(sh2c *sh, const char *command)
{
    if (trace_is_muted(sh))
        return SH2C_GO;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span prompt;
    sh2c_flow flow = expand_trace_prompt(sh, &prompt);
    if (flow == SH2C_GO) {
        sh2c_buffer line = {.arena = &sh->scratch};
        if (prompt.size > 0 && sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL)) {
            size_t first = sh2c_char_offset(prompt.bytes, prompt.size, 1);
            for (unsigned i = 0; i < sh->execute.trace_depth; i++)
                sh2c_buffer_add(&line, prompt.bytes, first);
        }
        sh2c_buffer_add(&line, prompt.bytes, prompt.size);
        sh2c_buffer_format(&line, "%s\n", command);
        send_trace_line(sh, &line);
    }
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static sh2c_flow write_trace_buffer(sh2c *sh, sh2c_buffer *command)
{
    sh2c_flow flow = write_trace_line(sh, sh2c_buffer_text(command));
    sh2c_buffer_free(command);
    return flow;
}

sh2c_flow sh2c_trace(sh2c *sh, const char *format, ...)
{
    sh2c_buffer command = {0};
    va_list args;
    va_start(args, format);
    sh2c_buffer_vformat(&command, format, args);
    va_end(args);
    return write_trace_buffer(sh, &command);
}

sh2c_flow sh2c_trace_head(sh2c *sh, const sh2c_site *site)
{
    if (!site->text || !sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL))
        return SH2C_GO;
    size_t size = strlen(site->text);
    while (size > 0 && site->text[size - 1] == ' ')
        size--;
    return sh2c_trace(sh, "%.*s", (int)size, site->text);
}

void sh2c_trace_quote(const sh2c *sh, sh2c_buffer *out, const char *text)
{
    if (!sh2c_has(sh, SH2C_F_TRACE_QUOTES))
        sh2c_buffer_add_text(out, text);
    else if (sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL))
        sh2c_quote_text(out, text, SH2C_QUOTE_TRACE);
    else
        sh2c_quote_text(out, text, SH2C_QUOTE_YASH);
}

sh2c_flow sh2c_trace_words(sh2c *sh, char *const *words, size_t count)
{
    sh2c_buffer command = {0};
    sh2c_command_trace *trace = current_command_trace(sh);
    if (trace) {
        command = trace->held;
        trace->held = (sh2c_buffer){0};
    }
    for (size_t i = 0; i < count; i++) {
        if (i > 0 || command.size > 0)
            sh2c_buffer_add_char(&command, ' ');
        sh2c_trace_quote(sh, &command, words[i]);
    }
    if (command.size == 0 && count == 0)
        return SH2C_GO;
    return write_trace_buffer(sh, &command);
}

sh2c_flow sh2c_trace_assignment(sh2c *sh, const char *text)
{
    sh2c_command_trace *trace = current_command_trace(sh);
    if (!trace || sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL))
        return write_trace_line(sh, text);
    if (trace->held.size > 0)
        sh2c_buffer_add_char(&trace->held, ' ');
    sh2c_buffer_add_text(&trace->held, text);
    return SH2C_GO;
}
