/* Matching patterns that have groups, by following every alternative at once.
 *
 * A thread is an atom waiting for a character, with the place where its match began. Of two threads
 * at one atom only the one with the better beginning is kept, so one pass over the text finds a
 * prefix, a suffix or the leftmost match. !(…) runs its alternatives from where a thread reaches
 * it, and books the thread to go on at each later place where they do not end. */
#include "runtime/pattern/compiled.h"
#include "runtime/support/stack.h"

typedef enum automaton_goal {
    GOAL_SHORT_PREFIX,
    GOAL_LONG_PREFIX,
    GOAL_SHORT_SUFFIX,
    GOAL_LONG_SUFFIX,
    GOAL_LEFTMOST,
    GOAL_EVERY_END /* of the alternatives of a !(…) */
} automaton_goal;

typedef struct automaton_state {
    size_t start;    /* of the best thread here, or SH2C_NO_MATCH */
    bool is_pending; /* its free moves are yet to be made */
    size_t *resumes; /* after a !(…): the `start` that is booked for each place; or null */
} automaton_state;

typedef struct automaton_thread {
    size_t atom, start;
} automaton_thread;

/* One pass over the text, for the whole pattern or for the inside of one !(…). It has a slot for
 * each of its atoms, but none for those inside a further !(…). */
typedef struct automaton_pass {
    sh2c_pattern *pattern;
    const sh2c_atom *atoms;
    sh2c_span text;
    automaton_goal goal;
    size_t first, last; /* atoms; a thread that reaches `last` has matched */
    size_t at;
    size_t booked_until; /* no thread is booked for a later place */
    automaton_state *states;
    size_t *pending, pending_count; /* atoms */
    automaton_thread *threads;
    bool ***known_ends; /* by atom and place, for a !(…) inside another */
} automaton_pass;

static automaton_state *pass_state(const automaton_pass *pass, size_t atom)
{
    return &pass->states[pass->atoms[atom].slot];
}

static size_t next_atom_of_pass(const automaton_pass *pass, size_t atom)
{
    return (sh2c_atom_negates(&pass->atoms[atom]) ? pass->atoms[atom].link.end : atom) + 1;
}

static bool is_better_start(const automaton_pass *pass, size_t start, size_t than)
{
    if (start == SH2C_NO_MATCH || than == SH2C_NO_MATCH)
        return start != SH2C_NO_MATCH;
    return pass->goal == GOAL_SHORT_SUFFIX ? start > than : start < than;
}

static void reach_atom(automaton_pass *pass, size_t atom, size_t start)
{
    automaton_state *state = pass_state(pass, atom);
    if (!is_better_start(pass, start, state->start))
        return;
    state->start = start;
    if (atom != pass->last && !state->is_pending) {
        state->is_pending = true;
        pass->pending[pass->pending_count++] = atom;
    }
}

static void reach_alternatives(automaton_pass *pass, size_t open, size_t start)
{
    const sh2c_atom *atoms = pass->atoms;
    for (size_t i = open; i != atoms[open].link.end; i = atoms[i].link.next)
        reach_atom(pass, i + 1, start);
}

static bool at_guarded_period(const automaton_pass *pass)
{
    return pass->at == 0 && (pass->pattern->flags & SH2C_PATTERN_PERIOD) && pass->text.size > 0 &&
           *pass->text.bytes == '.';
}

static automaton_pass begin_pass(sh2c_pattern *pattern, sh2c_span text, automaton_goal goal,
                                 size_t first, size_t last)
{
    sh2c_arena *arena = &pattern->storage;
    size_t count = pattern->atoms[last].slot + 1;
    automaton_pass pass = {
        .pattern = pattern,
        .atoms = pattern->atoms,
        .text = text,
        .goal = goal,
        .first = first,
        .last = last,
        .states = sh2c_arena_alloc(arena, count * sizeof(automaton_state)),
        .pending = sh2c_arena_alloc(arena, count * sizeof(size_t)),
        .threads = sh2c_arena_alloc(arena, count * sizeof(automaton_thread)),
    };
    for (size_t i = 0; i < count; i++)
        pass.states[i] = (automaton_state){.start = SH2C_NO_MATCH};
    return pass;
}

static void make_free_moves(automaton_pass *pass);
static bool advance_pass(automaton_pass *pass);

