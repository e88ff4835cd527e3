// The ROM checks the syntax of VAL's text, and of an answer to INPUT, in the work space before it runs them.
#pragma once

#include "language/grammar.hpp"
#include "machine/memory.hpp"

namespace fivebyte::machine {

/// From `start` up to the ENTER with which the work space ends.
ByteView text_in_work_space(const Memory& memory, Address start);

/// The most that the check asks of TEST-ROOM, beyond the depth of SCANNING. It is 0 for text with no numbers.
int syntax_check_need(ByteView typed, const language::Parse& checked);

}  // namespace fivebyte::machine
