# Several compiled scripts in one program, shared by several handles.
needs pkg-config
put counter.sh '#!/bin/bash' 'count=${1:-0}' 'bump() { ((count += 1)); }' "trap 'echo done \$count' EXIT"
put leaver.sh '#!/bin/sh' 'cd / && echo "left with $count"' 'exit 5'
sh2c --emit-c --name=counter counter.sh -o counter.c
sh2c --emit-c --name=leaver leaver.sh -o leaver.c
cat >host.c <<'END'
#include <sh2c/sh2c.h>
#include <stdio.h>

extern const sh2c_script counter, leaver;

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    sh2c *a = sh2c_new(), *b = sh2c_new();
    sh2c_run(a, &counter, (const char *[]){"10", NULL});
    sh2c_run(b, &counter, NULL);
    for (int i = 0; i < 3; i++) {
        sh2c_call(a, (const char *[]){"bump", NULL});
        sh2c_eval(b, "bump; bump");
    }
    printf("status %d\n", sh2c_run(a, &leaver, NULL));
    printf("%s\n", sh2c_eval(a, "[[ x ]]") == 0 ? "still bash" : "dialect lost");
    sh2c_free(a);
    sh2c_call(b, (const char *[]){"bump", NULL});
    printf("b has %s\n", sh2c_get(b, "count"));
    sh2c_free(b);

    for (int i = 0; i < 100; i++) {
        sh2c *fresh = sh2c_new();
        sh2c_eval(fresh, "exec >/dev/null");
        sh2c_free(fresh);
    }
    puts("still printing");
}
END
# shellcheck disable=SC2046 # several flags
$CC -std=c11 -Wall -Wextra -Werror host.c counter.c leaver.c $(pkg-config --cflags --libs sh2c) -o host
prints 'done 10
done 0
left with 13
status 5
still bash
b has 7
still printing' ./host
