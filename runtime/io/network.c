#include "runtime/io/network.h"

#include "runtime/io/kernel.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <sys/socket.h>

/* A static program cannot load the resolver's modules. These weak references leave it out of one,
 * and the system's own tables are read instead. */
#pragma weak getaddrinfo
#pragma weak freeaddrinfo

enum {
    CONNECTION_PREFIX_SIZE = sizeof "/dev/tcp/" - 1,
    TABLE_LINE_SIZE = 1024,
    HOST_UNKNOWN = -2
};

typedef struct connection_request {
    const char *host, *service;
    int type;
} connection_request;

bool sh2c_names_connection(const char *path)
{
    return (strncmp(path, "/dev/tcp/", CONNECTION_PREFIX_SIZE) == 0 ||
            strncmp(path, "/dev/udp/", CONNECTION_PREFIX_SIZE) == 0) &&
           strchr(path + CONNECTION_PREFIX_SIZE, '/');
}

static int connect_to_address(sh2c *sh, const struct sockaddr *address, socklen_t size, int type)
{
    for (;;) {
        int real = sh2c_real_above_standard(socket(address->sa_family, type | SOCK_CLOEXEC, 0));
        if (real < 0 || connect(real, address, size) == 0)
            return real;
        sh2c_real_close(&real);
        if (errno != EINTR || sh2c_run_pending_traps(sh))
            return -1;
    }
}

static int connect_by_resolver(sh2c *sh, const connection_request *request)
{
    struct addrinfo *found;
    struct addrinfo hints = {.ai_socktype = request->type};
    if (getaddrinfo(request->host, request->service, &hints, &found) != 0)
        return HOST_UNKNOWN;
    int real = -1;
    for (const struct addrinfo *at = found; at && real < 0 && !sh->unwind; at = at->ai_next)
        real = connect_to_address(sh, at->ai_addr, at->ai_addrlen, request->type);
    int error = errno;
    freeaddrinfo(found);
    errno = error;
    return real;
}

/* Word number `column` of the first line that has `name` among its words; else `name` itself. */
static char *look_up_in_table(sh2c *sh, const char *path, const char *name, int column)
{
    char line[TABLE_LINE_SIZE];
    const char *answer = NULL;
    FILE *table = fopen(path, "re");
    while (table && !answer && fgets(line, sizeof line, table)) {
        line[strcspn(line, "#")] = '\0';
        const char *wanted = NULL;
        bool matched = false;
        char *rest = line;
        for (int i = 0;; i++) {
            const char *word = strtok_r(i == 0 ? line : NULL, " \t\n", &rest);
            if (!word)
                break;
            wanted = i == column ? word : wanted;
            matched |= sh2c_same(word, name);
        }
        answer = matched ? wanted : NULL;
    }
    if (table)
        fclose(table);
    return sh2c_arena_format(&sh->scratch, "%s", answer ? answer : name);
}

static int connect_by_tables(sh2c *sh, const connection_request *request)
{
    const char *host = look_up_in_table(sh, "/etc/hosts", request->host, 0);
    char *service = look_up_in_table(sh, "/etc/services", request->service, 1);
    service[strcspn(service, "/")] = '\0';
    int port = sh2c_parse_count(service);
    if (port < 0 || port > UINT16_MAX)
        return HOST_UNKNOWN;
    struct sockaddr_in four = {.sin_family = AF_INET, .sin_port = htons((uint16_t)port)};
    if (inet_pton(AF_INET, host, &four.sin_addr) == 1)
        return connect_to_address(sh, (struct sockaddr *)&four, sizeof four, request->type);
    struct sockaddr_in6 six = {.sin6_family = AF_INET6, .sin6_port = four.sin_port};
    if (inet_pton(AF_INET6, host, &six.sin6_addr) == 1)
        return connect_to_address(sh, (struct sockaddr *)&six, sizeof six, request->type);
    return HOST_UNKNOWN;
}

int sh2c_connect(sh2c *sh, const char *path)
{
    if (sh->process.ahead && sh2c_stop_running_ahead(sh))
        return -1;
    const char *host = path + CONNECTION_PREFIX_SIZE;
    const char *slash = strchr(host, '/');
    connection_request request = {
        .host = sh2c_arena_text(&sh->scratch, host, (size_t)(slash - host)),
        .service = slash + 1,
        .type = path[sizeof "/dev/" - 1] == 't' ? SOCK_STREAM : SOCK_DGRAM,
    };
    int real = getaddrinfo && freeaddrinfo ? connect_by_resolver(sh, &request)
                                           : connect_by_tables(sh, &request);
    if (real == HOST_UNKNOWN)
        sh2c_shell_error(sh, "%s: unknown host or service", path);
    else if (real < 0 && !sh->unwind)
        sh2c_shell_error(sh, "%s: %s", path, strerror(errno));
    return real < 0 ? -1 : real;
}
