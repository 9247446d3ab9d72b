/* From a variable and a subscript, parsed or as text, to a place. */
#include "runtime/arith/arith.h"
#include "runtime/arith/parse.h"
#include "runtime/execute/eval.h"
#include "runtime/expand/expand.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

/* An error in the arithmetic of a subscript drops the command, whichever command that is. */
static sh2c_result raise_if_subscript_failed(sh2c *sh, sh2c_result result)
{
    return sh2c_result_of(sh2c_expansion_flow(sh, result));
}

static bool takes_keys(const sh2c_variable *var)
{
    return var->attributes & SH2C_ASSOCIATIVE;
}

/* Only double quotes are removed from an index; any others are left for arithmetic to refuse. */
static sh2c_result evaluate_index(sh2c *sh, const sh2c_arith *subscript, sh2c_int *index)
{
    for (unsigned i = 0; !subscript->tree && i < subscript->word.count; i++) {
        const sh2c_part *part = &subscript->word.parts[i];
        if (sh2c_part_is_literally_quoted(part)) {
            sh2c_error(sh, "'%.*s': syntax error: operand expected", sh2c_quoted_size(part->size),
                       part->as.text);
            return SH2C_FAILED;
        }
    }
    return sh2c_arith_eval(sh, subscript, index);
}

static sh2c_result apply_parsed_subscript(sh2c *sh, sh2c_place *place, const sh2c_arith *subscript)
{
    if (takes_keys(place->var)) {
        place->kind = SH2C_PLACE_KEY;
        return sh2c_result_of(sh2c_expand_string(sh, &subscript->word, SH2C_AS_TEXT, &place->key));
    }
    place->kind = SH2C_PLACE_INDEX;
    return raise_if_subscript_failed(sh, evaluate_index(sh, subscript, &place->index));
}

sh2c_result sh2c_place_expanded_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript)
{
    const char *text = sh2c_arena_text(&sh->scratch, subscript.bytes, subscript.size);
    place->key = (sh2c_span){text, subscript.size};
    if (sh2c_same(text, "@") || sh2c_same(text, "*"))
        place->kind = SH2C_PLACE_ALL;
    else
        place->kind = takes_keys(place->var) ? SH2C_PLACE_KEY : SH2C_PLACE_INDEX;
    if (place->kind != SH2C_PLACE_INDEX)
        return SH2C_OK;
    return raise_if_subscript_failed(sh, sh2c_arith_text(sh, place->key, &place->index));
}

static sh2c_result expand_subscript_text(sh2c *sh, sh2c_place *place, const char *text)
{
    sh2c_arena *arena;
    const sh2c_arith *subscript = sh2c_parse_subscript_text(sh, text, &arena);
    if (!subscript) {
        sh2c_error(sh, "%s[%.*s]: bad array subscript", place->var->name,
                   sh2c_quoted_size(strlen(text)), text);
        return SH2C_FAILED;
    }
    sh2c_result result = apply_parsed_subscript(sh, place, subscript);
    if (result == SH2C_OK && place->kind == SH2C_PLACE_KEY)
        place->key.bytes = sh2c_arena_text(&sh->scratch, place->key.bytes, place->key.size);
    sh2c_arena_drop(arena);
    return result;
}

sh2c_result sh2c_place_unexpanded_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript)
{
    const char *text = sh2c_arena_text(&sh->scratch, subscript.bytes, subscript.size);
    if (!strpbrk(text, "$`'\"\\"))
        return sh2c_place_expanded_subscript(sh, place, subscript);
    if (sh2c_expansion_enter(sh))
        return SH2C_STOPPED;
    place->key = (sh2c_span){text, subscript.size};
    sh2c_result result = expand_subscript_text(sh, place, text);
    sh2c_expansion_leave(sh);
    return result;
}