/* A question about a !(…), from the place that `outer` has reached. */
typedef struct negation_query {
    const automaton_pass *outer;
    size_t open;
    bool *ends; /* counting from that place: whether an alternative can end at each */
} negation_query;

static void answer_negation_query(void *data)
{
    const negation_query *query = data;
    const automaton_pass *outer = query->outer;
    sh2c_pattern *pattern = outer->pattern;
    sh2c_mark mark = sh2c_arena_mark(&pattern->storage);
    automaton_pass pass = begin_pass(pattern, outer->text, GOAL_EVERY_END, query->open + 1,
                                     pattern->atoms[query->open].link.end);
    pass.at = outer->at;
    pass.known_ends = outer->known_ends;
    reach_alternatives(&pass, query->open, 0);
    do {
        make_free_moves(&pass);
        query->ends[pass.at - outer->at] = pass_state(&pass, pass.last)->start != SH2C_NO_MATCH;
    } while (pass.at < pass.text.size && advance_pass(&pass));
    sh2c_arena_release(&pattern->storage, mark);
}

static bool *find_group_ends(const automaton_pass *outer, size_t open, sh2c_arena *arena)
{
    negation_query query = {outer, open,
                            sh2c_arena_zeroed(arena, outer->text.size - outer->at + 1)};
    if (!sh2c_stack_call(answer_negation_query, &query))
        sh2c_no_memory();
    return query.ends;
}

/* An inner group is asked about each place by many passes, so its answers are remembered. */
static const bool *group_ends(automaton_pass *pass, size_t open)
{
    sh2c_pattern *pattern = pass->pattern;
    if (!pass->known_ends)
        pass->known_ends = sh2c_arena_zeroed(&pattern->memo, pattern->count * sizeof(bool **));
    if (pass->goal != GOAL_EVERY_END)
        return find_group_ends(pass, open, &pattern->storage);
    bool ***row = &pass->known_ends[open];
    if (!*row)
        *row = sh2c_arena_zeroed(&pattern->memo, (pass->text.size + 1) * sizeof(bool *));
    bool **ends = &(*row)[pass->at];
    if (!*ends)
        *ends = find_group_ends(pass, open, &pattern->memo);
    return *ends;
}

static void enter_negation(automaton_pass *pass, size_t open, size_t start)
{
    if (at_guarded_period(pass))
        return;
    sh2c_pattern *pattern = pass->pattern;
    size_t after = pattern->atoms[open].link.end + 1;
    automaton_state *state = pass_state(pass, after);
    if (!state->resumes) {
        size_t size = (pass->text.size + 1) * sizeof(size_t);
        state->resumes = memset(sh2c_arena_alloc(&pattern->storage, size), 0xFF, size);
    }
    size_t limit = pass->text.size;
    if (pattern->flags & SH2C_PATTERN_PATHNAME)
        for (limit = pass->at; limit < pass->text.size && pass->text.bytes[limit] != '/';)
            limit++;
    sh2c_mark mark = sh2c_arena_mark(&pattern->storage);
    const bool *ends = group_ends(pass, open);
    for (size_t at = pass->at + 1; at <= limit; at++)
        if (!ends[at - pass->at] && is_better_start(pass, start, state->resumes[at]))
            state->resumes[at] = start;
    if (!ends[0])
        reach_atom(pass, after, start);
    if (limit > pass->booked_until)
        pass->booked_until = limit;
    sh2c_arena_release(&pattern->storage, mark);
}

static void enter_group(automaton_pass *pass, size_t open, size_t start)
{
    const sh2c_atom *atom = &pass->atoms[open];
    if (sh2c_atom_negates(atom)) {
        enter_negation(pass, open, start);
        return;
    }
    reach_alternatives(pass, open, start);
    if (atom->c == '?' || atom->c == '*')
        reach_atom(pass, atom->link.end + 1, start);
}

static void leave_group(automaton_pass *pass, size_t close, size_t start)
{
    size_t open = pass->atoms[close].link.next;
    uint32_t kind = pass->atoms[open].c;
    if (kind == '*' || kind == '+')
        reach_alternatives(pass, open, start);
    reach_atom(pass, close + 1, start);
}

