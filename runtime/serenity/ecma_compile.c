/* From the text of an ECMAScript regular expression to its program. */
#include "runtime/serenity/ecma.h"
#include "runtime/support/number.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

#include <stdlib.h>

enum {
    ECMA_NESTING_LIMIT = 4000,
    ECMA_STEP_LIMIT = 100000,
    ECMA_UNBOUNDED = -1,
    ECMA_NO_CHARACTER = -1
};

typedef struct ecma_compiler {
    sh2c_ecma *regex;
    const char *at, *end; /* a NUL is at the end */
    unsigned depth;
    const char *problem;
} ecma_compiler;

static void compile_ecma_alternatives(ecma_compiler *c);

/* The text then seems to end. */
static void refuse_ecma(ecma_compiler *c, const char *problem)
{
    c->problem = c->problem ? c->problem : problem;
    c->at = c->end;
}

static bool take_ecma(ecma_compiler *c, const char *text)
{
    bool seen = strncmp(c->at, text, strlen(text)) == 0;
    c->at += seen ? strlen(text) : 0;
    return seen;
}

/* Gives the first of them, to be filled in. */
static sh2c_ecma_step *add_ecma_steps(ecma_compiler *c, size_t count)
{
    sh2c_ecma *regex = c->regex;
    regex->count += count;
    if (regex->count > ECMA_STEP_LIMIT)
        refuse_ecma(c, "the expression is too large");
    regex->steps = sh2c_reserve(regex->steps, &regex->capacity, regex->count, sizeof *regex->steps);
    return regex->steps + regex->count - count;
}

static void insert_ecma_step(ecma_compiler *c, size_t place, sh2c_ecma_step step)
{
    size_t later = c->regex->count - place;
    sh2c_ecma_step *slot = add_ecma_steps(c, 1) - later;
    memmove(slot + 1, slot, later * sizeof step);
    *slot = step;
}

static size_t emit_ecma(ecma_compiler *c, sh2c_ecma_op op, int a, int b)
{
    insert_ecma_step(c, c->regex->count, (sh2c_ecma_step){op, a, b});
    return c->regex->count - 1;
}

static int ecma_steps_since(const ecma_compiler *c, size_t place)
{
    return (int)(c->regex->count - place);
}

/* The spans of \d, \w, \s or their opposites; false for any other letter. */
static bool emit_class_spans(ecma_compiler *c, char letter)
{
    static const struct {
        char letter, ends[9];
    } classes[] = {{'d', "09"}, {'w', "09AZ__az"}, {'s', "\t\r  "}};
    for (size_t i = 0; i < SH2C_COUNT(classes); i++) {
        bool opposite = letter == classes[i].letter - 'a' + 'A';
        if (!opposite && letter != classes[i].letter)
            continue;
        int uncovered = 0;
        for (const char *ends = classes[i].ends; *ends; uncovered = ends[1] + 1, ends += 2)
            emit_ecma(c, SH2C_ECMA_SPAN, opposite ? uncovered : ends[0],
                      opposite ? ends[0] - 1 : ends[1]);
        if (opposite)
            emit_ecma(c, SH2C_ECMA_SPAN, uncovered, INT32_MAX);
        return true;
    }
    return false;
}

static bool take_ecma_hex(ecma_compiler *c, char letter, size_t digits, int *number)
{
    *number = 0;
    if (*c->at != letter)
        return false;
    for (size_t i = 1; i <= digits; i++) {
        if (sh2c_digit_value(c->at[i]) >= 16)
            return false;
        *number = *number * 16 + (int)sh2c_digit_value(c->at[i]);
    }
    c->at += digits + 1;
    return true;
}

