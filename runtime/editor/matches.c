#include "runtime/editor/matches.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/builtins/folders/spelling.h"
#include "runtime/editor/keymap.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"

#include <sys/stat.h>

/* Seeking files. */

/* The folder to search for the one that was typed, which is empty or ends in a slash. */
static const char *matches_folder(sh2c_matches *matches, const char *typed)
{
    sh2c *sh = matches->sh;
    const char *real = sh2c_completion_path(sh, typed);
    const char *mended =
        sh->options[SH2C_OPT_DIRSPELL] ? sh2c_respell_folder(&sh->scratch, real) : NULL;
    if (mended && !sh2c_same(mended, real))
        real = mended;
    else if (!sh->options[SH2C_OPT_DIREXPAND])
        return typed;
    matches->rewrites = !sh2c_same(real, typed);
    return real;
}

static uint32_t matches_fold(const sh2c *sh, uint32_t c)
{
    return c == '_' && sh2c_prefers(sh, SH2C_PREFER_MAP_CASE) ? '-' : sh2c_to_lower(c);
}

/* The size of the whole characters that `first` starts with and `other` does too. */
static size_t matches_shared_size(const sh2c *sh, const char *first, const char *other,
                                  bool loosely)
{
    size_t size = strlen(first);
    size_t other_size = strlen(other);
    size_t shared = 0;
    for (size_t at = 0; shared < size && at < other_size;) {
        uint32_t a = 0;
        uint32_t b = 0;
        size_t length = sh2c_decode(first + shared, size - shared, &a);
        at += sh2c_decode(other + at, other_size - at, &b);
        if (loosely ? matches_fold(sh, a) != matches_fold(sh, b) : a != b)
            break;
        shared += length;
    }
    return shared;
}

static bool matches_ignore_case(const sh2c_matches *matches)
{
    return (matches->options & SH2C_COMPOPT_FILENAMES) &&
           sh2c_prefers(matches->sh, SH2C_PREFER_IGNORE_CASE);
}

/* Names that start with a dot are offered only when asked for. */
void sh2c_matches_seek_files(sh2c_matches *matches, sh2c_completion_action action, const char *path)
{
    sh2c *sh = matches->sh;
    const char *start = sh2c_path_name(path);
    const char *folder =
        matches_folder(matches, sh2c_arena_text(&sh->scratch, path, (size_t)(start - path)));
    matches->options |= SH2C_COMPOPT_FILENAMES;
    matches->prefix = sh2c_arena_format(&sh->scratch, "%s%s", folder, start);
    bool loosely = matches_ignore_case(matches) && start[strspn(start, ".")];
    sh2c_list all = {.arena = &sh->scratch};
    sh2c_complete_action(sh, action, loosely ? folder : matches->prefix, &all);
    for (size_t i = 0; i < all.count; i++) {
        const char *name = sh2c_path_name(all.items[i]);
        if (*start ? !start[matches_shared_size(sh, start, name, loosely)]
                   : *name != '.' || sh2c_prefers(sh, SH2C_PREFER_MATCH_HIDDEN))
            sh2c_list_add(&matches->found, all.items[i]);
    }
    sh2c_matches_ignore_suffixes(matches);
}

static bool matches_has_suffix(const char *path, const char *suffixes)
{
    const char *name = sh2c_path_name(path);
    size_t length = strlen(name);
    for (size_t size; *suffixes; suffixes += size + (suffixes[size] == ':')) {
        size = strcspn(suffixes, ":");
        if (size > 0 && size < length && memcmp(name + length - size, suffixes, size) == 0)
            return true;
    }
    return false;
}

void sh2c_matches_ignore_suffixes(sh2c_matches *matches)
{
    sh2c *sh = matches->sh;
    const char *suffixes = sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? sh2c_setting(sh, "FIGNORE") : NULL;
    if (!suffixes)
        return;
    sh2c_list kept = {.arena = &sh->scratch};
    for (size_t i = 0; i < matches->found.count; i++)
        if (!matches_has_suffix(matches->found.items[i], suffixes))
            sh2c_list_add(&kept, matches->found.items[i]);
    if (kept.count > 0 || sh->options[SH2C_OPT_FORCE_FIGNORE])
        matches->found = kept;
}

/* From the words found to the change in the line. */

static void matches_drop_repeats(sh2c_list *words)
{
    size_t kept = 0;
    for (size_t i = 0; i < words->count; i++)
        if (kept == 0 || !sh2c_same(words->items[i], words->items[kept - 1]))
            words->items[kept++] = words->items[i];
    words->count = kept;
}

