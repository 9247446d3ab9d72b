# The completion script, run by our own bash dialect, offers every option that --help lists.
offers() {
    sh2c-sh -c '. "$0"; COMP_WORDS=(sh2c "$@"); COMP_CWORD=$#; _sh2c; echo "${COMPREPLY[*]}"' \
        "$STAGE/completion.bash" "$@"
}

prints '--standalone --static' offers --sta
prints 'posix bash yash serenity' offers --dialect =
prints 'auto always' offers --utilities = a
prints '' offers script

offers - | tr ' ' '\n' >offered
sh2c --help | grep -oE ' -[-a-zA-Z]+' >listed
[ "$(wc -l <listed)" -gt 15 ]
while read -r option; do
    holds offered "^$option=?\$"
done <listed
