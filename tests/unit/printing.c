/* Listings: their exact layout, and that random scripts survive being printed and read again. */
#include "src/syntax/print.h"
#include "tests/unit/syntax_fixture.h"

static const char *printed(const sh2c_node *node, sh2c_layout layout)
{
    sh2c_buffer out = {.arena = &arena};
    sh2c_print(&out, &features, node, layout);
    return sh2c_buffer_text(&out);
}

#define assert_function(source, expected) \
    assert_string_equal(parse(source)->as.definition.text, expected)

static void functions_as_bash_lists_them(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_function("f() (a>&2 <&-) >b", "{ \n    ( a 1>&2 0>&- ) > b\n}");
    assert_function("f() { if a; then b & elif c; then d; fi; }",
                    "{ \n    if a; then\n        b &\n    else\n        if c; then\n"
                    "            d;\n        fi;\n    fi\n}");
    assert_function("f() { for i do a $'x\\'' $(b;c\nd); done; } 2>e",
                    "{ \n    for i in \"$@\";\n    do\n        a 'x'\\''' $(b; c\nd);\n    done\n}"
                    " 2> e");
    assert_function("f() { case a in b|c) ;; esac; for ((;;)) { a; } }",
                    "{ \n    case a in \n        b | c)\n\n        ;;\n    esac;\n"
                    "    for ((1; 1; 1))\n    do\n        a;\n    done\n}");
    assert_function("f() { a <<\\E\n$b\nE\nc; d; }", "{ \n    a <<'E'\n$b\nE\n\n    c\n    d\n}");
}

static void functions_as_yash_lists_them(void **state)
{
    (void)state;
    use_dialect(SH2C_YASH, false);
    assert_function("f() { a $b `c` >d && [[ (e) ]]; for i do done }",
                    "{\n   a ${b} $(c) 1>d &&\n   [[ e ]]\n   for i do\n   done\n}");
    assert_function("f() case a in b) c <<E\nd\nE\nesac",
                    "case a in\n   (b)\n      c 0<<E\nd\nE\n      ;;\nesac");
}

static void jobs_fit_on_one_line(void **state)
{
    (void)state;
    static const char job[] = "while a\ndo { b <<E & }\nE\ndone";
    use_dialect(SH2C_BASH, false);
    assert_string_equal(printed(parse(job), SH2C_LAYOUT_LINE), "while a; do { b <<E & }; done");
    assert_non_null(strstr(
        printed(parse("( ( ( ( ( ( ( ( ( ( ( ( ( ( ( ( (a)))))))))))))))))"), SH2C_LAYOUT_LINE),
        "( ... )"));
    use_dialect(SH2C_YASH, false);
    assert_string_equal(printed(parse(job), SH2C_LAYOUT_LINE), "while a; do { b 0<<E& }; done");
}

/* A grammar for random scripts. In a form, a capital letter after a % stands for another symbol.
 * The first form of each symbol leads to an end soonest. */
typedef struct {
    char symbol;
    unsigned dialects;
    const char *form;
} production;

enum {
    ALL = SH2C_IN_BOURNE,
    BASH = SH2C_IN_BASH,
    YASH = SH2C_IN_YASH
};

