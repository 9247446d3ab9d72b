#include "src/analysis/refusals.h"

#include "runtime/support/text.h"
#include "src/analysis/facts.h"
#include "src/analysis/words.h"

typedef struct refusal {
    const char *builtin; /* the options of `set` are also those of the #! line */
    const char *letters; /* of the options that are refused */
    const char *valued;  /* of those that take the next word */
    const char *message;
} refusal;

static const refusal refusals[] = {
    {"enable", "fd", "", "builtins cannot be loaded from shared objects"},
    {"set", "r", "oO", "a restricted shell is not supported"},
};

typedef struct refusal_search {
    sh2c_sources *sources;
    sh2c_script_file *file;
    sh2c_severity severity;
    sh2c_facts facts; /* for the names of functions */
    bool found;
} refusal_search;

static const refusal *refusal_for(const char *builtin)
{
    for (size_t i = 0; i < SH2C_COUNT(refusals); i++)
        if (sh2c_same(refusals[i].builtin, builtin))
            return &refusals[i];
    return NULL;
}

/* `words` follow the builtin's name, up to the first that is not known. */
static void check_options(refusal_search *search, unsigned line, const char *builtin,
                          const char *const *words)
{
    const refusal *refused = refusal_for(builtin);
    for (; refused && *words && (**words == '-' || **words == '+'); words++) {
        const char *word = *words;
        if (!word[1] || sh2c_same(word, "--"))
            return;
        if (word[1] == '-' ? sh2c_same(word, "--restricted")
                           : *word == '-' && strpbrk(word, refused->letters)) {
            sh2c_sources_report(search->sources, search->file, line, search->severity, word,
                                refused->message);
            search->found = true;
            return;
        }
        words += word[1] != '-' && words[1] && strpbrk(word, refused->valued);
    }
}

static bool check_for_refusal(void *context, const sh2c_node *node)
{
    refusal_search *search = context;
    const sh2c_simple *command = &node->as.simple;
    if (node->kind != SH2C_NODE_SIMPLE || !command->name ||
        sh2c_facts_say(&search->facts, command->name->text, SH2C_NAMES_FUNCTION))
        return true;
    unsigned at =
        command->word_count > 1 && sh2c_name_among(command->name->text, " builtin command ");
    sh2c_arena *arena = &search->facts.arena;
    sh2c_mark mark = sh2c_arena_mark(arena);
    const char *builtin = sh2c_word_constant(arena, &command->words[at]);
    if (builtin && refusal_for(builtin)) {
        const char **words = sh2c_arena_zeroed(arena, command->word_count * sizeof *words);
        for (unsigned i = at + 1; i < command->word_count; i++)
            words[i - at - 1] = sh2c_word_constant(arena, &command->words[i]);
        check_options(search, node->line, builtin, words);
    }
    sh2c_arena_release(arena, mark);
    return true;
}

static bool gather_facts_of(void *facts, const sh2c_node *tree)
{
    sh2c_facts_gather(facts, tree);
    return false;
}

bool sh2c_report_refusals(sh2c_sources *sources, const char *const *options, sh2c_severity severity)
{
    if (!sh2c_dialect_in(&sources->features, SH2C_IN_BASH))
        return false;
    refusal_search search = {.sources = sources, .file = sources->files[0], .severity = severity};
    if (options)
        check_options(&search, 1, "set", options);
    for (size_t i = 0; i < sources->count; i++)
        sh2c_sources_walk(sources, sources->files[i],
                          &(sh2c_visitor){.enter = gather_facts_of, .context = &search.facts});
    for (size_t i = 0; i < sources->count; i++) {
        search.file = sources->files[i];
        sh2c_sources_walk(sources, search.file,
                          &(sh2c_visitor){.enter = check_for_refusal, .context = &search});
    }
    sh2c_facts_free(&search.facts);
    return search.found;
}
