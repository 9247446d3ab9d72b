#!/bin/bash
# What a prompt's escape gives is data, wherever the escape stands.
mkdir '";echo ran;"$(echo ran)'
cd ./\"* || exit
prompt='\W | $(echo "\W") | ${unset-"\W"}'
echo "${prompt@P}"
set -o posix
prompt='!! \l'
echo "${prompt@P}"
