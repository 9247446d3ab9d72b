/* Running text. The runtime never sees a tree: it reaches the parser and the interpreter through
 * the hook on the handle, which src/interp provides. */
#ifndef SH2C_EXECUTE_EVAL_H
#define SH2C_EXECUTE_EVAL_H

#include "runtime/shell/shell.h"

struct sh2c_function;

typedef enum sh2c_text_kind {
    SH2C_TEXT_EVAL,   /* also traps and callbacks: its lines count on from the current one */
    SH2C_TEXT_SOURCE, /* a sourced file */
    SH2C_TEXT_SCRIPT  /* a main script: goes on after an abandoned command */
} sh2c_text_kind;

/* A place in a script's text, between two complete commands. */
typedef struct sh2c_position {
    size_t offset;
    unsigned line;
} sh2c_position;

/* What parsing a command now, with the present aliases and options, comes to. */
typedef enum sh2c_probe {
    SH2C_PROBE_PLAIN,
    SH2C_PROBE_ALIASED,
    SH2C_PROBE_FAILED
} sh2c_probe;

typedef enum sh2c_fragment_kind {
    SH2C_FRAGMENT_WORD,       /* an sh2c_word: as on a command line, but blanks are text */
    SH2C_FRAGMENT_DOCUMENT,   /* an sh2c_word: as the body of a here-document; for prompts */
    SH2C_FRAGMENT_ASSIGNMENT, /* an sh2c_assignment: name=…, name[…]+=…, name=(…) */
    SH2C_FRAGMENT_SUBSCRIPT,  /* an sh2c_arith: what stands between the brackets */
    SH2C_FRAGMENT_DEFINITION  /* an sh2c_definition, with nothing after it */
} sh2c_fragment_kind;

typedef struct sh2c_parser_hook {
    sh2c_flow (*run_text)(sh2c *sh, sh2c_span text, sh2c_text_kind kind);
    /* The work of sh2c_load_script_file, once the file is open. */
    const char *(*load_file)(int fd, char **text, size_t *size);
    /* Parse the one complete command at `*at`, and move `*at` past it: to `text.size` at the end
     * and after a syntax error. `run_next` also runs it, or reports and raises the error. */
    sh2c_flow (*run_next)(sh2c *sh, sh2c_span text, sh2c_position *at);
    sh2c_probe (*probe_next)(sh2c *sh, sh2c_span text, sh2c_position *at);
    const void *(*parse_fragment)(sh2c *sh, sh2c_fragment_kind kind, const char *text,
                                  sh2c_arena **arena);
    bool (*is_reserved_word)(sh2c *sh, const char *word);
    /* Told of a function that has been called often, whose body it may replace. */
    void (*heat)(sh2c *sh, struct sh2c_function *function);
    /* Remembers the paths of the programs that a function's body names. */
    void (*hash_commands)(sh2c *sh, const sh2c_body *body);
    void (*release)(sh2c *sh);
} sh2c_parser_hook;

#define SH2C_NO_PARSER "this program was built without the parser"

/* What `eval`, `.` and traps share: a limit on depth, and a fresh start for messages. */
sh2c_flow sh2c_run_deeper(sh2c *sh, const sh2c_body *body);

/* Runs text in the current shell, a command at a time, and leaves its status in $?: 0 if it has
 * no command. Parses are cached. `text` may change or go away while it runs. */
sh2c_flow sh2c_eval_text(sh2c *sh, const char *text);

/* Runs each of the null-ended texts with $? as it is now, as yash's `eval -i` does. */
sh2c_flow sh2c_eval_each(sh2c *sh, char *const *texts);
/* The same for the value or the elements of a variable, such as YASH_AFTER_CD. $? is kept, and
 * the hook's own status goes to `status`, which may be null. */
sh2c_flow sh2c_eval_hook(sh2c *sh, const char *variable, int *status);

/* Reads a script on to the heap. Returns null, or else why it cannot, with errno set: to ENOEXEC
 * for a file that can be read but is no script. */
const char *sh2c_load_script_file(sh2c *sh, const char *path, char **text, size_t *size);

/* After one of a text's commands stopped: true, with the unwinding over, if the next is to run. */
bool sh2c_text_goes_on(sh2c *sh, sh2c_text_kind kind);

/* Runs a file as `.` does, once it has been found: `return` ends it. `args` are its $1…, or null
 * to share the caller's. A file that cannot be read is reported, and sets `*unreadable`
 * and errno. */
sh2c_flow sh2c_source_file(sh2c *sh, const char *path, char *const *args, bool *unreadable);
/* The same for commands at hand, such as a bundled file. */
sh2c_flow sh2c_source_body(sh2c *sh, const char *path, const sh2c_body *body, char *const *args);

/* Parse a piece of syntax that was computed at run time; cached. Null, with nothing reported, if
 * it is malformed. Otherwise `*arena` holds the result, and goes to sh2c_arena_drop. */
const sh2c_word *sh2c_parse_word_text(sh2c *sh, const char *text, sh2c_arena **arena);
const sh2c_word *sh2c_parse_document_text(sh2c *sh, const char *text, sh2c_arena **arena);
const sh2c_assignment *sh2c_parse_assignment_text(sh2c *sh, const char *text, sh2c_arena **arena);
const sh2c_arith *sh2c_parse_subscript_text(sh2c *sh, const char *text, sh2c_arena **arena);

#endif
