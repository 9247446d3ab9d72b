#include "runtime/builtins/getopt.h"
#include "runtime/execute/callee.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

static void help_describe(sh2c *sh, const sh2c_builtin *row, const sh2c_getopt *options)
{
    sh2c_buffer *out = sh2c_out(sh);
    if (sh2c_getopt_saw(options, 'd'))
        sh2c_buffer_format(out, "%s - %s\n", row->name, row->summary);
    else if (sh2c_getopt_saw(options, 'm'))
        sh2c_buffer_format(out, "NAME\n    %s - %s\n\nSYNOPSIS\n    %s\n", row->name, row->summary,
                           row->usage);
    else if (sh2c_getopt_saw(options, 's'))
        sh2c_buffer_format(out, "%s: %s\n", row->name, row->usage);
    else
        sh2c_builtin_describe(sh, row);
}

/* A topic is a builtin's name, a pattern, or the start of some names. False if it is none. */
static bool help_topic(sh2c *sh, const char *topic, const sh2c_getopt *options)
{
    const sh2c_builtin *row = sh2c_builtin_find(&sh->features, topic);
    if (row) {
        help_describe(sh, row, options);
        return true;
    }
    size_t size = strlen(topic);
    sh2c_pattern *pattern = sh2c_pattern_cached(&sh->expand.patterns, topic, size, 0);
    bool found = false;
    while ((row = sh2c_builtin_next(sh, row))) {
        if (strncmp(row->name, topic, size) == 0 ||
            sh2c_pattern_match(pattern, row->name, strlen(row->name))) {
            help_describe(sh, row, options);
            found = true;
        }
    }
    return found;
}

static void help_list(sh2c *sh)
{
    sh2c_buffer *out = sh2c_out(sh);
    sh2c_buffer_add_text(out, "These commands are built in; a star marks one that is disabled.\n"
                              "`help NAME' says what one does.\n\n");
    for (const sh2c_builtin *row = NULL; (row = sh2c_builtin_next(sh, row));)
        sh2c_buffer_format(out, "%c%s\n", sh2c_callee_named(sh, row->name)->disabled ? '*' : ' ',
                           row->usage);
}

int sh2c_builtin_help(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"dms", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count == 0) {
        help_list(sh);
        return 0;
    }
    bool found = false;
    for (int i = 0; i < options.count; i++) {
        if (help_topic(sh, options.operands[i], &options))
            found = true;
        else
            sh2c_error(sh, "no help topics match `%s'", options.operands[i]);
    }
    return !found;
}
