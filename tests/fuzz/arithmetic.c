/* Arithmetic. The input is a byte that picks the dialect, then an expression in which each $ stands
 * for an expansion of the variable `n`. Parsed ahead or as text, it must give the same result. */
#include "runtime/arith/arith.h"
#include "runtime/arith/parse.h"
#include "runtime/variables/trail.h"
#include "tests/fuzz/with_shell.h"

#include <stdlib.h>

static sh2c_word word_of(sh2c *sh, const char *text, const sh2c_param *param)
{
    sh2c_part *parts = sh2c_arena_zeroed(&sh->scratch, (strlen(text) + 1) * sizeof *parts);
    unsigned count = 0;
    for (size_t size; *text; text += size ? size : 1) {
        sh2c_part *part = &parts[count++];
        size = strcspn(text, "$");
        *part = (sh2c_part){SH2C_PART_PARAM, SH2C_DOUBLE_QUOTED, 0, {.param = param}};
        if (size > 0)
            *part = (sh2c_part){SH2C_PART_TEXT,
                                SH2C_DOUBLE_QUOTED,
                                (unsigned)size,
                                {.text = sh2c_arena_text(&sh->scratch, text, size)}};
    }
    return (sh2c_word){.parts = parts, .count = count};
}

/* Leaves the variables as they were. */
static bool evaluate(sh2c *sh, const sh2c_arith *arith, sh2c_value *out)
{
    sh2c_checkpoint checkpoint;
    sh2c_trail_begin(sh, &checkpoint);
    bool good = sh2c_arith_expand(sh, arith, out) == SH2C_OK;
    sh2c_trail_rollback(sh, &checkpoint);
    sh->unwind = SH2C_UNWIND_NONE;
    return good;
}

static int run_input(sh2c *sh, void *data)
{
    const sh2c_span *input = data;
    const char *text = sh2c_arena_text(&sh->scratch, input->bytes, input->size);
    /* A subscript could run a command, and the special variables do not repeat themselves. */
    if (strchr(text, '`') || (strchr(text, '[') && strpbrk(text, "<>")) || strpbrk(text, "HRS"))
        return 0;
    char *environment[] = {"n=7", "e=n*2", "r=1.5", "s=s", "o=010", NULL};
    sh2c_start(sh, environment);
    sh2c_name name = {"n", NULL};
    sh2c_param param = {.name = &name};
    sh2c_arith as_text = {.word = word_of(sh, text, &param)}, ahead = as_text;
    sh2c_arith_prepare(&sh->scratch, &sh->features, &ahead);
    sh2c_value first = {0}, second = {0};
    bool good = evaluate(sh, &as_text, &first);
    if (good != evaluate(sh, &ahead, &second) ||
        (good && strcmp(sh2c_value_text(&first), sh2c_value_text(&second)) != 0))
        abort();
    sh2c_value_release(&first);
    sh2c_value_release(&second);
    return 0;
}
