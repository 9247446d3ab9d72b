/* Blocks, and what is made of them: control structures and functions. */
#include "src/syntax/serenity/scanner.h"

/* block :: '{' sequence '}' */
static sh2c_statement *scan_block(sh2c_scanner *scan)
{
    sh2c_scan_lines(scan);
    const char *start = scan->at;
    if (!sh2c_scan_take(scan, "{"))
        sh2c_scan_expected(scan, "`{`");
    scan->open_blocks++;
    sh2c_statement *body = sh2c_scan_sequence(scan);
    scan->open_blocks--;
    sh2c_scan_close(scan, "}", "{", start);
    return body;
}

/* The body of a loop, or else of a function. */
static void scan_repeated_block(sh2c_scanner *scan, sh2c_statement *owner, bool is_loop)
{
    bool was_in_loop = scan->in_loop;
    scan->in_loop = is_loop;
    sh2c_statement *body = scan_block(scan);
    scan->in_loop = was_in_loop;
    body->heat = SH2C_NEW(scan->arena, sh2c_statement_heat);
    sh2c_statement_adopt(scan, owner, body);
}

static const sh2c_term *scan_subject(sh2c_scanner *scan, const char *what)
{
    sh2c_scan_blanks(scan);
    sh2c_term word = sh2c_scan_word(scan, what);
    return sh2c_arena_copy(scan->arena, &word, sizeof word);
}

/* `else` may stand on a later line; but if it does not, the newline ends the `if`. */
static bool take_else(sh2c_scanner *scan)
{
    sh2c_scanner probe = *scan;
    probe.heredocs = NULL;
    sh2c_scan_lines(&probe);
    if (!sh2c_scan_keyword(&probe, "else"))
        return false;
    sh2c_scan_lines(scan);
    return sh2c_scan_keyword(scan, "else");
}

/* if :: 'if' alternatives block ('else' (if | block))? */
static void scan_if(sh2c_scanner *scan, sh2c_statement *statement)
{
    do {
        sh2c_statement_adopt(scan, statement, sh2c_scan_alternatives(scan));
        sh2c_statement_adopt(scan, statement, scan_block(scan));
        if (!take_else(scan))
            return;
        sh2c_scan_lines(scan);
    } while (sh2c_scan_keyword(scan, "if"));
    sh2c_statement_adopt(scan, statement, scan_block(scan));
}

static sh2c_name *scan_name_between_blanks(sh2c_scanner *scan)
{
    sh2c_scan_blanks(scan);
    sh2c_name *name = sh2c_scan_name(scan);
    sh2c_scan_blanks(scan);
    return name;
}

/* for :: 'for' (('index' name)? name 'in')? word block */
static void scan_for(sh2c_scanner *scan, sh2c_statement *statement)
{
    sh2c_serenity_for *head = &statement->as.each;
    const char *start = scan->at;
    head->site.line = statement->line;
    head->name = scan_name_between_blanks(scan);
    bool is_named = head->name && sh2c_scan_keyword(scan, "in");
    if (!is_named && head->name && sh2c_same(head->name->text, "index")) {
        head->index = scan_name_between_blanks(scan);
        head->name = scan_name_between_blanks(scan);
        is_named = head->name && sh2c_scan_keyword(scan, "in");
    }
    if (!is_named) {
        scan->at = start;
        head->index = NULL;
        head->name = sh2c_scan_new_name(scan, "it");
    }
    head->list = scan_subject(scan, "a list");
    scan_repeated_block(scan, statement, true);
}

/* names :: name*, between parentheses that the caller takes */
static sh2c_serenity_names scan_names(sh2c_scanner *scan)
{
    sh2c_name **items = NULL;
    size_t count = 0, capacity = 0;
    for (sh2c_name *name; (name = scan_name_between_blanks(scan));) {
        items = sh2c_arena_reserve(scan->arena, items, &capacity, count + 1, sizeof(void *));
        items[count++] = name;
    }
    return (sh2c_serenity_names){items, (unsigned)count};
}

