#include "runtime/builtins/text/line.h"

#include "runtime/editor/line_editor.h"
#include "runtime/process/trap.h"
#include "runtime/support/text.h"

#include <wchar.h>

typedef struct line_reader {
    sh2c *sh;
    const sh2c_line_request *request;
    sh2c_input_line *line;
    size_t characters; /* complete ones so far; kept only when they are limited */
    size_t counted;    /* the bytes that they take */
    bool escaping;     /* the last byte was a backslash that has yet to take effect */
    bool ended, broken;
} line_reader;

static void line_flag_up_to_end(sh2c_input_line *line)
{
    sh2c_buffer_repeat(&line->escaped, 0, line->text.size - line->escaped.size);
}

static void line_add_byte(line_reader *reader, char c)
{
    const sh2c_line_request *request = reader->request;
    sh2c_input_line *line = reader->line;
    bool escaped = reader->escaping;
    reader->escaping = !escaped && c == '\\' && !request->raw;
    if (reader->escaping || (escaped && c == '\n'))
        return;
    if (!escaped && (unsigned char)c == request->delimiter) {
        reader->ended = true;
    } else if (c == '\0') {
        reader->ended = reader->broken = sh2c_has(reader->sh, SH2C_F_READ_YASH_OPTIONS);
    } else {
        if (escaped) {
            line_flag_up_to_end(line);
            sh2c_buffer_add_char(&line->escaped, 1);
        }
        sh2c_buffer_add_char(&line->text, c);
    }
}

static void line_add_piece(line_reader *reader, sh2c_span piece)
{
    const sh2c_line_request *request = reader->request;
    bool delimited = (unsigned char)piece.bytes[piece.size - 1] == request->delimiter;
    size_t size = piece.size - delimited;
    if (reader->escaping || memchr(piece.bytes, '\0', size) ||
        (!request->raw && memchr(piece.bytes, '\\', piece.size))) {
        for (size_t i = 0; i < piece.size && !reader->ended; i++)
            line_add_byte(reader, piece.bytes[i]);
        return;
    }
    sh2c_buffer_add(&reader->line->text, piece.bytes, size);
    reader->ended = delimited;
}

/* The size of the character that `bytes` start with, or 0 if more are needed to tell. */
static size_t line_character_size(const char *bytes, size_t size)
{
    if ((unsigned char)*bytes < 0x80 || !sh2c_locale_is_multibyte())
        return 1;
    mbstate_t state = {0};
    size_t length = mbrlen(bytes, size, &state);
    if (length == (size_t)-2)
        return 0;
    return length == (size_t)-1 ? 1 : length;
}

static void line_count_characters(line_reader *reader)
{
    const sh2c_buffer *text = &reader->line->text;
    while (reader->counted < text->size) {
        size_t size =
            line_character_size(text->bytes + reader->counted, text->size - reader->counted);
        if (size == 0)
            break;
        reader->counted += size;
        reader->characters++;
    }
}

/* Only a signal that runs one of this shell's own traps can end the read. */
static bool line_is_cut_short(const sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_READ_OUTLASTS_TRAPS) || sh->process.unforked)
        return false;
    return sh2c_pending_signal(sh) ||
           (sh2c_child_trap_is_due(sh) && !sh2c_has(sh, SH2C_F_READ_BASH_OPTIONS));
}

static sh2c_input_result line_gather(line_reader *reader)
{
    sh2c *sh = reader->sh;
    const sh2c_line_request *request = reader->request;
    sh2c_input_request wanted = {request->fd, request->delimiter, 0, request->deadline};
    while (!reader->ended && reader->characters < request->characters) {
        /* Every character takes at least a byte, so this never asks for too many. */
        wanted.most = request->characters - reader->characters;
        sh2c_span piece;
        sh2c_input_result result = request->editor
                                       ? sh2c_line_editor_take(request->editor, &wanted, &piece)
                                       : sh2c_input_take(sh, &wanted, &piece);
        if (result == SH2C_INPUT_SIGNAL && !line_is_cut_short(sh)) {
            if (sh2c_run_pending_traps(sh))
                return SH2C_INPUT_ERROR;
            continue;
        }
        if (result != SH2C_INPUT_DATA)
            return result;
        line_add_piece(reader, piece);
        if (request->characters != SH2C_WHOLE_LINE)
            line_count_characters(reader);
    }
    return reader->broken ? SH2C_INPUT_END : SH2C_INPUT_DATA;
}

sh2c_input_result sh2c_read_line(sh2c *sh, const sh2c_line_request *request, sh2c_input_line *line)
{
    line_reader reader = {.sh = sh, .request = request, .line = line};
    sh2c_input_result result = line_gather(&reader);
    if (line->escaped.size > 0)
        line_flag_up_to_end(line);
    return result;
}
