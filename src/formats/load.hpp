// Opening whatever file a user brings, told by its content. Failures throw `UserError`.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/byte_stream.hpp"
#include "formats/encodings.hpp"
#include "formats/error.hpp"
#include "formats/snapshot.hpp"
#include "formats/tape.hpp"
#include "listing/listing.hpp"

namespace fivebyte::formats {

struct Input {
  std::string name;    // for messages
  std::string title;   // for a program that has no name of its own, in Spectrum characters
  std::string format;  // listing, tap, tzx, pzx, csw, wav, plus3dos, sna, z80 or szx
  std::variant<DecodedText, Tape, Snapshot> content;
  language::Diagnostics diagnostics;  // of the file as a whole: damage, and guesses made
  std::string member;                 // its path, if it was one of the files in an archive
};

/// The file is of no kind that can be read.
struct UnknownKind : UserError {
  using UserError::UserError;
};

/// Neither opens a container. `inner_name` is the file's own name, where `name` is that of a container around it.
Input open_bytes(ByteView content, const std::string& name);
Input open_stream(ByteStream& file, const std::string& name, const std::string& inner_name);

struct LoadOptions : listing::ListingOptions {
  size_t program = 0;             // which of a tape's programs
  bool allows_partial = false;    // give what there is of one that is cut short
  bool allows_any_model = false;  // take a snapshot that is not of a 48K, and so cannot be run
  std::string member;             // which of an archive's files; empty for the first with a program
};

struct Loaded {
  Program program;
  language::Blocks following_blocks;  // those after the program's own, each with its flag and checksum
  std::optional<Snapshot> snapshot;   // whose `program` is empty if it has been overwritten
  std::vector<std::string> warnings;  // whole messages, without a newline at the end
};

/// `input` holds text. The files that it names are found from `input.name`.
listing::Listing listing_in(const Input& input, listing::ListingOptions options);

/// How near a file comes to holding a program, for choosing among an archive's members.
enum class Promise : uint8_t { none, faulty_text, no_program, faulty_listing, program };
Promise promise_of(const Input& input, const LoadOptions& options);

Loaded load(const Input& input, const LoadOptions& options = {});
Loaded load_bytes(ByteView content, const std::string& name, const LoadOptions& options = {});

/// Throws all the diagnostics if one is an error, and otherwise returns them as whole messages.
std::vector<std::string> warnings_or_throw(const language::Diagnostics& diagnostics, const std::string& name);

}  // namespace fivebyte::formats
