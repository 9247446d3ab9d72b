/* Words, arithmetic and assignments as static data. */
#include "src/codegen/data.h"

#include "src/codegen/literal.h"
#include "src/codegen/record.h"
#include "src/syntax/deep.h"

static const char *const part_kinds[] = {"TEXT",         "PARAM",      "ARITH",       "COMMAND",
                                         "PROCESS_FROM", "PROCESS_TO", "BAD_COMMAND", "BAD_PARAM"};
static const char *const quotings[] = {"UNQUOTED", "DOUBLE_QUOTED", "SINGLE_QUOTED", "ESCAPED"};
static const char *const word_flags[] = {"TILDE", "BRACE", "GLOB", "ASSIGNMENT", NULL};
static const char *const expr_kinds[] = {"NUMBER", "HOLE",   "VARIABLE", "ELEMENT", "UNARY",
                                         "BINARY", "CHOICE", "ASSIGN",   "PREFIX",  "POSTFIX"};
static const char *const operator_names[] = {
    "NONE",     "PLUS",          "NEGATE",      "NOT",       "COMPLEMENT",
    "POWER",    "MULTIPLY",      "DIVIDE",      "REMAINDER", "ADD",
    "SUBTRACT", "SHIFT_LEFT",    "SHIFT_RIGHT", "LESS",      "LESS_EQUAL",
    "GREATER",  "GREATER_EQUAL", "EQUAL",       "NOT_EQUAL", "BIT_AND",
    "BIT_XOR",  "BIT_OR",        "AND",         "OR",        "COMMA"};
static const char *const param_sources[] = {"VARIABLE", "POSITIONAL", "SPECIAL", "NESTED"};
static const char *const param_ops[] = {
    "PLAIN",        "DEFAULT",        "ASSIGN",         "REQUIRE",       "ALTERNATIVE",
    "SHORT_PREFIX", "LONG_PREFIX",    "SHORT_SUFFIX",   "LONG_SUFFIX",   "REPLACE_FIRST",
    "REPLACE_ALL",  "REPLACE_PREFIX", "REPLACE_SUFFIX", "REPLACE_WHOLE", "SLICE",
    "UPPER_FIRST",  "UPPER_ALL",      "LOWER_FIRST",    "LOWER_ALL",     "TOGGLE_FIRST",
    "TOGGLE_ALL",   "TRANSFORM",      "TRANSLATE",      "NAMES"};
static const char *const param_flags[] = {"COLON",  "LENGTH", "INDIRECT", "EACH",
                                          "JOINED", "COUNT",  "BRACED",   NULL};

_Static_assert(SH2C_COUNT(part_kinds) == SH2C_PART_BAD_PARAM + 1, "a name for each");
_Static_assert(SH2C_COUNT(expr_kinds) == SH2C_EXPR_POSTFIX + 1, "a name for each");
_Static_assert(SH2C_COUNT(operator_names) == SH2C_OP_COMMA + 1, "a name for each");
_Static_assert(SH2C_COUNT(param_ops) == SH2C_PARAM_NAMES + 1, "a name for each");

const char *sh2c_expr_object(sh2c_generator *gen, const sh2c_expr *expr)
{
    if (!expr)
        return NULL;
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field_enum(&record, "kind", "SH2C_EXPR_", expr_kinds, expr->kind);
    sh2c_field_enum(&record, "op", "SH2C_OP_", operator_names, expr->op);
    sh2c_field_number(&record, "number", expr->number);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, expr->name));
    sh2c_field_string(&record, "key", expr->key);
    sh2c_field_address(&record, "left", sh2c_expr_object(gen, expr->left));
    sh2c_field_address(&record, "right", sh2c_expr_object(gen, expr->right));
    sh2c_field_address(&record, "third", sh2c_expr_object(gen, expr->third));
    return sh2c_define_object(gen, "sh2c_expr", sh2c_record_end(&record));
}

const char *sh2c_arith_initializer(sh2c_generator *gen, const sh2c_arith *arith)
{
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field(&record, "word", sh2c_word_initializer(gen, &arith->word));
    sh2c_field_address(&record, "tree", sh2c_expr_object(gen, arith->tree));
    return sh2c_record_end(&record);
}

static const char *arith_object(sh2c_generator *gen, const sh2c_arith *arith)
{
    return arith ? sh2c_define_object(gen, "sh2c_arith", sh2c_arith_initializer(gen, arith)) : NULL;
}

static const char *word_object(sh2c_generator *gen, const sh2c_word *word)
{
    return word ? sh2c_define_object(gen, "sh2c_word", sh2c_word_initializer(gen, word)) : NULL;
}

static const char *param_object(sh2c_generator *gen, const sh2c_param *param)
{
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field_enum(&record, "source", "SH2C_PARAM_", param_sources, param->source);
    sh2c_field_enum(&record, "op", "SH2C_PARAM_", param_ops, param->op);
    sh2c_field_flags(&record, "flags", "SH2C_PARAM_", param_flags, param->flags);
    sh2c_field_number(&record, "letter", param->letter);
    if (param->source == SH2C_PARAM_SPECIAL)
        sh2c_field(&record, "which", sh2c_c_byte(gen, (char)param->which));
    else
        sh2c_field_number(&record, "which", param->which);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, param->name));
    sh2c_field_address(&record, "nested", word_object(gen, param->nested));
    sh2c_field_address(&record, "index", arith_object(gen, param->index));
    sh2c_field_address(&record, "index_end", arith_object(gen, param->index_end));
    sh2c_field_address(&record, "operand", word_object(gen, param->operand));
    sh2c_field_address(&record, "replacement", word_object(gen, param->replacement));
    sh2c_field_address(&record, "offset", arith_object(gen, param->offset));
    sh2c_field_address(&record, "length", arith_object(gen, param->length));
    return sh2c_define_object(gen, "sh2c_param", sh2c_record_end(&record));
}

