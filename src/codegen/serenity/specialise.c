/* Commands and assignments whose words each come to one string, as guarded C. The guards find
 * those strings without changing anything, so the general call can still do it all. */
#include "runtime/support/packed.h"
#include "src/codegen/operand.h"
#include "src/codegen/serenity/writer.h"

enum {
    SCALAR_DEPTH_LIMIT = 8
};

/* One string. It is known as a number, or else as a datum that is borrowed. */
typedef struct scalar {
    const char *number, *datum;
    bool is_packed;
    bool is_whole; /* the word's value is that string, and never a list of it */
} scalar;

static scalar scalar_of(sh2c_attempt *attempt, const sh2c_term *term);

static scalar no_scalar(sh2c_attempt *attempt, const char *reason)
{
    return (scalar){.number = sh2c_decline(attempt, reason)};
}

/* `code` gives 0 when it fails. */
static scalar scalar_found_by(sh2c_attempt *attempt, const char *code)
{
    const char *temporary = sh2c_new_number(attempt);
    sh2c_guard(attempt, "(%s = %s) != 0", temporary, code);
    return (scalar){.datum = sh2c_c(attempt->gen, "(sh2c_datum)%s", temporary)};
}

static const char *as_number(sh2c_attempt *attempt, scalar string)
{
    if (string.number)
        return string.number;
    sh2c_guard(attempt, "SH2C_IS_NUMBER(%s)", string.datum);
    return sh2c_c(attempt->gen, "SH2C_NUMBER_OF(%s)", string.datum);
}

static const char *as_datum(sh2c_attempt *attempt, scalar string)
{
    if (string.datum)
        return string.datum;
    const char *number = sh2c_pin(attempt, string.number);
    sh2c_guard(attempt, "SH2C_NUMBER_FITS(%s)", number);
    return sh2c_c(attempt->gen, "SH2C_PACK_NUMBER(%s)", number);
}

static const char *value_of_name(sh2c_attempt *attempt, const sh2c_name *name)
{
    return sh2c_c(attempt->gen, "SH2C_SYMBOL(%s)->value", sh2c_variable_symbol(attempt->gen, name));
}

static const char *value_of_variable(sh2c_attempt *attempt, const sh2c_term *term)
{
    if (term->kind == SH2C_TERM_VARIABLE)
        return value_of_name(attempt, term->name);
    if (term->kind == SH2C_TERM_ARGUMENT)
        return sh2c_c(attempt->gen, "sh2c_serenity_argument(sh, %d)", term->number);
    return sh2c_decline(attempt, "it takes apart something other than a variable");
}

static scalar scalar_in_name(sh2c_attempt *attempt, const sh2c_name *name)
{
    return scalar_found_by(attempt,
                           sh2c_c(attempt->gen, "SH2C_SOLE(%s)", value_of_name(attempt, name)));
}

static const char *number_in_name(sh2c_attempt *attempt, const sh2c_name *name)
{
    return as_number(attempt, scalar_in_name(attempt, name));
}

static scalar scalar_of_text(sh2c_attempt *attempt, const sh2c_term *text)
{
    sh2c_generator *gen = attempt->gen;
    if (!text->packed)
        return no_scalar(attempt, "a word is long");
    if (!SH2C_IS_NUMBER(text->packed))
        return (scalar){NULL, sh2c_c(gen, "%#llxULL", text->packed), true, true};
    const char *number = sh2c_c_int(gen, SH2C_NUMBER_OF(text->packed));
    return (scalar){number, sh2c_c(gen, "SH2C_PACK_NUMBER(%s)", number), true, true};
}

static scalar scalar_of_math(sh2c_attempt *attempt, const sh2c_term *math)
{
    if (!math->formula)
        return no_scalar(attempt, "its arithmetic cannot be parsed ahead");
    bool has_parts = math->items->kind == SH2C_TERM_STRING;
    const sh2c_term *parts = has_parts ? math->items->items : math->items;
    unsigned count = has_parts ? math->items->count : 1;
    const char **holes = sh2c_arena_zeroed(&attempt->gen->arena, count * sizeof *holes);
    for (unsigned i = 0; i < count; i++)
        if (parts[i].kind != SH2C_TERM_TEXT)
            holes[i] = sh2c_pin(attempt, as_number(attempt, scalar_of(attempt, &parts[i])));
    return (scalar){.number =
                        sh2c_formula_code(attempt, math->formula, holes, count, number_in_name),
                    .is_packed = true,
                    .is_whole = true};
}

static scalar scalar_of_immediate(sh2c_attempt *attempt, const sh2c_term *call)
{
    if (call->op == SH2C_IMMEDIATE_MATH)
        return scalar_of_math(attempt, call);
    if (call->op != SH2C_IMMEDIATE_LENGTH || call->count != 1)
        return no_scalar(attempt, sh2c_c(attempt->gen, "it uses %s", call->text));
    scalar length = scalar_found_by(attempt, sh2c_c(attempt->gen, "sh2c_datum_length(%s)",
                                                    value_of_variable(attempt, call->items)));
    length.is_packed = length.is_whole = true;
    return length;
}

