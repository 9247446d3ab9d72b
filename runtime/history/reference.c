/* Event designators, which choose a command, and word designators, which choose from its words. */
#include "runtime/history/reference.h"

#include "runtime/history/tokens.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <stdlib.h>

bool sh2c_reference_fail(sh2c_reference *reference, const char *problem)
{
    sh2c_recall_request *request = reference->request;
    request->error =
        sh2c_arena_format(request->arena, "%.*s: %s", (int)(reference->at - reference->start),
                          reference->start, problem);
    return false;
}

void sh2c_recall_note(char **slot, const char *text)
{
    char *copy = text ? sh2c_copy_text(text) : NULL;
    free(*slot);
    *slot = copy;
}

static const char *reference_take_until(sh2c_reference *reference, const char *enders)
{
    size_t size = strcspn(reference->at, enders);
    reference->at += size;
    return sh2c_arena_text(reference->request->arena, reference->at - size, size);
}

/* A number too large for any history stays so. */
static sh2c_int reference_take_number(sh2c_reference *reference)
{
    sh2c_int number = 0;
    for (; sh2c_is_digit(*reference->at); reference->at++)
        number = number > INT_MAX ? number : number * 10 + (*reference->at - '0');
    return number;
}

static bool reference_take(sh2c_reference *reference, char c)
{
    bool there = *reference->at == c;
    reference->at += there;
    return there;
}

static void reference_note_found_word(sh2c_reference *reference, const char *entry)
{
    sh2c_recall *recall = reference->recall;
    sh2c_list words = {.arena = reference->request->arena};
    sh2c_split_tokens(entry, &words);
    sh2c_recall_note(&recall->found_word, NULL);
    for (size_t i = 0; i < words.count; i++)
        if (strstr(words.items[i], recall->sought))
            sh2c_recall_note(&recall->found_word, words.items[i]);
}

/* ?text? */
static bool reference_find_containing(sh2c_reference *reference, size_t *index)
{
    const sh2c_history *history = reference->request->history;
    sh2c_recall *recall = reference->recall;
    const char *text = reference_take_until(reference, "?\n");
    reference_take(reference, '?');
    if (*text)
        sh2c_recall_note(&recall->sought, text);
    if (!recall->sought ||
        !sh2c_history_search(history, history->count, recall->sought, true, index))
        return false;
    reference_note_found_word(reference, history->entries[*index].text);
    return true;
}

static bool reference_find_event(sh2c_reference *reference, size_t *index)
{
    const sh2c_history *history = reference->request->history;
    const char *at = reference->at;
    if (reference_take(reference, *reference->start) || strchr(":^$*%", *at))
        return sh2c_history_locate(history, history->count, -1, index);
    if (sh2c_is_digit(at[*at == '-'])) {
        sh2c_int sign = reference_take(reference, '-') ? -1 : 1;
        return sh2c_history_locate(history, history->count, sign * reference_take_number(reference),
                                   index);
    }
    if (reference_take(reference, '?'))
        return reference_find_containing(reference, index);
    const char *enders = reference->recall->quote ? " \t\n:^$*%;&|<>()\"" : " \t\n:^$*%;&|<>()";
    return sh2c_history_search(history, history->count, reference_take_until(reference, enders),
                               false, index);
}

bool sh2c_reference_event(sh2c_reference *reference)
{
    sh2c_recall_request *request = reference->request;
    size_t index = 0;
    if (reference_take(reference, '#'))
        reference->text =
            sh2c_arena_text(request->arena, sh2c_buffer_text(&request->out), request->out.size);
    else if (reference_find_event(reference, &index))
        reference->text = request->history->entries[index].text;
    else
        return sh2c_reference_fail(reference, "event not found");
    return true;
}

/* n, ^ or $. Without any of them, `absent`. */
static sh2c_int reference_take_word_index(sh2c_reference *reference, sh2c_int last, sh2c_int absent)
{
    if (reference_take(reference, '^'))
        return 1;
    if (reference_take(reference, '$'))
        return last;
    return sh2c_is_digit(*reference->at) ? reference_take_number(reference) : absent;
}

static const char *reference_join_words(const sh2c_list *words, sh2c_int first, sh2c_int last)
{
    sh2c_buffer out = {.arena = words->arena};
    for (sh2c_int i = first; i <= last; i++)
        sh2c_buffer_format(&out, "%s%s", i > first ? " " : "", words->items[i]);
    return sh2c_buffer_text(&out);
}

bool sh2c_reference_words(sh2c_reference *reference)
{
    bool colon = *reference->at == ':';
    char lead = reference->at[colon];
    if (!lead || !(strchr("^$*%-", lead) || (colon && sh2c_is_digit(lead))))
        return true;
    reference->at += colon;
    if (reference_take(reference, '%')) {
        reference->text = reference->recall->found_word ? reference->recall->found_word : "";
        return true;
    }

    sh2c_list words = {.arena = reference->request->arena};
    sh2c_split_tokens(reference->text, &words);
    sh2c_int end = (sh2c_int)words.count - 1;
    if (reference_take(reference, '*')) {
        reference->text = reference_join_words(&words, 1, end);
        return true;
    }
    sh2c_int first = reference_take_word_index(reference, end, 0);
    sh2c_int last = first;
    if (lead != '$' && reference_take(reference, '*'))
        last = end;
    else if (lead != '$' && reference_take(reference, '-'))
        last = reference_take_word_index(reference, end, end - 1);
    if (first < 0 || first > end || last > end || last < first - 1)
        return sh2c_reference_fail(reference, "bad word specifier");
    reference->text = reference_join_words(&words, first, last);
    return true;
}
