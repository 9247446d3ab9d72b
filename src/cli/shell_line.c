#include "src/cli/shell_line.h"

#include "runtime/shell/flags.h"
#include "runtime/support/text.h"

#include <stddef.h>
#include <stdio.h>

/* A long option that is the program's own, and not one of `set`. */
typedef struct program_option {
    const char *name;
    size_t member; /* of sh2c_shell_line: a string if it takes a value, else a bool */
    bool takes_value;
} program_option;

static const program_option program_options[] = {
    {"dialect", offsetof(sh2c_shell_line, dialect), true},
    {"engine", offsetof(sh2c_shell_line, engine), true},
    {"help", offsetof(sh2c_shell_line, help), false},
    {"init-file", offsetof(sh2c_shell_line, rcfile), true},
    {"login", offsetof(sh2c_shell_line, login), false},
    {"noediting", offsetof(sh2c_shell_line, no_editing), false},
    {"noprofile", offsetof(sh2c_shell_line, no_profile), false},
    {"norc", offsetof(sh2c_shell_line, no_rcfile), false},
    {"norcfile", offsetof(sh2c_shell_line, no_rcfile), false},
    {"profile", offsetof(sh2c_shell_line, profile), true},
    {"rcfile", offsetof(sh2c_shell_line, rcfile), true},
    {"version", offsetof(sh2c_shell_line, version), false},
};

/* Like bash, the program takes a long option after one hyphen as well as after two. */
static const char *long_option_name(const char *word)
{
    return *word == '-' ? word + 1 + (word[1] == '-') : "";
}

static const program_option *find_program_option(const char *word)
{
    word = long_option_name(word);
    size_t size = strcspn(word, "=");
    for (size_t i = 0; i < SH2C_COUNT(program_options); i++) {
        const program_option *option = &program_options[i];
        if (strlen(option->name) == size && strncmp(word, option->name, size) == 0 &&
            (option->takes_value || !word[size]))
            return option;
    }
    return NULL;
}

/* Moves past the option. Returns its value, which is null if it needs none or lacks one. */
static const char *take_program_option(const program_option *option, char *const **words)
{
    const char *equals = strchr(*(*words)++, '=');
    if (equals || !option->takes_value)
        return equals ? equals + 1 : NULL;
    return **words ? *(*words)++ : NULL;
}

static bool is_option_word(const char *word)
{
    return word && (*word == '-' || *word == '+') && word[1] && !sh2c_same(word, "--");
}

static bool names_no_script(const char *option)
{
    return sh2c_same(option, "cmdline") || sh2c_same(option, "stdin");
}

/* Moves past a word of `set` options and the names that follow it. True if it has -c or -s. */
static bool skip_set_options(char *const **words, bool names_attach)
{
    const char *word = *(*words)++;
    if (word[1] == word[0])
        return *word == '-' && names_no_script(word + 2);
    bool no_script = false;
    for (const char *at = word + 1; *at; at++) {
        no_script |= *at == 'c' || (*at == 's' && *word == '-');
        if (*at == 'o' && at[1] && names_attach)
            return no_script || names_no_script(at + 1);
        if ((*at == 'o' || *at == 'O') && **words)
            no_script |= names_no_script(*(*words)++) && *word == '-';
    }
    return no_script;
}

static bool speaks_as_yash(const sh2c_shell_line *line, const char *program)
{
    return sh2c_same(line->dialect ? line->dialect : program, "yash");
}

bool sh2c_shell_line_scan(sh2c_shell_line *line, const char *program, char *const *words)
{
    *line = (sh2c_shell_line){.options = words};
    bool no_script = false;
    while (is_option_word(*words)) {
        const program_option *option = find_program_option(*words);
        if (!option) {
            no_script |= skip_set_options(&words, speaks_as_yash(line, program));
            continue;
        }
        const char *value = take_program_option(option, &words);
        void *member = (char *)line + option->member;
        if (!option->takes_value) {
            *(bool *)member = true;
        } else if (value) {
            *(const char **)member = value;
        } else {
            fprintf(stderr, "%s: --%s: option requires an argument\n", program, option->name);
            return false;
        }
    }
    line->operands = words + (*words && (sh2c_same(*words, "-") || sh2c_same(*words, "--")));
    line->has_script = !no_script && *line->operands;
    return true;
}

bool sh2c_shell_line_apply(sh2c *sh, const sh2c_shell_line *line)
{
    if (line->login)
        sh2c_set_option(sh, SH2C_OPT_LOGIN_SHELL, true);
    for (char *const *words = line->options; words < line->operands && is_option_word(*words);) {
        const program_option *option = find_program_option(*words);
        if (option) {
            take_program_option(option, &words);
        } else if (!sh2c_apply_option_word(sh, &words)) {
            return false;
        }
    }
    return true;
}
