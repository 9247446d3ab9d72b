#include "src/analysis/program.h"

#include "runtime/support/digest.h"
#include "runtime/support/table.h"
#include "runtime/support/text.h"
#include "src/analysis/words.h"

#include <stdlib.h>

typedef struct known_alias {
    const char *value;
    bool global;
    uint64_t digest;
} known_alias;

/* The state of a shell that has run the commands so far, as far as parsing depends on it. */
typedef struct parse_state {
    const sh2c_program_source *source;
    sh2c_arena *arena;
    sh2c_features features;
    sh2c_table aliases;
    uint64_t digest;
    bool expand_aliases;
    bool exited;
    bool warned; /* of the command being read, as a shell would be when it reads it */
} parse_state;

static bool aliases_apply(const parse_state *state)
{
    return state->expand_aliases || state->features.posix_mode;
}

static const char *look_up_alias(void *context, const char *name, bool *global)
{
    const parse_state *state = context;
    const known_alias *alias = sh2c_table_find(&state->aliases, name, strlen(name));
    if (!alias || !aliases_apply(state))
        return NULL;
    *global = alias->global;
    return alias->value;
}

static void pass_on_warning(void *context, const sh2c_diagnostic *diagnostic)
{
    parse_state *state = context;
    state->warned |= diagnostic->severity == SH2C_SEVERITY_WARNING;
    if (state->source->warn && !state->exited)
        state->source->warn(state->source->context, diagnostic);
}

static void forget_alias(parse_state *state, const char *name)
{
    const known_alias *alias = sh2c_table_remove(&state->aliases, name, strlen(name));
    if (alias)
        state->digest -= alias->digest;
}

static void follow_alias(parse_state *state, const char *const *words)
{
    bool global = false;
    for (; *words; words++) {
        const char *equals = strchr(*words, '=');
        global |= sh2c_name_among(*words, " -g --global ");
        if (!equals)
            continue;
        const char *name = sh2c_arena_text(state->arena, *words, (size_t)(equals - *words));
        known_alias *alias = SH2C_NEW(state->arena, known_alias);
        *alias = (known_alias){equals + 1, global, sh2c_alias_digest(name, equals + 1, global)};
        forget_alias(state, name);
        sh2c_table_put(&state->aliases, name, strlen(name), alias);
        state->digest += alias->digest;
    }
}

static void follow_unalias(parse_state *state, const char *const *words)
{
    if (*words && sh2c_same(*words, "-a")) {
        sh2c_table_free(&state->aliases, NULL);
        state->digest = 0;
    }
    for (; *words; words++)
        forget_alias(state, *words);
}

static void follow_shopt(parse_state *state, const char *const *words)
{
    if (!*words || !sh2c_name_among(*words, " -s -u "))
        return;
    for (size_t i = 1; words[i]; i++)
        if (sh2c_same(words[i], "expand_aliases"))
            state->expand_aliases = sh2c_same(*words, "-s");
}

static void follow_set(parse_state *state, const char *const *words)
{
    for (; *words && (**words == '-' || **words == '+') && !sh2c_same(*words, "--"); words++) {
        bool on = **words == '-';
        const char *name = *words + 2;
        if ((*words)[strlen(*words) - 1] == 'o' && words[1])
            name = *++words;
        else if (strncmp(*words + 1, *words, 1) != 0)
            continue;
        if (sh2c_name_among(name, " posix posixlycorrect posixly-correct "))
            sh2c_features_init(&state->features, state->features.dialect, on);
    }
}

/* The words after a command's name, ended by a null; null if any has to be expanded. */
static const char *const *constant_operands(sh2c_arena *arena, const sh2c_simple *command)
{
    const char **words = sh2c_arena_zeroed(arena, command->word_count * sizeof(char *));
    for (unsigned i = 1; i < command->word_count; i++) {
        words[i - 1] = sh2c_word_spelled(arena, &command->words[i]);
        if (!words[i - 1])
            return NULL;
    }
    return words;
}

static void follow_command(parse_state *state, const sh2c_simple *command)
{
    static const struct {
        const char *name;
        void (*follow)(parse_state *state, const char *const *words);
    } followers[] = {{"alias", follow_alias},
                     {"unalias", follow_unalias},
                     {"shopt", follow_shopt},
                     {"set", follow_set}};

    state->exited |= sh2c_command_is(command, "exit") ||
                     (sh2c_command_is(command, "exec") && command->word_count > 1);
    for (size_t i = 0; i < SH2C_COUNT(followers); i++) {
        if (!sh2c_command_is(command, followers[i].name))
            continue;
        const char *const *words = constant_operands(state->arena, command);
        if (words)
            followers[i].follow(state, words);
    }
}

