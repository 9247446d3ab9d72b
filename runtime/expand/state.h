/* This module's part of the shell handle. */
#ifndef SH2C_EXPAND_STATE_H
#define SH2C_EXPAND_STATE_H

#include "runtime/pattern/pattern.h"

/* What a byte means to field splitting and pathname expansion. */
enum {
    SH2C_BYTE_IFS_SPACE = 1, /* white space in IFS */
    SH2C_BYTE_IFS_OTHER = 2, /* another single-byte character in IFS */
    SH2C_BYTE_IFS_WIDE = 4,  /* not ASCII, while IFS is not either: decode it and look */
    SH2C_BYTE_GLOB = 8,      /* may make a pattern of the word it is in */
    SH2C_BYTE_IFS = SH2C_BYTE_IFS_SPACE | SH2C_BYTE_IFS_OTHER | SH2C_BYTE_IFS_WIDE
};

/* A value of IFS, digested. */
typedef struct sh2c_ifs {
    unsigned char classes[256]; /* SH2C_BYTE_* */
    sh2c_buffer text;
    bool splits_integers;
} sh2c_ifs;

typedef struct sh2c_expand_state {
    sh2c_pattern_cache patterns;
    sh2c_ifs ifs[2]; /* the present value and the one before */
    unsigned current_ifs;
    unsigned ifs_changes; /* what the variable's count was when it was last read */
    int shell_pid;        /* $$: set when the handle is made, so that subshells inherit it */
    unsigned depth;       /* of texts within texts that are parsed and expanded, as prompts are */
    /* For the prompt escapes \! and \#. The interactive shell keeps them up to date. */
    unsigned history_number, command_number;
} sh2c_expand_state;

/* Frees what the state holds. */
void sh2c_expand_free(sh2c *sh);

#endif
