/* Characters to tokens. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/word.h"

#include "runtime/support/number.h"

#define IN_EVERY_DIALECT SH2C_FEATURE_COUNT

static const struct {
    char text[9];
    sh2c_feature feature;
} reserved_words[SH2C_KEYWORD_COUNT] = {
    [SH2C_KEYWORD_OPEN_BRACE] = {"{", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_IF] = {"if", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_WHILE] = {"while", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_UNTIL] = {"until", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_FOR] = {"for", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_SELECT] = {"select", SH2C_F_SELECT_COMMAND},
    [SH2C_KEYWORD_CASE] = {"case", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_OPEN_TEST] = {"[[", SH2C_F_KORN_KEYWORDS},
    [SH2C_KEYWORD_NOT] = {"!", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_TIME] = {"time", SH2C_F_TIME_KEYWORD},
    [SH2C_KEYWORD_FUNCTION] = {"function", SH2C_F_KORN_KEYWORDS},
    [SH2C_KEYWORD_COPROC] = {"coproc", SH2C_F_COPROC_COMMAND},
    [SH2C_KEYWORD_CLOSE_BRACE] = {"}", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_THEN] = {"then", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_ELIF] = {"elif", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_ELSE] = {"else", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_FI] = {"fi", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_DO] = {"do", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_DONE] = {"done", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_IN] = {"in", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_ESAC] = {"esac", IN_EVERY_DIALECT},
    [SH2C_KEYWORD_CLOSE_TEST] = {"]]", SH2C_F_TEST_END_RESERVED},
};

const char *sh2c_keyword_text(sh2c_keyword keyword)
{
    return reserved_words[keyword].text;
}

sh2c_keyword sh2c_keyword_named(const sh2c_features *features, const char *text, size_t size)
{
    if (size >= sizeof reserved_words[0].text || !sh2c_char_in(text[0], "ifdetcws{}[]!u"))
        return SH2C_KEYWORD_NONE;
    for (sh2c_keyword keyword = SH2C_KEYWORD_NONE + 1; keyword < SH2C_KEYWORD_COUNT; keyword++) {
        const char *candidate = reserved_words[keyword].text;
        if (candidate[0] != text[0] || memcmp(candidate, text, size + 1) != 0)
            continue;
        sh2c_feature feature = reserved_words[keyword].feature;
        return feature == IN_EVERY_DIALECT || sh2c_feature_on(features, feature)
                   ? keyword
                   : SH2C_KEYWORD_NONE;
    }
    return SH2C_KEYWORD_NONE;
}

/* After the <. */
static sh2c_redirect_kind lex_input_operator(sh2c_parser *p, sh2c_token *token)
{
    if (sh2c_accept_char(p, '<')) {
        if (SH2C_PARSES(p, HERE_STRING) && sh2c_accept_char(p, '<'))
            return SH2C_REDIRECT_STRING;
        token->strip_tabs = sh2c_accept_char(p, '-');
        return SH2C_REDIRECT_DOCUMENT;
    }
    if (sh2c_accept_char(p, '&'))
        return SH2C_REDIRECT_COPY_IN;
    if (sh2c_accept_char(p, '>'))
        return SH2C_REDIRECT_READ_WRITE;
    if (SH2C_PARSES(p, PROCESS_REDIRECTION) && sh2c_accept_char(p, '('))
        return SH2C_REDIRECT_PROCESS_FROM;
    return SH2C_REDIRECT_READ;
}

/* After the >. */
static sh2c_redirect_kind lex_output_operator(sh2c_parser *p)
{
    if (sh2c_accept_char(p, '>'))
        return SH2C_PARSES(p, PIPE_REDIRECTION) && sh2c_accept_char(p, '|') ? SH2C_REDIRECT_PIPE
                                                                            : SH2C_REDIRECT_APPEND;
    if (sh2c_accept_char(p, '&'))
        return SH2C_REDIRECT_COPY_OUT;
    if (sh2c_accept_char(p, '|'))
        return SH2C_REDIRECT_CLOBBER;
    if (SH2C_PARSES(p, PROCESS_REDIRECTION) && sh2c_accept_char(p, '('))
        return SH2C_REDIRECT_PROCESS_TO;
    return SH2C_REDIRECT_WRITE;
}