/* Gives the character; or for a class such as \d, emits its spans and gives none. */
static int take_ecma_character(ecma_compiler *c)
{
    static const char letters[] = "bfnrtv0", meanings[] = "\b\f\n\r\t\v";
    bool escaped = take_ecma(c, "\\");
    int number;
    if (c->at == c->end) {
        refuse_ecma(c, "the expression ends too early");
        return ECMA_NO_CHARACTER;
    }
    if (escaped && emit_class_spans(c, *c->at)) {
        c->at++;
        return ECMA_NO_CHARACTER;
    }
    if (escaped && (take_ecma_hex(c, 'x', 2, &number) || take_ecma_hex(c, 'u', 4, &number)))
        return number;
    if (escaped && *c->at == 'c' && sh2c_is_letter(c->at[1]))
        return (c->at += 2)[-1] % 32;
    const char *letter = escaped && *c->at ? strchr(letters, *c->at) : NULL;
    uint32_t point;
    c->at += sh2c_utf8_read(c->at, (size_t)(c->end - c->at), &point);
    return letter ? meanings[letter - letters] : (int)point;
}

/* member :: character ('-' character)? */
static void compile_set_member(ecma_compiler *c, bool may_be_range)
{
    int first = take_ecma_character(c), last = first;
    if (first == ECMA_NO_CHARACTER)
        return;
    if (may_be_range && *c->at == '-' && c->at[1] != ']' && take_ecma(c, "-"))
        last = take_ecma_character(c);
    if (last == ECMA_NO_CHARACTER) {
        emit_ecma(c, SH2C_ECMA_SPAN, '-', '-');
        last = first;
    }
    if (last < first)
        refuse_ecma(c, "a range of characters is out of order");
    emit_ecma(c, SH2C_ECMA_SPAN, first, last);
}

/* set :: '[' '^'? member* ']' | '.' | character */
static void compile_ecma_set(ecma_compiler *c)
{
    bool is_dot = take_ecma(c, "."), bracketed = !is_dot && take_ecma(c, "[");
    size_t set = emit_ecma(c, SH2C_ECMA_SET, 0, is_dot || (bracketed && take_ecma(c, "^")));
    if (is_dot) {
        emit_ecma(c, SH2C_ECMA_SPAN, '\n', '\n');
        emit_ecma(c, SH2C_ECMA_SPAN, '\r', '\r');
    } else if (!bracketed) {
        compile_set_member(c, false);
    }
    while (bracketed && !c->problem && !take_ecma(c, "]"))
        compile_set_member(c, true);
    c->regex->steps[set].a = ecma_steps_since(c, set) - 1;
}

/* The name before a `>`. */
static const char *take_group_name(ecma_compiler *c)
{
    size_t size = sh2c_name_length(c->at);
    const char *name = sh2c_arena_text(&c->regex->arena, c->at, size);
    c->at += size;
    if (size == 0 || !take_ecma(c, ">"))
        refuse_ecma(c, "a group has a malformed name");
    return name;
}

static void compile_capturing_group(ecma_compiler *c, const char *name)
{
    sh2c_ecma *regex = c->regex;
    size_t group = regex->group_count++;
    int first = regex->register_count;
    regex->register_count += 2;
    regex->group_names = sh2c_resize(regex->group_names, group + 1, sizeof(char *));
    regex->group_registers = sh2c_resize(regex->group_registers, group + 1, sizeof(int));
    regex->group_names[group] = name;
    regex->group_registers[group] = first;
    emit_ecma(c, SH2C_ECMA_SAVE, first, 0);
    compile_ecma_alternatives(c);
    emit_ecma(c, SH2C_ECMA_SAVE, first + 1, 0);
}

static void compile_look_around(ecma_compiler *c, sh2c_ecma_op op)
{
    size_t look = emit_ecma(c, op, 0, c->at[-1] == '!');
    compile_ecma_alternatives(c);
    emit_ecma(c, SH2C_ECMA_ACCEPT, 0, 0);
    c->regex->steps[look].a = ecma_steps_since(c, look);
}

/* group :: '(' ('?:' | '?=' | '?!' | '?<=' | '?<!' | '?<' name '>')? alternatives ')' */
static void compile_inside_of_group(void *compiler)
{
    ecma_compiler *c = compiler;
    if (take_ecma(c, "?:"))
        compile_ecma_alternatives(c);
    else if (take_ecma(c, "?=") || take_ecma(c, "?!"))
        compile_look_around(c, SH2C_ECMA_AHEAD);
    else if (take_ecma(c, "?<=") || take_ecma(c, "?<!"))
        compile_look_around(c, SH2C_ECMA_BEHIND);
    else
        compile_capturing_group(c, take_ecma(c, "?<") ? take_group_name(c) : NULL);
}

