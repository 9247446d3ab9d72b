#!/usr/bin/yash
# The array builtin, and shifting from either end.
exec 2>/dev/null
array a 1 2 3 4 5
array -d a 1 -1 0 9 5
array -i a 0 first
array -i a -1 'the last'
array -i a 2 x y
array -s a -2 changed
array
(shift -A a 2; array; shift -A a -1; array)
array
set 1 2 3 4
shift -1
shift
echo "$@"
readonly a
for command in 'array -s a 1 x' 'array -d b 1' 'array -di a' 'array -s a 1' 'array = 1' 'shift 3' \
    'shift x' 'shift 1 2' 'shift -A b'; do
    $command
    echo "$command: $?"
done
b=(1)
array -s b 2 x
echo $?
