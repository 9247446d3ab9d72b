#!/bin/bash
try() { eval "[[ $1 ]]" 2>/dev/null; echo "$?: $1"; }
text='a b' glob='a*' empty= sum=1+2 list=([2]=x); declare -n reference=text
set -- one
try '$text'; try '$empty'; try '! -z $text'
try '$text == $glob'; try '$text == "$glob"'; try '$text != ?\ [b]'; try 'abab == +(ab)'
try 'a < b && (b > c || x)'; try 'a == b && ${unused:=x}'; echo "<${unused-}>"
try 'sum -eq 3'; try '010 -lt 9'; try '1/0 -eq 1'
for name in text missing 'list[2]' 'list[0]' 'list[@]' 1 2 1x; do try "-v $name"; done
declare -A map=([plain]=1)
for key in "it's" 'a]b' '$(echo plain)' '\' 'two words'; do
    try '-v map[$key]'; map[$key]=5; try '-v map["$key"]'; try 'map[$key] -eq 5'
done
try '-R reference'; try '-R text'; try '-o braceexpand'; try '-o errexit'; try '-o unknown'

try 'key=12 =~ ^([a-z]+)=(x)?([0-9]+)$'; printf '<%s>' "${BASH_REMATCH[@]}"; echo
kept=("${BASH_REMATCH[@]}")
try '${BASH_REMATCH[0]} =~ y(.)'; printf '<%s>' "${BASH_REMATCH[@]}" "${kept[1]}"; echo
([[ inner =~ n+ ]]); echo "$BASH_REMATCH"
try 'abc =~ "a.c"'; echo "${#BASH_REMATCH[@]}"
bad='('; try 'x =~ $bad'; try '! x =~ $bad'; try 'x =~ $bad || y'
shopt -s nocasematch
try 'ABC == a*'; try 'ABC =~ ^abc$'
shopt -u nocasematch
{ set -x; [[ -n $text && ! $empty == x* && 1 -lt sum ]]; set +x; } 2>&1
