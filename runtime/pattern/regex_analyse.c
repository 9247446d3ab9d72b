/* Finds where a match can start, and where a run can usefully end. */
#include "runtime/pattern/regex_program.h"

#include <limits.h>
#include <string.h>

/* What can come first, from some step on. */
typedef struct regex_outlook {
    unsigned char characters[SH2C_REGEX_ALPHABET];
    bool accepts, meets_start; /* without taking a character */
    bool seen[SH2C_REGEX_MAX_STEPS];
} regex_outlook;

static void survey_regex_steps(const sh2c_regex_step *steps, int at, regex_outlook *outlook)
{
    while (!outlook->seen[at]) {
        const sh2c_regex_step *step = &steps[at];
        outlook->seen[at] = true;
        switch (step->op) {
        case SH2C_RX_ONE:
        case SH2C_RX_RUN:
            for (int c = 0; c < SH2C_REGEX_ALPHABET; c++)
                outlook->characters[c] |= step->traits[c] & SH2C_RX_MEMBER;
            if (step->op == SH2C_RX_ONE || step->least > 0)
                return;
            break;
        case SH2C_RX_SPLIT:
            survey_regex_steps(steps, at + step->operand, outlook);
            break;
        case SH2C_RX_START:
            outlook->meets_start = true;
            break;
        case SH2C_RX_ACCEPT:
            outlook->accepts = true;
            return;
        default:
            break;
        }
        at += step->op == SH2C_RX_JUMP ? step->operand : 1;
    }
}

/* Giving characters back only to take no more gives a shorter match than keeping them. So a run
 * need only be cut short before a character that can follow it, unless ^ lies ahead. */
static void analyse_regex_run(sh2c_regex_step *steps, int at)
{
    regex_outlook outlook = {0};
    survey_regex_steps(steps, at + 1, &outlook);
    sh2c_regex_step *run = &steps[at];
    for (int c = 1; c < SH2C_REGEX_ALPHABET; c++) {
        if (outlook.characters[c] || outlook.meets_start) {
            run->gives_back |= run->traits[c] & SH2C_RX_MEMBER;
            run->traits[c] |= SH2C_RX_FOLLOWS;
        }
    }
}

static void analyse_regex_start(sh2c_regex_program *program)
{
    regex_outlook outlook = {0};
    survey_regex_steps(program->steps, 0, &outlook);
    program->may_be_empty = outlook.accepts;
    int starter_count = 0;
    for (int c = 1; c < SH2C_REGEX_ALPHABET; c++) {
        program->starters[c] = outlook.characters[c];
        if (outlook.characters[c])
            program->sole_starter = ++starter_count == 1 ? c : 0;
    }
    const sh2c_regex_step *first = program->steps;
    while (first->op == SH2C_RX_OPEN)
        first++;
    program->anchored = first->op == SH2C_RX_START;
    if (first->op == SH2C_RX_RUN && first->most == INT_MAX)
        program->leading_run = first;
}

/* Whether a split can lead past the step. */
static bool is_regex_step_optional(const sh2c_regex_step *steps, int at)
{
    for (int i = 0; i < at; i++)
        if ((steps[i].op == SH2C_RX_SPLIT || steps[i].op == SH2C_RX_JUMP) &&
            i + steps[i].operand > at)
            return true;
    return false;
}

void sh2c_regex_analyse(sh2c_regex_program *program, sh2c_regex_step *steps, int count)
{
    program->steps = steps;
    for (int at = 0; at < count; at++) {
        if (steps[at].op == SH2C_RX_RUN)
            analyse_regex_run(steps, at);
        else if (steps[at].op == SH2C_RX_START || steps[at].op == SH2C_RX_END)
            program->optional_anchor |= is_regex_step_optional(steps, at);
    }
    analyse_regex_start(program);
}
