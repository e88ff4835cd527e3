// All that passes between the engine and the page. web/src/engine/worker.ts is the other side.
#pragma once

#include <fivebyte/number.hpp>
#include <string>

#include "language/byte_strings.hpp"
#include "language/fix_names.hpp"
#include "z80/default_rom.hpp"

extern "C" {

// What the page calls. Each fetches its text or bytes with `argument`, and answers with `reply`.

/// A listing and a name for it, to a .tap file. Nothing if it does not fit one.
void make_tape(int fixes);
/// A file's name and its bytes, to what it is and its listing; and in two more replies, a tape's blocks before and
/// after that as .tap files. `place` is that of the program among a tape's.
void open_file(int place);

/// An archive's name and its bytes, to two replies for each member: its path and its bytes. The last reply says why
/// something could not be unpacked, or is empty.
void unpack();

/// A .tap file, to a title and a size for each of its files.
void list_tape();

/// An expression, to what `fivebyte explain --json` gives.
void explain(int fixes, int is_deep);
/// A request for `fivebyte calc`, to its answer.
void calc(int fixes);

/// A message for the language server, to a reply for each of its own.
void tell_language_server();

/// A ROM image, or nothing for the one that is built in.
void start_adapter(int first_frame);
/// A path and the bytes that the debug adapter will find there.
void give_file();
/// A message for the debug adapter, to a reply for each of its own.
void tell_adapter();
/// Runs the program a little, and replies with the adapter's messages. Gives the seconds until it should be called
/// again, or -1 if not before the next message.
double step_adapter();

// These two take the arguments that subject.hpp describes.

void start_exploring(int fixes, int seed);
/// To what `fivebyte optimise --json` gives.
void optimise(int fixes, int is_for_speed);

/// Explores for a moment, and replies with the progress, which at last has the findings.
void explore(int is_time_up);

// What page.js supplies.

size_t page_argument_size(int index) noexcept;
void page_copy_argument(int index, uint8_t* to) noexcept;
void page_reply(const uint8_t* bytes, size_t size) noexcept;
}

namespace fivebyte::wasm {

inline std::string argument(int index) {
  std::string bytes(page_argument_size(index), '\0');
  page_copy_argument(index, reinterpret_cast<uint8_t*>(bytes.data()));
  return bytes;
}

/// The ROM image that is built in, if the argument is empty.
inline Bytes rom_argument(int index) {
  const std::string given = argument(index);
  const ByteView image = given.empty() ? z80::default_rom() : as_bytes(given);
  return {image.begin(), image.end()};
}

inline void reply(ByteView bytes) { page_reply(bytes.data(), bytes.size()); }
inline void reply(std::string_view text) { reply(as_bytes(text)); }

}  // namespace fivebyte::wasm
