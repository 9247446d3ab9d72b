/* What each sequence of keys does, and the preferences that go with that. `bind` changes them. The
 * editor of `read -e` looks keys up here, and the interactive shell hands the table to libedit. */
#ifndef SH2C_EDITOR_KEYMAP_H
#define SH2C_EDITOR_KEYMAP_H

#include "runtime/shell/shell.h"

typedef enum sh2c_edit_command {
#define EDIT(id, name, libedit) SH2C_EDIT_##id,
#include "runtime/editor/commands.def"
#undef EDIT
    SH2C_EDIT_MACRO, /* the binding's text is typed; those before this have names */
    SH2C_EDIT_SHELL, /* it is run */
    SH2C_EDIT_NOTHING
} sh2c_edit_command;

typedef enum sh2c_preference {
#define PREFERENCE(id, name, usual, kind) SH2C_PREFER_##id,
#include "runtime/editor/preferences.def"
#undef PREFERENCE
    SH2C_PREFERENCE_COUNT
} sh2c_preference;

typedef enum sh2c_key_mode {
    SH2C_KEYS_EMACS,
    SH2C_KEYS_VI_INSERT,
    SH2C_KEYS_VI_COMMAND
} sh2c_key_mode;

typedef struct sh2c_key_binding {
    sh2c_key_mode mode;
    sh2c_edit_command command;
    char *keys, *text;
    bool by_user;
} sh2c_key_binding;

typedef struct sh2c_keymap {
    sh2c_key_binding *bindings;
    size_t count, capacity;
    unsigned generation;                      /* changes with the bindings */
    char *preferences[SH2C_PREFERENCE_COUNT]; /* null for the usual value */
} sh2c_keymap;

/* Made on first use, with the usual bindings. */
sh2c_keymap *sh2c_keymap_of(sh2c *sh);
void sh2c_keymap_free(sh2c *sh);

/* The mode in which a line starts. */
static inline sh2c_key_mode sh2c_present_key_mode(const sh2c *sh)
{
    return sh->options[SH2C_OPT_VI] ? SH2C_KEYS_VI_INSERT : SH2C_KEYS_EMACS;
}

/* Null for the last three commands. */
const char *sh2c_edit_command_name(sh2c_edit_command command);

/* Adds or replaces a binding. `keys` is not empty. */
void sh2c_keymap_bind(sh2c_keymap *keymap, sh2c_key_mode mode, const char *keys,
                      sh2c_edit_command command, const char *text);

/* Each result is null for none, and is good until the next change. */

/* The binding of exactly these keys. `*started` says whether they begin a longer one. */
const sh2c_key_binding *sh2c_keymap_find(const sh2c_keymap *keymap, sh2c_key_mode mode,
                                         const char *keys, bool *started);
/* The longest binding that `typed` ends in. */
const sh2c_key_binding *sh2c_keymap_ending(const sh2c_keymap *keymap, sh2c_key_mode mode,
                                           const char *typed);

const char *sh2c_preference_text(const sh2c *sh, sh2c_preference preference);
bool sh2c_prefers(const sh2c *sh, sh2c_preference preference);

#endif
