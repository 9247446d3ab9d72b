/* The text of words, and the quotes in it. */
#include "src/syntax/word.h"

#include "runtime/support/escape.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"

#define WORD_DELIMITERS " \t\n;&|()<>"

/* Characters that some rules give a meaning to. Runs of the others are copied in one go. */
static const bool may_be_special[256] = {
    ['\0'] = true, ['\t'] = true, ['\n'] = true, [' '] = true, ['"'] = true, ['$'] = true,
    ['&'] = true,  ['\''] = true, ['('] = true,  [')'] = true, [','] = true, ['/'] = true,
    [':'] = true,  [';'] = true,  ['<'] = true,  ['>'] = true, ['?'] = true, ['['] = true,
    ['\\'] = true, [']'] = true,  ['`'] = true,  ['|'] = true, ['}'] = true,
};

static const sh2c_text_rules token_rules = {.stops = WORD_DELIMITERS, .processes = true};
static const sh2c_text_rules group_rules = {.stops = ")", .open = '(', .close = ')'};
static const sh2c_text_rules bracket_rules = {.stops = "]", .open = '[', .close = ']'};
static const sh2c_text_rules whole_word_rules = {.stops = ""};
static const sh2c_text_rules string_rules = {
    .stops = "\"", .specials = "$`\"\\", .escapes = "$`\"\\"};
static const sh2c_text_rules document_rules = {
    .stops = "", .specials = "$`\\", .escapes = "$`\\", .setting = SH2C_TEXT_DOCUMENT};
static const sh2c_text_rules document_line_rules = {
    .stops = "\n", .specials = "$`\\\n", .escapes = "$`\\", .setting = SH2C_TEXT_DOCUMENT};
static const sh2c_text_rules operand_string_rules = {
    .stops = "\"", .escapes = "$`\"\\}", .setting = SH2C_TEXT_OPERAND_STRING};

static void take_word_char(sh2c_parser *p, sh2c_quoting quoting)
{
    sh2c_add_word_text(p, quoting, p->input.bytes + p->at, 1);
    p->at++;
}

static void take_ordinary_run(sh2c_parser *p, const sh2c_text_rules *rules)
{
    const char *start = p->input.bytes + p->at;
    size_t size = 0;
    if (rules->specials) {
        size = strcspn(start, rules->specials);
    } else {
        while (!may_be_special[(unsigned char)start[size]])
            size++;
    }
    if (size > 0)
        sh2c_add_word_text(p, sh2c_quoting_under(rules), start, size);
    p->at += size;
}

static void read_backslash(sh2c_parser *p, const sh2c_text_rules *rules)
{
    const char *escaped = p->input.bytes + p->at + 1;
    if (*escaped == '\0') {
        if (rules->escapes || SH2C_PARSES(p, FINAL_BACKSLASH_STAYS))
            sh2c_add_word_text(p, rules->escapes ? SH2C_DOUBLE_QUOTED : SH2C_ESCAPED, "\\", 1);
        p->at++;
        return;
    }
    uint32_t c;
    size_t size = sh2c_decode(escaped, p->input.size - p->at - 1, &c);
    if (!rules->escapes)
        sh2c_add_word_text(p, SH2C_ESCAPED, escaped, size);
    else if (sh2c_char_in(*escaped, rules->escapes) ||
             (rules->setting == SH2C_TEXT_OPERAND_STRING && SH2C_PARSES(p, OPERAND_ESCAPES_ALL)))
        sh2c_add_word_text(p, SH2C_DOUBLE_QUOTED, escaped, size);
    else
        sh2c_add_word_text(p, SH2C_DOUBLE_QUOTED, escaped - 1, size + 1);
    p->at += size + 1;
}

static void add_single_quoted(sh2c_parser *p, const char *bytes, size_t size)
{
    sh2c_add_word_part(p, sh2c_text_part(p, SH2C_PART_TEXT, SH2C_SINGLE_QUOTED, bytes, size));
}

