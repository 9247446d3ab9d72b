/* Fuzzes patterns. The input is a byte of flags, a pattern, a NUL and a text.
 *
 * Besides not crashing, the calls must agree with one another, and the two matchers must agree:
 * SH2C_PATTERN_PATHNAME forces the automaton, and changes nothing for a text without a slash. */
#include "runtime/pattern/pattern.h"
#include "runtime/support/text.h"

#include <stdlib.h>

enum {
    LONGEST_INPUT = 96, /* nested !(…) takes cubic time */
    UTF8_FLAG = 16
};

typedef struct answers {
    size_t whole, prefixes[2], suffixes[2];
    sh2c_span found;
} answers;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool condition)
{
    if (!condition)
        abort();
}

static const char *named_locale(void *context, const char *variable)
{
    (void)variable;
    return context;
}

static answers ask_everything(sh2c_span source, unsigned flags, sh2c_span text)
{
    sh2c_pattern *pattern = sh2c_pattern_new(source.bytes, source.size, flags);
    answers given = {.whole = sh2c_pattern_match(pattern, text.bytes, text.size)};
    for (int longest = 0; longest < 2; longest++) {
        given.prefixes[longest] = sh2c_pattern_prefix(pattern, text.bytes, text.size, longest);
        given.suffixes[longest] = sh2c_pattern_suffix(pattern, text.bytes, text.size, longest);
    }
    require(given.whole == (given.prefixes[1] == text.size));
    require(given.whole == (given.suffixes[1] == text.size));
    if (sh2c_pattern_search(pattern, text.bytes, text.size, &given.found))
        require(sh2c_pattern_match(pattern, given.found.bytes, given.found.size));
    sh2c_pattern_free(pattern);
    return given;
}

static void check_escaping(sh2c_span text, unsigned flags)
{
    sh2c_buffer escaped = {0};
    sh2c_pattern_escape(&escaped, text.bytes, text.size);
    require(!sh2c_pattern_has_magic(escaped.bytes, escaped.size, flags));
    require(ask_everything((sh2c_span){escaped.bytes, escaped.size}, flags, text).whole);
    sh2c_buffer_free(&escaped);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *input = (const char *)data;
    const char *nul = size > 1 && size <= LONGEST_INPUT ? memchr(input + 1, 0, size - 1) : NULL;
    if (!nul)
        return 0;
    sh2c_span source = {input + 1, (size_t)(nul - input - 1)};
    sh2c_span text = {nul + 1, strnlen(nul + 1, size - source.size - 2)};
    unsigned flags = data[0] & (SH2C_PATTERN_EXTENDED | SH2C_PATTERN_NOCASE);
    sh2c_locale_changed(named_locale, data[0] & UTF8_FLAG ? "C.UTF-8" : "C");

    answers plain = ask_everything(source, flags, text);
    answers forced = ask_everything(source, flags | SH2C_PATTERN_PATHNAME, text);
    require(memchr(text.bytes, '/', text.size) || memcmp(&plain, &forced, sizeof plain) == 0);
    check_escaping(text, flags);
    return 0;
}
