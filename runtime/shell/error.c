#include "runtime/shell/error.h"

#include "runtime/execute/function.h"
#include "runtime/execute/program.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/variables/compat.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

/* A compiled program's lines are those of its script, in its functions too. */
static const char *name_in_messages(const sh2c *sh)
{
    const sh2c_execute_state *state = &sh->execute;
    if (state->frame && state->frame->source && state->frame->source != state->main_frame.source)
        return state->frame->source;
    if (state->script_name)
        return state->script_name;
    return state->arg0 ? state->arg0 : "sh2c";
}

void sh2c_message_origin(const sh2c *sh, char origin[SH2C_ORIGIN_ROOM])
{
    bool typed = sh->execute.interactive && sh->execute.source_depth == 0;
    const char *name = name_in_messages(sh);
    if (typed || sh->core.site->line == 0)
        (void)snprintf(origin, SH2C_ORIGIN_ROOM, "%.*s: ", SH2C_ORIGIN_NAME_LIMIT, name);
    else
        (void)snprintf(origin, SH2C_ORIGIN_ROOM, "%.*s:%s%u: ", SH2C_ORIGIN_NAME_LIMIT, name,
                       sh->options[SH2C_OPT_GNU_ERRFMT] ? "" : " line ", sh->core.site->line);
}

/* The line is on the heap, since the caller may be growing something on the scratch stack. */
SH2C_PRINTF(4, 0)
static void write_error_line(sh2c *sh, const char *builtin, const char *reason, const char *format,
                             va_list args)
{
    int saved = errno;
    sh2c_buffer line = {0};
    char origin[SH2C_ORIGIN_ROOM];
    sh2c_message_origin(sh, origin);
    sh2c_buffer_add_text(&line, origin);
    if (builtin)
        sh2c_buffer_format(&line, "%s: ", builtin);
    sh2c_buffer_vformat(&line, format, args);
    if (reason)
        sh2c_buffer_format(&line, ": %s", reason);
    sh2c_buffer_add_char(&line, '\n');
    sh2c_flush_lines(sh);
    sh2c_write_message(sh, STDERR_FILENO, line.bytes, line.size);
    sh2c_buffer_free(&line);
    errno = saved;
}

void sh2c_verror(sh2c *sh, const char *format, va_list args)
{
    write_error_line(sh, sh->execute.builtin.name, NULL, format, args);
}

void sh2c_error(sh2c *sh, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_verror(sh, format, args);
    va_end(args);
}

void sh2c_system_error(sh2c *sh, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    write_error_line(sh, sh->execute.builtin.name, strerror(errno), format, args);
    va_end(args);
}

void sh2c_shell_error(sh2c *sh, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    write_error_line(sh, NULL, NULL, format, args);
    va_end(args);
}

int sh2c_redirection_status(const sh2c *sh)
{
    return sh2c_has(sh, SH2C_F_ERROR_STATUS_IS_2) ? 2 : 1;
}

static bool errors_spare_shell(const sh2c *sh)
{
    return sh->execute.interactive && sh->process.depth == 0;
}

sh2c_flow sh2c_raise_fatal(sh2c *sh, int status)
{
    sh->execute.exit_is_error = true;
    return sh2c_stop(sh, errors_spare_shell(sh) ? SH2C_UNWIND_ABANDON : SH2C_UNWIND_EXIT, status);
}

static sh2c_flow raise_syntax_error(sh2c *sh)
{
    const sh2c_frame *frame = sh->execute.frame;
    if (!frame || frame->kind != SH2C_FRAME_SOURCE)
        return sh2c_raise_fatal(sh, 2);
    sh->execute.syntax_error = true; /* `.` decides what follows */
    return sh2c_stop(sh, SH2C_UNWIND_RETURN, 2);
}

sh2c_flow sh2c_raise(sh2c *sh, sh2c_fault fault)
{
    if (fault == SH2C_FAULT_SYNTAX)
        return raise_syntax_error(sh);
    int status = sh2c_redirection_status(sh);
    if (fault == SH2C_FAULT_RUNAWAY)
        return sh2c_end_subshells(sh, 1, status);
    if (fault == SH2C_FAULT_NO_PROCESS)
        return sh2c_end_subshells(sh, 0, SH2C_CANNOT_RUN_STATUS);
    if (fault == SH2C_FAULT_ARITHMETIC && sh2c_has(sh, SH2C_F_ARITH_ERROR_ABANDONS))
        return sh2c_stop(sh, SH2C_UNWIND_ABANDON, status);
    if (sh->options[SH2C_OPT_ERREXIT] && fault != SH2C_FAULT_UNSET)
        return sh2c_raise_fatal(sh, status);
    if ((fault != SH2C_FAULT_UNSET && !sh2c_has(sh, SH2C_F_EXPANSION_ERROR_EXITS)) ||
        (fault == SH2C_FAULT_EXPANSION && sh2c_compat(sh, 43)))
        return sh2c_stop(sh, SH2C_UNWIND_ABANDON, status);
    if (sh2c_has(sh, SH2C_F_STRING_UNSET_IS_127) && sh->execute.from_string &&
        sh->process.depth == 0 && !sh->options[SH2C_OPT_ERREXIT] && !sh->execute.interactive)
        status = 127;
    return sh2c_raise_fatal(sh, status);
}

sh2c_flow sh2c_fail(sh2c *sh, sh2c_fault fault, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_verror(sh, format, args);
    va_end(args);
    return sh2c_raise(sh, fault);
}

int sh2c_builtin_failed(sh2c *sh, int status)
{
    if (sh->execute.builtin.special && sh2c_has(sh, SH2C_F_SPECIAL_ERROR_EXITS) &&
        !errors_spare_shell(sh) && sh->unwind == SH2C_UNWIND_NONE)
        sh2c_raise_fatal(sh, status);
    return status;
}

void sh2c_refuse_extra_operands(sh2c *sh)
{
    sh2c_error(sh, "too many arguments");
    sh2c_stop(sh, sh->execute.from_string ? SH2C_UNWIND_EXIT : SH2C_UNWIND_ABANDON, 1);
}
