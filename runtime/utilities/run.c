/* Connects a utility to the shell: its environment, its input and its output. */
#include "runtime/io/channel.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/utilities/task.h"
#include "runtime/variables/variables.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    UTILITY_WINDOW = 16384 /* what head and tail see of a longer input; whole blocks of head's */
};

typedef enum utility_setting {
    SETTING_POSIXLY_CORRECT,
    SETTING_LC_ALL,
    SETTING_LC_COLLATE,
    SETTING_LC_CTYPE,
    SETTING_LANG
} utility_setting;

typedef struct utility_call {
    sh2c_task task;
    sh2c_fd_source source; /* the standard input, once it has been asked for */
    off_t offset;          /* where that stood, if it is a file */
} utility_call;

/* The value that a program would find in its environment, or null. */
static const char *utility_setting_value(sh2c *sh, utility_setting setting)
{
    static const char *const names[SH2C_UTILITY_SETTINGS] = {"POSIXLY_CORRECT", "LC_ALL",
                                                             "LC_COLLATE", "LC_CTYPE", "LANG"};
    sh2c_variable **var = &sh->utilities.settings[setting];
    if (!*var)
        *var = sh2c_variable_named(sh, names[setting]);
    return (*var)->attributes & SH2C_EXPORTED ? sh2c_var_text(sh, *var) : NULL;
}

static sh2c_task_locale utility_locale_of(sh2c *sh, utility_setting category)
{
    const utility_setting order[] = {SETTING_LC_ALL, category, SETTING_LANG};
    for (size_t i = 0; i < SH2C_COUNT(order); i++) {
        const char *name = utility_setting_value(sh, order[i]);
        if (name && *name && !sh2c_regex_suits_locale(name))
            return SH2C_LOCALE_OTHER;
        if (name && *name)
            return *name == 'e' ? SH2C_LOCALE_ENGLISH : SH2C_LOCALE_BYTEWISE;
    }
    return SH2C_LOCALE_BYTEWISE;
}

static sh2c_task_locale utility_locale(sh2c_task *task)
{
    sh2c_task_locale order = utility_locale_of(task->sh, SETTING_LC_COLLATE);
    sh2c_task_locale characters = utility_locale_of(task->sh, SETTING_LC_CTYPE);
    return order > characters ? order : characters;
}

/* Decides which part of `size` bytes to look at. False if that would be too much. */
static bool frame_utility_input(size_t size, sh2c_task_extent extent, sh2c_task_input *input)
{
    bool windowed = extent != SH2C_READ_WHOLE && size > UTILITY_WINDOW;
    *input = (sh2c_task_input){.text = {"", windowed ? UTILITY_WINDOW : size},
                               .skipped =
                                   windowed && extent == SH2C_READ_END ? size - UTILITY_WINDOW : 0,
                               .continues = windowed && extent == SH2C_READ_START};
    return input->text.size <= SH2C_TASK_INPUT_LIMIT;
}

/* The real tools refuse to read the file that they write to. */
static bool is_utility_output(sh2c *sh, const struct stat *file)
{
    struct stat out;
    const sh2c_channel *channel = sh2c_fd_channel(sh, STDOUT_FILENO);
    return channel->kind == SH2C_CHANNEL_REAL && fstat(channel->real, &out) == 0 &&
           out.st_ino == file->st_ino && out.st_dev == file->st_dev;
}

/* The files of /proc and /sys, whose contents may depend on who reads them, give themselves away by
 * a size of 0 or by one that is wrong. */
static bool read_utility_file(sh2c *sh, int fd, off_t offset, sh2c_task_extent extent,
                              sh2c_task_input *input)
{
    struct stat info;
    if (fstat(fd, &info) != 0 || !S_ISREG(info.st_mode) || info.st_size == 0 ||
        info.st_size < offset ||
        !frame_utility_input((size_t)(info.st_size - offset), extent, input) ||
        is_utility_output(sh, &info))
        return false;
    char *bytes = sh2c_arena_alloc(&sh->scratch, input->text.size + 1);
    input->text.bytes = bytes;
    input->file_size = (size_t)info.st_size;
    return pread(fd, bytes, input->text.size + !input->continues, offset + (off_t)input->skipped) ==
           (ssize_t)input->text.size;
}

