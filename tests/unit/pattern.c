#include "runtime/pattern/pattern.h"
#include "runtime/support/text.h"

#include <fnmatch.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

#include <cmocka.h>

enum {
    EXTENDED = SH2C_PATTERN_EXTENDED,
    NOCASE = SH2C_PATTERN_NOCASE,
    PERIOD = SH2C_PATTERN_PERIOD,
    PATHNAME = SH2C_PATTERN_PATHNAME
};

typedef struct example {
    const char *pattern, *text;
    unsigned flags;
    bool matches;
} example;

static const char *named_locale(void *context, const char *variable)
{
    (void)variable;
    return context;
}

static void use_locale(const char *name)
{
    sh2c_locale_changed(named_locale, (void *)name);
}

static bool matches(const char *source, const char *text, unsigned flags)
{
    sh2c_pattern *pattern = sh2c_pattern_new(source, strlen(source), flags);
    bool result = sh2c_pattern_match(pattern, text, strlen(text));
    sh2c_pattern_free(pattern);
    return result;
}

static void check_examples(const example *examples, size_t count)
{
    for (const example *it = examples; it < examples + count; it++)
        if (matches(it->pattern, it->text, it->flags) != it->matches)
            fail_msg("%s against %s should be %d", it->pattern, it->text, it->matches);
}

static void wildcards_and_escapes(void **state)
{
    (void)state;
    static const example examples[] = {
        {"", "", 0, true},           {"", "a", 0, false},        {"*", "", 0, true},
        {"?", "", 0, false},         {"a*a", "a", 0, false},     {"a*b*c", "abbcc", 0, true},
        {"*ab*", "aab", 0, true},    {"\\*", "*", 0, true},      {"\\*", "a", 0, false},
        {"a\\", "a\\", 0, true},     {"@(a)", "@(a)", 0, true},  {"A*z", "abZ", NOCASE, true},
        {"*a", ".a", PERIOD, false}, {".*", ".a", PERIOD, true}, {"*", "a/b", PATHNAME, false},
    };
    check_examples(examples, SH2C_COUNT(examples));
}

static void brackets(void **state)
{
    (void)state;
    static const example examples[] = {
        {"[a-c]", "b", 0, true},        {"[!a-c]", "b", 0, false},
        {"[^a-c]", "d", 0, true},       {"[]]", "]", 0, true},
        {"[!]]", "]", 0, false},        {"[a-]", "-", 0, true},
        {"[a\\-c]", "b", 0, false},     {"[\\]]", "]", 0, true},
        {"[a", "[a", 0, true},          {"[]", "[]", 0, true},
        {"[[:digit:]x]", "7", 0, true}, {"[[:nothing:]]", "n", 0, false},
        {"[[.-.]-/]", ".", 0, true},    {"[[=a=]]", "a", 0, true},
        {"[[.hyphen.]]", "-", 0, true}, {"[[.zero.]-[.nine.]]", "5", 0, true},
        {"[[.DEL.]]", "\177", 0, true}, {"[[.none.]]", "n", 0, false},
        {"[[:word:]]", "_", 0, true},   {"[[:ascii:]]", "~", 0, true},
        {"[c-a]", "b", 0, false},       {"[a-c]", "B", NOCASE, true},
    };
    check_examples(examples, SH2C_COUNT(examples));
}

static void classes_agree_with_libc(void **state)
{
    (void)state;
    static const char *const names[] = {"alnum", "alpha", "blank", "cntrl", "digit", "graph",
                                        "lower", "print", "punct", "space", "upper", "xdigit"};
    for (size_t i = 0; i < SH2C_COUNT(names); i++) {
        char pattern[16];
        snprintf(pattern, sizeof pattern, "[[:%s:]]", names[i]);
        for (int c = 1; c < 0x80; c++) {
            char text[] = {(char)c, '\0'};
            assert_int_equal(matches(pattern, text, 0), fnmatch(pattern, text, 0) == 0);
        }
    }
}

