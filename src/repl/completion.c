#include "src/repl/completion.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/execute/alias.h"
#include "runtime/history/tokens.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/repl/cursor.h"
#include "src/repl/serenity.h"

enum {
    RETRY_STATUS = 124 /* from a function that has just loaded the real completion */
};

typedef struct completer {
    sh2c *sh;
    const char *before, *after; /* the line on each side of the cursor */
    sh2c_cursor_place place;
    sh2c_matches matches;
} completer;

static char *unquoted(sh2c *sh, const char *typed)
{
    return sh2c_unquote(&sh->scratch, typed, strlen(typed));
}

static void seek(completer *self, sh2c_completion_action action, const char *prefix)
{
    self->matches.prefix = prefix;
    sh2c_complete_action(self->sh, action, prefix, &self->matches.found);
    bool commands = action == SH2C_COMPLETE_COMMAND;
    if (sh2c_has(self->sh, SH2C_F_SERENITY_LANGUAGE) &&
        (commands || action == SH2C_COMPLETE_VARIABLE))
        sh2c_repl_serenity_names(self->sh, commands, prefix, &self->matches.found);
}

static void seek_files(completer *self, sh2c_completion_action action, const char *typed)
{
    self->matches.typed = typed;
    self->matches.rewrites = false;
    sh2c_matches_seek_files(&self->matches, action, unquoted(self->sh, typed));
}

/* $name or ${name, at the end of the word. */
static bool seek_variable(completer *self)
{
    const char *word = self->place.word;
    const char *dollar = strrchr(word, '$');
    if (!dollar || self->place.quote == '\'' || (dollar > word && dollar[-1] == '\\'))
        return false;
    bool braced = dollar[1] == '{';
    const char *name = dollar + 1 + braced;
    if (name[sh2c_name_length(name)])
        return false;
    seek(self, SH2C_COMPLETE_VARIABLE, name);
    self->matches.ending = braced ? "}" : "";
    return true;
}

/* What follows the last = or :, as in --file=name and PATH=a:b; null without either. */
static const char *last_value(const char *word)
{
    const char *value = NULL;
    while ((word = strpbrk(word, "=:")))
        value = ++word;
    return value;
}

static void seek_argument(completer *self, const char *typed)
{
    const char *name = self->place.command.words.items[0];
    bool wants_folder = self->place.role == SH2C_ROLE_ARGUMENT &&
                        (sh2c_same(name, "cd") || sh2c_same(name, "pushd"));
    seek_files(self, wants_folder ? SH2C_COMPLETE_DIRECTORY : SH2C_COMPLETE_FILE, typed);
    if (self->matches.found.count == 0 && last_value(typed))
        seek_files(self, SH2C_COMPLETE_FILE, last_value(typed));
    const char *at = self->sh->options[SH2C_OPT_HOSTCOMPLETE] ? strrchr(typed, '@') : NULL;
    if (self->matches.found.count == 0 && at) {
        self->matches.options = 0;
        self->matches.rewrites = false;
        seek(self, SH2C_COMPLETE_HOSTNAME, at + 1);
    }
}

static void seek_as_usual(completer *self)
{
    const char *typed = self->place.word;
    const char *word = unquoted(self->sh, typed);
    if (*typed == '~' && !strchr(word, '/')) {
        seek(self, SH2C_COMPLETE_USER, word + 1);
        self->matches.ending = "/";
    } else if (self->place.role != SH2C_ROLE_COMMAND) {
        seek_argument(self, typed);
    } else if (strchr(word, '/')) {
        seek_files(self, SH2C_COMPLETE_COMMAND, typed);
    } else if (*word || !self->sh->options[SH2C_OPT_NO_EMPTY_CMD_COMPLETION]) {
        seek(self, SH2C_COMPLETE_COMMAND, word);
        if (self->matches.found.count == 0)
            seek_files(self, SH2C_COMPLETE_DIRECTORY, typed);
    }
}

static const sh2c_completion_spec *spec_for_name(const sh2c *sh, const char *name)
{
    const sh2c_completion_spec *spec = sh2c_spec_find(sh, name);
    return spec ? spec : sh2c_spec_find(sh, sh2c_path_name(name));
}

static const sh2c_completion_spec *spec_for_alias(sh2c *sh, const char *name)
{
    const sh2c_alias *alias =
        sh->options[SH2C_OPT_PROGCOMP_ALIAS] ? sh2c_alias_find(sh, name, strlen(name)) : NULL;
    if (!alias)
        return NULL;
    const char *value = alias->value + strspn(alias->value, " \t");
    return spec_for_name(sh, sh2c_arena_text(&sh->scratch, value, sh2c_token_size(value)));
}

