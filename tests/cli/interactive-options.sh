# Options and variables that only an interactive shell heeds, and that need no terminal.
# shellcheck disable=SC2016 # the lines are for the shell under test

unset HISTFILE MAIL MAILPATH MAILCHECK

# typed DIALECT LINE...: all that a shell writes when these are typed at it.
typed() {
    dialect=$1
    shift
    printf '%s\n' "$@" | PS1='' PS2='' sh2c-sh --dialect="$dialect" --norc -i +m 2>&1 || :
}

mkdir -p source/library source/libraries
: >source/file
for path in suorce/library sourc/librarry source/lebrary; do
    same "source/library
$PWD/source/library" "$(typed bash 'shopt -s cdspell' "cd $path && pwd")"
done
same '1
1' "$(typed bash 'shopt -s cdspell' 'cd source/fil 2>&-; echo $?' 'cd sauce 2>&-; echo $?')"
says 1 '*No such file*' sh2c-sh -O cdspell -c 'cd suorce'
same "cd -- source/library
$PWD/source/library" "$(typed bash 'shopt -s autocd' source/library pwd)"
says 126 '*Is a directory' sh2c-sh -O autocd -c source/library

# Mail that was there at the first look is not new.
echo old >box
for dialect in posix bash yash; do
    same 'There is new mail in box
next' "$(typed "$dialect" 'MAILCHECK=0 MAIL=box' : 'echo new >>box' 'echo next')"
    same 'for 2' "$(typed "$dialect" "MAILCHECK=0 MAILPATH='none:box%for \$((1 + 1))'" 'echo >>box')"
    same '' "$(typed "$dialect" 'MAILCHECK=1000 MAIL=box' 'echo >>box' :)"
done
mkdir -p maildir/new
touch -d 2001-01-01 maildir/new box
same 'see maildir
kept' "$(typed bash "MAILCHECK=0 MAILPATH='maildir?see \$_'" ': kept >maildir/new/1' 'echo $_')"
same 'box has been read' "$(typed bash 'shopt -s mailwarn; MAILCHECK=0 MAIL=box' 'touch -a box')"

same '    3  do :
    4  done
    5  history 3' "$(typed bash 'shopt -u cmdhist' 'for i in 1' 'do :' 'done' 'history 3')"
