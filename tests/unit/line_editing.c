/* The line editor and completion. An answer is always text that the keys' own echo cannot be. */
#include "tests/unit/terminal.h"

#include "config.h"

#include <sys/stat.h>

static session *start_editing(void **state, const char *dialect)
{
#ifndef HAVE_LIBEDIT
    skip();
#endif
    start(*state, WORDS("sh2c-sh", "--dialect", dialect));
    return *state;
}

static void emacs_keys_edit_in_every_dialect(void **state)
{
    static const char *const dialects[] = {"posix", "bash", "yash", "serenity"};
    for (size_t i = 0; i < sizeof dialects / sizeof *dialects; i++) {
        session *self = start_editing(state, dialects[i]);
        command(self, "cho one" TO_START "e" TO_END " two three" KILL_WORD "2\r", "\none two 2\r");
        command(self, "junk" KILL_LINE "echo ac" LEFT "b\r", "\nabc\r");
        command(self, UP UP RUB_OUT "too\r", "\none two too\r");
        hang_up(self);
    }
}

static void vi_keys_follow_the_option(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "set -o vi\r", "\n");
    command(self, "echo one two" ESCAPE "bcwthree\r", "\none three\r");
    command(self, ESCAPE "k0wdw\r", "\nthree\r");
    command(self, "set -o emacs\r", "\n");
    command(self, "cho back" TO_START "e\r", "\nback\r");
    command(self, "set +o emacs\r", "\n");
    assert_true(terminal_echoes(self));
}

static void characters_are_edited_whole(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "echo é日本" RUB_OUT LEFT "ü\r", "\néü日\r");
    command(self, "printf %s a\xff\xc3z | od -An -tx1\r", " 61 ff c3 7a");
    command(self, UP "\r", " 61 ff c3 7a");
}

static void the_history_is_searched(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "echo apple$((1 + 1))\r", "apple2");
    command(self, "for i in 1 2\rdo echo pear$i\rdone\r", "pear2");
    command(self, "echo plum$?\r", "plum0");
    command(self, SEARCH "appl\r", "apple2");
    command(self, SEARCH "pear\r", "pear1\r\npear2");
    command(self, UP "\r", "pear1\r\npear2");
    command(self, "fc -ln -1\r", "\t for i in 1 2\r\ndo echo pear$i\r\ndone");
}

static void the_line_is_drawn_again_when_it_must_be(void **state)
{
    session *self = start_editing(state, "bash");
    type(self, "echo $COLUMNS", "COLUMNS");
    resize(self, 30, 61);
    expect(self, PROMPT "echo $COLUMNS");
    command(self, "\r", "\n");
    command(self, "echo $LINES-$COLUMNS\r", "30-61");
    command(self, "trap 'echo caught$?' USR1\r", "\n");
    type(self, "echo kept", "kept");
    assert_return_code(kill(self->shell, SIGUSR1), 0);
    command(self, "", "caught0");
    command(self, "$?\r", "kept0");
    leave(self);
}

static void an_interrupt_cancels_the_line(void **state)
{
    session *self = start_editing(state, "bash");
    type(self, "x=typed", "typed");
    command(self, INTERRUPT, "^C");
    command(self, "echo $?${x-unset}\r", "130unset");
    type(self, "if x=typed\r", "\n> ");
    type(self, SEARCH "ec", "echo $?");
    command(self, INTERRUPT, "^C");
    command(self, SUSPEND "echo ${x-still}$?\r", "still130");
    leave(self);
}

static void the_terminal_is_left_as_the_user_set_it(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "stty -a | grep -o ' -*icanon.*echo '\r", " icanon iexten echo ");
    command(self, "stty -echo\r", "\n");
    command(self, "stty -a | grep -o ' -*icanon.*echo '\r", " icanon iexten -echo ");
    command(self, "read -r x\rahead\n", "\n");
    command(self, "echo $x$?\r", "ahead0");
}

static void prompts_keep_their_colours(void **state)
{
    session *self = start_editing(state, "bash");
    type(self, "PS1='top\\n\\[\\e[1m\\]\\[\\e[32m\\]go\\e[0m:\\[\\e[4m\\]'\r",
         "top\r\n\033[1m\033[32mgo\033[0m\033[4m:");
}

static void tab_completes_names(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "zebra_stripes() { echo stripes$?; }; zebra_herd=7\r", "\n");
    command(self, "zebra_s\t\r", "stripes0");
    command(self, "true && x=1 ech\t\"$(zebra_s\t)\"\r", "stripes0");
    command(self, "echo $zebra_h\t-${zebra_h\t\r", "7-7");
    command(self, "basena\t/a/b.c .c\r", "\nb\r");
    command(self, "echo ~roo\t | wc -w\r", "\n1\r");
    leave(self);
}

