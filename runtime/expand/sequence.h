/* The sequences of brace expansion: {1..9}, {01..10..3} and {a..z}. */
#ifndef SH2C_EXPAND_SEQUENCE_H
#define SH2C_EXPAND_SEQUENCE_H

#include "runtime/shell/shell.h"

typedef struct sh2c_sequence {
    sh2c_int first, step;
    sh2c_uint steps; /* one less than the number of items */
    int width;       /* to pad to with zeros; usually 0 */
    bool letters, signs;
} sh2c_sequence;

/* Reads what stands between the braces, as the dialect does. False if it is no sequence. */
bool sh2c_sequence_parse(const sh2c_features *features, const char *text, sh2c_sequence *sequence);

void sh2c_sequence_add_item(sh2c_buffer *out, const sh2c_sequence *sequence, sh2c_uint index);

#endif
