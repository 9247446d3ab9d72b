#include "runtime/editor/notation.h"

#include "runtime/support/escape.h"
#include "runtime/support/text.h"

#include <strings.h>

static bool notation_skip(const char **at, const char *prefix)
{
    bool there = strncasecmp(*at, prefix, strlen(prefix)) == 0;
    *at += there ? strlen(prefix) : 0;
    return there;
}

static void notation_make_control(sh2c_buffer *out)
{
    char *last = &out->bytes[out->size - 1];
    *last = (char)(*last == '?' ? 0x7f : *last & 0x1f);
}

/* key: ('\C-' | '\M-')* (character | '\' escape) */
static void notation_decode_key(sh2c_buffer *out, const char **at, const char *end)
{
    bool control = false;
    for (; **at == '\\' && end - *at > 3 && strchr("CM", (*at)[1]) && (*at)[2] == '-'; *at += 3) {
        if ((*at)[1] == 'M')
            sh2c_buffer_add_char(out, '\033');
        control |= (*at)[1] == 'C';
    }
    if (**at != '\\' || !(*at)[1]) {
        sh2c_buffer_add_char(out, *(*at)++);
    } else if (strchr("abefnrtvx01234567", (*at)[1])) {
        sh2c_unescape_one(out, at, end, SH2C_ESCAPE_OCTAL | SH2C_ESCAPE_HEX | SH2C_ESCAPE_E);
    } else {
        sh2c_buffer_add_char(out, (*at)[1] == 'd' ? '\177' : (*at)[1]);
        *at += 2;
    }
    if (control)
        notation_make_control(out);
}

void sh2c_keys_decode(sh2c_buffer *out, const char **at, char closer)
{
    const char *end = *at + strlen(*at);
    while (**at && **at != closer)
        notation_decode_key(out, at, end);
}

bool sh2c_keys_named(sh2c_buffer *out, const char *name)
{
    static const struct {
        char name[8], key;
    } named[] = {{"del", '\177'},   {"esc", '\033'}, {"escape", '\033'}, {"lfd", '\n'},
                 {"newline", '\n'}, {"ret", '\r'},   {"return", '\r'},   {"rubout", '\177'},
                 {"space", ' '},    {"spc", ' '},    {"tab", '\t'}};
    bool control = false;
    for (;;) {
        if (notation_skip(&name, "meta-") || notation_skip(&name, "m-"))
            sh2c_buffer_add_char(out, '\033');
        else if (notation_skip(&name, "control-") || notation_skip(&name, "c-"))
            control = true;
        else
            break;
    }
    char key = *name && !name[1] ? *name : '\0';
    for (size_t i = 0; i < SH2C_COUNT(named); i++)
        if (strcasecmp(named[i].name, name) == 0)
            key = named[i].key;
    sh2c_buffer_add_char(out, key);
    if (control)
        notation_make_control(out);
    return key != '\0';
}

void sh2c_keys_print(sh2c_buffer *out, const char *keys)
{
    sh2c_buffer_add_char(out, '"');
    for (; *keys; keys++) {
        unsigned char c = (unsigned char)*keys;
        if (c == '\033') {
            sh2c_buffer_add_text(out, "\\e");
            continue;
        }
        if (c < ' ' || c == 0x7f) {
            sh2c_buffer_add_text(out, "\\C-");
            c = (unsigned char)sh2c_to_lower(c ^ 0x40U);
        }
        if (c == '"' || c == '\\')
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, (char)c);
    }
    sh2c_buffer_add_char(out, '"');
}
