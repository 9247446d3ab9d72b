# Prints SYMBOL(name) for each function or object that a header declares with SH2C_API.

/^SH2C_API / {
    if (!match($0, /sh2c_[a-z0-9_]+[[(;]/)) {
        print "symbols.awk: no name on this line: " $0 > "/dev/stderr"
        exit 1
    }
    print "SYMBOL(" substr($0, RSTART, RLENGTH - 1) ")"
}
