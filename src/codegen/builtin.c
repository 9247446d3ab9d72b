/* Builtins and calls of functions, specialised. The handle's attention is raised whenever one of
 * these builtins is hidden or disabled. */
#include "src/codegen/inline.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/codegen/data.h"
#include "src/codegen/operand.h"
#include "src/codegen/record.h"
#include "src/codegen/routine.h"

enum {
    ARGUMENT_LIMIT = 16
};

static const char *constant_at(sh2c_attempt *attempt, const sh2c_simple *command, unsigned i)
{
    return i < command->word_count ? sh2c_word_constant(&attempt->gen->arena, &command->words[i])
                                   : NULL;
}

static sh2c_ending inline_colon(sh2c_attempt *attempt, const sh2c_node *node)
{
    for (unsigned i = 1; i < node->as.simple.word_count; i++) {
        const sh2c_word *word = &node->as.simple.words[i];
        if (word->count == 1 && word->parts->kind == SH2C_PART_ARITH)
            sh2c_part_operand(attempt, word->parts);
        else
            sh2c_looked_at(attempt, sh2c_field_operand(attempt, word));
    }
    return SH2C_SUCCEEDS;
}

static sh2c_ending inline_false(sh2c_attempt *attempt, const sh2c_node *node)
{
    inline_colon(attempt, node);
    sh2c_add_step(attempt, "core->status = 1;");
    return SH2C_MAY_FAIL;
}

static sh2c_ending inline_test(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    unsigned count = command->word_count - 1;
    if (sh2c_command_is(command, "[")) {
        const char *last = constant_at(attempt, command, count);
        if (count > 0 && last && sh2c_same(last, "]"))
            count--;
        else
            sh2c_decline(attempt, "it does not end with a literal ]");
    }
    sh2c_add_step(attempt, "core->status = !%s;",
                  sh2c_test_code(attempt, command->words + 1, count));
    return SH2C_MAY_FAIL;
}

static sh2c_ending inline_let(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    const char *number = command->word_count > 1 ? "0" : sh2c_decline(attempt, "it has no operand");
    for (unsigned i = 1; i < command->word_count; i++) {
        const sh2c_word *word = &command->words[i];
        bool expands = !sh2c_word_constant(&attempt->gen->arena, word);
        if ((word->flags & (SH2C_WORD_BRACE | SH2C_WORD_GLOB)) ||
            (expands && attempt->stores_made > 0))
            sh2c_decline(attempt, "an operand is a pattern, or is expanded before another assigns");
        for (unsigned j = 0; j < word->count; j++)
            if (word->parts[j].kind != SH2C_PART_TEXT && word->parts[j].quoted == SH2C_UNQUOTED)
                sh2c_int_field(attempt, &(sh2c_word){.parts = &word->parts[j], .count = 1});
        if (expands && attempt->stores_made > 0)
            sh2c_decline(attempt, "an expansion in it assigns");
        number = sh2c_word_arith_code(attempt, word);
    }
    sh2c_add_step(attempt, "core->status = %s == 0;", number);
    return SH2C_MAY_FAIL;
}

static sh2c_ending inline_unset(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    for (unsigned i = 1; i < command->word_count && !attempt->declined; i++) {
        const sh2c_word *word = &command->words[i];
        for (unsigned j = 0; j < word->count; j++)
            if (word->parts[j].quoted == SH2C_UNQUOTED)
                sh2c_decline(attempt, "an operand is not a quoted element");
        sh2c_subscripted place = sh2c_place_named(attempt, word);
        sh2c_add_step(attempt, "%s", sh2c_remove_element(attempt, &place));
    }
    if (attempt->stores_made > 0 || (command->word_count > 2 && attempt->reads_elements))
        sh2c_decline(attempt, "a subscript assigns, or may depend on what is unset");
    return SH2C_SUCCEEDS;
}

/* The one operand as an integer, or `absent`. */
static const char *count_operand(sh2c_attempt *attempt, const sh2c_simple *command,
                                 const char *absent)
{
    if (command->word_count > 2)
        return sh2c_decline(attempt, "it has several operands");
    return command->word_count == 2 ? sh2c_pin(attempt, sh2c_int_field(attempt, &command->words[1]))
                                    : absent;
}

