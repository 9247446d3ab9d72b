/* The tree of a Bourne-family script.
 *
 * A node holds control flow only. What a command does is in the plain structs of abi.h, embedded
 * here, so that the runtime can be handed them without seeing a tree. The `arg` of every
 * sh2c_body is the sh2c_node it stands for, and is never null. Nodes live in an arena. */
#ifndef SH2C_SYNTAX_TREE_H
#define SH2C_SYNTAX_TREE_H

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sh2c_node sh2c_node;

typedef enum sh2c_node_kind {
    SH2C_NODE_SIMPLE,      /* simple */
    SH2C_NODE_PIPELINE,    /* pipeline */
    SH2C_NODE_NOT,         /* inner */
    SH2C_NODE_AND_OR,      /* chain */
    SH2C_NODE_SEQUENCE,    /* sequence; one with no items leaves $? alone */
    SH2C_NODE_GROUP,       /* inner */
    SH2C_NODE_SUBSHELL,    /* block */
    SH2C_NODE_BACKGROUND,  /* block */
    SH2C_NODE_COPROCESS,   /* block */
    SH2C_NODE_TIMED,       /* block */
    SH2C_NODE_REDIRECTED,  /* block: a compound command with redirections */
    SH2C_NODE_IF,          /* choice */
    SH2C_NODE_WHILE,       /* loop */
    SH2C_NODE_UNTIL,       /* loop */
    SH2C_NODE_FOR,         /* each */
    SH2C_NODE_SELECT,      /* each */
    SH2C_NODE_COUNT,       /* counted: for (( … )) */
    SH2C_NODE_CASE,        /* match */
    SH2C_NODE_ARITH,       /* arith */
    SH2C_NODE_CONDITIONAL, /* conditional */
    SH2C_NODE_DEFINITION   /* definition */
} sh2c_node_kind;

/* One command of an and-or list. The list is flat, so its length costs no stack. */
typedef struct sh2c_link {
    const sh2c_node *command;
    bool on_failure; /* after || rather than &&; unused in the first link */
} sh2c_link;

/* `if` or `elif`. */
typedef struct sh2c_branch {
    const sh2c_node *condition, *body;
} sh2c_branch;

typedef enum sh2c_arm_end {
    SH2C_ARM_BREAK,        /* ;; or nothing */
    SH2C_ARM_FALL_THROUGH, /* ;& */
    SH2C_ARM_RESUME        /* ;;& */
} sh2c_arm_end;

typedef struct sh2c_arm_body {
    const sh2c_node *body; /* null when empty */
    sh2c_arm_end end;
} sh2c_arm_body;

struct sh2c_node {
    sh2c_node_kind kind;
    unsigned line;  /* where it starts */
    bool ends_line; /* in a sequence: neither ; nor & comes after it */
    union {
        const sh2c_node *inner;
        sh2c_simple simple;
        sh2c_pipeline pipeline;
        sh2c_block block;
        sh2c_arith_command arith;
        sh2c_conditional conditional;
        sh2c_definition definition;
        struct {
            const sh2c_link *links;
            size_t count;
        } chain;
        struct {
            const sh2c_node *const *items;
            size_t count;
        } sequence;
        struct {
            const sh2c_branch *branches;
            size_t count;
            const sh2c_node *otherwise; /* may be null */
        } choice;
        struct {
            const sh2c_node *condition, *body;
        } loop;
        struct {
            sh2c_for head;
            const sh2c_node *body;
        } each;
        struct {
            const sh2c_arith_command *start, *condition, *step; /* an empty clause is null */
            const sh2c_node *body;
        } counted;
        struct {
            sh2c_case head;
            const sh2c_arm *arms;
            const sh2c_arm_body *bodies;
            size_t count;
        } match;
    } as;
};

static inline const sh2c_node *sh2c_body_node(const sh2c_body *body)
{
    return body->arg;
}

static inline bool sh2c_is_empty_list(const sh2c_node *node)
{
    return node->kind == SH2C_NODE_SEQUENCE && node->as.sequence.count == 0;
}

#endif
