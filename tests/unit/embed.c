/* The embedding API, as a host sees it. tests/cli/embedding.sh covers compiled scripts. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <locale.h>
#include <malloc.h>
#include <sh2c/sh2c.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct host {
    sh2c *sh;
    char output[256];
    size_t size; /* of all that was written, which may not fit */
} host;

static void collect(const char *bytes, size_t size, void *data)
{
    host *self = data;
    if (self->size + size < sizeof self->output)
        memcpy(self->output + self->size, bytes, size);
    self->size += size;
}

static int start_host(void **state)
{
    host *self = calloc(1, sizeof *self);
    *state = self;
    if (!self)
        return -1;
    self->sh = sh2c_new();
    sh2c_on_output(self->sh, collect, self);
    return 0;
}

static int stop_host(void **state)
{
    host *self = *state;
    sh2c_free(self->sh);
    free(self);
    return 0;
}

static void expect_eval(host *self, const char *text, int status, const char *output)
{
    memset(self->output, 0, sizeof self->output);
    self->size = 0;
    assert_int_equal(sh2c_eval(self->sh, text), status);
    assert_string_equal(self->output, output);
}

static size_t count_descriptors(void)
{
    size_t count = 0;
    for (int fd = 0; fd < 1024; fd++)
        count += fcntl(fd, F_GETFD) >= 0;
    return count;
}

static void variables_pass_both_ways(void **state)
{
    host *self = *state;
    assert_null(sh2c_get(self->sh, "v"));
    assert_int_equal(sh2c_set(self->sh, "v", "$(exit) *"), 0);
    expect_eval(self, "echo \"$v\"; n=$((6 * 7)); readonly n", 0, "$(exit) *\n");
    assert_string_equal(sh2c_get(self->sh, "n"), "42");
    assert_int_equal(sh2c_set(self->sh, "n", "1"), -1);
    assert_int_equal(sh2c_set(self->sh, "n", NULL), -1);
    assert_int_equal(sh2c_set(self->sh, "a[$(echo)]", "1"), -1);
    assert_int_equal(sh2c_set(self->sh, "v", sh2c_get(self->sh, "v") + 8), 0);
    assert_string_equal(sh2c_get(self->sh, "v"), "*");
    assert_int_equal(sh2c_set(self->sh, "v", NULL), 0);
    expect_eval(self, "echo ${v-unset}", 0, "unset\n");
    assert_string_equal(sh2c_get(self->sh, "HOME"), getenv("HOME"));
}

static void handles_share_nothing(void **state)
{
    host *self = *state;
    sh2c *other = sh2c_new();
    assert_int_equal(sh2c_eval(other, "export mine=1; f() { :; }; set -u"), 0);
    expect_eval(self, "echo ${mine-none} $missing$(type -t f)", 0, "none\n");
    assert_null(getenv("mine"));
    sh2c_free(other);
    sh2c_free(NULL);
}

static void call_does_not_parse(void **state)
{
    host *self = *state;
    expect_eval(self, "f() { echo \"$#:$1\"; return 3; }", 0, "");
    assert_int_equal(sh2c_call(self->sh, (const char *[]){"f", "$(a); *", "", NULL}), 3);
    assert_int_equal(sh2c_call(self->sh, (const char *[]){"/bin/echo", "program", NULL}), 0);
    assert_string_equal(self->output, "2:$(a); *\nprogram\n");
    assert_int_equal(sh2c_call(self->sh, (const char *[]){"no such thing", NULL}), 127);
    assert_int_equal(sh2c_call(self->sh, (const char *[]){NULL}), 0);
}

static void dialect_can_change(void **state)
{
    host *self = *state;
    expect_eval(self, "a=(x y); echo ${a[1]}", 0, "y\n");
    assert_int_equal(sh2c_set_dialect(self->sh, "yash"), 0);
    expect_eval(self, "b=(x y); echo ${b[1]}", 0, "x\n");
    assert_int_equal(sh2c_set_dialect(self->sh, "posix"), 0);
    assert_int_equal(sh2c_set_dialect(self->sh, "cobol"), -1);
    expect_eval(self, "c=(x y)", 2, "");
}

