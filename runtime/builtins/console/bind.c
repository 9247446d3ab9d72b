/* `bind`: changing and listing the keys and preferences of the line editors. */
#include "runtime/builtins/getopt.h"
#include "runtime/editor/keymap.h"
#include "runtime/editor/notation.h"
#include "runtime/execute/eval.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

#include <stdlib.h>
#include <strings.h>

typedef enum bind_preference_kind {
    BIND_SWITCH,
    BIND_WORD,
    BIND_FIXED
} bind_preference_kind;

static const struct {
    char name[27];
    unsigned char kind;
} bind_preferences[] = {
#define PREFERENCE(id, name, usual, kind) {name, BIND_##kind},
#include "runtime/editor/preferences.def"
#undef PREFERENCE
};

typedef struct bind_run {
    sh2c *sh;
    sh2c_keymap *keymap;
    sh2c_key_mode mode;
    const char *lead; /* the keys in front of every sequence, for a keymap within emacs's */
} bind_run;

static bool bind_refuse(const bind_run *run, const char *text, const char *problem)
{
    sh2c_error(run->sh, "`%s': %s", text, problem);
    return false;
}

static bool bind_choose_keymap(bind_run *run, const char *name)
{
    static const struct {
        char name[15], lead[2];
        unsigned char mode;
    } keymaps[] = {
        {"emacs", "", SH2C_KEYS_EMACS},           {"emacs-standard", "", SH2C_KEYS_EMACS},
        {"emacs-meta", "\033", SH2C_KEYS_EMACS},  {"emacs-ctlx", "\030", SH2C_KEYS_EMACS},
        {"vi", "", SH2C_KEYS_VI_COMMAND},         {"vi-move", "", SH2C_KEYS_VI_COMMAND},
        {"vi-command", "", SH2C_KEYS_VI_COMMAND}, {"vi-insert", "", SH2C_KEYS_VI_INSERT},
    };
    for (size_t i = 0; i < SH2C_COUNT(keymaps); i++) {
        if (sh2c_same(keymaps[i].name, name)) {
            run->mode = keymaps[i].mode;
            run->lead = keymaps[i].lead;
            return true;
        }
    }
    return bind_refuse(run, name, "invalid keymap name");
}

static bool bind_find_command(const bind_run *run, const char *name, sh2c_edit_command *command)
{
    for (*command = 0; *command < SH2C_EDIT_MACRO; ++*command)
        if (strcasecmp(sh2c_edit_command_name(*command), name) == 0)
            return true;
    return bind_refuse(run, name, "not a supported function: `bind -l' lists them");
}

/* Changing. */

static const char *bind_take_word(const bind_run *run, const char **at, const char *enders)
{
    *at += strspn(*at, " \t");
    size_t size = strcspn(*at, enders);
    *at += size;
    return sh2c_arena_text(&run->sh->scratch, *at - size, size);
}

static bool bind_set_editing_mode(bind_run *run, const char *value)
{
    bool vi = sh2c_same(value, "vi");
    if (!vi && !sh2c_same(value, "emacs"))
        return bind_refuse(run, value, "invalid editing mode");
    sh2c_set_option(run->sh, vi ? SH2C_OPT_VI : SH2C_OPT_EMACS, true);
    return bind_choose_keymap(run, vi ? "vi-insert" : "emacs");
}

/* setting: name value */
static bool bind_set(bind_run *run, const char *at)
{
    const char *name = bind_take_word(run, &at, " \t");
    const char *value = bind_take_word(run, &at, " \t");
    if (strcasecmp(name, "editing-mode") == 0)
        return bind_set_editing_mode(run, value);
    if (strcasecmp(name, "keymap") == 0)
        return bind_choose_keymap(run, value);
    sh2c_preference which = 0;
    while (which < SH2C_PREFERENCE_COUNT && strcasecmp(bind_preferences[which].name, name) != 0)
        which++;
    if (which == SH2C_PREFERENCE_COUNT)
        return bind_refuse(run, name, "not a supported variable: `bind -v' lists them");
    if (bind_preferences[which].kind != BIND_WORD)
        value = !*value || strcasecmp(value, "on") == 0 || sh2c_same(value, "1") ? "on" : "off";
    if (bind_preferences[which].kind == BIND_FIXED)
        return sh2c_same(value, sh2c_preference_text(run->sh, which)) ||
               bind_refuse(run, name, "changing this variable is not supported");
    char *copy = sh2c_copy_text(value);
    free(run->keymap->preferences[which]);
    run->keymap->preferences[which] = copy;
    return true;
}

