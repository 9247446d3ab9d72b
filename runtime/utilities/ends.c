/* head and tail, on one input. */
#include "runtime/utilities/task.h"

enum {
    HEAD_PIPE_BLOCK = 8192 /* head takes lines from a pipe in blocks of this size */
};

typedef struct end_request {
    size_t count;
    bool in_bytes;
    char sign; /* '+', '-' or 0 */
} end_request;

static bool read_end_count(const char *text, end_request *request)
{
    request->sign = *text == '+' || *text == '-' ? *text++ : 0;
    return sh2c_take_small_number(&text, &request->count) && !*text;
}

/* [-count | -n count | -c count] [file] */
static bool read_end_request(sh2c_task *task, end_request *request)
{
    *request = (end_request){.count = 10};
    if (task->count > 0 && task->args[0][0] == '-' && sh2c_is_digit(task->args[0][1])) {
        if (!read_end_count(sh2c_task_shift(task) + 1, request))
            return false;
    } else if (task->count > 0 && task->args[0][0] == '-' && task->args[0][1]) {
        int option = sh2c_task_option(task, "n:c:");
        request->in_bytes = option == 'c';
        if (option == '?' || option == 0 || !read_end_count(task->value, request))
            return false;
    }
    /* To tail, an operand such as +2 is an option. */
    return !sh2c_task_option(task, "") && task->count <= 1 &&
           (task->count == 0 || task->args[0][0] != '+');
}

/* Where the first `count` bytes or lines end. */
static size_t offset_after_first(sh2c_span text, size_t count, bool in_bytes)
{
    if (in_bytes)
        return count < text.size ? count : text.size;
    sh2c_span rest = text, line;
    while (count > 0 && sh2c_take_line(&rest, &line))
        count--;
    return text.size - rest.size;
}

/* Where the last `count` bytes or lines start. */
static size_t offset_of_last(sh2c_span text, size_t count, bool in_bytes)
{
    if (in_bytes)
        return count < text.size ? text.size - count : 0;
    size_t start = text.size;
    for (; count > 0 && start > 0; count--) {
        const char *newline = memrchr(text.bytes, '\n', start - 1);
        start = newline ? (size_t)(newline - text.bytes) + 1 : 0;
    }
    return start;
}

/* How much of its input head takes to write `size` bytes. It cannot give any back to a pipe. */
static size_t consumed_by_head(const sh2c_task_input *input, const end_request *request,
                               size_t size)
{
    if (input->file_size > 0)
        return size;
    if (request->sign == '-')
        return input->text.size;
    if (!request->in_bytes)
        size = (size + HEAD_PIPE_BLOCK - 1) / HEAD_PIPE_BLOCK * HEAD_PIPE_BLOCK;
    return size < input->text.size ? size : input->text.size;
}

int sh2c_utility_head(sh2c_task *task)
{
    end_request request;
    sh2c_task_input input;
    if (!read_end_request(task, &request))
        return SH2C_UTILITY_DECLINED;
    bool all_but = request.sign == '-';
    if (!sh2c_task_read(task, task->args[0], all_but ? SH2C_READ_WHOLE : SH2C_READ_START, &input))
        return SH2C_UTILITY_DECLINED;
    size_t size = all_but ? offset_of_last(input.text, request.count, request.in_bytes)
                          : offset_after_first(input.text, request.count, request.in_bytes);
    if (input.continues && size == input.text.size)
        return SH2C_UTILITY_DECLINED;
    sh2c_buffer_add(task->out, input.text.bytes, size);
    if (task->consumed > 0)
        task->consumed = consumed_by_head(&input, &request, size);
    return 0;
}

int sh2c_utility_tail(sh2c_task *task)
{
    end_request request;
    sh2c_task_input input;
    if (!read_end_request(task, &request) || request.count == 0)
        return SH2C_UTILITY_DECLINED;
    bool from_start = request.sign == '+';
    if (!sh2c_task_read(task, task->args[0], from_start ? SH2C_READ_WHOLE : SH2C_READ_END, &input))
        return SH2C_UTILITY_DECLINED;
    size_t start = from_start ? offset_after_first(input.text, request.count - 1, request.in_bytes)
                              : offset_of_last(input.text, request.count, request.in_bytes);
    if (input.skipped > 0 && start == 0)
        return SH2C_UTILITY_DECLINED;
    sh2c_buffer_add(task->out, input.text.bytes + start, input.text.size - start);
    return 0;
}
