#include "src/analysis/sources.h"

#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/analysis/foresee.h"
#include "src/analysis/outline.h"
#include "src/analysis/paths.h"
#include "src/analysis/words.h"
#include "src/analysis/writes.h"
#include "src/syntax/parser.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    /* Through a link to its own folder, a file could source itself by ever longer paths. */
    MOST_SOURCES = 10000
};

static void add_file(sh2c_sources *sources, sh2c_script_file file)
{
    sources->files = sh2c_arena_reserve(&sources->arena, sources->files, &sources->capacity,
                                        sources->count + 1, sizeof(sh2c_script_file *));
    sh2c_script_file *kept = sh2c_arena_copy(&sources->arena, &file, sizeof file);
    sources->files[sources->count++] = kept;
    if (file.path)
        sh2c_table_put(&sources->by_path, file.path, strlen(file.path), kept);
}

void sh2c_sources_init(sh2c_sources *sources, const char *name, sh2c_source script,
                       sh2c_dialect dialect)
{
    *sources = (sh2c_sources){0};
    sh2c_features_init(&sources->features, dialect, false);
    add_file(sources, (sh2c_script_file){.name = name, .source = script});
}

void sh2c_sources_free(sh2c_sources *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        sh2c_source_free(&sources->files[i]->source);
        sh2c_table_free(&sources->files[i]->writes, NULL);
    }
    sh2c_table_free(&sources->by_path, NULL);
    sh2c_arena_clear(&sources->arena);
}

/* Stops at the first error: what follows may be no shell at all, such as a payload. */
static const sh2c_node *parse_bourne_file(sh2c_sources *sources, const sh2c_script_file *file)
{
    sh2c_parse_options options = {.features = &sources->features, .extglob = true};
    sh2c_parser *parser = sh2c_parser_of_text(&options, file->source.text, file->source.size, 1);
    const sh2c_node **items = NULL;
    size_t count = 0, capacity = 0;
    sh2c_parsed parsed;
    for (sh2c_parse_status status = SH2C_PARSE_BLANK;
         status != SH2C_PARSE_END && status != SH2C_PARSE_ERROR;) {
        status = sh2c_parse_command(parser, &sources->arena, &parsed);
        if (status != SH2C_PARSE_COMMAND)
            continue;
        items = sh2c_arena_reserve(&sources->arena, items, &capacity, count + 1,
                                   sizeof(const sh2c_node *));
        items[count++] = parsed.node;
    }
    sh2c_parser_free(parser);

    sh2c_node tree = {.kind = SH2C_NODE_SEQUENCE, .line = 1, .as.sequence = {items, count}};
    return sh2c_arena_copy(&sources->arena, &tree, sizeof tree);
}

static void parse_file(sh2c_sources *sources, sh2c_script_file *file)
{
    if (file->tree)
        return;
    const sh2c_span text = {file->source.text, file->source.size};
    file->tree = sh2c_feature_on(&sources->features, SH2C_F_SERENITY_LANGUAGE)
                     ? sh2c_outline_serenity(&sources->arena, text)
                     : parse_bourne_file(sources, file);
    sh2c_collect_writes(&file->writes, &sources->arena, file->tree);
}

void sh2c_sources_walk(sh2c_sources *sources, sh2c_script_file *file, const sh2c_visitor *visitor)
{
    parse_file(sources, file);
    sh2c_walk(visitor, file->tree);
}

static void find_line_starts(sh2c_arena *arena, sh2c_script_file *file)
{
    size_t capacity = 0;
    const char *at = file->source.text;
    do {
        file->lines = sh2c_arena_reserve(arena, file->lines, &capacity, file->line_count + 1,
                                         sizeof *file->lines);
        file->lines[file->line_count++] = at;
        at += strcspn(at, "\n");
    } while (*at++);
}

const char *sh2c_sources_line(sh2c_sources *sources, sh2c_script_file *file, unsigned line)
{
    if (!file->lines)
        find_line_starts(&sources->arena, file);
    const char *start = line - 1 < file->line_count ? file->lines[line - 1] : "";
    return sh2c_arena_text(&sources->arena, start, strcspn(start, "\n"));
}

void sh2c_sources_report(sh2c_sources *sources, sh2c_script_file *file, unsigned line,
                         sh2c_severity severity, const char *culprit, const char *message)
{
    if (!sources->diagnostics)
        return;
    const char *text = sh2c_sources_line(sources, file, line);
    const char *found = strstr(text, culprit);
    size_t column = found ? (size_t)(found - text) : strspn(text, " \t");
    sh2c_diagnostic diagnostic = {.severity = severity,
                                  .what = {message, text, line, (unsigned)column + 1}};
    sh2c_buffer out = {0};
    sh2c_diagnostic_format(&out, file->name, &diagnostic, sources->colour);
    fputs(sh2c_buffer_text(&out), sources->diagnostics);
    sh2c_buffer_free(&out);
}

static sh2c_script_file *file_at(const sh2c_sources *sources, const char *path)
{
    return sh2c_table_find(&sources->by_path, path, strlen(path));
}

const sh2c_script_file *sh2c_sources_find(sh2c_sources *sources, const char *foreseen)
{
    const char *path = sh2c_path_unmarked(&sources->arena, foreseen);
    return path ? file_at(sources, path) : NULL;
}

static int load_file(sh2c_sources *sources, sh2c_script_file file)
{
    if (file_at(sources, file.path))
        return 0;
    if (sources->count > MOST_SOURCES)
        return EMFILE;
    int failure = sh2c_source_load(&file.source, file.name);
    if (failure == 0) {
        add_file(sources, file);
        parse_file(sources, sources->files[sources->count - 1]);
    }
    return failure;
}

