/* The cache of compiled regular expressions, and the choice between our matcher and libc's. */
#include "runtime/pattern/regex_program.h"

#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <regex.h>
#include <stdlib.h>

enum {
    REGEX_CACHE_LIMIT = 256,
    REGEX_SHALLOW_SIZE = 256,
    REGEX_BASE_FUEL = 2000,
    REGEX_FUEL_PER_BYTE = 32
};

struct sh2c_regex {
    sh2c_arena *arena; /* holds this and all that it points to */
    sh2c_regex *next;  /* the same pattern with other flags */
    const char *pattern;
    unsigned flags;
    const sh2c_regex_program *program; /* null outside the fast matcher's subset */

    /* What depends on the locale, and is settled again when that changes. */
    bool settled, fast, in_libc;
    unsigned generation;
    regex_t libc; /* compiled on first need */

    size_t group_count;
    sh2c_regex_group *groups;
    regmatch_t *libc_groups;
};

bool sh2c_regex_suits_locale(const char *name)
{
    return (name[0] == 'C' && (name[1] == '\0' || name[1] == '.')) || sh2c_same(name, "POSIX") ||
           strncmp(name, "en_", 3) == 0;
}

static void drop_libc_regex(sh2c_regex *regex)
{
    if (regex->in_libc)
        regfree(&regex->libc);
    regex->in_libc = false;
}

static void free_regex_variants(void *first)
{
    for (sh2c_regex *regex = first, *next; regex; regex = next) {
        next = regex->next;
        drop_libc_regex(regex);
        sh2c_arena_drop(regex->arena);
    }
}

void sh2c_regex_forget(sh2c *sh)
{
    sh2c_table_free(&sh->utilities.regexes, free_regex_variants);
}

void sh2c_regex_trim(sh2c *sh)
{
    if (sh->utilities.regexes.count >= REGEX_CACHE_LIMIT)
        sh2c_regex_forget(sh);
}

static sh2c_regex *intern_regex(sh2c *sh, const char *pattern, unsigned flags)
{
    size_t size = strlen(pattern);
    sh2c_regex *last = NULL;
    sh2c_regex *regex = sh2c_table_find(&sh->utilities.regexes, pattern, size);
    for (; regex; last = regex, regex = regex->next)
        if (regex->flags == flags)
            return regex;

    sh2c_arena *arena = sh2c_arena_new();
    regex = SH2C_NEW(arena, sh2c_regex);
    regex->arena = arena;
    regex->pattern = sh2c_arena_text(arena, pattern, size);
    regex->flags = flags;
    regex->program = sh2c_regex_compile(arena, pattern, flags);
    if (last)
        last->next = regex;
    else
        sh2c_table_put(&sh->utilities.regexes, regex->pattern, size, regex);
    return regex;
}

const sh2c_regex_program *sh2c_regex_cached_program(sh2c *sh, const char *pattern, unsigned flags)
{
    return intern_regex(sh, pattern, flags)->program;
}

static void compile_with_libc(void *data)
{
    sh2c_regex *regex = data;
    int error = regcomp(&regex->libc, regex->pattern,
                        (regex->flags & SH2C_REGEX_EXTENDED ? REG_EXTENDED : 0) |
                            (regex->flags & SH2C_REGEX_IGNORE_CASE ? REG_ICASE : 0));
    if (error == REG_ESPACE)
        sh2c_no_memory();
    regex->in_libc = error == 0;
}

/* regcomp may recurse for each operator, so a pattern that can have many gets a fresh stack. */
static bool need_libc_regex(sh2c_regex *regex)
{
    if (regex->in_libc)
        return true;
    sh2c_locale_need();
    if (strlen(regex->pattern) < REGEX_SHALLOW_SIZE && !strchr(regex->pattern, '{'))
        compile_with_libc(regex);
    else if (!sh2c_stack_extend(compile_with_libc, regex))
        sh2c_no_memory();
    return regex->in_libc;
}

/* Makes the regex ready for the current locale. False if it is invalid there. */
static bool settle_regex(sh2c_regex *regex)
{
    drop_libc_regex(regex);
    regex->generation = sh2c_locale_generation();
    regex->fast = regex->program && sh2c_regex_suits_locale(sh2c_locale_name("LC_CTYPE")) &&
                  sh2c_regex_suits_locale(sh2c_locale_name("LC_COLLATE"));
    regex->settled = regex->fast || need_libc_regex(regex);
    if (!regex->settled)
        return false;
    size_t count = regex->fast ? (size_t)regex->program->group_count : regex->libc.re_nsub + 1;
    if (count != regex->group_count) {
        regex->group_count = count;
        regex->groups = sh2c_arena_alloc(regex->arena, count * sizeof *regex->groups);
        regex->libc_groups = sh2c_arena_alloc(regex->arena, count * sizeof *regex->libc_groups);
    }
    return true;
}

sh2c_regex *sh2c_regex_get(sh2c *sh, const char *pattern, unsigned flags)
{
    sh2c_regex_trim(sh);
    sh2c_regex *regex = intern_regex(sh, pattern, flags);
    bool ready = regex->settled && regex->generation == sh2c_locale_generation();
    if (ready)
        return regex;
    const char *excess = regex->program ? NULL : sh2c_regex_excess(pattern, flags);
    if (excess)
        sh2c_error(sh, "%s", excess);
    return !excess && settle_regex(regex) ? regex : NULL;
}

size_t sh2c_regex_group_count(const sh2c_regex *regex)
{
    return regex->group_count;
}

static bool search_with_libc(sh2c_regex *regex, const char *subject, sh2c_regex_group *groups)
{
    size_t count = groups ? regex->group_count : 0;
    if (!need_libc_regex(regex) || regexec(&regex->libc, subject, count, regex->libc_groups, 0))
        return false;
    for (size_t i = 0; i < count; i++) {
        const regmatch_t *found = &regex->libc_groups[i];
        groups[i] = (sh2c_regex_group){(int)found->rm_so, (int)found->rm_eo};
    }
    return true;
}

static bool search_for_regex(sh2c_regex *regex, const char *subject, size_t size,
                             sh2c_regex_group *groups)
{
    if (regex->fast && size < INT_MAX / (2 * REGEX_FUEL_PER_BYTE) && sh2c_is_ascii(subject, size)) {
        sh2c_regex_search search = {.subject = subject,
                                    .size = (int)size,
                                    .fuel = REGEX_BASE_FUEL + REGEX_FUEL_PER_BYTE * (long)size,
                                    .groups = groups};
        sh2c_regex_verdict verdict = sh2c_regex_run(regex->program, &search);
        if (verdict != SH2C_REGEX_GAVE_UP)
            return verdict == SH2C_REGEX_MATCHED;
    }
    return search_with_libc(regex, subject, groups);
}

bool sh2c_regex_test(sh2c_regex *regex, const char *subject, size_t size)
{
    return search_for_regex(regex, subject, size, NULL);
}

const sh2c_regex_group *sh2c_regex_match(sh2c_regex *regex, const char *subject, size_t size)
{
    return search_for_regex(regex, subject, size, regex->groups) ? regex->groups : NULL;
}
