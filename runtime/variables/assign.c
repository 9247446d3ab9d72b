#include "runtime/variables/assign.h"

#include "runtime/execute/trace.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/quote.h"
#include "runtime/shell/error.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/compound.h"

static sh2c_write_mode mode_of_assignment(const sh2c_assignment *assignment)
{
    return assignment->append ? SH2C_APPEND : SH2C_REPLACE;
}

static void add_traced_text(sh2c *sh, sh2c_buffer *line, sh2c_span text)
{
    if (sh2c_has(sh, SH2C_F_YASH_LISTINGS))
        sh2c_quote(line, text.bytes, text.size, SH2C_QUOTE_YASH);
    else if (!sh2c_has(sh, SH2C_F_BASH_LISTINGS))
        sh2c_buffer_add(line, text.bytes, text.size);
    else if (text.size > 0)
        sh2c_quote(line, text.bytes, text.size, SH2C_QUOTE_TRACE);
}

static sh2c_flow trace_scalar_assignment(sh2c *sh, const sh2c_assignment *assignment,
                                         const sh2c_place *place, sh2c_value *value)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_buffer_add_text(&line, assignment->name->text);
    const char *written = assignment->text ? assignment->text + line.size : NULL;
    if (written)
        sh2c_buffer_add(&line, written, sh2c_subscript_length(written));
    else if (assignment->index && place->kind == SH2C_PLACE_INDEX)
        sh2c_buffer_format(&line, "[%lld]", place->index);
    else if (assignment->index)
        sh2c_buffer_format(&line, "[%.*s]", (int)place->key.size, place->key.bytes);
    sh2c_buffer_add_text(&line, assignment->append ? "+=" : "=");
    add_traced_text(sh, &line, sh2c_value_span(value));
    return sh2c_trace_assignment(sh, sh2c_buffer_text(&line));
}

static void spell_compound(sh2c *sh, sh2c_buffer *out, sh2c_compound *compound, bool quoted)
{
    sh2c_buffer_add_char(out, '(');
    for (size_t i = 0; i < compound->count; i++) {
        sh2c_compound_item *item = &compound->items[i];
        sh2c_span text = sh2c_value_span(&item->value);
        if (i > 0)
            sh2c_buffer_add_char(out, ' ');
        if (item->key)
            sh2c_buffer_format(out, "[%s]%s=", item->key, item->append ? "+" : "");
        if (quoted)
            sh2c_quote(out, text.bytes, text.size,
                       sh2c_has(sh, SH2C_F_YASH_LISTINGS) ? SH2C_QUOTE_YASH : SH2C_QUOTE_TRACE);
        else
            sh2c_buffer_add(out, text.bytes, text.size);
    }
    sh2c_buffer_add_char(out, ')');
}

static bool is_traced_as_written(const sh2c *sh, const sh2c_assignment *assignment)
{
    return assignment->text && sh2c_has(sh, SH2C_F_TRACE_IN_DETAIL);
}

static sh2c_flow trace_list_as_written(sh2c *sh, const sh2c_assignment *assignment,
                                       const sh2c_variable *var)
{
    if (!sh2c_tracing(sh) || !is_traced_as_written(sh, assignment))
        return SH2C_GO;
    return sh2c_trace(sh, "%s%s=(%s)", var->name, assignment->append ? "+" : "", assignment->text);
}

static sh2c_flow expand_assigned_list(sh2c *sh, const sh2c_assignment *assignment,
                                      sh2c_variable *var, sh2c_compound *compound)
{
    *compound = (sh2c_compound){0};
    SH2C_TRY(trace_list_as_written(sh, assignment, var));
    SH2C_TRY(sh2c_compound_expand(sh, assignment, sh2c_leads_to_associative(sh, var), compound));
    if (!sh2c_tracing(sh) || is_traced_as_written(sh, assignment))
        return SH2C_GO;
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_buffer_format(&line, "%s%s=", var->name, assignment->append ? "+" : "");
    spell_compound(sh, &line, compound, true);
    return sh2c_trace_assignment(sh, sh2c_buffer_text(&line));
}

/* Whether this is map+=([key]=…), in which each element sees those before it. */
static bool adds_keyed_elements(sh2c *sh, const sh2c_assignment *assignment, sh2c_variable *var)
{
    if (!assignment->append || assignment->element_count < 2)
        return false;
    for (unsigned i = 0; i < assignment->element_count; i++)
        if (!assignment->elements[i].key)
            return false;
    return sh2c_leads_to_associative(sh, var);
}

