/* Control flow as C. */
#include "src/codegen/serenity/writer.h"
#include "src/syntax/deep.h"

static void write_statement(sh2c_generator *gen, const sh2c_statement *statement);

typedef struct code_job {
    sh2c_generator *gen;
    const char *name;
    const sh2c_statement *statement;
    unsigned heat;
} code_job;

/* The function that is being written waits meanwhile. */
static void write_code(void *data)
{
    const code_job *job = data;
    sh2c_generator *gen = job->gen;
    sh2c_routine outer = gen->routine;
    sh2c_routine_begin(gen, job->statement->line, job->heat);
    write_statement(gen, job->statement);
    sh2c_routine_end_as_code(gen, job->name, job->statement->line);
    gen->routine = outer;
}

const char *sh2c_serenity_code(sh2c_generator *gen, const char *prefix, const char *stem,
                               const sh2c_statement *statement, unsigned heat)
{
    code_job job = {gen, sh2c_fresh_name(gen, prefix, stem), statement, heat};
    sh2c_buffer_format(&gen->prototypes, "static sh2c_code %s;\n", job.name);
    sh2c_call_deeper(write_code, &job);
    return job.name;
}

const char *sh2c_serenity_general_call(const sh2c_statement *statement)
{
    switch (statement->kind) {
    case SH2C_STATEMENT_COMMAND:
        return "sh2c_serenity_run_command";
    case SH2C_STATEMENT_ASSIGNMENT:
        return "sh2c_serenity_run_assignment";
    case SH2C_STATEMENT_FUNCTION:
        return "sh2c_serenity_run_definition";
    case SH2C_STATEMENT_MERGED:
        return "sh2c_serenity_run_merged";
    default:
        return NULL;
    }
}

static void write_call(sh2c_generator *gen, const char *function, const sh2c_statement *statement)
{
    sh2c_try(gen, sh2c_c(gen, "%s(sh, %s)", function, sh2c_statement_data(gen, statement)));
}

static void write_outlined(sh2c_generator *gen, const sh2c_statement *statement)
{
    const char *name = sh2c_serenity_code(gen, "run_line", sh2c_c(gen, "%u", statement->line),
                                          statement, gen->routine.heat);
    sh2c_try(gen, sh2c_c(gen, "%s(sh, 0)", name));
}

static void write_sequence(sh2c_generator *gen, const sh2c_statement *sequence)
{
    size_t i = 0;
    for (; i < sequence->count && (i + 1 == sequence->count || !sh2c_routine_is_full(gen)); i++)
        write_statement(gen, sequence->children[i]);
    for (; i < sequence->count; i += SH2C_ROUTINE_STATEMENTS) {
        size_t left = sequence->count - i;
        write_outlined(gen, &(sh2c_statement){.kind = SH2C_STATEMENT_SEQUENCE,
                                              .line = sequence->children[i]->line,
                                              .children = sequence->children + i,
                                              .count = left < SH2C_ROUTINE_STATEMENTS
                                                           ? left
                                                           : SH2C_ROUTINE_STATEMENTS});
    }
}

static void write_chain(sh2c_generator *gen, const sh2c_statement *chain)
{
    write_statement(gen, chain->children[0]);
    for (size_t i = 1; i < chain->count; i++) {
        sh2c_line(gen, "if (core->status %s 0) {", chain->kind == SH2C_STATEMENT_ALL ? "==" : "!=");
        write_statement(gen, chain->children[i]);
        sh2c_line(gen, "}");
    }
}

/* An `else if` follows its `if` rather than nesting in it, so that any number of them is flat. */
static void write_if(sh2c_generator *gen, const sh2c_statement *choice)
{
    unsigned id = choice->count > 3 ? ++gen->routine.ids : 0;
    for (size_t i = 0; i + 1 < choice->count; i += 2) {
        write_statement(gen, choice->children[i]);
        sh2c_line(gen, "if (core->status == 0) {");
        write_statement(gen, choice->children[i + 1]);
        if (i + 3 == choice->count) {
            sh2c_line(gen, "} else {");
            write_statement(gen, choice->children[i + 2]);
        } else if (i + 3 < choice->count) {
            sh2c_line(gen, "goto fi%u;", id);
        }
        sh2c_line(gen, "}");
    }
    if (id)
        sh2c_line(gen, "fi%u:;", id);
}