static void only_the_script_ends(void **state)
{
    host *self = *state;
    expect_eval(self, "kept=1; trap 'echo bye' EXIT", 0, "");
    expect_eval(self, "exit 7; echo no", 7, "bye\n");
    expect_eval(self, "exec /bin/echo replaced; echo no", 0, "replaced\n");
    expect_eval(self, "f() { local kept=2; : ${unset?}; }; f >/dev/null; echo no", 1, "");
    expect_eval(self, "if", 2, "");
    expect_eval(self, "g() { g; }; g", 1, "");
    expect_eval(self, "echo $kept", 0, "1\n");
    expect_eval(self, "set -e; false; echo no", 1, "");
}

static void note_host_signal(int number)
{
    (void)number;
}

static void the_process_is_given_back(void **state)
{
    host *self = *state;
    char before[PATH_MAX], after[PATH_MAX];
    struct stat output_before, output_after;
    struct sigaction action = {.sa_handler = note_host_signal};
    assert_non_null(getcwd(before, sizeof before));
    assert_int_equal(fstat(STDOUT_FILENO, &output_before), 0);
    assert_int_equal(sigaction(SIGUSR1, &action, NULL), 0);
    umask(022);
    size_t descriptors = count_descriptors();

    expect_eval(self,
                "(cd /tmp); cd /; umask 077; trap 'echo caught' USR1; trap '' USR2; kill -USR1 $$\n"
                "LC_ALL=C.UTF-8; e=é; echo ${#e}; exec >/dev/null 7</dev/null <&-",
                0, "caught\n1\n");

    assert_string_equal(getcwd(after, sizeof after), before);
    assert_string_equal(sh2c_get(self->sh, "PWD"), before);
    assert_int_equal(umask(022), 022);
    assert_int_equal(count_descriptors(), descriptors);
    assert_int_equal(fstat(STDOUT_FILENO, &output_after), 0);
    assert_int_equal(output_after.st_ino, output_before.st_ino);
    assert_int_equal(sigaction(SIGUSR1, NULL, &action), 0);
    assert_true(action.sa_handler == note_host_signal);
    assert_int_equal(sigaction(SIGUSR2, NULL, &action), 0);
    assert_true(action.sa_handler == SIG_DFL);
    assert_ptr_equal(uselocale((locale_t)0), LC_GLOBAL_LOCALE);
    expect_eval(self, "echo ${#e}", 0, "1\n");
}

static void the_script_follows_the_host(void **state)
{
    host *self = *state;
    int home = open(".", O_RDONLY);
    expect_eval(self, "pwd >/dev/null; exec 3>&1", 0, "");
    assert_int_equal(chdir("/"), 0);
    assert_int_equal(sh2c_call(self->sh, (const char *[]){"pwd", NULL}), 0);
    assert_string_equal(self->output, "/\n");
    expect_eval(self, "echo $PWD", 0, "/\n");
    assert_int_equal(fchdir(home), 0);
    close(home);
}

static void the_hosts_children_are_its_own(void **state)
{
    host *self = *state;
    pid_t child = fork();
    if (child == 0)
        _exit(9);
    siginfo_t ended;
    assert_int_equal(waitid(P_PID, (id_t)child, &ended, WEXITED | WNOWAIT), 0);
    expect_eval(self, "/bin/true & /bin/true | /bin/cat; wait; /bin/true & wait -n; jobs", 0, "");
    int status = 0;
    assert_int_equal(waitpid(child, &status, WNOHANG), child);
    assert_int_equal(WEXITSTATUS(status), 9);
}

static void the_sink_gets_everything_in_order(void **state)
{
    host *self = *state;
    expect_eval(self, "echo 1; /bin/echo 2; (trap : INT; echo 3); echo 4 | /bin/cat; echo 5 & wait",
                0, "1\n2\n3\n4\n5\n");
    self->size = 0;
    assert_int_equal(sh2c_eval(self->sh, "head -c 1000000 /dev/zero | /bin/cat"), 0);
    assert_int_equal(self->size, 1000000);
    sh2c_on_output(self->sh, NULL, NULL);
    expect_eval(self, "echo", 0, "");
}