static const char *part_initializer(sh2c_generator *gen, const sh2c_part *part)
{
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field_enum(&record, "kind", "SH2C_PART_", part_kinds, part->kind);
    sh2c_field_enum(&record, "quoted", "SH2C_", quotings, part->quoted);
    sh2c_field_number(&record, "size", part->size);
    switch ((sh2c_part_kind)part->kind) {
    case SH2C_PART_TEXT:
        sh2c_field(&record, "as.text", sh2c_c_text(gen, part->as.text, part->size));
        break;
    case SH2C_PART_BAD_COMMAND:
    case SH2C_PART_BAD_PARAM:
        sh2c_field_string(&record, "as.text", part->as.text);
        break;
    case SH2C_PART_PARAM:
        sh2c_field_address(&record, "as.param", param_object(gen, part->as.param));
        break;
    case SH2C_PART_ARITH:
        sh2c_field_address(&record, "as.arith", arith_object(gen, part->as.arith));
        break;
    case SH2C_PART_COMMAND:
    case SH2C_PART_PROCESS_FROM:
    case SH2C_PART_PROCESS_TO:
        sh2c_field_address(
            &record, "as.body",
            sh2c_define_object(gen, "sh2c_body", sh2c_body_initializer(gen, part->as.body)));
        break;
    }
    return sh2c_record_end(&record);
}

static const char *elements_data(sh2c_generator *gen, const sh2c_assignment *assignment)
{
    sh2c_list items = {.arena = &gen->arena};
    for (unsigned i = 0; i < assignment->element_count; i++) {
        const sh2c_element *element = &assignment->elements[i];
        sh2c_record record = sh2c_record_begin(gen);
        sh2c_field_address(&record, "key", arith_object(gen, element->key));
        sh2c_field(&record, "value", sh2c_word_initializer(gen, &element->value));
        sh2c_field_number(&record, "append", element->append);
        sh2c_list_add(&items, (char *)sh2c_record_end(&record));
    }
    return sh2c_define_array(gen, "sh2c_element", &items);
}

const char *sh2c_assignments_data(sh2c_generator *gen, const sh2c_assignment *assignments,
                                  size_t count)
{
    sh2c_list items = {.arena = &gen->arena};
    for (size_t i = 0; i < count; i++) {
        const sh2c_assignment *assignment = &assignments[i];
        sh2c_record record = sh2c_record_begin(gen);
        sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, assignment->name));
        sh2c_field_address(&record, "index", arith_object(gen, assignment->index));
        sh2c_field(&record, "value", sh2c_word_initializer(gen, &assignment->value));
        sh2c_field(&record, "elements", elements_data(gen, assignment));
        if (gen->facts->shows_commands)
            sh2c_field_string(&record, "text", assignment->text);
        sh2c_field_number(&record, "element_count", assignment->element_count);
        sh2c_field_number(&record, "is_list", assignment->is_list);
        sh2c_field_number(&record, "append", assignment->append);
        sh2c_list_add(&items, (char *)sh2c_record_end(&record));
    }
    return sh2c_define_array(gen, "sh2c_assignment", &items);
}

typedef struct word_job {
    sh2c_generator *gen;
    const sh2c_word *word;
    const char *initializer;
} word_job;

static void translate_word(void *data)
{
    word_job *job = data;
    const sh2c_word *word = job->word;
    sh2c_list parts = {.arena = &job->gen->arena};
    for (unsigned i = 0; i < word->count; i++)
        sh2c_list_add(&parts, (char *)part_initializer(job->gen, &word->parts[i]));

    sh2c_record record = sh2c_record_begin(job->gen);
    sh2c_field(&record, "parts", sh2c_define_array(job->gen, "sh2c_part", &parts));
    sh2c_field_number(&record, "count", word->count);
    sh2c_field_flags(&record, "flags", "SH2C_WORD_", word_flags, word->flags);
    if (word->assignment)
        sh2c_field(&record, "assignment", sh2c_assignments_data(job->gen, word->assignment, 1));
    job->initializer = sh2c_record_end(&record);
}

const char *sh2c_word_initializer(sh2c_generator *gen, const sh2c_word *word)
{
    word_job job = {gen, word, NULL};
    sh2c_call_deeper(translate_word, &job);
    return job.initializer;
}

const char *sh2c_words_data(sh2c_generator *gen, const sh2c_word *words, size_t count)
{
    sh2c_list items = {.arena = &gen->arena};
    for (size_t i = 0; i < count; i++)
        sh2c_list_add(&items, (char *)sh2c_word_initializer(gen, &words[i]));
    return sh2c_define_array(gen, "sh2c_word", &items);
}
