/* A Serenity script as --deps and --bundle need to see it: a Bourne tree with its commands,
 * redirections, assignments and functions in a row, and no control flow. What cannot be foreseen
 * of a word is there as `$?`. */
#ifndef SH2C_ANALYSIS_OUTLINE_H
#define SH2C_ANALYSIS_OUTLINE_H

#include "runtime/support/arena.h"
#include "src/syntax/tree.h"

/* A sequence, which is empty if the text does not parse. */
const sh2c_node *sh2c_outline_serenity(sh2c_arena *arena, sh2c_span text);

#endif
