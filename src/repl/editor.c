#include "src/repl/editor.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/editor/keyboard.h"
#include "runtime/editor/modes.h"
#include "runtime/editor/screen.h"
#include "runtime/editor/typing.h"
#include "runtime/editor/wide.h"
#include "runtime/io/fd.h"
#include "runtime/process/signals.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/text.h"
#include "src/repl/completion.h"
#include "src/repl/keys.h"
#include "src/repl/prompt_layout.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

struct sh2c_editor {
    sh2c *sh;
    sh2c_libedit edit;
    EditLine *line;
    FILE *terminal_in, *terminal_out;
    sh2c_keyboard keyboard;
    sh2c_buffer unplayed;       /* of a macro that ended the last line */
    bool vi;                    /* the mode that libedit's keys are for, */
    unsigned keymap_generation; /* and the bindings */

    const sh2c_history *history;
    size_t place;        /* of the entry that libedit last asked for */
    sh2c_arena recalled; /* its text */

    /* While a line is being read. */
    sh2c_screen_prompt prompt;
    const char *offer;
    struct termios user_modes;
    bool cancelled;
    sh2c_buffer keys;   /* read since a binding of the shell's was last carried out */
    sh2c_typing typing; /* the line, for such a binding */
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

static void draw_below(const sh2c_editor *editor)
{
    show(editor, editor->prompt.above);
    editor->edit.el_wset(editor->line, EL_REFRESH);
}

/* Some terminals wrap the line afresh for a new width and others leave it be. Going up by the
 * `widest` of the two never erases what came before the prompt. */
static void erase_line(const sh2c_editor *editor, size_t widest)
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
}

static void follow_resize(const sh2c_editor *editor, size_t old_columns)
{
    size_t columns = sh2c_keyboard_width(&editor->keyboard);
    editor->edit.el_resize(editor->line);
    erase_line(editor, columns > old_columns ? columns : old_columns);
    editor->edit.el_wset(editor->line, EL_REFRESH);
}

/* Keys. */

static void set_modes(const sh2c_editor *editor, const struct termios *modes)
{
    sh2c_modes_set(editor->keyboard.fd, modes);
}

/* Choosing a mode resets libedit's keys. */
static void install_keys(sh2c_editor *editor)
{
    editor->vi = editor->sh->options[SH2C_OPT_VI];
    editor->keymap_generation = sh2c_keymap_of(editor->sh)->generation;
    sh2c_keys_install(editor->sh, &editor->edit, editor->line);
}

