/* The machine that runs an ECMAScript regular expression. */
#include "runtime/serenity/ecma.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

/* Each number of steps has as many more for each byte of the text as follows it. */
enum {
    ECMA_PATIENCE = 20000000, /* steps before giving up */
    ECMA_PATIENCE_PER_BYTE = 100,
    ECMA_HASTE = 1000, /* steps before remembering failures */
    ECMA_HASTE_PER_BYTE = 16,
    ECMA_MEMORY_LIMIT = 1 << 24 /* choices times places */
};

/* What to do on the way back. */
typedef struct ecma_retreat {
    enum {
        RETREAT_RESTORES, /* register `index` to `at` */
        RETREAT_RETRIES,  /* the choice that is step `index` the other way, at `at` */
        RETREAT_REMEMBERS /* that both ways have failed */
    } kind;
    int index;
    const char *at;
} ecma_retreat;

typedef struct ecma_machine {
    const sh2c_ecma *regex;
    const char *start, *end;
    const char **registers;
    ecma_retreat *retreats;
    size_t count, capacity;
    size_t patience, remember_at; /* the steps left; and when that many are, `failures` is made */
    /* For each choice and each place, the run in which it has failed there. The whole match is a
     * run, and so is each try of a look-around. */
    uint32_t **failures;
    uint32_t run, runs;
    sh2c_arena *arena;
} ecma_machine;

static bool run_ecma(ecma_machine *m, const sh2c_ecma_step *step, const char *at, const char *goal);

/* With a reference, whether a choice fails depends on more than the place. */
static void begin_remembering(ecma_machine *m)
{
    const sh2c_ecma *regex = m->regex;
    size_t places = (size_t)(m->end - m->start) + 1, choices = 0;
    for (size_t i = 0; i < regex->count; i++)
        choices += regex->steps[i].op == SH2C_ECMA_SPLIT;
    if (regex->has_references || choices > ECMA_MEMORY_LIMIT / places)
        return;
    m->failures = sh2c_arena_zeroed(m->arena, regex->count * sizeof *m->failures);
    for (size_t i = 0; i < regex->count; i++)
        if (regex->steps[i].op == SH2C_ECMA_SPLIT)
            m->failures[i] = sh2c_arena_zeroed(m->arena, places * sizeof **m->failures);
}

static void plan_ecma_retreat(ecma_machine *m, ecma_retreat retreat)
{
    m->retreats =
        sh2c_arena_reserve(m->arena, m->retreats, &m->capacity, m->count + 1, sizeof retreat);
    m->retreats[m->count++] = retreat;
}

/* Goes back to the latest other way on, and gives its step; null if there is none. */
static const sh2c_ecma_step *make_ecma_retreat(ecma_machine *m, size_t floor, const char **at)
{
    for (; m->count > floor; m->count--) {
        ecma_retreat *retreat = &m->retreats[m->count - 1];
        if (retreat->kind == RETREAT_RESTORES) {
            m->registers[retreat->index] = retreat->at;
        } else if (retreat->kind == RETREAT_RETRIES) {
            const sh2c_ecma_step *choice = &m->regex->steps[retreat->index];
            retreat->kind = RETREAT_REMEMBERS;
            *at = retreat->at;
            return choice + choice->b;
        } else if (m->failures) {
            m->failures[retreat->index][retreat->at - m->start] = m->run;
        }
    }
    return NULL;
}

static const sh2c_ecma_step *make_ecma_choice(ecma_machine *m, const sh2c_ecma_step *choice,
                                              const char *at)
{
    int index = (int)(choice - m->regex->steps);
    if (m->failures && m->failures[index][at - m->start] == m->run)
        return NULL;
    plan_ecma_retreat(m, (ecma_retreat){RETREAT_RETRIES, index, at});
    return choice + choice->a;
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

typedef struct look_around {
    ecma_machine *machine;
    const sh2c_ecma_step *step;
    const char *at;
    bool found;
} look_around;

static void try_look_around(void *data)
{
    look_around *look = data;
    ecma_machine *m = look->machine;
    bool behind = look->step->op == SH2C_ECMA_BEHIND;
    uint32_t outer = m->run;
    m->run = ++m->runs;
    for (const char *from = behind ? m->start : look->at;
         !look->found && from <= look->at && m->patience > 0; from++)
        look->found = (from == look->at || (*from & 0xC0) != 0x80) &&
                      run_ecma(m, look->step + 1, from, behind ? look->at : NULL);
    m->run = outer;
}

/* Once it has matched, a look-around is not tried any other way; but its groups can be undone. */
static bool pass_look_around(ecma_machine *m, const sh2c_ecma_step *step, const char *at)
{
    size_t floor = m->count, kept = floor;
    look_around look = {m, step, at, false};
    if (!sh2c_stack_call(try_look_around, &look))
        m->patience = 0;
    for (size_t i = floor; i < m->count; i++)
        if (m->retreats[i].kind == RETREAT_RESTORES)
            m->retreats[kept++] = m->retreats[i];
    m->count = kept;
    return look.found != step->b;
}

/* Gives the step that comes next, or null for a failure. */
static const sh2c_ecma_step *take_ecma_step(ecma_machine *m, const sh2c_ecma_step *step,
                                            const char **at)
{
    switch (step->op) {
    case SH2C_ECMA_SET:
        return pass_ecma_set(m, step, at) ? step + 1 + step->a : NULL;
    case SH2C_ECMA_SPLIT:
        return make_ecma_choice(m, step, *at);
    case SH2C_ECMA_JUMP:
        return step + step->a;
    case SH2C_ECMA_SAVE:
        plan_ecma_retreat(m, (ecma_retreat){RETREAT_RESTORES, step->a, m->registers[step->a]});
        m->registers[step->a] = step->b ? NULL : *at;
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
        if (--m->patience == m->remember_at)
            begin_remembering(m);
        step = take_ecma_step(m, step, &at);
        if (!step)
            step = make_ecma_retreat(m, floor, &at);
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
        .run = 1,
        .runs = 1,
        .arena = arena};
    m.remember_at = m.patience - ECMA_HASTE - ECMA_HASTE_PER_BYTE * text.size;
    if (!run_ecma(&m, regex->steps, m.start, m.end))
        return m.patience > 0 ? SH2C_ECMA_MISSED : SH2C_ECMA_GAVE_UP;
    for (size_t i = 0; i < regex->group_count; i++)
        groups[i] = text_of_ecma_group(&m, i);
    return SH2C_ECMA_MATCHED;
}
