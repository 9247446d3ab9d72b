#include "runtime/builtins/variables/declaration.h"

#include "runtime/builtins/variables/operand.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/execute/trace.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

static sh2c_declared split_declared_operand(sh2c *sh, const char *text)
{
    sh2c_declared operand = {.text = text};
    size_t name_size = sh2c_name_length(text);
    const char *rest = text + name_size;
    size_t bracketed = *rest == '[' ? sh2c_subscript_length(rest) : 0;
    if (bracketed > 2 && sh2c_has(sh, SH2C_F_SUBSCRIPTED_NAMES)) {
        operand.subscript = (sh2c_span){rest + 1, bracketed - 2};
        rest += bracketed;
    }
    if (rest[0] == '+' && rest[1] == '=' && sh2c_has(sh, SH2C_F_DECLARATIONS_APPEND)) {
        operand.mode = SH2C_APPEND;
        rest++;
    }
    if (*rest == '=')
        operand.value = rest + 1;
    if (name_size > 0 && (operand.value || !*rest))
        operand.var = sh2c_intern(sh, text, name_size);
    return operand;
}

/* A list is assigned as its word is expanded, so refusing one is an error in an assignment. */
static sh2c_result refuse_declaration(sh2c *sh, const sh2c_declared *operand, const char *why)
{
    sh2c_error(sh, "%s: %s", operand->var->name, why);
    if (operand->list && !sh2c_is_local(sh, operand->var))
        return sh2c_result_of(sh2c_raise(sh, SH2C_FAULT_ASSIGNMENT));
    return SH2C_FAILED;
}

/* Why the variable cannot take these attributes, or null. */
static const char *attribute_conflict(const sh2c_declaration *declaration,
                                      const sh2c_declared *operand, const sh2c_variable *var)
{
    unsigned has = var->attributes, add = declaration->add;
    if ((has & SH2C_READONLY) && (operand->value || (declaration->remove & SH2C_READONLY) ||
                                  ((add | declaration->remove) & SH2C_NAMEREF)))
        return "readonly variable";
    if (has & declaration->remove & SH2C_ARRAY)
        return "cannot destroy array variables in this way";
    if ((has & SH2C_INDEXED) && (add & SH2C_ASSOCIATIVE))
        return "cannot convert indexed to associative array";
    if ((has & SH2C_ASSOCIATIVE) && (add & SH2C_ARRAY) == SH2C_INDEXED)
        return "cannot convert associative to indexed array";
    if (operand->list && operand->subscript.bytes)
        return "cannot assign list to array member";
    if ((add & SH2C_NAMEREF) && ((has & SH2C_ARRAY) || operand->subscript.bytes || operand->list))
        return "reference variable cannot be an array";
    return NULL;
}

/* All but the read-only attribute, which waits until the value is in. */
static void apply_attributes(sh2c *sh, const sh2c_declaration *declaration, sh2c_variable *var,
                             bool subscripted)
{
    unsigned add = declaration->add & ~(SH2C_READONLY | SH2C_NAMEREF | SH2C_ARRAY);
    unsigned remove = declaration->remove | (add & SH2C_CASED ? SH2C_CASED & ~add : 0);
    if (!(var->attributes & SH2C_ARRAY) && (subscripted || (declaration->add & SH2C_ARRAY))) {
        add |= declaration->add & SH2C_ASSOCIATIVE ? SH2C_ASSOCIATIVE : SH2C_INDEXED;
        remove |= SH2C_NAMEREF | SH2C_COMPUTED;
    }
    sh2c_var_will_change(sh, var);
    var->attributes = (var->attributes | add | SH2C_DECLARED) & ~remove;
    if ((remove & SH2C_NAMEREF) && sh2c_reference_target(var))
        var->head.value.has = SH2C_HAS_TEXT;
    if ((var->attributes & SH2C_ARRAY) && sh2c_value_is_set(&var->head.value))
        sh2c_var_own_array(var);
    sh2c_var_did_change(sh, var);
}

static sh2c_result make_reference(sh2c *sh, const sh2c_declared *operand, sh2c_variable *var)
{
    const char *old = sh2c_reference_target(var), *target = operand->value;
    if (!old && sh2c_value_is_set(&var->head.value))
        old = sh2c_value_text(&var->head.value);
    if (old && (!target || operand->mode == SH2C_APPEND))
        target = sh2c_arena_format(&sh->scratch, "%s%s", old, target ? target : "");
    if (target && sh2c_var_set_target(sh, var, target))
        return SH2C_FAILED;
    sh2c_var_change_attributes(sh, var, SH2C_NAMEREF, SH2C_INTEGER | SH2C_CASED | SH2C_COMPUTED);
    return SH2C_OK;
}

