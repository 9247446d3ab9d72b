#!/bin/bash
# Expansions nest a thousand deep, and past each limit comes an error.
shopt -s extglob
# nested COUNT OPENING CORE CLOSING
nested() {
    local blanks
    printf -v blanks "%$1s"
    text=${blanks// /"$2"}$3${blanks// /"$4"}
}
refused() { (eval "$1") 2>&1 | sed 's/ (error token.*//; s/.*: //'; }

nested 1000 '{a,' b '}'; eval "set -- $text"; echo "$#"
nested 1000 '@(' a ')'; [[ a == $text ]]; echo "$?"
nested 1001 '!(' a ')'; [[ a == $text ]]; echo "$?"
nested 1000 '(' a ')'; [[ a =~ $text ]]; echo "${#BASH_REMATCH[@]}"
nested 1000 '(' 1 '+1)'; echo $((text))
list=(0)
nested 1000 'list[' 0 ']'; echo $((text))

nested 50000 '{a,' b '}'; refused ": $text"
nested 1000 x '' ''; refused ": {1..1000000}$text"
nested 1000000 x '' ''; refused ': "$text"{1..1000}'
nested 70000 '@(' a ')'; refused '[[ a == $text ]]'
refused ': $text'
refused ": \${BASH#$text}"
nested 2000 '(' a ')'; refused '[[ a =~ $text ]]'
refused '[[ a =~ (a{9999}){9999} ]]'
nested 5000 '(' 1 ')'; refused ': $((text))'
nested 5000 'list[' 0 ']'; refused ': $((text))'
refused 'text="list[\${!text}]"; : "${!text}"'
refused 'text="\${text@P}\${text@P}"; : "${text@P}"'
