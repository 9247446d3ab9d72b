/* What a command needs to know of its surroundings: whether it is tested, whether it is the last
 * of a subshell, and its text. A command's place is not known until those after it are read, so
 * this is a pass of its own. The tree is const to its users, and this is the last to write it. */
#include "src/syntax/deep.h"
#include "src/syntax/grammar.h"
#include "src/syntax/printer.h"

typedef struct {
    sh2c_parser *parser;
    sh2c_node *node;
    unsigned flags;
} site_visit;

enum {
    TESTED_SITE_FLAGS = SH2C_SITE_TESTED | SH2C_SITE_TESTED_OUTSIDE
};

static unsigned flags_in_subshell(unsigned flags)
{
    return SH2C_SITE_LAST | (flags & SH2C_SITE_TESTED ? TESTED_SITE_FLAGS : 0);
}

static void mark_sites(sh2c_parser *p, const sh2c_node *node, unsigned flags);

static const char *keep_printed_text(sh2c_parser *p)
{
    const char *text = sh2c_arena_text(p->arena, sh2c_buffer_text(&p->run), p->run.size);
    p->run.size = 0;
    return text;
}

static const char *text_of_node(sh2c_parser *p, const sh2c_node *node, sh2c_layout layout)
{
    if (!p->options->keep_text)
        return NULL;
    sh2c_print(&p->run, p->options->features, node, layout);
    return keep_printed_text(p);
}

static void fill_site(const site_visit *visit, sh2c_site *site, const char *text)
{
    if (site->line == 0)
        site->line = visit->node->line;
    site->line -= visit->parser->uncounted_lines;
    site->flags = visit->flags;
    site->text = text;
}

static void fill_whole_site(const site_visit *visit, sh2c_site *site)
{
    fill_site(visit, site, text_of_node(visit->parser, visit->node, SH2C_LAYOUT_LINE));
}

/* The head of a loop or a case is never the last thing that it does. */
static void fill_head_site(const site_visit *visit, sh2c_site *site)
{
    sh2c_parser *p = visit->parser;
    const char *text = NULL;
    if (p->options->keep_text) {
        sh2c_print_head(&p->run, p->options->features, visit->node);
        text = keep_printed_text(p);
    }
    fill_site(visit, site, text);
    site->flags &= TESTED_SITE_FLAGS;
}

static void fill_clause_site(const site_visit *visit, const sh2c_arith_command *clause)
{
    if (!clause)
        return;
    sh2c_node alone = {.kind = SH2C_NODE_ARITH, .as.arith = *clause};
    sh2c_site *site = (sh2c_site *)&clause->site;
    fill_site(visit, site, text_of_node(visit->parser, &alone, SH2C_LAYOUT_LINE));
    site->flags = SH2C_SITE_TESTED;
}

static void mark_block_sites(const site_visit *visit)
{
    sh2c_node *node = visit->node;
    const sh2c_node *body = sh2c_body_node(&node->as.block.body);
    unsigned flags = visit->flags;
    if (node->kind == SH2C_NODE_TIMED)
        flags &= TESTED_SITE_FLAGS;
    else if (node->kind != SH2C_NODE_REDIRECTED)
        flags = flags_in_subshell(flags);
    const sh2c_node *shown = node->kind == SH2C_NODE_BACKGROUND ? body : node;
    fill_site(visit, &node->as.block.site, text_of_node(visit->parser, shown, SH2C_LAYOUT_LINE));
    mark_sites(visit->parser, body, flags);
}

static bool is_pwd_command(const sh2c_node *node)
{
    return node->kind == SH2C_NODE_SIMPLE && node->as.simple.name &&
           strcmp(node->as.simple.name->text, "pwd") == 0;
}

/* How many links of a chain come before those at its end that only a failure reaches. */
static size_t links_on_success(const sh2c_node *node)
{
    size_t count = node->as.chain.count;
    while (count > 1 && node->as.chain.links[count - 1].on_failure)
        count--;
    return count;
}

static void mark_before_pwd(const sh2c_node *before, const sh2c_node *last)
{
    if (before->kind == SH2C_NODE_AND_OR)
        before = before->as.chain.links[links_on_success(before) - 1].command;
    if (before->kind == SH2C_NODE_SIMPLE && is_pwd_command(last))
        ((sh2c_node *)before)->as.simple.site.flags |= SH2C_SITE_BEFORE_PWD;
}

static void mark_end_of_subshell(const sh2c_node *list)
{
    size_t count =
        list->kind == SH2C_NODE_AND_OR ? links_on_success(list) : list->as.sequence.count;
    if (count < 2)
        return;
    if (list->kind == SH2C_NODE_AND_OR)
        mark_before_pwd(list->as.chain.links[count - 2].command,
                        list->as.chain.links[count - 1].command);
    else
        mark_before_pwd(list->as.sequence.items[count - 2], list->as.sequence.items[count - 1]);
}

