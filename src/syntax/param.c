/* Parameter expansions: $name and ${…}, and $"…", which the tree holds as one. */
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

#include "runtime/support/number.h"

#include <limits.h>

#define SPECIAL_PARAMETERS "@*#?-$!"

/* A ${…} being read. The functions that return false have found it malformed. */
typedef struct {
    sh2c_parser *p;
    sh2c_param *param;
    const sh2c_text_rules *outer;
} braced_param;

static sh2c_name *read_param_name(sh2c_parser *p)
{
    sh2c_end_text_part(p);
    for (char c = sh2c_peek_char(p); sh2c_is_name_char(c); c = sh2c_peek_char(p)) {
        sh2c_buffer_add_char(&p->run, c);
        p->at++;
    }
    sh2c_name *name = sh2c_name_in_tree(p, p->run.bytes, p->run.size);
    p->run.size = 0;
    return name;
}

static unsigned read_param_number(sh2c_parser *p, bool many_digits)
{
    unsigned number = 0;
    do {
        unsigned digit = sh2c_digit_value(p->input.bytes[p->at++]);
        number = number > INT_MAX / 10 - 1 ? INT_MAX : number * 10 + digit;
    } while (many_digits && sh2c_is_digit(sh2c_peek_char(p)));
    return number;
}

/* name | digits | special */
static bool read_param_source(sh2c_parser *p, sh2c_param *param, bool braced)
{
    char c = sh2c_peek_char(p);
    if (sh2c_is_name_start(c)) {
        param->name = read_param_name(p);
    } else if (sh2c_is_digit(c)) {
        unsigned number = read_param_number(p, braced);
        param->source = number > 0 ? SH2C_PARAM_POSITIONAL : SH2C_PARAM_SPECIAL;
        param->which = number > 0 ? number : '0';
    } else if (sh2c_char_in(c, SPECIAL_PARAMETERS)) {
        p->at++;
        param->source = SH2C_PARAM_SPECIAL;
        param->which = (unsigned char)c;
    } else {
        return false;
    }
    return true;
}

static void add_param_part(sh2c_parser *p, const sh2c_param *param, sh2c_quoting quoting)
{
    sh2c_add_word_part(p, (sh2c_part){.kind = SH2C_PART_PARAM,
                                      .quoted = quoting,
                                      .as.param = sh2c_arena_copy(p->arena, param, sizeof *param)});
}

bool sh2c_read_plain_param(sh2c_parser *p, size_t start, sh2c_quoting quoting)
{
    sh2c_param param = {0};
    char first = sh2c_peek_char(p);
    if (!read_param_source(p, &param, false))
        return false;
    add_param_part(p, &param, quoting);
    if (SH2C_PARSES(p, NORMALIZED_LISTING) && p->options->keep_text)
        sh2c_respell(p, start,
                     param.name ? sh2c_arena_format(p->arena, "${%s}", param.name->text)
                                : sh2c_arena_format(p->arena, "${%c}", first),
                     NULL);
    return true;
}

void sh2c_read_translated(sh2c_parser *p, const sh2c_text_rules *outer)
{
    size_t quote = p->at++;
    if (sh2c_peek_char(p) == '"') {
        sh2c_read_double_quoted(p, quote, outer);
        return;
    }
    size_t base = sh2c_begin_word(p);
    sh2c_read_double_quoted(p, quote, outer);
    sh2c_word string = sh2c_end_word(p, base);
    if (p->failed)
        return;
    sh2c_word message =
        sh2c_word_of_part(p, sh2c_text_part(p, SH2C_PART_TEXT, SH2C_SINGLE_QUOTED,
                                            p->input.bytes + quote + 1, p->at - quote - 2));
    const sh2c_param param = {.source = SH2C_PARAM_NESTED,
                              .op = SH2C_PARAM_TRANSLATE,
                              .nested = sh2c_arena_copy(p->arena, &string, sizeof string),
                              .operand = sh2c_arena_copy(p->arena, &message, sizeof message)};
    add_param_part(p, &param, SH2C_DOUBLE_QUOTED);
}

