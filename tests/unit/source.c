/* Scripts as people save them, and their #! lines. */
#include "src/syntax/source.h"

#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

static int read_bytes(sh2c_source *source, const char *bytes, size_t size)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], bytes, size), size);
    close(ends[1]);
    int failure = sh2c_source_read(source, ends[0]);
    close(ends[0]);
    return failure;
}

static void check_text(const char *bytes, size_t size, const char *expected, size_t expected_size)
{
    sh2c_source source;
    assert_int_equal(read_bytes(&source, bytes, size), 0);
    assert_int_equal(source.size, expected_size);
    assert_memory_equal(source.text, expected, expected_size + 1);
    sh2c_source_free(&source);
}

#define assert_reads_as(bytes, expected) \
    check_text(bytes, sizeof(bytes) - 1, expected, sizeof(expected) - 1)
#define assert_refused(bytes, failure) \
    assert_int_equal(read_bytes(&(sh2c_source){0}, bytes, sizeof(bytes) - 1), failure)

static void marks_and_line_ends_are_cleaned(void **state)
{
    (void)state;
    assert_reads_as("", "");
    assert_reads_as("\xEF\xBB\xBF:\r\n\r:\r\n:", ":\n\r:\n:");
    assert_reads_as("\xFF\xFE:\0\xE9\0\r\0\n\0", ":\xC3\xA9\n");
    assert_reads_as("\xFE\xFF\x20\xAC\xD8\x3D\xDE\x00", "\xE2\x82\xAC\xF0\x9F\x98\x80");
}

static void other_bytes_pass_through(void **state)
{
    (void)state;
    assert_reads_as("a\r\nb\n", "a\r\nb\n");
    assert_reads_as("caf\xE9\r", "caf\xE9\r");
    assert_reads_as("exit\n\0\1", "exit\n\0\1");
}

static void what_is_no_script_is_refused(void **state)
{
    (void)state;
    assert_refused("\177ELF\2\1\n", SH2C_SOURCE_BINARY);
    assert_refused("PK\3\4\0\n", SH2C_SOURCE_BINARY);
    assert_refused("\xFF\xFE:", SH2C_SOURCE_BAD_UTF16);
    assert_refused("\xFF\xFE\x3D\xD8", SH2C_SOURCE_BAD_UTF16);
    assert_refused("\xFF\xFE\x00\xDC", SH2C_SOURCE_BAD_UTF16);
    assert_non_null(strstr(sh2c_source_failure(SH2C_SOURCE_BINARY), "binary"));

    sh2c_source source;
    assert_int_equal(sh2c_source_load(&source, "/"), EISDIR);
    assert_int_equal(sh2c_source_load(&source, ""), ENOENT);
    FILE *huge = tmpfile();
    assert_non_null(huge);
    assert_int_equal(ftruncate(fileno(huge), SH2C_SOURCE_SIZE_LIMIT + 1), 0);
    assert_int_equal(sh2c_source_read(&source, fileno(huge)), SH2C_SOURCE_TOO_BIG);
    fclose(huge);
}

static void the_first_line_names_a_program(void **state)
{
    (void)state;
    static const char *const lines[][3] = {
        {"#!/bin/sh\n-e", "sh", ""},
        {"#! \t/bin/bash  -eu \r\n", "bash", "-eu"},
        {"#!/usr/bin/env yash", "yash", ""},
        {"#!/usr/bin/env -S -u A B=c /bin/bash -o  pipefail\n", "bash", "-o pipefail"},
        {"#!/usr/bin/env -iSdash -e\n", "dash", "-e"},
        {"#!/usr/bin/env --split-string=bash -x\n", "bash", "-x"},
        {"#!/bin/busybox sh\n", "sh", ""},
    };
    sh2c_shebang shebang;
    for (size_t i = 0; i < sizeof lines / sizeof lines[0]; i++) {
        assert_true(sh2c_shebang_parse(lines[i][0], &shebang));
        assert_string_equal(shebang.program, lines[i][1]);
        assert_string_equal(shebang.options, lines[i][2]);
    }
    assert_false(sh2c_shebang_parse("# !/bin/sh", &shebang));
    assert_false(sh2c_shebang_parse("#!\n/bin/sh", &shebang));
    assert_false(sh2c_shebang_parse("#!/usr/bin/env -i\n", &shebang));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(marks_and_line_ends_are_cleaned),
        cmocka_unit_test(other_bytes_pass_through),
        cmocka_unit_test(what_is_no_script_is_refused),
        cmocka_unit_test(the_first_line_names_a_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
