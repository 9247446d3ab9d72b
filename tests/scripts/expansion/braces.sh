#!/bin/bash
show() { printf '<%s>' "$@"; echo; }

show a{b,c}d {a,b}{1,2} {a,{b,c}d,}e {,} {,''}
show {a} {} {a,b a,b} {{a,b} {a}{b,c} '{a,b}' {a\,b} {"a b",c}
show {a}b,c} {},a} x{},a}
show {1..3} {3..1} {-1..1} {1..10..4} {10..1..-4} {1..2..0} {08..11} {-03..1..2}
show {a..e..2} {C..A} {1..a} {1..} {1.."2"} {1..2..} {9223372036854775806..9223372036854775807}
x=1,2 xa=long n=0
show {$x} {$x,y}a {${x},y}a {1..$n} {a,b}$((n += 1))
HOME=/home
show {~,b}/c
declare d{1,2}=same
show "$d1" "$d2"
plain={a,b}
show "$plain"
set +B
show {a,b}
