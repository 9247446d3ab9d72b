/* tr [-cds] set [set], on bytes. */
#include "runtime/utilities/task.h"

enum {
    TR_BYTES = 256,
    TR_MAX_SET = 512
};

/* A set, spelt out in order. */
typedef struct tr_set {
    size_t size;
    int class_count;
    bool is_case; /* nothing but [:lower:] or [:upper:] */
    unsigned char bytes[TR_MAX_SET];
} tr_set;

typedef struct tr_tables {
    unsigned char map[TR_BYTES];
    bool deleted[TR_BYTES], squeezed[TR_BYTES];
} tr_tables;

/* character: \octal | \letter | \punctuation | byte. Returns -1 to decline. */
static int take_tr_character(const char **text)
{
    static const char letters[] = "abfnrtv", meanings[] = "\a\b\f\n\r\t\v";
    int c = (unsigned char)*(*text)++;
    if (c != '\\')
        return c;
    int digits = 0;
    for (c = 0; digits < 3 && **text >= '0' && **text <= '7'; digits++)
        c = c * 8 + (*(*text)++ - '0');
    if (digits > 0)
        return c < TR_BYTES ? c : -1;
    if (!**text)
        return -1;
    c = (unsigned char)*(*text)++;
    const char *letter = strchr(letters, c);
    return letter ? meanings[letter - letters] : c;
}

static bool take_tr_class(const char **text, tr_set *set)
{
    unsigned char members[SH2C_REGEX_ALPHABET] = {0};
    const char *name = *text + 2, *end = strstr(name, ":]");
    if (!end || !sh2c_regex_class(name, (size_t)(end - name), members))
        return false;
    members[0] = members[1]; /* regular expressions leave NUL out of [:cntrl:] */
    set->is_case = set->size == 0 && !end[2] && members['a'] != members['A'];
    set->class_count++;
    for (int c = 0; c < SH2C_REGEX_ALPHABET; c++) {
        set->bytes[set->size] = (unsigned char)c;
        set->size += members[c];
    }
    *text = end + 2;
    return true;
}

static bool take_tr_range(const char **text, tr_set *set)
{
    int first = take_tr_character(text), last = first;
    if ((*text)[0] == '-' && (*text)[1]) {
        ++*text;
        last = take_tr_character(text);
    }
    if (first < 0 || last < first)
        return false;
    unsigned char *next = set->bytes + set->size;
    for (int c = first; c <= last; c++)
        *next++ = (unsigned char)c;
    set->size = (size_t)(next - set->bytes);
    return true;
}

/* set: ([:class:] | character-character | character)*. Declines [=c=] and [c*n]. */
static bool read_tr_set(const char *text, tr_set *set)
{
    set->size = 0;
    set->class_count = 0;
    set->is_case = false;
    while (*text) {
        bool bracket = text[0] == '[';
        if (set->size > TR_MAX_SET - TR_BYTES || (bracket && strpbrk(text, "=*")))
            return false;
        if (!(bracket && text[1] == ':' ? take_tr_class(&text, set) : take_tr_range(&text, set)))
            return false;
    }
    return true;
}

static void mark_tr_members(const tr_set *set, bool *members)
{
    for (size_t i = 0; i < set->size; i++)
        members[set->bytes[i]] = true;
}

static void complement_tr_set(tr_set *set)
{
    bool members[TR_BYTES] = {false};
    mark_tr_members(set, members);
    size_t size = 0;
    for (int c = 0; c < TR_BYTES; c++)
        if (!members[c])
            set->bytes[size++] = (unsigned char)c;
    set->size = size;
    set->is_case = false;
}

/* The last of `to` stands for all that it lacks. */
static bool map_tr_sets(const tr_set *from, const tr_set *to, bool complemented, unsigned char *map)
{
    if (to->size == 0 || (to->class_count > 0 && !(to->is_case && from->is_case)) ||
        (complemented && from->class_count > 0 && to->size > 1))
        return false;
    for (size_t i = 0; i < from->size; i++)
        map[from->bytes[i]] = to->bytes[i < to->size ? i : to->size - 1];
    return true;
}

static bool read_tr_request(sh2c_task *task, tr_tables *tables, bool *uses_classes)
{
    bool complement = false, deleting = false, squeeze = false;
    for (int option; (option = sh2c_task_option(task, "cCds"));) {
        if (option == '?')
            return false;
        *(option == 'd' ? &deleting : option == 's' ? &squeeze : &complement) = true;
    }
    bool two_sets = task->count == 2;
    if (two_sets ? deleting && !squeeze : task->count != 1 || deleting == squeeze)
        return false;
    tr_set first, second;
    if (!read_tr_set(task->args[0], &first) || !read_tr_set(two_sets ? task->args[1] : "", &second))
        return false;
    *uses_classes = first.class_count + second.class_count > 0;
    if (complement)
        complement_tr_set(&first);

    for (int c = 0; c < TR_BYTES; c++)
        tables->map[c] = (unsigned char)c;
    if (squeeze)
        mark_tr_members(two_sets ? &second : &first, tables->squeezed);
    if (deleting)
        mark_tr_members(&first, tables->deleted);
    return deleting || !two_sets || map_tr_sets(&first, &second, complement, tables->map);
}

int sh2c_utility_tr(sh2c_task *task)
{
    tr_tables tables = {0};
    bool uses_classes;
    sh2c_task_input input;
    if (!read_tr_request(task, &tables, &uses_classes) ||
        !sh2c_task_read(task, NULL, SH2C_READ_WHOLE, &input))
        return SH2C_UTILITY_DECLINED;
    sh2c_span text = input.text;
    if (uses_classes &&
        (task->host->locale(task) == SH2C_LOCALE_OTHER || !sh2c_is_ascii(text.bytes, text.size)))
        return SH2C_UTILITY_DECLINED;

    char *out = sh2c_buffer_room(task->out, text.size);
    size_t size = 0;
    int previous = -1;
    for (size_t i = 0; i < text.size; i++) {
        unsigned char c = (unsigned char)text.bytes[i];
        if (tables.deleted[c])
            continue;
        c = tables.map[c];
        out[size] = (char)c;
        size += !(tables.squeezed[c] && c == previous);
        previous = c;
    }
    task->out->size += size;
    return 0;
}
