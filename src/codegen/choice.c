/* The choice of an arm of `case`, as C comparisons. */
#include "src/codegen/inline.h"

#include "runtime/support/text.h"
#include "src/codegen/literal.h"
#include "src/codegen/operand.h"

#include <limits.h>

enum {
    ALTERNATIVE_LIMIT = 400,
    SWITCH_THRESHOLD = 6 /* this many literals at the start are first told apart by one byte */
};

typedef struct alternative {
    const char *condition;
    size_t arm;
    char first; /* the byte that it must start with; 0 if that is not known */
} alternative;

typedef struct arm_choice {
    sh2c_attempt *attempt;
    const char *subject, *arm;
    alternative *alternatives;
    size_t count;
} arm_choice;

static void add_alternative(arm_choice *choice, const sh2c_word *pattern, size_t arm)
{
    sh2c_shape shape = sh2c_pattern_shape(choice->attempt, pattern, false);
    alternative *added = &choice->alternatives[choice->count++];
    *added = (alternative){sh2c_match_code(choice->attempt, choice->subject, &shape), arm, 0};
    if (!shape.constant && shape.text.kind == SH2C_OPERAND_LITERAL &&
        !(shape.stars & SH2C_STAR_BEFORE))
        added->first = *shape.text.code;
}

/* A comparison has parentheses of its own, and doubling them draws a warning. */
static void step_test(const arm_choice *choice, const char *keyword, const alternative *tried)
{
    const char *format = *tried->condition == '(' ? "%s %s\n%s = %zu;" : "%s (%s)\n%s = %zu;";
    sh2c_add_step(choice->attempt, format, keyword, tried->condition, choice->arm, tried->arm);
}

static void step_switch(const arm_choice *choice, size_t count)
{
    sh2c_attempt *attempt = choice->attempt;
    bool seen[UCHAR_MAX + 1] = {false};
    sh2c_add_step(attempt, "%s = -1;", choice->arm);
    sh2c_add_step(attempt, "switch (%s.size ? (unsigned char)%s.bytes[0] : 0) {", choice->subject,
                  choice->subject);
    for (size_t i = 0; i < count; i++) {
        char first = choice->alternatives[i].first;
        if (seen[(unsigned char)first])
            continue;
        seen[(unsigned char)first] = true;
        sh2c_add_step(attempt, "case %s:", sh2c_c_byte(attempt->gen, first));
        for (size_t j = i; j < count; j++)
            if (choice->alternatives[j].first == first)
                step_test(choice, j == i ? "if" : "else if", &choice->alternatives[j]);
        sh2c_add_step(attempt, "break;");
    }
    sh2c_add_step(attempt, "}");
}

static void step_chain(const arm_choice *choice, size_t from, size_t otherwise)
{
    size_t i = from;
    for (; i < choice->count && !sh2c_same(choice->alternatives[i].condition, "1"); i++)
        step_test(choice, i == from ? "if" : "else if", &choice->alternatives[i]);
    sh2c_add_step(choice->attempt, "%s%s = %zu;", i == from ? "" : "else\n", choice->arm,
                  i < choice->count ? choice->alternatives[i].arm : otherwise);
}

void sh2c_inline_choice(sh2c_attempt *attempt, const sh2c_node *node, const char *arm)
{
    size_t total = 0;
    for (size_t i = 0; i < node->as.match.count; i++)
        total += node->as.match.arms[i].count;
    if (total > ALTERNATIVE_LIMIT) {
        sh2c_decline(attempt, "it is very long");
        return;
    }
    arm_choice choice = {
        attempt, sh2c_as_span(attempt, sh2c_string_operand(attempt, &node->as.match.head.subject)),
        arm, sh2c_arena_alloc(&attempt->gen->arena, total * sizeof(alternative)), 0};
    unsigned stores = attempt->stores_made;
    for (size_t i = 0; i < node->as.match.count; i++)
        for (unsigned j = 0; j < node->as.match.arms[i].count; j++)
            add_alternative(&choice, &node->as.match.arms[i].patterns[j], i);
    if (attempt->stores_made != stores)
        sh2c_decline(attempt, "it assigns inside a pattern");

    size_t literals = 0;
    while (literals < choice.count && choice.alternatives[literals].first)
        literals++;
    if (literals >= SWITCH_THRESHOLD) {
        step_switch(&choice, literals);
        sh2c_add_step(attempt, "if (%s < 0) {", arm);
        step_chain(&choice, literals, node->as.match.count);
        sh2c_add_step(attempt, "}");
    } else {
        step_chain(&choice, 0, node->as.match.count);
    }
    sh2c_step_deferred(attempt);
}
