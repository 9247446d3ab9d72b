/* Variables: finding their cells, and reading, writing and unsetting them.
 *
 * Everything here follows name references, applies attributes, and saves what an unforked
 * subshell must put back. A function that returns sh2c_result reports its own errors, such as a
 * read-only variable, and leaves their consequence to the caller.
 *
 * A value or array that is returned is borrowed: it is good until the next call into this module.
 * Its text and number may be asked for, but it must not be changed. */
#ifndef SH2C_VARIABLES_VARIABLES_H
#define SH2C_VARIABLES_VARIABLES_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* Sets the epoch. sh2c_use_dialect comes next, and then sh2c_environment_import. */
void sh2c_variables_init(sh2c *sh);
/* Frees variables, positional parameters and the arithmetic cache. */
void sh2c_variables_free(sh2c *sh);

/* The cell for a name, made if need be. The name is not checked. */
sh2c_variable *sh2c_intern(sh2c *sh, const char *name, size_t size);
/* The cell if there is one, which says nothing of whether the variable is set. */
sh2c_variable *sh2c_find_variable(const sh2c *sh, const char *name, size_t size);

static inline sh2c_variable *sh2c_variable_named(sh2c *sh, const char *name)
{
    return sh2c_intern(sh, name, strlen(name));
}

static inline sh2c_variable *sh2c_bind(sh2c *sh, sh2c_name *name)
{
    if (!name->var)
        name->var = &sh2c_variable_named(sh, name->text)->head;
    return (sh2c_variable *)name->var;
}

static inline sh2c_variable *sh2c_known(const sh2c *sh, sh2c_known_name name)
{
    return sh->variables.known[name];
}

/* Whether `name` is a variable's name; if not, says so as builtins do. */
bool sh2c_check_name(sh2c *sh, const char *name);

/* Reading. A null result means unset, or that the shell has begun to unwind, as it may for
 * BASHPID or for a reference with a subscript: sh2c_current_flow tells them apart. */

sh2c_value *sh2c_var_get_slow(sh2c *sh, sh2c_variable *var);

/* The value; for an array, that of element 0. */
static inline sh2c_value *sh2c_var_get(sh2c *sh, sh2c_variable *var)
{
    return sh2c_value_is_set(&var->head.value) ? &var->head.value : sh2c_var_get_slow(sh, var);
}

static inline const char *sh2c_var_text(sh2c *sh, sh2c_variable *var)
{
    sh2c_value *value = sh2c_var_get(sh, var);
    return value ? sh2c_value_text(value) : NULL;
}

/* The same by name, without making a cell. */
const char *sh2c_lookup(sh2c *sh, const char *name);

/* The elements, or null unless the variable is an array that has been given a value. */
sh2c_array *sh2c_var_array(sh2c *sh, sh2c_variable *var);
/* The same with a reference, for sh2c_array_drop: later assignments leave it as it is. */
sh2c_array *sh2c_var_hold_array(sh2c *sh, sh2c_variable *var);

/* The cell at the end of a chain of references; `var` itself if it is not one, or has no target.
 * If the last target has a subscript, `*subscript` is the text between its brackets, and
 * otherwise has null bytes; `subscript` may be null. A circular chain warns and gives null. */
sh2c_variable *sh2c_resolve(sh2c *sh, sh2c_variable *var, sh2c_span *subscript);

/* Whether the variable, or what it refers to, is an associative array. */
bool sh2c_leads_to_associative(sh2c *sh, sh2c_variable *var);

/* The text that a reference holds; null for any other variable. */
static inline const char *sh2c_reference_target(const sh2c_variable *var)
{
    return var->head.value.has & SH2C_HAS_TARGET ? var->head.value.text->bytes : NULL;
}

/* Whether this very cell has a value, elements or a target. */
bool sh2c_var_has_value(const sh2c_variable *var);
/* Whether it has a value, an attribute, or a local binding. */
bool sh2c_var_exists(const sh2c_variable *var);

/* Appends the names that start with `prefix` and have a value, sorted. */
void sh2c_variable_names(sh2c *sh, const char *prefix, sh2c_list *names);
/* Every variable that exists, sorted by name, on the scratch stack and ended by a null. */
sh2c_variable **sh2c_all_variables(sh2c *sh);

