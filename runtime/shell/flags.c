#include "runtime/shell/flags.h"

#include "runtime/shell/error.h"
#include "runtime/support/list.h"
#include "runtime/support/text.h"

/* Sets the option that the dialect calls `name`. False after reporting that there is none. */
static bool apply_option_name(sh2c *sh, sh2c_option_family family, const char *name, bool on)
{
    sh2c_option_spelling spelling;
    sh2c_option_match match = sh2c_find_option(sh, family, name, &spelling);
    if (match != SH2C_OPTION_FOUND) {
        sh2c_error(sh, "%s: %s option name", name,
                   match == SH2C_OPTION_AMBIGUOUS ? "ambiguous" : "invalid");
        return false;
    }
    sh2c_set_option(sh, spelling.option, on != spelling.inverse);
    return true;
}

static bool apply_option_letter(sh2c *sh, char sign, char letter)
{
    sh2c_option option;
    if (!sh2c_find_option_letter(sh, letter, &option)) {
        sh2c_error(sh, "%c%c: invalid option", sign, letter);
        return false;
    }
    bool either_sign = option == SH2C_OPT_CMDLINE && !sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    sh2c_set_option(sh, option, sign == '-' || either_sign);
    return true;
}

bool sh2c_apply_option_word(sh2c *sh, char *const **words)
{
    const char *word = *(*words)++;
    char sign = *word;
    if (word[1] == sign && word[2])
        return apply_option_name(sh, SH2C_SET_OPTIONS, word + 2, sign == '-');
    for (const char *at = word + 1; *at; at++) {
        bool shopt = *at == 'O' && sh2c_has(sh, SH2C_F_CONTROL_AS_BASH);
        if (*at != 'o' && !shopt) {
            if (!apply_option_letter(sh, sign, *at))
                return false;
            continue;
        }
        if (at[1] && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
            return apply_option_name(sh, SH2C_SET_OPTIONS, at + 1, sign == '-');
        if (!**words) {
            sh2c_error(sh, "%c%c: option requires an argument", sign, *at);
            return false;
        }
        if (!apply_option_name(sh, shopt ? SH2C_SHOPT_OPTIONS : SH2C_SET_OPTIONS, *(*words)++,
                               sign == '-'))
            return false;
    }
    return true;
}

static bool apply_option_words(sh2c *sh, char *const *words)
{
    while (words && *words && !sh2c_same(*words, "-") && !sh2c_same(*words, "--")) {
        if (**words != '-' && **words != '+') {
            sh2c_error(sh, "%s: not an option", *words);
            return false;
        }
        if (sh2c_same(*words, "--norc") || sh2c_same(*words, "--noprofile"))
            words++;
        else if (!sh2c_apply_option_word(sh, &words))
            return false;
    }
    return true;
}

bool sh2c_apply_option_text(sh2c *sh, const char *text)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_list words = {.arena = &sh->scratch};
    while (*(text += strspn(text, " \t"))) {
        size_t size = strcspn(text, " \t");
        sh2c_list_add_copy(&words, text, size);
        text += size;
    }
    bool applied = apply_option_words(sh, words.items);
    sh2c_arena_release(&sh->scratch, mark);
    return applied;
}
