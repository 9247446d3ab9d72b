/* Variables that mean something to the shell. Private to this module and the options.
 *
 * A computed variable has no stored value: it is worked out on each use, until the variable is
 * unset. A watched one is ordinary, but the shell acts whenever its value may have changed. */
#ifndef SH2C_VARIABLES_SPECIAL_H
#define SH2C_VARIABLES_SPECIAL_H

#include "runtime/variables/variables.h"

enum {
    SH2C_SPECIAL_PERMANENT = 1,   /* it cannot be unset */
    SH2C_SPECIAL_YIELDS = 2,      /* an assignment that is not taken makes it ordinary */
    SH2C_SPECIAL_OPTIONAL = 4,    /* an array that is unset when it has no elements */
    SH2C_SPECIAL_LATE_INTEGER = 8 /* what is assigned is not arithmetic until it has been read */
};

typedef struct sh2c_special {
    const char *name;
    unsigned dialects; /* SH2C_IN_* */
    unsigned attributes;
    unsigned flags;
    void (*compute)(sh2c *sh, sh2c_value *out); /* may leave `out` unset */
    void (*fill)(sh2c *sh, sh2c_array *out);
    /* Takes an assignment, or returns false. Without it, assignments are not taken. */
    bool (*assign)(sh2c *sh, const sh2c_place *place, sh2c_value *value);
    void (*changed)(sh2c *sh, sh2c_variable *var);
} sh2c_special;

/* Each ends with a row that has no name. */
extern const sh2c_special sh2c_computed_scalars[], sh2c_computed_arrays[], sh2c_watched_variables[];

/* Give the dialect's variables their meanings and first values, and take them away again. */
void sh2c_specials_install(sh2c *sh);
void sh2c_specials_remove(sh2c *sh);
void sh2c_specials_free(sh2c *sh);
void sh2c_defaults_install(sh2c *sh);
void sh2c_defaults_remove(sh2c *sh);

/* Has the thread follow this handle's locale variables, after a host or another handle has run. */
void sh2c_use_own_locale(sh2c *sh);

/* Acts on what the environment says about this shell: its level and its options. */
void sh2c_inherit_settings(sh2c *sh);
/* Turns on the options that an inherited SHELLOPTS or BASHOPTS names. */
void sh2c_inherit_options(sh2c *sh);

/* The value of a computed scalar, good until the next one is asked for. */
sh2c_value *sh2c_special_value(sh2c *sh, sh2c_variable *var);
/* Brings the elements of a computed array up to date. */
void sh2c_special_refresh(sh2c *sh, sh2c_variable *var);
/* Whether what is assigned to a computed integer is evaluated, which may run commands. */
bool sh2c_special_evaluates(const sh2c_variable *var, sh2c_write_mode mode);
/* False if the variable has become ordinary, and the value is still to be stored. */
bool sh2c_special_assign(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                         sh2c_write_mode mode);

#endif
