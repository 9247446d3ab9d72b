/* Assignments. One is read as a word like any other, and then cut at its brackets and its =. */
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* A place in the unquoted text of a word. */
typedef struct {
    unsigned part;
    size_t offset;
} word_position;

/* How a word divides: name [ '[' subscript ']' ] [ '+' ] '=' value */
typedef struct {
    size_t name_size;
    bool subscripted, append;
    word_position subscript_end, value;
} assignment_shape;

/* Moves from an opening bracket to the one that closes it. */
static bool find_closing_bracket(const sh2c_word *word, word_position *at)
{
    size_t nesting = 0;
    for (; at->part < word->count; at->part++, at->offset = 0) {
        const sh2c_part *part = &word->parts[at->part];
        for (; sh2c_is_unquoted_text(part) && at->offset < part->size; at->offset++) {
            char c = part->as.text[at->offset];
            if (c == '[')
                nesting++;
            else if (c == ']' && --nesting == 0)
                return true;
        }
    }
    return false;
}

/* An element of a list has no name before its subscript; an assignment must. */
static bool find_assignment_shape(const sh2c_parser *p, const sh2c_word *word, bool named,
                                  assignment_shape *shape)
{
    if (word->count == 0 || !sh2c_is_unquoted_text(word->parts))
        return false;
    const char *text = word->parts->as.text;
    word_position at = {0, sh2c_name_length(text)};
    if ((at.offset > 0) != named)
        return false;
    *shape = (assignment_shape){.name_size = at.offset};
    if (text[at.offset] == '[' && SH2C_PARSES(p, ELEMENT_ASSIGNMENT)) {
        if (!find_closing_bracket(word, &at))
            return false;
        shape->subscripted = true;
        shape->subscript_end = at;
        text = word->parts[at.part].as.text;
        at.offset++;
    }
    shape->append = text[at.offset] == '+' && SH2C_PARSES(p, APPEND_ASSIGNMENT);
    at.offset += shape->append;
    shape->value = (word_position){at.part, at.offset + 1};
    return text[at.offset] == '=' && (named || shape->subscripted);
}

bool sh2c_looks_like_assignment(const sh2c_parser *p, const sh2c_word *word)
{
    assignment_shape shape;
    return find_assignment_shape(p, word, true, &shape);
}

static sh2c_word word_between(sh2c_parser *p, const sh2c_word *word, word_position from,
                              word_position to)
{
    size_t base = sh2c_begin_word(p);
    for (unsigned i = from.part; i <= to.part && i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (i != from.part && i != to.part) {
            sh2c_add_word_part(p, *part);
            continue;
        }
        size_t start = i == from.part ? from.offset : 0;
        size_t end = i == to.part ? to.offset : part->size;
        sh2c_add_word_text(p, SH2C_UNQUOTED, part->as.text + start, end - start);
    }
    return sh2c_end_word(p, base);
}

static const sh2c_arith *assigned_subscript(sh2c_parser *p, const sh2c_word *word,
                                            const assignment_shape *shape)
{
    if (!shape->subscripted)
        return NULL;
    word_position start = {0, shape->name_size + 1};
    return sh2c_new_arith(p, word_between(p, word, start, shape->subscript_end));
}

/* The value is spelled as the whole word, which is all that printing needs. */
static sh2c_word assigned_value(sh2c_parser *p, const sh2c_word *word,
                                const assignment_shape *shape)
{
    sh2c_word value = word_between(p, word, shape->value, (word_position){word->count, 0});
    value.spelling = word->spelling;
    return value;
}

static sh2c_assignment split_assignment(sh2c_parser *p, const sh2c_word *word)
{
    assignment_shape shape = {0};
    find_assignment_shape(p, word, true, &shape);
    sh2c_assignment assignment = {.append = shape.append};
    assignment.name = sh2c_name_in_tree(p, word->parts->as.text, shape.name_size);
    assignment.index = assigned_subscript(p, word, &shape);
    assignment.value = assigned_value(p, word, &shape);
    return assignment;
}

static sh2c_element list_element(sh2c_parser *p, const sh2c_word *word)
{
    assignment_shape shape;
    sh2c_element element = {.value = *word};
    element.value.flags &= ~(unsigned)SH2C_WORD_ASSIGNMENT;
    if (find_assignment_shape(p, word, false, &shape)) {
        element.key = assigned_subscript(p, word, &shape);
        element.value = assigned_value(p, word, &shape);
        element.append = shape.append;
    }
    return element;
}

static void add_written_element(const sh2c_parser *p, sh2c_buffer *written)
{
    if (written->size > 0)
        sh2c_buffer_add_char(written, ' ');
    sh2c_buffer_add(written, p->input.bytes + p->token.start, p->token.end - p->token.start);
}

/* '(' { word | newline } ')'
 * The words are also left on the parser's stack. */