static sh2c_result add_keyed_elements(sh2c *sh, const sh2c_assignment *assignment,
                                      sh2c_variable *var)
{
    sh2c_result result = sh2c_result_of(trace_list_as_written(sh, assignment, var));
    sh2c_assignment one = {.element_count = 1};
    for (unsigned i = 0; i < assignment->element_count && result == SH2C_OK; i++) {
        sh2c_compound compound;
        one.elements = &assignment->elements[i];
        result = sh2c_result_of(sh2c_compound_expand(sh, &one, true, &compound));
        if (result == SH2C_OK)
            result = sh2c_compound_store(sh, var, &compound, SH2C_APPEND);
        sh2c_compound_release(&compound);
    }
    return result;
}

static sh2c_result assign_list(sh2c *sh, const sh2c_assignment *assignment, sh2c_variable *var)
{
    if (assignment->index) {
        sh2c_error(sh, "%s: cannot assign list to array member", var->name);
        return SH2C_FAILED;
    }
    if (adds_keyed_elements(sh, assignment, var))
        return add_keyed_elements(sh, assignment, var);
    sh2c_compound compound;
    sh2c_result result = sh2c_result_of(expand_assigned_list(sh, assignment, var, &compound));
    if (result == SH2C_OK)
        result = sh2c_compound_store(sh, var, &compound, mode_of_assignment(assignment));
    sh2c_compound_release(&compound);
    return result;
}

static bool lacks_subscript(const sh2c_arith *index, sh2c_place *place)
{
    const sh2c_part *part = index->word.parts;
    if (index->word.count == 0)
        place->key = sh2c_span_of("");
    else if (index->word.count == 1 && part->kind == SH2C_PART_TEXT && part->size == 1 &&
             strchr("@*", *part->as.text) && !(place->var->attributes & SH2C_ASSOCIATIVE))
        place->key = sh2c_span_of(part->as.text);
    return place->key.bytes;
}

static sh2c_result store_assigned_value(sh2c *sh, const sh2c_assignment *assignment,
                                        sh2c_variable *var, sh2c_value *value)
{
    sh2c_place place = {.var = var, .kind = SH2C_PLACE_ALL};
    if (assignment->index && lacks_subscript(assignment->index, &place)) {
        sh2c_report_bad_subscript(sh, &place);
        return SH2C_FAILED;
    }
    sh2c_result result = sh2c_locate(sh, var, assignment->index, &place);
    if (result)
        return result;
    if (sh2c_tracing(sh) && trace_scalar_assignment(sh, assignment, &place, value))
        return SH2C_STOPPED;
    sh2c_vector *vector = place.var->head.vector;
    if (place.var->head.vector_epoch == sh->core.epoch && place.kind == SH2C_PLACE_INDEX &&
        !assignment->append && (sh2c_uint)place.index < vector->length &&
        vector->items[place.index].has) {
        sh2c_value_move(&vector->items[place.index], value);
        return SH2C_OK;
    }
    return sh2c_place_write(sh, &place, value, mode_of_assignment(assignment));
}

/* For `s=$s…`: the rest of the word, if appending that does the same. It must be unable to change
 * the variable, so it may hold only text and plain parameters. */
static bool assignment_extends(sh2c *sh, const sh2c_assignment *assignment,
                               const sh2c_variable *var, sh2c_word *rest)
{
    const sh2c_word *word = &assignment->value;
    if (word->count < 2 || word->parts->kind != SH2C_PART_PARAM || assignment->append ||
        (word->flags & SH2C_WORD_TILDE) || !sh2c_value_is_set(&var->head.value))
        return false;
    const sh2c_param *first = word->parts->as.param;
    if (first->source != SH2C_PARAM_VARIABLE || sh2c_bind(sh, first->name) != var)
        return false;
    for (unsigned i = 0; i < word->count; i++) {
        if (word->parts[i].kind == SH2C_PART_TEXT)
            continue;
        const sh2c_param *param = word->parts[i].as.param;
        if (word->parts[i].kind != SH2C_PART_PARAM || param->source == SH2C_PARAM_NESTED ||
            param->op != SH2C_PARAM_PLAIN || param->index || (param->flags & ~SH2C_PARAM_BRACED))
            return false;
    }
    *rest = (sh2c_word){.parts = word->parts + 1, .count = word->count - 1};
    return true;
}

