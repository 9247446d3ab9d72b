#include "runtime/expand/tilde.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/expand/draft.h"
#include "runtime/expand/users.h"
#include "runtime/support/text.h"

#include <stdlib.h>

void sh2c_remember_home(sh2c *sh, const char *user, const char *home)
{
    size_t size = strlen(user);
    char *entry = sh2c_alloc(size + strlen(home) + 2);
    memcpy(entry, user, size + 1);
    memcpy(entry + size + 1, home, strlen(home) + 1);
    free(sh2c_table_remove(&sh->execute.homes, user, size));
    sh2c_table_put(&sh->execute.homes, entry, size, entry);
}

static const char *home_of_user(sh2c *sh, const char *name)
{
    sh2c_user user;
    if (!sh2c_find_user(&sh->scratch, name, &user))
        return NULL;
    if (name && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) && !sh->process.unforked)
        sh2c_remember_home(sh, name, user.home);
    return user.home;
}

const char *sh2c_tilde_folder(sh2c *sh, const char *prefix, size_t size)
{
    if (size == 0) {
        const char *home = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_HOME));
        return home || !sh2c_has(sh, SH2C_F_TILDE_WITHOUT_HOME) ? home : home_of_user(sh, NULL);
    }
    const char *name = sh2c_arena_text(&sh->scratch, prefix, size);
    if (!sh2c_has(sh, SH2C_F_TILDE_FOLDERS))
        return home_of_user(sh, name);
    if (sh2c_same(name, "+") || sh2c_same(name, "-"))
        return sh2c_var_text(sh, sh2c_known(sh, *name == '+' ? SH2C_VAR_PWD : SH2C_VAR_OLDPWD));
    bool may_be_index = !sh2c_is_digit(*name) || sh2c_has(sh, SH2C_F_TILDE_UNSIGNED_INDEX);
    const char *folder = may_be_index ? sh2c_folder_named(sh, name) : NULL;
    return folder ? folder : home_of_user(sh, name);
}

/* Appends the folder for the tilde prefix that starts `text`, and returns the size of the prefix:
 * 0 if it stands for nothing. A prefix may run to the end of `text` only if that ends the word. */
static size_t draft_tilde_prefix(sh2c_draft *draft, sh2c_span text, bool ends_word, bool in_list)
{
    sh2c *sh = draft->sh;
    bool colon_ends = in_list || sh2c_has(sh, SH2C_F_TILDE_ENDS_AT_COLON);
    size_t size = 1;
    while (size < text.size && text.bytes[size] != '/' && !(colon_ends && text.bytes[size] == ':'))
        size++;
    const char *folder =
        size < text.size || ends_word ? sh2c_tilde_folder(sh, text.bytes + 1, size - 1) : NULL;
    if (!folder)
        return 0;
    if (*folder || sh2c_has(sh, SH2C_F_EMPTY_TILDE_IS_FIELD))
        sh2c_draft_add(draft, sh2c_span_of(folder), SH2C_FROM_QUOTES);
    return size;
}

/* Where the value starts in a word shaped like an assignment, if that is in this part. */
static const char *value_start_in(const sh2c_word *word, size_t index)
{
    for (size_t i = 0; i <= index; i++) {
        const sh2c_part *part = &word->parts[i];
        const char *sign = part->kind == SH2C_PART_TEXT && !part->quoted
                               ? memchr(part->as.text, '=', part->size)
                               : NULL;
        if (sign)
            return i == index ? sign + 1 : NULL;
    }
    return NULL;
}

void sh2c_draft_tildes(sh2c_draft *draft, const sh2c_word *word, size_t index, sh2c_origin bare)
{
    const sh2c_part *part = &word->parts[index];
    bool is_nested = bare != SH2C_FROM_SOURCE;
    bool is_operand = draft->use == SH2C_AS_OPERAND && !is_nested;
    bool in_list =
        is_operand || (draft->use == SH2C_AS_ASSIGNMENT &&
                       (!is_nested || sh2c_has(draft->sh, SH2C_F_TILDE_LISTS_IN_OPERANDS)));
    const char *text = part->as.text;
    const char *end = text + part->size;
    const char *start = is_operand ? value_start_in(word, index) : index == 0 ? text : NULL;
    const char *done = text;
    for (const char *at = text; at < end; at++) {
        if (*at != '~' || (at != start && !(in_list && at > text && at[-1] == ':')))
            continue;
        sh2c_draft_add(draft, (sh2c_span){done, (size_t)(at - done)}, bare);
        done = at + draft_tilde_prefix(draft, (sh2c_span){at, (size_t)(end - at)},
                                       index + 1 == word->count, in_list);
    }
    sh2c_draft_add(draft, (sh2c_span){done, (size_t)(end - done)}, bare);
}
