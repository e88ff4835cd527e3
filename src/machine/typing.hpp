// What typing means to the machine as it stands. Keywords are spelt out, where a Spectrum would have a key for each.
#pragma once

#include "listing/listing.hpp"
#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Programs turn CAPS LOCK on with POKE 23658,8.
uint8_t with_caps_lock(const Memory& memory, uint8_t character);

/// The variables that exist, so that one called `cost` is not read as COS t.
listing::Names variable_names(const Memory& memory);

/// An answer to INPUT with its keywords made tokens. One that is no expression is left as it is.
Bytes tokenise_answer(const Machine& m, ByteView answer);

}  // namespace fivebyte::machine