static sh2c_token_kind lex_after_ampersand(sh2c_parser *p, sh2c_token *token)
{
    if (sh2c_accept_char(p, '&'))
        return SH2C_TOKEN_AND;
    if (!SH2C_PARSES(p, REDIRECT_BOTH) || !sh2c_accept_char(p, '>'))
        return SH2C_TOKEN_AMPERSAND;
    token->fd = 1;
    token->redirect =
        sh2c_accept_char(p, '>') ? SH2C_REDIRECT_APPEND_BOTH : SH2C_REDIRECT_WRITE_BOTH;
    return SH2C_TOKEN_REDIRECT;
}

static sh2c_token_kind lex_after_semicolon(sh2c_parser *p)
{
    if (sh2c_accept_char(p, ';'))
        return SH2C_PARSES(p, CASE_RESUME) && sh2c_accept_char(p, '&') ? SH2C_TOKEN_RESUME
                                                                       : SH2C_TOKEN_BREAK;
    return SH2C_PARSES(p, CASE_FALL_THROUGH) && sh2c_accept_char(p, '&') ? SH2C_TOKEN_FALL_THROUGH
                                                                         : SH2C_TOKEN_SEMICOLON;
}

static sh2c_token_kind lex_operator(sh2c_parser *p, sh2c_token *token)
{
    switch (p->input.bytes[p->at++]) {
    case '\n':
        return SH2C_TOKEN_NEWLINE;
    case '(':
        return SH2C_TOKEN_OPEN;
    case ')':
        return SH2C_TOKEN_CLOSE;
    case ';':
        return lex_after_semicolon(p);
    case '&':
        return lex_after_ampersand(p, token);
    case '|':
        if (sh2c_accept_char(p, '|'))
            return SH2C_TOKEN_OR;
        return SH2C_PARSES(p, PIPE_BOTH) && sh2c_accept_char(p, '&') ? SH2C_TOKEN_PIPE_BOTH
                                                                     : SH2C_TOKEN_PIPE;
    case '<':
        token->redirect = lex_input_operator(p, token);
        return SH2C_TOKEN_REDIRECT;
    default:
        token->fd = 1;
        token->redirect = lex_output_operator(p);
        return SH2C_TOKEN_REDIRECT;
    }
}

/* The name in {name} or {name[…]}, if that is what the word just read is. */
static const char *descriptor_variable(const sh2c_parser *p, const sh2c_token *token)
{
    const char *text = p->input.bytes + token->start;
    size_t size = p->at - token->start;
    if (!SH2C_PARSES(p, REDIRECT_VARIABLE) || text[0] != '{' || text[size - 1] != '}')
        return NULL;
    size_t length = sh2c_name_length(text + 1);
    bool subscripted = text[length + 1] == '[' && text[size - 2] == ']';
    if (length == 0 || (length != size - 2 && !subscripted))
        return NULL;
    return sh2c_arena_text(p->arena, text + 1, size - 2);
}

/* A number or {name} just before < or > is part of the operator. */
static void join_descriptor(sh2c_parser *p, sh2c_token *token)
{
    int fd = token->literal ? sh2c_parse_count(token->literal) : -1;
    const char *variable = descriptor_variable(p, token);
    if (fd < 0 && !variable)
        return;
    *token = (sh2c_token){.start = token->start, .variable = variable};
    token->kind = lex_operator(p, token);
    if (!variable)
        token->fd = fd;
}

static bool may_be_descriptor(const sh2c_parser *p, sh2c_word_place place)
{
    if (SH2C_PARSES(p, ALIAS_ENDS_WORD) && sh2c_at_end_of_alias(p))
        return false;
    if (place == SH2C_AT_TEST)
        return SH2C_PARSES(p, TEST_SEES_DESCRIPTORS);
    return place != SH2C_AT_TARGET || !SH2C_PARSES(p, NUMBER_AS_TARGET);
}

