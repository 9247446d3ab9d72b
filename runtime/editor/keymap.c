#include "runtime/editor/keymap.h"

#include "runtime/support/text.h"

#include <stdlib.h>

/* Terminals differ in what they send for the cursor keys, Home and End. */
static const struct {
    char keys[7];
    unsigned char command;
} keymap_usual[] = {
    {"\001", SH2C_EDIT_TO_START},
    {"\002", SH2C_EDIT_LEFT},
    {"\004", SH2C_EDIT_DELETE_OR_LIST},
    {"\005", SH2C_EDIT_TO_END},
    {"\006", SH2C_EDIT_RIGHT},
    {"\b", SH2C_EDIT_RUB_OUT},
    {"\t", SH2C_EDIT_COMPLETE},
    {"\n", SH2C_EDIT_ACCEPT},
    {"\013", SH2C_EDIT_KILL_TO_END},
    {"\014", SH2C_EDIT_CLEAR_SCREEN},
    {"\r", SH2C_EDIT_ACCEPT},
    {"\016", SH2C_EDIT_NEWER},
    {"\020", SH2C_EDIT_OLDER},
    {"\022", SH2C_EDIT_SEARCH_OLDER},
    {"\024", SH2C_EDIT_TRANSPOSE},
    {"\025", SH2C_EDIT_KILL_TO_START},
    {"\026", SH2C_EDIT_QUOTE},
    {"\027", SH2C_EDIT_KILL_FIELD_LEFT},
    {"\031", SH2C_EDIT_YANK},
    {"\177", SH2C_EDIT_RUB_OUT},
    {"\033.", SH2C_EDIT_YANK_LAST_WORD},
    {"\033?", SH2C_EDIT_LIST},
    {"\033b", SH2C_EDIT_WORD_LEFT},
    {"\033d", SH2C_EDIT_KILL_WORD_RIGHT},
    {"\033f", SH2C_EDIT_WORD_RIGHT},
    {"\033\177", SH2C_EDIT_KILL_WORD_LEFT},
    {"\033[A", SH2C_EDIT_OLDER},
    {"\033OA", SH2C_EDIT_OLDER},
    {"\033[B", SH2C_EDIT_NEWER},
    {"\033OB", SH2C_EDIT_NEWER},
    {"\033[C", SH2C_EDIT_RIGHT},
    {"\033OC", SH2C_EDIT_RIGHT},
    {"\033[D", SH2C_EDIT_LEFT},
    {"\033OD", SH2C_EDIT_LEFT},
    {"\033[F", SH2C_EDIT_TO_END},
    {"\033OF", SH2C_EDIT_TO_END},
    {"\033[H", SH2C_EDIT_TO_START},
    {"\033OH", SH2C_EDIT_TO_START},
    {"\033[1~", SH2C_EDIT_TO_START},
    {"\033[3~", SH2C_EDIT_DELETE},
    {"\033[4~", SH2C_EDIT_TO_END},
    {"\033[1;5C", SH2C_EDIT_WORD_RIGHT},
    {"\033[1;5D", SH2C_EDIT_WORD_LEFT},
};

static void keymap_add(sh2c_keymap *keymap, sh2c_key_mode mode, const char *keys,
                       sh2c_edit_command command)
{
    keymap->bindings = sh2c_reserve(keymap->bindings, &keymap->capacity, keymap->count + 1,
                                    sizeof *keymap->bindings);
    keymap->bindings[keymap->count] =
        (sh2c_key_binding){.mode = mode, .command = command, .keys = sh2c_copy_text(keys)};
    keymap->count++;
}

sh2c_keymap *sh2c_keymap_of(sh2c *sh)
{
    if (sh->builtins.keymap)
        return sh->builtins.keymap;
    sh2c_keymap *keymap = sh->builtins.keymap = sh2c_alloc_zeroed(sizeof *keymap);
    for (size_t i = 0; i < SH2C_COUNT(keymap_usual); i++)
        keymap_add(keymap, SH2C_KEYS_EMACS, keymap_usual[i].keys, keymap_usual[i].command);
    keymap_add(keymap, SH2C_KEYS_VI_INSERT, "\t", SH2C_EDIT_COMPLETE);
    keymap_add(keymap, SH2C_KEYS_VI_INSERT, "\022", SH2C_EDIT_SEARCH_OLDER);
    return keymap;
}

void sh2c_keymap_free(sh2c *sh)
{
    sh2c_keymap *keymap = sh->builtins.keymap;
    if (!keymap)
        return;
    for (size_t i = 0; i < keymap->count; i++) {
        free(keymap->bindings[i].keys);
        free(keymap->bindings[i].text);
    }
    for (size_t i = 0; i < SH2C_PREFERENCE_COUNT; i++)
        free(keymap->preferences[i]);
    free(keymap->bindings);
    free(keymap);
    sh->builtins.keymap = NULL;
}

const char *sh2c_edit_command_name(sh2c_edit_command command)
{
    static const char names[][24] = {
#define EDIT(id, name, libedit) name,
#include "runtime/editor/commands.def"
#undef EDIT
    };
    return command < SH2C_EDIT_MACRO ? names[command] : NULL;
}

void sh2c_keymap_bind(sh2c_keymap *keymap, sh2c_key_mode mode, const char *keys,
                      sh2c_edit_command command, const char *text)
{
    bool started = false;
    const sh2c_key_binding *found = sh2c_keymap_find(keymap, mode, keys, &started);
    size_t index = found ? (size_t)(found - keymap->bindings) : keymap->count;
    if (!found)
        keymap_add(keymap, mode, keys, SH2C_EDIT_NOTHING);
    sh2c_key_binding *binding = &keymap->bindings[index];
    char *copy = text ? sh2c_copy_text(text) : NULL;
    free(binding->text);
    *binding = (sh2c_key_binding){mode, command, binding->keys, copy, true};
    keymap->generation++;
}

const sh2c_key_binding *sh2c_keymap_find(const sh2c_keymap *keymap, sh2c_key_mode mode,
                                         const char *keys, bool *started)
{
    const sh2c_key_binding *found = NULL;
    size_t size = strlen(keys);
    for (size_t i = 0; i < keymap->count; i++) {
        const sh2c_key_binding *binding = &keymap->bindings[i];
        if (binding->mode != mode || strncmp(binding->keys, keys, size) != 0)
            continue;
        if (!binding->keys[size])
            found = binding;
        else if (binding->command != SH2C_EDIT_NOTHING)
            *started = true;
    }
    return found;
}

const sh2c_key_binding *sh2c_keymap_ending(const sh2c_keymap *keymap, sh2c_key_mode mode,
                                           const char *typed)
{
    const sh2c_key_binding *found = NULL;
    for (bool started = false; *typed && !found; typed++)
        found = sh2c_keymap_find(keymap, mode, typed, &started);
    return found;
}

const char *sh2c_preference_text(const sh2c *sh, sh2c_preference preference)
{
    static const char usual_values[][8] = {
#define PREFERENCE(id, name, usual, kind) usual,
#include "runtime/editor/preferences.def"
#undef PREFERENCE
    };
    const char *chosen = sh->builtins.keymap ? sh->builtins.keymap->preferences[preference] : NULL;
    return chosen ? chosen : usual_values[preference];
}

bool sh2c_prefers(const sh2c *sh, sh2c_preference preference)
{
    return sh2c_same(sh2c_preference_text(sh, preference), "on");
}
