/* `match`: choosing the arm, and giving it its variables. */
#include "runtime/serenity/ecma.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/serenity/wildcard.h"

enum {
    ECMA_CACHE_LIMIT = 256
};

typedef enum arm_fit {
    ARM_MISSES,
    ARM_FITS,
    ARM_IS_FAULTY
} arm_fit;

/* The subject's strings, which stay where they are while patterns are tried. */
typedef struct match_subject {
    const sh2c_span *texts;
    size_t count;
} match_subject;

static void declare_captures(sh2c *sh, const sh2c_serenity_arm *arm, const sh2c_span *taken,
                             size_t count)
{
    for (unsigned i = 0; i < arm->captures.count; i++)
        sh2c_symbol_declare(sh, sh2c_symbol_of(sh, arm->captures.items[i]),
                            i < count ? sh2c_datum_of_bytes(taken[i].bytes, taken[i].size)
                                      : SH2C_PACKED_EMPTY);
}

static const sh2c_ecma *regex_of_pattern(sh2c *sh, const sh2c_term *pattern)
{
    sh2c_table *cache = &sh->execute.serenity->ecma_regexes;
    sh2c_ecma *regex = sh2c_table_find(cache, pattern->text, pattern->size);
    if (regex)
        return regex;
    const char *problem;
    regex = sh2c_ecma_compile((sh2c_span){pattern->text, pattern->size}, &problem);
    if (!regex) {
        sh2c_term_refuse(sh, "match", pattern->text, problem);
        return NULL;
    }
    if (cache->count == ECMA_CACHE_LIMIT)
        sh2c_table_free(cache, sh2c_ecma_free);
    sh2c_table_put(cache, regex->text, pattern->size, regex);
    return regex;
}

static arm_fit try_regex(sh2c *sh, const sh2c_serenity_arm *arm, const sh2c_term *pattern,
                         match_subject subject)
{
    const sh2c_ecma *regex = regex_of_pattern(sh, pattern);
    if (!regex || subject.count != 1)
        return regex ? ARM_MISSES : ARM_IS_FAULTY;
    sh2c_span *groups = sh2c_arena_alloc(&sh->scratch, regex->group_count * sizeof *groups);
    sh2c_ecma_result result = sh2c_ecma_match(regex, *subject.texts, groups, &sh->scratch);
    if (result == SH2C_ECMA_GAVE_UP)
        sh2c_term_refuse(sh, "match", pattern->text, "matching takes too many steps");
    if (result != SH2C_ECMA_MATCHED)
        return result == SH2C_ECMA_MISSED ? ARM_MISSES : ARM_IS_FAULTY;
    declare_captures(sh, arm, groups, regex->group_count);
    for (size_t i = 0; i < regex->group_count; i++)
        if (regex->group_names[i])
            sh2c_symbol_declare(sh, sh2c_symbol_named(sh, regex->group_names[i]),
                                sh2c_datum_of_bytes(groups[i].bytes, groups[i].size));
    return ARM_FITS;
}

/* Most patterns are text or a list of texts, and need no evaluating. */
static bool is_literal_list(const sh2c_term *pattern)
{
    for (unsigned i = 0; i < pattern->count; i++)
        if (pattern->items[i].kind != SH2C_TERM_TEXT)
            return false;
    return pattern->kind == SH2C_TERM_LIST;
}

static arm_fit try_literal_patterns(const sh2c_term *patterns, size_t count, match_subject subject,
                                    sh2c_wildcards *wildcards)
{
    bool fits = count == subject.count;
    for (size_t i = 0; i < count && fits; i++)
        fits = sh2c_wildcards_match(wildcards, (sh2c_span){patterns[i].text, patterns[i].size},
                                    subject.texts[i]);
    return fits ? ARM_FITS : ARM_MISSES;
}

