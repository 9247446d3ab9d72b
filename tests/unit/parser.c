/* The grammar, the sites of commands, diagnostics, limits and the ways into the parser. */
#include "src/syntax/walk.h"
#include "tests/unit/syntax_fixture.h"

static void lists_and_pipelines(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_tree("! a | b &&\nc || d & e;",
                "(list (background (chain (not (pipe (run <a>) (run <b>))) && (run <c>) || "
                "(run <d>))) (run <e>))");
    assert_tree("\n# a\n", "(list)");
    assert_tree("a=1 if; echo fi", "(list (run a=<1> <if>) (run <echo> <fi>))");
    assert_rejected("! ! a");
    assert_rejected("a | ! b");
    assert_rejected("a &; b");
    assert_rejected("a &&");
}

static void posix_compound_commands(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_tree("if a; then b; elif (c) then d; else e; fi >f",
                "(with (if (run <a>) then (run <b>) (subshell (run <c>)) then (run <d>) else "
                "(run <e>)) 1:write<f>)");
    assert_tree("until a\ndo b\ndone", "(until (run <a>) (run <b>))");
    assert_tree("for do do a; done", "(for do (run <a>))");
    assert_tree("for i\nin in do\n\ndo a; done", "(for i in <in> <do> (run <a>))");
    assert_tree("case in in (esac|a) ;& in) b\nesac",
                "(case <in> <esac> <a> ;& <in> (run <b>) ;;)");
    assert_tree("f()\n{ a; } <b", "(define <f> (with (group (run <a>)) 0:read<b>))");
    assert_tree("((a))", "(subshell (subshell (run <a>)))");
    assert_rejected("{ }");
    assert_rejected("{ a }");
    assert_rejected("for 1 in a; do b; done");
    assert_rejected("a-b() { c; }");
}

static void bash_commands(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_tree("time -p ! a | time b", "(time -p (not (pipe (run <a>) (run <time> <b>))))");
    assert_tree("!; ! ! a", "(list (not (run)) (run <a>))");
    assert_tree("select i in a; { b; }", "(select i in <a> (run <b>))");
    assert_tree("for ((i=0; ;i++)) do a; done", "(count <\"i=0\"> - <\"i++\"> (run <a>))");
    assert_tree("((a<(1)))", "(arith <\"a<(1)\">)");
    assert_tree("((a); b)", "(subshell (list (subshell (run <a>)) (run <b>)))");
    assert_tree("case a in b) ;;& esac", "(case <a> <b> ;;&)");
    assert_tree("coproc a b; coproc n (c)",
                "(list (coproc (run <a> <b>)) (coproc <n> (subshell (run <c>))))");
    assert_tree("function a-b (c)", "(define <a-b> (subshell (run <c>)))");
    assert_tree("function a ( ) [[ b ]]", "(define <a> (test (-n <b>)))");
    assert_tree("{ a; } |& b", "(pipe (with (group (run <a>)) 2:copy<1>) (run <b>))");
    assert_rejected("f() a");
    assert_rejected("coproc ! a");
    assert_tree("coproc a=b c", "(coproc (run a=<b> <c>))");
    assert_rejected("{ { a; } >b }");
    assert_rejected("for i in a & do b; done");
    assert_rejected("for ((a; b)); do c; done");
    use_dialect(SH2C_BASH, true);
    assert_tree("time -v a", "(run <time> <-v> <a>)");
}

static void conditionals(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    options.extglob = false;
    assert_tree("[[ ! -f a || b<c &&\n(d) ]]",
                "(test (or (not (-f <a>)) (and (< <b> <c>) (group (-n <d>)))))");
    assert_tree("[[ a == @(b|c) && a =~ (b c)|d$ ]]",
                "(test (and (== <a> <@(b|c)>) (=~ <a> <(b c)|d$>)))");
    assert_rejected("[[ ]]");
    assert_rejected("[[ -f ]]");
    assert_rejected("[[ a b ]]");
    assert_rejected("[[ a === b ]]");
    assert_rejected("[[ 3>2 ]]");
    assert_rejected("[[ a 1>2 ]]");
    use_dialect(SH2C_YASH, false);
    assert_tree("[[ 3>2 ]]", "(test (> <3> <2>))");
    assert_tree("[[ a -vlt b ]]", "(test (-vlt <a> <b>))");
}

