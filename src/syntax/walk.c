#include "src/syntax/walk.h"

#include "src/syntax/deep.h"

/* One step of a walk, in a form that can be carried to another stack. */
typedef struct {
    const sh2c_visitor *visitor;
    const void *item;
} walk_step;

static void walk_deeper(void (*work)(void *data), const sh2c_visitor *visitor, const void *item)
{
    if (!item)
        return;
    sh2c_stack_entry entry = sh2c_stack_enter();
    sh2c_call_deeper(work, &(walk_step){visitor, item});
    sh2c_stack_leave(entry);
}

static void walk_arith(const sh2c_visitor *visitor, const sh2c_arith *arith)
{
    if (!arith)
        return;
    if (visitor->arith)
        visitor->arith(visitor->context, arith);
    sh2c_walk_word(visitor, &arith->word);
}

static void walk_param(const sh2c_visitor *visitor, const sh2c_param *param)
{
    if (visitor->param)
        visitor->param(visitor->context, param);
    sh2c_walk_word(visitor, param->nested);
    walk_arith(visitor, param->index);
    walk_arith(visitor, param->index_end);
    sh2c_walk_word(visitor, param->operand);
    sh2c_walk_word(visitor, param->replacement);
    walk_arith(visitor, param->offset);
    walk_arith(visitor, param->length);
}

static void walk_assignment(const sh2c_visitor *visitor, const sh2c_assignment *assignment)
{
    if (visitor->assignment)
        visitor->assignment(visitor->context, assignment);
    walk_arith(visitor, assignment->index);
    if (!assignment->is_list)
        sh2c_walk_word(visitor, &assignment->value);
    for (unsigned i = 0; i < assignment->element_count; i++) {
        walk_arith(visitor, assignment->elements[i].key);
        sh2c_walk_word(visitor, &assignment->elements[i].value);
    }
}

static void walk_word_step(void *data)
{
    const sh2c_visitor *visitor = ((const walk_step *)data)->visitor;
    const sh2c_word *word = ((const walk_step *)data)->item;
    if (visitor->word && !visitor->word(visitor->context, word))
        return;
    /* The assignment has the same expansions as the parts, and each is visited once. */
    if (word->assignment) {
        walk_assignment(visitor, word->assignment);
        return;
    }
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind == SH2C_PART_PARAM)
            walk_param(visitor, part->as.param);
        else if (part->kind == SH2C_PART_ARITH)
            walk_arith(visitor, part->as.arith);
        else if (part->kind == SH2C_PART_COMMAND || part->kind == SH2C_PART_PROCESS_FROM ||
                 part->kind == SH2C_PART_PROCESS_TO)
            sh2c_walk(visitor, sh2c_body_node(part->as.body));
    }
}

void sh2c_walk_word(const sh2c_visitor *visitor, const sh2c_word *word)
{
    walk_deeper(walk_word_step, visitor, word);
}

static void walk_words(const sh2c_visitor *visitor, const sh2c_word *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        sh2c_walk_word(visitor, &words[i]);
}

static void walk_redirects(const sh2c_visitor *visitor, const sh2c_redirect *redirects,
                           unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        if (visitor->redirect)
            visitor->redirect(visitor->context, &redirects[i]);
        sh2c_walk_word(visitor, &redirects[i].target);
    }
}

static void walk_test_step(void *data)
{
    const sh2c_visitor *visitor = ((const walk_step *)data)->visitor;
    const sh2c_test *test = ((const walk_step *)data)->item;
    if (test->kind == SH2C_TEST_UNARY || test->kind == SH2C_TEST_BINARY)
        sh2c_walk_word(visitor, &test->left);
    if (test->kind == SH2C_TEST_BINARY)
        sh2c_walk_word(visitor, &test->right);
    walk_deeper(walk_test_step, visitor, test->first);
    walk_deeper(walk_test_step, visitor, test->second);
}

