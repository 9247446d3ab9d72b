#include "runtime/editor/line_editor.h"

#include "runtime/editor/display.h"
#include "runtime/editor/keyboard.h"
#include "runtime/editor/matches.h"
#include "runtime/editor/screen.h"
#include "runtime/editor/typing.h"
#include "runtime/editor/wide.h"
#include "runtime/history/tokens.h"
#include "runtime/support/text.h"

/* What the next key will be taken for. */
typedef enum editing_state {
    EDITING_COMMANDS,
    EDITING_QUOTED,
    EDITING_UNKNOWN_SEQUENCE, /* the rest of a function key that is bound to nothing */
    EDITING_ANSWER            /* to whether `choices` are to be listed */
} editing_state;

struct sh2c_line_editor {
    sh2c *sh;
    const sh2c_terminal_modes *modes;
    sh2c_keyboard keyboard;
    sh2c_display display;
    sh2c_typing typing;
    sh2c_buffer keys; /* of the sequence so far */
    sh2c_list choices;
    sh2c_buffer sought;
    const char *own_prompt; /* while that of a search stands in for it; otherwise null */
    bool seeks_older;
    editing_state state;
    int delimiter;
    bool silent, begun, accepted;
};

sh2c_line_editor *sh2c_line_editor_new(sh2c *sh, const sh2c_terminal_modes *modes,
                                       const char *prompt, const char *offer, bool silent)
{
    sh2c_line_editor *editor = SH2C_NEW(&sh->scratch, sh2c_line_editor);
    *editor = (sh2c_line_editor){.sh = sh,
                                 .modes = modes,
                                 .keyboard.fd = modes->real,
                                 .display = {sh, prompt, .shown.arena = &sh->scratch},
                                 .typing = sh2c_typing_new(sh),
                                 .keys.arena = &sh->scratch,
                                 .sought.arena = &sh->scratch,
                                 .silent = silent};
    sh2c_typing_set(&editor->typing, offer);
    sh2c_input_sync(sh);
    return editor;
}

static void editing_draw(sh2c_line_editor *editor)
{
    sh2c_buffer *text = &editor->typing.text;
    if (!editor->silent && editor->state != EDITING_ANSWER)
        sh2c_display_update(&editor->display, (sh2c_span){sh2c_buffer_text(text), text->size},
                            editor->typing.point);
}

static void editing_leave(sh2c_line_editor *editor)
{
    editing_draw(editor);
    if (!editor->silent)
        sh2c_display_leave(&editor->display);
}

static void editing_list_choices(sh2c_line_editor *editor)
{
    sh2c_buffer list = {.arena = &editor->sh->scratch};
    sh2c_screen_add_list(&list, &editor->choices, editor->display.columns);
    sh2c_screen_show(editor->sh, sh2c_buffer_text(&list));
    sh2c_display_begin(&editor->display);
}

/* The word is a path, whatever comes before it. */
static sh2c_completion editing_find_files(sh2c_line_editor *editor, bool only_list)
{
    sh2c *sh = editor->sh;
    sh2c_typing *typing = &editor->typing;
    const char *text =
        sh2c_arena_text(&sh->scratch, sh2c_buffer_text(&typing->text), typing->point);
    sh2c_matches matches = {.sh = sh, .typed = text, .found.arena = &sh->scratch};
    for (const char *at = text; *at; at++) {
        if (*at == '\\' && at[1])
            at++;
        else if (sh2c_is_space(*at))
            matches.typed = at + 1;
    }
    sh2c_matches_seek_files(&matches, SH2C_COMPLETE_FILE,
                            sh2c_unquote(&sh->scratch, matches.typed, strlen(matches.typed)));
    return sh2c_matches_settle(&matches, only_list);
}

static bool editing_complete(sh2c_line_editor *editor, bool only_list)
{
    sh2c_completion completion = editing_find_files(editor, only_list);
    bool changed = sh2c_typing_complete(&editor->typing, &completion);
    if (completion.choices.count == 0 || editor->silent)
        return changed;
    editor->choices = completion.choices;
    editing_leave(editor);
    const char *question = sh2c_screen_question(editor->sh, completion.choices.count);
    if (question) {
        sh2c_screen_show(editor->sh, question);
        editor->state = EDITING_ANSWER;
    } else {
        editing_list_choices(editor);
    }
    return true;
}

static void editing_run_command(sh2c_line_editor *editor, const char *command)
{
    const sh2c_terminal_modes *modes = editor->modes;
    sh2c_display_erase(&editor->display);
    sh2c_modes_set(modes->real, &modes->before);
    if (sh2c_typing_run(&editor->typing, command))
        return;
    sh2c_modes_set(modes->real, &modes->wanted);
    sh2c_display_again(&editor->display);
}

