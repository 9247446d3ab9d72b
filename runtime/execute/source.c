/* Sourced files. */
#include "runtime/execute/eval.h"

#include "runtime/execute/function.h"
#include "runtime/io/fd.h"
#include "runtime/io/kernel.h"
#include "runtime/shell/error.h"
#include "runtime/variables/trail.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

static sh2c_flow run_in_source_frame(sh2c *sh, const sh2c_frame *frame, const sh2c_body *body)
{
    sh2c_execute_state *state = &sh->execute;
    unsigned tested = state->tested_outside;
    unsigned loops = sh->core.loop_depth;
    if (sh2c_has(sh, SH2C_F_SOURCE_HIDES_LOOPS))
        sh->core.loop_depth = 0;
    state->frame = frame;
    state->tested_outside = state->tested;
    state->source_depth++;
    if (sh2c_run_deeper(sh, body) && sh->unwind == SH2C_UNWIND_RETURN)
        sh->unwind = SH2C_UNWIND_NONE;
    state->source_depth--;
    state->tested_outside = tested;
    state->frame = frame->outer;
    sh->core.loop_depth = loops;
    SH2C_TRY(sh2c_current_flow(sh));
    return sh2c_run_return_trap(sh, frame->call_site);
}

sh2c_flow sh2c_source_body(sh2c *sh, const char *path, const sh2c_body *body, char *const *args)
{
    const sh2c_frame frame = {.outer = sh->execute.frame,
                              .call_site = sh->core.site,
                              .name = "source",
                              .source = sh2c_intern_source(sh, path),
                              .kind = SH2C_FRAME_SOURCE,
                              .outer_args = args ? sh->core.args : NULL,
                              .outer_arg_count = args ? sh->core.arg_count : 0,
                              .has_arguments = args != NULL};
    if (!args)
        return run_in_source_frame(sh, &frame, body);
    size_t count = 0;
    while (args[count])
        count++;
    sh2c_value *values = sh2c_alloc_zeroed((count + 1) * sizeof *values);
    for (size_t i = 0; i < count; i++)
        sh2c_value_set_text(&values[i], args[i]);
    sh2c_args_frame outer = sh2c_args_push(sh, values, count);
    bool scoped = sh2c_has(sh, SH2C_F_SOURCE_ARGUMENTS_SCOPE);
    sh2c_scope scope = scoped ? sh2c_scope_enter(sh) : (sh2c_scope){0};
    sh2c_flow flow = run_in_source_frame(sh, &frame, body);
    if (scoped)
        sh2c_scope_leave(sh, scope);
    if (sh2c_has(sh, SH2C_F_SOURCE_KEEPS_SET) && sh->execute.call_depth == 0)
        sh2c_args_pop_keeping_set(sh, outer);
    else
        sh2c_args_pop(sh, outer);
    for (size_t i = 0; i < count; i++)
        sh2c_value_release(&values[i]);
    free(values);
    return flow;
}

static sh2c_flow run_source_text(sh2c *sh, const void *text)
{
    return sh->execute.parser->run_text(sh, *(const sh2c_span *)text, SH2C_TEXT_SOURCE);
}

const char *sh2c_load_script_file(sh2c *sh, const char *path, char **text, size_t *size)
{
    if (!sh->execute.parser) {
        errno = ENOSYS;
        return SH2C_NO_PARSER;
    }
    int fd = sh2c_open(sh, path, O_RDONLY);
    if (fd < 0)
        return strerror(errno);
    const char *failure = sh->execute.parser->load_file(fd, text, size);
    sh2c_real_close(&fd);
    return failure;
}

sh2c_flow sh2c_source_file(sh2c *sh, const char *path, char *const *args, bool *unreadable)
{
    *unreadable = false;
    char *bytes = NULL;
    size_t size = 0;
    const char *failure = sh2c_load_script_file(sh, path, &bytes, &size);
    if (failure) {
        SH2C_TRY(sh2c_current_flow(sh));
        sh2c_shell_error(sh, "%s: %s", path, failure);
        *unreadable = true;
        return SH2C_GO;
    }
    sh2c_span text = {bytes, size};
    sh2c_flow flow = sh2c_source_body(sh, path, &(sh2c_body){run_source_text, &text, NULL}, args);
    free(bytes);
    return flow;
}
