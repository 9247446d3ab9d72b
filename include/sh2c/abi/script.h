/* A compiled script, as generated C defines it. */
#ifndef SH2C_ABI_SCRIPT_H
#define SH2C_ABI_SCRIPT_H

#include <sh2c/abi/word.h>

/* What the compile-time parse of a unit relied on. */
enum {
    SH2C_UNIT_EXTGLOB = 1,    /* extglob is on */
    SH2C_UNIT_POSIX_MODE = 2, /* the shell is in its POSIX mode; without this, it is not */
    SH2C_UNIT_ALIASED = 4,    /* an alias was substituted */
    SH2C_UNIT_UTF8 = 8,       /* the locale is UTF-8, for the Unicode escape in a $'…' */
    SH2C_UNIT_UNSURE = 16,    /* it must be read again: in another locale, or for a warning */
    SH2C_UNIT_EXTQUOTE = 32   /* extquote is on */
};

struct sh2c_reading;

/* One complete command at the top level of a script: what a shell reads before it runs any. */
typedef struct sh2c_unit {
    sh2c_code *run;
    const void *arg;
    /* The rest matters only in a script that has its text. */
    unsigned end, next_line; /* where reading it leaves off */
    unsigned flags;          /* SH2C_UNIT_* */
    sh2c_uint aliases;       /* the digest of those that were in force */
} sh2c_unit;

enum {
    SH2C_SCRIPT_PRIVILEGED = 1,      /* keep set-id privileges, and distrust the environment */
    SH2C_SCRIPT_UTILITIES_NEVER = 2, /* --utilities=never */
    SH2C_SCRIPT_UTILITIES_ALWAYS = 4 /* --utilities=always */
};

/* A file that the script sources, compiled in. */
typedef struct sh2c_bundled {
    const char *path; /* absolute, or relative to the program's folder */
    const struct sh2c_script *script;
} sh2c_bundled;

typedef struct sh2c_script {
    unsigned abi;
    unsigned dialect; /* sh2c_dialect */
    unsigned flags;   /* SH2C_SCRIPT_* */
    const char *file;
    const char *const *options; /* from the #! line, ended by a null; may be null */
    const sh2c_unit *units;
    unsigned unit_count;
    /* For debuggers, in place of each unit's `run`: runs every unit that sh2c_unit_due lets it. */
    void (*run_units)(sh2c *sh, struct sh2c_reading *reading);
    /* The source, as far as a shell could read it. Its bytes are null when nothing can change how
     * it parses or ask to see it. What follows the last unit is left to the interpreter. */
    sh2c_span text;
    sh2c_size file_size; /* of all that those bytes hold: the whole file, or else 0 */
    /* Bound to the running handle before any unit runs. Each list is ended by a null. */
    sh2c_name *const *variables;
    sh2c_command_name *const *commands;
    void (*link)(void); /* for code compiled in memory, to call once; may be null */
    const sh2c_bundled *bundled;
    unsigned bundled_count;
    const struct sh2c_serenity_hook *serenity; /* null in the other dialects */
} sh2c_script;

/* Whether to run the next unit. If it would now be read differently, interprets it instead. */
SH2C_API _Bool sh2c_unit_due(sh2c *sh, struct sh2c_reading *reading);

/* sh2c_run_simple, as the code of a unit or a body. */
SH2C_API sh2c_flow sh2c_simple_code(sh2c *sh, const void *command);

/* The whole of a compiled program's main. */
SH2C_API int sh2c_main(const sh2c_script *script, int argc, char **argv);

#endif
