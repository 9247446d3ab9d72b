#include "src/analysis/facts.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/syntax/walk.h"

void sh2c_facts_note(sh2c_facts *facts, const char *name, unsigned kinds)
{
    unsigned *known = sh2c_table_find(&facts->names, name, strlen(name));
    if (!known) {
        known = SH2C_NEW(&facts->arena, unsigned);
        sh2c_table_put(&facts->names, name, strlen(name), known);
    }
    *known |= kinds;
}

bool sh2c_facts_say(const sh2c_facts *facts, const char *name, unsigned kinds)
{
    const unsigned *known = sh2c_table_find(&facts->names, name, strlen(name));
    return known && (*known & kinds);
}

void sh2c_facts_assume_anything(sh2c_facts *facts)
{
    facts->reparses = facts->shows_commands = facts->shows_functions = true;
}

/* Text that is handed to eval or trap, or held for arithmetic, may read these too. */
static void note_special_names(sh2c_facts *facts, const char *text)
{
    for (const char *at = strchr(text, '$'); at; at = strchr(at + 1, '$')) {
        const char *name = at + 1 + (at[1] == '{');
        facts->reads_last_word |= *name == '_' && !sh2c_is_name_char(name[1]);
    }
    facts->reads_statuses |= strstr(text, "PIPESTATUS") != NULL;
    facts->shows_commands |= strstr(text, "BASH_COMMAND") != NULL;
    facts->reparses |= strstr(text, "POSIXLY_CORRECT") || strstr(text, "BASH_ALIASES");
}

static bool gather_word(void *context, const sh2c_word *word)
{
    for (unsigned i = 0; i < word->count; i++)
        if (word->parts[i].kind == SH2C_PART_TEXT)
            note_special_names(context, word->parts[i].as.text);
    return true;
}

static void gather_param(void *context, const sh2c_param *param)
{
    sh2c_facts *facts = context;
    if (param->source != SH2C_PARAM_VARIABLE)
        return;
    facts->reads_last_word |= sh2c_same(param->name->text, "_");
    note_special_names(facts, param->name->text);
}

static void gather_assignment(void *context, const sh2c_assignment *assignment)
{
    note_special_names(context, assignment->name->text);
}

/* Whether a word may be an option, or else whether it is one with any of these letters. */
static bool may_be_option(const sh2c_word *word, const char *text, const char *letters)
{
    if (text)
        return (*text == '-' || *text == '+') && strpbrk(text, letters);
    return !word->assignment;
}

static void gather_declaration(sh2c_facts *facts, const sh2c_simple *command)
{
    unsigned kinds = 0;
    for (unsigned i = 1; i < command->word_count; i++) {
        const sh2c_word *word = &command->words[i];
        const char *text = sh2c_word_constant(&facts->arena, word);
        facts->shows_functions |= may_be_option(word, text, "fp");
        if (text && *text == '-')
            kinds |= (strchr(text, 'A') ? SH2C_NAMES_MAP : 0) |
                     (strchr(text, 'i') ? SH2C_NAMES_INTEGER : 0) |
                     (strchr(text, 'n') ? SH2C_NAMES_REFERENCE : 0);
        else if (kinds && (word->assignment || text))
            sh2c_facts_note(facts, word->assignment ? word->assignment->name->text : text, kinds);
    }
    facts->shows_functions |= command->word_count == 1;
}

void sh2c_facts_note_option(sh2c_facts *facts, const char *word)
{
    bool harmless = word && (sh2c_name_among(word, " errexit nounset pipefail noglob ") ||
                             strspn(word, "-+eufoC") == strlen(word));
    if (!harmless)
        sh2c_facts_assume_anything(facts);
}

static void gather_set(sh2c_facts *facts, const sh2c_simple *command)
{
    facts->shows_functions |= command->word_count == 1;
    for (unsigned i = 1; i < command->word_count; i++) {
        const char *text = sh2c_word_constant(&facts->arena, &command->words[i]);
        if (text && sh2c_same(text, "--"))
            return;
        sh2c_facts_note_option(facts, text);
    }
}

static void gather_command(sh2c_facts *facts, const sh2c_simple *command)
{
    if (command->word_count == 0)
        return;
    const char *name = command->name ? command->name->text : NULL;
    if (!name || sh2c_name_among(name, " eval . source trap command builtin fc enable ")) {
        sh2c_facts_assume_anything(facts);
        return;
    }
    if (sh2c_name_among(name, " declare typeset local export readonly "))
        gather_declaration(facts, command);
    if (sh2c_same(name, "set"))
        gather_set(facts, command);
    if (sh2c_name_among(name, " mapfile readarray compgen "))
        for (unsigned i = 1; i < command->word_count; i++)
            if (may_be_option(&command->words[i],
                              sh2c_word_constant(&facts->arena, &command->words[i]), "C"))
                sh2c_facts_assume_anything(facts);
    facts->reparses |= sh2c_name_among(name, " alias shopt ");
    facts->shows_commands |= sh2c_name_among(name, " shopt jobs fg bg wait kill disown ");
    facts->shows_functions |= sh2c_name_among(name, " shopt type ");
}

static bool gather_node(void *context, const sh2c_node *node)
{
    sh2c_facts *facts = context;
    if (node->kind == SH2C_NODE_SIMPLE)
        gather_command(facts, &node->as.simple);
    if (node->kind == SH2C_NODE_DEFINITION) {
        const char *name = sh2c_word_spelled(&facts->arena, &node->as.definition.name);
        if (name)
            sh2c_facts_note(facts, name, SH2C_NAMES_FUNCTION);
    }
    return true;
}

void sh2c_facts_gather(sh2c_facts *facts, const sh2c_node *node)
{
    sh2c_walk(&(sh2c_visitor){.enter = gather_node,
                              .word = gather_word,
                              .assignment = gather_assignment,
                              .param = gather_param,
                              .context = facts},
              node);
}

void sh2c_facts_free(sh2c_facts *facts)
{
    sh2c_table_free(&facts->names, NULL);
    sh2c_arena_clear(&facts->arena);
}
