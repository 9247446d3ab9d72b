/* Simple commands: from their words, with any fragments among them, to what the first one names. */
#include "runtime/serenity/command.h"

#include "runtime/execute/alias.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/simple.h"
#include "runtime/io/fd.h"
#include "runtime/io/output.h"
#include "runtime/io/redirect.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"

#include <unistd.h>

static char **argv_of_command(sh2c *sh, sh2c_symbol *symbol, const sh2c_items *arguments)
{
    char **argv = sh2c_arena_alloc(&sh->scratch, (arguments->count + 2) * sizeof *argv);
    argv[0] = symbol->name;
    for (size_t i = 0; i < arguments->count; i++)
        argv[i + 1] = sh2c_datum_text(sh, arguments->at[i]);
    argv[arguments->count + 1] = NULL;
    return argv;
}

static void add_quoted_arguments(sh2c_buffer *text, char *const *arguments)
{
    for (; *arguments; arguments++) {
        const char *word = *arguments;
        bool is_plain = *word && !strpbrk(word, "\"'*?$&|(){};<>#~\\ \t\n");
        sh2c_buffer_add_text(text, is_plain ? " " : " '");
        for (; *word; word++)
            sh2c_buffer_add(text, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
        sh2c_buffer_add_text(text, is_plain ? "" : "'");
    }
}

static void trace_command(sh2c *sh, char *const *argv)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_buffer_add_char(&line, '+');
    add_quoted_arguments(&line, argv);
    sh2c_buffer_add_char(&line, '\n');
    sh2c_write_message(sh, STDERR_FILENO, line.bytes, line.size);
}

static sh2c_flow run_alias(sh2c *sh, sh2c_symbol *symbol, const sh2c_alias *alias, char **argv)
{
    sh2c_buffer text = {.arena = &sh->scratch};
    sh2c_buffer_add_text(&text, alias->value);
    add_quoted_arguments(&text, argv + 1);
    symbol->expanding = true;
    sh2c_flow flow = sh2c_eval_text(sh, sh2c_buffer_text(&text));
    symbol->expanding = false;
    return flow;
}

static const sh2c_alias *alias_of_symbol(const sh2c *sh, const sh2c_symbol *symbol)
{
    if (!symbol->head.redefined || symbol->expanding || sh->execute.aliases.count == 0)
        return NULL;
    return sh2c_alias_find(sh, symbol->name, strlen(symbol->name));
}

static bool names_function(const sh2c_symbol *symbol, unsigned how)
{
    return symbol->function && !(how & SH2C_RUN_SKIP_FUNCTIONS) &&
           (!symbol->builtin || symbol->builtin->is_program);
}

/* One that stands in for a program has the status of a program that SIGPIPE has killed. */
static sh2c_flow run_serenity_builtin(sh2c *sh, const sh2c_serenity_builtin *builtin, int argc,
                                      char **argv)
{
    int earlier = sh->process.last_death;
    sh->process.last_death = 0;
    SH2C_TRY(sh2c_run_builtin(sh, &builtin->row, argc, argv, NULL, false));
    if (sh->process.last_death == 0)
        sh->process.last_death = earlier;
    else if (builtin->is_program)
        sh->core.status = sh2c_signal_status(sh, sh->process.last_death);
    return SH2C_GO;
}

static sh2c_flow run_symbol_by_argv(sh2c *sh, sh2c_symbol *symbol, sh2c_items *arguments,
                                    unsigned how)
{
    char **argv = argv_of_command(sh, symbol, arguments);
    int argc = (int)arguments->count + 1;
    const sh2c_alias *alias = how & SH2C_RUN_SKIP_FUNCTIONS ? NULL : alias_of_symbol(sh, symbol);
    if (alias)
        return run_alias(sh, symbol, alias, argv);
    if (sh->core.attention & SH2C_ATTEND_TRACE)
        trace_command(sh, argv);
    if (names_function(symbol, how))
        return sh2c_symbol_call(sh, symbol, sh2c_items_keep(arguments));
    if (symbol->builtin)
        return run_serenity_builtin(sh, symbol->builtin, argc, argv);
    return sh2c_run_argv(sh, argc, argv, how | SH2C_RUN_SKIP_FUNCTIONS);
}

