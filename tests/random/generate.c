/* Prints a random bash script: `generate SEED`. Every script ends, prints the same each time, and
 * touches nothing outside its own process.
 *
 * The grammar is data. In a production, <name> stands for one of that rule's productions; past a
 * certain depth only the first few, which do not recurse far, are chosen. <depth> is a number that
 * no enclosing loop uses, and <lower> names a function defined before the current one. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    PRODUCTION_LIMIT = 40,
    DEPTH_LIMIT = 7,
    FUNCTIONS = 3,
    COMMANDS = 12
};

typedef struct rule {
    const char *name;
    unsigned shallow; /* how many of the productions are safe at any depth */
    const char *productions[PRODUCTION_LIMIT];
} rule;

static const rule rules[] = {
    {"int", 4, {"i", "j", "k", "whole"}},
    {"text", 3, {"s", "t", "u"}},
    {"list", 2, {"a", "b"}},
    {"any", 2, {"<int>", "<text>"}},
    {"digit", 6, {"0", "1", "2", "3", "5", "7"}},
    {"number",
     7,
     {"<digit>", "<digit>", "<digit>", "10", "255", "4294967296", "9223372036854775807"}},
    {"odd number", 7, {"07", "''", "1+2", "' 3'", "-0", "0x10", "-<digit>"}},
    {"literal", 10, {"a", "ab", "a.b", "x/y/z", "Q", "é", "12", "-3", "'a b'", "''"}},
    {"key", 4, {"x", "y", "k$<int>", "$round"}},
    {"index", 4, {"<digit>", "<digit>", "-1", "<int> & 7", "(<expr>) & 7", "<int>++ & 3"}},
    {"operator",
     15,
     {"+", "+", "-", "*", "&", "|", "^", "< ", "<=", "==", "!=", ">", "&&", "||", ","}},
    {"update", 6, {"=", "+=", "-=", "*=", "^=", "&="}},
    {"expr",
     4,
     {"<int>",
      "<int>",
      "<number>",
      "${<int>:-0}",
      "<list>[<digit>]",
      "<list>[<int> & 7]",
      "m[x]",
      "m[k${<int>:-0},$round]",
      "${#<text>}",
      "${#<list>[@]}",
      "$#",
      "(<expr> <operator> <expr>)",
      "(<expr> <operator> <expr>)",
      "<expr> + <expr> * <expr>",
      "(<expr>) / ((<expr>) | 1)",
      "(<expr>) % 7",
      "(<expr>) >> <digit>",
      "(<expr>) ** <digit>",
      "-(<expr>)",
      "!(<expr>)",
      "~(<expr>)",
      "(<expr> ? <expr> : <expr>)",
      "(<int> <update> <expr>)",
      "(<int>++)",
      "(--<int>)",
      "(<list>[<digit>] <update> <expr>)",
      "(m[y]++)"}},
    {"pattern",
     16,
     {"a", "a*", "*.", "*/", "/*", ".*", "*b*", "?", "[a-x]", "[0-9]*", "*[!0-9]*", "é", "1",
      "\"$<any>\"", "*\"$<text>\"*", "$<text>"}},
    {"trim", 4, {"#", "##", "%", "%%"}},
    {"sought", 6, {"a", "?", "[0-9]", "b*", "\"$<text>\"", "é"}},
    {"piece",
     6,
     {"$<text>",
      "${<text>}",
      "${<int>}",
      "${1-}",
      "${<list>[<digit>]}",
      "${m[<key>]}",
      "${<any><trim><pattern>}",
      "${<any><trim><pattern>}",
      "${<any>:<digit>:<digit>}",
      "${<text>: -2}",
      "${<text>:<int> & 3:1}",
      "${<text>/<sought>/-}",
      "${<any>//<sought>/$<int>}",
      "${<text>^^}",
      "${<text>,}",
      "${<any>:-<digit>}",
      "${<text>:+$<int>}",
      "${<list>[<index>]-none}",
      "$((<expr>))",
      "$((<expr>))",
      "$?",
      "$(echo \"$<text>\"; <simple>)"}},
    {"word",
     3,
     {"<literal>", "\"<piece>\"", "\"<piece>\"", "\"<piece>:<piece>\"", "<literal>\"<piece>\""}},
    {"argument", 3, {"<word>", "$<any>", "$((<expr>))"}},
    {"relation", 6, {"-eq", "-ne", "-lt", "-le", "-gt", "-ge"}},
    {"inside",
     8,
     {"-v <any>", "-v m[<key>]", "-v <list>[<digit>]", "<word> == <pattern>", "$<any> != <word>",
      "-n $<text>", "<int> <relation> <number>", "$<text> < $<text>", "<inside> && <inside>",
      "( <inside> || <inside> )", "! ( <inside> )"}},
    {"condition",
     8,
     {"((<expr>))", "[ $<int> <relation> <number> ]", "[ \"$<any>\" <relation> $((<expr>)) ]",
      "[ <word> = <word> ]", "[ -z <argument> ]", "test ! <word> != \"$<any>\"",
      "[ $<int> -gt 1 -a $<int> -lt 9 -o $# -eq 1 ]", "[[ <inside> ]]"}},
    {"simple",
     29,
     {"v=<any>; eval \"$v=\\$<any>$round\"",
      "eval \"e$round=\\$((e$round + <int>))\"; echo $e1 $e2",
      "<lower> <literal> \"$@\"",
      "<text>=$*",
      "<int>=$((<expr>))",
      "<int>=$((<expr>)) <int>=$<int>",
      "((<expr>))",
      ": $((<expr>))",
      "let '<int> += 2' <int>--",
      "<int>=<odd number>",
      "<int>+=<digit>",
      "<text>=<word>; s=${s:0:30} t=${t:0:30} u=${u:0:30}",
      "<text>=$<any>",
      "<text>+=<literal>",
      "s=$s<literal>$<int>",
      "<list>[<index>]=$((<expr>))",
      "<list>[<digit>]=$<int>",
      "<list>+=(<number> \"$<int>\")",
      "m[<key>]=$((<expr>))",
      "unset <any>",
      "unset '<list>[<digit>]'",
      "unset \"m[<key>]\" '<list>[$round]'",
      "IFS=/. read -r <text> <any> <<<<word>",
      "read <any> <text> <<<<word>",
      "printf -v <text> '%s.%03x' <literal> $((<expr>))",
      "printf '%s|' <argument> <argument>",
      "echo <word>",
      "<condition>",
      "<lower> <argument> <argument>"}},
    {"command",
     2,
     {"<simple>", "<simple>", "<simple>", "<command>; <command>", "<command>; <command>",
      "<condition> && { <command>; }", "! <condition> || { <command>; }",
      "if <condition>; then <command>; elif <condition>; then <command>; fi",
      "if <condition>; then <command>; else <command>; fi",
      "case <word> in <pattern>) <command> ;; <pattern> | <pattern>) <command> ;& 7) ;; esac",
      "for ((n<depth> = 0; n<depth> < 3; n<depth>++)); do <command>; <jump>; <command>; done",
      "for <text> in <argument> <literal>; do <jump>; <command>; done",
      "n<depth>=0; while [ $((n<depth> += 1)) -lt 3 ]; do <command>; <jump>; done",
      "( <command>; show )", "{ <command>; } | cat"}},
    {"jump", 3, {":", "<condition> && break", "<condition> || continue"}},
    {"locals",
     5,
     {":", "local <int>=$#", "local <text>=$1 <int>", "local -i k=$((<expr>))",
      "local <list>=(4 2)"}},
    {"body", 1, {"<locals>; <command>; <condition> && return <digit>; shift; <command>"}},
    {"round", 1, {"for round in 1 2 3; do <command>; echo \"$?\"; <command>; done"}},
};

