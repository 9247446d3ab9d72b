#!/bin/bash
show() { printf '<%s>' "$@"; echo; }

HOME='/my home/*'
show ~ ~/a '~' \~ ~"" a~ ~no-such-user/a ~$unset ~:a
list=~:~/a:b~:"~"
show "$list" a=~:~/b --a=~
export exported=~/a:~/b
show "$exported" ${unset-~/a} "${unset-~/a}"
PWD=/here OLDPWD=/before
show ~+ ~-/a
[[ ~root == /* ]] && echo root has a home
case $HOME in ~) echo a tilde is literal in a pattern ;; esac
cat <<END
~ ${unset-~}
END
HOME=
show ~ ~/a
