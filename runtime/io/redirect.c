#include "runtime/io/redirect.h"

#include "runtime/execute/finish.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/glob.h"
#include "runtime/io/channel.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/io/network.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static bool refuse_target(sh2c *sh, const char *target, int error)
{
    if (sh->unwind == SH2C_UNWIND_NONE)
        sh2c_shell_error(sh, "%s: %s", target, strerror(error));
    return false;
}

static bool refuse_descriptor(sh2c *sh, int fd, int error)
{
    sh2c_shell_error(sh, "%d: %s", fd, strerror(error));
    return false;
}

/* {name}>…: picks a descriptor, which outlives the command. */
static bool attach_to_variable(sh2c *sh, const char *name, sh2c_channel *channel)
{
    int fd = sh2c_fd_unused_low(sh);
    char digits[SH2C_INT_ROOM];
    if (fd < 0 || sh2c_assign_text(sh, name, digits, sh2c_format_int(digits, fd)) != SH2C_OK) {
        if (sh->unwind == SH2C_UNWIND_NONE)
            sh2c_shell_error(sh, "%s: cannot assign a descriptor to the variable", name);
        sh2c_channel_drop(sh, channel);
        return false;
    }
    if (sh->options[SH2C_OPT_VARREDIR_CLOSE])
        sh2c_fd_push(sh, fd, channel);
    else
        sh2c_fd_set(sh, fd, channel);
    return true;
}

/* Takes over the reference to `channel`. False after an error. */
static bool attach_channel(sh2c *sh, const sh2c_redirect *redirect, sh2c_channel *channel)
{
    if (redirect->variable)
        return attach_to_variable(sh, redirect->variable, channel);
    if (!sh2c_fd_in_range(sh, redirect->fd)) {
        sh2c_channel_drop(sh, channel);
        return refuse_descriptor(sh, redirect->fd, EBADF);
    }
    sh2c_fd_push(sh, redirect->fd, channel);
    return true;
}

/* Files. */

static int open_flags_for(sh2c_redirect_kind kind)
{
    switch (kind) {
    case SH2C_REDIRECT_READ:
        return O_RDONLY;
    case SH2C_REDIRECT_READ_WRITE:
        return O_RDWR | O_CREAT;
    case SH2C_REDIRECT_APPEND:
    case SH2C_REDIRECT_APPEND_BOTH:
        return O_WRONLY | O_CREAT | O_APPEND;
    default:
        return O_WRONLY | O_CREAT | O_TRUNC;
    }
}

/* Under noclobber, a file that exists may be written only if it is not a regular one. */
static int open_without_clobbering(sh2c *sh, const char *path)
{
    int real = sh2c_open(sh, path, O_WRONLY | O_CREAT | O_EXCL);
    if (real >= 0 || errno != EEXIST || sh->unwind)
        return real;
    real = sh2c_open(sh, path, O_WRONLY);
    struct stat file;
    if (real >= 0 ? fstat(real, &file) != 0 || S_ISREG(file.st_mode) : errno == ENOENT) {
        sh2c_real_close(&real);
        errno = EEXIST;
    }
    return real;
}

static sh2c_channel *share_descriptor(sh2c *sh, int fd)
{
    return sh2c_channel_keep(sh2c_fd_channel(sh, fd));
}

