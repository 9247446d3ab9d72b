/* A word is cut into pieces at its unquoted braces and commas. Each list or sequence then acts as
 * a wheel of an odometer: a walk over the pieces reads off one word, and the last wheel that the
 * walk passed is turned. Nothing recurses, however the braces nest. */
#include "runtime/expand/brace.h"

#include "runtime/expand/sequence.h"
#include "runtime/support/text.h"

/* For one word. */
enum {
    BRACE_PIECE_LIMIT = 1 << 20, /* braces, commas and what stands between them */
    BRACE_WORD_LIMIT = 1 << 24,  /* words that it may become */
    BRACE_SIZE_LIMIT = 1 << 28   /* bytes in those, counting the syntax passed on the way */
};

/* In floating point, which cannot overflow and is exact well past the limits. */
typedef struct brace_yield {
    double words, size;
} brace_yield;

typedef enum brace_role {
    BRACE_PLAIN, /* also a brace or comma that turned out to mean nothing */
    BRACE_LIST,
    BRACE_SEQUENCE,
    BRACE_COMMA,
    BRACE_CLOSE
} brace_role;

typedef struct brace_piece {
    sh2c_part part;
    brace_role role;
    struct brace_piece *next;   /* the list's next comma, or its closing brace */
    struct brace_piece *close;  /* the closing brace */
    struct brace_piece *chosen; /* the piece before the list's present alternative */
    struct brace_piece *outer;  /* the wheel passed before this one; while pairing, the open one */
    sh2c_sequence sequence;
    sh2c_uint position;         /* in the sequence */
    brace_yield before, inside; /* while measuring: so far outside the list, and within it */
} brace_piece;

typedef struct brace_word {
    sh2c *sh;
    bool is_draft; /* its parts are stretches, and the double-quoted ones came from expansions */
    unsigned flags;
    brace_piece *pieces;
    size_t count, capacity;
    brace_piece *last_wheel;
    sh2c_part *parts; /* of the word being read off */
    unsigned part_count;
    sh2c_buffer text; /* its unquoted text that is not yet a part */
} brace_word;

static bool is_bare_text(const sh2c_part *part)
{
    return part->kind == SH2C_PART_TEXT && !part->quoted;
}

static bool is_brace_syntax(char c)
{
    return c == '{' || c == ',' || c == '}';
}

/* One piece too many is kept, to show that there were. */
static void add_brace_piece(brace_word *word, sh2c_part part)
{
    if (word->count > BRACE_PIECE_LIMIT)
        return;
    word->pieces = sh2c_arena_reserve(&word->sh->scratch, word->pieces, &word->capacity,
                                      word->count + 1, sizeof *word->pieces);
    word->pieces[word->count++] = (brace_piece){.part = part};
}

static void cut_at_braces(brace_word *word, sh2c_part part)
{
    if (!is_bare_text(&part)) {
        add_brace_piece(word, part);
        return;
    }
    for (const char *end = part.as.text + part.size; part.as.text < end;
         part.as.text += part.size) {
        const char *at = part.as.text;
        while (at < end && !is_brace_syntax(*at))
            at++;
        part.size = at == part.as.text ? 1 : (unsigned)(at - part.as.text);
        add_brace_piece(word, part);
    }
}

static bool read_brace_sequence(brace_word *word, brace_piece *open, const brace_piece *close)
{
    word->text.size = 0;
    for (const brace_piece *piece = open + 1; piece < close; piece++) {
        const sh2c_part *part = &piece->part;
        if (is_bare_text(part) ? *part->as.text == '{'
                               : !word->is_draft || part->quoted != SH2C_DOUBLE_QUOTED)
            return false;
        sh2c_buffer_add(&word->text, part->as.text, part->size);
    }
    return sh2c_sequence_parse(&word->sh->features, sh2c_buffer_text(&word->text), &open->sequence);
}

/* `open->chosen` is the last comma that was linked to it, or itself. */
static void close_braces(brace_word *word, brace_piece *open, brace_piece *close)
{
    open->close = close;
    if (open->chosen == open) {
        if (read_brace_sequence(word, open, close))
            open->role = BRACE_SEQUENCE;
        return;
    }
    open->chosen->next = close;
    open->chosen = open;
    open->role = BRACE_LIST;
    close->role = BRACE_CLOSE;
    for (brace_piece *comma = open->next; comma != close; comma = comma->next) {
        comma->role = BRACE_COMMA;
        comma->close = close;
    }
}

