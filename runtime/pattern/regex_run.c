/* The fast matcher's machine. */
#include "runtime/pattern/regex_program.h"

#include <string.h>

enum {
    REGEX_TRAIL_DEPTH = 512,
    REGEX_CHOICE_FUEL = 4
};

/* What to do on backing up to a step: for a split, take its other way from `position`; for a run,
 * end it before `position` but not before `floor`; for a group's edge, put `position` back. */
typedef struct regex_choice {
    const sh2c_regex_step *step;
    int position, floor;
} regex_choice;

typedef struct regex_machine {
    const unsigned char *subject;
    int size;
    long fuel;
    size_t groups_size; /* in bytes */
    sh2c_regex_group *best;
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    regex_choice trail[REGEX_TRAIL_DEPTH];
} regex_machine;

static inline int regex_run_end(const regex_machine *m, const sh2c_regex_step *run, int at)
{
    int limit = run->most < m->size - at ? at + run->most : m->size;
    if (run->takes_all)
        return limit;
    while (at < limit && (run->traits[m->subject[at]] & SH2C_RX_MEMBER))
        at++;
    return at;
}

static inline int *regex_group_edge(regex_machine *m, const sh2c_regex_step *step)
{
    sh2c_regex_group *group = &m->groups[step->operand];
    return step->op == SH2C_RX_OPEN ? &group->start : &group->end;
}

/* Undoes the trail down to the next untried way. Returns its step, or null when none is left. */
static inline const sh2c_regex_step *back_up_regex(regex_machine *m, regex_choice **top, int *at)
{
    for (; *top > m->trail; --*top) {
        regex_choice *choice = *top - 1;
        const sh2c_regex_step *step = choice->step;
        if (step->op == SH2C_RX_SPLIT) {
            *at = choice->position;
            --*top;
            return step + step->operand;
        }
        if (step->op != SH2C_RX_RUN) {
            *regex_group_edge(m, step) = choice->position;
            continue;
        }
        int end = choice->position - 1;
        while (end >= choice->floor && !(step->traits[m->subject[end]] & SH2C_RX_FOLLOWS))
            end--;
        m->fuel -= choice->position - end;
        if (end >= choice->floor) {
            *at = choice->position = end;
            return step + 1;
        }
    }
    return NULL;
}

/* Tries every way to match from `start`, keeping the first of the longest. A failed attempt leaves
 * the groups as it found them. */
static sh2c_regex_verdict attempt_regex(regex_machine *m, const sh2c_regex_step *step, int start)
{
    regex_choice *top = m->trail;
    int at = start;
    int longest = -1;
    for (;;) {
        m->fuel--;
        if (top == m->trail + REGEX_TRAIL_DEPTH)
            return SH2C_REGEX_GAVE_UP;
        bool passed = true;
        switch (step->op) {
        case SH2C_RX_ONE:
            passed = at < m->size && step->traits[m->subject[at++]];
            break;
        case SH2C_RX_RUN: {
            int floor = at + step->least;
            int end = regex_run_end(m, step, at);
            m->fuel -= step->takes_all ? 0 : end - at;
            at = end;
            passed = end >= floor;
            if (step->gives_back && end > floor)
                *top++ = (regex_choice){step, end, floor};
            break;
        }
        case SH2C_RX_SPLIT:
            *top++ = (regex_choice){step, at, 0};
            break;
        case SH2C_RX_JUMP:
            step += step->operand;
            continue;
        case SH2C_RX_OPEN:
        case SH2C_RX_CLOSE:
            if (m->best) {
                int *edge = regex_group_edge(m, step);
                *top++ = (regex_choice){step, *edge, 0};
                *edge = at;
            }
            break;
        case SH2C_RX_START:
            passed = at == 0;
            break;
        case SH2C_RX_END:
            passed = at == m->size;
            break;
        case SH2C_RX_ACCEPT:
            if (m->best && at > longest) {
                longest = at;
                memcpy(m->best, m->groups, m->groups_size);
                m->best[0] = (sh2c_regex_group){start, at};
            }
            if (!m->best || at == m->size)
                return SH2C_REGEX_MATCHED;
            passed = false;
            break;
        }
        step = passed ? step + 1 : back_up_regex(m, &top, &at);
        if (passed)
            continue;
        if (!step)
            return longest < 0 ? SH2C_REGEX_MISSED : SH2C_REGEX_MATCHED;
        if ((m->fuel -= REGEX_CHOICE_FUEL) < 0)
            return SH2C_REGEX_GAVE_UP;
    }
}

/* The first position from `at` at which a match could start; past the end if there is none. */
static int next_regex_start(const regex_machine *m, const sh2c_regex_program *program, int at)
{
    if (program->may_be_empty || at > m->size)
        return at;
    if (program->sole_starter) {
        const unsigned char *found =
            memchr(m->subject + at, program->sole_starter, (size_t)(m->size - at));
        return found ? (int)(found - m->subject) : m->size + 1;
    }
    while (at < m->size && !program->starters[m->subject[at]])
        at++;
    return at < m->size ? at : at + 1;
}

static sh2c_regex_verdict scan_for_regex(regex_machine *m, const sh2c_regex_program *program,
                                         int at)
{
    if (program->anchored)
        return at == 0 ? attempt_regex(m, program->steps, 0) : SH2C_REGEX_MISSED;
    for (; (at = next_regex_start(m, program, at)) <= m->size; at++) {
        if (m->fuel < 0)
            return SH2C_REGEX_GAVE_UP;
        sh2c_regex_verdict verdict = attempt_regex(m, program->steps, at);
        if (verdict != SH2C_REGEX_MISSED)
            return verdict;
        /* A match from further inside the leading run would have been one from here too. */
        if (program->leading_run)
            at = regex_run_end(m, program->leading_run, at);
    }
    return SH2C_REGEX_MISSED;
}

sh2c_regex_verdict sh2c_regex_run(const sh2c_regex_program *program, sh2c_regex_search *search)
{
    if (program->inner_anchors && memchr(search->subject, '\n', (size_t)search->size))
        return SH2C_REGEX_GAVE_UP;
    regex_machine m;
    m.subject = (const unsigned char *)search->subject;
    m.size = search->size;
    m.fuel = search->fuel;
    m.best = search->groups;
    m.groups_size = (size_t)program->group_count * sizeof *m.groups;
    for (int i = 0; m.best && i < program->group_count; i++)
        m.groups[i] = (sh2c_regex_group){-1, -1};
    sh2c_regex_verdict verdict = scan_for_regex(&m, program, search->from);
    search->fuel = m.fuel;
    if (verdict == SH2C_REGEX_MATCHED && program->optional_anchor && m.best &&
        program->group_count > 1)
        return SH2C_REGEX_GAVE_UP;
    return verdict;
}