static arm_fit try_computed_pattern(sh2c *sh, const sh2c_term *pattern, match_subject subject,
                                    sh2c_wildcards *wildcards)
{
    sh2c_items *patterns =
        sh2c_datum_flatten(sh, sh2c_term_evaluate(sh, pattern), SH2C_TO_PATTERNS);
    if (!patterns)
        return ARM_IS_FAULTY;
    char room[SH2C_INT_ROOM];
    bool fits = patterns->count == subject.count;
    for (size_t i = 0; i < patterns->count && fits; i++)
        fits = sh2c_wildcards_match(wildcards, sh2c_datum_span(patterns->at[i], room),
                                    subject.texts[i]);
    sh2c_items_drop(patterns);
    return fits ? ARM_FITS : ARM_MISSES;
}

static arm_fit try_pattern(sh2c *sh, const sh2c_serenity_arm *arm, const sh2c_term *pattern,
                           match_subject subject)
{
    if (pattern->kind == SH2C_TERM_REGEX)
        return try_regex(sh, arm, pattern, subject);
    sh2c_wildcards wildcards = {.room = arm->captures.count};
    if (wildcards.room > 0)
        wildcards.taken = sh2c_arena_alloc(&sh->scratch, wildcards.room * sizeof(sh2c_span));
    arm_fit fit;
    if (pattern->kind == SH2C_TERM_TEXT)
        fit = try_literal_patterns(pattern, 1, subject, &wildcards);
    else if (is_literal_list(pattern))
        fit = try_literal_patterns(pattern->items, pattern->count, subject, &wildcards);
    else
        fit = try_computed_pattern(sh, pattern, subject, &wildcards);
    if (fit == ARM_FITS && wildcards.room > 0)
        declare_captures(sh, arm, wildcards.taken, wildcards.count);
    return fit;
}

static void report_no_arm(sh2c *sh, match_subject subject)
{
    sh2c_buffer text = {.arena = &sh->scratch};
    for (size_t i = 0; i < subject.count; i++)
        sh2c_buffer_format(&text, "%s%s", i > 0 ? " " : "", subject.texts[i].bytes);
    sh2c_term_fail(sh, "match: no arm fits `%s'", sh2c_buffer_text(&text));
}

static int find_arm(sh2c *sh, const sh2c_serenity_match *match, const sh2c_datum *strings,
                    size_t count)
{
    sh2c_span *texts = sh2c_arena_alloc(&sh->scratch, count * sizeof *texts);
    for (size_t i = 0; i < count; i++)
        texts[i] = sh2c_datum_span(strings[i], sh2c_arena_alloc(&sh->scratch, SH2C_INT_ROOM));
    const match_subject subject = {texts, count};
    for (unsigned i = 0; i < match->count; i++) {
        const sh2c_serenity_arm *arm = &match->arms[i];
        for (unsigned j = 0; j < arm->count; j++) {
            arm_fit fit = try_pattern(sh, arm, &arm->patterns[j], subject);
            if (fit != ARM_MISSES)
                return fit == ARM_FITS ? (int)i : -1;
        }
    }
    report_no_arm(sh, subject);
    return -1;
}

int sh2c_serenity_choose(sh2c *sh, const sh2c_serenity_match *match)
{
    sh->core.site = &match->site;
    sh2c_datum value = sh2c_datum_resolve(sh, sh2c_term_evaluate(sh, match->subject));
    sh2c_serenity_enter(sh);
    if (value && match->name)
        sh2c_symbol_declare(sh, sh2c_symbol_of(sh, match->name), sh2c_datum_keep(value));
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    int arm = -1;
    if (sh2c_datum_items(value)) {
        sh2c_items *strings = sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS);
        arm = strings ? find_arm(sh, match, strings->at, strings->count) : -1;
        sh2c_items_drop(strings);
    } else if (value) {
        arm = find_arm(sh, match, &value, 1);
        sh2c_datum_drop(value);
    }
    sh2c_arena_release(&sh->scratch, mark);
    if (arm < 0)
        sh2c_serenity_cancel(sh);
    return arm;
}
