/* Room for deep recursion, in scripts and in the code that reads them.
 *
 * Work starts on the thread's own stack, which costs nothing. A recursive function that finds
 * sh2c_stack_low calls itself through sh2c_stack_extend, which runs it on a fresh segment that the
 * runtime owns. RLIMIT_STACK is never raised, since children would inherit it. */
#ifndef SH2C_SUPPORT_STACK_H
#define SH2C_SUPPORT_STACK_H

#include <stdbool.h>
#include <stdint.h>

extern uintptr_t sh2c_stack_floor;

/* Marks an entry point: a modest depth below it counts as available. Entry points nest; each
 * passes what it was given to sh2c_stack_leave, also after a longjmp back to it. */
typedef struct sh2c_stack_entry {
    uintptr_t floor;
    unsigned segments;
} sh2c_stack_entry;

sh2c_stack_entry sh2c_stack_enter(void);
void sh2c_stack_leave(sh2c_stack_entry entry);

static inline bool sh2c_stack_low(void)
{
    return (uintptr_t)__builtin_frame_address(0) < sh2c_stack_floor;
}

/* Runs `work(data)` with more stack. False, without running it, when the limit is reached. */
bool sh2c_stack_extend(void (*work)(void *data), void *data);

/* The same, but on this stack unless it is low. */
static inline bool sh2c_stack_call(void (*work)(void *data), void *data)
{
    if (sh2c_stack_low())
        return sh2c_stack_extend(work, data);
    work(data);
    return true;
}

/* Defines `static bool name(first, second, type *result)`: sh2c_stack_extend for a function of two
 * pointers, whose hot path is then a plain call to itself. */
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types
#define SH2C_ON_MORE_STACK(name, type, function, first_type, second_type) \
    struct name##_call {                                                  \
        first_type first;                                                 \
        second_type second;                                               \
        type *result;                                                     \
    };                                                                    \
    static void name##_resume(void *data)                                 \
    {                                                                     \
        const struct name##_call *call = data;                            \
        *call->result = function(call->first, call->second);              \
    }                                                                     \
    static bool name(first_type first, second_type second, type *result)  \
    {                                                                     \
        struct name##_call call = {first, second, result};                \
        return sh2c_stack_extend(name##_resume, &call);                   \
    }
// NOLINTEND(bugprone-macro-parentheses)

#endif
