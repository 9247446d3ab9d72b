#include "src/cli/depfile.h"

#include "src/backend/report.h"

static bool add_make_name(sh2c_buffer *out, const char *name)
{
    if (strchr(name, '\n'))
        return sh2c_report("-MD cannot name a file with a newline in its name");
    for (size_t backslashes = 0; *name; name++) {
        if (strchr(" \t#:", *name))
            sh2c_buffer_repeat(out, '\\', backslashes + 1);
        else if (*name == '$')
            sh2c_buffer_add_char(out, '$');
        backslashes = *name == '\\' ? backslashes + 1 : 0;
        sh2c_buffer_add_char(out, *name);
    }
    return true;
}

static bool add_prerequisite(sh2c_buffer *out, const char *name)
{
    sh2c_buffer_add_char(out, ' ');
    return add_make_name(out, name);
}

bool sh2c_depfile_format(sh2c_buffer *out, const char *target, const sh2c_request *request,
                         bool script_is_file)
{
    if (!add_make_name(out, target))
        return false;
    sh2c_buffer_add_char(out, ':');
    if (script_is_file && !add_prerequisite(out, request->script.file))
        return false;
    for (size_t i = 0; i < request->bundled_count; i++)
        if (!add_prerequisite(out, request->bundled[i].file))
            return false;
    sh2c_buffer_add_char(out, '\n');

    for (size_t i = 0; i < request->bundled_count; i++) {
        add_make_name(out, request->bundled[i].file);
        sh2c_buffer_add_text(out, ":\n");
    }
    return true;
}
