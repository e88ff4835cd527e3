// Turning what a user types into tokens. Keywords are spelt out, where a Spectrum would have a key for each, so the
// variables that exist decide how a word is read.
#pragma once

#include "listing/listing.hpp"
#include "machine/machine.hpp"

namespace fivebyte::machine {

/// The variables that exist, so that one called `cost` is not read as COS t.
listing::Names variable_names(const Memory& memory);

/// An answer to INPUT with its keywords made tokens. One that is no expression is left as it is.
Bytes tokenise_answer(const Machine& m, ByteView answer);

}  // namespace fivebyte::machine
