// Lists of opcodes, for making a case or a label of each. Every instruction is then decoded as it is compiled.
#pragma once

// clang-format off
#define Z80_SIXTEEN(X, n) \
  X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7) \
  X(n##8) X(n##9) X(n##A) X(n##B) X(n##C) X(n##D) X(n##E) X(n##F)

#define Z80_FIRST_QUARTER(X) Z80_SIXTEEN(X, 0x0) Z80_SIXTEEN(X, 0x1) Z80_SIXTEEN(X, 0x2) Z80_SIXTEEN(X, 0x3)

#define Z80_EACH_OPCODE(X) \
  Z80_FIRST_QUARTER(X) \
  Z80_SIXTEEN(X, 0x4) Z80_SIXTEEN(X, 0x5) Z80_SIXTEEN(X, 0x6) Z80_SIXTEEN(X, 0x7) \
  Z80_SIXTEEN(X, 0x8) Z80_SIXTEEN(X, 0x9) Z80_SIXTEEN(X, 0xA) Z80_SIXTEEN(X, 0xB) \
  Z80_SIXTEEN(X, 0xC) Z80_SIXTEEN(X, 0xD) Z80_SIXTEEN(X, 0xE) Z80_SIXTEEN(X, 0xF)
// clang-format on