sh2c_result sh2c_place_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript)
{
    if (!subscript.bytes)
        return SH2C_OK;
    return takes_keys(place->var) && sh->options[SH2C_OPT_ASSOC_EXPAND_ONCE]
               ? sh2c_place_expanded_subscript(sh, place, subscript)
               : sh2c_place_unexpanded_subscript(sh, place, subscript);
}

/* Follows references. One that ends at an element leaves no room for a further subscript. */
static sh2c_result locate_target(sh2c *sh, sh2c_variable *var, bool subscripted, sh2c_place *place)
{
    *place = (sh2c_place){.var = var};
    if (!(var->attributes & SH2C_NAMEREF))
        return SH2C_OK;
    sh2c_span subscript;
    sh2c_variable *target = sh2c_resolve(sh, var, &subscript);
    if (!target)
        return SH2C_FAILED;
    if (subscript.bytes && subscripted) {
        sh2c_error(sh, "`%s': not a valid identifier", sh2c_reference_target(var));
        return SH2C_FAILED;
    }
    place->var = target;
    return sh2c_place_subscript(sh, place, subscript);
}

sh2c_result sh2c_locate(sh2c *sh, sh2c_variable *var, const sh2c_arith *subscript,
                        sh2c_place *place)
{
    sh2c_result result = locate_target(sh, var, subscript, place);
    return result || !subscript ? result : apply_parsed_subscript(sh, place, subscript);
}

sh2c_result sh2c_locate_to_read(sh2c *sh, sh2c_variable *var, const sh2c_arith *subscript,
                                sh2c_place *place)
{
    if (var->attributes & SH2C_NAMEREF) {
        sh2c_span element;
        if (!sh2c_resolve(sh, var, &element) || (element.bytes && subscript)) {
            *place = (sh2c_place){.var = var};
            return SH2C_OK;
        }
    }
    return sh2c_locate(sh, var, subscript, place);
}

/* The length of the quoted text that starts at a quotation mark, less the closing one. */
static size_t quoted_run_length(const char *text)
{
    size_t at = 1;
    while (text[at] && text[at] != *text)
        at += text[at] == '\\' && *text != '\'' && text[at + 1] ? 2 : 1;
    return at;
}

size_t sh2c_subscript_length(const char *text)
{
    size_t depth = 0;
    for (size_t at = 0; text[at]; at++) {
        if (text[at] == '[')
            depth++;
        else if (text[at] == ']' && --depth == 0)
            return at + 1;
        else if (text[at] == '\\')
            at++;
        else if (strchr("'\"`", text[at]))
            at += quoted_run_length(text + at);
        if (!text[at])
            break;
    }
    return 0;
}

/* Whether everything up to the last bracket is a key, however it is quoted or nested. */
static bool has_literal_key(const sh2c *sh, const char *text, size_t name_size)
{
    const sh2c_variable *var = sh2c_find_variable(sh, text, name_size);
    return sh->options[SH2C_OPT_ASSOC_EXPAND_ONCE] && var && takes_keys(var) &&
           text[strlen(text) - 1] == ']';
}

bool sh2c_is_place_text(const sh2c *sh, const char *text)
{
    size_t name_size = sh2c_name_length(text);
    const char *rest = text + name_size;
    if (name_size == 0 || !*rest)
        return name_size > 0;
    if (*rest != '[' || rest[1] == ']' || !sh2c_has(sh, SH2C_F_SUBSCRIPTED_NAMES))
        return false;
    return sh2c_subscript_length(rest) == strlen(rest) || has_literal_key(sh, text, name_size);
}

sh2c_result sh2c_locate_text(sh2c *sh, const char *text, sh2c_place *place)
{
    if (!sh2c_is_place_text(sh, text)) {
        sh2c_check_name(sh, text);
        return SH2C_FAILED;
    }
    size_t name_size = sh2c_name_length(text);
    const char *rest = text + name_size;
    sh2c_result result = locate_target(sh, sh2c_intern(sh, text, name_size), *rest, place);
    if (result || !*rest)
        return result;
    return sh2c_place_subscript(sh, place, (sh2c_span){rest + 1, strlen(rest) - 2});
}
