/* The modifiers of a reference to the history: :h :t :r :e :p :q :x :s :& :g :a and :G. */
#include "runtime/history/reference.h"

#include "runtime/expand/quote.h"
#include "runtime/history/tokens.h"

typedef enum modifier_reach {
    REACH_FIRST,
    REACH_ALL,
    REACH_FIRST_IN_EACH_WORD
} modifier_reach;

/* Up to the delimiter, which a backslash quotes and the end of the line stands for. */
static const char *modifier_take_delimited(sh2c_reference *reference, char delimiter)
{
    sh2c_buffer out = {.arena = reference->request->arena};
    const char *at = reference->at;
    for (; *at && *at != '\n' && *at != delimiter; at++) {
        at += at[0] == '\\' && at[1] == delimiter;
        sh2c_buffer_add_char(&out, *at);
    }
    reference->at = at + (*at == delimiter);
    return sh2c_buffer_text(&out);
}

static void modifier_take_substitution(sh2c_reference *reference)
{
    sh2c_recall *recall = reference->recall;
    char delimiter = *reference->at;
    if (!delimiter || delimiter == '\n')
        return;
    reference->at++;
    const char *old_text = modifier_take_delimited(reference, delimiter);
    if (*old_text || !recall->old_text)
        sh2c_recall_note(&recall->old_text, *old_text ? old_text : recall->sought);
    sh2c_recall_note(&recall->new_text, modifier_take_delimited(reference, delimiter));
}

/* In the new text, & stands for the old. */
static void modifier_add_replacement(sh2c_buffer *out, const sh2c_recall *recall)
{
    for (const char *at = recall->new_text; *at; at++) {
        if (*at == '&')
            sh2c_buffer_add_text(out, recall->old_text);
        else
            sh2c_buffer_add_char(out, at[0] == '\\' && at[1] == '&' ? *++at : *at);
    }
}

/* Appends `text` with the substitution made. False if there was nothing to replace. */
static bool modifier_add_substituted(sh2c_buffer *out, const sh2c_recall *recall, const char *text,
                                     bool all)
{
    bool replaced = false;
    for (const char *match; (all || !replaced) && (match = strstr(text, recall->old_text));
         replaced = true) {
        sh2c_buffer_add(out, text, (size_t)(match - text));
        modifier_add_replacement(out, recall);
        text = match + strlen(recall->old_text);
    }
    sh2c_buffer_add_text(out, text);
    return replaced;
}

static bool modifier_add_words_substituted(sh2c_buffer *out, const sh2c_recall *recall,
                                           const char *text)
{
    bool replaced = false;
    while (*text) {
        size_t blanks = strspn(text, " \t\n");
        size_t size = blanks + sh2c_token_size(text + blanks);
        replaced |=
            modifier_add_substituted(out, recall, sh2c_arena_text(out->arena, text, size), false);
        text += size;
    }
    return replaced;
}

static bool modifier_substitute(sh2c_reference *reference, modifier_reach how)
{
    const sh2c_recall *recall = reference->recall;
    if (!recall->old_text)
        return sh2c_reference_fail(reference, "no previous substitution");
    sh2c_buffer out = {.arena = reference->request->arena};
    bool replaced = how == REACH_FIRST_IN_EACH_WORD
                        ? modifier_add_words_substituted(&out, recall, reference->text)
                        : modifier_add_substituted(&out, recall, reference->text, how == REACH_ALL);
    reference->text = sh2c_buffer_text(&out);
    return replaced || sh2c_reference_fail(reference, "substitution failed");
}

bool sh2c_reference_substitution(sh2c_reference *reference)
{
    modifier_take_substitution(reference);
    return modifier_substitute(reference, REACH_FIRST);
}

/* :h and :r keep what comes before the last `mark`; :t and :e what comes after. */
static void modifier_cut_at_last(sh2c_reference *reference, char mark, bool keep_start)
{
    const char *text = reference->text;
    const char *cut = strrchr(text, mark);
    if (cut && keep_start)
        reference->text = sh2c_arena_text(reference->request->arena, text, (size_t)(cut - text));
    else if (cut)
        reference->text = cut + (mark == '/');
}

static void modifier_quote_pieces(sh2c_reference *reference, const char *separators)
{
    sh2c_buffer out = {.arena = reference->request->arena};
    for (const char *at = reference->text;; at++) {
        size_t size = strcspn(at, separators);
        sh2c_quote(&out, at, size, SH2C_QUOTE_SINGLE);
        at += size;
        if (!*at)
            break;
        sh2c_buffer_add_char(&out, *at);
    }
    reference->text = sh2c_buffer_text(&out);
}

/* Quoting is left for last, so `*quoting` only notes it. */
static bool modifier_apply(sh2c_reference *reference, char *quoting)
{
    modifier_reach how = REACH_FIRST;
    if (*reference->at && strchr("gaG", *reference->at))
        how = *reference->at++ == 'G' ? REACH_FIRST_IN_EACH_WORD : REACH_ALL;
    char letter = *reference->at;
    reference->at += letter && letter != '\n';
    switch (letter) {
    case 'h':
    case 't':
        modifier_cut_at_last(reference, '/', letter == 'h');
        return true;
    case 'r':
    case 'e':
        modifier_cut_at_last(reference, '.', letter == 'r');
        return true;
    case 'p':
        reference->request->print_only = true;
        return true;
    case 'q':
    case 'x':
        *quoting = letter;
        return true;
    case 's':
        modifier_take_substitution(reference);
        return modifier_substitute(reference, how);
    case '&':
        return modifier_substitute(reference, how);
    default:
        return sh2c_reference_fail(reference, "unrecognized history modifier");
    }
}

bool sh2c_reference_modifiers(sh2c_reference *reference)
{
    char quoting = '\0';
    while (*reference->at == ':') {
        reference->at++;
        if (!modifier_apply(reference, &quoting))
            return false;
    }
    if (quoting)
        modifier_quote_pieces(reference, quoting == 'x' ? " \t\n" : "");
    return true;
}
