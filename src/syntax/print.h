/* Tree to text, laid out as each shell does it. The tree must have been parsed with `keep_text`.
 *
 * A listing parses to the same tree again, but for what bash itself rewrites: `elif` becomes
 * `else if`, `for name` gains `in "$@"`, an empty clause of `for (( ))` becomes 1, `<&-` becomes
 * `>&-`, `! !` and the $ of `$"…"` go, and the body of a function gains braces. Yash drops
 * needless parentheses in a test. */
#ifndef SH2C_SYNTAX_PRINT_H
#define SH2C_SYNTAX_PRINT_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"
#include "src/syntax/tree.h"

typedef enum sh2c_layout {
    SH2C_LAYOUT_LISTING, /* indented lines, with no final newline unless after a here-document */
    /* A function's body. Bash lists a function as "name () \n", this and "\n"; yash as "name()\n",
     * this and "\n". */
    SH2C_LAYOUT_FUNCTION,
    /* One line, as `jobs` shows it: without the bodies of here-documents, and with "..." for what
     * is nested very deeply. */
    SH2C_LAYOUT_LINE
} sh2c_layout;

void sh2c_print(sh2c_buffer *out, const sh2c_features *features, const sh2c_node *node,
                sh2c_layout layout);

#endif
