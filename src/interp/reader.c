#include "src/interp/reader.h"

#include "runtime/execute/alias.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/function.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/history/script.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"
#include "src/interp/cache.h"

#include <unistd.h>

/* Each level of a recursion holds its own text, so a long text must stop sooner than a short. */
enum {
    NESTED_SIZE_LIMIT = 512 * 1024 * 1024,
    DEEP_NESTING = 1024,
    DEEPLY_NESTED_SIZE_LIMIT = 32 * 1024 * 1024
};

static const char *look_up_alias(void *context, const char *name, bool *global)
{
    const sh2c_alias *alias = sh2c_alias_find(context, name, strlen(name));
    if (!alias)
        return NULL;
    *global = alias->global;
    return alias->value;
}

static void report_on_one_line(sh2c *sh, const sh2c_diagnostic *diagnostic, const char *label)
{
    const sh2c_site *outer = sh->core.site;
    sh2c_buffer text = {0};
    sh2c_diagnostic_summarize(&text, diagnostic);
    sh->core.site = &(sh2c_site){.line = diagnostic->what.line};
    sh2c_shell_error(sh, "%s%s", label, sh2c_buffer_text(&text));
    sh->core.site = outer;
    sh2c_buffer_free(&text);
}

static void report_parse_warning(void *context, const sh2c_diagnostic *diagnostic)
{
    if (diagnostic->severity == SH2C_SEVERITY_WARNING)
        report_on_one_line(context, diagnostic, "warning: ");
}

static void report_syntax_error(sh2c *sh, const sh2c_diagnostic *diagnostic, sh2c_text_kind kind)
{
    const char *file = sh2c_current_source(sh);
    if (kind == SH2C_TEXT_EVAL || !file) {
        report_on_one_line(sh, diagnostic, "");
        return;
    }
    sh2c_buffer text = {0};
    sh2c_diagnostic_format(&text, file, diagnostic, false);
    sh2c_write_message(sh, STDERR_FILENO, text.bytes, text.size);
    sh2c_buffer_free(&text);
}

sh2c_parse_options sh2c_present_parse_options(sh2c *sh)
{
    return (sh2c_parse_options){
        .features = &sh->features,
        .extglob = sh->options[SH2C_OPT_EXTGLOB],
        .no_extquote = sh2c_has(sh, SH2C_F_SHOPT_OPTIONS) && !sh->options[SH2C_OPT_EXTQUOTE],
        .keep_text = true,
        .no_comments = sh->execute.interactive && sh->execute.eval_depth == 0 &&
                       !sh->options[SH2C_OPT_INTERACTIVE_COMMENTS],
        .typed = sh->execute.interactive && sh->execute.eval_depth == 0,
        .run = sh2c_interpret,
        .alias = sh2c_aliases_active(sh) ? look_up_alias : NULL,
        .warn = report_parse_warning,
        .context = sh,
    };
}

void sh2c_echo_input(sh2c *sh, sh2c_span lines)
{
    if (!sh->options[SH2C_OPT_VERBOSE] || lines.size == 0)
        return;
    sh2c_write_message(sh, STDERR_FILENO, lines.bytes, lines.size);
    if (lines.bytes[lines.size - 1] != '\n')
        sh2c_write_message(sh, STDERR_FILENO, "\n", 1);
}

/* The site of a main script's last command stays good for the EXIT trap. */
static void keep_for_exit_trap(sh2c *sh, sh2c_arena *arena)
{
    static const sh2c_site between_commands = {0};
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    sh->core.site = &between_commands;
    sh2c_arena_drop(state->last_arena);
    state->last_arena = sh2c_arena_keep(arena);
}

