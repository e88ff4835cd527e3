// Any text as a document, with every request at some place in it; and the same bytes as a message.
#include <cstdio>
#include <cstdlib>

#include "../protocol/every_request.hpp"
#include "language/byte_strings.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace fivebyte;
  if (size < 2) return 0;
  const std::string_view text = as_text({data + 2, size - 2});
  const std::string fault = lsp::internal_fault(text, data[0] % 8, data[1] % 64);
  if (!fault.empty()) {
    std::puts(fault.c_str());
    std::abort();
  }
  lsp::Server().receive(text);
  return 0;
}
