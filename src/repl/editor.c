#include "src/repl/editor.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/editor/keyboard.h"
#include "runtime/editor/wide.h"
#include "runtime/io/fd.h"
#include "runtime/process/signals.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/text.h"
#include "src/repl/completion.h"
#include "src/repl/libedit.h"
#include "src/repl/screen.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

enum {
    USUAL_COLUMNS = 80,
    LISTED_WITHOUT_ASKING = 100
};

struct sh2c_editor {
    sh2c *sh;
    sh2c_libedit edit;
    EditLine *line;
    FILE *terminal_in, *terminal_out;
    sh2c_keyboard keyboard;
    bool vi;

    const sh2c_history *history;
    size_t place;        /* of the entry that libedit last asked for */
    sh2c_arena recalled; /* its text */

    /* While a line is being read. */
    sh2c_screen_prompt prompt;
    const char *offer;
    struct termios user_modes;
    bool cancelled;
};

/* libedit hands its callbacks nothing but its own handle, and asking that for our data would take
 * a function that only our data leads to. There is one terminal, and so one editor. */
static sh2c_editor *the_editor;

/* Drawing. Nothing can be done about a terminal that takes no output, so failures are let pass. */

static void show(const sh2c_editor *editor, const char *text)
{
    (void)fputs(text, editor->terminal_out);
    (void)fflush(editor->terminal_out);
}

static wchar_t *give_prompt(EditLine *line)
{
    (void)line;
    return the_editor->prompt.line;
}

static size_t screen_columns(const sh2c_editor *editor)
{
    return editor->keyboard.columns > 0 ? editor->keyboard.columns : USUAL_COLUMNS;
}

static void draw_below(const sh2c_editor *editor)
{
    show(editor, editor->prompt.above);
    editor->edit.el_wset(editor->line, EL_REFRESH);
}

/* Some terminals wrap the line afresh for a new width and others leave it be. Going up by the
 * `widest` of the two never erases what came before the prompt. */
static void draw_in_place(const sh2c_editor *editor, size_t widest)
{
    const LineInfoW *text = editor->edit.el_wline(editor->line);
    size_t rows = (editor->prompt.columns + sh2c_wide_columns(text->buffer, text->cursor)) / widest;
    const char *terminal = sh2c_setting(editor->sh, "TERM");
    if (!terminal || sh2c_same(terminal, "dumb")) {
        show(editor, "\n");
    } else {
        if (rows > 0)
            show(editor, sh2c_arena_format(&editor->sh->scratch, "\033[%zuA", rows));
        show(editor, "\r\033[J");
    }
    editor->edit.el_wset(editor->line, EL_REFRESH);
}

static void follow_resize(const sh2c_editor *editor, size_t old_columns)
{
    size_t columns = screen_columns(editor);
    editor->edit.el_resize(editor->line);
    draw_in_place(editor, columns > old_columns ? columns : old_columns);
}

/* Keys. */

static void set_modes(const sh2c_editor *editor, const struct termios *modes)
{
    while (tcsetattr(editor->keyboard.fd, TCSADRAIN, modes) != 0 && errno == EINTR)
        continue;
}

/* Traps and notices of jobs have the terminal as commands do. SIGINT ends the line even when it
 * has a trap. */
static void attend_to_signals(sh2c_editor *editor)
{
    sh2c *sh = editor->sh;
    bool interrupted = sh2c_signal_is_pending(SIGINT);
    bool may_write = sh2c_pending_signal(sh) || sh->options[SH2C_OPT_NOTIFY];
    struct termios editing;
    bool lent = may_write && tcgetattr(editor->keyboard.fd, &editing) == 0;
    if (interrupted)
        show(editor, sh2c_signal_is_trapped(sh, SIGINT) ? "^C\n" : "^C");
    else if (may_write)
        show(editor, "\n");
    if (lent)
        set_modes(editor, &editor->user_modes);
    editor->cancelled = sh2c_poll_signals(sh) || interrupted;
    if (lent)
        set_modes(editor, &editing);
    if (may_write && !editor->cancelled)
        draw_below(editor);
}

static void place_offer(sh2c_editor *editor)
{
    editor->edit.el_winsertstr(editor->line, sh2c_widen(&editor->sh->scratch, editor->offer));
    editor->offer = "";
    show(editor, "\r");
    editor->edit.el_wset(editor->line, EL_REFRESH);
}

