/* Bracket expressions and character classes, as sets of ASCII characters. */
#include "runtime/pattern/regex_program.h"

#include "runtime/pattern/bracket.h"
#include "runtime/support/text.h"

static void mark_regex_range(unsigned char *traits, char first, char last)
{
    memset(traits + first, SH2C_RX_MEMBER, (size_t)(last - first) + 1);
}

bool sh2c_regex_class(const char *name, size_t size, unsigned char *traits)
{
    const char *ranges = sh2c_class_ranges(name, size);
    for (const char *range = ranges; range && *range; range += 2)
        mark_regex_range(traits, range[0], range[1]);
    return ranges != NULL;
}

/* Only ranges among the digits or the letters of one case mean the same in every plain locale. */
static bool is_portable_regex_range(char first, char last)
{
    return first <= last && ((first >= '0' && last <= '9') || (first >= 'a' && last <= 'z') ||
                             (first >= 'A' && last <= 'Z'));
}

/* item: [:class:] | character-character | character */
static const char *read_regex_bracket_item(const char *text, unsigned char *traits)
{
    if (text[0] == '[' && text[1] == ':') {
        const char *end = strstr(text + 2, ":]");
        return end && sh2c_regex_class(text + 2, (size_t)(end - text - 2), traits) ? end + 2 : NULL;
    }
    if (text[0] == '\0' || (text[0] == '[' && (text[1] == '.' || text[1] == '=')))
        return NULL;
    if (text[1] != '-' || text[2] == ']') {
        mark_regex_range(traits, text[0], text[0]);
        return text + 1;
    }
    if (!is_portable_regex_range(text[0], text[2]))
        return NULL;
    mark_regex_range(traits, text[0], text[2]);
    return text + 3;
}

const char *sh2c_regex_bracket(const char *text, bool ignore_case, unsigned char *traits)
{
    bool negated = *text == '^';
    const char *first = text + negated;
    text = first;
    do {
        if (text[0] == '-' && text != first && text[1] != ']')
            return NULL;
        text = read_regex_bracket_item(text, traits);
        if (!text)
            return NULL;
    } while (*text != ']');
    /* grep and sed reject [:alpha:] without its outer brackets. */
    if (*first == ':' && text[-1] == ':' && text - first > 2)
        return NULL;
    for (int lower = 'a', upper = 'A'; ignore_case && lower <= 'z'; lower++, upper++)
        traits[lower] = traits[upper] = traits[lower] | traits[upper];
    for (int c = 1; negated && c < SH2C_REGEX_ALPHABET; c++)
        traits[c] ^= SH2C_RX_MEMBER;
    return text + 1;
}