/* A value in parentheses that was quoted, or came from an expansion, is read as a list now. */
static sh2c_result assign_list_text(sh2c *sh, const sh2c_declared *operand, sh2c_variable *var)
{
    sh2c_arena *arena;
    const sh2c_assignment *parsed = sh2c_parse_assignment_text(
        sh, sh2c_arena_format(&sh->scratch, "_=%s", operand->value), &arena);
    if (!parsed)
        return refuse_declaration(sh, operand, "syntax error in the list of elements");
    sh2c_compound list;
    sh2c_result result =
        sh2c_result_of(sh2c_compound_expand(sh, parsed, var->attributes & SH2C_ASSOCIATIVE, &list));
    if (result == SH2C_OK)
        result = sh2c_compound_store(sh, var, &list, operand->mode);
    sh2c_compound_release(&list);
    sh2c_arena_drop(arena);
    return result;
}

static bool is_list_text(const sh2c_declaration *declaration, const sh2c_declared *operand,
                         const sh2c_variable *var)
{
    bool wanted =
        (declaration->add & SH2C_ARRAY) ||
        ((var->attributes & SH2C_ARRAY) && !operand->subscript.bytes && !declaration->marks_only);
    return wanted && *operand->value == '(' && operand->value[strlen(operand->value) - 1] == ')';
}

static sh2c_result assign_declared(sh2c *sh, const sh2c_declaration *declaration,
                                   const sh2c_declared *operand, sh2c_variable *var)
{
    if (operand->list)
        return sh2c_compound_store(sh, var, operand->list, operand->mode);
    if (is_list_text(declaration, operand, var))
        return assign_list_text(sh, operand, var);
    sh2c_place place = {.var = var};
    sh2c_value value = {0};
    sh2c_value_set_text(&value, operand->value);
    sh2c_result result = sh2c_place_subscript(sh, &place, operand->subscript);
    if (result == SH2C_OK)
        result = sh2c_place_write(sh, &place, &value, operand->mode);
    sh2c_value_release(&value);
    return result;
}

/* `+n` acts on the last reference of a chain. */
static sh2c_variable *last_reference(sh2c *sh, sh2c_variable *var)
{
    sh2c_span subscript;
    const sh2c_variable *end =
        sh2c_reference_target(var) ? sh2c_resolve(sh, var, &subscript) : NULL;
    while (end) {
        const char *target = sh2c_reference_target(var);
        sh2c_variable *next = sh2c_find_variable(sh, target, sh2c_name_length(target));
        if (!next || next == end || !sh2c_reference_target(next))
            break;
        var = next;
    }
    return var;
}

static sh2c_result make_declared_local(sh2c *sh, const sh2c_declaration *declaration,
                                       sh2c_variable *var)
{
    bool usually = sh->variables.locals_inherit;
    sh->variables.locals_inherit |= declaration->inherit;
    sh2c_result result = sh2c_make_local(sh, var);
    sh->variables.locals_inherit = usually;
    return result;
}

static sh2c_result declare_in_cell(sh2c *sh, const sh2c_declaration *declaration,
                                   sh2c_declared *operand)
{
    sh2c_variable *var = operand->var;
    if (sh2c_reference_target(var) && !((declaration->add | declaration->remove) & SH2C_NAMEREF)) {
        sh2c_span subscript;
        var = sh2c_resolve(sh, var, &subscript);
        if (!var)
            return SH2C_FAILED;
        if (subscript.bytes)
            operand->subscript = subscript;
        else if (declaration->reach == SH2C_REACH_LOCAL &&
                 make_declared_local(sh, declaration, var))
            return SH2C_FAILED;
    }
    if (declaration->remove & SH2C_NAMEREF)
        var = last_reference(sh, var);
    const char *conflict = attribute_conflict(declaration, operand, var);
    if (conflict && declaration->marks_only && !(declaration->add & SH2C_ARRAY))
        sh2c_var_change_attributes(sh, var, declaration->add, declaration->remove);
    if (conflict)
        return refuse_declaration(sh, operand, conflict);
    bool is_reference = declaration->add & ~declaration->remove & SH2C_NAMEREF;
    if (is_reference && make_reference(sh, operand, var))
        return SH2C_FAILED;
    apply_attributes(sh, declaration, var, operand->subscript.bytes);
    sh2c_result result = SH2C_OK;
    if (operand->value && !is_reference)
        result = assign_declared(sh, declaration, operand, var);
    if (result == SH2C_OK && (declaration->add & ~declaration->remove & SH2C_READONLY))
        sh2c_var_change_attributes(sh, var, SH2C_READONLY, 0);
    return result;
}

