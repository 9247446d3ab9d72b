#include "runtime/serenity/evaluate.h"

#include "runtime/expand/users.h"
#include "runtime/pattern/pattern.h"
#include "runtime/process/subshell.h"
#include "runtime/serenity/command.h"
#include "runtime/serenity/immediate.h"
#include "runtime/serenity/pieces.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/variables/variables.h"

sh2c_datum sh2c_term_fail(sh2c *sh, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_verror(sh, format, args);
    va_end(args);
    return 0;
}

sh2c_datum sh2c_term_refuse(sh2c *sh, const char *label, const char *text, const char *problem)
{
    enum {
        SHOWN_LIMIT = 100
    };
    return sh2c_term_fail(sh, "%s: %.*s%s: %s", label, SHOWN_LIMIT, text,
                          strlen(text) > SHOWN_LIMIT ? "..." : "", problem);
}

sh2c_datum sh2c_term_too_many(sh2c *sh)
{
    return sh2c_term_fail(sh, "a word expands to too many strings (the limit is %d)",
                          SH2C_TERM_STRING_LIMIT);
}

sh2c_flow sh2c_serenity_cancel(sh2c *sh)
{
    SH2C_TRY(sh2c_current_flow(sh));
    sh->core.status = 1;
    return SH2C_GO;
}

sh2c_datum sh2c_term_string(sh2c *sh, const sh2c_term *term)
{
    return sh2c_datum_join(sh, sh2c_term_evaluate(sh, term), (sh2c_span){" ", 1});
}

bool sh2c_terms_spell(sh2c *sh, const sh2c_term *terms, size_t count, sh2c_buffer *out)
{
    for (const sh2c_term *term = terms; term < terms + count; term++) {
        if (term->kind == SH2C_TERM_TEXT) {
            sh2c_buffer_add(out, term->text, term->size);
            continue;
        }
        sh2c_datum string = sh2c_term_string(sh, term);
        if (!string)
            return false;
        sh2c_datum_spell(string, out);
        sh2c_datum_drop(string);
    }
    return true;
}

static sh2c_datum evaluate_string(sh2c *sh, const sh2c_term *term)
{
    if (term->count == 1)
        return sh2c_term_string(sh, term->items);
    sh2c_buffer text = {.arena = &sh->scratch};
    return sh2c_terms_spell(sh, term->items, term->count, &text)
               ? sh2c_datum_of_bytes(text.bytes, text.size)
               : 0;
}

static sh2c_datum evaluate_dedented(sh2c *sh, const sh2c_term *term)
{
    sh2c_buffer body = {.arena = &sh->scratch}, text = {.arena = &sh->scratch};
    if (!sh2c_terms_spell(sh, term->items, 1, &body))
        return 0;
    sh2c_buffer_add_char(&body, '\n');
    bool in_indent = true;
    for (size_t i = 0; i < body.size; i++) {
        if (in_indent && sh2c_is_space(body.bytes[i]))
            continue;
        sh2c_buffer_add_char(&text, body.bytes[i]);
        in_indent = body.bytes[i] == '\n';
    }
    return sh2c_datum_of_bytes(text.bytes, text.size);
}

/* An unknown user stays as written. */
static const char *folder_of_tilde(sh2c *sh, const char *name)
{
    const char *home = *name ? NULL : sh2c_lookup(sh, "HOME");
    sh2c_user user;
    if (!home && sh2c_find_user(&sh->scratch, *name ? name : NULL, &user))
        home = user.home;
    return home ? home : sh2c_arena_format(&sh->scratch, "~%s", name);
}

static sh2c_datum evaluate_glob(sh2c *sh, const sh2c_term *term)
{
    sh2c_buffer pattern = {.arena = &sh->scratch};
    if (term->count > 0) {
        const char *folder = folder_of_tilde(sh, term->items->text);
        sh2c_pattern_escape(&pattern, folder, strlen(folder));
    }
    sh2c_buffer_add(&pattern, term->text, term->size);
    sh2c_items *glob = sh2c_items_new(SH2C_ITEMS_GLOB, 1);
    sh2c_items_add(&glob, sh2c_datum_of_bytes(pattern.bytes, pattern.size));
    return sh2c_datum_of_items(glob);
}

static const char *running_name(const sh2c *sh)
{
    for (const sh2c_frame *frame = sh->execute.frame; frame; frame = frame->outer)
        if (frame->kind == SH2C_FRAME_FUNCTION)
            return frame->name;
    return sh->execute.arg0 ? sh->execute.arg0 : "";
}

static sh2c_datum evaluate_special(sh2c *sh, int which)
{
    sh2c_datum all = sh2c_serenity_of(sh)->arguments->head.value;
    const sh2c_items *list = sh2c_datum_list(all);
    switch (which) {
    case '*':
        return all ? sh2c_datum_keep(all) : sh2c_datum_of_items(sh2c_items_new(SH2C_ITEMS_LIST, 0));
    case '#':
        return SH2C_PACK_NUMBER(list ? list->count : all != 0);
    case '?':
        return SH2C_PACK_NUMBER(sh->core.status);
    case '$':
        return SH2C_PACK_NUMBER(sh->expand.shell_pid);
    default:
        return sh2c_datum_of_text(running_name(sh));
    }
}

static sh2c_datum evaluate_dynamic(sh2c *sh, const sh2c_term *term)
{
    sh2c_buffer text = {.arena = &sh->scratch};
    if (!sh2c_terms_spell(sh, term->items, 1, &text))
        return 0;
    const char *name = sh2c_buffer_text(&text);
    int number = sh2c_parse_count(name);
    if (number > 0)
        return sh2c_datum_keep(sh2c_serenity_argument(sh, (size_t)number));
    if (*name && !name[1] && strchr("*#?$0", *name))
        return evaluate_special(sh, *name);
    return sh2c_symbol_read(sh, sh2c_symbol_named(sh, name));
}

