#!/usr/bin/env Shell
# Wildcards, lists and regular expressions as patterns.
try(s) {
    match $s {
        \* { echo "$s: a star" }
        Case { echo "$s: exact case" }
        ?-*-* as (a b c d) { echo "$s: [$a] [$b] [$c] [$d]" }
        (?:(?<user>[\w.]+?)@(?<host>[^\s@]+)(?<!\.)) { echo "$s: $user at $host" }
        (?:(?<ch>\D)\k<ch>{2,3}) { echo "$s: a run of $ch" }
        (?:^(?=.*\d)(?!.*\W)(.)(?:.*)\1$) as (edge) { echo "$s: ends as it starts, with $edge" }
        (?:cat|dog|(?:b\x69rd)s?|\u00e9t\u00e9) { echo "$s: a word" }
        (?:.*\bin\b.*\Bx) { echo "$s: boundaries" }
        (?:(?:a*)*[+\-x-z]{2}\{\t?) { echo "$s: empty rounds" }
        * { echo "$s: other" }
    }
}
for ('*' Case case é-x-y-z me.too@host.org me@host. zzz zzzzz a1ba abba birds dog été \
     'up in box' 'upin box' 'aa-y{') { try $it }
prefix=lib
for (libc.a notes) {
    match ($it 2) as both {
        ($prefix*.a ?) as (name n) { echo $name $n $both }
        (* *) { echo no library }
    }
}
match a { (?:[z-a]) { echo never } }
echo $?
match aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa { (?:(?:a|a)*b) { echo never } }
echo $?
