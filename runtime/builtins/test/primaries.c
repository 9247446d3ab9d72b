/* What each operator of `test` and [[ ]] means. */
#include "runtime/builtins/elements.h"
#include "runtime/builtins/test/test.h"
#include "runtime/execute/bundle.h"
#include "runtime/io/fd.h"
#include "runtime/pattern/regex.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PRIMARY_EVERYWHERE = SH2C_FEATURE_COUNT,
    PRIMARY_UNEQUAL = SH2C_IF_LESS | SH2C_IF_GREATER,
    PRIMARY_AT_MOST = SH2C_IF_LESS | SH2C_IF_EQUAL,
    PRIMARY_AT_LEAST = SH2C_IF_GREATER | SH2C_IF_EQUAL
};

/* The commonest come first. */
static const struct {
    char name[5];
    sh2c_binary_test test;
    unsigned short feature;
} primary_binaries[] = {
    {"=", {SH2C_COMPARE_STRINGS, SH2C_IF_EQUAL}, PRIMARY_EVERYWHERE},
    {"==", {SH2C_COMPARE_STRINGS, SH2C_IF_EQUAL}, SH2C_F_TEST_EXTENSIONS},
    {"!=", {SH2C_COMPARE_STRINGS, PRIMARY_UNEQUAL}, PRIMARY_EVERYWHERE},
    {"-lt", {SH2C_COMPARE_INTEGERS, SH2C_IF_LESS}, PRIMARY_EVERYWHERE},
    {"-eq", {SH2C_COMPARE_INTEGERS, SH2C_IF_EQUAL}, PRIMARY_EVERYWHERE},
    {"-ne", {SH2C_COMPARE_INTEGERS, PRIMARY_UNEQUAL}, PRIMARY_EVERYWHERE},
    {"-gt", {SH2C_COMPARE_INTEGERS, SH2C_IF_GREATER}, PRIMARY_EVERYWHERE},
    {"-le", {SH2C_COMPARE_INTEGERS, PRIMARY_AT_MOST}, PRIMARY_EVERYWHERE},
    {"-ge", {SH2C_COMPARE_INTEGERS, PRIMARY_AT_LEAST}, PRIMARY_EVERYWHERE},
    {"=~", {SH2C_COMPARE_REGEX, SH2C_IF_EQUAL}, SH2C_F_TEST_VERSIONS},
    {"<", {SH2C_COMPARE_ORDER, SH2C_IF_LESS}, PRIMARY_EVERYWHERE},
    {">", {SH2C_COMPARE_ORDER, SH2C_IF_GREATER}, PRIMARY_EVERYWHERE},
    {"-nt", {SH2C_COMPARE_TIMES, SH2C_IF_GREATER}, PRIMARY_EVERYWHERE},
    {"-ot", {SH2C_COMPARE_TIMES, SH2C_IF_LESS}, PRIMARY_EVERYWHERE},
    {"-ef", {SH2C_COMPARE_FILES, SH2C_IF_EQUAL}, PRIMARY_EVERYWHERE},
    {"===", {SH2C_COMPARE_ORDER, SH2C_IF_EQUAL}, SH2C_F_TEST_VERSIONS},
    {"!==", {SH2C_COMPARE_ORDER, PRIMARY_UNEQUAL}, SH2C_F_TEST_VERSIONS},
    {"<=", {SH2C_COMPARE_ORDER, PRIMARY_AT_MOST}, SH2C_F_TEST_VERSIONS},
    {">=", {SH2C_COMPARE_ORDER, PRIMARY_AT_LEAST}, SH2C_F_TEST_VERSIONS},
    {"-veq", {SH2C_COMPARE_VERSIONS, SH2C_IF_EQUAL}, SH2C_F_TEST_VERSIONS},
    {"-vne", {SH2C_COMPARE_VERSIONS, PRIMARY_UNEQUAL}, SH2C_F_TEST_VERSIONS},
    {"-vlt", {SH2C_COMPARE_VERSIONS, SH2C_IF_LESS}, SH2C_F_TEST_VERSIONS},
    {"-vgt", {SH2C_COMPARE_VERSIONS, SH2C_IF_GREATER}, SH2C_F_TEST_VERSIONS},
    {"-vle", {SH2C_COMPARE_VERSIONS, PRIMARY_AT_MOST}, SH2C_F_TEST_VERSIONS},
    {"-vge", {SH2C_COMPARE_VERSIONS, PRIMARY_AT_LEAST}, SH2C_F_TEST_VERSIONS},
};

