#include "runtime/history/history.h"

#include "runtime/support/memory.h"

#include <stdlib.h>
#include <string.h>

void sh2c_history_add(sh2c_history *history, sh2c_span text, time_t time)
{
    history->entries = sh2c_reserve(history->entries, &history->capacity, history->count + 1,
                                    sizeof *history->entries);
    history->entries[history->count] =
        (sh2c_history_entry){sh2c_copy_bytes(text.bytes, text.size), time};
    history->count++;
}

void sh2c_history_remove(sh2c_history *history, size_t index, size_t count)
{
    if (count == 0)
        return;
    sh2c_history_entry *first = history->entries + index;
    for (size_t i = 0; i < count; i++)
        free(first[i].text);
    history->count -= count;
    memmove(first, first + count, (history->count - index) * sizeof *first);
}

void sh2c_history_limit(sh2c_history *history, size_t most)
{
    size_t excess = history->count > most ? history->count - most : 0;
    sh2c_history_remove(history, 0, excess);
    history->dropped += excess;
}

void sh2c_history_clear(sh2c_history *history)
{
    sh2c_history_remove(history, 0, history->count);
    free(history->entries);
    *history = (sh2c_history){0};
}

bool sh2c_history_locate(const sh2c_history *history, size_t count, sh2c_int number, size_t *index)
{
    sh2c_int place =
        number < 0 ? (sh2c_int)count + number : number - (sh2c_int)history->dropped - 1;
    *index = (size_t)place;
    return place >= 0 && place < (sh2c_int)count;
}

bool sh2c_history_search(const sh2c_history *history, size_t count, const char *text, bool anywhere,
                         size_t *index)
{
    size_t size = strlen(text);
    while (count-- > 0) {
        const char *entry = history->entries[count].text;
        if (anywhere ? strstr(entry, text) != NULL : strncmp(entry, text, size) == 0) {
            *index = count;
            return true;
        }
    }
    return false;
}
