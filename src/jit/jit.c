#include "src/jit/jit.h"

#include "runtime/execute/callee.h"
#include "runtime/execute/script.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/variables/variables.h"
#include "src/backend/image.h"
#include "src/codegen/codegen.h"
#include "src/codegen/live.h"
#include "src/codegen/serenity/script.h"

static const char compiled_name[] = "compiled_in_memory";

/* Compiled code is never unmapped: functions and traps may point into it until the process ends. */
static const sh2c_script *compile_text(sh2c *sh, sh2c_buffer *c)
{
    sh2c_image image = {0};
    sh2c_buffer error = {0};
    const sh2c_script *script =
        sh2c_image_compile(&image, sh2c_buffer_text(c), compiled_name, &error);
    if (!script)
        sh2c_shell_error(sh, "warning: cannot compile, so interpreting: %s",
                         sh2c_buffer_text(&error));
    sh2c_buffer_free(&error);
    return script;
}

/* The running shell knows what its names are better than any one tree shows. */
static void note_live_names(const sh2c *sh, sh2c_facts *facts)
{
    for (size_t i = 0; i < sh->variables.cell_count; i++) {
        const sh2c_variable *var = sh->variables.cells[i];
        if (var->attributes & SH2C_ASSOCIATIVE)
            sh2c_facts_note(facts, var->name, SH2C_NAMES_MAP);
        if (var->attributes & SH2C_INTEGER)
            sh2c_facts_note(facts, var->name, SH2C_NAMES_INTEGER);
    }
    for (size_t i = 0; i < sh->execute.callees.capacity; i++) {
        const sh2c_callee *callee = sh->execute.callees.slots[i].item;
        if (callee && callee->function)
            sh2c_facts_note(facts, callee->name, SH2C_NAMES_FUNCTION);
    }
}

typedef struct compilation {
    sh2c *sh;
    const sh2c_node *node;      /* null for a whole script */
    const sh2c_statement *body; /* in its place, in the Serenity dialect */
    sh2c_arena *arena;
    sh2c_span text;
    const sh2c_script *script; /* the result; null to decline */
} compilation;

static bool generate_for_node(const compilation *job, sh2c_buffer *c)
{
    sh2c_facts facts = {0};
    sh2c_facts_gather(&facts, job->node);
    note_live_names(job->sh, &facts);
    bool worthwhile =
        sh2c_generate_live(&(sh2c_live_request){job->node, job->arena, job->sh->features.dialect,
                                                &facts, compiled_name},
                           c);
    sh2c_facts_free(&facts);
    return worthwhile;
}

static bool generate_for_script(const compilation *job, sh2c_buffer *c)
{
    static const char *const posix_mode[] = {"-o", "posix", NULL};
    const sh2c *sh = job->sh;
    sh2c_request request = {.script = {"", job->text.bytes, job->text.size},
                            .dialect = sh->features.dialect,
                            .options = sh->features.posix_mode ? posix_mode : NULL,
                            .name = compiled_name,
                            .defer_errors = !sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE),
                            .in_memory = true,
                            .tree_arena = job->arena,
                            .run_node = sh2c_interpret,
                            .in_shell = true};
    return sh2c_generate(&request, c);
}

static void compile_on_this_stack(void *data)
{
    compilation *job = data;
    sh2c_buffer c = {0};
    if (job->body)
        sh2c_generate_serenity_body(job->body, compiled_name, &c);
    if (job->body || (job->node ? generate_for_node(job, &c) : generate_for_script(job, &c)))
        job->script = compile_text(job->sh, &c);
    sh2c_buffer_free(&c);
}

/* libtcc recurses without checking, so it gets a fresh stack. */
static const sh2c_script *compile(compilation job)
{
    if (sh2c_have_libtcc())
        sh2c_stack_extend(compile_on_this_stack, &job);
    return job.script;
}

static sh2c_code *load_hot_code(sh2c *sh, const sh2c_script *script)
{
    if (!script)
        return NULL;
    sh2c_script_load(sh, script);
    return script->units->run;
}

static sh2c_code *compile_hot_node(sh2c *sh, const sh2c_node *node, sh2c_arena *arena)
{
    return load_hot_code(sh, compile((compilation){.sh = sh, .node = node, .arena = arena}));
}

static sh2c_code *compile_hot_body(sh2c *sh, const sh2c_statement *body)
{
    return load_hot_code(sh, compile((compilation){.sh = sh, .body = body}));
}

static bool run_whole_script(sh2c *sh, sh2c_span text)
{
    static sh2c_arena *tree; /* kept like the code that points into it */
    if (!tree)
        tree = sh2c_arena_new();
    const sh2c_script *script = compile((compilation){.sh = sh, .arena = tree, .text = text});
    if (script)
        sh2c_script_run(sh, script);
    return script != NULL;
}

const sh2c_accelerator sh2c_jit_engine = {run_whole_script, compile_hot_node, compile_hot_body};
const sh2c_accelerator sh2c_auto_engine = {NULL, compile_hot_node, compile_hot_body};
