# --cc, else $CC, else cc, else the built-in tcc. The flags in the environment reach the compiler.
put hello.sh 'echo hello'

# A compiler that notes its words, and makes something for its last.
put 'odd cc/cc' '#!/bin/sh' "printf '[%s]' \"\$@\" >>'$PWD/words'; echo >>'$PWD/words'" \
    'for last; do :; done' 'echo made >"$last"'
chmod +x 'odd cc/cc'
export XDG_CACHE_HOME="$PWD/cache"

CC=false CFLAGS='-DA="b c" $(false)' LDFLAGS='-lx' sh2c --cc='odd cc/cc' hello.sh
same made "$(cat hello)"
holds words '\[-DA=b c\]\[\$\(false\)\].*\[-lx\]'
rm words
CC="'odd cc/cc' --own" sh2c hello.sh
holds words '^\[--own\]'

# The runtime is built once for each compiler and flags, however many ask at once.
runtime_builds() {
    grep -c '\[-c\]' words || :
}
rm words
for job in 1 2 3 4; do
    CFLAGS=-mother sh2c --cc='odd cc/cc' hello.sh -o "hello$job" &
done
wait
same 'made made made made' "$(cat hello[1-4] | paste -s -d ' ' -)"
same 1 "$(runtime_builds)"
echo '# a new version' >>'odd cc/cc'
CFLAGS=-mother sh2c --cc='odd cc/cc' hello.sh
same 2 "$(runtime_builds)"
same 4 "$(find cache/sh2c -name '*.o' | wc -l)"

# With nowhere to keep it, the build still works.
XDG_CACHE_HOME=/dev/null/cache sh2c --cc='odd cc/cc' hello.sh -o uncached
same made "$(cat uncached)"

needs_libtcc
env -u CC PATH=/nowhere CFLAGS='-O2 -fno-such-thing -DX -UY' "$(command -v sh2c)" hello.sh
prints hello ./hello
refuses 1 "*'tcc' failed: cannot find -lnothing" env LDFLAGS='-L. -lnothing' sh2c --cc=tcc hello.sh
