#include "src/syntax/diagnostic.h"

#define STYLE_BOLD "\033[1m"
#define STYLE_ERROR "\033[1;31m"
#define STYLE_WARNING "\033[1;35m"
#define STYLE_NOTE "\033[1;36m"
#define STYLE_CARET "\033[1;32m"
#define STYLE_PLAIN "\033[0m"

enum {
    SHOWN_LINE_LIMIT = 1000 /* a line that runs on longer than this is of no use to a reader */
};

sh2c_remark sh2c_remark_on_line(sh2c_arena *arena, const char *message, sh2c_span text,
                                size_t offset, unsigned line)
{
    size_t size = 0;
    while (size < text.size && size < SHOWN_LINE_LIMIT && text.bytes[size] != '\n')
        size++;
    return (sh2c_remark){
        .message = message,
        .source_line = offset <= size ? sh2c_arena_text(arena, text.bytes, size) : NULL,
        .line = line,
        .column = (unsigned)offset + 1,
    };
}

typedef struct {
    sh2c_buffer *out;
    const char *file;
    bool colour;
} remark_writer;

static void write_style(const remark_writer *writer, const char *style)
{
    if (writer->colour)
        sh2c_buffer_add_text(writer->out, style);
}

/* Control characters from a script must not reach the terminal. */
static void write_visible(sh2c_buffer *out, const char *text)
{
    for (; *text != '\0'; text++) {
        bool control = ((unsigned char)*text < ' ' && *text != '\t') || *text == '\177';
        sh2c_buffer_add_char(out, control ? '?' : *text);
    }
}

static void write_heading(const remark_writer *writer, const sh2c_remark *place, const char *style,
                          const char *label, const char *message)
{
    write_style(writer, STYLE_BOLD);
    sh2c_buffer_format(writer->out, "%s:%u:%u: ", writer->file, place->line, place->column);
    write_style(writer, style);
    sh2c_buffer_format(writer->out, "%s: ", label);
    write_style(writer, STYLE_PLAIN);
    write_visible(writer->out, message);
}

static void write_line_and_caret(const remark_writer *writer, const sh2c_remark *remark)
{
    const char *line = remark->source_line;
    if (!line)
        return;
    write_visible(writer->out, line);
    sh2c_buffer_add_char(writer->out, '\n');
    for (size_t i = 0; i + 1 < remark->column && line[i] != '\0'; i++) {
        bool continues_character = ((unsigned char)line[i] & 0xC0) == 0x80;
        if (!continues_character)
            sh2c_buffer_add_char(writer->out, line[i] == '\t' ? '\t' : ' ');
    }
    write_style(writer, STYLE_CARET);
    sh2c_buffer_add_char(writer->out, '^');
    write_style(writer, STYLE_PLAIN);
    sh2c_buffer_add_char(writer->out, '\n');
}

void sh2c_diagnostic_format(sh2c_buffer *out, const char *file, const sh2c_diagnostic *diagnostic,
                            bool colour)
{
    const remark_writer writer = {out, file, colour};
    const sh2c_remark *what = &diagnostic->what;
    const sh2c_remark *opened = &diagnostic->opened;
    bool is_error = diagnostic->severity == SH2C_SEVERITY_ERROR;

    write_heading(&writer, what, is_error ? STYLE_ERROR : STYLE_WARNING,
                  is_error ? "error" : "warning", what->message);
    if (diagnostic->severity == SH2C_SEVERITY_DEFERRED)
        sh2c_buffer_add_text(out, " (an error if it is reached)");
    sh2c_buffer_add_char(out, '\n');
    write_line_and_caret(&writer, what);
    if (opened->message) {
        write_heading(&writer, opened, STYLE_NOTE, "note", opened->message);
        sh2c_buffer_add_text(out, " here\n");
        write_line_and_caret(&writer, opened);
    }
    if (diagnostic->hint) {
        write_heading(&writer, what, STYLE_NOTE, "note", diagnostic->hint);
        sh2c_buffer_add_char(out, '\n');
    }
}

void sh2c_diagnostic_summarize(sh2c_buffer *out, const sh2c_diagnostic *diagnostic)
{
    write_visible(out, diagnostic->what.message);
    if (diagnostic->opened.message)
        sh2c_buffer_format(out, " (%s on line %u)", diagnostic->opened.message,
                           diagnostic->opened.line);
    if (diagnostic->hint)
        sh2c_buffer_format(out, " (%s)", diagnostic->hint);
}
