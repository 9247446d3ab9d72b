/* The interpreter of the Serenity dialect. Everything else reaches it through `sh2c_serenity`. */
#ifndef SH2C_INTERP_SERENITY_INTERP_H
#define SH2C_INTERP_SERENITY_INTERP_H

#include "runtime/execute/serenity_hook.h"
#include "src/syntax/serenity/history.h"
#include "src/syntax/serenity/parser.h"

/* The sh2c_code of interpreted bodies: the argument is an sh2c_statement. */
sh2c_flow sh2c_serenity_interpret(sh2c *sh, const void *statement);

/* From now on, event designators in typed commands refer to `history`, which must last. Until this
 * is called, ! is an ordinary character. */
void sh2c_serenity_use_history(sh2c *sh, const sh2c_serenity_history *history);

/* For the files of this folder. */

/* A parse of the text, in a new arena that the caller drops. */
sh2c_serenity_parse sh2c_serenity_parse_of(sh2c_span text, unsigned line);
void sh2c_serenity_report(sh2c *sh, const sh2c_diagnostic *error, const char *file);
/* Runs a tree whose arena is then to be dropped. */
sh2c_flow sh2c_serenity_run_tree(sh2c *sh, const sh2c_statement *tree);
sh2c_flow sh2c_serenity_run_input(sh2c *sh, const sh2c_serenity_input *input);

#endif
