// What the Windows sources share: UTF-16, handles, errors and waiting.
#pragma once

#include <windows.h>

#include <chrono>
#include <memory>
#include <string>
#include <string_view>

namespace fivebyte::platform {

std::wstring wide(std::string_view utf8);
std::string narrow(std::wstring_view utf16);

/// Calls a function that fills a buffer, and says what size it needs if that is too small. Empty if it fails.
template <class Fill>
std::wstring filled_text(Fill fill) {
  std::wstring text(MAX_PATH, L'\0');
  DWORD size = 0;
  while ((size = fill(text.data(), static_cast<DWORD>(text.size()))) >= text.size()) text.resize(2 * size);
  return text.substr(0, size);
}

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using OwnedHandle = std::unique_ptr<void, HandleCloser>;

HANDLE handle_of(int descriptor);

int errno_for(DWORD error);

/// Sets errno from the last error if a call has failed.
bool succeeded(BOOL result);

inline constexpr std::chrono::hours very_long(24);

/// Gives whether the object became ready. With a null one it only sleeps. `end_waits` cuts it short.
bool wait_for_object(HANDLE object, std::chrono::duration<double> longest);
/// Ends the main thread's wait, or its next one, as a signal would on a POSIX system.
void end_waits();

}  // namespace fivebyte::platform
