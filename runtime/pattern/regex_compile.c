/* Pattern text to steps for the fast matcher. Jumps are relative, so that a group's steps can be
 * moved and copied when a repetition turns out to follow it. Each function returns false to refuse
 * the pattern. */
#include "runtime/pattern/regex_program.h"

#include "runtime/support/text.h"

#include <limits.h>
#include <stdlib.h>

enum {
    REGEX_MAX_COUNT = 255,
    REGEX_UNBOUNDED = INT_MAX
};

typedef struct regex_compiler {
    const char *pattern, *at;
    unsigned flags;
    sh2c_regex_step *steps;
    int count, group_count, anchor_count;
    bool inner_anchors;
} regex_compiler;

static bool compile_regex_choice(regex_compiler *rc, bool *may_be_empty);

static bool regex_is_extended(const regex_compiler *rc)
{
    return rc->flags & SH2C_REGEX_EXTENDED;
}

/* The length of the operator at `text`, or 0. In a BRE it takes a backslash. */
static int regex_operator_at(const regex_compiler *rc, const char *text, char name)
{
    if (regex_is_extended(rc))
        return text[0] == name;
    return text[0] == '\\' && text[1] == name ? 2 : 0;
}

static bool take_regex_operator(regex_compiler *rc, char name)
{
    int size = regex_operator_at(rc, rc->at, name);
    rc->at += size;
    return size > 0;
}

static bool regex_branch_ends(const regex_compiler *rc, const char *text)
{
    return !*text || regex_operator_at(rc, text, '|') || regex_operator_at(rc, text, ')');
}

static sh2c_regex_step *insert_regex_step(regex_compiler *rc, int at, sh2c_regex_op op, int operand)
{
    if (rc->count == SH2C_REGEX_MAX_STEPS)
        return NULL;
    sh2c_regex_step *step = &rc->steps[at];
    memmove(step + 1, step, (size_t)(rc->count++ - at) * sizeof *step);
    *step = (sh2c_regex_step){.op = op, .operand = operand};
    return step;
}

static sh2c_regex_step *add_regex_step(regex_compiler *rc, sh2c_regex_op op, int operand)
{
    return insert_regex_step(rc, rc->count, op, operand);
}

static bool copy_regex_steps(regex_compiler *rc, int from, int size)
{
    if (rc->count + size > SH2C_REGEX_MAX_STEPS)
        return false;
    memcpy(&rc->steps[rc->count], &rc->steps[from], (size_t)size * sizeof *rc->steps);
    rc->count += size;
    return true;
}

static void mark_regex_literal(const regex_compiler *rc, unsigned char *traits, int c)
{
    traits[c] = SH2C_RX_MEMBER;
    if ((rc->flags & SH2C_REGEX_IGNORE_CASE) && sh2c_is_letter(c))
        traits[c ^ ('a' - 'A')] = SH2C_RX_MEMBER;
}

static bool compile_regex_escape(regex_compiler *rc, unsigned char *traits)
{
    char c = *rc->at++;
    bool ignore_case = rc->flags & SH2C_REGEX_IGNORE_CASE;
    switch (c) {
    case 'w':
        return sh2c_regex_bracket("_[:alnum:]]", ignore_case, traits);
    case 'W':
        return sh2c_regex_bracket("^_[:alnum:]]", ignore_case, traits);
    case 's':
        return sh2c_regex_bracket("[:space:]]", ignore_case, traits);
    case 'S':
        return sh2c_regex_bracket("^[:space:]]", ignore_case, traits);
    case '\0':
        return false;
    default:
        mark_regex_literal(rc, traits, c);
        return strchr(regex_is_extended(rc) ? ".*[]^$\\+?(){}|" : ".*[]^$\\", c) ||
               (!(rc->flags & SH2C_REGEX_NO_STRAY) && strchr(" !\"#%&,-/:;=@_~", c));
    }
}

