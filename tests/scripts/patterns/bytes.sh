#!/bin/bash
# A pattern that is not valid text in the locale matches by bytes.
shopt -s extglob
text=café high=$'[\x80-\xff]' lead=$'\xc3' tail=$'\xa9'
for LC_ALL in C.UTF-8 C C.UTF-8; do
    [[ $text == *$high* ]] && echo 'not ASCII'
    [[ cafe == *$high* ]] || echo ASCII
    [[ $text == *"$lead"? && $text == caf+($high) ]] && echo 'two bytes'
    case $text in *$'\xa9') echo 'last byte' ;; esac
    echo "${text//$high/.} ${text%"$lead"*} ${text/"$lead$tail"/e} ${text//[é]/.}"
    printf '%s' "${text%"$tail"}" "${text#*"$lead"}" $'\n'
done
