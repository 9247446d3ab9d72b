#!/usr/bin/yash
# Ranges, nesting and late braces.
show() { printf '<%s>' "$@"; echo; }

a=(one 'two too' three) x=abcdef
show "$a" "${a[2]}" "${a[-1]}" "${a[2,9]}" "${a[0]}" "${a[3,2]}" "${a[*]}" "${a[#]}" "${#a}"
show "${x[2,4]}" "${x[-2,-1]}" "${x[9]}" "${x[#]}" "${x[1+1]}"
index='#' two=2
show "${a[$index]}" "${a[$two]}" "${a[two]}"
set -- p q r
show "${@[2,3]}" "${*[1,2]}" "${@[#]}"
show "${${x#a}%f}" "${${a#t}[2]}" "${$(echo sub)#s}" "${$((6 * 7))[1]}" "${${a[*]}[1,5]}"
show "${x:/abc/-}" "${x:/a*/-}" "${a/#t/T}" "${x/c/&}"
holes=(a '')
show "${holes[2]:=b}" "$holes"

set -o braceexpand
list=1,2
show {a,"b c"}d {$list} {1..$two} {a..c} {08..10} {5..1..-2} {+1..2} {x,y}"$@"
IFS=,
list=a,b,
show $list
set -o emptylastfield
show $list

unset IFS
(: "${a[1/0]}") 2>/dev/null || echo bad index
(: "${a[$index,1]}") 2>/dev/null || echo bad range
(none=(); : "${none:=x}") 2>/dev/null || echo no element to assign to
sum='1 + 1'
show "${a[$sum]}" "${x/#/-}" "${unset[#]}"
(PS4='\\ \[a\]\fr.b $((1 + 1)) '; set -x; echo "it's so" '' a+b) 2>&1
