// Finding, making and assigning variables. For `depth`, see depths.hpp.
#pragma once

#include <optional>

#include "machine/stack.hpp"

namespace fivebyte::machine {

/// The slow half of `find_variable`, which remembers the place if it can.
std::optional<Address> search_variables(Machine& m, Variable& variable);

/// Where a variable's name begins. LOOK-VARS, 28B2h.
inline std::optional<Address> find_variable(Machine& m, Variable& variable) {
  if (variable.value != nullptr) return variable.start;
  return search_variables(m, variable);
}

/// The first character above a space after `at`. FN-SKPOVR, 28ABh.
Address skip_in_definition(const Memory& memory, Address at);

struct Parameter {
  uint8_t letter;  // as a variable's
  bool is_string;
  Address argument;
  bool is_last;
  Address next;  // the next parameter, or the closing bracket

  uint8_t separator() const { return is_last ? ')' : ','; }
};

/// `at` is a parameter's letter in a DEF FN.
Parameter parameter_at(const Memory& memory, Address at);

/// Where the argument is of a parameter in the list at `parameters`. Programs aim DEFADD at lists of their own, to copy
/// memory with LET. STK-F-ARG, 2951h.
std::optional<Address> find_argument(const Memory& memory, Address parameters, uint8_t letter);

// What LET assigns to is kept in DEST, STRLEN and FLAGX, which move with memory. VAR-A-1, 1C22h.
void target_number(Memory& memory, Address value);
void target_string(Memory& memory, String string);
void target_new_variable(Memory& memory, Address name);

/// These pop the value and assign it. LET, 2AFFh. The first gives the address of the number.
Address assign_number(Machine& m, int depth);
void assign_string(Machine& m, Variable* variable, int depth);

/// The same for the whole of a simple string, where room is ample and the statement has no more use for the work
/// space, whose contents are lost. At anything unusual it changes nothing, and gives false.
bool replace_string(Machine& m, Variable& variable, String value);

/// Makes an array at the end of the variables. `size` is that of its elements. DIM, 2C02h.
void make_array(Machine& m, Variable& array, std::span<const uint16_t> dimensions, uint16_t size, int depth);

/// GET-HL*DE, 2AF4h.
inline uint16_t size_product(uint32_t a, uint32_t b) {
  if (a * b > 0xFFFF) raise(Report::out_of_memory);
  return a * b;
}

/// A FOR variable's parts, from the address of its value.
namespace loop {
constexpr int limit = 5, step = 10, line = 15, statement = 17, size = 18;
constexpr uint8_t name_bit = 0x80;
}  // namespace loop

}  // namespace fivebyte::machine
