/* Each utility against the system's tool, on seeded random arguments and input. Whatever a utility
 * does not decline must give the same output and status, and leave the same input unread. */
#include "tests/unit/random.h"
#include "tests/unit/utilities.h"

typedef const char *const words[];

/* From `least` to `most` of the pieces, joined. */
static const char *jumble(const char *const *pieces, size_t count, unsigned least, unsigned most)
{
    sh2c_buffer text = {.arena = &shell.scratch};
    for (unsigned left = least + below(most - least + 1); left > 0; left--)
        sh2c_buffer_add_text(&text, pieces[below(count)]);
    return sh2c_buffer_text(&text);
}

#define JUMBLE(pieces, least, most) jumble(pieces, SH2C_COUNT(pieces), least, most)
#define JOIN(...) sh2c_arena_format(&shell.scratch, __VA_ARGS__)

/* Adds up to `most` of the choices, each split at its spaces. */
static void add_some(trial *t, const char *const *choices, size_t count, unsigned most)
{
    for (unsigned left = below(most + 1); left > 0; left--) {
        char *rest = JOIN("%s", choices[below(count)]);
        while (rest)
            add_argument(t, strsep(&rest, " "));
    }
}

#define ADD_SOME(t, choices, most) add_some(t, choices, SH2C_COUNT(choices), most)

static void add_files(trial *t)
{
    static words files = {"data", "other", "-", "data", "other", "-", "--", "missing", "-z"};
    if (below(2))
        ADD_SOME(t, files, 2);
}

static const char *random_input(void)
{
    static words plain = {"a", "a", "b", "b", "ab", "c", "A", " ", ":", ":", "\n", "\n", "\t", "1"};
    static words odd = {"a", "b", "\n", " ", ":", "\xc3\xa9", "\xff", "\1", "\r", "/", "\\",
                        "[", "]", "-",  "_", ".", "*",        "|",    "Z",  "$",  "^", "n"};
    return below(4) ? JUMBLE(plain, 0, 30) : JUMBLE(odd, 0, 12);
}

static const char *random_pattern(void)
{
    static words plain = {"a",      "b",  ".",    "a*",  ".*",          "[ab]", "[^a]*",
                          ":",      " *", "b*",   "\\w", "[[:upper:]]", "a\\+", "\\(a*\\)",
                          "(a|ab)", "b?", "(b*)", "a+",  "\\(b\\|:\\)", "[a-c]"};
    static words odd = {"a",     "b",   "^",         "$",   "*",    "\\",        "[",   "]",
                        "(",     ")",   "|",         "{",   "}",    "1",         "+",   "?",
                        "/",     "-",   ".",         "\\n", "\\t",  "\\/",       "\\(", "\\)",
                        "\\|",   "\\.", "[^",        "\\s", ":",    "[:alpha:]", "[/]", "[\\/]",
                        "[\\n]", "\\r", "\\{1,2\\}", "{2}", "\\\\", ",",         "\\,"};
    if (below(3) == 0)
        return JUMBLE(odd, 0, 5);
    return JOIN("%s%s%s", below(6) ? "" : "^", JUMBLE(plain, 1, 3), below(6) ? "" : "$");
}

static void for_paths(trial *t)
{
    static words options = {"-a", "-s .c", "--", "-sa", "-z"};
    static words pieces = {"/", "/", "a", "a", ".c", ".", "-", "\xc3\xa9"};
    if (below(3) == 0)
        ADD_SOME(t, options, 2);
    for (unsigned count = 1 + below(2) + (below(8) == 0); count > 0; count--)
        add_argument(t, JUMBLE(pieces, 0, below(2) ? 2 : 6));
}

static void for_cat(trial *t)
{
    static words options = {"-u", "-u", "--", "-n"};
    ADD_SOME(t, options, 1);
    add_files(t);
}

