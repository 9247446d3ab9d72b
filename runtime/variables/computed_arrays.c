/* Arrays that are views of the shell's state: its calls, folders, aliases and remembered paths. */
#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/alias.h"
#include "runtime/execute/callee.h"
#include "runtime/process/subshell.h"
#include "runtime/variables/special.h"

#include <unistd.h>

static void push_text(sh2c_array *out, const char *text)
{
    sh2c_value_set_text(sh2c_array_push(out), text ? text : "");
}

static void fill_function_names(sh2c *sh, sh2c_array *out)
{
    if (sh->execute.call_depth == 0)
        return;
    for (const sh2c_frame *frame = sh->execute.frame; frame; frame = frame->outer)
        push_text(out, frame->name);
}

static void fill_sources(sh2c *sh, sh2c_array *out)
{
    for (const sh2c_frame *frame = sh->execute.frame; frame; frame = frame->outer)
        push_text(out, frame->source             ? frame->source
                       : sh->execute.from_string ? "environment"
                                                 : "main");
}

static void fill_call_lines(sh2c *sh, sh2c_array *out)
{
    for (const sh2c_frame *frame = sh->execute.frame; frame; frame = frame->outer)
        sh2c_value_set_int(sh2c_array_push(out), frame->call_site ? frame->call_site->line : 0);
}

typedef void arguments_visitor(sh2c_array *out, const sh2c_value *args, size_t count);

/* The parameters of each call, innermost first; without extdebug, only those of the script. */
static void visit_arguments(sh2c *sh, sh2c_array *out, arguments_visitor *visit)
{
    const sh2c_value *args = sh->core.args;
    size_t count = sh->core.arg_count;
    for (const sh2c_frame *frame = sh->execute.frame; frame; frame = frame->outer) {
        if (frame->kind != SH2C_FRAME_FUNCTION)
            continue;
        if (sh->options[SH2C_OPT_EXTDEBUG])
            visit(out, args, count);
        args = frame->outer_args;
        count = frame->outer_arg_count;
    }
    visit(out, args, count);
}

static void push_argument_count(sh2c_array *out, const sh2c_value *args, size_t count)
{
    (void)args;
    sh2c_value_set_int(sh2c_array_push(out), (sh2c_int)count);
}

static void push_arguments_backwards(sh2c_array *out, const sh2c_value *args, size_t count)
{
    while (count > 0)
        sh2c_value_copy(sh2c_array_push(out), &args[--count]);
}

static void fill_argument_counts(sh2c *sh, sh2c_array *out)
{
    visit_arguments(sh, out, push_argument_count);
}

static void fill_arguments(sh2c *sh, sh2c_array *out)
{
    visit_arguments(sh, out, push_arguments_backwards);
}

static void fill_groups(sh2c *sh, sh2c_array *out)
{
    gid_t primary = getgid();
    sh2c_value_set_int(sh2c_array_push(out), primary);
    int count = getgroups(0, NULL);
    if (count <= 0)
        return;
    gid_t *groups = sh2c_arena_alloc(&sh->scratch, (size_t)count * sizeof *groups);
    count = getgroups(count, groups);
    for (int i = 0; i < count; i++)
        if (groups[i] != primary)
            sh2c_value_set_int(sh2c_array_push(out), groups[i]);
}

static void fill_folders(sh2c *sh, sh2c_array *out)
{
    for (size_t i = 0; i < sh2c_folder_count(sh); i++)
        push_text(out, sh2c_folder_at(sh, i));
}

static bool assign_folder(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    if (place->kind == SH2C_PLACE_INDEX && sh2c_own_process(sh) == SH2C_GO)
        sh2c_folder_replace(sh, (size_t)place->index, sh2c_value_text(value));
    return true;
}

static const char *key_of_place(sh2c *sh, const sh2c_place *place)
{
    return place->key.bytes ? sh2c_arena_text(&sh->scratch, place->key.bytes, place->key.size)
                            : "0";
}

static void fill_aliases(sh2c *sh, sh2c_array *out)
{
    for (const sh2c_alias **alias = sh2c_aliases_sorted(sh); *alias; alias++)
        sh2c_value_set_text(sh2c_assoc_put(out, sh2c_span_of((*alias)->name)), (*alias)->value);
}

static bool assign_alias(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    if (sh2c_own_process(sh) == SH2C_GO)
        sh2c_alias_set(sh, key_of_place(sh, place), sh2c_value_text(value), false);
    return true;
}

static void fill_hashed_paths(sh2c *sh, sh2c_array *out)
{
    sh2c_hash_sync(sh);
    for (sh2c_callee **callee = sh2c_callees_sorted(sh); *callee; callee++)
        if ((*callee)->path)
            sh2c_value_set_text(sh2c_assoc_put(out, sh2c_span_of((*callee)->name)),
                                (*callee)->path);
}

static bool assign_hashed_path(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    if (sh2c_own_process(sh) == SH2C_GO) {
        sh2c_hash_sync(sh);
        sh2c_hash_set(sh, sh2c_callee_named(sh, key_of_place(sh, place)), sh2c_value_text(value));
    }
    return true;
}

const sh2c_special sh2c_computed_arrays[] = {
    {"FUNCNAME", SH2C_IN_BASH, SH2C_INDEXED, SH2C_SPECIAL_OPTIONAL, .fill = fill_function_names},
    {"BASH_SOURCE", SH2C_IN_BASH, SH2C_INDEXED, SH2C_SPECIAL_PERMANENT, .fill = fill_sources},
    {"BASH_LINENO", SH2C_IN_BASH, SH2C_INDEXED, SH2C_SPECIAL_PERMANENT, .fill = fill_call_lines},
    {"BASH_ARGC", SH2C_IN_BASH, SH2C_INDEXED, SH2C_SPECIAL_PERMANENT, .fill = fill_argument_counts},
    {"BASH_ARGV", SH2C_IN_BASH, SH2C_INDEXED, SH2C_SPECIAL_PERMANENT, .fill = fill_arguments},
    {"GROUPS", SH2C_IN_BASH, SH2C_INDEXED, .fill = fill_groups},
    {"DIRSTACK", SH2C_IN_BASH, SH2C_INDEXED, .fill = fill_folders, .assign = assign_folder},
    {"BASH_ALIASES", SH2C_IN_BASH, SH2C_ASSOCIATIVE, .fill = fill_aliases, .assign = assign_alias},
    {"BASH_CMDS", SH2C_IN_BASH, SH2C_ASSOCIATIVE, .fill = fill_hashed_paths,
     .assign = assign_hashed_path},
    {0},
};
