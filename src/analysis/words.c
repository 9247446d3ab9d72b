#include "src/analysis/words.h"

#include "runtime/support/text.h"
#include "src/syntax/walk.h"

const char *sh2c_word_spelled(sh2c_arena *arena, const sh2c_word *word)
{
    for (unsigned i = 0; i < word->count; i++)
        if (word->parts[i].kind != SH2C_PART_TEXT)
            return NULL;
    if (word->count == 1)
        return word->parts->as.text;
    sh2c_buffer text = {.arena = arena};
    for (unsigned i = 0; i < word->count; i++)
        sh2c_buffer_add(&text, word->parts[i].as.text, word->parts[i].size);
    return sh2c_buffer_text(&text);
}

const char *sh2c_plain_word(sh2c_arena *arena, const sh2c_word *word)
{
    return word->flags & (SH2C_WORD_TILDE | SH2C_WORD_GLOB) ? NULL : sh2c_word_spelled(arena, word);
}

const char *sh2c_word_constant(sh2c_arena *arena, const sh2c_word *word)
{
    return word->flags & SH2C_WORD_BRACE ? NULL : sh2c_plain_word(arena, word);
}

const char *sh2c_lone_variable(const sh2c_word *word)
{
    if (word->count != 1 || word->parts[0].kind != SH2C_PART_PARAM)
        return NULL;
    const sh2c_param *param = word->parts[0].as.param;
    bool whole = param->op == SH2C_PARAM_PLAIN || param->op == SH2C_PARAM_DEFAULT;
    return whole && param->source == SH2C_PARAM_VARIABLE ? param->name->text : NULL;
}

bool sh2c_command_is(const sh2c_simple *command, const char *name)
{
    return command->name && sh2c_same(command->name->text, name);
}

bool sh2c_name_among(const char *name, const char *names)
{
    size_t size = strlen(name);
    if (size == 0 || strchr(name, ' '))
        return false;
    for (const char *at = strstr(names, name); at; at = strstr(at + 1, name))
        if (at[-1] == ' ' && at[size] == ' ')
            return true;
    return false;
}

typedef struct word_search {
    const char *name;
    bool found;
} word_search;

static bool find_command(void *context, const sh2c_node *node)
{
    (void)node;
    ((word_search *)context)->found = true;
    return false;
}

static void find_status(void *context, const sh2c_param *param)
{
    word_search *search = context;
    search->found |= param->source == SH2C_PARAM_SPECIAL && param->which == '?';
}

bool sh2c_word_involves_status(const sh2c_word *word)
{
    word_search search = {0};
    sh2c_walk_word(&(sh2c_visitor){.enter = find_command, .param = find_status, .context = &search},
                   word);
    return search.found;
}

static void find_parameter(void *context, const sh2c_param *param)
{
    word_search *search = context;
    search->found |=
        param->source == SH2C_PARAM_VARIABLE && sh2c_same(param->name->text, search->name);
}

static bool expression_mentions(const sh2c_expr *expr, const char *name)
{
    return expr &&
           ((expr->name && sh2c_same(expr->name->text, name)) ||
            expression_mentions(expr->left, name) || expression_mentions(expr->right, name) ||
            expression_mentions(expr->third, name));
}

static void find_in_arithmetic(void *context, const sh2c_arith *arith)
{
    word_search *search = context;
    search->found |= expression_mentions(arith->tree, search->name);
}

bool sh2c_word_mentions(const sh2c_word *word, const char *name)
{
    word_search search = {.name = name};
    sh2c_walk_word(
        &(sh2c_visitor){.param = find_parameter, .arith = find_in_arithmetic, .context = &search},
        word);
    return search.found;
}
