/* `compgen`: gathering the words that a specification yields, then filtering them. */
#include "runtime/builtins/completion/spec.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/execute/simple.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/glob.h"
#include "runtime/expand/quote.h"
#include "runtime/expand/split.h"
#include "runtime/history/tokens.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"

typedef struct compgen_run {
    sh2c *sh;
    sh2c_completion_spec spec;
    char *word;                       /* the one being completed */
    const sh2c_completion_line *line; /* may be null */
    char *command, *previous;         /* as a function is told of them */
    sh2c_list found;
} compgen_run;

/* The size of the word that `text` starts with: up to a separator that no quote or substitution
 * encloses. */
static size_t compgen_word_size(sh2c *sh, const char *text)
{
    const sh2c_ifs *ifs = sh2c_ifs_current(sh);
    sh2c_buffer awaited = {.arena = &sh->scratch}; /* the closers of what is open, in order */
    const char *at = text;
    for (; *at && (awaited.size > 0 || !(ifs->classes[(unsigned char)*at] & SH2C_BYTE_IFS)); at++) {
        char closer = awaited.size > 0 ? sh2c_buffer_text(&awaited)[awaited.size - 1] : '\0';
        if (*at == closer)
            awaited.size--;
        else if (closer == '\'')
            continue;
        else if (*at == '\\' && at[1])
            at++;
        else if (*at == '$' && (at[1] == '(' || at[1] == '{'))
            sh2c_buffer_add_char(&awaited, *++at == '(' ? ')' : '}');
        else if (*at == '(' && closer == ')')
            sh2c_buffer_add_char(&awaited, ')');
        else if (*at == '"' || *at == '`' || (*at == '\'' && closer != '"'))
            sh2c_buffer_add_char(&awaited, *at);
    }
    return (size_t)(at - text);
}

/* Everything but pathname expansion applies to a word of -W. */
static sh2c_flow compgen_expand(compgen_run *run, char *text, const char *start)
{
    sh2c *sh = run->sh;
    sh2c_list fields = {.arena = &sh->scratch};
    sh2c_arena *arena = NULL;
    const sh2c_word *word =
        strpbrk(text, "$`'\"\\{~") ? sh2c_parse_word_text(sh, text, &arena) : NULL;
    if (word) {
        bool noglob = sh->options[SH2C_OPT_NOGLOB];
        sh2c_set_option(sh, SH2C_OPT_NOGLOB, true);
        sh2c_expand_word(sh, word, &fields);
        sh2c_set_option(sh, SH2C_OPT_NOGLOB, noglob);
    } else {
        sh2c_list_add(&fields, text);
    }
    for (size_t i = 0; i < fields.count; i++)
        if (strncmp(fields.items[i], start, strlen(start)) == 0)
            sh2c_list_add_copy(&run->found, fields.items[i], strlen(fields.items[i]));
    sh2c_arena_drop(arena);
    return sh2c_current_flow(sh);
}

/* `compgen` is given the word as it was typed, with its quotes. */
static sh2c_flow compgen_from_words(compgen_run *run, const char *text)
{
    const char *start =
        run->line ? run->word : sh2c_unquote(&run->sh->scratch, run->word, strlen(run->word));
    while (*text) {
        size_t size = compgen_word_size(run->sh, text);
        if (size > 0)
            SH2C_TRY(compgen_expand(run, sh2c_arena_text(&run->sh->scratch, text, size), start));
        text += size > 0 ? size : 1;
    }
    return SH2C_GO;
}

static void compgen_tell(sh2c *sh, const char *name, const char *value)
{
    sh2c_variable *var = sh2c_variable_named(sh, name);
    if (sh2c_make_temporary(sh, var) == SH2C_OK)
        sh2c_var_set_text(sh, var, value);
}

/* What a completion function or command finds, whether or not a line is being edited. */
static void compgen_describe_line(sh2c *sh, const sh2c_completion_line *line)
{
    const char *text = line ? line->text : "";
    const char *key = line ? "9" : "0"; /* the code of Tab */
    size_t count = line ? line->words.count : 0;
    compgen_tell(sh, "COMP_LINE", text);
    compgen_tell(
        sh, "COMP_POINT",
        sh2c_arena_format(&sh->scratch, "%zu", sh2c_char_count(text, line ? line->point : 0)));
    compgen_tell(sh, "COMP_TYPE", key);
    compgen_tell(sh, "COMP_KEY", key);
    compgen_tell(sh, "COMP_CWORD",
                 sh2c_arena_format(&sh->scratch, "%ld", line ? (long)line->current : -1L));
    sh2c_variable *words = sh2c_variable_named(sh, "COMP_WORDS");
    if (sh2c_make_temporary(sh, words) != SH2C_OK)
        return;
    sh2c_var_set_array(sh, words, sh2c_array_new(false));
    for (size_t i = 0; i < count; i++)
        sh2c_assign_text(sh, sh2c_arena_format(&sh->scratch, "COMP_WORDS[%zu]", i),
                         line->words.items[i], strlen(line->words.items[i]));
}

