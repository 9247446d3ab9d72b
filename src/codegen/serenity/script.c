#include "src/codegen/serenity/script.h"

#include "src/codegen/script.h"
#include "src/codegen/serenity/writer.h"

sh2c_serenity_program sh2c_serenity_program_of(const sh2c_input *input)
{
    sh2c_serenity_program program = {
        .parse = {.arena = sh2c_arena_new(), .text = {input->text, input->size}, .line = 1}};
    program.tree = sh2c_serenity_parse_script(&program.parse);
    return program;
}

static void add_unit(sh2c_generator *gen, sh2c_list *units, const char *fields)
{
    sh2c_list_add(units, (char *)sh2c_c(gen, "{%s}", fields));
}

static sh2c_record script_of_units(sh2c_generator *gen, const sh2c_list *units)
{
    sh2c_record script = sh2c_begin_script_record(gen, units);
    sh2c_field_address(&script, "serenity", "sh2c_serenity");
    return script;
}

/* As a file is parsed whole, one with an error does nothing but report it. */
static const char *refusal_fields(sh2c_generator *gen, const sh2c_diagnostic *error)
{
    sh2c_buffer text = {.arena = &gen->arena};
    sh2c_diagnostic_format(&text, gen->file, error, false);
    return sh2c_c(gen, ".run = sh2c_serenity_refuse_script, .arg = %s",
                  sh2c_c_text(gen, text.bytes, text.size));
}

/* For a debugger the top level is one function, so that it can step from a command to the next. */
sh2c_record sh2c_translate_serenity(sh2c_generator *gen, const sh2c_serenity_program *program,
                                    bool is_main)
{
    const sh2c_statement *tree = program->tree;
    sh2c_list units = {.arena = &gen->arena};
    sh2c_index_source_lines(gen, program->parse.text);
    if (is_main)
        add_unit(gen, &units, ".run = sh2c_serenity_begin_script");
    if (!tree)
        add_unit(gen, &units, refusal_fields(gen, &program->parse.error));
    else if (gen->line_directives || tree->count == 0)
        add_unit(gen, &units,
                 sh2c_c(gen, ".run = %s", sh2c_serenity_code(gen, "top_", "level", tree, 0)));
    for (size_t i = 0; tree && !gen->line_directives && i < tree->count; i++)
        add_unit(gen, &units, sh2c_serenity_run_fields(gen, tree->children[i]));
    if (is_main)
        add_unit(gen, &units, ".run = sh2c_serenity_end_script");
    return script_of_units(gen, &units);
}

void sh2c_generate_serenity_body(const sh2c_statement *body, const char *name, sh2c_buffer *out)
{
    sh2c_generator gen;
    sh2c_generator_init(&gen, SH2C_SERENITY);
    gen.terse = true;
    gen.file = "";
    sh2c_list units = {.arena = &gen.arena};
    add_unit(&gen, &units,
             sh2c_c(&gen, ".run = %s", sh2c_serenity_code(&gen, "hot_", "body", body, 1)));
    sh2c_record script = script_of_units(&gen, &units);
    sh2c_add_bindings(&script);
    sh2c_buffer_add_text(out, "#include <sh2c/abi.h>\n");
    sh2c_generator_collect(&gen, out);
    sh2c_define_script(out, name, true, &script);
    sh2c_generator_free(&gen);
}