/* Null after an error. */
static sh2c_channel *open_target(sh2c *sh, sh2c_redirect_kind kind, const char *path)
{
    if (sh2c_has(sh, SH2C_F_NETWORK_REDIRECTION) && sh2c_names_connection(path)) {
        int connection = sh2c_connect(sh, path);
        return connection < 0 ? NULL : sh2c_channel_of(sh, connection);
    }
    int named = sh2c_fd_named(path);
    bool names_open = named >= 0 && sh2c_fd_is_open(sh, named);
    if (names_open && sh2c_fd_channel(sh, named)->kind != SH2C_CHANNEL_REAL)
        return share_descriptor(sh, named);
    if (names_open)
        sh2c_input_release(sh, sh2c_fd_real(sh, named));

    int flags = open_flags_for(kind);
    bool careful =
        (flags & O_TRUNC) && kind != SH2C_REDIRECT_CLOBBER && sh->options[SH2C_OPT_NOCLOBBER];
    int real = careful ? open_without_clobbering(sh, path) : sh2c_open(sh, path, flags);
    if (real >= 0) {
        if (flags & O_TRUNC)
            sh2c_input_writing(sh, real);
        else if (named < 0)
            sh2c_input_opened(sh, real);
        return sh2c_channel_of(sh, real);
    }
    if (sh->unwind != SH2C_UNWIND_NONE)
        return NULL;
    if (names_open && (errno == ENOENT || errno == ENXIO || errno == EACCES))
        return share_descriptor(sh, named); /* no /dev/fd here, a socket, or another user's pipe */
    if (careful && errno == EEXIST)
        sh2c_shell_error(sh, "%s: cannot overwrite existing file", path);
    else
        refuse_target(sh, path, errno);
    return NULL;
}

static bool redirect_to_file(sh2c *sh, const sh2c_redirect *redirect, sh2c_redirect_kind kind,
                             const char *path)
{
    sh2c_channel *channel = open_target(sh, kind, path);
    if (!channel || !attach_channel(sh, redirect, channel))
        return false;
    if (kind == SH2C_REDIRECT_WRITE_BOTH || kind == SH2C_REDIRECT_APPEND_BOTH)
        sh2c_fd_push(sh, STDERR_FILENO, sh2c_channel_keep(channel));
    return true;
}

/* Copying, moving and closing. */

static bool redirect_to_nothing(sh2c *sh, const sh2c_redirect *redirect)
{
    int fd = redirect->fd;
    if (redirect->variable) {
        sh2c_place place;
        if (sh2c_locate_text(sh, redirect->variable, &place) != SH2C_OK)
            return false;
        sh2c_value *value = sh2c_place_get(sh, &place);
        fd = value ? sh2c_parse_count(sh2c_value_text(value)) : -1;
        if (fd < 0) {
            sh2c_shell_error(sh, "%s: ambiguous redirect", redirect->variable);
            return false;
        }
    }
    if (sh2c_fd_in_range(sh, fd))
        sh2c_fd_push(sh, fd, sh2c_channel_new(sh, SH2C_CHANNEL_CLOSED));
    return true;
}

static bool copy_descriptor(sh2c *sh, const sh2c_redirect *redirect, int source, bool moving)
{
    bool writing = redirect->kind == SH2C_REDIRECT_COPY_OUT;
    if (source == redirect->fd && !redirect->variable && !sh2c_has(sh, SH2C_F_COPY_CHECKS_ACCESS))
        return true;
    if (!sh2c_fd_is_open(sh, source))
        return refuse_descriptor(sh, source, EBADF);
    if (sh2c_has(sh, SH2C_F_COPY_CHECKS_ACCESS) && !sh2c_fd_is_open_for(sh, source, writing)) {
        sh2c_shell_error(sh, "%d: not open for %s", source, writing ? "writing" : "reading");
        return false;
    }
    if (!attach_channel(sh, redirect, share_descriptor(sh, source)))
        return false;
    if (moving)
        sh2c_fd_push(sh, source, sh2c_channel_new(sh, SH2C_CHANNEL_CLOSED));
    return true;
}

static bool redirect_to_descriptor(sh2c *sh, const sh2c_redirect *redirect, const char *target)
{
    if (sh2c_same(target, "-"))
        return redirect_to_nothing(sh, redirect);
    size_t digits = strspn(target, "0123456789");
    bool moving = sh2c_same(target + digits, "-") && sh2c_has(sh, SH2C_F_MOVE_DESCRIPTOR);
    if (digits > 0 && (moving || !target[digits])) {
        int source = sh2c_parse_count(sh2c_arena_text(&sh->scratch, target, digits));
        return source < 0 ? refuse_target(sh, target, EBADF)
                          : copy_descriptor(sh, redirect, source, moving);
    }
    if (*target && redirect->kind == SH2C_REDIRECT_COPY_OUT && redirect->fd == STDOUT_FILENO &&
        !redirect->variable && sh2c_has(sh, SH2C_F_COPY_TO_FILE))
        return redirect_to_file(sh, redirect, SH2C_REDIRECT_WRITE_BOTH, target);
    sh2c_shell_error(sh, "%s: not a file descriptor", target);
    return false;
}

