/* Which forms run in the process and which are left to the real tool. */
#include "tests/unit/utilities.h"

static const char sample[] = "root:x:0:0 Admin\n\nalice:x:1000:100  /home/alice\n# note 42\nlast";

/* Spaces separate the words of a form, and ~ stands for a space within one. */
static trial trial_of(const char *form, const char *input)
{
    trial t = new_trial(input);
    char *rest = sh2c_arena_text(&shell.scratch, form, strlen(form));
    do {
        char *word = strsep(&rest, " ");
        for (char *blank = word; (blank = strchr(blank, '~'));)
            *blank = ' ';
        add_argument(&t, word);
    } while (rest);
    return t;
}

static bool declines(const char *form, const char *input, sh2c_task_locale locale)
{
    trial t = trial_of(form, input);
    t.locale = locale;
    return run_in_process(&t).status == SH2C_UTILITY_DECLINED;
}

static void everyday_forms_run_in_the_process(void **state)
{
    (void)state;
    static const char *const forms[] = {"basename /a/b.c .c",
                                        "basename -- -x/",
                                        "basename -s .c a.c b.c",
                                        "dirname /a/b/ c /",
                                        "cat",
                                        "cat data - other",
                                        "seq 5",
                                        "seq 10 -3 -5",
                                        "seq -w -s , 8 11",
                                        "seq 3 1",
                                        "expr 2 + 3 * ( 4 - 9 ) / 2 % 5",
                                        "expr a.tar.gz : .*\\.\\(.*\\)",
                                        "expr 12x : [0-9]*",
                                        "expr substr hello 2 3",
                                        "expr index hello lo",
                                        "expr length + match",
                                        "expr a < b & 0 | x",
                                        "tr A-Z a-z",
                                        "tr [A-Z] [a-z]",
                                        "tr [:lower:] [:upper:]",
                                        "tr -d \\n",
                                        "tr -s ~",
                                        "tr -cd [:alnum:]_",
                                        "tr -cs a-zA-Z \\n",
                                        "tr _ -",
                                        "tr -ds a [:space:]",
                                        "tr \\000-\\057 .",
                                        "tr -c [:alnum:] _",
                                        "cut -d: -f3,1",
                                        "cut -s -d ~ -f2-",
                                        "cut -c2-4,7",
                                        "cut -b -3 data other",
                                        "head",
                                        "head -1",
                                        "head -n 2 data",
                                        "head -c5",
                                        "head -n -1",
                                        "tail -n1",
                                        "tail -n +2",
                                        "tail -2 data",
                                        "tail -c 3",
                                        "wc",
                                        "wc -l",
                                        "wc -wm data",
                                        "wc data other",
                                        "grep -q ^root",
                                        "grep -vc ^#",
                                        "grep -Eo [0-9]{2,}",
                                        "grep -iF admin",
                                        "grep -nx last",
                                        "grep -e alice -e one data other",
                                        "grep -c b data other",
                                        "grep -E ^(root|alice):",
                                        "sed s/x/y/",
                                        "sed s|/home/||;s/:/~/g",
                                        "sed -e s/^~*// -e s/~*$//",
                                        "sed -n 3p",
                                        "sed -E s/([a-z]+):(.)/\\2=\\1/",
                                        "sed -n s/.*note~\\([0-9]*\\)/\\1/p",
                                        "sed /^$/d;$d",
                                        "sed s/\\/home/\\n/",
                                        "sed s/[^/]*$/[&]/",
                                        "sed s/[[:space:]]\\+/\\t/2",
                                        "sed -n /^a/,$p data",
                                        "sed s/ADMIN/x/I",
                                        "sed 1!d"};
    need_gnu_tool("cut");
    need_gnu_tool("grep");
    need_gnu_tool("sed");
    for (size_t i = 0; i < SH2C_COUNT(forms); i++) {
        for (int seekable = 0; seekable <= 1; seekable++) {
            trial t = trial_of(forms[i], sample);
            t.seekable = seekable;
            if (!agrees_with_system_tool(&t))
                fail_msg("declined %s", forms[i]);
        }
    }
}

