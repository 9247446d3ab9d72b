/* Listing variables and functions on standard output. */
#ifndef SH2C_BUILTINS_VARIABLES_LISTING_H
#define SH2C_BUILTINS_VARIABLES_LISTING_H

#include "runtime/execute/callee.h"
#include "runtime/variables/describe.h"

/* Whether a list of many variables leaves out this one's value, since asking for it has effects. */
bool sh2c_value_is_unlisted(const sh2c_variable *var);

/* As `set` alone: name=value for each variable, and then any functions that the dialect shows. */
void sh2c_list_assignments(sh2c *sh);

/* As `declare -p`: one variable, or every one that has the attributes. Those of an array must all
 * be there; of the others, any. With `locals`, only those of the current function. */
void sh2c_list_declaration(sh2c *sh, sh2c_variable *var);
void sh2c_list_declarations(sh2c *sh, unsigned attributes, bool locals);

/* As `declare -fp`: the definition unless `names_only`, and then the attributes. */
void sh2c_list_function(sh2c *sh, const sh2c_callee *callee, bool names_only);
/* The same for every function that has one of the attributes, or for all. */
void sh2c_list_functions(sh2c *sh, unsigned attributes, bool names_only);

#endif
