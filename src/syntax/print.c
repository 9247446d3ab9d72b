#include "src/syntax/deep.h"
#include "src/syntax/printer.h"

enum {
    BASH_INDENT_WIDTH = 4,
    YASH_INDENT_WIDTH = 3,
    /* These two keep the text of deeply nested commands from growing faster than they do. */
    PRINTED_INDENT_LIMIT = 64, /* what is deeper starts at the margin */
    ONE_LINE_DEPTH_LIMIT = 16
};

typedef struct {
    sh2c_printer *printer;
    const sh2c_node *node;
} node_to_print;

static void print_node_step(void *data)
{
    const node_to_print *step = data;
    if (step->printer->normalized)
        sh2c_print_as_yash(step->printer, step->node);
    else
        sh2c_print_as_bash(step->printer, step->node);
}

void sh2c_print_node(sh2c_printer *printer, const sh2c_node *node)
{
    if (printer->one_line && printer->depth >= ONE_LINE_DEPTH_LIMIT) {
        sh2c_put(printer, "...");
        return;
    }
    printer->depth++;
    sh2c_call_deeper(print_node_step, &(node_to_print){printer, node});
    printer->depth--;
}

void sh2c_print_indent(sh2c_printer *printer)
{
    size_t levels = printer->indent <= PRINTED_INDENT_LIMIT ? printer->indent : 0;
    sh2c_buffer_repeat(printer->out, ' ',
                       levels * (printer->normalized ? YASH_INDENT_WIDTH : BASH_INDENT_WIDTH));
}

bool sh2c_print_documents(sh2c_printer *printer)
{
    sh2c_buffer due = printer->documents;
    if (due.size == 0)
        return false;
    printer->documents = (sh2c_buffer){0};
    const sh2c_document *const *documents = (const void *)due.bytes;
    sh2c_put(printer, "\n");
    for (size_t i = 0; i < due.size / sizeof(sh2c_document *); i++) {
        sh2c_print_word(printer, &documents[i]->body);
        if (printer->out->bytes[printer->out->size - 1] != '\n')
            sh2c_put(printer, "\n");
        sh2c_put(printer, documents[i]->delimiter);
        sh2c_put(printer, "\n");
    }
    sh2c_buffer_free(&due);
    printer->after_document = true;
    return true;
}

static sh2c_printer new_printer(sh2c_buffer *out, const sh2c_features *features, bool one_line)
{
    return (sh2c_printer){.out = out,
                          .features = features,
                          .normalized = sh2c_feature_on(features, SH2C_F_NORMALIZED_LISTING),
                          .one_line = one_line};
}

void sh2c_print(sh2c_buffer *out, const sh2c_features *features, const sh2c_node *node,
                sh2c_layout layout)
{
    sh2c_printer printer = new_printer(out, features, layout == SH2C_LAYOUT_LINE);
    sh2c_stack_entry entry = sh2c_stack_enter();
    if (layout == SH2C_LAYOUT_FUNCTION && !printer.normalized)
        sh2c_print_bash_function_body(&printer, node);
    else
        sh2c_print_node(&printer, node);
    /* Yash's callers add the newline that ends a function, here-document or not. */
    if (sh2c_print_documents(&printer) && printer.normalized && layout == SH2C_LAYOUT_FUNCTION)
        out->size--;
    sh2c_stack_leave(entry);
}

void sh2c_print_head(sh2c_buffer *out, const sh2c_features *features, const sh2c_node *node)
{
    sh2c_printer printer = new_printer(out, features, true);
    sh2c_print_bash_head(&printer, node);
}