/* Moves past the next single quote. One after a backslash does not count if `escapes`. */
static bool pass_closing_quote(sh2c_parser *p, sh2c_opening opening, bool escapes)
{
    for (char c = sh2c_peek_raw(p); c != '\0'; c = sh2c_peek_raw(p)) {
        p->at++;
        if (c == '\'')
            return true;
        if (c == '\\' && escapes && sh2c_peek_raw(p) != '\0')
            p->at++;
    }
    sh2c_unclosed(p, "'", opening);
    return false;
}

static void read_single_quoted(sh2c_parser *p)
{
    size_t start = p->at++;
    if (pass_closing_quote(p, (sh2c_opening){"'", start}, false))
        add_single_quoted(p, p->input.bytes + start + 1, p->at - start - 2);
}

static const char *in_single_quotes(sh2c_parser *p, const char *text)
{
    if (sh2c_same(text, "'"))
        return "\\'";
    sh2c_buffer quoted = {.arena = p->arena};
    sh2c_buffer_add_char(&quoted, '\'');
    for (; *text != '\0'; text++) {
        if (*text == '\'')
            sh2c_buffer_add_text(&quoted, "'\\'");
        sh2c_buffer_add_char(&quoted, *text);
    }
    sh2c_buffer_add_char(&quoted, '\'');
    return sh2c_buffer_text(&quoted);
}

void sh2c_read_dollar_quoted(sh2c_parser *p, size_t start, sh2c_quoting around)
{
    size_t first = p->at;
    if (!pass_closing_quote(p, (sh2c_opening){"$'", start}, true))
        return;
    sh2c_buffer decoded = {.arena = p->arena};
    sh2c_unescape(&decoded, p->input.bytes + first, p->at - first - 1, SH2C_ESCAPES_DOLLAR_QUOTE);
    const char *text = sh2c_buffer_text(&decoded);
    /* In double quotes bash lists the bare text, which will do when it reads the same. */
    bool stands_bare = around != SH2C_UNQUOTED && *text != '\0' && !strpbrk(text, "$`\"'\\}") &&
                       !(sh2c_is_name_char(*text) && sh2c_is_name_char(p->input.bytes[start - 1]));
    if (stands_bare) {
        sh2c_add_word_text(p, around, text, decoded.size);
        sh2c_respell(p, start, text, NULL);
        return;
    }
    add_single_quoted(p, text, decoded.size);
    if (p->options->keep_text && around == SH2C_UNQUOTED)
        sh2c_respell(p, start, in_single_quotes(p, text), NULL);
}

/* Whether the parts above `base` are all expansions that give a string, and never a list. */
static bool only_strings_expand(const sh2c_parser *p, size_t base)
{
    const sh2c_part *parts = SH2C_STACK_ITEMS(&p->parts, sh2c_part);
    for (size_t i = base / sizeof *parts; i < SH2C_STACK_COUNT(&p->parts, sh2c_part); i++) {
        const sh2c_param *param = parts[i].kind == SH2C_PART_PARAM ? parts[i].as.param : NULL;
        if (parts[i].kind == SH2C_PART_TEXT ||
            (param && ((param->source == SH2C_PARAM_SPECIAL && param->which == '@') ||
                       param->source == SH2C_PARAM_NESTED ||
                       param->flags & (SH2C_PARAM_EACH | SH2C_PARAM_INDIRECT))))
            return false;
    }
    return p->run.size == 0;
}

void sh2c_read_double_quoted(sh2c_parser *p, size_t start, const sh2c_text_rules *outer)
{
    size_t base = p->parts.size + (p->run.size > 0 ? sizeof(sh2c_part) : 0);
    bool is_empty = sh2c_peek_char(p) == '"';
    sh2c_read_text(p, outer->setting == SH2C_TEXT_OPERAND ? &operand_string_rules : &string_rules);
    if (!sh2c_accept_char(p, '"'))
        sh2c_unclosed(p, "\"", (sh2c_opening){"\"", start});
    /* Without parameters "$empty$@" is no field, but "$empty""$@" is one. */
    bool adjoins = p->input.bytes[p->at] == '"' || (start > 0 && p->input.bytes[start - 1] == '"');
    if (is_empty || (adjoins && only_strings_expand(p, base)))
        sh2c_add_word_part(p, (sh2c_part){SH2C_PART_TEXT, SH2C_DOUBLE_QUOTED, 0, {""}});
}

