#include "runtime/history/tokens.h"

#include "runtime/support/buffer.h"

size_t sh2c_operator_size(const char *text)
{
    /* Each comes before any that it starts with. */
    static const char operators[][4] = {"<<<", "<<-", ";;&", "&>>", "<<", ">>", "<&", ">&",
                                        "<>",  ">|",  "&>",  "&&",  "||", "|&", ";;", ";&",
                                        "<",   ">",   "&",   "|",   ";",  "(",  ")"};
    const char *at = text + strspn(text, "0123456789");
    bool redirects = *at == '<' || *at == '>';
    if (redirects ? at[1] == '(' : at > text)
        return 0;
    for (size_t i = 0; i < SH2C_COUNT(operators); i++) {
        size_t size = strlen(operators[i]);
        if (strncmp(at, operators[i], size) != 0)
            continue;
        at += size;
        if (redirects && at[-1] == '&')
            at += strspn(at, "0123456789-");
        return (size_t)(at - text);
    }
    return 0;
}

/* What closes the quote or substitution that starts at `at`, given what is open; 0 for none. */
static char token_closer_of(const char *at, char open)
{
    if (at[0] == '$' && at[1] == '{')
        return '}';
    if (at[1] == '(' && strchr(open == '"' ? "$" : "$<>@*+?!=", at[0]))
        return ')';
    if (at[0] == '(' && open == ')')
        return ')';
    return at[0] == '"' || at[0] == '`' || (at[0] == '\'' && open != '"') ? at[0] : '\0';
}

size_t sh2c_token_size(const char *text)
{
    size_t size = sh2c_operator_size(text);
    if (size > 0)
        return size;
    sh2c_buffer awaited = {0}; /* the closers of what is open, innermost last */
    for (; text[size]; size++) {
        const char *at = text + size;
        char open = awaited.size > 0 ? sh2c_buffer_text(&awaited)[awaited.size - 1] : '\0';
        char closer = token_closer_of(at, open);
        if (*at == open) {
            awaited.size--;
        } else if (open == '\'') {
            continue;
        } else if (*at == '\\' && at[1]) {
            size++;
        } else if (closer) {
            sh2c_buffer_add_char(&awaited, closer);
            size += closer != *at && *at != '(';
        } else if (!open && strchr(" \t\n<>&|;()", *at)) {
            break;
        }
    }
    sh2c_buffer_free(&awaited);
    return size;
}

void sh2c_split_tokens(const char *text, sh2c_list *tokens)
{
    while (*(text += strspn(text, " \t\n"))) {
        size_t size = sh2c_token_size(text);
        sh2c_list_add_copy(tokens, text, size);
        text += size;
    }
}

char *sh2c_unquote(sh2c_arena *arena, const char *word, size_t size)
{
    sh2c_buffer out = {.arena = arena};
    char quote = '\0';
    for (size_t i = 0; i < size; i++) {
        char c = word[i];
        if (c == quote) {
            quote = '\0';
        } else if (!quote && (c == '\'' || c == '"')) {
            quote = c;
        } else {
            bool escapes = c == '\\' && quote != '\'' && i + 1 < size &&
                           (!quote || strchr("$`\"\\", word[i + 1]));
            sh2c_buffer_add_char(&out, word[i += escapes]);
        }
    }
    return sh2c_buffer_text(&out);
}
