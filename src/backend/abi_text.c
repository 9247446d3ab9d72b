#include "src/backend/abi_text.h"

static const char abi_text[] =
#include "generated/abi.inc"
    ;

static const char abi_include[] = "#include <sh2c/abi.h>\n";

/* The words could also be in a comment that quotes the script, but never at the start of a line. */
static const char *find_abi_include(const char *c)
{
    const char *found = strstr(c, abi_include);
    while (found && found != c && found[-1] != '\n')
        found = strstr(found + 1, abi_include);
    return found;
}

void sh2c_replace_abi_include(sh2c_buffer *out, const char *c, const char *replacement)
{
    const char *line = find_abi_include(c);
    if (line) {
        sh2c_buffer_add(out, c, (size_t)(line - c));
        sh2c_buffer_add_text(out, replacement);
        c = line + strlen(abi_include);
    }
    sh2c_buffer_add_text(out, c);
}

void sh2c_inline_abi(sh2c_buffer *out, const char *c)
{
    sh2c_replace_abi_include(out, c, abi_text);
}
