/* A word after its substitutions, and before it becomes fields, a string or a pattern.
 *
 * The text is held plainly, with no escapes, and a list of stretches says where each piece came
 * from. Quote removal thus costs nothing, and a draft that is only wanted as a string keeps no
 * stretches at all. Whoever appends to `text` then calls sh2c_draft_mark. */
#ifndef SH2C_EXPAND_DRAFT_H
#define SH2C_EXPAND_DRAFT_H

#include "runtime/arith/arith.h"
#include "runtime/expand/expand.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

typedef enum sh2c_origin {
    SH2C_FROM_SOURCE,    /* unquoted in the script: may be a pattern */
    SH2C_FROM_EXPANSION, /* may be a pattern, and is split */
    SH2C_FROM_QUOTES,    /* literal; makes a field even when empty */
    SH2C_FROM_BREAK      /* one byte that stands between two elements of a list */
} sh2c_origin;

typedef struct sh2c_stretch {
    size_t end;
    sh2c_origin origin;
} sh2c_stretch;

typedef enum sh2c_draft_goal {
    SH2C_FOR_STRING,
    SH2C_FOR_PATTERN, /* one string, in which quoting still matters */
    SH2C_FOR_FIELDS
} sh2c_draft_goal;

enum {
    SH2C_USUAL_STRETCHES = 6,
    SH2C_USUAL_WORD_SIZE = 64
};

typedef struct sh2c_draft {
    sh2c *sh;
    sh2c_buffer text;
    sh2c_draft_goal goal;
    sh2c_string_use use;
    bool holds_list;       /* something like $@ was expanded into it */
    bool holds_empty_list; /* something like "$@" gave no field, outside any operand */
    bool holds_elements;   /* or gave one or more, anywhere */
    sh2c_stretch *stretches;
    size_t count, capacity;
    sh2c_stretch first_stretches[SH2C_USUAL_STRETCHES];
} sh2c_draft;

static inline void sh2c_draft_begin(sh2c_draft *draft, sh2c *sh, sh2c_draft_goal goal,
                                    sh2c_string_use use)
{
    draft->sh = sh;
    draft->text = (sh2c_buffer){
        .bytes = sh2c_arena_alloc(&sh->scratch, SH2C_USUAL_WORD_SIZE),
        .capacity = SH2C_USUAL_WORD_SIZE,
        .arena = &sh->scratch,
    };
    draft->goal = goal;
    draft->use = use;
    draft->holds_list = draft->holds_empty_list = draft->holds_elements = false;
    draft->stretches = draft->first_stretches;
    draft->count = 0;
    draft->capacity = SH2C_USUAL_STRETCHES;
}

void sh2c_draft_grow(sh2c_draft *draft);

/* Says where the text appended since the last mark came from. */
static inline void sh2c_draft_mark(sh2c_draft *draft, sh2c_origin origin)
{
    if (draft->goal == SH2C_FOR_STRING)
        return;
    if (draft->count == 0 || draft->stretches[draft->count - 1].origin != origin) {
        if (draft->count == draft->capacity)
            sh2c_draft_grow(draft);
        draft->stretches[draft->count++].origin = origin;
    }
    draft->stretches[draft->count - 1].end = draft->text.size;
}

static inline void sh2c_draft_add(sh2c_draft *draft, sh2c_span text, sh2c_origin origin)
{
    sh2c_buffer_add(&draft->text, text.bytes, text.size);
    sh2c_draft_mark(draft, origin);
}

static inline sh2c_span sh2c_draft_text(sh2c_draft *draft)
{
    return (sh2c_span){sh2c_buffer_text(&draft->text), draft->text.size};
}

static inline size_t sh2c_stretch_start(const sh2c_draft *draft, size_t index)
{
    return index == 0 ? 0 : draft->stretches[index - 1].end;
}

static inline sh2c_origin sh2c_origin_of_expansion(bool quoted)
{
    return quoted ? SH2C_FROM_QUOTES : SH2C_FROM_EXPANSION;
}

/* The value that an operator would act on, when that is a set scalar and reading it is all there
 * is to do; else null. */
static inline sh2c_value *sh2c_scalar_value(sh2c *sh, const sh2c_param *param)
{
    if ((param->flags & ~(SH2C_PARAM_BRACED | SH2C_PARAM_COLON)) || param->index)
        return NULL;
    if (param->source == SH2C_PARAM_VARIABLE) {
        sh2c_value *value = &sh2c_bind(sh, param->name)->head.value;
        return sh2c_value_is_set(value) ? value : NULL;
    }
    if (param->source == SH2C_PARAM_POSITIONAL && param->which <= sh->core.arg_count)
        return &sh->core.args[param->which - 1];
    return NULL;
}

/* The same for $name or $1, with no operator. */
static inline sh2c_value *sh2c_plain_value(sh2c *sh, const sh2c_param *param)
{
    return param->op == SH2C_PARAM_PLAIN ? sh2c_scalar_value(sh, param) : NULL;
}

/* The value that a word of one plain $name or $1 stands for; otherwise null. */
static inline sh2c_value *sh2c_lone_value(sh2c *sh, const sh2c_word *word)
{
    if (word->count != 1 || word->parts->kind != SH2C_PART_PARAM)
        return NULL;
    return sh2c_plain_value(sh, word->parts->as.param);
}

static inline bool sh2c_is_lone_text(const sh2c_word *word, unsigned unless_flags)
{
    return word->count == 1 && word->parts->kind == SH2C_PART_TEXT && !(word->flags & unless_flags);
}

/* The usual use, or SH2C_AS_OPERAND where the word's shape makes it that. */
static inline sh2c_string_use sh2c_use_of_word(const sh2c *sh, const sh2c_word *word,
                                               sh2c_string_use usual)
{
    bool is_operand =
        (word->flags & SH2C_WORD_ASSIGNMENT) && sh2c_has(sh, SH2C_F_TILDE_IN_ARGUMENTS);
    return is_operand ? SH2C_AS_OPERAND : usual;
}

/* Appends a word's parts, expanded. `bare` is the origin to give its unquoted text. */
sh2c_flow sh2c_draft_word(sh2c_draft *draft, const sh2c_word *word, sh2c_origin bare);

/* Appends the unquoted text in one part of `word`, with its tildes expanded. */
void sh2c_draft_tildes(sh2c_draft *draft, const sh2c_word *word, size_t index, sh2c_origin bare);

/* Appends a parameter expansion. */
sh2c_flow sh2c_draft_param(sh2c_draft *draft, const sh2c_param *param, bool quoted);

/* Appends $"…", translated if there is a translation. */
sh2c_flow sh2c_draft_message(sh2c_draft *draft, const sh2c_param *message);

typedef void sh2c_escaper(sh2c_buffer *out, const char *text, size_t size);

/* The text from `start` to `end`, with whatever was quoted passed through `escape`. It is followed
 * by a NUL. The stretch at `index` is at or before `start`. */
sh2c_span sh2c_draft_escaped(const sh2c_draft *draft, size_t index, size_t start, size_t end,
                             sh2c_escaper *escape);

enum {
    SH2C_PATTERN_DEPTH_LIMIT = 1 << 16 /* of groups, which bounds the memory that matching takes */
};

/* Fails for a pattern whose groups are nested past the limit. */
sh2c_flow sh2c_check_pattern(sh2c *sh, sh2c_span pattern);

/* Splits and globs. The fields are made in the draft's own text, which is thereby used up. */
sh2c_flow sh2c_draft_fields(sh2c_draft *draft, sh2c_list *fields);

#endif
