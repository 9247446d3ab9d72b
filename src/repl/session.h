/* The state of an interactive shell, shared by the files of this folder. */
#ifndef SH2C_REPL_SESSION_H
#define SH2C_REPL_SESSION_H

#include "runtime/builtins/console/console.h"
#include "runtime/history/ledger.h"
#include "src/repl/mail.h"
#include "src/syntax/serenity/history.h"

typedef struct sh2c_session {
    sh2c_console console; /* first, so that the handle's pointer to it leads here */
    sh2c_ledger *ledger;
    sh2c_serenity_history serenity_events;
    sh2c_mail mail;
    struct sh2c_editor *editor; /* null until one is wanted, and if none can be had */
    bool editor_tried;

    sh2c_buffer typed;      /* what the user last entered, which may be several lines */
    size_t delivered;       /* how much of that the parser has had */
    sh2c_buffer command;    /* the lines of the command being read */
    sh2c_buffer offer;      /* to start the next line with, for `shopt -s histverify` */
    sh2c_buffer resumption; /* what the parser gets in place of a word that names a stopped job */
    unsigned ends_ignored;
} sh2c_session;

static inline sh2c_session *sh2c_session_of(const sh2c *sh)
{
    return (sh2c_session *)sh->builtins.console;
}

/* emit.c */
sh2c_builtin_code sh2c_session_emit;

#endif