/* Links are followed as far as its folder, since a script knows a linked file by the link. */
static const char *absolute_name(sh2c_arena *arena, const char *name)
{
    char *folder = realpath(sh2c_path_parent(arena, name), NULL);
    if (!folder)
        return NULL;
    const char *path = sh2c_arena_format(arena, "%s/%s", folder, sh2c_path_name(name));
    free(folder);
    return sh2c_path_tidy(arena, path);
}

int sh2c_sources_add(sh2c_sources *sources, const char *name)
{
    sh2c_arena *arena = &sources->arena;
    const sh2c_script_file *script = sources->files[0];
    const char *from = absolute_name(arena, script->name), *to = absolute_name(arena, name);
    if (!from || !to)
        return errno;
    sh2c_script_file file = {.name = name, .sourcer = script, .from_anywhere = name[0] != '/'};
    file.path = sh2c_path_between(arena, sh2c_path_parent(arena, from), to);
    int failure = load_file(sources, file);
    if (failure || name[0] != '/')
        return failure;
    /* There is no telling which of the two the script will ask for. */
    file.path = sh2c_path_tidy(arena, name);
    return load_file(sources, file);
}

/* Devices and pipes give something else each time, so they are left for the program to read. */
static bool is_regular_file(const char *name)
{
    struct stat info;
    return stat(name, &info) == 0 && S_ISREG(info.st_mode);
}

static const char *search_path_for(sh2c_arena *arena, const char *leaf)
{
    for (const char *folder = getenv("PATH"); folder && *folder;) {
        int size = (int)strcspn(folder, ":");
        const char *name = sh2c_arena_format(arena, "%.*s/%s", size, folder, leaf);
        if (size > 0 && is_regular_file(name))
            return name;
        folder += size + (folder[size] == ':');
    }
    return NULL;
}

/* A relative operand depends on where the program is run, so the likely places are tried. */
static const char *locate_file(sh2c_sources *sources, const char *operand, const char *path)
{
    if (path[0] == '/')
        return path;
    const char *script = sources->files[0]->name;
    const char *beside = sh2c_arena_format(&sources->arena, "%.*s%s",
                                           (int)(sh2c_path_name(script) - script), script, path);
    if (sh2c_path_is_anchored(operand) || is_regular_file(beside))
        return beside;
    const char *on_path = strchr(operand, '/') ? NULL : search_path_for(&sources->arena, path);
    return on_path ? on_path : path;
}

const sh2c_word *sh2c_sourced_word(sh2c_sources *sources, const sh2c_simple *command)
{
    bool sourcing = false;
    for (unsigned i = 0; i < command->word_count; i++) {
        const char *word = sh2c_plain_word(&sources->arena, &command->words[i]);
        if (sourcing && !(word && word[0] == '-'))
            return &command->words[i];
        if (!word)
            return NULL;
        if (sh2c_name_among(word, " . source "))
            sourcing = true;
        else if (!sourcing && !sh2c_name_among(word, " command builtin "))
            return NULL;
    }
    return NULL;
}

typedef struct source_search {
    sh2c_sources *sources;
    sh2c_script_file *file;
    bool warn;
} source_search;

/* Null once the file is among the sources; otherwise, why it is not. */
static const char *follow_word(const source_search *search, const sh2c_word *word)
{
    sh2c_sources *sources = search->sources;
    const char *operand = sh2c_foresee(sources, search->file, word);
    const char *path = operand ? sh2c_path_unmarked(&sources->arena, operand) : NULL;
    if (!path)
        return "cannot tell which file is sourced here; name it with --bundle=FILE";
    bool from_anywhere =
        path[0] != '/' && (!sh2c_path_is_anchored(operand) || search->file->from_anywhere);
    sh2c_script_file *known = file_at(sources, path);
    if (known) {
        known->from_anywhere |= from_anywhere;
        return NULL;
    }

    const char *name = locate_file(sources, operand, path);
    struct stat info;
    if (strncmp(path, "/dev/", 5) == 0 || (stat(name, &info) == 0 && !S_ISREG(info.st_mode)))
        return sh2c_arena_format(&sources->arena, "cannot bundle %s: not a regular file", name);
    int failure = load_file(sources, (sh2c_script_file){.name = name,
                                                        .path = path,
                                                        .from_anywhere = from_anywhere,
                                                        .sourcer = search->file});
    if (failure == 0)
        return NULL;
    return sh2c_arena_format(&sources->arena, "cannot bundle %s: %s", name,
                             sh2c_source_failure(failure));
}

static bool follow_command(void *context, const sh2c_node *node)
{
    const source_search *search = context;
    const sh2c_simple *command = &node->as.simple;
    const sh2c_word *word =
        node->kind == SH2C_NODE_SIMPLE ? sh2c_sourced_word(search->sources, command) : NULL;
    const char *trouble = word ? follow_word(search, word) : NULL;
    if (trouble && search->warn) {
        const char *name = command->name ? command->name->text : "";
        sh2c_sources_report(search->sources, search->file, node->line, SH2C_SEVERITY_WARNING,
                            sh2c_arena_format(&search->sources->arena, "%s ", name), trouble);
    }
    return true;
}

void sh2c_sources_follow(sh2c_sources *sources, bool warn)
{
    while (sources->followed < sources->count) {
        source_search search = {sources, sources->files[sources->followed++], warn};
        sh2c_sources_walk(sources, search.file,
                          &(sh2c_visitor){.enter = follow_command, .context = &search});
    }
}
