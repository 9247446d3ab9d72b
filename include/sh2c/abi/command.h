/* Commands as data: everything the runtime needs to carry one out, short of control flow. */
#ifndef SH2C_ABI_COMMAND_H
#define SH2C_ABI_COMMAND_H

#include <sh2c/abi/word.h>

enum {
    /* Written where a failure is not an error: in the condition of if, while or until, left of
     * && or ||, or under !. It is set on every command so enclosed, except in function bodies
     * and substitutions; the runtime carries it into those while the command runs. */
    SH2C_SITE_TESTED = 1,
    /* Nothing follows in the subshell, substitution, stage or background list it is written in,
     * and its status is that of the whole. */
    SH2C_SITE_LAST = 2,
    /* If it succeeds, only `pwd` follows in its subshell, as in $(cd … && pwd). */
    SH2C_SITE_BEFORE_PWD = 4,
    /* Tested only because the subshell or stage that it is written in is. */
    SH2C_SITE_TESTED_OUTSIDE = 8,
    /* The head of a `for` loop with no commands, which leaves the status alone. */
    SH2C_SITE_EMPTY_LOOP = 16
};

/* Where a command stands in the script. */
typedef struct sh2c_site {
    unsigned line;
    unsigned flags;
    const char *text; /* as `jobs` and BASH_COMMAND show it; null when nothing can ask */
} sh2c_site;

typedef enum sh2c_redirect_kind {
    SH2C_REDIRECT_READ,         /* < */
    SH2C_REDIRECT_WRITE,        /* > */
    SH2C_REDIRECT_CLOBBER,      /* >| */
    SH2C_REDIRECT_APPEND,       /* >> */
    SH2C_REDIRECT_READ_WRITE,   /* <> */
    SH2C_REDIRECT_COPY_IN,      /* <& */
    SH2C_REDIRECT_COPY_OUT,     /* >& */
    SH2C_REDIRECT_WRITE_BOTH,   /* &> */
    SH2C_REDIRECT_APPEND_BOTH,  /* &>> */
    SH2C_REDIRECT_DOCUMENT,     /* << and <<-: `target` is the body, every part of it quoted */
    SH2C_REDIRECT_STRING,       /* <<< */
    SH2C_REDIRECT_PIPE,         /* >>| in yash */
    SH2C_REDIRECT_PROCESS_FROM, /* <(…) in yash: `target` is one process part */
    SH2C_REDIRECT_PROCESS_TO    /* >(…) in yash */
} sh2c_redirect_kind;

typedef struct sh2c_redirect {
    unsigned char kind;   /* sh2c_redirect_kind */
    int fd;               /* always filled in, from the operator when none is written */
    const char *variable; /* {variable}>…, which may have a subscript */
    sh2c_word target;
    struct sh2c_document *document; /* only for printing trees: generated code has none */
} sh2c_redirect;

typedef struct sh2c_simple {
    sh2c_site site;
    sh2c_command_name *name; /* set when the first word needs no expansion */
    const sh2c_word *words;
    const sh2c_assignment *assignments;
    const sh2c_redirect *redirects;
    unsigned word_count, assignment_count, redirect_count;
} sh2c_simple;

/* Two or more stages. `a |& b` is parsed as `a 2>&1 | b`. */
typedef struct sh2c_pipeline {
    sh2c_site site;
    const sh2c_body *stages;
    unsigned count;
} sh2c_pipeline;

/* A body run in a particular way: as a subshell, in the background, as a coprocess, timed, or
 * with redirections. */
typedef struct sh2c_block {
    sh2c_site site;
    sh2c_body body;
    const sh2c_redirect *redirects;
    unsigned redirect_count;
    _Bool portable;                /* time -p */
    const sh2c_word *name;         /* of a coprocess; null for the default */
    const sh2c_pipeline *pipeline; /* in the background: set when the body is just this */
} sh2c_block;

typedef struct sh2c_definition {
    sh2c_site site;
    sh2c_word name;
    sh2c_body body;
    const char *text;         /* the body as the dialect lists it; null when nothing can ask */
    struct sh2c_arena *arena; /* holds all this; a function keeps a reference. Null if static */
} sh2c_definition;

/* The head of `for` or `select`. */
typedef struct sh2c_for {
    sh2c_site site;
    sh2c_name *name; /* bash lets any word stand here, and objects only when it gets there */
    const sh2c_word *words;
    unsigned word_count;
    _Bool over_args; /* no `in` */
} sh2c_for;

/* The head of `case`. */
typedef struct sh2c_case {
    sh2c_site site;
    sh2c_word subject;
} sh2c_case;

/* (( … )), or one of the three clauses of for (( … )). */
typedef struct sh2c_arith_command {
    sh2c_site site;
    sh2c_arith arith;
} sh2c_arith_command;

typedef enum sh2c_test_kind {
    SH2C_TEST_UNARY,  /* op left; a lone word has the op "-n" */
    SH2C_TEST_BINARY, /* left op right */
    SH2C_TEST_NOT,    /* ! first */
    SH2C_TEST_GROUP,  /* ( first ) */
    SH2C_TEST_AND,    /* first && second */
    SH2C_TEST_OR      /* first || second */
} sh2c_test_kind;

typedef struct sh2c_test {
    unsigned char kind; /* sh2c_test_kind */
    char op[7];         /* as written: "-f", "==", "=~" */
    sh2c_word left, right;
    const struct sh2c_test *first, *second;
} sh2c_test;

/* [[ … ]] */
typedef struct sh2c_conditional {
    sh2c_site site;
    const sh2c_test *test;
} sh2c_conditional;

#endif