static void tab_quotes_file_names(void **state)
{
    session *self = start_editing(state, "bash");
    assert_return_code(mkdir("a folder", 0700), 0);
    put_file("a folder/it's $1 (new)!", "inside\n");
    put_file("a folder/.hidden", "");
    put_file("a file", "");
    static const char *const lines[] = {
        "cat a\\ fo\t\t\r",    "cat 'a fo\t\t\r",        "cat \"a fo\t\t\r",
        "cat <~/a\\ fo\t\t\r", "cat $HOME/a\\ fo\t\t\r", "x=a\\ fo\t\t; cat \"$x\"\r",
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        command(self, lines[i], "inside");
    command(self, "echo a\t\t", "a file     a folder/");
    command(self, KILL_LINE "cd a\t; pwd\r", "/a folder\r");
    leave(self);
}

static void a_long_list_is_offered_first(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "touch item{100..250} item$'\\e'\r", "\n");
    type(self, "echo item\t", "List all 152?");
    command(self, "n", "\n");
    type(self, "\ty", "item?");
    command(self, "", "item250");
    leave(self);
}

static void complete_chooses_the_words(void **state)
{
    session *self = start_editing(state, "bash");
    put_file("plain.txt", "");
    command(self, "say() { echo \"<$*>\"; }; complete -o default -W 'start stop' say\r", "\n");
    command(self, "say sta\tpla\t\r", "<start plain.txt>");
    command(self,
            "f() { compopt -o nospace; COMPREPLY=($3$COMP_CWORD${COMP_WORDS[0]}); }; "
            "complete -F f say; (exit 7)\r",
            "\n");
    command(self, "say one x\t$?\r", "<one one2say7>");
    command(self, "g() { complete -W loaded $1; return 124; }; complete -D -F g\r", "\n");
    command(self, "echo lo\t\r", "\nloaded\r");
    leave(self);
}

static void a_function_sees_the_whole_command(void **state)
{
    session *self = start_editing(state, "bash");
    command(self,
            "f() { seen=\"$COMP_LINE|$COMP_POINT|$COMP_CWORD|$2|$3|\"; "
            "seen+=$(printf '%s,' \"${COMP_WORDS[@]}\"); COMPREPLY=(value); }; complete -F f :\r",
            "\n");
    command(self,
            "true; : a:b --x=v 'c=d'; echo $seen" TO_START "\033"
            "1\033"
            "7\006\t\r",
            ": a:b --x=v 'c=d'|11|6|v|=|:,a,:,b,--x,=,v,'c=d',");
    command(self, ": x=\t; echo $seen $_\r", ": x=|4|2||x|:,x,=, x=value");
    command(self, "complete -E -W 'echo\\ empty$?'; complete -I -W 'echo\\ first$?'\r", "\n");
    command(self, "\t\r", "\nempty0");
    command(self, "ec\t\r", "\nfirst0");
    command(self, "shopt -s progcomp_alias; alias say='echo said'; complete -W aliased echo\r",
            "\n");
    command(self, "say al\t\r", "said aliased");
    leave(self);
}

static void compgen_takes_a_path_as_it_was_typed(void **state)
{
    session *self = start_editing(state, "bash");
    put_file("a file", "inside\n");
    command(
        self,
        "f() { mapfile -t COMPREPLY < <(compgen -f -- \"$(printf $how \"${COMP_WORDS[1]}\")\"); }; "
        "complete -o filenames -F f cat\r",
        "\n");
    command(self, "how=%s\r", "\n");
    command(self, "cat a\\ f\t\r", "inside");
    command(self, "how=%q\r", "\n");
    command(self, "cat a\\ f\t\r", "inside");
    command(self, "cat 'a f\t\r", "inside");
    command(self, "cat $HOME/a\t\r", "inside");
    leave(self);
}