static sh2c_ending inline_shift(sh2c_attempt *attempt, const sh2c_node *node)
{
    const char *count = count_operand(attempt, &node->as.simple, "1");
    sh2c_guard(attempt, "(sh2c_uint)%s - 1 < core->arg_count", count);
    sh2c_add_step(attempt, "core->args += %s;", count);
    sh2c_add_step(attempt, "core->arg_count -= (sh2c_size)%s;", count);
    return SH2C_SUCCEEDS;
}

static sh2c_ending inline_return(sh2c_attempt *attempt, const sh2c_node *node)
{
    const char *status = count_operand(attempt, &node->as.simple, "-1");
    if (node->as.simple.word_count == 2 && !sh2c_is_digit(*status))
        sh2c_guard(attempt, "%s >= 0", status);
    sh2c_guard(attempt, "sh2c_fast_return(sh, %s)", status);
    sh2c_step_deferred(attempt);
    if (!attempt->declined)
        sh2c_add_step(attempt, "%s", sh2c_stop_statement(attempt->gen));
    return SH2C_COMPLETE;
}

static sh2c_enclosure *enclosing_loop(const sh2c_generator *gen, int levels)
{
    for (sh2c_enclosure *at = gen->routine.enclosure; at; at = at->outer)
        if (at->is_loop && --levels == 0)
            return at;
    return NULL;
}

/* break and continue */
static sh2c_ending inline_jump(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    const char *levels = command->word_count == 1 ? "1" : constant_at(attempt, command, 1);
    sh2c_enclosure *loop = levels && command->word_count <= 2
                               ? enclosing_loop(attempt->gen, sh2c_parse_count(levels))
                               : NULL;
    if (!loop) {
        sh2c_decline(attempt, "its loop is not known");
        return SH2C_COMPLETE;
    }
    sh2c_add_step(attempt, "core->status = 0;");
    for (const sh2c_enclosure *at = attempt->gen->routine.enclosure; at != loop; at = at->outer) {
        if (at->is_loop)
            sh2c_add_step(attempt, "core->loop_depth--;");
        if (at->tidy)
            sh2c_add_step(attempt, "%s", at->tidy);
    }
    bool breaks = sh2c_command_is(command, "break");
    *(breaks ? &loop->end_used : &loop->next_used) = true;
    sh2c_add_step(attempt, "goto %s%u;", breaks ? "end" : "next", loop->id);
    return SH2C_JUMPS;
}

/* Fills in `args` from the words, and gives the last two arguments of the call that takes them. */
static const char *pass_arguments(sh2c_attempt *attempt, const sh2c_word *words, unsigned count)
{
    if (count > ARGUMENT_LIMIT)
        return sh2c_decline(attempt, "it is very long");
    for (unsigned i = 0; i < count; i++) {
        sh2c_operand argument = sh2c_looked_at(attempt, sh2c_field_operand(attempt, &words[i]));
        sh2c_int number;
        if (argument.kind == SH2C_OPERAND_INT || sh2c_literal_int(argument, &number)) {
            sh2c_add_step(attempt, "SH2C_PASS_INT(args + %u, %s);", i,
                          sh2c_as_int(attempt, argument));
        } else if (argument.kind == SH2C_OPERAND_LITERAL) {
            sh2c_add_step(attempt, "sh2c_fast_pass_constant(sh, args + %u, &%s);", i,
                          sh2c_constant_symbol(attempt->gen, "argument", argument.code));
        } else if (argument.kind == SH2C_OPERAND_VALUE || argument.kind == SH2C_OPERAND_SLOT) {
            sh2c_add_step(attempt, "sh2c_fast_pass(args + %u, %s);", i, argument.code);
        } else {
            sh2c_text text = sh2c_as_text(attempt, argument);
            sh2c_add_step(attempt, "sh2c_fast_pass_text(args + %u, %s, %s);", i, text.bytes,
                          text.size);
        }
    }
    attempt->temporaries.args = count;
    return count > 0 ? sh2c_c(attempt->gen, "args, %u", count) : "0, 0";
}

