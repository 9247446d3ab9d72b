#include "src/repl/mail.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/editor/keyboard.h"
#include "runtime/editor/screen.h"
#include "runtime/execute/simple.h"
#include "runtime/expand/prompt.h"
#include "runtime/io/input.h"
#include "runtime/support/number.h"

#include <stdlib.h>
#include <sys/stat.h>

enum {
    USUAL_SECONDS = 600
};

typedef struct mailbox {
    struct stat file; /* zeroed while there is none */
    char path[];
} mailbox;

static bool is_later(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

/* Of a Maildir, it is the folder for new messages that changes. */
static struct stat look_at(sh2c *sh, const char *path)
{
    struct stat file;
    if (stat(sh2c_arena_format(&sh->scratch, "%s/new", path), &file) != 0 && stat(path, &file) != 0)
        file = (struct stat){0};
    return file;
}

/* In bash's messages, $_ is the file. */
static sh2c_flow announce(sh2c *sh, const char *path, const char *message)
{
    const char *last_argument = sh2c_has(sh, SH2C_F_LAST_ARGUMENT) ? sh2c_setting(sh, "_") : NULL;
    if (last_argument)
        sh2c_set_last_argument(sh, path);
    sh2c_span text;
    sh2c_flow flow = sh2c_expand_prompt(sh, message, false, &text);
    if (flow == SH2C_GO)
        sh2c_screen_show(sh, sh2c_arena_format(&sh->scratch, "%.*s\n", (int)text.size, text.bytes));
    if (last_argument)
        sh2c_set_last_argument(sh, last_argument);
    return flow;
}

/* The first look at a file only notes how it is. */
static sh2c_flow check_box(sh2c *sh, sh2c_mail *mail, const char *path, const char *message)
{
    size_t size = strlen(path);
    struct stat now = look_at(sh, path);
    mailbox *box = sh2c_table_find(&mail->boxes, path, size);
    if (!box) {
        box = sh2c_alloc(sizeof *box + size + 1);
        box->file = now;
        sh2c_table_put(&mail->boxes, memcpy(box->path, path, size + 1), size, box);
    }
    struct stat before = box->file;
    box->file = now;
    bool arrived = now.st_size > before.st_size ||
                   (S_ISDIR(now.st_mode) && is_later(now.st_mtim, before.st_mtim));
    if (arrived && message)
        return announce(sh, path, message);
    if (arrived)
        sh2c_screen_show(sh, sh2c_arena_format(&sh->scratch, "There is new mail in %s\n", path));
    else if (sh->options[SH2C_OPT_MAILWARN] && now.st_size > 0 &&
             is_later(now.st_atim, before.st_atim))
        sh2c_screen_show(sh, sh2c_arena_format(&sh->scratch, "%s has been read\n", path));
    return SH2C_GO;
}

/* entry: path [separator message], in which a backslash quotes a separator */
static sh2c_flow check_entry(sh2c *sh, sh2c_mail *mail, const char *entry)
{
    const char *separators = sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? "%?" : "%";
    sh2c_buffer path = {.arena = &sh->scratch};
    for (; *entry && !strchr(separators, *entry); entry++)
        sh2c_buffer_add_char(&path, entry[0] == '\\' && entry[1] ? *++entry : *entry);
    return path.size > 0 ? check_box(sh, mail, sh2c_buffer_text(&path), *entry ? entry + 1 : NULL)
                         : SH2C_GO;
}

static bool is_due(sh2c *sh, sh2c_mail *mail)
{
    const char *text = sh2c_setting(sh, "MAILCHECK");
    int seconds = text                                ? sh2c_parse_count(text)
                  : sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? -1
                                                      : USUAL_SECONDS;
    sh2c_int now = sh2c_input_clock();
    if (seconds < 0 ||
        (mail->checked && now - mail->checked < (sh2c_int)seconds * SH2C_CLOCK_SECOND))
        return false;
    mail->checked = now;
    return true;
}

sh2c_flow sh2c_mail_check(sh2c *sh, sh2c_mail *mail)
{
    const char *entries = sh2c_setting(sh, "MAILPATH");
    const char *path = sh2c_setting(sh, "MAIL");
    if ((!entries && !path) || sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE) || !is_due(sh, mail))
        return SH2C_GO;
    if (!entries)
        return *path ? check_box(sh, mail, path, NULL) : SH2C_GO;
    for (size_t size; *entries; entries += size + (entries[size] == ':')) {
        size = strcspn(entries, ":");
        SH2C_TRY(check_entry(sh, mail, sh2c_arena_text(&sh->scratch, entries, size)));
    }
    return SH2C_GO;
}

void sh2c_mail_free(sh2c_mail *mail)
{
    sh2c_table_free(&mail->boxes, free);
}