/* 1 for a key, 0 at the end of the input, and -1 once the line is given up. */
static int read_key(EditLine *line, wchar_t *key)
{
    (void)line;
    sh2c_editor *editor = the_editor;
    if (*editor->offer)
        place_offer(editor);
    while (!editor->cancelled) {
        size_t columns = screen_columns(editor);
        switch (sh2c_keyboard_read(editor->sh, &editor->keyboard, key)) {
        case SH2C_KEY_PRESSED:
            return 1;
        case SH2C_KEY_END:
            return 0;
        case SH2C_KEY_RESIZED:
            follow_resize(editor, columns);
            break;
        case SH2C_KEY_SIGNAL:
            attend_to_signals(editor);
            break;
        }
    }
    errno = EINTR;
    return -1;
}

/* Completion. */

static bool wants_long_list(const sh2c_editor *editor, size_t count)
{
    wchar_t key = 0;
    show(editor, sh2c_arena_format(&editor->sh->scratch, "List all %zu? (y or n) ", count));
    bool wanted = read_key(editor->line, &key) == 1 && (key == L'y' || key == L'Y');
    if (!editor->cancelled)
        show(editor, "\n");
    return wanted;
}

static void list_choices(const sh2c_editor *editor, const sh2c_list *choices)
{
    show(editor, "\n");
    if (choices->count <= LISTED_WITHOUT_ASKING || wants_long_list(editor, choices->count)) {
        sh2c_buffer list = {.arena = choices->arena};
        sh2c_screen_add_list(&list, choices, screen_columns(editor));
        show(editor, sh2c_buffer_text(&list));
    }
    if (!editor->cancelled)
        draw_below(editor);
}

static unsigned char complete(EditLine *line, wint_t key)
{
    (void)key;
    sh2c_editor *editor = the_editor;
    sh2c *sh = editor->sh;
    const LineInfoW *text = editor->edit.el_wline(line);
    sh2c_completion completion;
    if (sh2c_complete(sh, sh2c_narrow(&sh->scratch, text->buffer, text->cursor), &completion)) {
        editor->cancelled = !sh2c_recover(sh);
        if (!editor->cancelled)
            draw_below(editor);
        return CC_NORM;
    }
    if (*completion.inserted) {
        editor->edit.el_deletestr(line, (int)wcslen(sh2c_widen(&sh->scratch, completion.erased)));
        editor->edit.el_winsertstr(line, sh2c_widen(&sh->scratch, completion.inserted));
        return CC_REFRESH;
    }
    if (completion.choices.count < 2)
        return CC_REFRESH_BEEP;
    list_choices(editor, &completion.choices);
    return CC_NORM;
}

/* libedit's view of the history, which goes from the newest entry to the oldest. */
static int browse_history(void *data, HistEventW *event, int operation, ...)
{
    sh2c_editor *editor = data;
    const sh2c_history *history = editor->history;
    size_t place = editor->place;
    if (operation == H_FIRST || operation == H_NEXT)
        place = (operation == H_FIRST ? history->count : place) - 1;
    else if (operation == H_LAST || operation == H_PREV)
        place = operation == H_LAST ? 0 : place + 1;
    else if (operation != H_CURR)
        return -1;
    if (place >= history->count)
        return -1;
    editor->place = place;
    sh2c_arena_release(&editor->recalled, (sh2c_mark){0});
    *event = (HistEventW){(int)sh2c_history_number(history, place),
                          sh2c_widen(&editor->recalled, history->entries[place].text)};
    return 0;
}

/* Setting up. */

/* Choosing a mode resets libedit's keys. The user's .editrc has the last word on them. */
static void bind_keys(sh2c_editor *editor)
{
    static const struct {
        const wchar_t *key, *command;
        bool in_vi_too;
    } bindings[] = {
        {L"^I", L"sh2c-complete", true},
        {L"^R", L"em-inc-search-prev", true},
        {L"^W", L"ed-delete-prev-word", false},
        {L"^U", L"vi-kill-line-prev", false},
        {L"\\e[1~", L"ed-move-to-beg", false},
        {L"\\e[4~", L"ed-move-to-end", false},
        {L"\\e[3~", L"ed-delete-next-char", false},
        {L"\\e[1;5C", L"em-next-word", false},
        {L"\\e[1;5D", L"ed-prev-word", false},
    };
    editor->vi = editor->sh->options[SH2C_OPT_VI];
    editor->edit.el_wset(editor->line, EL_EDITOR, editor->vi ? L"vi" : L"emacs");
    for (size_t i = 0; i < SH2C_COUNT(bindings); i++)
        if (!editor->vi || bindings[i].in_vi_too)
            editor->edit.el_wset(editor->line, EL_BIND, bindings[i].key, bindings[i].command, NULL);
    (void)editor->edit.el_source(editor->line, NULL);
}

