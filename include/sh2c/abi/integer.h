/* The operators of shell arithmetic that C would leave undefined: 64 bits, wrapping.
 *
 * They are macros because tcc inlines nothing. Operands must have no side effects. */
#ifndef SH2C_ABI_INTEGER_H
#define SH2C_ABI_INTEGER_H

#include <sh2c/abi/value.h>

#define sh2c_add(a, b) ((sh2c_int)((sh2c_uint)(a) + (sh2c_uint)(b)))
#define sh2c_subtract(a, b) ((sh2c_int)((sh2c_uint)(a) - (sh2c_uint)(b)))
#define sh2c_multiply(a, b) ((sh2c_int)((sh2c_uint)(a) * (sh2c_uint)(b)))
#define sh2c_negate(a) sh2c_subtract(0, a)

/* `b` is not 0. */
#define sh2c_divide(a, b) ((b) == -1 ? sh2c_negate(a) : (sh2c_int)(a) / (b))
#define sh2c_remainder(a, b) ((b) == -1 ? 0 : (sh2c_int)(a) % (b))

/* Only the low six bits of `b` count. */
#define sh2c_shift_left(a, b) ((sh2c_int)((sh2c_uint)(a) << ((b)&63)))
#define sh2c_shift_right(a, b) ((sh2c_int)(a) >> ((b)&63))

/* `exponent` is not negative. */
SH2C_API sh2c_int sh2c_power(sh2c_int base, sh2c_int exponent);

#endif
