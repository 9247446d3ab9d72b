#!/bin/bash
# The less usual assignments, and those that fail.
exec 2>/dev/null
try() {
    (eval "$1")
    echo "$1: $?"
}
try 'list[0]=(a)'
try 'list[]=a'
try 'list[@]=a'
try 'list=([1+]=a)'
try 'list=([-2]=a b); declare -p list'
try 'declare -A map=([a]=1 b); declare -p map'
try 'declare -A map=(a [b]=c); declare -p map'
try 'declare -A map=([a]=old); map+=([a]=new [b]=${map[a]}); echo "${map[b]}"'
try 'declare -A map; read -a map <<<x'
try 'declare -iu list; read -a list <<<"1+1 2*3"; declare -p list'
try 'declare -n ref="list[0]"; ref=(a)'
try 'declare -n ref="list[0]"; ref[1]=a'
try 'declare -n ref; ref=(a); declare -p ref'
try 'declare -n ref=target; ref=1 printenv target'
try 'list=(a "b c") printenv list'
try 'list[0]=a true'
try 'declare -A map; declare -a map'
try 'text=a; declare -a text; declare -p text'
try 'ref=tar; declare -n ref; declare -n ref+=get; declare -p ref'
try 'declare -gn ref="list[2]"; declare -g ref=a; declare -p list; echo "${!ref}"'
try 'text=outer; f() { local -n ref=text; local ref=inner; echo "$text"; }; f; echo "$text"'
try 'declare -a list="(a; b)"'
try 'declare word{1,2}=a; echo "$word1$word2"'
try 'text=a; unset "text[0]"; echo "${text-gone}"'
try 'declare -A map=(["a]"]=1); key="a]"; shopt -s assoc_expand_once; unset map["$key"]; echo "${#map[@]}"'
try 'list=([5]=a [900000]=b [7000000]=c); echo "${list[@]:6:1}" "${list[@]:900001}"'
try 'set -- a b; name="@"; IFS=-; echo "${!name}"; list=(x); x=1; echo "${!list[*]-}"'
try 'PS4=; exec 2>&1; set -x; export text="a b"; list[1+1]=c'

BASH_SUBSHELL=5
(echo "$BASH_SUBSHELL"; BASH_SUBSHELL=9; echo "$(echo "$BASH_SUBSHELL")")
echo "$BASH_SUBSHELL"
{ LC_TIME=nowhere_XX; } 2>said
unset LC_TIME
# musl takes any name for a locale.
[[ -s said ]] || ldd --version 2>&1 | grep -q musl || echo 'no warning'
{ LC_ALL=elsewhere_XX env true; LC_ALL=C LC_TIME=elsewhere_XX; unset LC_TIME LC_ALL; } 2>said
echo "warned when it does not matter: $(<said)"
env SHELLOPTS=noglob:nounset BASHOPTS=extglob bash -c 'shopt -q extglob && [[ -o noglob && -o nounset ]]'
echo "inherited options: $?"

HOME=/home/ada
case name=~ in name=/home/ada) echo 'in a subject' ;; esac
[[ name=a:/home/ada == name=a:~ ]] && echo 'in a pattern'

readonly -a filled=(1) bare
declare -p filled bare
let --help >said
echo "$? $(head -c 4 said)"
shift --help >said
echo "$? $(head -c 6 said)"
echo "at the top: ${!FUNCN*}"
try 'echo "${!FUNCN*}"'
