/* Pointing the bodies of a live tree at compiled code. */
#include "src/codegen/data.h"

#include "src/codegen/literal.h"
#include "src/codegen/routine.h"
#include "src/syntax/walk.h"

/* Through a variable, since tcc cuts a constant address to 32 bits when it stores there. */
static void link_to(sh2c_generator *gen, const sh2c_body *body, const char *code)
{
    sh2c_buffer_add_text(
        &gen->links, sh2c_c(gen, "body = %s; body->run = %s;\n", sh2c_c_address(gen, body), code));
}

/* A body that needs no code keeps the `run` that it was parsed with, and gets an empty name. */
static void link_body(sh2c_generator *gen, const sh2c_body *body)
{
    const sh2c_node *node = sh2c_body_node(body);
    const char *code = sh2c_translated(gen, node);
    if (!code) {
        code = sh2c_needs_no_code(gen, node) ? "" : sh2c_outline(gen, node);
        sh2c_set_translated(gen, node, code);
    }
    if (*code)
        link_to(gen, body, code);
}

/* Any other command is linked when its code is written. */
static bool has_no_code(void *context, const sh2c_node *node)
{
    const char *code = sh2c_translated(context, node);
    return code && !*code;
}

static bool link_word(void *context, const sh2c_word *word)
{
    for (unsigned i = 0; i < word->count; i++) {
        sh2c_part_kind kind = word->parts[i].kind;
        if (kind == SH2C_PART_COMMAND || kind == SH2C_PART_PROCESS_FROM ||
            kind == SH2C_PART_PROCESS_TO)
            link_body(context, word->parts[i].as.body);
    }
    return true;
}

static sh2c_visitor linking_visitor(sh2c_generator *gen)
{
    return (sh2c_visitor){.enter = has_no_code, .word = link_word, .context = gen};
}

const char *sh2c_link_node(sh2c_generator *gen, const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_PIPELINE:
        for (unsigned i = 0; i < node->as.pipeline.count; i++)
            link_body(gen, &node->as.pipeline.stages[i]);
        break;
    case SH2C_NODE_BACKGROUND:
    case SH2C_NODE_SUBSHELL:
    case SH2C_NODE_COPROCESS:
    case SH2C_NODE_TIMED:
    case SH2C_NODE_REDIRECTED:
        link_body(gen, &node->as.block.body);
        break;
    case SH2C_NODE_DEFINITION:
        link_to(gen, &node->as.definition.body, sh2c_function_code(gen, &node->as.definition));
        break;
    default:
        break;
    }
    sh2c_visitor visitor = linking_visitor(gen);
    sh2c_walk_children(&visitor, node);
    return sh2c_c_address(gen, &node->as);
}

const char *sh2c_link_clause(sh2c_generator *gen, const sh2c_arith_command *clause)
{
    sh2c_visitor visitor = linking_visitor(gen);
    sh2c_walk_word(&visitor, &clause->arith.word);
    return sh2c_c_address(gen, clause);
}
