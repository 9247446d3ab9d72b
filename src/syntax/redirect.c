/* Redirections. */
#include "src/syntax/grammar.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* After <( or >( as an operator: list ')' */
static sh2c_word parse_redirected_process(sh2c_parser *p, bool from, size_t start)
{
    size_t inside = p->at;
    sh2c_part part = {.kind = from ? SH2C_PART_PROCESS_FROM : SH2C_PART_PROCESS_TO};
    part.as.body = sh2c_read_substituted_commands(p, (sh2c_opening){from ? "<(" : ">(", start});
    sh2c_word target = sh2c_word_of_part(p, part);
    target.spelling = sh2c_take_spelling(p, inside);
    return target;
}

/* redirect = [ number | '{' name '}' ] operator word */
void sh2c_parse_redirect(sh2c_parser *p)
{
    const sh2c_token *token = &p->token;
    sh2c_redirect redirect = {
        .kind = token->redirect, .fd = token->fd, .variable = token->variable};
    size_t start = token->start;
    bool strip_tabs = token->strip_tabs;
    sh2c_drop_token(p);

    if (redirect.kind == SH2C_REDIRECT_PROCESS_FROM || redirect.kind == SH2C_REDIRECT_PROCESS_TO) {
        redirect.target =
            parse_redirected_process(p, redirect.kind == SH2C_REDIRECT_PROCESS_FROM, start);
    } else if (redirect.kind == SH2C_REDIRECT_DOCUMENT) {
        sh2c_expect_word(p, SH2C_AT_TARGET, "the delimiter of a here-document", NULL);
        redirect.document = sh2c_await_document(p, start, strip_tabs);
    } else {
        redirect.target = sh2c_expect_word(p, SH2C_AT_TARGET, "a word to redirect to", NULL);
        if (redirect.kind == SH2C_REDIRECT_STRING)
            redirect.target.flags &= ~(unsigned)SH2C_WORD_ASSIGNMENT;
    }
    SH2C_STACK_PUSH(&p->redirects, redirect);
}

const sh2c_redirect *sh2c_commit_redirects(sh2c_parser *p, size_t base, unsigned *count)
{
    *count = (unsigned)((p->redirects.size - base) / sizeof(sh2c_redirect));
    sh2c_redirect *redirects = sh2c_stack_commit(p, &p->redirects, base);
    /* A here-document's body may be read before this or after. */
    for (unsigned i = 0; redirects && i < *count; i++) {
        sh2c_document *document = redirects[i].document;
        if (document) {
            document->redirect = &redirects[i];
            redirects[i].target = document->body;
        }
    }
    return redirects;
}

static const sh2c_redirect *with_error_to_output(sh2c_parser *p, const sh2c_redirect *redirects,
                                                 unsigned *count)
{
    static const sh2c_part one = {SH2C_PART_TEXT, SH2C_UNQUOTED, 1, {"1"}};
    static const sh2c_spelling spelling = {.text = "1", .size = 1};
    const sh2c_redirect joined = {.kind = SH2C_REDIRECT_COPY_OUT,
                                  .fd = 2,
                                  .target = {.parts = &one, .count = 1, .spelling = &spelling}};
    size_t base = p->redirects.size;
    sh2c_buffer_add(&p->redirects, (const char *)redirects, *count * sizeof *redirects);
    SH2C_STACK_PUSH(&p->redirects, joined);
    return sh2c_commit_redirects(p, base, count);
}

void sh2c_join_error_to_output(sh2c_parser *p, sh2c_node *node)
{
    if (node->kind == SH2C_NODE_SIMPLE) {
        sh2c_simple *simple = &node->as.simple;
        simple->redirects = with_error_to_output(p, simple->redirects, &simple->redirect_count);
        return;
    }
    if (node->kind == SH2C_NODE_DEFINITION || node->kind == SH2C_NODE_COPROCESS)
        return; /* neither writes anything to the pipe */
    if (node->kind != SH2C_NODE_REDIRECTED)
        sh2c_wrap_in_block(p, node, SH2C_NODE_REDIRECTED);
    sh2c_block *block = &node->as.block;
    block->redirects = with_error_to_output(p, block->redirects, &block->redirect_count);
}
