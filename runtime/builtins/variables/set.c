/* `set` has a syntax of its own, and reads all of its options before it changes any. */
#include "runtime/builtins/help.h"
#include "runtime/builtins/variables/listing.h"
#include "runtime/builtins/variables/switches.h"
#include "runtime/io/output.h"
#include "runtime/support/text.h"
#include "runtime/variables/args.h"

typedef struct set_change {
    sh2c_option option;
    bool on;
} set_change;

typedef struct set_command {
    sh2c *sh;
    char **next; /* the first word not yet read */
    set_change *changes;
    size_t count, capacity;
    char listing;      /* the sign of an -o or +o that has no name, or 0 */
    bool has_operands; /* even if there are none after the -- */
    bool partial;      /* despite an error, the changes so far are to be made */
    int status;        /* once a function has returned false */
} set_command;

static bool refuse_set_option(set_command *command, const char *option, const char *problem)
{
    command->partial |= sh2c_has(command->sh, SH2C_F_SET_APPLIES_UNTIL_ERROR);
    command->status = sh2c_usage_error(command->sh, "set", "%s: %s", option, problem);
    return false;
}

static bool plan_set_change(set_command *command, const char *written, sh2c_option option, bool on)
{
    if (sh2c_option_is_fixed(option))
        return refuse_set_option(command, written, "can be given only when the shell starts");
    command->changes =
        sh2c_arena_reserve(&command->sh->scratch, command->changes, &command->capacity,
                           command->count + 1, sizeof(set_change));
    command->changes[command->count++] = (set_change){option, on};
    return true;
}

static bool read_set_name(set_command *command, const char *name, bool on)
{
    sh2c_option_spelling found;
    sh2c_option_match match = sh2c_find_option(command->sh, SH2C_SET_OPTIONS, name, &found);
    if (match == SH2C_OPTION_FOUND)
        return plan_set_change(command, name, found.option, on != found.inverse);
    command->partial = sh2c_has(command->sh, SH2C_F_SET_APPLIES_UNTIL_BAD_NAME);
    return refuse_set_option(command, name,
                             match == SH2C_OPTION_UNKNOWN ? "invalid option name"
                                                          : "ambiguous option name");
}

/* After an `o` whose name is not attached to it. */
static bool read_separate_set_name(set_command *command, char sign)
{
    const char *name = *command->next;
    if (sh2c_has(command->sh, SH2C_F_LOOSE_OPTION_NAMES)) {
        if (!name)
            return refuse_set_option(command, "-o", "option requires an argument");
    } else if (!name || !*name || *name == '-' || *name == '+') {
        command->listing = sign;
        return true;
    }
    command->next++;
    return read_set_name(command, name, sign == '-');
}

static bool read_set_cluster(set_command *command, const char *word)
{
    for (const char *letter = word + 1; *letter; letter++) {
        const char written[] = {*word, *letter, '\0'};
        sh2c_option option;
        if (*letter == 'o' && letter[1] && sh2c_has(command->sh, SH2C_F_LOOSE_OPTION_NAMES))
            return read_set_name(command, letter + 1, *word == '-');
        if (*letter == 'o') {
            if (!read_separate_set_name(command, *word))
                return false;
        } else if (!sh2c_find_option_letter(command->sh, *letter, &option)) {
            return refuse_set_option(command, written, "invalid option");
        } else if (!plan_set_change(command, written, option, *word == '-')) {
            return false;
        }
    }
    return true;
}

static bool read_set_word(set_command *command, const char *word)
{
    sh2c *sh = command->sh;
    bool long_options = sh2c_has(sh, SH2C_F_LONG_OPTIONS);
    if (sh2c_answer_help(sh, "set", word)) {
        command->status = long_options ? 0 : SH2C_USAGE_STATUS;
        return false;
    }
    if (long_options && word[1] == word[0])
        return read_set_name(command, word + 2, *word == '-');
    return read_set_cluster(command, word);
}

static bool read_set_options(set_command *command)
{
    bool lone_signs = sh2c_has(command->sh, SH2C_F_SET_HYPHEN_ENDS_OPTIONS);
    while (*command->next) {
        const char *word = *command->next;
        if ((*word != '-' && *word != '+') || (!word[1] && !lone_signs))
            break;
        command->next++;
        if (sh2c_same(word, "--")) {
            command->has_operands = true;
            break;
        }
        if (sh2c_same(word, "-"))
            return plan_set_change(command, word, SH2C_OPT_VERBOSE, false) &&
                   plan_set_change(command, word, SH2C_OPT_XTRACE, false);
        if (!read_set_word(command, word))
            return false;
    }
    return true;
}

static void list_set_options(sh2c *sh, bool reusable)
{
    if (!reusable && !sh2c_has(sh, SH2C_F_BASH_LISTINGS) && !sh2c_has(sh, SH2C_F_YASH_LISTINGS))
        sh2c_buffer_add_text(sh2c_out(sh), "Current option settings\n");
    sh2c_option_spelling spellings[SH2C_OPTION_COUNT];
    size_t count = sh2c_list_options(sh, SH2C_SET_OPTIONS, spellings);
    for (size_t i = 0; i < count; i++)
        sh2c_print_option(sh, SH2C_SET_OPTIONS, &spellings[i], reusable);
}

int sh2c_builtin_set(sh2c *sh, int argc, char **argv)
{
    set_command command = {.sh = sh, .next = argv + 1};
    if (argc == 1) {
        sh2c_list_assignments(sh);
    } else if (argc == 2 && (sh2c_same(argv[1], "-o") || sh2c_same(argv[1], "+o"))) {
        command.listing = **command.next++;
    } else if (!read_set_options(&command) && !command.partial) {
        return command.status;
    }
    for (size_t i = 0; i < command.count; i++)
        if (sh2c_switch_option(sh, command.changes[i].option, command.changes[i].on))
            return 1;
    if (command.partial)
        return command.status;
    if (command.listing)
        list_set_options(sh, command.listing == '+');
    if (command.has_operands || *command.next)
        sh2c_args_set(sh, (const char *const *)command.next, (size_t)(argv + argc - command.next));
    return 0;
}
