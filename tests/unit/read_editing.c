/* `read` on a terminal, and its line editor. The scripts show each line in angle brackets. */
#include "tests/unit/terminal.h"

#include <sys/stat.h>

#define SHOW_LINES(options) \
    "while IFS= read " options " -p '" PROMPT "' x; do echo \"<$x>\"; done; echo \"end$?\""

enum {
    ROWS = 8,
    COLUMNS = 12
};

static session *start_script(void **state, const char *script)
{
    start(*state, WORDS("sh2c-sh", "-c", script));
    return *state;
}

static void keys_move_and_erase(void **state)
{
    static const char *const lines[][2] = {
        {"ac" LEFT "b\r", "<abc>"},
        {"bc" TO_START "a" TO_END "d\r", "<abcd>"},
        {"bc\033[Ha\033OFd\033[1~\033[C\033[3~\r", "<acd>"},
        {"abc" RUB_OUT "\002\002\004\r", "<b>"},
        {"one two/three" KILL_WORD "2\r", "<one 2>"},
        {"one two/three\033" RUB_OUT "\r", "<one two/>"},
        {"one two three\033b\033b\033d\033f\031\r", "<one  threetwo>"},
        {"one two\033b" KILL_LINE TO_END "\031" TO_START "\006\013\r", "<t>"},
        {"abdc\024" TO_START "\024\r", "<abcd>"},
        {"a\026\001b" LEFT LEFT RUB_OUT "\r", "<\001b>"},
        {"a\033[15;2~\033zb\007\r", "<ab>"},
        {"é日本" RUB_OUT LEFT "ü\r", "<éü日>"},
        {"e\xcc\x81x" LEFT RUB_OUT "\r", "<x>"},
        {"a\xff\xc3z" LEFT "-\r", "<a\xff\xc3-z>"},
    };
    session *self = start_script(state, SHOW_LINES("-er"));
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        command(self, lines[i][0], lines[i][1]);
    type(self, END_OF_INPUT, "end0");
    assert_true(terminal_echoes(self));
}

static void a_compiled_program_offers_a_default(void **state)
{
    session *self = *state;
    put_file("ask.sh", "name=$(read -e -i default -p '" PROMPT "' x; echo \"$x\")\n"
                       "echo \"<$name>\"\n");
    launch(self, WORDS("sh2c", "ask.sh", "-o", "ask"));
    assert_int_equal(await_end(self), 0);
    start(self, WORDS("./ask"));
    expect(self, "default");
    type(self, RUB_OUT RUB_OUT "ts\r", "<defauts>");
}

static void the_other_options_apply(void **state)
{
    session *self = start_script(state, SHOW_LINES("-e"));
    command(self, "a\\ b\\\rc\r", "<a bc>");
    hang_up(self);
    start_script(state, SHOW_LINES("-e -n 3"));
    command(self, "a" RUB_OUT "é日b", "<é日b>");
    command(self, "a\r", "<a>");
    hang_up(self);
    start_script(state, SHOW_LINES("-e -d ,"));
    command(self, "a\rb,", "<a\r\nb>");
    hang_up(self);
    start_script(state, "read -e -t 0.05 -i kept -p '" PROMPT "' x; echo \"$?<$x>\"");
    expect(self, "142<kept>");
    hang_up(self);
    start_script(state, SHOW_LINES("-e -s"));
    press(self, "secre" RUB_OUT "et\r");
    await_text(self, ">");
    assert_int_equal(strncmp(self->unread, "<secret>", strlen("<secret>")), 0);
}

static void the_history_and_files_are_at_hand(void **state)
{
    assert_return_code(mkdir("a folder", 0700), 0);
    put_file("a folder/first", "");
    put_file("a folder/final", "");
    session *self =
        start_script(state, "history -s 'old one'; history -s 'new two'; "
                            "bind '\"\\C-o\": history-search-backward'; " SHOW_LINES("-e"));
    command(self, UP UP UP "\r", "<old one>");
    command(self, "mine" UP DOWN DOWN "\r", "<mine>");
    command(self, "ol\017\r", "<old one>");
    command(self, "x \033.\033.\r", "<x one>");
    command(self, SEARCH "o" SEARCH "\r", "<old one>");
    command(self, SEARCH "é" RUB_OUT "w t" LEFT "-\r", "<new tw-o>");
    command(self, "mine" SEARCH "absent" TO_END "!\r", "<mine!>");
    command(self, "see a\t\t\t", "final  first");
    command(self, "r\t\r", "<see a folder/first >");
}