/* single: . | bracket | \character | character */
static bool compile_regex_single(regex_compiler *rc)
{
    sh2c_regex_step *step = add_regex_step(rc, SH2C_RX_ONE, 0);
    if (!step)
        return false;
    char c = *rc->at++;
    switch (c) {
    case '.':
        memset(step->traits, SH2C_RX_MEMBER, sizeof step->traits);
        step->takes_all = true;
        return true;
    case '[':
        rc->at = sh2c_regex_bracket(rc->at, rc->flags & SH2C_REGEX_IGNORE_CASE, step->traits);
        return rc->at;
    case '\\':
        return compile_regex_escape(rc, step->traits);
    default:
        mark_regex_literal(rc, step->traits, c);
        if (c == '$') /* grep takes this one for an anchor, though libc does not */
            return *rc->at != ')' && *rc->at != '|';
        return !strchr(regex_is_extended(rc) ? "*+?{" : "*", c);
    }
}

/* group: ( choice ) */
static bool compile_regex_group(regex_compiler *rc, bool *may_be_empty)
{
    int number = rc->group_count++;
    return number < SH2C_REGEX_MAX_GROUPS && add_regex_step(rc, SH2C_RX_OPEN, number) &&
           compile_regex_choice(rc, may_be_empty) && take_regex_operator(rc, ')') &&
           add_regex_step(rc, SH2C_RX_CLOSE, number);
}

/* The number, or -1 if there is none or it is too large. */
static int read_regex_count(regex_compiler *rc)
{
    int count = sh2c_is_digit(*rc->at) ? 0 : -1;
    for (; sh2c_is_digit(*rc->at) && count <= REGEX_MAX_COUNT; rc->at++)
        count = count * 10 + (*rc->at - '0');
    return count <= REGEX_MAX_COUNT ? count : -1;
}

/* repetition: * | + | ? | {n} | {n,} | {n,m} | nothing */
static bool read_regex_repetition(regex_compiler *rc, int *least, int *most)
{
    *least = *most = 1;
    if (*rc->at == '*') {
        rc->at++;
        *least = 0;
        *most = REGEX_UNBOUNDED;
    } else if (take_regex_operator(rc, '+')) {
        *most = REGEX_UNBOUNDED;
    } else if (take_regex_operator(rc, '?')) {
        *least = 0;
    } else if (take_regex_operator(rc, '{')) {
        *least = *most = read_regex_count(rc);
        if (*rc->at == ',')
            *most = sh2c_is_digit(*++rc->at) ? read_regex_count(rc) : REGEX_UNBOUNDED;
        return *least >= 0 && *most >= *least && *most > 0 && take_regex_operator(rc, '}');
    }
    return true;
}

/* Repeats the steps from `first` on. The optional copies nest as in libc, ((x)?x)?, which prefers
 * the greatest count to a greedier first copy. */
static bool repeat_regex_group(regex_compiler *rc, int first, int least, int most)
{
    int size = rc->count - first;
    int optional = most == REGEX_UNBOUNDED ? 1 : most - least;
    for (int copies = 1; copies < least + optional; copies++)
        if (!copy_regex_steps(rc, first, size))
            return false;
    int at = first + least * size;
    if (most == REGEX_UNBOUNDED)
        return insert_regex_step(rc, at, SH2C_RX_SPLIT, size + 2) &&
               add_regex_step(rc, SH2C_RX_JUMP, -size - 1);
    for (int copies = 1; copies <= optional; copies++)
        if (!insert_regex_step(rc, at, SH2C_RX_SPLIT, copies * (size + 1)))
            return false;
    return true;
}

/* piece: (group | single) repetition */
static bool compile_regex_piece(regex_compiler *rc, bool *may_be_empty)
{
    int first = rc->count;
    int anchors_before = rc->anchor_count;
    bool group = take_regex_operator(rc, '(');
    *may_be_empty = false;
    if (!(group ? compile_regex_group(rc, may_be_empty) : compile_regex_single(rc)))
        return false;
    int least, most;
    if (!read_regex_repetition(rc, &least, &most))
        return false;
    if (least == 1 && most == 1)
        return true;
    if (*may_be_empty || rc->anchor_count != anchors_before)
        return false;
    *may_be_empty = least == 0;
    if (group)
        return repeat_regex_group(rc, first, least, most);
    rc->steps[first].op = SH2C_RX_RUN;
    rc->steps[first].least = least;
    rc->steps[first].most = most;
    return true;
}

