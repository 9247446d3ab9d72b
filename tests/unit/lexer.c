/* Tokens and words: quoting, expansions, operators, here-documents and aliases. */
#include "runtime/support/table.h"
#include "tests/unit/syntax_fixture.h"

static const sh2c_word *word_of(const char *text)
{
    const sh2c_node *node = parse(sh2c_arena_format(&arena, ": %s", text));
    assert_int_equal(node->as.simple.word_count, 2);
    return &node->as.simple.words[1];
}

#define assert_word(text, expected) assert_string_equal(dumped_word(word_of(text)), expected)

static void quotes_are_removed_and_remembered(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_word("a'b c'\"d\"\\e", "<a 'b c' \"d\" \\e>");
    assert_word("''\"\"", "<'' \"\">");
    assert_word("\"\\$\\a\\\"'\"", "<\"$\\a\"'\">");
    assert_word("\"$@\"", "<\"${@}>");
    assert_word("$'a\\tb\\'c'$\"\"", "<'a\tb'c' \"\">");
    assert_word("$\"a\\$$b\"", "<\"${<\"a$\" \"${b}>translate<'a\\$$b'>}>");
    assert_word("\"$a\"\"$@\"", "<\"${a} \"\" \"${@}>");
    assert_word("\"$@\"\"$@\"", "<\"${@} \"${@}>");
    assert_word("\"$'a'\"", "<\"$'a'\">");
    assert_word("-a/b.c\n", "<-a/b.c>");
    assert_word("-a/b'c'\n", "<-a/b 'c'>");
    assert_word("a#b$", "<a#b$>");
    assert_word("a\\", "<a \\\\>");
    use_dialect(SH2C_YASH, false);
    assert_word("$'a'", "<$ 'a'>");
}

static void line_continuations_vanish_outside_single_quotes(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_word("a\\\nb\"c\\\nd\"'e\\\nf'", "<ab \"cd\" 'e\\\nf'>");
    assert_word("$\\\n{\\\na\\\nb:\\\n-c}", "<${ab:-<c>}>");
    assert_tree("i\\\nf a &\\\n& b; then c 1\\\n2>\\\n>d; fi",
                "(if (chain (run <a>) && (run <b>)) then (run <c> 12:append<d>))");
    assert_tree("a # b \\\nc", "(list (run <a>) (run <c>))");
}

static void flags_say_where_to_look(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_int_equal(word_of("~/a")->flags, SH2C_WORD_TILDE);
    assert_int_equal(word_of("a=b:~")->flags, SH2C_WORD_TILDE | SH2C_WORD_ASSIGNMENT);
    assert_int_equal(word_of("{a,$b}")->flags, SH2C_WORD_BRACE);
    assert_int_equal(word_of("[a\"b\"]")->flags, SH2C_WORD_GLOB);
    assert_int_equal(word_of("@(a|b c)")->flags, SH2C_WORD_GLOB);
    assert_int_equal(word_of("a~[\\*'?'{")->flags, 0);
}

static void extquote_governs_quoted_operands(void **state)
{
    (void)state;
    static const char text[] = "\"${a-$'\\x41'}${a#$'\\x41'}\"";
    static const char undecoded[] = "<\"${a-<\"$'\\x41'\">} \"${a#<'A'>}>";
    use_dialect(SH2C_BASH, false);
    assert_word(text, "<\"${a-<\"A\">} \"${a#<'A'>}>");
    assert_word("\"${a-$b$'c'$'$d'}\"", "<\"${a-<\"${b} 'c' '$d'>}>");
    options.no_extquote = true;
    assert_word(text, undecoded);
    use_dialect(SH2C_BASH, true);
    assert_word(text, undecoded);
}

static void kept_single_quotes_hide_expansions_in_yash(void **state)
{
    (void)state;
    static const char text[] = "\"${a-'$b\"c\"'}\"";
    use_dialect(SH2C_BASH, false);
    assert_word(text, "<\"${a-<\"'\" \"${b} \"c'\">}>");
    use_dialect(SH2C_YASH, false);
    assert_word(text, "<\"${a-<\"'$bc'\">}>");
}

static void posix_parameters(void **state)
{
    (void)state;
    use_dialect(SH2C_POSIX, false);
    assert_word("$10${10}$0$$", "<${1} 0 ${10} ${0} ${$}>");
    assert_word("${#}${##}${#-}${#-1}${##a}", "<${#} ${length #} ${length -} ${#-<1>} ${##<a>}>");
    assert_word("${a:=b c}${a%%*}", "<${a:=<b c>} ${a%%<*>}>");
    assert_word("\"${a-'b'\\}}\"", "<\"${a-<\"'b'}\">}>");
    assert_word("\"${a#'b'*}\"", "<\"${a#<'b' *>}>");
    assert_word("${a/b/c}", "<bad(${a/b/c})>");
    assert_word("${#a-b}", "<bad(${#a-b})>");
}