static sh2c_buffer bind_new_keys(const bind_run *run)
{
    sh2c_buffer keys = {.arena = &run->sh->scratch};
    sh2c_buffer_add_text(&keys, run->lead);
    return keys;
}

static bool bind_keys_suit(const bind_run *run, sh2c_buffer *keys, const char *written)
{
    if (keys->size > 0 && strlen(sh2c_buffer_text(keys)) == keys->size)
        return true;
    return bind_refuse(run, written, "binding no key, or the NUL key, is not supported");
}

/* The text of `bind -x`, less any quotes around it. */
static const char *bind_shell_text(const bind_run *run, const char *at)
{
    if (*at != '"' && *at != '\'')
        return at;
    const char *end = at + 1;
    while (*end && *end != *at)
        end += end[0] == '\\' && end[1] ? 2 : 1;
    return sh2c_arena_text(&run->sh->scratch, at + 1, (size_t)(end - at - 1));
}

/* action: shell command | '"' macro '"' | function | nothing */
static bool bind_to_action(const bind_run *run, const char *keys, const char *at, bool to_shell)
{
    sh2c_edit_command command = SH2C_EDIT_NOTHING;
    const char *text = NULL;
    at += strspn(at, " \t");
    if (to_shell) {
        command = SH2C_EDIT_SHELL;
        text = bind_shell_text(run, at);
    } else if (*at == '"' || *at == '\'') {
        sh2c_buffer macro = {.arena = &run->sh->scratch};
        char quote = *at++;
        sh2c_keys_decode(&macro, &at, quote);
        command = SH2C_EDIT_MACRO;
        text = sh2c_buffer_text(&macro);
    } else if (*at && !bind_find_command(run, bind_take_word(run, &at, " \t"), &command)) {
        return false;
    }
    sh2c_keymap_bind(run->keymap, run->mode, keys, command, text);
    return true;
}

/* line: comment | 'set' setting | ('"' keys '"' | key name) ':' action */
static bool bind_line(bind_run *run, const char *line, bool to_shell)
{
    const char *at = line + strspn(line, " \t");
    if (!*at || *at == '#')
        return true;
    if (*at == '$')
        return bind_refuse(run, line, "directives are not supported");
    if (strncasecmp(at, "set", 3) == 0 && (at[3] == ' ' || at[3] == '\t'))
        return bind_set(run, at + 3);
    sh2c_buffer keys = bind_new_keys(run);
    if (*at == '"') {
        at++;
        sh2c_keys_decode(&keys, &at, '"');
        at += *at == '"';
    } else if (!sh2c_keys_named(&keys, bind_take_word(run, &at, " \t:"))) {
        return bind_refuse(run, line, "unknown key name");
    }
    at += strspn(at, " \t");
    if (*at != ':')
        return bind_refuse(run, line, "missing colon separator");
    return bind_keys_suit(run, &keys, line) && bind_to_action(run, keys.bytes, at + 1, to_shell);
}

/* Nothing after a directive is taken in, since it may not be meant for this shell. */
static bool bind_file(bind_run *run, const char *path)
{
    char *loaded = NULL;
    size_t size = 0;
    const char *failure = sh2c_load_script_file(run->sh, path, &loaded, &size);
    if (failure) {
        sh2c_error(run->sh, "%s: %s", path, failure);
        return false;
    }
    const char *at = sh2c_arena_text(&run->sh->scratch, loaded, size);
    free(loaded);
    bool done = true;
    for (const char *line = ""; *at && *line != '$'; at += *at == '\n') {
        line = bind_take_word(run, &at, "\n");
        done = bind_line(run, line, false) && done;
    }
    return done;
}

static bool bind_remove(const bind_run *run, const char *written)
{
    sh2c_buffer keys = bind_new_keys(run);
    const char *at = written;
    sh2c_keys_decode(&keys, &at, '\0');
    if (!bind_keys_suit(run, &keys, written))
        return false;
    sh2c_keymap_bind(run->keymap, run->mode, keys.bytes, SH2C_EDIT_NOTHING, NULL);
    return true;
}

/* The binding after `previous`, or the first for null, that has this command. */
static const sh2c_key_binding *bind_next(const bind_run *run, sh2c_edit_command command,
                                         const sh2c_key_binding *previous)
{
    const sh2c_key_binding *end = run->keymap->bindings + run->keymap->count;
    for (const sh2c_key_binding *at = previous ? previous + 1 : run->keymap->bindings; at < end;
         at++)
        if (at->mode == run->mode && at->command == command)
            return at;
    return NULL;
}

