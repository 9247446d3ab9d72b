/* The loop that reads a complete command, runs it, and reads the next. */
#ifndef SH2C_INTERP_READER_H
#define SH2C_INTERP_READER_H

#include "src/interp/state.h"
#include "src/syntax/parser.h"

/* How text parses at this moment, given the shell's dialect, options and aliases. */
sh2c_parse_options sh2c_present_parse_options(sh2c *sh);

typedef struct sh2c_reader {
    sh2c *sh;
    sh2c_text_kind kind;
    sh2c_parse_options options; /* the parser's, brought up to date before each command */
    sh2c_parser *parser;
    const sh2c_console *console; /* null unless the commands are typed */
    sh2c_span text;              /* for `set -v`; empty when the input comes a line at a time */
    sh2c_buffer lines;           /* then, those of the present command, if the history wants them */
    bool ran;                    /* some command has been run */
    bool restarts;    /* each command is to have a parser, and line numbers, of its own */
    bool interrupted; /* reading has stopped early, and is to start afresh */
} sh2c_reader;

/* Reads and runs until the input ends or the shell unwinds, and frees the parser. */
sh2c_flow sh2c_reader_run(sh2c_reader *reader);

/* The hook's members of the same names. */
sh2c_flow sh2c_interp_run_text(sh2c *sh, sh2c_span text, sh2c_text_kind kind);
sh2c_flow sh2c_interp_run_next(sh2c *sh, sh2c_span text, sh2c_position *at);
sh2c_probe sh2c_interp_probe_next(sh2c *sh, sh2c_span text, sh2c_position *at);

/* Under `set -v`, shows input that has been read. */
void sh2c_echo_input(sh2c *sh, sh2c_span lines);

#endif
