# Prints the relative path from one absolute folder to another: awk -f relative.awk FROM TO

function names_in(path, names) {
    gsub(/^\/+|\/+$/, "", path)
    return split(path, names, /\/+/)
}

BEGIN {
    from_count = names_in(ARGV[1], from)
    to_count = names_in(ARGV[2], to)
    for (shared = 0; shared < from_count && shared < to_count; shared++)
        if (from[shared + 1] != to[shared + 1])
            break
    for (i = shared + 1; i <= from_count; i++)
        way = way "/.."
    for (i = shared + 1; i <= to_count; i++)
        way = way "/" to[i]
    print way == "" ? "." : substr(way, 2)
}