/* The rest of a word that has been begun at `base`. */
static const sh2c_word *finish_operand(sh2c_parser *p, size_t base, const sh2c_text_rules *rules)
{
    sh2c_read_text(p, rules);
    sh2c_word word = sh2c_end_word(p, base);
    return sh2c_arena_copy(p->arena, &word, sizeof word);
}

/* A pattern or a replacement, which the double quotes around the expansion do not reach. */
static const sh2c_word *read_pattern_operand(sh2c_parser *p, const char *stops)
{
    return finish_operand(p, sh2c_begin_word(p), &(sh2c_text_rules){.stops = stops});
}

/* Leaves a tilde prefix that could name a folder outside the double quotes around it. */
static void read_unquoted_tilde_prefix(sh2c_parser *p)
{
    if (sh2c_peek_char(p) != '~')
        return;
    const char *text = p->input.bytes + p->at;
    size_t size = 1;
    while (sh2c_is_name_char(text[size]) || sh2c_char_in(text[size], "+-."))
        size++;
    if (text[size] != '/' && text[size] != '}')
        return;
    size += text[size] == '/';
    sh2c_add_word_text(p, SH2C_UNQUOTED, text, size);
    p->at += size;
}

/* The word after - = ? or +. */
static const sh2c_word *read_value_operand(const braced_param *in)
{
    sh2c_parser *p = in->p;
    sh2c_text_rules rules = {.stops = "}", .processes = in->outer->processes};
    bool in_document = in->outer->setting == SH2C_TEXT_DOCUMENT;
    if (in->outer->escapes && (!in_document || SH2C_PARSES(p, DOCUMENT_QUOTES_OPERANDS))) {
        rules.escapes = "$`\"\\}";
        rules.double_quotes = true;
        rules.paired_quotes = SH2C_PARSES(p, OPERAND_QUOTES_PAIR);
        rules.setting = SH2C_TEXT_OPERAND;
        rules.dollar_quotes = SH2C_PARSES(p, DOLLAR_QUOTE_IN_OPERAND) && !in_document;
    }
    size_t base = sh2c_begin_word(p);
    if (rules.escapes && SH2C_PARSES(p, QUOTED_OPERAND_TILDE))
        read_unquoted_tilde_prefix(p);
    return finish_operand(p, base, &rules);
}

/* The expansion that stands for the name in ${${…}…}, ${{…}…}, ${$(…)} or ${`…`}. */
static void read_nested_expansion(sh2c_parser *p, void *data)
{
    const braced_param *in = data;
    size_t base = sh2c_begin_word(p);
    size_t start = p->at;
    if (sh2c_accept_char(p, '{')) {
        if (SH2C_PARSES(p, NORMALIZED_LISTING))
            sh2c_respell(p, start, "${", NULL);
        sh2c_read_braced_param(p, start, in->outer);
    } else if (sh2c_peek_char(p) == '`') {
        sh2c_read_backquoted(p, in->outer);
    } else {
        sh2c_read_dollar(p, in->outer);
    }
    sh2c_word word = sh2c_end_word(p, base);
    in->param->source = SH2C_PARAM_NESTED;
    in->param->nested = sh2c_arena_copy(p->arena, &word, sizeof word);
}

static bool at_dollar_bracket(sh2c_parser *p)
{
    return sh2c_peek_char(p) == '$' && sh2c_char_in(sh2c_peek_second(p), "{(");
}

static bool at_nested_expansion(sh2c_parser *p)
{
    if (!SH2C_PARSES(p, PARAM_NESTING))
        return false;
    char c = sh2c_peek_char(p);
    return c == '{' || c == '`' || at_dollar_bracket(p);
}

