/* printf's formats. The input is a byte that picks the dialect, then a format and its arguments,
 * separated by NULs. Words and values must give the same output and status. */
#include "runtime/builtins/text/format.h"
#include "runtime/support/list.h"
#include "tests/fuzz/with_shell.h"

#include <stdlib.h>

enum {
    FUZZ_WIDEST = 99999 /* a wider field would only use up memory */
};

static bool too_wide(const char *text)
{
    for (; *text; text++)
        if (strtoull(text + strspn(text, "+- \t\n\v\f\r"), NULL, 10) > FUZZ_WIDEST ||
            strtoull(text + strspn(text, "+- \t\n\v\f\r"), NULL, 0) > FUZZ_WIDEST)
            return true;
    return false;
}

static bool worth_running(const sh2c_list *words)
{
    size_t sized = strchr(words->items[0], '*') ? words->count : 1;
    for (size_t i = 0; i < sized; i++)
        if (too_wide(words->items[i]))
            return false;
    return true;
}

static bool depends_on_clock(const sh2c_format *format)
{
    for (size_t i = 0; i < format->count; i++)
        if (format->directives[i].conversion == SH2C_CONVERT_TIME)
            return true;
    return false;
}

static void compare_runs(sh2c *sh, const sh2c_format *format, char **words, size_t count)
{
    sh2c_value *values = sh2c_arena_zeroed(&sh->scratch, count * sizeof *values);
    for (size_t i = 0; i < count; i++) {
        sh2c_value_set_text(&values[i], words[i]);
        if (sh2c_value_as_int(&values[i]))
            sh2c_value_set_int(&values[i], values[i].number);
    }
    sh2c_buffer first = {.arena = &sh->scratch};
    sh2c_buffer second = {.arena = &sh->scratch};
    bool same = sh2c_format_words(sh, format, words, count, &first) ==
                    sh2c_format_values(sh, format, values, count, &second) &&
                first.size == second.size &&
                memcmp(sh2c_buffer_text(&first), sh2c_buffer_text(&second), first.size) == 0;
    if (!same && !depends_on_clock(format) && !sh->unwind)
        abort();
    for (size_t i = 0; i < count; i++)
        sh2c_value_release(&values[i]);
}

static int run_input(sh2c *sh, void *data)
{
    const sh2c_span *input = data;
    char *environment[] = {"LC_ALL=C.UTF-8", NULL};
    sh2c_start(sh, environment);
    sh2c_list words = {.arena = &sh->scratch};
    size_t at = 0;
    do {
        size_t size = strnlen(input->bytes + at, input->size - at);
        sh2c_list_add_copy(&words, input->bytes + at, size);
        at += size + 1;
    } while (at <= input->size);
    if (worth_running(&words))
        compare_runs(sh, sh2c_format_cached(sh, words.items[0]), words.items + 1, words.count - 1);
    return 0;
}
