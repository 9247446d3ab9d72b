#!/usr/bin/yash
# Variables and options that mean something particular in yash.
show() { printf '[%s]' "$@" && echo; }

# Assigning to a command's own variable reaches the one beneath.
x=outer
assign() { x=inner; }
x=passing assign
show "$x" "$(printenv x)"
x=passing read -r x <<<line
show "$x" "$(x=passing assign && echo "$x")" "$x"
x=passing true
show "$x"

mkdir -p tools/deep .hidden
printf '#!/bin/sh\necho found\n' >tools/tool && chmod +x tools/tool && : >.hidden/tool
(PATH=(/absent "$PWD/tools") && tool)
(CDPATH=(/absent tools) && cd deep >/dev/null && show "${PWD##*/}")
(start=$PWD PWD=wrong && cd / && test "$OLDPWD" = "$start" && echo "OLDPWD is true")
(cd / && pushd /dev && show ~+1 ~1 && popd)
(set -o extendedglob -o dotglob && show **/tool && show .**/tool)

set -o emptylastfield
for line in a:b a:b: 'a:b: ' :; do
    IFS=' :' read -r first rest <<<"$line"
    IFS=' :' read -A fields <<<"$line"
    show "$first" "$rest" "${fields[#]}"
done
set +o emptylastfield

list=(ab cd)
show "${${list[1]}[2]}" "${${list}[2]}"
(HOME='/a  b' && show "${unset-~}" "${unset-~/c d}" "${unset-\~}" "${unset-~"e"}")

(ECHO_STYLE=BSD && echo -nn && echo -n -n && echo)
(YASH_PS4='own ' && set -x && [[ quiet ]] && true) 2>&1
(ulimit -Sn 64 && ulimit -c -n && ulimit -a | grep '^-n')
kill -v TERM

: ~root && hash -d
RANDOM=7
test "$(echo "$RANDOM")" = "$RANDOM" && echo "a subshell carries RANDOM on"
false
for word in; do done
show "$?"
(COMMAND_NOT_FOUND_HANDLER='HANDLED=1' && absent && command absent 2>/dev/null)
show "$?"
