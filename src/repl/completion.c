#include "src/repl/completion.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/expand/tilde.h"
#include "runtime/history/tokens.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/repl/cursor.h"
#include "src/repl/serenity.h"

#include <sys/stat.h>

typedef struct completer {
    sh2c *sh;
    sh2c_cursor_place place;
    char *prefix; /* what the words were sought by, unquoted */
    sh2c_list found;
    unsigned options;   /* SH2C_COMPOPT_* */
    const char *ending; /* follows a word that is complete; null for the usual */
} completer;

static void seek(completer *self, sh2c_completion_action action, const char *prefix)
{
    self->prefix = sh2c_arena_text(&self->sh->scratch, prefix, strlen(prefix));
    sh2c_complete_action(self->sh, action, prefix, &self->found);
    bool commands = action == SH2C_COMPLETE_COMMAND;
    if (sh2c_has(self->sh, SH2C_F_SERENITY_LANGUAGE) &&
        (commands || action == SH2C_COMPLETE_VARIABLE))
        sh2c_repl_serenity_names(self->sh, commands, prefix, &self->found);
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
    self->ending = braced ? "}" : "";
    return true;
}

/* A path that starts with $name/ is sought in the folder that the variable names. */
static const char *with_variable_expanded(completer *self, const char *path)
{
    sh2c *sh = self->sh;
    size_t size = *path == '$' ? sh2c_name_length(path + 1) : 0;
    if (size == 0 || path[1 + size] != '/')
        return path;
    const char *value = sh2c_setting(sh, sh2c_arena_text(&sh->scratch, path + 1, size));
    return value ? sh2c_arena_format(&sh->scratch, "%s%s", value, path + 1 + size) : path;
}

/* Names that start with a dot are offered only when asked for. */
static void seek_files(completer *self, sh2c_completion_action action, const char *path)
{
    self->options |= SH2C_COMPOPT_FILENAMES;
    seek(self, action, with_variable_expanded(self, path));
    if (*sh2c_path_name(path))
        return;
    size_t kept = 0;
    for (size_t i = 0; i < self->found.count; i++)
        if (*sh2c_path_name(self->found.items[i]) != '.')
            self->found.items[kept++] = self->found.items[i];
    self->found.count = kept;
}

/* What follows the last = or :, as in --file=name and PATH=a:b; null without either. */
static const char *last_value(const char *word)
{
    const char *value = NULL;
    while ((word = strpbrk(word, "=:")))
        value = ++word;
    return value;
}

static void seek_as_usual(completer *self, const char *word)
{
    const char *name = self->place.command.words.items[0];
    bool wants_folder = self->place.role == SH2C_ROLE_ARGUMENT &&
                        (sh2c_same(name, "cd") || sh2c_same(name, "pushd"));
    if (*self->place.word == '~' && !strchr(word, '/')) {
        seek(self, SH2C_COMPLETE_USER, word + 1);
        self->ending = "/";
    } else if (self->place.role != SH2C_ROLE_COMMAND) {
        seek_files(self, wants_folder ? SH2C_COMPLETE_DIRECTORY : SH2C_COMPLETE_FILE, word);
        if (self->found.count == 0 && last_value(word))
            seek_files(self, SH2C_COMPLETE_FILE, last_value(word));
    } else if (strchr(word, '/')) {
        seek_files(self, SH2C_COMPLETE_COMMAND, word);
    } else if (*word || !self->sh->options[SH2C_OPT_NO_EMPTY_CMD_COMPLETION]) {
        seek(self, SH2C_COMPLETE_COMMAND, word);
        if (self->found.count == 0)
            seek_files(self, SH2C_COMPLETE_DIRECTORY, word);
    }
}

