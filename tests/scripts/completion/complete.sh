#!/bin/bash
exec 2>/dev/null
complete -o nospace -df -A signal -W "it's" -X '*.o' -F helper one two
complete -p one
compopt -o filenames +o nospace two; complete -p two; compopt two
complete -r one two; complete -p one; echo "removed $?"
complete -D -F fallback; complete; complete -p -D
complete -r; complete -p
for words in 'complete -f' 'complete -A x y' 'compopt -o x y' 'compopt -o nospace' 'compopt y'; do
    $words; echo "$words: $?"
done
