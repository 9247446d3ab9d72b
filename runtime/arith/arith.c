/* From a word or a text to a tree, and from there to a result. */
#include "runtime/arith/cache.h"
#include "runtime/arith/evaluate.h"
#include "runtime/arith/parse.h"
#include "runtime/expand/draft.h"
#include "runtime/expand/protect.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

enum {
    ARITH_RECURSION_LIMIT = 1024 /* variables whose values name one another */
};

/* Where a result goes, and whether it must be an integer. */
typedef struct arith_outcome {
    sh2c_value *value;
    bool integral;
} arith_outcome;

static inline sh2c_result evaluate_arith_tree(sh2c_evaluation *run, const sh2c_expr *tree,
                                              arith_outcome out)
{
    if (!sh2c_has(run->sh, SH2C_F_ARITH_REALS))
        sh2c_value_set_int(out.value, sh2c_evaluate_integer(run, tree));
    else if (out.integral)
        sh2c_value_set_int(out.value, sh2c_evaluate_truncated(run, tree));
    else
        sh2c_evaluate_real(run, tree, out.value);
    return run->result;
}

static sh2c_result evaluate_arith_text(sh2c *sh, sh2c_span text, bool is_protected,
                                       arith_outcome out)
{
    if (sh->variables.arith_depth == ARITH_RECURSION_LIMIT) {
        sh2c_error(sh, "%.*s: expression recursion level exceeded", sh2c_quoted_size(text.size),
                   text.bytes);
        return SH2C_FAILED;
    }
    const sh2c_expr *tree = sh2c_arith_cached(sh, text);
    if (!tree)
        return SH2C_FAILED;
    sh->variables.arith_depth++;
    sh2c_evaluation run = {.sh = sh, .is_protected = is_protected};
    sh2c_result result = evaluate_arith_tree(&run, tree, out);
    sh->variables.arith_depth--;
    return result;
}

static inline sh2c_flow fill_hole(sh2c *sh, const sh2c_part *part, sh2c_value *hole)
{
    sh2c_value *value = part->kind == SH2C_PART_PARAM ? sh2c_plain_value(sh, part->as.param) : NULL;
    if (value && sh2c_value_as_int(value)) {
        sh2c_value_set_int(hole, value->number);
        return SH2C_GO;
    }
    return sh2c_expand_value(sh, &(sh2c_word){.parts = part, .count = 1}, SH2C_AS_TEXT, hole);
}

/* Whether the tree still stands: text in a hole matters only to the subscript that it is in. */
static bool text_is_within_subscripts(const sh2c_word *word, const sh2c_value *holes)
{
    int depth = 0;
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind != SH2C_PART_TEXT && depth <= 0 && !(holes[i].has & SH2C_HAS_INT))
            return false;
        for (unsigned at = 0; part->kind == SH2C_PART_TEXT && at < part->size; at++)
            depth += (part->as.text[at] == '[') - (part->as.text[at] == ']');
    }
    return true;
}

/* For a word with no tree that stands. `holes` is null unless its expansions have been made. */
static sh2c_result evaluate_as_text(sh2c *sh, const sh2c_word *word, sh2c_value *holes,
                                    arith_outcome out)
{
    bool is_protected = sh2c_needs_protection(sh, word);
    sh2c_span text;
    if (holes || is_protected ? sh2c_expand_protected(sh, word, holes, &text)
                              : sh2c_expand_string(sh, word, SH2C_AS_TEXT, &text))
        return SH2C_STOPPED;
    return evaluate_arith_text(sh, text, is_protected, out);
}

static sh2c_result evaluate_with_holes(sh2c *sh, const sh2c_arith *arith, arith_outcome out)
{
    const sh2c_word *word = &arith->word;
    sh2c_value *holes = sh2c_arena_alloc(&sh->scratch, word->count * sizeof *holes);
    sh2c_evaluation run = {.sh = sh, .word = word, .holes = holes};
    unsigned filled = 0;
    for (; filled < word->count && run.result == SH2C_OK; filled++) {
        holes[filled] = (sh2c_value){0};
        if (word->parts[filled].kind == SH2C_PART_TEXT)
            continue;
        if (fill_hole(sh, &word->parts[filled], &holes[filled]))
            run.result = SH2C_STOPPED;
        else if (!sh2c_value_as_int(&holes[filled]))
            run.text_in_holes = true;
    }
    if (run.result == SH2C_OK && run.text_in_holes && !text_is_within_subscripts(word, holes))
        run.result = evaluate_as_text(sh, word, holes, out);
    else if (run.result == SH2C_OK)
        evaluate_arith_tree(&run, arith->tree, out);
    while (filled > 0)
        sh2c_str_drop(holes[--filled].text);
    return run.result;
}

static inline sh2c_result evaluate_arith(sh2c *sh, const sh2c_arith *arith, arith_outcome out)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_result result;
    if (!arith->tree)
        result = evaluate_as_text(sh, &arith->word, NULL, out);
    else if (arith->word.count == 1 && arith->word.parts->kind == SH2C_PART_TEXT)
        result = evaluate_arith_tree(&(sh2c_evaluation){.sh = sh}, arith->tree, out);
    else
        result = evaluate_with_holes(sh, arith, out);
    sh2c_arena_release(&sh->scratch, mark);
    return result;
}

sh2c_result sh2c_arith_eval(sh2c *sh, const sh2c_arith *arith, sh2c_int *result)
{
    sh2c_value value = {0};
    sh2c_result outcome = evaluate_arith(sh, arith, (arith_outcome){&value, true});
    *result = value.number;
    return outcome;
}

sh2c_result sh2c_arith_expand(sh2c *sh, const sh2c_arith *arith, sh2c_value *out)
{
    return evaluate_arith(sh, arith, (arith_outcome){out, false});
}

sh2c_result sh2c_arith_text(sh2c *sh, sh2c_span text, sh2c_int *result)
{
    if (sh2c_arith_signed_constant(sh, text, result))
        return SH2C_OK;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_value value = {0};
    sh2c_result outcome = evaluate_arith_text(sh, text, false, (arith_outcome){&value, true});
    *result = value.number;
    sh2c_arena_release(&sh->scratch, mark);
    return outcome;
}
