#include "runtime/execute/iterator.h"

#include "runtime/execute/finish.h"
#include "runtime/execute/trace.h"
#include "runtime/expand/expand.h"
#include "runtime/io/fd.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/trail.h"

static sh2c_flow gather_loop_words(sh2c *sh, sh2c_iterator *iterator)
{
    const sh2c_for *head = iterator->head;
    if (head->over_args) {
        for (size_t i = 0; i < sh->core.arg_count; i++) {
            sh2c_span arg = sh2c_value_span(&sh->core.args[i]);
            sh2c_list_add_copy(&iterator->words, arg.bytes, arg.size);
        }
        return SH2C_GO;
    }
    if (sh2c_range_of_words(sh, head, &iterator->range))
        return SH2C_GO;
    sh2c_tested_enter(sh, &head->site);
    sh2c_flow flow = sh2c_expand_words(sh, head->words, head->word_count, &iterator->words);
    sh2c_tested_leave(sh, &head->site);
    return flow;
}

sh2c_iterator *sh2c_for_begin(sh2c *sh, const sh2c_for *head)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_iterator *iterator = sh2c_arena_alloc(&sh->scratch, sizeof *iterator);
    *iterator = (sh2c_iterator){.head = head,
                                .words = {.arena = &sh->scratch},
                                .mark = mark,
                                .descriptors = sh2c_fd_mark(sh)};
    sh->core.site = &head->site;
    if (!sh2c_has(sh, SH2C_F_FOR_NAME_CHECKED_LATE) || sh2c_is_name(head->name->text))
        iterator->var = sh2c_bind(sh, head->name);
    if (iterator->var && gather_loop_words(sh, iterator)) {
        sh2c_for_end(sh, iterator);
        return NULL;
    }
    return iterator;
}

void sh2c_for_end(sh2c *sh, sh2c_iterator *iterator)
{
    sh2c_fd_restore(sh, iterator->descriptors);
    sh2c_arena_release(&sh->scratch, iterator->mark);
}

sh2c_step sh2c_iterator_assigned(sh2c *sh, const sh2c_iterator *iterator, sh2c_result result)
{
    if (result != SH2C_FAILED)
        return result == SH2C_OK ? SH2C_STEP_ITEM : SH2C_STEP_STOP;
    if (sh2c_has(sh, SH2C_F_FOR_ERROR_IS_FATAL)) {
        sh2c_raise(sh, SH2C_FAULT_ASSIGNMENT);
        return SH2C_STEP_STOP;
    }
    sh->core.status = sh2c_redirection_status(sh);
    return sh2c_command_failed(sh, &iterator->head->site) ? SH2C_STEP_STOP : SH2C_STEP_END;
}

/* A loop over a name reference points it at each word in turn. */
static sh2c_result retarget_loop_reference(sh2c *sh, sh2c_variable *var, const char *target)
{
    if (!sh2c_is_place_text(sh, target)) {
        sh2c_error(sh, "`%s': not a valid identifier", target);
        return SH2C_FAILED;
    }
    return sh2c_var_set_target(sh, var, target);
}

static sh2c_result assign_next_word(sh2c *sh, sh2c_iterator *iterator)
{
    sh2c_variable *var = iterator->var;
    sh2c_range *range = &iterator->range;
    size_t index = iterator->taken++;
    if (sh2c_has(sh, SH2C_F_FOR_VARIABLE_LOCAL) && sh->options[SH2C_OPT_FORLOCAL] &&
        sh2c_in_scope(sh) && !sh2c_is_local(sh, var) && sh2c_make_local(sh, var) != SH2C_OK)
        return SH2C_FAILED;
    if (range->count > 0) {
        sh2c_int number = range->next;
        range->next = sh2c_add(number, range->step);
        if (!sh2c_var_is_plain(sh, var))
            return sh2c_var_set_int(sh, var, number);
        sh2c_value_set_int(&var->head.value, number);
        return SH2C_OK;
    }
    const char *word = iterator->words.items[index];
    if (!sh2c_var_is_plain(sh, var))
        return var->attributes & SH2C_NAMEREF ? retarget_loop_reference(sh, var, word)
                                              : sh2c_var_set_text(sh, var, word);
    sh2c_value_set_text(&var->head.value, word);
    return SH2C_OK;
}

static sh2c_flow announce_loop_round(sh2c *sh, const sh2c_site *site)
{
    SH2C_TRY(sh2c_poll_signals(sh));
    if (sh2c_tracing(sh))
        SH2C_TRY(sh2c_trace_head(sh, site));
    return sh2c_command_begin(sh, site);
}

sh2c_step sh2c_for_next(sh2c *sh, sh2c_iterator *iterator)
{
    const sh2c_for *head = iterator->head;
    if (!iterator->var) {
        sh2c_error(sh, "`%s': not a valid identifier", head->name->text);
        return sh2c_iterator_assigned(sh, iterator, SH2C_FAILED);
    }
    if (iterator->taken == iterator->words.count + iterator->range.count) {
        if (iterator->taken == 0 && !(head->site.flags & SH2C_SITE_EMPTY_LOOP))
            sh->core.status = 0;
        return SH2C_STEP_END;
    }
    sh->core.site = &head->site;
    if (sh->core.attention && announce_loop_round(sh, &head->site))
        return SH2C_STEP_STOP;
    return sh2c_iterator_assigned(sh, iterator, assign_next_word(sh, iterator));
}