static void compgen_add_value(compgen_run *run, sh2c_value *value)
{
    sh2c_span text = sh2c_value_span(value);
    sh2c_list_add_copy(&run->found, text.bytes, text.size);
}

static sh2c_flow compgen_from_function(compgen_run *run, const char *name)
{
    sh2c *sh = run->sh;
    sh2c_callee *callee = sh2c_function_find(sh, name);
    if (!callee) {
        sh2c_error(sh, "function `%s' not found", name);
        return SH2C_GO;
    }
    char *argv[] = {callee->name, run->command, run->word, run->previous, NULL};
    SH2C_TRY(sh2c_run_argv(sh, (int)SH2C_COUNT(argv) - 1, argv, 0));

    sh2c_variable *reply = sh2c_variable_named(sh, "COMPREPLY");
    sh2c_array *elements = sh2c_var_array(sh, reply);
    sh2c_value *scalar = elements ? NULL : sh2c_var_get(sh, reply);
    if (scalar)
        compgen_add_value(run, scalar);
    if (elements)
        for (sh2c_cursor at = sh2c_array_start(elements); sh2c_array_next(&at);)
            compgen_add_value(run, at.value);
    sh2c_var_unset(sh, reply);
    return sh2c_current_flow(sh);
}

static sh2c_flow compgen_evaluate(sh2c *sh, const void *text)
{
    return sh2c_eval_text(sh, text);
}

static sh2c_flow compgen_from_command(compgen_run *run, const char *command)
{
    sh2c *sh = run->sh;
    sh2c_buffer text = {.arena = &sh->scratch};
    const char *const arguments[] = {run->command, run->word, run->previous};
    sh2c_buffer_add_text(&text, command);
    for (size_t i = 0; i < SH2C_COUNT(arguments); i++) {
        sh2c_buffer_add_char(&text, ' ');
        sh2c_quote_text(&text, arguments[i], SH2C_QUOTE_SINGLE);
    }
    sh2c_body body = {.run = compgen_evaluate, .arg = sh2c_buffer_text(&text)};
    sh2c_buffer output = {.arena = &sh->scratch};
    int status;
    SH2C_TRY(sh2c_capture(sh, &body, &output, &status));

    for (const char *line = sh2c_buffer_text(&output); *line; line += strspn(line, "\n")) {
        const char *end = line;
        while (*end && *end != '\n')
            end += end[0] == '\\' && end[1] == '\n' ? 2 : 1;
        sh2c_list_add_copy(&run->found, line, (size_t)(end - line));
        line = end;
    }
    return SH2C_GO;
}

/* A completion function hands `compgen` a path as it was typed, and may quote it once more. So its
 * quotes come off, a layer at a time, until it leads somewhere. */
static void compgen_from_action(compgen_run *run, sh2c_completion_action action)
{
    sh2c *sh = run->sh;
    bool may_be_quoted = sh->builtins.completing && !run->line &&
                         (action == SH2C_COMPLETE_FILE || action == SH2C_COMPLETE_DIRECTORY);
    size_t before = run->found.count;
    for (const char *word = run->word, *bare;; word = bare) {
        sh2c_complete_action(sh, action, word, &run->found);
        if (!may_be_quoted || run->found.count > before)
            return;
        bare = sh2c_unquote(&sh->scratch, word, strlen(word));
        if (sh2c_same(bare, word))
            return;
    }
}

static sh2c_flow compgen_gather(compgen_run *run)
{
    sh2c *sh = run->sh;
    const char *const *texts = run->spec.texts;
    for (unsigned action = 0; action < SH2C_COMPLETION_ACTION_COUNT; action++)
        if (run->spec.actions & (1U << action))
            compgen_from_action(run, (sh2c_completion_action)action);
    if (texts[SH2C_SPEC_GLOB])
        sh2c_glob(sh, texts[SH2C_SPEC_GLOB], strlen(texts[SH2C_SPEC_GLOB]), &run->found);
    if (texts[SH2C_SPEC_WORDS])
        SH2C_TRY(compgen_from_words(run, texts[SH2C_SPEC_WORDS]));
    if (!texts[SH2C_SPEC_FUNCTION] && !texts[SH2C_SPEC_COMMAND])
        return SH2C_GO;

    sh2c_temporaries temporaries = sh2c_temporaries_begin(sh);
    compgen_describe_line(sh, run->line);
    if (texts[SH2C_SPEC_FUNCTION])
        compgen_from_function(run, texts[SH2C_SPEC_FUNCTION]);
    if (texts[SH2C_SPEC_COMMAND] && !sh->unwind)
        compgen_from_command(run, texts[SH2C_SPEC_COMMAND]);
    sh2c_temporaries_end(sh, temporaries);
    return sh2c_current_flow(sh);
}