static void for_seq(trial *t)
{
    static words options = {"-w", "-w", "-s ,", "-s ", "-ws::", "--", "-f %g"};
    static words numbers = {"1",
                            "2",
                            "3",
                            "0",
                            "-1",
                            "-3",
                            "10",
                            "-12",
                            "100",
                            "9",
                            "-100",
                            "37",
                            "07",
                            "-0",
                            "1.5",
                            "+2",
                            "999999999999999"};
    ADD_SOME(t, options, 2);
    for (unsigned count = 1 + below(3); count > 0; count--)
        add_argument(t, numbers[below(below(4) ? 12 : SH2C_COUNT(numbers))]);
}

static void for_ends(trial *t)
{
    static words options = {"-n 1",  "-n2",   "-n 0",  "-1",    "-3",    "-c 4", "-c1",   "-n +2",
                            "-n -1", "-c -3", "-c +3", "-n +1", "-n -0", "-c 0", "-c 99", "+2",
                            "-n 1k", "-q",    "-n 01", "-0",    "-n +0", "-2c",  "-n",    "--"};
    ADD_SOME(t, options, below(8) ? 1 : 2);
    add_files(t);
}

static void for_wc(trial *t)
{
    static words options = {"-l", "-w", "-c", "-m", "-lw", "-cl", "-L"};
    ADD_SOME(t, options, 2);
    add_files(t);
}

static void for_cut(trial *t)
{
    static words options = {"-d:", "-d :", "-s", "-da", "-d:", "-d ", "-d::"};
    static words units = {"-f", "-f", "-f", "-c", "-b"};
    static words ranges = {"1", "2", "3", "2-", "-2", "2-3", "1-4", "5-", "4", "3-3"};
    static words pieces = {"1", "2", "0", "-", ",", " "};
    const char *unit = PICK(units);
    if (unit[1] == 'f' || below(8) == 0)
        ADD_SOME(t, options, 2);
    const char *list = below(5) ? PICK(ranges) : JUMBLE(pieces, 0, 4);
    while (below(3) == 0)
        list = JOIN("%s,%s", list, PICK(ranges));
    add_argument(t, unit);
    add_argument(t, list);
    add_files(t);
}

static void for_tr(trial *t)
{
    static words options = {"-d", "-s", "-c", "-cd", "-cs", "-ds", "-C", "--", "-t"};
    static words pieces = {"a",         "b",         "a-c",       "A-Z",       "a-z",
                           ":",         " ",         "\\n",       "[:upper:]", "[:lower:]",
                           "[:space:]", "[:alpha:]", "[:cntrl:]", "[:punct:]", "[:digit:]",
                           "[",         "]",         "-",         "-",         "\\",
                           "\\\\",      "\\0",       "\\141",     "\\777",     "*",
                           "=",         "\xc3\xa9",  "\\-",       "\\t",       "_"};
    ADD_SOME(t, options, 1);
    for (unsigned count = 1 + (below(3) > 0); count > 0; count--)
        add_argument(t, below(2) ? pieces[below(10)] : JUMBLE(pieces, 0, 4));
}

static void add_expression(trial *t, int depth)
{
    static words numbers = {"0",
                            "1",
                            "2",
                            "7",
                            "-3",
                            "00",
                            "-0",
                            "007",
                            "10",
                            "3037000500",
                            "9223372036854775807",
                            "-9223372036854775808",
                            "99999999999999999999"};
    static words strings = {"", "a", "ab:b", "B", "-", "+", "+1", " 1", "--", "=", ")", "\xc3\xa9"};
    static words operators = {
        "+", "-", "*", "/", "%", "=", "==", "!=", "<", "<=", ">", ">=", "|", "&"};
    static words keywords = {"length", "index", "substr"};
    unsigned shape = depth > 0 ? below(10) : 0;
    if (shape < 2) {
        add_argument(t, below(4) ? PICK(numbers) : PICK(strings));
    } else if (shape < 6) {
        add_expression(t, depth - 1);
        add_argument(t, PICK(operators));
        add_expression(t, depth - 1);
    } else if (shape < 8) {
        bool infix = below(4);
        add_argument(t, infix ? random_input() : "match");
        add_argument(t, infix ? ":" : random_input());
        add_argument(t, random_pattern());
    } else if (shape == 8) {
        add_argument(t, "(");
        add_expression(t, depth - 1);
        add_argument(t, ")");
    } else {
        unsigned keyword = below(SH2C_COUNT(keywords));
        add_argument(t, keywords[keyword]);
        add_argument(t, random_input());
        for (; keyword > 0; keyword--)
            add_expression(t, 0);
    }
}

