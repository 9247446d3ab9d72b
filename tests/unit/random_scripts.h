/* Random scripts from a seed, which draw on the whole grammar of each dialect. They are for parsing
 * and compiling, never for running. */
#ifndef SH2C_TESTS_RANDOM_SCRIPTS_H
#define SH2C_TESTS_RANDOM_SCRIPTS_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"

#include <stdint.h>

/* In a form, a capital letter after a % stands for another symbol, and %% for a percent sign. A
 * small letter stands for the first form of its capital, which is the shortest and has no newline.
 */
typedef struct {
    char symbol;
    unsigned dialects;
    const char *form;
    const char *listed; /* what the dialect's listing makes of the form, if not the same */
} production;

enum {
    POSIX = SH2C_IN_POSIX,
    BASH = SH2C_IN_BASH,
    YASH = SH2C_IN_YASH,
    BOURNE = SH2C_IN_BOURNE,
    SERENITY = SH2C_IN_SERENITY
};

#define FORM(symbol, dialects, form) \
    {                                \
        symbol, dialects, form, NULL \
    }

static const production random_grammar[] = {
    /* Lists */
    FORM('L', BOURNE, "%P"),
    FORM('L', BOURNE, "%P; %L"),
    FORM('L', BOURNE, "%P # note\n\n%L"),
    FORM('L', BOURNE, "%P & %L"),
    FORM('L', BOURNE, "%P &"),
    FORM('L', BOURNE, "%P &&\n%P || %P"),
    FORM('L', BOURNE, "a <<E %w\n$x \\$ \"$(b)\" `c` ${y-\"z\"}\nE\n%L"),
    FORM('L', BOURNE, "a 3<<-'E' | %c\n\t$x\nE\n%L"),
    FORM('L', BOURNE, "a <<-E <<\\F && %c\n\t$((1))\n\tE\nF\n%L"),
    /* Pipelines */
    FORM('P', BOURNE, "%C"),
    FORM('P', BOURNE, "%C |\n%C"),
    FORM('P', BOURNE, "! %C | %C | %C"),
    FORM('P', BASH, "time -p %C |& %C"),
    FORM('P', BASH, "time ! %C"),
    /* Commands */
    FORM('C', BOURNE, "a %W"),
    FORM('C', BOURNE, "%R x=%W b %R %W"),
    FORM('C', BOURNE, "x=%W y= a {b,c}"),
    FORM('C', BOURNE, "export x=%W"),
    FORM('C', BOURNE, "%S"),
    FORM('C', BOURNE, "%S"),
    FORM('C', BOURNE, "%K"),
    FORM('C', BOURNE, "%K"),
    FORM('C', BOURNE, "%K %R"),
    FORM('C', BOURNE, "f() { %L\n}"),
    FORM('C', BOURNE, "f ()\n{ %L\n} %R"),
    {'C', POSIX | BASH, "f() ( %L\n)", "f() { ( %L\n) }"},
    {'C', POSIX, "f() a %W", "f() { a %W; }"},
    FORM('C', YASH, "f() %K"),
    FORM('C', BASH | YASH, "function f-g { %L\n}"),
    FORM('C', BASH | YASH, "x=(%W\n%W) y=()"),
    FORM('C', BASH, "x[%A]=%W y+=(%W) z=(%W)w"),
    FORM('C', BASH, "declare x[w%w]+=%W y=([%A]=%W [w]+=%W)"),
    FORM('C', BASH, "a w<( %L\n) >( %L\n)"),
    FORM('C', BASH, "coproc n$x %K"),
    FORM('C', BASH, "coproc a %W"),
    {'C', BASH, "coproc %K", "coproc COPROC %K"},
    /* Commands that the generator has C of its own for, and their operands */
    FORM('S', BOURNE, "x=%V"),
    FORM('S', BOURNE, "[ %V -lt %V ]"),
    FORM('S', BOURNE, "test %V = %V"),
    FORM('S', BOURNE, ": %V"),
    FORM('S', BOURNE, "echo %V %V"),
    FORM('S', BOURNE, "printf '%%s %%d\\n' %V %V"),
    FORM('S', BOURNE, "local x=%V y"),
    FORM('S', BOURNE, "f %V"),
    FORM('S', BOURNE, "shift"),
    FORM('S', BOURNE, "break"),
    FORM('S', BOURNE, "continue 2"),
    FORM('S', BOURNE, "return %V"),
    FORM('S', BOURNE, "case %V in a*) %S;; %V) %S;; esac"),
    FORM('S', BASH, "x+=%V"),
    FORM('S', BASH, "x[%A]=%V"),
    FORM('S', BASH, "x+=(%V)"),
    FORM('S', BASH, "[[ %V -ge %V && %V == *a ]]"),
    FORM('V', BOURNE, "1"),
    FORM('V', BOURNE, "\"$x\""),
    FORM('V', BOURNE, "$1"),
    FORM('V', BOURNE, "$((%A))"),
    FORM('V', BOURNE, "\"${x%Ow}${#y}\""),
    FORM('V', BOURNE, "'*/ \"?\?/ %%n\\\377'"),
    FORM('V', BOURNE, "%W"),
    FORM('V', BASH, "\"${x[%A]}${y:%A:1}\""),
    /* Compound commands */
    FORM('K', BOURNE, "{ %L\n}"),
    FORM('K', BOURNE, "( %L\n)"),
    FORM('K', BOURNE, "if %L\nthen %L\nfi"),
    FORM('K', BOURNE, "if %L\nthen %L\nelse %L\nfi"),
    {'K', POSIX | BASH, "if %L\nthen %L\nelif %L\nthen %L\nfi",
     "if %L\nthen %L\nelse if %L\nthen %L\nfi; fi"},
    FORM('K', YASH, "if %L\nthen elif %L\nthen for i do done else { } fi"),
    FORM('K', BOURNE, "while %L\ndo %L\ndone"),
    FORM('K', BOURNE, "until { a <<E; } & do\nb\nE\n%L\ndone"),
    FORM('K', BOURNE, "for i in %W %W; do %L\ndone"),
    FORM('K', BOURNE, "for i\nin\ndo %L\ndone"),
    {'K', POSIX | BASH, "for i do %L\ndone", "for i in \"$@\"; do %L\ndone"},
    FORM('K', BOURNE, "case %W in (%W|esac) %L\n;; %W) esac"),
    FORM('K', BOURNE, "case %W\nin esac"),
    FORM('K', POSIX | BASH, "case %W in (esac) ;& %W) %L\n;& esac"),
    FORM('K', BASH, "case %W in %W) %L\n;;& esac"),
    FORM('K', BASH, "for (( %A; %A; %A )) { %L\n}"),
    {'K', BASH, "for ((;;)) do %L\ndone", "for ((1;1;1)) do %L\ndone"},
    FORM('K', BASH, "select i in %W; do %L\ndone"),
    FORM('K', BASH, "(( %A ))"),
    FORM('K', BASH | YASH, "[[ %T ]]"),
    /* Tests */
    FORM('T', BASH | YASH, "%W"),
    FORM('T', BASH | YASH, "-f %W && %T"),
    FORM('T', BASH | YASH, "%W == %W || %T"),
    FORM('T', BASH | YASH, "! %W -lt %W"),
    FORM('T', BASH | YASH, "! ( %W < %W || %W =~ ^(a|b)$ )"),
    FORM('T', BASH, "( %T ) &&\n-v %W"),
    {'T', BASH, "! ! %W != @(a|b)", "%W != @(a|b)"},
    {'T', YASH, "( %W -vge %W )", "%W -vge %W"},
    /* Redirections */
    FORM('R', BOURNE, ">%W"),
    FORM('R', BOURNE, "2>&1 <>%W"),
    FORM('R', BOURNE, "<%W 3>>%W >|%W"),
    FORM('R', BOURNE, "<&%W 4>&-"),
    {'R', POSIX | BASH, "<&-", "0>&-"},
    FORM('R', BASH | YASH, "<<<%W"),
    FORM('R', BASH, "{v}>>%W &>%W &>>%W 3>&4-"),
    FORM('R', YASH, "3>>|4 <(%L\n) >(%L\n)"),
    /* Words */
    FORM('W', BOURNE, "w"),
    FORM('W', BOURNE, "'a  b'\\;%W"),
    FORM('W', BOURNE, "~/*.[ch]\"\""),
    FORM('W', BOURNE, "\"$x ${y:-\"$1\"}\"\"$@\"w\\\nw"),
    FORM('W', BOURNE, "${x%O%W}"),
    FORM('W', BOURNE, "${#x}${10}$?$#$*"),
    FORM('W', BOURNE, "$( %L\n)"),
    FORM('W', BOURNE, "\"$( %L\n)\""),
    FORM('W', BOURNE, "`a \\$x`$((%A))"),
    {'W', POSIX | BASH, "$'a\\n\\'b'", "'a\n'\\''b'"},
    FORM('W', BASH, "${x[%A]/w%W/%W}${x[@]:%A:%A}"),
    FORM('W', BASH, "${!x}${!x[*]}${!x@}${x@Q}$[%A]"),
    FORM('W', BASH, "w@(a|$(b  c)|%w)\"${x-$'\\t'}\""),
    {'W', BASH, "$\"a $x\"", "\"a $x\""},
    FORM('W', YASH, "${${x}[1,2]//w%W/%W}${x[#]}"),
    FORM('W', YASH, "${x%E/%W}"),
    /* The operators of ${…} */
    FORM('O', BOURNE, "-"),
    FORM('O', BOURNE, ":="),
    FORM('O', BOURNE, ":?"),
    FORM('O', BOURNE, "+"),
    FORM('O', BOURNE, "#"),
    FORM('O', BOURNE, "##"),
    FORM('O', BOURNE, "%%"),
    FORM('O', BOURNE, "%%%%"),
    FORM('O', BASH, "%E"),
    FORM('O', BASH, "^"),
    FORM('O', BASH, "^^"),
    FORM('O', BASH, ","),
    FORM('O', BASH, ",,"),
    FORM('O', BASH, "~w"),
    FORM('O', BASH, "~~"),
    FORM('E', BASH | YASH, "/w"),
    FORM('E', BASH | YASH, "//w"),
    FORM('E', BASH | YASH, "/#w"),
    FORM('E', BASH | YASH, "/%%w"),
    FORM('E', YASH, ":/w"),
    /* Arithmetic */
    FORM('A', BOURNE, "1"),
    FORM('A', BOURNE, "x += y / (%A) %% 3"),
    FORM('A', BOURNE, "!x && -y >= (%A)"),
    FORM('A', BOURNE, "x + (%A) * $y"),
    FORM('A', BOURNE, "x ? ${y-1} : (z <<= %A)"),
    FORM('A', BOURNE, "$( %L\n) < 2"),
    FORM('A', BASH, "x[%A]++, 2 ** 3"),

    /* Serenity: sequences, and what may come before && */
    FORM('L', SERENITY, "%P"),
    FORM('L', SERENITY, "%P; %L"),
    FORM('L', SERENITY, "%P # note\n%L"),
    FORM('L', SERENITY, "%P &\n%L"),
    FORM('L', SERENITY, "%P && %P || %P"),
    FORM('L', SERENITY, "x=%W y=(a %R | b |& c)\n%L"),
    FORM('L', SERENITY, "f(x y) {\n%L\n}"),
    FORM('L', SERENITY, "a <<-E <<~'F'\n$x $(b)\nE\nc\nF\n%L"),
    FORM('P', SERENITY, "%C"),
    FORM('P', SERENITY, "%C | %C |& %C"),
    FORM('C', SERENITY, "a %W"),
    FORM('C', SERENITY, "'a'%W %R %W"),
    FORM('C', SERENITY, "test %W -lt %W"),
    FORM('C', SERENITY, "{\n%L\n}"),
    FORM('C', SERENITY, "if %P {\n%L\n} else if %P {\n%L\n}\nelse {\n%L\n}"),
    FORM('C', SERENITY, "for %W {\n%L\n}"),
    FORM('C', SERENITY, "for index i x in %W {\n%L\ncontinue\n}"),
    FORM('C', SERENITY, "loop {\n%L\nbreak\n}"),
    FORM('C', SERENITY, "match %W as m {\n%W | a* as (x) {\n%L\n}\n(?<n>a|b) {\n}\n}"),
    FORM('R', SERENITY, ">%W"),
    FORM('R', SERENITY, "<%W 2>&1 3>>%W <>%W >&-"),
    FORM('W', SERENITY, "w"),
    FORM('W', SERENITY, "'a  b'\\;%W"),
    FORM('W', SERENITY, "\"$x\\t$(%P)\""),
    FORM('W', SERENITY, "~/*.c"),
    FORM('W', SERENITY, "(%W ~ (%W))"),
    FORM('W', SERENITY, "{%W,%W}{1..$x}"),
    FORM('W', SERENITY, "$x[%W,1]$1$*$\"x$y\""),
    FORM('W', SERENITY, "${join , %W}"),
    FORM('W', SERENITY, "${math \"x + $y\"}"),
};