/* Whether the # or ! in hand is a prefix, and not itself the parameter as in ${#} and ${#-1}. */
static bool at_param_prefix(sh2c_parser *p, char prefix)
{
    size_t at = p->at;
    size_t respellings = p->respellings.size;
    if (!sh2c_accept_char(p, prefix))
        return false;
    char next = sh2c_peek_char(p);
    bool is_prefix = sh2c_is_name_char(next) || sh2c_char_in(next, "@*$!{`");
    if (sh2c_char_in(next, "#?-"))
        is_prefix = prefix == '#' ? sh2c_peek_second(p) == '}' : next != '-';
    if (!is_prefix) {
        p->at = at;
        p->respellings.size = respellings;
    }
    return is_prefix;
}

/* [@], [*] or [#], after the bracket. */
static bool read_whole_array_subscript(sh2c_parser *p, sh2c_param *param)
{
    char c = sh2c_peek_char(p);
    if (!sh2c_char_in(c, SH2C_PARSES(p, PARAM_RANGE) ? "@*#" : "@*") || sh2c_peek_second(p) != ']')
        return false;
    p->at++;
    param->flags |= c == '@' ? SH2C_PARAM_EACH : c == '*' ? SH2C_PARAM_JOINED : SH2C_PARAM_COUNT;
    return true;
}

/* At a } in a subscript: whether the subscript closes further on in the same plain text. */
static bool subscript_goes_on(const sh2c_parser *p)
{
    const char *text = p->input.bytes + p->at;
    return text[strcspn(text, "]$`\"' \t\n;&|()<>")] == ']';
}

static const sh2c_arith *read_param_index(sh2c_parser *p, const char *stops)
{
    size_t base = sh2c_begin_word(p);
    sh2c_text_rules rules = {.stops = stops, .open = '[', .close = ']'};
    if (sh2c_read_text(p, &rules) == '}' && subscript_goes_on(p)) {
        rules.stops = "]";
        sh2c_read_text(p, &rules);
    }
    sh2c_word word = sh2c_end_word(p, base);
    return word.count > 0 ? sh2c_new_arith(p, word) : NULL;
}

/* '[' index [ ',' index ] ']' */
static bool read_param_subscript(sh2c_parser *p, sh2c_param *param)
{
    bool ranges = SH2C_PARSES(p, PARAM_RANGE);
    if (!SH2C_PARSES(p, PARAM_SUBSCRIPT) || !(param->name || ranges) || !sh2c_accept_char(p, '['))
        return true;
    if (!read_whole_array_subscript(p, param)) {
        param->index = read_param_index(p, ranges ? "]," : "]}");
        if (!param->index)
            return false;
        if (sh2c_accept_char(p, ',')) {
            param->index_end = read_param_index(p, "]");
            if (!param->index_end)
                return false;
        }
    }
    return sh2c_accept_char(p, ']');
}

/* pattern [ '/' replacement ] */
static void read_replacement(sh2c_parser *p, sh2c_param *param, sh2c_param_op op)
{
    param->op = op;
    size_t base = sh2c_begin_word(p);
    if (op == SH2C_PARAM_REPLACE_ALL && SH2C_PARSES(p, PARAM_SLASH_PATTERN) &&
        sh2c_accept_char(p, '/'))
        sh2c_add_word_text(p, SH2C_UNQUOTED, "/", 1);
    param->operand = finish_operand(p, base, &(sh2c_text_rules){.stops = "/}"});
    if (sh2c_accept_char(p, '/'))
        param->replacement = read_pattern_operand(p, "}");
    else if (SH2C_PARSES(p, NORMALIZED_LISTING))
        sh2c_respell(p, p->at, "/", NULL);
}

static sh2c_param_op read_replacement_kind(sh2c_parser *p)
{
    if (sh2c_accept_char(p, '/'))
        return SH2C_PARAM_REPLACE_ALL;
    if (sh2c_accept_char(p, '#'))
        return SH2C_PARAM_REPLACE_PREFIX;
    return sh2c_accept_char(p, '%') ? SH2C_PARAM_REPLACE_SUFFIX : SH2C_PARAM_REPLACE_FIRST;
}

