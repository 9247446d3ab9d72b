# Once a loop has settled, more rounds of it ask for no more memory.
needs_plain_build

cat >count.c <<'END'
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
static unsigned long calls;
void *malloc(size_t size) { return calls++, __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return calls++, __libc_calloc(count, size); }
void *realloc(void *block, size_t size) { return calls++, __libc_realloc(block, size); }
__attribute__((destructor)) static void report(void) { dprintf(9, "%lu\n", calls); }
END
$CC -shared -fPIC -Wl,-z,defs count.c -o count.so 2>/dev/null || skip 'needs glibc'

cat >loop.sh <<'END'
f() { local part=${1%/*}; result=${part##*/}; }
list=(a b c)
for ((i = 10000; i < $1; i++)); do
    f "one/two$i/three"
    case $result in *7) list[i % 3]=$result ;; esac
    [[ $result == two* ]] && text=$(echo "${list[1]}")
    printf '%s %d\n' "$text" "$i"
    read -r first rest <<<"$text $i"
done >/dev/null
END
compile loop.sh

allocations() {
    LD_PRELOAD=$PWD/count.so "$@" 9>&1
}

for engine in 'sh2c-sh --engine=interp loop.sh' ./loop; do
    # shellcheck disable=SC2086 # a command and its arguments
    few=$(allocations $engine 20000) many=$(allocations $engine 60000)
    [ "$few" -gt 0 ]
    same "$few" "$many"
done