static const sh2c_completion_spec *spec_for_command(const completer *self)
{
    const sh2c *sh = self->sh;
    if (self->place.role != SH2C_ROLE_ARGUMENT || !sh->options[SH2C_OPT_PROGCOMP])
        return NULL;
    const char *name = self->place.command.words.items[0];
    const sh2c_completion_spec *spec = sh2c_spec_find(sh, name);
    if (!spec)
        spec = sh2c_spec_find(sh, sh2c_path_name(name));
    return spec ? spec : sh2c_spec_find(sh, NULL);
}

/* The function may replace its own specification, so it runs on a copy. What it starts must
 * neither become a job nor take the terminal. */
static sh2c_flow run_spec(completer *self, const sh2c_completion_spec *stored, char *word)
{
    sh2c *sh = self->sh;
    sh2c_completion_spec spec = *stored;
    for (size_t i = 0; i < SH2C_SPEC_TEXT_COUNT; i++)
        if (spec.texts[i])
            spec.texts[i] = sh2c_arena_text(&sh->scratch, spec.texts[i], strlen(spec.texts[i]));
    sh->process.controls_jobs = false;
    sh2c_flow flow = sh2c_spec_complete(sh, &spec, word, &self->place.command, &self->found);
    sh->process.controls_jobs = sh->options[SH2C_OPT_MONITOR];

    unsigned file_actions = 1U << SH2C_COMPLETE_FILE | 1U << SH2C_COMPLETE_DIRECTORY;
    bool has_files =
        (spec.actions & file_actions) || spec.texts[SH2C_SPEC_GLOB] ||
        (spec.options & (SH2C_COMPOPT_FILENAMES | SH2C_COMPOPT_PLUSDIRS | SH2C_COMPOPT_DIRNAMES));
    self->prefix = word;
    self->options = spec.options | (has_files ? SH2C_COMPOPT_FILENAMES : SH2C_COMPOPT_NOQUOTE);
    return flow;
}

/* A function that has just loaded the real completion returns 124 to have it tried. */
static sh2c_flow seek_by_spec(completer *self, const sh2c_completion_spec *spec, char *word)
{
    enum {
        RETRY_STATUS = 124
    };
    sh2c *sh = self->sh;
    int status = sh->core.status;
    sh->core.status = 0;
    SH2C_TRY(run_spec(self, spec, word));
    if (sh->core.status == RETRY_STATUS && (spec = spec_for_command(self))) {
        self->found.count = 0;
        SH2C_TRY(run_spec(self, spec, word));
    }
    sh->core.status = status;
    if (self->found.count == 0 &&
        (self->options & (SH2C_COMPOPT_DEFAULT | SH2C_COMPOPT_BASHDEFAULT))) {
        self->options = 0;
        seek_as_usual(self, word);
    }
    return SH2C_GO;
}

/* From the words found to the change in the line. */

static void drop_repeats(sh2c_list *words)
{
    size_t kept = 0;
    for (size_t i = 0; i < words->count; i++)
        if (kept == 0 || !sh2c_same(words->items[i], words->items[kept - 1]))
            words->items[kept++] = words->items[i];
    words->count = kept;
}

/* The whole characters that every word starts with. */
static char *common_start(const sh2c_list *words)
{
    const char *first = words->items[0];
    size_t size = strlen(first);
    for (size_t i = 1; i < words->count; i++) {
        size_t shared = 0;
        for (size_t length; shared < size; shared += length) {
            uint32_t c = 0;
            length = sh2c_decode(first + shared, size - shared, &c);
            if (strncmp(first + shared, words->items[i] + shared, length) != 0)
                break;
        }
        size = shared;
    }
    return sh2c_arena_text(words->arena, first, size);
}

static bool names_folder(const completer *self, const char *path)
{
    sh2c *sh = self->sh;
    if (!(self->options & SH2C_COMPOPT_FILENAMES))
        return false;
    size_t first = strcspn(path, "/");
    const char *home = *path == '~' ? sh2c_tilde_folder(sh, path + 1, first - 1) : NULL;
    if (home)
        path = sh2c_arena_format(&sh->scratch, "%s%s", home, path + first);
    struct stat file;
    return stat(path, &file) == 0 && S_ISDIR(file.st_mode);
}