static void walk_simple(const sh2c_visitor *visitor, const sh2c_simple *simple)
{
    for (unsigned i = 0; i < simple->assignment_count; i++)
        walk_assignment(visitor, &simple->assignments[i]);
    walk_words(visitor, simple->words, simple->word_count);
    walk_redirects(visitor, simple->redirects, simple->redirect_count);
}

static void walk_clause(const sh2c_visitor *visitor, const sh2c_arith_command *clause)
{
    if (clause)
        walk_arith(visitor, &clause->arith);
}

static void walk_children_step(void *data)
{
    const sh2c_visitor *visitor = ((const walk_step *)data)->visitor;
    const sh2c_node *node = ((const walk_step *)data)->item;
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        walk_simple(visitor, &node->as.simple);
        break;
    case SH2C_NODE_PIPELINE:
        for (unsigned i = 0; i < node->as.pipeline.count; i++)
            sh2c_walk(visitor, sh2c_body_node(&node->as.pipeline.stages[i]));
        break;
    case SH2C_NODE_NOT:
    case SH2C_NODE_GROUP:
        sh2c_walk(visitor, node->as.inner);
        break;
    case SH2C_NODE_AND_OR:
        for (size_t i = 0; i < node->as.chain.count; i++)
            sh2c_walk(visitor, node->as.chain.links[i].command);
        break;
    case SH2C_NODE_SEQUENCE:
        for (size_t i = 0; i < node->as.sequence.count; i++)
            sh2c_walk(visitor, node->as.sequence.items[i]);
        break;
    case SH2C_NODE_SUBSHELL:
    case SH2C_NODE_BACKGROUND:
    case SH2C_NODE_COPROCESS:
    case SH2C_NODE_TIMED:
    case SH2C_NODE_REDIRECTED:
        sh2c_walk_word(visitor, node->as.block.name);
        sh2c_walk(visitor, sh2c_body_node(&node->as.block.body));
        walk_redirects(visitor, node->as.block.redirects, node->as.block.redirect_count);
        break;
    case SH2C_NODE_IF:
        for (size_t i = 0; i < node->as.choice.count; i++) {
            sh2c_walk(visitor, node->as.choice.branches[i].condition);
            sh2c_walk(visitor, node->as.choice.branches[i].body);
        }
        sh2c_walk(visitor, node->as.choice.otherwise);
        break;
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
        sh2c_walk(visitor, node->as.loop.condition);
        sh2c_walk(visitor, node->as.loop.body);
        break;
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        walk_words(visitor, node->as.each.head.words, node->as.each.head.word_count);
        sh2c_walk(visitor, node->as.each.body);
        break;
    case SH2C_NODE_COUNT:
        walk_clause(visitor, node->as.counted.start);
        walk_clause(visitor, node->as.counted.condition);
        walk_clause(visitor, node->as.counted.step);
        sh2c_walk(visitor, node->as.counted.body);
        break;
    case SH2C_NODE_CASE:
        sh2c_walk_word(visitor, &node->as.match.head.subject);
        for (size_t i = 0; i < node->as.match.count; i++) {
            walk_words(visitor, node->as.match.arms[i].patterns, node->as.match.arms[i].count);
            sh2c_walk(visitor, node->as.match.bodies[i].body);
        }
        break;
    case SH2C_NODE_ARITH:
        walk_clause(visitor, &node->as.arith);
        break;
    case SH2C_NODE_CONDITIONAL:
        walk_deeper(walk_test_step, visitor, node->as.conditional.test);
        break;
    case SH2C_NODE_DEFINITION:
        sh2c_walk_word(visitor, &node->as.definition.name);
        sh2c_walk(visitor, sh2c_body_node(&node->as.definition.body));
        break;
    }
}

void sh2c_walk_children(const sh2c_visitor *visitor, const sh2c_node *node)
{
    walk_deeper(walk_children_step, visitor, node);
}

void sh2c_walk(const sh2c_visitor *visitor, const sh2c_node *node)
{
    if (!node || (visitor->enter && !visitor->enter(visitor->context, node)))
        return;
    sh2c_walk_children(visitor, node);
    if (visitor->leave)
        visitor->leave(visitor->context, node);
}
