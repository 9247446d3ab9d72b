/* Commands as bash lists them. Scripts compare and edit the output of `declare -f`, so every blank
 * is where bash has it, including those after a here-document. */
#include "src/syntax/printer.h"

static void break_bash_line(sh2c_printer *printer)
{
    if (printer->one_line) {
        if (printer->out->bytes[printer->out->size - 1] != ' ')
            sh2c_put(printer, " ");
        return;
    }
    sh2c_print_documents(printer);
    sh2c_put(printer, "\n");
    sh2c_print_indent(printer);
}

static bool ends_in_background(const sh2c_node *node)
{
    if (node->kind == SH2C_NODE_SEQUENCE && node->as.sequence.count > 0)
        node = node->as.sequence.items[node->as.sequence.count - 1];
    return node->kind == SH2C_NODE_BACKGROUND;
}

/* Ends a list with a semicolon, unless something else has ended it. */
static void terminate_bash_list(sh2c_printer *printer, const sh2c_node *list)
{
    if (!sh2c_print_documents(printer) && !ends_in_background(list))
        sh2c_put(printer, ";");
}

/* A list on lines of its own, and the start of the line after it. */
static void print_bash_block(sh2c_printer *printer, const sh2c_node *list, bool terminated)
{
    printer->indent++;
    break_bash_line(printer);
    sh2c_print_node(printer, list);
    printer->indent--;
    if (terminated)
        terminate_bash_list(printer, list);
    break_bash_line(printer);
}

/* Bash leaves out the first semicolon after a here-document, and the second too when the document
 * belongs to a lone command that starts the list. */
static void separate_bash_lines(sh2c_printer *printer, const sh2c_node *item, bool first)
{
    bool documents = sh2c_print_documents(printer);
    if (!printer->after_document)
        sh2c_put(printer, ";");
    printer->after_document =
        documents && first && item->kind != SH2C_NODE_PIPELINE && item->kind != SH2C_NODE_AND_OR;
    break_bash_line(printer);
}

static void print_bash_sequence(sh2c_printer *printer, const sh2c_node *node)
{
    const sh2c_node *const *items = node->as.sequence.items;
    for (size_t i = 0; i < node->as.sequence.count; i++) {
        sh2c_print_node(printer, items[i]);
        if (i + 1 == node->as.sequence.count)
            break;
        if (items[i]->kind == SH2C_NODE_BACKGROUND) {
            sh2c_put(printer, sh2c_print_documents(printer) ? "  " : " ");
        } else if (printer->in_substitution && items[i]->ends_line && !printer->one_line) {
            if (!sh2c_print_documents(printer))
                sh2c_put(printer, "\n");
        } else if (printer->in_substitution) {
            terminate_bash_list(printer, items[i]);
            sh2c_put(printer, " ");
        } else {
            separate_bash_lines(printer, items[i], i == 0);
        }
    }
}

static void print_bash_pipeline(sh2c_printer *printer, const sh2c_pipeline *pipeline)
{
    for (unsigned i = 0; i < pipeline->count; i++) {
        if (i > 0) {
            sh2c_put(printer, " |");
            sh2c_put(printer, sh2c_print_documents(printer) ? "  " : " ");
        }
        sh2c_print_node(printer, sh2c_body_node(&pipeline->stages[i]));
    }
}

static void print_bash_chain(sh2c_printer *printer, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.chain.count; i++) {
        if (i > 0) {
            sh2c_put(printer, node->as.chain.links[i].on_failure ? " || " : " && ");
            if (sh2c_print_documents(printer))
                sh2c_put(printer, " ");
        }
        sh2c_print_node(printer, node->as.chain.links[i].command);
    }
}

static void print_bash_braces(sh2c_printer *printer, const sh2c_node *list)
{
    sh2c_put(printer, "{ ");
    if (printer->in_substitution || printer->one_line) {
        sh2c_print_node(printer, list);
        terminate_bash_list(printer, list);
        sh2c_put(printer, " ");
    } else {
        print_bash_block(printer, list, false);
    }
    sh2c_put(printer, "}");
}