#undef FORM

typedef struct {
    sh2c_buffer text;
    sh2c_dialect dialect;
    bool as_listed;
    uint32_t state;
} script_writer;

static inline const production *pick_production(script_writer *writer, char symbol, bool shortest)
{
    const production *picked = NULL;
    unsigned seen = 0;
    for (size_t i = 0; i < SH2C_COUNT(random_grammar) && !(picked && shortest); i++) {
        const production *row = &random_grammar[i];
        if (row->symbol != symbol || !(row->dialects >> writer->dialect & 1))
            continue;
        writer->state = writer->state * 1664525U + 1013904223U;
        if ((writer->state >> 16) % ++seen == 0)
            picked = row;
    }
    return picked;
}

static inline void write_form(script_writer *writer, const char *form, int budget)
{
    for (; *form != '\0'; form++) {
        if (*form != '%' || *++form == '%') {
            sh2c_buffer_add_char(&writer->text, *form);
            continue;
        }
        bool shortest = budget <= 0 || *form >= 'a';
        const production *row = pick_production(writer, (char)(*form & ~('a' - 'A')), shortest);
        write_form(writer, writer->as_listed && row->listed ? row->listed : row->form,
                   shortest ? 0 : budget - 1);
    }
}

/* With `as_listed`, the same script but for what a listing rewrites. */
static inline const char *random_script(sh2c_arena *memory, sh2c_dialect dialect, uint32_t seed,
                                        bool as_listed)
{
    script_writer writer = {{.arena = memory}, dialect, as_listed, seed * 2654435761U};
    write_form(&writer, "%L\n", 3 + (int)(seed % 7));
    return sh2c_buffer_text(&writer.text);
}

#endif
