#include "runtime/pattern/bracket.h"

#include <wchar.h>
#include <wctype.h>

enum {
    NO_SUCH_CHARACTER = SH2C_RAW_BYTE - 1
};

/* A character, or a class when `name` is set. */
typedef struct bracket_member {
    uint32_t c;
    const char *name;
    size_t name_size;
} bracket_member;

static const struct {
    const char *name, *ranges;
} posix_classes[] = {
    {"alnum", "09AZaz"},   {"alpha", "AZaz"},   {"blank", "\t\t  "}, {"cntrl", "\1\37\177\177"},
    {"digit", "09"},       {"graph", "!~"},     {"lower", "az"},     {"print", " ~"},
    {"punct", "!/:@[`{~"}, {"space", "\t\r  "}, {"upper", "AZ"},     {"xdigit", "09AFaf"},
};

/* The names of the portable character set, as in [.hyphen.]. Each row names characters that follow
 * one another, from `first`; a slash comes between two names of the same one. */
static const struct {
    char first;
    const char *names;
} character_names[] = {
    {'\1', "SOH STX ETX EOT ENQ ACK alert/BEL backspace/BS tab/HT newline/LF vertical-tab/VT "
           "form-feed/FF carriage-return/CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC "
           "IS4/FS IS3/GS IS2/RS IS1/US"},
    {' ', "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand "
          "apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma "
          "hyphen/hyphen-minus period/full-stop slash/solidus"},
    {'0', "zero one two three four five six seven eight nine colon semicolon less-than-sign "
          "equals-sign greater-than-sign question-mark commercial-at"},
    {'[', "left-square-bracket backslash/reverse-solidus right-square-bracket "
          "circumflex/circumflex-accent underscore/low-line grave-accent"},
    {'{', "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL"},
};

const char *sh2c_class_ranges(const char *name, size_t size)
{
    for (size_t i = 0; i < SH2C_COUNT(posix_classes); i++)
        if (strlen(posix_classes[i].name) == size && memcmp(posix_classes[i].name, name, size) == 0)
            return posix_classes[i].ranges;
    return NULL;
}

static uint32_t character_named(const char *name, size_t size)
{
    for (size_t i = 0; i < SH2C_COUNT(character_names); i++) {
        uint32_t c = (uint32_t)character_names[i].first;
        for (const char *at = character_names[i].names; *at; at += *at != '\0') {
            size_t length = strcspn(at, " /");
            if (length == size && memcmp(at, name, size) == 0)
                return c;
            at += length;
            c += *at == ' ';
        }
    }
    return NO_SUCH_CHARACTER;
}

static bool in_ascii_ranges(const char *ranges, uint32_t c)
{
    for (; *ranges; ranges += 2)
        if (c >= (uint32_t)ranges[0] && c <= (uint32_t)ranges[1])
            return true;
    return false;
}

/* Besides the locale's classes there are `ascii` and `word`. */
static bool in_character_class(const bracket_member *member, uint32_t c)
{
    char name[SH2C_LONGEST_NAMED_MEMBER];
    size_t size = 0;
    for (size_t i = 0; i < member->name_size; i++)
        if (member->name[i] != '\\')
            name[size++] = member->name[i];
    name[size] = '\0';
    bool is_word = sh2c_same(name, "word");
    if (c < 0x80 && (sh2c_same(name, "ascii") || (is_word && sh2c_is_name_char((int)c))))
        return true;
    const char *ranges = c < 0x80 ? sh2c_class_ranges(name, size) : NULL;
    if (ranges)
        return in_ascii_ranges(ranges, c);
    if (c >= SH2C_RAW_BYTE)
        return false;
    sh2c_locale_need();
    wctype_t class = wctype(is_word ? "alnum" : name);
    return class && iswctype((wint_t)c, class);
}

static const char *read_bracket_char(const char *at, const char *end, bool by_bytes, uint32_t *c)
{
    if (*at == '\\' && at + 1 < end)
        at++;
    return at + sh2c_decode_unless(by_bytes, at, (size_t)(end - at), c);
}

/* For [:name:], [=c=] or [.c.] at `at`: where its closing pair starts. Otherwise null. */
static const char *named_member_end(const char *at, const char *end)
{
    if (end - at < 5 || at[0] != '[' || (at[1] != ':' && at[1] != '=' && at[1] != '.'))
        return NULL;
    for (const char *close = at + 3; close + 1 < end && close + 2 - at <= SH2C_LONGEST_NAMED_MEMBER;
         close++)
        if (close[0] == at[1] && close[1] == ']')
            return close;
    return NULL;
}

static const char *read_bracket_member(const char *at, const char *end, bool by_bytes,
                                       bracket_member *member)
{
    *member = (bracket_member){0};
    const char *close = named_member_end(at, end);
    if (!close)
        return read_bracket_char(at, end, by_bytes, &member->c);
    if (at[1] == ':')
        *member = (bracket_member){.name = at + 2, .name_size = (size_t)(close - at - 2)};
    else if (read_bracket_char(at + 2, close, by_bytes, &member->c) != close)
        member->c =
            at[1] == '.' ? character_named(at + 2, (size_t)(close - at - 2)) : NO_SUCH_CHARACTER;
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
        at = read_bracket_member(at, end, false, &member);
        if (at < end && *at == ']')
            return (size_t)(at + 1 - text);
    }
    return 0;
}

static bool are_in_order(const sh2c_bracket *bracket, uint32_t a, uint32_t b)
{
    if (bracket->ignores_case) {
        a = sh2c_to_lower(a);
        b = sh2c_to_lower(b);
    }
    if (!bracket->collates || a == b || a >= SH2C_RAW_BYTE || b >= SH2C_RAW_BYTE ||
        sh2c_locale_sorts_bytewise())
        return a <= b;
    sh2c_locale_need();
    int order = wcscoll((wchar_t[]){(wchar_t)a, 0}, (wchar_t[]){(wchar_t)b, 0});
    return order != 0 ? order < 0 : a < b;
}

static bool in_character_range(const sh2c_bracket *bracket, uint32_t low, uint32_t high, uint32_t c)
{
    return low != NO_SUCH_CHARACTER && high != NO_SUCH_CHARACTER && are_in_order(bracket, low, c) &&
           are_in_order(bracket, c, high);
}

static bool bracket_lists(const sh2c_bracket *bracket, const char *at, uint32_t c)
{
    const char *end = bracket->text + bracket->size;
    while (at < end - 1) {
        bracket_member low;
        at = read_bracket_member(at, end, bracket->by_bytes, &low);
        bracket_member high = low;
        if (!low.name && at < end - 2 && *at == '-')
            at = read_bracket_member(at + 1, end, bracket->by_bytes, &high);
        if (high.name ? in_character_class(&high, c)
                      : in_character_range(bracket, low.c, high.c, c))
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
