// Between a host's UTF-8 and what a Spectrum prints or has typed into it.
#pragma once

#include <string>
#include <string_view>

#include "machine/host.hpp"

namespace fivebyte::spectrum {

/// `text` is what `Host::print` was given.
void append_utf8(std::string& to, ByteView text);

/// An answer to INPUT. A Spectrum's keys give whole keywords, so PI and STOP in it stand for those.
Bytes typed_answer(const std::string& line, machine::Prompt prompt);

/// For a `KeyScript`. Control codes stand for themselves.
Bytes script_keys(std::string_view text);

}  // namespace fivebyte::spectrum
