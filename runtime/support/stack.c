#include "runtime/support/stack.h"

#include <stddef.h>
#include <sys/mman.h>

enum {
    NATIVE_STACK_BUDGET = 192 * 1024,
    STACK_SEGMENT_SIZE = 16 * 1024 * 1024,
    STACK_SEGMENT_MARGIN = 1024 * 1024, /* for libc, and the frames between two checks */
    STACK_GUARD_SIZE = 64 * 1024,
    STACK_SEGMENT_LIMIT = 32
};

uintptr_t sh2c_stack_floor;

/* Segments stay mapped until the outermost entry point is left: a recursion that hovers at a
 * boundary then pays a function call for each crossing, not a system call. */
static char *stack_segments[STACK_SEGMENT_LIMIT];
static unsigned stack_segments_used;

#if defined(__ELF__) && (defined(__x86_64__) || defined(__aarch64__))

/* Calls work(data) with the stack pointer at `top`. musl has no makecontext to do this. */
void sh2c_call_on_stack(void *data, void (*work)(void *data), char *top);

__asm__(".pushsection .text\n"
        ".p2align 4\n"
        ".globl sh2c_call_on_stack\n"
        ".hidden sh2c_call_on_stack\n"
        ".type sh2c_call_on_stack, %function\n"
        "sh2c_call_on_stack:\n"
        ".cfi_startproc\n"
#ifdef __x86_64__
        "push %rbp\n"
        ".cfi_def_cfa_offset 16\n"
        ".cfi_offset %rbp, -16\n"
        "mov %rsp, %rbp\n"
        ".cfi_def_cfa_register %rbp\n"
        "mov %rdx, %rsp\n"
        "call *%rsi\n"
        "leave\n"
#else
        "stp x29, x30, [sp, -16]!\n"
        "mov x29, sp\n"
        ".cfi_def_cfa x29, 16\n"
        ".cfi_offset x29, -16\n"
        ".cfi_offset x30, -8\n"
        "mov sp, x2\n"
        "blr x1\n"
        "mov sp, x29\n"
        "ldp x29, x30, [sp], 16\n"
#endif
        "ret\n"
        ".cfi_endproc\n"
        ".popsection\n");

static bool run_on_segment(char *segment, void (*work)(void *data), void *data)
{
    sh2c_call_on_stack(data, work, segment + STACK_SEGMENT_SIZE);
    return true;
}

#else

#include <signal.h>
#include <ucontext.h>

static struct {
    void (*work)(void *data);
    void *data;
    ucontext_t *caller;
} segment_task;

static void start_segment_task(void)
{
    ucontext_t *caller = segment_task.caller;
    segment_task.work(segment_task.data);
    sigprocmask(SIG_BLOCK, NULL, &caller->uc_sigmask); /* the work may have changed the mask */
}

static bool run_on_segment(char *segment, void (*work)(void *data), void *data)
{
    ucontext_t caller;
    ucontext_t callee;
    if (getcontext(&callee) != 0)
        return false;
    callee.uc_stack = (stack_t){.ss_sp = segment, .ss_size = STACK_SEGMENT_SIZE};
    callee.uc_link = &caller;
    segment_task.work = work;
    segment_task.data = data;
    segment_task.caller = &caller;
    makecontext(&callee, start_segment_task, 0);
    return swapcontext(&caller, &callee) == 0;
}

#endif

static char *map_stack_segment(void)
{
    char *segment = mmap(NULL, STACK_SEGMENT_SIZE, PROT_READ | PROT_WRITE,
                         MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (segment == MAP_FAILED)
        return NULL;
    if (mprotect(segment, STACK_GUARD_SIZE, PROT_NONE) != 0) {
        munmap(segment, STACK_SEGMENT_SIZE);
        return NULL;
    }
    return segment;
}

sh2c_stack_entry sh2c_stack_enter(void)
{
    sh2c_stack_entry entry = {sh2c_stack_floor, stack_segments_used};
    if (sh2c_stack_floor == 0)
        sh2c_stack_floor = (uintptr_t)__builtin_frame_address(0) - NATIVE_STACK_BUDGET;
    return entry;
}

void sh2c_stack_leave(sh2c_stack_entry entry)
{
    sh2c_stack_floor = entry.floor;
    stack_segments_used = entry.segments;
    for (size_t i = 0; entry.floor == 0 && i < STACK_SEGMENT_LIMIT; i++) {
        if (stack_segments[i] && munmap(stack_segments[i], STACK_SEGMENT_SIZE) == 0)
            stack_segments[i] = NULL;
    }
}

bool sh2c_stack_extend(void (*work)(void *data), void *data)
{
    if (stack_segments_used == STACK_SEGMENT_LIMIT)
        return false;
    char **segment = &stack_segments[stack_segments_used];
    if (!*segment)
        *segment = map_stack_segment();
    if (!*segment)
        return false;
    uintptr_t floor = sh2c_stack_floor;
    sh2c_stack_floor = (uintptr_t)*segment + STACK_SEGMENT_MARGIN;
    stack_segments_used++;
    bool ran = run_on_segment(*segment, work, data);
    stack_segments_used--;
    sh2c_stack_floor = floor;
    return ran;
}