static void compile_ecma_group(ecma_compiler *c)
{
    if (++c->depth > ECMA_NESTING_LIMIT || !sh2c_stack_call(compile_inside_of_group, c))
        refuse_ecma(c, "groups are nested too deeply");
    c->depth--;
    if (!take_ecma(c, ")"))
        refuse_ecma(c, "a group is not closed");
}

static int take_ecma_count(ecma_compiler *c)
{
    int count = 0;
    for (; sh2c_is_digit(*c->at); c->at++)
        count = count < ECMA_STEP_LIMIT ? count * 10 + *c->at - '0' : count;
    return count;
}

static void compile_named_reference(ecma_compiler *c)
{
    const char *name = take_group_name(c);
    for (size_t i = 0; i < c->regex->group_count; i++) {
        if (c->regex->group_names[i] && sh2c_same(c->regex->group_names[i], name)) {
            emit_ecma(c, SH2C_ECMA_REFERENCE, (int)i, 0);
            return;
        }
    }
    refuse_ecma(c, "a reference names no earlier group");
}

static void compile_ecma_atom(ecma_compiler *c)
{
    if (*c->at == '*' || *c->at == '+' || *c->at == '?')
        refuse_ecma(c, "there is nothing to repeat");
    else if (take_ecma(c, "("))
        compile_ecma_group(c);
    else if (take_ecma(c, "^") || take_ecma(c, "$"))
        emit_ecma(c, c->at[-1] == '^' ? SH2C_ECMA_START : SH2C_ECMA_END, 0, 0);
    else if (take_ecma(c, "\\b") || take_ecma(c, "\\B"))
        emit_ecma(c, SH2C_ECMA_BOUNDARY, 0, c->at[-1] == 'B');
    else if (take_ecma(c, "\\k<"))
        compile_named_reference(c);
    else if (*c->at == '\\' && c->at[1] >= '1' && c->at[1] <= '9' && take_ecma(c, "\\"))
        emit_ecma(c, SH2C_ECMA_REFERENCE, take_ecma_count(c) - 1, 0);
    else
        compile_ecma_set(c);
}

/* repeat :: '*' | '+' | '?' | '{' count (',' count?)? '}'; any other brace is a character */
static bool take_ecma_repeat(ecma_compiler *c, int *least, int *most)
{
    const char *start = c->at;
    if (take_ecma(c, "*") || take_ecma(c, "+") || take_ecma(c, "?")) {
        *least = *start == '+';
        *most = *start == '?' ? 1 : ECMA_UNBOUNDED;
        return true;
    }
    if (!take_ecma(c, "{") || !sh2c_is_digit(*c->at)) {
        c->at = start;
        return false;
    }
    *least = *most = take_ecma_count(c);
    if (take_ecma(c, ","))
        *most = sh2c_is_digit(*c->at) ? take_ecma_count(c) : ECMA_UNBOUNDED;
    if (take_ecma(c, "}"))
        return true;
    c->at = start;
    return false;
}

static void emit_ecma_copy(ecma_compiler *c, const sh2c_ecma_step *steps, int count)
{
    memcpy(add_ecma_steps(c, (size_t)count), steps, (size_t)count * sizeof *steps);
}

static void emit_ecma_choice(ecma_compiler *c, int skip, bool lazy)
{
    emit_ecma(c, SH2C_ECMA_SPLIT, lazy ? skip : 1, lazy ? 1 : skip);
}

/* Any number of rounds, each of which must advance; but not the first, if there has to be one. */
static void emit_ecma_loop(ecma_compiler *c, const sh2c_ecma_step *atom, int size, bool needs_round,
                           bool lazy)
{
    int start = c->regex->register_count++;
    if (!needs_round)
        emit_ecma_choice(c, size + 6, lazy);
    emit_ecma(c, SH2C_ECMA_SAVE, start, needs_round);
    emit_ecma_copy(c, atom, size);
    emit_ecma(c, SH2C_ECMA_ADVANCED, start, 0);
    emit_ecma_choice(c, 3, lazy);
    emit_ecma(c, SH2C_ECMA_SAVE, start, 0);
    emit_ecma(c, SH2C_ECMA_JUMP, -(size + 3), 0);
}

