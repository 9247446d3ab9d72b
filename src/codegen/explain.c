#include "src/codegen/explain.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/syntax/walk.h"

#include <stdlib.h>

typedef struct explanation {
    sh2c_generator *gen;
    const sh2c_request *request;
    unsigned line;
    unsigned subshells; /* that the walk is inside */
} explanation;

static void say(const explanation *e, const char *text)
{
    sh2c_add_note(e->gen, e->line, text);
}

const char *sh2c_cost_of_program(sh2c_generator *gen, const sh2c_request *request, const char *name)
{
    if (!(request->describe_command(&gen->features, name) & SH2C_COMMAND_UTILITY))
        return sh2c_c(gen, "forks: %s is a program", name);
    return sh2c_c(gen, "in process: %s, in its everyday forms; others start the program", name);
}

static void explain_program_call(const explanation *e, const sh2c_simple *command, unsigned kind)
{
    const char *name = command->name->text;
    say(e, sh2c_cost_of_program(e->gen, e->request, name));
    if (!(kind & SH2C_COMMAND_UTILITY) && e->subshells > 0 &&
        !(command->site.flags & SH2C_SITE_LAST))
        say(e, sh2c_c(e->gen, "forks: the subshell, since %s is not its last command", name));
}

static void explain_command(const explanation *e, const sh2c_simple *command)
{
    if (command->word_count == 0)
        return;
    if (!command->name) {
        say(e, "general: the command's name is computed, and it forks if that is a program");
        return;
    }
    const char *name = command->name->text;
    if (sh2c_facts_say(e->gen->facts, name, SH2C_NAMES_FUNCTION))
        return;
    unsigned kind = e->request->describe_command(&e->gen->features, name);
    if (!(kind & SH2C_COMMAND_BUILTIN))
        explain_program_call(e, command, kind);
    else if (e->subshells > 0 &&
             (!(kind & SH2C_COMMAND_UNFORKED) ||
              (command->word_count > 1 && sh2c_name_among(name, " trap ulimit "))))
        say(e, sh2c_c(e->gen, "forks: the subshell, since %s cannot be undone", name));
    if (sh2c_name_among(name, " eval trap "))
        say(e,
            sh2c_c(e->gen, "interpreted: the text given to %s, unless that is specialised", name));
    if (sh2c_name_among(name, " . source "))
        say(e, "interpreted: the sourced file, unless it is bundled");
    if (sh2c_same(name, "alias") &&
        !sh2c_word_spelled(&e->gen->arena, &command->words[command->word_count - 1]))
        say(e, "interpreted: later commands that use this alias, since it is computed");
}

static bool is_subshell(const sh2c_node *node)
{
    return node->kind == SH2C_NODE_SUBSHELL || node->kind == SH2C_NODE_PIPELINE;
}

static bool explain_node(void *context, const sh2c_node *node)
{
    explanation *e = context;
    e->line = node->line;
    e->subshells += is_subshell(node);
    if (node->kind == SH2C_NODE_SIMPLE)
        explain_command(e, &node->as.simple);
    else if (node->kind == SH2C_NODE_BACKGROUND || node->kind == SH2C_NODE_COPROCESS)
        say(e, "forks: a background job is a process");
    else if (node->kind == SH2C_NODE_PIPELINE)
        say(e, "may fork: each stage of the pipeline, unless it is sure to end by itself");
    return true;
}

static void leave_node(void *context, const sh2c_node *node)
{
    ((explanation *)context)->subshells -= is_subshell(node);
}

static sh2c_visitor explaining_visitor(explanation *e);

/* Walks into the word itself, to know when it is inside a substitution. */
static bool explain_word(void *context, const sh2c_word *word)
{
    explanation *e = context;
    if (word->count != 1) {
        sh2c_visitor visitor = explaining_visitor(e);
        for (unsigned i = 0; i < word->count && !word->assignment; i++)
            sh2c_walk_word(&visitor, &(sh2c_word){.parts = &word->parts[i], .count = 1});
        return word->assignment != NULL;
    }
    if (word->parts->kind == SH2C_PART_PROCESS_FROM || word->parts->kind == SH2C_PART_PROCESS_TO)
        say(e, "forks: a process substitution is a process");
    if (word->parts->kind != SH2C_PART_COMMAND)
        return true;
    explanation inner = {e->gen, e->request, e->line, e->subshells + 1};
    sh2c_visitor visitor = explaining_visitor(&inner);
    sh2c_walk(&visitor, sh2c_body_node(word->parts->as.body));
    return false;
}

static sh2c_visitor explaining_visitor(explanation *e)
{
    return (sh2c_visitor){
        .enter = explain_node, .leave = leave_node, .word = explain_word, .context = e};
}

static void explain_unit(sh2c_generator *gen, const sh2c_request *request,
                         const sh2c_program_unit *unit)
{
    explanation e = {gen, request, unit->node->line, 0};
    if (unit->reading.flags & SH2C_UNIT_ALIASED)
        say(&e, "checked: compiled with an alias, and interpreted if the aliases differ by then");
    if (unit->reading.flags & SH2C_UNIT_UNSURE)
        say(&e, "interpreted: this command, since reading it draws a warning");
    if (unit->reading.flags & SH2C_UNIT_UTF8)
        say(&e, "checked: compiled for UTF-8, and interpreted in any other locale");
    if (unit->reading.flags & SH2C_UNIT_EXTGLOB)
        say(&e, "checked: compiled with extglob, and interpreted if that is off by then");
    if (unit->reading.flags & SH2C_UNIT_EXTQUOTE)
        say(&e, "checked: compiled with extquote, and interpreted if that is off by then");
    sh2c_visitor visitor = explaining_visitor(&e);
    sh2c_walk(&visitor, unit->node);
}

static int compare_notes(const void *a, const void *b)
{
    const sh2c_note *first = a, *second = b;
    if (first->line != second->line)
        return first->line < second->line ? -1 : 1;
    return first->order < second->order ? -1 : 1;
}

void sh2c_explain_program(sh2c_generator *gen, const sh2c_request *request,
                          const sh2c_program *program, sh2c_buffer *out)
{
    for (size_t i = 0; i < program->count; i++)
        explain_unit(gen, request, &program->units[i]);
    if (program->unparsed_tail && !program->after_exit)
        sh2c_add_note(gen, program->error.what.line,
                      "interpreted: from here on, since it does not parse");
    if (gen->facts->reads_last_word)
        sh2c_add_note(gen, 1, "general: every simple command, since the script reads $_");
    if (gen->note_count > 0)
        qsort(gen->notes, gen->note_count, sizeof *gen->notes, compare_notes);
    for (size_t i = 0; i < gen->note_count; i++) {
        const sh2c_note *note = &gen->notes[i];
        if (i == 0 || note[-1].line != note->line || !sh2c_same(note[-1].text, note->text))
            sh2c_buffer_format(out, "%s:%u: %s\n", gen->file, note->line, note->text);
    }
    gen->note_count = 0;
}
