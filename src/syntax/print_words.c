/* Prints what stays on one line in every layout: words, simple commands and tests. */
#include "runtime/support/text.h"
#include "src/syntax/deep.h"
#include "src/syntax/printer.h"
#include "src/syntax/token.h"

static void print_substituted(sh2c_printer *printer, const sh2c_node *commands)
{
    sh2c_printer inner = *printer;
    inner.documents = (sh2c_buffer){0};
    inner.in_substitution = true;
    inner.indent = printer->normalized ? printer->indent + 1 : 0;
    sh2c_buffer *out = printer->out;
    size_t start = out->size;
    sh2c_print_node(&inner, commands);
    if (sh2c_print_documents(&inner) && inner.normalized)
        sh2c_print_indent(&inner);

    /* $(( would be arithmetic. */
    if (out->size > start && out->bytes[start] == '(' &&
        (!printer->normalized || out->bytes[start - 2] == '$')) {
        sh2c_buffer_add_char(out, ' ');
        memmove(out->bytes + start + 1, out->bytes + start, out->size - start - 1);
        out->bytes[start] = ' ';
    }
}

void sh2c_print_word(sh2c_printer *printer, const sh2c_word *word)
{
    for (const sh2c_spelling *piece = word->spelling; piece; piece = piece->next) {
        sh2c_buffer_add(printer->out, piece->text, piece->size);
        if (piece->commands)
            print_substituted(printer, piece->commands);
    }
}

void sh2c_print_words(sh2c_printer *printer, const sh2c_word *words, size_t count,
                      const char *between)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            sh2c_put(printer, between);
        sh2c_print_word(printer, &words[i]);
    }
}

static void print_assignment(sh2c_printer *printer, const sh2c_assignment *assignment)
{
    sh2c_print_word(printer, &assignment->value);
    if (!assignment->is_list)
        return;
    sh2c_put(printer, "(");
    for (unsigned i = 0; i < assignment->element_count; i++) {
        if (i > 0)
            sh2c_put(printer, " ");
        sh2c_print_word(printer, &assignment->elements[i].value);
    }
    sh2c_put(printer, ")");
}

static const struct {
    char text[4];
    int usual_fd; /* which bash leaves out */
    bool spaced;  /* in bash */
} printed_redirects[] = {
    [SH2C_REDIRECT_READ] = {"<", 0, true},           [SH2C_REDIRECT_WRITE] = {">", 1, true},
    [SH2C_REDIRECT_CLOBBER] = {">|", 1, true},       [SH2C_REDIRECT_APPEND] = {">>", 1, true},
    [SH2C_REDIRECT_READ_WRITE] = {"<>", -1, true},   [SH2C_REDIRECT_COPY_IN] = {"<&", 0, false},
    [SH2C_REDIRECT_COPY_OUT] = {">&", 1, false},     [SH2C_REDIRECT_WRITE_BOTH] = {"&>", 1, true},
    [SH2C_REDIRECT_APPEND_BOTH] = {"&>>", 1, true},  [SH2C_REDIRECT_DOCUMENT] = {"<<", 0, false},
    [SH2C_REDIRECT_STRING] = {"<<<", 0, true},       [SH2C_REDIRECT_PIPE] = {">>|", 1, false},
    [SH2C_REDIRECT_PROCESS_FROM] = {"<(", 0, false}, [SH2C_REDIRECT_PROCESS_TO] = {">(", 1, false},
};

/* The target of <& or >&, when it is written as digits, a hyphen or both; else null. */
static const char *literal_copy_target(const sh2c_redirect *redirect)
{
    const sh2c_spelling *target = redirect->target.spelling;
    if ((redirect->kind != SH2C_REDIRECT_COPY_IN && redirect->kind != SH2C_REDIRECT_COPY_OUT) ||
        target->next)
        return NULL;
    const char *rest = target->text + strspn(target->text, "0123456789");
    return *rest == '\0' || sh2c_same(rest, "-") ? target->text : NULL;
}

static void print_document_opener(sh2c_printer *printer, const sh2c_document *document)
{
    if (document->strip_tabs)
        sh2c_put(printer, "-");
    if (document->opener[0] == '-')
        sh2c_put(printer, " ");
    if (document->quoted && !printer->normalized && !strchr(document->delimiter, '\''))
        sh2c_buffer_format(printer->out, "'%s'", document->delimiter);
    else
        sh2c_put(printer, document->opener);
    if (!printer->one_line)
        sh2c_buffer_add(&printer->documents, (const char *)&document, sizeof(sh2c_document *));
}

