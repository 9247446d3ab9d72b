#!/bin/bash
try() { compgen "$@" 2>/dev/null >../found; echo "$? $*: $(xargs <../found)"; }
sorted() { echo "$*: $(compgen "$@" | sort | xargs)"; }
mkdir work; cd work; mkdir zdir; : >zfile; : >zdir/tool; chmod +x zdir/tool
zz_text=1 zz_list=(a); export zz_exported=1; zz_function() { :; }; alias zz_alias=x
try -v zz_; try -e zz_; try -A arrayvar zz_; try -A function zz; try -a zz; try -c zz_
try -k do; try -b pus; try -A setopt errt; try -A shopt nullg; try -A signal SIGUS
enable -n times; try -A disabled; try -A enabled tim; try -A helptopic pop
try -u root; try -g root
echo '127.0.0.1 zhost zother # zcomment' >../hosts; HOSTFILE=../hosts try -A hostname z
sorted -f z; sorted -d; sorted -f zdir/; sorted -c zdir/; sorted -G 'z*e'
HOME=$PWD sorted -f '~/zf'
PATH=$PWD/zdir compgen -c too
try -W 'one two three' t; try -W 'a{1,2} $zz_text "b  c" $(echo d e) z*'
IFS=: compgen -W 'a b:c\:d'
try -W 'ab ac b' -X 'a?'; try -W 'ab ac b' -X '!&c' a; try -W 'x' -P '[' -S ']'
try -W none -o dirnames z; try -W zed -o plusdirs z; try -o default zf
reply() { COMPREPLY=("$1" "$2" "$COMP_CWORD"); }
try -F reply word; try -C 'printf "%s\n"' word
sleep 5 & try -j; try -A running; try -A stopped; kill $!
try -A unknown; try -o unknown; try