char sh2c_test_unary_named(const sh2c_features *features, const char *text)
{
    if (text[0] != '-' || !text[1] || text[2])
        return 0;
    char letter = text[1];
    bool known = strchr("nzfdexrwsLhtbcgkpuGOS", letter) ||
                 (sh2c_feature_on(features, SH2C_F_TEST_EXTENSIONS) && strchr("No", letter)) ||
                 (sh2c_feature_on(features, SH2C_F_TEST_VARIABLES) && strchr("avR", letter));
    return known ? letter : 0;
}

static bool primary_is_named(const char *name, const char *text)
{
    while (*name && *name == *text) {
        name++;
        text++;
    }
    return *name == *text;
}

/* Past the end for text that is no operator in any dialect. */
static size_t primary_binary_index(const char *text)
{
    size_t i = 0;
    while (i < SH2C_COUNT(primary_binaries) && !primary_is_named(primary_binaries[i].name, text))
        i++;
    return i;
}

sh2c_binary_test sh2c_conditional_binary_named(const char *text)
{
    size_t i = primary_binary_index(text);
    return i < SH2C_COUNT(primary_binaries) ? primary_binaries[i].test : (sh2c_binary_test){0};
}

sh2c_binary_test sh2c_test_binary_named(const sh2c_features *features, const char *text)
{
    size_t i = primary_binary_index(text);
    if (i == SH2C_COUNT(primary_binaries))
        return (sh2c_binary_test){0};
    unsigned feature = primary_binaries[i].feature;
    return feature == PRIMARY_EVERYWHERE || sh2c_feature_on(features, feature)
               ? primary_binaries[i].test
               : (sh2c_binary_test){0};
}

static bool primary_stat(sh2c *sh, const char *path, struct stat *file)
{
    return stat(sh2c_fd_path(sh, path), file) == 0;
}

static int primary_compare_times(const struct timespec *a, const struct timespec *b)
{
    if (a->tv_sec != b->tv_sec)
        return a->tv_sec < b->tv_sec ? -1 : 1;
    return (a->tv_nsec > b->tv_nsec) - (a->tv_nsec < b->tv_nsec);
}

static bool primary_file_is(const struct stat *file, char letter)
{
    switch (letter) {
    case 'b':
        return S_ISBLK(file->st_mode);
    case 'c':
        return S_ISCHR(file->st_mode);
    case 'd':
        return S_ISDIR(file->st_mode);
    case 'f':
        return S_ISREG(file->st_mode);
    case 'p':
        return S_ISFIFO(file->st_mode);
    case 'S':
        return S_ISSOCK(file->st_mode);
    case 'g':
        return file->st_mode & S_ISGID;
    case 'u':
        return file->st_mode & S_ISUID;
    case 'k':
        return file->st_mode & S_ISVTX;
    case 's':
        return file->st_size > 0;
    case 'G':
        return file->st_gid == getegid();
    case 'O':
        return file->st_uid == geteuid();
    case 'N':
        return primary_compare_times(&file->st_mtim, &file->st_atim) > 0;
    default: /* -a and -e */
        return true;
    }
}

static bool primary_permitted(sh2c *sh, const char *path, int mode)
{
    return faccessat(AT_FDCWD, sh2c_fd_path(sh, path), mode, AT_EACCESS) == 0;
}

static bool primary_option(const sh2c *sh, const char *name)
{
    bool only_exists = *name == '?' && sh2c_has(sh, SH2C_F_TEST_VERSIONS);
    sh2c_option_spelling found;
    return sh2c_find_option(sh, SH2C_SET_OPTIONS, name + only_exists, &found) ==
               SH2C_OPTION_FOUND &&
           (only_exists || sh2c_spelling_is_on(sh->options, &found));
}