void sh2c_print_bash_function_body(sh2c_printer *printer, const sh2c_node *body)
{
    const sh2c_node *inner =
        body->kind == SH2C_NODE_REDIRECTED ? sh2c_body_node(&body->as.block.body) : body;
    bool in_substitution = printer->in_substitution;
    printer->in_substitution = false;
    print_bash_braces(printer, inner->kind == SH2C_NODE_GROUP ? inner->as.inner : body);
    printer->in_substitution = in_substitution;
    printer->after_document = false;
    if (inner != body && inner->kind == SH2C_NODE_GROUP)
        sh2c_print_redirects(printer, &body->as.block);
}

static void print_bash_definition(sh2c_printer *printer, const sh2c_definition *definition)
{
    if (sh2c_feature_on(printer->features, SH2C_F_FUNCTION_KEYWORD) &&
        !printer->features->posix_mode)
        sh2c_put(printer, "function ");
    sh2c_print_word(printer, &definition->name);
    sh2c_put(printer, " () ");
    break_bash_line(printer);
    sh2c_print_bash_function_body(printer, sh2c_body_node(&definition->body));
}

/* Each `elif` is shown as an `if` within an `else`. */
static void print_bash_if(sh2c_printer *printer, const sh2c_node *node)
{
    size_t count = node->as.choice.count;
    for (size_t i = 0; i < count; i++) {
        const sh2c_branch *branch = &node->as.choice.branches[i];
        if (i > 0) {
            sh2c_put(printer, "else");
            printer->indent++;
            break_bash_line(printer);
        }
        sh2c_put(printer, "if ");
        sh2c_print_node(printer, branch->condition);
        terminate_bash_list(printer, branch->condition);
        sh2c_put(printer, " then");
        print_bash_block(printer, branch->body, true);
    }
    if (node->as.choice.otherwise) {
        sh2c_put(printer, "else");
        print_bash_block(printer, node->as.choice.otherwise, true);
    }
    for (size_t i = 1; i < count; i++) {
        sh2c_put(printer, "fi;");
        printer->indent--;
        break_bash_line(printer);
    }
    sh2c_put(printer, "fi");
}

static void print_bash_loop_body(sh2c_printer *printer, const sh2c_node *body)
{
    sh2c_put(printer, "do");
    print_bash_block(printer, body, true);
    sh2c_put(printer, "done");
}

static void print_bash_while(sh2c_printer *printer, const sh2c_node *node)
{
    sh2c_put(printer, node->kind == SH2C_NODE_WHILE ? "while " : "until ");
    sh2c_print_node(printer, node->as.loop.condition);
    terminate_bash_list(printer, node->as.loop.condition);
    sh2c_put(printer, " ");
    print_bash_loop_body(printer, node->as.loop.body);
}

void sh2c_print_bash_head(sh2c_printer *printer, const sh2c_node *node)
{
    if (node->kind == SH2C_NODE_CASE) {
        sh2c_put(printer, "case ");
        sh2c_print_word(printer, &node->as.match.head.subject);
        sh2c_put(printer, " in ");
        return;
    }
    const sh2c_for *head = &node->as.each.head;
    sh2c_put(printer, node->kind == SH2C_NODE_FOR ? "for " : "select ");
    sh2c_put(printer, head->name->text);
    sh2c_put(printer, head->over_args ? " in \"$@\"" : " in ");
    sh2c_print_words(printer, head->words, head->word_count, " ");
}

static void print_bash_clause(sh2c_printer *printer, const sh2c_arith_command *clause,
                              const char *after)
{
    if (clause)
        sh2c_print_word(printer, &clause->arith.word);
    else
        sh2c_put(printer, "1");
    sh2c_put(printer, after);
}

static void print_bash_counting_loop(sh2c_printer *printer, const sh2c_node *node)
{
    sh2c_put(printer, "for ((");
    print_bash_clause(printer, node->as.counted.start, "; ");
    print_bash_clause(printer, node->as.counted.condition, "; ");
    print_bash_clause(printer, node->as.counted.step, "))");
    break_bash_line(printer);
    print_bash_loop_body(printer, node->as.counted.body);
}

