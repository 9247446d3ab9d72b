#include "runtime/editor/typing.h"

#include "runtime/execute/eval.h"
#include "runtime/history/ledger.h"
#include "runtime/history/tokens.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <wchar.h>

sh2c_typing sh2c_typing_new(sh2c *sh)
{
    const sh2c_buffer empty = {.arena = &sh->scratch};
    return (sh2c_typing){
        .sh = sh, .text = empty, .killed = empty, .unfinished = empty, .last = SH2C_EDIT_NOTHING};
}

void sh2c_typing_set(sh2c_typing *typing, const char *text)
{
    typing->text.size = typing->point = 0;
    sh2c_typing_insert(typing, text);
}

void sh2c_typing_insert(sh2c_typing *typing, const char *text)
{
    size_t size = strlen(text);
    sh2c_buffer_room(&typing->text, size);
    char *at = typing->text.bytes + typing->point;
    memmove(at + size, at, typing->text.size - typing->point);
    memcpy(at, text, size * sizeof *text);
    typing->text.size += size;
    typing->point += size;
}

/* Removes the text between the cursor and another place. */
static void typing_erase(sh2c_typing *typing, size_t to)
{
    size_t start = to < typing->point ? to : typing->point;
    size_t end = to < typing->point ? typing->point : to;
    char *text = sh2c_buffer_text(&typing->text);
    memmove(text + start, text + end, typing->text.size - end);
    typing->text.size -= end - start;
    typing->point = start;
}

bool sh2c_typing_complete(sh2c_typing *typing, const sh2c_completion *completion)
{
    if (!*completion->inserted)
        return false;
    typing_erase(typing, typing->point - strlen(completion->erased));
    sh2c_typing_insert(typing, completion->inserted);
    return true;
}

/* Places. A character takes the combining marks that follow it. */

static size_t typing_after(const sh2c_typing *typing, size_t at)
{
    const sh2c_buffer *text = &typing->text;
    for (size_t start = at; at < text->size;) {
        uint32_t c = 0;
        size_t length = sh2c_decode(text->bytes + at, text->size - at, &c);
        if (at > start && (c < 0x80 || c >= SH2C_RAW_BYTE || wcwidth((wchar_t)c) != 0))
            break;
        at += length;
    }
    return at;
}

/* Not every encoding can be read backwards. */
static size_t typing_before(const sh2c_typing *typing, size_t at)
{
    size_t start = 0;
    for (size_t next; (next = typing_after(typing, start)) < at;)
        start = next;
    return start;
}

static bool typing_is_in_word(const sh2c_typing *typing, size_t at, bool by_blanks)
{
    unsigned char c = (unsigned char)typing->text.bytes[at];
    return by_blanks ? !sh2c_is_space(c) : c >= 0x80 || sh2c_is_letter(c) || sh2c_is_digit(c);
}

static size_t typing_word_before(const sh2c_typing *typing, bool by_blanks)
{
    size_t start = 0;
    bool inside = false;
    for (size_t at = 0; at < typing->point; at = typing_after(typing, at)) {
        bool was_inside = inside;
        inside = typing_is_in_word(typing, at, by_blanks);
        start = inside && !was_inside ? at : start;
    }
    return start;
}

static size_t typing_word_after(const sh2c_typing *typing)
{
    size_t at = typing->point;
    while (at < typing->text.size && !typing_is_in_word(typing, at, false))
        at = typing_after(typing, at);
    while (at < typing->text.size && typing_is_in_word(typing, at, false))
        at = typing_after(typing, at);
    return at;
}

/* Commands. */

static bool typing_move(sh2c_typing *typing, size_t to)
{
    typing->point = to;
    return true;
}

static bool typing_delete(sh2c_typing *typing, size_t to)
{
    bool any = to != typing->point;
    typing_erase(typing, to);
    return any;
}

static bool typing_kill(sh2c_typing *typing, size_t to)
{
    size_t start = to < typing->point ? to : typing->point;
    size_t size = to < typing->point ? typing->point - to : to - typing->point;
    if (size > 0) {
        typing->killed.size = 0;
        sh2c_buffer_add(&typing->killed, typing->text.bytes + start, size);
    }
    typing_erase(typing, to);
    return true;
}