static void bindings_apply(void **state)
{
    put_file("file1", "");
    put_file("file2", "");
    session *self = start_script(
        state, "bind '\"\\C-o\": \"[\\C-g]\"' '\"\\C-g\": \"in\"' '\"\\C-xl\": \"\\C-xl\"' "
               "'set completion-query-items 2'; "
               "bind -x '\"\\C-xx\": READLINE_LINE=$READLINE_POINT${READLINE_LINE^^}' "
               "-x '\"\\C-xq\": exit 3' "
               "-x $'\"\\\\C-xr\": bind -r \\\\\\\\C-xr\\nREADLINE_LINE=once'; " SHOW_LINES("-er"));
    command(self, "\017\r", "<[in]>");
    command(self, "\030lok\r", "<ok>");
    command(self, "éb" LEFT "\030x-\r", "<1-ÉB>");
    command(self, "\030r\r", "<once>");
    command(self, "\030rgone\r", "<gone>");
    type(self, "\033?", "List all 2?");
    command(self, "y", "file1  file2");
    command(self, "\014", "\033[2J");
    press(self, "\030q");
    assert_int_equal(WEXITSTATUS(await_end(self)), 3);
}

/* The terminal is opened again here, or its modes would go with the shell. */
static void signals_leave_the_terminal_as_it_was(void **state)
{
    static const char *const scripts[] = {SHOW_LINES("-e"), SHOW_LINES("-s"), SHOW_LINES("-n 5")};
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++) {
        session *self = start_script(state, scripts[i]);
        int terminal = open(ptsname(self->master), O_RDWR | O_NOCTTY);
        assert_return_code(kill(self->shell, SIGTERM), 0);
        assert_return_code(waitid(P_PID, (id_t)self->shell, &(siginfo_t){0}, WEXITED | WNOWAIT), 0);
        struct termios modes;
        assert_return_code(tcgetattr(self->master, &modes), 0);
        assert_int_equal(modes.c_lflag & (ECHO | ICANON), ECHO | ICANON);
        assert_return_code(close(terminal), 0);
        assert_int_equal(WTERMSIG(await_end(self)), SIGTERM);
    }
    session *self = start_script(state, "trap 'echo caught' USR1; " SHOW_LINES("-e"));
    type(self, "kept", "kept");
    assert_return_code(kill(self->shell, SIGUSR1), 0);
    expect(self, "caught");
    command(self, "!\r", "<kept!>");
}

typedef struct screen {
    char cells[ROWS][COLUMNS + 1];
    int row, column; /* the column is COLUMNS while a full row has yet to wrap */
} screen;

/* As a terminal does, for ASCII and the few controls that the editor has use for. */
static void draw(screen *shown, const char *text, const char *end)
{
    for (; text < end; text++) {
        if (*text == '\033') {
            char *letter = NULL;
            int count = (int)strtol(text + 2, &letter, 10);
            assert_non_null(strchr("AC", *letter));
            shown->row -= *letter == 'A' ? count : 0;
            shown->column += *letter == 'C' ? count : 0;
            text = letter;
        } else if (*text == '\b' || *text == '\r') {
            shown->column = *text == '\b' ? shown->column - 1 : 0;
        } else if (*text == '\n') {
            shown->row++;
        } else {
            shown->row += shown->column / COLUMNS;
            shown->column %= COLUMNS;
            assert_in_range(shown->row, 0, ROWS - 1);
            assert_in_range(shown->column, 0, COLUMNS - 1);
            shown->cells[shown->row][shown->column++] = *text;
        }
    }
}

static void a_long_line_wraps(void **state)
{
    static const char *const keys[] = {"abcde", "fghijklmnopq", "rs",      TO_START, "12", TO_END,
                                       RUB_OUT, "\033b",        "\033[3~", "\033[C", "-",  "\r"};
    session *self = start_script(state, "read -p '" PROMPT "'; " SHOW_LINES("-er"));
    resize(self, ROWS, COLUMNS);
    type(self, "\r", "\n");
    await_text(self, PROMPT);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        press(self, keys[i]);
    screen shown = {0};
    draw(&shown, self->unread, await_text(self, "<") + 1);
    assert_string_equal(shown.cells[0], PROMPT "2-abc");
    assert_string_equal(shown.cells[1], "defghijklmno");
    assert_int_equal(strncmp(shown.cells[2], "pqr ", strlen("pqr ")), 0);
    assert_string_equal(shown.cells[3], "<");
}

static void a_script_learns_the_size_of_the_window(void **state)
{
    session *self = start_script(state, "unset LINES COLUMNS; read -p '" PROMPT "'; x=$(:); "
                                        "echo \"<$LINES>\"; (:); echo \"<$LINES $COLUMNS>\"");
    type(self, "\r", "<>\r\n<24 200>");
}

static void yash_prompts_only_when_interactive(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c-sh", "--dialect=yash", "+o", "emacs"));
    command(self, "read -eP x; echo \"<$x>\"\n", "\n");
    command(self, "ac" LEFT "b\r", "<abc>");
    leave(self);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMINAL_TEST(keys_move_and_erase),
        TERMINAL_TEST(a_compiled_program_offers_a_default),
        TERMINAL_TEST(the_other_options_apply),
        TERMINAL_TEST(the_history_and_files_are_at_hand),
        TERMINAL_TEST(bindings_apply),
        TERMINAL_TEST(signals_leave_the_terminal_as_it_was),
        TERMINAL_TEST(a_long_line_wraps),
        TERMINAL_TEST(a_script_learns_the_size_of_the_window),
        TERMINAL_TEST(yash_prompts_only_when_interactive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
