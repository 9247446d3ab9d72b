/* The fast matcher against libc, on seeded random patterns.
 */
#include "runtime/pattern/regex_program.h"

#include "runtime/support/buffer.h"
#include "tests/unit/random.h"

#include <locale.h>
#include <regex.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

enum {
    AMPLE_FUEL = 100000,
    SUBJECTS_PER_PATTERN = 24
};

/* Adds ERE text, translated when a BRE is wanted. */
static void add_operators(sh2c_buffer *out, const char *text, unsigned flags)
{
    for (; *text; text++) {
        if (!(flags & SH2C_REGEX_EXTENDED) && strchr("(){}|+?", *text))
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, *text);
    }
}

static void add_choice(sh2c_buffer *out, unsigned flags, int depth)
{
    static const char *const singles[] = {"a",    "a",     "b",   "b",   "c",           ".",   "A",
                                          "[ab]", "[^a]",  "\\w", "\\S", "[[:upper:]]", "\\.", " ",
                                          "[]-]", "[a-c]", "\\W", "\\s", "[^[:lower:]]"};
    static const char *const repetitions[] = {"",  "",  "",  "",    "",      "",      "*",   "*",
                                              "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};
    do {
        if (below(8) == 0)
            sh2c_buffer_add_char(out, '^');
        for (unsigned pieces = 1 + below(3); pieces > 0; pieces--) {
            if (depth > 0 && below(3) == 0) {
                add_operators(out, "(", flags);
                add_choice(out, flags, depth - 1);
                add_operators(out, ")", flags);
            } else if (below(20) > 0) {
                sh2c_buffer_add_text(out, singles[below(below(2) ? 6 : SH2C_COUNT(singles))]);
            } else {
                continue;
            }
            add_operators(out, PICK(repetitions), flags);
        }
        if (below(8) == 0)
            sh2c_buffer_add_char(out, '$');
    } while (below(4) == 0 && (add_operators(out, "|", flags), true));
}

static void add_well_formed(sh2c_buffer *out, unsigned flags)
{
    add_choice(out, flags, (int)below(4));
}

static void add_jumble(sh2c_buffer *out, unsigned flags)
{
    static const char *const tokens[] = {"a", "b", "c", "\\", "\\", "(", ")",         "[",
                                         "]", "{", "}", "1",  ",",  "^", "$",         "*",
                                         "+", "?", "|", "-",  ".",  ":", "[:alpha:]", "\n"};
    (void)flags;
    for (unsigned count = below(8); count > 0; count--)
        sh2c_buffer_add_text(out, PICK(tokens));
}

static sh2c_regex_verdict run(const sh2c_regex_program *program, const char *subject, int from,
                              sh2c_regex_group *groups)
{
    sh2c_regex_search search = {subject, (int)strlen(subject), from, AMPLE_FUEL, groups};
    return sh2c_regex_run(program, &search);
}

static bool agrees(const sh2c_regex_program *program, const regex_t *theirs, const char *subject)
{
    int from = *subject && !strchr(subject, '\n') && below(4) == 0;
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    sh2c_regex_verdict verdict = run(program, subject, from, groups);
    if (verdict == SH2C_REGEX_GAVE_UP)
        return true;
    regmatch_t expected[SH2C_REGEX_MAX_GROUPS];
    bool matched =
        regexec(theirs, subject + from, theirs->re_nsub + 1, expected, from ? REG_NOTBOL : 0) == 0;
    if (matched != (verdict == SH2C_REGEX_MATCHED) || run(program, subject, from, NULL) != verdict)
        return false;
    for (int i = 0; matched && i < program->group_count; i++) {
        int shift = expected[i].rm_so < 0 ? 0 : from;
        if (groups[i].start != expected[i].rm_so + shift ||
            groups[i].end != expected[i].rm_eo + shift)
            return false;
    }
    return true;
}

static void compare_on_subjects(const sh2c_regex_program *program, const char *pattern,
                                unsigned flags, const char *alphabet)
{
    regex_t theirs;
    int libc_flags = (flags & SH2C_REGEX_EXTENDED ? REG_EXTENDED : 0) |
                     (flags & SH2C_REGEX_IGNORE_CASE ? REG_ICASE : 0);
    if (regcomp(&theirs, pattern, libc_flags) != 0)
        fail_msg("accepted the invalid /%s/, flags %u", pattern, flags);
    assert_int_equal(program->group_count, theirs.re_nsub + 1);
    for (int i = 0; i < SUBJECTS_PER_PATTERN; i++) {
        char subject[12] = "";
        size_t variety = i % 2 ? strlen(alphabet) : 2 + below(2);
        for (unsigned size = below(sizeof subject); size > 0; size--)
            subject[size - 1] = alphabet[below(variety)];
        if (!agrees(program, &theirs, subject))
            fail_msg("/%s/, flags %u, differs on \"%s\"", pattern, flags, subject);
    }
    regfree(&theirs);
}

static void compare_with_libc(void (*generate)(sh2c_buffer *, unsigned), const char *alphabet)
{
#ifndef __GLIBC__
    skip(); /* the matcher follows glibc's choice among ambiguous groups */
#endif
    long rounds = test_rounds(4000);
    long accepted = 0;
    for (long round = 0; round < rounds; round++) {
        sh2c_arena arena = {0};
        sh2c_buffer text = {.arena = &arena};
        unsigned flags =
            (below(3) ? SH2C_REGEX_EXTENDED : 0) | (below(6) ? 0 : SH2C_REGEX_IGNORE_CASE);
        generate(&text, flags);
        const sh2c_regex_program *program =
            text.size < 60 ? sh2c_regex_compile(&arena, sh2c_buffer_text(&text), flags) : NULL;
        if (program) {
            compare_on_subjects(program, text.bytes, flags, alphabet);
            accepted++;
        }
        sh2c_arena_clear(&arena);
    }
    assert_true(accepted > rounds / 5);
}

static void well_formed_patterns_match_as_in_libc(void **state)
{
    (void)state;
    compare_with_libc(add_well_formed, "abcabcAB .-\n");
}

static void jumbled_patterns_are_refused_or_match_as_in_libc(void **state)
{
    (void)state;
    compare_with_libc(add_jumble, "abc\\()[]{}1,^$*+?|-.:\n");
}

static void patterns_outside_the_subset_are_refused(void **state)
{
    (void)state;
    static const char *const patterns[] = {
        "(a)\\1", "\\<a",   "a|",       "(a*)*",    "(^a)+",     "a**", "[[=a=]]",
        "[!-~]",  "a{256}", "\xc3\xa9", "[:word:]", "(ab){200}", "a^b", "[[:nope:]]"};
    sh2c_arena arena = {0};
    for (size_t i = 0; i < SH2C_COUNT(patterns); i++)
        assert_null(sh2c_regex_compile(&arena, patterns[i], SH2C_REGEX_EXTENDED));
    assert_non_null(sh2c_regex_compile(&arena, "a\\-", 0));
    assert_null(sh2c_regex_compile(&arena, "a\\-", SH2C_REGEX_NO_STRAY));
    sh2c_arena_clear(&arena);
}

static sh2c_regex_verdict verdict_on(const char *pattern, const char *subject)
{
    sh2c_arena arena = {0};
    const sh2c_regex_program *program = sh2c_regex_compile(&arena, pattern, SH2C_REGEX_EXTENDED);
    assert_non_null(program);
    sh2c_regex_verdict verdict = run(program, subject, 0, NULL);
    sh2c_arena_clear(&arena);
    return verdict;
}

static void the_work_is_bounded(void **state)
{
    (void)state;
    char many[4000] = "";
    memset(many, 'a', 60);
    assert_int_equal(verdict_on("(a+)+b", many), SH2C_REGEX_GAVE_UP);
    memset(many, 'a', sizeof many - 1);
    assert_int_equal(verdict_on("^(a|b)*$", many), SH2C_REGEX_GAVE_UP);
    assert_int_equal(verdict_on("aa*b", many), SH2C_REGEX_GAVE_UP);
    assert_int_equal(verdict_on(".*b", many), SH2C_REGEX_MISSED);
    assert_int_equal(verdict_on("a(b|$)", "a\n"), SH2C_REGEX_GAVE_UP);
}

int main(void)
{
    setlocale(LC_ALL, "");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(well_formed_patterns_match_as_in_libc),
        cmocka_unit_test(jumbled_patterns_are_refused_or_match_as_in_libc),
        cmocka_unit_test(patterns_outside_the_subset_are_refused),
        cmocka_unit_test(the_work_is_bounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