static void errors_and_rare_forms_are_declined(void **state)
{
    (void)state;
    static const char *const forms[] = {"basename",
                                        "basename a b c",
                                        "dirname --help",
                                        "cat -n",
                                        "cat missing",
                                        "cat - -",
                                        "cat data -u",
                                        "seq 1 0 3",
                                        "seq 0.5 2",
                                        "seq -f %g 2",
                                        "seq 1 100000",
                                        "expr",
                                        "expr 1 +",
                                        "expr 1 / 0",
                                        "expr a + 1",
                                        "expr 9223372036854775807 + 1",
                                        "expr ( 1",
                                        "expr --version",
                                        "expr aa : \\(a\\)\\1",
                                        "tr a",
                                        "tr z-a b",
                                        "tr a-c [x*]",
                                        "tr a [:digit:]",
                                        "cut -f0",
                                        "cut -c1 -d:",
                                        "cut -f1 -c1",
                                        "cut --complement -f1",
                                        "head data other",
                                        "head -n x",
                                        "head -n 9999999999",
                                        "tail -f data",
                                        "tail +2",
                                        "wc -L",
                                        "grep",
                                        "grep -r a",
                                        "grep [",
                                        "grep -EF a",
                                        "grep a data -q",
                                        "sed",
                                        "sed -i s/a/b/ data",
                                        "sed s/a/b",
                                        "sed s/a/\\1/",
                                        "sed s/a/b/w~x",
                                        "sed s//b/",
                                        "sed y/a/b/",
                                        "sed s/a/\\U&/",
                                        "sed -e s/a+// -E",
                                        "sed s"};
    for (size_t i = 0; i < SH2C_COUNT(forms); i++)
        if (!declines(forms[i], sample, SH2C_LOCALE_BYTEWISE))
            fail_msg("accepted %s", forms[i]);
}

static void what_depends_on_the_locale_is_declined(void **state)
{
    (void)state;
    static const char *const by_locale[] = {"grep -i a",  "grep [a-z]",    "sed s/[a-z]//",
                                            "expr a < B", "wc data other", "tr -d [:alpha:]"};
    static const char *const by_text[] = {"grep .", "sed s/.//", "cut -c1",
                                          "wc -m",  "wc -w",     "tr -d [:alpha:]"};
    for (size_t i = 0; i < SH2C_COUNT(by_locale); i++) {
        assert_false(declines(by_locale[i], sample, SH2C_LOCALE_BYTEWISE));
        assert_true(declines(by_locale[i], sample, SH2C_LOCALE_OTHER));
    }
    for (size_t i = 0; i < SH2C_COUNT(by_text); i++) {
        assert_false(declines(by_text[i], "cafe\n", SH2C_LOCALE_BYTEWISE));
        assert_true(declines(by_text[i], "caf\xc3\xa9\n", SH2C_LOCALE_BYTEWISE));
    }
    assert_true(declines("expr a < B", "", SH2C_LOCALE_ENGLISH));
}

static void heavy_work_is_declined(void **state)
{
    (void)state;
    static char text[SH2C_TASK_INPUT_LIMIT + 2];
    static const char *const by_work[] = {"grep -c a", "sed s/a/b/", "cut -f1"};
    memset(text, '\n', sizeof text - 1);
    assert_true(declines("cat", text, SH2C_LOCALE_BYTEWISE));
    assert_false(declines("cat", text + 1, SH2C_LOCALE_BYTEWISE));
    for (size_t i = 0; i < SH2C_COUNT(by_work); i++)
        assert_true(declines(by_work[i], text + 1, SH2C_LOCALE_BYTEWISE));
    memset(text, 'a', 60);
    text[60] = '\0';
    assert_true(declines("grep -E (a+)+b", text, SH2C_LOCALE_BYTEWISE));
    assert_true(declines("sed s/.*/&&&&&&&&/;s/.*/&&&&&&&&/;s/.*/&&&&&&&&/;s/.*/&&&&&&&&/", text,
                         SH2C_LOCALE_BYTEWISE));
}

static void head_takes_whole_blocks_from_a_pipe(void **state)
{
    (void)state;
    static char text[20000];
    memset(text, '\n', sizeof text - 1);
    need_gnu_tool("head");
    trial t = trial_of("head -n 9000", text);
    assert_true(agrees_with_system_tool(&t));
}

static void modes_and_utilities_have_names(void **state)
{
    (void)state;
    sh2c_utilities_mode mode;
    assert_true(sh2c_utilities_mode_named("never", &mode));
    assert_int_equal(mode, SH2C_UTILITIES_NEVER);
    assert_false(sh2c_utilities_mode_named("sometimes", &mode));
    assert_string_equal(sh2c_utility_named("cut")->name, "cut");
    assert_null(sh2c_utility_named("sort"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(everyday_forms_run_in_the_process),
        cmocka_unit_test(errors_and_rare_forms_are_declined),
        cmocka_unit_test(what_depends_on_the_locale_is_declined),
        cmocka_unit_test(heavy_work_is_declined),
        cmocka_unit_test(head_takes_whole_blocks_from_a_pipe),
        cmocka_unit_test(modes_and_utilities_have_names),
    };
    return cmocka_run_group_tests(tests, enter_trial_folder, leave_trial_folder);
}