static sh2c_verdict primary_variable(sh2c *sh, const char *name)
{
    int position = sh2c_parse_count(name);
    if (position >= 0)
        return sh2c_verdict_of((size_t)position <= sh->core.arg_count);
    if (!sh2c_is_place_text(sh, name))
        return SH2C_FAILS;
    sh2c_place place;
    sh2c_result result = sh2c_locate_text(sh, name, &place);
    if (result == SH2C_FAILED)
        sh2c_raise(sh, SH2C_FAULT_EXPANSION);
    return result == SH2C_OK ? sh2c_verdict_of(sh2c_place_is_set(sh, &place)) : SH2C_BROKEN;
}

/* Whether the dialect allows the white space, if any, that follows an integer's digits. */
static bool primary_integer_ends_well(const sh2c *sh, const char *text)
{
    for (const char *at = text + strlen(text) - 1; !sh2c_is_digit(*at); at--)
        if (!sh2c_has(sh, *at == ' ' || *at == '\t' ? SH2C_F_TEST_TRAILING_BLANKS
                                                    : SH2C_F_TEST_TRAILING_NEWLINES))
            return false;
    return true;
}

static bool primary_integer(sh2c *sh, const char *text, sh2c_int *number)
{
    if (sh2c_parse_int(text, number) && primary_integer_ends_well(sh, text))
        return true;
    sh2c_error(sh, "%s: integer expression expected", text);
    return false;
}

static sh2c_verdict primary_terminal(sh2c *sh, const char *text)
{
    sh2c_int fd;
    return sh2c_verdict_of(sh2c_parse_int(text, &fd) && fd >= 0 && fd <= INT_MAX &&
                           sh2c_fd_is_terminal(sh, (int)fd));
}

/* Scripts test for a file before they source it, and a bundled one need not be on the disk. */
static bool primary_bundled(sh2c *sh, char letter, const char *operand)
{
    return sh->execute.bundles && strchr("efrs", letter) && sh2c_bundled_find(sh, operand);
}

sh2c_verdict sh2c_test_unary(sh2c *sh, char letter, const char *operand)
{
    struct stat file;
    if (primary_bundled(sh, letter, operand))
        return sh2c_verdict_of(true);
    switch (letter) {
    case 'n':
        return sh2c_verdict_of(*operand);
    case 'z':
        return sh2c_verdict_of(!*operand);
    case 'r':
        return sh2c_verdict_of(primary_permitted(sh, operand, R_OK));
    case 'w':
        return sh2c_verdict_of(primary_permitted(sh, operand, W_OK));
    case 'x':
        return sh2c_verdict_of(primary_permitted(sh, operand, X_OK));
    case 'h':
    case 'L':
        return sh2c_verdict_of(lstat(sh2c_fd_path(sh, operand), &file) == 0 &&
                               S_ISLNK(file.st_mode));
    case 't':
        return primary_terminal(sh, operand);
    case 'o':
        return sh2c_verdict_of(primary_option(sh, operand));
    case 'v':
        return primary_variable(sh, operand);
    case 'R': {
        const sh2c_variable *var = sh2c_find_variable(sh, operand, strlen(operand));
        return sh2c_verdict_of(var && sh2c_reference_target(var));
    }
    default:
        return sh2c_verdict_of(primary_stat(sh, operand, &file) && primary_file_is(&file, letter));
    }
}

/* Compares the runs of digits at `*left` and `*right` by value, and moves past them. */
static int primary_compare_digits(const char **left, const char **right)
{
    static const char digits[] = "0123456789";
    const char *a = *left + strspn(*left, "0");
    const char *b = *right + strspn(*right, "0");
    size_t a_size = strspn(a, digits);
    size_t b_size = strspn(b, digits);
    *left = a + a_size;
    *right = b + b_size;
    if (a_size != b_size)
        return a_size < b_size ? -1 : 1;
    return memcmp(a, b, a_size);
}

