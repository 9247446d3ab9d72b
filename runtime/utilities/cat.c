/* cat [-u] [file…] */
#include "runtime/utilities/task.h"

int sh2c_utility_cat(sh2c_task *task)
{
    for (int option; (option = sh2c_task_option(task, "u"));)
        if (option == '?')
            return SH2C_UTILITY_DECLINED;
    do {
        sh2c_task_input input;
        if (!sh2c_task_read(task, sh2c_task_shift(task), SH2C_READ_WHOLE, &input))
            return SH2C_UTILITY_DECLINED;
        sh2c_buffer_add(task->out, input.text.bytes, input.text.size);
    } while (task->count > 0);
    return 0;
}
