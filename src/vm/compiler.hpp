// From the grammar's steps to bytecode.
#pragma once

#include "vm/code_cache.hpp"

namespace fivebyte::vm {

struct Text {
  ByteView bytes;            // that the steps' offsets refer to
  bool is_watched;           // it is memory, and stays where it is
  bool is_changing = false;  // it has been POKEd before, so its hidden numbers are not taken for constants
};

std::shared_ptr<Code> compile(Vm& vm, Text text, const Place& place, language::Parse parse);

/// `at` is the bracket that closes a DEF FN's parameters.
language::Parse parse_function_body(const machine::Memory& memory, Address at);

/// The variable that a step names.
machine::Variable& variable_of(Vm& vm, Text text, const Step& step);

/// Where the value of an Action::number is to be read.
Cell number_of(Vm& vm, Code& code, Text text, const Step& step);

}  // namespace fivebyte::vm