static void options_shape_the_names_found(void **state)
{
    session *self = start_editing(state, "bash");
    assert_return_code(mkdir("Some_folder", 0700), 0);
    put_file("Some_folder/main.c", "");
    put_file("Some_folder/main.o", "");
    put_file("hosts", "10.0.0.1 alpha\n");
    command(self, "FIGNORE=.x:.o HOSTFILE=hosts d=Some_folder\r", "\n");
    command(self, "echo So\tm\t$?\r", "\nSome_folder/main.c 0");
    command(self, "echo So\tmain.o\t$?\r", "\nSome_folder/main.o0");
    command(self, "echo me@al\t$?\r", "\nme@alpha 0");
    command(self, "shopt -u force_fignore; shopt -s dirspell direxpand\r", "\n");
    command(self, "echo Smoe_folder/main.o\t$?\r", "\nSome_folder/main.o 0");
    command(self, "d=gone; echo $d/m\t$?\r", "\nSome_folder/main.c 0");
    command(self, "bind 'set completion-ignore-case on' 'set completion-map-case on'\r", "\n");
    command(self, "echo some-\tMA\t$?\r", "\nSome_folder/main.c 0");
    command(self, "unset FIGNORE; bind 'set show-all-if-ambiguous on'\r", "\n");
    command(self, "echo So\t\t", "main.c  main.o");
    command(self, KILL_LINE "bind 'set disable-completion on'\r", "\n");
    command(self, "echo So\t$?\r", "\nSo 0");
    leave(self);
}

static void bind_changes_the_keys(void **state)
{
    session *self = start_editing(state, "bash");
    command(self,
            "bind '\"\\e[A\": history-search-backward' 'Space: magic-space' "
            "'\"\\C-o\": \"echo macro$?\\recho next\"' '\"\\C-g\": beginning-of-line'\r",
            "\n");
    command(self, "echo apple$?\r", "apple0");
    command(self, ": pear\r", "\n");
    command(self, "ec" UP "\r", "apple0");
    command(self, "cho \033.\007e\r", "\napple0");
    type(self, "!-3 ", ": pear");
    command(self, KILL_LINE "\017", "\nmacro0");
    command(self, "$?\r", "\nnext0");
    command(self,
            "bind -x '\"\\C-xx\": echo ran$READLINE_POINT; READLINE_LINE=\"echo new\"'; (exit 4)\r",
            "\n");
    command(self, "old\030x", "ran3");
    command(self, TO_END "$?\r", "\nnew4");
    command(self,
            "bind 'set editing-mode vi' '\"jk\": vi-movement-mode'; bind -m vi '\"Q\": \"0dw\"'\r",
            "\n");
    command(self, "junk echo vi$?jkQ\r", "\nvi0");
    leave(self);
}

static void serenity_names_are_completed(void **state)
{
    session *self = start_editing(state, "serenity");
    command(self, "zebra_herd=(a b)\r", "\n");
    command(self, "zebra_run(x) { echo ran-$x }\r", "\n");
    command(self, "zebra_r\t$zebra_h\t\r", "ran-a");
    command(self, "setop\t--nonsense\r", "setopt:");
    leave(self);
}

static void histverify_offers_the_expansion(void **state)
{
    session *self = start_editing(state, "bash");
    command(self, "shopt -s histverify\r", "\n");
    command(self, "echo first$?\r", "first0");
    type(self, "!!\r", PROMPT "echo first$?");
    command(self, " more\r", "first0 more");
    leave(self);
}

static void lines_are_read_plainly_without_libedit(void **state)
{
    session *self = *state;
    put_file("libedit.so.2", "not a library");
    put_file("libedit.so.0", "not a library");
    start(self, WORDS("LD_LIBRARY_PATH=.", "sh2c-sh"));
    assert_true(terminal_echoes(self));
    command(self, "echo plain$?\n", "plain0");
    command(self, "!!\n", "plain0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMINAL_TEST(emacs_keys_edit_in_every_dialect),
        TERMINAL_TEST(vi_keys_follow_the_option),
        TERMINAL_TEST(characters_are_edited_whole),
        TERMINAL_TEST(the_history_is_searched),
        TERMINAL_TEST(the_line_is_drawn_again_when_it_must_be),
        TERMINAL_TEST(an_interrupt_cancels_the_line),
        TERMINAL_TEST(the_terminal_is_left_as_the_user_set_it),
        TERMINAL_TEST(prompts_keep_their_colours),
        TERMINAL_TEST(tab_completes_names),
        TERMINAL_TEST(tab_quotes_file_names),
        TERMINAL_TEST(a_long_list_is_offered_first),
        TERMINAL_TEST(complete_chooses_the_words),
        TERMINAL_TEST(a_function_sees_the_whole_command),
        TERMINAL_TEST(compgen_takes_a_path_as_it_was_typed),
        TERMINAL_TEST(options_shape_the_names_found),
        TERMINAL_TEST(bind_changes_the_keys),
        TERMINAL_TEST(serenity_names_are_completed),
        TERMINAL_TEST(histverify_offers_the_expansion),
        TERMINAL_TEST(lines_are_read_plainly_without_libedit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
