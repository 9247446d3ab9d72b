/* Field splitting by IFS, for expansion and for `read`. */
#ifndef SH2C_EXPAND_SPLIT_H
#define SH2C_EXPAND_SPLIT_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* The present IFS, good until that is next assigned. It is digested only when it has changed. */
const sh2c_ifs *sh2c_ifs_current(sh2c *sh);

/* Digests any value of IFS into `ifs`, which starts zeroed. Its `text` needs freeing. */
void sh2c_ifs_set(sh2c_ifs *ifs, const char *bytes, size_t size);

/* What joins the elements of "$*": the first character of IFS. */
sh2c_span sh2c_ifs_joiner(const sh2c_ifs *ifs);

/* A text being taken apart field by field. */
typedef struct sh2c_splitter {
    const sh2c_ifs *ifs;
    const char *bytes;
    const char *protect; /* null, or one flag a byte: when not 0, that byte separates nothing */
    size_t at, size;
} sh2c_splitter;

/* Starts after any leading IFS white space. */
sh2c_splitter sh2c_split_begin(const sh2c_ifs *ifs, sh2c_span text, const char *protect);
/* Takes a field and the separator after it. False when no text is left. */
bool sh2c_split_next(sh2c_splitter *splitter, sh2c_span *field);
/* Takes what `read` gives its last variable: the one field left, or else all the text left less
 * trailing IFS white space. */
sh2c_span sh2c_split_rest(sh2c_splitter *splitter);

/* Appends copies of the fields of `text`. Nothing is globbed. */
void sh2c_split(const sh2c_ifs *ifs, sh2c_span text, sh2c_list *fields);

/* True when an unquoted expansion to this text is sure to give one field, the text itself: it is
 * not empty, and neither splitting nor globbing could change it. */
bool sh2c_is_one_field(sh2c *sh, sh2c_span text);
/* True when that holds for every integer. */
bool sh2c_integers_are_one_field(sh2c *sh);

#endif
