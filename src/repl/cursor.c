#include "src/repl/cursor.h"

#include "runtime/history/tokens.h"
#include "runtime/support/text.h"

/* After any of these comes the name of a command. */
static bool leads_to_command(const char *word)
{
    static const char leaders[][8] = {"!",    "{",  "builtin", "command", "do",   "elif",  "else",
                                      "exec", "if", "not",     "then",    "time", "until", "while"};
    for (size_t i = 0; i < SH2C_COUNT(leaders); i++)
        if (sh2c_same(word, leaders[i]))
            return true;
    return false;
}

static bool is_assignment(const char *word)
{
    size_t size = sh2c_name_length(word);
    return size > 0 && word[size + (word[size] == '+')] == '=';
}

/* A token that is still open takes in a blank that follows it. */
static bool is_left_open(sh2c_arena *arena, const char *token)
{
    return sh2c_token_size(sh2c_arena_format(arena, "%s ", token)) > strlen(token);
}

/* Finds the open quote. Returns the inside of the first substitution of a command that the
 * word leaves open, or null. */
static const char *scan_last_word(sh2c_arena *arena, const char *word, char *quote)
{
    *quote = '\0';
    for (const char *at = word; *at; at++) {
        if (*at == *quote) {
            *quote = '\0';
        } else if (*quote == '\'') {
            continue;
        } else if (*at == '\\' && at[1]) {
            at++;
        } else if (*at == '`') {
            if (!strchr(at + 1, '`'))
                return at + 1;
            at = strchr(at + 1, '`');
        } else if (at[1] == '(' && strchr(*quote ? "$" : "$<>", *at) && is_left_open(arena, at)) {
            return at + 2;
        } else if (!*quote && (*at == '\'' || *at == '"')) {
            *quote = *at;
        }
    }
    return NULL;
}

/* Takes in a token that comes before the last word. `text` is where it stands in the line. */
static void pass_token(sh2c_cursor_place *place, char *token, const char *text)
{
    sh2c_list *words = &place->command.words;
    bool was_target = place->role == SH2C_ROLE_FILE;
    size_t size = sh2c_operator_size(token);
    if (size > 0 && strpbrk(token, "<>") && !strchr("0123456789-", token[size - 1])) {
        place->role = SH2C_ROLE_FILE;
        return;
    }
    if (size > 0 ? !strpbrk(token, "<>") : sh2c_same(token, "{")) {
        words->count = 0;
    } else if (size == 0 && !was_target &&
               (words->count > 0 || !(leads_to_command(token) || is_assignment(token)))) {
        if (words->count == 0)
            place->command.text = text;
        sh2c_list_add(words, token);
    }
    place->role = words->count > 0 ? SH2C_ROLE_ARGUMENT : SH2C_ROLE_COMMAND;
}

static sh2c_cursor_place read_command(sh2c_arena *arena, const char *text)
{
    sh2c_cursor_place place = {.command = {.text = "", .words.arena = arena}, .word = ""};
    while (*(text += strspn(text, " \t"))) {
        size_t size = *text == '\n' ? 1 : sh2c_token_size(text);
        char *token = sh2c_arena_text(arena, *text == '\n' ? ";" : text, size);
        if (text[size] || sh2c_operator_size(token) > 0)
            pass_token(&place, token, text);
        else
            place.word = token;
        text += size;
    }
    if (place.role == SH2C_ROLE_COMMAND && is_assignment(place.word))
        place.role = SH2C_ROLE_FILE;
    if (place.command.words.count == 0)
        place.command.text = place.word;
    sh2c_list_add(&place.command.words, place.word);
    return place;
}

sh2c_cursor_place sh2c_find_cursor_place(sh2c_arena *arena, const char *text)
{
    sh2c_cursor_place place;
    do {
        place = read_command(arena, text);
        text = scan_last_word(arena, place.word, &place.quote);
    } while (text);
    return place;
}

/* The size of the piece that `word` starts with: a run of breaks, or text that has none outside its
 * quotes and substitutions. */
static size_t piece_size(const char *word, const char *breaks)
{
    size_t size = strspn(word, breaks);
    if (size > 0)
        return size;
    for (char quote = '\0'; word[size] && (quote || !strchr(breaks, word[size])); size++) {
        const char *at = word + size;
        if (*at == quote)
            quote = '\0';
        else if (*at == '\\' && quote != '\'' && at[1])
            size++;
        else if (!quote && strchr("'\"`", *at))
            quote = *at;
        else if (!quote && *at == '$' && (at[1] == '(' || at[1] == '{'))
            quote = word[++size] == '(' ? ')' : '}';
    }
    return size;
}

static void add_pieces(sh2c_list *pieces, const char *word, const char *breaks)
{
    for (size_t size; *word; word += size) {
        size = piece_size(word, breaks);
        sh2c_list_add_copy(pieces, word, size);
    }
}

/* Quotes are among the usual breaks, but never split a word. */
static const char *without_quotes(sh2c_arena *arena, const char *breaks)
{
    sh2c_buffer kept = {.arena = arena};
    for (; *breaks; breaks++)
        if (!strchr("'\"", *breaks))
            sh2c_buffer_add_char(&kept, *breaks);
    return sh2c_buffer_text(&kept);
}

/* Adds the words that follow the cursor's, and returns the end of the command. */
static const char *add_later_words(sh2c_list *pieces, const char *text, const char *breaks)
{
    for (;;) {
        text += strspn(text, " \t");
        if (!*text || strchr("\n;&|)", *text))
            return text;
        size_t size = sh2c_token_size(text);
        add_pieces(pieces, sh2c_arena_text(pieces->arena, text, size), breaks);
        text += size;
    }
}

sh2c_completion_line sh2c_line_for_spec(const sh2c_cursor_place *place, const char *after,
                                        const char *breaks, const char **typed)
{
    const sh2c_list *words = &place->command.words;
    sh2c_arena *arena = words->arena;
    sh2c_completion_line line = {.words.arena = arena, .point = strlen(place->command.text)};
    breaks = without_quotes(arena, breaks);
    for (size_t i = 0; i + 1 < words->count; i++)
        add_pieces(&line.words, words->items[i], breaks);

    /* The piece at the cursor is the last that starts before it. An @ stays with its host. */
    line.current = line.words.count;
    *typed = place->word;
    for (size_t size; (*typed)[size = piece_size(*typed, breaks)]; *typed += size)
        line.current++;
    if (**typed && strchr(breaks, **typed))
        *typed += strlen(*typed);
    if (*typed > place->word && (*typed)[-1] == '@')
        --*typed;

    char *text = sh2c_arena_format(arena, "%s%s", place->command.text, after);
    const char *word = text + line.point - strlen(place->word);
    size_t size = *word && !strchr(" \t\n;&|)", *word) ? sh2c_token_size(word) : 0;
    add_pieces(&line.words, sh2c_arena_text(arena, word, size), breaks);
    if (line.words.count == line.current)
        sh2c_list_add(&line.words, "");
    size_t end = (size_t)(add_later_words(&line.words, word + size, breaks) - text);
    text[end > line.point ? end : line.point] = '\0';
    line.text = text;
    return line;
}
