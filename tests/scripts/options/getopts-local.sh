#!/bin/bash
# A local OPTIND keeps a function's scan apart from its caller's, even within a cluster.
inner() { local OPTIND option; getopts x option -x; }
while getopts ab option -ab; do inner; echo "$option"; done
