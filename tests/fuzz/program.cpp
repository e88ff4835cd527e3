// Any bytes as a stored program and its variables: the exact listing gives them back, and the readable one is read.
#include <cstdlib>

#include "language/byte_strings.hpp"
#include "listing/lister.hpp"
#include "listing/listing.hpp"
#include "listing/stored_lines.hpp"

namespace {

using namespace fivebyte;
using namespace fivebyte;
using namespace fivebyte::language;
using namespace fivebyte::listing;

void require_round_trip(const Program& program) {
  const Listing reread = read_listing(exact_listing(program));
  const bool is_same = reread.program.lines == program.lines && reread.program.variables == program.variables;
  if (!is_same || has_errors(reread.diagnostics())) std::abort();
  if (has_errors(read_listing(readable_listing(program)).diagnostics())) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const Bytes bytes(data, data + size);
  Bytes one_line;
  append_line(one_line, 10, bytes);
  require_round_trip({bytes, bytes, "", 10});
  require_round_trip({one_line});
  return 0;
}