static sh2c_flow run_complete_command(sh2c *sh, const sh2c_node *node, sh2c_arena *arena,
                                      sh2c_text_kind kind)
{
    if (sh2c_only_reading(sh))
        return SH2C_GO;
    bool top_level =
        kind == SH2C_TEXT_SCRIPT && sh->execute.eval_depth + sh->execute.call_depth == 0;
    const sh2c_site *outer_site = sh->core.site;
    sh2c_arena *outer_arena = sh->execute.tree_arena;
    if (top_level)
        keep_for_exit_trap(sh, arena);
    sh->expand.command_number += top_level && !sh->execute.interactive;
    sh->execute.tree_arena = arena;
    sh2c_flow flow = sh2c_interpret(sh, node);
    sh->execute.tree_arena = outer_arena;
    if (!top_level)
        sh->core.site = outer_site;
    sh->execute.syntax_error = false;
    return flow;
}

/* False if the main script's history has dealt with the command in the shell's place. */
static bool passes_history(const sh2c_reader *reader, const sh2c_parsed *parsed)
{
    sh2c *sh = reader->sh;
    if (!sh2c_script_keeps_history(sh) || sh->execute.eval_depth > 0)
        return true;
    sh2c_span lines = {reader->lines.bytes, reader->lines.size};
    if (reader->text.size > 0)
        lines = (sh2c_span){reader->text.bytes + parsed->start, parsed->end - parsed->start};
    return sh2c_script_history_admit(sh, lines);
}

static sh2c_flow run_and_recover(sh2c_reader *reader, const sh2c_node *node, sh2c_arena *arena)
{
    sh2c *sh = reader->sh;
    reader->ran = true;
    if (run_complete_command(sh, node, arena, reader->kind) && !sh2c_text_goes_on(sh, reader->kind))
        return SH2C_STOP;
    if (reader->kind == SH2C_TEXT_SCRIPT && sh->options[SH2C_OPT_ONECMD] &&
        !sh->execute.from_string)
        return sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
    return SH2C_GO;
}

static bool error_spares_text(const sh2c *sh, const sh2c_diagnostic *error)
{
    return error->drops_line && !sh->options[SH2C_OPT_ERREXIT] && sh->process.depth == 0;
}

/* True if reading is to go on, as it does in an interactive shell. */
static bool answer_syntax_error(sh2c_reader *reader, const sh2c_diagnostic *error)
{
    sh2c *sh = reader->sh;
    report_syntax_error(sh, error, reader->kind);
    reader->ran = true;
    if (error_spares_text(sh, error)) {
        sh->core.status = 1;
        return true;
    }
    if (reader->kind == SH2C_TEXT_SCRIPT && sh->execute.interactive)
        sh->core.status = sh2c_has(sh, SH2C_F_TYPED_ERROR_IS_LOCAL) ? sh->core.status : 2;
    else
        sh->core.status = 2;
    if (reader->kind != SH2C_TEXT_SCRIPT) {
        sh->execute.syntax_error = true;
        return false;
    }
    sh2c_raise_fatal(sh, sh->core.status);
    return sh2c_recover(sh);
}

static sh2c_parse_status parse_next_command(sh2c_reader *reader, sh2c_arena *arena,
                                            sh2c_parsed *parsed)
{
    reader->options = sh2c_present_parse_options(reader->sh);
    reader->interrupted = false;
    reader->lines.size = 0;
    sh2c_parse_status status = sh2c_parse_command(reader->parser, arena, parsed);
    bool echoed = reader->kind != SH2C_TEXT_EVAL || sh2c_has(reader->sh, SH2C_F_EVAL_ECHOED);
    if (echoed && reader->text.size > 0 && status != SH2C_PARSE_END)
        sh2c_echo_input(reader->sh, (sh2c_span){reader->text.bytes + parsed->start,
                                                parsed->end - parsed->start});
    return status;
}

