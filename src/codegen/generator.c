#include "src/codegen/generator.h"

#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/codegen/pool.h"

#include <stdlib.h>

enum {
    IDENTIFIER_STEM_LIMIT = 60
};

void sh2c_generator_init(sh2c_generator *gen, sh2c_dialect dialect)
{
    *gen = (sh2c_generator){0};
    sh2c_features_init(&gen->features, dialect, false);
    gen->variables.arena = gen->commands.arena = gen->source_lines.arena = &gen->lasting;
}

void sh2c_generator_free(sh2c_generator *gen)
{
    sh2c_buffer_free(&gen->piece);
    sh2c_buffer_free(&gen->links);
    sh2c_buffer_free(&gen->names);
    sh2c_buffer_free(&gen->prototypes);
    sh2c_buffer_free(&gen->data);
    sh2c_buffer_free(&gen->functions);
    sh2c_table_free(&gen->identifiers, NULL);
    sh2c_table_free(&gen->shared, NULL);
    sh2c_table_free(&gen->translated, NULL);
    sh2c_free_pools(gen);
    free(gen->queue);
    free(gen->notes);
    sh2c_arena_clear(&gen->arena);
    sh2c_arena_clear(&gen->lasting);
}

const char *sh2c_script_name(const sh2c_generator *gen)
{
    return sh2c_path_name(gen->file);
}

static bool has_only_bare_conversions(const char *format)
{
    for (const char *at = strchr(format, '%'); at; at = strchr(at + 2, '%'))
        if (at[1] != 's' && at[1] != 'u' && at[1] != 'c' && !(at[1] == 'z' && at[2] == 'u'))
            return false;
    return true;
}

/* Nearly all C is made with a few conversions, and printf would be most of a translation's time. */
SH2C_PRINTF(2, 0)
static void add_formatted(sh2c_buffer *out, const char *format, va_list args)
{
    if (!has_only_bare_conversions(format)) {
        sh2c_buffer_vformat(out, format, args);
        return;
    }
    for (const char *at = strchr(format, '%'); at; at = strchr(format, '%')) {
        sh2c_buffer_add(out, format, (size_t)(at - format));
        if (at[1] == 's')
            sh2c_buffer_add_text(out, va_arg(args, const char *));
        else if (at[1] == 'c')
            sh2c_buffer_add_char(out, (char)va_arg(args, int));
        else if (at[1] == 'u')
            sh2c_buffer_add_int(out, va_arg(args, unsigned));
        else
            sh2c_buffer_add_int(out, (long long)va_arg(args, size_t));
        format = at + (at[1] == 'z' ? 3 : 2);
    }
    sh2c_buffer_add_text(out, format);
}

char *sh2c_c_from(sh2c_generator *gen, const char *format, va_list args)
{
    gen->piece.size = 0;
    add_formatted(&gen->piece, format, args);
    return sh2c_arena_text(&gen->arena, gen->piece.bytes, gen->piece.size);
}

const char *sh2c_c(sh2c_generator *gen, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    const char *code = sh2c_c_from(gen, format, args);
    va_end(args);
    return code;
}

const char *sh2c_c_join(sh2c_generator *gen, const sh2c_list *pieces, const char *separator)
{
    sh2c_buffer text = {.arena = &gen->arena};
    for (size_t i = 0; i < pieces->count; i++) {
        if (i > 0)
            sh2c_buffer_add_text(&text, separator);
        sh2c_buffer_add_text(&text, pieces->items[i]);
    }
    return sh2c_buffer_text(&text);
}

char *sh2c_c_keep(sh2c_generator *gen, const char *code)
{
    return sh2c_arena_text(&gen->lasting, code, strlen(code));
}

void sh2c_forget_pieces(sh2c_generator *gen, sh2c_mark mark)
{
    sh2c_table_free(&gen->translated, NULL);
    sh2c_arena_release(&gen->arena, mark);
}

const char *sh2c_fresh_name(sh2c_generator *gen, const char *prefix, const char *name)
{
    char *stem = (char *)sh2c_c(gen, "%s%s", prefix, name);
    stem[strnlen(stem, IDENTIFIER_STEM_LIMIT)] = '\0';
    for (char *c = stem; *c; c++)
        if (!sh2c_is_name_char(*c))
            *c = '_';
    const char *identifier = stem;
    unsigned *uses = sh2c_table_find(&gen->identifiers, stem, strlen(stem));
    while (uses && sh2c_table_find(&gen->identifiers, identifier, strlen(identifier)))
        identifier = sh2c_c(gen, "%s_%u", stem, ++*uses + 1);
    identifier = sh2c_c_keep(gen, identifier);
    sh2c_table_put(&gen->identifiers, identifier, strlen(identifier),
                   SH2C_NEW(&gen->lasting, unsigned));
    return identifier;
}

const char *sh2c_translated(const sh2c_generator *gen, const void *part)
{
    return sh2c_table_find(&gen->translated, (const char *)&part, sizeof part);
}

void sh2c_set_translated(sh2c_generator *gen, const void *part, const char *name)
{
    sh2c_table_put(&gen->translated, sh2c_arena_copy(&gen->arena, &part, sizeof part), sizeof part,
                   (char *)name);
}

void sh2c_add_note(sh2c_generator *gen, unsigned line, const char *text)
{
    if (!gen->explaining)
        return;
    gen->notes =
        sh2c_reserve(gen->notes, &gen->note_capacity, gen->note_count + 1, sizeof *gen->notes);
    gen->notes[gen->note_count] =
        (sh2c_note){line, (unsigned)gen->note_count, sh2c_c_keep(gen, text)};
    gen->note_count++;
}

void sh2c_generator_collect(const sh2c_generator *gen, sh2c_buffer *out)
{
    const sh2c_buffer *sections[] = {&gen->names, &gen->prototypes, &gen->data, &gen->functions};
    sh2c_declare_pools(gen, out);
    for (size_t i = 0; i < SH2C_COUNT(sections); i++) {
        if (sections[i] == &gen->functions)
            sh2c_define_pools(gen, out);
        if (sections[i]->size > 0 && *sections[i]->bytes != '\n')
            sh2c_buffer_add_char(out, '\n');
        sh2c_buffer_add(out, sections[i]->bytes, sections[i]->size);
    }
}