/* Text and pipes. */

static bool redirect_from_text(sh2c *sh, const sh2c_redirect *redirect, const char *text)
{
    sh2c_channel *channel = sh2c_channel_new(sh, SH2C_CHANNEL_TEXT);
    sh2c_buffer_add_text(&channel->memory.bytes, text);
    if (redirect->kind == SH2C_REDIRECT_STRING)
        sh2c_buffer_add_char(&channel->memory.bytes, '\n');
    return attach_channel(sh, redirect, channel);
}

/* N>>|M: what is written to N is read from M. */
static bool redirect_through_pipe(sh2c *sh, const sh2c_redirect *redirect, const char *target)
{
    int reader = sh2c_parse_count(target);
    if (!sh2c_fd_in_range(sh, reader))
        return refuse_target(sh, target, EBADF);
    if (reader == redirect->fd) {
        sh2c_shell_error(sh, "%d: a pipe needs two different descriptors", reader);
        return false;
    }
    int ends[2];
    if (!sh2c_real_pipe(ends))
        return refuse_target(sh, target, errno);
    sh2c_fd_push(sh, reader, sh2c_channel_of(sh, ends[0]));
    return attach_channel(sh, redirect, sh2c_channel_of(sh, ends[1]));
}

static bool redirect_to_process(sh2c *sh, const sh2c_redirect *redirect)
{
    sh2c_channel *channel = sh2c_start_piped_process(sh, redirect->target.parts->as.body,
                                                     redirect->kind == SH2C_REDIRECT_PROCESS_TO);
    return channel && attach_channel(sh, redirect, channel);
}

bool sh2c_redirect_to(sh2c *sh, const sh2c_redirect *redirect, const char *target)
{
    if (redirect->variable && sh2c_own_process(sh))
        return false;
    switch (redirect->kind) {
    case SH2C_REDIRECT_COPY_IN:
    case SH2C_REDIRECT_COPY_OUT:
        return redirect_to_descriptor(sh, redirect, target);
    case SH2C_REDIRECT_DOCUMENT:
    case SH2C_REDIRECT_STRING:
        return redirect_from_text(sh, redirect, target);
    case SH2C_REDIRECT_PIPE:
        return redirect_through_pipe(sh, redirect, target);
    case SH2C_REDIRECT_PROCESS_FROM:
    case SH2C_REDIRECT_PROCESS_TO:
        return redirect_to_process(sh, redirect);
    default:
        return redirect_to_file(sh, redirect, redirect->kind, target);
    }
}

static const char *expand_target_as_field(sh2c *sh, const sh2c_word *word)
{
    sh2c_list fields = {.arena = &sh->scratch};
    if (sh2c_expand_word(sh, word, &fields))
        return NULL;
    if (fields.count == 1)
        return fields.items[0];
    sh2c_shell_error(sh, "ambiguous redirect: the target is %zu words", fields.count);
    return NULL;
}

static const char *expand_target_as_pattern(sh2c *sh, const sh2c_word *word)
{
    sh2c_span pattern;
    sh2c_list paths = {.arena = &sh->scratch};
    if (sh2c_expand_pattern(sh, word, &pattern))
        return NULL;
    if (sh2c_glob_has_magic(sh, pattern.bytes, pattern.size) &&
        sh2c_glob(sh, pattern.bytes, pattern.size, &paths) != 1 &&
        sh2c_has(sh, SH2C_F_TYPED_TARGET_MUST_MATCH)) {
        sh2c_shell_error(sh, "%s: the pattern must match one file", pattern.bytes);
        return NULL;
    }
    if (paths.count == 1)
        return paths.items[0];
    sh2c_buffer text = {.arena = &sh->scratch};
    for (const char *at = pattern.bytes; *at; at++) {
        at += *at == '\\' && at[1];
        sh2c_buffer_add_char(&text, *at);
    }
    return sh2c_buffer_text(&text);
}