static void bash_parameters(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_word("${#a[@]}${!a[*]}", "<${length a[@]} ${indirect a[*]}>");
    assert_word("${a[b[1]+$c]}", "<${a at <\"b[1]+\" \"${c}>}>");
    assert_word("${!a@}${!a@Q}${!}${!#}", "<${a[@]names} ${indirect a@Q} ${!} ${indirect #}>");
    assert_word("${a:b?1:2:3}", "<${a from <\"b?1:2\"> for <\"3\">}>");
    assert_word("${a///b}${a/#b/c/d}", "<${a//</b>} ${a/#<b> by <c/d>}>");
    assert_word("${a[b}c]}", "<${a at <\"b}c\">}>");
    assert_word("${a[b}$c]", "<bad(${a[b}) ${c} ]>");
    assert_word("${a^^b}${a,}", "<${a^^<b>} ${a,<>}>");
    assert_word("\"${a-'}'}\"", "<\"${a-<\"'}'\">}>");
    /* An unknown transformation has no letter: it is an error only if the variable is set. */
    assert_word("${a:}${a@z}${a[]}${${a}}", "<bad(${a:}) ${a@} bad(${a[]}) bad(${${a}})>");
}

static void yash_parameters(void **state)
{
    (void)state;
    use_dialect(SH2C_YASH, false);
    assert_word("${${a#x}%y}", "<${<${a#<x>}>%<y>}>");
    assert_word("${{a}[1,-1]}", "<${<${a}> at <\"1\"> to <\"-1\">}>");
    assert_word("${$(a)[#]}${`b`}", "<${<$(run <a>)>[#]} ${<$(run <b>)>}>");
    assert_word("${a:/b/c}", "<${a:/<b> by <c>}>");
    assert_rejected(": ${a:1}");
    use_dialect(SH2C_YASH, true);
    assert_rejected(": ${a[1]}");
}

static void substitutions_and_arithmetic(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_word("$(case a in b) c;; esac)", "<$(case <a> <b> (run <c>) ;;)>");
    assert_word("$(a # )\n)", "<$(run <a>)>");
    assert_word("\"`a \\\"b\\\" \\`c\\``\"", "<\"$(run <a> <\"b\"> <$(run <c>)>)>");
    assert_word("$((1+($a)))$[2]", "<arith<\"1+(\" \"${a} \")\"> arith<\"2\">>");
    assert_word("$((a) | b)", "<$(pipe (subshell (run <a>)) (run <b>))>");
    assert_word("a<(b)>(c)", "<a from(run <b>) to(run <c>)>");
    assert_word("`(`", "<bad-command>");
    options.extglob = false;
    assert_word("`!(a @(b))`", "<$(not (subshell (run <a> <@(b)>)))>");
    assert_rejected(": $(a @(b))");
    use_dialect(SH2C_POSIX, false);
    assert_rejected(": `(`");
}

static void operators_depend_on_the_dialect(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_tree("a &>b &>>c <<<d {e}>f {g[1]}<h >&1<i",
                "(run <a> 1:both<b> 1:add-both<c> 0:string<d> e:write<f> g[1]:read<h> 1:copy<1> "
                "0:read<i>)");
    use_dialect(SH2C_POSIX, false);
    assert_tree("a &>b", "(list (background (run <a>)) (run 1:write<b>))");
    assert_tree("a 2 >|b \\3<>c 4<&-", "(run <a> <2> <\\3> 1:clobber<b> 0:open<c> 4:copy-in<->)");
    assert_tree("{a}>b", "(run <{a}> 1:write<b>)");
    use_dialect(SH2C_YASH, false);
    assert_tree("a 3>>|4 5<(b)", "(run <a> 3:pipe<4> 5:process<from(run <b>)>)");
}

static void here_documents(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    assert_tree("a <<E\n$b \\\"\\$\\\nc\nE\n", "(run <a> 0:document<\"${b} \" \\\"$c\n\">)");
    assert_tree("a <<-'E' 3<<F\n\t$b\n\tE\nF", "(run <a> 0:document<'$b\n'> 3:document<\"\">)");
    assert_tree("a <<\"$E\"\n$b\n$E\n", "(run <a> 0:document<'$b\n'>)");
    assert_tree("a <<E $(b\n)\nc\nE\n", "(run <a> <$(run <b>)> 0:document<\"c\n\">)");
    assert_tree("a <<E |& b\nc\nE\n", "(pipe (run <a> 0:document<\"c\n\"> 2:copy<1>) (run <b>))");
    assert_tree("a $(b <<E\nc\nE)", "(run <a> <$(run <b> 0:document<\"c\n\">)>)");
    assert_tree("a <<E\nb", "(run <a> 0:document<\"b\n\">)");
    assert_non_null(try_parse("a <<E\n$(\nE\n"));
    assert_tree("a <<$\"E\"\\$x$y\\\nz\n$b\nE$x$yz\n", "(run <a> 0:document<'$b\n'>)");
    use_dialect(SH2C_YASH, false);
    assert_rejected("a <<E\nb");
    assert_rejected("a <<E\n$(\nE\n");
}