static void pair_braces(brace_word *word)
{
    brace_piece *open = NULL;
    brace_piece *idle = NULL; /* the first outermost { whose } came before any comma */
    for (size_t i = 0; i < word->count; i++) {
        brace_piece *piece = &word->pieces[i];
        char c = is_bare_text(&piece->part) ? *piece->part.as.text : '\0';
        if (c == ',' && !open && !word->is_draft) { /* to bash, {a}b,c} is `a}b` and `c` */
            open = idle;
            idle = NULL;
        }
        if (c == '{') {
            piece->outer = open;
            open = piece->chosen = piece;
        } else if (c == ',' && open) {
            open->chosen = open->chosen->next = piece;
        } else if (c == '}' && open) {
            close_braces(word, open, piece);
            bool is_leading_pair = i == 1; /* as in the {} of find and xargs */
            if (!idle && !open->outer && open->role == BRACE_PLAIN && !is_leading_pair)
                idle = open;
            open = open->outer;
        }
    }
}

/* Each word of the first joined to each of the second. */
static brace_yield brace_product(brace_yield a, brace_yield b)
{
    return (brace_yield){a.words * b.words, a.size * b.words + b.size * a.words};
}

/* Anything but bare text makes each word go through a draft. */
static brace_yield yield_of_piece(const brace_piece *piece)
{
    if (piece->role == BRACE_SEQUENCE) {
        double items = (double)piece->sequence.steps + 1;
        return (brace_yield){items, items * piece->sequence.width};
    }
    return (brace_yield){1, piece->part.size +
                                (is_bare_text(&piece->part) ? 0.0 : SH2C_USUAL_WORD_SIZE)};
}

static brace_yield measure_braces(brace_word *word)
{
    const brace_yield empty_word = {1, 0};
    brace_yield yield = empty_word;
    brace_piece *list = NULL;
    for (brace_piece *piece = word->pieces; piece < word->pieces + word->count; piece++) {
        yield = brace_product(yield, yield_of_piece(piece));
        if (piece->role == BRACE_SEQUENCE) {
            piece = piece->close;
        } else if (piece->role == BRACE_LIST) {
            piece->outer = list;
            list = piece;
            list->before = yield;
            yield = empty_word;
        } else if (piece->role != BRACE_PLAIN && list) {
            list->inside.words += yield.words;
            list->inside.size += yield.size;
            yield =
                piece->role == BRACE_CLOSE ? brace_product(list->before, list->inside) : empty_word;
            list = piece->role == BRACE_CLOSE ? list->outer : list;
        }
    }
    return yield;
}

static sh2c_flow refuse_large_braces(sh2c *sh)
{
    return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "brace expansion is too large");
}

static sh2c_flow check_brace_limits(brace_word *word)
{
    brace_yield yield = measure_braces(word);
    if (yield.words > BRACE_WORD_LIMIT)
        return sh2c_fail(word->sh, SH2C_FAULT_EXPANSION, "brace expansion gives more than %d words",
                         BRACE_WORD_LIMIT);
    bool fits = yield.size <= BRACE_SIZE_LIMIT && word->count <= BRACE_PIECE_LIMIT;
    return fits ? SH2C_GO : refuse_large_braces(word->sh);
}

/* Braces expand as text, so in {$a,b}c the name is `ac`. Returns how much of `text` it takes. */
static size_t lengthen_name(sh2c *sh, sh2c_part *part, const char *text)
{
    size_t size = 0;
    while (sh2c_is_name_char(text[size]))
        size++;
    if (size == 0 || part->kind != SH2C_PART_PARAM || part->quoted ||
        part->as.param->source != SH2C_PARAM_VARIABLE ||
        (part->as.param->flags & SH2C_PARAM_BRACED))
        return 0;
    sh2c_param *param = sh2c_arena_copy(&sh->scratch, part->as.param, sizeof *param);
    const char *name =
        sh2c_arena_format(&sh->scratch, "%s%.*s", param->name->text, (int)size, text);
    param->name = SH2C_NEW(&sh->scratch, sh2c_name);
    param->name->text = name;
    part->as.param = param;
    return size;
}

static void flush_brace_text(brace_word *word)
{
    const char *text = sh2c_buffer_text(&word->text);
    size_t taken = word->part_count > 0
                       ? lengthen_name(word->sh, &word->parts[word->part_count - 1], text)
                       : 0;
    size_t size = word->text.size - taken;
    word->text.size = 0;
    if (size > 0)
        word->parts[word->part_count++] = (sh2c_part){
            .size = (unsigned)size,
            .as.text = sh2c_arena_text(&word->sh->scratch, text + taken, size),
        };
}

static void add_brace_part(brace_word *word, const sh2c_part *part)
{
    if (is_bare_text(part)) {
        sh2c_buffer_add(&word->text, part->as.text, part->size);
        return;
    }
    flush_brace_text(word);
    word->parts[word->part_count++] = *part;
}

