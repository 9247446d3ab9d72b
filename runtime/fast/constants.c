#include "runtime/fast/constants.h"

#include "runtime/builtins/text/format.h"
#include "runtime/expand/split.h"
#include "runtime/pattern/pattern.h"

#include <stdlib.h>

static void adopt_constant(sh2c *sh, sh2c_constant *constant)
{
    constant->next = sh->fast.constants;
    sh->fast.constants = constant;
}

/* Code that uses a pattern with a group in it has checked for extglob, where that matters. */
void sh2c_prepare_pattern(sh2c *sh, sh2c_constant *constant)
{
    constant->pattern =
        sh2c_pattern_new(constant->text, strlen(constant->text), SH2C_PATTERN_EXTENDED);
    adopt_constant(sh, constant);
}

void sh2c_prepare_format(sh2c *sh, sh2c_constant *constant)
{
    constant->format = sh2c_format_parse(&sh->features, constant->text);
    adopt_constant(sh, constant);
}

const sh2c_ifs *sh2c_constant_ifs(sh2c *sh, sh2c_constant *constant)
{
    if (!constant->ifs) {
        constant->ifs = sh2c_alloc_zeroed(sizeof *constant->ifs);
        adopt_constant(sh, constant);
        sh2c_ifs_set(constant->ifs, constant->text, strlen(constant->text));
    }
    return constant->ifs;
}

void sh2c_fast_pass_constant(sh2c *sh, sh2c_value *argument, sh2c_constant *constant)
{
    if (!constant->string) {
        constant->string = sh2c_str_of(constant->text, strlen(constant->text));
        adopt_constant(sh, constant);
    }
    *argument = (sh2c_value){0, sh2c_str_keep(constant->string), SH2C_HAS_TEXT};
}

void sh2c_fast_free(sh2c *sh)
{
    while (sh->fast.constants) {
        sh2c_constant *constant = sh->fast.constants;
        sh->fast.constants = constant->next;
        sh2c_pattern_free(constant->pattern);
        free(constant->format);
        sh2c_str_drop(constant->string);
        if (constant->ifs)
            sh2c_buffer_free(&constant->ifs->text);
        free(constant->ifs);
        *constant = (sh2c_constant){.text = constant->text};
    }
    for (size_t i = 0; i < SH2C_SLOT_COUNT; i++)
        sh2c_value_release(&sh->core.slots[i]);
    sh2c_buffer_free(&sh->fast.work);
    free(sh->fast.program_name);
}