/* regex :: ('(?:' | '(?<') … ')' */
static sh2c_term scan_regex(sh2c_scanner *scan)
{
    const char *start = scan->at++;
    bool in_class = false;
    for (size_t depth = 1; scan->at < scan->end && *scan->at != '\n'; scan->at++) {
        char c = *scan->at;
        if (c == '\\' && scan->at + 1 < scan->end)
            scan->at++;
        else if (in_class || c == '[')
            in_class = c != ']';
        else if (c == '(')
            depth++;
        else if (c == ')' && --depth == 0)
            break;
    }
    sh2c_scan_close(scan, ")", "(?", start);
    size_t size = (size_t)(scan->at - start);
    return (sh2c_term){.kind = SH2C_TERM_REGEX,
                       .text = sh2c_arena_text(scan->arena, start, size),
                       .size = (unsigned)size};
}

static sh2c_term scan_pattern(sh2c_scanner *scan)
{
    sh2c_scan_lines(scan);
    if (sh2c_scan_sees(scan, "(?:") || sh2c_scan_sees(scan, "(?<"))
        return scan_regex(scan);
    scan->setting.in_pattern = true;
    sh2c_term pattern = sh2c_scan_word(scan, "a pattern");
    scan->setting.in_pattern = false;
    return pattern;
}

/* arm :: pattern ('|' pattern)* ('as' '(' names ')')? block */
static sh2c_serenity_arm scan_arm(sh2c_scanner *scan, sh2c_statement *statement)
{
    sh2c_terms patterns = {0};
    do {
        sh2c_terms_add(scan, &patterns, scan_pattern(scan));
        sh2c_scan_lines(scan);
    } while (sh2c_scan_take(scan, "|"));
    sh2c_serenity_arm arm = {.patterns = patterns.items, .count = (unsigned)patterns.count};
    if (sh2c_scan_keyword(scan, "as")) {
        sh2c_scan_blanks(scan);
        const char *start = scan->at;
        if (!sh2c_scan_take(scan, "("))
            sh2c_scan_expected(scan, "a list of names");
        arm.captures = scan_names(scan);
        sh2c_scan_close(scan, ")", "(", start);
    }
    sh2c_statement_adopt(scan, statement, scan_block(scan));
    return arm;
}

static bool sees_another_arm(sh2c_scanner *scan)
{
    do
        sh2c_scan_lines(scan);
    while (sh2c_scan_take(scan, ";"));
    return sh2c_scan_peek(scan) != '}' && sh2c_scan_peek(scan) != SH2C_SCAN_END;
}

/* match :: 'match' word ('as' name)? '{' arm* '}' */
static void scan_match(sh2c_scanner *scan, sh2c_statement *statement)
{
    sh2c_serenity_match *match = &statement->as.match;
    match->site.line = statement->line;
    match->subject = scan_subject(scan, "something to match");
    sh2c_scan_lines(scan);
    if (sh2c_scan_keyword(scan, "as")) {
        match->name = scan_name_between_blanks(scan);
        if (!match->name)
            sh2c_scan_expected(scan, "a name");
        sh2c_scan_lines(scan);
    }
    const char *start = scan->at;
    if (!sh2c_scan_take(scan, "{"))
        sh2c_scan_expected(scan, "`{`");
    sh2c_serenity_arm *arms = NULL;
    scan->open_blocks++;
    for (size_t capacity = 0; sees_another_arm(scan); match->count++) {
        arms = sh2c_arena_reserve(scan->arena, arms, &capacity, match->count + 1, sizeof *arms);
        arms[match->count] = scan_arm(scan, statement);
    }
    scan->open_blocks--;
    match->arms = arms;
    sh2c_scan_close(scan, "}", "{", start);
}

static void scan_subshell(sh2c_scanner *scan, sh2c_statement *statement)
{
    const char *start = scan->at;
    sh2c_statement *body = scan_block(scan);
    sh2c_statement_adopt(scan, statement, body);
    statement->as.block =
        (sh2c_block){.site = {statement->line, 0, sh2c_scan_text_since(scan, start)},
                     .body = sh2c_statement_as_subshell(scan, body)};
}

/* The text of a block, less its braces, the blank lines around it and its indentation. */
static const char *text_of_function_body(sh2c_scanner *scan, const char *brace)
{
    const char *start = brace + 1, *end = scan->at - 1;
    size_t indent = 0;
    for (; start < end && sh2c_is_space(*start); start++)
        indent = *start == '\n' ? 0 : indent + 1;
    while (end > start && sh2c_is_space(end[-1]))
        end--;
    sh2c_buffer text = {.arena = scan->arena};
    for (size_t skip = 0; start < end; start++) {
        if (skip > 0 && (*start == ' ' || *start == '\t')) {
            skip--;
        } else {
            sh2c_buffer_add_char(&text, *start);
            skip = *start == '\n' ? indent : 0;
        }
    }
    return sh2c_buffer_text(&text);
}

