#include "platform/node/node_host.hpp"

#include <cerrno>
#include <map>

#ifdef __EMSCRIPTEN__
#define FIVEBYTE_FROM_HOST(name) __attribute__((import_module("host"), import_name(#name)))
#else
#define FIVEBYTE_FROM_HOST(name)
#endif

// packaging/npm/src/command/engine-thread/bridge.ts defines these.
extern "C" {
FIVEBYTE_FROM_HOST(pushNumber) void host_push_number(double number);
FIVEBYTE_FROM_HOST(pushText) void host_push_text(const char* text, size_t size);
FIVEBYTE_FROM_HOST(pushBytes) void host_push_bytes(const uint8_t* bytes, size_t size);
/// Gives how many values there are. After a failure it gives -1, and the one value is the error's name.
FIVEBYTE_FROM_HOST(call) int host_call(const char* function, size_t size);
FIVEBYTE_FROM_HOST(valueNumber) double host_value_number(int value);
FIVEBYTE_FROM_HOST(valueSize) size_t host_value_size(int value);
FIVEBYTE_FROM_HOST(copyValue) void host_copy_value(int value, char* to);
}

namespace fivebyte::platform::node {
namespace {

Value value_at(int place) {
  Value value{host_value_number(place), std::string(host_value_size(place), '\0')};
  if (!value.bytes.empty()) host_copy_value(place, value.bytes.data());
  return value;
}

int error_named(const std::string& name) {
#define FIVEBYTE_ERROR(error) std::pair(#error, error)
  static const std::map<std::string, int> errors = {
      FIVEBYTE_ERROR(EACCES),  FIVEBYTE_ERROR(EAGAIN), FIVEBYTE_ERROR(EBADF),  FIVEBYTE_ERROR(EBUSY),
      FIVEBYTE_ERROR(EDQUOT),  FIVEBYTE_ERROR(EEXIST), FIVEBYTE_ERROR(EFBIG),  FIVEBYTE_ERROR(EINTR),
      FIVEBYTE_ERROR(EINVAL),  FIVEBYTE_ERROR(EISDIR), FIVEBYTE_ERROR(ELOOP),  FIVEBYTE_ERROR(EMFILE),
      FIVEBYTE_ERROR(ENOENT),  FIVEBYTE_ERROR(ENOMEM), FIVEBYTE_ERROR(ENOSPC), FIVEBYTE_ERROR(ENAMETOOLONG),
      FIVEBYTE_ERROR(ENOTDIR), FIVEBYTE_ERROR(ENXIO),  FIVEBYTE_ERROR(EPERM),  FIVEBYTE_ERROR(EPIPE),
      FIVEBYTE_ERROR(EROFS),   FIVEBYTE_ERROR(ESPIPE), FIVEBYTE_ERROR(EXDEV)};
#undef FIVEBYTE_ERROR
  const auto found = errors.find(name);
  return found != errors.end() ? found->second : EIO;
}

}  // namespace

void push_argument(double number) { host_push_number(number); }
void push_argument(std::string_view text) { host_push_text(text.data(), text.size()); }
void push_argument(ByteView bytes) { host_push_bytes(bytes.data(), bytes.size()); }

std::optional<Values> call_with_pushed_arguments(std::string_view function) {
  const int count = host_call(function.data(), function.size());
  if (count < 0) {
    errno = error_named(value_at(0).bytes);
    return std::nullopt;
  }
  Values values;
  values.reserve(count);
  for (int place = 0; place < count; ++place) values.push_back(value_at(place));
  return values;
}

}  // namespace fivebyte::platform::node
