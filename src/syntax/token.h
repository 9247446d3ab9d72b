/* Tokens. The parser looks one ahead, and only when it has to, so that it can say what kind of
 * place the token stands in and never reads a line too many. */
#ifndef SH2C_SYNTAX_TOKEN_H
#define SH2C_SYNTAX_TOKEN_H

#include "src/syntax/parser.h"

typedef enum sh2c_token_kind {
    SH2C_TOKEN_END,
    SH2C_TOKEN_NEWLINE,
    SH2C_TOKEN_WORD,
    SH2C_TOKEN_REDIRECT,
    SH2C_TOKEN_SEMICOLON,
    SH2C_TOKEN_AMPERSAND,
    SH2C_TOKEN_AND,
    SH2C_TOKEN_OR,
    SH2C_TOKEN_PIPE,
    SH2C_TOKEN_PIPE_BOTH,
    SH2C_TOKEN_OPEN,
    SH2C_TOKEN_CLOSE,
    SH2C_TOKEN_BREAK,
    SH2C_TOKEN_FALL_THROUGH,
    SH2C_TOKEN_RESUME
} sh2c_token_kind;

typedef enum sh2c_keyword {
    SH2C_KEYWORD_NONE,
    /* Those that begin a compound command. */
    SH2C_KEYWORD_OPEN_BRACE,
    SH2C_KEYWORD_IF,
    SH2C_KEYWORD_WHILE,
    SH2C_KEYWORD_UNTIL,
    SH2C_KEYWORD_FOR,
    SH2C_KEYWORD_SELECT,
    SH2C_KEYWORD_CASE,
    SH2C_KEYWORD_OPEN_TEST,
    /* Those that begin some other command. */
    SH2C_KEYWORD_NOT,
    SH2C_KEYWORD_TIME,
    SH2C_KEYWORD_FUNCTION,
    SH2C_KEYWORD_COPROC,
    /* Those that cannot begin one. */
    SH2C_KEYWORD_CLOSE_BRACE,
    SH2C_KEYWORD_THEN,
    SH2C_KEYWORD_ELIF,
    SH2C_KEYWORD_ELSE,
    SH2C_KEYWORD_FI,
    SH2C_KEYWORD_DO,
    SH2C_KEYWORD_DONE,
    SH2C_KEYWORD_IN,
    SH2C_KEYWORD_ESAC,
    SH2C_KEYWORD_CLOSE_TEST,
    SH2C_KEYWORD_COUNT
} sh2c_keyword;

/* What kind of place a token stands in. */
typedef enum sh2c_word_place {
    SH2C_AT_COMMAND,  /* the start of one: a reserved word, an alias or an assignment */
    SH2C_AT_PREFIX,   /* after assignments and redirections: an alias or an assignment */
    SH2C_AT_KEYWORD,  /* where a reserved word may come, and no command */
    SH2C_AT_HEAD,     /* in the head of for or case, where only in, do and esac are reserved */
    SH2C_AT_ARGUMENT, /* any other word */
    SH2C_AT_CODE,     /* an operand of eval, let or alias, where name=(…) is one word */
    SH2C_AT_ELEMENT,  /* inside name=(…) */
    SH2C_AT_TARGET,   /* after a redirection operator */
    SH2C_AT_TEST,     /* in [[ … ]] */
    SH2C_AT_PATTERN,  /* after == or != */
    SH2C_AT_REGEX     /* after =~ */
} sh2c_word_place;

typedef struct sh2c_token {
    sh2c_token_kind kind;
    sh2c_keyword keyword; /* what a word would be, if it stood where one is reserved */
    size_t start, end;
    sh2c_word word;
    const char *literal; /* the text of a word with no quotes or expansions; else null */
    /* For a redirection operator: */
    sh2c_redirect_kind redirect;
    int fd;
    const char *variable;
    bool strip_tabs;
} sh2c_token;

/* The next token. The place counts only the first time that it is looked at. */
const sh2c_token *sh2c_peek_token(sh2c_parser *p, sh2c_word_place place);
/* The first token that is not a newline. */
const sh2c_token *sh2c_skip_newlines(sh2c_parser *p, sh2c_word_place place);
/* Moves past the token that was peeked. */
void sh2c_drop_token(sh2c_parser *p);
bool sh2c_accept_token(sh2c_parser *p, sh2c_word_place place, sh2c_token_kind kind);
bool sh2c_accept_keyword(sh2c_parser *p, sh2c_keyword keyword);

const char *sh2c_keyword_text(sh2c_keyword keyword);
/* The reserved word that `text` is in a dialect, if any. */
sh2c_keyword sh2c_keyword_named(const sh2c_features *features, const char *text, size_t size);

/* alias.c */

/* Notes that a token starts here. True if it follows an alias whose value ends in a blank. */
bool sh2c_leave_aliases(sh2c_parser *p);
/* Whether the value of an alias ends at the present position. */
bool sh2c_at_end_of_alias(const sh2c_parser *p);
/* Replaces the token, just read, if it is an alias. Unless `any`, only a global one will do. */
bool sh2c_replace_alias(sh2c_parser *p, const sh2c_token *token, bool any);

#endif
