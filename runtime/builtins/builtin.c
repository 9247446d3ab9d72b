#include "runtime/builtins/builtin.h"

#include "runtime/editor/keymap.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/history/ledger.h"
#include "runtime/io/fd.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

static const sh2c_builtin builtin_rows[] = {
#define BUILTIN(name, function, dialects, flags, usage, summary) \
    {name, function, dialects, flags, usage, summary},
#include "runtime/builtins/all.def"
#undef BUILTIN
};

const sh2c_builtin *sh2c_builtin_find(const sh2c_features *features, const char *name)
{
    for (size_t i = 0; i < SH2C_COUNT(builtin_rows); i++) {
        const sh2c_builtin *row = &builtin_rows[i];
        if (*row->name == *name && sh2c_dialect_in(features, row->dialects) &&
            sh2c_same(row->name, name))
            return row;
    }
    return NULL;
}

static bool builtin_lies_between(const sh2c_builtin *row, const sh2c_builtin *previous,
                                 const sh2c_builtin *next)
{
    return (!previous || strcmp(row->name, previous->name) > 0) &&
           (!next || strcmp(row->name, next->name) < 0);
}

const sh2c_builtin *sh2c_builtin_next(const sh2c *sh, const sh2c_builtin *previous)
{
    const sh2c_builtin *next = NULL;
    for (size_t i = 0; i < SH2C_COUNT(builtin_rows); i++) {
        const sh2c_builtin *row = &builtin_rows[i];
        if (sh2c_dialect_in(&sh->features, row->dialects) && sh2c_builtin_is_offered(sh, row) &&
            builtin_lies_between(row, previous, next))
            next = row;
    }
    const sh2c_serenity_hook *serenity = sh2c_in_serenity(sh);
    const sh2c_builtin *row = NULL;
    for (size_t i = 0; serenity && (row = serenity->builtin_at(i)); i++)
        if (builtin_lies_between(row, previous, next))
            next = row;
    return next;
}

int sh2c_usage_error(sh2c *sh, const char *name, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_verror(sh, format, args);
    va_end(args);

    const sh2c_builtin *builtin = sh2c_builtin_find(&sh->features, name);
    if (builtin && sh2c_has(sh, SH2C_F_USAGE_LINE)) {
        const char *line = sh2c_arena_format(&sh->scratch, "%s: usage: %s\n", name, builtin->usage);
        sh2c_write_message(sh, STDERR_FILENO, line, strlen(line));
    }
    return sh->unwind ? SH2C_USAGE_STATUS : sh2c_builtin_failed(sh, SH2C_USAGE_STATUS);
}

void sh2c_builtin_describe(sh2c *sh, const sh2c_builtin *builtin)
{
    sh2c_buffer_format(sh2c_out(sh), "%s: %s\n    %s\n", builtin->name, builtin->usage,
                       builtin->summary);
}

bool sh2c_number_operand(sh2c *sh, const char *text, const char *what, sh2c_int least,
                         sh2c_int most, sh2c_int *number)
{
    if (sh2c_parse_int(text, number) && *number >= least && *number <= most)
        return true;
    sh2c_error(sh, "%s: invalid %s", text, what);
    return false;
}

bool sh2c_descriptor_operand(sh2c *sh, const char *text, int *fd)
{
    sh2c_int number;
    if (!sh2c_number_operand(sh, text, "file descriptor specification", 0, INT_MAX, &number))
        return false;
    *fd = (int)number;
    if (sh2c_fd_is_open(sh, *fd))
        return true;
    errno = EBADF;
    sh2c_system_error(sh, "%d: invalid file descriptor", *fd);
    return false;
}

void sh2c_builtins_free(sh2c *sh)
{
    sh2c_builtins_state *state = &sh->builtins;
    sh2c_ledger_free(sh);
    sh2c_keymap_free(sh);
    sh2c_table_free(&state->formats, free);
    sh2c_table_free(&state->completions, free);
    for (size_t i = 0; i < state->folder_count; i++)
        free(state->folders[i]);
    free(state->folders);
    free(state->cwd);
    free(state->absent_folder);
    *state = (sh2c_builtins_state){0};
}