/* Null after an error. */
static const char *expand_redirect_target(sh2c *sh, const sh2c_redirect *redirect)
{
    sh2c_span text;
    if (sh2c_word_is_literal(&redirect->target, &text))
        return text.bytes;
    sh2c_string_use use = SH2C_AS_WORD;
    switch (redirect->kind) {
    case SH2C_REDIRECT_PROCESS_FROM:
    case SH2C_REDIRECT_PROCESS_TO:
        return "";
    case SH2C_REDIRECT_DOCUMENT:
        use = SH2C_AS_DOCUMENT;
        break;
    case SH2C_REDIRECT_STRING:
        use = SH2C_AS_VALUE;
        break;
    default:
        if (sh2c_has(sh, SH2C_F_TARGET_IS_SPLIT))
            return expand_target_as_field(sh, &redirect->target);
        if (sh->execute.interactive && sh2c_has(sh, SH2C_F_TYPED_TARGET_IS_GLOBBED) &&
            !sh->options[SH2C_OPT_NOGLOB])
            return expand_target_as_pattern(sh, &redirect->target);
    }
    return sh2c_expand_string(sh, &redirect->target, use, &text) ? NULL : text.bytes;
}

bool sh2c_redirect_all(sh2c *sh, const sh2c_redirect *redirects, unsigned count)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool done = true;
    for (unsigned i = 0; done && i < count; i++) {
        const char *target = expand_redirect_target(sh, &redirects[i]);
        done = target && sh2c_redirect_to(sh, &redirects[i], target);
    }
    sh2c_arena_release(&sh->scratch, mark);
    return done;
}

bool sh2c_redirect_command(sh2c *sh, const sh2c_site *site, const sh2c_redirect *redirects,
                           unsigned count)
{
    size_t mark = sh2c_fd_mark(sh);
    if (!sh2c_redirect_all(sh, redirects, count))
        return false;
    if ((site->flags & SH2C_SITE_LAST) && sh2c_runs_alongside(sh) && sh2c_nothing_follows(sh))
        sh2c_fd_keep(sh, mark);
    return true;
}

bool sh2c_redirect_apart(sh2c *sh, const sh2c_redirect *redirects, unsigned count)
{
    sh2c_checkpoint checkpoint;
    sh2c_trail_begin(sh, &checkpoint);
    sh2c_set_option(sh, SH2C_OPT_VARREDIR_CLOSE, true);
    bool done = sh2c_redirect_all(sh, redirects, count);
    sh2c_trail_rollback(sh, &checkpoint);
    bool erred = sh->unwind == SH2C_UNWIND_ABANDON ||
                 (sh->unwind == SH2C_UNWIND_EXIT && sh->execute.exit_is_error);
    if (erred)
        sh->unwind = SH2C_UNWIND_NONE;
    return done;
}

sh2c_flow sh2c_run_redirected(sh2c *sh, const sh2c_block *block)
{
    const sh2c_site *before = sh->core.site;
    sh->core.site = &block->site;
    size_t mark = sh2c_fd_mark(sh);
    bool redirected =
        sh2c_redirect_command(sh, &block->site, block->redirects, block->redirect_count);
    if (redirected)
        sh->core.site = before;
    sh2c_flow flow = redirected ? block->body.run(sh, block->body.arg) : sh2c_current_flow(sh);
    sh2c_fd_restore(sh, mark);
    if (redirected || flow)
        return flow;
    sh->core.status = sh2c_redirection_status(sh);
    return sh2c_command_done(sh, &block->site);
}
