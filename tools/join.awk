# Joins C files into one, replacing each #include of a project file with that file's text.
#
#   awk -v root=SOURCE_FOLDER -f join.awk FILE...
#
# A header is copied at its first mention only; a .def table is copied at each.

function copy(name,    path, line, status) {
    if (name ~ /\.h$/ && seen[name]++)
        return
    path = root "/" name
    if (name ~ /\.[ch]$/)
        print "\n/* ---- " name " ---- */"
    while ((status = (getline line < path)) > 0) {
        if (line ~ /^#[ \t]*include[ \t]*"/)
            copy(included(line))
        else if (line ~ /^#[ \t]*include[ \t]*<sh2c\//)
            copy("include/" included(line))
        else
            print line
    }
    if (status < 0) {
        print "join.awk: cannot read " path > "/dev/stderr"
        exit 1
    }
    close(path)
}

function included(line) {
    sub(/^[^"<]*["<]/, "", line)
    sub(/[">].*/, "", line)
    return line
}

BEGIN {
    for (i = 1; i < ARGC; i++)
        copy(ARGV[i])
}