static scalar scalar_by_kind(sh2c_attempt *attempt, const sh2c_term *term)
{
    sh2c_generator *gen = attempt->gen;
    if (term->kind == SH2C_TERM_TEXT)
        return scalar_of_text(attempt, term);
    if (term->kind == SH2C_TERM_VARIABLE)
        return scalar_in_name(attempt, term->name);
    if (term->kind == SH2C_TERM_ARGUMENT)
        return scalar_found_by(
            attempt, sh2c_c(gen, "sh2c_datum_sole(%s)", value_of_variable(attempt, term)));
    if (term->kind == SH2C_TERM_SPECIAL && term->op == '?')
        return (scalar){sh2c_pin(attempt, "core->status"), NULL, true, true};
    if (term->kind == SH2C_TERM_IMMEDIATE)
        return scalar_of_immediate(attempt, term);
    if (term->kind == SH2C_TERM_SLICE) {
        const char *index = as_number(attempt, scalar_of(attempt, &term->items[1]));
        return scalar_found_by(attempt, sh2c_c(gen, "sh2c_datum_at(%s, %s)",
                                               value_of_variable(attempt, term->items), index));
    }
    if (term->kind != SH2C_TERM_STRING || term->count != 1)
        return no_scalar(attempt, "a word is more than one variable, number or short text");
    scalar quoted = scalar_of(attempt, term->items);
    quoted.is_whole = true;
    return quoted;
}

static scalar scalar_of(sh2c_attempt *attempt, const sh2c_term *term)
{
    if (attempt->depth == SCALAR_DEPTH_LIMIT)
        return no_scalar(attempt, "it is deeply nested");
    attempt->depth++;
    scalar string = scalar_by_kind(attempt, term);
    attempt->depth--;
    return string;
}

static void attempt_assignment(sh2c_attempt *attempt, const sh2c_serenity_assignment *assignment)
{
    const sh2c_term *term = assignment->value;
    const char *name = sh2c_variable_symbol(attempt->gen, assignment->name);
    scalar string = term->kind == SH2C_TERM_VARIABLE
                        ? scalar_found_by(attempt, value_of_name(attempt, term->name))
                        : scalar_of(attempt, term);
    if (!string.is_whole && term->kind != SH2C_TERM_VARIABLE)
        sh2c_decline(attempt, "the value may be a list");
    const char *datum = as_datum(attempt, string);
    if (string.is_packed)
        sh2c_add_step(attempt, "SH2C_STORE_PACKED(%s, %s);", name, datum);
    else
        sh2c_add_step(attempt, "sh2c_serenity_store(sh, &%s, %s);", name, datum);
}

static const char *text_of_term(const sh2c_term *term)
{
    return term->kind == SH2C_TERM_TEXT && strlen(term->text) == term->size ? term->text : "";
}

static const char *equality_of(sh2c_attempt *attempt, scalar a, scalar b)
{
    const char *first = as_datum(attempt, a), *second = as_datum(attempt, b);
    return a.is_packed || b.is_packed
               ? sh2c_c(attempt->gen, "(%s == %s)", first, second)
               : sh2c_c(attempt->gen, "sh2c_datum_equal(%s, %s)", first, second);
}

/* A condition for the operands of `test`; null if they are not of a form that is known here. */
static const char *condition_of_test(sh2c_attempt *attempt, const sh2c_term *words, size_t count)
{
    static const struct {
        char name[4], symbol[3];
    } comparisons[] = {{"-eq", "=="}, {"-ne", "!="}, {"-lt", "<"},
                       {"-le", "<="}, {"-gt", ">"},  {"-ge", ">="}};
    sh2c_generator *gen = attempt->gen;
    const char *op = count == 2 || count == 3 ? text_of_term(&words[count - 2]) : "";
    if (count == 2 && (sh2c_same(op, "-z") || sh2c_same(op, "-n")))
        return sh2c_c(gen, "(%s %s %d)", as_datum(attempt, scalar_of(attempt, &words[1])),
                      op[1] == 'z' ? "==" : "!=", SH2C_PACKED_EMPTY);
    if (count == 3 && (sh2c_same(op, "=") || sh2c_same(op, "==") || sh2c_same(op, "!="))) {
        scalar left = scalar_of(attempt, &words[0]);
        return sh2c_c(gen, "%s%s", *op == '!' ? "!" : "",
                      equality_of(attempt, left, scalar_of(attempt, &words[2])));
    }
    for (size_t i = 0; count == 3 && i < SH2C_COUNT(comparisons); i++) {
        if (sh2c_same(op, comparisons[i].name)) {
            const char *left = as_number(attempt, scalar_of(attempt, &words[0]));
            return sh2c_c(gen, "(%s %s %s)", left, comparisons[i].symbol,
                          as_number(attempt, scalar_of(attempt, &words[2])));
        }
    }
    return NULL;
}

