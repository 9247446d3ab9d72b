/* Operands that name a variable or an element, as `unset` and the test -v take them. */
#include "src/codegen/operand.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/codegen/record.h"
#include "src/syntax/parser.h"

static sh2c_subscripted unusual_place(sh2c_attempt *attempt)
{
    const char *nothing = sh2c_decline(attempt, "a name is computed");
    return (sh2c_subscripted){nothing, nothing, {0}};
}

/* The builtin itself expands the subscript of 'name[…]'. */
static sh2c_subscripted constant_place(sh2c_attempt *attempt, const sh2c_name *name,
                                       const char *text)
{
    sh2c_generator *gen = attempt->gen;
    size_t size = strlen(text);
    if (size < 2 || strcspn(text, "[]") != size - 1 || text[size - 1] != ']')
        return unusual_place(attempt);
    sh2c_fragment fragment = {.options = &(sh2c_parse_options){.features = &gen->features},
                              .arena = &gen->arena,
                              .text = text,
                              .size = size - 1};
    const sh2c_arith *subscript = sh2c_parse_subscript(&fragment);
    return subscript ? sh2c_subscript(attempt, name, subscript) : unusual_place(attempt);
}

/* "name[…$x…]" is expanded, and its subscript is then expanded again. */
static sh2c_subscripted expanded_place(sh2c_attempt *attempt, const sh2c_name *name,
                                       const sh2c_word *word)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_part *parts = sh2c_arena_copy(&gen->arena, word->parts, word->count * sizeof *parts);
    sh2c_part *last = &parts[word->count - 1];
    if (last->kind != SH2C_PART_TEXT || last->size == 0 || last->as.text[last->size - 1] != ']')
        return unusual_place(attempt);
    parts->as.text += strlen(name->text) + 1;
    parts->size -= (unsigned)strlen(name->text) + 1;
    last->as.text = sh2c_arena_text(&gen->arena, last->as.text, --last->size);

    sh2c_word inside = {.parts = parts, .count = word->count};
    sh2c_subscripted place = {.variable = sh2c_variable_symbol(gen, name)};
    if (sh2c_takes_keys(attempt, name, true))
        place.key = sh2c_inert_key(attempt, sh2c_string_operand(attempt, &inside));
    else
        place.index = sh2c_pin(attempt, sh2c_word_arith_code(attempt, &inside));
    return place;
}

sh2c_subscripted sh2c_place_named(sh2c_attempt *attempt, const sh2c_word *word)
{
    sh2c_generator *gen = attempt->gen;
    const char *spelled = sh2c_word_spelled(&gen->arena, word);
    if ((word->flags & SH2C_WORD_TILDE) || word->count == 0 || word->parts->kind != SH2C_PART_TEXT)
        return unusual_place(attempt);
    const char *start = spelled ? spelled : word->parts->as.text;
    size_t size = sh2c_name_length(start);
    bool whole = spelled && !start[size];
    if (size == 0 || !(whole || (start[size] == '[' &&
                                 sh2c_feature_on(&gen->features, SH2C_F_SUBSCRIPTED_NAMES))))
        return unusual_place(attempt);
    const sh2c_name name = {.text = sh2c_arena_text(&gen->arena, start, size)};
    if (whole)
        return (sh2c_subscripted){.variable = sh2c_variable_symbol(gen, &name)};
    return spelled ? constant_place(attempt, &name, start + size + 1)
                   : expanded_place(attempt, &name, word);
}
