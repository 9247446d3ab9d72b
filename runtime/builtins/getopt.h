/* The option parser of every builtin.
 *
 *     static const sh2c_syntax syntax = {"d:r", "d:delimiter r:raw-mode", 0};
 *     sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
 *     while (sh2c_getopt_next(&options))
 *         switch (options.letter) { … }
 *     if (options.stopped)
 *         return options.status;
 *     … options.operands, options.count …
 *
 * It reports unknown options and missing arguments, and answers --help. In yash it also takes long
 * options, their unambiguous abbreviations, and options that follow operands. */
#ifndef SH2C_BUILTINS_GETOPT_H
#define SH2C_BUILTINS_GETOPT_H

#include "runtime/builtins/builtin.h"

#include <stdint.h>

enum {
    SH2C_SYNTAX_PLUS = 1,     /* +x is an option too */
    SH2C_SYNTAX_IN_ORDER = 2, /* the first operand ends the options in every dialect */
    SH2C_SYNTAX_NUMBERS = 4   /* -5 is an operand */
};

typedef struct sh2c_syntax {
    /* Each letter, followed by : if it takes an argument or :: if one may be attached. Those after
     * a | are not available in yash's POSIX mode, and those after a ; are bash's alone. */
    const char *letters;
    /* "letter:name" pairs between spaces, or null. A letter missing from `letters` has only its
     * long form, which takes an argument when the name ends in = */
    const char *long_names;
    unsigned flags; /* SH2C_SYNTAX_* */
} sh2c_syntax;

typedef struct sh2c_getopt {
    /* The option just read. */
    char letter;
    bool plus;
    char *argument;
    /* Once there are no more. */
    bool stopped; /* the builtin must now return `status` */
    int status;
    char **operands; /* ended by a null */
    int count;
    /* Private. */
    sh2c *sh;
    const sh2c_syntax *syntax;
    char **argv, *cluster;
    int argc, index;
    uint64_t seen;
} sh2c_getopt;

static inline sh2c_getopt sh2c_getopt_begin(sh2c *sh, int argc, char **argv,
                                            const sh2c_syntax *syntax)
{
    return (sh2c_getopt){.sh = sh, .syntax = syntax, .argv = argv, .argc = argc, .index = 1};
}

bool sh2c_getopt_next(sh2c_getopt *options);

/* Reads every option, for a builtin that needs only sh2c_getopt_saw. */
sh2c_getopt sh2c_getopt_all(sh2c *sh, int argc, char **argv, const sh2c_syntax *syntax);

/* Whether an option has been read so far. Only for ASCII letters. */
static inline bool sh2c_getopt_saw(const sh2c_getopt *options, char letter)
{
    return (options->seen >> (letter - 'A')) & 1;
}

#endif
