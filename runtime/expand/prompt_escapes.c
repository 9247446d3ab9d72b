/* The backslash escapes of prompts, in each dialect. */
#include "runtime/expand/prompt.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/expand/users.h"
#include "runtime/process/process.h"
#include "runtime/support/number.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <time.h>
#include <unistd.h>

enum {
    PROMPT_TEXT_ROOM = 256 /* for a time, a host or a terminal's name */
};

typedef struct prompt_decoder {
    sh2c *sh;
    sh2c_buffer out;
    bool for_editor;
    bool will_expand;
} prompt_decoder;

/* The escape may stand inside $(… "…") or outside any quotes, where \" would keep its backslash.
 * So a quotation mark is written as an expansion, which means the same in both. */
static void add_to_prompt(prompt_decoder *decoder, const char *text)
{
    for (; *text; text++) {
        if (decoder->will_expand && *text == '"')
            sh2c_buffer_add_text(&decoder->out, "${0+\\\"}");
        else if (decoder->will_expand && strchr("$`\\", *text))
            sh2c_buffer_format(&decoder->out, "\\%c", *text);
        else
            sh2c_buffer_add_char(&decoder->out, *text);
    }
}

static void add_prompt_bracket(prompt_decoder *decoder, char bracket)
{
    if (decoder->for_editor)
        sh2c_buffer_add_char(&decoder->out, bracket == '[' ? SH2C_PROMPT_HIDE : SH2C_PROMPT_SHOW);
}

static void add_prompt_time(prompt_decoder *decoder, const char *format)
{
    sh2c_locale_need();
    tzset();
    time_t now = time(NULL);
    struct tm local;
    char text[PROMPT_TEXT_ROOM];
    if (localtime_r(&now, &local) && strftime(text, sizeof text, format, &local) > 0)
        add_to_prompt(decoder, text);
}

static void add_prompt_host(prompt_decoder *decoder, bool in_full)
{
    char host[PROMPT_TEXT_ROOM] = "";
    if (gethostname(host, sizeof host - 1) != 0)
        return;
    if (!in_full)
        host[strcspn(host, ".")] = '\0';
    add_to_prompt(decoder, host);
}

static const char *last_path_component(const char *path)
{
    const char *name = sh2c_path_name(path);
    return *name ? name : path;
}

static void add_prompt_terminal(prompt_decoder *decoder)
{
    char name[PROMPT_TEXT_ROOM];
    bool known = ttyname_r(STDIN_FILENO, name, sizeof name) == 0;
    add_to_prompt(decoder, known ? last_path_component(name) : "tty");
}

/* The last PROMPT_DIRTRIM components, from the slash before them; `path` if it has no more. */
static const char *trimmed_prompt_folder(sh2c *sh, const char *path, bool at_home)
{
    const char *setting = sh2c_lookup(sh, "PROMPT_DIRTRIM");
    int keep = setting ? sh2c_parse_count(setting) : 0;
    for (const char *at = path + strlen(path); keep > 0 && at > path + strlen("...") + at_home;)
        if (*--at == '/' && --keep == 0)
            return at;
    return path;
}

static void add_prompt_folder(prompt_decoder *decoder, bool in_full)
{
    sh2c *sh = decoder->sh;
    const char *path = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_PWD));
    if (!path)
        path = sh2c_cwd(sh);
    path = path ? sh2c_arena_text(&sh->scratch, path, strlen(path)) : ".";
    const char *home = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_HOME));
    size_t size = home ? strlen(home) : 0;
    bool at_home = size > 1 && strncmp(path, home, size) == 0 &&
                   (!path[size] || (in_full && path[size] == '/'));
    if (at_home) {
        add_to_prompt(decoder, "~");
        path += size;
    }
    const char *shown =
        in_full ? trimmed_prompt_folder(sh, path, at_home) : last_path_component(path);
    if (in_full && shown != path)
        add_to_prompt(decoder, at_home ? "/..." : "...");
    add_to_prompt(decoder, shown);
}

/* \v is the first two numbers of the version, and \V the first three. */
static void add_prompt_version(prompt_decoder *decoder, int numbers)
{
    const char *version = sh2c_lookup(decoder->sh, "BASH_VERSION");
    for (; version && (sh2c_is_digit(*version) || (*version == '.' && --numbers > 0)); version++)
        sh2c_buffer_add_char(&decoder->out, *version);
}

static void add_prompt_user(prompt_decoder *decoder)
{
    sh2c_user user;
    bool known = sh2c_find_user(&decoder->sh->scratch, NULL, &user);
    add_to_prompt(decoder, known ? user.name : "I have no name!");
}

static sh2c_int prompt_history_number(const sh2c *sh)
{
    return sh->expand.history_number ? sh->expand.history_number : 1;
}

