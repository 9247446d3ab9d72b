/* `[IFS=…] read [-r] name… [<<<word]`, specialised. */
#include "src/codegen/inline.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/codegen/data.h"
#include "src/codegen/operand.h"
#include "src/codegen/record.h"
#include "src/codegen/routine.h"

bool sh2c_is_plain_read(const sh2c_simple *command)
{
    const sh2c_assignment *ifs = command->assignments;
    const sh2c_redirect *input = command->redirects;
    return sh2c_command_is(command, "read") &&
           (command->assignment_count == 0 ||
            (command->assignment_count == 1 && sh2c_same(ifs->name->text, "IFS") && !ifs->index &&
             !ifs->is_list && !ifs->append)) &&
           (command->redirect_count == 0 ||
            (command->redirect_count == 1 && input->fd == 0 &&
             input->kind == SH2C_REDIRECT_STRING && !input->variable));
}

static const char *separators_of(sh2c_attempt *attempt, const sh2c_simple *command)
{
    if (command->assignment_count == 0)
        return "0";
    const sh2c_word *word = &command->assignments->value;
    const char *text =
        word->flags & SH2C_WORD_TILDE ? NULL : sh2c_word_spelled(&attempt->gen->arena, word);
    if (!text || !sh2c_is_ascii(text, strlen(text)))
        return sh2c_decline(attempt, "its IFS is computed, or is not ASCII");
    return sh2c_c(attempt->gen, "&%s", sh2c_constant_symbol(attempt->gen, "separators", text));
}

static const char *targets_of(sh2c_attempt *attempt, const sh2c_word *words, unsigned count)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_list symbols = {.arena = &gen->arena};
    if (count == 0 || count > SH2C_READ_LIMIT)
        return sh2c_decline(attempt, "it has no variable, or a great many");
    for (unsigned i = 0; i < count; i++) {
        const char *name = sh2c_word_constant(&gen->arena, &words[i]);
        if (!name || !sh2c_is_name(name) || sh2c_same(name, "IFS"))
            return sh2c_decline(attempt, "it has unusual options or names");
        sh2c_list_add(&symbols, (char *)sh2c_variable_symbol(gen, &(sh2c_name){.text = name}));
    }
    return attempt->declined
               ? "0"
               : sh2c_define_names(gen, "sh2c_name", sh2c_fresh_name(gen, "targets", ""), &symbols);
}

sh2c_ending sh2c_inline_read(sh2c_attempt *attempt, const sh2c_node *node)
{
    sh2c_generator *gen = attempt->gen;
    const sh2c_simple *command = &node->as.simple;
    const char *option =
        command->word_count > 1 ? sh2c_word_constant(&gen->arena, &command->words[1]) : NULL;
    bool raw = option && sh2c_same(option, "-r");
    attempt->calls_out = true;
    const char *ifs = separators_of(attempt, command);
    const char *line =
        command->redirect_count > 0
            ? sh2c_as_span(attempt, sh2c_string_operand(attempt, &command->redirects->target))
            : NULL;
    if (line)
        sh2c_guard(attempt, "sh2c_fast_lacks(%s.bytes, %s.size, \"\\n%s\")", line, line,
                   raw ? "" : "\\\\");
    if (attempt->stores_made > 0 ||
        (line && sh2c_word_mentions(&command->redirects->target, "IFS")))
        sh2c_decline(attempt, "its here-string assigns, or uses IFS");
    sh2c_guard(attempt, "sh2c_fast_may_read(sh)");
    const char *targets =
        targets_of(attempt, command->words + 1 + raw, command->word_count - 1 - raw);
    if (line) {
        sh2c_guard(attempt, "sh2c_fast_split(sh, %s, &%s, %s)", ifs, line, targets);
        return SH2C_SUCCEEDS;
    }
    if (!attempt->declined)
        sh2c_add_step(attempt, "if (sh2c_fast_read(sh, %s, %s, %d, %s))\n%s",
                      sh2c_site_of(gen, sh2c_node_data(gen, node)), ifs, raw, targets,
                      sh2c_stop_statement(gen));
    return SH2C_COMPLETE;
}
