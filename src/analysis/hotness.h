/* How often each command is likely to run, and so which are worth specialising.
 *
 * A command's heat is that of the function it is in, plus a step for each loop around it. A
 * function is one degree hotter than the hottest call of it, and a recursive one counts as a loop.
 * Specialised code is slow to compile, so a large script spends a budget on its hottest. */
#ifndef SH2C_ANALYSIS_HOTNESS_H
#define SH2C_ANALYSIS_HOTNESS_H

#include "runtime/support/table.h"
#include "src/analysis/program.h"

enum {
    SH2C_HEAT_OF_LOOP = 4,
    SH2C_HEAT_LIMIT = 63
};

/* Zeroed, it lets everything with any heat be specialised. */
typedef struct sh2c_hotness {
    unsigned threshold; /* commands must be hotter than this… */
    size_t spare;       /* …bar this many that are just as hot */
    sh2c_table functions;
    sh2c_arena arena;
} sh2c_hotness;

void sh2c_hotness_measure(sh2c_hotness *heat, const sh2c_program *program);
void sh2c_hotness_free(sh2c_hotness *heat);

unsigned sh2c_hotness_of_function(sh2c_hotness *heat, const sh2c_definition *definition);
/* What the node adds to the heat of the commands in it. */
unsigned sh2c_hotness_added_by(const sh2c_node *node);

/* Whether any command of this heat may be specialised. */
bool sh2c_hotness_reaches(const sh2c_hotness *heat, unsigned degrees);
/* Whether one more command of this heat may be specialised. */
bool sh2c_hotness_spend(sh2c_hotness *heat, unsigned degrees);

#endif
