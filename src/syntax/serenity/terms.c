/* Making terms. */
#include "runtime/support/packed.h"
#include "src/syntax/serenity/scanner.h"

void sh2c_terms_add(sh2c_scanner *scan, sh2c_terms *terms, sh2c_term term)
{
    terms->items = sh2c_arena_reserve(scan->arena, terms->items, &terms->capacity, terms->count + 1,
                                      sizeof term);
    terms->items[terms->count++] = term;
}

sh2c_term sh2c_term_of_items(sh2c_term_kind kind, const sh2c_terms *terms)
{
    return (sh2c_term){.kind = kind, .items = terms->items, .count = (unsigned)terms->count};
}

sh2c_term sh2c_term_around(sh2c_scanner *scan, sh2c_term_kind kind, sh2c_term inner)
{
    return (sh2c_term){
        .kind = kind, .items = sh2c_arena_copy(scan->arena, &inner, sizeof inner), .count = 1};
}

sh2c_term sh2c_term_of_pair(sh2c_scanner *scan, sh2c_term_kind kind, sh2c_term a, sh2c_term b)
{
    const sh2c_term pair[] = {a, b};
    return (sh2c_term){
        .kind = kind, .items = sh2c_arena_copy(scan->arena, pair, sizeof pair), .count = 2};
}

sh2c_term sh2c_term_of_text(sh2c_scanner *scan, const char *bytes, size_t size)
{
    return (sh2c_term){.text = sh2c_arena_text(scan->arena, size > 0 ? bytes : "", size),
                       .size = (unsigned)size,
                       .packed = sh2c_pack(bytes, size)};
}
