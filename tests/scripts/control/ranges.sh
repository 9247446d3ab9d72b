#!/bin/bash
# Loops over {a..b} and $(seq …) build no list, unless one of these guards trips.
last=3
for i in {2..-1}; do printf '%s,' "$i"; done; echo
for i in {08..10}; do printf '%s,' "$i"; done; echo
for i in {1..7..3}; do printf '%s,' "$i"; done; echo
for i in $(seq "$last"); do printf '%s,' "$i"; done; echo
for i in $(seq 9 -4 1); do printf '%s,' "$i"; done; echo
for i in $(seq 3 1); do printf '%s,' "$i"; done; echo
for i in $(seq -w 9 10); do printf '%s,' "$i"; done; echo
for i in "$(seq 2)"; do printf '%s,' "$i"; done; echo
(IFS=,; for i in $(seq 2); do printf '%s,' "$i"; done; echo)
(IFS=$'\n0'; for i in $(seq 101 102); do printf '%s,' "$i"; done; echo)
(seq() { echo own; }; for i in $(seq 2); do printf '%s,' "$i"; done; echo)
(set +B; for i in {1..2}; do printf '%s,' "$i"; done; echo)
declare -i doubled
for doubled in {1..2}; do doubled+=doubled; printf '%s,' "$doubled"; done; echo
