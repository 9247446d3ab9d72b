# Each fault gets one clear line and status 1, and leaves every file as it was.
put good.sh 'echo good'
put broken.sh 'echo one' 'if true; then' '  echo two'
put out/program precious
mkdir locked
chmod 555 locked
printf '\177ELF\2\1\1\0\0\0' >binary
put python.sh '#!/usr/bin/env python3' 'echo really shell'

refuses 1 'cannot read missing.sh: No such file*' sh2c missing.sh
refuses 1 'cannot read out: Is a directory' sh2c out -o x
refuses 1 'cannot read binary: *binary*' sh2c binary -o x
refuses 1 "python.sh:1: *'python3'*--dialect" sh2c python.sh
refuses 1 'cannot write locked/x: Permission denied' sh2c good.sh -o locked/x
refuses 1 'cannot write nowhere/x: No such file*' sh2c good.sh -o nowhere/x
refuses 1 'cannot write out: Is a directory' sh2c good.sh -o out
refuses 1 'cannot write /dev/full: No space*' compile good.sh -o /dev/full
refuses 1 'cannot write standard output: No space*' sh -c 'sh2c --emit-c good.sh >/dev/full'
refuses 1 'cannot write standard output: Bad file*' sh -c 'sh2c --emit-c good.sh >&-'
refuses 1 'cannot read <stdin>: Bad file*' sh -c 'sh2c --check - <&-'
refuses 1 'cannot read gone.sh: *' sh2c --bundle=gone.sh good.sh
refuses 1 'cannot make a temporary folder in locked: *' env TMPDIR=locked sh2c good.sh

refuses 1 "cannot find the C compiler 'no-such-cc'" sh2c --cc=no-such-cc good.sh -o out/program
refuses 1 "the C compiler 'false' failed with status 1" sh2c --cc=false good.sh -o out/program
refuses 1 "the C compiler * failed with status 1: *no-such-library*" \
    env LDFLAGS=-lno-such-library sh2c good.sh -o out/program
refuses 1 '*tcc*' sh2c --cc=tcc --static good.sh -o out/program

says 1 'broken.sh:*: error: *fi*broken.sh:2:1: *^*' sh2c broken.sh -o out/program
says 1 'broken.sh:*: error: *' sh2c --emit-c broken.sh -o out/program
says 1 'broken.sh:*cannot read missing.sh*' sh2c --check broken.sh good.sh missing.sh
prints '' sh2c --check good.sh good.sh
same precious "$(cat out/program)"
files_are out program
files_are . binary broken.sh good.sh locked out python.sh
files_are "$TMPDIR"

compile --defer-errors broken.sh 2>/dev/null
says 2 '*broken*:3:*error: *' ./broken
same one "$(./broken 2>/dev/null || :)"
