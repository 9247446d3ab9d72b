/* The shell's control flow as C's. Every statement leaves its status in core->status. */
#ifndef SH2C_CODEGEN_FLOW_H
#define SH2C_CODEGEN_FLOW_H

#include "src/codegen/generator.h"

void sh2c_write_statement(sh2c_generator *gen, const sh2c_node *node);

/* Writes a condition, and gives the C for "it held", or with `held` false for the opposite. */
const char *sh2c_write_condition(sh2c_generator *gen, const sh2c_node *node, bool held);

/* loop.c */
void sh2c_write_loop(sh2c_generator *gen, const sh2c_node *node);

/* Writes every function in the queue, and those that they add to it. */
void sh2c_write_queued_functions(sh2c_generator *gen);

#endif
