// SPDX-License-Identifier: MIT
// What the library asks of the compiler.
#pragma once

#include <bit>
#include <cstdint>
#include <type_traits>

#if defined(__GNUC__)
#define FIVEBYTE_INLINE [[gnu::always_inline]] inline
#define FIVEBYTE_OUTLINE [[gnu::noinline]] inline
#define FIVEBYTE_FLATTEN [[gnu::noinline, gnu::flatten]] inline
#define FIVEBYTE_RARELY(condition) __builtin_expect(static_cast<bool>(condition), false)
#define FIVEBYTE_MOSTLY(condition) __builtin_expect(static_cast<bool>(condition), true)
#else
#define FIVEBYTE_INLINE inline
#define FIVEBYTE_OUTLINE inline
#define FIVEBYTE_FLATTEN inline
#define FIVEBYTE_RARELY(condition) (condition)
#define FIVEBYTE_MOSTLY(condition) (condition)
#endif

namespace fivebyte::detail {

FIVEBYTE_INLINE constexpr uint32_t swap_bytes(uint32_t x) {
#if defined(__GNUC__)
  return __builtin_bswap32(x);
#else
  return x << 24 | (x & 0xFF00) << 8 | (x >> 8 & 0xFF00) | x >> 24;
#endif
}

#if defined(__GNUC__) && defined(__x86_64__) && !defined(__LZCNT__)
#define FIVEBYTE_LZCNT_IS_UNKNOWN

// A portable build may not count on LZCNT, so compilers use BSR, which takes four times as long on AMD's processors.
// But a processor without LZCNT runs that very instruction as BSR. So this gives either the top bit's position, or the
// same with all six bits inverted, and what it gives for 1 tells which.
FIVEBYTE_INLINE uint64_t lzcnt_or_bsr(uint64_t x) {
  __asm__("lzcnt %0, %0" : "+r"(x) : : "cc");
  if (x > 63) __builtin_unreachable();
  return x;
}
#endif

// The position of the highest set bit. `x` must not be zero.
FIVEBYTE_INLINE constexpr int top_bit(uint64_t x) {
#if defined(FIVEBYTE_LZCNT_IS_UNKNOWN)
  if (!std::is_constant_evaluated() && !__builtin_constant_p(x))
    return static_cast<int>(lzcnt_or_bsr(x) ^ lzcnt_or_bsr(1));
#endif
#if defined(__GNUC__)
  return __builtin_clzll(x) ^ 63;
#else
  return 63 - std::countl_zero(x);
#endif
}

// `sign` is 0 or -1. Signs are unpredictable, so they are applied without a branch.
FIVEBYTE_INLINE constexpr int64_t with_sign(int64_t x, int64_t sign) { return (x ^ sign) - sign; }

}  // namespace fivebyte::detail
