/* The contract between generated C and the runtime. It is not for people: see <sh2c/sh2c.h>.
 *
 * Nothing here includes a system header, so libtcc can compile against it on a machine with no
 * toolchain. Generated C is a build product, tied to the SH2C_ABI it was made for. */
#ifndef SH2C_ABI_H
#define SH2C_ABI_H

#define SH2C_ABI 2

#include <sh2c/abi/value.h>

#include <sh2c/abi/integer.h>

#include <sh2c/abi/word.h>

#include <sh2c/abi/command.h>

#include <sh2c/abi/calls.h>

#include <sh2c/abi/fast.h>

#include <sh2c/abi/script.h>

#ifndef SH2C_BOURNE_ONLY /* spares libtcc from parsing it */
#include <sh2c/abi/serenity.h>
#endif

#endif
