#!/usr/bin/env Shell
# Frames, and what a subshell that has not forked must put back.
v=global
peek() { echo "sees $v [$made]" }
change(v) {
    { v=sub; made=sub; peek; { v=deeper; made=deeper }; peek }
    peek
    echo $(mutate) $v "[$made]"
    { unset v; peek }
    peek
    unset v
    peek
}
mutate() { v=mutated; made=1; for (1) { v="$v twice" }; echo $v }
change param
list=(a b)
long='a string that is too long to be a number'
{ list=${concat_lists $list c}; long="$long!"; echo $list $long; unset v; f() { echo inner } }
echo $list $long $v
f 2>/dev/null; echo $?
{ shift 0; set -- x y; shift; echo $* }
echo "[$*]"
same(a a) { echo $a }
same 1 2
once() { once() { echo again }; echo first }
once; once
