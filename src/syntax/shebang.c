/* The #! line. */
#include "src/syntax/source.h"

#include "runtime/support/text.h"

#include <sh2c/abi/value.h>

/* The next word of the line, which is empty at its end. */
static sh2c_span next_shebang_word(const char **at)
{
    const char *start = *at + strspn(*at, " \t\r");
    size_t size = strcspn(start, " \t\r\n");
    *at = start + size;
    return (sh2c_span){start, size};
}

static bool shebang_word_is(sh2c_span word, const char *text)
{
    return word.size == strlen(text) && memcmp(word.bytes, text, word.size) == 0;
}

static sh2c_span without_folder(sh2c_span path)
{
    size_t start = path.size;
    while (start > 0 && path.bytes[start - 1] != '/')
        start--;
    return (sh2c_span){path.bytes + start, path.size - start};
}

/* After `env`: the word that names the program, past options and assignments. */
static sh2c_span program_run_by_env(const char **at)
{
    for (;;) {
        sh2c_span word = next_shebang_word(at);
        if (word.size == 0)
            return word;
        if (word.bytes[0] != '-') {
            if (!memchr(word.bytes, '=', word.size))
                return word;
        } else if (strncmp(word.bytes, "--split-string=", strlen("--split-string=")) == 0) {
            *at = word.bytes + strlen("--split-string=");
        } else if (word.bytes[1 + strspn(word.bytes + 1, "iv")] == 'S') {
            *at = strchr(word.bytes, 'S') + 1;
        } else if (shebang_word_is(word, "-u") || shebang_word_is(word, "-C") ||
                   shebang_word_is(word, "--unset") || shebang_word_is(word, "--chdir")) {
            next_shebang_word(at);
        }
    }
}

/* Adds a word to a field of the result. False when there is no room for it. */
static bool append_shebang_word(char field[SH2C_SHEBANG_ROOM], sh2c_span word)
{
    size_t used = strlen(field);
    if (used + word.size + 2 > SH2C_SHEBANG_ROOM)
        return false;
    if (used > 0)
        field[used++] = ' ';
    memcpy(field + used, word.bytes, word.size);
    field[used + word.size] = '\0';
    return true;
}

bool sh2c_shebang_parse(const char *text, sh2c_shebang *shebang)
{
    shebang->program[0] = shebang->options[0] = '\0';
    if (text[0] != '#' || text[1] != '!')
        return false;
    const char *at = text + 2;
    sh2c_span program = without_folder(next_shebang_word(&at));
    if (shebang_word_is(program, "env"))
        program = without_folder(program_run_by_env(&at));
    if (shebang_word_is(program, "busybox"))
        program = next_shebang_word(&at);
    if (program.size == 0 || !append_shebang_word(shebang->program, program))
        return false;
    sh2c_span word = next_shebang_word(&at);
    while (word.size > 0 && append_shebang_word(shebang->options, word))
        word = next_shebang_word(&at);
    return true;
}
