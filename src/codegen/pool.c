#include "src/codegen/pool.h"

#include "runtime/support/text.h"

enum {
    NAMED_DATA_LIMIT = 20000
};

typedef struct sh2c_pool {
    const char *type;
    sh2c_buffer initializers;
    size_t count;
    struct sh2c_pool *next;
} sh2c_pool;

bool sh2c_is_pooling(const sh2c_generator *gen)
{
    return !gen->live && gen->shared.count + gen->identifiers.count > NAMED_DATA_LIMIT;
}

static sh2c_pool *pool_of_type(sh2c_generator *gen, const char *type)
{
    for (sh2c_pool *pool = gen->pools; pool; pool = pool->next)
        if (sh2c_same(pool->type, type))
            return pool;
    sh2c_pool *pool = SH2C_NEW(&gen->lasting, sh2c_pool);
    *pool = (sh2c_pool){.type = type, .next = gen->pools};
    gen->pools = pool;
    return pool;
}

const char *sh2c_pool_items(sh2c_generator *gen, const char *type, char *const *items, size_t count)
{
    sh2c_pool *pool = pool_of_type(gen, type);
    for (size_t i = 0; i < count; i++)
        sh2c_buffer_format(&pool->initializers, "    %s,\n", items[i] ? items[i] : "{0}");
    pool->count += count;
    return sh2c_c(gen, "pooled_%s[%zu]", type, pool->count - count);
}

void sh2c_declare_pools(const sh2c_generator *gen, sh2c_buffer *out)
{
    for (const sh2c_pool *pool = gen->pools; pool; pool = pool->next)
        sh2c_buffer_format(out, "static const %s pooled_%s[%zu];\n", pool->type, pool->type,
                           pool->count);
}

void sh2c_define_pools(const sh2c_generator *gen, sh2c_buffer *out)
{
    for (const sh2c_pool *pool = gen->pools; pool; pool = pool->next) {
        sh2c_buffer_format(out, "\nstatic const %s pooled_%s[%zu] = {\n", pool->type, pool->type,
                           pool->count);
        sh2c_buffer_add(out, pool->initializers.bytes, pool->initializers.size);
        sh2c_buffer_add_text(out, "};\n");
    }
}

void sh2c_free_pools(sh2c_generator *gen)
{
    for (sh2c_pool *pool = gen->pools; pool; pool = pool->next)
        sh2c_buffer_free(&pool->initializers);
}
