/* A tree as one line of text that shows its structure, for tests to compare. Unlike a listing it
 * is made from the parts of words, never from their spelling.
 *
 * A word is its parts in <…>, one space apart. Text is bare when unquoted, and otherwise in "…",
 * in '…' or after a backslash, by how it was quoted. A quoted expansion has a " before it. */
#ifndef SH2C_TESTS_TREE_DUMP_H
#define SH2C_TESTS_TREE_DUMP_H

#include "src/syntax/parser.h"

static inline void dump_node(sh2c_buffer *out, const sh2c_node *node);
static inline void dump_word(sh2c_buffer *out, const sh2c_word *word);

static inline void dump_labelled(sh2c_buffer *out, const char *label, const sh2c_word *word)
{
    if (!word)
        return;
    sh2c_buffer_add_text(out, label);
    dump_word(out, word);
}

static inline void dump_arith(sh2c_buffer *out, const char *label, const sh2c_arith *arith)
{
    dump_labelled(out, label, arith ? &arith->word : NULL);
}

static inline void dump_param(sh2c_buffer *out, const sh2c_param *param)
{
    static const char *const ops[] = {"",   "-", "=",  "?",  "+",  "#",  "##",        "%",
                                      "%%", "/", "//", "/#", "/%", ":/", "",          "^",
                                      "^^", ",", ",,", "~",  "~~", "@",  "translate", "names"};
    unsigned flags = param->flags;
    sh2c_buffer_format(out, "${%s%s", flags & SH2C_PARAM_LENGTH ? "length " : "",
                       flags & SH2C_PARAM_INDIRECT ? "indirect " : "");
    if (param->source == SH2C_PARAM_VARIABLE)
        sh2c_buffer_add_text(out, param->name->text);
    else if (param->source == SH2C_PARAM_POSITIONAL)
        sh2c_buffer_add_int(out, param->which);
    else if (param->source == SH2C_PARAM_SPECIAL)
        sh2c_buffer_add_char(out, (char)param->which);
    dump_labelled(out, "", param->nested);
    dump_arith(out, " at ", param->index);
    dump_arith(out, " to ", param->index_end);
    sh2c_buffer_format(out, "%s%s%s%s%s%.1s", flags & SH2C_PARAM_EACH ? "[@]" : "",
                       flags & SH2C_PARAM_JOINED ? "[*]" : "",
                       flags & SH2C_PARAM_COUNT ? "[#]" : "", flags & SH2C_PARAM_COLON ? ":" : "",
                       ops[param->op], &param->letter);
    dump_labelled(out, "", param->operand);
    dump_labelled(out, " by ", param->replacement);
    dump_arith(out, " from ", param->offset);
    dump_arith(out, " for ", param->length);
    sh2c_buffer_add_char(out, '}');
}

static inline void dump_part(sh2c_buffer *out, const sh2c_part *part)
{
    static const char *const before[] = {"", "\"", "'", "\\"};
    static const char *const after[] = {"", "\"", "'", ""};
    sh2c_buffer_add_text(out, before[part->quoted]);
    if (part->kind == SH2C_PART_TEXT) {
        sh2c_buffer_format(out, "%s%s", part->as.text, after[part->quoted]);
    } else if (part->kind == SH2C_PART_PARAM) {
        dump_param(out, part->as.param);
    } else if (part->kind == SH2C_PART_ARITH) {
        dump_arith(out, "arith", part->as.arith);
    } else if (part->kind == SH2C_PART_BAD_PARAM) {
        sh2c_buffer_format(out, "bad(%s)", part->as.text);
    } else if (part->kind == SH2C_PART_BAD_COMMAND) {
        sh2c_buffer_add_text(out, "bad-command");
    } else {
        sh2c_buffer_add_text(out, part->kind == SH2C_PART_COMMAND        ? "$"
                                  : part->kind == SH2C_PART_PROCESS_FROM ? "from"
                                                                         : "to");
        dump_node(out, sh2c_body_node(part->as.body));
    }
}

static inline void dump_assignment(sh2c_buffer *out, const sh2c_assignment *assignment)
{
    sh2c_buffer_add_text(out, assignment->name->text);
    dump_arith(out, "", assignment->index);
    sh2c_buffer_add_text(out, assignment->append ? "+=" : "=");
    if (!assignment->is_list) {
        dump_word(out, &assignment->value);
        return;
    }
    sh2c_buffer_add_char(out, '[');
    for (unsigned i = 0; i < assignment->element_count; i++) {
        const sh2c_element *element = &assignment->elements[i];
        dump_arith(out, "", element->key);
        dump_labelled(out, !element->key ? "" : element->append ? "+=" : "=", &element->value);
    }
    sh2c_buffer_add_char(out, ']');
}

static inline void dump_word(sh2c_buffer *out, const sh2c_word *word)
{
    sh2c_buffer_add_char(out, '<');
    if (word->assignment)
        dump_assignment(out, word->assignment);
    for (unsigned i = 0; i < word->count && !word->assignment; i++) {
        sh2c_buffer_add_text(out, i > 0 ? " " : "");
        dump_part(out, &word->parts[i]);
    }
    sh2c_buffer_add_char(out, '>');
}

static inline void dump_words(sh2c_buffer *out, const sh2c_word *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        dump_labelled(out, " ", &words[i]);
}

