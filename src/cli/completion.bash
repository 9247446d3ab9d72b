# Completion for sh2c, in bash.

_sh2c() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices

    # bash splits --name=value into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $before:$word in
    --dialect:*) choices='posix bash yash serenity' ;;
    --utilities:*) choices='auto always never' ;;
    --engine:*) choices='auto interp jit' ;;
    --cc:*) choices="tcc $(compgen -c -- "$word" | grep -E '(^|-)(cc|gcc|clang)(-[0-9]+)?$')" ;;
    *:-*)
        choices='--bundle --cc= --check --defer-errors --deps --dialect= --emit-c --engine= --explain
            --help --name= --norc --privileged --rcfile --run --standalone --static --utilities=
            --version -MD -g -h -i -o'
        ;;
    *) return 0 ;; # a file
    esac

    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _sh2c sh2c