/* Writing. For an array these write element 0, or in yash replace it. */

typedef enum sh2c_write_mode {
    SH2C_REPLACE,
    SH2C_APPEND /* += */
} sh2c_write_mode;

/* True when overwriting head.value is all that an assignment needs. */
static inline bool sh2c_var_is_plain(const sh2c *sh, const sh2c_variable *var)
{
    return var->head.scalar_epoch == sh->core.epoch;
}

/* `value` is set, and still the caller's afterwards. */
sh2c_result sh2c_var_write(sh2c *sh, sh2c_variable *var, sh2c_value *value, sh2c_write_mode mode);
sh2c_result sh2c_var_set_bytes(sh2c *sh, sh2c_variable *var, const char *bytes, size_t size);

static inline sh2c_result sh2c_var_set_text(sh2c *sh, sh2c_variable *var, const char *text)
{
    return sh2c_var_set_bytes(sh, var, text, strlen(text));
}

sh2c_result sh2c_var_set_int(sh2c *sh, sh2c_variable *var, sh2c_int number);

/* Makes the variable an array of these elements, taking over the caller's reference whether or
 * not it succeeds. This is how `read -a`, `mapfile` and BASH_REMATCH get their values. */
sh2c_result sh2c_var_set_array(sh2c *sh, sh2c_variable *var, sh2c_array *elements);

/* Removes the variable and its attributes, as `unset` does. */
sh2c_result sh2c_var_unset(sh2c *sh, sh2c_variable *var);

/* Changes attributes of this very cell, with no checks: for SH2C_EXPORTED and SH2C_READONLY. */
void sh2c_var_change_attributes(sh2c *sh, sh2c_variable *var, unsigned add, unsigned remove);

/* Elements. A place is a variable or an element of one, with references followed and the
 * subscript worked out. Its key is on the scratch stack, under the caller's mark. */

typedef enum sh2c_place_kind {
    SH2C_PLACE_WHOLE, /* no subscript */
    SH2C_PLACE_INDEX, /* `index`, which counts from the end when negative */
    SH2C_PLACE_KEY,   /* `key`, in an associative array */
    SH2C_PLACE_ALL    /* [@] or [*], which `key` holds; only from text */
} sh2c_place_kind;

typedef struct sh2c_place {
    sh2c_variable *var;
    sh2c_place_kind kind;
    sh2c_int index;
    sh2c_span key;
} sh2c_place;

/* `subscript` may be null. It is a key or arithmetic, according to the variable. */
sh2c_result sh2c_locate(sh2c *sh, sh2c_variable *var, const sh2c_arith *subscript,
                        sh2c_place *place);

/* The same for an expansion, to which a reference that leads nowhere is merely unset. */
sh2c_result sh2c_locate_to_read(sh2c *sh, sh2c_variable *var, const sh2c_arith *subscript,
                                sh2c_place *place);

/* Whether text is `name`, or in bash `name[subscript]`. */
bool sh2c_is_place_text(const sh2c *sh, const char *text);
/* Locates such text, as an operand of `read`, `printf -v` or `test -v`; reports any other. */
sh2c_result sh2c_locate_text(sh2c *sh, const char *text, sh2c_place *place);

/* Null when unset. A subscript before the start of the array is also reported. */
sh2c_value *sh2c_place_get(sh2c *sh, const sh2c_place *place);
/* As `test -v`: quietly, and for [@] whether there is any element. */
bool sh2c_place_is_set(sh2c *sh, const sh2c_place *place);
sh2c_result sh2c_place_write(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                             sh2c_write_mode mode);
sh2c_result sh2c_place_unset(sh2c *sh, const sh2c_place *place);

/* Locates `target` and assigns to it. */
sh2c_result sh2c_assign_text(sh2c *sh, const char *target, const char *bytes, size_t size);

/* Listing, in forms that can be read back. Neither follows a reference. */

/* Appends the letters of `declare`, such as "rx", as in ${name@a}. */
void sh2c_describe_attributes(const sh2c_variable *var, sh2c_buffer *out);
/* Appends the line that `declare -p` prints, less its newline. */
void sh2c_describe_variable(sh2c *sh, sh2c_variable *var, sh2c_buffer *out);

#endif
