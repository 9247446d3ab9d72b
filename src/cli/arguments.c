#include "src/cli/arguments.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/backend/report.h"
#include "src/cli/nearest.h"

#include <sh2c/abi.h>

typedef enum operand_kind {
    NO_OPERAND,
    OPTIONAL_OPERAND, /* only after = */
    REQUIRED_OPERAND
} operand_kind;

/* Sets of actions. */
enum {
    BUILD = 1 << SH2C_ACTION_BUILD,
    EMIT = 1 << SH2C_ACTION_EMIT,
    RUN = 1 << SH2C_ACTION_RUN,
    CHECK = 1 << SH2C_ACTION_CHECK,
    DEPS = 1 << SH2C_ACTION_DEPS,
    EXPLAIN = 1 << SH2C_ACTION_EXPLAIN,
    SHELL = 1 << SH2C_ACTION_SHELL,
    /* These take a build's options even where they have no effect, so that a makefile can keep
     * one list of them. */
    COMPILING = BUILD | EMIT | DEPS | EXPLAIN,
    ANY = COMPILING | RUN | CHECK | SHELL
};

typedef enum option_id {
#define OPTION(id, spelling, operand, actions) OPTION_##id,
#include "src/cli/arguments.def"
#undef OPTION
    OPTION_COUNT
} option_id;

static const struct {
    const char *spelling;
    operand_kind operand;
    unsigned actions;
} options[] = {
#define OPTION(id, spelling, operand, actions) {spelling, operand, actions},
#include "src/cli/arguments.def"
#undef OPTION
};

typedef struct command_line {
    sh2c_arguments *arguments;
    char **next;
    const char *action_spelling; /* the option that chose the action, if one did */
    bool given[OPTION_COUNT];
} command_line;

static bool choose_action(command_line *line, option_id id, sh2c_action action)
{
    if (line->action_spelling && line->arguments->action != action)
        return sh2c_report("%s cannot be used with %s", options[id].spelling,
                           line->action_spelling);
    line->action_spelling = options[id].spelling;
    line->arguments->action = action;
    return true;
}

static bool choose_utilities(sh2c_arguments *arguments, const char *mode)
{
    arguments->script_flags &= ~(SH2C_SCRIPT_UTILITIES_ALWAYS | SH2C_SCRIPT_UTILITIES_NEVER);
    if (sh2c_same(mode, "always"))
        arguments->script_flags |= SH2C_SCRIPT_UTILITIES_ALWAYS;
    else if (sh2c_same(mode, "never"))
        arguments->script_flags |= SH2C_SCRIPT_UTILITIES_NEVER;
    else if (!sh2c_same(mode, "auto"))
        return sh2c_report("--utilities takes auto, always or never, not '%s'", mode);
    return true;
}

static bool is_c_keyword(const char *name)
{
    static const char keywords[] =
        " alignas alignof asm auto bool break case char const constexpr continue default do double"
        " else enum extern false float for goto if inline int long main nullptr register restrict"
        " return short signed sizeof static static_assert struct switch thread_local true typedef"
        " typeof union unsigned void volatile while ";
    return sh2c_name_among(name, keywords);
}

static bool choose_name(sh2c_arguments *arguments, const char *name)
{
    arguments->name = name;
    if (!sh2c_is_name(name))
        return sh2c_report("--name takes a C identifier, not '%s'", name);
    if (is_c_keyword(name) || sh2c_same(name, "sh2c") || strncmp(name, "sh2c_", 5) == 0)
        return sh2c_report("--name cannot be '%s', which is reserved", name);
    return true;
}

static void pass_to_shell(sh2c_arguments *arguments, option_id id, const char *operand)
{
    sh2c_list_add(&arguments->shell_words,
                  sh2c_arena_format(arguments->arena, "%s%s%s", options[id].spelling,
                                    *operand ? "=" : "", operand));
}

/* An absent operand is empty. */
static bool apply_option(command_line *line, option_id id, const char *operand)
{
    sh2c_arguments *arguments = line->arguments;
    line->given[id] = true;
    switch (id) {
    case OPTION_EMIT_C:
        return choose_action(line, id, SH2C_ACTION_EMIT);
    case OPTION_RUN:
        return choose_action(line, id, SH2C_ACTION_RUN);
    case OPTION_CHECK:
        return choose_action(line, id, SH2C_ACTION_CHECK);
    case OPTION_DEPS:
        return choose_action(line, id, SH2C_ACTION_DEPS);
    case OPTION_EXPLAIN:
        return choose_action(line, id, SH2C_ACTION_EXPLAIN);
    case OPTION_INTERACTIVE:
        pass_to_shell(arguments, id, operand);
        return choose_action(line, id, SH2C_ACTION_SHELL);
    case OPTION_OUTPUT:
        arguments->output = operand;
        return true;
    case OPTION_CC:
        arguments->cc = operand;
        return true;
    case OPTION_NAME:
        return choose_name(arguments, operand);
    case OPTION_UTILITIES:
        return choose_utilities(arguments, operand);
    case OPTION_PRIVILEGED:
        arguments->script_flags |= SH2C_SCRIPT_PRIVILEGED;
        return true;
    case OPTION_BUNDLE:
        if (*operand)
            sh2c_list_add_copy(&arguments->extra_files, operand, strlen(operand));
        return true;
    case OPTION_DIALECT:
        pass_to_shell(arguments, id, operand);
        return sh2c_dialect_named(operand, &arguments->dialect) ||
               sh2c_report("--dialect takes posix, bash, yash or serenity, not '%s'", operand);
    case OPTION_RCFILE:
        pass_to_shell(arguments, id, "");
        sh2c_list_add_copy(&arguments->shell_words, operand, strlen(operand));
        return true;
    case OPTION_ENGINE:
    case OPTION_NORC:
        pass_to_shell(arguments, id, operand);
        return true;
    default:
        return true;
    }
}

