/* What a script may do, found by looking at all of it.
 *
 * `reparses`, `shows_*` and `reads_*` err on the side of true, and correctness rests on them. The
 * kinds of names are only hints: code that acts on one checks it at run time. */
#ifndef SH2C_ANALYSIS_FACTS_H
#define SH2C_ANALYSIS_FACTS_H

#include "runtime/support/arena.h"
#include "runtime/support/table.h"
#include "src/syntax/tree.h"

/* What a name is declared as somewhere. */
enum {
    SH2C_NAMES_FUNCTION = 1,
    SH2C_NAMES_MAP = 2,
    SH2C_NAMES_INTEGER = 4,
    SH2C_NAMES_REFERENCE = 8
};

/* Zeroed, it knows of nothing. */
typedef struct sh2c_facts {
    bool reparses;        /* may change how its later lines are read */
    bool shows_commands;  /* may see a command's text: jobs, tracing, BASH_COMMAND */
    bool shows_functions; /* may list or export a function */
    bool reads_itself;    /* gives $0 to something that reads text */
    bool reads_last_word; /* $_ */
    bool reads_statuses;  /* PIPESTATUS */
    sh2c_table names;
    sh2c_arena arena;
} sh2c_facts;

/* Adds what one more tree shows. */
void sh2c_facts_gather(sh2c_facts *facts, const sh2c_node *node);
/* Allows for any command at all being run. */
void sh2c_facts_assume_anything(sh2c_facts *facts);
/* Allows for a word given to `set` or on the #! line; null for one that is not known. */
void sh2c_facts_note_option(sh2c_facts *facts, const char *word);
void sh2c_facts_free(sh2c_facts *facts);

/* `name` must outlive the facts. `kinds` are SH2C_NAMES_*. */
void sh2c_facts_note(sh2c_facts *facts, const char *name, unsigned kinds);
bool sh2c_facts_say(const sh2c_facts *facts, const char *name, unsigned kinds);

#endif