static void mark_list_sites(sh2c_parser *p, const sh2c_node *node, unsigned flags)
{
    if (node->kind == SH2C_NODE_AND_OR) {
        for (size_t i = 0, count = node->as.chain.count; i < count; i++)
            mark_sites(p, node->as.chain.links[i].command,
                       i + 1 < count ? SH2C_SITE_TESTED : flags);
    } else {
        for (size_t i = 0, count = node->as.sequence.count; i < count; i++)
            mark_sites(p, node->as.sequence.items[i],
                       i + 1 < count ? flags & TESTED_SITE_FLAGS : flags);
    }
    if (flags & SH2C_SITE_LAST)
        mark_end_of_subshell(node);
}

static void mark_choice_sites(sh2c_parser *p, const sh2c_node *node, unsigned flags)
{
    for (size_t i = 0; i < node->as.choice.count; i++) {
        mark_sites(p, node->as.choice.branches[i].condition, SH2C_SITE_TESTED);
        mark_sites(p, node->as.choice.branches[i].body, flags);
    }
    mark_sites(p, node->as.choice.otherwise, flags);
}

static void mark_arm_sites(sh2c_parser *p, const sh2c_node *node, unsigned flags)
{
    for (size_t i = 0; i < node->as.match.count; i++) {
        const sh2c_arm_body *arm = &node->as.match.bodies[i];
        mark_sites(p, arm->body, arm->end == SH2C_ARM_BREAK ? flags : flags & TESTED_SITE_FLAGS);
    }
}

static void mark_definition_sites(const site_visit *visit)
{
    sh2c_definition *definition = &visit->node->as.definition;
    const sh2c_node *body = sh2c_body_node(&definition->body);
    fill_site(visit, &definition->site, NULL);
    definition->text = text_of_node(visit->parser, body, SH2C_LAYOUT_FUNCTION);
    if (definition->text)
        definition->site.text = definition->name.spelling->text;
    mark_sites(visit->parser, body, 0);
}

static void mark_node_sites(void *data)
{
    const site_visit *visit = data;
    sh2c_parser *p = visit->parser;
    sh2c_node *node = visit->node;
    unsigned tested = visit->flags & TESTED_SITE_FLAGS;
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        fill_whole_site(visit, &node->as.simple.site);
        break;
    case SH2C_NODE_ARITH:
        fill_whole_site(visit, &node->as.arith.site);
        break;
    case SH2C_NODE_CONDITIONAL:
        fill_whole_site(visit, &node->as.conditional.site);
        break;
    case SH2C_NODE_PIPELINE:
        fill_whole_site(visit, &node->as.pipeline.site);
        for (unsigned i = 0; i < node->as.pipeline.count; i++)
            mark_sites(p, sh2c_body_node(&node->as.pipeline.stages[i]), flags_in_subshell(tested));
        break;
    case SH2C_NODE_NOT:
        mark_sites(p, node->as.inner, SH2C_SITE_TESTED);
        break;
    case SH2C_NODE_GROUP:
        mark_sites(p, node->as.inner, visit->flags);
        break;
    case SH2C_NODE_AND_OR:
    case SH2C_NODE_SEQUENCE:
        mark_list_sites(p, node, visit->flags);
        break;
    case SH2C_NODE_SUBSHELL:
    case SH2C_NODE_BACKGROUND:
    case SH2C_NODE_COPROCESS:
    case SH2C_NODE_TIMED:
    case SH2C_NODE_REDIRECTED:
        mark_block_sites(visit);
        break;
    case SH2C_NODE_IF:
        mark_choice_sites(p, node, visit->flags);
        break;
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
        mark_sites(p, node->as.loop.condition, SH2C_SITE_TESTED);
        mark_sites(p, node->as.loop.body, tested);
        break;
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        fill_head_site(visit, &node->as.each.head.site);
        if (sh2c_is_empty_list(node->as.each.body))
            node->as.each.head.site.flags |= SH2C_SITE_EMPTY_LOOP;
        mark_sites(p, node->as.each.body, tested);
        break;
    case SH2C_NODE_COUNT:
        fill_clause_site(visit, node->as.counted.start);
        fill_clause_site(visit, node->as.counted.condition);
        fill_clause_site(visit, node->as.counted.step);
        mark_sites(p, node->as.counted.body, tested);
        break;
    case SH2C_NODE_CASE:
        fill_head_site(visit, &node->as.match.head.site);
        mark_arm_sites(p, node, visit->flags);
        break;
    case SH2C_NODE_DEFINITION:
        mark_definition_sites(visit);
        break;
    }
}

static void mark_sites(sh2c_parser *p, const sh2c_node *node, unsigned flags)
{
    if (node)
        sh2c_call_deeper(mark_node_sites, &(site_visit){p, (sh2c_node *)node, flags});
}

void sh2c_mark_tree(sh2c_parser *p, const sh2c_node *node, unsigned flags, unsigned first_line)
{
    p->uncounted_lines = first_line - 1;
    if (!p->failed)
        mark_sites(p, node, flags);
}
