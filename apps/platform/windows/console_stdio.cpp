// The C library would send a console UTF-8 in its code page, sometimes a byte at a time. So the linker is told, with
// --wrap, to send its three ways of writing text here.
#include <cstdio>
#include <string>

#include "platform/system/descriptors.hpp"
#include "platform/windows/windows_console.hpp"

namespace {

/// Gives false, and writes nothing, unless the stream is a console.
bool wrote_to_console(std::FILE* stream, std::string_view text) {
  using namespace fivebyte::platform;
  static const bool is_output_console = is_terminal(standard_output), is_error_console = is_terminal(standard_error);
  if (!(stream == stdout && is_output_console) && !(stream == stderr && is_error_console)) return false;
  write_to_console(stream == stdout ? standard_output : standard_error, text);
  return true;
}

}  // namespace

extern "C" {

size_t __real_fwrite(const void* items, size_t size, size_t count, std::FILE* stream);
int __real_fputs(const char* text, std::FILE* stream);

size_t __wrap_fwrite(const void* items, size_t size, size_t count, std::FILE* stream) {
  const bool is_done = wrote_to_console(stream, {static_cast<const char*>(items), size * count});
  return is_done ? count : __real_fwrite(items, size, count, stream);
}

int __wrap_fputs(const char* text, std::FILE* stream) {
  return wrote_to_console(stream, text) ? 0 : __real_fputs(text, stream);
}

int __wrap_puts(const char* text) { return __wrap_fputs((std::string(text) + '\n').c_str(), stdout); }
}
