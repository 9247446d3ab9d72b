/* Names the dialect that some rejected syntax belongs to, by trying the text in the others. No
 * rule of the grammar has to know what it is missing. */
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

/* True when, in `dialect`, the rule takes the text up to `offset` and beyond. */
static bool dialect_reads_past(const sh2c_parser *p, sh2c_dialect dialect, sh2c_span text,
                               size_t offset, bool as_word)
{
    sh2c_features features;
    sh2c_features_init(&features, dialect, false);
    sh2c_parse_options options = {.features = &features, .extglob = p->options->extglob};
    sh2c_parser probe;
    sh2c_parser_start(&probe, &options, text, 1);
    probe.arena = &probe.work;
    probe.depth = p->depth;
    probe.probing = true;
    if (as_word)
        sh2c_read_whole_word(&probe);
    else
        sh2c_parse_to_end(&probe);
    bool reads_past = !probe.failed || probe.error_offset > offset;
    sh2c_parser_finish(&probe);
    return reads_past;
}

static const char *hint_by_trial(const sh2c_parser *p, sh2c_span text, size_t offset, bool as_word)
{
    const sh2c_features *own = p->options->features;
    if (own->posix_mode && dialect_reads_past(p, own->dialect, text, offset, as_word))
        return hint_naming(p, own->dialect);
    for (size_t i = 0; i < SH2C_COUNT(richer_dialects); i++) {
        sh2c_dialect dialect = richer_dialects[i];
        if (dialect != own->dialect && dialect_reads_past(p, dialect, text, offset, as_word))
            return hint_naming(p, dialect);
    }
    return NULL;
}

const char *sh2c_hint_for_error(const sh2c_parser *p)
{
    if (p->error.incomplete)
        return NULL;
    /* One token further is not enough: `a ;; b` would be bash for some reason or other. */
    size_t line_end = p->error_offset + strcspn(p->input.bytes + p->error_offset, "\n");
    if (line_end == p->input.size)
        line_end--;
    return hint_by_trial(p, (sh2c_span){p->input.bytes, p->input.size}, line_end, false);
}

const char *sh2c_hint_for_word(const sh2c_parser *p, size_t start)
{
    return hint_by_trial(p, (sh2c_span){p->input.bytes + start, p->at - start}, SIZE_MAX, true);
}

const char *sh2c_hint_for_name(const sh2c_parser *p, const char *name)
{
    if (sh2c_same(name, "[[") || sh2c_same(name, "function") || sh2c_same(name, "select") ||
        sh2c_same(name, "coproc"))
        return hint_naming(p, SH2C_BASH);
    return NULL;
}