static void groups(void **state)
{
    (void)state;
    static const example examples[] = {
        {"@(a|bc)d", "bcd", EXTENDED, true},
        {"?(a)b", "aab", EXTENDED, false},
        {"*(ab|c)", "abcab", EXTENDED, true},
        {"+(a)", "", EXTENDED, false},
        {"*()", "", EXTENDED, true},
        {"!(*.c)", "a.c", EXTENDED, false},
        {"!(a)*", "a", EXTENDED, true},
        {"!(!(a))", "a", EXTENDED, true},
        {"@(a[|)]b)", "a|b", EXTENDED, true},
        {"@(a", "@(a", EXTENDED, true},
        {"!(a)", ".b", EXTENDED | PERIOD, false},
        {"@(.b|c)", ".b", EXTENDED | PERIOD, true},
        {"@(a(b|c)|d)", "a(b|c)", EXTENDED, true},
        {"@(+(a)", "@(aa", EXTENDED, true},
        {"!(a)", "b/c", EXTENDED | PATHNAME, false},
    };
    check_examples(examples, SH2C_COUNT(examples));
}

static void characters_follow_the_locale(void **state)
{
    (void)state;
    static const example examples[] = {
        {"?", "é", 0, true},
        {"*??", "é", 0, false},
        {"[à-ü]", "é", 0, true},
        {"[[:alpha:]]", "é", 0, true},
        {"É", "é", NOCASE, true},
        {"a?b",
         "a\xFF"
         "b",
         0, true},
        {"\xC3*", "é", 0, true},
        {"*\xA9", "é", 0, true},
        {"\xC3?", "é", 0, true},
        {"[\x80-\xFF]", "é", 0, false},
        {"*\xA9", "a\xA9", 0, true},
    };
    use_locale("C.UTF-8");
    check_examples(examples, SH2C_COUNT(examples));

    sh2c_pattern *pattern = sh2c_pattern_new("[é]", strlen("[é]"), 0);
    assert_true(sh2c_pattern_match(pattern, "é", strlen("é")));
    use_locale("C");
    assert_false(sh2c_pattern_match(pattern, "é", strlen("é")));
    assert_true(sh2c_pattern_match(pattern, "\xA9", 1));
    sh2c_pattern_free(pattern);
    sh2c_locale_changed(NULL, NULL);
}

/* The definition of matching, for one-letter literals, ?, * and groups of two alternatives. */
static bool by_definition(const char *at, const char *end, const char *text, size_t size);

static const char *find_unnested(const char *at, char wanted)
{
    for (int depth = 0; depth > 0 || *at != wanted; at++)
        depth += (*at == '(') - (*at == ')');
    return at;
}

static bool group_by_definition(char kind, const char *open, const char *text, size_t size)
{
    const char *bar = find_unnested(open + 1, '|');
    bool once = by_definition(open + 1, bar, text, size) ||
                by_definition(bar + 1, find_unnested(bar, ')'), text, size);
    if (kind == '!')
        return !once;
    if (once || (size == 0 && (kind == '?' || kind == '*')))
        return true;
    for (size_t cut = 1; (kind == '*' || kind == '+') && cut < size; cut++)
        if (group_by_definition('@', open, text, cut) &&
            group_by_definition('+', open, text + cut, size - cut))
            return true;
    return false;
}

static bool by_definition(const char *at, const char *end, const char *text, size_t size)
{
    if (at == end)
        return size == 0;
    bool is_group = at + 1 < end && at[1] == '(';
    const char *next = is_group ? find_unnested(at + 2, ')') + 1 : at + 1;
    for (size_t cut = 0; cut <= size; cut++) {
        bool fits = is_group ? group_by_definition(*at, at + 1, text, cut)
                             : *at == '*' || (cut == 1 && (*at == '?' || *at == *text));
        if (fits && by_definition(next, end, text + cut, size - cut))
            return true;
    }
    return false;
}

static unsigned random_below(uint32_t *seed, unsigned limit)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 16) % limit;
}

