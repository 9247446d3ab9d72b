/* An `eval` that is one assignment, with expansions in its names or its value, as in
 * eval "list_$i=\$item". Its text is parsed here with a placeholder for each expansion. The guards
 * then check that what stands in their place at run time would have parsed the same way. */
#include "src/codegen/inline.h"

#include "runtime/support/text.h"
#include "src/codegen/operand.h"
#include "src/syntax/parser.h"

#define PLACEHOLDER "_sh2c_hole_" /* and then one letter, which numbers it */

enum {
    EVAL_HOLE_LIMIT = 8,
    EVAL_PIECE_LIMIT = 24,
    EVAL_TEXT_LIMIT = 400
};

typedef struct eval_text {
    sh2c_attempt *attempt;
    sh2c_buffer text;
    sh2c_part holes[EVAL_HOLE_LIMIT];
    unsigned hole_count, holes_filled; /* one in a comment is never filled */
} eval_text;

static void add_hole(eval_text *eval, const sh2c_part *part)
{
    if (eval->hole_count == EVAL_HOLE_LIMIT) {
        sh2c_decline(eval->attempt, "it is very long");
        return;
    }
    if (part->quoted == SH2C_UNQUOTED)
        sh2c_field_operand(eval->attempt, &(sh2c_word){.parts = part, .count = 1});
    sh2c_buffer_format(&eval->text, PLACEHOLDER "%c", 'a' + eval->hole_count);
    eval->holes[eval->hole_count] = *part;
    eval->holes[eval->hole_count++].quoted = SH2C_DOUBLE_QUOTED;
}

static const sh2c_assignment *parse_with_placeholders(eval_text *eval, const sh2c_word *word)
{
    sh2c_generator *gen = eval->attempt->gen;
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind != SH2C_PART_TEXT)
            add_hole(eval, part);
        else if (strstr(part->as.text, "sh2c_") || strchr(part->as.text, '\n'))
            return NULL;
        else
            sh2c_buffer_add_text(&eval->text, part->as.text);
    }
    const char *text = sh2c_buffer_text(&eval->text);
    if (strstr(text, "\\" PLACEHOLDER) || strstr(text, "$'") || eval->attempt->declined)
        return NULL;
    sh2c_fragment fragment = {.options = &(sh2c_parse_options){.features = &gen->features},
                              .arena = &gen->arena,
                              .text = text,
                              .size = eval->text.size};
    const sh2c_node *node =
        eval->text.size < EVAL_TEXT_LIMIT ? sh2c_parse_program(&fragment) : NULL;
    while (node && node->kind == SH2C_NODE_SEQUENCE && node->as.sequence.count == 1)
        node = *node->as.sequence.items;
    const sh2c_simple *command = node && node->kind == SH2C_NODE_SIMPLE ? &node->as.simple : NULL;
    if (!command || command->word_count > 0 || command->redirect_count > 0 ||
        command->assignment_count != 1)
        return NULL;
    return command->assignments->is_list ? NULL : command->assignments;
}

/* Adds parts for the text, with each placeholder turned back into its expansion. */
static void fill_in(eval_text *eval, const char *text, sh2c_part *parts, unsigned *count)
{
    while (*text && *count + 2 <= EVAL_PIECE_LIMIT) {
        const char *at = strstr(text, PLACEHOLDER);
        size_t size = at ? (size_t)(at - text) : strlen(text);
        if (size > 0)
            parts[(*count)++] =
                (sh2c_part){SH2C_PART_TEXT,
                            SH2C_DOUBLE_QUOTED,
                            (unsigned)size,
                            {sh2c_arena_text(&eval->attempt->gen->arena, text, size)}};
        if (at)
            parts[(*count)++] = eval->holes[at[strlen(PLACEHOLDER)] - 'a'];
        eval->holes_filled += at != NULL;
        text += size + (at ? sizeof PLACEHOLDER : 0);
    }
    if (*text)
        sh2c_decline(eval->attempt, "it is very long");
}

/* Has a temporary stand for a name with a placeholder in it. */
static void bind_name(eval_text *eval, const sh2c_name *name)
{
    sh2c_attempt *attempt = eval->attempt;
    if (!name || !strstr(name->text, PLACEHOLDER))
        return;
    sh2c_part parts[EVAL_PIECE_LIMIT];
    sh2c_word word = {.parts = parts};
    fill_in(eval, name->text, parts, &word.count);
    sh2c_text text = sh2c_as_text(attempt, sh2c_string_operand(attempt, &word));
    const char *symbol = sh2c_new_name(attempt);
    sh2c_guard(attempt, "(%s.var = sh2c_fast_cell(sh, %s, %s))", symbol, text.bytes, text.size);
    sh2c_set_translated(attempt->gen, name, symbol);
}

