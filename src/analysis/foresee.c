#include "src/analysis/foresee.h"

#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/analysis/paths.h"
#include "src/analysis/words.h"
#include "src/analysis/writes.h"

#include <fnmatch.h>

enum {
    /* Words and commands looked at for one answer. This also ends cycles, and bounds the stack. */
    FORESIGHT_STEPS = 200,
    GLANCE_STEPS = 20, /* for each of a variable's many values */
    LONGEST_FORESEEN = 4096
};

typedef struct foresight {
    sh2c_sources *sources;
    sh2c_arena *arena;
    const sh2c_script_file *file;
    unsigned steps_left;
} foresight;

/* A command substitution, as far as it has been followed. */
typedef struct rehearsal {
    const char *folder; /* null until it has entered a known one */
    const char *output;
} rehearsal;

static const char *foresee_word(foresight *sight, const sh2c_word *word);

static bool take_step(foresight *sight)
{
    if (sight->steps_left == 0)
        return false;
    sight->steps_left--;
    return true;
}

static const sh2c_write_site *writes_in(const sh2c_script_file *file, const char *name)
{
    return sh2c_table_find(&file->writes, name, strlen(name));
}

/* Libraries often use one name each for their own folder, so the nearest file has the say. */
static const sh2c_script_file *file_that_writes(const foresight *sight, const char *name)
{
    for (const sh2c_script_file *file = sight->file; file; file = file->sourcer)
        if (writes_in(file, name))
            return file;
    for (size_t i = 0; i < sight->sources->count; i++)
        if (writes_in(sight->sources->files[i], name))
            return sight->sources->files[i];
    return NULL;
}

static const char *foresee_write(foresight *sight, const sh2c_script_file *file,
                                 const sh2c_write_site *site)
{
    const sh2c_script_file *reader = sight->file;
    sight->file = file;
    const char *value = site->value ? foresee_word(sight, site->value) : NULL;
    sight->file = reader;
    return value;
}

static const char *foresee_variable(foresight *sight, const char *name)
{
    const sh2c_script_file *file = file_that_writes(sight, name);
    const char *value = NULL;
    for (const sh2c_write_site *site = file ? writes_in(file, name) : NULL; site;
         site = site->next) {
        const char *written = foresee_write(sight, file, site);
        if (!written || (value && !sh2c_same(value, written)))
            return NULL;
        value = written;
    }
    return value;
}

static const char *path_of_current_file(const foresight *sight)
{
    const char *path = sight->file->path;
    if (!path)
        return SH2C_OWN_PATH;
    return path[0] == '/' ? path : sh2c_arena_format(sight->arena, SH2C_OWN_FOLDER "/%s", path);
}

static const char *foresee_subject(foresight *sight, const sh2c_param *param)
{
    if (param->flags & ~(SH2C_PARAM_COLON | SH2C_PARAM_BRACED))
        return NULL;
    if (param->source == SH2C_PARAM_SPECIAL && param->which == '0')
        return SH2C_OWN_PATH;
    if (param->source != SH2C_PARAM_VARIABLE)
        return NULL;
    if (!sh2c_same(param->name->text, "BASH_SOURCE"))
        return param->index ? NULL : foresee_variable(sight, param->name->text);
    if (!sh2c_dialect_in(&sight->sources->features, SH2C_IN_BASH))
        return "";
    const char *index = param->index ? foresee_word(sight, &param->index->word) : "0";
    return index && sh2c_same(index, "0") ? path_of_current_file(sight) : NULL;
}

/* Null unless the pattern is written out. */
static const char *pattern_text(foresight *sight, const sh2c_word *word)
{
    sh2c_buffer pattern = {.arena = sight->arena};
    for (unsigned i = 0; word && i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind != SH2C_PART_TEXT || part->size > LONGEST_FORESEEN)
            return NULL;
        for (const char *at = part->as.text; *at; at++) {
            if (part->quoted && *at != '/')
                sh2c_buffer_add_char(&pattern, '\\');
            sh2c_buffer_add_char(&pattern, *at);
        }
    }
    return sh2c_buffer_text(&pattern);
}

