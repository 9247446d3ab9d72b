#!/bin/sh
# A local stays exported when it is unset.
export name=outer
change() {
    local name
    unset name
    name=inner
    printenv name
}
change
printenv name
