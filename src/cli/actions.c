#include "src/cli/actions.h"

#include "runtime/builtins/builtin.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "runtime/utilities/utility.h"
#include "src/analysis/deps.h"
#include "src/analysis/refusals.h"
#include "src/analysis/self.h"
#include "src/backend/build.h"
#include "src/backend/files.h"
#include "src/backend/image.h"
#include "src/backend/report.h"
#include "src/cli/depfile.h"
#include "src/cli/input.h"
#include "src/interp/interp.h"
#include "src/interp/program.h"

#include <stdlib.h>

/* The dot that starts the name of a hidden file begins no suffix. */
static int size_less_suffix(const char *path)
{
    const char *name = sh2c_path_name(path), *dot = strrchr(name, '.');
    return (int)(dot && dot > name ? (size_t)(dot - path) : strlen(path));
}

static const char *output_path(const sh2c_arguments *arguments)
{
    if (arguments->output)
        return arguments->output;
    if (arguments->action != SH2C_ACTION_BUILD)
        return "-";
    const char *name = sh2c_path_name(arguments->operands.items[0]);
    const char *stem = sh2c_arena_text(arguments->arena, name, (size_t)size_less_suffix(name));
    return sh2c_same(stem, "-") ? "./-" : stem;
}

static bool check_destination(const sh2c_arguments *arguments, const sh2c_job *job,
                              const char *path)
{
    bool piped = sh2c_same(arguments->operands.items[0], "-");
    for (size_t i = 0; i < job->sources.count && !sh2c_same(path, "-"); i++) {
        const char *input = job->sources.files[i]->name;
        if (sh2c_file_is_same(path, i == 0 && piped ? "/dev/stdin" : input))
            return sh2c_report("writing %s would overwrite the input; name another output with -o",
                               path);
    }
    return sh2c_file_check_writable(path);
}

static const sh2c_builtin *builtin_of_dialect(const sh2c_features *features, const char *name)
{
    if (!sh2c_feature_on(features, SH2C_F_SERENITY_LANGUAGE))
        return sh2c_builtin_find(features, name);
    const sh2c_serenity_builtin *builtin = sh2c_serenity_builtin_named(name);
    return builtin ? &builtin->row : NULL;
}

static unsigned describe_command(const sh2c_features *features, const char *name)
{
    const sh2c_builtin *builtin = builtin_of_dialect(features, name);
    if (!builtin || (builtin->flags & SH2C_CONSOLE_ONLY))
        return sh2c_utility_named(name) ? SH2C_COMMAND_UTILITY : 0;
    return SH2C_COMMAND_BUILTIN | (builtin->flags & SH2C_UNFORKED ? SH2C_COMMAND_UNFORKED : 0);
}

static bool is_builtin(const sh2c_features *features, const char *name)
{
    return describe_command(features, name) & SH2C_COMMAND_BUILTIN;
}

static bool list_deps(const sh2c_arguments *arguments, sh2c_job *job, sh2c_buffer *out)
{
    if (!arguments->defer_errors && !sh2c_check(&job->request))
        return false;
    size_t bundled = job->sources.count;
    sh2c_sources_follow(&job->sources, false);
    sh2c_deps_list(&job->sources, bundled, is_builtin, out);
    return true;
}

static bool compile_job(const sh2c_arguments *arguments, sh2c_job *job, sh2c_buffer *out)
{
    sh2c_build build = {.arena = arguments->arena,
                        .argv0 = arguments->argv0,
                        .dialect = job->request.dialect,
                        .is_static = arguments->is_static,
                        .debug = arguments->debug,
                        .forces_utilities = arguments->script_flags & SH2C_SCRIPT_UTILITIES_ALWAYS};
    if (sh2c_report_refusals(&job->sources, job->request.options,
                             arguments->defer_errors ? SH2C_SEVERITY_WARNING
                                                     : SH2C_SEVERITY_ERROR) &&
        !arguments->defer_errors)
        return false;
    job->request.reads_itself = sh2c_check_self_reading(&job->sources);
    if (arguments->action == SH2C_ACTION_EMIT && !arguments->standalone)
        return sh2c_generate(&job->request, out);

    sh2c_buffer c = {0};
    bool done = sh2c_generate(&job->request, &c);
    if (done && arguments->standalone)
        done = sh2c_build_standalone(&build, sh2c_buffer_text(&c), out);
    else if (done)
        done = sh2c_toolchain_choose(&build.toolchain, build.arena, arguments->cc) &&
               sh2c_build_executable(&build, sh2c_buffer_text(&c), out);
    sh2c_buffer_free(&c);
    return done;
}

