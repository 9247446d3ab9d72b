#include "src/interp/heat.h"

#include <stdlib.h>

enum {
    HOT_ROUNDS = 4000 /* take about as long to interpret as a loop takes to compile */
};

/* A node that the accelerator has been given. Its arena is kept, so the address is not reused. */
typedef struct offered_node {
    const sh2c_node *node;
    sh2c_compiled compiled;
    sh2c_arena *arena;
    sh2c_node without_start; /* for a for (( )) loop */
} offered_node;

static bool can_compile(const sh2c_interp_state *state)
{
    return state->accelerator && state->accelerator->compile;
}

static offered_node *find_offered(const sh2c_interp_state *state, const sh2c_node *const *node)
{
    return sh2c_table_find(&state->offered, (const char *)node, sizeof(void *));
}

static offered_node *add_offered(sh2c_interp_state *state, const sh2c_node *node, sh2c_arena *arena)
{
    offered_node *offered = sh2c_alloc_zeroed(sizeof *offered);
    offered->node = offered->compiled.node = node;
    offered->arena = sh2c_arena_keep(arena);
    sh2c_table_put(&state->offered, (const char *)&offered->node, sizeof(void *), offered);
    return offered;
}

sh2c_heat sh2c_heat_begin(sh2c *sh, const sh2c_node *loop)
{
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    sh2c_heat heat = {&state->rounds, SIZE_MAX};
    if (!can_compile(state) || !sh->execute.tree_arena)
        return heat;
    const offered_node *offered = find_offered(state, &loop);
    if (!offered)
        heat.hot_at = state->rounds + HOT_ROUNDS;
    else if (offered->compiled.run)
        heat.hot_at = 0;
    return heat;
}

static const sh2c_node *part_to_compile(offered_node *offered)
{
    const sh2c_node *loop = offered->node;
    if (loop->kind == SH2C_NODE_FOR || loop->kind == SH2C_NODE_SELECT)
        return loop->as.each.body;
    if (loop->kind != SH2C_NODE_COUNT)
        return loop;
    offered->without_start = *loop;
    offered->without_start.as.counted.start = NULL;
    return &offered->without_start;
}

sh2c_compiled sh2c_heat_compile(sh2c *sh, sh2c_heat *heat, const sh2c_node *loop)
{
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    offered_node *offered = find_offered(state, &loop);
    heat->hot_at = SIZE_MAX;
    if (!offered) {
        offered = add_offered(state, loop, sh->execute.tree_arena);
        offered->compiled.node = part_to_compile(offered);
        offered->compiled.run =
            state->accelerator->compile(sh, offered->compiled.node, offered->arena);
    }
    return offered->compiled;
}

void sh2c_heat_function(sh2c *sh, sh2c_function *function)
{
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    if (!can_compile(state) || function->body.run != sh2c_interpret || !function->arena)
        return;
    /* A body that is itself a loop may be known by what it is as a loop, which is not the same. */
    const sh2c_node *body = function->body.arg;
    sh2c_node *wrapper = SH2C_NEW(function->arena, sh2c_node);
    *wrapper = (sh2c_node){.kind = SH2C_NODE_GROUP, .line = body->line, .as.inner = body};
    add_offered(state, wrapper, function->arena);
    sh2c_code *code = state->accelerator->compile(sh, wrapper, function->arena);
    if (code)
        function->body = (sh2c_body){code, wrapper, NULL};
}

static void free_offered(void *item)
{
    offered_node *offered = item;
    sh2c_arena_drop(offered->arena);
    free(offered);
}

void sh2c_heat_free(sh2c_interp_state *state)
{
    sh2c_table_free(&state->offered, free_offered);
}
