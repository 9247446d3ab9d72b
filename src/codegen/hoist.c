#include "src/codegen/hoist.h"

#include "runtime/support/text.h"
#include "src/codegen/routine.h"
#include "src/syntax/walk.h"

static const char failures_guard[] = "sh2c_fast_ignores_failure(sh)";

static void add_once(sh2c_list *list, const char *text)
{
    if (!sh2c_list_has(list, text))
        sh2c_list_add(list, (char *)text);
}

/* Specialised code changes no attribute, no epoch and not IFS. */
static bool may_be_hoisted(const char *guard)
{
    static const char *const starts[] = {"!core->attention", "SH2C_IS_INT(", "SH2C_TAKES_INT(",
                                         "SH2C_IS_PLAIN(", "SH2C_INTS_STAY_WHOLE("};
    for (size_t i = 0; i < SH2C_COUNT(starts); i++)
        if (strncmp(guard, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

static const char *integer_guard_of_target(const sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "SH2C_IS_INT(%s)", attempt->text_target);
}

static void survey_attempt(sh2c_hoisting *hoisting, const sh2c_attempt *attempt)
{
    if (attempt->calls_out || hoisting->hopeless)
        return;
    hoisting->stays[hoisting->commands - 1] = true;
    for (size_t i = 0; i < attempt->guards.count; i++)
        if (may_be_hoisted(attempt->guards.items[i]))
            add_once(&hoisting->guards, attempt->guards.items[i]);
    if (attempt->settles)
        add_once(&hoisting->guards, failures_guard);
    if (attempt->text_target && !attempt->copied_value)
        add_once(&hoisting->broken, integer_guard_of_target(attempt));
}

static void remove_listed(sh2c_list *list, const sh2c_list *unwanted)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (!sh2c_list_has(unwanted, list->items[i]))
            list->items[kept++] = list->items[i];
    list->count = kept;
}

void sh2c_hoist_from(sh2c_attempt *attempt)
{
    sh2c_hoisting *hoisting = attempt->gen->routine.hoisting;
    if (!hoisting)
        return;
    if (!hoisting->steady) {
        survey_attempt(hoisting, attempt);
        return;
    }
    remove_listed(&attempt->guards, &hoisting->guards);
    if (attempt->copied_value && sh2c_list_has(&hoisting->guards, integer_guard_of_target(attempt)))
        sh2c_list_add(&attempt->guards,
                      (char *)sh2c_c(attempt->gen, "SH2C_VALUE_IS_INT(%s)", attempt->copied_value));
}

const char *sh2c_resume_statement(sh2c_generator *gen)
{
    const sh2c_hoisting *hoisting = gen->routine.hoisting;
    return sh2c_c(gen, "goto resume%u_%u;", hoisting->id, hoisting->commands);
}

bool sh2c_begin_command(sh2c_generator *gen)
{
    sh2c_hoisting *hoisting = gen->routine.hoisting;
    if (!hoisting)
        return true;
    hoisting->hopeless |= hoisting->commands == SH2C_HOISTED_COMMAND_LIMIT;
    if (hoisting->hopeless)
        return true;
    bool stays = hoisting->stays[hoisting->commands++];
    if (!hoisting->steady)
        sh2c_line(gen, "SH2C_LABEL(resume%u_%u);", hoisting->id, hoisting->commands);
    else if (!stays)
        sh2c_line(gen, "%s", sh2c_resume_statement(gen));
    hoisting->unconditional[hoisting->commands - 1] = gen->routine.depth == hoisting->depth;
    return !hoisting->steady || stays;
}

typedef struct loop_contents {
    unsigned nodes;
    bool awkward;
} loop_contents;

static bool inspect_node(void *context, const sh2c_node *node)
{
    loop_contents *contents = context;
    contents->awkward |= ++contents->nodes > SH2C_HOISTED_COMMAND_LIMIT ||
                         sh2c_hotness_added_by(node) > 0 || node->kind == SH2C_NODE_SELECT ||
                         sh2c_is_empty_list(node);
    for (size_t i = 0; node->kind == SH2C_NODE_CASE && i < node->as.match.count; i++)
        contents->awkward |= node->as.match.bodies[i].end == SH2C_ARM_RESUME;
    return !contents->awkward;
}

/* Code for libtcc in memory gains less from a second copy than compiling it would cost. */
static bool is_candidate(sh2c_generator *gen, const sh2c_node *loop)
{
    loop_contents contents = {0};
    if (gen->live || gen->line_directives || gen->facts->reads_statuses)
        return false;
    sh2c_walk_children(&(sh2c_visitor){.enter = inspect_node, .context = &contents}, loop);
    return !contents.awkward;
}

static bool is_worthwhile(const sh2c_hoisting *hoisting)
{
    for (unsigned i = 0; i < hoisting->commands; i++)
        if (hoisting->unconditional[i] && !hoisting->stays[i])
            return false;
    return !hoisting->hopeless && hoisting->guards.count > 1;
}

static void write_steady_copy(sh2c_generator *gen, sh2c_round_writer *write, void *loop)
{
    sh2c_hoisting *hoisting = gen->routine.hoisting;
    hoisting->steady = true;
    hoisting->commands = 0;
    gen->routine.quoted_line = 0;
    sh2c_line(gen, "if (SH2C_LIKELY(%s)) {", sh2c_c_join(gen, &hoisting->guards, " &&\n    "));
    sh2c_line(gen, "steady%u:", hoisting->id);
    write(gen, loop);
    sh2c_line(gen, "if (SH2C_LIKELY(!core->attention))\ngoto steady%u;", hoisting->id);
    sh2c_line(gen, "}");
}

void sh2c_write_rounds(sh2c_generator *gen, const sh2c_node *node, sh2c_round_writer *write,
                       void *loop)
{
    sh2c_routine *routine = &gen->routine;
    if (!is_candidate(gen, node)) {
        write(gen, loop);
        return;
    }
    sh2c_hoisting hoisting = {.id = routine->enclosure->id, .depth = routine->depth};
    hoisting.guards.arena = hoisting.broken.arena = &gen->arena;
    sh2c_buffer before = routine->body;
    routine->body = (sh2c_buffer){0};
    routine->hoisting = &hoisting;
    write(gen, loop);
    sh2c_buffer ordinary = routine->body;
    routine->body = before;

    remove_listed(&hoisting.guards, &hoisting.broken);
    if (is_worthwhile(&hoisting)) {
        sh2c_add_note(gen, node->line, "specialised: the loop, with its guards checked once");
        write_steady_copy(gen, write, loop);
    }
    routine->hoisting = NULL;
    sh2c_buffer_add(&routine->body, ordinary.bytes, ordinary.size);
    sh2c_buffer_free(&ordinary);
}
