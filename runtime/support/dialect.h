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

/* One column of the table, worked out for POSIX mode on or off. */
typedef struct sh2c_features {
    sh2c_dialect dialect;
    bool posix_mode;
    bool on[SH2C_FEATURE_COUNT];
} sh2c_features;

void sh2c_features_init(sh2c_features *features, sh2c_dialect dialect, bool posix_mode);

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