/* The program that ends a -c string may take the shell's place. The tree is still the reader's. */
static void mark_final_command(const sh2c_node *node)
{
    if (node->kind == SH2C_NODE_SEQUENCE && node->as.sequence.count > 0)
        node = node->as.sequence.items[node->as.sequence.count - 1];
    if (node->kind == SH2C_NODE_AND_OR)
        node = node->as.chain.links[node->as.chain.count - 1].command;
    if (node->kind == SH2C_NODE_SIMPLE)
        ((sh2c_node *)node)->as.simple.site.flags |= SH2C_SITE_LAST;
}

static bool read_and_run_one(sh2c_reader *reader, sh2c_arena *arena)
{
    sh2c_parsed parsed;
    sh2c_parse_status status = parse_next_command(reader, arena, &parsed);
    if (reader->interrupted || (reader->console && reader->console->accept(reader->sh)))
        return false;
    if (status != SH2C_PARSE_END && !passes_history(reader, &parsed))
        return !reader->sh->unwind || sh2c_text_goes_on(reader->sh, reader->kind);
    if (status == SH2C_PARSE_COMMAND && reader->kind == SH2C_TEXT_SCRIPT &&
        reader->sh->execute.from_string && sh2c_parser_exhausted(reader->parser))
        mark_final_command(parsed.node);
    if (status == SH2C_PARSE_COMMAND)
        return run_and_recover(reader, parsed.node, arena) == SH2C_GO;
    if (status == SH2C_PARSE_ERROR)
        return answer_syntax_error(reader, &parsed.error);
    return status == SH2C_PARSE_BLANK;
}

sh2c_flow sh2c_reader_run(sh2c_reader *reader)
{
    for (bool more = true; more;) {
        sh2c_arena *arena = sh2c_arena_new();
        more = read_and_run_one(reader, arena);
        sh2c_arena_drop(arena);
        if (more && reader->restarts) {
            reader->interrupted = true;
            break;
        }
    }
    sh2c_parser_free(reader->parser);
    return sh2c_current_flow(reader->sh);
}

static void open_reader_at(sh2c_reader *reader, sh2c_span text, sh2c_position at)
{
    reader->text = (sh2c_span){text.bytes + at.offset, text.size - at.offset};
    reader->options = sh2c_present_parse_options(reader->sh);
    reader->parser =
        sh2c_parser_of_text(&reader->options, reader->text.bytes, reader->text.size, at.line);
}

static sh2c_flow read_text_from(sh2c_reader *reader, sh2c_span text, sh2c_position at)
{
    open_reader_at(reader, text, at);
    return sh2c_reader_run(reader);
}

/* If a command changes how text parses, the parser takes over for the rest. */
static sh2c_flow run_cached_commands(sh2c_reader *reader, const sh2c_cached_text *cached)
{
    for (size_t i = 0; i < cached->count; i++) {
        const sh2c_cached_command *command = &cached->commands[i];
        if (i > 0 && !sh2c_cached_still_holds(reader->sh, cached))
            return read_text_from(reader, cached->text, command->start);
        SH2C_TRY(run_and_recover(reader, command->node, cached->arena));
    }
    return SH2C_GO;
}

static sh2c_flow run_nested_reader(sh2c_reader *reader, sh2c_span text)
{
    sh2c *sh = reader->sh;
    bool counts_on = reader->kind == SH2C_TEXT_EVAL && !sh2c_has(sh, SH2C_F_EVAL_LINES_RESTART);
    unsigned line = counts_on && sh->core.site->line > 0 ? sh->core.site->line : 1;
    const sh2c_cached_text *cached = sh2c_cached_commands(sh, text, line);
    if (!cached) {
        if (reader->kind == SH2C_TEXT_EVAL)
            text.bytes = sh2c_arena_text(&sh->scratch, text.bytes, text.size);
        return read_text_from(reader, text, (sh2c_position){0, line});
    }
    sh2c_arena *arena = sh2c_arena_keep(cached->arena);
    sh2c_flow flow = run_cached_commands(reader, cached);
    sh2c_arena_drop(arena);
    return flow;
}

