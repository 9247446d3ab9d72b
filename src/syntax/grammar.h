/* The rules of the grammar above the level of words. Those that take a node fill in a zeroed one,
 * whose `line` is set. None returns null. */
#ifndef SH2C_SYNTAX_GRAMMAR_H
#define SH2C_SYNTAX_GRAMMAR_H

#include "src/syntax/state.h"

/* list.c */

/* A node that starts at the next token. */
sh2c_node *sh2c_new_node(sh2c_parser *p, sh2c_node_kind kind);
sh2c_body sh2c_body_of_node(const sh2c_parser *p, const sh2c_node *node);
/* Turns `node` into a block of the given kind, with what it was as the body. */
void sh2c_wrap_in_block(sh2c_parser *p, sh2c_node *node, sh2c_node_kind kind);

/* The commands up to the end of a line; null when there are none. */
const sh2c_node *sh2c_parse_line(sh2c_parser *p);
const sh2c_node *sh2c_parse_to_end(sh2c_parser *p);
/* Commands on any number of lines. Both leave in hand the token that ended them. */
const sh2c_node *sh2c_parse_optional_list(sh2c_parser *p);
const sh2c_node *sh2c_parse_compound_list(sh2c_parser *p, const sh2c_opening *inside);

/* command.c */

sh2c_node *sh2c_parse_one_command(sh2c_parser *p);

/* simple.c */

/* The place that the operands of a command stand in. `name` may be null. */
sh2c_word_place sh2c_place_of_operands(const sh2c_parser *p, const char *name);
/* `first` is null, or a word that has been taken already. */
void sh2c_parse_simple(sh2c_parser *p, sh2c_node *node, const sh2c_token *first);

/* compound.c, loop.c, case.c and conditional.c: each starts at the first token of its command */

bool sh2c_begins_compound(const sh2c_token *token);
/* With any redirections after it. */
void sh2c_parse_compound(sh2c_parser *p, sh2c_node *node);
/* The same for a subshell whose (, at `start`, has been taken. */
void sh2c_parse_opened_subshell(sh2c_parser *p, sh2c_node *node, size_t start);
void sh2c_parse_while(sh2c_parser *p, sh2c_node *node);
void sh2c_parse_for(sh2c_parser *p, sh2c_node *node);
void sh2c_parse_case(sh2c_parser *p, sh2c_node *node);
void sh2c_parse_conditional(sh2c_parser *p, sh2c_node *node);

/* Takes the reserved word in hand as the start of a construct. */
sh2c_opening sh2c_take_opener(sh2c_parser *p);
void sh2c_expect_keyword(sh2c_parser *p, sh2c_keyword keyword, const sh2c_opening *inside);
/* `what` describes the word for the error when there is none. */
sh2c_word sh2c_expect_word(sh2c_parser *p, sh2c_word_place place, const char *what,
                           const sh2c_opening *inside);

/* redirect.c */

/* Takes the operator in hand and its target, onto the parser's stack of redirections. */
void sh2c_parse_redirect(sh2c_parser *p);
/* Moves those above `base` into the tree. */
const sh2c_redirect *sh2c_commit_redirects(sh2c_parser *p, size_t base, unsigned *count);
/* Adds 2>&1 to a command, for |&. */
void sh2c_join_error_to_output(sh2c_parser *p, sh2c_node *node);

/* document.c */

/* Takes the word in hand as the delimiter of a here-document whose body is still to come. */
sh2c_document *sh2c_await_document(sh2c_parser *p, size_t offset, bool strip_tabs);
/* At the start of a line: reads the bodies that are awaited. */
void sh2c_read_documents(sh2c_parser *p);

/* sites.c */

/* Fills in the flags and text of each site in a finished tree, short of its substitutions.
 * Sites count `first_line` as line 1. */
void sh2c_mark_tree(sh2c_parser *p, const sh2c_node *node, unsigned flags, unsigned first_line);

#endif
