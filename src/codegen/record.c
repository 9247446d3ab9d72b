#include "src/codegen/record.h"

#include "src/codegen/literal.h"
#include "src/codegen/pool.h"

enum {
    DEFINITION_WIDTH = 100
};

sh2c_record sh2c_record_begin(sh2c_generator *gen)
{
    return (sh2c_record){gen, {.arena = &gen->arena}};
}

void sh2c_field(sh2c_record *record, const char *field, const char *code)
{
    if (code)
        sh2c_list_add(&record->fields, (char *)sh2c_c(record->gen, ".%s = %s", field, code));
}

void sh2c_field_number(sh2c_record *record, const char *field, sh2c_int number)
{
    if (number != 0)
        sh2c_field(record, field, sh2c_c_int(record->gen, number));
}

void sh2c_field_string(sh2c_record *record, const char *field, const char *text)
{
    if (text)
        sh2c_field(record, field, sh2c_c_text(record->gen, text, strlen(text)));
}

void sh2c_field_address(sh2c_record *record, const char *field, const char *object)
{
    if (object)
        sh2c_field(record, field, sh2c_c(record->gen, "&%s", object));
}

void sh2c_field_enum(sh2c_record *record, const char *field, const char *prefix,
                     const char *const *names, unsigned value)
{
    if (value != 0)
        sh2c_field(record, field, sh2c_c(record->gen, "%s%s", prefix, names[value]));
}

void sh2c_field_flags(sh2c_record *record, const char *field, const char *prefix,
                      const char *const *names, unsigned flags)
{
    sh2c_list terms = {.arena = &record->gen->arena};
    for (unsigned bit = 1; *names; names++, bit <<= 1) {
        if (flags & bit)
            sh2c_list_add(&terms, (char *)sh2c_c(record->gen, "%s%s", prefix, *names));
        flags &= ~bit;
    }
    if (flags != 0)
        sh2c_list_add(&terms, (char *)sh2c_c(record->gen, "%#x", flags));
    if (terms.count > 0)
        sh2c_field(record, field, sh2c_c_join(record->gen, &terms, " | "));
}

const char *sh2c_record_end(sh2c_record *record)
{
    if (record->fields.count == 0)
        return NULL;
    return sh2c_c(record->gen, "{%s}", sh2c_c_join(record->gen, &record->fields, ", "));
}

/* Puts the items on the line of the definition if they fit, and otherwise one to a line. */
static void add_definition(sh2c_generator *gen, const char *head, const sh2c_list *items)
{
    size_t width = strlen(head) + strlen("static const  = {};");
    for (size_t i = 0; i < items->count; i++)
        width += (items->items[i] ? strlen(items->items[i]) : 3) + 2;
    bool broken = !gen->terse && width > DEFINITION_WIDTH;
    sh2c_buffer_format(&gen->data, "static const %s = {%s", head, items->count > 0 ? "" : "0");
    for (size_t i = 0; i < items->count; i++) {
        sh2c_buffer_add_text(&gen->data, broken ? "\n    " : i > 0 ? " " : "");
        sh2c_buffer_add_text(&gen->data, items->items[i] ? items->items[i] : "{0}");
        if (broken || i + 1 < items->count)
            sh2c_buffer_add_char(&gen->data, ',');
    }
    sh2c_buffer_add_text(&gen->data, broken ? "\n};\n" : "};\n");
}

static const char *shared_name(const sh2c_generator *gen, const char *key)
{
    return sh2c_table_find(&gen->shared, key, strlen(key));
}

static const char *share_as(sh2c_generator *gen, const char *key, const char *name)
{
    char *kept = sh2c_c_keep(gen, name);
    sh2c_table_put(&gen->shared, sh2c_c_keep(gen, key), strlen(key), kept);
    return kept;
}

/* As `part7` for an sh2c_part, and `parts7` for an array of them. */
static const char *numbered_name(sh2c_generator *gen, const char *type, const char *plural)
{
    return sh2c_c(gen, "%s%s%zu", type + strlen("sh2c_"), plural, gen->shared.count + 1);
}