static void assignments(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_tree("a+=$b c[1 + $d]= e=(f\n# g\n[h]+=i)",
                "(run a+=<${b}> c<\"1 + \" \"${d}>=<> e=[<f><\"h\">+=<i>])");
    assert_tree("local -a a=(b) c=d 'e'=f", "(run <local> <-a> <a=[<b>]> <c=<d>> <'e' =f>)");
    assert_tree("eval a=(b $c)", "(run <eval> <a=(b  ${c} )>)");
    assert_tree("command export a=b", "(run <command> <export> <a=b>)");
    assert_tree("a=(b  #c\n$d)e", "(run a=<( b   ${d} ) e>)");
    assert_tree("local a=()b", "(run <local> <a=<( ) b>>)");
    assert_rejected("echo a=(b)");
    assert_rejected("a=(b; c)");
    use_dialect(SH2C_POSIX, false);
    assert_tree("command -p export a=b", "(run <command> <-p> <export> <a=<b>>)");
    assert_tree("a+=b", "(run <a+=b>)");
}

static void yash_extensions_stop_in_posix_mode(void **state)
{
    (void)state;
    static const char *const scripts[] = {"{ }", "a=(b)", "function $a { b; }", "a <<<b"};
    for (size_t i = 0; i < SH2C_COUNT(scripts); i++) {
        use_dialect(SH2C_YASH, false);
        assert_non_null(try_parse(scripts[i]));
        use_dialect(SH2C_YASH, true);
        assert_rejected(scripts[i]);
        assert_string_equal(last_error.hint, "this is yash syntax that POSIX mode turns off");
    }
}

static bool note_site(void *context, const sh2c_node *node)
{
    if (node->kind == SH2C_NODE_SIMPLE) {
        const sh2c_site *site = &node->as.simple.site;
        sh2c_buffer_format(context, "%s%u%s%s ", node->as.simple.name->text, site->line,
                           site->flags & SH2C_SITE_TESTED ? "t" : "",
                           site->flags & SH2C_SITE_LAST ? "l" : "");
    }
    return true;
}

static const char *sites_of(const char *text)
{
    sh2c_buffer out = {.arena = &arena};
    sh2c_walk(&(sh2c_visitor){.enter = note_site, .context = &out}, parse(text));
    return sh2c_buffer_text(&out);
}

static void sites_know_their_surroundings(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_string_equal(sites_of("A && B\n! { 'C'; }"), "A1t B1 C2t ");
    assert_string_equal(sites_of("if (A; B); then C | D; fi"), "A1t B1tl C1l D1l ");
    assert_string_equal(sites_of("while A $(B; C); do D; done &"), "A1t B1 C1l D1 ");
    assert_string_equal(sites_of("f() { A; } || B"), "A1 B1 ");
    assert_string_equal(sites_of("(case x in a) A;& b) B;; esac)"), "A1 B1l ");
    assert_string_equal(sites_of("A <<E\n\n$(B)\nE\nC `\nD`"), "A1 B3l C6 D6l ");
    assert_string_equal(parse("a  'b'>c")->as.simple.site.text, "a 'b' > c");
    assert_string_equal(parse("for i in a; do b; done")->as.each.head.site.text, "for i in a");
    assert_null(parse("$a")->as.simple.name);
    options.keep_text = false;
    assert_null(parse("a")->as.simple.site.text);
}

static void walking_reaches_every_substitution(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_string_equal(sites_of("a[`A`]=(`B` [`C`]=x) X ${a[`D`]/`E`/`F`} ${a:`G`:`H`} >`I`"),
                        "X1 A1l B1l C1l D1l E1l F1l G1l H1l I1l ");
    assert_string_equal(sites_of("local a=`A`; [[ `B` < `C` || ! `D` ]]; ((`E`))"),
                        "local1 A1l B1l C1l D1l E1l ");
    assert_string_equal(sites_of("for ((`A`;;)) { for i in `B`; { case `C` in `D`) esac; }; }"),
                        "A1l B1l C1l D1l ");
}

static const char *report_for(const char *text)
{
    assert_rejected(text);
    sh2c_buffer out = {.arena = &arena};
    sh2c_diagnostic_format(&out, "f", &last_error, false);
    return sh2c_buffer_text(&out);
}

static void errors_say_where_and_what(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_string_equal(report_for("\tif a; then\né; done\n"),
                        "f:2:5: error: syntax error: unexpected `done`, expected `fi`\n"
                        "é; done\n   ^\n"
                        "f:1:2: note: `if` was opened here\n"
                        "\tif a; then\n\t^\n");
    assert_false(last_error.incomplete);
    assert_string_equal(report_for("a \"b\nc\n"),
                        "f:2:2: error: syntax error: unexpected end of file, expected `\"`\nc\n ^\n"
                        "f:1:3: note: `\"` was opened here\na \"b\n  ^\n");
    assert_true(last_error.incomplete);
}

