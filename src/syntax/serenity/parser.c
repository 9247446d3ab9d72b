#include "src/syntax/serenity/scanner.h"

static sh2c_scanner begin_scanning(sh2c_serenity_parse *parse)
{
    const char *text = parse->text.bytes;
    parse->continued = parse->may_take_else = false;
    return (sh2c_scanner){.parse = parse,
                          .arena = parse->arena,
                          .at = text,
                          .end = text + parse->text.size,
                          .counted = text,
                          .line = parse->line};
}

static bool finish_scanning(sh2c_scanner *scan, const char *expected)
{
    if (sh2c_scan_peek(scan) != SH2C_SCAN_END)
        sh2c_scan_expected(scan, expected);
    sh2c_scan_heredoc_bodies(scan);
    return !scan->failed;
}

const sh2c_statement *sh2c_serenity_parse_script(sh2c_serenity_parse *parse)
{
    sh2c_scanner scan = begin_scanning(parse);
    const sh2c_statement *script = sh2c_scan_sequence(&scan);
    const sh2c_statement *last = script->count > 0 ? script->children[script->count - 1] : script;
    parse->may_take_else = last->kind == SH2C_STATEMENT_IF && last->count % 2 == 0;
    return finish_scanning(&scan, "a command") ? script : NULL;
}

const sh2c_term *sh2c_serenity_parse_words(sh2c_serenity_parse *parse)
{
    sh2c_scanner scan = begin_scanning(parse);
    sh2c_terms words = {0};
    do {
        sh2c_scan_lines(&scan);
        sh2c_scan_words(&scan, &words, false);
    } while (sh2c_scan_peek(&scan) == '\n');
    sh2c_term list = sh2c_term_of_items(SH2C_TERM_LIST, &words);
    return finish_scanning(&scan, "a word") ? sh2c_arena_copy(scan.arena, &list, sizeof list)
                                            : NULL;
}
