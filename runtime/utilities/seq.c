/* seq [-w] [-s separator] [first [step]] last, for plain integers. */
#include "runtime/utilities/task.h"

#include "runtime/support/number.h"

enum {
    SEQ_MAX_NUMBERS = 10000,
    SEQ_MAX_LENGTH = 15 /* a floating-point seq is exact this far */
};

typedef struct seq_layout {
    const char *separator;
    bool padded;
    size_t width;
} seq_layout;

/* A negative number is an operand, so the usual reading of options does not apply. */
static bool read_seq_options(sh2c_task *task, seq_layout *layout)
{
    while (*task->letters ||
           (task->count > 0 && task->args[0][0] == '-' && sh2c_is_letter(task->args[0][1]))) {
        int option = sh2c_task_option(task, "ws:");
        if (option == 'w')
            layout->padded = true;
        else if (option == 's')
            layout->separator = task->value;
        else
            return false;
    }
    return true;
}

static bool take_seq_operand(sh2c_task *task, sh2c_int *number, size_t *width)
{
    const char *text = sh2c_task_shift(task);
    *width = strlen(text);
    return *width <= SEQ_MAX_LENGTH && sh2c_parse_exact_int(text, *width, number);
}

static void put_seq_number(sh2c_buffer *out, sh2c_int number, size_t width)
{
    char *text = sh2c_buffer_room(out, SH2C_INT_ROOM);
    size_t size = sh2c_format_int(text, number);
    if (size < width) {
        size_t sign = number < 0;
        memmove(text + sign + width - size, text + sign, size - sign);
        memset(text + sign, '0', width - size);
        size = width;
    }
    out->size += size;
}

int sh2c_utility_seq(sh2c_task *task)
{
    seq_layout layout = {.separator = "\n"};
    if (!read_seq_options(task, &layout) || task->count < 1 || task->count > 3)
        return SH2C_UTILITY_DECLINED;
    sh2c_int first = 1, step = 1, last;
    size_t first_width = 1, last_width;
    if ((task->count > 1 && !take_seq_operand(task, &first, &first_width)) ||
        (task->count > 1 && !take_seq_operand(task, &step, &last_width)) ||
        !take_seq_operand(task, &last, &last_width) || step == 0)
        return SH2C_UTILITY_DECLINED;
    if (step > 0 ? first > last : first < last)
        return 0;
    if (layout.padded)
        layout.width = first_width > last_width ? first_width : last_width;

    sh2c_int more = (last - first) / step;
    size_t separator_size = strlen(layout.separator);
    if (more >= SEQ_MAX_NUMBERS || (size_t)more * separator_size > SH2C_TASK_OUTPUT_LIMIT)
        return SH2C_UTILITY_DECLINED;
    for (; more > 0; more--, first += step) {
        put_seq_number(task->out, first, layout.width);
        sh2c_buffer_add(task->out, layout.separator, separator_size);
    }
    put_seq_number(task->out, first, layout.width);
    sh2c_buffer_add_char(task->out, '\n');
    return 0;
}
