#include "runtime/builtins/builtin.h"
#include "runtime/builtins/text/format.h"
#include "runtime/io/output.h"
#include "runtime/support/escape.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

typedef enum echo_options {
    ECHO_NO_OPTIONS,
    ECHO_ONE_N, /* a first argument of exactly -n */
    ECHO_N_AND_E
} echo_options;

typedef struct echo_style {
    echo_options options;
    bool escapes;
} echo_style;

unsigned sh2c_echo_escapes(const sh2c_features *features)
{
    return SH2C_ESCAPE_ZERO_OCTAL | SH2C_ESCAPE_CUT | SH2C_ESCAPE_E |
           (sh2c_feature_on(features, SH2C_F_HEX_ESCAPES) ? SH2C_ESCAPES_OF_BASH : 0) |
           (sh2c_feature_on(features, SH2C_F_ECHO_BARE_OCTAL) ? SH2C_ESCAPE_OCTAL : 0);
}

/* The first letter of ECHO_STYLE decides: BSD, GNU, ZSH, DASH, RAW, or else SYSV. */
static echo_style echo_style_named(const char *name)
{
    switch (name ? sh2c_to_upper((unsigned char)*name) : 0) {
    case 'B':
        return (echo_style){ECHO_ONE_N, false};
    case 'G':
        return (echo_style){ECHO_N_AND_E, false};
    case 'Z':
        return (echo_style){ECHO_N_AND_E, true};
    case 'D':
        return (echo_style){ECHO_ONE_N, true};
    case 'R':
        return (echo_style){ECHO_NO_OPTIONS, false};
    default:
        return (echo_style){ECHO_NO_OPTIONS, true};
    }
}

static echo_style echo_style_now(sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_ECHO_STYLE))
        return echo_style_named(sh2c_lookup(sh, "ECHO_STYLE"));
    if (!sh2c_has(sh, SH2C_F_ECHO_ESCAPE_OPTIONS))
        return (echo_style){ECHO_ONE_N, true};
    bool xpg = sh->options[SH2C_OPT_XPG_ECHO];
    return (echo_style){
        xpg && sh2c_has(sh, SH2C_F_ECHO_XPG_NO_OPTIONS) ? ECHO_NO_OPTIONS : ECHO_N_AND_E, xpg};
}

static bool echo_is_option(const char *word, echo_options options)
{
    if (*word != '-' || !word[1] || options == ECHO_NO_OPTIONS)
        return false;
    if (options == ECHO_ONE_N)
        return sh2c_same(word, "-n");
    return !word[1 + strspn(word + 1, "neE")];
}

int sh2c_builtin_echo(sh2c *sh, int argc, char **argv)
{
    echo_style style = echo_style_now(sh);
    bool newline = true;
    int first = 1;
    for (; first < argc && echo_is_option(argv[first], style.options); first++) {
        for (const char *letter = argv[first] + 1; *letter; letter++) {
            if (*letter == 'n')
                newline = false;
            else
                style.escapes = *letter == 'e';
        }
        if (style.options == ECHO_ONE_N)
            style.options = ECHO_NO_OPTIONS;
    }

    sh2c_buffer *out = sh2c_out(sh);
    for (int i = first; i < argc; i++) {
        if (i > first)
            sh2c_buffer_add_char(out, ' ');
        if (!style.escapes)
            sh2c_buffer_add_text(out, argv[i]);
        else if (!sh2c_unescape(out, argv[i], strlen(argv[i]), sh2c_echo_escapes(&sh->features)))
            return 0;
    }
    if (newline)
        sh2c_buffer_add_char(out, '\n');
    return 0;
}
