/* Every script that is accepted yields C that compiles. The scripts are random, and never run. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "runtime/support/stack.h"
#include "src/backend/image.h"
#include "src/codegen/codegen.h"
#include "tests/unit/random_scripts.h"

enum {
    RANDOM_SEEDS = 240,
    SKIPPED_STATUS = 77
};

/* The seed picks what the C is for: a file, a debugger, or memory with the tree at hand. */
static void assert_compiles(sh2c_dialect dialect, uint32_t seed, const char *text)
{
    sh2c_arena *tree = seed % 3 == 0 ? sh2c_arena_new() : NULL;
    const sh2c_request request = {.script = {"random.sh", text, strlen(text), NULL},
                                  .dialect = dialect,
                                  .name = "random_script",
                                  .line_directives = seed % 3 == 1,
                                  .in_memory = tree != NULL,
                                  .tree_arena = tree};
    sh2c_buffer c = {0}, error = {0};
    sh2c_image image = {0};
    sh2c_stack_entry entry = sh2c_stack_enter();
    bool accepted = sh2c_generate(&request, &c);
    sh2c_stack_leave(entry);
    if (!accepted || !sh2c_image_compile(&image, sh2c_buffer_text(&c), request.name, &error))
        fail_msg("%s, seed %u: %s\n%s", sh2c_dialect_name(dialect), seed,
                 accepted ? sh2c_buffer_text(&error) : "not accepted", text);
    sh2c_image_free(&image);
    sh2c_buffer_free(&c);
    sh2c_buffer_free(&error);
    sh2c_arena_drop(tree);
}

/* Each script is there twice: as cold code, which is data, and in a loop, which is specialised. */
static void assert_random_scripts_compile(sh2c_dialect dialect, const char *loop, const char *end)
{
    sh2c_arena arena = {0};
    for (uint32_t seed = 1; seed <= RANDOM_SEEDS; seed++) {
        const char *text = random_script(&arena, dialect, seed, false);
        assert_compiles(dialect, seed,
                        sh2c_arena_format(&arena, "%s%s\n%s%s\n", text, loop, text, end));
        sh2c_arena_clear(&arena);
    }
}

static void bourne_scripts_yield_c_that_compiles(void **state)
{
    (void)state;
    for (sh2c_dialect dialect = SH2C_POSIX; dialect <= SH2C_YASH; dialect++)
        assert_random_scripts_compile(dialect, "while a; do", "done");
}

static void serenity_scripts_yield_c_that_compiles(void **state)
{
    (void)state;
    assert_random_scripts_compile(SH2C_SERENITY, "loop {", "}");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bourne_scripts_yield_c_that_compiles),
        cmocka_unit_test(serenity_scripts_yield_c_that_compiles),
    };
    if (!sh2c_have_libtcc()) {
        puts("built without libtcc");
        return SKIPPED_STATUS;
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