/* False if nothing is found. */
static bool editing_search(sh2c_line_editor *editor, bool moves_on)
{
    const char *sought = sh2c_buffer_text(&editor->sought);
    if (!editor->own_prompt)
        editor->own_prompt = editor->display.prompt;
    if (!editor->silent) {
        editor->display.prompt = sh2c_arena_format(&editor->sh->scratch, "(search `%s') ", sought);
        sh2c_display_again(&editor->display);
    }
    return !*sought || sh2c_typing_search(&editor->typing, sought, editor->seeks_older, moves_on);
}

static void editing_end_search(sh2c_line_editor *editor)
{
    editor->display.prompt = editor->own_prompt;
    editor->own_prompt = NULL;
    editor->sought.size = 0;
    if (!editor->silent)
        sh2c_display_again(&editor->display);
}

/* Drops the last character of what is sought. */
static void editing_shorten_search(sh2c_line_editor *editor)
{
    sh2c_buffer *sought = &editor->sought;
    size_t count = sh2c_char_count(sh2c_buffer_text(sought), sought->size);
    sought->size = sh2c_char_offset(sought->bytes, sought->size, count - (count > 0));
}

/* False if the command cannot be carried out. During a search, any that has no meaning for it ends
 * it first. */
static bool editing_obey(sh2c_line_editor *editor, sh2c_edit_command command, const char *text)
{
    sh2c *sh = editor->sh;
    if (command == SH2C_EDIT_SEARCH_OLDER || command == SH2C_EDIT_SEARCH_NEWER) {
        editor->seeks_older = command == SH2C_EDIT_SEARCH_OLDER;
        return editing_search(editor, true);
    }
    if (editor->own_prompt && (command == SH2C_EDIT_INSERT || command == SH2C_EDIT_RUB_OUT)) {
        if (command == SH2C_EDIT_INSERT)
            sh2c_buffer_add(&editor->sought, editor->keys.bytes, editor->keys.size);
        else
            editing_shorten_search(editor);
        return editing_search(editor, false);
    }
    if (editor->own_prompt)
        editing_end_search(editor);
    if (sh2c_typing_apply(&editor->typing, command))
        return true;
    if (command == SH2C_EDIT_COMPLETE && sh2c_prefers(sh, SH2C_PREFER_NO_COMPLETION))
        command = SH2C_EDIT_INSERT;
    switch (command) {
    case SH2C_EDIT_ACCEPT:
        editor->accepted = editor->delimiter == '\n';
        sh2c_typing_insert(&editor->typing, editor->accepted ? "" : "\n");
        return true;
    case SH2C_EDIT_INSERT:
        sh2c_typing_insert(&editor->typing, sh2c_buffer_text(&editor->keys));
        return true;
    case SH2C_EDIT_QUOTE:
        editor->state = EDITING_QUOTED;
        return true;
    case SH2C_EDIT_COMPLETE:
    case SH2C_EDIT_DELETE_OR_LIST:
    case SH2C_EDIT_LIST:
        return editing_complete(editor, command != SH2C_EDIT_COMPLETE);
    case SH2C_EDIT_CLEAR_SCREEN:
        sh2c_screen_show(sh, "\033[H\033[2J");
        sh2c_display_begin(&editor->display);
        return true;
    case SH2C_EDIT_REDRAW:
        sh2c_display_again(&editor->display);
        return true;
    case SH2C_EDIT_MACRO:
        return sh2c_keyboard_play(sh, &editor->keyboard, text);
    case SH2C_EDIT_SHELL:
        editing_run_command(editor, text);
        return true;
    default:
        return false;
    }
}

static bool editing_ends_sequence(wchar_t key)
{
    return key < L' ' || key >= L'@';
}

/* Under `set -o vi`, what `bind` has added to that mode comes before the usual keys. */
static const sh2c_key_binding *editing_look_up(sh2c_line_editor *editor, bool *started)
{
    const sh2c_keymap *keymap = sh2c_keymap_of(editor->sh);
    const char *keys = sh2c_buffer_text(&editor->keys);
    const sh2c_key_binding *binding =
        sh2c_keymap_find(keymap, sh2c_present_key_mode(editor->sh), keys, started);
    return binding ? binding : sh2c_keymap_find(keymap, SH2C_KEYS_EMACS, keys, started);
}

static void editing_take_command_key(sh2c_line_editor *editor, wchar_t key)
{
    bool first = editor->keys.size == 0;
    sh2c_narrow_char(&editor->keys, key);
    bool started = false;
    const sh2c_key_binding *binding = editing_look_up(editor, &started);
    if (started && (!binding || binding->command == SH2C_EDIT_NOTHING))
        return;
    bool printable = first && key >= L' ';
    if (!binding && editor->keys.size > 2 && memcmp(editor->keys.bytes, "\033[", 2) == 0 &&
        !editing_ends_sequence(key))
        editor->state = EDITING_UNKNOWN_SEQUENCE;
    else if (binding ? !editing_obey(editor, binding->command, binding->text)
                     : !printable || !editing_obey(editor, SH2C_EDIT_INSERT, NULL))
        sh2c_screen_ring(editor->sh);
    editor->keys.size = 0;
}