/* Takes over the arguments, which are all strings. */
static sh2c_flow run_symbol(sh2c *sh, sh2c_symbol *symbol, sh2c_items *arguments, unsigned how)
{
    if (names_function(symbol, how) && !(sh->core.attention & SH2C_ATTEND_TRACE) &&
        !alias_of_symbol(sh, symbol))
        return sh2c_symbol_call(sh, symbol, arguments);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_flow flow = run_symbol_by_argv(sh, symbol, arguments, how);
    sh2c_arena_release(&sh->scratch, mark);
    sh2c_items_drop(arguments);
    return flow;
}

typedef struct wrapped_words {
    sh2c *sh;
    int count;
    char **words;
    unsigned how;
} wrapped_words;

/* A builtin gets the words where they are, or `command command …` would copy them at each step. */
static void run_wrapped_words(void *data)
{
    const wrapped_words *run = data;
    sh2c *sh = run->sh;
    sh2c_symbol *symbol = sh2c_symbol_named(sh, *run->words);
    if (symbol->builtin && !symbol->head.redefined && !(sh->core.attention & SH2C_ATTEND_TRACE))
        run_serenity_builtin(sh, symbol->builtin, run->count, run->words);
    else
        run_symbol(sh, symbol, sh2c_items_of_words(run->words + 1), run->how);
}

sh2c_flow sh2c_serenity_run_words(sh2c *sh, int count, char **words, unsigned how)
{
    sh2c_invocation outer = sh2c_invocation_suspend(sh);
    if (!sh2c_stack_call(run_wrapped_words, &(wrapped_words){sh, count, words, how}))
        sh2c_fail(sh, SH2C_FAULT_RESOURCE, "commands are nested too deeply");
    sh->execute.builtin = outer;
    return sh2c_current_flow(sh);
}

sh2c_flow sh2c_serenity_run_argv(sh2c *sh, char *const *argv)
{
    sh2c_invocation outer = sh2c_invocation_suspend(sh);
    sh2c_flow flow = run_symbol(sh, sh2c_symbol_named(sh, *argv), sh2c_items_of_words(argv + 1), 0);
    sh->execute.builtin = outer;
    return flow;
}

/* The words and redirections of one command, between the pipes that fragments have brought. */
typedef struct spliced_stage {
    sh2c_symbol *symbol; /* null while it is the first word that names the command */
    const sh2c_datum *at, *end;
    unsigned how;
} spliced_stage;

static bool apply_redirection_value(sh2c *sh, const sh2c_items *redirection)
{
    char room[SH2C_INT_ROOM];
    const sh2c_redirect redirect = {.kind = (unsigned char)SH2C_NUMBER_OF(redirection->at[0]),
                                    .fd = (int)SH2C_NUMBER_OF(redirection->at[1])};
    return sh2c_redirect_to(sh, &redirect, sh2c_datum_span(redirection->at[2], room).bytes);
}

static sh2c_flow keep_redirections_made(sh2c *sh, size_t mark)
{
    SH2C_TRY(sh2c_own_process(sh));
    sh2c_fd_keep(sh, mark);
    sh->core.status = 0;
    return SH2C_GO;
}

static sh2c_flow run_spliced_stage(sh2c *sh, const void *arg)
{
    const spliced_stage *stage = arg;
    sh2c_symbol *symbol = stage->symbol;
    sh2c_items *arguments = sh2c_items_new(SH2C_ITEMS_LIST, (size_t)(stage->end - stage->at));
    size_t mark = sh2c_fd_mark(sh);
    bool ready = true;
    for (const sh2c_datum *at = stage->at; at < stage->end && ready; at++) {
        char room[SH2C_INT_ROOM];
        if (sh2c_datum_items(*at))
            ready = apply_redirection_value(sh, sh2c_datum_items(*at));
        else if (symbol)
            sh2c_items_add(&arguments, sh2c_datum_keep(*at));
        else
            symbol = sh2c_symbol_named(sh, sh2c_datum_span(*at, room).bytes);
    }
    bool only_redirects = !symbol || (arguments->count == 0 && sh2c_same(symbol->name, "exec"));
    sh2c_flow flow = SH2C_GO;
    if (!ready)
        flow = sh2c_serenity_cancel(sh);
    else if (!only_redirects)
        flow = run_symbol(sh, symbol, sh2c_items_keep(arguments), stage->how);
    else if (sh2c_fd_mark(sh) > mark)
        flow = keep_redirections_made(sh, mark);
    sh2c_fd_restore(sh, mark);
    sh2c_items_drop(arguments);
    return flow;
}

