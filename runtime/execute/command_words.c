#include "runtime/execute/command_words.h"

#include "runtime/builtins/builtin.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/protect.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

static bool is_declaration_builtin(const sh2c_callee *callee)
{
    return callee && callee->builtin && (callee->builtin->flags & SH2C_DECLARES);
}

static bool is_bare_word(const sh2c_word *word)
{
    return word->count == 1 && word->parts->quoted == SH2C_UNQUOTED;
}

static bool callee_runs(const sh2c_callee *callee, sh2c_builtin_code *code)
{
    return callee && callee->builtin && callee->builtin->run == code;
}

/* What `command` is written to run; null if that is not known before expansion. */
static const sh2c_callee *callee_after_command(sh2c *sh, const sh2c_simple *command)
{
    sh2c_span word;
    for (unsigned i = 1; i < command->word_count && sh2c_word_is_literal(&command->words[i], &word);
         i++) {
        if (!sh2c_same(word.bytes, "command") && word.bytes[0] != '-')
            return sh2c_callee_find(sh, word.bytes);
    }
    return NULL;
}

/* Whether the command is `export` or one of its kin, perhaps run through `command`. */
static bool command_declares(sh2c *sh, const sh2c_simple *command, const sh2c_callee *callee)
{
    if (callee_runs(callee, sh2c_builtin_command))
        return sh2c_has(sh, SH2C_F_COMMAND_DECLARES) &&
               is_declaration_builtin(callee_after_command(sh, command));
    return is_declaration_builtin(callee) &&
           (is_bare_word(command->words) || sh2c_has(sh, SH2C_F_QUOTED_NAME_DECLARES));
}

static bool command_unsets(sh2c *sh, const sh2c_simple *command, const sh2c_callee *callee)
{
    if (callee->function)
        return false;
    if (callee_runs(callee, sh2c_builtin_command))
        callee = callee_after_command(sh, command);
    return callee_runs(callee, sh2c_builtin_unset);
}

static sh2c_flow expand_declaration_words(sh2c *sh, const sh2c_simple *command,
                                          sh2c_command_words *out, unsigned from)
{
    size_t capacity = 0;
    size_t described = 0;
    for (const sh2c_word *word = command->words + from; word < command->words + command->word_count;
         word++) {
        size_t first = out->fields.count;
        if (word->assignment && word->assignment->is_list)
            sh2c_list_add(&out->fields, (char *)word->assignment->name->text);
        else
            SH2C_TRY(sh2c_expand_declaration(sh, word, &out->fields));
        size_t count = out->fields.count;
        out->operands =
            sh2c_arena_reserve(&sh->scratch, out->operands, &capacity, count + 1, sizeof(void *));
        while (described < count)
            out->operands[described++] = NULL;
        if (count == first + 1)
            out->operands[first] = word->assignment;
    }
    return SH2C_GO;
}

static bool takes_keywords(const sh2c *sh, const sh2c_simple *command)
{
    for (unsigned i = 0; sh->options[SH2C_OPT_KEYWORD] && i < command->word_count; i++) {
        if (command->words[i].flags & SH2C_WORD_ASSIGNMENT)
            return true;
    }
    return false;
}

static sh2c_flow expand_words_and_keywords(sh2c *sh, const sh2c_simple *command,
                                           sh2c_command_words *out, unsigned from)
{
    for (unsigned i = from; i < command->word_count; i++) {
        const sh2c_word *word = &command->words[i];
        const char *text = word->flags & SH2C_WORD_ASSIGNMENT ? word->parts->as.text : NULL;
        size_t size = text ? sh2c_name_length(text) : 0;
        if (!text)
            SH2C_TRY(sh2c_expand_word(sh, word, &out->fields));
        else if (text[size] == '[')
            sh2c_error(sh, "`%.*s[...]': not a valid identifier", (int)size, text);
        else
            SH2C_TRY(sh2c_expand_declaration(sh, word, &out->keywords));
    }
    return SH2C_GO;
}

sh2c_flow sh2c_expand_command_words(sh2c *sh, const sh2c_simple *command, sh2c_command_words *out)
{
    unsigned done = 0;
    if (command->name) {
        out->callee = sh2c_callee_bind(sh, command->name);
        if (command_declares(sh, command, out->callee))
            return expand_declaration_words(sh, command, out, 0);
        if (command_unsets(sh, command, out->callee) && !takes_keywords(sh, command))
            return sh2c_expand_elements(sh, command->words, command->word_count, &out->fields);
    } else {
        while (out->fields.count == 0 && done < command->word_count)
            SH2C_TRY(sh2c_expand_word(sh, &command->words[done++], &out->fields));
        if (out->fields.count > 0)
            out->callee = sh2c_callee_find(sh, out->fields.items[0]);
        if (sh2c_has(sh, SH2C_F_COMPUTED_NAME_DECLARES) && is_declaration_builtin(out->callee))
            return expand_declaration_words(sh, command, out, done);
    }
    if (takes_keywords(sh, command))
        return expand_words_and_keywords(sh, command, out, done);
    return sh2c_expand_words(sh, command->words + done, command->word_count - done, &out->fields);
}