static void read_assigned_list(sh2c_parser *p, sh2c_assignment *assignment)
{
    sh2c_opening opening = {"(", p->at++};
    size_t base = p->items.size;
    sh2c_buffer written = {.arena = p->arena};
    while (sh2c_skip_newlines(p, SH2C_AT_ELEMENT)->kind == SH2C_TOKEN_WORD) {
        if (p->options->keep_text)
            add_written_element(p, &written);
        sh2c_element element = list_element(p, &p->token.word);
        SH2C_STACK_PUSH(&p->items, element);
        SH2C_STACK_PUSH(&p->words, p->token.word);
        assignment->element_count++;
        sh2c_drop_token(p);
    }
    if (!sh2c_accept_token(p, SH2C_AT_ELEMENT, SH2C_TOKEN_CLOSE) && !p->failed) {
        sh2c_unexpected_token(p, "`)`", &opening);
        p->error.drops_line = SH2C_PARSES(p, LIST_ERROR_DROPS_LINE);
    }
    if (p->options->keep_text)
        assignment->text = sh2c_buffer_text(&written);
    assignment->elements = sh2c_stack_commit(p, &p->items, base);
    assignment->is_list = true;
}

/* A word being made of others. */
typedef struct {
    const sh2c_spelling *spelling;
    const sh2c_spelling **last; /* where more of the spelling goes */
} joined_word;

static void join_word(sh2c_parser *p, joined_word *joined, const sh2c_word *word)
{
    for (unsigned i = 0; i < word->count; i++)
        sh2c_add_word_part(p, word->parts[i]);
    for (const sh2c_spelling *piece = word->spelling; piece; piece = piece->next) {
        sh2c_spelling *copy = sh2c_arena_copy(p->arena, piece, sizeof *piece);
        *joined->last = copy;
        joined->last = &copy->next;
    }
}

static void join_character(sh2c_parser *p, joined_word *joined, char c)
{
    sh2c_word word = sh2c_verbatim_word(p, sh2c_text_part(p, SH2C_PART_TEXT, SH2C_UNQUOTED, &c, 1));
    join_word(p, joined, &word);
}

/* After a list that more of the word follows: the whole word, with the list's words, which are on
 * the stack above `first`, one space apart. */
static sh2c_word join_list_and_text(sh2c_parser *p, const sh2c_word *head, size_t first)
{
    sh2c_word rest = sh2c_read_token_word(p, SH2C_AT_ARGUMENT);
    size_t base = sh2c_begin_word(p);
    joined_word joined = {NULL, &joined.spelling};
    join_word(p, &joined, head);
    join_character(p, &joined, '(');
    for (size_t at = first; at < p->words.size; at += sizeof(sh2c_word)) {
        if (at > first)
            join_character(p, &joined, ' ');
        join_word(p, &joined, SH2C_STACK_ITEMS(&p->words, sh2c_word) + at / sizeof(sh2c_word));
    }
    join_character(p, &joined, ')');
    join_word(p, &joined, &rest);
    sh2c_word word = sh2c_end_word(p, base);
    word.flags |= SH2C_WORD_ASSIGNMENT;
    word.spelling = joined.spelling;
    return word;
}

/* `*word` becomes what the assignment was split from. */
static sh2c_assignment take_assignment(sh2c_parser *p, sh2c_word *word)
{
    size_t start = p->token.start;
    *word = p->token.word;
    sh2c_drop_token(p);
    sh2c_assignment assignment = split_assignment(p, word);
    if (assignment.value.count == 0 && SH2C_PARSES(p, LIST_ASSIGNMENT) &&
        p->input.bytes[p->at] == '(') {
        size_t first = p->words.size;
        read_assigned_list(p, &assignment);
        if (SH2C_PARSES(p, LIST_JOINS_TEXT) && !sh2c_at_end_of_word(p)) {
            *word = join_list_and_text(p, word, first);
            assignment = split_assignment(p, word);
        }
        p->words.size = first;
    }
    if (assignment.index && !assignment.is_list && p->options->keep_text)
        assignment.text = sh2c_arena_text(p->arena, p->input.bytes + start, p->at - start);
    return assignment;
}

sh2c_assignment sh2c_take_assignment(sh2c_parser *p)
{
    sh2c_word word;
    return take_assignment(p, &word);
}

sh2c_word sh2c_take_declared_operand(sh2c_parser *p)
{
    size_t start = p->token.start;
    sh2c_word word;
    sh2c_assignment assignment = take_assignment(p, &word);
    if (assignment.is_list) {
        word = sh2c_word_of_part(p, sh2c_text_part(p, SH2C_PART_TEXT, SH2C_SINGLE_QUOTED,
                                                   p->input.bytes + start, p->at - start));
        word.flags = SH2C_WORD_ASSIGNMENT;
    }
    word.assignment = sh2c_arena_copy(p->arena, &assignment, sizeof assignment);
    return word;
}