static void for_expr(trial *t)
{
    add_expression(t, 1 + (int)below(3));
}

static void for_grep(trial *t)
{
    static words options = {"-E", "-E", "-E", "-F", "-G", "-q", "-v", "-c",  "-i",
                            "-o", "-o", "-n", "-x", "-s", "-h", "-w", "-Eo", "-vc"};
    ADD_SOME(t, options, 3);
    unsigned named = below(4) ? 0 : 1 + below(2);
    do {
        if (named > 0)
            add_argument(t, "-e");
        add_argument(t, random_pattern());
    } while (named-- > 1);
    add_files(t);
}

static const char *random_sed_address(void)
{
    static words places = {"1", "2", "3", "4", "$", "/a/", "/b/", "/^$/", "0"};
    return below(8) ? PICK(places) : JOIN("/%s/", random_pattern());
}

static const char *random_sed_command(void)
{
    static words delimiters = {"/", "/", "/", "|", ",", "#", ":"};
    static words replacements = {"x",   "-",   "&",   "&",   "\\1", "\\n", "\\&",  "\\\\",
                                 "\\/", "\\|", "\\t", "\\0", "\\U", "[",   "\\\n", "a"};
    static words flags = {"", "", "g", "g", "p", "2", "I", "gp", "2g", "3", " ", "gg", "m"};
    const char *address = below(2) ? "" : random_sed_address();
    if (*address && below(2))
        address = JOIN("%s,%s", address, random_sed_address());
    address = JOIN("%s%s%s", address, below(8) ? "" : " ", below(8) ? "" : "!");
    if (below(3) == 0)
        return JOIN("%s%c", address, "ppdddq"[below(6)]);
    const char *d = PICK(delimiters);
    return JOIN("%ss%s%s%s%s%s%s", address, d, random_pattern(), d, JUMBLE(replacements, 0, 2), d,
                PICK(flags));
}

static void for_sed(trial *t)
{
    static words options = {"-n", "-E", "-E", "-r", "-nE"};
    static words separators = {";", "; ", "\n"};
    ADD_SOME(t, options, 1);
    unsigned named = below(4) ? 0 : 1 + below(2);
    do {
        const char *script = random_sed_command();
        while (below(3) == 0)
            script = JOIN("%s%s%s", script, PICK(separators), random_sed_command());
        if (named > 0)
            add_argument(t, "-e");
        add_argument(t, script);
    } while (named-- > 1);
    if (below(4) == 0)
        add_files(t);
}

typedef struct subject {
    const char *name;
    void (*add_arguments)(trial *t);
} subject;

static void agrees_on_random_commands(void **state)
{
    const subject *tool = *state;
    need_gnu_tool(tool->name);
    long rounds = test_rounds(200), accepted = 0;
    for (long round = 0; round < rounds; round++) {
        trial t = new_trial("");
        t.input.bytes = random_input();
        t.input.size = strlen(t.input.bytes);
        t.seekable = below(3) == 0;
        add_argument(&t, tool->name);
        tool->add_arguments(&t);
        accepted += agrees_with_system_tool(&t);
    }
    assert_true(accepted > rounds / 8);
}

int main(void)
{
    static subject tools[] = {{"basename", for_paths}, {"dirname", for_paths}, {"cat", for_cat},
                              {"seq", for_seq},        {"head", for_ends},     {"tail", for_ends},
                              {"wc", for_wc},          {"cut", for_cut},       {"tr", for_tr},
                              {"expr", for_expr},      {"grep", for_grep},     {"sed", for_sed}};
    struct CMUnitTest tests[SH2C_COUNT(tools)];
    for (size_t i = 0; i < SH2C_COUNT(tools); i++)
        tests[i] = (struct CMUnitTest){.name = tools[i].name,
                                       .test_func = agrees_on_random_commands,
                                       .initial_state = &tools[i]};
    return cmocka_run_group_tests(tests, enter_trial_folder, leave_trial_folder);
}
