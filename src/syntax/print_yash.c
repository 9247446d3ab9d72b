/* Commands as yash lists them: one on each line, with the reserved words on lines of their own. */
#include "runtime/support/text.h"
#include "src/syntax/printer.h"

static void break_yash_line(sh2c_printer *printer)
{
    if (printer->one_line) {
        sh2c_put(printer, " ");
        return;
    }
    if (!sh2c_print_documents(printer))
        sh2c_put(printer, "\n");
    sh2c_print_indent(printer);
}

/* What comes between a command and the next, or a reserved word. */
static void separate_yash_command(sh2c_printer *printer, const sh2c_node *command)
{
    if (command->kind == SH2C_NODE_SEQUENCE)
        command = command->as.sequence.items[command->as.sequence.count - 1];
    if (printer->one_line && command->kind != SH2C_NODE_BACKGROUND)
        sh2c_put(printer, ";");
    break_yash_line(printer);
}

/* After a reserved word: a list, starting on the same line or not, up to the next reserved word. */
static void print_yash_list(sh2c_printer *printer, const sh2c_node *list, bool same_line)
{
    bool empty = sh2c_is_empty_list(list);
    printer->indent += !empty;
    if (same_line)
        sh2c_put(printer, " ");
    else
        break_yash_line(printer);
    if (empty)
        return;
    sh2c_print_node(printer, list);
    printer->indent--;
    separate_yash_command(printer, list);
}

static void print_yash_sequence(sh2c_printer *printer, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.sequence.count; i++) {
        if (i > 0)
            separate_yash_command(printer, node->as.sequence.items[i - 1]);
        sh2c_print_node(printer, node->as.sequence.items[i]);
    }
}

static void print_yash_chain(sh2c_printer *printer, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.chain.count; i++) {
        if (i > 0) {
            sh2c_put(printer, node->as.chain.links[i].on_failure ? " ||" : " &&");
            break_yash_line(printer);
        }
        sh2c_print_node(printer, node->as.chain.links[i].command);
    }
}

static void print_yash_if(sh2c_printer *printer, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.choice.count; i++) {
        sh2c_put(printer, i == 0 ? "if" : "elif");
        print_yash_list(printer, node->as.choice.branches[i].condition, true);
        sh2c_put(printer, "then");
        print_yash_list(printer, node->as.choice.branches[i].body, false);
    }
    if (node->as.choice.otherwise) {
        sh2c_put(printer, "else");
        print_yash_list(printer, node->as.choice.otherwise, false);
    }
    sh2c_put(printer, "fi");
}

static void print_yash_loop_body(sh2c_printer *printer, const sh2c_node *body)
{
    sh2c_put(printer, "do");
    print_yash_list(printer, body, false);
    sh2c_put(printer, "done");
}

static void print_yash_for(sh2c_printer *printer, const sh2c_node *node)
{
    const sh2c_for *head = &node->as.each.head;
    sh2c_buffer_format(printer->out, "for %s ", head->name->text);
    if (!head->over_args) {
        sh2c_put(printer, head->word_count > 0 ? "in " : "in");
        sh2c_print_words(printer, head->words, head->word_count, " ");
        separate_yash_command(printer, node);
    }
    print_yash_loop_body(printer, node->as.each.body);
}

static void print_yash_case(sh2c_printer *printer, const sh2c_node *node)
{
    sh2c_put(printer, "case ");
    sh2c_print_word(printer, &node->as.match.head.subject);
    sh2c_put(printer, " in");
    for (size_t i = 0; i < node->as.match.count; i++) {
        printer->indent++;
        break_yash_line(printer);
        sh2c_put(printer, "(");
        sh2c_print_words(printer, node->as.match.arms[i].patterns, node->as.match.arms[i].count,
                         " | ");
        sh2c_put(printer, ")");
        printer->indent++;
        break_yash_line(printer);
        if (node->as.match.bodies[i].body) {
            sh2c_print_node(printer, node->as.match.bodies[i].body);
            break_yash_line(printer);
        }
        sh2c_put(printer, ";;");
        printer->indent -= 2;
    }
    break_yash_line(printer);
    sh2c_put(printer, "esac");
}

static void print_yash_subshell(sh2c_printer *printer, const sh2c_node *list)
{
    sh2c_put(printer, "(");
    printer->indent++;
    sh2c_print_node(printer, list);
    printer->indent--;
    sh2c_put(printer, ")");
}

static void print_yash_definition(sh2c_printer *printer, const sh2c_definition *definition)
{
    const sh2c_spelling *name = definition->name.spelling;
    if (name->next || !sh2c_is_name(name->text))
        sh2c_put(printer, "function ");
    sh2c_print_word(printer, &definition->name);
    sh2c_put(printer, "()");
    break_yash_line(printer);
    sh2c_print_node(printer, sh2c_body_node(&definition->body));
}

void sh2c_print_as_yash(sh2c_printer *printer, const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_PIPELINE:
        for (unsigned i = 0; i < node->as.pipeline.count; i++) {
            sh2c_put(printer, i > 0 ? " | " : "");
            sh2c_print_node(printer, sh2c_body_node(&node->as.pipeline.stages[i]));
        }
        break;
    case SH2C_NODE_AND_OR:
        print_yash_chain(printer, node);
        break;
    case SH2C_NODE_SEQUENCE:
        print_yash_sequence(printer, node);
        break;
    case SH2C_NODE_GROUP:
        sh2c_put(printer, "{");
        print_yash_list(printer, node->as.inner, false);
        sh2c_put(printer, "}");
        break;
    case SH2C_NODE_SUBSHELL:
        print_yash_subshell(printer, sh2c_body_node(&node->as.block.body));
        break;
    case SH2C_NODE_BACKGROUND:
        sh2c_print_node(printer, sh2c_body_node(&node->as.block.body));
        sh2c_put(printer, "&");
        break;
    case SH2C_NODE_IF:
        print_yash_if(printer, node);
        break;
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
        sh2c_put(printer, node->kind == SH2C_NODE_WHILE ? "while" : "until");
        print_yash_list(printer, node->as.loop.condition, true);
        print_yash_loop_body(printer, node->as.loop.body);
        break;
    case SH2C_NODE_FOR:
        print_yash_for(printer, node);
        break;
    case SH2C_NODE_CASE:
        print_yash_case(printer, node);
        break;
    case SH2C_NODE_DEFINITION:
        print_yash_definition(printer, &node->as.definition);
        break;
    default:
        /* The rest look the same in both shells, or are bash's alone. */
        sh2c_print_as_bash(printer, node);
        break;
    }
}