/* The same for a command whose status is all that it gives. */
static const char *condition_of_command(sh2c_attempt *attempt, const char *name,
                                        const sh2c_term *words, size_t count)
{
    const char *condition = NULL;
    if (sh2c_same(name, "not") && count > 0 && !sh2c_same(text_of_term(words), "not")) {
        condition = condition_of_command(attempt, text_of_term(words), words + 1, count - 1);
        condition = condition ? sh2c_c(attempt->gen, "!%s", condition) : NULL;
    } else if (sh2c_same(name, "test")) {
        condition = condition_of_test(attempt, words, count);
    } else if (sh2c_same(name, "[") && count > 0 &&
               sh2c_same(text_of_term(&words[count - 1]), "]")) {
        condition = condition_of_test(attempt, words, count - 1);
    } else if (count == 0 && sh2c_same(name, "false")) {
        condition = "0";
    } else if (count == 0 &&
               (sh2c_same(name, "true") || sh2c_same(name, "noop") || sh2c_same(name, ":"))) {
        condition = "1";
    }
    if (condition)
        sh2c_guard(attempt, "!SH2C_SYMBOL(%s)->redefined",
                   sh2c_variable_symbol(attempt->gen, &(sh2c_name){.text = name}));
    return condition;
}

/* Gives the strings for sh2c_serenity_invoke; null if the steps are all that there is to do. */
static const char *attempt_command(sh2c_attempt *attempt, const sh2c_serenity_command *command)
{
    if (!command->name)
        return sh2c_decline(attempt, "its name is computed");
    const char *condition =
        condition_of_command(attempt, command->name->text, command->words, command->count);
    if (condition) {
        sh2c_add_step(attempt, "core->status = %s ? 0 : 1;", condition);
        return NULL;
    }
    sh2c_list strings = {.arena = &attempt->gen->arena};
    for (unsigned i = 0; i < command->count && !attempt->declined; i++)
        sh2c_list_add(&strings, (char *)as_datum(attempt, scalar_of(attempt, &command->words[i])));
    if (command->count == 0)
        return "0";
    return sh2c_c(attempt->gen, "(const sh2c_datum[]){%s}",
                  sh2c_c_join(attempt->gen, &strings, ", "));
}

bool sh2c_serenity_specialise(sh2c_generator *gen, const sh2c_statement *statement)
{
    sh2c_attempt attempt = sh2c_attempt_begin(gen);
    const char *strings = NULL, *what = "the command";
    if (statement->kind == SH2C_STATEMENT_ASSIGNMENT) {
        attempt_assignment(&attempt, &statement->as.assignment);
        what = sh2c_c(gen, "the assignment to %s", statement->as.assignment.name->text);
    } else if (statement->kind == SH2C_STATEMENT_COMMAND) {
        strings = attempt_command(&attempt, &statement->as.command);
        what = statement->as.command.name ? statement->as.command.name->text : what;
    } else {
        return false;
    }
    if (!sh2c_write_attempt(&attempt, what))
        return false;
    gen->routine.heat = 0; /* the general call is seldom made */
    const char *data = sh2c_statement_data(gen, statement);
    gen->routine.heat = 1;
    if (strings)
        sh2c_try(gen, sh2c_c(gen, "sh2c_serenity_invoke(sh, %s, %s)", data, strings));
    sh2c_line(gen, "} else if (%s(sh, %s)) {", sh2c_serenity_general_call(statement), data);
    sh2c_line(gen, "%s", sh2c_stop_statement(gen));
    sh2c_line(gen, "}");
    return true;
}

const char *sh2c_serenity_compile_math(sh2c_generator *gen, const sh2c_term *math)
{
    sh2c_routine outer = gen->routine;
    sh2c_attempt attempt = sh2c_attempt_begin(gen);
    sh2c_add_step(&attempt, "return %s;", as_datum(&attempt, scalar_of(&attempt, math)));
    sh2c_routine_begin(gen, outer.line, 1);
    const char *name = NULL;
    if (sh2c_write_attempt(&attempt, "math")) {
        name = sh2c_fresh_name(gen, "math_line", sh2c_c(gen, "%u", outer.line));
        const char *signature = sh2c_c(gen, "static sh2c_datum %s(sh2c *sh)", name);
        sh2c_buffer_format(&gen->prototypes, "%s;\n", signature);
        sh2c_line(gen, "}");
        sh2c_line(gen, "return 0;");
        sh2c_routine_end(gen, signature, outer.line);
    }
    gen->routine = outer;
    return name;
}
