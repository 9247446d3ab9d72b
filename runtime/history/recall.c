/* Finding the references to the history in a line: not in single quotes, comments or
 * here-documents, nor where ! is the shell's own syntax. */
#include "runtime/history/recall.h"

#include "runtime/history/reference.h"
#include "runtime/history/tokens.h"
#include "runtime/support/text.h"

#include <stdlib.h>

typedef struct recall_scan {
    sh2c_recall *recall;
    sh2c_recall_request *request;
    const char *line, *at;
    char bang, caret, comment; /* each is 0 when histchars turns it off */
    const char *document_end;  /* of the last here-document that this line announces */
} recall_scan;

static void recall_copy_typed(recall_scan *scan, size_t size)
{
    sh2c_buffer_add(&scan->request->out, scan->at, size);
    scan->at += size;
}

static char recall_char_before(const recall_scan *scan, size_t distance)
{
    return (size_t)(scan->at - scan->line) >= distance ? *(scan->at - distance) : ' ';
}

static bool recall_starts_reference(const recall_scan *scan)
{
    const char *at = scan->at;
    char before = recall_char_before(scan, 1);
    if (*at != scan->bang || strchr(" \t\n\r=;&|<>)", at[1]) || before == '$')
        return false;
    if (at[1] == '(')
        return !scan->request->extglob;
    if (at[1] == '"' && scan->recall->quote)
        return false;
    if (before == '[')
        return !strchr(at, ']');
    return !(before == '{' && recall_char_before(scan, 2) == '$');
}

static bool recall_finish_reference(recall_scan *scan, sh2c_reference *reference)
{
    if (!sh2c_reference_modifiers(reference))
        return false;
    sh2c_buffer_add_text(&scan->request->out, reference->text);
    scan->request->changed = true;
    scan->at = reference->at;
    return true;
}

static bool recall_expand_reference(recall_scan *scan)
{
    sh2c_reference reference = {scan->recall, scan->request, scan->at, scan->at + 1, ""};
    if (scan->at[1] == '(')
        return sh2c_reference_fail(&reference, "event not found");
    return sh2c_reference_event(&reference) && sh2c_reference_words(&reference) &&
           recall_finish_reference(scan, &reference);
}

/* ^old^new^ */
static bool recall_expand_quick_substitution(recall_scan *scan)
{
    const sh2c_history *history = scan->request->history;
    sh2c_reference reference = {scan->recall, scan->request, scan->at, scan->at, ""};
    if (history->count > 0)
        reference.text = history->entries[history->count - 1].text;
    return sh2c_reference_substitution(&reference) && recall_finish_reference(scan, &reference);
}

static void recall_pass_here_operator(recall_scan *scan)
{
    size_t size = sh2c_operator_size(scan->at);
    bool is_document = scan->at[2] != '<';
    recall_copy_typed(scan, size > 0 ? size : 1);
    const char *word = scan->at + strspn(scan->at, " \t");
    if (is_document)
        scan->document_end = sh2c_unquote(scan->request->arena, word, sh2c_token_size(word));
}

static void recall_pass_other_text(recall_scan *scan)
{
    char *quote = &scan->recall->quote;
    const char *at = scan->at;
    if (!*quote && *at == scan->comment && strchr(" \t;&|()<>", recall_char_before(scan, 1))) {
        recall_copy_typed(scan, strcspn(at, "\n"));
    } else if (!*quote && at[0] == '<' && at[1] == '<') {
        recall_pass_here_operator(scan);
    } else if (*quote != '\'' && at[0] == '\\' && at[1] && at[1] != '\n') {
        recall_copy_typed(scan, 2);
    } else {
        if (*at == *quote)
            *quote = '\0';
        else if (!*quote && (*at == '\'' || *at == '"'))
            *quote = *at;
        recall_copy_typed(scan, 1);
    }
}

static void recall_pass_document_line(recall_scan *scan)
{
    const char *end = scan->recall->document_end;
    const char *text = scan->at + strspn(scan->at, "\t");
    size_t size = strcspn(text, "\n");
    if (size == strlen(end) && strncmp(text, end, size) == 0)
        sh2c_recall_note(&scan->recall->document_end, NULL);
    recall_copy_typed(scan, strcspn(scan->at, "\n"));
}

static bool recall_expand_line(recall_scan *scan)
{
    sh2c_recall *recall = scan->recall;
    if (*scan->at == scan->caret && !recall->quote && !recall_expand_quick_substitution(scan))
        return false;
    scan->document_end = NULL;
    while (*scan->at && *scan->at != '\n') {
        if (recall->quote == '\'' || !recall_starts_reference(scan))
            recall_pass_other_text(scan);
        else if (!recall_expand_reference(scan))
            return false;
    }
    sh2c_recall_note(&recall->document_end, scan->document_end);
    return true;
}

bool sh2c_recall_expand(sh2c_recall *recall, sh2c_recall_request *request, const char *text)
{
    const char *marks = request->histchars ? request->histchars : "!^#";
    size_t count = strlen(marks);
    recall_scan scan = {.recall = recall,
                        .request = request,
                        .at = text,
                        .bang = marks[0],
                        .caret = count > 1   ? marks[1]
                                 : count > 0 ? '^'
                                             : '\0',
                        .comment = count > 2 ? marks[2] : '#'};
    request->out = (sh2c_buffer){.arena = request->arena};
    while (*scan.at) {
        scan.line = scan.at;
        if (recall->document_end)
            recall_pass_document_line(&scan);
        else if (!recall_expand_line(&scan))
            return false;
        recall_copy_typed(&scan, *scan.at == '\n');
    }
    return true;
}

void sh2c_recall_new_command(sh2c_recall *recall)
{
    recall->quote = '\0';
    sh2c_recall_note(&recall->document_end, NULL);
}

void sh2c_recall_free(sh2c_recall *recall)
{
    free(recall->sought);
    free(recall->found_word);
    free(recall->old_text);
    free(recall->new_text);
    free(recall->document_end);
}
