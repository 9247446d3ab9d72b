/* cut (-b list | -c list | -f list [-d delimiter] [-s]) [file…] */
#include "runtime/utilities/task.h"

enum {
    CUT_MAX_RANGES = 32,
    CUT_PIECE_FUEL = 5
};

typedef struct cut_range {
    size_t first, last;
} cut_range;

typedef struct cut_request {
    int unit;              /* 'b', 'c' or 'f' */
    const char *delimiter; /* null for a tab */
    bool only_delimited;
    size_t range_count;
    cut_range ranges[CUT_MAX_RANGES]; /* by `first`; they may overlap */
} cut_request;

/* range: n | n- | n-m | -m */
static bool take_cut_range(const char **text, cut_range *range)
{
    *range = (cut_range){1, SIZE_MAX};
    bool open_start = **text == '-';
    if (!open_start && !sh2c_take_small_number(text, &range->first))
        return false;
    if (**text != '-')
        range->last = range->first;
    else if ((sh2c_is_digit(*++*text) || open_start) && !sh2c_take_small_number(text, &range->last))
        return false;
    return range->first >= 1 && range->first <= range->last;
}

/* list: range (, range)* */
static bool read_cut_list(const char *text, cut_request *request)
{
    for (;; text++) {
        cut_range range;
        if (request->range_count == CUT_MAX_RANGES || !take_cut_range(&text, &range))
            return false;
        size_t at = request->range_count++;
        for (; at > 0 && request->ranges[at - 1].first > range.first; at--)
            request->ranges[at] = request->ranges[at - 1];
        request->ranges[at] = range;
        if (*text != ',')
            return !*text;
    }
}

static bool read_cut_request(sh2c_task *task, cut_request *request)
{
    request->unit = 0;
    request->delimiter = NULL;
    request->only_delimited = false;
    request->range_count = 0;
    for (int option; (option = sh2c_task_option(task, "b:c:f:d:s"));) {
        if (option == 'd') {
            request->delimiter = task->value;
            if (strlen(task->value) != 1 || *task->value == '\n' || (*task->value & 0x80))
                return false;
        } else if (option == 's') {
            request->only_delimited = true;
        } else if (option != '?' && !request->unit && read_cut_list(task->value, request)) {
            request->unit = option;
        } else {
            return false;
        }
    }
    return request->unit == 'f' ||
           (request->unit && !request->delimiter && !request->only_delimited);
}

static void put_cut_bytes(sh2c_task *task, const cut_request *request, sh2c_span line)
{
    size_t done = 0;
    for (size_t i = 0; i < request->range_count; i++) {
        const cut_range *range = &request->ranges[i];
        size_t start = range->first - 1 > done ? range->first - 1 : done;
        size_t end = range->last < line.size ? range->last : line.size;
        if (start < end) {
            sh2c_buffer_add(task->out, line.bytes + start, end - start);
            done = end;
        }
        task->fuel -= CUT_PIECE_FUEL;
    }
    sh2c_buffer_add_char(task->out, '\n');
}

static void put_cut_fields(sh2c_task *task, const cut_request *request, sh2c_span line)
{
    char delimiter = request->delimiter ? *request->delimiter : '\t';
    const char *field = line.bytes, *end = field + line.size;
    const char *stop = memchr(field, delimiter, line.size);
    task->fuel -= CUT_PIECE_FUEL;
    if (!stop) {
        if (!request->only_delimited)
            sh2c_task_put_line(task, line.bytes, line.size);
        return;
    }
    const cut_range *range = request->ranges, *ranges_end = range + request->range_count;
    bool any = false;
    for (size_t number = 1; range < ranges_end; number++) {
        if (number >= range->first) {
            if (any)
                sh2c_buffer_add_char(task->out, delimiter);
            sh2c_buffer_add(task->out, field, (size_t)((stop ? stop : end) - field));
            any = true;
        }
        if (!stop)
            break;
        field = stop + 1;
        stop = memchr(field, delimiter, (size_t)(end - field));
        while (range < ranges_end && range->last <= number)
            range++;
        task->fuel -= CUT_PIECE_FUEL;
    }
    sh2c_buffer_add_char(task->out, '\n');
}

int sh2c_utility_cut(sh2c_task *task)
{
    cut_request request;
    if (!read_cut_request(task, &request))
        return SH2C_UTILITY_DECLINED;
    do {
        sh2c_task_input input;
        /* Some systems' cut -c counts characters, and others' bytes. */
        if (!sh2c_task_read(task, sh2c_task_shift(task), SH2C_READ_WHOLE, &input) ||
            (request.unit == 'c' && !sh2c_is_ascii(input.text.bytes, input.text.size)))
            return SH2C_UTILITY_DECLINED;
        for (sh2c_span line; sh2c_take_line(&input.text, &line);) {
            if (request.unit == 'f')
                put_cut_fields(task, &request, line);
            else
                put_cut_bytes(task, &request, line);
            if (sh2c_task_exhausted(task))
                return SH2C_UTILITY_DECLINED;
        }
    } while (task->count > 0);
    return 0;
}
