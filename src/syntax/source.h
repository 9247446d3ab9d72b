/* A script as people save it, turned into the text that the parsers read.
 *
 * A UTF-8 byte-order mark is dropped, UTF-16 with a mark becomes UTF-8, and CRLF becomes LF when
 * every line ends that way. All other bytes pass through. */
#ifndef SH2C_SYNTAX_SOURCE_H
#define SH2C_SYNTAX_SOURCE_H

#include <stdbool.h>
#include <stddef.h>

enum {
    SH2C_SOURCE_SIZE_LIMIT = 256 * 1024 * 1024,
    SH2C_SHEBANG_ROOM = 256
};

/* Failures of our own. The others are values of errno. */
enum {
    SH2C_SOURCE_BINARY = -1,
    SH2C_SOURCE_BAD_UTF16 = -2,
    SH2C_SOURCE_TOO_BIG = -3
};

typedef struct sh2c_source {
    char *text; /* NUL-terminated */
    size_t size;
} sh2c_source;

/* Both return 0 or a failure, after which there is nothing to free. */
int sh2c_source_load(sh2c_source *source, const char *path);
int sh2c_source_read(sh2c_source *source, int fd);
void sh2c_source_free(sh2c_source *source);

/* A failure in words, to follow the name of the file. */
const char *sh2c_source_failure(int failure);

/* What a #! line asks for, seen through `env` and its options. */
typedef struct sh2c_shebang {
    char program[SH2C_SHEBANG_ROOM]; /* without its folder: "bash" */
    char options[SH2C_SHEBANG_ROOM]; /* the words after it, one space apart: "-eu -o pipefail" */
} sh2c_shebang;

/* False when the NUL-terminated text has no #! line that names a program. */
bool sh2c_shebang_parse(const char *text, sh2c_shebang *shebang);

#endif
