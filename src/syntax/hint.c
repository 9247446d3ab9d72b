/* Names the dialect that some rejected syntax belongs to, by trying the text in the others. No
 * rule of the grammar has to know what it is missing. */
#include "runtime/arith/parse.h"
#include "src/syntax/grammar.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

static const sh2c_dialect richer_dialects[] = {SH2C_BASH, SH2C_YASH};

static const char *hint_naming(const sh2c_parser *p, sh2c_dialect dialect)
{
    const char *name = sh2c_dialect_name(dialect);
    if (dialect == p->options->features->dialect)
        return sh2c_arena_format(p->arena, "this is %s syntax that POSIX mode turns off", name);
    return sh2c_arena_format(p->arena, "this is %s syntax; try --dialect=%s", name, name);
}

/* Some text, and what a dialect has to make of it. */
typedef struct {
    enum {
        TRY_COMMANDS,
        TRY_WORD,
        TRY_ARITHMETIC
    } kind;
    sh2c_span text;
    size_t offset; /* an error beyond this does not count */
} dialect_trial;

static bool dialect_passes(const sh2c_parser *p, sh2c_dialect dialect, const dialect_trial *trial)
{
    sh2c_features features;
    sh2c_features_init(&features, dialect, false);
    if (trial->kind == TRY_ARITHMETIC)
        return sh2c_arith_parse(p->arena, &features, trial->text, &(sh2c_arith_error){0}) != NULL;
    sh2c_parse_options options = {.features = &features, .extglob = p->options->extglob};
    sh2c_parser probe;
    sh2c_parser_start(&probe, &options, trial->text, 1);
    probe.arena = &probe.work;
    probe.depth = p->depth;
    probe.probing = true;
    if (trial->kind == TRY_WORD)
        sh2c_read_whole_word(&probe);
    else
        sh2c_parse_to_end(&probe);
    bool passes = !probe.failed || probe.error_offset > trial->offset;
    sh2c_parser_finish(&probe);
    return passes;
}

static const char *hint_by_trial(const sh2c_parser *p, dialect_trial trial)
{
    const sh2c_features *own = p->options->features;
    if (own->posix_mode && dialect_passes(p, own->dialect, &trial))
        return hint_naming(p, own->dialect);
    for (size_t i = 0; i < SH2C_COUNT(richer_dialects); i++) {
        sh2c_dialect dialect = richer_dialects[i];
        if (dialect != own->dialect && dialect_passes(p, dialect, &trial))
            return hint_naming(p, dialect);
    }
    return NULL;
}

const char *sh2c_hint_for_error(const sh2c_parser *p)
{
    if (p->error.incomplete || p->over_limit)
        return NULL;
    /* One token further is not enough: `a ;; b` would be bash for some reason or other. */
    size_t line_end = p->error_offset + strcspn(p->input.bytes + p->error_offset, "\n");
    if (line_end == p->input.size)
        line_end--;
    return hint_by_trial(p,
                         (dialect_trial){TRY_COMMANDS, {p->input.bytes, p->input.size}, line_end});
}

const char *sh2c_hint_for_word(const sh2c_parser *p, size_t start)
{
    sh2c_span text = {p->input.bytes + start, p->at - start};
    return hint_by_trial(p, (dialect_trial){TRY_WORD, text, SIZE_MAX});
}

const char *sh2c_hint_for_arithmetic(const sh2c_parser *p, sh2c_span text)
{
    return hint_by_trial(p, (dialect_trial){TRY_ARITHMETIC, text, SIZE_MAX});
}

/* name+=word or name[…]=word */
static bool is_bash_assignment(const sh2c_parser *p, const sh2c_token *word)
{
    const char *text = p->input.bytes + word->start;
    size_t name = sh2c_name_length(text);
    size_t rest = word->end - word->start - name;
    if (name == 0 || rest < strlen("+="))
        return false;
    return text[name] == '[' ? memmem(text + name, rest, "]=", strlen("]=")) != NULL
                             : text[name] == '+' && text[name + 1] == '=';
}

void sh2c_warn_of_foreign_name(sh2c_parser *p, const sh2c_token *name)
{
    const char *text = name->keyword == SH2C_KEYWORD_NONE ? name->literal : NULL;
    bool reserved = text && (sh2c_same(text, "[[") || sh2c_same(text, "function") ||
                             sh2c_same(text, "select") || sh2c_same(text, "coproc"));
    if (!reserved && (SH2C_PARSES(p, APPEND_ASSIGNMENT) || !is_bash_assignment(p, name)))
        return;
    sh2c_syntax_warning(p, SH2C_SEVERITY_DEFERRED, name->start, hint_naming(p, SH2C_BASH),
                        sh2c_arena_format(p->arena, "`%s` is not %s here",
                                          sh2c_excerpt(p, name->start, name->end),
                                          reserved ? "a reserved word" : "an assignment"));
}
