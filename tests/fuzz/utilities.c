/* Any arguments and input for any utility. The data is words ended by NUL, the first of them the
 * utility's name, and then the text that it reads. */
#include "runtime/support/list.h"
#include "runtime/utilities/task.h"

typedef struct fuzz_call {
    sh2c_task task;
    sh2c_span text;
} fuzz_call;

static bool read_fuzz_text(sh2c_task *task, const char *path, sh2c_task_extent extent,
                           sh2c_task_input *input)
{
    (void)extent;
    sh2c_span text = ((const fuzz_call *)task)->text;
    *input = (sh2c_task_input){.text = text, .file_size = path ? text.size : 0};
    return true;
}

static sh2c_task_locale fuzz_locale(sh2c_task *task)
{
    (void)task;
    return SH2C_LOCALE_BYTEWISE;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const sh2c_task_host host = {read_fuzz_text, fuzz_locale};
    static sh2c shell;
    sh2c_list args = {.arena = &shell.scratch};
    const char *at = (const char *)data, *end = at + size;
    for (const char *nul; (nul = memchr(at, '\0', (size_t)(end - at))); at = nul + 1)
        sh2c_list_add(&args, (char *)at);
    const sh2c_utility *utility = args.count > 0 ? sh2c_utility_named(args.items[0]) : NULL;
    if (utility) {
        sh2c_buffer out = {0};
        fuzz_call call = {sh2c_task_new(&shell, &host, &out, (int)args.count, args.items),
                          {at, (size_t)(end - at)}};
        utility->run(&call.task);
        sh2c_buffer_free(&out);
    }
    sh2c_regex_forget(&shell);
    sh2c_arena_clear(&shell.scratch);
    return 0;
}
