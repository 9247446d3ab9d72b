/* `umask`. */
#include "runtime/builtins/getopt.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"

#include <stdlib.h>
#include <sys/stat.h>

enum {
    ALL_PERMISSIONS = 0777,
    EACH_CLASS = 0111, /* spreads one class's three bits over all three */
    LARGEST_MODE = 07777
};

static const char permission_classes[] = "ugo";
static const char permission_letters[] = "rwx";

static unsigned class_shift(char who)
{
    return who == 'u' ? 6 : who == 'g' ? 3 : 0;
}

static void write_symbolic_mode(sh2c_buffer *out, unsigned allowed)
{
    for (const char *who = permission_classes; *who; who++) {
        sh2c_buffer_format(out, "%s%c=", *who == 'u' ? "" : ",", *who);
        for (unsigned i = 0; i < 3; i++) {
            if (allowed >> class_shift(*who) & 4U >> i)
                sh2c_buffer_add_char(out, permission_letters[i]);
        }
    }
}

/* The permissions after an operator, for every class. */
static unsigned read_permissions(const sh2c *sh, const char **at, unsigned allowed)
{
    bool full = sh2c_has(sh, SH2C_F_UMASK_FULL_SYNTAX);
    if (full && **at && strchr(permission_classes, **at))
        return (allowed >> class_shift(*(*at)++) & 7) * EACH_CLASS;
    unsigned bits = 0;
    for (; **at && strchr(full ? "rwxXs" : permission_letters, **at); ++*at) {
        const char *plain = strchr(permission_letters, **at);
        if (plain)
            bits |= 4U >> (plain - permission_letters);
        else if (**at == 'X')
            bits |= (allowed & EACH_CLASS) != 0;
    }
    return bits * EACH_CLASS;
}

/* Applies clauses such as u+rw-x,go= to the permissions that the mask allows. */
static bool apply_symbolic_mode(const sh2c *sh, const char *at, unsigned *allowed)
{
    unsigned before = *allowed;
    for (;; at++) {
        unsigned who = 0;
        for (; *at && strchr("ugoa", *at); at++)
            who |= *at == 'a' ? ALL_PERMISSIONS : 7U << class_shift(*at);
        who = who ? who : ALL_PERMISSIONS;
        do {
            char action = *at++;
            if (!action || !strchr("+-=", action))
                return false;
            unsigned bits = read_permissions(sh, &at, before) & who;
            if (action != '+')
                *allowed &= ~(action == '=' ? who : bits);
            if (action != '-')
                *allowed |= bits;
        } while (*at && *at != ',' && sh2c_has(sh, SH2C_F_UMASK_FULL_SYNTAX));
        if (*at != ',')
            return !*at;
    }
}

static bool read_mask(const sh2c *sh, const char *text, mode_t *mask)
{
    if (sh2c_is_digit(*text)) {
        char *end;
        unsigned long number = strtoul(text, &end, 8);
        *mask = number & ALL_PERMISSIONS;
        return !*end && number <= LARGEST_MODE;
    }
    unsigned allowed = ~*mask & ALL_PERMISSIONS;
    bool valid = apply_symbolic_mode(sh, text, &allowed);
    *mask = ~allowed & ALL_PERMISSIONS;
    return valid;
}

static void undo_umask(sh2c *sh, void *data, sh2c_int mask)
{
    (void)sh;
    (void)data;
    umask((mode_t)mask);
}

static void change_umask(sh2c *sh, mode_t mask)
{
    mode_t old = umask(mask);
    if (sh->process.unforked)
        sh2c_trail_undo(sh, undo_umask, NULL, old);
    else if (!sh->process.host_umask)
        sh->process.host_umask = (int)old + 1;
}

int sh2c_builtin_umask(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"S;p", "S:symbolic", 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count > 1 && sh2c_has(sh, SH2C_F_PROCESS_USAGE_STRICT))
        return sh2c_usage_error(sh, argv[0], "too many operands");
    bool symbolic = sh2c_getopt_saw(&options, 'S');
    mode_t mask = umask(ALL_PERMISSIONS);
    umask(mask);
    if (options.count > 0) {
        if (!read_mask(sh, options.operands[0], &mask)) {
            sh2c_error(sh, "%s: invalid mode", options.operands[0]);
            return sh2c_has(sh, SH2C_F_BAD_OPERAND_FAILS_PLAINLY) ? 1 : SH2C_USAGE_STATUS;
        }
        change_umask(sh, mask);
        if (!symbolic || !sh2c_has(sh, SH2C_F_UMASK_ECHOES))
            return 0;
    } else if (sh2c_getopt_saw(&options, 'p')) {
        sh2c_buffer_add_text(sh2c_out(sh), symbolic ? "umask -S " : "umask ");
    }
    if (symbolic)
        write_symbolic_mode(sh2c_out(sh), ~mask);
    else
        sh2c_buffer_format(sh2c_out(sh), "%04o", (unsigned)mask);
    sh2c_buffer_add_char(sh2c_out(sh), '\n');
    return 0;
}
