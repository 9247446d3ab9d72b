#!/bin/bash
show() { printf '<%s>' "$@"; echo; }

x="it's" lines=$'a\n\e\xff' escapes='a\tb\x41'
declare -ir fixed=7
declare -x bare
show "${x@Q}" "${lines@Q}" "${unset@Q}" "${escapes@E}" "${x@U}" "${x@u}" "${x@L}" "${x@K}"
show "${x@A}" "${fixed@A}" "${bare@A}" "${fixed@a}" "${x@a}" "${bare@a}"
list=(a 'b c')
declare -A map=(['a key']=value)
show "${list[@]@Q}" "${list[@]@a}" "${list[@]@K}" "${list[@]@k}" "${map[@]@K}" "${map[@]@k}"
show "${list[*]@A}" "${list[@]@A}"
set -- 'p q' r
show "${*@A}" "${@@Q}"
printf '%q\n' '' 'a b' '~a~' '#a#' 'a,b=c' "$lines" "$x"

HOME=/home/me PWD='/home/me/a/$x/c'
for prompt in '\w \W' '$x \\ \101 \z' '\[\e\]' '$((1 + 1)) $(echo sub)' '\D{%%} \j \v'; do
    printf '%q\n' "${prompt@P}"
done
prompt='\w' PROMPT_DIRTRIM=1
show "${prompt@P}"
PWD=/usr/local/share
show "${prompt@P}"
prompt='\u \h'
[[ ${prompt@P} == "$(id -un) ${HOSTNAME%%.*}" ]] && echo user and host
prompt='\t \A'
[[ ${prompt@P} == ??:??:??\ ??:?? ]] && echo times
shopt -u promptvars
prompt='$x'
show "${prompt@P}"
