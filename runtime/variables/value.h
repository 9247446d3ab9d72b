/* Counted strings, and values that are a string, an integer or both.
 *
 * Short strings come from a pool and go back to it, so a loop in its steady state never calls
 * malloc. The pool is the process's, since a value can be released without a handle.
 *
 * Bytes passed to these functions may lie inside the value that is being changed. */
#ifndef SH2C_VARIABLES_VALUE_H
#define SH2C_VARIABLES_VALUE_H

#include <sh2c/abi.h>

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

enum {
    SH2C_HAS_VALUE = SH2C_HAS_INT | SH2C_HAS_TEXT
};

/* A string with one reference. */
sh2c_str *sh2c_str_of(const char *bytes, size_t size);
void sh2c_str_free(sh2c_str *str);

/* Gives the pool's memory back to the system, unless another handle still has strings in it. */
void sh2c_str_pool_drain(void);

static inline sh2c_str *sh2c_str_keep(sh2c_str *str)
{
    str->refs++;
    return str;
}

/* Accepts null. */
static inline void sh2c_str_drop(sh2c_str *str)
{
    if (str && --str->refs == 0)
        sh2c_str_free(str);
}

bool sh2c_str_scan_ascii(sh2c_str *str);

/* Scans a string at most once; appending keeps the answer up to date. */
static inline bool sh2c_str_is_ascii(sh2c_str *str)
{
    return str->ascii == SH2C_STR_ASCII || sh2c_str_scan_ascii(str);
}

/* In characters. For a bare span there is sh2c_char_count. */
size_t sh2c_str_length(sh2c_str *str);

static inline bool sh2c_value_is_set(const sh2c_value *value)
{
    return value->has & SH2C_HAS_VALUE;
}

static inline void sh2c_value_set_int(sh2c_value *value, sh2c_int number)
{
    value->number = number;
    value->has = SH2C_HAS_INT;
}

void sh2c_value_set_bytes(sh2c_value *value, const char *bytes, size_t size);

static inline void sh2c_value_set_text(sh2c_value *value, const char *text)
{
    sh2c_value_set_bytes(value, text, strlen(text));
}

/* Makes the value a string of `size` bytes, for the caller to fill in. The old text is lost. */
char *sh2c_value_fill(sh2c_value *value, size_t size);

/* Amortised constant time for each byte. An unset value counts as empty. */
void sh2c_value_append(sh2c_value *value, const char *bytes, size_t size);

/* Shares a long string, and copies a short one if `to` has a spare buffer for it. */
void sh2c_value_copy(sh2c_value *to, const sh2c_value *from);

/* A second reference to the same value, for a place that holds nothing yet. */
static inline sh2c_value sh2c_value_share(const sh2c_value *value)
{
    sh2c_value shared = {value->number, NULL, value->has};
    if (value->has & (SH2C_HAS_TEXT | SH2C_HAS_TARGET))
        shared.text = sh2c_str_keep(value->text);
    return shared;
}

/* Hands the contents over. `from` is left unset, perhaps with a spare buffer to release. */
static inline void sh2c_value_move(sh2c_value *to, sh2c_value *from)
{
    if (from->has & SH2C_HAS_TEXT) {
        sh2c_str *spare = to->text;
        to->text = from->text;
        from->text = spare;
    }
    to->number = from->number;
    to->has = from->has;
    from->has = 0;
}

/* sh2c_value_release, declared in the ABI, drops the string and leaves the value zeroed. */

/* Gives a value that lacks SH2C_HAS_TEXT its digits. An unset one stays unset, and reads as "". */
const sh2c_str *sh2c_value_spell(sh2c_value *value);

/* The text, good until the value next changes. */
static inline const sh2c_str *sh2c_value_str(sh2c_value *value)
{
    return value->has & SH2C_HAS_TEXT ? value->text : sh2c_value_spell(value);
}

static inline const char *sh2c_value_text(sh2c_value *value)
{
    return sh2c_value_str(value)->bytes;
}

static inline sh2c_span sh2c_value_span(sh2c_value *value)
{
    const sh2c_str *str = sh2c_value_str(value);
    return (sh2c_span){str->bytes, str->size};
}

bool sh2c_value_scan_int(sh2c_value *value);

/* True when `number` is the value. Text that is exactly a decimal integer gains SH2C_HAS_INT. */
static inline bool sh2c_value_as_int(sh2c_value *value)
{
    return (value->has & SH2C_HAS_INT) || sh2c_value_scan_int(value);
}

static inline bool sh2c_value_is_ascii(sh2c_value *value)
{
    return value->has != SH2C_HAS_TEXT || sh2c_str_is_ascii(value->text);
}

static inline sh2c_span sh2c_span_of(const char *text)
{
    return (sh2c_span){text, strlen(text)};
}

#endif
