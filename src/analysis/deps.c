#include "src/analysis/deps.h"

#include "runtime/support/list.h"
#include "runtime/support/number.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/analysis/foresee.h"
#include "src/analysis/paths.h"
#include "src/analysis/words.h"
#include "src/syntax/parser.h"

enum {
    DEEPEST_QUOTED_CODE = 8 /* eval within eval */
};

/* Commands that run the command named among their operands. */
typedef struct launcher {
    const char *name;
    const char *valued;  /* its options that take the next word */
    const char *queries; /* letters of options with which it runs nothing */
    unsigned operands;   /* that come before the command */
    bool is_external;    /* it cannot run a function or a builtin */
} launcher;

static const launcher known_launchers[] = {
    {"command", " ", "vV", 0, false},
    {"exec", " -a ", "", 0, true},
    {"env", " -u -C ", "S", 0, true},
    {"nice", " -n ", "", 0, true},
    {"nohup", " ", "", 0, true},
    {"setsid", " ", "", 0, true},
    {"sudo", " -u -g -p -C -D ", "l", 0, true},
    {"timeout", " -k -s ", "", 1, true},
    {"xargs", " -a -d -E -I -L -n -P -s ", "", 0, true},
};

typedef struct survey {
    sh2c_sources *sources;
    sh2c_arena *arena;
    size_t compiled_in;
    sh2c_builtin_query *is_builtin;
    sh2c_script_file *file;
    unsigned line, quoted_depth;
    /* Sets of strings. */
    sh2c_table called, programs, defined, read, written, doubted;
    sh2c_buffer doubts;
} survey;

static void survey_tree(survey *state, const sh2c_node *tree);

/* True if the text was not there before. */
static bool add_member(sh2c_table *set, const char *text)
{
    return !sh2c_table_put(set, text, strlen(text), (void *)text);
}

static bool has_member(const sh2c_table *set, const char *text)
{
    return sh2c_table_find(set, text, strlen(text)) != NULL;
}

static void add_doubt(survey *state, const char *what)
{
    const char *place =
        sh2c_arena_format(state->arena, "%s:%u: unknown %s", state->file->name, state->line, what);
    if (!add_member(&state->doubted, place))
        return;
    const char *text = sh2c_sources_line(state->sources, state->file, state->line);
    sh2c_buffer_format(&state->doubts, "? %s: %.100s\n", place, text + strspn(text, " \t"));
}

/* As it is listed: a path from the program's folder starts with $ORIGIN, as it does for ld.so. */
static const char *listed_path(const survey *state, const char *foreseen)
{
    const char *path = foreseen ? sh2c_path_unmarked(state->arena, foreseen) : NULL;
    if (!path || strchr(path, '\n'))
        return NULL;
    if (path[0] == '/')
        return path;
    return sh2c_arena_format(state->arena, "%s/%s",
                             sh2c_path_is_anchored(foreseen) ? "$ORIGIN" : ".", path);
}

static const char *foresee_here(const survey *state, const sh2c_word *word)
{
    return sh2c_foresee(state->sources, state->file, word);
}

static void need_file(survey *state, const sh2c_word *word)
{
    const char *path = listed_path(state, foresee_here(state, word));
    bool is_pipe = word->count == 1 && word->parts[0].kind == SH2C_PART_PROCESS_FROM;
    if (path && strncmp(path, "/dev/", 5) != 0)
        add_member(&state->read, path);
    else if (!path && !is_pipe)
        add_doubt(state, "file");
}

static void survey_redirect(void *context, const sh2c_redirect *redirect)
{
    survey *state = context;
    if (redirect->kind == SH2C_REDIRECT_READ) {
        need_file(state, &redirect->target);
    } else if (redirect->kind == SH2C_REDIRECT_WRITE || redirect->kind == SH2C_REDIRECT_CLOBBER) {
        const char *path = listed_path(state, foresee_here(state, &redirect->target));
        if (path)
            add_member(&state->written, path);
    }
}

static void survey_source(survey *state, const sh2c_word *word)
{
    const char *operand = foresee_here(state, word);
    const sh2c_script_file *file = operand ? sh2c_sources_find(state->sources, operand) : NULL;
    for (size_t i = 0; file && i < state->compiled_in; i++)
        if (state->sources->files[i] == file)
            return;
    need_file(state, word);
}

/* The operand of `eval` or `trap`; null for one that is not known. */
static void survey_quoted_code(survey *state, const char *text)
{
    sh2c_parse_options options = {.features = &state->sources->features, .extglob = true};
    const sh2c_node *tree = NULL;
    if (text && state->quoted_depth < DEEPEST_QUOTED_CODE)
        tree = sh2c_parse_program(
            &(sh2c_fragment){&options, state->arena, text, strlen(text), .line = state->line});
    if (!tree) {
        add_doubt(state, "command");
        return;
    }
    unsigned line = state->line;
    state->quoted_depth++;
    survey_tree(state, tree);
    state->quoted_depth--;
    state->line = line;
}

static const char *joined_operands(const survey *state, const sh2c_word *words, unsigned count)
{
    sh2c_buffer text = {.arena = state->arena};
    for (unsigned i = 0; i < count; i++) {
        const char *word = foresee_here(state, &words[i]);
        if (!word)
            return NULL;
        sh2c_buffer_format(&text, "%s ", word);
    }
    return sh2c_buffer_text(&text);
}

static void survey_aliases(survey *state, const sh2c_word *words, unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        const char *text = sh2c_plain_word(state->arena, &words[i]);
        const char *equals = text ? strchr(text, '=') : NULL;
        if (equals) {
            add_member(&state->defined,
                       sh2c_arena_text(state->arena, text, (size_t)(equals - text)));
            survey_quoted_code(state, equals + 1);
        }
    }
}

