/* ${regex_replace pattern template string} */
#include "runtime/pattern/regex.h"
#include "runtime/serenity/immediate.h"
#include "runtime/support/utf8.h"

#include <regex.h>
#include <stdlib.h>

enum {
    REPLACE_GROUP_COUNT = 10,
    REPLACE_CACHE_LIMIT = 64,
    REPLACE_MESSAGE_ROOM = 128
};

typedef struct posix_regex {
    regex_t compiled;
    char text[];
} posix_regex;

void sh2c_posix_regex_free(void *regex)
{
    regfree(&((posix_regex *)regex)->compiled);
    free(regex);
}

static const regex_t *regex_for_replacing(sh2c *sh, sh2c_span pattern)
{
    sh2c_table *cache = &sh2c_serenity_of(sh)->posix_regexes;
    sh2c_locale_need();
    posix_regex *regex = sh2c_table_find(cache, pattern.bytes, pattern.size);
    if (regex)
        return &regex->compiled;
    const char *excess = sh2c_regex_excess(pattern.bytes, SH2C_REGEX_EXTENDED);
    if (excess) {
        sh2c_term_refuse(sh, "regex_replace", pattern.bytes, excess);
        return NULL;
    }
    regex = sh2c_alloc(sizeof *regex + pattern.size + 1);
    memcpy(regex->text, pattern.bytes, pattern.size + 1);
    int error = regcomp(&regex->compiled, regex->text, REG_EXTENDED | REG_NEWLINE);
    if (error != 0) {
        char message[REPLACE_MESSAGE_ROOM];
        regerror(error, &regex->compiled, message, sizeof message);
        free(regex);
        sh2c_term_refuse(sh, "regex_replace", pattern.bytes, message);
        return NULL;
    }
    if (cache->count == REPLACE_CACHE_LIMIT)
        sh2c_table_free(cache, sh2c_posix_regex_free);
    sh2c_table_put(cache, regex->text, pattern.size, regex);
    return &regex->compiled;
}

static void add_filled_template(sh2c_buffer *out, const char *template, const char *subject,
                                const regmatch_t *groups)
{
    for (const char *at = template; *at; at++) {
        bool is_reference = *at == '\\' && sh2c_is_digit(at[1]);
        if (is_reference || *at == '&') {
            const regmatch_t *group = &groups[is_reference ? *++at - '0' : 0];
            if (group->rm_so >= 0)
                sh2c_buffer_add(out, subject + group->rm_so, (size_t)(group->rm_eo - group->rm_so));
        } else {
            at += *at == '\\' && (at[1] == '&' || at[1] == '\\');
            sh2c_buffer_add_char(out, *at);
        }
    }
}

/* Searches from `from`, and gives offsets in the whole subject. */
static bool search_subject(const regex_t *regex, sh2c_span subject, size_t from, regmatch_t *groups)
{
#ifdef REG_STARTEND /* which spares libc measuring the rest of the subject each time */
    groups[0] = (regmatch_t){(regoff_t)from, (regoff_t)subject.size};
    return regexec(regex, subject.bytes, REPLACE_GROUP_COUNT, groups, REG_STARTEND) == 0;
#else
    int flags = from > 0 && subject.bytes[from - 1] != '\n' ? REG_NOTBOL : 0;
    if (regexec(regex, subject.bytes + from, REPLACE_GROUP_COUNT, groups, flags) != 0)
        return false;
    for (regmatch_t *group = groups; group < groups + REPLACE_GROUP_COUNT; group++)
        if (group->rm_so >= 0)
            *group = (regmatch_t){group->rm_so + (regoff_t)from, group->rm_eo + (regoff_t)from};
    return true;
#endif
}

/* As in sed, an empty match straight after another match does not count. */
static sh2c_datum replace_matches(sh2c *sh, const regex_t *regex, const char *template,
                                  sh2c_span subject)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    regmatch_t groups[REPLACE_GROUP_COUNT];
    size_t copied = 0;
    for (size_t from = 0; search_subject(regex, subject, from, groups);) {
        size_t start = (size_t)groups->rm_so, end = (size_t)groups->rm_eo;
        if (end > copied || from == 0) {
            sh2c_buffer_add(&out, subject.bytes + copied, start - copied);
            add_filled_template(&out, template, subject.bytes, groups);
            copied = end;
        }
        if (end == subject.size)
            break;
        uint32_t c;
        from =
            end + (end > start ? 0 : sh2c_utf8_read(subject.bytes + end, subject.size - end, &c));
    }
    sh2c_buffer_add(&out, subject.bytes + copied, subject.size - copied);
    return sh2c_datum_of_bytes(out.bytes, out.size);
}

sh2c_datum sh2c_immediate_regex_replace(sh2c *sh, const sh2c_term *call)
{
    sh2c_span pattern, template;
    if (!sh2c_immediate_text(sh, call, 0, "pattern", &pattern) ||
        !sh2c_immediate_text(sh, call, 1, "template", &template))
        return 0;
    sh2c_datum subject = sh2c_term_string(sh, &call->items[2]);
    const regex_t *regex = subject ? regex_for_replacing(sh, pattern) : NULL;
    char room[SH2C_INT_ROOM];
    sh2c_datum result =
        regex ? replace_matches(sh, regex, template.bytes, sh2c_datum_span(subject, room)) : 0;
    sh2c_datum_drop(subject);
    return result;
}