/* Makes every move that takes no character. */
static void make_free_moves(automaton_pass *pass)
{
    while (pass->pending_count > 0) {
        size_t i = pass->pending[--pass->pending_count];
        pass_state(pass, i)->is_pending = false;
        const sh2c_atom *atom = &pass->atoms[i];
        size_t start = pass_state(pass, i)->start;
        if (atom->kind == SH2C_ATOM_OPEN)
            enter_group(pass, i, start);
        else if (atom->kind == SH2C_ATOM_BAR)
            reach_atom(pass, atom->link.end, start);
        else if (atom->kind == SH2C_ATOM_CLOSE)
            leave_group(pass, i, start);
        else if (atom->kind == SH2C_ATOM_STAR && !at_guarded_period(pass))
            reach_atom(pass, i + 1, start);
    }
}

/* Takes one character. False when no thread is left, here or booked for later. */
static bool advance_pass(automaton_pass *pass)
{
    unsigned flags = pass->pattern->flags;
    uint32_t c = 0;
    size_t size = sh2c_decode_unless(pass->pattern->by_bytes, pass->text.bytes + pass->at,
                                     pass->text.size - pass->at, &c);
    bool literal_only = at_guarded_period(pass) || (c == '/' && (flags & SH2C_PATTERN_PATHNAME));
    size_t count = 0;
    for (size_t i = pass->first; i <= pass->last; i = next_atom_of_pass(pass, i)) {
        automaton_state *state = pass_state(pass, i);
        const sh2c_atom *atom = &pass->atoms[i];
        if (state->start != SH2C_NO_MATCH && i < pass->last && atom->kind < SH2C_ATOM_OPEN &&
            (atom->kind == SH2C_ATOM_CHAR || !literal_only) && sh2c_atom_takes(atom, c, flags))
            pass->threads[count++] =
                (automaton_thread){atom->kind == SH2C_ATOM_STAR ? i : i + 1, state->start};
        state->start = SH2C_NO_MATCH;
    }
    pass->at += size;
    for (size_t i = 0; i < count; i++)
        reach_atom(pass, pass->threads[i].atom, pass->threads[i].start);
    if (pass->at > pass->booked_until)
        return count > 0;
    for (size_t i = pass->first; i <= pass->last; i = next_atom_of_pass(pass, i))
        if (pass_state(pass, i)->resumes)
            reach_atom(pass, i, pass_state(pass, i)->resumes[pass->at]);
    return true;
}

/* The best match for the goal; its bytes are null when there is none. */
static sh2c_span run_automaton(sh2c_pattern *pattern, sh2c_span text, automaton_goal goal)
{
    sh2c_mark mark = sh2c_arena_mark(&pattern->storage);
    automaton_pass pass = begin_pass(pattern, text, goal, 0, pattern->count);
    bool to_the_end = goal == GOAL_SHORT_SUFFIX || goal == GOAL_LONG_SUFFIX;
    sh2c_span best = {0};
    bool found = false, may_begin = true;
    do {
        if (may_begin)
            reach_atom(&pass, 0, pass.at);
        make_free_moves(&pass);
        size_t start = pass_state(&pass, pass.last)->start;
        if (start != SH2C_NO_MATCH && (!to_the_end || pass.at == text.size) &&
            (!found || text.bytes + start <= best.bytes)) {
            best = (sh2c_span){text.bytes + start, pass.at - start};
            found = true;
        }
        may_begin = to_the_end || (goal == GOAL_LEFTMOST && !found);
    } while (pass.at < text.size && !(found && goal == GOAL_SHORT_PREFIX) &&
             (advance_pass(&pass) || may_begin));
    sh2c_arena_release(&pattern->storage, mark);
    sh2c_arena_release(&pattern->memo, (sh2c_mark){0});
    return best;
}

size_t sh2c_automaton_prefix(sh2c_pattern *pattern, sh2c_span text, bool longest)
{
    sh2c_span found = run_automaton(pattern, text, longest ? GOAL_LONG_PREFIX : GOAL_SHORT_PREFIX);
    return found.bytes ? found.size : SH2C_NO_MATCH;
}

size_t sh2c_automaton_suffix(sh2c_pattern *pattern, sh2c_span text, bool longest)
{
    sh2c_span found = run_automaton(pattern, text, longest ? GOAL_LONG_SUFFIX : GOAL_SHORT_SUFFIX);
    return found.bytes ? found.size : SH2C_NO_MATCH;
}

bool sh2c_automaton_search(sh2c_pattern *pattern, sh2c_span text, sh2c_span *found)
{
    *found = run_automaton(pattern, text, GOAL_LEFTMOST);
    return found->bytes != NULL;
}
