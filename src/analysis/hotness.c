#include "src/analysis/hotness.h"

#include "src/analysis/words.h"
#include "src/syntax/walk.h"

enum {
    COMMAND_BUDGET = 500,
    SPREADING_ROUNDS = 4 /* heat passes down one level of calls in each, at least */
};

typedef struct function_heat {
    unsigned degrees;
    bool recursive;
} function_heat;

typedef struct heat_survey {
    sh2c_hotness *heat;
    function_heat *function; /* the one being walked, or null */
    unsigned degrees;
    size_t commands[SH2C_HEAT_LIMIT + 1]; /* by heat */
    bool changed; /* what is known of some function, so that another round may learn more */
} heat_survey;

static unsigned capped(unsigned degrees)
{
    return degrees < SH2C_HEAT_LIMIT ? degrees : SH2C_HEAT_LIMIT;
}

static function_heat *function_defined_by(sh2c_hotness *heat, const sh2c_definition *definition)
{
    const char *name = sh2c_word_spelled(&heat->arena, &definition->name);
    if (!name)
        name = "";
    function_heat *function = sh2c_table_find(&heat->functions, name, strlen(name));
    if (!function) {
        function = SH2C_NEW(&heat->arena, function_heat);
        function->degrees = 1;
        sh2c_table_put(&heat->functions, name, strlen(name), function);
    }
    return function;
}

unsigned sh2c_hotness_of_function(sh2c_hotness *heat, const sh2c_definition *definition)
{
    const function_heat *function = function_defined_by(heat, definition);
    return function->degrees + (function->recursive ? 2 * SH2C_HEAT_OF_LOOP : 0);
}

unsigned sh2c_hotness_added_by(const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
    case SH2C_NODE_COUNT:
        return SH2C_HEAT_OF_LOOP;
    case SH2C_NODE_FOR:
        return SH2C_HEAT_OF_LOOP - 1;
    default:
        return 0;
    }
}

static void survey_call(heat_survey *survey, const char *name)
{
    function_heat *callee = sh2c_table_find(&survey->heat->functions, name, strlen(name));
    if (!callee)
        return;
    function_heat before = *callee;
    if (callee == survey->function)
        callee->recursive = true;
    else if (callee->degrees <= survey->degrees)
        callee->degrees = capped(survey->degrees + 1);
    survey->changed |= callee->degrees != before.degrees || callee->recursive != before.recursive;
}

static bool survey_node(void *context, const sh2c_node *node);

static void survey_left(void *context, const sh2c_node *node)
{
    ((heat_survey *)context)->degrees -= sh2c_hotness_added_by(node);
}

static void survey_tree(heat_survey *survey, const sh2c_node *node)
{
    sh2c_walk(&(sh2c_visitor){.enter = survey_node, .leave = survey_left, .context = survey}, node);
}

static void survey_function(heat_survey *survey, const sh2c_definition *definition)
{
    function_heat *outer = survey->function;
    unsigned outer_degrees = survey->degrees;
    size_t known = survey->heat->functions.count;
    survey->function = function_defined_by(survey->heat, definition);
    survey->changed |= survey->heat->functions.count > known;
    survey->degrees = sh2c_hotness_of_function(survey->heat, definition);
    survey_tree(survey, sh2c_body_node(&definition->body));
    survey->function = outer;
    survey->degrees = outer_degrees;
}

static bool survey_node(void *context, const sh2c_node *node)
{
    heat_survey *survey = context;
    if (node->kind == SH2C_NODE_DEFINITION) {
        survey_function(survey, &node->as.definition);
        return false;
    }
    survey->degrees += sh2c_hotness_added_by(node);
    if (node->kind == SH2C_NODE_SIMPLE && node->as.simple.name)
        survey_call(survey, node->as.simple.name->text);
    if (node->kind == SH2C_NODE_SIMPLE || node->kind == SH2C_NODE_ARITH ||
        node->kind == SH2C_NODE_CONDITIONAL || node->kind == SH2C_NODE_CASE)
        survey->commands[capped(survey->degrees)]++;
    return true;
}

void sh2c_hotness_measure(sh2c_hotness *heat, const sh2c_program *program)
{
    heat_survey survey = {.changed = true};
    for (unsigned round = 0; round < SPREADING_ROUNDS && survey.changed; round++) {
        survey = (heat_survey){.heat = heat};
        for (size_t i = 0; i < program->count; i++)
            survey_tree(&survey, program->units[i].node);
    }
    heat->spare = COMMAND_BUDGET;
    heat->threshold = SH2C_HEAT_LIMIT;
    while (heat->threshold > 0 && survey.commands[heat->threshold] <= heat->spare)
        heat->spare -= survey.commands[heat->threshold--];
}

bool sh2c_hotness_reaches(const sh2c_hotness *heat, unsigned degrees)
{
    return degrees > 0 && capped(degrees) >= heat->threshold;
}

bool sh2c_hotness_spend(sh2c_hotness *heat, unsigned degrees)
{
    if (!sh2c_hotness_reaches(heat, degrees))
        return false;
    if (capped(degrees) > heat->threshold)
        return true;
    if (heat->spare == 0)
        return false;
    heat->spare--;
    return true;
}

void sh2c_hotness_free(sh2c_hotness *heat)
{
    sh2c_table_free(&heat->functions, NULL);
    sh2c_arena_clear(&heat->arena);
}
