/* A compiled script, as generated C defines it. */
#ifndef SH2C_ABI_SCRIPT_H
#define SH2C_ABI_SCRIPT_H

#include <sh2c/abi/word.h>

/* One complete command at the top level of a script: what a shell reads before it runs any. */
typedef struct sh2c_unit {
    sh2c_code *run; /* null: the text does not parse, and is left to the interpreter */
    const void *arg;
    unsigned offset, line; /* where reading it starts */
    unsigned aliases;      /* 0, or sh2c_alias_digest of the aliases that were substituted in it */
} sh2c_unit;

enum {
    SH2C_SCRIPT_PRIVILEGED = 1,       /* keep set-id privileges, and distrust the environment */
    SH2C_SCRIPT_UTILITIES_NEVER = 2,  /* --utilities=never */
    SH2C_SCRIPT_UTILITIES_ALWAYS = 4, /* --utilities=always */
    SH2C_SCRIPT_POSIX_MODE = 8        /* parsed in its shell's POSIX mode */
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
    /* The source in lines, ended by a null. Null when nothing can change how it parses or ask to
     * see it. */
    const char *const *text;
    /* Bound to the running handle before any unit runs. Each list is ended by a null. */
    sh2c_name *const *variables;
    sh2c_command_name *const *commands;
    const sh2c_bundled *bundled;
    unsigned bundled_count;
} sh2c_script;

/* The whole of a compiled program's main. */
SH2C_API int sh2c_main(const sh2c_script *script, int argc, char **argv);

#endif
