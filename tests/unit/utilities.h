/* Runs a command both in the process and as the system's tool, in a folder of its own. */
#ifndef SH2C_TESTS_UTILITIES_H
#define SH2C_TESTS_UTILITIES_H

#include "runtime/support/list.h"
#include "runtime/utilities/task.h"

#include <fcntl.h>
#include <setjmp.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

/* A command and its input, which is both on descriptor 0 and in the file "data". */
typedef struct trial {
    sh2c_task task;
    sh2c_list args;
    sh2c_span input;
    bool seekable; /* descriptor 0 is a file, not a pipe */
    sh2c_task_locale locale;
} trial;

typedef struct outcome {
    int status;
    sh2c_buffer out;
    size_t unread;
} outcome;

static sh2c shell;
static char trial_folder[] = "/tmp/sh2c-utilities.XXXXXX";
static const char other_text[] = "one b\nab:c\n"; /* in the file "other" */

static inline int open_file(const char *path, int flags)
{
    int fd = open(path, flags | O_CLOEXEC, 0600);
    assert_true(fd >= 0);
    return fd;
}

static inline void fill_and_close(int fd, sh2c_span text)
{
    assert_int_equal(write(fd, text.bytes, text.size), text.size);
    assert_int_equal(close(fd), 0);
}

static inline sh2c_buffer drain_and_close(int fd)
{
    sh2c_buffer all = {.arena = &shell.scratch};
    for (ssize_t size; (size = read(fd, sh2c_buffer_room(&all, BUFSIZ), BUFSIZ)) > 0;)
        all.size += (size_t)size;
    assert_int_equal(close(fd), 0);
    return all;
}

static inline int enter_trial_folder(void **state)
{
    (void)state;
    if (!mkdtemp(trial_folder) || chdir(trial_folder) != 0)
        return -1;
    fill_and_close(open_file("other", O_WRONLY | O_CREAT),
                   (sh2c_span){other_text, strlen(other_text)});
    return 0;
}

static inline int leave_trial_folder(void **state)
{
    (void)state;
    static const char *const files[] = {"data", "other", "out"};
    for (size_t i = 0; i < SH2C_COUNT(files); i++)
        (void)unlink(files[i]); /* rmdir reports any that is left */
    sh2c_regex_forget(&shell);
    sh2c_arena_clear(&shell.scratch);
    return rmdir(trial_folder);
}

/* Gives back the memory of the trial before. */
static inline trial new_trial(const char *input)
{
    sh2c_arena_clear(&shell.scratch);
    sh2c_regex_trim(&shell);
    return (trial){.args = {.arena = &shell.scratch}, .input = {input, strlen(input)}};
}

static inline void add_argument(trial *t, const char *text)
{
    sh2c_list_add_copy(&t->args, text, strlen(text));
}

static inline bool read_trial_input(sh2c_task *task, const char *path, sh2c_task_extent extent,
                                    sh2c_task_input *input)
{
    const trial *t = (const trial *)task;
    (void)extent;
    *input = (sh2c_task_input){.text = t->input};
    if (path && sh2c_same(path, "other"))
        input->text = (sh2c_span){other_text, strlen(other_text)};
    else if (path && !sh2c_same(path, "data"))
        return false;
    input->file_size = path || t->seekable ? input->text.size : 0;
    return input->file_size > 0 || (!path && !t->seekable);
}

static inline sh2c_task_locale trial_locale(sh2c_task *task)
{
    return ((const trial *)task)->locale;
}

static inline outcome run_in_process(trial *t)
{
    static const sh2c_task_host host = {read_trial_input, trial_locale};
    outcome ours = {.out = {.arena = &shell.scratch}};
    const sh2c_utility *utility = sh2c_utility_named(t->args.items[0]);
    assert_non_null(utility);
    t->task = sh2c_task_new(&shell, &host, &ours.out, (int)t->args.count, t->args.items);
    ours.status = utility->run(&t->task);
    ours.unread = t->input.size - t->task.consumed;
    t->task.out = NULL;
    return ours;
}

/* Anything on standard error is added to the output, so that it counts as a difference. */
static inline outcome run_system_tool(char *const *args, sh2c_span input, bool seekable)
{
    static unsigned calls;
    static char c_locale[] = "LC_ALL=C", utf8_locale[] = "LC_ALL=C.UTF-8";
    char *environment[] = {calls++ % 2 ? c_locale : utf8_locale, NULL};
    int in[2];
    fill_and_close(open_file("data", O_WRONLY | O_CREAT | O_TRUNC), input);
    if (seekable) {
        in[0] = open_file("data", O_RDONLY);
    } else {
        assert_int_equal(pipe2(in, O_CLOEXEC), 0);
        fill_and_close(in[1], input);
    }
    int out = open_file("out", O_RDWR | O_CREAT | O_TRUNC);
    posix_spawn_file_actions_t actions;
    assert_int_equal(posix_spawn_file_actions_init(&actions), 0);
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        assert_int_equal(posix_spawn_file_actions_adddup2(&actions, fd ? out : in[0], fd), 0);
    pid_t child;
    int status;
    assert_int_equal(posix_spawnp(&child, args[0], &actions, NULL, args, environment), 0);
    assert_int_equal(waitpid(child, &status, 0), child);
    posix_spawn_file_actions_destroy(&actions);
    assert_int_equal(lseek(out, 0, SEEK_SET), 0);
    return (outcome){WEXITSTATUS(status), drain_and_close(out), drain_and_close(in[0]).size};
}

static inline void need_gnu_tool(const char *name)
{
    trial t = new_trial("");
    add_argument(&t, name);
    add_argument(&t, "--version");
    outcome version = run_system_tool(t.args.items, t.input, false);
    if (!strstr(sh2c_buffer_text(&version.out), "(GNU "))
        skip();
}

static inline const char *describe_trial(const trial *t)
{
    sh2c_buffer text = {.arena = &shell.scratch};
    for (size_t i = 0; i < t->args.count; i++)
        sh2c_buffer_format(&text, "'%s' ", t->args.items[i]);
    sh2c_buffer_format(&text, "on %s <%.80s>", t->seekable ? "file" : "pipe", t->input.bytes);
    return sh2c_buffer_text(&text);
}

/* False if the utility declines. Fails the test if it does anything else than the real tool. */
static inline bool agrees_with_system_tool(trial *t)
{
    outcome ours = run_in_process(t);
    if (ours.status == SH2C_UTILITY_DECLINED)
        return false;
    outcome real = run_system_tool(t->args.items, t->input, t->seekable);
    if (t->seekable && sh2c_same(t->args.items[0], "wc"))
        real.unread = ours.unread; /* where wc -c leaves a file depends on its version */
    const char *our_text = sh2c_buffer_text(&ours.out), *real_text = sh2c_buffer_text(&real.out);
    if (ours.status != real.status || ours.unread != real.unread ||
        ours.out.size != real.out.size || memcmp(our_text, real_text, real.out.size) != 0)
        fail_msg("%s\ngave <%s>, status %d, %zu unread\nreal <%s>, status %d, %zu unread",
                 describe_trial(t), our_text, ours.status, ours.unread, real_text, real.status,
                 real.unread);
    return true;
}

#endif