static sh2c_result assign_scalar(sh2c *sh, const sh2c_assignment *assignment, sh2c_variable *var)
{
    bool direct = !assignment->index && !sh2c_tracing(sh);
    sh2c_word rest;
    bool extends =
        direct && sh2c_var_is_plain(sh, var) && assignment_extends(sh, assignment, var, &rest);
    sh2c_value value = {0};
    sh2c_result result = SH2C_OK;
    if (sh2c_expand_value(sh, extends ? &rest : &assignment->value, SH2C_AS_ASSIGNMENT, &value))
        result = SH2C_STOPPED;
    else if (!direct)
        result = store_assigned_value(sh, assignment, var, &value);
    else if (extends || assignment->append)
        result = sh2c_var_write(sh, var, &value, SH2C_APPEND);
    else if (sh2c_var_is_plain(sh, var))
        sh2c_value_move(&var->head.value, &value);
    else
        result = sh2c_var_write(sh, var, &value, SH2C_REPLACE);
    sh2c_str_drop(value.text);
    return result;
}

sh2c_result sh2c_assign(sh2c *sh, const sh2c_assignment *assignment)
{
    sh2c_variable *var = sh2c_bind(sh, assignment->name);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_result result =
        assignment->is_list ? assign_list(sh, assignment, var) : assign_scalar(sh, assignment, var);
    sh2c_arena_release(&sh->scratch, mark);
    return result;
}

/* Only where arrays can be exported is a list an array here; elsewhere it is just text. */
static sh2c_result bind_temporary_list(sh2c *sh, const sh2c_assignment *assignment,
                                       sh2c_variable *var)
{
    sh2c_compound compound;
    sh2c_result result = sh2c_result_of(expand_assigned_list(sh, assignment, var, &compound));
    if (result == SH2C_OK)
        result = sh2c_make_temporary(sh, var);
    if (result == SH2C_OK && sh2c_has(sh, SH2C_F_EXPORTS_ARRAYS)) {
        result = sh2c_compound_store(sh, var, &compound, SH2C_REPLACE);
    } else if (result == SH2C_OK) {
        sh2c_buffer text = {.arena = &sh->scratch};
        spell_compound(sh, &text, &compound, false);
        result = sh2c_var_set_bytes(sh, var, text.bytes, text.size);
    }
    sh2c_compound_release(&compound);
    return result;
}

static sh2c_result bind_temporary_value(sh2c *sh, const sh2c_assignment *assignment,
                                        sh2c_variable *var, sh2c_value *value)
{
    if (sh2c_expand_value(sh, &assignment->value, SH2C_AS_ASSIGNMENT, value) ||
        (sh2c_tracing(sh) && trace_scalar_assignment(sh, assignment, NULL, value)))
        return SH2C_STOPPED;
    sh2c_value *old = assignment->append ? sh2c_var_get(sh, var) : NULL;
    sh2c_value start = old ? sh2c_value_share(old) : (sh2c_value){0};
    unsigned conversions = old ? var->attributes & (SH2C_INTEGER | SH2C_CASED) : 0;
    sh2c_result result = sh2c_make_temporary(sh, var);
    if (result == SH2C_OK) {
        sh2c_value_move(&var->head.value, &start);
        var->attributes |= conversions;
        result =
            sh2c_place_store(sh, &(sh2c_place){.var = var}, value, mode_of_assignment(assignment));
    }
    sh2c_value_release(&start);
    return result;
}

sh2c_result sh2c_assign_temporary(sh2c *sh, const sh2c_assignment *assignment)
{
    sh2c_variable *var = sh2c_bind(sh, assignment->name);
    if (assignment->index) {
        sh2c_error(sh, "`%s[...]': not a valid identifier", var->name);
        return SH2C_OK;
    }
    if (var->attributes & SH2C_NAMEREF) {
        var = sh2c_resolve(sh, var, NULL);
        if (!var)
            return SH2C_FAILED;
    }
    if (assignment->is_list)
        return bind_temporary_list(sh, assignment, var);
    sh2c_value value = {0};
    sh2c_result result = bind_temporary_value(sh, assignment, var, &value);
    sh2c_value_release(&value);
    return result;
}
