/* The engines of sh2c-sh that compile in memory. Where compiling is not possible, each declines
 * and the interpreter carries on. */
#ifndef SH2C_JIT_JIT_H
#define SH2C_JIT_JIT_H

#include "src/interp/interp.h"

/* `jit`: compiles the main script before it runs, and other code when it turns hot. */
extern const sh2c_accelerator sh2c_jit_engine;
/* `auto`: compiles only what turns hot. */
extern const sh2c_accelerator sh2c_auto_engine;

#endif
