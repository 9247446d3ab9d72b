/* Functions in the environment, in the form that bash writes and reads. */
#include "runtime/execute/function.h"

#include "runtime/execute/eval.h"
#include "runtime/shell/error.h"
#include "runtime/variables/environment.h"

#define EXPORTED_PREFIX "BASH_FUNC_"
#define EXPORTED_SUFFIX "%%="

void sh2c_functions_export(sh2c *sh, sh2c_list *environment)
{
    const sh2c_table *table = &sh->execute.callees;
    for (size_t i = 0; i < table->capacity; i++) {
        const sh2c_callee *callee = table->slots[i].item;
        if (callee && callee->exported && callee->function && callee->function->text)
            sh2c_list_add(environment,
                          sh2c_arena_format(environment->arena, "%s%s%s() %s", EXPORTED_PREFIX,
                                            callee->name, EXPORTED_SUFFIX, callee->function->text));
    }
}

/* The text must be one definition of that very name, so that importing it runs nothing. */
static bool import_function(sh2c *sh, const char *name, const char *value)
{
    sh2c_arena *arena = NULL;
    const sh2c_definition *definition = sh->execute.parser->parse_fragment(
        sh, SH2C_FRAGMENT_DEFINITION, sh2c_arena_format(&sh->scratch, "%s %s", name, value),
        &arena);
    if (!definition)
        return false;
    const sh2c_word *word = &definition->name;
    bool sound = word->count == 1 && word->parts->kind == SH2C_PART_TEXT &&
                 strcmp(word->parts->as.text, name) == 0 && !strchr(name, '/');
    if (sound) {
        sh2c_callee *callee = sh2c_callee_named(sh, name);
        sound = sh2c_function_define(sh, callee, definition);
        callee->function->source = "environment";
        sh2c_function_set_attributes(sh, callee, true, callee->read_only, false);
    }
    sh2c_arena_drop(arena);
    return sound;
}

static void forget_foreign_entry(sh2c *sh, const char *entry)
{
    for (size_t i = 0; i < sh->variables.foreign_count; i++) {
        if (strcmp(sh->variables.foreign[i], entry) == 0) {
            sh2c_environment_remove_foreign(sh, i);
            return;
        }
    }
}

static void import_function_entry(sh2c *sh, const char *entry)
{
    const char *start = entry + strlen(EXPORTED_PREFIX);
    const char *end = strstr(start, EXPORTED_SUFFIX "() {");
    if (!end || end == start)
        return;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const char *name = sh2c_arena_text(&sh->scratch, start, (size_t)(end - start));
    if (import_function(sh, name, end + strlen(EXPORTED_SUFFIX)))
        forget_foreign_entry(sh, entry);
    else
        sh2c_shell_error(sh, "error importing function definition for `%s'", name);
    sh2c_arena_release(&sh->scratch, mark);
}

void sh2c_functions_import(sh2c *sh, char **environment)
{
    if (!sh->execute.parser || !sh2c_has(sh, SH2C_F_FUNCTIONS_EXPORTED))
        return;
    for (char **entry = environment; entry && *entry; entry++) {
        if (strncmp(*entry, EXPORTED_PREFIX, strlen(EXPORTED_PREFIX)) == 0)
            import_function_entry(sh, *entry);
    }
}