/* Reads whatever begins with `c`, which is not a stop. */
static void read_word_element(sh2c_parser *p, const sh2c_text_rules *rules, char c)
{
    bool unquoted = !rules->escapes;
    if (c == '$')
        sh2c_read_dollar(p, rules);
    else if (c == '`')
        sh2c_read_backquoted(p, rules);
    else if (c == '\\')
        read_backslash(p, rules);
    else if (c == '\'' && unquoted)
        read_single_quoted(p);
    else if (c == '"' && (unquoted || rules->double_quotes))
        sh2c_read_double_quoted(p, p->at++, rules);
    else
        take_word_char(p, sh2c_quoting_under(rules));
}

/* The same between single quotes that are kept. Nothing there takes the closing quote away, and
 * double quotes need not pair up. */
static void read_hidden_element(sh2c_parser *p, const sh2c_text_rules *rules, char c)
{
    char next = p->input.bytes[p->at + 1];
    bool is_plain = c == '"' || (c == '\\' && next == '\'') ||
                    (c == '$' && sh2c_char_in(next, "'\"")) ||
                    (sh2c_char_in(c, "$`") && !SH2C_PARSES(p, PAIRED_QUOTES_EXPAND));
    if (c == '"' && rules->setting == SH2C_TEXT_OPERAND)
        p->at++;
    else if (is_plain)
        take_word_char(p, SH2C_DOUBLE_QUOTED);
    else
        read_word_element(p, rules, c);
}

char sh2c_read_text(sh2c_parser *p, const sh2c_text_rules *rules)
{
    size_t nesting = 0;
    bool hidden = false; /* between single quotes that are kept */
    for (;;) {
        take_ordinary_run(p, rules);
        char c = sh2c_peek_char(p);
        if (c == '\0')
            return c;
        if ((c == '<' || c == '>') && rules->processes && sh2c_at_process_substitution(p)) {
            sh2c_read_process_substitution(p);
            continue;
        }
        if (c == '\'' && rules->paired_quotes)
            hidden = !hidden;
        if (!hidden) {
            if (c == rules->open)
                nesting++;
            else if (nesting > 0)
                nesting -= c == rules->close;
            else if (sh2c_char_in(c, rules->stops))
                return c;
        }
        (hidden ? read_hidden_element : read_word_element)(p, rules, c);
        while (c == '\n' && p->strips_tabs && sh2c_peek_raw(p) == '\t')
            p->at++;
    }
}

/* At an opening parenthesis or bracket, inside which blanks and operators are part of the word. */
static void read_enclosed_text(sh2c_parser *p, const sh2c_text_rules *rules)
{
    sh2c_opening opening = {rules->open == '(' ? "(" : "[", p->at};
    take_word_char(p, SH2C_UNQUOTED);
    if (sh2c_read_text(p, rules) == '\0')
        sh2c_unclosed(p, rules->stops, opening);
    else
        take_word_char(p, SH2C_UNQUOTED);
}

static void read_pattern_group(sh2c_parser *p)
{
    size_t start = p->at;
    read_enclosed_text(p, &group_rules);
    sh2c_keep_commands_as_written(p, start);
}

/* Where an assignment can stand, a subscript may have blanks in it. */
static void read_leading_subscript(sh2c_parser *p, sh2c_word_place place)
{
    const char *text = p->input.bytes + p->at;
    size_t name = place == SH2C_AT_ELEMENT ? 0 : sh2c_name_length(text);
    if (text[name] != '[' || (name == 0 && place != SH2C_AT_ELEMENT))
        return;
    sh2c_add_word_text(p, SH2C_UNQUOTED, text, name);
    p->at += name;
    read_enclosed_text(p, &bracket_rules);
}

