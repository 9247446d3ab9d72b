/* How words and here-documents were written, which only printing needs to know. */
#ifndef SH2C_SYNTAX_SPELLING_H
#define SH2C_SYNTAX_SPELLING_H

#include "src/syntax/tree.h"

/* Text, then the commands of a substitution, which are laid out afresh each time. */
typedef struct sh2c_spelling {
    const char *text;
    size_t size;
    const sh2c_node *commands;        /* may be null */
    const struct sh2c_spelling *next; /* null in the last piece */
} sh2c_spelling;

typedef struct sh2c_document {
    const char *delimiter; /* without its quotes */
    bool quoted;           /* so the body is not expanded */
    bool strip_tabs;
    const char *opener; /* the word after the operator, as it was written */
    sh2c_word body;
    sh2c_redirect *redirect; /* which gets the body; null until it has its place in the tree */
    size_t offset;           /* of the operator in the parser's input */
} sh2c_document;

#endif
