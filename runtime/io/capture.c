#include "runtime/io/capture.h"

#include "runtime/io/kernel.h"
#include "runtime/process/trap.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum {
    CAPTURE_READ_ROOM = 4096
};

void sh2c_capture_plug(sh2c *sh, sh2c_channel *capture)
{
    int ends[2];
    if (!sh2c_real_pipe(ends))
        return;
    capture->drain = ends[0];
    capture->real = ends[1];
    capture->next = sh->io.pumped;
    sh->io.pumped = capture;
}

static void stop_pumping(sh2c *sh, const sh2c_channel *capture)
{
    sh2c_channel **link = &sh->io.pumped;
    while (*link != capture)
        link = &(*link)->next;
    *link = capture->next;
}

void sh2c_capture_unplug(sh2c *sh, sh2c_channel *capture)
{
    stop_pumping(sh, capture);
    sh2c_real_close(&capture->drain);
}

sh2c_channel *sh2c_capture_take_pipe(sh2c *sh, sh2c_channel *capture)
{
    stop_pumping(sh, capture);
    sh2c_channel *reader = sh2c_channel_of(sh, capture->drain);
    capture->drain = -1;
    return reader;
}

/* One read. False at the end of the pipe. */
static bool read_into_capture(sh2c *sh, sh2c_channel *capture)
{
    sh2c_buffer *text = &capture->memory.bytes;
    char *room = sh2c_buffer_room(text, CAPTURE_READ_ROOM);
    ssize_t got = read(capture->drain, room, text->capacity - text->size - 1);
    if (got <= 0)
        return got < 0 && errno == EINTR;
    if (capture == sh->io.sink_channel)
        sh->io.sink(room, (size_t)got, sh->io.sink_data);
    else
        text->size += (size_t)got;
    return true;
}

void sh2c_capture_catch_up(sh2c *sh, sh2c_channel *capture)
{
    struct pollfd watch = {capture->drain, POLLIN, 0};
    for (;;) {
        int ready = poll(&watch, 1, 0);
        if (ready < 0 ? errno != EINTR : ready == 0 || !read_into_capture(sh, capture))
            return;
    }
}

void sh2c_capture_add(sh2c *sh, sh2c_channel *capture, const char *bytes, size_t size)
{
    if (capture->drain >= 0)
        sh2c_capture_catch_up(sh, capture);
    if (capture == sh->io.sink_channel)
        sh->io.sink(bytes, size, sh->io.sink_data);
    else
        sh2c_buffer_add(&capture->memory.bytes, bytes, size);
}

bool sh2c_captures_pump(sh2c *sh, int real, int milliseconds, const sigset_t *mask)
{
    size_t count = 1;
    for (const sh2c_channel *capture = sh->io.pumped; capture; capture = capture->next)
        count++;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    struct pollfd *watches = sh2c_arena_alloc(&sh->scratch, count * sizeof *watches);
    struct pollfd *watch = watches;
    *watch = (struct pollfd){real, POLLIN, 0};
    for (const sh2c_channel *capture = sh->io.pumped; capture; capture = capture->next)
        *++watch = (struct pollfd){capture->drain, POLLIN, 0};

    struct timespec limit = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    if (ppoll(watches, count, milliseconds < 0 ? NULL : &limit, mask) > 0) {
        watch = watches;
        for (sh2c_channel *capture = sh->io.pumped, *next; capture; capture = next) {
            next = capture->next;
            if ((++watch)->revents && !read_into_capture(sh, capture))
                sh2c_capture_unplug(sh, capture);
        }
    }
    bool readable = watches->revents != 0;
    sh2c_arena_release(&sh->scratch, mark);
    return readable;
}

void sh2c_capture_finish(sh2c *sh, sh2c_channel *capture)
{
    sh2c_real_close(&capture->real);
    while (capture->drain >= 0) {
        bool alone = sh->io.pumped == capture && !capture->next;
        if (sh2c_fatal_signal(sh, 0) || (alone && !read_into_capture(sh, capture)))
            sh2c_capture_unplug(sh, capture);
        else if (!alone)
            sh2c_captures_pump(sh, -1, -1, NULL);
    }
}
