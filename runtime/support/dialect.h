/* What differs between the dialects, as named features in one table.
 *
 * Code asks for a feature, never for a dialect. The table's rows are in the dialect folder, by
 * area: FEATURE(NAME, posix, bash, yash, "what is true when it is on"), each column one of
 *   YES, NO
 *   NATIVE   on, except in that shell's POSIX mode
 *   STRICT   on only in that shell's POSIX mode
 * Serenity has a language of its own, and for what it shares takes the posix column, but for the
 * departures in serenity.def. */
#ifndef SH2C_SUPPORT_DIALECT_H
#define SH2C_SUPPORT_DIALECT_H

#include <stdbool.h>

typedef enum sh2c_dialect {
    SH2C_POSIX,
    SH2C_BASH,
    SH2C_YASH,
    SH2C_SERENITY,
    SH2C_DIALECT_COUNT
} sh2c_dialect;

/* Sets of dialects, for the rows of other tables: builtins, options, variables, operators. */
enum {
    SH2C_IN_POSIX = 1 << SH2C_POSIX,
    SH2C_IN_BASH = 1 << SH2C_BASH,
    SH2C_IN_YASH = 1 << SH2C_YASH,
    SH2C_IN_SERENITY = 1 << SH2C_SERENITY,
    SH2C_IN_BOURNE = SH2C_IN_POSIX | SH2C_IN_BASH | SH2C_IN_YASH
};

typedef enum sh2c_feature {
#define FEATURE(name, posix, bash, yash, meaning) SH2C_F_##name,
#include "runtime/support/dialect/all.def"
#undef FEATURE
    SH2C_FEATURE_COUNT
} sh2c_feature;

/* A cell of the table: in which of its shell's two modes a feature is on. */
enum {
    SH2C_FEATURE_NO = 0,
    SH2C_FEATURE_NATIVE = 1,
    SH2C_FEATURE_STRICT = 2,
    SH2C_FEATURE_YES = SH2C_FEATURE_NATIVE | SH2C_FEATURE_STRICT
};

extern const unsigned char sh2c_feature_table[SH2C_FEATURE_COUNT][SH2C_DIALECT_COUNT];

/* One column of the table, worked out for POSIX mode on or off. */
typedef struct sh2c_features {
    sh2c_dialect dialect;
    bool posix_mode;
    bool on[SH2C_FEATURE_COUNT];
} sh2c_features;

void sh2c_features_init(sh2c_features *features, sh2c_dialect dialect, bool posix_mode);

/* A runtime that is built as one file for a program of one Bourne dialect has that defined as
 * SH2C_SOLE_DIALECT. Most answers are then constants, and the other dialects' code is left out. */
static inline __attribute__((always_inline)) bool sh2c_feature_on(const sh2c_features *features,
                                                                  sh2c_feature feature)
{
#ifdef SH2C_SOLE_DIALECT
    unsigned cell = sh2c_feature_table[feature][SH2C_SOLE_DIALECT];
    if (cell == SH2C_FEATURE_NO || cell == SH2C_FEATURE_YES)
        return cell == SH2C_FEATURE_YES;
#endif
    return features->on[feature];
}

static inline bool sh2c_dialect_in(const sh2c_features *features, unsigned dialects)
{
    return (dialects >> features->dialect) & 1;
}

/* "posix", "bash", "yash" or "serenity", and the reverse. */
const char *sh2c_dialect_name(sh2c_dialect dialect);
bool sh2c_dialect_named(const char *name, sh2c_dialect *dialect);

/* The dialect of a shell by its file name, such as "dash" or "Shell". */
bool sh2c_dialect_of_shell(const char *program, sh2c_dialect *dialect);

#endif