/* A stream of the editor's own, which no redirection will close under it. */
static FILE *open_terminal(sh2c *sh, int fd, const char *mode)
{
    int copy = fcntl(sh2c_fd_real(sh, fd), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (copy < 0)
        return NULL;
    copy = sh2c_fd_make_private(copy);
    FILE *stream = fdopen(copy, mode);
    if (!stream)
        (void)close(copy);
    return stream;
}

/* Starting and ending, libedit sets modes to its own taste. */
static bool start_libedit(sh2c_editor *editor)
{
    const sh2c_libedit *edit = &editor->edit;
    editor->keyboard.fd = fileno(editor->terminal_in);
    if (tcgetattr(editor->keyboard.fd, &editor->user_modes) != 0)
        return false;
    sh2c_locale_need();
    editor->line =
        edit->el_init("sh2c", editor->terminal_in, editor->terminal_out, editor->terminal_out);
    if (!editor->line)
        return false;
    edit->el_wset(editor->line, EL_PROMPT_ESC, give_prompt, (int)SH2C_SCREEN_LITERAL);
    edit->el_wset(editor->line, EL_GETCFN, read_key);
    edit->el_wset(editor->line, EL_HIST, browse_history, editor);
    edit->el_wset(editor->line, EL_ADDFN, L"sh2c-complete", L"Complete the word", complete);
    /* Or a newline typed ahead would reach the command as a carriage return. */
    edit->el_wset(editor->line, EL_SETTY, L"-d", L"-inlcr", NULL);
    bind_keys(editor);
    set_modes(editor, &editor->user_modes);
    return true;
}

sh2c_editor *sh2c_editor_new(sh2c *sh, const sh2c_history *history)
{
    sh2c_editor *editor = the_editor = sh2c_alloc_zeroed(sizeof *editor);
    editor->sh = sh;
    editor->history = history;
    editor->terminal_in = open_terminal(sh, STDIN_FILENO, "r");
    editor->terminal_out = open_terminal(sh, STDERR_FILENO, "w");
    if (editor->terminal_in && editor->terminal_out && sh2c_libedit_load(&editor->edit) &&
        start_libedit(editor))
        return editor;
    sh2c_editor_free(editor);
    return NULL;
}

void sh2c_editor_free(sh2c_editor *editor)
{
    if (!editor)
        return;
    if (editor->line) {
        bool known = tcgetattr(editor->keyboard.fd, &editor->user_modes) == 0;
        editor->edit.el_end(editor->line);
        if (known)
            set_modes(editor, &editor->user_modes);
    }
    if (editor->terminal_in)
        (void)fclose(editor->terminal_in);
    if (editor->terminal_out)
        (void)fclose(editor->terminal_out);
    sh2c_arena_clear(&editor->recalled);
    free(editor);
    the_editor = NULL;
}

sh2c_typed sh2c_editor_read(sh2c_editor *editor, const char *prompt, const char *offer,
                            sh2c_buffer *typed)
{
    sh2c *sh = editor->sh;
    if (tcgetattr(editor->keyboard.fd, &editor->user_modes) != 0)
        return SH2C_TYPED_END;
    sh2c_locale_need();
    if (editor->vi != sh->options[SH2C_OPT_VI])
        bind_keys(editor);
    editor->prompt = sh2c_screen_lay_out_prompt(&sh->scratch, prompt);
    editor->offer = offer;
    editor->cancelled = false;
    if (sh2c_keyboard_measure(&editor->keyboard))
        editor->edit.el_resize(editor->line);

    /* The modes change before the prompt shows, or the terminal would echo a quick first key. */
    editor->edit.el_wset(editor->line, EL_PREP_TERM, 1);
    show(editor, editor->prompt.above);
    int count = 0;
    const wchar_t *text = editor->edit.el_wgets(editor->line, &count);
    editor->edit.el_wset(editor->line, EL_PREP_TERM, 0);
    set_modes(editor, &editor->user_modes);

    if (editor->cancelled)
        return SH2C_TYPED_CANCEL;
    if (!text || count <= 0)
        return SH2C_TYPED_END;
    sh2c_buffer_add_text(typed, sh2c_narrow(&sh->scratch, text, text + count));
    return SH2C_TYPED_LINE;
}
