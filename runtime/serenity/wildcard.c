#include "runtime/serenity/wildcard.h"

#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

static size_t size_of_character_at(sh2c_span text, size_t at)
{
    uint32_t c;
    return sh2c_utf8_read(text.bytes + at, text.size - at, &c);
}

static void note_wildcard(sh2c_wildcards *wildcards, size_t index, const char *bytes, size_t size)
{
    if (index < wildcards->room)
        wildcards->taken[index] = (sh2c_span){bytes, size};
}

/* How much of the pattern stands for the byte; 0 if it does not. */
static size_t literal_matching(sh2c_span pattern, size_t at, char byte, bool ignore_case)
{
    const char *next = pattern.bytes + at;
    bool quoted = *next == '\\' && at + 1 < pattern.size && next[1] && strchr("*?[\\", next[1]);
    char c = next[quoted];
    bool same = c == byte || (ignore_case && sh2c_is_letter(c) && (c ^ byte) == ('a' ^ 'A'));
    return same ? 1 + quoted : 0;
}

/* Only the latest star is ever given more, which is enough to find a match if there is one. */
bool sh2c_wildcards_match(sh2c_wildcards *wildcards, sh2c_span pattern, sh2c_span text)
{
    struct {
        size_t after, index, start, end;
    } star = {0};
    size_t in_pattern = 0, in_text = 0, count = wildcards->count;
    while (in_pattern < pattern.size || in_text < text.size) {
        bool has_both = in_pattern < pattern.size && in_text < text.size;
        size_t size;
        if (in_pattern < pattern.size && pattern.bytes[in_pattern] == '*') {
            star.after = ++in_pattern;
            star.index = count++;
            star.start = in_text;
            star.end = in_text = in_pattern == pattern.size ? text.size : in_text;
            note_wildcard(wildcards, star.index, text.bytes + star.start, star.end - star.start);
        } else if (has_both && pattern.bytes[in_pattern] == '?') {
            size = size_of_character_at(text, in_text);
            note_wildcard(wildcards, count++, text.bytes + in_text, size);
            in_pattern++;
            in_text += size;
        } else if (has_both && (size = literal_matching(pattern, in_pattern, text.bytes[in_text],
                                                        wildcards->ignore_case)) > 0) {
            in_pattern += size;
            in_text++;
        } else if (star.after > 0 && star.end < text.size) {
            in_text = star.end += size_of_character_at(text, star.end);
            in_pattern = star.after;
            count = star.index + 1;
            note_wildcard(wildcards, star.index, text.bytes + star.start, star.end - star.start);
        } else {
            return false;
        }
    }
    wildcards->count = count;
    return true;
}
