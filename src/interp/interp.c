/* The interpreter's state, and the hook through which the runtime reaches it. */
#include "src/interp/interp.h"

#include "src/interp/cache.h"
#include "src/interp/heat.h"
#include "src/interp/reader.h"
#include "src/syntax/source.h"
#include "src/syntax/token.h"
#include "src/syntax/walk.h"

#include <errno.h>
#include <stdlib.h>

sh2c_interp_state *sh2c_interp_state_new(sh2c *sh)
{
    sh->execute.parser_state = sh2c_alloc_zeroed(sizeof(sh2c_interp_state));
    return sh->execute.parser_state;
}

static void release_interp_state(sh2c *sh)
{
    sh2c_interp_state *state = sh->execute.parser_state;
    if (!state)
        return;
    sh2c_heat_free(state);
    sh2c_parse_cache_free(state);
    sh2c_arena_drop(state->last_arena);
    free(state);
    sh->execute.parser_state = NULL;
}

static const char *load_source_file(int fd, char **text, size_t *size)
{
    sh2c_source source;
    int failure = sh2c_source_read(&source, fd);
    if (failure != 0) {
        const char *reason = sh2c_source_failure(failure);
        errno = failure > 0 ? failure : ENOEXEC;
        return reason;
    }
    *text = source.text;
    *size = source.size;
    return NULL;
}

static bool word_is_reserved(sh2c *sh, const char *word)
{
    return sh2c_keyword_named(&sh->features, word, strlen(word)) != SH2C_KEYWORD_NONE;
}

static bool hash_named_program(void *context, const sh2c_node *node)
{
    sh2c *sh = context;
    sh2c_command_name *name = node->kind == SH2C_NODE_SIMPLE ? node->as.simple.name : NULL;
    if (name && sh2c_callee_target(sh, sh2c_callee_bind(sh, name), false) == SH2C_TARGET_PROGRAM)
        sh2c_find_program(sh, name->text);
    return true;
}

static void hash_programs_of_body(sh2c *sh, const sh2c_body *body)
{
    if (body->run == sh2c_interpret)
        sh2c_walk(&(sh2c_visitor){.enter = hash_named_program, .context = sh}, body->arg);
}

const sh2c_parser_hook sh2c_interpreter = {
    .run_text = sh2c_interp_run_text,
    .load_file = load_source_file,
    .run_next = sh2c_interp_run_next,
    .probe_next = sh2c_interp_probe_next,
    .parse_fragment = sh2c_cached_fragment,
    .is_reserved_word = word_is_reserved,
    .heat = sh2c_heat_function,
    .hash_commands = hash_programs_of_body,
    .release = release_interp_state,
};

void sh2c_interp_accelerate(sh2c *sh, const sh2c_accelerator *accelerator)
{
    sh2c_interp_state_of(sh)->accelerator = accelerator;
}

void sh2c_interp_script(sh2c *sh, sh2c_span text)
{
    const sh2c_accelerator *accelerator = sh2c_interp_state_of(sh)->accelerator;
    if (!accelerator || !accelerator->run_script || !accelerator->run_script(sh, text))
        sh2c_interp_run_text(sh, text, SH2C_TEXT_SCRIPT);
}
