// Any text as a listing: it is read, checked and renumbered, and a renumbered listing is still a good one.
#include "listing/listing.hpp"

#include <cstdlib>

#include "analysis/renumber.hpp"
#include "analysis/warnings.hpp"
#include "language/byte_strings.hpp"
#include "listing/loader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace fivebyte;
  using namespace fivebyte::language;
  using namespace fivebyte::listing;
  const std::string_view text = fivebyte::as_text({data, size});
  ListingOptions options;
  if (size % 8 < dialect_names.size()) options.dialect = static_cast<Dialect>(size % 8);
  // Every name leads to the second half of the input, which may name others in its turn.
  options.read_file = [&](const FileRequest& request) {
    return FileAnswer{request.path, {data + size / 2, data + size}};
  };
  Listing listing = read_listing(text, options);
  const std::string renumbered = analysis::renumber(listing, {});
  if (!has_errors(listing.diagnostics()) && has_errors(read_listing(renumbered, options).diagnostics())) std::abort();
  if (!has_errors(listing.diagnostics()) && size < 1000) whole_tape(listing.program);
  analysis::add_warnings(listing);
  for (const Diagnostic& diagnostic : listing.diagnostics()) {
    if (describe(diagnostic, "file").find('\x1B') != std::string::npos) std::abort();
  }
  type_line(text.substr(0, 60));
  type_expression(text.substr(size / 2, 30));
  return 0;
}
