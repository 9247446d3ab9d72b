#include "runtime/fast/constants.h"

#include "runtime/builtins/text/format.h"
#include "runtime/expand/split.h"
#include "runtime/pattern/pattern.h"

#include <stdlib.h>

/* The handle has its own pointers to what it must free. */
typedef struct sh2c_prepared {
    sh2c_constant *constant;
    sh2c_constant owned;
    struct sh2c_prepared *next;
} sh2c_prepared;

static void adopt_constant(sh2c *sh, sh2c_constant *constant)
{
    sh2c_prepared *prepared = sh2c_alloc(sizeof *prepared);
    *prepared = (sh2c_prepared){constant, *constant, sh->fast.prepared};
    sh->fast.prepared = prepared;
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
    while (sh->fast.prepared) {
        sh2c_prepared *prepared = sh->fast.prepared;
        const sh2c_constant *owned = &prepared->owned;
        sh->fast.prepared = prepared->next;
        *prepared->constant = (sh2c_constant){.text = owned->text};
        sh2c_pattern_free(owned->pattern);
        free(owned->format);
        sh2c_str_drop(owned->string);
        if (owned->ifs)
            sh2c_buffer_free(&owned->ifs->text);
        free(owned->ifs);
        free(prepared);
    }
    for (size_t i = 0; i < SH2C_SLOT_COUNT; i++)
        sh2c_value_release(&sh->core.slots[i]);
    sh2c_buffer_free(&sh->fast.work);
    free(sh->fast.program_name);
}
