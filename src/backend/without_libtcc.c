/* Takes the place of image.c and tcc.c in a build made --without-libtcc. */
#include "src/backend/build.h"
#include "src/backend/image.h"
#include "src/backend/report.h"

static const char no_libtcc[] = "this sh2c was built without libtcc";

bool sh2c_have_libtcc(void)
{
    return false;
}

void *sh2c_image_compile(sh2c_image *image, const char *c, const char *symbol, sh2c_buffer *error)
{
    (void)c;
    (void)symbol;
    *image = (sh2c_image){0};
    sh2c_buffer_add_text(error, no_libtcc);
    return NULL;
}

void sh2c_image_free(sh2c_image *image)
{
    (void)image;
}

bool sh2c_link_with_tcc(const sh2c_build *build, const char *c, const char *output)
{
    (void)build;
    (void)c;
    (void)output;
    return sh2c_report("%s: name a C compiler with --cc", no_libtcc);
}