/* Merely opening a device or a FIFO can have effects, and a link may lead to the shell's own
 * descriptors in place of the script's. */
static bool read_utility_path(sh2c *sh, const char *path, sh2c_task_extent extent,
                              sh2c_task_input *input)
{
    struct stat info;
    if (lstat(path, &info) != 0 || !S_ISREG(info.st_mode))
        return false;
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY | O_NOFOLLOW);
    if (fd < 0)
        return false;
    bool done = read_utility_file(sh, fd, 0, extent, input);
    return close(fd) == 0 && done;
}

static bool read_utility_input(sh2c_task *task, const char *path, sh2c_task_extent extent,
                               sh2c_task_input *input)
{
    utility_call *call = (utility_call *)task;
    if (path)
        return read_utility_path(task->sh, path, extent, input);
    call->source = sh2c_fd_peek(task->sh, STDIN_FILENO);
    const sh2c_memory *memory = call->source.memory;
    if (memory) {
        bool fits = frame_utility_input(memory->bytes.size - memory->offset, extent, input);
        if (input->text.size > 0)
            input->text.bytes = memory->bytes.bytes + memory->offset + input->skipped;
        return fits;
    }
    sh2c_input_sync(task->sh);
    call->offset = lseek(call->source.real, 0, SEEK_CUR);
    return call->offset >= 0 &&
           read_utility_file(task->sh, call->source.real, call->offset, extent, input);
}

static bool consume_utility_input(utility_call *call)
{
    size_t size = call->task.consumed;
    if (call->source.memory)
        call->source.memory->offset += size;
    else if (size > 0)
        return lseek(call->source.real, call->offset + (off_t)size, SEEK_SET) >= 0;
    return true;
}

/* A failed write raises a signal that is meant for the tool, and must not reach the shell. */
static bool write_without_signals(int real, const sh2c_buffer *text)
{
    sigset_t signals, before;
    sigemptyset(&signals);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGXFSZ);
    if (sigprocmask(SIG_BLOCK, &signals, &before) != 0)
        return false;
    bool written = sh2c_real_write(real, text->bytes, text->size);
    if (!written)
        (void)sigtimedwait(&signals, NULL, &(struct timespec){0}); /* there may be none */
    (void)sigprocmask(SIG_SETMASK, &before, NULL);                 /* fails only when misused */
    return written;
}

/* False to decline. After a write error the real tool meets the same one, and reports it or dies of
 * it in its own way. A pipeline stage that runs ahead of its reader must not wait for it. */
static bool deliver_utility_output(sh2c *sh, const sh2c_buffer *text)
{
    sh2c_channel *channel = sh2c_fd_channel(sh, STDOUT_FILENO);
    if (channel->kind == SH2C_CHANNEL_CAPTURE) {
        bool fits =
            !channel->bounded || channel->memory.bytes.size + text->size <= SH2C_PIPE_CAPACITY;
        return fits && sh2c_write_fd(sh, STDOUT_FILENO, text->bytes, text->size);
    }
    if (channel->kind != SH2C_CHANNEL_REAL)
        return false;
    if (text->size == 0)
        return true;
    if (sh->process.ahead && sh2c_channel_may_block(channel))
        return false;
    sh2c_input_writing(sh, channel->real);
    return write_without_signals(channel->real, text);
}

int sh2c_utility_run(sh2c *sh, const sh2c_utility *utility, int argc, char **argv)
{
    static const sh2c_task_host host = {read_utility_input, utility_locale};
    if (utility_setting_value(sh, SETTING_POSIXLY_CORRECT))
        return SH2C_UTILITY_DECLINED;
    sh2c_regex_trim(sh);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    utility_call call = {.task = sh2c_task_new(sh, &host, sh2c_out(sh), argc, argv)};
    int status = utility->run(&call.task);
    sh2c_arena_release(&sh->scratch, mark);
    if (status != SH2C_UTILITY_DECLINED && !deliver_utility_output(sh, sh2c_out(sh)))
        status = SH2C_UTILITY_DECLINED;
    sh2c_out(sh)->size = 0;
    if (status == SH2C_UTILITY_DECLINED || consume_utility_input(&call))
        return status;
    sh2c_system_error(sh, "%s", utility->name);
    return 1;
}

void sh2c_utilities_free(sh2c *sh)
{
    sh2c_regex_forget(sh);
}
