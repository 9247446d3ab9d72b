/* `for` and `loop`. */
#include "runtime/process/signal_names.h"
#include "runtime/process/trap.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/serenity/pieces.h"

#include <signal.h>

typedef enum loop_source {
    LOOP_IS_OVER,
    LOOP_FOREVER,
    LOOP_OVER_LIST,
    LOOP_OVER_SERIES,
    LOOP_OVER_OUTPUT
} loop_source;

/* It lives on the scratch stack. */
struct sh2c_serenity_loop {
    const sh2c_serenity_for *head;
    loop_source source;
    sh2c_items *list;
    sh2c_series series;
    sh2c_pieces pieces;
    size_t rounds;
    int earlier_death; /* for the loop around this one */
    bool in_frame, interrupted;
    sh2c_mark mark;
};

static loop_source open_loop_source(sh2c *sh, sh2c_serenity_loop *loop, const sh2c_term *term)
{
    if (term->kind == SH2C_TERM_RANGE)
        return sh2c_series_begin(sh, term, &loop->series) ? LOOP_OVER_SERIES : LOOP_IS_OVER;
    if (term->kind == SH2C_TERM_CAPTURE) {
        sh2c_pieces_begin(sh, &loop->pieces);
        sh2c_pieces_produce(sh, &loop->pieces, term->body);
        return LOOP_OVER_OUTPUT;
    }
    sh2c_datum value = sh2c_term_evaluate(sh, term);
    loop->list = sh2c_datum_list(value);
    if (!loop->list)
        loop->list = sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS);
    return loop->list ? LOOP_OVER_LIST : LOOP_IS_OVER;
}

sh2c_serenity_loop *sh2c_serenity_loop_begin(sh2c *sh, const sh2c_serenity_for *head)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_serenity_loop *loop = sh2c_arena_alloc(&sh->scratch, sizeof *loop);
    *loop = (sh2c_serenity_loop){.head = head, .source = LOOP_FOREVER, .mark = mark};
    if (head) {
        sh->core.site = &head->site;
        loop->source = open_loop_source(sh, loop, head->list);
    }
    if (loop->source == LOOP_IS_OVER)
        sh2c_serenity_cancel(sh);
    loop->earlier_death = sh->process.last_death;
    sh->process.last_death = 0;
    return loop;
}

/* A signal that kills the last command of a round ends the loop, but SIGINT must do so twice
 * running. SIGPIPE ends it from anywhere in the round, since nobody is reading any more. */
static bool loop_survives_round(sh2c *sh, sh2c_serenity_loop *loop)
{
    int signal = sh->process.last_death;
    if (signal != 0 && signal != SIGPIPE && sh->core.status != sh2c_signal_status(sh, signal))
        signal = 0;
    bool survives = signal == 0 || (signal == SIGINT && !loop->interrupted);
    loop->interrupted = signal == SIGINT;
    if (survives)
        sh->process.last_death = 0;
    return survives;
}

static sh2c_datum next_loop_element(sh2c *sh, sh2c_serenity_loop *loop)
{
    if (loop->source == LOOP_OVER_SERIES)
        return sh2c_series_next(&loop->series);
    if (loop->source == LOOP_OVER_OUTPUT)
        return sh2c_pieces_next(sh, &loop->pieces);
    return loop->rounds < loop->list->count ? sh2c_datum_keep(loop->list->at[loop->rounds]) : 0;
}

bool sh2c_serenity_loop_next(sh2c *sh, sh2c_serenity_loop *loop)
{
    if (loop->in_frame)
        sh2c_serenity_leave(sh);
    loop->in_frame = false;
    if (sh->unwind == SH2C_UNWIND_CONTINUE)
        sh->unwind = SH2C_UNWIND_NONE;
    if (sh->unwind != SH2C_UNWIND_NONE || loop->source == LOOP_IS_OVER ||
        !loop_survives_round(sh, loop) || sh2c_run_pending_traps(sh))
        return false;
    if (loop->source == LOOP_FOREVER)
        return true;
    sh2c_datum element = next_loop_element(sh, loop);
    if (!element)
        return false;
    sh2c_serenity_enter(sh);
    loop->in_frame = true;
    if (loop->head->index)
        sh2c_symbol_declare(sh, sh2c_symbol_of(sh, loop->head->index),
                            SH2C_PACK_NUMBER(loop->rounds));
    sh2c_symbol_declare(sh, sh2c_symbol_of(sh, loop->head->name), element);
    loop->rounds++;
    return true;
}

sh2c_flow sh2c_serenity_loop_end(sh2c *sh, sh2c_serenity_loop *loop)
{
    if (loop->in_frame)
        sh2c_serenity_leave(sh);
    if (sh->unwind == SH2C_UNWIND_BREAK)
        sh->unwind = SH2C_UNWIND_NONE;
    if (loop->source == LOOP_OVER_OUTPUT)
        sh2c_pieces_end(sh, &loop->pieces);
    if (sh->process.last_death == 0)
        sh->process.last_death = loop->earlier_death;
    sh2c_items_drop(loop->list);
    sh2c_arena_release(&sh->scratch, loop->mark);
    return sh2c_current_flow(sh);
}

sh2c_flow sh2c_serenity_jump(sh2c *sh, bool continues)
{
    return sh2c_stop(sh, continues ? SH2C_UNWIND_CONTINUE : SH2C_UNWIND_BREAK, sh->core.status);
}