static void add_random_pattern(sh2c_buffer *out, uint32_t *seed, unsigned depth)
{
    for (unsigned count = random_below(seed, depth ? 3 : 6); count > 0; count--) {
        if (depth >= 2 || random_below(seed, 5) > 0) {
            sh2c_buffer_add_char(out, "aabb?*"[random_below(seed, 6)]);
            continue;
        }
        sh2c_buffer_format(out, "%c(", "?*+@!"[random_below(seed, 5)]);
        add_random_pattern(out, seed, depth + 1);
        sh2c_buffer_add_char(out, '|');
        add_random_pattern(out, seed, depth + 1);
        sh2c_buffer_add_char(out, ')');
    }
}

static size_t end_by_definition(const sh2c_buffer *source, sh2c_span text, bool suffix,
                                bool longest)
{
    size_t found = SH2C_NO_MATCH;
    for (size_t size = 0; size <= text.size && (longest || found == SH2C_NO_MATCH); size++)
        if (by_definition(source->bytes, source->bytes + source->size,
                          suffix ? text.bytes + text.size - size : text.bytes, size))
            found = size;
    return found;
}

static void check_search(sh2c_pattern *pattern, const sh2c_buffer *source, sh2c_span text)
{
    sh2c_span found;
    bool any = sh2c_pattern_search(pattern, text.bytes, text.size, &found);
    for (size_t start = 0; start <= text.size; start++) {
        sh2c_span rest = {text.bytes + start, text.size - start};
        size_t size = end_by_definition(source, rest, false, true);
        if (size != SH2C_NO_MATCH) {
            assert_true(any && found.bytes == rest.bytes && found.size == size);
            return;
        }
    }
    assert_false(any);
}

static void every_call_agrees_with_the_definition(void **state)
{
    (void)state;
    uint32_t seed = 1;
    sh2c_buffer source = {0};
    sh2c_pattern_cache cache = {0};
    for (int round = 0; round < 20000; round++) {
        source.size = 0;
        add_random_pattern(&source, &seed, 0);
        char letters[8];
        sh2c_span text = {letters, random_below(&seed, sizeof letters)};
        for (size_t i = 0; i < sizeof letters; i++)
            letters[i] = "ab"[random_below(&seed, 2)];
        sh2c_pattern *pattern =
            sh2c_pattern_cached(&cache, sh2c_buffer_text(&source), source.size, EXTENDED);
        assert_int_equal(sh2c_pattern_match(pattern, letters, text.size),
                         end_by_definition(&source, text, false, true) == text.size);
        for (int longest = 0; longest < 2; longest++) {
            assert_int_equal(sh2c_pattern_prefix(pattern, letters, text.size, longest),
                             end_by_definition(&source, text, false, longest));
            assert_int_equal(sh2c_pattern_suffix(pattern, letters, text.size, longest),
                             end_by_definition(&source, text, true, longest));
        }
        check_search(pattern, &source, text);
    }
    sh2c_pattern_cache_free(&cache);
    sh2c_buffer_free(&source);
}

/* A backtracking matcher would never finish these. */
static void ambiguous_patterns_finish(void **state)
{
    (void)state;
    char text[201] = "";
    memset(text, 'a', sizeof text - 1);
    assert_false(matches("*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b*", text, 0));
    assert_false(matches("*(*(*(*(a|aa))))b", text, EXTENDED));
    assert_false(matches("*(!(*(!(*(!(*(!(b))))))))b", text, EXTENDED));
}

static void groups_nest_deeply(void **state)
{
    (void)state;
    const int depth = 1000;
    for (const char *kind = "?*+@!"; *kind; kind++) {
        sh2c_buffer source = {0};
        for (int i = 0; i < depth; i++)
            sh2c_buffer_format(&source, "%c(", *kind);
        sh2c_buffer_add_char(&source, 'a');
        sh2c_buffer_repeat(&source, ')', depth);
        assert_int_equal(sh2c_pattern_depth(source.bytes, source.size), depth);
        assert_true(matches(sh2c_buffer_text(&source), "a", EXTENDED));
        assert_false(matches(source.bytes, "b", EXTENDED));
        sh2c_buffer_free(&source);
    }
}

