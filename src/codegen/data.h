/* The structs of the tree, printed as the static data that the general calls take. */
#ifndef SH2C_CODEGEN_DATA_H
#define SH2C_CODEGEN_DATA_H

#include "src/codegen/record.h"

/* word_data.c. Initializers, null when all zeros; and names of arrays, null when empty. */
const char *sh2c_word_initializer(sh2c_generator *gen, const sh2c_word *word);
const char *sh2c_arith_initializer(sh2c_generator *gen, const sh2c_arith *arith);
const char *sh2c_expr_object(sh2c_generator *gen, const sh2c_expr *expr);
const char *sh2c_words_data(sh2c_generator *gen, const sh2c_word *words, size_t count);
const char *sh2c_assignments_data(sh2c_generator *gen, const sh2c_assignment *assignments,
                                  size_t count);

/* command_data.c. The initializer of an sh2c_body. Its code, if it needs any, joins the queue. */
const char *sh2c_body_initializer(sh2c_generator *gen, const sh2c_body *body);

void sh2c_field_redirect_kind(sh2c_record *record, const char *field, unsigned kind);

/* Whether a body is one command that only its general call will ever run. */
bool sh2c_needs_no_code(const sh2c_generator *gen, const sh2c_node *body);
/* Queues the code of a function's body, and gives its name. */
const char *sh2c_function_code(sh2c_generator *gen, const sh2c_definition *definition);

/* Expressions for pointers: to the struct that a node holds, which for `for` and `case` is the
 * head; to a clause of for (( )); and to the arms of a `case`. */
const char *sh2c_node_data(sh2c_generator *gen, const sh2c_node *node);
const char *sh2c_clause_data(sh2c_generator *gen, const sh2c_arith_command *clause);
const char *sh2c_arms_data(sh2c_generator *gen, const sh2c_node *node);

/* A pointer to the site of what one of those points to. */
const char *sh2c_site_of(sh2c_generator *gen, const char *data);

/* link.c. In live code the tree is its own data. These give the same pointers, and see that the
 * bodies within will have code. */
const char *sh2c_link_node(sh2c_generator *gen, const sh2c_node *node);
const char *sh2c_link_clause(sh2c_generator *gen, const sh2c_arith_command *clause);

#endif