static sh2c_ending finish_call(sh2c_attempt *attempt, const sh2c_node *node, const char *function,
                               const char *operands)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_step_deferred(attempt);
    if (!attempt->declined)
        sh2c_add_step(attempt, "if (%s(sh, %s, %s))\n%s", function,
                      sh2c_site_of(gen, sh2c_node_data(gen, node)), operands,
                      sh2c_stop_statement(gen));
    return SH2C_COMPLETE;
}

static bool is_all_arguments(const sh2c_word *word)
{
    const sh2c_param *param =
        word->count == 1 && word->parts->kind == SH2C_PART_PARAM ? word->parts->as.param : NULL;
    return param && word->parts->quoted != SH2C_UNQUOTED && sh2c_is_bare_special(param, '@');
}

static sh2c_ending inline_call(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    const char *callee = sh2c_command_symbol(attempt->gen, command->name);
    sh2c_guard(attempt, "SH2C_IS_FUNCTION(%s)", callee);
    bool forwards = is_all_arguments(&command->words[command->word_count - 1]);
    const char *arguments =
        pass_arguments(attempt, command->words + 1, command->word_count - 1 - forwards);
    return finish_call(attempt, node, forwards ? "sh2c_fast_forward" : "sh2c_fast_call",
                       sh2c_c(attempt->gen, "%s.callee, %s", callee, arguments));
}

static sh2c_ending inline_printf(sh2c_attempt *attempt, const sh2c_node *node)
{
    sh2c_generator *gen = attempt->gen;
    const sh2c_simple *command = &node->as.simple;
    const char *option = constant_at(attempt, command, 1), *name = constant_at(attempt, command, 2);
    bool to_variable = option && sh2c_same(option, "-v") && name && sh2c_is_name(name) &&
                       sh2c_feature_on(&gen->features, SH2C_F_PRINTF_EXTENSIONS);
    unsigned at = to_variable ? 3 : 1;
    const char *format = constant_at(attempt, command, at);
    if (!format || *format == '-') {
        sh2c_decline(attempt, "its format or its target is computed");
        return SH2C_COMPLETE;
    }
    const char *target =
        to_variable ? sh2c_c(gen, "%s.var", sh2c_variable_symbol(gen, &(sh2c_name){.text = name}))
                    : "0";
    const char *arguments =
        pass_arguments(attempt, command->words + at + 1, command->word_count - at - 1);
    return finish_call(
        attempt, node, "sh2c_fast_printf",
        sh2c_c(gen, "%s, &%s, %s", target, sh2c_constant_symbol(gen, "format", format), arguments));
}

sh2c_inliner *sh2c_inliner_for(const sh2c_generator *gen, const char *name)
{
    enum {
        ALL = SH2C_IN_BOURNE,
        BASH = SH2C_IN_BASH
    };
    static const struct {
        const char *name;
        sh2c_inliner *inliner;
        unsigned dialects;
    } inliners[] = {
        {":", inline_colon, ALL},
        {"[", inline_test, ALL},
        {"break", inline_jump, ALL},
        {"continue", inline_jump, ALL},
        {"declare", sh2c_inline_local, BASH},
        {"eval", sh2c_inline_eval, ALL},
        {"false", inline_false, ALL},
        {"let", inline_let, BASH},
        {"local", sh2c_inline_local, SH2C_IN_POSIX | BASH},
        {"printf", inline_printf, ALL},
        {"read", sh2c_inline_read, ALL},
        {"return", inline_return, ALL},
        {"shift", inline_shift, ALL},
        {"test", inline_test, ALL},
        {"true", inline_colon, ALL},
        {"typeset", sh2c_inline_local, BASH},
        {"unset", inline_unset, BASH},
    };
    for (size_t i = 0; i < SH2C_COUNT(inliners); i++)
        if (sh2c_same(name, inliners[i].name) &&
            sh2c_dialect_in(&gen->features, inliners[i].dialects))
            return inliners[i].inliner;
    return sh2c_facts_say(gen->facts, name, SH2C_NAMES_FUNCTION) ? inline_call : NULL;
}
