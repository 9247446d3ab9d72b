/* Alias substitution. The value takes the place of the word in the input, and is read again. */
#include "src/syntax/reader.h"
#include "src/syntax/report.h"

enum {
    /* Aliases that each name the next one twice would otherwise fill memory. */
    ALIAS_GROWTH_MB = 4,
    /* So that they cannot take long either, each of these counts as one more byte added: */
    ALIAS_BYTES_MOVED = 1024, /* of the rest of the line, to make room */
    ALIAS_NAMES_PASSED = 32   /* of the aliases being read, to rule out a loop */
};

bool sh2c_leave_aliases(sh2c_parser *p)
{
    const sh2c_alias_extent *extents = SH2C_STACK_ITEMS(&p->aliases, sh2c_alias_extent);
    size_t count = SH2C_STACK_COUNT(&p->aliases, sh2c_alias_extent);
    bool after_blank = false;
    for (; count > 0 && extents[count - 1].end <= p->at; count--)
        after_blank |= extents[count - 1].ends_in_blank;
    p->aliases.size = count * sizeof *extents;
    return after_blank;
}

bool sh2c_at_end_of_alias(const sh2c_parser *p)
{
    size_t count = SH2C_STACK_COUNT(&p->aliases, sh2c_alias_extent);
    return count > 0 && SH2C_STACK_ITEMS(&p->aliases, sh2c_alias_extent)[count - 1].end == p->at;
}

static bool alias_is_being_read(const sh2c_parser *p, const char *name)
{
    const sh2c_alias_extent *extents = SH2C_STACK_ITEMS(&p->aliases, sh2c_alias_extent);
    for (size_t i = 0; i < SH2C_STACK_COUNT(&p->aliases, sh2c_alias_extent); i++) {
        if (sh2c_same(extents[i].name, name))
            return true;
    }
    return false;
}

static bool alias_fits(sh2c_parser *p, const sh2c_token *token, size_t size)
{
    size_t depth = SH2C_STACK_COUNT(&p->aliases, sh2c_alias_extent);
    p->alias_work +=
        size + 1 + (p->input.size - p->at) / ALIAS_BYTES_MOVED + depth / ALIAS_NAMES_PASSED;
    if (depth >= SH2C_SYNTAX_DEPTH_LIMIT)
        sh2c_limit_error(p, token->start, "aliases " SH2C_TOO_DEEP, SH2C_SYNTAX_DEPTH_LIMIT);
    else if (p->alias_work > (size_t)ALIAS_GROWTH_MB * 1024 * 1024)
        sh2c_limit_error(p, token->start, "aliases make the command too long (the limit is %d MB)",
                         ALIAS_GROWTH_MB);
    return !p->failed;
}

bool sh2c_replace_alias(sh2c_parser *p, const sh2c_token *token, bool any)
{
    if (!any && !SH2C_PARSES(p, ALIAS_ANYWHERE))
        return false;
    bool global = false;
    const char *value = p->options->alias(p->options->context, token->literal, &global);
    if (!value || !(any || global) || alias_is_being_read(p, token->literal))
        return false;
    size_t size = strlen(value);
    if (!alias_fits(p, token, size))
        return false;

    sh2c_splice_input(p, token->start, value, size);
    sh2c_alias_extent extent = {token->literal, token->start + size,
                                !global && size > 0 && sh2c_char_in(value[size - 1], " \t")};
    SH2C_STACK_PUSH(&p->aliases, extent);
    p->used_alias = true;
    return true;
}