static void errors_name_the_dialect_that_would_do(void **state)
{
    (void)state;
    static const char *const bash[] = {"a=(b)",  "a <(b)",   "a <<<b",
                                       "a |& b", "a @(b|c)", "function f() {\n"};
    use_dialect(SH2C_POSIX, false);
    for (size_t i = 0; i < SH2C_COUNT(bash); i++) {
        assert_rejected(bash[i]);
        assert_string_equal(last_error.hint, "this is bash syntax; try --dialect=bash");
    }
    assert_rejected("a 3>>|4");
    assert_string_equal(last_error.hint, "this is yash syntax; try --dialect=yash");
    assert_rejected("a ;; b");
    assert_null(last_error.hint);
}

static void note_warning(void *context, const sh2c_diagnostic *diagnostic)
{
    sh2c_buffer_format(context, "%d %u ", diagnostic->severity == SH2C_SEVERITY_DEFERRED,
                       diagnostic->what.line);
    sh2c_diagnostic_summarize(context, diagnostic);
}

static const char *warnings_for(const char *text)
{
    sh2c_buffer out = {.arena = &arena};
    options.warn = note_warning;
    options.context = &out;
    parse(text);
    options.context = NULL;
    return sh2c_buffer_text(&out);
}

static void late_errors_are_warnings(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_string_equal(warnings_for("\n: ${a[1]}"),
                        "1 2 ${a[1]}: bad substitution (this is bash syntax; try --dialect=bash)");
    assert_non_null(strstr(warnings_for("[[ a ]]"), "--dialect=bash"));
    static const char *const bash[] = {"a+=$b", "a[1]=b", ": $((2 ** 3))", ": $((i++))"};
    for (size_t i = 0; i < SH2C_COUNT(bash); i++)
        assert_non_null(strstr(warnings_for(bash[i]), "--dialect=bash"));
    assert_string_equal(warnings_for("a+b; a[1]; a[ b]=c"), "");
    assert_non_null(strstr(warnings_for(": $((1 +))"), "1 1 arithmetic: "));
    assert_string_equal(warnings_for(": $((1 + 1)) $(())"), "");
    use_dialect(SH2C_BASH, false);
    assert_string_equal(warnings_for(": `\n(a`"), "1 2 syntax error: unexpected end of file, "
                                                  "expected `)` (`(` was opened on line 2)");
    assert_string_equal(warnings_for(": <<E"), "0 1 here-document has no closing line `E`");
}

static const char *nested(const char *const form[4], size_t depth)
{
    sh2c_buffer text = {.arena = &arena};
    sh2c_buffer_add_text(&text, form[0]);
    for (size_t i = 0; i < depth; i++)
        sh2c_buffer_add_text(&text, form[1]);
    sh2c_buffer_add_text(&text, "a");
    for (size_t i = 0; i < depth; i++)
        sh2c_buffer_add_text(&text, form[2]);
    sh2c_buffer_add_text(&text, form[3]);
    return sh2c_buffer_text(&text);
}

static void nesting_has_a_limit(void **state)
{
    (void)state;
    static const char *const forms[][4] = {
        {"", "{ ", "; }", ""},     {"", "( ", " )", ""},       {"", "\"$(", ")\"", ""},
        {"", "${a-", "}", ""},     {"", "$((", "))", ""},      {"", "if ", "; then b; fi", ""},
        {"", "f() { ", "; }", ""}, {"[[ ", "( ", " )", " ]]"}, {"", "${a[", "]}", ""},
        {"", "<(", ")", ""},       {"", "$((", ") )", ""},     {"", "(", " )", ""},
        {"", "a=($(", "))b", ""},  {"", "$\"${a-", "}\"", ""},
    };
    use_dialect(SH2C_BASH, false);
    for (size_t i = 0; i < SH2C_COUNT(forms); i++) {
        sh2c_walk(&(sh2c_visitor){0}, parse(nested(forms[i], 1000)));
        assert_rejected(nested(forms[i], 100000));
        assert_non_null(strstr(last_error.what.message, "nested too deeply"));
        sh2c_arena_clear(&arena);
    }
}

static void count_warning(void *context, const sh2c_diagnostic *diagnostic)
{
    (void)diagnostic;
    ++*(unsigned *)context;
}

/* Each level is tried as arithmetic first, and each reading of the innermost draws a warning. */
static void what_proves_not_to_be_arithmetic_is_read_twice_at_most(void **state)
{
    (void)state;
    static const char *const forms[][2] = {{"$((", ") )"}, {"(", " )"}, {"((: $(", ")) )"}};
    use_dialect(SH2C_BASH, false);
    for (size_t i = 0; i < SH2C_COUNT(forms); i++) {
        const char *text = nested((const char *const[]){"", forms[i][0], forms[i][1], ""}, 500);
        const char *core = strchr(text, 'a');
        unsigned readings = 0;
        options.warn = count_warning;
        options.context = &readings;
        parse(sh2c_arena_format(&arena, "%.*s${}%s", (int)(core - text), text, core + 1));
        options.context = NULL;
        assert_in_range(readings, 1, 2);
    }
}