/* At a (: whether it carries the word on. */
static bool parenthesis_joins_word(sh2c_parser *p, sh2c_word_place place)
{
    if (place == SH2C_AT_REGEX)
        return true;
    if (!SH2C_PARSES(p, PATTERN_GROUPS) || p->run.size == 0 || p->run_quoting != SH2C_UNQUOTED)
        return false;
    char before = p->run.bytes[p->run.size - 1];
    if (before == '=')
        return place == SH2C_AT_CODE;
    if (!sh2c_char_in(before, "?*+@!"))
        return false;
    if (place == SH2C_AT_PATTERN)
        return true;
    p->used_extglob |= p->options->extglob;
    /* Bash reads backquotes and here-documents as they run, when extglob may have come on. */
    return p->options->extglob || (p->level > 0 && (before != '!' || place != SH2C_AT_COMMAND));
}

bool sh2c_at_end_of_word(sh2c_parser *p)
{
    char c = sh2c_peek_char(p);
    return c == '\0' || sh2c_char_in(c, WORD_DELIMITERS);
}

/* Most words are a name, an option or a path and nothing else. Returns 0 for the others. */
static size_t plain_word_size(const char *text)
{
    size_t size = 0;
    while (sh2c_is_name_char(text[size]) || (text[size] >= '+' && text[size] <= '/'))
        size++;
    char next = text[size];
    return next == ' ' || next == '\n' || next == ';' ? size : 0;
}

static sh2c_word read_plain_word(sh2c_parser *p, size_t size)
{
    sh2c_part part = sh2c_text_part(p, SH2C_PART_TEXT, SH2C_UNQUOTED, p->input.bytes + p->at, size);
    p->at += size;
    return sh2c_verbatim_word(p, part);
}

sh2c_word sh2c_read_token_word(sh2c_parser *p, sh2c_word_place place)
{
    size_t start = p->at;
    size_t plain = plain_word_size(p->input.bytes + start);
    if (plain > 0)
        return read_plain_word(p, plain);
    size_t base = sh2c_begin_word(p);
    if (SH2C_PARSES(p, ELEMENT_ASSIGNMENT) &&
        (place == SH2C_AT_COMMAND || place == SH2C_AT_PREFIX || place == SH2C_AT_ELEMENT))
        read_leading_subscript(p, place);
    for (;;) {
        char stop = sh2c_read_text(p, &token_rules);
        if (stop == '(' && parenthesis_joins_word(p, place))
            read_pattern_group(p);
        else if (stop == '|' && place == SH2C_AT_REGEX)
            take_word_char(p, SH2C_UNQUOTED);
        else
            break;
    }
    sh2c_word word = sh2c_end_word(p, base);
    if (sh2c_looks_like_assignment(p, &word))
        word.flags |= SH2C_WORD_ASSIGNMENT;
    word.spelling = sh2c_take_spelling(p, start);
    return word;
}

static sh2c_word read_remaining_text(sh2c_parser *p, const sh2c_text_rules *rules)
{
    size_t start = p->at;
    size_t base = sh2c_begin_word(p);
    sh2c_read_text(p, rules);
    sh2c_word word = sh2c_end_word(p, base);
    word.spelling = sh2c_take_spelling(p, start);
    return word;
}

sh2c_word sh2c_read_whole_word(sh2c_parser *p)
{
    return read_remaining_text(p, &whole_word_rules);
}

void sh2c_read_document_line(sh2c_parser *p)
{
    if (sh2c_read_text(p, &document_line_rules) == '\n')
        take_word_char(p, SH2C_DOUBLE_QUOTED);
}

sh2c_word sh2c_read_document_text(sh2c_parser *p)
{
    return read_remaining_text(p, &document_rules);
}
