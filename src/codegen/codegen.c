#include "src/codegen/codegen.h"

#include "runtime/support/text.h"
#include "src/codegen/explain.h"
#include "src/codegen/literal.h"
#include "src/codegen/script.h"
#include "src/codegen/serenity/script.h"

#include <stdlib.h>

static const char *const script_flags[] = {"PRIVILEGED", "UTILITIES_NEVER", "UTILITIES_ALWAYS",
                                           NULL};

/* The script and its bundled files, parsed. */
typedef struct translation {
    const sh2c_request *request;
    const sh2c_input *reporting_on;
    sh2c_program *programs;          /* the script's is the first */
    sh2c_serenity_program *serenity; /* in that dialect; `programs` are then empty */
    size_t count;
    sh2c_facts facts;
} translation;

static const sh2c_input *input_at(const translation *job, size_t i)
{
    return i == 0 ? &job->request->script : &job->request->bundled[i - 1];
}

static void report(void *context, const sh2c_diagnostic *diagnostic)
{
    const translation *job = context;
    if (!job->request->diagnostics)
        return;
    sh2c_buffer text = {0};
    sh2c_diagnostic_format(&text, job->reporting_on->file, diagnostic, job->request->colour);
    (void)fputs(sh2c_buffer_text(&text), job->request->diagnostics);
    sh2c_buffer_free(&text);
}

static bool parse_input(translation *job, const sh2c_input *input, sh2c_program *program)
{
    const sh2c_request *request = job->request;
    job->reporting_on = input;
    sh2c_program_parse(program, &(sh2c_program_source){{input->text, input->size},
                                                       request->dialect,
                                                       request->options,
                                                       report,
                                                       job,
                                                       request->tree_arena,
                                                       request->run_node});
    if (!program->unparsed_tail || program->after_exit)
        return true;
    if (request->defer_errors)
        program->error.severity = SH2C_SEVERITY_DEFERRED;
    report(job, &program->error);
    return request->defer_errors;
}

static bool parse_serenity_input(translation *job, const sh2c_input *input,
                                 sh2c_serenity_program *program)
{
    job->reporting_on = input;
    *program = sh2c_serenity_program_of(input);
    if (program->tree)
        return true;
    sh2c_diagnostic error = program->parse.error;
    if (job->request->defer_errors)
        error.severity = SH2C_SEVERITY_DEFERRED;
    report(job, &error);
    return job->request->defer_errors;
}

/* The same script must give the same C, whatever the locale that it is compiled in. */
static const char *assumed_locale(void *context, const char *variable)
{
    (void)context;
    (void)variable;
    return "C.UTF-8";
}

static bool begin_translation(translation *job, const sh2c_request *request)
{
    *job = (translation){.request = request, .count = request->bundled_count + 1};
    job->programs = sh2c_alloc_zeroed(job->count * sizeof *job->programs);
    if (request->dialect == SH2C_SERENITY)
        job->serenity = sh2c_alloc_zeroed(job->count * sizeof *job->serenity);
    bool parsed = true;
    if (!request->in_shell)
        sh2c_locale_changed(assumed_locale, NULL);
    for (size_t i = 0; i < job->count; i++)
        parsed &= job->serenity ? parse_serenity_input(job, input_at(job, i), &job->serenity[i])
                                : parse_input(job, input_at(job, i), &job->programs[i]);
    return parsed;
}

static void end_translation(translation *job)
{
    for (size_t i = 0; i < job->count; i++)
        sh2c_program_free(&job->programs[i]);
    for (size_t i = 0; job->serenity && i < job->count; i++)
        sh2c_arena_drop(job->serenity[i].parse.arena);
    free(job->serenity);
    free(job->programs);
    sh2c_facts_free(&job->facts);
}

/* A host can run anything beside the script, and #! options may trace it. */
static void gather_facts(translation *job)
{
    const sh2c_request *request = job->request;
    if (request->in_shell || (request->name && !request->in_memory))
        sh2c_facts_assume_anything(&job->facts);
    job->facts.reads_itself = request->reads_itself;
    for (const char *const *option = request->options; option && *option; option++)
        sh2c_facts_note_option(&job->facts, *option);
    for (size_t i = 0; i < job->count; i++)
        for (size_t j = 0; j < job->programs[i].count; j++)
            sh2c_facts_gather(&job->facts, job->programs[i].units[j].node);
}

static sh2c_record translate_input(sh2c_generator *gen, const translation *job, size_t i)
{
    gen->file = input_at(job, i)->file;
    if (job->serenity)
        return sh2c_translate_serenity(gen, &job->serenity[i], i == 0);
    sh2c_hotness heat = {0};
    sh2c_hotness_measure(&heat, &job->programs[i]);
    gen->heat = &heat;
    sh2c_record script = sh2c_translate_program(gen, &job->programs[i]);
    gen->heat = NULL;
    sh2c_hotness_free(&heat);
    return script;
}

static void begin_generator(sh2c_generator *gen, translation *job)
{
    gather_facts(job);
    sh2c_generator_init(gen, job->request->dialect);
    gen->facts = &job->facts;
    gen->terse = job->request->in_memory;
    gen->live = job->request->tree_arena;
    gen->line_directives = job->request->line_directives;
}