/* Appends text so that it stands for itself within the open `quote`. A character that the quote
 * cannot hold goes outside it. */
static void add_quoted(sh2c_buffer *out, const char *text, char quote)
{
    for (; *text; text++) {
        if (quote && (*text == '\'' || *text == '!') && (*text == '!') == (quote == '"'))
            sh2c_buffer_format(out, "%c\\%c%c", quote, *text, quote);
        else if (!quote && (*text == '\n' || *text == '\t'))
            sh2c_buffer_format(out, "'%c'", *text);
        else if (quote != '\'' && strchr(quote ? "\"$\\`" : " !\"#$&'()*;<>?[\\]^`{|}~", *text))
            sh2c_buffer_format(out, "\\%c", *text);
        else
            sh2c_buffer_add_char(out, *text);
    }
}

static void add_ending(sh2c_buffer *out, const completer *self, const char *word, char quote)
{
    if (self->ending) {
        sh2c_buffer_add_text(out, self->ending);
    } else if (names_folder(self, word)) {
        sh2c_buffer_add_text(out, *sh2c_path_name(word) ? "/" : "");
    } else {
        sh2c_buffer_add(out, &quote, quote != '\0');
        sh2c_buffer_add_text(out, self->options & SH2C_COMPOPT_NOSPACE ? "" : " ");
    }
}

/* What was typed stays as it is, unless the user's function offers words that differ from it. */
static void plan_change(const completer *self, sh2c_completion *completion)
{
    const char *common = common_start(&self->found);
    size_t known = strlen(self->prefix);
    char quote = self->place.quote;
    if (strncmp(common, self->prefix, known) != 0) {
        const char *value = last_value(self->place.word);
        completion->erased = value ? value : self->place.word;
        quote = value ? quote : '\0';
        known = 0;
        if (self->found.count > 1 && strlen(common) <= strlen(completion->erased))
            return;
    }
    sh2c_buffer out = {.arena = &self->sh->scratch};
    if (self->options & SH2C_COMPOPT_NOQUOTE)
        sh2c_buffer_add_text(&out, common + known);
    else
        add_quoted(&out, common + known, quote);
    if (self->found.count == 1)
        add_ending(&out, self, common, quote);
    completion->inserted = sh2c_buffer_text(&out);
}

static void name_choices(const completer *self, sh2c_list *choices)
{
    for (size_t i = 0; i < self->found.count; i++) {
        char *word = self->found.items[i];
        if ((self->options & SH2C_COMPOPT_FILENAMES) && *sh2c_path_name(word))
            word = sh2c_arena_format(choices->arena, "%s%s", sh2c_path_name(word),
                                     names_folder(self, word) ? "/" : "");
        sh2c_list_add(choices, word);
    }
}

sh2c_flow sh2c_complete(sh2c *sh, const char *text, sh2c_completion *completion)
{
    completer self = {
        .sh = sh, .place = sh2c_find_cursor_place(&sh->scratch, text), .found.arena = &sh->scratch};
    char *word = sh2c_unquote(&sh->scratch, self.place.word, strlen(self.place.word));
    *completion = (sh2c_completion){"", "", {.arena = &sh->scratch}};
    if (!seek_variable(&self)) {
        const sh2c_completion_spec *spec = spec_for_command(&self);
        if (spec)
            SH2C_TRY(seek_by_spec(&self, spec, word));
        else
            seek_as_usual(&self, word);
    }
    if (self.found.count == 0)
        return SH2C_GO;
    if (!(self.options & SH2C_COMPOPT_NOSORT))
        sh2c_sort_collated(self.found.items, self.found.count);
    drop_repeats(&self.found);
    plan_change(&self, completion);
    if (!*completion->inserted)
        name_choices(&self, &completion->choices);
    return SH2C_GO;
}