static void print_bash_arm(sh2c_printer *printer, const sh2c_arm *arm, const sh2c_arm_body *body)
{
    static const char terminators[][4] = {
        [SH2C_ARM_BREAK] = ";;", [SH2C_ARM_FALL_THROUGH] = ";&", [SH2C_ARM_RESUME] = ";;&"};
    if (strcmp(arm->patterns->spelling->text, "esac") == 0)
        sh2c_put(printer, "(");
    sh2c_print_words(printer, arm->patterns, arm->count, " | ");
    sh2c_put(printer, ")");
    if (body->body) {
        print_bash_block(printer, body->body, false);
    } else {
        sh2c_put(printer, printer->one_line ? "" : "\n");
        break_bash_line(printer);
    }
    sh2c_put(printer, terminators[body->end]);
}

static void print_bash_case(sh2c_printer *printer, const sh2c_node *node)
{
    sh2c_print_bash_head(printer, node);
    printer->indent++;
    for (size_t i = 0; i < node->as.match.count; i++) {
        break_bash_line(printer);
        print_bash_arm(printer, &node->as.match.arms[i], &node->as.match.bodies[i]);
    }
    printer->indent--;
    break_bash_line(printer);
    sh2c_put(printer, "esac");
}

/* Bash adds COPROC before a simple command too, where it would then be taken for the command. */
static void print_coprocess_head(sh2c_printer *printer, const sh2c_block *block)
{
    sh2c_put(printer, "coproc ");
    if (block->name) {
        sh2c_print_word(printer, block->name);
        sh2c_put(printer, " ");
    } else if (sh2c_body_node(&block->body)->kind != SH2C_NODE_SIMPLE) {
        sh2c_put(printer, "COPROC ");
    }
}

static void print_bash_wrapped(sh2c_printer *printer, const sh2c_node *node)
{
    const sh2c_block *block = &node->as.block;
    const sh2c_node *body = sh2c_body_node(&block->body);
    if (node->kind == SH2C_NODE_SUBSHELL)
        sh2c_put(printer, "( ");
    else if (node->kind == SH2C_NODE_TIMED)
        sh2c_put(printer, block->portable ? "time -p " : "time ");
    else if (node->kind == SH2C_NODE_COPROCESS)
        print_coprocess_head(printer, block);
    sh2c_print_node(printer, body);
    sh2c_print_redirects(printer, block);
    if (node->kind == SH2C_NODE_BACKGROUND)
        sh2c_put(printer, " &");
    if (node->kind == SH2C_NODE_SUBSHELL) {
        sh2c_print_documents(printer);
        sh2c_put(printer, " )");
    }
}

void sh2c_print_as_bash(sh2c_printer *printer, const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        sh2c_print_simple(printer, &node->as.simple);
        break;
    case SH2C_NODE_PIPELINE:
        print_bash_pipeline(printer, &node->as.pipeline);
        break;
    case SH2C_NODE_NOT:
        sh2c_put(printer, "! ");
        sh2c_print_node(printer, node->as.inner);
        break;
    case SH2C_NODE_AND_OR:
        print_bash_chain(printer, node);
        break;
    case SH2C_NODE_SEQUENCE:
        print_bash_sequence(printer, node);
        break;
    case SH2C_NODE_GROUP:
        print_bash_braces(printer, node->as.inner);
        break;
    case SH2C_NODE_SUBSHELL:
    case SH2C_NODE_BACKGROUND:
    case SH2C_NODE_COPROCESS:
    case SH2C_NODE_TIMED:
    case SH2C_NODE_REDIRECTED:
        print_bash_wrapped(printer, node);
        break;
    case SH2C_NODE_IF:
        print_bash_if(printer, node);
        break;
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
        print_bash_while(printer, node);
        break;
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        sh2c_print_bash_head(printer, node);
        sh2c_put(printer, ";");
        break_bash_line(printer);
        print_bash_loop_body(printer, node->as.each.body);
        break;
    case SH2C_NODE_COUNT:
        print_bash_counting_loop(printer, node);
        break;
    case SH2C_NODE_CASE:
        print_bash_case(printer, node);
        break;
    case SH2C_NODE_ARITH:
        sh2c_put(printer, "((");
        print_bash_clause(printer, &node->as.arith, "))");
        break;
    case SH2C_NODE_CONDITIONAL:
        sh2c_print_conditional(printer, node->as.conditional.test);
        break;
    case SH2C_NODE_DEFINITION:
        print_bash_definition(printer, &node->as.definition);
        break;
    }
}
