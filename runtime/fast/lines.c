/* `read`, for specialised code. */
#include "runtime/builtins/text/read.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/simple.h"
#include "runtime/expand/split.h"
#include "runtime/fast/constants.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

bool sh2c_fast_may_read(sh2c *sh)
{
    return !sh2c_var_has_value(sh2c_known(sh, SH2C_VAR_TMOUT)) &&
           !(sh2c_known(sh, SH2C_VAR_IFS)->attributes &
             ~(SH2C_WATCHED | SH2C_DECLARED | SH2C_EXPORTED));
}

static const sh2c_ifs *separators_in_force(sh2c *sh, sh2c_constant *separators)
{
    return separators ? sh2c_constant_ifs(sh, separators) : sh2c_ifs_current(sh);
}

sh2c_flow sh2c_fast_read(sh2c *sh, const sh2c_site *site, sh2c_constant *separators, bool raw,
                         sh2c_name *const *names)
{
    sh2c_variable *variables[SH2C_READ_LIMIT];
    size_t count = 0;
    for (; names[count]; count++)
        variables[count] = (sh2c_variable *)names[count]->var;
    const sh2c_line_request request = {STDIN_FILENO, '\n', SH2C_WHOLE_LINE, .raw = raw};
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_invocation outer = sh->execute.builtin;
    sh->execute.builtin = (sh2c_invocation){.name = "read"};
    sh->core.site = site;
    int status = sh2c_read_variables(
        sh, &request, separators ? sh2c_constant_ifs(sh, separators) : NULL, variables, count);
    sh2c_flow flow = sh2c_end_invocation(sh, &outer, status);
    sh2c_arena_release(&sh->scratch, mark);
    return flow == SH2C_GO ? sh2c_command_done(sh, site) : SH2C_STOP;
}

bool sh2c_fast_split(sh2c *sh, sh2c_constant *separators, const sh2c_span *line,
                     sh2c_name *const *names)
{
    for (sh2c_name *const *name = names; *name; name++)
        if ((*name)->var->scalar_epoch != sh->core.epoch)
            return false;
    sh2c_buffer *copy = &sh->fast.work; /* the line may be in one of the variables */
    copy->size = 0;
    sh2c_buffer_add(copy, line->bytes, line->size);
    sh2c_splitter splitter = sh2c_split_begin(
        separators_in_force(sh, separators), (sh2c_span){sh2c_buffer_text(copy), line->size}, NULL);
    for (; *names; names++) {
        sh2c_span field;
        if (!names[1])
            field = sh2c_split_rest(&splitter);
        else if (!sh2c_split_next(&splitter, &field))
            field = (sh2c_span){"", 0};
        sh2c_value_set_bytes(&(*names)->var->value, field.bytes, field.size);
    }
    return true;
}