static void survey_builtin(survey *state, const char *name, const sh2c_word *operands,
                           unsigned count)
{
    if (sh2c_same(name, "eval")) {
        survey_quoted_code(state, joined_operands(state, operands, count));
    } else if (sh2c_same(name, "alias")) {
        survey_aliases(state, operands, count);
    } else if (sh2c_same(name, "trap") && count > 1) {
        const char *action = foresee_here(state, operands);
        if (action && sh2c_same(action, "--") && count > 2)
            action = foresee_here(state, operands + 1);
        if (!action || (action[0] != '-' && sh2c_parse_count(action) < 0))
            survey_quoted_code(state, action);
    }
}

static const launcher *launcher_named(const char *name)
{
    for (size_t i = 0; i < SH2C_COUNT(known_launchers); i++)
        if (sh2c_same(sh2c_path_name(name), known_launchers[i].name))
            return &known_launchers[i];
    return NULL;
}

/* How many of the words, starting with the launcher's name, come before the command's. */
static unsigned launcher_size(const survey *state, const launcher *outer, const sh2c_word *words,
                              unsigned count)
{
    unsigned at = 1;
    for (; at < count; at++) {
        const char *word = sh2c_plain_word(state->arena, &words[at]);
        if (words[at].flags & SH2C_WORD_ASSIGNMENT)
            continue;
        if (!word || word[0] != '-')
            break;
        if (word[1] != '-' && strpbrk(word, outer->queries))
            return count;
        at += sh2c_name_among(word, outer->valued);
    }
    return at + outer->operands;
}

/* The name that a command's first word gives. An unquoted variable may hold arguments too. */
static const char *foresee_command(const survey *state, const sh2c_word *word)
{
    const char *name = foresee_here(state, word);
    if (name && sh2c_lone_variable(word) && !word->parts[0].quoted)
        name = sh2c_arena_text(state->arena, name, strcspn(name, " \t\n"));
    if (name && sh2c_path_is_anchored(name) && !sh2c_same(name, SH2C_OWN_PATH))
        return listed_path(state, name);
    return name && *name && !strchr(name, '\n') ? name : NULL;
}

static void survey_words(survey *state, const sh2c_word *words, unsigned count)
{
    bool is_external = false;
    for (unsigned at = 0; at < count;) {
        const char *name = foresee_command(state, &words[at]);
        if (!name) {
            add_doubt(state, "command");
            return;
        }
        if (!is_external && state->is_builtin(&state->sources->features, name))
            survey_builtin(state, name, words + at + 1, count - at - 1);
        else if (!sh2c_same(name, SH2C_OWN_PATH))
            add_member(at > 0 ? &state->programs : &state->called, name);

        const launcher *outer = launcher_named(name);
        if (!outer)
            return;
        is_external = is_external || outer->is_external;
        at += launcher_size(state, outer, words + at, count - at);
    }
}

static bool survey_command(void *context, const sh2c_node *node)
{
    survey *state = context;
    state->line = node->line;
    if (node->kind == SH2C_NODE_DEFINITION) {
        const char *name = sh2c_plain_word(state->arena, &node->as.definition.name);
        if (name)
            add_member(&state->defined, name);
    } else if (node->kind == SH2C_NODE_SIMPLE) {
        const sh2c_simple *command = &node->as.simple;
        const sh2c_word *sourced = sh2c_sourced_word(state->sources, command);
        if (sourced)
            survey_source(state, sourced);
        else
            survey_words(state, command->words, command->word_count);
    }
    return true;
}

static sh2c_visitor survey_visitor(survey *state)
{
    return (sh2c_visitor){.enter = survey_command, .redirect = survey_redirect, .context = state};
}

static void survey_tree(survey *state, const sh2c_node *tree)
{
    sh2c_visitor visitor = survey_visitor(state);
    sh2c_walk(&visitor, tree);
}

static void add_all_but(sh2c_table *to, const sh2c_table *from, const sh2c_table *excluded)
{
    for (size_t i = 0; i < from->capacity; i++)
        if (from->slots[i].item && !has_member(excluded, from->slots[i].item))
            add_member(to, from->slots[i].item);
}

static void list_members(sh2c_buffer *out, sh2c_arena *arena, const sh2c_table *set)
{
    sh2c_list members = {.arena = arena};
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i].item)
            sh2c_list_add(&members, set->slots[i].item);
    sh2c_sort_bytewise(members.items, members.count);
    for (size_t i = 0; i < members.count; i++)
        sh2c_buffer_format(out, "%s\n", members.items[i]);
}

void sh2c_deps_list(sh2c_sources *sources, size_t compiled_in, sh2c_builtin_query *is_builtin,
                    sh2c_buffer *out)
{
    survey state = {.sources = sources,
                    .arena = &sources->arena,
                    .compiled_in = compiled_in,
                    .is_builtin = is_builtin,
                    .doubts = {.arena = &sources->arena}};
    sh2c_visitor visitor = survey_visitor(&state);
    for (size_t i = 0; i < sources->count; i++) {
        state.file = sources->files[i];
        sh2c_sources_walk(sources, state.file, &visitor);
    }

    sh2c_table files = {0};
    add_all_but(&state.programs, &state.called, &state.defined);
    add_all_but(&files, &state.read, &state.written);
    list_members(out, state.arena, &state.programs);
    list_members(out, state.arena, &files);
    sh2c_buffer_add(out, state.doubts.bytes, state.doubts.size);

    sh2c_table *sets[] = {&state.called,  &state.programs, &state.defined, &state.read,
                          &state.written, &state.doubted,  &files};
    for (size_t i = 0; i < SH2C_COUNT(sets); i++)
        sh2c_table_free(sets[i], NULL);
}
