/* The parser's input, a character at a time. NUL means the end. */
#ifndef SH2C_SYNTAX_READER_H
#define SH2C_SYNTAX_READER_H

#include "src/syntax/state.h"

/* Appends the next line to the input, which may move it. False when there is none. */
bool sh2c_load_line(sh2c_parser *p);
char sh2c_peek_char_slow(sh2c_parser *p);

/* The next character, just as it stands. */
static inline char sh2c_peek_raw(sh2c_parser *p)
{
    if (p->at == p->input.size)
        sh2c_load_line(p);
    return p->input.bytes[p->at];
}

/* The next character, after moving past any line continuations. */
static inline char sh2c_peek_char(sh2c_parser *p)
{
    char c = p->input.bytes[p->at];
    return c != '\0' && c != '\\' ? c : sh2c_peek_char_slow(p);
}

static inline bool sh2c_accept_char(sh2c_parser *p, char c)
{
    if (sh2c_peek_char(p) != c)
        return false;
    p->at++;
    return true;
}

static inline bool sh2c_char_in(char c, const char *set)
{
    while (*set != '\0' && *set != c)
        set++;
    return *set != '\0';
}

/* The character after the next. */
char sh2c_peek_second(sh2c_parser *p);

/* Puts `text` in the place of the input from `start` to the present position, and goes there. */
void sh2c_splice_input(sh2c_parser *p, size_t start, const char *text, size_t size);

sh2c_line_start sh2c_line_containing(const sh2c_parser *p, size_t offset);

static inline unsigned sh2c_line_at(const sh2c_parser *p, size_t offset)
{
    return sh2c_line_containing(p, offset).line;
}

#endif
