#include "src/analysis/self.h"

#include "runtime/support/path.h"
#include "runtime/support/readers.h"
#include "runtime/support/text.h"
#include "src/analysis/foresee.h"
#include "src/analysis/words.h"

/* A variable stands for the command that it is named after, as $SED and $SHELL do. */
static const char script_runners[] = " . ash bash config_shell dash ksh sh shell source yash zsh ";
static const char launchers[] = " builtin command doas env exec nice nohup setsid sudo timeout ";

static const char reading_warning[] =
    "this has another program read the script's own text, but once compiled $0 is an executable; "
    "redirect its input from \"$0\"";
static const char running_warning[] =
    "this gives the script's own file to a shell, but once compiled $0 is an executable; "
    "run \"$0\" directly";

typedef struct self_search {
    sh2c_sources *sources;
    sh2c_script_file *file;
    unsigned line, warned_line;
    bool reads;
} self_search;

static void warn_once_a_line(self_search *search, const char *message)
{
    if (search->warned_line != search->line)
        sh2c_sources_report(search->sources, search->file, search->line, SH2C_SEVERITY_WARNING,
                            "$0", message);
    search->warned_line = search->line;
}

/* In lower case and without its folder; empty when the word does not say. */
static const char *command_named_by(sh2c_arena *arena, const sh2c_word *word)
{
    const char *text = sh2c_plain_word(arena, word);
    if (!text)
        text = sh2c_lone_variable(word);
    if (!text)
        return "";
    char *name = sh2c_arena_format(arena, "%s", sh2c_path_name(text));
    for (char *at = name; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at += 'a' - 'A';
    return name;
}

static bool names_program(const self_search *search, const sh2c_word *word)
{
    /* dd takes its input as if=FILE. */
    sh2c_word operand = *word;
    if (word->count > 1 && word->parts[0].kind == SH2C_PART_TEXT &&
        sh2c_same(word->parts[0].as.text, "if="))
        operand = (sh2c_word){.parts = word->parts + 1, .count = word->count - 1};
    return sh2c_may_name_program(search->sources, search->file, &operand);
}

static void check_operands(self_search *search, const sh2c_simple *command)
{
    sh2c_arena *arena = &search->sources->arena;
    const char *warning = NULL;
    bool launched = false;
    for (unsigned i = 0; i < command->word_count; i++) {
        const sh2c_word *word = &command->words[i];
        if (warning && names_program(search, word)) {
            search->reads |= warning == reading_warning;
            if (warning == running_warning || launched)
                warn_once_a_line(search, warning);
            return;
        }
        const char *name = command_named_by(arena, word);
        if (warning == running_warning && (name[0] != '-' || sh2c_same(name, "-c")))
            return; /* the rest are the arguments of some other script */
        if (warning)
            continue;
        if (sh2c_name_among(name, SH2C_TEXT_READERS))
            warning = reading_warning;
        else if (sh2c_name_among(name, script_runners))
            warning = running_warning;
        else if (!launched && !(launched = sh2c_name_among(name, launchers)))
            return;
    }
}

static bool check_command(void *context, const sh2c_node *node)
{
    self_search *search = context;
    search->line = node->line;
    if (node->kind == SH2C_NODE_SIMPLE)
        check_operands(search, &node->as.simple);
    return true;
}

static void check_redirect(void *context, const sh2c_redirect *redirect)
{
    if (redirect->kind == SH2C_REDIRECT_READ && names_program(context, &redirect->target))
        ((self_search *)context)->reads = true;
}

/* Spares most scripts a second parse. */
static bool mentions_own_path(const char *text)
{
    return strstr(text, "$0") || strstr(text, "${0") || strstr(text, "BASH_SOURCE");
}

bool sh2c_check_self_reading(sh2c_sources *sources)
{
    bool reads = false;
    if (sources->count == 1 && !mentions_own_path(sources->files[0]->source.text))
        return false;
    for (size_t i = 0; i < sources->count; i++) {
        self_search search = {.sources = sources, .file = sources->files[i]};
        sh2c_sources_walk(sources, search.file,
                          &(sh2c_visitor){.enter = check_command,
                                          .redirect = check_redirect,
                                          .context = &search});
        reads |= search.reads;
    }
    return reads;
}
