#!/usr/bin/env Shell
# Immediate functions, and the errors that cancel only their own command.
show() { printf '<%s>' $*; echo }
show ${split , ',a,,b,'} ${join + ${split '' añb}} pre${length abc}post
setopt --inline_exec_keep_empty_segments
show ${split , ',a,,b,'} $(printf 'a\n\nb\n')
setopt; setopt --no_inline_exec_keep_empty_segments
show ${length_across (abc (1 2) '')} ${remove_suffix .gz (a.gz .gz gz)}
show ${filter_glob *.TXT (a.txt (b c.Txt) d)} ${filter_glob 'x?' xy}
show ${regex_replace 'x*' - axxb} ${regex_replace '(a)|(b)' '[\2]' ab} ${regex_replace '$' ';' "a\nb"}
show ${math '(1 + 2) * 0x10'} ${math '9223372036854775807 + 1'} ${math '0 && 1 / 0'}
op='1 +'
show ${math "$op 2"} ${math $op' 3'}
none=()
show ${value_or_default none (a b)} ${defined_value_or_default none x} ${length_of_variable unset}
show ${reexpand '{1..2}x "$op"'}
self='${reexpand $self}'
for ('${nothing}' '${length}' '${length a b}' '${length $(echo)}' '${split $op a}' '${join , a}' \
     '${math "1 +"}' '${math "2 ** -1"}' '${math op}' '${math "a[1]"}' '${regex_replace "(" a b}' \
     '${error_if_empty none ""}' '{a..zz}' '{1..999999999999}' '$op[x]' '$op[3]' 'no*file' '"open' $self) {
    show ${reexpand $it}
    test $? = 1 || echo "$it did not fail"
}
