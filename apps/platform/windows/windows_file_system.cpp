#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <cerrno>
#include <cwctype>

#include "platform/system/file_system.hpp"
#include "platform/windows/windows_calls.hpp"

namespace fivebyte::platform {
namespace {

constexpr std::wstring_view device_prefix = L"\\\\.\\";
constexpr std::wstring_view long_prefix = L"\\\\?\\";
constexpr std::wstring_view long_network_prefix = L"\\\\?\\UNC\\";

std::wstring full_path(const std::string& path) {
  const std::wstring given = wide(path);
  return filled_text([&](wchar_t* text, DWORD size) { return GetFullPathNameW(given.c_str(), size, text, nullptr); });
}

/// Windows takes a path of more than 260 characters only with a prefix. A folder must leave room for a short name.
std::wstring system_path(const std::string& path) {
  constexpr size_t longest_plain_path = MAX_PATH - 13;
  const std::wstring full = full_path(path);
  if (full.size() <= longest_plain_path || full.starts_with(long_prefix)) return full;
  return full.starts_with(L"\\\\") ? std::wstring(long_network_prefix) + full.substr(2)
                                   : std::wstring(long_prefix) + full;
}

/// A drive gets a small letter, since editors spell it both ways.
std::string ordinary_path(std::wstring path) {
  if (path.starts_with(long_network_prefix)) path.replace(0, long_network_prefix.size(), L"//");
  if (path.starts_with(long_prefix)) path.erase(0, long_prefix.size());
  std::replace(path.begin(), path.end(), L'\\', L'/');
  if (!path.empty()) path[0] = std::towlower(path[0]);
  return narrow(path);
}

/// Such as NUL, CON and COM1, in any folder.
bool names_device(const std::string& path) { return full_path(path).starts_with(device_prefix); }

OwnedHandle open_handle(const std::string& path, DWORD access, DWORD disposition, DWORD flags) {
  constexpr DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  const HANDLE file = CreateFileW(system_path(path).c_str(), access, sharing, nullptr, disposition, flags, nullptr);
  return OwnedHandle(succeeded(file != INVALID_HANDLE_VALUE) ? file : nullptr);
}

OwnedHandle open_to_ask(const std::string& path, DWORD flags = 0) {
  return open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS | flags);
}

int descriptor_for(OwnedHandle file) {
  return file ? _open_osfhandle(reinterpret_cast<intptr_t>(file.release()), _O_BINARY | _O_NOINHERIT) : -1;
}

uint64_t joined_halves(DWORD high, DWORD low) { return uint64_t{high} << 32 | low; }

/// A device or a pipe has no number of its own, so the caller gives it one.
FileStatus device_status(uint64_t index) { return {FileStatus::Kind::other, UINT64_MAX, index}; }

std::optional<FileStatus> status_of_handle(HANDLE file) {
  BY_HANDLE_FILE_INFORMATION facts{};
  if (file == nullptr || !succeeded(GetFileInformationByHandle(file, &facts))) return std::nullopt;
  const bool is_folder = (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
  const FILETIME written = facts.ftLastWriteTime;
  return FileStatus{is_folder ? FileStatus::Kind::folder : FileStatus::Kind::regular, facts.dwVolumeSerialNumber,
                    joined_halves(facts.nFileIndexHigh, facts.nFileIndexLow),
                    static_cast<int64_t>(joined_halves(facts.nFileSizeHigh, facts.nFileSizeLow)),
                    static_cast<int64_t>(joined_halves(written.dwHighDateTime, written.dwLowDateTime))};
}

/// A symbolic link or a junction. Files in OneDrive are reparse points too, but stand for no other name.
bool is_link(const std::string& path) {
  const OwnedHandle file = names_device(path) ? nullptr : open_to_ask(path, FILE_FLAG_OPEN_REPARSE_POINT);
  FILE_ATTRIBUTE_TAG_INFO facts{};
  return file && GetFileInformationByHandleEx(file.get(), FileAttributeTagInfo, &facts, sizeof facts) != FALSE &&
         (facts.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 && IsReparseTagNameSurrogate(facts.ReparseTag);
}

}  // namespace

bool has_windows_paths() { return true; }

std::optional<FileStatus> status_of(const std::string& path) {
  if (names_device(path)) return device_status(std::hash<std::wstring>()(full_path(path)));
  return status_of_handle(open_to_ask(path).get());
}

std::optional<FileStatus> link_status_of(const std::string& path) {
  return is_link(path) ? FileStatus{FileStatus::Kind::link} : status_of(path);
}

std::optional<FileStatus> status_of_descriptor(int descriptor) {
  const HANDLE file = handle_of(descriptor);
  return GetFileType(file) == FILE_TYPE_DISK ? status_of_handle(file) : device_status(descriptor);
}

std::optional<std::string> link_target(const std::string& path) {
  const std::optional<std::string> target = is_link(path) ? real_path(path) : std::nullopt;
  return target && !is_link(*target) ? target : std::nullopt;
}

std::optional<std::string> real_path(const std::string& path) {
  if (names_device(path)) return ordinary_path(full_path(path));
  const OwnedHandle file = open_to_ask(path);
  if (!file) return std::nullopt;
  const std::wstring real =
      filled_text([&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file.get(), text, size, 0); });
  return ordinary_path(real.empty() ? full_path(path) : real);  // some RAM disks cannot say
}

/// A path from the top of the current drive is left so, since an editor that wrote it so will expect it back.
std::optional<std::string> absolute_path(const std::string& path) {
  const std::wstring full = path.starts_with('/') ? wide(path) : full_path(path);
  if (!succeeded(!full.empty())) return std::nullopt;
  return ordinary_path(full);
}

std::optional<std::vector<std::string>> names_in(const std::string& folder) {
  std::vector<std::string> names;
  WIN32_FIND_DATAW found{};
  const HANDLE search = FindFirstFileW(system_path(folder + "/*").c_str(), &found);
  if (search == INVALID_HANDLE_VALUE && GetLastError() == ERROR_FILE_NOT_FOUND) return names;  // an empty drive
  if (!succeeded(search != INVALID_HANDLE_VALUE)) return std::nullopt;
  do {
    const std::string name = narrow(found.cFileName);
    if (name != "." && name != "..") names.push_back(name);
  } while (FindNextFileW(search, &found) != FALSE);
  const bool is_whole = succeeded(GetLastError() == ERROR_NO_MORE_FILES);
  FindClose(search);
  return is_whole ? std::optional(std::move(names)) : std::nullopt;
}

bool make_folder(const std::string& path) { return succeeded(CreateDirectoryW(system_path(path).c_str(), nullptr)); }

/// For a folder, this access is the right to add a file.
bool may_write(const std::string& path) {
  return names_device(path) || open_handle(path, FILE_WRITE_DATA, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS) != nullptr;
}

int open_to_read(const std::string& path) {
  if (const auto status = status_of(path); status && status->kind == FileStatus::Kind::folder) {
    errno = EISDIR;
    return -1;
  }
  return descriptor_for(open_handle(path, GENERIC_READ, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL));
}

int open_device_to_write(const std::string& path) {
  return descriptor_for(open_handle(path, GENERIC_WRITE, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL));
}

/// A new file has the permissions that its folder hands down.
int create_file(const std::string& path, const std::string& /*model*/) {
  return descriptor_for(open_handle(path, GENERIC_WRITE, CREATE_NEW, FILE_ATTRIBUTE_NORMAL));
}

/// A file that is open cannot be replaced, and virus scanners open every new one for a moment.
bool replace_file(const std::string& from, const std::string& to) {
  constexpr int most_tries = 20;
  constexpr DWORD milliseconds_between = 50;
  for (int tries = 1;; ++tries) {
    if (succeeded(MoveFileExW(system_path(from).c_str(), system_path(to).c_str(), MOVEFILE_REPLACE_EXISTING)))
      return true;
    if (errno == ENOENT) errno = EINVAL;  // the folder is there, so the name has a character such as ?
    if (errno != EACCES || tries == most_tries) return false;
    Sleep(milliseconds_between);
  }
}

void remove_file(const std::string& path) { DeleteFileW(system_path(path).c_str()); }

}  // namespace fivebyte::platform
