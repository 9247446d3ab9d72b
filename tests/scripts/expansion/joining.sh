#!/bin/bash
# What joins a list that becomes one string depends on its operator, its quotes and its place.
set -- a b
list=(a b) name1=1 name2=2
show() {
    local quoted="${@#z}|${@/z}|${@^}|${@:1}|${@@U}|$@" bare=${@#z}_${@/z}_${@^}_${@:1}_${@@U}_$@
    echo "$quoted $bare"
    quoted="${list[@]:0}|${!list[@]}|${list[@]-}|${!name@}" bare=${list[@]:0}_${!list[@]}_${!name@}
    echo "$quoted $bare"
    unset default
    : ${default="${@:1}"}
    cat <<<"${list[@]:0}|${list[@]}|$default"
    [[ "${@:1}" == 'a b' ]] && case "${@:1}" in 'a b') echo 'spaces in a test' ;; esac
    cat <<END
$*|${*:1}|${unset-$*}|$@|${list[*]}|${list[*]-}|${list[*]^}|${!list[*]}|${list[@]:0}
END
}
show a b
IFS=:
show a b
IFS=
for _ in 1 2; do
    joined="${@:1}"
    cat <<END
$*|$joined
END
done