/* offset [ ':' length ], where a colon that answers a ? belongs to the offset */
static bool read_slice(sh2c_parser *p, sh2c_param *param)
{
    if (sh2c_peek_char(p) == '}')
        return false;
    param->op = SH2C_PARAM_SLICE;
    sh2c_text_rules rules = {.stops = "?:}", .escapes = "$`\"\\}", .double_quotes = true};
    size_t base = sh2c_begin_word(p);
    size_t choices = 0;
    for (char c = sh2c_read_text(p, &rules); c == '?' || (c == ':' && choices > 0);
         c = sh2c_read_text(p, &rules)) {
        choices = c == '?' ? choices + 1 : choices - 1;
        sh2c_add_word_text(p, SH2C_DOUBLE_QUOTED, &c, 1);
        p->at++;
    }
    param->offset = sh2c_new_arith(p, sh2c_end_word(p, base));
    if (sh2c_accept_char(p, ':')) {
        rules.stops = "}";
        param->length = sh2c_new_arith(p, *finish_operand(p, sh2c_begin_word(p), &rules));
    }
    return true;
}

static bool read_value_operator(const braced_param *in)
{
    static const char symbols[] = "-=?+";
    static const sh2c_param_op ops[] = {SH2C_PARAM_DEFAULT, SH2C_PARAM_ASSIGN, SH2C_PARAM_REQUIRE,
                                        SH2C_PARAM_ALTERNATIVE};
    for (size_t i = 0; i < SH2C_COUNT(ops); i++) {
        if (sh2c_accept_char(in->p, symbols[i])) {
            in->param->op = ops[i];
            in->param->operand = read_value_operand(in);
            return true;
        }
    }
    return false;
}

static bool read_colon_operator(const braced_param *in)
{
    sh2c_parser *p = in->p;
    if (read_value_operator(in)) {
        in->param->flags |= SH2C_PARAM_COLON;
        return true;
    }
    if (SH2C_PARSES(p, PARAM_REPLACE_WHOLE) && sh2c_accept_char(p, '/')) {
        read_replacement(p, in->param, SH2C_PARAM_REPLACE_WHOLE);
        return true;
    }
    return SH2C_PARSES(p, PARAM_SLICE) && read_slice(p, in->param);
}

/* An operator that takes a pattern, and means more when it is doubled. */
static bool read_pattern_operator(sh2c_parser *p, sh2c_param *param)
{
    static const struct {
        char symbol;
        bool changes_case;
        sh2c_param_op single, doubled;
    } operators[] = {
        {'#', false, SH2C_PARAM_SHORT_PREFIX, SH2C_PARAM_LONG_PREFIX},
        {'%', false, SH2C_PARAM_SHORT_SUFFIX, SH2C_PARAM_LONG_SUFFIX},
        {'^', true, SH2C_PARAM_UPPER_FIRST, SH2C_PARAM_UPPER_ALL},
        {',', true, SH2C_PARAM_LOWER_FIRST, SH2C_PARAM_LOWER_ALL},
        {'~', true, SH2C_PARAM_TOGGLE_FIRST, SH2C_PARAM_TOGGLE_ALL},
    };
    for (size_t i = 0; i < SH2C_COUNT(operators); i++) {
        if ((operators[i].changes_case && !SH2C_PARSES(p, PARAM_TRANSFORM)) ||
            !sh2c_accept_char(p, operators[i].symbol))
            continue;
        bool doubled = sh2c_accept_char(p, operators[i].symbol);
        param->op = doubled ? operators[i].doubled : operators[i].single;
        param->operand = read_pattern_operand(p, "}");
        return true;
    }
    return false;
}

/* An unknown transform has no letter, and is an error only once it has a value to act on. */
static void read_transform(sh2c_parser *p, sh2c_param *param)
{
    size_t start = p->at;
    char letter = sh2c_peek_char(p);
    param->op = SH2C_PARAM_TRANSFORM;
    if (sh2c_char_in(letter, "AEKLPQUaku") && sh2c_peek_second(p) == '}') {
        param->letter = p->input.bytes[p->at++];
        return;
    }
    sh2c_syntax_warning(p, SH2C_SEVERITY_DEFERRED, start, NULL, "unknown transformation");
    read_pattern_operand(p, "}");
}