static void only_closed_groups_and_brackets_are_magic(void **state)
{
    (void)state;
    static const char *const magic[] = {"@(a)", "@(@(a)", "(@(a)", "@(a(b))", "[x[:alpha:]"};
    static const char *const literal[] = {"@(a", "(a)", "@(a(b)", "@(a\\)", "[[[\\]", "@\\(a)"};
    for (size_t i = 0; i < SH2C_COUNT(magic); i++)
        assert_true(sh2c_pattern_has_magic(magic[i], strlen(magic[i]), EXTENDED));
    for (size_t i = 0; i < SH2C_COUNT(literal); i++)
        assert_false(sh2c_pattern_has_magic(literal[i], strlen(literal[i]), EXTENDED));
}

/* glibc would read each of these as one character, beyond the end of Unicode. */
static void overlong_sequences_are_bytes(void **state)
{
    (void)state;
    static const char *const texts[] = {"\xF4\x90\x80\x80", "\xF8\x88\x80\x80\x80",
                                        "\xFD\x90\x90\x90\x90\x90"};
    const char *six_characters = "??????";
    use_locale("C.UTF-8");
    for (size_t i = 0; i < SH2C_COUNT(texts); i++) {
        const char *text = texts[i];
        size_t size = strlen(text);
        uint32_t c = 0;
        assert_int_equal(sh2c_decode_wide(text, size, &c), 1);
        assert_int_equal(c, SH2C_RAW_BYTE + (unsigned char)*text);
        sh2c_pattern *pattern = sh2c_pattern_new(text, size, 0);
        assert_int_equal(sh2c_pattern_suffix(pattern, text, size, true), size);
        sh2c_pattern_free(pattern);
        assert_true(matches(strchr(six_characters, '\0') - size, text, 0));
        assert_false(matches("?", text, 0));
    }
    sh2c_locale_changed(NULL, NULL);
}

static void escaping_gives_a_literal_pattern(void **state)
{
    (void)state;
    const char *text = "a*[b-c]?+(d|e)\\";
    sh2c_buffer escaped = {0};
    sh2c_buffer again = {0};
    sh2c_pattern_escape(&escaped, text, strlen(text));
    assert_true(sh2c_pattern_has_magic(text, strlen(text), 0));
    assert_false(sh2c_pattern_has_magic(escaped.bytes, escaped.size, EXTENDED));
    assert_true(matches(sh2c_buffer_text(&escaped), text, EXTENDED));
    sh2c_pattern_unescape(&again, escaped.bytes, escaped.size);
    assert_string_equal(sh2c_buffer_text(&again), text);
    sh2c_buffer_free(&escaped);
    sh2c_buffer_free(&again);
}

static void the_cache_tells_flags_apart(void **state)
{
    (void)state;
    sh2c_pattern_cache cache = {0};
    sh2c_pattern *exact = sh2c_pattern_cached(&cache, "a*", 2, 0);
    assert_true(sh2c_pattern_match(sh2c_pattern_cached(&cache, "a*", 2, NOCASE), "A", 1));
    assert_ptr_equal(sh2c_pattern_cached(&cache, "a*", 2, 0), exact);
    assert_false(sh2c_pattern_match(exact, "A", 1));
    sh2c_pattern_cache_free(&cache);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wildcards_and_escapes),
        cmocka_unit_test(brackets),
        cmocka_unit_test(classes_agree_with_libc),
        cmocka_unit_test(groups),
        cmocka_unit_test(characters_follow_the_locale),
        cmocka_unit_test(every_call_agrees_with_the_definition),
        cmocka_unit_test(ambiguous_patterns_finish),
        cmocka_unit_test(groups_nest_deeply),
        cmocka_unit_test(only_closed_groups_and_brackets_are_magic),
        cmocka_unit_test(overlong_sequences_are_bytes),
        cmocka_unit_test(escaping_gives_a_literal_pattern),
        cmocka_unit_test(the_cache_tells_flags_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
