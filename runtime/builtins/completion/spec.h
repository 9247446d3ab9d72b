/* A completion specification: what `complete` stores for a command, and `compgen` acts on. */
#ifndef SH2C_BUILTINS_COMPLETION_SPEC_H
#define SH2C_BUILTINS_COMPLETION_SPEC_H

#include "runtime/builtins/getopt.h"
#include "runtime/support/list.h"

/* In the order in which their words are produced. */
typedef enum sh2c_completion_action {
#define ACTION(id, name, letter) SH2C_COMPLETE_##id,
#include "runtime/builtins/completion/actions.def"
#undef ACTION
    SH2C_COMPLETION_ACTION_COUNT
} sh2c_completion_action;

/* The options of -o. */
enum {
    SH2C_COMPOPT_BASHDEFAULT = 1 << 0,
    SH2C_COMPOPT_DEFAULT = 1 << 1,
    SH2C_COMPOPT_DIRNAMES = 1 << 2,
    SH2C_COMPOPT_FILENAMES = 1 << 3,
    SH2C_COMPOPT_NOQUOTE = 1 << 4,
    SH2C_COMPOPT_NOSORT = 1 << 5,
    SH2C_COMPOPT_NOSPACE = 1 << 6,
    SH2C_COMPOPT_PLUSDIRS = 1 << 7
};

/* The options that take text, in the order of SH2C_SPEC_TEXT_LETTERS. */
typedef enum sh2c_spec_text {
    SH2C_SPEC_GLOB,
    SH2C_SPEC_WORDS,
    SH2C_SPEC_PREFIX,
    SH2C_SPEC_SUFFIX,
    SH2C_SPEC_FILTER,
    SH2C_SPEC_COMMAND,
    SH2C_SPEC_FUNCTION,
    SH2C_SPEC_TEXT_COUNT
} sh2c_spec_text;

#define SH2C_SPEC_TEXT_LETTERS "GWPSXCF"
#define SH2C_SPEC_SYNTAX "abcdefgjksuvo:A:G:W:P:S:X:C:F:"

typedef struct sh2c_completion_spec {
    unsigned actions; /* a bit for each sh2c_completion_action */
    unsigned options;
    const char *texts[SH2C_SPEC_TEXT_COUNT]; /* null when not given */
} sh2c_completion_spec;

/* Reads all the options, taking in those of SH2C_SPEC_SYNTAX. False if the builtin must now return
 * `options->status`. */
bool sh2c_spec_read(sh2c *sh, sh2c_completion_spec *spec, sh2c_getopt *options);

/* The bit for the name after -o; 0 after reporting an unknown one. */
unsigned sh2c_compopt_named(sh2c *sh, const char *name);

/* Appends `-o name ` for each option that is on, and if `also_off`, `+o name ` for the others. */
void sh2c_compopt_print(sh2c_buffer *out, unsigned options, bool also_off);

/* Appends the options of `complete` that would make this specification, each before a space. */
void sh2c_spec_print(sh2c_buffer *out, const sh2c_completion_spec *spec);

/* Appends the words of that kind that start with `prefix`. */
void sh2c_complete_action(sh2c *sh, sh2c_completion_action action, const char *prefix,
                          sh2c_list *words);

/* The path that a word names once a leading ~ or $name/ is expanded, maybe on the scratch stack. */
const char *sh2c_completion_path(sh2c *sh, const char *word);

/* What -D, -E and -I are stored under. The first byte keeps them apart from commands. */
#define SH2C_SPEC_FOR_OTHERS "\1-D"
#define SH2C_SPEC_FOR_EMPTY_LINE "\1-E"
#define SH2C_SPEC_FOR_FIRST_WORD "\1-I"

/* What `complete` has stored for a command, or null. */
const sh2c_completion_spec *sh2c_spec_find(const sh2c *sh, const char *command);

/* The command that is being edited. */
typedef struct sh2c_completion_line {
    const char *text;
    size_t point;    /* the cursor, in bytes */
    sh2c_list words; /* as typed */
    size_t current;  /* the one at the cursor */
} sh2c_completion_line;

/* Appends what the specification yields for `word`, and updates its options as `compopt` asks.
 * `line` is null for `compgen`. */
sh2c_flow sh2c_spec_complete(sh2c *sh, sh2c_completion_spec *spec, char *word,
                             const sh2c_completion_line *line, sh2c_list *found);

#endif
