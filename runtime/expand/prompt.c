/* bash decodes its escapes and then expands, so what an escape gives is protected from expansion.
 * yash does the two the other way round. */
#include "runtime/expand/prompt.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/eval.h"
#include "runtime/expand/draft.h"
#include "runtime/expand/users.h"
#include "runtime/process/process.h"
#include "runtime/support/number.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <time.h>
#include <unistd.h>

enum {
    PROMPT_DEPTH_LIMIT = 100, /* of prompts that expand prompts */
    PROMPT_TEXT_ROOM = 256    /* for a time, a host or a terminal's name */
};

typedef struct prompt_decoder {
    sh2c *sh;
    sh2c_buffer out;
    bool for_editor;
    bool will_expand;
} prompt_decoder;

static void add_to_prompt(prompt_decoder *decoder, const char *text)
{
    for (; *text; text++) {
        if (decoder->will_expand && strchr("$`\\", *text))
            sh2c_buffer_add_char(&decoder->out, '\\');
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

static sh2c_span decode_prompt(prompt_decoder *decoder, const char *at)
{
    sh2c *sh = decoder->sh;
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

static sh2c_flow expand_prompt_word(sh2c *sh, const sh2c_word *word, sh2c_span *out)
{
    if (sh->expand.depth >= PROMPT_DEPTH_LIMIT)
        return sh2c_fail(sh, SH2C_FAULT_RESOURCE, "prompts are nested too deeply");
    int status = sh->core.status;
    unsigned substitutions = sh->execute.substitutions;
    bool tracing = sh->options[SH2C_OPT_XTRACE];
    if (tracing)
        sh2c_set_option(sh, SH2C_OPT_XTRACE, false);
    sh->expand.depth++;
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_STRING, SH2C_AS_TEXT);
    sh2c_flow flow = sh2c_draft_word(&draft, word, SH2C_FROM_QUOTES);
    *out = sh2c_draft_text(&draft);
    sh->expand.depth--;
    if (tracing)
        sh2c_set_option(sh, SH2C_OPT_XTRACE, true);
    sh->execute.substitutions = substitutions;
    if (flow == SH2C_GO)
        sh->core.status = status;
    return flow;
}

/* A prompt that does not parse is shown as it is. */
static sh2c_flow expand_prompt_text(sh2c *sh, sh2c_span *text)
{
    if (!strpbrk(text->bytes, "$`\\"))
        return SH2C_GO;
    sh2c_arena *arena = NULL;
    const sh2c_word *word = sh2c_parse_document_text(sh, text->bytes, &arena);
    if (!word)
        return SH2C_GO;
    sh2c_flow flow = expand_prompt_word(sh, word, text);
    sh2c_arena_drop(arena);
    return flow;
}

/* Where escapes are decoded after expansion, those outside any expansion have to outlive it. */
static sh2c_span with_escapes_protected(sh2c *sh, const char *prompt)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    unsigned depth = 0;
    bool in_backquotes = false;
    for (const char *at = prompt; *at; at++) {
        if (*at == '\\' && at[1]) {
            bool protects = depth == 0 && !in_backquotes && strchr("$`\\", at[1]);
            sh2c_buffer_repeat(&out, *at++, protects ? 3 : 1);
        } else if (*at == '`') {
            in_backquotes = !in_backquotes;
        } else if (*at == '(' || *at == '{') {
            depth += depth > 0 || (at > prompt && at[-1] == '$');
        } else if (*at == ')' || *at == '}') {
            depth -= depth > 0;
        }
        sh2c_buffer_add_char(&out, *at);
    }
    return (sh2c_span){sh2c_buffer_text(&out), out.size};
}

const char *sh2c_prompt_variable(sh2c *sh, const char *name)
{
    if (!sh2c_has(sh, SH2C_F_YASH_PROMPTS))
        return name;
    const char *own = sh2c_arena_format(&sh->scratch, "YASH_%s", name);
    return sh2c_lookup(sh, own) ? own : name;
}

sh2c_flow sh2c_expand_prompt(sh2c *sh, const char *prompt, bool for_editor, sh2c_span *out)
{
    prompt_decoder decoder = {.sh = sh, .out.arena = &sh->scratch, .for_editor = for_editor};
    if (sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE)) {
        *out = decode_prompt(&decoder, prompt);
        return SH2C_GO;
    }
    if (sh2c_has(sh, SH2C_F_BASH_PROMPTS)) {
        decoder.will_expand = sh->options[SH2C_OPT_PROMPTVARS] || sh->options[SH2C_OPT_POSIX];
        *out = decode_prompt(&decoder, prompt);
        return decoder.will_expand ? expand_prompt_text(sh, out) : SH2C_GO;
    }
    *out = sh2c_has(sh, SH2C_F_YASH_PROMPTS)
               ? with_escapes_protected(sh, prompt)
               : sh2c_span_of(sh2c_arena_text(&sh->scratch, prompt, strlen(prompt)));
    SH2C_TRY(expand_prompt_text(sh, out));
    *out = decode_prompt(&decoder, out->bytes);
    return SH2C_GO;
}

sh2c_flow sh2c_expand_prompt_leniently(sh2c *sh, sh2c_span *prompt)
{
    int status = sh->core.status;
    sh2c_span expanded;
    sh->execute.exit_is_error = false;
    if (sh2c_expand_prompt(sh, sh2c_arena_text(&sh->scratch, prompt->bytes, prompt->size), false,
                           &expanded) == SH2C_GO) {
        *prompt = expanded;
        return SH2C_GO;
    }
    if (sh->unwind != SH2C_UNWIND_ABANDON && !sh->execute.exit_is_error)
        return SH2C_STOP;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->core.status = status;
    return SH2C_GO;
}
