#include "runtime/pattern/bracket.h"

#include "runtime/support/text.h"

#include <wctype.h>

enum {
    LONGEST_CLASS_NAME = 32,
    NO_SUCH_CHARACTER = SH2C_RAW_BYTE - 1
};

/* A character, or a class when `name` is set. */
typedef struct bracket_member {
    uint32_t c;
    const char *name;
    size_t name_size;
} bracket_member;

/* Pairs of characters, each a range. */
static const struct {
    const char *name, *ranges;
} ascii_classes[] = {
    {"alnum", "09AZaz"},  {"alpha", "AZaz"},          {"ascii", "\1\177"},   {"blank", "  \t\t"},
    {"digit", "09"},      {"cntrl", "\1\37\177\177"}, {"graph", "!~"},       {"lower", "az"},
    {"print", " ~"},      {"space", "  \t\r"},        {"punct", "!/:@[`{~"}, {"upper", "AZ"},
    {"word", "09AZaz__"}, {"xdigit", "09AFaf"},
};

static bool in_ascii_ranges(const char *ranges, uint32_t c)
{
    for (; *ranges; ranges += 2)
        if (c >= (uint32_t)ranges[0] && c <= (uint32_t)ranges[1])
            return true;
    return false;
}

static bool in_character_class(const bracket_member *member, uint32_t c)
{
    char name[LONGEST_CLASS_NAME + 1];
    size_t size = 0;
    for (size_t i = 0; i < member->name_size && size < LONGEST_CLASS_NAME; i++)
        if (member->name[i] != '\\')
            name[size++] = member->name[i];
    name[size] = '\0';
    for (size_t i = 0; c < 0x80 && i < SH2C_COUNT(ascii_classes); i++)
        if (sh2c_same(name, ascii_classes[i].name))
            return in_ascii_ranges(ascii_classes[i].ranges, c);
    if (c >= SH2C_RAW_BYTE)
        return false;
    sh2c_locale_need();
    wctype_t class = wctype(sh2c_same(name, "word") ? "alnum" : name);
    return class && iswctype((wint_t)c, class);
}

static const char *read_bracket_char(const char *at, const char *end, uint32_t *c)
{
    if (*at == '\\' && at + 1 < end)
        at++;
    return at + sh2c_decode(at, (size_t)(end - at), c);
}

/* For [:name:], [=c=] or [.c.] at `at`: where its closing pair starts. Otherwise null. */
static const char *named_member_end(const char *at, const char *end)
{
    if (end - at < 5 || at[0] != '[' || (at[1] != ':' && at[1] != '=' && at[1] != '.'))
        return NULL;
    for (const char *close = at + 3; close + 1 < end && close - at < LONGEST_CLASS_NAME; close++)
        if (close[0] == at[1] && close[1] == ']')
            return close;
    return NULL;
}

static const char *read_bracket_member(const char *at, const char *end, bracket_member *member)
{
    *member = (bracket_member){0};
    const char *close = named_member_end(at, end);
    if (!close)
        return read_bracket_char(at, end, &member->c);
    if (at[1] == ':')
        *member = (bracket_member){.name = at + 2, .name_size = (size_t)(close - at - 2)};
    else if (read_bracket_char(at + 2, close, &member->c) != close)
        member->c = NO_SUCH_CHARACTER;
    return close + 2;
}

static bool bracket_is_negated(const char *text, size_t size)
{
    return size > 1 && (text[1] == '!' || text[1] == '^');
}

size_t sh2c_bracket_size(const char *text, size_t size)
{
    if (!memchr(text, ']', size))
        return 0;
    const char *end = text + size;
    const char *at = text + 1 + bracket_is_negated(text, size);
    while (at < end) {
        bracket_member member;
        at = read_bracket_member(at, end, &member);
        if (at < end && *at == ']')
            return (size_t)(at + 1 - text);
    }
    return 0;
}

static bool in_character_range(uint32_t low, uint32_t high, uint32_t c, bool ignores_case)
{
    if (low == NO_SUCH_CHARACTER || high == NO_SUCH_CHARACTER)
        return false;
    if (!ignores_case)
        return c >= low && c <= high;
    c = sh2c_to_lower(c);
    return c >= sh2c_to_lower(low) && c <= sh2c_to_lower(high);
}

static bool bracket_lists(const sh2c_bracket *bracket, const char *at, uint32_t c)
{
    const char *end = bracket->text + bracket->size;
    while (at < end - 1) {
        bracket_member low;
        at = read_bracket_member(at, end, &low);
        bracket_member high = low;
        if (!low.name && at < end - 2 && *at == '-')
            at = read_bracket_member(at + 1, end, &high);
        if (high.name ? in_character_class(&high, c)
                      : in_character_range(low.c, high.c, c, bracket->ignores_case))
            return true;
    }
    return false;
}

bool sh2c_bracket_ask(sh2c_bracket *bracket, uint32_t c)
{
    bool negated = bracket_is_negated(bracket->text, bracket->size);
    bool has = bracket_lists(bracket, bracket->text + 1 + negated, c) != negated;
    if (c < sizeof bracket->answers)
        bracket->answers[c] = has ? SH2C_BRACKET_HAS : SH2C_BRACKET_LACKS;
    return has;
}
