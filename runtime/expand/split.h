/* Field splitting by IFS, for expansion and for `read`. */
#ifndef SH2C_EXPAND_SPLIT_H
#define SH2C_EXPAND_SPLIT_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

const sh2c_ifs *sh2c_ifs_refresh(sh2c *sh);

/* The present IFS, good until that is next assigned. It is digested only when it has changed. */
static inline const sh2c_ifs *sh2c_ifs_current(sh2c *sh)
{
    if (sh->expand.ifs_changes != sh->variables.known[SH2C_VAR_IFS]->changes)
        return sh2c_ifs_refresh(sh);
    return &sh->expand.ifs[sh->expand.current_ifs];
}

unsigned sh2c_ifs_classify_wide(const sh2c_ifs *ifs, const char *bytes, size_t size,
                                size_t *length);

/* The class of the character that starts `size` > 0 bytes, never SH2C_BYTE_IFS_WIDE. */
static inline unsigned sh2c_ifs_classify(const sh2c_ifs *ifs, const char *bytes, size_t size,
                                         size_t *length)
{
    unsigned class = ifs->classes[(unsigned char)*bytes];
    *length = 1;
    return class & SH2C_BYTE_IFS_WIDE ? sh2c_ifs_classify_wide(ifs, bytes, size, length) : class;
}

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
    bool keeps_empty_last; /* an empty field follows a final separator other than white space */
    bool owes_field;       /* that field has yet to be taken */
} sh2c_splitter;

/* Starts after any leading IFS white space. */
sh2c_splitter sh2c_split_begin(const sh2c_ifs *ifs, sh2c_span text, const char *protect);
/* Takes a field and the separator after it. False when no text is left. */
bool sh2c_split_next(sh2c_splitter *splitter, sh2c_span *field);
/* Takes what `read` gives its last variable: the one field left, or else all the text left less
 * trailing IFS white space. */
sh2c_span sh2c_split_rest(sh2c_splitter *splitter);

/* True when an unquoted expansion to this text is sure to give one field, the text itself: it is
 * not empty, and neither splitting nor globbing could change it. */
bool sh2c_is_one_field(sh2c *sh, sh2c_span text);
/* True when that holds for every integer. */
bool sh2c_integers_are_one_field(sh2c *sh);

#endif