static bool bind_remove_all(const bind_run *run, const char *name)
{
    sh2c_edit_command command;
    if (!bind_find_command(run, name, &command))
        return false;
    for (const sh2c_key_binding *binding; (binding = bind_next(run, command, NULL));)
        sh2c_keymap_bind(run->keymap, run->mode, binding->keys, SH2C_EDIT_NOTHING, NULL);
    return true;
}

/* Listing. */

/* False if it has no keys. */
static bool bind_describe_command(const bind_run *run, sh2c_edit_command command, const char *verb)
{
    sh2c_buffer *out = sh2c_out(run->sh);
    const sh2c_key_binding *first = bind_next(run, command, NULL);
    sh2c_buffer_format(out, "%s %s", sh2c_edit_command_name(command),
                       first ? verb : "is not bound to any keys");
    for (const sh2c_key_binding *at = first; at; at = bind_next(run, command, at)) {
        sh2c_buffer_add_text(out, at == first ? " " : ", ");
        sh2c_keys_print(out, at->keys);
    }
    sh2c_buffer_add_text(out, ".\n");
    return first != NULL;
}

static void bind_list_bindings(const bind_run *run, sh2c_edit_command command, const char *between)
{
    sh2c_buffer *out = sh2c_out(run->sh);
    for (const sh2c_key_binding *at = NULL; (at = bind_next(run, command, at));) {
        sh2c_keys_print(out, at->keys);
        sh2c_buffer_add_text(out, between);
        if (command == SH2C_EDIT_MACRO)
            sh2c_keys_print(out, at->text);
        else if (command == SH2C_EDIT_SHELL)
            sh2c_buffer_format(out, "\"%s\"", at->text);
        else
            sh2c_buffer_add_text(out, sh2c_edit_command_name(command));
        sh2c_buffer_add_char(out, '\n');
    }
}

static void bind_list_preference(sh2c *sh, bool reusable, const char *name, const char *value)
{
    sh2c_buffer_format(sh2c_out(sh), reusable ? "set %s %s\n" : "%s is set to `%s'\n", name, value);
}

static void bind_list(const bind_run *run, char letter)
{
    sh2c *sh = run->sh;
    for (sh2c_edit_command command = 0; command < SH2C_EDIT_MACRO; command++) {
        if (letter == 'l')
            sh2c_buffer_format(sh2c_out(sh), "%s\n", sh2c_edit_command_name(command));
        else if (letter == 'p')
            bind_list_bindings(run, command, ": ");
        else if (letter == 'P')
            bind_describe_command(run, command, "can be found on");
    }
    if (letter == 's' || letter == 'S')
        bind_list_bindings(run, SH2C_EDIT_MACRO, letter == 's' ? ": " : " outputs ");
    if (letter == 'X')
        bind_list_bindings(run, SH2C_EDIT_SHELL, ": ");
    if (letter != 'v' && letter != 'V')
        return;
    for (sh2c_preference which = 0; which < SH2C_PREFERENCE_COUNT; which++)
        bind_list_preference(sh, letter == 'v', bind_preferences[which].name,
                             sh2c_preference_text(sh, which));
    bind_list_preference(sh, letter == 'v', "editing-mode",
                         sh->options[SH2C_OPT_VI] ? "vi" : "emacs");
}

static bool bind_act(bind_run *run, char letter, const char *argument)
{
    sh2c_edit_command command;
    switch (letter) {
    case 'f':
        return bind_file(run, argument);
    case 'm':
        return true;
    case 'q':
        return bind_find_command(run, argument, &command) &&
               bind_describe_command(run, command, "can be invoked via");
    case 'r':
        return bind_remove(run, argument);
    case 'u':
        return bind_remove_all(run, argument);
    case 'x':
        return bind_line(run, argument, true);
    default:
        bind_list(run, letter);
        return true;
    }
}

/* The options are read twice, since -m applies wherever it stands. */
int sh2c_builtin_bind(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"lpsvPSVXf:m:q:r:u:x:", NULL, 0};
    bind_run run = {sh, sh2c_keymap_of(sh), sh2c_present_key_mode(sh), ""};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        if (options.letter == 'm' && !bind_choose_keymap(&run, options.argument))
            return 1;
    if (options.stopped)
        return options.status;

    bool done = true;
    for (options = sh2c_getopt_begin(sh, argc, argv, &syntax); sh2c_getopt_next(&options);)
        done = bind_act(&run, options.letter, options.argument) && done;
    for (int i = 0; i < options.count; i++)
        done = bind_line(&run, options.operands[i], false) && done;
    return !done;
}
