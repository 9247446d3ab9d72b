/* Parsing arithmetic ahead of its expansions. */
#include "runtime/arith/token.h"
#include "runtime/support/buffer.h"

enum {
    PREPARED_TEXT_LIMIT = 1 << 20
};

/* False if a part cannot be stood for by text or a hole. */
static bool spell_with_holes(const sh2c_word *word, sh2c_buffer *text)
{
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind == SH2C_PART_TEXT) {
            if (sh2c_part_is_literally_quoted(part) ||
                memchr(part->as.text, SH2C_HOLE_MARK, part->size))
                return false;
            sh2c_buffer_add(text, part->as.text, part->size);
        } else {
            sh2c_buffer_add_char(text, SH2C_HOLE_MARK);
            sh2c_buffer_add_char(text, (char)(SH2C_HOLE_BASE + i));
        }
    }
    return text->size < PREPARED_TEXT_LIMIT;
}

static bool expr_fits_height(const sh2c_expr *expr, unsigned height)
{
    return !expr ||
           (height > 0 && expr_fits_height(expr->left, height - 1) &&
            expr_fits_height(expr->right, height - 1) && expr_fits_height(expr->third, height - 1));
}

void sh2c_arith_prepare(sh2c_arena *arena, const sh2c_features *features, sh2c_arith *arith)
{
    sh2c_buffer text = {.arena = arena};
    arith->tree = NULL;
    if (arith->word.count > SH2C_ARITH_PREPARED_PARTS || !spell_with_holes(&arith->word, &text))
        return;
    sh2c_span whole = {sh2c_buffer_text(&text), text.size};
    const sh2c_expr *tree = sh2c_arith_parse_holed(arena, features, whole);
    if (expr_fits_height(tree, SH2C_ARITH_PREPARED_HEIGHT))
        arith->tree = tree;
}

size_t sh2c_subscript_pieces(const sh2c_word *word, const sh2c_expr *element,
                             sh2c_subscript_piece pieces[SH2C_ARITH_PREPARED_PARTS])
{
    size_t start, size, at = 0, count = 0;
    sh2c_unpack_subscript(element->number, &start, &size);
    for (unsigned i = 0; i < word->count && at < start + size; i++) {
        const sh2c_part *part = &word->parts[i];
        bool is_text = part->kind == SH2C_PART_TEXT;
        size_t end = at + (is_text ? part->size : SH2C_HOLE_SIZE);
        size_t from = at > start ? at : start, to = end < start + size ? end : start + size;
        if (from < to)
            pieces[count++] = (sh2c_subscript_piece){
                i, {is_text ? part->as.text + (from - at) : NULL, to - from}};
        at = end;
    }
    return count;
}
