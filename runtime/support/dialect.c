#include "runtime/support/dialect.h"

#include "runtime/support/text.h"

const unsigned char sh2c_feature_table[SH2C_FEATURE_COUNT][SH2C_DIALECT_COUNT] = {
#define FEATURE(name, posix, bash, yash, meaning) \
    {SH2C_FEATURE_##posix, SH2C_FEATURE_##bash, SH2C_FEATURE_##yash, SH2C_FEATURE_##posix},
#include "runtime/support/dialect/all.def"
#undef FEATURE
};

static const char dialect_names[SH2C_DIALECT_COUNT][9] = {"posix", "bash", "yash", "serenity"};

static const struct {
    char program[8];
    sh2c_dialect dialect;
} known_shells[] = {
    {"sh", SH2C_POSIX},  {"dash", SH2C_POSIX}, {"ash", SH2C_POSIX},
    {"bash", SH2C_BASH}, {"yash", SH2C_YASH},  {"Shell", SH2C_SERENITY},
};

void sh2c_features_init(sh2c_features *features, sh2c_dialect dialect, bool posix_mode)
{
    features->dialect = dialect;
    features->posix_mode = posix_mode;
    for (size_t i = 0; i < SH2C_FEATURE_COUNT; i++)
        features->on[i] = sh2c_feature_table[i][dialect] &
                          (posix_mode ? SH2C_FEATURE_STRICT : SH2C_FEATURE_NATIVE);
    if (dialect != SH2C_SERENITY)
        return;
#define DEPARTURE(name, is_on) features->on[SH2C_F_##name] = is_on;
#include "runtime/support/dialect/serenity.def"
#undef DEPARTURE
}

const char *sh2c_dialect_name(sh2c_dialect dialect)
{
    return dialect_names[dialect];
}

bool sh2c_dialect_named(const char *name, sh2c_dialect *dialect)
{
    for (size_t i = 0; i < SH2C_DIALECT_COUNT; i++) {
        if (sh2c_same(name, dialect_names[i])) {
            *dialect = (sh2c_dialect)i;
            return true;
        }
    }
    return false;
}

bool sh2c_dialect_of_shell(const char *program, sh2c_dialect *dialect)
{
    for (size_t i = 0; i < SH2C_COUNT(known_shells); i++) {
        if (sh2c_same(program, known_shells[i].program)) {
            *dialect = known_shells[i].dialect;
            return true;
        }
    }
    return false;
}
