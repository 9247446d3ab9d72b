/* The subject of a parameter expansion: what the parameter holds, before any operator acts.
 *
 * A subject keeps references to the string or array that it reads, so operands may assign to the
 * variable, and nothing is copied. A list is only laid out when its elements are needed. */
#ifndef SH2C_EXPAND_SUBJECT_H
#define SH2C_EXPAND_SUBJECT_H

#include "runtime/expand/draft.h"

typedef enum sh2c_shape {
    SH2C_SHAPE_UNSET,
    SH2C_SHAPE_STRING,
    SH2C_SHAPE_LIST
} sh2c_shape;

typedef struct sh2c_subject {
    sh2c_shape shape;
    bool joined;       /* a list that behaves as $* does, not $@ */
    bool is_arguments; /* all the positional parameters */
    bool is_ascii;     /* false when not known */
    sh2c_span text;    /* of a string */
    sh2c_span *items;  /* of a list; null until sh2c_subject_items */
    size_t count;
    sh2c_place place;  /* its `var` is null unless a variable is being read */
    sh2c_str *string;  /* held */
    sh2c_array *array; /* held */
} sh2c_subject;

/* Fills in a zeroed subject, which goes to sh2c_subject_release whatever the result. */
sh2c_flow sh2c_subject_fetch(sh2c *sh, const sh2c_param *param, sh2c_subject *subject);

static inline void sh2c_subject_release(sh2c_subject *subject)
{
    sh2c_str_drop(subject->string);
    if (subject->array)
        sh2c_array_drop(subject->array);
}

static inline void sh2c_subject_set_text(sh2c_subject *subject, sh2c_span text)
{
    subject->shape = SH2C_SHAPE_STRING;
    subject->text = text;
    subject->is_ascii = false;
}

void sh2c_subject_set_int(sh2c *sh, sh2c_subject *subject, sh2c_int number);

/* Makes the subject a list, and returns its items for the caller to fill in. */
sh2c_span *sh2c_subject_set_list(sh2c *sh, sh2c_subject *subject, size_t count);

/* The elements of a list, which the caller may replace. */
sh2c_span *sh2c_subject_items(sh2c *sh, sh2c_subject *subject);

/* What stands between the elements of the list where they make one string. */
sh2c_span sh2c_subject_joiner(sh2c *sh, const sh2c_subject *subject);

/* Makes a list one string. Anything else is left as it is. */
void sh2c_subject_join(sh2c *sh, sh2c_subject *subject);

/* The number of characters in a string, or 0 when unset. */
size_t sh2c_subject_length(sh2c_subject *subject);
/* Whether a string is known to be ASCII. A variable's is scanned only the first time. */
bool sh2c_subject_is_ascii(sh2c_subject *subject);

/* The text of a value, or of the index or key at a cursor, without changing either. */
sh2c_span sh2c_text_of_value(sh2c *sh, const sh2c_value *value);
sh2c_span sh2c_text_of_key(sh2c *sh, const sh2c_cursor *cursor);

/* Keeps `count` elements, from `start`, of a list that has no holes. */
void sh2c_subject_narrow(sh2c *sh, sh2c_subject *subject, size_t start, size_t count);
/* Narrow the subject: by bash's :offset:length, and by yash's [from,to]. */
sh2c_flow sh2c_subject_slice(sh2c *sh, const sh2c_param *param, sh2c_subject *subject);
sh2c_flow sh2c_subject_range(sh2c *sh, const sh2c_param *param, sh2c_subject *subject);

/* The compiled pattern for an operator, under the present options. It belongs to the cache. */
sh2c_pattern *sh2c_operator_pattern(sh2c *sh, sh2c_param_op op, sh2c_span text);

/* Applies the operator: one that takes a pattern, or ${name@letter}. */
sh2c_flow sh2c_subject_edit(sh2c *sh, const sh2c_param *param, sh2c_subject *subject);
sh2c_flow sh2c_subject_transform(sh2c *sh, char letter, sh2c_subject *subject);

#endif
