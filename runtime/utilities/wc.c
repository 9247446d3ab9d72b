/* wc [-lwmc] [file…] */
#include "runtime/utilities/task.h"

#include "runtime/support/number.h"

/* The columns, in the order of their letters here and in the output. */
static const char wc_letters[] = "lwmc";

enum {
    WC_LINES,
    WC_WORDS,
    WC_CHARACTERS,
    WC_BYTES,
    WC_COLUMNS,
    WC_PIPE_WIDTH = 7 /* of a column, when the size of the input cannot be known beforehand */
};

typedef struct wc_row {
    size_t counts[WC_COLUMNS];
    const char *name;
} wc_row;

/* False on meeting what is not printable ASCII, about which locales and versions differ. */
static bool count_wc_words(sh2c_span text, size_t *count)
{
    bool in_word = false, unclear = false;
    size_t words = 0;
    for (size_t i = 0; i < text.size; i++) {
        unsigned char c = (unsigned char)text.bytes[i];
        bool graphic = c > ' ' && c <= '~';
        unclear |= !graphic && !sh2c_is_space(c);
        words += graphic && !in_word;
        in_word = graphic;
    }
    *count = words;
    return !unclear;
}

static bool count_wc_row(sh2c_span text, const bool *wanted, wc_row *row)
{
    size_t lines = 0;
    for (size_t i = 0; wanted[WC_LINES] && i < text.size; i++)
        lines += text.bytes[i] == '\n';
    row->counts[WC_LINES] = lines;
    row->counts[WC_CHARACTERS] = row->counts[WC_BYTES] = text.size;
    return (!wanted[WC_WORDS] || count_wc_words(text, &row->counts[WC_WORDS])) &&
           (!wanted[WC_CHARACTERS] || sh2c_is_ascii(text.bytes, text.size));
}

static void put_wc_row(sh2c_buffer *out, const wc_row *row, const bool *wanted, size_t width)
{
    for (int column = 0; column < WC_COLUMNS; column++) {
        if (!wanted[column])
            continue;
        char digits[SH2C_INT_ROOM];
        size_t size = sh2c_format_int(digits, (sh2c_int)row->counts[column]);
        if (size < width)
            sh2c_buffer_repeat(out, ' ', width - size);
        sh2c_buffer_add(out, digits, size);
        sh2c_buffer_add_char(out, ' ');
    }
    if (row->name)
        sh2c_buffer_add_text(out, row->name);
    else
        out->size--;
    sh2c_buffer_add_char(out, '\n');
}

/* Returns how many columns are wanted, or 0 to decline. */
static int read_wc_options(sh2c_task *task, bool *wanted)
{
    int columns = 0;
    for (int option; (option = sh2c_task_option(task, wc_letters));) {
        if (option == '?')
            return 0;
        bool *column = &wanted[strchr(wc_letters, option) - wc_letters];
        columns += !*column;
        *column = true;
    }
    if (columns > 0)
        return columns;
    wanted[WC_LINES] = wanted[WC_WORDS] = wanted[WC_BYTES] = true;
    return 3;
}

int sh2c_utility_wc(sh2c_task *task)
{
    bool wanted[WC_COLUMNS] = {false};
    int columns = read_wc_options(task, wanted);
    size_t row_count = task->count > 1 ? (size_t)task->count : 1;
    /* The word "total" is translated. */
    if (columns == 0 || (row_count > 1 && task->host->locale(task) == SH2C_LOCALE_OTHER))
        return SH2C_UTILITY_DECLINED;

    wc_row *rows = sh2c_arena_zeroed(&task->sh->scratch, row_count * sizeof *rows);
    wc_row total = {.name = "total"};
    size_t file_sizes = 0, width = 0;
    for (wc_row *row = rows; row < rows + row_count; row++) {
        sh2c_task_input input;
        row->name = sh2c_task_shift(task);
        if ((row->name && strchr(row->name, '\n')) ||
            !sh2c_task_read(task, row->name, SH2C_READ_WHOLE, &input) ||
            !count_wc_row(input.text, wanted, row))
            return SH2C_UTILITY_DECLINED;
        for (int column = 0; column < WC_COLUMNS; column++)
            total.counts[column] += row->counts[column];
        file_sizes += input.file_size;
        if (input.file_size == 0)
            width = WC_PIPE_WIDTH;
    }

    char digits[SH2C_INT_ROOM];
    size_t widest = sh2c_format_int(digits, (sh2c_int)file_sizes);
    if (columns == 1 && row_count == 1)
        width = 0;
    else if (widest > width)
        width = widest;
    for (size_t i = 0; i < row_count; i++)
        put_wc_row(task->out, &rows[i], wanted, width);
    if (row_count > 1)
        put_wc_row(task->out, &total, wanted, width);
    return 0;
}
