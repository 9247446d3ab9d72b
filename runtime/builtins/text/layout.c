#include "runtime/builtins/text/layout.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"

enum {
    LAYOUT_SPEC_ROOM = 16 /* holds a % and every flag, *.* and two letters */
};

/* What is missing from `size` to make `least`. */
static size_t layout_shortfall(int least, size_t size)
{
    return least > 0 && (size_t)least > size ? (size_t)least - size : 0;
}

static char *layout_fill(char *at, char c, size_t count)
{
    if (count > 0)
        memset(at, c, count);
    return at + count;
}

void sh2c_layout_text(sh2c_buffer *out, const sh2c_field_layout *layout, sh2c_span text)
{
    if (layout->precision >= 0 && (size_t)layout->precision < text.size)
        text.size = (size_t)layout->precision;
    size_t padding = layout_shortfall(layout->width, text.size);
    bool left = layout->flags & SH2C_FORMAT_LEFT;

    char *at = sh2c_buffer_room(out, text.size + padding);
    memcpy(left ? at : at + padding, text.bytes, text.size);
    layout_fill(left ? at + text.size : at, ' ', padding);
    out->size += text.size + padding;
}

/* The conversion for libc, with the width and the precision left as arguments. */
static const char *layout_spec(char *spec, const sh2c_field_layout *layout, const char *length)
{
    static const char flags[] = SH2C_FORMAT_FLAGS;
    char *at = spec;
    *at++ = '%';
    for (unsigned i = 0; flags[i]; i++)
        if (layout->flags & (1U << i))
            *at++ = flags[i];
    at = stpcpy(stpcpy(at, "*.*"), length);
    at[0] = layout->letter;
    at[1] = '\0';
    sh2c_locale_need();
    return spec;
}

/* Writes backwards from `end`, and returns the start. Zero has no digits. */
static char *layout_digits(char *end, sh2c_uint magnitude, char letter)
{
    if (letter == 'x' || letter == 'X') {
        const char *digits = letter == 'x' ? "0123456789abcdef" : "0123456789ABCDEF";
        for (; magnitude > 0; magnitude >>= 4)
            *--end = digits[magnitude & 15];
    } else if (letter == 'o') {
        for (; magnitude > 0; magnitude >>= 3)
            *--end = (char)('0' + (magnitude & 7));
    } else {
        for (; magnitude > 0; magnitude /= 10)
            *--end = (char)('0' + magnitude % 10);
    }
    return end;
}

static sh2c_span layout_sign(unsigned flags, bool negative)
{
    if (negative)
        return (sh2c_span){"-", 1};
    if (flags & SH2C_FORMAT_PLUS)
        return (sh2c_span){"+", 1};
    return (sh2c_span){" ", flags & SH2C_FORMAT_SPACE ? 1 : 0};
}

void sh2c_layout_integer(sh2c_buffer *out, const sh2c_field_layout *layout, sh2c_int number)
{
    unsigned flags = layout->flags;
    char letter = layout->letter;
    if (flags & SH2C_FORMAT_GROUPED) {
        char spec[LAYOUT_SPEC_ROOM];
        sh2c_buffer_format(out, layout_spec(spec, layout, "ll"), layout->width, layout->precision,
                           number);
        return;
    }

    bool is_signed = letter == 'd' || letter == 'i';
    bool negative = is_signed && number < 0;
    char room[SH2C_INT_ROOM];
    char *end = room + sizeof room;
    char *digits = layout_digits(end, negative ? -(sh2c_uint)number : (sh2c_uint)number, letter);
    size_t size = (size_t)(end - digits);
    size_t zeros = layout_shortfall(layout->precision < 0 ? 1 : layout->precision, size);

    sh2c_span prefix = {"", 0};
    if (is_signed)
        prefix = layout_sign(flags, negative);
    else if ((flags & SH2C_FORMAT_ALTERNATE) && letter == 'o' && zeros == 0)
        zeros = 1;
    else if ((flags & SH2C_FORMAT_ALTERNATE) && (letter == 'x' || letter == 'X') && number != 0)
        prefix = (sh2c_span){letter == 'x' ? "0x" : "0X", 2};

    size_t padding = layout_shortfall(layout->width, prefix.size + zeros + size);
    size_t total = padding + prefix.size + zeros + size;
    bool left = flags & SH2C_FORMAT_LEFT;
    if ((flags & SH2C_FORMAT_ZEROS) && !left && layout->precision < 0) {
        zeros += padding;
        padding = 0;
    }
    char *at = layout_fill(sh2c_buffer_room(out, total), ' ', left ? 0 : padding);
    for (size_t i = 0; i < prefix.size; i++)
        *at++ = prefix.bytes[i];
    at = layout_fill(at, '0', zeros);
    memcpy(at, digits, size);
    layout_fill(at + size, ' ', left ? padding : 0);
    out->size += total;
}