static const char *nested_documents(const char *opening, const char *closing, size_t depth)
{
    sh2c_buffer text = {.arena = &arena};
    for (size_t i = 0; i < depth; i++)
        sh2c_buffer_format(&text, "%sa <<E%zu\n", opening, i);
    while (depth-- > 0)
        sh2c_buffer_format(&text, "E%zu\n%s\n", depth, closing);
    return sh2c_buffer_text(&text);
}

static void nested_documents_have_a_limit(void **state)
{
    (void)state;
    for (sh2c_dialect dialect = SH2C_POSIX; dialect <= SH2C_YASH; dialect++) {
        use_dialect(dialect, false);
        parse(nested_documents("$(", ")", 1000));
        assert_rejected(nested_documents("$(", ")", 10000));
        assert_non_null(strstr(last_error.what.message, "nested too deeply"));
        sh2c_arena_clear(&arena);
    }
    use_dialect(SH2C_BASH, false);
    assert_rejected(nested_documents("$((", ") )", 100));
    assert_non_null(strstr(last_error.what.message, "for their size"));
}

typedef struct {
    const char *const *lines;
    sh2c_buffer prompts;
} typed_lines;

static bool next_typed_line(void *context, bool continuing, sh2c_span *line)
{
    typed_lines *typed = context;
    sh2c_buffer_add_char(&typed->prompts, continuing ? '>' : '$');
    if (!*typed->lines)
        return false;
    *line = (sh2c_span){*typed->lines, strlen(*typed->lines)};
    typed->lines++;
    return true;
}

static void lines_are_read_only_when_needed(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    static const char *const lines[] = {"a <<E &&\n", "E\n", "b;\n", "\n", ") c\n", "d", NULL};
    typed_lines typed = {lines, {.arena = &arena}};
    sh2c_parser *parser = sh2c_parser_of_lines(&options, next_typed_line, &typed, 1);
    sh2c_parsed parsed;
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_COMMAND);
    assert_string_equal(sh2c_buffer_text(&typed.prompts), "$>>");
    assert_int_equal(parsed.end, 14);
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_BLANK);
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_ERROR);
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_COMMAND);
    assert_int_equal(parsed.line, 6);
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_END);
    sh2c_parser_free(parser);
}

static void text_is_read_a_command_at_a_time(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    static const char text[] = "a\0b\n!(c)\n \n";
    sh2c_parser *parser = sh2c_parser_of_text(&options, text, sizeof text - 1, 1);
    sh2c_parsed parsed;
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_COMMAND);
    assert_string_equal(dumped(parsed.node), "(run <ab>)");
    assert_false(parsed.used_extglob || sh2c_parser_exhausted(parser));
    assert_int_equal(sh2c_parse_command(parser, &arena, &parsed), SH2C_PARSE_COMMAND);
    assert_true(parsed.used_extglob && sh2c_parser_exhausted(parser));
    sh2c_parser_free(parser);
}

static void fragments(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    sh2c_fragment text = fragment_of("a; 'b'$c");
    assert_string_equal(dumped_word(sh2c_parse_word(&text)), "<a;  'b' ${c}>");
    assert_string_equal(dumped_word(sh2c_parse_document(&text)), "<\"a; 'b'\" \"${c}>");
    assert_string_equal(dumped_word(&sh2c_parse_subscript(&text)->word), "<\"a; \" 'b' \"${c}>");
    assert_null(sh2c_parse_assignment(&text));
    text = fragment_of("a+=(b c)");
    assert_int_equal(sh2c_parse_assignment(&text)->element_count, 2);
    text = fragment_of("a=(b); c");
    assert_null(sh2c_parse_assignment(&text));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_and_pipelines),
        cmocka_unit_test(posix_compound_commands),
        cmocka_unit_test(bash_commands),
        cmocka_unit_test(conditionals),
        cmocka_unit_test(assignments),
        cmocka_unit_test(yash_extensions_stop_in_posix_mode),
        cmocka_unit_test(sites_know_their_surroundings),
        cmocka_unit_test(walking_reaches_every_substitution),
        cmocka_unit_test(errors_say_where_and_what),
        cmocka_unit_test(errors_name_the_dialect_that_would_do),
        cmocka_unit_test(late_errors_are_warnings),
        cmocka_unit_test(nesting_has_a_limit),
        cmocka_unit_test(what_proves_not_to_be_arithmetic_is_read_twice_at_most),
        cmocka_unit_test(nested_documents_have_a_limit),
        cmocka_unit_test(lines_are_read_only_when_needed),
        cmocka_unit_test(text_is_read_a_command_at_a_time),
        cmocka_unit_test(fragments),
    };
    return cmocka_run_group_tests(tests, NULL, free_trees);
}
