/* A C program that keeps its rules in a shell script. It gives the script a variable and a builtin,
 * calls one of its functions for each argument, and reads the answer from a variable. */
#include <sh2c/sh2c.h>
#include <stdio.h>
#include <stdlib.h>

extern const sh2c_script rules;

static int log_builtin(sh2c *sh, int argc, char **argv, void *data)
{
    (void)sh;
    int *complaints = data;
    fprintf(stderr, "complaint %d: %s\n", ++*complaints, argc > 1 ? argv[1] : "");
    return 0;
}

int main(int argc, char **argv)
{
    int complaints = 0;
    sh2c *sh = sh2c_new();
    if (!sh || sh2c_set(sh, "base", "/srv") != 0 ||
        sh2c_define(sh, "log", log_builtin, &complaints) != 0 || sh2c_run(sh, &rules, NULL) != 0) {
        fputs("cannot load the rules\n", stderr);
        sh2c_free(sh);
        return EXIT_FAILURE;
    }

    for (int i = 1; i < argc; i++)
        if (sh2c_call(sh, (const char *[]){"classify", argv[i], NULL}) == 0)
            printf("%s -> %s\n", argv[i], sh2c_get(sh, "folder"));
    sh2c_free(sh);
    return complaints == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
