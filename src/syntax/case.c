/* The case command. */
#include "src/syntax/grammar.h"
#include "src/syntax/report.h"

typedef struct {
    sh2c_arm arm;
    sh2c_arm_body body;
} parsed_arm;

/* [ '(' ] word { '|' word } ')' */
static sh2c_arm parse_arm_patterns(sh2c_parser *p, const sh2c_opening *opening)
{
    sh2c_arm arm = {0};
    size_t base = p->words.size;
    const char *expected = "a pattern or `esac`";
    if (sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_OPEN)) {
        expected = "a pattern";
        if (sh2c_peek_token(p, SH2C_AT_ARGUMENT)->keyword == SH2C_KEYWORD_ESAC &&
            !SH2C_PARSES(p, ESAC_AS_PATTERN))
            sh2c_unexpected_token(p, expected, opening);
    }
    do {
        sh2c_word pattern = sh2c_expect_word(p, SH2C_AT_ARGUMENT, expected, opening);
        SH2C_STACK_PUSH(&p->words, pattern);
        arm.count++;
        expected = "a pattern";
    } while (sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_PIPE));
    arm.patterns = sh2c_stack_commit(p, &p->words, base);
    if (!sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_CLOSE))
        sh2c_unexpected_token(p, "`)` after the pattern", opening);
    return arm;
}

/* [ list ] ( ';;' | ';&' | ';;&' ), where the last arm needs no terminator */
static sh2c_arm_body parse_arm_body(sh2c_parser *p, const sh2c_opening *opening)
{
    sh2c_arm_body arm = {.body = sh2c_parse_optional_list(p)};
    if (sh2c_is_empty_list(arm.body))
        arm.body = NULL;
    if (sh2c_accept_token(p, SH2C_AT_KEYWORD, SH2C_TOKEN_FALL_THROUGH))
        arm.end = SH2C_ARM_FALL_THROUGH;
    else if (sh2c_accept_token(p, SH2C_AT_KEYWORD, SH2C_TOKEN_RESUME))
        arm.end = SH2C_ARM_RESUME;
    else if (!sh2c_accept_token(p, SH2C_AT_KEYWORD, SH2C_TOKEN_BREAK) &&
             p->token.keyword != SH2C_KEYWORD_ESAC)
        sh2c_unexpected_token(p, "`;;` or `esac`", opening);
    return arm;
}

static void commit_arms(sh2c_parser *p, sh2c_node *node, size_t base)
{
    size_t count = (p->items.size - base) / sizeof(parsed_arm);
    if (count == 0)
        return;
    sh2c_arm *arms = sh2c_arena_alloc(p->arena, count * sizeof *arms);
    sh2c_arm_body *bodies = sh2c_arena_alloc(p->arena, count * sizeof *bodies);
    const parsed_arm *parsed = (const void *)(p->items.bytes + base);
    for (size_t i = 0; i < count; i++) {
        arms[i] = parsed[i].arm;
        bodies[i] = parsed[i].body;
    }
    p->items.size = base;
    node->as.match.arms = arms;
    node->as.match.bodies = bodies;
    node->as.match.count = count;
}

/* 'case' word { newline } 'in' { { newline } patterns body } { newline } 'esac' */
void sh2c_parse_case(sh2c_parser *p, sh2c_node *node)
{
    sh2c_opening opening = sh2c_take_opener(p);
    node->kind = SH2C_NODE_CASE;
    node->as.match.head.subject = sh2c_expect_word(p, SH2C_AT_ARGUMENT, "a word", &opening);
    sh2c_skip_newlines(p, SH2C_AT_HEAD);
    sh2c_expect_keyword(p, SH2C_KEYWORD_IN, &opening);
    size_t base = p->items.size;
    while (sh2c_skip_newlines(p, SH2C_AT_HEAD)->keyword != SH2C_KEYWORD_ESAC && !p->failed) {
        parsed_arm parsed;
        parsed.arm = parse_arm_patterns(p, &opening);
        parsed.body = parse_arm_body(p, &opening);
        SH2C_STACK_PUSH(&p->items, parsed);
    }
    sh2c_drop_token(p);
    commit_arms(p, node, base);
}