/* Replaces the atom that starts at `start` with as many copies as it takes. */
static void repeat_ecma_atom(ecma_compiler *c, size_t start, int least, int most, bool lazy)
{
    sh2c_ecma *regex = c->regex;
    int size = ecma_steps_since(c, start);
    if (size == 0 || c->problem)
        return;
    sh2c_mark mark = sh2c_arena_mark(&regex->arena);
    const sh2c_ecma_step *atom =
        sh2c_arena_copy(&regex->arena, regex->steps + start, (size_t)size * sizeof *atom);
    regex->count = start;
    if ((sh2c_int)(most > least ? most : least) * (size + 1) > ECMA_STEP_LIMIT)
        refuse_ecma(c, "the expression is too large");
    for (int i = most == ECMA_UNBOUNDED; i < least && !c->problem; i++)
        emit_ecma_copy(c, atom, size);
    for (int left = most - least; left > 0 && !c->problem; left--) {
        emit_ecma_choice(c, left * (size + 1), lazy);
        emit_ecma_copy(c, atom, size);
    }
    if (most == ECMA_UNBOUNDED)
        emit_ecma_loop(c, atom, size, least > 0, lazy);
    sh2c_arena_release(&regex->arena, mark);
}

/* sequence :: (atom (repeat '?'?)?)* */
static void compile_ecma_sequence(ecma_compiler *c)
{
    while (c->at < c->end && *c->at != '|' && *c->at != ')') {
        size_t start = c->regex->count;
        int least, most;
        compile_ecma_atom(c);
        if (!take_ecma_repeat(c, &least, &most))
            continue;
        if (most != ECMA_UNBOUNDED && most < least)
            refuse_ecma(c, "the counts of a repeat are out of order");
        repeat_ecma_atom(c, start, least, most, take_ecma(c, "?"));
    }
}

/* alternatives :: sequence ('|' sequence)*
 * The end of each jumps to the end of the next. */
static void compile_ecma_alternatives(ecma_compiler *c)
{
    size_t start = c->regex->count;
    compile_ecma_sequence(c);
    while (take_ecma(c, "|")) {
        insert_ecma_step(c, start,
                         (sh2c_ecma_step){SH2C_ECMA_SPLIT, 1, ecma_steps_since(c, start) + 2});
        size_t jump = emit_ecma(c, SH2C_ECMA_JUMP, 0, 0);
        start = c->regex->count;
        compile_ecma_sequence(c);
        c->regex->steps[jump].a = ecma_steps_since(c, jump) + (*c->at == '|');
    }
}

sh2c_ecma *sh2c_ecma_compile(sh2c_span text, const char **problem)
{
    sh2c_ecma *regex = sh2c_alloc_zeroed(sizeof *regex);
    regex->text = sh2c_arena_text(&regex->arena, text.bytes, text.size);
    ecma_compiler c = {.regex = regex, .at = regex->text, .end = regex->text + text.size};
    compile_ecma_alternatives(&c);
    if (c.at < c.end)
        refuse_ecma(&c, "a parenthesis closes no group");
    emit_ecma(&c, SH2C_ECMA_ACCEPT, 0, 0);
    for (const sh2c_ecma_step *step = regex->steps; step < regex->steps + regex->count; step++) {
        regex->has_references |= step->op == SH2C_ECMA_REFERENCE;
        if (step->op == SH2C_ECMA_REFERENCE && (size_t)step->a >= regex->group_count)
            refuse_ecma(&c, "a reference is to no group");
    }
    *problem = c.problem;
    if (!c.problem)
        return regex;
    sh2c_ecma_free(regex);
    return NULL;
}

void sh2c_ecma_free(void *regex)
{
    sh2c_ecma *ecma = regex;
    free(ecma->steps);
    free(ecma->group_names);
    free(ecma->group_registers);
    sh2c_arena_clear(&ecma->arena);
    free(ecma);
}
