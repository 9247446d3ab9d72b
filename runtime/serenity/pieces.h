/* The output of $(…), cut at IFS: all at once, or for a `for` loop as it arrives. */
#ifndef SH2C_SERENITY_PIECES_H
#define SH2C_SERENITY_PIECES_H

#include "runtime/serenity/datum.h"

typedef struct sh2c_pieces {
    sh2c_buffer text;
    size_t taken, searched; /* where the next piece starts, and where its end may be */
    sh2c_datum separator;
    bool keeps_empty;
    /* While more text may come. */
    sh2c_channel *pipe;
    struct sh2c_job *producer;
} sh2c_pieces;

/* Then either fill in `text`, or start a producer. sh2c_pieces_end must follow. */
void sh2c_pieces_begin(sh2c *sh, sh2c_pieces *pieces);
/* The body runs as the first stage of a pipeline does: in this process, until it has to fork. */
sh2c_flow sh2c_pieces_produce(sh2c *sh, sh2c_pieces *pieces, const sh2c_body *body);
/* 0 after the last, and when the shell has started unwinding. */
sh2c_datum sh2c_pieces_next(sh2c *sh, sh2c_pieces *pieces);
/* Kills a producer that has not finished. */
void sh2c_pieces_end(sh2c *sh, sh2c_pieces *pieces);

#endif