static void scan_function_body(sh2c_scanner *scan, sh2c_statement *statement)
{
    sh2c_serenity_function *function = &statement->as.function;
    const char *brace = scan->at;
    scan_repeated_block(scan, statement, false);
    const sh2c_statement *body = statement->children[0];
    function->site = (sh2c_site){.line = statement->line,
                                 .text = scan->failed ? NULL : text_of_function_body(scan, brace)};
    function->body = (sh2c_body){scan->parse->run, body, NULL};
    function->arena = scan->arena;
    for (size_t i = 0; i < body->count; i++)
        function->has_commands |= body->children[i]->kind != SH2C_STATEMENT_ASSIGNMENT &&
                                  body->children[i]->kind != SH2C_STATEMENT_FUNCTION;
}

static void scan_rest_of_control(sh2c_scanner *scan, void *result)
{
    sh2c_statement *statement = result;
    if (statement->kind == SH2C_STATEMENT_IF)
        scan_if(scan, statement);
    else if (statement->kind == SH2C_STATEMENT_FOR)
        scan_for(scan, statement);
    else if (statement->kind == SH2C_STATEMENT_LOOP)
        scan_repeated_block(scan, statement, true);
    else if (statement->kind == SH2C_STATEMENT_MATCH)
        scan_match(scan, statement);
    else if (statement->kind == SH2C_STATEMENT_SUBSHELL)
        scan_subshell(scan, statement);
    else if (statement->kind == SH2C_STATEMENT_FUNCTION)
        scan_function_body(scan, statement);
}

static sh2c_statement_kind take_control_keyword(sh2c_scanner *scan)
{
    if (sh2c_scan_peek(scan) == '{')
        return SH2C_STATEMENT_SUBSHELL;
    if (sh2c_scan_keyword(scan, "if"))
        return SH2C_STATEMENT_IF;
    if (sh2c_scan_keyword(scan, "for"))
        return SH2C_STATEMENT_FOR;
    if (sh2c_scan_keyword(scan, "loop"))
        return SH2C_STATEMENT_LOOP;
    if (sh2c_scan_keyword(scan, "match"))
        return SH2C_STATEMENT_MATCH;
    if (scan->in_loop && sh2c_scan_keyword(scan, "break"))
        return SH2C_STATEMENT_BREAK;
    if (scan->in_loop && sh2c_scan_keyword(scan, "continue"))
        return SH2C_STATEMENT_CONTINUE;
    return SH2C_STATEMENT_COMMAND;
}

sh2c_statement *sh2c_scan_control(sh2c_scanner *scan)
{
    sh2c_statement_kind kind = take_control_keyword(scan);
    if (kind == SH2C_STATEMENT_COMMAND)
        return NULL;
    sh2c_statement *statement = sh2c_statement_new(scan, kind);
    sh2c_scan_nested(scan, scan_rest_of_control, statement);
    return statement;
}

/* function :: name '(' names ')' block
 * Without the block, that is a word and a list side by side. */
sh2c_statement *sh2c_scan_function(sh2c_scanner *scan)
{
    sh2c_scanner probe = *scan;
    sh2c_name *name = sh2c_scan_name(&probe);
    if (!name || !sh2c_scan_take(&probe, "("))
        return NULL;
    sh2c_serenity_names parameters = scan_names(&probe);
    if (!sh2c_scan_take(&probe, ")"))
        return NULL;
    const char *after = probe.at;
    probe.heredocs = NULL;
    sh2c_scan_lines(&probe);
    if (sh2c_scan_peek(&probe) != '{')
        return NULL;
    sh2c_statement *statement = sh2c_statement_new(scan, SH2C_STATEMENT_FUNCTION);
    statement->as.function.name = name;
    statement->as.function.parameters = parameters;
    scan->at = after;
    sh2c_scan_lines(scan);
    sh2c_scan_nested(scan, scan_rest_of_control, statement);
    return statement;
}
