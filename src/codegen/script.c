#include "src/codegen/script.h"

#include "src/codegen/data.h"
#include "src/codegen/flow.h"
#include "src/codegen/literal.h"
#include "src/codegen/routine.h"

static const char *const unit_flags[] = {"EXTGLOB", "POSIX_MODE", "ALIASED", "UTF8",
                                         "UNSURE",  "EXTQUOTE",   NULL};

static bool keeps_text(const sh2c_generator *gen, const sh2c_program *program)
{
    bool keeps = gen->facts->reparses || gen->facts->reads_itself || program->unparsed_tail;
    for (size_t i = 0; i < program->count; i++)
        keeps |= (program->units[i].reading.flags & ~SH2C_UNIT_EXTQUOTE) != 0; /* on by default */
    return keeps;
}

static void add_text(sh2c_record *script, const sh2c_program *program)
{
    sh2c_generator *gen = script->gen;
    const char *bytes = program->text.bytes;
    size_t readable = strnlen(bytes, program->text.size);
    size_t size = gen->live ? readable : program->file_size;
    const char *text = gen->live ? sh2c_c_address(gen, sh2c_arena_text(gen->live, bytes, size))
                                 : sh2c_fresh_name(gen, "script_", "text");
    if (!gen->live)
        sh2c_buffer_format(&gen->data, "static const char %s[] =\n        %s;\n\n", text,
                           sh2c_c_text(gen, bytes, size));
    sh2c_field(script, "text", sh2c_c(gen, "{%s, %zu}", text, readable));
    sh2c_field_number(script, "file_size", gen->live ? 0 : (sh2c_int)size);
}

static const char *unit_initializer(sh2c_generator *gen, const sh2c_program_unit *unit,
                                    bool checked)
{
    sh2c_record record = sh2c_record_begin(gen);
    if (!gen->line_directives && unit->node->kind == SH2C_NODE_SIMPLE) {
        sh2c_field(&record, "run", "sh2c_simple_code");
        sh2c_field(&record, "arg", sh2c_node_data(gen, unit->node));
    } else if (!gen->line_directives) {
        sh2c_field(&record, "run", sh2c_outline(gen, unit->node));
    }
    if (checked) {
        sh2c_field_number(&record, "end", unit->reading.end);
        sh2c_field_number(&record, "next_line", unit->reading.next_line);
        sh2c_field_flags(&record, "flags", "SH2C_UNIT_", unit_flags, unit->reading.flags);
        if (unit->reading.aliases)
            sh2c_field(&record, "aliases", sh2c_c(gen, "%#llxULL", unit->reading.aliases));
    }
    return sh2c_record_end(&record);
}

/* The top level as one function, so that a debugger can step from each command to the next. */
static const char *write_units(sh2c_generator *gen, const sh2c_program *program)
{
    const char *name = sh2c_fresh_name(gen, "top_", "level");
    unsigned line = program->units->node->line;
    sh2c_routine_begin(gen, line, 0);
    for (size_t i = 0; i < program->count; i++) {
        sh2c_enclosure unit;
        sh2c_enclose(gen, &unit, false);
        sh2c_at_line(gen, program->units[i].node->line);
        sh2c_line(gen, "if (sh2c_unit_due(sh, reading)) {");
        sh2c_write_statement(gen, program->units[i].node);
        if (unit.stop_used)
            sh2c_line(gen, "stop%u:;", unit.id);
        sh2c_line(gen, "}");
        gen->routine.enclosure = NULL;
    }
    sh2c_routine_end(
        gen, sh2c_c(gen, "static void %s(sh2c *sh, struct sh2c_reading *reading)", name), line);
    return name;
}

void sh2c_index_source_lines(sh2c_generator *gen, sh2c_span text)
{
    const char *end = text.bytes + text.size;
    gen->source_lines.count = 0;
    for (const char *at = text.bytes; at && at < end && !gen->terse;) {
        sh2c_list_add(&gen->source_lines, (char *)at);
        at = memchr(at, '\n', (size_t)(end - at));
        at = at ? at + 1 : NULL;
    }
}

sh2c_record sh2c_begin_script_record(sh2c_generator *gen, const sh2c_list *units)
{
    sh2c_record script = sh2c_record_begin(gen);
    sh2c_field(&script, "abi", "SH2C_ABI");
    sh2c_field(&script, "dialect",
               sh2c_c(gen, "%u %s", gen->features.dialect,
                      sh2c_c_comment(gen, sh2c_dialect_name(gen->features.dialect))));
    sh2c_field_string(&script, "file", sh2c_script_name(gen));
    sh2c_field(&script, "units", sh2c_define_array(gen, "sh2c_unit", units));
    sh2c_field_number(&script, "unit_count", (sh2c_int)units->count);
    return script;
}

sh2c_record sh2c_translate_program(sh2c_generator *gen, const sh2c_program *program)
{
    bool checked = keeps_text(gen, program);
    sh2c_list units = {.arena = &gen->lasting};
    sh2c_index_source_lines(gen, program->text);
    const char *top_level =
        gen->line_directives && program->count > 0 ? write_units(gen, program) : NULL;
    for (size_t i = 0; i < program->count; i++) {
        sh2c_mark mark = sh2c_arena_mark(&gen->arena);
        const char *unit = unit_initializer(gen, &program->units[i], checked);
        sh2c_list_add(&units, unit ? sh2c_c_keep(gen, unit) : NULL);
        sh2c_write_queued_functions(gen);
        sh2c_forget_pieces(gen, mark);
    }

    sh2c_record script = sh2c_begin_script_record(gen, &units);
    sh2c_field(&script, "run_units", top_level);
    if (checked)
        add_text(&script, program);
    return script;
}

void sh2c_add_bindings(sh2c_record *script)
{
    sh2c_generator *gen = script->gen;
    if (gen->links.size > 0) {
        sh2c_buffer_format(&gen->functions,
                           "static void link_bodies(void)\n{\nsh2c_body *body;\n%s}\n",
                           sh2c_buffer_text(&gen->links));
        sh2c_field(script, "link", "link_bodies");
    }
    sh2c_field(script, "variables",
               sh2c_define_names(gen, "sh2c_name", "script_variables", &gen->variables));
    sh2c_field(script, "commands",
               sh2c_define_names(gen, "sh2c_command_name", "script_commands", &gen->commands));
}

void sh2c_define_script(sh2c_buffer *out, const char *name, bool exported,
                        const sh2c_record *script)
{
    if (exported)
        sh2c_buffer_format(out, "\nextern const sh2c_script %s;", name);
    sh2c_buffer_format(out, "\n%sconst sh2c_script %s = {\n", exported ? "" : "static ", name);
    for (size_t i = 0; i < script->fields.count; i++)
        sh2c_buffer_format(out, "    %s,\n", script->fields.items[i]);
    sh2c_buffer_add_text(out, "};\n");
}