static const production grammar[] = {
    {'L', ALL, "%P"},
    {'L', ALL, "%P; %L"},
    {'L', ALL, "%P\n\n%L"},
    {'L', ALL, "%P & %L"},
    {'L', ALL, "%P &&\n%P || %P"},
    {'L', ALL, "a <<E %W\n$x \\$ $(b)\nE\n%L"},
    {'L', ALL, "a 3<<-'E' | %C\n\t$x\nE\n%L"},
    {'P', ALL, "%C"},
    {'P', ALL, "! %C | %C"},
    {'P', BASH, "time -p %C |& %C"},
    {'C', ALL, "a %W"},
    {'C', ALL, "x=%W b %R %W"},
    {'C', ALL, "%K"},
    {'C', ALL, "%K %R"},
    {'C', ALL, "f() { %L\n}"},
    {'C', BASH | YASH, "x=(%W\n%W)"},
    {'C', BASH, "declare x[%W]+=%W y=([%W]=%W)"},
    {'C', BASH, "a w<( %L\n)"},
    {'C', BASH, "coproc n %K"},
    {'K', ALL, "{ %L\n}"},
    {'K', ALL, "( %L\n)"},
    {'K', ALL, "if %L\nthen %L\nelse %L\nfi"},
    {'K', ALL, "while %L\ndo %L\ndone"},
    {'K', ALL, "until { a <<E; } & do\nb\nE\n%L\ndone"},
    {'K', ALL, "for i in %W %W; do %L\ndone"},
    {'K', ALL, "case %W in (%W|esac) %L\n;; %W) esac"},
    {'K', YASH, "if %L\nthen elif then for i do done fi"},
    {'K', BASH, "case %W in (esac) ;& %W) %L\n;;& esac"},
    {'K', BASH, "for (( i=0; i<$x; i++ )) { %L\n}"},
    {'K', BASH, "select i in %W; do (( x + 1 )); done"},
    {'K', BASH | YASH, "[[ %W && ! ( -f %W || %W == %W ) ]]"},
    {'R', ALL, ">%W"},
    {'R', ALL, "2>&1 <>%W"},
    {'R', BASH, "{v}>>%W &>%W <<<%W"},
    {'R', YASH, "3>>|4 <(%L\n)"},
    {'W', ALL, "w"},
    {'W', ALL, "'a  b'\\;%W"},
    {'W', ALL, "\"$x ${y:-\"$1\"}\"w\\\nw"},
    {'W', ALL, "${x#%W}"},
    {'W', ALL, "$( %L\n)"},
    {'W', ALL, "\"$( %L\n)\""},
    {'W', ALL, "`a \\$x`$((1 + $x))"},
    {'W', BASH, "$'a\\n'${x[%W]/%W/%W}"},
    {'W', YASH, "${${x}[1,2]//%W/%W}"},
};

static uint32_t random_state;

static uint32_t next_random(void)
{
    random_state = random_state * 1664525U + 1013904223U;
    return random_state >> 16;
}

static const char *pick_form(char symbol, bool shortest)
{
    const char *picked = NULL;
    unsigned seen = 0;
    for (size_t i = 0; i < SH2C_COUNT(grammar) && !(picked && shortest); i++) {
        if (grammar[i].symbol == symbol && sh2c_dialect_in(&features, grammar[i].dialects) &&
            next_random() % ++seen == 0)
            picked = grammar[i].form;
    }
    return picked;
}

static void generate(sh2c_buffer *out, const char *form, int budget)
{
    for (; form && *form != '\0'; form++) {
        if (*form != '%') {
            sh2c_buffer_add_char(out, *form);
            continue;
        }
        /* A command on the line of a here-document's operator must not end that line. */
        bool shortest = budget <= 0 ||
                        (out->size > 8 && strstr(sh2c_buffer_text(out) + out->size - 8, "'E' | "));
        generate(out, pick_form(*++form, shortest), shortest ? 0 : budget - 1);
    }
}

static void random_scripts_survive_printing(void **state)
{
    (void)state;
    for (uint32_t seed = 1; seed <= 3000; seed++) {
        random_state = seed * 2654435761U;
        use_dialect((sh2c_dialect)(seed % 3), false);
        sh2c_buffer script = {.arena = &arena};
        generate(&script, "%L\n", 3 + (int)(seed % 7));
        const sh2c_node *first = parse(sh2c_buffer_text(&script));
        const char *listing = printed(first, SH2C_LAYOUT_LISTING);
        if (!sh2c_same(dumped(parse(listing)), dumped(first)))
            fail_msg("seed %u:\n%s\nwas printed as:\n%s", seed, script.bytes, listing);
        sh2c_arena_clear(&arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_as_bash_lists_them),
        cmocka_unit_test(functions_as_yash_lists_them),
        cmocka_unit_test(jobs_fit_on_one_line),
        cmocka_unit_test(random_scripts_survive_printing),
    };
    return cmocka_run_group_tests(tests, NULL, free_trees);
}