static bool compile_regex_anchor(regex_compiler *rc, sh2c_regex_op op)
{
    bool outermost = op == SH2C_RX_START ? rc->at == rc->pattern : rc->at[1] == '\0';
    rc->inner_anchors |= !outermost;
    rc->anchor_count++;
    rc->at++;
    return add_regex_step(rc, op, 0);
}

/* branch: ^? piece* $?, not empty. Elsewhere ^ and $ are ordinary characters in a BRE. */
static bool compile_regex_branch(regex_compiler *rc, bool *may_be_empty)
{
    *may_be_empty = true;
    if (regex_branch_ends(rc, rc->at))
        return false;
    if (*rc->at == '^' && !compile_regex_anchor(rc, SH2C_RX_START))
        return false;
    while (!regex_branch_ends(rc, rc->at)) {
        if (*rc->at == '$' && regex_branch_ends(rc, rc->at + 1))
            return compile_regex_anchor(rc, SH2C_RX_END);
        if (regex_is_extended(rc) && (*rc->at == '^' || *rc->at == '$'))
            return false;
        bool piece_may_be_empty;
        if (!compile_regex_piece(rc, &piece_may_be_empty))
            return false;
        *may_be_empty &= piece_may_be_empty;
    }
    return true;
}

/* choice: branch (| choice)? */
static bool compile_regex_choice(regex_compiler *rc, bool *may_be_empty)
{
    int first = rc->count;
    if (!compile_regex_branch(rc, may_be_empty))
        return false;
    if (!take_regex_operator(rc, '|'))
        return true;
    bool rest_may_be_empty;
    int jump = rc->count + 1;
    if (!insert_regex_step(rc, first, SH2C_RX_SPLIT, jump + 1 - first) ||
        !add_regex_step(rc, SH2C_RX_JUMP, 0) || !compile_regex_choice(rc, &rest_may_be_empty))
        return false;
    rc->steps[jump].operand = rc->count - jump;
    *may_be_empty |= rest_may_be_empty;
    return true;
}

static bool compile_regex_pattern(regex_compiler *rc)
{
    bool may_be_empty;
    if (!(rc->flags & SH2C_REGEX_FIXED))
        return !*rc->at || (compile_regex_choice(rc, &may_be_empty) && !*rc->at);
    for (; *rc->at; rc->at++) {
        sh2c_regex_step *step = add_regex_step(rc, SH2C_RX_ONE, 0);
        if (!step)
            return false;
        mark_regex_literal(rc, step->traits, *rc->at);
    }
    return true;
}

const sh2c_regex_program *sh2c_regex_compile(sh2c_arena *arena, const char *pattern, unsigned flags)
{
    if (!sh2c_is_ascii(pattern, strlen(pattern)))
        return NULL;
    regex_compiler rc = {.pattern = pattern, .at = pattern, .flags = flags, .group_count = 1};
    rc.steps = sh2c_alloc(SH2C_REGEX_MAX_STEPS * sizeof *rc.steps);
    sh2c_regex_program *program = NULL;
    if (compile_regex_pattern(&rc) && add_regex_step(&rc, SH2C_RX_ACCEPT, 0)) {
        program = SH2C_NEW(arena, sh2c_regex_program);
        program->group_count = rc.group_count;
        program->inner_anchors = rc.inner_anchors;
        sh2c_regex_analyse(program,
                           sh2c_arena_copy(arena, rc.steps, (size_t)rc.count * sizeof *rc.steps),
                           rc.count);
    }
    free(rc.steps);
    return program;
}
