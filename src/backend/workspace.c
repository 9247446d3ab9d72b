#include "src/backend/workspace.h"

#include "src/backend/files.h"
#include "src/backend/report.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};

static char *workspace_folder;
static struct sigaction saved_actions[SH2C_COUNT(ending_signals)];
static volatile sig_atomic_t caught_signal, running_group;

static void note_signal(int signal)
{
    int reason = errno;
    caught_signal = signal;
    if (running_group)
        kill(-running_group, signal);
    errno = reason;
}

static void catch_signals(void)
{
    struct sigaction action = {.sa_handler = note_signal};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < SH2C_COUNT(ending_signals); i++)
        if (sigaction(ending_signals[i], NULL, &saved_actions[i]) == 0 &&
            saved_actions[i].sa_handler != SIG_IGN)
            sigaction(ending_signals[i], &action, NULL);
}

static void release_signals(void)
{
    for (size_t i = 0; i < SH2C_COUNT(ending_signals); i++)
        sigaction(ending_signals[i], &saved_actions[i], NULL);
    if (caught_signal)
        raise(caught_signal);
}

static void empty_folder(int fd)
{
    DIR *folder = fd < 0 ? NULL : fdopendir(fd);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 || unlinkat(fd, name, 0) == 0)
            continue;
        empty_folder(openat(fd, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW));
        unlinkat(fd, name, AT_REMOVEDIR);
    }
    closedir(folder);
}

static void remove_workspace(void)
{
    if (!workspace_folder)
        return;
    empty_folder(open(workspace_folder, O_RDONLY | O_DIRECTORY));
    if (rmdir(workspace_folder) != 0)
        sh2c_report_errno("remove", workspace_folder);
    free(workspace_folder);
    workspace_folder = NULL;
}

bool sh2c_workspace_open(void)
{
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent)
        parent = "/tmp";
    sh2c_buffer name = {0};
    sh2c_buffer_format(&name, "%s/sh2c-XXXXXX", parent);

    /* libtcc, and running out of memory, both end the program with exit(). */
    if (atexit(remove_workspace) != 0)
        sh2c_no_memory();
    catch_signals();
    if (!mkdtemp(sh2c_buffer_text(&name))) {
        sh2c_report_errno("make a temporary folder in", parent);
        sh2c_buffer_free(&name);
        release_signals();
        return false;
    }
    workspace_folder = sh2c_buffer_take(&name);
    return true;
}

void sh2c_workspace_close(void)
{
    remove_workspace();
    release_signals();
}

bool sh2c_workspace_interrupted(void)
{
    return caught_signal != 0;
}

char *sh2c_workspace_path(sh2c_arena *arena, const char *name)
{
    return sh2c_arena_format(arena, "%s/%s", workspace_folder, name);
}

/* The program gets a process group, so that a signal reaches the passes that a compiler starts.
 * Returns 0 or an error number. */
static int spawn_logged(pid_t *pid, char *const argv[], const char *input, const char *log)
{
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&files) != 0 || posix_spawnattr_init(&attributes) != 0 ||
        posix_spawn_file_actions_addopen(&files, STDIN_FILENO, input, O_RDONLY, 0) != 0 ||
        posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC,
                                         0600) != 0 ||
        posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO) != 0 ||
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP) != 0 ||
        setenv("TMPDIR", workspace_folder, 1) != 0)
        sh2c_no_memory();
    int error = posix_spawnp(pid, argv[0], &files, &attributes, argv, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

static int wait_for_group(pid_t pid, const char *name)
{
    running_group = pid;
    if (caught_signal)
        kill(-pid, caught_signal);
    int status = -1;
    while (waitpid(pid, &status, 0) < 0) {
        if (errno != EINTR) {
            sh2c_report_errno("wait for", name);
            break;
        }
    }
    if (caught_signal)
        kill(-pid, SIGKILL);
    running_group = 0;
    return caught_signal ? -1 : status;
}

int sh2c_workspace_run(char *const argv[], const char *input, sh2c_buffer *log)
{
    sh2c_arena arena = {0};
    const char *log_path = sh2c_workspace_path(&arena, "log");
    int status = -1;
    pid_t pid;
    /* An ignored SIGCHLD is inherited, and would discard the status. */
    signal(SIGCHLD, SIG_DFL);
    int error = spawn_logged(&pid, argv, input, log_path);
    if (error)
        sh2c_report("cannot run %s: %s", argv[0], strerror(error));
    else
        status = wait_for_group(pid, argv[0]);
    if (status != -1 && !sh2c_file_read(log_path, log))
        status = -1;
    sh2c_arena_clear(&arena);
    return status;
}