static void editing_take_key(sh2c_line_editor *editor, wchar_t key)
{
    editing_state state = editor->state;
    editor->state = EDITING_COMMANDS;
    switch (state) {
    case EDITING_COMMANDS:
        if (editor->keys.size == 0 && key == editor->delimiter && key != L'\n')
            editor->accepted = true;
        else if (key != L'\0')
            editing_take_command_key(editor, key);
        break;
    case EDITING_QUOTED:
        sh2c_typing_insert(&editor->typing, sh2c_narrow(&editor->sh->scratch, &key, &key + 1));
        break;
    case EDITING_UNKNOWN_SEQUENCE:
        editor->state = editing_ends_sequence(key) ? EDITING_COMMANDS : state;
        break;
    case EDITING_ANSWER:
        sh2c_screen_show(editor->sh, "\n");
        editor->choices.count = key == L'y' || key == L'Y' ? editor->choices.count : 0;
        editing_list_choices(editor);
        break;
    }
}

static bool editing_is_end_of_input(const sh2c_line_editor *editor, wchar_t key)
{
    return key != L'\0' && key == editor->modes->before.c_cc[VEOF] &&
           editor->typing.text.size + editor->keys.size == 0 && editor->state == EDITING_COMMANDS;
}

static bool editing_is_full(const sh2c_line_editor *editor, size_t most)
{
    const sh2c_buffer *text = &editor->typing.text;
    return text->size >= most && sh2c_char_count(text->bytes, text->size) >= most;
}

/* Keys that are there already, as in a paste, are all taken before anything is drawn. */
static sh2c_input_result editing_take_keys(sh2c_line_editor *editor, size_t most)
{
    while (!editor->accepted && !editing_is_full(editor, most)) {
        if (!sh2c_keyboard_is_ahead(&editor->keyboard))
            editing_draw(editor);
        wchar_t key = 0;
        switch (sh2c_keyboard_read(editor->sh, &editor->keyboard, &key)) {
        case SH2C_KEY_PRESSED:
            if (editing_is_end_of_input(editor, key))
                return SH2C_INPUT_END;
            editing_take_key(editor, key);
            break;
        case SH2C_KEY_RESIZED:
            editor->display.columns = sh2c_keyboard_width(&editor->keyboard);
            sh2c_display_again(&editor->display);
            break;
        case SH2C_KEY_RESUMED:
            sh2c_modes_set(editor->modes->real, &editor->modes->wanted);
            sh2c_display_begin(&editor->display);
            break;
        case SH2C_KEY_SIGNAL:
            return SH2C_INPUT_SIGNAL;
        case SH2C_KEY_TIMEOUT:
            return SH2C_INPUT_TIMEOUT;
        case SH2C_KEY_END:
            return SH2C_INPUT_END;
        }
        if (editor->sh->unwind)
            return SH2C_INPUT_ERROR;
    }
    return SH2C_INPUT_DATA;
}

static void editing_begin_line(sh2c_line_editor *editor)
{
    sh2c_keyboard_measure(&editor->keyboard);
    editor->display.columns = sh2c_keyboard_width(&editor->keyboard);
    sh2c_display_begin(&editor->display);
    editor->begun = true;
    editor->accepted = false;
}

sh2c_input_result sh2c_line_editor_take(sh2c_line_editor *editor, const sh2c_input_request *request,
                                        sh2c_span *piece)
{
    editor->delimiter = request->delimiter;
    editor->keyboard.deadline = request->deadline;
    if (!editor->begun)
        editing_begin_line(editor);
    sh2c_input_result result = editing_take_keys(editor, request->most);
    sh2c_buffer line = editor->typing.text;
    if (result != SH2C_INPUT_DATA && (result != SH2C_INPUT_TIMEOUT || line.size == 0))
        return result;

    if (editor->own_prompt)
        editing_end_search(editor);
    if (result == SH2C_INPUT_DATA)
        editing_leave(editor);
    line.size = sh2c_char_offset(line.bytes, line.size, request->most);
    if (editor->accepted)
        sh2c_buffer_add_char(&line, (char)request->delimiter);
    *piece = (sh2c_span){line.bytes, line.size};
    editor->typing = sh2c_typing_new(editor->sh);
    editor->display.prompt = "";
    editor->begun = false;
    return SH2C_INPUT_DATA;
}
