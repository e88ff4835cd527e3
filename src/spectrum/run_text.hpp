// Between a front end's UTF-8 and what a Spectrum prints or has typed into it.
#pragma once

#include <string>
#include <string_view>

#include "language/bytes.hpp"
#include "machine/suspension.hpp"

namespace fivebyte::spectrum {

/// `text` is from `Outputs`.
void append_utf8(std::string& to, ByteView text);

/// For `event::Answers`. What a line has beyond 64K, which is more than memory holds, is dropped.
Bytes answer_lines(std::string_view text);

/// The same for one line, which may be empty.
Bytes answer_line(std::string_view line);

/// The same, where an answer to `wait` for a string is the string itself, and not an expression that begins in quotes.
Bytes plain_answer_line(std::string_view line, machine::Wait wait);

/// For `event::ScriptKeys`. A newline is ENTER, and other control codes stand for themselves.
Bytes script_keys(std::string_view text);

/// As JSON names the way in which a run ended: "report", "limit", "input" and so on.
const char* stop_name(machine::Stop stop);

}  // namespace fivebyte::spectrum