static int shout(sh2c *sh, int argc, char **argv, void *data)
{
    ++*(int *)data;
    for (int i = 1; i < argc; i++)
        if (sh2c_write(sh, 1, argv[i], strlen(argv[i])) != 0)
            return errno == EBADF ? 99 : 1;
    return argc;
}

static void builtins_can_be_defined(void **state)
{
    host *self = *state;
    int calls = 0;
    assert_int_equal(sh2c_define(self->sh, "shout", shout, &calls), 0);
    assert_int_equal(sh2c_define(self->sh, "a/b", shout, &calls), -1);
    assert_int_equal(sh2c_define(self->sh, "", shout, &calls), -1);
    expect_eval(self, "shout a b", 3, "ab");
    expect_eval(self, "shout a >&-", 99, "");
    assert_int_equal(calls, 2);
    expect_eval(self, "echo \"<$(shout x)>\"; shout y | tr y z; shout n >/dev/null", 2, "<x>\nz");
    assert_int_equal(sh2c_define(self->sh, "shout", NULL, NULL), 0);
    expect_eval(self, "shout", 127, "");
}

/* again TEXT: evaluates it in `data`, or else in the calling shell, and notes the status. */
static int again(sh2c *sh, int argc, char **argv, void *data)
{
    char status[16];
    snprintf(status, sizeof status, "%d", sh2c_eval(data ? data : sh, argv[argc - 1]));
    return sh2c_set(sh, "status", status);
}

static void builtins_can_call_back(void **state)
{
    host *self = *state;
    sh2c *other = sh2c_new();
    assert_int_equal(sh2c_define(self->sh, "again", again, NULL), 0);
    assert_int_equal(sh2c_define(self->sh, "elsewhere", again, other), 0);
    expect_eval(self, "f() { local v=in; again 'echo $v; false'; }; f | cat; f; echo $status", 0,
                "in\nin\n1\n");
    expect_eval(self, "echo $(again '/bin/echo a; echo b'; echo $status)", 0, "a b 0\n");
    expect_eval(self, "again 'exit 4'; echo no", 4, "");
    expect_eval(self,
                "LC_ALL=C.UTF-8 e=é; cd /; elsewhere 'LC_ALL=C; cd /tmp; exit 5'\n"
                "echo $status ${#e} $(/bin/pwd)",
                0, "5 1 /\n");
    sh2c_free(other);
}

static void use_a_new_handle(void)
{
    host self = {.sh = sh2c_new()};
    sh2c_on_output(self.sh, collect, &self);
    expect_eval(&self,
                "declare -A m=([k]=v); f() { local x=$(echo ${m[k]}); [[ $x =~ v ]] && echo $x; }\n"
                "trap : USR1; alias a=b; cd /; exec 5</dev/null; read -r l <<<x; f; exit 3",
                3, "v\n");
    sh2c_free(self.sh);
}

static void handles_leak_nothing(void **state)
{
    (void)state;
    for (int i = 0; i < 100; i++)
        use_a_new_handle();
    size_t descriptors = count_descriptors(), in_use = mallinfo2().uordblks;
    for (int i = 0; i < 10000; i++)
        use_a_new_handle();
    assert_int_equal(count_descriptors(), descriptors);
    /* Blocks that libc keeps at hand count as in use, but the least leak would take 32 bytes. */
    assert_true(mallinfo2().uordblks < in_use + 10000 * 24);
}

#define HOSTED(test) cmocka_unit_test_setup_teardown(test, start_host, stop_host)

int main(void)
{
    const struct CMUnitTest tests[] = {
        HOSTED(variables_pass_both_ways),
        HOSTED(handles_share_nothing),
        HOSTED(call_does_not_parse),
        HOSTED(dialect_can_change),
        HOSTED(only_the_script_ends),
        HOSTED(the_process_is_given_back),
        HOSTED(the_script_follows_the_host),
        HOSTED(the_hosts_children_are_its_own),
        HOSTED(the_sink_gets_everything_in_order),
        HOSTED(builtins_can_be_defined),
        HOSTED(builtins_can_call_back),
        cmocka_unit_test(handles_leak_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
