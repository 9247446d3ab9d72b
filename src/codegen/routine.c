#include "src/codegen/routine.h"

#include "src/codegen/literal.h"

enum {
    INDENT_WIDTH = 4
};

const char *sh2c_queue_function(sh2c_generator *gen, const char *name, const sh2c_node *node,
                                unsigned heat)
{
    gen->queue =
        sh2c_reserve(gen->queue, &gen->queue_capacity, gen->queued + 1, sizeof *gen->queue);
    gen->queue[gen->queued++] = (sh2c_pending_function){name, node, heat};
    sh2c_buffer_format(&gen->prototypes, "static sh2c_code %s;\n", name);
    return name;
}

const char *sh2c_outline(sh2c_generator *gen, const sh2c_node *node)
{
    const char *name = sh2c_fresh_name(gen, "run_line", sh2c_c(gen, "%u", node->line));
    return sh2c_queue_function(gen, name, node, gen->routine.heat);
}

static void add_directive(sh2c_generator *gen, sh2c_buffer *out, unsigned line)
{
    if (gen->line_directives)
        sh2c_buffer_format(out, "#line %u\n", line > 0 ? line : 1);
}

/* A newline in the text continues the line, further in. */
static void add_line(sh2c_generator *gen, sh2c_buffer *out, unsigned depth, const char *text)
{
    for (unsigned extra = 0;; extra = 1) {
        size_t size = strcspn(text, "\n");
        add_directive(gen, out, gen->routine.line);
        if (!gen->terse)
            sh2c_buffer_repeat(out, ' ', (size_t)(depth + extra) * INDENT_WIDTH);
        sh2c_buffer_add(out, text, size);
        sh2c_buffer_add_char(out, '\n');
        if (!text[size])
            return;
        text += size + 1;
    }
}

void sh2c_line(sh2c_generator *gen, const char *format, ...)
{
    sh2c_routine *routine = &gen->routine;
    sh2c_mark mark = sh2c_arena_mark(&gen->arena);
    va_list args;
    va_start(args, format);
    const char *text = sh2c_c_from(gen, format, args);
    va_end(args);

    const char *last = text + strlen(text) - 1;
    bool is_label = *last == ':' || (*last == ';' && last > text && last[-1] == ':');
    routine->repeats |= routine->heat > 0;
    routine->depth -= *text == '}';
    add_line(gen, &routine->body, routine->depth - is_label, text);
    routine->depth += *last == '{';
    sh2c_arena_release(&gen->arena, mark);
}

void sh2c_at_line(sh2c_generator *gen, unsigned line)
{
    sh2c_routine *routine = &gen->routine;
    routine->line = line;
    if (!gen->terse && line != routine->quoted_line)
        sh2c_line(gen, "%s", sh2c_c_quotation(gen, line));
    routine->quoted_line = line;
}

void sh2c_local(sh2c_generator *gen, const char *declaration)
{
    sh2c_buffer_format(&gen->routine.locals, " %s;", declaration);
}

void sh2c_routine_begin(sh2c_generator *gen, unsigned line, unsigned heat)
{
    gen->routine = (sh2c_routine){.depth = 1, .heat = heat, .line = line};
}

/* They start at zero only to spare readers a warning: each is set before it is used. */
static void declare_temporaries(sh2c_generator *gen, const char *type, const char *stem,
                                unsigned count, const char *zero)
{
    for (unsigned i = 1; i <= count; i++)
        sh2c_local(gen, gen->terse ? sh2c_c(gen, "%s%s%u", type, stem, i)
                                   : sh2c_c(gen, "%s%s%u SH2C_UNUSED = %s", type, stem, i, zero));
}

static void add_locals(sh2c_generator *gen)
{
    const sh2c_temporary_counts *counts = &gen->routine.temporaries;
    if (strstr(sh2c_buffer_text(&gen->routine.body), "core"))
        sh2c_local(gen, "sh2c_core *const core SH2C_UNUSED = (sh2c_core *)sh");
    declare_temporaries(gen, "sh2c_int ", "n", counts->numbers, "0");
    declare_temporaries(gen, "sh2c_value *", "p", counts->values, "0");
    declare_temporaries(gen, "sh2c_span ", "s", counts->spans, "{0, 0}");
    declare_temporaries(gen, "sh2c_var *", "a", counts->cells, "0");
    declare_temporaries(gen, "sh2c_name ", "computed", counts->names, "{0, 0}");
    if (counts->args > 0)
        sh2c_local(gen, sh2c_c(gen, "sh2c_value args[%u]", counts->args));

    const char *locals = sh2c_buffer_text(&gen->routine.locals);
    for (const char *end = strchr(locals, ';'); end; locals = end + 1, end = strchr(locals, ';'))
        add_line(gen, &gen->functions, 1, sh2c_c(gen, "%.*s", (int)(end - locals), locals + 1));
}

void sh2c_routine_end(sh2c_generator *gen, const char *signature, unsigned line)
{
    sh2c_routine *routine = &gen->routine;
    unsigned last_line = routine->line;
    sh2c_buffer_add_char(&gen->functions, '\n');
    if (gen->line_directives)
        sh2c_buffer_format(&gen->functions, "#line 1 %s\n", sh2c_c_string(gen, gen->file));
    routine->line = line;
    if (!routine->repeats && !gen->terse && !gen->line_directives)
        add_line(gen, &gen->functions, 0, "SH2C_COLD");
    add_line(gen, &gen->functions, 0, signature);
    add_line(gen, &gen->functions, 0, "{");
    add_locals(gen);
    sh2c_buffer_add(&gen->functions, routine->body.bytes, routine->body.size);
    routine->line = last_line;
    add_line(gen, &gen->functions, 0, "}");
    sh2c_buffer_free(&routine->locals);
    sh2c_buffer_free(&routine->body);
    routine->heat = 0;
}

void sh2c_routine_end_as_code(sh2c_generator *gen, const char *name, unsigned line)
{
    sh2c_line(gen, "return SH2C_GO;");
    sh2c_routine_end(
        gen,
        sh2c_c(gen, "static sh2c_flow %s(sh2c *sh SH2C_UNUSED, const void *arg SH2C_UNUSED)", name),
        line);
}

void sh2c_enclose(sh2c_generator *gen, sh2c_enclosure *enclosure, bool is_loop)
{
    *enclosure = (sh2c_enclosure){gen->routine.enclosure, ++gen->routine.ids, .is_loop = is_loop};
    gen->routine.enclosure = enclosure;
}

void sh2c_tidy(sh2c_generator *gen, const sh2c_enclosure *enclosure)
{
    if (enclosure->is_loop)
        sh2c_line(gen, "core->loop_depth--;");
    if (enclosure->tidy)
        sh2c_line(gen, "%s", enclosure->tidy);
}

const char *sh2c_stop_statement(sh2c_generator *gen)
{
    sh2c_enclosure *enclosure = gen->routine.enclosure;
    if (!enclosure)
        return "return SH2C_STOP;";
    enclosure->stop_used = true;
    return sh2c_c(gen, "goto stop%u;", enclosure->id);
}

void sh2c_try(sh2c_generator *gen, const char *call)
{
    sh2c_line(gen, "if (%s)\n%s", call, sh2c_stop_statement(gen));
}