static const char *matches_common_start(const sh2c_matches *matches)
{
    const sh2c_list *words = &matches->found;
    char *common = sh2c_arena_text(words->arena, words->items[0], strlen(words->items[0]));
    bool loosely = matches_ignore_case(matches);
    for (size_t i = 1; i < words->count; i++)
        common[matches_shared_size(matches->sh, common, words->items[i], loosely)] = '\0';
    return common;
}

static bool matches_names_folder(const sh2c_matches *matches, const char *path)
{
    struct stat file;
    return (matches->options & SH2C_COMPOPT_FILENAMES) &&
           stat(sh2c_completion_path(matches->sh, path), &file) == 0 && S_ISDIR(file.st_mode);
}

/* Appends text so that it stands for itself within the open `quote`. A character that the quote
 * cannot hold goes outside it. */
static void matches_add_quoted(sh2c_buffer *out, const char *text, char quote)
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

static void matches_add_ending(sh2c_buffer *out, const sh2c_matches *matches, const char *word,
                               char quote)
{
    if (matches->ending) {
        sh2c_buffer_add_text(out, matches->ending);
    } else if (matches_names_folder(matches, word)) {
        if (*sh2c_path_name(word) && sh2c_prefers(matches->sh, SH2C_PREFER_MARK_FOLDERS))
            sh2c_buffer_add_char(out, '/');
    } else {
        sh2c_buffer_add(out, &quote, quote != '\0');
        sh2c_buffer_add_text(out, matches->options & SH2C_COMPOPT_NOSPACE ? "" : " ");
    }
}

/* What was typed stays as it is, as far as the words agree with it: all of it, its folder, or none.
 * Returns the size of the part of `common` that is there already. */
static size_t matches_plan_erasing(const sh2c_matches *matches, const char *common,
                                   sh2c_completion *completion)
{
    size_t known = strlen(matches->prefix);
    if (!matches->rewrites && strncmp(common, matches->prefix, known) == 0)
        return known;
    known = (size_t)(sh2c_path_name(matches->prefix) - matches->prefix);
    bool keeps_folder = !matches->rewrites && strncmp(common, matches->prefix, known) == 0;
    completion->erased = keeps_folder ? sh2c_path_name(matches->typed) : matches->typed;
    return keeps_folder ? known : 0;
}

static void matches_plan_change(const sh2c_matches *matches, sh2c_completion *completion)
{
    const char *common = matches_common_start(matches);
    if (matches->found.count > 1 && !matches->rewrites && strlen(common) <= strlen(matches->prefix))
        return;
    size_t known = matches_plan_erasing(matches, common, completion);
    char quote =
        matches->quote && strchr(completion->erased, matches->quote) ? '\0' : matches->quote;
    sh2c_buffer out = {.arena = &matches->sh->scratch};
    if (matches->options & SH2C_COMPOPT_NOQUOTE)
        sh2c_buffer_add_text(&out, common + known);
    else
        matches_add_quoted(&out, common + known, quote);
    if (matches->found.count == 1)
        matches_add_ending(&out, matches, common, quote);
    completion->inserted = sh2c_buffer_text(&out);
}

static void matches_name_choices(const sh2c_matches *matches, sh2c_list *choices)
{
    bool marks = sh2c_prefers(matches->sh, SH2C_PREFER_MARK_FOLDERS);
    for (size_t i = 0; i < matches->found.count; i++) {
        char *word = matches->found.items[i];
        if ((matches->options & SH2C_COMPOPT_FILENAMES) && *sh2c_path_name(word))
            word = sh2c_arena_format(choices->arena, "%s%s", sh2c_path_name(word),
                                     marks && matches_names_folder(matches, word) ? "/" : "");
        sh2c_list_add(choices, word);
    }
}

sh2c_completion sh2c_matches_settle(sh2c_matches *matches, bool only_list)
{
    sh2c *sh = matches->sh;
    sh2c_completion completion = {"", "", {.arena = &sh->scratch}};
    if (matches->found.count == 0)
        return completion;
    if (!(matches->options & SH2C_COMPOPT_NOSORT))
        sh2c_sort_collated(matches->found.items, matches->found.count);
    matches_drop_repeats(&matches->found);
    if (!only_list)
        matches_plan_change(matches, &completion);
    if (only_list || (matches->found.count > 1 &&
                      (!*completion.inserted || sh2c_prefers(sh, SH2C_PREFER_LIST_AT_ONCE))))
        matches_name_choices(matches, &completion.choices);
    return completion;
}