static bool typing_transpose(sh2c_typing *typing)
{
    size_t end = typing_after(typing, typing->point);
    size_t middle = typing_before(typing, end);
    if (middle == 0)
        return false;
    size_t start = typing_before(typing, middle);
    const char *first =
        sh2c_arena_text(typing->text.arena, typing->text.bytes + start, middle - start);
    typing->point = middle;
    typing_erase(typing, start);
    typing->point += end - middle;
    sh2c_typing_insert(typing, first);
    return true;
}

static void typing_keep_unfinished(sh2c_typing *typing)
{
    if (typing->age > 0)
        return;
    typing->unfinished.size = 0;
    sh2c_buffer_add_text(&typing->unfinished, sh2c_buffer_text(&typing->text));
}

bool sh2c_typing_search(sh2c_typing *typing, const char *sought, bool older, bool moves_on)
{
    const sh2c_history *history = &sh2c_ledger_of(typing->sh)->history;
    typing_keep_unfinished(typing);
    size_t step = older ? 1 : SIZE_MAX;
    size_t age = typing->age + (moves_on || typing->age == 0 ? step : 0);
    for (; age > 0 && age <= history->count; age += step) {
        const char *text = history->entries[history->count - age].text;
        if (strstr(text, sought)) {
            typing->age = age;
            sh2c_typing_set(typing, text);
            return true;
        }
    }
    return false;
}

/* Shows the nearest other line that way which shares the first `kept` bytes of this one. */
static bool typing_recall(sh2c_typing *typing, bool older, size_t kept)
{
    const sh2c_history *history = &sh2c_ledger_of(typing->sh)->history;
    const char *shown = sh2c_buffer_text(&typing->text);
    size_t age = typing->age;
    typing_keep_unfinished(typing);
    while (older ? age++ < history->count : age-- > 0) {
        if (age > history->count)
            continue;
        const char *text = age > 0 ? history->entries[history->count - age].text
                                   : sh2c_buffer_text(&typing->unfinished);
        if (kept == 0 || (strncmp(text, shown, kept) == 0 && !sh2c_same(text, shown))) {
            typing->age = age;
            sh2c_typing_set(typing, text);
            return true;
        }
    }
    return false;
}

/* A search from an empty line goes on through every entry. */
static bool typing_recall_alike(sh2c_typing *typing, bool older)
{
    bool again = typing->last == SH2C_EDIT_OLDER_ALIKE || typing->last == SH2C_EDIT_NEWER_ALIKE;
    size_t kept = again && typing->unfinished.size == 0 ? 0 : typing->point;
    typing->age = again ? typing->age : 0;
    bool found = typing_recall(typing, older, kept);
    typing->point = kept > 0 ? kept : typing->point;
    return found;
}

/* Each repeat swaps the word for that of the command before. */
static bool typing_yank_last_word(sh2c_typing *typing)
{
    const sh2c_history *history = &sh2c_ledger_of(typing->sh)->history;
    if (typing->last != SH2C_EDIT_YANK_LAST_WORD || typing->yanked_size > typing->point)
        typing->yanked_age = typing->yanked_size = 0;
    if (typing->yanked_age >= history->count)
        return false;
    sh2c_list words = {.arena = typing->text.arena};
    sh2c_split_tokens(history->entries[history->count - ++typing->yanked_age].text, &words);
    const char *word = words.count > 0 ? words.items[words.count - 1] : "";
    typing_erase(typing, typing->point - typing->yanked_size);
    sh2c_typing_insert(typing, word);
    typing->yanked_size = strlen(word);
    return true;
}

static bool typing_magic_space(sh2c_typing *typing)
{
    sh2c *sh = typing->sh;
    sh2c_recall recall = {0};
    sh2c_recall_request request = sh2c_ledger_recall_request(sh, sh2c_ledger_of(sh));
    const char *before =
        sh2c_arena_text(&sh->scratch, sh2c_buffer_text(&typing->text), typing->point);
    if (sh->options[SH2C_OPT_HISTEXPAND] && sh2c_recall_expand(&recall, &request, before)) {
        typing_erase(typing, 0);
        sh2c_typing_insert(typing, sh2c_buffer_text(&request.out));
    }
    sh2c_recall_free(&recall);
    sh2c_typing_insert(typing, " ");
    return true;
}

