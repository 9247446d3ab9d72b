#!/bin/bash
# `bind` keeps bindings and variables, and lists them so that they can be read again.

bind '"\C-xa": kill-word' 'Control-o: "a\tb\"\M-x\d"' 'M-TAB: kill-word' '# nothing'
bind -m emacs-ctlx '"\\": kill-word'
bind -q kill-word
bind -s
bind -S
bind -x '"\e[Z": "echo \"x\""' -x '"\C-g": plain words'
bind -X
bind -r '\C-xa'
bind -p | grep ' kill-word'
bind -u kill-word
bind -q kill-word || echo "unbound: $?"
bind -P | grep '^yank '
bind -m vi-command '"q": yank'
bind -m vi -p
bind -l | grep -c '^kill-'
compgen -A binding yan

printf '%s\n' 'set Completion-Ignore-Case On' 'set bell-style none' 'set keymap vi-insert' \
    '"jk": vi-movement-mode' '$if Other' 'set bell-style visible' '$endif' >inputrc
bind -f inputrc 2>/dev/null || echo "a directive: $?"
bind -v | grep -e ignore-case -e bell
bind 'set editing-mode vi'
bind -V | grep editing-mode
bind -q vi-movement-mode

# What is asked for has its effect, or is refused.
bind 'set enable-bracketed-paste off' && echo 'as it is'
for line in 'set enable-bracketed-paste on' 'set no-such thing' 'set editing-mode ed' \
    'set keymap none' '"\C-a": menu-complete' '"\C-@": yank' 'Hyper-x: yank' '"x" yank'; do
    bind "$line" 2>message || echo "$line: $? $(wc -l <message)"
done
bind -f missing 2>/dev/null || echo "no file: $?"
bind -z 2>/dev/null || echo "no option: $?"
