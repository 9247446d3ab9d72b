/* Programs that read the files that they are given as text, each between spaces. When a compiled
 * script gives one of them its own path, it means its own text. */
#ifndef SH2C_SUPPORT_READERS_H
#define SH2C_SUPPORT_READERS_H

#define SH2C_TEXT_READERS                                                                   \
    " awk base64 cat cut dd egrep fgrep gawk grep head less mawk more nawk nl perl pod2man" \
    " pod2text pod2usage python python3 ruby sed tac tail tar tclsh unzip uudecode wc "

#endif