static bool is_pipe_value(sh2c_datum word)
{
    return sh2c_datum_items(word) && sh2c_datum_items(word)->kind == SH2C_ITEMS_PIPE;
}

static sh2c_flow run_spliced_pipeline(sh2c *sh, spliced_stage whole, unsigned count)
{
    const sh2c_site *site = sh->core.site;
    spliced_stage *stages = sh2c_arena_alloc(&sh->scratch, count * sizeof *stages);
    sh2c_body *bodies = sh2c_arena_alloc(&sh->scratch, count * sizeof *bodies);
    const sh2c_datum *at = whole.at;
    for (unsigned i = 0; i < count; i++) {
        stages[i] =
            (spliced_stage){i == 0 ? whole.symbol : NULL, at + (i > 0), NULL, SH2C_RUN_LAST};
        for (at = stages[i].at; at < whole.end && !is_pipe_value(*at);)
            at++;
        stages[i].end = at;
        bodies[i] = (sh2c_body){run_spliced_stage, &stages[i], NULL};
    }
    sh2c_flow flow = sh2c_run_pipeline(sh, &(sh2c_pipeline){*site, bodies, count});
    sh->core.site = site;
    return flow;
}

static sh2c_flow run_spliced(sh2c *sh, sh2c_symbol *symbol, sh2c_items *words, unsigned how)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const spliced_stage whole = {symbol, words->at, words->at + words->count, how};
    unsigned count = 1;
    for (size_t i = 0; i < words->count; i++)
        count += is_pipe_value(words->at[i]);
    sh2c_flow flow =
        count > 1 ? run_spliced_pipeline(sh, whole, count) : run_spliced_stage(sh, &whole);
    sh2c_arena_release(&sh->scratch, mark);
    sh2c_items_drop(words);
    return flow;
}

static sh2c_flow run_evaluated(sh2c *sh, const sh2c_serenity_command *command, sh2c_items *words)
{
    sh2c_symbol *symbol = command->name ? sh2c_symbol_of(sh, command->name) : NULL;
    unsigned how = command->site.flags & SH2C_SITE_LAST ? SH2C_RUN_LAST : 0;
    SH2C_TRY(symbol && !words->nested ? run_symbol(sh, symbol, words, how)
                                      : run_spliced(sh, symbol, words, how));
    return sh2c_run_pending_traps(sh);
}

sh2c_flow sh2c_serenity_run_command(sh2c *sh, const void *command)
{
    const sh2c_serenity_command *it = command;
    sh2c_items *words = sh2c_items_new(SH2C_ITEMS_LIST, it->count);
    sh->core.site = &it->site;
    for (unsigned i = 0; i < it->count; i++) {
        sh2c_datum value = sh2c_term_evaluate(sh, &it->words[i]);
        if (!sh2c_datum_flatten_into(sh, &words, value, SH2C_TO_COMMAND)) {
            sh2c_items_drop(words);
            return sh2c_serenity_cancel(sh);
        }
    }
    return run_evaluated(sh, it, words);
}

sh2c_flow sh2c_serenity_invoke(sh2c *sh, const sh2c_serenity_command *command,
                               const sh2c_datum *strings)
{
    sh2c_items *words = sh2c_items_new(SH2C_ITEMS_LIST, command->count);
    sh->core.site = &command->site;
    for (; words->count < command->count; words->count++)
        words->at[words->count] = sh2c_datum_keep(strings[words->count]);
    return run_evaluated(sh, command, words);
}

sh2c_flow sh2c_serenity_run_merged(sh2c *sh, const void *body)
{
    static const sh2c_redirect errors = {.kind = SH2C_REDIRECT_COPY_OUT, .fd = STDERR_FILENO};
    const sh2c_body *stage = body;
    size_t mark = sh2c_fd_mark(sh);
    sh2c_flow flow =
        sh2c_redirect_to(sh, &errors, "1") ? stage->run(sh, stage->arg) : sh2c_serenity_cancel(sh);
    sh2c_fd_restore(sh, mark);
    return flow;
}