static void follow_unit(parse_state *state, const sh2c_node *node)
{
    bool several = node->kind == SH2C_NODE_SEQUENCE;
    const sh2c_node *const *items = several ? node->as.sequence.items : &node;
    for (size_t i = 0; i < (several ? node->as.sequence.count : 1); i++)
        if (items[i]->kind == SH2C_NODE_SIMPLE)
            follow_command(state, &items[i]->as.simple);
}

static unsigned count_lines(const char *text, size_t from, size_t to)
{
    unsigned lines = 0;
    for (size_t i = from; i < to; i++)
        lines += text[i] == '\n';
    return lines;
}

/* What a Unicode escape in $'…' stands for depends on the locale in which it is read. */
static unsigned locale_relied_on(const char *text, size_t size)
{
    const char *quote = memmem(text, size, "$'", 2);
    size_t rest = quote ? size - (size_t)(quote - text) : 0;
    if (!quote || !(memmem(quote, rest, "\\u", 2) || memmem(quote, rest, "\\U", 2)))
        return 0;
    return sh2c_locale_is_utf8() ? SH2C_UNIT_UTF8 : SH2C_UNIT_UNSURE;
}

static void add_unit(sh2c_program *program, const parse_state *state, const sh2c_parsed *parsed)
{
    program->units = sh2c_reserve(program->units, &program->capacity, program->count + 1,
                                  sizeof *program->units);
    program->units[program->count++] = (sh2c_program_unit){
        .node = parsed->node,
        .reading.end = (unsigned)parsed->end,
        .reading.next_line =
            parsed->line + count_lines(program->text.bytes, parsed->start, parsed->end),
        .reading.flags =
            locale_relied_on(program->text.bytes + parsed->start, parsed->end - parsed->start) |
            (state->warned ? SH2C_UNIT_UNSURE : 0) |
            (parsed->used_extglob ? SH2C_UNIT_EXTGLOB : 0) |
            (parsed->used_extquote ? SH2C_UNIT_EXTQUOTE : 0) |
            (parsed->used_alias ? SH2C_UNIT_ALIASED : 0) |
            (state->features.posix_mode ? SH2C_UNIT_POSIX_MODE : 0),
        .reading.aliases = aliases_apply(state) ? state->digest : 0,
    };
}

static void end_at_error(sh2c_program *program, const parse_state *state, const sh2c_parsed *parsed)
{
    program->unparsed_tail = true;
    program->after_exit = state->exited;
    program->error = parsed->error;
    if (state->exited && parsed->end > parsed->start)
        program->text.size = parsed->end;
}

void sh2c_program_parse(sh2c_program *program, const sh2c_program_source *source)
{
    *program =
        (sh2c_program){.arena = source->arena ? sh2c_arena_keep(source->arena) : sh2c_arena_new(),
                       .text = source->text,
                       .file_size = source->text.size};
    parse_state state = {.source = source, .arena = program->arena};
    sh2c_features_init(&state.features, source->dialect, false);
    state.expand_aliases = !sh2c_dialect_in(&state.features, SH2C_IN_BASH);
    if (source->options)
        follow_set(&state, source->options);

    sh2c_parse_options options = {.features = &state.features,
                                  .extglob = sh2c_dialect_in(&state.features, SH2C_IN_BASH),
                                  .keep_text = true,
                                  .run = source->run,
                                  .alias = look_up_alias,
                                  .warn = pass_on_warning,
                                  .context = &state};
    sh2c_parser *parser = sh2c_parser_of_text(&options, source->text.bytes, source->text.size, 1);
    sh2c_parse_status status;
    do {
        sh2c_parsed parsed;
        state.warned = false;
        status = sh2c_parse_command(parser, program->arena, &parsed);
        if (status == SH2C_PARSE_COMMAND) {
            add_unit(program, &state, &parsed);
            follow_unit(&state, parsed.node);
        } else if (status == SH2C_PARSE_ERROR) {
            end_at_error(program, &state, &parsed);
        }
    } while (status == SH2C_PARSE_COMMAND || status == SH2C_PARSE_BLANK);
    sh2c_parser_free(parser);
    sh2c_table_free(&state.aliases, NULL);
}

void sh2c_program_free(sh2c_program *program)
{
    free(program->units);
    sh2c_arena_drop(program->arena);
}