static sh2c_flow run_text_in_dialect(sh2c *sh, sh2c_span text, sh2c_text_kind kind)
{
    if (sh2c_in_serenity(sh))
        return sh2c_in_serenity(sh)->run_text(sh, text, kind);
    sh2c_reader reader = {.sh = sh, .kind = kind};
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_flow flow = kind == SH2C_TEXT_SCRIPT ? read_text_from(&reader, text, (sh2c_position){0, 1})
                                              : run_nested_reader(&reader, text);
    sh2c_arena_release(&sh->scratch, mark);
    if (flow == SH2C_GO && !reader.ran)
        sh->core.status = 0;
    return flow;
}

sh2c_flow sh2c_interp_run_text(sh2c *sh, sh2c_span text, sh2c_text_kind kind)
{
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    unsigned depth = sh->execute.eval_depth;
    size_t outer = depth > 1 ? state->nested_size : 0;
    if (outer > (depth > DEEP_NESTING ? DEEPLY_NESTED_SIZE_LIMIT : NESTED_SIZE_LIMIT))
        return sh2c_fail(sh, SH2C_FAULT_RUNAWAY, "maximum nesting level exceeded (%u)", depth);
    state->nested_size = outer + text.size;
    sh2c_flow flow = run_text_in_dialect(sh, text, kind);
    state->nested_size = outer;
    return flow;
}

static void advance_position(sh2c_span text, sh2c_position *at, sh2c_parse_status status,
                             const sh2c_parsed *parsed)
{
    bool ended =
        status == SH2C_PARSE_END || (status == SH2C_PARSE_ERROR && !parsed->error.drops_line);
    for (size_t end = ended ? text.size : at->offset + parsed->end; at->offset < end; at->offset++)
        at->line += text.bytes[at->offset] == '\n';
}

sh2c_flow sh2c_interp_run_next(sh2c *sh, sh2c_span text, sh2c_position *at)
{
    sh2c_reader reader = {.sh = sh, .kind = SH2C_TEXT_SCRIPT};
    open_reader_at(&reader, text, *at);
    sh2c_arena *arena = sh2c_arena_new();
    sh2c_parsed parsed;
    sh2c_parse_status status = parse_next_command(&reader, arena, &parsed);
    sh2c_parser_free(reader.parser);
    advance_position(text, at, status, &parsed);
    sh2c_flow flow = SH2C_GO;
    if (status != SH2C_PARSE_END && !passes_history(&reader, &parsed)) {
        flow = sh2c_current_flow(sh);
    } else if (status == SH2C_PARSE_COMMAND) {
        flow = run_complete_command(sh, parsed.node, arena, SH2C_TEXT_SCRIPT);
    } else if (status == SH2C_PARSE_ERROR) {
        report_syntax_error(sh, &parsed.error, SH2C_TEXT_SCRIPT);
        flow = error_spares_text(sh, &parsed.error) ? sh2c_stop(sh, SH2C_UNWIND_ABANDON, 1)
                                                    : sh2c_raise(sh, SH2C_FAULT_SYNTAX);
    }
    sh2c_arena_drop(arena);
    return flow;
}

sh2c_probe sh2c_interp_probe_next(sh2c *sh, sh2c_span text, sh2c_position *at)
{
    sh2c_reader reader = {.sh = sh, .kind = SH2C_TEXT_SCRIPT};
    open_reader_at(&reader, text, *at);
    reader.options.warn = NULL;
    reader.options.keep_text = false;
    sh2c_arena *arena = sh2c_arena_new();
    sh2c_parsed parsed;
    sh2c_parse_status status = sh2c_parse_command(reader.parser, arena, &parsed);
    sh2c_arena_drop(arena);
    sh2c_parser_free(reader.parser);
    advance_position(text, at, status, &parsed);
    if (status == SH2C_PARSE_ERROR)
        return SH2C_PROBE_FAILED;
    return parsed.used_alias ? SH2C_PROBE_ALIASED : SH2C_PROBE_PLAIN;
}
