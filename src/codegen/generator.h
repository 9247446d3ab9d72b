/* The state of one translation to C, shared by the files of this folder.
 *
 * The C has four sections, which grow side by side: names, prototypes, static data and functions.
 * Functions are written one at a time, from a queue. Pieces of C are strings in `arena`, which is
 * emptied after each unit of a script; what later units need goes in `lasting`. */
#ifndef SH2C_CODEGEN_GENERATOR_H
#define SH2C_CODEGEN_GENERATOR_H

#include "runtime/support/buffer.h"
#include "runtime/support/list.h"
#include "src/analysis/facts.h"
#include "src/analysis/hotness.h"

/* A function that has a prototype, and is still to be written. */
typedef struct sh2c_pending_function {
    const char *name;
    const sh2c_node *node;
    unsigned heat;
} sh2c_pending_function;

/* A construct that a jump out of it has to tidy up after. */
typedef struct sh2c_enclosure {
    struct sh2c_enclosure *outer;
    unsigned id; /* numbers its labels and variables */
    bool is_loop;
    const char *tidy; /* a statement that releases what it holds; may be null */
    bool stop_used, next_used, end_used;
} sh2c_enclosure;

/* How many temporaries of each type are needed. */
typedef struct sh2c_temporary_counts {
    unsigned numbers, values, spans, cells, names, args;
} sh2c_temporary_counts;

/* The function being written. */
typedef struct sh2c_routine {
    sh2c_buffer locals, body;
    sh2c_temporary_counts temporaries;
    sh2c_enclosure *enclosure;      /* the innermost */
    struct sh2c_hoisting *hoisting; /* null outside a loop whose guards may be hoisted */
    unsigned depth, statements, ids;
    unsigned heat;
    bool repeats;               /* some line of it has had any heat */
    unsigned line, quoted_line; /* of the script: the current one, and the last in a comment */
} sh2c_routine;

/* Something for --explain to say about a line. */
typedef struct sh2c_note {
    unsigned line, order;
    const char *text;
} sh2c_note;

typedef struct sh2c_generator {
    sh2c_features features;
    const sh2c_facts *facts;
    sh2c_hotness *heat;
    bool terse;           /* only a compiler will read the C */
    bool line_directives; /* -g */
    /* Set when the C will run in this process beside the tree, and can point straight into it.
     * Anything more that it points to goes in this arena. */
    sh2c_arena *live;
    sh2c_buffer links; /* statements that point the live tree's bodies at their code */

    const char *file;
    sh2c_list source_lines; /* from line 1; empty when there is no text to quote */

    sh2c_buffer names, prototypes, data, functions;
    sh2c_list variables, commands; /* the C names of those that need binding */
    sh2c_table identifiers;        /* how often each stem has been used */
    sh2c_table shared;             /* static data, by its text */
    sh2c_table translated;         /* parts of the unit that have a name, by address */
    struct sh2c_pool *pools;
    sh2c_pending_function *queue;
    size_t queued, queue_capacity, written;
    sh2c_routine routine;
    bool specialised;

    bool explaining;
    sh2c_note *notes;
    size_t note_count, note_capacity;

    sh2c_buffer piece; /* the one being made */
    sh2c_arena arena, lasting;
} sh2c_generator;

void sh2c_generator_init(sh2c_generator *gen, sh2c_dialect dialect);
void sh2c_generator_free(sh2c_generator *gen);

/* The file's name without its folder, which is nobody's business where the program runs. */
const char *sh2c_script_name(const sh2c_generator *gen);

/* A piece of C, made as by printf. */
const char *sh2c_c(sh2c_generator *gen, const char *format, ...) SH2C_PRINTF(2, 3);
char *sh2c_c_from(sh2c_generator *gen, const char *format, va_list args) SH2C_PRINTF(2, 0);
const char *sh2c_c_join(sh2c_generator *gen, const sh2c_list *pieces, const char *separator);

/* A copy that lasts as long as the generator. */
char *sh2c_c_keep(sh2c_generator *gen, const char *code);

/* Ends the life of every other piece made since the mark. No function may be waiting. */
void sh2c_forget_pieces(sh2c_generator *gen, sh2c_mark mark);

/* A file-scope identifier that is not yet taken, as much like `prefix` and `name` as C allows. */
const char *sh2c_fresh_name(sh2c_generator *gen, const char *prefix, const char *name);

/* The C name given to a part of the tree, or null; and giving it one. */
const char *sh2c_translated(const sh2c_generator *gen, const void *part);
void sh2c_set_translated(sh2c_generator *gen, const void *part, const char *name);

void sh2c_add_note(sh2c_generator *gen, unsigned line, const char *text);

/* Appends the four sections. */
void sh2c_generator_collect(const sh2c_generator *gen, sh2c_buffer *out);

#endif