static const char *foresee_trim(foresight *sight, const sh2c_param *param, const char *value)
{
    const char *pattern = pattern_text(sight, param->operand);
    if (!pattern)
        return NULL;
    bool prefix = param->op == SH2C_PARAM_SHORT_PREFIX || param->op == SH2C_PARAM_LONG_PREFIX;
    bool longest = param->op == SH2C_PARAM_LONG_PREFIX || param->op == SH2C_PARAM_LONG_SUFFIX;
    /* The mark hides components that a pattern would have seen. */
    if (sh2c_same(value, SH2C_OWN_FOLDER))
        return !prefix && !longest && sh2c_same(pattern, "/*") ? SH2C_OWN_FOLDER "/.." : NULL;
    if (sh2c_path_is_anchored(value) && prefix != longest)
        return NULL;

    size_t size = strlen(value);
    char *head = sh2c_arena_text(sight->arena, value, size);
    for (size_t tried = 0; tried <= size; tried++) {
        size_t cut = prefix != longest ? tried : size - tried;
        head[cut] = '\0';
        if (fnmatch(pattern, prefix ? head : value + cut, 0) == 0)
            return prefix ? value + cut : head;
        head[cut] = value[cut];
    }
    return value;
}

static const char *foresee_param(foresight *sight, const sh2c_param *param)
{
    const char *value = foresee_subject(sight, param);
    if (!value)
        return NULL;
    switch (param->op) {
    case SH2C_PARAM_PLAIN:
    case SH2C_PARAM_REQUIRE:
        return value;
    case SH2C_PARAM_DEFAULT:
        return *value || !param->operand ? value : foresee_word(sight, param->operand);
    case SH2C_PARAM_SHORT_PREFIX:
    case SH2C_PARAM_LONG_PREFIX:
    case SH2C_PARAM_SHORT_SUFFIX:
    case SH2C_PARAM_LONG_SUFFIX:
        return foresee_trim(sight, param, value);
    default:
        return NULL;
    }
}

static const char *path_from_folder(foresight *sight, const rehearsal *state, const char *path)
{
    if (!sh2c_path_is_fixed(path)) {
        if (!state->folder)
            return NULL;
        path = sh2c_arena_format(sight->arena, "%s/%s", state->folder, path);
    }
    return sh2c_marked_tidy(sight->arena, path);
}

/* What a command of one operand prints. `options` has the letters of all its options. */
static const char *foresee_output(foresight *sight, const rehearsal *state, const char *name,
                                  const char *options, const char *operand)
{
    if (sh2c_same(name, "dirname"))
        return sh2c_marked_parent(sight->arena, operand);
    if (sh2c_same(name, "echo") && !strchr(operand, '\\'))
        return operand;
    if (sh2c_same(name, "realpath") || (sh2c_same(name, "readlink") && strpbrk(options, "fem")))
        return path_from_folder(sight, state, operand);
    if (!sh2c_same(name, "basename"))
        return NULL;
    const char *last = sh2c_path_name(operand);
    return last != operand && *last ? last : NULL;
}

static bool rehearse_simple(foresight *sight, rehearsal *state, const sh2c_simple *command)
{
    const char *name = NULL, *operand = NULL;
    sh2c_buffer options = {.arena = sight->arena};
    for (unsigned i = 0; i < command->word_count; i++) {
        const char *word = foresee_word(sight, &command->words[i]);
        if (!word || operand)
            return false;
        if (!name || sh2c_name_among(name, " command builtin "))
            name = sh2c_path_name(word);
        else if (word[0] == '-' && word[1])
            sh2c_buffer_add_text(&options, word + (word[1] == '-' ? strlen(word) : 1));
        else
            operand = word;
    }
    if (!name || sh2c_same(name, "unset"))
        return true;
    if (sh2c_same(name, "cd"))
        return operand && (state->folder = path_from_folder(sight, state, operand));
    if (state->output)
        return false;
    if (sh2c_same(name, "pwd"))
        state->output = state->folder;
    else if (operand)
        state->output = foresee_output(sight, state, name, sh2c_buffer_text(&options), operand);
    return state->output != NULL;
}

