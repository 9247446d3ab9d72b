#include "runtime/builtins/text/clock.h"

#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>
#include <time.h>

enum {
    TIME_TEXT_ROOM = 128 /* a longer result is dropped, as in bash */
};

/* libc takes the zone from the process's environment alone. Returns whether that has changed. */
static bool use_time_zone(const char *zone)
{
    const char *current = getenv("TZ");
    if (zone && current ? sh2c_same(zone, current) : zone == current)
        return false;
    if (zone ? setenv("TZ", zone, 1) : unsetenv("TZ"))
        sh2c_no_memory();
    tzset();
    return true;
}

static time_t time_meant(const sh2c *sh, sh2c_int seconds)
{
    if (seconds == SH2C_TIME_STARTED)
        return (time_t)sh->variables.seconds_origin;
    if (seconds != SH2C_TIME_NOW)
        return (time_t)seconds;
    struct timespec now;
    return clock_gettime(CLOCK_REALTIME, &now) == 0 ? now.tv_sec : 0;
}

void sh2c_format_time(sh2c *sh, sh2c_buffer *out, sh2c_span format, sh2c_int seconds)
{
    const char *layout =
        format.size > 0 ? sh2c_arena_text(&sh->scratch, format.bytes, format.size) : "%X";
    const char *host_zone = sh->execute.embedded ? getenv("TZ") : NULL;
    if (host_zone)
        host_zone = sh2c_arena_text(&sh->scratch, host_zone, strlen(host_zone));
    sh2c_variable *zone = sh2c_variable_named(sh, "TZ");
    bool changed = use_time_zone(zone->attributes & SH2C_EXPORTED ? sh2c_var_text(sh, zone) : NULL);

    sh2c_locale_need();
    time_t when = time_meant(sh, seconds);
    const time_t epoch = 0;
    struct tm parts;
    if (localtime_r(&when, &parts) || localtime_r(&epoch, &parts))
        out->size +=
            strftime(sh2c_buffer_room(out, TIME_TEXT_ROOM), TIME_TEXT_ROOM, layout, &parts);

    if (changed && sh->execute.embedded)
        use_time_zone(host_zone);
}
