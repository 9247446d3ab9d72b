/* History expansion and the search for the word to complete, on any text. The input is both the
 * line and the one entry of the history. */
#include "runtime/history/recall.h"
#include "src/repl/cursor.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum {
    LONGEST_LINE = 32 /* each !# and :gs may multiply the text */
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0 || size > LONGEST_LINE)
        return 0;
    sh2c_arena arena = {0};
    sh2c_history history = {0};
    sh2c_recall recall = {0};
    sh2c_history_add(&history, (sh2c_span){(const char *)data, size}, 0);
    const char *text = history.entries->text;
    sh2c_recall_expand(&recall, &(sh2c_recall_request){.history = &history, .arena = &arena}, text);
    sh2c_find_cursor_place(&arena, text);
    sh2c_recall_free(&recall);
    sh2c_history_clear(&history);
    sh2c_arena_clear(&arena);
    return 0;
}
