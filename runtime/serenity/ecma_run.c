/* The machine that runs an ECMAScript regular expression. */
#include "runtime/serenity/ecma.h"
#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

enum {
    ECMA_PATIENCE = 20000000, /* steps, and as many more for each byte of the text as follows */
    ECMA_PATIENCE_PER_BYTE = 100
};

/* What to go back to: another way on, or with no `step` the old value of a register. */
typedef struct ecma_retreat {
    const sh2c_ecma_step *step;
    const char *at;
    int index;
} ecma_retreat;

typedef struct ecma_machine {
    const sh2c_ecma *regex;
    const char *start, *end;
    const char **registers;
    ecma_retreat *retreats;
    size_t count, capacity;
    size_t patience;
    sh2c_arena *arena;
} ecma_machine;

static bool run_ecma(ecma_machine *m, const sh2c_ecma_step *step, const char *at, const char *goal);

static void plan_ecma_retreat(ecma_machine *m, ecma_retreat retreat)
{
    m->retreats =
        sh2c_arena_reserve(m->arena, m->retreats, &m->capacity, m->count + 1, sizeof retreat);
    m->retreats[m->count++] = retreat;
}

/* Puts registers back as far as the latest other way on, which has no step if there is none. */
static ecma_retreat make_ecma_retreat(ecma_machine *m, size_t floor)
{
    while (m->count > floor) {
        ecma_retreat retreat = m->retreats[--m->count];
        if (retreat.step)
            return retreat;
        m->registers[retreat.index] = retreat.at;
    }
    return (ecma_retreat){0};
}

static bool pass_ecma_set(const ecma_machine *m, const sh2c_ecma_step *set, const char **at)
{
    if (*at == m->end)
        return false;
    uint32_t c;
    *at += sh2c_utf8_read(*at, (size_t)(m->end - *at), &c);
    for (int i = 1; i <= set->a; i++)
        if ((int)c >= set[i].a && (int)c <= set[i].b)
            return !set->b;
    return set->b;
}

static sh2c_span text_of_ecma_group(const ecma_machine *m, size_t group)
{
    const char *const *ends = m->registers + m->regex->group_registers[group];
    return ends[0] && ends[1] && ends[0] < ends[1]
               ? (sh2c_span){ends[0], (size_t)(ends[1] - ends[0])}
               : (sh2c_span){"", 0};
}

static bool pass_ecma_reference(const ecma_machine *m, size_t group, const char **at)
{
    sh2c_span text = text_of_ecma_group(m, group);
    if (text.size > (size_t)(m->end - *at) || memcmp(*at, text.bytes, text.size) != 0)
        return false;
    *at += text.size;
    return true;
}

/* Once it has matched, a look-around is not tried any other way; but its groups can be undone. */
static bool pass_look_around(ecma_machine *m, const sh2c_ecma_step *look, const char *at)
{
    size_t floor = m->count, kept = floor;
    bool found = look->op == SH2C_ECMA_AHEAD && run_ecma(m, look + 1, at, NULL);
    for (const char *from = m->start; look->op == SH2C_ECMA_BEHIND && !found && from <= at; from++)
        found = (from == m->end || (*from & 0xC0) != 0x80) && run_ecma(m, look + 1, from, at);
    for (size_t i = floor; i < m->count; i++)
        if (!m->retreats[i].step)
            m->retreats[kept++] = m->retreats[i];
    m->count = kept;
    return found != look->b;
}

/* Gives the step that comes next, or null for a failure. */
static const sh2c_ecma_step *take_ecma_step(ecma_machine *m, const sh2c_ecma_step *step,
                                            const char **at)
{
    switch (step->op) {
    case SH2C_ECMA_SET:
        return pass_ecma_set(m, step, at) ? step + 1 + step->a : NULL;
    case SH2C_ECMA_SPLIT:
        plan_ecma_retreat(m, (ecma_retreat){step + step->b, *at, 0});
        return step + step->a;
    case SH2C_ECMA_JUMP:
        return step + step->a;
    case SH2C_ECMA_SAVE:
        plan_ecma_retreat(m, (ecma_retreat){NULL, m->registers[step->a], step->a});
        m->registers[step->a] = *at;
        return step + 1;
    case SH2C_ECMA_ADVANCED:
        return m->registers[step->a] != *at ? step + 1 : NULL;
    case SH2C_ECMA_START:
        return *at == m->start ? step + 1 : NULL;
    case SH2C_ECMA_END:
        return *at == m->end ? step + 1 : NULL;
    case SH2C_ECMA_BOUNDARY: {
        bool before = *at > m->start && sh2c_is_name_char((*at)[-1]);
        bool after = *at < m->end && sh2c_is_name_char(**at);
        return (before != after) != step->b ? step + 1 : NULL;
    }
    case SH2C_ECMA_REFERENCE:
        return pass_ecma_reference(m, (size_t)step->a, at) ? step + 1 : NULL;
    case SH2C_ECMA_AHEAD:
    case SH2C_ECMA_BEHIND:
        return pass_look_around(m, step, *at) ? step + step->a : NULL;
    default:
        return NULL;
    }
}

/* Whether there is a way to an ACCEPT; at `goal`, unless that is null. */
static bool run_ecma(ecma_machine *m, const sh2c_ecma_step *step, const char *at, const char *goal)
{
    size_t floor = m->count;
    while (step && m->patience > 0) {
        if (step->op == SH2C_ECMA_ACCEPT && (!goal || at == goal))
            return true;
        m->patience--;
        step = take_ecma_step(m, step, &at);
        if (!step) {
            ecma_retreat retreat = make_ecma_retreat(m, floor);
            step = retreat.step;
            at = retreat.at;
        }
    }
    return false;
}

sh2c_ecma_result sh2c_ecma_match(const sh2c_ecma *regex, sh2c_span text, sh2c_span *groups,
                                 sh2c_arena *arena)
{
    ecma_machine m = {
        .regex = regex,
        .start = text.bytes,
        .end = text.bytes + text.size,
        .registers = sh2c_arena_zeroed(arena, ((size_t)regex->register_count + 1) * sizeof(char *)),
        .patience = ECMA_PATIENCE + ECMA_PATIENCE_PER_BYTE * text.size,
        .arena = arena};
    if (!run_ecma(&m, regex->steps, m.start, m.end))
        return m.patience > 0 ? SH2C_ECMA_MISSED : SH2C_ECMA_GAVE_UP;
    for (size_t i = 0; i < regex->group_count; i++)
        groups[i] = text_of_ecma_group(&m, i);
    return SH2C_ECMA_MATCHED;
}
