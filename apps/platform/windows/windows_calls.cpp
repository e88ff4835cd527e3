#include "platform/windows/windows_calls.hpp"

#include <io.h>

#include <array>
#include <cerrno>

namespace fivebyte::platform {
namespace {

HANDLE wake_event() {
  static const HANDLE event = CreateEventW(nullptr, FALSE, FALSE, nullptr);
  return event;
}

/// An ordinary wait ends on a tick of 15.6 ms, which is too coarse for 50 frames a second.
HANDLE make_fine_timer() {
  constexpr DWORD high_resolution = 2;  // since Windows 10, version 1803
  const HANDLE timer = CreateWaitableTimerExW(nullptr, nullptr, high_resolution, TIMER_ALL_ACCESS);
  return timer != nullptr ? timer : CreateWaitableTimerW(nullptr, FALSE, nullptr);
}

}  // namespace

std::wstring wide(std::string_view utf8) {
  std::wstring text(utf8.size(), L'\0');
  text.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), utf8.size(), text.data(), text.size()));
  return text;
}

std::string narrow(std::wstring_view utf16) {
  std::string text(3 * utf16.size(), '\0');
  text.resize(WideCharToMultiByte(CP_UTF8, 0, utf16.data(), utf16.size(), text.data(), text.size(), nullptr, nullptr));
  return text;
}

HANDLE handle_of(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

int errno_for(DWORD error) {
  switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME: return ENOENT;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return EACCES;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_BROKEN_PIPE:
    case ERROR_PIPE_NOT_CONNECTED:
    case ERROR_NO_DATA: return EPIPE;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_INVALID_HANDLE: return EBADF;
    case ERROR_INVALID_PARAMETER: return EINVAL;
    default: return EIO;
  }
}

bool succeeded(BOOL result) {
  if (result == FALSE) errno = errno_for(GetLastError());
  return result != FALSE;
}

bool wait_for_object(HANDLE object, std::chrono::duration<double> longest) {
  constexpr double ticks_a_second = 1e7;
  if (longest <= longest.zero()) return object != nullptr && WaitForSingleObject(object, 0) == WAIT_OBJECT_0;
  static const HANDLE timer = make_fine_timer();
  const LARGE_INTEGER from_now{.QuadPart = -1 - static_cast<LONGLONG>(longest.count() * ticks_a_second)};
  SetWaitableTimer(timer, &from_now, 0, nullptr, nullptr, FALSE);
  const std::array<HANDLE, 3> objects = {object, wake_event(), timer};
  const DWORD first = object != nullptr ? 0 : 1;
  return first + WaitForMultipleObjects(objects.size() - first, &objects[first], FALSE, INFINITE) == WAIT_OBJECT_0;
}

void end_waits() { SetEvent(wake_event()); }

}  // namespace fivebyte::platform