/* Removes the words that match, or after a leading ! those that do not. & stands for the word. */
static void compgen_filter(compgen_run *run, const char *filter)
{
    sh2c *sh = run->sh;
    bool keep = filter[0] == '!' && !(filter[1] == '(' && sh->options[SH2C_OPT_EXTGLOB]);
    sh2c_buffer text = {.arena = &sh->scratch};
    for (const char *at = filter + keep; *at; at++) {
        if (*at == '&')
            sh2c_pattern_escape(&text, run->word, strlen(run->word));
        else
            sh2c_buffer_add_char(&text, at[0] == '\\' && at[1] == '&' ? *++at : *at);
    }
    sh2c_pattern *pattern = sh2c_pattern_cached(&sh->expand.patterns, sh2c_buffer_text(&text),
                                                text.size, sh2c_match_flags(sh));
    size_t kept = 0;
    for (size_t i = 0; i < run->found.count; i++) {
        char *word = run->found.items[i];
        if (sh2c_pattern_match(pattern, word, strlen(word)) == keep)
            run->found.items[kept++] = word;
    }
    run->found.count = kept;
}

/* $variable, ~user or @host. */
static void compgen_by_first_character(compgen_run *run)
{
    static const char leads[] = "$~@";
    static const sh2c_completion_action actions[] = {SH2C_COMPLETE_VARIABLE, SH2C_COMPLETE_USER,
                                                     SH2C_COMPLETE_HOSTNAME};
    const char *lead = *run->word ? strchr(leads, *run->word) : NULL;
    if (!lead)
        return;
    sh2c_list *found = &run->found;
    sh2c_complete_action(run->sh, actions[lead - leads], run->word + 1, found);
    for (size_t i = 0; i < found->count; i++)
        found->items[i] = sh2c_arena_format(found->arena, "%c%s", *lead, found->items[i]);
}

static void compgen_refine(compgen_run *run)
{
    sh2c *sh = run->sh;
    const char *prefix = run->spec.texts[SH2C_SPEC_PREFIX];
    const char *suffix = run->spec.texts[SH2C_SPEC_SUFFIX];
    sh2c_list *found = &run->found;
    if (run->spec.texts[SH2C_SPEC_FILTER])
        compgen_filter(run, run->spec.texts[SH2C_SPEC_FILTER]);
    for (size_t i = 0; (prefix || suffix) && i < found->count; i++)
        found->items[i] = sh2c_arena_format(&sh->scratch, "%s%s%s", prefix ? prefix : "",
                                            found->items[i], suffix ? suffix : "");

    unsigned options = run->spec.options;
    if ((options & SH2C_COMPOPT_PLUSDIRS) ||
        (found->count == 0 && (options & SH2C_COMPOPT_DIRNAMES)))
        compgen_from_action(run, SH2C_COMPLETE_DIRECTORY);
    if (found->count == 0 && (options & SH2C_COMPOPT_BASHDEFAULT) && !run->line)
        compgen_by_first_character(run);
    if (found->count == 0 && (options & SH2C_COMPOPT_DEFAULT) && !run->line)
        compgen_from_action(run, SH2C_COMPLETE_FILE);
}

sh2c_flow sh2c_spec_complete(sh2c *sh, sh2c_completion_spec *spec, char *word,
                             const sh2c_completion_line *line, sh2c_list *found)
{
    compgen_run run = {sh, *spec, word, line, "compgen", "", *found};
    unsigned *outer = sh->builtins.completing;
    if (line) {
        run.command = line->words.items[0];
        run.previous = line->current > 0 ? line->words.items[line->current - 1] : "";
        sh->builtins.completing = &run.spec.options;
    }
    sh2c_flow flow = compgen_gather(&run);
    sh->builtins.completing = outer;
    if (flow == SH2C_GO)
        compgen_refine(&run);
    spec->options = run.spec.options;
    *found = run.found;
    return flow;
}

int sh2c_builtin_compgen(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {SH2C_SPEC_SYNTAX, NULL, 0};
    sh2c_completion_spec spec = {0};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    if (!sh2c_spec_read(sh, &spec, &options))
        return options.status;
    if (!options.letter)
        return 0;

    sh2c_list found = {.arena = &sh->scratch};
    if (sh2c_spec_complete(sh, &spec, options.count > 0 ? options.operands[0] : "", NULL, &found))
        return 1;
    for (size_t i = 0; i < found.count; i++)
        sh2c_buffer_format(sh2c_out(sh), "%s\n", found.items[i]);
    return found.count == 0;
}
