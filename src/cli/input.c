#include "src/cli/input.h"

#include "runtime/support/text.h"
#include "src/backend/report.h"

#include <unistd.h>

static bool read_script(sh2c_source *source, const char *path, const char *name)
{
    int failure = sh2c_same(path, "-") ? sh2c_source_read(source, STDIN_FILENO)
                                       : sh2c_source_load(source, path);
    return failure == 0 || sh2c_report("cannot read %s: %s", name, sh2c_source_failure(failure));
}

/* A shell would read such a file as one line, and most likely as one comment. */
static bool check_line_ends(const sh2c_input *script)
{
    bool only_returns =
        script->text[0] == '#' && !strchr(script->text, '\n') && strchr(script->text, '\r');
    return !only_returns ||
           sh2c_report("%s:1: its lines end in CR alone; save it with LF or CRLF", script->file);
}

/* A stray CR is data. When many lines end in one, two editors have more likely been at work. */
static void warn_of_mixed_line_ends(sh2c_sources *sources, sh2c_script_file *file)
{
    const char *text = file->source.text;
    unsigned lines = 0, with_return = 0, first = 0;
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n')) {
        lines++;
        if (end > text && end[-1] == '\r' && with_return++ == 0)
            first = lines;
    }
    if (with_return > 1 && with_return >= lines / 3)
        sh2c_sources_report(sources, file, first, SH2C_SEVERITY_WARNING, "\r",
                            "only some lines end in CRLF, so each CR is part of the script; "
                            "save it with one kind of line end");
}

static bool is_own_interpreter(const char *program)
{
    return sh2c_same(program, "sh2c-sh") || sh2c_same(program, "sh2c");
}

/* Keeps the shell's options. Ours, as in `#!/usr/bin/env -S sh2c-sh --dialect=yash`, are not the
 * script's to apply. */
static bool read_shebang_options(sh2c_request *request, sh2c_arena *arena, sh2c_shebang *shebang)
{
    sh2c_list options = {.arena = arena};
    bool ours = is_own_interpreter(shebang->program);
    char *rest = NULL;
    for (char *word = strtok_r(shebang->options, " ", &rest); word;
         word = strtok_r(NULL, " ", &rest)) {
        if (!ours || strncmp(word, "--", 2) != 0)
            sh2c_list_add_copy(&options, word, strlen(word));
        else if (strncmp(word, "--dialect=", strlen("--dialect=")) == 0 &&
                 !sh2c_dialect_named(strchr(word, '=') + 1, &request->dialect))
            return sh2c_report("%s:1: %s names no dialect", request->script.file, word);
    }
    request->options = (const char *const *)options.items;
    return true;
}

static bool settle_dialect(sh2c_request *request, const sh2c_arguments *arguments)
{
    request->dialect = SH2C_BASH;
    sh2c_shebang shebang;
    bool has_shebang = sh2c_shebang_parse(request->script.text, &shebang);
    if (has_shebang && (is_own_interpreter(shebang.program) ||
                        sh2c_dialect_of_shell(shebang.program, &request->dialect))) {
        if (!read_shebang_options(request, arguments->arena, &shebang))
            return false;
    } else if (has_shebang && !arguments->has_dialect) {
        return sh2c_report("%s:1: the script is for '%s', which sh2c does not compile; "
                           "to read it as another shell's, use --dialect",
                           request->script.file, shebang.program);
    }
    if (arguments->has_dialect)
        request->dialect = arguments->dialect;
    return true;
}

static bool bundle_sources(sh2c_job *job, const sh2c_arguments *arguments)
{
    sh2c_sources *sources = &job->sources;
    for (size_t i = 0; i < arguments->extra_files.count; i++) {
        const char *path = arguments->extra_files.items[i];
        int failure = sh2c_sources_add(sources, path);
        if (failure)
            return sh2c_report("cannot read %s: %s", path, sh2c_source_failure(failure));
    }
    /* --deps lists what it cannot follow, and need not warn of it too. */
    sh2c_sources_follow(sources, arguments->action != SH2C_ACTION_DEPS);

    sh2c_input *bundled = sh2c_arena_zeroed(arguments->arena, sources->count * sizeof *bundled);
    for (size_t i = 1; i < sources->count; i++) {
        const sh2c_script_file *file = sources->files[i];
        const char *path = sh2c_arena_format(arguments->arena, "%s%s",
                                             file->from_anywhere ? "./" : "", file->path);
        bundled[i - 1] = (sh2c_input){file->name, file->source.text, file->source.size, path};
    }
    job->request.bundled = bundled;
    job->request.bundled_count = sources->count - 1;
    return true;
}

bool sh2c_job_load(sh2c_job *job, const sh2c_arguments *arguments, const char *path)
{
    *job = (sh2c_job){0};
    const char *name = sh2c_same(path, "-") ? "<stdin>" : path;
    sh2c_source source;
    if (!read_script(&source, path, name))
        return false;
    job->request = (sh2c_request){.script = {name, source.text, source.size, NULL},
                                  .flags = arguments->script_flags,
                                  .name = arguments->name,
                                  .defer_errors = arguments->defer_errors,
                                  .line_directives = arguments->debug,
                                  .diagnostics = stderr,
                                  .colour = sh2c_report_in_colour()};
    bool settled =
        check_line_ends(&job->request.script) && settle_dialect(&job->request, arguments);
    sh2c_sources_init(&job->sources, name, source, job->request.dialect);
    job->sources.diagnostics = job->request.diagnostics;
    job->sources.colour = job->request.colour;
    if (!settled || (arguments->bundle && !bundle_sources(job, arguments)))
        return false;
    for (size_t i = 0; i < job->sources.count && arguments->action != SH2C_ACTION_RUN; i++)
        warn_of_mixed_line_ends(&job->sources, job->sources.files[i]);
    return true;
}

void sh2c_job_free(sh2c_job *job)
{
    sh2c_sources_free(&job->sources);
}
