/* What the layouts share. Bash's listing has a file, and so has yash's; the one-line layout is
 * either of those with its line breaks turned into separators. */
#ifndef SH2C_SYNTAX_PRINTER_H
#define SH2C_SYNTAX_PRINTER_H

#include "src/syntax/print.h"
#include "src/syntax/spelling.h"

typedef struct sh2c_printer {
    sh2c_buffer *out;
    const sh2c_features *features;
    bool normalized; /* yash's style, not bash's */
    bool one_line;
    unsigned indent; /* in levels */
    unsigned depth;
    sh2c_buffer documents; /* const sh2c_document *: those whose bodies are due at a line's end */
    /* For bash's style: */
    bool in_substitution; /* a list keeps to the lines that it was written on */
    bool after_document;  /* one has been printed, and no redirection or line since */
} sh2c_printer;

/* `for name in words` or `case word in `, as a debugger shows them. */
void sh2c_print_head(sh2c_buffer *out, const sh2c_features *features, const sh2c_node *node);

static inline void sh2c_put(sh2c_printer *printer, const char *text)
{
    sh2c_buffer_add_text(printer->out, text);
}

/* print.c */
void sh2c_print_node(sh2c_printer *printer, const sh2c_node *node);
void sh2c_print_indent(sh2c_printer *printer);
/* If any are due: a newline, then each body and its delimiter. Says whether there were. */
bool sh2c_print_documents(sh2c_printer *printer);

/* print_words.c */
void sh2c_print_word(sh2c_printer *printer, const sh2c_word *word);
void sh2c_print_words(sh2c_printer *printer, const sh2c_word *words, size_t count,
                      const char *between);
void sh2c_print_simple(sh2c_printer *printer, const sh2c_simple *simple);
/* Each after a space. */
void sh2c_print_redirects(sh2c_printer *printer, const sh2c_block *block);
void sh2c_print_conditional(sh2c_printer *printer, const sh2c_test *test);

/* print_bash.c */
void sh2c_print_as_bash(sh2c_printer *printer, const sh2c_node *node);
void sh2c_print_bash_function_body(sh2c_printer *printer, const sh2c_node *body);
void sh2c_print_bash_head(sh2c_printer *printer, const sh2c_node *node);

/* print_yash.c */
void sh2c_print_as_yash(sh2c_printer *printer, const sh2c_node *node);

#endif
