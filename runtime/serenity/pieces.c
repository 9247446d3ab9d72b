#include "runtime/serenity/pieces.h"

#include "runtime/io/capture.h"
#include "runtime/io/channel.h"
#include "runtime/process/child.h"
#include "runtime/process/trap.h"
#include "runtime/process/wait.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/shell/error.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

enum {
    PIECES_READ_SIZE = 16384
};

void sh2c_pieces_begin(sh2c *sh, sh2c_pieces *pieces)
{
    const sh2c_serenity_state *state = sh2c_serenity_of(sh);
    sh2c_datum separator =
        sh2c_datum_join(sh, sh2c_datum_keep(state->separator->head.value), sh2c_span_of(" "));
    *pieces = (sh2c_pieces){.separator = separator ? separator : sh2c_pack("\n", 1),
                            .keeps_empty = state->keeps_empty_pieces};
}

sh2c_flow sh2c_pieces_produce(sh2c *sh, sh2c_pieces *pieces, const sh2c_body *body)
{
    const sh2c_pipeline pipeline = {.stages = body, .count = 2};
    sh2c_launch launch = {.count = 2};
    sh2c_channel *input = NULL;
    sh2c_flow flow = sh2c_start_stages(sh, &pipeline, &launch, 1, NULL, &input);
    pieces->producer = launch.job;
    if (input && input->kind == SH2C_CHANNEL_TEXT) {
        sh2c_buffer_add(&pieces->text, input->memory.bytes.bytes, input->memory.bytes.size);
        sh2c_channel_drop(sh, input);
    } else {
        pieces->pipe = input;
    }
    return flow;
}

static void read_more_output(sh2c *sh, sh2c_pieces *pieces)
{
    sh2c_buffer *text = &pieces->text;
    if (pieces->taken > 0) {
        memmove(text->bytes, text->bytes + pieces->taken, text->size -= pieces->taken);
        pieces->searched -= pieces->taken;
        pieces->taken = 0;
    }
    if (sh2c_run_pending_traps(sh) || !sh2c_captures_pump(sh, pieces->pipe->real, -1, NULL))
        return;
    ssize_t size =
        read(pieces->pipe->real, sh2c_buffer_room(text, PIECES_READ_SIZE), PIECES_READ_SIZE);
    if (size > 0) {
        text->size += (size_t)size;
    } else if (size == 0 || (errno != EINTR && errno != EAGAIN)) {
        if (size < 0)
            sh2c_system_error(sh, "cannot read the output of a command");
        sh2c_channel_drop(sh, pieces->pipe);
        pieces->pipe = NULL;
    }
}

static const char *find_separator(sh2c_pieces *pieces, sh2c_span separator)
{
    size_t left = pieces->text.size - pieces->searched;
    if (separator.size == 0 || left < separator.size)
        return NULL;
    const char *found =
        memmem(pieces->text.bytes + pieces->searched, left, separator.bytes, separator.size);
    pieces->searched = found ? (size_t)(found - pieces->text.bytes) + separator.size
                             : pieces->text.size - (separator.size - 1);
    return found;
}

sh2c_datum sh2c_pieces_next(sh2c *sh, sh2c_pieces *pieces)
{
    char room[SH2C_INT_ROOM];
    sh2c_span separator = sh2c_datum_span(pieces->separator, room);
    while (sh->unwind == SH2C_UNWIND_NONE) {
        const char *start = sh2c_buffer_text(&pieces->text) + pieces->taken;
        const char *end = find_separator(pieces, separator);
        if (end) {
            pieces->taken = pieces->searched;
            if (end > start || pieces->keeps_empty)
                return sh2c_datum_of_bytes(start, (size_t)(end - start));
        } else if (pieces->pipe) {
            read_more_output(sh, pieces);
        } else {
            size_t size = pieces->text.size - pieces->taken;
            pieces->taken = pieces->searched = pieces->text.size;
            return size > 0 ? sh2c_datum_of_bytes(start, size) : 0;
        }
    }
    return 0;
}

void sh2c_pieces_end(sh2c *sh, sh2c_pieces *pieces)
{
    if (pieces->producer && sh->unwind != SH2C_UNWIND_FORKED) {
        if (pieces->pipe)
            sh2c_job_signal(pieces->producer, SIGKILL);
        sh2c_job_await(sh, pieces->producer);
    }
    if (pieces->producer)
        sh2c_job_release(sh, pieces->producer);
    sh2c_channel_drop(sh, pieces->pipe);
    sh2c_datum_drop(pieces->separator);
    sh2c_buffer_free(&pieces->text);
}