static void bind_expression(eval_text *eval, const sh2c_expr *expr)
{
    if (!expr)
        return;
    if (expr->kind == SH2C_EXPR_ELEMENT && (!expr->key || strstr(expr->key, PLACEHOLDER)))
        sh2c_decline(eval->attempt, "a subscript in it is computed");
    bind_name(eval, expr->name);
    bind_expression(eval, expr->left);
    bind_expression(eval, expr->right);
    bind_expression(eval, expr->third);
}

static void bind_word(eval_text *eval, const sh2c_word *word);

static void bind_part(eval_text *eval, const sh2c_part *part)
{
    if (part->kind == SH2C_PART_ARITH) {
        bind_expression(eval, part->as.arith->tree);
        for (unsigned i = 0; i < part->as.arith->word.count; i++)
            if (part->as.arith->word.parts[i].kind != SH2C_PART_TEXT)
                bind_part(eval, &part->as.arith->word.parts[i]);
    } else if (part->kind == SH2C_PART_PARAM) {
        const sh2c_param *param = part->as.param;
        if (param->index || param->nested || param->offset || param->length || param->replacement)
            sh2c_decline(eval->attempt, "its text has an unusual expansion");
        bind_name(eval, param->name);
        bind_word(eval, param->operand);
    } else if (part->kind != SH2C_PART_TEXT || strstr(part->as.text, PLACEHOLDER)) {
        sh2c_decline(eval->attempt, "its text has an unusual expansion");
    }
}

static void bind_word(eval_text *eval, const sh2c_word *word)
{
    for (unsigned i = 0; word && i < word->count; i++)
        bind_part(eval, &word->parts[i]);
}

/* An expansion that lands in the value must have nothing in it that the parser would act on. */
static sh2c_word filled_value(eval_text *eval, const sh2c_word *value, sh2c_part *parts)
{
    sh2c_attempt *attempt = eval->attempt;
    sh2c_word filled = {.parts = parts, .flags = value->flags};
    for (unsigned i = 0; i < value->count && !attempt->declined; i++) {
        const sh2c_part *part = &value->parts[i];
        unsigned first = filled.count;
        if (part->kind == SH2C_PART_TEXT) {
            fill_in(eval, part->as.text, parts, &filled.count);
        } else if (filled.count == EVAL_PIECE_LIMIT) {
            sh2c_decline(attempt, "it is very long");
        } else {
            bind_part(eval, part);
            parts[filled.count++] = *part;
            continue;
        }
        for (; first < filled.count; first++)
            if (parts[first].kind != SH2C_PART_TEXT && parts[first].kind != SH2C_PART_ARITH)
                sh2c_guard(attempt, "sh2c_fast_is_inert(%s)",
                           sh2c_as_value(attempt, sh2c_part_operand(attempt, &parts[first])));
    }
    return filled;
}

sh2c_ending sh2c_inline_eval(sh2c_attempt *attempt, const sh2c_node *node)
{
    const sh2c_simple *command = &node->as.simple;
    eval_text eval = {.attempt = attempt, .text.arena = &attempt->gen->arena};
    const sh2c_word *word = command->word_count == 2 ? &command->words[1] : NULL;
    const sh2c_assignment *parsed = word && !(word->flags & ~SH2C_WORD_ASSIGNMENT)
                                        ? parse_with_placeholders(&eval, word)
                                        : NULL;
    attempt->calls_out = true; /* a computed name may be any variable at all */
    if (!parsed || parsed->index) {
        sh2c_decline(attempt, "its text is not one plain assignment");
        return SH2C_SUCCEEDS;
    }
    attempt->has_computed_names = true;
    sh2c_guard(attempt, "sh2c_fast_may_eval(sh)");
    sh2c_part parts[EVAL_PIECE_LIMIT];
    sh2c_assignment assignment = *parsed;
    bind_name(&eval, assignment.name);
    assignment.value = filled_value(&eval, &parsed->value, parts);
    sh2c_inline_assignment(attempt, &assignment);
    if (attempt->stores_made > 0 || eval.holes_filled != eval.hole_count)
        sh2c_decline(attempt, "its arithmetic assigns, or it has a comment");
    return SH2C_SUCCEEDS;
}
