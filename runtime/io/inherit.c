#include "runtime/io/inherit.h"

#include "runtime/io/capture.h"
#include "runtime/io/kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

static bool share_channel(sh2c *sh, sh2c_channel *channel, unsigned depth)
{
    return !channel || channel->kind == SH2C_CHANNEL_CLOSED || channel->depth >= depth ||
           sh2c_channel_real(sh, channel) >= 0;
}

bool sh2c_fd_before_fork(sh2c *sh, unsigned depth, size_t mark)
{
    for (size_t fd = 0; fd < sh->io.table_size; fd++) {
        if (!share_channel(sh, sh->io.table[fd], depth))
            return false;
    }
    for (size_t i = mark; i < sh->io.saved_count; i++) {
        if (!share_channel(sh, sh->io.saved[i].channel, depth))
            return false;
    }
    return true;
}

void sh2c_fd_after_fork(sh2c *sh, unsigned depth, size_t mark)
{
    for (size_t i = 0; i < mark; i++) {
        sh2c_channel_drop(sh, sh->io.saved[i].channel);
        sh->io.saved[i].channel = NULL;
    }
    for (sh2c_channel *capture = sh->io.pumped, *next; capture; capture = next) {
        next = capture->next;
        if (capture->depth >= depth)
            continue;
        sh2c_capture_unplug(sh, capture);
        capture->kind = SH2C_CHANNEL_REAL;
        sh2c_channel_drop(sh, capture); /* for its maker, to whom this process never returns */
    }
    sh->io.sink_channel = NULL;
    sh->io.sink = NULL;
}

static sh2c_fd_move *move_onto(const sh2c_fd_plan *plan, int target)
{
    for (size_t i = 0; i < plan->count; i++) {
        if (plan->moves[i].target == target)
            return &plan->moves[i];
    }
    return NULL;
}

bool sh2c_fd_plan_make(sh2c *sh, sh2c_fd_plan *plan)
{
    plan->moves = sh2c_arena_alloc(&sh->scratch, sh->io.table_size * sizeof *plan->moves);
    plan->count = 0;
    for (int fd = 0; (size_t)fd < sh->io.table_size; fd++) {
        sh2c_channel *channel = sh->io.table[fd];
        if (!channel || (channel->inherited && channel->real == fd))
            continue;
        bool closed = channel->kind == SH2C_CHANNEL_CLOSED ||
                      (channel->coprocess && fd > STDERR_FILENO && channel->refs == 1);
        int source = closed ? -1 : sh2c_channel_real(sh, channel);
        if (source < 0 && !closed)
            return false;
        plan->moves[plan->count++] = (sh2c_fd_move){.target = fd, .source = source, .backup = -1};
    }
    for (size_t i = 0; i < plan->count; i++) {
        sh2c_fd_move *in_the_way = move_onto(plan, plan->moves[i].source);
        if (in_the_way && in_the_way->source != in_the_way->target)
            in_the_way->needed = true;
    }
    return true;
}

static bool back_up_target(const sh2c_fd_plan *plan, sh2c_fd_move *move)
{
    move->flags = fcntl(move->target, F_GETFD);
    if (move->flags < 0)
        return true;
    for (int least = STDERR_FILENO + 1;;) {
        move->backup = fcntl(move->target, F_DUPFD_CLOEXEC, least);
        if (move->backup < 0 || !move_onto(plan, move->backup))
            return move->backup >= 0;
        least = move->backup + 1;
        sh2c_real_close(&move->backup);
    }
}

static bool apply_move(const sh2c_fd_plan *plan, const sh2c_fd_move *move)
{
    if (move->source < 0) {
        close(move->target);
        return true;
    }
    if (move->source == move->target)
        return fcntl(move->target, F_SETFD, 0) == 0;
    const sh2c_fd_move *in_the_way = move_onto(plan, move->source);
    return dup2(in_the_way && in_the_way->needed ? in_the_way->backup : move->source,
                move->target) >= 0;
}

bool sh2c_fd_plan_apply(const sh2c_fd_plan *plan, bool undoable)
{
    for (size_t i = 0; i < plan->count; i++) {
        if ((undoable || plan->moves[i].needed) && !back_up_target(plan, &plan->moves[i]))
            return false;
    }
    for (size_t i = 0; i < plan->count; i++) {
        if (!apply_move(plan, &plan->moves[i]))
            return false;
    }
    return true;
}

void sh2c_fd_plan_undo(const sh2c_fd_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        sh2c_fd_move *move = &plan->moves[i];
        if (move->flags < 0)
            close(move->target);
        else if (move->backup >= 0)
            (void)dup3(move->backup, move->target, move->flags & FD_CLOEXEC ? O_CLOEXEC : 0);
        sh2c_real_close(&move->backup);
    }
}

static void close_source(const sh2c_channel *channel)
{
    int flags = channel && channel->real >= 0 ? fcntl(channel->real, F_GETFD) : -1;
    if (flags >= 0 && (flags & FD_CLOEXEC))
        close(channel->real);
}

void sh2c_fd_close_sources(sh2c *sh)
{
    for (size_t fd = 0; fd < sh->io.table_size; fd++)
        close_source(sh->io.table[fd]);
    for (size_t i = 0; i < sh->io.saved_count; i++)
        close_source(sh->io.saved[i].channel);
}
