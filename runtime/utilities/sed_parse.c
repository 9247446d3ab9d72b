/* sed scripts to commands. Each function returns false, or null, to decline. */
#include "runtime/utilities/sed.h"

typedef struct sed_parser {
    sh2c_task *task;
    const char *at;
    unsigned flags;
} sed_parser;

static bool take_sed_char(sed_parser *parser, char c)
{
    bool found = *parser->at == c;
    parser->at += found;
    return found;
}

static void skip_sed_blanks(sed_parser *parser)
{
    while (*parser->at == ' ' || *parser->at == '\t')
        parser->at++;
}

/* Copies the rest of a bracket expression, in which the delimiter is an ordinary character. */
static bool copy_sed_bracket(sed_parser *parser, sh2c_buffer *pattern)
{
    const char *at = parser->at, *first = at + (*at == '^');
    for (bool in_class = false; *at != ']' || at == first || in_class; at++) {
        if (!*at || *at == '\n')
            return false;
        in_class = in_class ? *at != ']' : at[0] == '[' && at[1] == ':';
        if (at[0] == '\\' && (at[1] == 't' || at[1] == 'n'))
            sh2c_buffer_add_char(pattern, *++at == 't' ? '\t' : '\n');
        else if (at[0] == '\\' && (sh2c_is_letter(at[1]) || at[1] == '\\'))
            return false;
        else
            sh2c_buffer_add_char(pattern, *at);
    }
    parser->at = at;
    return true;
}

/* Copies what follows a backslash. sed decodes some escapes before its matcher sees them. */
static bool copy_sed_escape(sed_parser *parser, char delimiter, sh2c_buffer *pattern)
{
    char c = *parser->at;
    if (!c || (c == delimiter && strchr(".*[]^$+?(){}|", c)))
        return false;
    parser->at++;
    if (c != delimiter && c != 'n' && c != 't' && c != 'r')
        sh2c_buffer_add_char(pattern, '\\');
    sh2c_buffer_add_char(pattern, c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c);
    return true;
}

/* Reads a regular expression and its closing delimiter. An empty one means the last one used. */
static const char *read_sed_pattern(sed_parser *parser, char delimiter)
{
    sh2c_buffer pattern = {.arena = &parser->task->sh->scratch};
    while (!take_sed_char(parser, delimiter)) {
        char c = *parser->at++;
        if (!c || c == '\n')
            return NULL;
        if (c != '\\')
            sh2c_buffer_add_char(&pattern, c);
        if ((c == '\\' && !copy_sed_escape(parser, delimiter, &pattern)) ||
            (c == '[' && !copy_sed_bracket(parser, &pattern)))
            return NULL;
    }
    return pattern.size > 0 ? sh2c_buffer_text(&pattern) : NULL;
}

/* address: number | $ | /pattern/ | nothing */
static bool read_sed_address(sed_parser *parser, sh2c_sed_address *address)
{
    if (sh2c_is_digit(*parser->at)) {
        address->kind = SH2C_SED_LINE;
        return sh2c_take_small_number(&parser->at, &address->line) && address->line > 0;
    }
    if (take_sed_char(parser, '/')) {
        const char *pattern = read_sed_pattern(parser, '/');
        address->kind = SH2C_SED_MATCH;
        address->program = pattern ? sh2c_task_regex(parser->task, pattern, parser->flags) : NULL;
        return address->program;
    }
    if (take_sed_char(parser, '$'))
        address->kind = SH2C_SED_LAST_LINE;
    return true;
}

/* Reads a replacement and its closing delimiter, noting the highest group that it names. */
static bool read_sed_replacement(sed_parser *parser, char delimiter, sh2c_span *text, int *highest)
{
    const char *at = parser->at;
    for (; *at != delimiter; at++) {
        if (!*at || *at == '\n')
            return false;
        if (*at != '\\')
            continue;
        char c = *++at;
        if (!c || (sh2c_is_letter(c) && c != 'n' && c != 't'))
            return false;
        if (sh2c_is_digit(c) && c - '0' > *highest)
            *highest = c - '0';
    }
    *text = (sh2c_span){parser->at, (size_t)(at - parser->at)};
    parser->at = at + 1;
    return true;
}

/* substitution: /pattern/replacement/ (g | p | i | I | number)*, with any delimiter */
static bool read_sed_substitution(sed_parser *parser, sh2c_sed_command *command)
{
    char delimiter = *parser->at++;
    if (delimiter <= ' ' || sh2c_is_letter(delimiter) || sh2c_is_digit(delimiter) ||
        delimiter == '\\' || delimiter == '&' || delimiter == '[' || delimiter == ']')
        return false;
    const char *pattern = read_sed_pattern(parser, delimiter);
    int highest_group = 0;
    if (!pattern || !read_sed_replacement(parser, delimiter, &command->replacement, &highest_group))
        return false;
    unsigned flags = parser->flags;
    for (;;) {
        if (!command->global && take_sed_char(parser, 'g'))
            command->global = true;
        else if (!command->print && take_sed_char(parser, 'p'))
            command->print = true;
        else if (take_sed_char(parser, 'i') || take_sed_char(parser, 'I'))
            flags |= SH2C_REGEX_IGNORE_CASE;
        else if (command->occurrence || !sh2c_is_digit(*parser->at))
            break;
        else if (!sh2c_take_small_number(&parser->at, &command->occurrence) || !command->occurrence)
            return false;
    }
    command->program = sh2c_task_regex(parser->task, pattern, flags);
    return command->program && highest_group < command->program->group_count;
}

/* command: (address (, address)?)? !? (s substitution | p | d) */
static bool read_sed_command(sed_parser *parser, sh2c_sed_command *command)
{
    if (!read_sed_address(parser, &command->from))
        return false;
    if (command->from.kind && take_sed_char(parser, ',') &&
        (!read_sed_address(parser, &command->to) || !command->to.kind))
        return false;
    skip_sed_blanks(parser);
    command->negated = take_sed_char(parser, '!');
    skip_sed_blanks(parser);
    command->name = *parser->at;
    if (!take_sed_char(parser, 'p') && !take_sed_char(parser, 'd') &&
        !(take_sed_char(parser, 's') && read_sed_substitution(parser, command)))
        return false;
    skip_sed_blanks(parser);
    return !*parser->at || *parser->at == ';' || *parser->at == '\n';
}

sh2c_sed_command **sh2c_sed_parse(sh2c_task *task, const char *script, unsigned flags,
                                  sh2c_sed_command **end)
{
    sed_parser parser = {task, script, flags};
    if (!sh2c_is_ascii(script, strlen(script)))
        return NULL;
    for (;; end = &(*end)->next) {
        while (*parser.at == ';' || sh2c_is_space(*parser.at))
            parser.at++;
        if (!*parser.at)
            return end;
        *end = SH2C_NEW(&task->sh->scratch, sh2c_sed_command);
        if (!read_sed_command(&parser, *end))
            return NULL;
    }
}
