/* Simple commands. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* What the words so far say about those to come. */
typedef struct {
    sh2c_word_place place;
    bool named;    /* the name of the utility has been seen, past any `command` */
    bool declares; /* that utility takes assignments */
} operand_state;

static bool is_declaration_utility(const sh2c_parser *p, const char *name)
{
    if (!name || !SH2C_PARSES(p, ASSIGNMENT_OPERANDS) || !sh2c_char_in(name[0], "elrdt"))
        return false;
    if (sh2c_same(name, "export") || sh2c_same(name, "local") || sh2c_same(name, "readonly"))
        return true;
    return SH2C_PARSES(p, LIST_OPERANDS) &&
           (sh2c_same(name, "declare") || sh2c_same(name, "typeset"));
}

sh2c_word_place sh2c_place_of_operands(const sh2c_parser *p, const char *name)
{
    bool takes_code =
        name && SH2C_PARSES(p, LIST_OPERANDS) && sh2c_char_in(name[0], "ela") &&
        (sh2c_same(name, "eval") || sh2c_same(name, "let") || sh2c_same(name, "alias"));
    return takes_code ? SH2C_AT_CODE : SH2C_AT_ARGUMENT;
}

static void push_command_word(sh2c_parser *p, const sh2c_token *token, operand_state *state)
{
    SH2C_STACK_PUSH(&p->words, token->word);
    if (state->named)
        return;
    const char *name = token->literal;
    bool first = state->place == SH2C_AT_PREFIX;
    if (first && p->options->warn)
        sh2c_warn_of_foreign_name(p, token);
    state->place = sh2c_place_of_operands(p, name);
    state->declares = is_declaration_utility(p, name);
    state->named = !(name && SH2C_PARSES(p, COMMAND_KEEPS_ASSIGNMENTS) &&
                     (sh2c_same(name, "command") || (!first && name[0] == '-')));
}

/* Takes the next element of the command; false when there is none. */
static bool parse_command_element(sh2c_parser *p, operand_state *state)
{
    const sh2c_token *token = sh2c_peek_token(p, state->place);
    bool assigns = token->word.flags & SH2C_WORD_ASSIGNMENT;
    if (token->kind == SH2C_TOKEN_REDIRECT) {
        sh2c_parse_redirect(p);
    } else if (token->kind != SH2C_TOKEN_WORD) {
        return false;
    } else if (assigns && state->place == SH2C_AT_PREFIX) {
        sh2c_assignment assignment = sh2c_take_assignment(p);
        SH2C_STACK_PUSH(&p->assignments, assignment);
    } else if (assigns && state->declares) {
        sh2c_word operand = sh2c_take_declared_operand(p);
        SH2C_STACK_PUSH(&p->words, operand);
    } else {
        push_command_word(p, token, state);
        sh2c_drop_token(p);
    }
    return true;
}

/* The name that a word always expands to, if it does. */
static sh2c_command_name *fixed_command_name(sh2c_parser *p, const sh2c_word *word)
{
    if (word->count == 0 || word->flags & (SH2C_WORD_TILDE | SH2C_WORD_BRACE | SH2C_WORD_GLOB))
        return NULL;
    for (unsigned i = 0; i < word->count; i++) {
        if (word->parts[i].kind != SH2C_PART_TEXT)
            return NULL;
    }
    sh2c_command_name *name = SH2C_NEW(p->arena, sh2c_command_name);
    if (word->count == 1) {
        name->text = word->parts->as.text;
        return name;
    }
    sh2c_buffer text = {.arena = p->arena};
    for (unsigned i = 0; i < word->count; i++)
        sh2c_buffer_add(&text, word->parts[i].as.text, word->parts[i].size);
    name->text = sh2c_buffer_text(&text);
    return name;
}

/* simple = { assignment | redirect } [ word { word | redirect } ], and not nothing */
void sh2c_parse_simple(sh2c_parser *p, sh2c_node *node, const sh2c_token *first)
{
    size_t words = p->words.size;
    size_t assignments = p->assignments.size;
    size_t redirects = p->redirects.size;
    sh2c_simple *simple = &node->as.simple;
    operand_state state = {.place = SH2C_AT_PREFIX};

    if (first)
        push_command_word(p, first, &state);
    else if (!parse_command_element(p, &state))
        sh2c_unexpected_token(p, "a command", NULL);
    if (SH2C_PARSES(p, LINE_OF_SECOND_TOKEN) && p->at > 0)
        simple->site.line = sh2c_line_at(p, (p->has_token ? p->token.end : p->at) - 1);
    while (parse_command_element(p, &state))
        continue;

    simple->word_count = (unsigned)((p->words.size - words) / sizeof(sh2c_word));
    simple->words = sh2c_stack_commit(p, &p->words, words);
    simple->assignment_count =
        (unsigned)((p->assignments.size - assignments) / sizeof(sh2c_assignment));
    simple->assignments = sh2c_stack_commit(p, &p->assignments, assignments);
    simple->redirects = sh2c_commit_redirects(p, redirects, &simple->redirect_count);
    if (simple->words)
        simple->name = fixed_command_name(p, simple->words);
}