/* Whatever stops within a loop or a match comes here, and the runtime then sorts it out. */
static void close_enclosure(sh2c_generator *gen, const sh2c_enclosure *enclosure)
{
    if (enclosure->stop_used)
        sh2c_line(gen, "stop%u:;", enclosure->id);
    gen->routine.enclosure = enclosure->outer;
}

static void write_loop(sh2c_generator *gen, const sh2c_statement *loop)
{
    sh2c_enclosure enclosure;
    const char *head = sh2c_statement_data(gen, loop);
    unsigned heat = gen->routine.heat;
    sh2c_enclose(gen, &enclosure, true);
    sh2c_local(gen, sh2c_c(gen, "sh2c_serenity_loop *loop%u", enclosure.id));
    sh2c_line(gen, "loop%u = sh2c_serenity_loop_begin(sh, %s);", enclosure.id, head);
    sh2c_line(gen, "while (sh2c_serenity_loop_next(sh, loop%u)) {", enclosure.id);
    gen->routine.heat = 1;
    write_statement(gen, loop->children[0]);
    gen->routine.heat = heat;
    close_enclosure(gen, &enclosure);
    sh2c_line(gen, "}");
    sh2c_try(gen, sh2c_c(gen, "sh2c_serenity_loop_end(sh, loop%u)", enclosure.id));
}

static void write_match(sh2c_generator *gen, const sh2c_statement *match)
{
    sh2c_enclosure enclosure;
    sh2c_line(gen, "switch (sh2c_serenity_choose(sh, %s)) {", sh2c_statement_data(gen, match));
    sh2c_enclose(gen, &enclosure, false);
    for (size_t i = 0; i < match->count; i++) {
        sh2c_line(gen, "case %zu:", i);
        write_statement(gen, match->children[i]);
        sh2c_line(gen, "break;");
    }
    sh2c_line(gen, "}");
    close_enclosure(gen, &enclosure);
    sh2c_try(gen, "sh2c_serenity_leave(sh)");
}

static void write_jump(sh2c_generator *gen, bool continues)
{
    if (gen->routine.enclosure && gen->routine.enclosure->is_loop)
        sh2c_line(gen, "%s;", continues ? "continue" : "break");
    else
        sh2c_try(gen, sh2c_c(gen, "sh2c_serenity_jump(sh, %d)", continues));
}

static void write_by_kind(sh2c_generator *gen, const sh2c_statement *statement)
{
    switch (statement->kind) {
    case SH2C_STATEMENT_COMMAND:
    case SH2C_STATEMENT_ASSIGNMENT:
    case SH2C_STATEMENT_FUNCTION:
    case SH2C_STATEMENT_MERGED:
        if (gen->routine.heat == 0 || !sh2c_serenity_specialise(gen, statement))
            write_call(gen, sh2c_serenity_general_call(statement), statement);
        break;
    case SH2C_STATEMENT_SEQUENCE:
        write_sequence(gen, statement);
        break;
    case SH2C_STATEMENT_ALL:
    case SH2C_STATEMENT_ANY:
        write_chain(gen, statement);
        break;
    case SH2C_STATEMENT_PIPELINE:
        write_call(gen, "sh2c_run_pipeline", statement);
        break;
    case SH2C_STATEMENT_SUBSHELL:
        write_call(gen, "sh2c_run_subshell", statement);
        break;
    case SH2C_STATEMENT_BACKGROUND:
        write_call(gen, "sh2c_run_background", statement);
        break;
    case SH2C_STATEMENT_IF:
        write_if(gen, statement);
        break;
    case SH2C_STATEMENT_FOR:
    case SH2C_STATEMENT_LOOP:
        write_loop(gen, statement);
        break;
    case SH2C_STATEMENT_MATCH:
        write_match(gen, statement);
        break;
    case SH2C_STATEMENT_BREAK:
    case SH2C_STATEMENT_CONTINUE:
        write_jump(gen, statement->kind == SH2C_STATEMENT_CONTINUE);
        break;
    }
}

static void write_statement(sh2c_generator *gen, const sh2c_statement *statement)
{
    bool is_sequence = statement->kind == SH2C_STATEMENT_SEQUENCE;
    if (!is_sequence && statement->count > 0 && sh2c_routine_is_full(gen)) {
        write_outlined(gen, statement);
        return;
    }
    if (!is_sequence) {
        gen->routine.statements++;
        sh2c_at_line(gen, statement->line);
    }
    write_by_kind(gen, statement);
}