static void add_preamble(sh2c_generator *gen, const sh2c_request *request, sh2c_buffer *out)
{
    if (request->in_memory) {
        if (request->dialect != SH2C_SERENITY)
            sh2c_buffer_add_text(out, "#define SH2C_BOURNE_ONLY\n");
        sh2c_buffer_add_text(out, "#include <sh2c/abi.h>\n");
        return;
    }
    gen->file = request->script.file;
    sh2c_buffer_format(
        out,
        "%s\n"
        "#include <sh2c/abi.h>\n\n"
        "#if SH2C_ABI != %d\n"
        "#error \"this file is for another version of sh2c: regenerate it\"\n"
        "#endif\n",
        sh2c_c_comment(gen, sh2c_c(gen, "Generated by sh2c from %s", sh2c_script_name(gen))),
        SH2C_ABI);
    if (gen->specialised)
        sh2c_buffer_add_text(out, "\n/* A script is free to compare what can never differ. */\n"
                                  "#ifdef __GNUC__\n"
                                  "#pragma GCC diagnostic ignored \"-Wtautological-compare\"\n"
                                  "#pragma GCC diagnostic ignored \"-Wtype-limits\"\n"
                                  "#ifndef __clang__\n"
                                  "#pragma GCC diagnostic ignored \"-Wbool-compare\"\n"
                                  "#endif\n"
                                  "#endif\n");
}

/* Appends the definitions of the bundled scripts, and of the table of them. */
static void add_bundled(sh2c_generator *gen, const translation *job, sh2c_buffer *out)
{
    sh2c_buffer table = {.arena = &gen->arena};
    for (size_t i = 1; i < job->count; i++) {
        sh2c_record script = translate_input(gen, job, i);
        sh2c_define_script(out, sh2c_c(gen, "bundled%zu", i), false, &script);
        sh2c_buffer_format(&table, "    {%s, &bundled%zu},\n",
                           sh2c_c_string(gen, input_at(job, i)->bundle_path), i);
    }
    if (job->count > 1)
        sh2c_buffer_format(out, "\nstatic const sh2c_bundled script_bundle[] = {\n%s};\n",
                           sh2c_buffer_text(&table));
}

static void add_request(sh2c_record *script, const sh2c_request *request, sh2c_buffer *out)
{
    sh2c_field_flags(script, "flags", "SH2C_SCRIPT_", script_flags, request->flags);
    if (request->options && *request->options) {
        sh2c_buffer_add_text(out, "\nstatic const char *const script_options[] = {");
        for (const char *const *option = request->options; *option; option++)
            sh2c_buffer_format(out, "%s, ", sh2c_c_string(script->gen, *option));
        sh2c_buffer_add_text(out, "0};\n");
        sh2c_field(script, "options", "script_options");
    }
    sh2c_field(script, "bundled", request->bundled_count > 0 ? "script_bundle" : NULL);
    sh2c_field_number(script, "bundled_count", (sh2c_int)request->bundled_count);
}

static void write_file(translation *job, sh2c_buffer *out)
{
    const sh2c_request *request = job->request;
    sh2c_generator gen;
    begin_generator(&gen, job);
    sh2c_buffer ending = {0};
    sh2c_record script = translate_input(&gen, job, 0);
    add_bundled(&gen, job, &ending);
    add_request(&script, request, &ending);
    sh2c_add_bindings(&script);
    sh2c_define_script(&ending, request->name ? request->name : "this_script", request->name,
                       &script);

    add_preamble(&gen, request, out);
    sh2c_generator_collect(&gen, out);
    if (request->line_directives)
        sh2c_buffer_add_text(out, "#line 1 \"<sh2c>\"\n");
    sh2c_buffer_add(out, ending.bytes, ending.size);
    if (!request->name)
        sh2c_buffer_add_text(out, "\nint main(int argc, char **argv)\n{\n"
                                  "    return sh2c_main(&this_script, argc, argv);\n}\n");
    sh2c_buffer_free(&ending);
    sh2c_generator_free(&gen);
}

static void write_explanation(translation *job, sh2c_buffer *out)
{
    sh2c_generator gen;
    begin_generator(&gen, job);
    gen.terse = gen.explaining = true;
    for (size_t i = 0; i < job->count; i++) {
        translate_input(&gen, job, i);
        if (job->serenity)
            sh2c_explain_serenity(&gen, job->request, &job->serenity[i]);
        sh2c_explain_program(&gen, job->request, &job->programs[i], out);
    }
    sh2c_generator_free(&gen);
}

static bool translate(const sh2c_request *request, void (*write)(translation *, sh2c_buffer *),
                      sh2c_buffer *out)
{
    translation job;
    bool parsed = begin_translation(&job, request);
    if (parsed && write)
        write(&job, out);
    end_translation(&job);
    return parsed;
}

bool sh2c_check(const sh2c_request *request)
{
    return translate(request, NULL, NULL);
}

bool sh2c_generate(const sh2c_request *request, sh2c_buffer *out)
{
    return translate(request, write_file, out);
}

bool sh2c_explain(const sh2c_request *request, sh2c_buffer *out)
{
    return translate(request, write_explanation, out);
}
