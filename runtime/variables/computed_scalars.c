/* Scalars that the shell works out on each use. */
#include "runtime/process/child.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/number.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/special.h"
#include "runtime/variables/trail.h"

#include <sh2c/abi/integer.h>
#include <sys/random.h>
#include <time.h>
#include <unistd.h>

/* Park and Miller's minimal standard generator, which a seeded script expects of bash. */
enum {
    RANDOM_MULTIPLIER = 16807,
    RANDOM_MODULUS = 2147483647,
    RANDOM_ZERO_SEED = 123459876,
    RANDOM_LARGEST = 32767
};

static struct timespec time_of_day(void)
{
    struct timespec now;
    return clock_gettime(CLOCK_REALTIME, &now) == 0 ? now : (struct timespec){0};
}

static uint32_t fresh_entropy(void)
{
    uint32_t bits;
    if (getrandom(&bits, sizeof bits, GRND_NONBLOCK) == (ssize_t)sizeof bits)
        return bits;
    return (uint32_t)time_of_day().tv_nsec * 2654435761U ^ (uint32_t)getpid();
}

static uint16_t random_owner_now(const sh2c *sh)
{
    return (uint16_t)(sh->process.depth + 1);
}

static void undo_random_seed(sh2c *sh, void *data, sh2c_int saved)
{
    (void)data;
    memcpy(&sh->variables.random, &saved, sizeof sh->variables.random);
}

/* A subshell leaves its parent's sequence where it was. */
static void seed_random(sh2c *sh, uint32_t seed)
{
    sh2c_int saved;
    _Static_assert(sizeof saved == sizeof sh->variables.random, "the generator fits a number");
    memcpy(&saved, &sh->variables.random, sizeof saved);
    if (sh2c_trail_active(sh) && sh->variables.random.owner != random_owner_now(sh))
        sh2c_trail_undo(sh, undo_random_seed, NULL, saved);
    sh->variables.random = (sh2c_random){seed, 0, random_owner_now(sh)};
}

static void compute_random(sh2c *sh, sh2c_value *out)
{
    sh2c_random *random = &sh->variables.random;
    bool carries_on = random->owner != 0 && !sh2c_has(sh, SH2C_F_SUBSHELL_RESEEDS);
    if (random->owner != random_owner_now(sh))
        seed_random(sh, carries_on ? random->seed : fresh_entropy());
    uint16_t last = random->last;
    while (random->last == last) {
        uint64_t seed = random->seed ? random->seed : RANDOM_ZERO_SEED;
        random->seed = (uint32_t)(seed * RANDOM_MULTIPLIER % RANDOM_MODULUS);
        uint32_t high_bits = sh2c_compat(sh, 50) ? 0 : random->seed >> 16;
        random->last = (high_bits ^ random->seed) & RANDOM_LARGEST;
    }
    sh2c_value_set_int(out, random->last);
}

static bool assign_random(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    sh2c_int seed;
    if (place->kind != SH2C_PLACE_WHOLE || !sh2c_parse_int(sh2c_value_text(value), &seed))
        return false;
    seed_random(sh, (uint32_t)seed);
    return true;
}

static void compute_srandom(sh2c *sh, sh2c_value *out)
{
    (void)sh;
    sh2c_value_set_int(out, fresh_entropy());
}

static void compute_epoch_seconds(sh2c *sh, sh2c_value *out)
{
    (void)sh;
    sh2c_value_set_int(out, time_of_day().tv_sec);
}

static void compute_epoch_realtime(sh2c *sh, sh2c_value *out)
{
    struct timespec now = time_of_day();
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_value_set_text(out, sh2c_arena_format(&sh->scratch, "%lld.%06ld", (long long)now.tv_sec,
                                               now.tv_nsec / 1000));
    sh2c_arena_release(&sh->scratch, mark);
}

static void compute_seconds(sh2c *sh, sh2c_value *out)
{
    sh2c_value_set_int(out, sh2c_subtract(time_of_day().tv_sec, sh->variables.seconds_origin));
}

static void undo_setting(sh2c *sh, void *setting, sh2c_int number)
{
    (void)sh;
    *(sh2c_int *)setting = number;
}

static void change_setting(sh2c *sh, sh2c_int *setting, sh2c_int number)
{
    if (sh2c_trail_active(sh))
        sh2c_trail_undo(sh, undo_setting, setting, *setting);
    *setting = number;
}

static sh2c_int number_or_zero(sh2c_value *value)
{
    sh2c_int number;
    return sh2c_parse_int(sh2c_value_text(value), &number) ? number : 0;
}

static bool assign_seconds(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    (void)place;
    sh2c_int seconds = number_or_zero(value);
    change_setting(sh, &sh->variables.seconds_origin, sh2c_subtract(time_of_day().tv_sec, seconds));
    return true;
}