const char *sh2c_define_object(sh2c_generator *gen, const char *type, const char *initializer)
{
    if (!initializer)
        initializer = "{0}";
    const char *key = sh2c_c(gen, "%s%s", type, initializer);
    const char *name = shared_name(gen, key);
    if (name)
        return name;
    if (sh2c_is_pooling(gen))
        return share_as(gen, key, sh2c_pool_items(gen, type, &(char *){(char *)initializer}, 1));
    name = numbered_name(gen, type, "");
    sh2c_buffer_format(&gen->data, "static const %s %s = %s;\n", type, name, initializer);
    return share_as(gen, key, name);
}

const char *sh2c_define_array(sh2c_generator *gen, const char *type, const sh2c_list *items)
{
    if (items->count == 0)
        return NULL;
    sh2c_buffer key = {.arena = &gen->arena};
    sh2c_buffer_add_text(&key, type);
    for (size_t i = 0; i < items->count; i++) {
        sh2c_buffer_add_char(&key, ',');
        sh2c_buffer_add_text(&key, items->items[i] ? items->items[i] : "");
    }
    const char *name = shared_name(gen, sh2c_buffer_text(&key));
    if (name)
        return name;
    if (sh2c_is_pooling(gen))
        return share_as(
            gen, key.bytes,
            sh2c_c(gen, "(&%s)", sh2c_pool_items(gen, type, items->items, items->count)));
    name = numbered_name(gen, type, "s");
    add_definition(gen, sh2c_c(gen, "%s %s[]", type, name), items);
    return share_as(gen, key.bytes, name);
}

const char *sh2c_define_command(sh2c_generator *gen, const char *type, unsigned line,
                                sh2c_record *record)
{
    if (sh2c_is_pooling(gen))
        return sh2c_pool_items(gen, type, &(char *){(char *)sh2c_record_end(record)}, 1);
    const char *name = sh2c_fresh_name(gen, "line", sh2c_c(gen, "%u", line));
    if (!gen->terse)
        sh2c_buffer_format(&gen->data, "%s\n", sh2c_c_quotation(gen, line));
    add_definition(gen, sh2c_c(gen, "%s %s", type, name), &record->fields);
    if (!gen->terse)
        sh2c_buffer_add_char(&gen->data, '\n');
    return name;
}

static const char *name_symbol(sh2c_generator *gen, const char *type, const char *prefix,
                               const char *text, sh2c_list *all)
{
    const char *key = sh2c_c(gen, "%s %s", type, text);
    const char *symbol = shared_name(gen, key);
    if (symbol)
        return symbol;
    symbol = sh2c_fresh_name(gen, prefix, text);
    sh2c_buffer_format(&gen->names, "static %s %s = {.text = %s};\n", type, symbol,
                       sh2c_c_string(gen, text));
    sh2c_list_add(all, (char *)symbol);
    return share_as(gen, key, symbol);
}

const char *sh2c_variable_symbol(sh2c_generator *gen, const sh2c_name *name)
{
    if (!name)
        return NULL;
    const char *computed = sh2c_translated(gen, name);
    return computed ? computed : name_symbol(gen, "sh2c_name", "v_", name->text, &gen->variables);
}

const char *sh2c_command_symbol(sh2c_generator *gen, const sh2c_command_name *name)
{
    if (!name)
        return NULL;
    return name_symbol(gen, "sh2c_command_name", "cmd_", name->text, &gen->commands);
}

const char *sh2c_constant_symbol(sh2c_generator *gen, const char *stem, const char *text)
{
    const char *key = sh2c_c(gen, "%s %s", stem, text);
    const char *symbol = shared_name(gen, key);
    if (symbol)
        return symbol;
    symbol = sh2c_c(gen, "%s%zu", stem, gen->shared.count + 1);
    sh2c_buffer_format(&gen->names, "static sh2c_constant %s SH2C_UNUSED = {.text = %s};\n", symbol,
                       sh2c_c_string(gen, text));
    return share_as(gen, key, symbol);
}

const char *sh2c_define_names(sh2c_generator *gen, const char *type, const char *name,
                              const sh2c_list *symbols)
{
    sh2c_buffer_format(&gen->data, "static %s *const %s[] = {\n", type, name);
    for (size_t i = 0; i < symbols->count; i++)
        sh2c_buffer_format(&gen->data, "    &%s,\n", symbols->items[i]);
    sh2c_buffer_add_text(&gen->data, "    0,\n};\n");
    return name;
}
