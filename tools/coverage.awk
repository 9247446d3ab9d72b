# Sums up the output of `gcov --stdout`. A line of a header counts once, however often it is included.

BEGIN { FS = ":" }

$3 == "Source" && $2 + 0 == 0 {
    file = $4
    sub(/^\.\//, "", file)
    next
}

file ~ /^(include|runtime|src)\// && $1 ~ /[0-9#]\**$/ && $2 + 0 > 0 {
    place = file ":" ($2 + 0)
    if (!(place in was_run)) {
        was_run[place] = 0
        lines[file]++
    }
    if ($1 !~ /#/ && !was_run[place]++)
        covered[file]++
}

END {
    by_file = "sort -k 4 >\"" folder "/coverage.txt\""
    by_line = "sort -t : -k 1,1 -k 2n >\"" folder "/uncovered.txt\""
    for (file in lines) {
        printf "%5.1f%% %5d %5d %s\n", 100 * covered[file] / lines[file], covered[file],
            lines[file], file | by_file
        total += lines[file]
        total_covered += covered[file]
    }
    for (place in was_run)
        if (!was_run[place])
            print place | by_line
    percent = total ? 100 * total_covered / total : 0
    printf "%.1f%% of lines run (%d of %d); see coverage.txt and uncovered.txt\n", percent,
        total_covered, total
    exit percent < least
}