static void lex_word(sh2c_parser *p, sh2c_word_place place, sh2c_token *token)
{
    token->kind = SH2C_TOKEN_WORD;
    token->word = sh2c_read_token_word(p, place);
    const sh2c_part *part = token->word.parts;
    if (token->word.count == 1 && part->kind == SH2C_PART_TEXT && !part->quoted) {
        token->literal = part->as.text;
        token->keyword = sh2c_keyword_named(p->options->features, part->as.text, part->size);
    }
    char next = p->input.bytes[p->at];
    if ((next == '<' || next == '>') && may_be_descriptor(p, place))
        join_descriptor(p, token);
}

static bool begins_word(sh2c_parser *p, sh2c_word_place place, char c)
{
    switch (c) {
    case '\n':
    case ';':
    case '&':
    case ')':
        return false;
    case '(':
    case '|':
        return place == SH2C_AT_REGEX;
    case '<':
    case '>':
        return sh2c_at_process_substitution(p);
    default:
        return true;
    }
}

static char skip_blanks_and_comment(sh2c_parser *p)
{
    size_t respellings = p->respellings.size;
    char c = sh2c_peek_char(p);
    for (; c == ' ' || c == '\t'; c = sh2c_peek_char(p))
        p->at++;
    if (c == '#' && !p->options->no_comments)
        p->at += strcspn(p->input.bytes + p->at, "\n");
    p->respellings.size = respellings;
    return p->input.bytes[p->at];
}

static bool is_reserved_here(const sh2c_parser *p, const sh2c_token *token, sh2c_word_place place)
{
    sh2c_keyword keyword = token->keyword;
    if (keyword == SH2C_KEYWORD_NONE || SH2C_PARSES(p, ALIAS_HIDES_KEYWORD))
        return false;
    if (place == SH2C_AT_HEAD)
        return keyword == SH2C_KEYWORD_IN || keyword == SH2C_KEYWORD_DO ||
               keyword == SH2C_KEYWORD_ESAC;
    return place == SH2C_AT_COMMAND || place == SH2C_AT_KEYWORD;
}

static void lex_token(sh2c_parser *p, sh2c_word_place place, sh2c_token *token)
{
    bool any_alias = place == SH2C_AT_COMMAND || place == SH2C_AT_PREFIX ||
                     (place == SH2C_AT_KEYWORD && SH2C_PARSES(p, ALIAS_AFTER_COMPOUND));
    do {
        char c = skip_blanks_and_comment(p);
        *token = (sh2c_token){.start = p->at};
        if (p->aliases.size > 0)
            any_alias |= sh2c_leave_aliases(p);
        if (c != '\0' && begins_word(p, place, c))
            lex_word(p, place, token);
        else if (c != '\0')
            token->kind = lex_operator(p, token);
        token->end = p->at;
    } while (p->options->alias && token->literal && !is_reserved_here(p, token, place) &&
             sh2c_replace_alias(p, token, any_alias));
}

const sh2c_token *sh2c_peek_token(sh2c_parser *p, sh2c_word_place place)
{
    if (p->has_token)
        return &p->token;
    /* The commands inside a word have tokens of their own, so this one is built aside. */
    sh2c_token token;
    lex_token(p, place, &token);
    if (p->documents.size > p->outer_documents &&
        (token.kind == SH2C_TOKEN_NEWLINE || token.kind == SH2C_TOKEN_END))
        sh2c_read_documents(p);
    p->token = p->failed ? (sh2c_token){.start = p->at, .end = p->at} : token;
    p->has_token = true;
    return &p->token;
}

void sh2c_drop_token(sh2c_parser *p)
{
    p->has_token = false;
}

bool sh2c_accept_token(sh2c_parser *p, sh2c_word_place place, sh2c_token_kind kind)
{
    if (sh2c_peek_token(p, place)->kind != kind)
        return false;
    sh2c_drop_token(p);
    return true;
}

bool sh2c_accept_keyword(sh2c_parser *p, sh2c_keyword keyword)
{
    if (sh2c_peek_token(p, SH2C_AT_KEYWORD)->keyword != keyword)
        return false;
    sh2c_drop_token(p);
    return true;
}

const sh2c_token *sh2c_skip_newlines(sh2c_parser *p, sh2c_word_place place)
{
    while (sh2c_peek_token(p, place)->kind == SH2C_TOKEN_NEWLINE)
        sh2c_drop_token(p);
    return &p->token;
}