static bool make_product(const sh2c_arguments *arguments, sh2c_job *job, sh2c_buffer *out)
{
    switch (arguments->action) {
    case SH2C_ACTION_DEPS:
        return list_deps(arguments, job, out);
    case SH2C_ACTION_EXPLAIN:
        job->request.describe_command = describe_command;
        return sh2c_explain(&job->request, out);
    default:
        return compile_job(arguments, job, out);
    }
}

static bool write_depfile(const sh2c_arguments *arguments, const sh2c_job *job, const char *target)
{
    int stem = size_less_suffix(target);
    if (sh2c_same(target + stem, ".d"))
        stem = (int)strlen(target);
    const char *path = sh2c_arena_format(arguments->arena, "%.*s.d", stem, target);
    sh2c_buffer rule = {.arena = arguments->arena};
    return check_destination(arguments, job, path) &&
           sh2c_depfile_format(&rule, target, &job->request,
                               !sh2c_same(arguments->operands.items[0], "-")) &&
           sh2c_file_write(path, &rule, 0666);
}

bool sh2c_produce(const sh2c_arguments *arguments)
{
    const char *output = output_path(arguments);
    sh2c_job job;
    sh2c_buffer product = {0};
    bool done =
        sh2c_job_load(&job, arguments, arguments->operands.items[0]) &&
        check_destination(arguments, &job, output) && make_product(arguments, &job, &product) &&
        (!arguments->write_depfile || write_depfile(arguments, &job, output)) &&
        sh2c_file_write(output, &product, arguments->action == SH2C_ACTION_BUILD ? 0777 : 0666);
    sh2c_buffer_free(&product);
    sh2c_job_free(&job);
    return done;
}

bool sh2c_check_scripts(const sh2c_arguments *arguments)
{
    bool all_sound = true;
    for (size_t i = 0; i < arguments->operands.count; i++) {
        sh2c_job job;
        if (!sh2c_job_load(&job, arguments, arguments->operands.items[i]) ||
            !sh2c_check(&job.request))
            all_sound = false;
        else
            sh2c_report_refusals(&job.sources, job.request.options, SH2C_SEVERITY_WARNING);
        sh2c_job_free(&job);
    }
    return all_sound;
}

static const sh2c_script *compile_to_memory(sh2c_request *request, sh2c_arena *tree,
                                            sh2c_image *image)
{
    request->in_memory = true;
    request->tree_arena = tree;
    request->run_node = sh2c_interpret;
    request->name = "sh2c_script_in_memory";
    /* The script reports its own errors as it reaches them, as it would under a shell. */
    request->diagnostics = NULL;

    sh2c_buffer c = {0}, error = {0};
    const sh2c_script *script = NULL;
    if (sh2c_generate(request, &c))
        script = sh2c_image_compile(image, sh2c_buffer_text(&c), request->name, &error);
    if (!script)
        sh2c_report("cannot run %s: %s", request->script.file, sh2c_buffer_text(&error));
    sh2c_buffer_free(&c);
    sh2c_buffer_free(&error);
    return script;
}

int sh2c_run_in_memory(const sh2c_arguments *arguments)
{
    const sh2c_list *words = &arguments->operands;
    sh2c_job job;
    sh2c_image image = {0};
    sh2c_arena *tree = sh2c_arena_new();
    const sh2c_script *script = sh2c_job_load(&job, arguments, words->items[0])
                                    ? compile_to_memory(&job.request, tree, &image)
                                    : NULL;
    sh2c_job_free(&job);
    int status =
        script ? sh2c_run_program_script(script, words->items[0], words->items + 1) : EXIT_FAILURE;
    sh2c_image_free(&image);
    sh2c_arena_drop(tree);
    return status;
}