static bool typing_carry_out(sh2c_typing *typing, sh2c_edit_command command)
{
    switch (command) {
    case SH2C_EDIT_LEFT:
        return typing_move(typing, typing_before(typing, typing->point));
    case SH2C_EDIT_RIGHT:
        return typing_move(typing, typing_after(typing, typing->point));
    case SH2C_EDIT_WORD_LEFT:
        return typing_move(typing, typing_word_before(typing, false));
    case SH2C_EDIT_WORD_RIGHT:
        return typing_move(typing, typing_word_after(typing));
    case SH2C_EDIT_TO_START:
        return typing_move(typing, 0);
    case SH2C_EDIT_TO_END:
        return typing_move(typing, typing->text.size);
    case SH2C_EDIT_RUB_OUT:
        return typing_delete(typing, typing_before(typing, typing->point));
    case SH2C_EDIT_DELETE:
    case SH2C_EDIT_DELETE_OR_LIST:
        return typing_delete(typing, typing_after(typing, typing->point));
    case SH2C_EDIT_KILL_BACKWARD:
    case SH2C_EDIT_KILL_TO_START:
        return typing_kill(typing, 0);
    case SH2C_EDIT_KILL_TO_END:
        return typing_kill(typing, typing->text.size);
    case SH2C_EDIT_KILL_ALL:
        typing->point = 0;
        return typing_kill(typing, typing->text.size);
    case SH2C_EDIT_KILL_WORD_LEFT:
    case SH2C_EDIT_KILL_FIELD_LEFT:
        return typing_kill(typing, typing_word_before(typing, command != SH2C_EDIT_KILL_WORD_LEFT));
    case SH2C_EDIT_KILL_WORD_RIGHT:
        return typing_kill(typing, typing_word_after(typing));
    case SH2C_EDIT_YANK:
        sh2c_typing_insert(typing, sh2c_buffer_text(&typing->killed));
        return true;
    case SH2C_EDIT_YANK_LAST_WORD:
        return typing_yank_last_word(typing);
    case SH2C_EDIT_TRANSPOSE:
        return typing_transpose(typing);
    case SH2C_EDIT_OLDER:
    case SH2C_EDIT_NEWER:
        return typing_recall(typing, command == SH2C_EDIT_OLDER, 0);
    case SH2C_EDIT_OLDER_ALIKE:
    case SH2C_EDIT_NEWER_ALIKE:
        return typing_recall_alike(typing, command == SH2C_EDIT_OLDER_ALIKE);
    case SH2C_EDIT_MAGIC_SPACE:
        return typing_magic_space(typing);
    case SH2C_EDIT_EMACS_MODE:
    case SH2C_EDIT_VI_MODE:
        sh2c_set_option(typing->sh, command == SH2C_EDIT_VI_MODE ? SH2C_OPT_VI : SH2C_OPT_EMACS,
                        true);
        return true;
    default:
        return false;
    }
}

bool sh2c_typing_apply(sh2c_typing *typing, sh2c_edit_command command)
{
    bool done = typing_carry_out(typing, command);
    typing->last = command;
    return done;
}

static sh2c_variable *typing_publish(sh2c *sh, const char *name, const char *value)
{
    sh2c_variable *var = sh2c_variable_named(sh, name);
    if (sh2c_var_set_text(sh, var, value) == SH2C_OK)
        sh2c_var_change_attributes(sh, var, SH2C_EXPORTED, 0);
    return var;
}

sh2c_flow sh2c_typing_run(sh2c_typing *typing, const char *command)
{
    sh2c *sh = typing->sh;
    int status = sh->core.status;
    const char *text = sh2c_buffer_text(&typing->text);
    sh2c_variable *line = typing_publish(sh, "READLINE_LINE", text);
    sh2c_variable *point = typing_publish(
        sh, "READLINE_POINT",
        sh2c_arena_format(&sh->scratch, "%zu", sh2c_char_count(text, typing->point)));
    /* The command may bind its own key anew. */
    sh2c_eval_text(sh, sh2c_arena_text(&sh->scratch, command, strlen(command)));
    sh->execute.syntax_error = false;

    if ((text = sh2c_var_text(sh, line)))
        sh2c_typing_set(typing, text);
    sh2c_int count = 0;
    if ((text = sh2c_var_text(sh, point)) && sh2c_parse_int(text, &count))
        typing->point = sh2c_char_offset(sh2c_buffer_text(&typing->text), typing->text.size,
                                         count < 0 ? 0 : (size_t)count);
    sh2c_var_unset(sh, line);
    sh2c_var_unset(sh, point);
    if (!sh->unwind)
        sh->core.status = status;
    return sh2c_current_flow(sh);
}
