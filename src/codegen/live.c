#include "src/codegen/live.h"

#include "src/codegen/flow.h"
#include "src/codegen/routine.h"
#include "src/codegen/script.h"

bool sh2c_generate_live(const sh2c_live_request *request, sh2c_buffer *out)
{
    sh2c_generator gen;
    sh2c_hotness heat = {0};
    sh2c_generator_init(&gen, request->dialect);
    gen.facts = request->facts;
    gen.heat = &heat;
    gen.live = request->arena;
    gen.terse = true;

    sh2c_list units = {.arena = &gen.arena};
    sh2c_record unit = sh2c_record_begin(&gen);
    sh2c_field(&unit, "run", sh2c_queue_function(&gen, "hot", request->node, 1));
    sh2c_list_add(&units, (char *)sh2c_record_end(&unit));
    sh2c_write_queued_functions(&gen);

    sh2c_record script = sh2c_record_begin(&gen);
    sh2c_field(&script, "units", sh2c_define_array(&gen, "sh2c_unit", &units));
    sh2c_add_bindings(&script);
    sh2c_buffer_add_text(out, "#define SH2C_BOURNE_ONLY\n#include <sh2c/abi.h>\n");
    sh2c_generator_collect(&gen, out);
    sh2c_define_script(out, request->name, true, &script);

    bool specialised = gen.specialised;
    sh2c_generator_free(&gen);
    sh2c_hotness_free(&heat);
    return specialised;
}
