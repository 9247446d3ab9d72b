/* What libc can be trusted to compile. It recurses on groups, makes a copy for each round of a
 * counted repetition, and takes memory as the square of the operators that it then has. */
#include "runtime/pattern/regex.h"
#include "runtime/support/text.h"

enum {
    REGEX_DEPTH_LIMIT = 1024,
    REGEX_OPERATOR_LIMIT = 10240,
    REGEX_ITEM_LIMIT = 1 << 20
};

/* Counts, once repetitions are written out. */
typedef struct regex_bulk {
    size_t items, operators;
} regex_bulk;

typedef struct regex_survey {
    regex_bulk total;
    regex_bulk before_piece; /* the total before what a repetition would now apply to */
    regex_bulk before_group[REGEX_DEPTH_LIMIT];
    size_t depth;
} regex_survey;

/* Past the ] that closes the bracket expression whose [ precedes `at`, or at the end. */
static const char *skip_regex_bracket(const char *at)
{
    at += *at == '^';
    at += *at == ']';
    while (*at && *at != ']') {
        bool is_named = at[0] == '[' && at[1] && strchr(":=.", at[1]);
        const char *close = is_named ? strstr(at + 2, (char[]){at[1], ']', '\0'}) : NULL;
        if (is_named && !close)
            return at + strlen(at);
        at = close ? close + 2 : at + 1;
    }
    return at + (*at == ']');
}

static void repeat_regex_piece(regex_survey *survey, size_t copies, size_t optional)
{
    regex_bulk *total = &survey->total;
    size_t more = copies > 0 ? copies - 1 : 0;
    total->items += more * (total->items - survey->before_piece.items);
    total->operators += more * (total->operators - survey->before_piece.operators) + optional;
}

static size_t read_repetition_bound(const char **at)
{
    size_t count = 0;
    for (; sh2c_is_digit(**at); ++*at)
        count = count > REGEX_ITEM_LIMIT ? count : count * 10 + (size_t)(**at - '0');
    return count;
}

/* Reads what follows a { for as long as that is n, n, or n,m. */
static const char *survey_regex_interval(regex_survey *survey, const char *at)
{
    size_t least = read_repetition_bound(&at), most = least;
    if (*at == ',')
        most = sh2c_is_digit(*++at) ? read_repetition_bound(&at) : least + 1;
    repeat_regex_piece(survey, most, most > least ? most - least : 0);
    const char *close = at + (*at == '\\');
    return *close == '}' ? close + 1 : at;
}

/* Takes in one character or operator, and returns what follows; null past the limit on depth. */
static const char *survey_regex_item(regex_survey *survey, const char *at, bool extended)
{
    bool escaped = at[0] == '\\' && at[1];
    char c = at[escaped];
    bool is_operator = c == '*' || c == '[' ? !escaped : escaped != extended;
    at += 1 + escaped;
    if (is_operator && c == '(') {
        if (survey->depth == REGEX_DEPTH_LIMIT)
            return NULL;
        survey->before_group[survey->depth++] = survey->total;
    } else if (is_operator && c == ')' && survey->depth > 0) {
        survey->before_piece = survey->before_group[--survey->depth];
        survey->total.operators += 2;
    } else if (is_operator && strchr("*+?|", c)) {
        repeat_regex_piece(survey, c == '+' ? 2 : 1, 1);
    } else if (is_operator && c == '{') {
        return survey_regex_interval(survey, at);
    } else {
        survey->before_piece = survey->total;
        survey->total.items++;
        survey->total.operators += strchr(escaped ? "bB<>`'" : "^$", c) != NULL;
    }
    return is_operator && c == '[' ? skip_regex_bracket(at) : at;
}

const char *sh2c_regex_excess(const char *pattern, unsigned flags)
{
    regex_survey survey;
    survey.total = survey.before_piece = (regex_bulk){0};
    survey.depth = 0;
    while (*pattern) {
        pattern = survey_regex_item(&survey, pattern, flags & SH2C_REGEX_EXTENDED);
        if (!pattern)
            return "the regular expression is nested too deeply";
        if (survey.total.items > REGEX_ITEM_LIMIT || survey.total.operators > REGEX_OPERATOR_LIMIT)
            return "the regular expression is too large";
    }
    return NULL;
}