static void compute_line(sh2c *sh, sh2c_value *out)
{
    sh2c_value_set_int(out, sh->core.site->line);
}

static void compute_process_id(sh2c *sh, sh2c_value *out)
{
    if (sh2c_own_process(sh) == SH2C_GO)
        sh2c_value_set_int(out, getpid());
}

static void compute_subshell_depth(sh2c *sh, sh2c_value *out)
{
    /* The words of a simple command in a pipeline count as expanded outside it. */
    const sh2c_subshell *subshell = sh->process.subshell;
    bool outside = subshell && subshell->kind == SH2C_SUBSHELL_STAGE && subshell->simple &&
                   &subshell->simple->site == sh->core.site;
    sh2c_value_set_int(out, sh2c_add(sh->variables.subshell_offset, sh->process.depth - outside));
}

static bool assign_subshell_depth(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    (void)place;
    sh2c_int depth = number_or_zero(value);
    change_setting(sh, &sh->variables.subshell_offset, sh2c_subtract(depth, sh->process.depth));
    return true;
}

static void compute_command_text(sh2c *sh, sh2c_value *out)
{
    const sh2c_running_trap *trap = sh2c_current_trap(sh);
    while (trap && trap->outer)
        trap = trap->outer;
    const sh2c_site *site = trap && trap->site ? trap->site : sh->core.site;
    sh2c_value_set_text(out, site->text ? site->text : "");
}

static void compute_arg0(sh2c *sh, sh2c_value *out)
{
    sh2c_value_set_text(out, sh->execute.arg0 ? sh->execute.arg0 : "");
}

static bool assign_arg0(sh2c *sh, const sh2c_place *place, sh2c_value *value)
{
    (void)place;
    if (sh2c_own_process(sh) == SH2C_GO)
        sh2c_set_arg0(sh, sh2c_value_text(value));
    return true;
}

static void compute_history_number(sh2c *sh, sh2c_value *out)
{
    sh2c_value_set_int(out, sh->expand.history_number);
}

static void compute_option_names(sh2c *sh, sh2c_option_family family, sh2c_value *out)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer names = {.arena = &sh->scratch};
    sh2c_option_names(sh, family, &names);
    sh2c_value_set_text(out, sh2c_buffer_text(&names));
    sh2c_arena_release(&sh->scratch, mark);
}

static void compute_set_options(sh2c *sh, sh2c_value *out)
{
    compute_option_names(sh, SH2C_SET_OPTIONS, out);
}

static void compute_shopt_options(sh2c *sh, sh2c_value *out)
{
    compute_option_names(sh, SH2C_SHOPT_OPTIONS, out);
}

const sh2c_special sh2c_computed_scalars[] = {
    {"LINENO", SH2C_IN_BASH, .compute = compute_line},
    {"LINENO", SH2C_IN_POSIX | SH2C_IN_YASH, .flags = SH2C_SPECIAL_YIELDS, .compute = compute_line},
    {"RANDOM", SH2C_IN_BASH, SH2C_INTEGER, .compute = compute_random, .assign = assign_random},
    {"RANDOM", SH2C_IN_YASH, .flags = SH2C_SPECIAL_YIELDS, .compute = compute_random,
     .assign = assign_random},
    {"SRANDOM", SH2C_IN_BASH, SH2C_INTEGER, .compute = compute_srandom},
    {"SECONDS", SH2C_IN_BASH, SH2C_INTEGER, SH2C_SPECIAL_LATE_INTEGER, .compute = compute_seconds,
     .assign = assign_seconds},
    {"EPOCHSECONDS", SH2C_IN_BASH, .compute = compute_epoch_seconds},
    {"EPOCHREALTIME", SH2C_IN_BASH, .compute = compute_epoch_realtime},
    {"BASHPID", SH2C_IN_BASH, SH2C_INTEGER, .compute = compute_process_id},
    {"BASH_SUBSHELL", SH2C_IN_BASH, .compute = compute_subshell_depth,
     .assign = assign_subshell_depth},
    {"BASH_COMMAND", SH2C_IN_BASH, .compute = compute_command_text},
    {"BASH_ARGV0", SH2C_IN_BASH, .compute = compute_arg0, .assign = assign_arg0},
    {"HISTCMD", SH2C_IN_BASH, SH2C_INTEGER, .compute = compute_history_number},
    {"SHELLOPTS", SH2C_IN_BASH, SH2C_READONLY, .compute = compute_set_options},
    {"BASHOPTS", SH2C_IN_BASH, SH2C_READONLY, .compute = compute_shopt_options},
    {0},
};