static void follow_keymap(sh2c_editor *editor)
{
    if (editor->vi != editor->sh->options[SH2C_OPT_VI] ||
        editor->keymap_generation != sh2c_keymap_of(editor->sh)->generation)
        install_keys(editor);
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
        size_t columns = sh2c_keyboard_width(&editor->keyboard);
        switch (sh2c_keyboard_read(editor->sh, &editor->keyboard, key)) {
        case SH2C_KEY_PRESSED:
            sh2c_narrow_char(&editor->keys, *key);
            return 1;
        case SH2C_KEY_RESUMED:
            break;
        case SH2C_KEY_TIMEOUT:
            editor->cancelled = true;
            break;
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

/* Commands of the shell's own, which work on a copy of libedit's line. */

static void fetch_line(sh2c_editor *editor)
{
    sh2c_arena *arena = &editor->sh->scratch;
    const LineInfoW *text = editor->edit.el_wline(editor->line);
    sh2c_typing_set(&editor->typing, sh2c_narrow(arena, text->buffer, text->lastchar));
    editor->typing.point = strlen(sh2c_narrow(arena, text->buffer, text->cursor));
}

static void store_line(sh2c_editor *editor)
{
    const sh2c_libedit *edit = &editor->edit;
    sh2c_arena *arena = &editor->sh->scratch;
    const LineInfoW *old = edit->el_wline(editor->line);
    const char *text = sh2c_buffer_text(&editor->typing.text);
    edit->el_deletestr(editor->line,
                       edit->el_cursor(editor->line, (int)(old->lastchar - old->cursor)));
    edit->el_winsertstr(editor->line, sh2c_widen(arena, text));
    edit->el_cursor(editor->line, -(int)wcslen(sh2c_widen(arena, text + editor->typing.point)));
}

static void list_choices(const sh2c_editor *editor, const sh2c_list *choices)
{
    const char *question = sh2c_screen_question(editor->sh, choices->count);
    wchar_t answer = L'y';
    show(editor, "\n");
    if (question) {
        show(editor, question);
        if (read_key(editor->line, &answer) != 1)
            return;
        show(editor, "\n");
    }
    if (answer == L'y' || answer == L'Y') {
        sh2c_buffer list = {.arena = choices->arena};
        sh2c_screen_add_list(&list, choices, sh2c_keyboard_width(&editor->keyboard));
        show(editor, sh2c_buffer_text(&list));
    }
    draw_below(editor);
}

/* After the user's own code has stopped. */
static unsigned char get_over(sh2c_editor *editor)
{
    editor->cancelled = !sh2c_recover(editor->sh);
    if (!editor->cancelled)
        draw_below(editor);
    return CC_NORM;
}

static unsigned char complete_or_list(sh2c_editor *editor, bool only_list)
{
    sh2c *sh = editor->sh;
    sh2c_typing *typing = &editor->typing;
    const char *text = sh2c_buffer_text(&typing->text);
    sh2c_completion completion;
    if (sh2c_complete(sh, sh2c_arena_text(&sh->scratch, text, typing->point), text + typing->point,
                      only_list, &completion))
        return get_over(editor);
    bool changed = sh2c_typing_complete(typing, &completion);
    if (changed)
        store_line(editor);
    if (completion.choices.count > 0) {
        list_choices(editor, &completion.choices);
        return CC_NORM;
    }
    if (!changed)
        sh2c_screen_ring(sh);
    return CC_REFRESH;
}

static unsigned char complete(EditLine *line, wint_t key)
{
    sh2c_editor *editor = the_editor;
    if (sh2c_prefers(editor->sh, SH2C_PREFER_NO_COMPLETION)) {
        editor->edit.el_winsertstr(line, (const wchar_t[]){(wchar_t)key, L'\0'});
        return CC_REFRESH;
    }
    fetch_line(editor);
    return complete_or_list(editor, false);
}

static unsigned char run_bound_command(sh2c_editor *editor, const char *command)
{
    struct termios editing;
    if (tcgetattr(editor->keyboard.fd, &editing) != 0)
        return CC_ERROR;
    erase_line(editor, sh2c_keyboard_width(&editor->keyboard));
    set_modes(editor, &editor->user_modes);
    sh2c_flow flow = sh2c_typing_run(&editor->typing, command);
    set_modes(editor, &editing);
    store_line(editor);
    if (flow != SH2C_GO)
        return get_over(editor);
    editor->edit.el_wset(editor->line, EL_REFRESH);
    return CC_NORM;
}

/* libedit tells only of a sequence's last key, so the binding is found from those read. */
static unsigned char obey_binding(sh2c_editor *editor, sh2c_key_mode mode)
{
    sh2c *sh = editor->sh;
    const char *keys = sh2c_buffer_text(&editor->keys);
    const sh2c_key_binding *binding = sh2c_keymap_ending(sh2c_keymap_of(sh), mode, keys);
    if (!binding)
        return CC_ERROR;
    if (!sh2c_same(binding->keys, keys))
        editor->typing.last = SH2C_EDIT_NOTHING;
    editor->keys.size = 0;
    fetch_line(editor);
    if (binding->command == SH2C_EDIT_SHELL)
        return run_bound_command(editor, binding->text);
    if (binding->command == SH2C_EDIT_LIST)
        return complete_or_list(editor, true);
    if (binding->command == SH2C_EDIT_MACRO
            ? !sh2c_keyboard_play(sh, &editor->keyboard, binding->text)
            : !sh2c_typing_apply(&editor->typing, binding->command))
        sh2c_screen_ring(sh);
    store_line(editor);
    follow_keymap(editor);
    return CC_REFRESH;
}

static unsigned char obey_key(EditLine *line, wint_t key)
{
    (void)line;
    (void)key;
    return obey_binding(the_editor, sh2c_present_key_mode(the_editor->sh));
}

static unsigned char obey_vi_key(EditLine *line, wint_t key)
{
    (void)line;
    (void)key;
    return obey_binding(the_editor, SH2C_KEYS_VI_COMMAND);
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
    edit->el_wset(editor->line, EL_ADDFN, SH2C_BOUND_KEY, L"Do what `bind` says", obey_key);
    edit->el_wset(editor->line, EL_ADDFN, SH2C_BOUND_VI_KEY, L"The same in vi's command mode",
                  obey_vi_key);
    /* Or a newline typed ahead would reach the command as a carriage return. */
    edit->el_wset(editor->line, EL_SETTY, L"-d", L"-inlcr", NULL);
    install_keys(editor);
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
    sh2c_buffer_free(&editor->unplayed);
    free(editor);
    the_editor = NULL;
}

sh2c_typed sh2c_editor_read(sh2c_editor *editor, const char *prompt, const char *offer,
                            sh2c_int deadline, sh2c_buffer *typed)
{
    sh2c *sh = editor->sh;
    if (tcgetattr(editor->keyboard.fd, &editor->user_modes) != 0)
        return SH2C_TYPED_END;
    sh2c_locale_need();
    follow_keymap(editor);
    editor->prompt = sh2c_screen_lay_out_prompt(&sh->scratch, prompt);
    editor->offer = offer;
    editor->cancelled = false;
    editor->keys = (sh2c_buffer){.arena = &sh->scratch};
    editor->typing = sh2c_typing_new(sh);
    editor->keyboard.deadline = deadline;
    editor->keyboard.macro = sh2c_widen(&sh->scratch, sh2c_buffer_text(&editor->unplayed));
    if (sh2c_keyboard_measure(&editor->keyboard))
        editor->edit.el_resize(editor->line);

    /* The modes change before the prompt shows, or the terminal would echo a quick first key. */
    editor->edit.el_wset(editor->line, EL_PREP_TERM, 1);
    show(editor, editor->prompt.above);
    int count = 0;
    const wchar_t *text = editor->edit.el_wgets(editor->line, &count);
    editor->edit.el_wset(editor->line, EL_PREP_TERM, 0);
    set_modes(editor, &editor->user_modes);
    editor->unplayed.size = 0;
    for (const wchar_t *key = editor->keyboard.macro; key && *key && !editor->cancelled; key++)
        sh2c_narrow_char(&editor->unplayed, *key);

    if (editor->cancelled)
        return SH2C_TYPED_CANCEL;
    if (!text || count <= 0)
        return SH2C_TYPED_END;
    sh2c_buffer_add_text(typed, sh2c_narrow(&sh->scratch, text, text + count));
    return SH2C_TYPED_LINE;
}