static sh2c_word read_brace_word(brace_word *word)
{
    word->last_wheel = NULL;
    word->part_count = 0;
    word->text.size = 0;
    for (brace_piece *piece = word->pieces; piece < word->pieces + word->count; piece++) {
        if (piece->role == BRACE_PLAIN) {
            add_brace_part(word, &piece->part);
        } else if (piece->role == BRACE_COMMA) {
            piece = piece->close;
        } else if (piece->role != BRACE_CLOSE) {
            piece->outer = word->last_wheel;
            word->last_wheel = piece;
            if (piece->role == BRACE_SEQUENCE)
                sh2c_sequence_add_item(&word->text, &piece->sequence, piece->position);
            piece = piece->role == BRACE_SEQUENCE ? piece->close : piece->chosen;
        }
    }
    flush_brace_text(word);
    bool tilde = word->part_count > 0 && is_bare_text(word->parts) && *word->parts->as.text == '~';
    return (sh2c_word){
        .parts = word->parts,
        .count = word->part_count,
        .flags = word->flags | (tilde ? SH2C_WORD_TILDE : 0),
    };
}

/* False once every wheel has come round. */
static bool turn_brace_wheels(brace_word *word)
{
    for (brace_piece *wheel = word->last_wheel; wheel; wheel = wheel->outer) {
        if (wheel->role == BRACE_SEQUENCE) {
            if (wheel->position++ < wheel->sequence.steps)
                return true;
            wheel->position = 0;
        } else {
            wheel->chosen = wheel->chosen->next;
            if (wheel->chosen != wheel->close)
                return true;
            wheel->chosen = wheel;
        }
    }
    return false;
}

static sh2c_flow expand_brace_pieces(brace_word *word, sh2c_word_expander *expand,
                                     sh2c_list *fields)
{
    sh2c *sh = word->sh;
    word->text.arena = &sh->scratch;
    pair_braces(word);
    SH2C_TRY(check_brace_limits(word));
    word->parts = sh2c_arena_alloc(&sh->scratch, word->count * sizeof *word->parts);
    size_t size = 0; /* of the fields, which expansions may make larger than was measured */
    do {
        sh2c_word made = read_brace_word(word);
        size_t first = fields->count;
        SH2C_TRY(expand(sh, &made, fields));
        for (size_t i = first; i < fields->count; i++)
            size += strlen(fields->items[i]) + 1;
        if (size > BRACE_SIZE_LIMIT)
            return refuse_large_braces(sh);
    } while (turn_brace_wheels(word));
    return SH2C_GO;
}

sh2c_flow sh2c_expand_braces(sh2c *sh, const sh2c_word *word, sh2c_word_expander *expand,
                             sh2c_list *fields)
{
    brace_word braces = {.sh = sh, .flags = word->flags & ~(unsigned)SH2C_WORD_BRACE};
    for (size_t i = 0; i < word->count; i++)
        cut_at_braces(&braces, word->parts[i]);
    return expand_brace_pieces(&braces, expand, fields);
}

static const sh2c_quoting quoting_for_origin[] = {
    [SH2C_FROM_SOURCE] = SH2C_UNQUOTED,
    [SH2C_FROM_EXPANSION] = SH2C_DOUBLE_QUOTED,
    [SH2C_FROM_QUOTES] = SH2C_SINGLE_QUOTED,
};

static sh2c_flow expand_word_of_stretches(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_FIELDS, SH2C_AS_TEXT);
    for (const sh2c_part *part = word->parts; part < word->parts + word->count; part++) {
        sh2c_origin origin = SH2C_FROM_SOURCE;
        if (part->quoted)
            origin = sh2c_origin_of_expansion(part->quoted == SH2C_SINGLE_QUOTED);
        sh2c_draft_add(&draft, (sh2c_span){part->as.text, part->size}, origin);
    }
    return sh2c_draft_fields(&draft, fields);
}

sh2c_flow sh2c_expand_draft_braces(const sh2c_draft *draft, sh2c_list *fields)
{
    for (size_t i = 0; i < draft->count; i++) {
        brace_word braces = {.sh = draft->sh, .is_draft = true};
        for (; i < draft->count && draft->stretches[i].origin != SH2C_FROM_BREAK; i++) {
            size_t start = sh2c_stretch_start(draft, i);
            cut_at_braces(&braces, (sh2c_part){
                                       .quoted = quoting_for_origin[draft->stretches[i].origin],
                                       .size = (unsigned)(draft->stretches[i].end - start),
                                       .as.text = draft->text.bytes + start,
                                   });
        }
        SH2C_TRY(expand_brace_pieces(&braces, expand_word_of_stretches, fields));
    }
    return SH2C_GO;
}
