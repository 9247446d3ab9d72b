/* Listings: their exact layout, and that random scripts survive being printed and read again. */
#include "src/syntax/print.h"
#include "src/syntax/walk.h"
#include "tests/unit/random_scripts.h"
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
    assert_function("f() { a \"${b-$'\\t'}\" @($(c  d)|$'e'); [[ ! ! a ]]; }",
                    "{ \n    a \"${b-\t}\" @($(c  d)|'e');\n    [[ -n a ]]\n}");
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

enum {
    RANDOM_SEEDS = 1500
};

static void random_scripts_survive_printing(void **state)
{
    (void)state;
    for (sh2c_dialect dialect = SH2C_POSIX; dialect <= SH2C_YASH; dialect++) {
        use_dialect(dialect, false);
        for (uint32_t seed = 1; seed <= RANDOM_SEEDS; seed++) {
            const char *script = random_script(&arena, dialect, seed, false);
            const char *listing = printed(parse(script), SH2C_LAYOUT_LISTING);
            const sh2c_node *expected = parse(random_script(&arena, dialect, seed, true));
            if (!sh2c_same(dumped(parse(listing)), dumped(expected)))
                fail_msg("%s, seed %u:\n%s\nwas printed as:\n%s", sh2c_dialect_name(dialect), seed,
                         script, listing);
            sh2c_arena_clear(&arena);
        }
    }
}

/* A bit for each kind that has been met. */
typedef struct {
    uint32_t nodes, redirects, parts, operators;
} kinds_met;

static bool meet_node(void *context, const sh2c_node *node)
{
    ((kinds_met *)context)->nodes |= 1U << node->kind;
    return true;
}

static bool meet_word(void *context, const sh2c_word *word)
{
    for (unsigned i = 0; i < word->count; i++)
        ((kinds_met *)context)->parts |= 1U << word->parts[i].kind;
    return true;
}

static void meet_redirect(void *context, const sh2c_redirect *redirect)
{
    ((kinds_met *)context)->redirects |= 1U << redirect->kind;
}

static void meet_param(void *context, const sh2c_param *param)
{
    ((kinds_met *)context)->operators |= 1U << param->op;
}

#define UP_TO(kind) ((2U << (kind)) - 1)

static void random_scripts_have_every_kind_of_syntax(void **state)
{
    (void)state;
    kinds_met met = {0};
    const sh2c_visitor visitor = {.enter = meet_node,
                                  .word = meet_word,
                                  .redirect = meet_redirect,
                                  .param = meet_param,
                                  .context = &met};
    for (uint32_t seed = 1; seed <= RANDOM_SEEDS / 3; seed++) {
        use_dialect(seed % 2 ? SH2C_BASH : SH2C_YASH, false);
        sh2c_walk(&visitor, parse(random_script(&arena, features.dialect, seed, false)));
        sh2c_arena_clear(&arena);
    }
    assert_int_equal(met.nodes, UP_TO(SH2C_NODE_DEFINITION));
    assert_int_equal(met.redirects, UP_TO(SH2C_REDIRECT_PROCESS_TO));
    assert_int_equal(met.parts, UP_TO(SH2C_PART_PROCESS_TO));
    assert_int_equal(met.operators, UP_TO(SH2C_PARAM_NAMES));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_as_bash_lists_them),
        cmocka_unit_test(functions_as_yash_lists_them),
        cmocka_unit_test(jobs_fit_on_one_line),
        cmocka_unit_test(random_scripts_survive_printing),
        cmocka_unit_test(random_scripts_have_every_kind_of_syntax),
    };
    return cmocka_run_group_tests(tests, NULL, free_trees);
}