static const sh2c_completion_spec *spec_for_place(const completer *self)
{
    sh2c *sh = self->sh;
    if (self->place.role == SH2C_ROLE_FILE || !sh->options[SH2C_OPT_PROGCOMP])
        return NULL;
    if (self->place.role == SH2C_ROLE_COMMAND) {
        const sh2c_completion_spec *spec =
            *self->before || *self->after ? NULL : sh2c_spec_find(sh, SH2C_SPEC_FOR_EMPTY_LINE);
        return spec ? spec : sh2c_spec_find(sh, SH2C_SPEC_FOR_FIRST_WORD);
    }
    const char *name = self->place.command.words.items[0];
    const sh2c_completion_spec *spec = spec_for_name(sh, name);
    if (!spec)
        spec = sh2c_spec_find(sh, SH2C_SPEC_FOR_OTHERS);
    return spec ? spec : spec_for_alias(sh, name);
}

/* The function may replace its own specification, so it runs on a copy. What it starts must
 * neither become a job nor take the terminal. */
static sh2c_flow run_spec(completer *self, const sh2c_completion_spec *stored)
{
    sh2c *sh = self->sh;
    sh2c_matches *matches = &self->matches;
    sh2c_completion_spec spec = *stored;
    for (size_t i = 0; i < SH2C_SPEC_TEXT_COUNT; i++)
        if (spec.texts[i])
            spec.texts[i] = sh2c_arena_text(&sh->scratch, spec.texts[i], strlen(spec.texts[i]));
    const char *breaks = sh2c_setting(sh, "COMP_WORDBREAKS");
    sh2c_completion_line line =
        sh2c_line_for_spec(&self->place, self->after, breaks ? breaks : "", &matches->typed);
    char *word = unquoted(sh, matches->typed);
    matches->prefix = word;
    matches->found.count = 0;
    sh->process.controls_jobs = false;
    sh2c_flow flow = sh2c_spec_complete(sh, &spec, word, &line, &matches->found);
    sh->process.controls_jobs = sh->options[SH2C_OPT_MONITOR];

    unsigned file_actions = 1U << SH2C_COMPLETE_FILE | 1U << SH2C_COMPLETE_DIRECTORY;
    bool has_files =
        (spec.actions & file_actions) || spec.texts[SH2C_SPEC_GLOB] ||
        (spec.options & (SH2C_COMPOPT_FILENAMES | SH2C_COMPOPT_PLUSDIRS | SH2C_COMPOPT_DIRNAMES));
    matches->options = spec.options | (has_files ? SH2C_COMPOPT_FILENAMES : SH2C_COMPOPT_NOQUOTE);
    if (has_files)
        sh2c_matches_ignore_suffixes(matches);
    return flow;
}

static sh2c_flow seek_by_spec(completer *self, const sh2c_completion_spec *spec)
{
    sh2c *sh = self->sh;
    int status = sh->core.status;
    sh->core.status = 0;
    SH2C_TRY(run_spec(self, spec));
    if (sh->core.status == RETRY_STATUS && (spec = spec_for_place(self)))
        SH2C_TRY(run_spec(self, spec));
    sh->core.status = status;
    if (self->matches.found.count == 0 &&
        (self->matches.options & (SH2C_COMPOPT_DEFAULT | SH2C_COMPOPT_BASHDEFAULT))) {
        self->matches.options &= SH2C_COMPOPT_NOSPACE;
        seek_as_usual(self);
    }
    return SH2C_GO;
}

sh2c_flow sh2c_complete(sh2c *sh, const char *before, const char *after, bool only_list,
                        sh2c_completion *completion)
{
    completer self = {sh, before, after, sh2c_find_cursor_place(&sh->scratch, before), {.sh = sh}};
    self.matches.typed = self.place.word;
    self.matches.quote = self.place.quote;
    self.matches.found.arena = &sh->scratch;
    if (!seek_variable(&self)) {
        const sh2c_completion_spec *spec = spec_for_place(&self);
        if (spec)
            SH2C_TRY(seek_by_spec(&self, spec));
        else
            seek_as_usual(&self);
    }
    *completion = sh2c_matches_settle(&self.matches, only_list);
    return SH2C_GO;
}