void sh2c_layout_fraction(sh2c_buffer *out, const sh2c_field_layout *layout, long double number,
                          bool extended)
{
    char spec[LAYOUT_SPEC_ROOM];
    if (extended)
        sh2c_buffer_format(out, layout_spec(spec, layout, "L"), layout->width, layout->precision,
                           number);
    else
        sh2c_buffer_format(out, layout_spec(spec, layout, ""), layout->width, layout->precision,
                           (double)number);
}

static bool layout_is_number(sh2c_conversion conversion)
{
    return conversion == SH2C_CONVERT_SIGNED || conversion == SH2C_CONVERT_UNSIGNED ||
           conversion == SH2C_CONVERT_FRACTION;
}

sh2c_field_layout sh2c_layout_narrow(const sh2c_field_layout *layout, sh2c_conversion conversion)
{
    sh2c_field_layout narrow = *layout;
    narrow.width = 0;
    if (layout_is_number(conversion) && narrow.precision > SH2C_LAYOUT_MOST)
        narrow.precision = SH2C_LAYOUT_MOST;
    return narrow;
}

void sh2c_layout_widen(const sh2c_field_layout *layout, sh2c_conversion conversion, sh2c_span text,
                       sh2c_layout_run runs[SH2C_LAYOUT_RUNS])
{
    size_t lead = 0;         /* the sign and any 0x */
    size_t tail = text.size; /* where an exponent starts */
    size_t zeros_before = 0;
    size_t zeros_after = 0;
    bool pads_with_zeros = false;
    if (layout_is_number(conversion)) {
        lead = strspn(text.bytes, "+- ");
        bool finite = !strpbrk(text.bytes, "nN");
        lead += text.bytes[lead] == '0' && (text.bytes[lead + 1] | 0x20) == 'x' ? 2 : 0;
        size_t more = finite ? layout_shortfall(layout->precision, SH2C_LAYOUT_MOST) : 0;
        char letter = (char)(layout->letter | 0x20);
        if (conversion != SH2C_CONVERT_FRACTION)
            zeros_before = more;
        else if (letter != 'g' || (layout->flags & SH2C_FORMAT_ALTERNATE))
            zeros_after = more;
        if (zeros_after > 0)
            tail = strcspn(text.bytes, letter == 'a' ? "pP" : "eE");
        pads_with_zeros = (layout->flags & SH2C_FORMAT_ZEROS) && finite &&
                          (conversion == SH2C_CONVERT_FRACTION || layout->precision < 0);
    }
    size_t padding = layout_shortfall(layout->width, text.size + zeros_before + zeros_after);
    bool left = layout->flags & SH2C_FORMAT_LEFT;
    size_t zero_padding = pads_with_zeros && !left ? padding : 0;
    runs[0] = (sh2c_layout_run){' ', left ? 0 : padding - zero_padding, {text.bytes, lead}};
    runs[1] = (sh2c_layout_run){'0', zeros_before + zero_padding, {text.bytes + lead, tail - lead}};
    runs[2] = (sh2c_layout_run){'0', zeros_after, {text.bytes + tail, text.size - tail}};
    runs[3] = (sh2c_layout_run){' ', left ? padding : 0, {"", 0}};
}
