#include "src/syntax/serenity/history.h"

#include "runtime/support/text.h"

#include <stdint.h>

/* Places that are counted from the end of an entry. */
#define LAST_HISTORY_WORD SIZE_MAX
#define NEXT_TO_LAST_HISTORY_WORD (SIZE_MAX - 1)

typedef struct designator {
    const char *at, *end;
    const sh2c_serenity_history *history;
} designator;

static bool designator_sees(const designator *d, const char *set)
{
    return d->at < d->end && *d->at && strchr(set, *d->at);
}

static bool designator_takes(designator *d, const char *set)
{
    bool seen = designator_sees(d, set);
    d->at += seen;
    return seen;
}

static bool take_designator_number(designator *d, size_t *number)
{
    const char *start = d->at;
    for (*number = 0; d->at < d->end && sh2c_is_digit(*d->at); d->at++)
        if (*number < UINT32_MAX / 10)
            *number = *number * 10 + (size_t)(*d->at - '0');
    return d->at > start;
}

static bool sees_event_text(const designator *d)
{
    return d->at < d->end && !designator_sees(d, "\"'*$&|(){} ?;<>:^\t\n");
}

static const char *search_for_event(designator *d, bool anywhere)
{
    const char *text = d->at;
    while (sees_event_text(d))
        d->at++;
    size_t size = (size_t)(d->at - text);
    if (anywhere)
        designator_takes(d, "?");
    for (size_t i = d->history->count(d->history->context); i-- > 0;) {
        const char *entry = d->history->entry(d->history->context, i);
        if (anywhere ? memmem(entry, strlen(entry), text, size) != NULL
                     : strncmp(entry, text, size) == 0)
            return entry;
    }
    return NULL;
}

/* event :: '!' | '-'? number | '?' bareword '?'? | bareword; or nothing before ^, $ or * */
static const char *take_event(designator *d)
{
    size_t count = d->history->count(d->history->context), number = 1;
    const char *start = d->at;
    bool backwards = true;
    if (!designator_takes(d, "!") && !designator_sees(d, ":^$*")) {
        backwards = designator_takes(d, "-");
        if (!take_designator_number(d, &number)) {
            d->at = start;
            return search_for_event(d, designator_takes(d, "?"));
        }
    }
    if (number == 0 || number > count)
        return NULL;
    return d->history->entry(d->history->context, backwards ? count - number : number - 1);
}

static bool take_word_place(designator *d, size_t *place)
{
    if (!designator_sees(d, "^$"))
        return take_designator_number(d, place);
    *place = *d->at++ == '^' ? 1 : LAST_HISTORY_WORD;
    return true;
}

/* words :: '*' | place '*'? | place? '-' place? */
static void take_word_range(designator *d, size_t *first, size_t *last)
{
    bool has_first = take_word_place(d, first);
    *last = *first;
    if (designator_takes(d, "*")) {
        *first = has_first ? *first : 1;
        *last = LAST_HISTORY_WORD;
    } else if (designator_takes(d, "-") && !take_word_place(d, last)) {
        *last = NEXT_TO_LAST_HISTORY_WORD;
    }
}

/* The next word of an entry, in which quotes and parentheses hold blanks; empty at the end. */
static sh2c_span next_word_of_entry(const char **entry)
{
    const char *start = *entry + strspn(*entry, " \t\n"), *at = start;
    char quote = 0;
    for (size_t depth = 0; *at && (quote || depth > 0 || !sh2c_is_space(*at)); at++) {
        if (*at == '\\' && quote != '\'' && at[1])
            at++;
        else if (quote ? *at == quote : *at == '"' || *at == '\'')
            quote = quote ? 0 : *at;
        else if (!quote && (*at == '(' || (*at == '{' && at > start && at[-1] == '$')))
            depth++;
        else if (!quote && (*at == ')' || *at == '}') && depth > 0)
            depth--;
    }
    *entry = at;
    return (sh2c_span){start, (size_t)(at - start)};
}

static bool add_words_of_entry(const char *entry, size_t first, size_t last, sh2c_buffer *out)
{
    size_t count = 0;
    for (const char *at = entry; next_word_of_entry(&at).size > 0;)
        count++;
    bool is_open = last >= NEXT_TO_LAST_HISTORY_WORD;
    size_t end = !is_open ? last + 1 : last == LAST_HISTORY_WORD ? count : count - 1;
    first = first == LAST_HISTORY_WORD ? count - 1 : first;
    if (end > count || first > end || (first == end && !is_open))
        return false;
    for (size_t i = 0; i < end; i++) {
        sh2c_span word = next_word_of_entry(&entry);
        if (i > first)
            sh2c_buffer_add_char(out, ' ');
        if (i >= first)
            sh2c_buffer_add(out, word.bytes, word.size);
    }
    return true;
}

/* designator :: '!' event (':'? words)? */
static bool replace_designator(designator *d, sh2c_buffer *out)
{
    const char *start = d->at++, *entry = take_event(d);
    designator after_colon = *d;
    if (designator_takes(&after_colon, ":") && designator_sees(&after_colon, "0123456789^$*-"))
        d->at++;
    if (d->at[-1] == ':' || designator_sees(d, "^$*")) {
        size_t first, last;
        take_word_range(d, &first, &last);
        if (entry && add_words_of_entry(entry, first, last, out))
            return true;
    } else if (entry) {
        sh2c_buffer_add_text(out, entry);
        return true;
    }
    out->size = 0;
    sh2c_buffer_format(out, "%.*s: %s", (int)(d->at - start), start,
                       entry ? "the event has no such word" : "event not found");
    return false;
}

static bool sees_designator(const designator *d)
{
    designator next = *d;
    return designator_takes(&next, "!") && !designator_sees(&next, "=") &&
           (sees_event_text(&next) || designator_sees(&next, "?:^$*"));
}

bool sh2c_serenity_expand_history(const sh2c_serenity_history *history, sh2c_span line, char *quote,
                                  sh2c_buffer *out)
{
    designator d = {line.bytes, line.bytes + line.size, history};
    for (bool starts_word = true; d.at < d.end;) {
        if (starts_word && *quote != '\'' && sees_designator(&d)) {
            if (!replace_designator(&d, out))
                return false;
            continue;
        }
        const char *start = d.at++;
        if (*start == '#' && starts_word && !*quote)
            d.at = d.end;
        else if (*start == '\\' && *quote != '\'' && d.at < d.end)
            d.at++;
        else if (*quote ? *start == *quote : *start == '"' || *start == '\'')
            *quote = *quote ? 0 : *start;
        starts_word = *start && strchr(" \t\n;&|({<>\"", *start);
        sh2c_buffer_add(out, start, (size_t)(d.at - start));
    }
    return true;
}
