/* What `declare`, `local`, `export` and `readonly` do with their operands, in posix and bash. */
#ifndef SH2C_BUILTINS_VARIABLES_DECLARATION_H
#define SH2C_BUILTINS_VARIABLES_DECLARATION_H

#include "runtime/shell/error.h"

typedef enum sh2c_reach {
    SH2C_REACH_VISIBLE, /* the binding that the name has now */
    SH2C_REACH_LOCAL,   /* one in the current function, made if need be */
    SH2C_REACH_GLOBAL
} sh2c_reach;

typedef struct sh2c_declaration {
    unsigned add, remove; /* attributes */
    sh2c_reach reach;
    bool inherit;    /* a new local starts as a copy of what it hides */
    bool marks_only; /* `export` or `readonly`: no subscripts, and assignments are traced */
} sh2c_declaration;

/* Declares argv[first…argc-1]. A bad operand is reported and the rest are still carried out. */
sh2c_result sh2c_declare_operands(sh2c *sh, const sh2c_declaration *declaration, int argc,
                                  char **argv, int first);

/* Gives functions the attributes instead. False if one is not a function. */
bool sh2c_declare_functions(sh2c *sh, const sh2c_declaration *declaration, char *const *names);

/* The status of one of this folder's builtins, with what a failure leads to in a special one. */
static inline int sh2c_variable_status(sh2c *sh, sh2c_result result)
{
    if (result != SH2C_FAILED || sh->unwind)
        return result != SH2C_OK;
    return sh2c_builtin_failed(sh, sh2c_has(sh, SH2C_F_VARIABLE_ERROR_IS_2) ? 2 : 1);
}

/* The graver of two results. */
static inline sh2c_result sh2c_worse_result(sh2c_result a, sh2c_result b)
{
    return a > b ? a : b;
}

#endif
