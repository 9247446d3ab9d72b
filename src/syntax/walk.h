/* Visits everything in a tree, in the order it was written: nested commands, the words of each,
 * and the words and commands inside those words. Any depth is safe. */
#ifndef SH2C_SYNTAX_WALK_H
#define SH2C_SYNTAX_WALK_H

#include "src/syntax/tree.h"

/* Any of the functions may be null. Those that return false keep the walk out of what they were
 * given; they may then walk into it themselves. */
typedef struct sh2c_visitor {
    bool (*enter)(void *context, const sh2c_node *node);
    void (*leave)(void *context, const sh2c_node *node); /* only for a node that was entered */
    bool (*word)(void *context, const sh2c_word *word);
    void (*assignment)(void *context, const sh2c_assignment *assignment); /* operands too */
    void (*redirect)(void *context, const sh2c_redirect *redirect);
    void (*param)(void *context, const sh2c_param *param);
    void (*arith)(void *context, const sh2c_arith *arith);
    void *context;
} sh2c_visitor;

void sh2c_walk(const sh2c_visitor *visitor, const sh2c_node *node);
/* As sh2c_walk, without calling `enter` and `leave` for the node itself. */
void sh2c_walk_children(const sh2c_visitor *visitor, const sh2c_node *node);
void sh2c_walk_word(const sh2c_visitor *visitor, const sh2c_word *word);

#endif
