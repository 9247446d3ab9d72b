#include "src/repl/keys.h"

#include "runtime/editor/keymap.h"
#include "runtime/editor/wide.h"
#include "runtime/support/buffer.h"

static const char *const libedit_commands[SH2C_EDIT_NOTHING + 1] = {
#define EDIT(id, name, libedit) [SH2C_EDIT_##id] = (libedit),
#include "runtime/editor/commands.def"
#undef EDIT
    [SH2C_EDIT_NOTHING] = "ed-unassigned"};

/* In octal, no key can be taken for an option or an escape. */
static const wchar_t *spell_keys(sh2c_arena *arena, const char *keys)
{
    sh2c_buffer out = {.arena = arena};
    for (; *keys; keys++)
        sh2c_buffer_format(&out, *keys & 0x80 ? "%c" : "\\%03o", (unsigned char)*keys);
    return sh2c_widen(arena, sh2c_buffer_text(&out));
}

static void install_bindings(sh2c *sh, const sh2c_libedit *edit, EditLine *line, bool by_user)
{
    const sh2c_keymap *keymap = sh2c_keymap_of(sh);
    for (size_t i = 0; i < keymap->count; i++) {
        const sh2c_key_binding *binding = &keymap->bindings[i];
        if (binding->by_user != by_user ||
            (binding->mode == SH2C_KEYS_EMACS) == sh->options[SH2C_OPT_VI])
            continue;
        const char *name = libedit_commands[binding->command];
        const wchar_t *command = name ? sh2c_widen(&sh->scratch, name) : NULL;
        const wchar_t *keys = spell_keys(&sh->scratch, binding->keys);
        if (binding->mode == SH2C_KEYS_VI_COMMAND)
            edit->el_wset(line, EL_BIND, L"-a", keys, command ? command : SH2C_BOUND_VI_KEY, NULL);
        else
            edit->el_wset(line, EL_BIND, keys, command ? command : SH2C_BOUND_KEY, NULL);
    }
}

void sh2c_keys_install(sh2c *sh, const sh2c_libedit *edit, EditLine *line)
{
    edit->el_wset(line, EL_EDITOR, sh->options[SH2C_OPT_VI] ? L"vi" : L"emacs");
    install_bindings(sh, edit, line, false);
    (void)edit->el_source(line, NULL); /* there may be no such file */
    install_bindings(sh, edit, line, true);
}
