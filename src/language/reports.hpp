// The reports with which a Spectrum stops.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace fivebyte {

#define FIVEBYTE_REPORTS(X)                       \
  X(ok, "OK")                                     \
  X(next_without_for, "NEXT without FOR")         \
  X(variable_not_found, "Variable not found")     \
  X(subscript_wrong, "Subscript wrong")           \
  X(out_of_memory, "Out of memory")               \
  X(out_of_screen, "Out of screen")               \
  X(number_too_big, "Number too big")             \
  X(return_without_gosub, "RETURN without GOSUB") \
  X(end_of_file, "End of file")                   \
  X(stop_statement, "STOP statement")             \
  X(invalid_argument, "Invalid argument")         \
  X(integer_out_of_range, "Integer out of range") \
  X(nonsense, "Nonsense in BASIC")                \
  X(break_cont_repeats, "BREAK - CONT repeats")   \
  X(out_of_data, "Out of DATA")                   \
  X(invalid_file_name, "Invalid file name")       \
  X(no_room_for_line, "No room for line")         \
  X(stop_in_input, "STOP in INPUT")               \
  X(for_without_next, "FOR without NEXT")         \
  X(invalid_device, "Invalid I/O device")         \
  X(invalid_colour, "Invalid colour")             \
  X(break_into_program, "BREAK into program")     \
  X(ramtop_no_good, "RAMTOP no good")             \
  X(statement_lost, "Statement lost")             \
  X(invalid_stream, "Invalid stream")             \
  X(fn_without_def, "FN without DEF")             \
  X(parameter_error, "Parameter error")           \
  X(tape_loading_error, "Tape loading error")

/// One more than the byte in ERR_NR. A program can POKE any value there, so not every report has a name.
enum class Report : uint8_t {
#define FIVEBYTE_NAME(name, text) name,
  FIVEBYTE_REPORTS(FIVEBYTE_NAME)
#undef FIVEBYTE_NAME
};

/// The character that the ROM prints first: 0 to 9, then A to R.
constexpr uint8_t report_code(Report report) {
  const auto number = static_cast<uint8_t>(report);
  return number < 10 ? '0' + number : 'A' + number - 10;
}

/// The same for a message. A program can POKE ERR_NR with a number whose character is no letter or digit.
constexpr char report_character(Report report) {
  return static_cast<uint8_t>(report) < 36 ? static_cast<char>(report_code(report)) : '?';
}

constexpr std::string_view report_text(Report report) {
#define FIVEBYTE_TEXT(name, text) std::string_view(text),
  constexpr std::array texts = {FIVEBYTE_REPORTS(FIVEBYTE_TEXT)};
#undef FIVEBYTE_TEXT
  const auto number = static_cast<size_t>(report);
  return number < texts.size() ? texts[number] : "Unknown report";
}

}  // namespace fivebyte
