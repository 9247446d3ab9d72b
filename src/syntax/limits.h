/* The limits that both parsers share. */
#ifndef SH2C_SYNTAX_LIMITS_H
#define SH2C_SYNTAX_LIMITS_H

enum {
    SH2C_SYNTAX_DEPTH_LIMIT = 4000, /* of commands, expansions and aliases within one another */
    /* Text in a here-document is read once more for each one around it. This bounds the bytes
     * that are read again within the outermost. */
    SH2C_SYNTAX_REREAD_MB = 32,
    SH2C_SYNTAX_REREAD_LIMIT = SH2C_SYNTAX_REREAD_MB * 1024 * 1024
};

#define SH2C_TOO_DEEP "nested too deeply (the limit is %d levels)"
#define SH2C_TOO_MUCH_REREAD \
    "here-documents nested too deeply for their size (the limit is %d MB over all levels)"

#endif