/* The escapes of one letter that bash and yash share. */
static bool decode_common_escape(prompt_decoder *decoder, char letter)
{
    static const char letters[] = "aenr\\";
    static const char meanings[] = "\a\033\n\r\\";
    const char *known = strchr(letters, letter);
    if (known)
        sh2c_buffer_add_char(&decoder->out, meanings[known - letters]);
    else if (letter == '$')
        add_to_prompt(decoder, geteuid() == 0 ? "#" : "$");
    else if (letter == 'j')
        sh2c_buffer_add_int(&decoder->out, (sh2c_int)sh2c_jobs_count(decoder->sh));
    else if (letter == '!')
        sh2c_buffer_add_int(&decoder->out, prompt_history_number(decoder->sh));
    else if (letter == '[' || letter == ']')
        add_prompt_bracket(decoder, letter);
    else
        return false;
    return true;
}

/* In a script, $0 names that and not the shell. */
static const char *name_of_shell(sh2c *sh)
{
    const char *name = sh->execute.script_name ? sh2c_lookup(sh, "BASH") : sh->execute.arg0;
    return name ? name : "";
}

static void decode_bash_letter(prompt_decoder *decoder, char letter)
{
    static const char time_letters[] = "dtT@A";
    static const char *const time_formats[] = {"%a %b %d", "%H:%M:%S", "%I:%M:%S", "%I:%M %p",
                                               "%H:%M"};
    sh2c *sh = decoder->sh;
    const char *time_letter = strchr(time_letters, letter);
    if (time_letter)
        add_prompt_time(decoder, time_formats[time_letter - time_letters]);
    else if (letter == 'h' || letter == 'H')
        add_prompt_host(decoder, letter == 'H');
    else if (letter == 'w' || letter == 'W')
        add_prompt_folder(decoder, letter == 'w');
    else if (letter == 'v' || letter == 'V')
        add_prompt_version(decoder, letter == 'v' ? 2 : 3);
    else if (letter == 'l')
        add_prompt_terminal(decoder);
    else if (letter == 's')
        add_to_prompt(decoder, last_path_component(name_of_shell(sh)));
    else if (letter == 'u')
        add_prompt_user(decoder);
    else if (letter == '#')
        sh2c_buffer_add_int(&decoder->out, sh->expand.command_number);
    else if (!decode_common_escape(decoder, letter))
        sh2c_buffer_format(&decoder->out, "\\%c", letter);
}

/* Each decodes the escape after a backslash, and returns what follows it. */
static const char *decode_bash_escape(prompt_decoder *decoder, const char *at)
{
    if (strspn(at, "01234567") >= 3) {
        char byte = (char)((at[0] - '0') << 6 | (at[1] - '0') << 3 | (at[2] - '0'));
        sh2c_buffer_add(&decoder->out, &byte, byte != '\0');
        return at + 3;
    }
    if (at[0] == 'D' && at[1] == '{') {
        size_t size = strcspn(at + 2, "}");
        add_prompt_time(decoder,
                        size ? sh2c_arena_text(&decoder->sh->scratch, at + 2, size) : "%X");
        return at + 2 + size + (at[2 + size] == '}');
    }
    decode_bash_letter(decoder, *at);
    return at + 1;
}

/* \f takes letters for colours and styles, which are dropped, and perhaps a closing period. */
static const char *decode_yash_escape(prompt_decoder *decoder, const char *at)
{
    if (*at == 'f') {
        while (sh2c_is_letter(*at))
            at++;
        return at + (*at == '.');
    }
    if (!decode_common_escape(decoder, *at))
        sh2c_buffer_add_char(&decoder->out, *at);
    return at + 1;
}

/* Serenity's are bash's, with \p for \$, and \X, which stands for nothing. */
static const char *decode_serenity_escape(prompt_decoder *decoder, const char *at)
{
    if (*at != 'p' && *at != 'X')
        return decode_bash_escape(decoder, at);
    if (*at == 'p')
        decode_common_escape(decoder, '$');
    return at + 1;
}

sh2c_span sh2c_decode_prompt(sh2c *sh, const char *at, bool for_editor, bool will_expand)
{
    prompt_decoder *decoder =
        &(prompt_decoder){sh, {.arena = &sh->scratch}, for_editor, will_expand};
    while (*at) {
        if (*at == '\\' && at[1] && sh2c_has(sh, SH2C_F_BASH_PROMPTS)) {
            at = decode_bash_escape(decoder, at + 1);
        } else if (*at == '\\' && at[1] && sh2c_has(sh, SH2C_F_YASH_PROMPTS)) {
            at = decode_yash_escape(decoder, at + 1);
        } else if (*at == '\\' && at[1] && sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE)) {
            at = decode_serenity_escape(decoder, at + 1);
        } else if (*at != '!' || !sh2c_has(sh, SH2C_F_PROMPT_HISTORY_MARK)) {
            sh2c_buffer_add_char(&decoder->out, *at++);
        } else if (at[1] == '!') {
            sh2c_buffer_add_char(&decoder->out, '!');
            at += 2;
        } else {
            at++;
            sh2c_buffer_add_int(&decoder->out, prompt_history_number(sh));
        }
    }
    return (sh2c_span){sh2c_buffer_text(&decoder->out), decoder->out.size};
}