static sh2c_result declare_operand(sh2c *sh, const sh2c_declaration *declaration,
                                   sh2c_declared *operand)
{
    sh2c_variable *var = operand->var;
    if (declaration->reach == SH2C_REACH_LOCAL && sh2c_same(operand->text, "-")) {
        sh2c_make_options_local(sh);
        return SH2C_OK;
    }
    if (!var || (operand->subscript.bytes && declaration->marks_only)) {
        sh2c_check_name(sh, operand->text);
        return SH2C_FAILED;
    }
    if (sh2c_tracing(sh) && declaration->marks_only && operand->value && !operand->list &&
        sh2c_has(sh, SH2C_F_BASH_LISTINGS) && sh2c_trace_declared_value(sh, operand))
        return SH2C_STOPPED;
    sh2c_declaration without_kind = *declaration;
    without_kind.add &= ~SH2C_ARRAY;
    if (declaration->marks_only && !operand->value)
        declaration = &without_kind;
    if (declaration->reach == SH2C_REACH_GLOBAL) {
        unsigned token = sh2c_reveal_global(sh, var);
        sh2c_result result = declare_in_cell(sh, declaration, operand);
        sh2c_hide_global(sh, var, token);
        return result;
    }
    if (declaration->reach == SH2C_REACH_LOCAL) {
        if (make_declared_local(sh, declaration, var))
            return SH2C_FAILED;
    } else if (declaration->add & (SH2C_EXPORTED | SH2C_READONLY)) {
        sh2c_keep_temporary(sh, var);
    }
    return declare_in_cell(sh, declaration, operand);
}

static bool declares_associative(sh2c *sh, const sh2c_declaration *declaration, sh2c_variable *var)
{
    if (declaration->add & SH2C_ARRAY)
        return declaration->add & SH2C_ASSOCIATIVE;
    bool fresh = declaration->reach == SH2C_REACH_LOCAL && !sh2c_is_local(sh, var);
    return !fresh && sh2c_leads_to_associative(sh, var);
}

static sh2c_flow read_declared_operand(sh2c *sh, const sh2c_declaration *declaration,
                                       const char *text, const sh2c_assignment *parsed,
                                       sh2c_declared *operand)
{
    *operand = split_declared_operand(sh, text);
    if (!parsed || !parsed->is_list)
        return SH2C_GO;
    operand->var = sh2c_bind(sh, parsed->name);
    operand->value = "";
    operand->mode = parsed->append ? SH2C_APPEND : SH2C_REPLACE;
    operand->list = SH2C_NEW(&sh->scratch, sh2c_compound);
    return sh2c_compound_expand(sh, parsed, declares_associative(sh, declaration, operand->var),
                                operand->list);
}

/* Lists are words like the others, so all are expanded before any variable changes. */
sh2c_result sh2c_declare_operands(sh2c *sh, const sh2c_declaration *declaration, int argc,
                                  char **argv, int first)
{
    const sh2c_assignment *const *parsed = sh->execute.builtin.operands;
    sh2c_declared *operands = sh2c_arena_alloc(&sh->scratch, (size_t)argc * sizeof *operands);
    sh2c_result result = SH2C_OK;
    int end = first;
    for (; end < argc && result == SH2C_OK; end++)
        result = sh2c_result_of(read_declared_operand(sh, declaration, argv[end],
                                                      parsed ? parsed[end] : NULL, &operands[end]));
    if (result == SH2C_OK && sh2c_tracing(sh))
        result = sh2c_result_of(sh2c_trace_declared_lists(sh, operands, argc, argv, first));
    for (int i = first; i < end; i++) {
        if (result != SH2C_STOPPED)
            result = sh2c_worse_result(result, declare_operand(sh, declaration, &operands[i]));
        if (operands[i].list)
            sh2c_compound_release(operands[i].list);
    }
    return result;
}

static bool declared_flag(const sh2c_declaration *declaration, unsigned attribute, bool now)
{
    return (now || (declaration->add & attribute)) && !(declaration->remove & attribute);
}

bool sh2c_declare_functions(sh2c *sh, const sh2c_declaration *declaration, char *const *names)
{
    bool all = true;
    for (; *names; names++) {
        sh2c_callee *callee = sh2c_function_find(sh, *names);
        bool unlocks = callee && callee->read_only && (declaration->remove & SH2C_READONLY);
        if (callee && !unlocks)
            sh2c_function_set_attributes(
                sh, callee, declared_flag(declaration, SH2C_EXPORTED, callee->exported),
                declared_flag(declaration, SH2C_READONLY, callee->read_only),
                declared_flag(declaration, SH2C_TRACED, callee->traced));
        else if (unlocks || declaration->marks_only)
            sh2c_error(sh, "%s: %s", *names, unlocks ? "readonly function" : "not a function");
        all &= callee && !unlocks;
    }
    return all;
}
