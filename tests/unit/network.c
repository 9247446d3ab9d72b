/* Redirections to /dev/tcp and /dev/udp, against sockets that the test opens on the loopback. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <arpa/inet.h>
#include <sh2c/sh2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* A socket on a port that the kernel picks, which the script gets as $port. */
static int bind_loopback(sh2c *sh, int type)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int server = socket(AF_INET, type | SOCK_CLOEXEC, 0);
    assert_return_code(server, 0);
    assert_return_code(bind(server, (struct sockaddr *)&address, size), 0);
    assert_return_code(getsockname(server, (struct sockaddr *)&address, &size), 0);
    char port[8];
    snprintf(port, sizeof port, "%u", ntohs(address.sin_port));
    assert_int_equal(sh2c_set(sh, "port", port), 0);
    return server;
}

static _Noreturn void echo_one_connection(int server)
{
    char bytes[64];
    int peer = accept(server, NULL, NULL);
    for (ssize_t size; peer >= 0 && (size = read(peer, bytes, sizeof bytes)) > 0;) {
        if (write(peer, bytes, (size_t)size) != size)
            _exit(1);
    }
    _exit(peer < 0);
}

static void tcp_goes_both_ways(void **state)
{
    sh2c *sh = *state;
    int server = bind_loopback(sh, SOCK_STREAM);
    assert_return_code(listen(server, 1), 0);
    pid_t pid = fork();
    assert_return_code(pid, 0);
    if (pid == 0)
        echo_one_connection(server);
    close(server);

    assert_int_equal(sh2c_eval(sh, "exec 3<>/dev/tcp/127.0.0.1/$port\n"
                                   "echo builtin >&3; read -r first <&3\n"
                                   "env echo program >&3; read -r second </dev/fd/3\n"
                                   "exec 3>&-; answer=$first+$second"),
                     0);
    assert_string_equal(sh2c_get(sh, "answer"), "builtin+program");
    int status;
    assert_int_equal(waitpid(pid, &status, 0), pid);
    assert_int_equal(status, 0);
}

static void udp_sends_one_datagram_a_command(void **state)
{
    sh2c *sh = *state;
    int server = bind_loopback(sh, SOCK_DGRAM);
    assert_int_equal(sh2c_eval(sh, "printf '%s\\n' a b >/dev/udp/127.0.0.1/$port"), 0);
    char bytes[16] = "";
    assert_int_equal(recv(server, bytes, sizeof bytes - 1, 0), 4);
    assert_string_equal(bytes, "a\nb\n");
    close(server);
}

static void failures_are_reported(void **state)
{
    sh2c *sh = *state;
    int deaf = bind_loopback(sh, SOCK_STREAM);
    assert_int_equal(sh2c_eval(sh, "why=$({ : >/dev/tcp/127.0.0.1/$port; } 2>&1)"), 1);
    assert_non_null(strstr(sh2c_get(sh, "why"), "refused"));
    assert_int_equal(sh2c_eval(sh, "why=$({ : >/dev/tcp/127.0.0.1/no-such-service; } 2>&1)"), 1);
    assert_non_null(strstr(sh2c_get(sh, "why"), "unknown host or service"));
    close(deaf);
}

static int make_shell(void **state)
{
    *state = sh2c_new();
    return *state ? 0 : -1;
}

static int free_shell(void **state)
{
    sh2c_free(*state);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tcp_goes_both_ways),
        cmocka_unit_test(udp_sends_one_datagram_a_command),
        cmocka_unit_test(failures_are_reported),
    };
    return cmocka_run_group_tests(tests, make_shell, free_shell);
}
