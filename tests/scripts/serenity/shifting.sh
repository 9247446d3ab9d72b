#!/usr/bin/env Shell
# `shift` moves the list in place, unless something else holds it, and the list can still grow.
set -- a long-enough-to-be-counted c d e
shift 2
echo $# $*
kept=$*
shift
echo $* / $kept
shift
for {1..20} { ARGV=${concat_lists $ARGV $it} }
{ shift 15; echo $* }
shift 19
echo $# $* $ARGV[-1]
shift 2
echo $#
