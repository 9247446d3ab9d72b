/* basename and dirname. */
#include "runtime/utilities/task.h"

/* Both take a length of `path` and shorten it. A path of slashes alone keeps one. */
static size_t without_final_slashes(const char *path, size_t size)
{
    while (size > 1 && path[size - 1] == '/')
        size--;
    return size;
}

static size_t without_final_name(const char *path, size_t size)
{
    while (size > 0 && path[size - 1] != '/')
        size--;
    return size;
}

static void put_base_name(sh2c_task *task, const char *path, const char *suffix)
{
    size_t end = without_final_slashes(path, strlen(path));
    size_t start = end == 1 ? 0 : without_final_name(path, end);
    size_t suffix_size = suffix ? strlen(suffix) : 0;
    if (suffix && suffix_size < end - start &&
        memcmp(path + end - suffix_size, suffix, suffix_size) == 0)
        end -= suffix_size;
    sh2c_task_put_line(task, path + start, end - start);
}

/* basename path [suffix] | basename [-a] [-s suffix] path… */
int sh2c_utility_basename(sh2c_task *task)
{
    bool many = false;
    for (int option; (option = sh2c_task_option(task, "as:")); many = true)
        if (option == '?')
            return SH2C_UTILITY_DECLINED;
    if (task->count == 0 || (!many && task->count > 2))
        return SH2C_UTILITY_DECLINED;
    if (!many)
        put_base_name(task, task->args[0], task->args[1]);
    while (many && task->count > 0)
        put_base_name(task, sh2c_task_shift(task), task->value);
    return 0;
}

/* dirname path… */
int sh2c_utility_dirname(sh2c_task *task)
{
    if (sh2c_task_option(task, "") || task->count == 0)
        return SH2C_UTILITY_DECLINED;
    for (const char *path; (path = sh2c_task_shift(task));) {
        size_t size = without_final_name(path, without_final_slashes(path, strlen(path)));
        if (size == 0)
            sh2c_task_put_line(task, ".", 1);
        else
            sh2c_task_put_line(task, path, without_final_slashes(path, size));
    }
    return 0;
}
