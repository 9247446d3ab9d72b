/* The tree of a SerenityOS Shell script.
 *
 * As in the Bourne tree, a node holds control flow only, and embeds the plain structs of the ABI.
 * The `arg` of every sh2c_body is the node that it stands for. Nodes live in an arena. */
#ifndef SH2C_SYNTAX_SERENITY_TREE_H
#define SH2C_SYNTAX_SERENITY_TREE_H

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sh2c_statement sh2c_statement;

typedef enum sh2c_statement_kind {
    SH2C_STATEMENT_COMMAND,    /* command */
    SH2C_STATEMENT_ASSIGNMENT, /* assignment */
    SH2C_STATEMENT_FUNCTION,   /* function */
    SH2C_STATEMENT_SEQUENCE,   /* children */
    SH2C_STATEMENT_ALL,        /* children, joined by && */
    SH2C_STATEMENT_ANY,        /* children, joined by || */
    SH2C_STATEMENT_PIPELINE,   /* pipeline; children: its stages */
    SH2C_STATEMENT_MERGED,     /* block: a stage left of |& */
    SH2C_STATEMENT_SUBSHELL,   /* block */
    SH2C_STATEMENT_BACKGROUND, /* block */
    SH2C_STATEMENT_IF,         /* children: each condition and its body, then any `else` */
    SH2C_STATEMENT_FOR,        /* each; children: the body */
    SH2C_STATEMENT_LOOP,       /* children: the body */
    SH2C_STATEMENT_MATCH,      /* match; children: the body of each arm */
    SH2C_STATEMENT_BREAK,
    SH2C_STATEMENT_CONTINUE
} sh2c_statement_kind;

/* What an interpreter notes about the body of a loop or a function. */
typedef struct sh2c_statement_heat {
    unsigned runs;
    sh2c_code *compiled;
} sh2c_statement_heat;

struct sh2c_statement {
    sh2c_statement_kind kind;
    unsigned line;
    sh2c_statement **children; /* a function and a block have their body here too */
    size_t count;
    sh2c_statement_heat *heat; /* null unless it is such a body */
    union {
        sh2c_serenity_command command;
        sh2c_serenity_assignment assignment;
        sh2c_serenity_function function;
        sh2c_serenity_for each;
        sh2c_serenity_match match;
        sh2c_pipeline pipeline;
        sh2c_block block;
    } as;
};

typedef void sh2c_statement_visitor(void *context, const sh2c_statement *statement);

/* Visits the statement and every one within it, those inside $(…) too. */
void sh2c_statement_walk(const sh2c_statement *statement, sh2c_statement_visitor *visit,
                         void *context);

#endif
