// Any bytes as a file: encodings, tapes, recordings, snapshots and pictures give a result or a UserError.
#include "formats/error.hpp"
#include "formats/load.hpp"
#include "formats/png.hpp"
#include "formats/screen_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace fivebyte;
  try {
    if (formats::is_png({data, size})) formats::read_screen({data, size}, "file");
    const formats::Input input = formats::open_bytes({data, size}, size % 2 == 0 ? "file" : "file.tap");
    if (!std::holds_alternative<formats::DecodedText>(input.content)) load(input, {.allows_partial = true});
  } catch (const UserError&) {
    // A refusal is a proper answer.
  }
  return 0;
}