static inline void dump_redirects(sh2c_buffer *out, const sh2c_redirect *redirects, unsigned count)
{
    static const char *const kinds[] = {"read",    "write", "clobber", "append",   "open",
                                        "copy-in", "copy",  "both",    "add-both", "document",
                                        "string",  "pipe",  "process", "process"};
    for (unsigned i = 0; i < count; i++) {
        if (redirects[i].variable)
            sh2c_buffer_format(out, " %s:", redirects[i].variable);
        else
            sh2c_buffer_format(out, " %d:", redirects[i].fd);
        dump_labelled(out, kinds[redirects[i].kind], &redirects[i].target);
    }
}

static inline void dump_test(sh2c_buffer *out, const sh2c_test *test)
{
    static const char *const kinds[] = {"", "", "not", "group", "and", "or"};
    sh2c_buffer_format(out, " (%s%s", kinds[test->kind], test->op);
    if (test->first)
        dump_test(out, test->first);
    else
        dump_labelled(out, " ", &test->left);
    if (test->second)
        dump_test(out, test->second);
    else if (test->kind == SH2C_TEST_BINARY)
        dump_labelled(out, " ", &test->right);
    sh2c_buffer_add_char(out, ')');
}

static inline void dump_child(sh2c_buffer *out, const char *label, const sh2c_node *node)
{
    if (!node)
        return;
    sh2c_buffer_add_text(out, label);
    dump_node(out, node);
}

static inline void dump_clause(sh2c_buffer *out, const sh2c_arith_command *clause)
{
    if (clause)
        dump_arith(out, " ", &clause->arith);
    else
        sh2c_buffer_add_text(out, " -");
}

static inline void dump_contents(sh2c_buffer *out, const sh2c_node *node)
{
    static const char *const arm_ends[] = {" ;;", " ;&", " ;;&"};
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        for (unsigned i = 0; i < node->as.simple.assignment_count; i++) {
            sh2c_buffer_add_char(out, ' ');
            dump_assignment(out, &node->as.simple.assignments[i]);
        }
        dump_words(out, node->as.simple.words, node->as.simple.word_count);
        dump_redirects(out, node->as.simple.redirects, node->as.simple.redirect_count);
        break;
    case SH2C_NODE_PIPELINE:
        for (unsigned i = 0; i < node->as.pipeline.count; i++)
            dump_child(out, " ", sh2c_body_node(&node->as.pipeline.stages[i]));
        break;
    case SH2C_NODE_NOT:
    case SH2C_NODE_GROUP:
        dump_child(out, " ", node->as.inner);
        break;
    case SH2C_NODE_AND_OR:
        for (size_t i = 0; i < node->as.chain.count; i++) {
            const sh2c_link *link = &node->as.chain.links[i];
            dump_child(out, i == 0 ? " " : link->on_failure ? " || " : " && ", link->command);
        }
        break;
    case SH2C_NODE_SEQUENCE:
        for (size_t i = 0; i < node->as.sequence.count; i++)
            dump_child(out, " ", node->as.sequence.items[i]);
        break;
    case SH2C_NODE_IF:
        for (size_t i = 0; i < node->as.choice.count; i++) {
            dump_child(out, " ", node->as.choice.branches[i].condition);
            dump_child(out, " then ", node->as.choice.branches[i].body);
        }
        dump_child(out, " else ", node->as.choice.otherwise);
        break;
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
        dump_child(out, " ", node->as.loop.condition);
        dump_child(out, " ", node->as.loop.body);
        break;
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        sh2c_buffer_format(out, " %s%s", node->as.each.head.name->text,
                           node->as.each.head.over_args ? "" : " in");
        dump_words(out, node->as.each.head.words, node->as.each.head.word_count);
        dump_child(out, " ", node->as.each.body);
        break;
    case SH2C_NODE_COUNT:
        dump_clause(out, node->as.counted.start);
        dump_clause(out, node->as.counted.condition);
        dump_clause(out, node->as.counted.step);
        dump_child(out, " ", node->as.counted.body);
        break;
    case SH2C_NODE_CASE:
        dump_labelled(out, " ", &node->as.match.head.subject);
        for (size_t i = 0; i < node->as.match.count; i++) {
            dump_words(out, node->as.match.arms[i].patterns, node->as.match.arms[i].count);
            dump_child(out, " ", node->as.match.bodies[i].body);
            sh2c_buffer_add_text(out, arm_ends[node->as.match.bodies[i].end]);
        }
        break;
    case SH2C_NODE_ARITH:
        dump_clause(out, &node->as.arith);
        break;
    case SH2C_NODE_CONDITIONAL:
        dump_test(out, node->as.conditional.test);
        break;
    case SH2C_NODE_DEFINITION:
        dump_labelled(out, " ", &node->as.definition.name);
        dump_child(out, " ", sh2c_body_node(&node->as.definition.body));
        break;
    default:
        if (node->as.block.name) {
            sh2c_buffer_add_char(out, ' ');
            dump_word(out, node->as.block.name);
        }
        sh2c_buffer_add_text(out, node->as.block.portable ? " -p" : "");
        dump_child(out, " ", sh2c_body_node(&node->as.block.body));
        dump_redirects(out, node->as.block.redirects, node->as.block.redirect_count);
        break;
    }
}

static inline void dump_node(sh2c_buffer *out, const sh2c_node *node)
{
    static const char *const kinds[] = {
        "run",        "pipe",   "not",   "chain", "list",  "group", "subshell",
        "background", "coproc", "time",  "with",  "if",    "while", "until",
        "for",        "select", "count", "case",  "arith", "test",  "define"};
    sh2c_buffer_format(out, "(%s", kinds[node->kind]);
    dump_contents(out, node);
    sh2c_buffer_add_char(out, ')');
}

#endif