static bool report_unknown_option(const char *word)
{
    const char *spellings[OPTION_COUNT];
    for (size_t i = 0; i < OPTION_COUNT; i++)
        spellings[i] = options[i].spelling;
    int size = (int)strcspn(word, "=");
    const char *nearest = sh2c_nearest_option(word, (size_t)size, spellings, OPTION_COUNT);
    if (nearest)
        return sh2c_report("unknown option '%.*s'; did you mean '%s'?", size, word, nearest);
    return sh2c_report("unknown option '%.*s'; see 'sh2c --help'", size, word);
}

/* Whether `word` is that option. `attached` gets an operand written in the same word, or null. */
static bool spells_option(const char *word, option_id id, const char **attached)
{
    size_t size = strlen(options[id].spelling);
    if (strncmp(word, options[id].spelling, size) != 0)
        return false;
    *attached = NULL;
    if (word[1] == '-' && word[size] == '=')
        *attached = word + size + 1;
    else if (word[1] != '-' && word[size] && options[id].operand == REQUIRED_OPERAND)
        *attached = word + size;
    return *attached || !word[size];
}

static bool read_option(command_line *line, const char *word)
{
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        const char *operand;
        if (!spells_option(word, id, &operand))
            continue;
        if (operand && options[id].operand == NO_OPERAND)
            return sh2c_report("%s takes no value", options[id].spelling);
        if (!operand && options[id].operand == REQUIRED_OPERAND)
            operand = *line->next ? *line->next++ : "";
        if (operand && !*operand)
            return sh2c_report("%s needs a value", options[id].spelling);
        return apply_option(line, id, operand ? operand : "");
    }
    return report_unknown_option(word);
}

static bool read_words(command_line *line)
{
    sh2c_arguments *arguments = line->arguments;
    bool options_ended = false;
    while (*line->next) {
        char *word = *line->next++;
        if (options_ended || word[0] != '-' || !word[1])
            sh2c_list_add(&arguments->operands, word);
        else if (sh2c_same(word, "--"))
            options_ended = true;
        else if (!read_option(line, word))
            return false;
        if (arguments->action == SH2C_ACTION_RUN && arguments->operands.count > 0)
            options_ended = true;
    }
    return true;
}

static bool report_misplaced(const command_line *line, option_id id)
{
    const char *spelling = options[id].spelling;
    if (line->action_spelling)
        return sh2c_report("%s cannot be used with %s", spelling, line->action_spelling);
    if (line->arguments->action == SH2C_ACTION_SHELL)
        return sh2c_report("%s needs a script; see 'sh2c --help'", spelling);
    if (options[id].actions == SHELL)
        return sh2c_report("%s is for the interactive shell, which takes no script", spelling);
    return sh2c_report("%s needs --emit-c", spelling);
}

static bool check_operands(const command_line *line)
{
    const sh2c_arguments *arguments = line->arguments;
    const sh2c_list *scripts = &arguments->operands;
    if (arguments->action == SH2C_ACTION_SHELL)
        return scripts->count == 0 || sh2c_report("-i takes no script; to run one, use --run");
    if (scripts->count == 0)
        return sh2c_report("%s needs a script", line->action_spelling);
    if (scripts->count > 1 && !((RUN | CHECK) >> arguments->action & 1))
        return sh2c_report("one script at a time: '%s' follows '%s'", scripts->items[1],
                           scripts->items[0]);
    if (arguments->action == SH2C_ACTION_BUILD && !arguments->output &&
        sh2c_same(scripts->items[0], "-"))
        return sh2c_report("a script on standard input needs -o to name the program");
    bool to_file = arguments->output ? !sh2c_same(arguments->output, "-")
                                     : arguments->action == SH2C_ACTION_BUILD;
    if (arguments->write_depfile && !to_file)
        return sh2c_report("-MD needs -o to name the target");
    return true;
}

bool sh2c_arguments_parse(sh2c_arguments *arguments, sh2c_arena *arena, int argc, char **argv)
{
    *arguments = (sh2c_arguments){.arena = arena,
                                  .argv0 = argc > 0 ? argv[0] : "sh2c",
                                  .operands = {.arena = arena},
                                  .shell_words = {.arena = arena},
                                  .extra_files = {.arena = arena}};
    sh2c_list_add_copy(&arguments->shell_words, arguments->argv0, strlen(arguments->argv0));
    command_line line = {.arguments = arguments, .next = argv + (argc > 0)};
    if (!read_words(&line))
        return false;
    if (line.given[OPTION_HELP] || line.given[OPTION_SHORT_HELP] || line.given[OPTION_VERSION]) {
        arguments->action = line.given[OPTION_VERSION] ? SH2C_ACTION_VERSION : SH2C_ACTION_HELP;
        return true;
    }

    arguments->has_dialect = line.given[OPTION_DIALECT];
    arguments->defer_errors = line.given[OPTION_DEFER] || arguments->action == SH2C_ACTION_RUN;
    arguments->standalone = line.given[OPTION_STANDALONE];
    arguments->is_static = line.given[OPTION_STATIC];
    arguments->bundle = line.given[OPTION_BUNDLE];
    arguments->debug = line.given[OPTION_DEBUG];
    arguments->write_depfile = line.given[OPTION_DEPFILE];
    if (!line.action_spelling && arguments->operands.count == 0)
        arguments->action = SH2C_ACTION_SHELL;
    for (option_id id = 0; id < OPTION_COUNT; id++)
        if (line.given[id] && !(options[id].actions >> arguments->action & 1))
            return report_misplaced(&line, id);
    return check_operands(&line);
}
