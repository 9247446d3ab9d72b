# Prints C source as string literals, less its comments and indentation, which libtcc would
# otherwise read each time it compiles.

function without_comments(line,    kept, at) {
    kept = ""
    for (;;) {
        if (in_comment) {
            if (!(at = index(line, "*/")))
                return kept
        } else {
            if (!(at = index(line, "/*")))
                return kept line
            kept = kept substr(line, 1, at - 1) " "
        }
        line = substr(line, at + 2)
        in_comment = !in_comment
    }
}

{
    line = without_comments($0)
    gsub(/^ +| +$/, "", line)
    gsub(/[\\"?]/, "\\\\&", line)
    if (line != "")
        print "\"" line "\\n\""
}