/* Follows commands as they go when each succeeds. */
static bool rehearse(foresight *sight, rehearsal *state, const sh2c_node *node)
{
    if (!take_step(sight))
        return false;
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        return rehearse_simple(sight, state, &node->as.simple);
    case SH2C_NODE_GROUP:
        return rehearse(sight, state, node->as.inner);
    case SH2C_NODE_SEQUENCE:
        for (size_t i = 0; i < node->as.sequence.count; i++)
            if (!rehearse(sight, state, node->as.sequence.items[i]))
                return false;
        return true;
    case SH2C_NODE_AND_OR:
        for (size_t i = 0; i < node->as.chain.count; i++) {
            const sh2c_link *link = &node->as.chain.links[i];
            if ((i == 0 || !link->on_failure) && !rehearse(sight, state, link->command))
                return false;
        }
        return true;
    default:
        return false;
    }
}

static const char *foresee_part(foresight *sight, const sh2c_part *part)
{
    rehearsal state = {0};
    switch (part->kind) {
    case SH2C_PART_TEXT:
        return strpbrk(part->as.text, SH2C_OWN_FOLDER SH2C_OWN_NAME) ? NULL : part->as.text;
    case SH2C_PART_PARAM:
        return foresee_param(sight, part->as.param);
    case SH2C_PART_COMMAND:
        return rehearse(sight, &state, sh2c_body_node(part->as.body)) ? state.output : NULL;
    default:
        return NULL;
    }
}

static const char *foresee_word(foresight *sight, const sh2c_word *word)
{
    if (!take_step(sight) || word->flags & (SH2C_WORD_TILDE | SH2C_WORD_BRACE | SH2C_WORD_GLOB))
        return NULL;
    sh2c_buffer text = {.arena = sight->arena};
    for (unsigned i = 0; i < word->count; i++) {
        const char *piece = foresee_part(sight, &word->parts[i]);
        if (!piece || text.size + strlen(piece) > LONGEST_FORESEEN)
            return NULL;
        sh2c_buffer_add_text(&text, piece);
    }
    return sh2c_buffer_text(&text);
}

const char *sh2c_foresee(sh2c_sources *sources, const sh2c_script_file *file, const sh2c_word *word)
{
    /* Only the answer is kept: the work towards it can be a hundred times the size. */
    sh2c_arena work = {0};
    const char *value = foresee_word(&(foresight){sources, &work, file, FORESIGHT_STEPS}, word);
    if (value)
        value = sh2c_arena_text(&sources->arena, value, strlen(value));
    sh2c_arena_clear(&work);
    return value;
}

static bool is_own_path(foresight *sight, const char *value)
{
    return value && sh2c_same(sh2c_marked_tidy(sight->arena, value), SH2C_OWN_PATH);
}

static bool is_ever_own_path(foresight *sight, const char *name)
{
    const sh2c_script_file *file = name ? file_that_writes(sight, name) : NULL;
    unsigned tries = FORESIGHT_STEPS;
    for (const sh2c_write_site *site = file ? writes_in(file, name) : NULL; site && tries-- > 0;
         site = site->next) {
        sight->steps_left = GLANCE_STEPS;
        if (is_own_path(sight, foresee_write(sight, file, site)))
            return true;
    }
    return false;
}

bool sh2c_may_name_program(sh2c_sources *sources, const sh2c_script_file *file,
                           const sh2c_word *word)
{
    sh2c_arena work = {0};
    foresight sight = {sources, &work, file, FORESIGHT_STEPS};
    bool may = is_own_path(&sight, foresee_word(&sight, word)) ||
               is_ever_own_path(&sight, sh2c_lone_variable(word));
    sh2c_arena_clear(&work);
    return may;
}
