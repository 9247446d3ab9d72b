#!/bin/bash
# A list is matched against the word less its quotes. Outside a completion, a path is not.

for word in 'a\ ' '"a ' "'a b'" "it's"; do
    echo "$word: $(compgen -W "a\\ b ab it\\'s its" -- "$word")"
done
: >'a b'
compgen -f 'a\ ' || compgen -f 'a '
