# chart_row LABEL VALUE: one row of a bar chart.
chart_row() {
    local bar
    printf -v bar '%*s' "$2" ''
    printf '%-10s %4d %s\n' "$1" "$2" "${bar// /#}"
}
