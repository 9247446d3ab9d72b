/* What can be asked of a pattern's text without compiling it, and escaping. Each takes time in
 * proportion to the text. */
#include "runtime/pattern/cursor.h"

/* Of the groups that are open, the latest would be the first to close. */
bool sh2c_pattern_has_magic(const char *text, size_t size, unsigned flags)
{
    size_t depth = 0; /* of parentheses, from the latest group's */
    for (pattern_cursor rest = {text, text + size, false}; rest.at < rest.end;) {
        char c = *rest.at;
        if (c == '*' || c == '?' || (c == ')' && depth == 1))
            return true;
        if (at_group_opening(&rest, flags)) {
            depth = 1;
            rest.at++;
        } else if (depth > 0) {
            depth += (size_t)(c == '(');
            depth -= (size_t)(c == ')');
        }
        if (skip_pattern_item(&rest))
            return true;
    }
    return false;
}

size_t sh2c_pattern_depth(const char *text, size_t size)
{
    size_t depth = 0, deepest = 0;
    for (pattern_cursor rest = {text, text + size, false}; rest.at < rest.end;
         skip_pattern_item(&rest)) {
        depth += (size_t)(*rest.at == '(');
        depth -= (size_t)(*rest.at == ')' && depth > 0);
        deepest = depth > deepest ? depth : deepest;
    }
    return deepest;
}

bool sh2c_pattern_has_lone_backslash(const char *text, size_t size)
{
    size_t run = 0;
    while (run < size && text[size - 1 - run] == '\\')
        run++;
    return run % 2 == 1;
}

void sh2c_pattern_escape(sh2c_buffer *out, const char *text, size_t size)
{
    static const bool special[256] = {
        ['\\'] = 1, ['*'] = 1, ['?'] = 1, ['['] = 1, [']'] = 1, ['('] = 1,
        [')'] = 1,  ['|'] = 1, ['!'] = 1, ['@'] = 1, ['+'] = 1, ['-'] = 1,
        ['^'] = 1,  [':'] = 1, ['='] = 1, ['.'] = 1, ['#'] = 1, ['%'] = 1,
    };
    /* One left dangling in `out` must not escape what comes now. */
    if (size > 0 && sh2c_pattern_has_lone_backslash(out->bytes, out->size))
        sh2c_buffer_add_char(out, '\\');
    const char *end = text + size;
    char *start = sh2c_buffer_room(out, 2 * size);
    char *to = start;
    while (text < end) {
        if (special[(unsigned char)*text])
            *to++ = '\\';
        for (size_t left = pattern_char_size(text, end); left > 0; left--)
            *to++ = *text++;
    }
    out->size += (size_t)(to - start);
}

void sh2c_pattern_unescape(sh2c_buffer *out, const char *text, size_t size)
{
    for (const char *end = text + size; text < end;) {
        if (*text == '\\' && text + 1 < end)
            text++;
        size_t length = pattern_char_size(text, end);
        sh2c_buffer_add(out, text, length);
        text += length;
    }
}
