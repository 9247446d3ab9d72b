#!/usr/bin/yash
# yash takes option names loosely.
exec 2>/dev/null
set --nounset -o No-Glob ++clob -oallexp
echo "$-"
set -o | grep -E '^(glob|unset) '
set +o | grep clobber
for name in cur missing cmdline; do
    set -o "$name"
    echo "$name: $?"
done
set - a
echo "$@"