/* The end of ${!prefix@} or ${!prefix*}. */
static bool read_names_operator(sh2c_parser *p, sh2c_param *param)
{
    char c = sh2c_peek_char(p);
    if (param->flags != (SH2C_PARAM_BRACED | SH2C_PARAM_INDIRECT) || !param->name || param->index ||
        !sh2c_char_in(c, "@*") || sh2c_peek_second(p) != '}')
        return false;
    p->at++;
    param->op = SH2C_PARAM_NAMES;
    param->flags = SH2C_PARAM_BRACED | (c == '@' ? SH2C_PARAM_EACH : SH2C_PARAM_JOINED);
    return true;
}

static bool read_param_operator(const braced_param *in)
{
    sh2c_parser *p = in->p;
    sh2c_param *param = in->param;
    if (sh2c_accept_char(p, ':'))
        return read_colon_operator(in);
    if (read_value_operator(in) || read_pattern_operator(p, param) || read_names_operator(p, param))
        return true;
    if (SH2C_PARSES(p, PARAM_REPLACE) && sh2c_accept_char(p, '/')) {
        read_replacement(p, param, read_replacement_kind(p));
        return true;
    }
    if (SH2C_PARSES(p, PARAM_TRANSFORM) && sh2c_accept_char(p, '@')) {
        read_transform(p, param);
        return true;
    }
    return false;
}

/* [ '#' | '!' ] source [ subscript ] [ operator ] '}' */
static bool read_param_body(braced_param *in)
{
    sh2c_parser *p = in->p;
    sh2c_param *param = in->param;
    if (at_param_prefix(p, '#'))
        param->flags |= SH2C_PARAM_LENGTH;
    else if (SH2C_PARSES(p, PARAM_INDIRECT) && at_param_prefix(p, '!'))
        param->flags |= SH2C_PARAM_INDIRECT;

    if (at_nested_expansion(p))
        sh2c_descend(p, read_nested_expansion, in);
    else if (at_dollar_bracket(p) || !read_param_source(p, param, true))
        return false;
    if (!read_param_subscript(p, param))
        return false;
    if (sh2c_accept_char(p, '}'))
        return true;
    if (param->flags & SH2C_PARAM_LENGTH)
        return false;
    return read_param_operator(in) && sh2c_accept_char(p, '}');
}

/* Finds the end of a malformed expansion, which is an error now or when it is reached. */
static void read_rest_of_bad_param(const braced_param *in, size_t start)
{
    enum {
        KEPT_TEXT_LIMIT = 200
    };
    sh2c_parser *p = in->p;
    read_value_operand(in);
    if (!sh2c_accept_char(p, '}')) {
        sh2c_unclosed(p, "}", (sh2c_opening){"${", start});
        return;
    }
    const char *message =
        sh2c_arena_format(p->arena, "%s: bad substitution", sh2c_excerpt(p, start, p->at));
    if (!SH2C_PARSES(p, LATE_PARAM_ERRORS) || p->probing) {
        sh2c_syntax_error(p, start, "syntax error: %s", message);
        return;
    }
    size_t size = p->at - start;
    if (p->options->warn)
        sh2c_syntax_warning(p, SH2C_SEVERITY_DEFERRED, start,
                            size <= KEPT_TEXT_LIMIT ? sh2c_hint_for_word(p, start) : NULL, message);
    sh2c_add_word_part(p, sh2c_text_part(p, SH2C_PART_BAD_PARAM, sh2c_quoting_under(in->outer),
                                         p->input.bytes + start,
                                         size <= KEPT_TEXT_LIMIT ? size : KEPT_TEXT_LIMIT));
}

void sh2c_read_braced_param(sh2c_parser *p, size_t start, const sh2c_text_rules *outer)
{
    sh2c_param param = {.flags = SH2C_PARAM_BRACED};
    braced_param in = {p, &param, outer};
    if (read_param_body(&in))
        add_param_part(p, &param, sh2c_quoting_under(outer));
    else
        read_rest_of_bad_param(&in, start);
}