static void an_expansion_can_hide_the_closing_line(void **state)
{
    (void)state;
    static const char hidden[] = "a <<-E\n\t$(b\nE\n)\n\tE\n";
    static const char continued[] = "a <<EF\nE\\\nF\nEF\n";
    use_dialect(SH2C_POSIX, false);
    assert_tree(hidden, "(run <a> 0:document<\"$(list (run <b>) (run <E>)) \"\n\">)");
    assert_tree("a <<-E\n${b-\n\tc}\nE\n", "(run <a> 0:document<\"${b-<\"\nc\">} \"\n\">)");
    assert_tree(continued, "(list (run <a> 0:document<\"\">) (run <EF>))");
    use_dialect(SH2C_YASH, false);
    assert_tree(hidden, "(run <a> 0:document<\"$(list (run <b>) (run <E>)) \"\n\">)");
    assert_tree(continued, "(run <a> 0:document<\"EF\n\">)");
    use_dialect(SH2C_BASH, false);
    assert_rejected(hidden);
}

static const char *find_alias(void *context, const char *name, bool *global)
{
    (void)context;
    static const char *const aliases[][2] = {
        {"ls", "ls -l"},  {"each", "for i in "}, {"env", "env "}, {"ping", "pong"},
        {"pong", "ping"}, {"begin", "{"},        {"none", ""},    {"if", "echo"},
        {"P", "| more"},  {"two", "a\nb"},       {"q", "`q`"},
    };
    *global = name[0] == 'P';
    for (size_t i = 0; i < SH2C_COUNT(aliases); i++) {
        if (sh2c_same(name, aliases[i][0]))
            return aliases[i][1];
    }
    return NULL;
}

static void aliases_are_replaced_where_a_command_starts(void **state)
{
    (void)state;
    use_dialect(SH2C_YASH, false);
    options.alias = find_alias;
    assert_tree("a=1 >b ls ls", "(run a=<1> <ls> <-l> <ls> 1:write<b>)");
    assert_tree("env env ls; \\ls", "(list (run <env> <env> <ls> <-l>) (run <\\l s>))");
    assert_tree("ping; q", "(list (run <ping>) (run <$(run <q>)>))");
    assert_tree("begin none two; }", "(group (list (run <a>) (run <b>)))");
    assert_tree("a && none\nb", "(chain (run <a>) && (run <b>))");
    assert_tree("each ls; do a; done", "(for i in <ls> <-l> (run <a>))");
    assert_tree("a P", "(pipe (run <a>) (run <more>))");
    assert_rejected("if a");
    sh2c_features_init(&features, SH2C_BASH, false);
    assert_tree("if P", "(run <echo> <P>)");
    /* Text that is read twice has its aliases replaced once, before and within what was kept. */
    assert_tree("$((ls $(ls; ls) $((ls) )) )",
                "(run <$(subshell (run <ls> <-l> <$(list (run <ls> <-l>) (run <ls> <-l>))> "
                "<$(subshell (run <ls> <-l>))>))>)");
}

static const char *doubling_alias(void *context, const char *name, bool *global)
{
    (void)global;
    return strlen(name) > 60 ? NULL : sh2c_arena_format(context, "%s1;%s2", name, name);
}

static const char *endless_alias(void *context, const char *name, bool *global)
{
    (void)global;
    return sh2c_arena_format(context, "a%x", sh2c_hash(name, strlen(name)));
}

static void runaway_aliases_are_refused(void **state)
{
    (void)state;
    use_dialect(SH2C_BASH, false);
    options.context = &arena;
    options.alias = doubling_alias;
    assert_rejected("a");
    assert_non_null(strstr(last_error.what.message, "too long"));
    options.alias = endless_alias;
    assert_rejected("a");
    assert_non_null(strstr(last_error.what.message, "too deeply"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quotes_are_removed_and_remembered),
        cmocka_unit_test(line_continuations_vanish_outside_single_quotes),
        cmocka_unit_test(flags_say_where_to_look),
        cmocka_unit_test(extquote_governs_quoted_operands),
        cmocka_unit_test(kept_single_quotes_hide_expansions_in_yash),
        cmocka_unit_test(posix_parameters),
        cmocka_unit_test(bash_parameters),
        cmocka_unit_test(yash_parameters),
        cmocka_unit_test(substitutions_and_arithmetic),
        cmocka_unit_test(operators_depend_on_the_dialect),
        cmocka_unit_test(here_documents),
        cmocka_unit_test(an_expansion_can_hide_the_closing_line),
        cmocka_unit_test(aliases_are_replaced_where_a_command_starts),
        cmocka_unit_test(runaway_aliases_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, free_trees);
}