static int primary_compare_versions(const char *left, const char *right)
{
    for (;;) {
        if (sh2c_is_digit(*left) != sh2c_is_digit(*right))
            return sh2c_is_digit(*left) ? 1 : -1;
        if (sh2c_is_digit(*left)) {
            int order = primary_compare_digits(&left, &right);
            if (order != 0)
                return order;
        } else if (*left != *right || !*left) {
            return sh2c_collate(left, right);
        } else {
            left++;
            right++;
        }
    }
}

/* A file that does not exist is older than any that does. */
static sh2c_verdict primary_files(sh2c *sh, sh2c_binary_test test, const char *left,
                                  const char *right)
{
    struct stat a;
    struct stat b;
    bool a_exists = primary_stat(sh, left, &a);
    bool b_exists = primary_stat(sh, right, &b);
    if (test.comparison == SH2C_COMPARE_FILES)
        return sh2c_verdict_of(a_exists && b_exists && a.st_dev == b.st_dev &&
                               a.st_ino == b.st_ino);
    if (!a_exists || !b_exists)
        return sh2c_test_order(test, a_exists, b_exists);
    return sh2c_test_order(test, primary_compare_times(&a.st_mtim, &b.st_mtim), 0);
}

sh2c_verdict sh2c_test_binary(sh2c *sh, sh2c_binary_test test, const char *left, const char *right)
{
    sh2c_int a;
    sh2c_int b;
    switch ((sh2c_comparison)test.comparison) {
    case SH2C_COMPARE_ORDER:
        if (sh2c_has(sh, SH2C_F_TEST_COLLATES))
            return sh2c_test_order(test, sh2c_collate(left, right), 0);
        return sh2c_test_order(test, strcmp(left, right), 0);
    case SH2C_COMPARE_STRINGS:
        return sh2c_test_order(test, strcmp(left, right), 0);
    case SH2C_COMPARE_INTEGERS:
        if (!primary_integer(sh, left, &a) || !primary_integer(sh, right, &b))
            break;
        return sh2c_test_order(test, a, b);
    case SH2C_COMPARE_VERSIONS:
        return sh2c_test_order(test, primary_compare_versions(left, right), 0);
    case SH2C_COMPARE_TIMES:
    case SH2C_COMPARE_FILES:
        return primary_files(sh, test, left, right);
    case SH2C_COMPARE_REGEX:
        return sh2c_test_regex(sh, sh2c_span_of(left), right);
    case SH2C_COMPARE_NONE:
        break;
    }
    return SH2C_BROKEN;
}

/* Sets BASH_REMATCH to the groups, of which a failed match has none. */
static void primary_keep_groups(sh2c *sh, sh2c_span subject, const sh2c_regex_group *groups,
                                size_t count)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span *items = sh2c_arena_alloc(&sh->scratch, count * sizeof *items);
    const char *copy = count > 0 ? sh2c_arena_text(&sh->scratch, subject.bytes, subject.size) : "";
    for (size_t i = 0; i < count; i++) {
        int start = groups[i].start;
        items[i] = (sh2c_span){copy + (start < 0 ? 0 : start), (size_t)(groups[i].end - start)};
    }
    sh2c_store_elements(sh, sh2c_known(sh, SH2C_VAR_BASH_REMATCH), items, count);
    sh2c_arena_release(&sh->scratch, mark);
}

sh2c_verdict sh2c_test_regex(sh2c *sh, sh2c_span subject, const char *regex)
{
    sh2c_regex *compiled = sh2c_regex_get(
        sh, regex,
        SH2C_REGEX_EXTENDED | (sh->options[SH2C_OPT_NOCASEMATCH] ? SH2C_REGEX_IGNORE_CASE : 0));
    if (!sh2c_has(sh, SH2C_F_REMATCH))
        return sh2c_verdict_of(compiled && sh2c_regex_test(compiled, subject.bytes, subject.size));
    if (!compiled)
        return SH2C_BROKEN;
    const sh2c_regex_group *groups = sh2c_regex_match(compiled, subject.bytes, subject.size);
    primary_keep_groups(sh, subject, groups, groups ? sh2c_regex_group_count(compiled) : 0);
    return sh2c_verdict_of(groups);
}
