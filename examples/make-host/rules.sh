#!/bin/bash
# Decides where a file belongs. host.c runs this once, then calls `classify` for each name.

classify() {
    case ${1,,} in
    *.jpg | *.png) folder=pictures ;;
    *.md | *.txt) folder=notes ;;
    *)
        log "no rule for $1"
        return 1
        ;;
    esac
    folder=$base/$folder
}
