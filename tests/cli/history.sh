# The history: expansion, `history`, `fc`, and the file. None of it needs a terminal.
# shellcheck disable=SC2016 # the lines are for the shell under test

unset HISTFILE HISTSIZE HISTCONTROL HISTIGNORE HISTTIMEFORMAT XDG_STATE_HOME

# typed LINE...: what a bash-dialect shell writes when these are typed at it.
typed() {
    printf '%s\n' "$@" | PS1='' PS2='' sh2c-sh --norc -i +m 2>messages || :
}

# expands REFERENCE TEXT, after a few commands.
expands() {
    same "$2" "$(typed ': one /usr/lib/a.tar.gz "b c" $(: d e)' ': x 2>&1 && : aa baa' \
        "history -p '$1'")"
}

expands '!!' ': x 2>&1 && : aa baa'
expands '!1:1 !-2:^ !$' 'one one baa'
expands '!1:3- !1:$' '"b c" $(: d e)'
expands '!!:2-3 !:-1 !!:5*' '2>&1 && : x aa baa'
expands '!*' 'x 2>&1 && : aa baa'
expands '!?lib?:% !??:1' '/usr/lib/a.tar.gz one'
expands '!1:2:h !1:2:t !1:2:r:r !1:2:e' '/usr/lib a.tar.gz /usr/lib/a .gz'
expands '!!:5*:s/a/<&\&>/' '<a&>a baa'
expands '!!:5*:gs|a|\||' '|| b||'
expands '!!:5*:Gs/a/o/ !$:g&' 'oa boa boo'
expands '!!:5*:q !!:5*:x' "'aa baa' 'aa' 'baa'"
expands 'a b !#:1' 'a b b'
expands '^x^y^:s/aa/z' ': y 2>&1 && : z baa'
expands '! a != $! ${!x} [!a] \!! "hi!" # !!' '! a != $! ${!x} [!a] \!! "hi!" # !!'

same 'a
a' "$(typed 'echo a' '!ec' '!missing; echo ran' '!!:7' '!!:z' '^q^r' '!!:p')"
for message in '!missing: event not found' 'bad word specifier' 'unrecognized history modifier' \
    'substitution failed'; do
    holds messages "$message"
done
same "!!
!!
!! ':'
!!" "$(typed "echo '!!" "!!'" 'cat <<END' "!! ':'" END 'set +H' 'echo !!')"
same "':'" "$(typed : "echo \"'!!'\"")"
same 'a
a !!' "$(typed 'histchars=@' 'echo a' '@@ !!')"

# What is kept.
same '    1  HISTCONTROL=ignoreboth HISTIGNORE="h*:? x?"
    2  : a
    3  : b' "$(typed 'HISTCONTROL=ignoreboth HISTIGNORE="h*:? x?"' ': a' ': a' ' : secret' '' \
    ': x1' ': b' history)"
same '    2  : b
    3  : a
    4  history 3' "$(typed HISTCONTROL=erasedups ': a' ': b' ': a' 'history 3')"
same '    3  : b
    4  history' "$(typed HISTSIZE=2 ': a' ': b' history)"
same '    1  set +o history' "$(typed 'set +o history' ': a' history)"
same '    1  : a
    2  made up
    3  history' "$(typed ': a' ': b' ': c' 'history -d 2--1' 'history -s made up' history)"
same '    1  %history' "$(typed ': a' 'HISTTIMEFORMAT=%%; history -c' history)"
same 1 "$(typed 'history -d 9; echo $?')"

# fc
tab=$(printf '\t')
same "2$tab : b
1$tab : a
$tab : b" "$(typed ': a' ': b' 'fc -lr' 'fc -ln ": b" 2')"
same 'a a
b b
    2  echo b b
    3  history 2' "$(typed 'echo a a' 'fc -s a=b ec' 'history 2')"
same 'a
b
A
b' "$(typed 'echo a' 'echo b' 'FCEDIT="sed -i s/a/A/" fc 1 2')"
same 'a
1
1' "$(typed 'echo a' 'fc -e false 1; echo $?' 'fc -s missing; echo $?')"
files_are "$TMPDIR"

# This file is version 1 of the format, which every release must go on reading. It has a record cut
# short, a line that is none, a field from the future, and no final newline.
printf '%b\n' '#sh2c history 1' '1700000000\t7\t3\t: a' '1700000001\t7\t9\t: cut' 'noise' \
    '1700000002\t8\t13\t: "b\\\\\\n\\t\\r"\tmore' >old
printf '1700000003\t7\t20\t: torn' >>old
cp old saved
same "$(printf '    1  2023 : a\n    2  2023 : "b\\\n\t\r"')" \
    "$(HISTFILE=saved HISTTIMEFORMAT='%Y ' typed 'history | head -n 3')"
same "$(cat old)" "$(sed '$d' saved)"
holds saved "^[0-9]*${tab}[0-9]*${tab}19${tab}history | head -n 3\$"

# Only the end of a long file is read, and none of it is dropped.
{ echo '#sh2c history 1' && seq -f "1${tab}1${tab}7${tab}: %05g" 30000; } >long
same "$tab : 15003" "$(HISTFILE=long HISTSIZE=14999 typed 'fc -ln 1 1')"
same 30002 "$(wc -l <long)"

# Shells that write at once keep each other's records whole.
for shell in 1 2 3 4; do
    seq -f ": $shell %g" 200 | HISTFILE=shared sh2c-sh --norc -i +m 2>/dev/null &
done
wait
same 801 "$(HISTFILE=shared typed 'history | cut -c 8- | sort -u | wc -l')"

# Copying and rewriting are asked for, and spare a file in another format or a later version.
typed ': a' 'history -a copy' ': b' 'history -a copy' 'history -w whole' >/dev/null
same 5 "$(wc -l <copy)"
same '    1  : a' "$(typed 'history -c; history -r whole; history | head -n 1')"
ln -s whole link
HISTFILE=./link typed 'history -d 1; history -w' >/dev/null
lacks whole ': a$'
[ -L link ] || fail 'the link was replaced'
put later '#sh2c history 2' 'who knows'
same '    1  history' "$(HISTFILE=later typed history)"
same 2 "$(wc -l <later)"
holds .local/state/sh2c/bash.history history
same fine "$(HISTFILE=missing/file typed : 'echo fine')"
same 1 "$(grep -c 'cannot save the history' messages)"
same fine "$(HISTFILE=/dev/null typed 'history -w && echo fine')"

# Wrong uses change nothing.
for line in 'history 1 2' 'history -z' 'history -a -r' 'fc -z' 'fc -l 1 2 3'; do
    same 2 "$(typed : "$line; echo \$?")"
done
for line in 'history x' 'history -p !missing' 'history -r .' 'fc -l missing' 'fc -l 1 missing' \
    'TMPDIR=missing fc' 'fc -e rm'; do
    same 1 "$(typed 'set +H' "$line; echo \$?")"
done

# A script leaves a file of ours in our format.
cp old kept
prints '' sh2c-sh -c 'history -s added; history -a kept'
holds kept "${tab}5${tab}added\$"

# Only an interactive shell has builtins that its dialect lacks.
prints '' sh2c-sh -c 'history -c && history && fc -l'
says 1 '*the history is empty*' sh2c-sh -c 'fc -s'
says 127 '*sh2c-emit*' sh2c-sh -c 'sh2c-emit f'
says 127 '*history*' sh2c-sh --dialect=posix -c history