static void print_redirect(sh2c_printer *printer, const sh2c_redirect *redirect)
{
    const char *copied = literal_copy_target(redirect);
    printer->after_document = false;
    if (redirect->variable)
        sh2c_buffer_format(printer->out, "{%s}", redirect->variable);
    else if (printer->normalized || copied ||
             redirect->fd != printed_redirects[redirect->kind].usual_fd)
        sh2c_buffer_add_int(printer->out, redirect->fd);

    bool closes = copied && sh2c_same(copied, "-") && !printer->normalized;
    sh2c_put(printer, closes ? ">&" : printed_redirects[redirect->kind].text);
    if (redirect->document) {
        print_document_opener(printer, redirect->document);
        return;
    }
    if (printed_redirects[redirect->kind].spaced && !printer->normalized)
        sh2c_put(printer, " ");
    sh2c_print_word(printer, &redirect->target);
}

void sh2c_print_redirects(sh2c_printer *printer, const sh2c_block *block)
{
    for (unsigned i = 0; i < block->redirect_count; i++) {
        sh2c_put(printer, " ");
        print_redirect(printer, &block->redirects[i]);
    }
}

void sh2c_print_simple(sh2c_printer *printer, const sh2c_simple *simple)
{
    sh2c_buffer *out = printer->out;
    size_t start = out->size;
    for (unsigned i = 0; i < simple->assignment_count; i++) {
        print_assignment(printer, &simple->assignments[i]);
        sh2c_buffer_add_char(out, ' ');
    }
    /* A name such as `if` is a command only thanks to the redirection before it. */
    if (simple->assignment_count == 0 && simple->redirect_count > 0 && simple->word_count > 0 &&
        sh2c_keyword_named(printer->features, simple->words->spelling->text,
                           simple->words->spelling->size) != SH2C_KEYWORD_NONE)
        sh2c_buffer_add_char(out, '\\');
    for (unsigned i = 0; i < simple->word_count; i++) {
        const sh2c_word *word = &simple->words[i];
        if (word->assignment)
            print_assignment(printer, word->assignment);
        else
            sh2c_print_word(printer, word);
        sh2c_buffer_add_char(out, ' ');
    }
    for (unsigned i = 0; i < simple->redirect_count; i++) {
        print_redirect(printer, &simple->redirects[i]);
        sh2c_buffer_add_char(out, ' ');
    }
    if (out->size > start)
        out->size--;
}

typedef struct {
    sh2c_printer *printer;
    const sh2c_test *test;
    sh2c_test_kind parent;
} test_to_print;

static void print_test_step(void *data);

static void print_subtest(sh2c_printer *printer, const sh2c_test *test, sh2c_test_kind parent)
{
    sh2c_call_deeper(print_test_step, &(test_to_print){printer, test, parent});
}

/* Yash shows only the parentheses that change the meaning. */
static void print_test_group(const test_to_print *step)
{
    const sh2c_test *inner = step->test->first;
    bool needed = (inner->kind == SH2C_TEST_OR && step->parent == SH2C_TEST_AND) ||
                  ((inner->kind == SH2C_TEST_OR || inner->kind == SH2C_TEST_AND) &&
                   step->parent == SH2C_TEST_NOT);
    if (step->printer->normalized && !needed) {
        print_subtest(step->printer, inner, step->parent);
        return;
    }
    sh2c_put(step->printer, "( ");
    print_subtest(step->printer, inner, SH2C_TEST_GROUP);
    sh2c_put(step->printer, " )");
}

static void print_test_step(void *data)
{
    const test_to_print *step = data;
    sh2c_printer *printer = step->printer;
    const sh2c_test *test = step->test;
    switch ((sh2c_test_kind)test->kind) {
    case SH2C_TEST_UNARY:
        if (!printer->normalized || !test->right.spelling)
            sh2c_buffer_format(printer->out, "%s ", test->op);
        sh2c_print_word(printer, &test->left);
        break;
    case SH2C_TEST_BINARY:
        sh2c_print_word(printer, &test->left);
        sh2c_buffer_format(printer->out, " %s ", test->op);
        sh2c_print_word(printer, &test->right);
        break;
    case SH2C_TEST_NOT:
        if (!printer->normalized && test->first->kind == SH2C_TEST_NOT) {
            print_subtest(printer, test->first->first, step->parent);
        } else {
            sh2c_put(printer, "! ");
            print_subtest(printer, test->first, SH2C_TEST_NOT);
        }
        break;
    case SH2C_TEST_GROUP:
        print_test_group(step);
        break;
    case SH2C_TEST_AND:
    case SH2C_TEST_OR:
        print_subtest(printer, test->first, test->kind);
        sh2c_put(printer, test->kind == SH2C_TEST_AND ? " && " : " || ");
        print_subtest(printer, test->second, test->kind);
        break;
    }
}

void sh2c_print_conditional(sh2c_printer *printer, const sh2c_test *test)
{
    sh2c_put(printer, "[[ ");
    print_subtest(printer, test, SH2C_TEST_GROUP);
    sh2c_put(printer, " ]]");
}