static uint64_t state;
static unsigned function; /* the one being defined, or FUNCTIONS at the top level */

static unsigned random_below(unsigned limit)
{
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(state >> 33) % limit;
}

static const rule *rule_at(const char *text)
{
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        size_t size = strlen(rules[i].name);
        if (strncmp(text + 1, rules[i].name, size) == 0 && text[size + 1] == '>')
            return &rules[i];
    }
    return NULL;
}

static const char *production_of(const rule *chosen, unsigned depth)
{
    unsigned count = chosen->shallow;
    while (depth < DEPTH_LIMIT && chosen->productions[count])
        count++;
    return chosen->productions[random_below(count)];
}

static void expand(const char *text, unsigned depth)
{
    for (; *text; text++) {
        const rule *named = *text == '<' ? rule_at(text) : NULL;
        if (named)
            expand(production_of(named, depth), depth + 1 + random_below(2));
        else if (strncmp(text, "<depth>", strlen("<depth>")) == 0)
            printf("%u_%u", function, depth);
        else if (strncmp(text, "<lower>", strlen("<lower>")) == 0)
            printf("f%u", random_below(function + 1));
        else if (putchar(*text) != EOF)
            continue;
        text = strchr(text, '>') ? strchr(text, '>') : text;
    }
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        (void)fputs("usage: generate SEED\n", stderr);
        return 2;
    }
    state = strtoull(argv[1], NULL, 10) * 0x9e3779b97f4a7c15U;
    puts("#!/bin/bash\n"
         "set -f\n"
         "declare -i whole=4\n"
         "declare -A m=([x]=1)\n"
         "i=1 j=2 k=-3 s=a.b/c t=12 u= a=(1 2 3) b=(9)\n"
         "show() { echo \"$i,$j,$k,$whole|$s,$t,$u|${a[*]},${b[*]}|${m[x]},${m[y]},${#m[@]}\"; }\n"
         "f0() { echo \"$#:$*\"; }");
    for (function = 0; function < FUNCTIONS; function++) {
        printf("f%u() { ", function + 1);
        expand("<body>; }\n", 2);
    }
    for (unsigned i = 0; i < COMMANDS; i++)
        expand("<round>\nshow\n", 0);
    return fflush(stdout) != 0 || ferror(stdout);
}
