#!/bin/bash
# The end of a sparse array is known whatever the order in which elements come and go.
list=([9000000]=a)
list[5000000]=b
list+=(c)
list[7000000]=d list[9500000]=e
echo "${list[-1]}"
unset 'list[-1]'
list[6000000]=f
echo "${list[-1]}"
list[100]=g
unset 'list[100]' 'list[6000000]'
list+=(h)
declare -p list
