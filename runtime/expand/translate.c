/* bash's $"…": finding a translation as gettext would, and expanding it. */
#include "runtime/execute/eval.h"
#include "runtime/expand/catalogue.h"
#include "runtime/expand/draft.h"
#include "runtime/support/text.h"

#include <iconv.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <strings.h>

/* The optional pieces of language_TERRITORY.codeset@modifier, from the first to be given up. */
enum {
    WITH_CODESET = 1,
    WITH_TERRITORY = 2,
    WITH_MODIFIER = 4,
    WITH_EVERY_PIECE = 7
};

typedef struct message_search {
    sh2c *sh;
    const char *message, *folder, *domain;
    const char *path, *translation; /* once one is found */
} message_search;

/* A copy, or null when the variable is unset or empty. */
static const char *translation_setting(sh2c *sh, const char *name)
{
    const char *text = sh2c_lookup(sh, name);
    return text && *text ? sh2c_arena_text(&sh->scratch, text, strlen(text)) : NULL;
}

static bool locale_has_messages(const char *name)
{
    if (sh2c_same(name, "C") || sh2c_same(name, "POSIX"))
        return false;
    locale_t locale = newlocale(LC_MESSAGES_MASK, name, (locale_t)0);
    if (locale)
        freelocale(locale);
    return locale != (locale_t)0;
}

/* Null if the name lacks one of the pieces. */
static const char *shorten_locale_name(sh2c *sh, const char *name, unsigned pieces)
{
    int territory = (int)strcspn(name, "_.@"), codeset = (int)strcspn(name, ".@");
    int modifier = (int)strcspn(name, "@");
    unsigned present = (territory < codeset ? WITH_TERRITORY : 0U) |
                       (codeset < modifier ? WITH_CODESET : 0U) |
                       (name[modifier] ? WITH_MODIFIER : 0U);
    if (pieces & ~present)
        return NULL;
    return sh2c_arena_format(&sh->scratch, "%.*s%.*s%s",
                             pieces & WITH_TERRITORY ? codeset : territory, name,
                             pieces & WITH_CODESET ? modifier - codeset : 0, name + codeset,
                             pieces & WITH_MODIFIER ? name + modifier : "");
}

static void search_in_language(message_search *search, const char *language)
{
    sh2c_arena *scratch = &search->sh->scratch;
    for (unsigned pieces = WITH_EVERY_PIECE + 1; !search->translation && pieces-- > 0;) {
        const char *name = shorten_locale_name(search->sh, language, pieces);
        if (!name)
            continue;
        search->path = sh2c_arena_format(scratch, "%s/%s/LC_MESSAGES/%s.mo", search->folder, name,
                                         search->domain);
        search->translation = sh2c_catalogue_find(scratch, search->path, search->message);
    }
}

/* LANGUAGE lists languages to try in place of the locale's, unless that has no messages at all. */
static void search_for_translation(message_search *search)
{
    sh2c *sh = search->sh;
    search->domain = translation_setting(sh, "TEXTDOMAIN");
    if (!search->domain || !locale_has_messages(sh2c_locale_name("LC_MESSAGES")))
        return;
    const char *folder = translation_setting(sh, "TEXTDOMAINDIR");
    search->folder = folder ? folder : "/usr/share/locale";
    const char *list = translation_setting(sh, "LANGUAGE");
    for (list = list ? list : sh2c_locale_name("LC_MESSAGES"); *list && !search->translation;) {
        size_t size = strcspn(list, ":");
        const char *language = sh2c_arena_text(&sh->scratch, list, size);
        if (sh2c_same(language, "C") || sh2c_same(language, "POSIX"))
            return;
        if (size > 0)
            search_in_language(search, language);
        list += size + (list[size] == ':');
    }
}

/* Null if the catalogue's header names none. */
static const char *charset_of_catalogue(sh2c *sh, const char *path)
{
    const char *header = sh2c_catalogue_find(&sh->scratch, path, "");
    const char *field = header ? strstr(header, "charset=") : NULL;
    if (!field)
        return NULL;
    field += strlen("charset=");
    return sh2c_arena_text(&sh->scratch, field, strcspn(field, " \t\n"));
}

#ifdef SH2C_STATIC

/* glibc loads its converters as modules, and musl's would add a third to the size of a program. */
static const char *recode_to_locale(sh2c *sh, const char *text, const char *charset)
{
    (void)sh, (void)text, (void)charset;
    return NULL;
}

#else

static const char *recode_to_locale(sh2c *sh, const char *text, const char *charset)
{
    char *from = (char *)text;
    size_t size = strlen(from), room = size * MB_LEN_MAX;
    char *recoded = sh2c_arena_zeroed(&sh->scratch, room + 1), *to = recoded;
    iconv_t converter = iconv_open(nl_langinfo(CODESET), charset);
    if ((intptr_t)converter == -1)
        return NULL;
    bool converted = iconv(converter, &from, &size, &to, &room) != (size_t)-1;
    iconv_close(converter);
    return converted ? recoded : NULL;
}

#endif

/* The translation in the locale's encoding; null if it cannot be put in that. */
static const char *recoded_translation(const message_search *search)
{
    sh2c *sh = search->sh;
    const char *text = search->translation;
    const char *charset =
        sh2c_is_ascii(text, strlen(text)) ? NULL : charset_of_catalogue(sh, search->path);
    sh2c_locale_need();
    if (!charset || strcasecmp(charset, nl_langinfo(CODESET)) == 0)
        return text;
    return recode_to_locale(sh, text, charset);
}

/* It takes the place of the script's own text between the double quotes. */
static sh2c_flow draft_translation(sh2c_draft *draft, const char *text, const char *path)
{
    sh2c *sh = draft->sh;
    if (sh->options[SH2C_OPT_NOEXPAND_TRANSLATION] || !strpbrk(text, "$`\\\"")) {
        sh2c_draft_add(draft, sh2c_span_of(text), SH2C_FROM_QUOTES);
        return SH2C_GO;
    }
    sh2c_arena *arena = NULL;
    const sh2c_word *word =
        sh2c_parse_word_text(sh, sh2c_arena_format(&sh->scratch, "\"%s\"", text), &arena);
    if (!word)
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "%s: syntax error in the translation `%s'", path,
                         text);
    sh2c_flow flow = sh2c_expansion_enter(sh);
    if (flow == SH2C_GO) {
        flow = sh2c_draft_word(draft, word, SH2C_FROM_SOURCE);
        sh2c_expansion_leave(sh);
    }
    sh2c_arena_drop(arena);
    return flow;
}

sh2c_flow sh2c_draft_message(sh2c_draft *draft, const sh2c_param *message)
{
    message_search search = {.sh = draft->sh, .message = message->operand->parts->as.text};
    search_for_translation(&search);
    if (!search.translation || sh2c_same(search.translation, search.message))
        return sh2c_draft_word(draft, message->nested, SH2C_FROM_QUOTES);
    const char *text = recoded_translation(&search);
    if (!text)
        return sh2c_fail(draft->sh, SH2C_FAULT_EXPANSION,
                         "%s: cannot put the translation of `%s' in the locale's encoding",
                         search.path, search.message);
    return draft_translation(draft, text, search.path);
}