static sh2c_datum evaluate_list(sh2c *sh, const sh2c_term *term)
{
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        sh2c_datum item = sh2c_term_evaluate(sh, &term->items[i]);
        if (!item) {
            sh2c_items_drop(list);
            return 0;
        }
        sh2c_items_add(&list, item);
    }
    return sh2c_datum_of_items(list);
}

static sh2c_datum evaluate_braces(sh2c *sh, const sh2c_term *term)
{
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, term->count);
    bool done = true;
    for (unsigned i = 0; i < term->count && done; i++)
        done = sh2c_datum_flatten_into(sh, &list, sh2c_term_evaluate(sh, &term->items[i]),
                                       SH2C_TO_STRINGS) &&
               (list->count <= SH2C_TERM_STRING_LIMIT || sh2c_term_too_many(sh));
    if (done)
        return sh2c_datum_of_items(list);
    sh2c_items_drop(list);
    return 0;
}

static sh2c_datum evaluate_capture(sh2c *sh, const sh2c_term *term)
{
    sh2c_pieces pieces;
    int status;
    sh2c_pieces_begin(sh, &pieces);
    sh2c_items *list = NULL;
    if (sh2c_capture_whole(sh, term->body, &pieces.text, &status) == SH2C_GO) {
        list = sh2c_items_new(SH2C_ITEMS_LIST, 1);
        for (sh2c_datum piece; (piece = sh2c_pieces_next(sh, &pieces));)
            sh2c_items_add(&list, piece);
    }
    sh2c_pieces_end(sh, &pieces);
    return sh2c_datum_of_items(list);
}

static sh2c_datum make_redirection(int kind, int fd, sh2c_datum target)
{
    if (!target)
        return 0;
    sh2c_items *redirection = sh2c_items_new(SH2C_ITEMS_REDIRECTION, 3);
    sh2c_items_add(&redirection, SH2C_PACK_NUMBER(kind));
    sh2c_items_add(&redirection, SH2C_PACK_NUMBER(fd));
    sh2c_items_add(&redirection, target);
    return sh2c_datum_of_items(redirection);
}

static sh2c_datum evaluate_pipe(const sh2c_term *term)
{
    sh2c_items *joint = sh2c_items_new(SH2C_ITEMS_LIST, 2);
    if (term->op)
        sh2c_items_add(&joint, make_redirection(SH2C_REDIRECT_COPY_OUT, 2, SH2C_PACK_NUMBER(1)));
    sh2c_items_add(&joint, sh2c_datum_of_items(sh2c_items_new(SH2C_ITEMS_PIPE, 0)));
    return sh2c_datum_of_items(joint);
}

static sh2c_datum evaluate_by_kind(sh2c *sh, const sh2c_term *term)
{
    switch ((sh2c_term_kind)term->kind) {
    case SH2C_TERM_TEXT:
    case SH2C_TERM_REGEX:
        return sh2c_datum_of_bytes(term->text, term->size);
    case SH2C_TERM_GLOB:
        return evaluate_glob(sh, term);
    case SH2C_TERM_TILDE:
        return sh2c_datum_of_text(folder_of_tilde(sh, term->text));
    case SH2C_TERM_VARIABLE:
        return sh2c_symbol_read(sh, sh2c_symbol_of(sh, term->name));
    case SH2C_TERM_ARGUMENT:
        return sh2c_datum_keep(sh2c_serenity_argument(sh, (size_t)term->number));
    case SH2C_TERM_SPECIAL:
        return evaluate_special(sh, term->op);
    case SH2C_TERM_DYNAMIC:
        return evaluate_dynamic(sh, term);
    case SH2C_TERM_SLICE:
        return sh2c_term_slice(sh, term);
    case SH2C_TERM_LIST:
        return evaluate_list(sh, term);
    case SH2C_TERM_BRACES:
        return evaluate_braces(sh, term);
    case SH2C_TERM_RANGE:
        return sh2c_term_range(sh, term);
    case SH2C_TERM_PRODUCT:
        return sh2c_term_product(sh, term);
    case SH2C_TERM_STRING:
        return evaluate_string(sh, term);
    case SH2C_TERM_DEDENTED:
        return evaluate_dedented(sh, term);
    case SH2C_TERM_CAPTURE:
        return evaluate_capture(sh, term);
    case SH2C_TERM_IMMEDIATE:
        return sh2c_immediate_apply(sh, term);
    case SH2C_TERM_REDIRECTION:
        return make_redirection(term->op, term->number, sh2c_term_string(sh, term->items));
    case SH2C_TERM_PIPE:
        return evaluate_pipe(term);
    }
    return 0;
}

SH2C_ON_MORE_STACK(evaluate_deep_term, sh2c_datum, sh2c_term_evaluate_slow, sh2c *,
                   const sh2c_term *)

sh2c_datum sh2c_term_evaluate_slow(sh2c *sh, const sh2c_term *term)
{
    sh2c_datum value = term->compiled ? term->compiled(sh) : 0;
    if (value)
        return value;
    if (sh2c_stack_low())
        return evaluate_deep_term(sh, term, &value)
                   ? value
                   : sh2c_term_fail(sh, "words are nested too deeply");
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    value = evaluate_by_kind(sh, term);
    sh2c_arena_release(&sh->scratch, mark);
    return value;
}
