/* Stepping through a pattern's text, an item at a time. Private to this folder. */
#ifndef SH2C_PATTERN_CURSOR_H
#define SH2C_PATTERN_CURSOR_H

#include "runtime/pattern/bracket.h"
#include "runtime/pattern/pattern.h"
#include "runtime/support/text.h"

/* A place in a pattern's text. */
typedef struct pattern_cursor {
    const char *at, *end;
    bool past_unclosed_bracket;
} pattern_cursor;

static inline size_t pattern_char_size(const char *at, const char *end)
{
    uint32_t c = 0;
    return sh2c_decode(at, (size_t)(end - at), &c);
}

/* The size of the bracket expression here, or 0. Past one that is never closed, any ] that is left
 * belongs to a member such as [:alpha:], so only the likes of that are worth looking for. */
static inline size_t bracket_size_at(pattern_cursor *text)
{
    if (*text->at != '[')
        return 0;
    size_t reach = (size_t)(text->end - text->at);
    if (text->past_unclosed_bracket && reach > SH2C_LONGEST_NAMED_MEMBER)
        reach = SH2C_LONGEST_NAMED_MEMBER;
    size_t size = sh2c_bracket_size(text->at, reach);
    text->past_unclosed_bracket |= size == 0;
    return size;
}

/* Moves past one character, escaped character or bracket expression. True for the last. */
static inline bool skip_pattern_item(pattern_cursor *text)
{
    size_t bracket = bracket_size_at(text);
    if (*text->at == '\\' && text->at + 1 < text->end)
        text->at++;
    text->at += bracket > 0 ? bracket : pattern_char_size(text->at, text->end);
    return bracket > 0;
}

static inline bool at_group_opening(const pattern_cursor *text, unsigned flags)
{
    return (flags & SH2C_PATTERN_EXTENDED) && text->end - text->at > 2 && text->at[1] == '(' &&
           strchr("?*+@!", *text->at);
}

#endif
