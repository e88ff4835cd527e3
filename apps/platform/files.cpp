#include "platform/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <optional>
#include <set>
#include <utility>

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"
#include "listing/text.hpp"
#include "platform/paths.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  ~Descriptor() {
    if (is_open()) close_descriptor(number_);
  }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }

 private:
  int number_;
};

class KeptFiles {
 public:
  void add(const std::string& path) {
    const std::scoped_lock lock(mutex_);
    paths_.insert(path);
  }

  std::vector<std::string> paths() {
    const std::scoped_lock lock(mutex_);
    return {paths_.begin(), paths_.end()};
  }

  bool has(const std::string& path) {
    const std::scoped_lock lock(mutex_);
    return std::any_of(paths_.begin(), paths_.end(), [&](const std::string& kept) { return is_same_file(kept, path); });
  }

 private:
  std::mutex mutex_;
  std::set<std::string> paths_;
};

KeptFiles& kept_files() {
  static KeptFiles files;
  return files;
}

UserError cannot(const std::string& verb, const std::string& path, int cause = errno) {
  return {path, "cannot " + verb + ": " + std::strerror(cause)};
}

using FileKind = FileStatus::Kind;

bool write_all(int descriptor, ByteView content) {
  while (!content.empty()) {
    const std::optional<size_t> count = write_some(descriptor, content);
    if (!count && errno != EINTR) return false;
    content = content.subspan(count.value_or(0));
  }
  return true;
}

bool is_open_as(int descriptor, const FileStatus& file) {
  const std::optional<FileStatus> open = status_of_descriptor(descriptor);
  return open && open->is_same_file(file);
}

/// Standard output or error, if that is where `path` leads. Opening it afresh would wipe what was sent there already.
std::optional<int> standard_stream(const std::string& path) {
  if (path == "-") return standard_output;
  const auto target = status_of(path);
  for (const int stream : {standard_output, standard_error}) {
    if (target && is_open_as(stream, *target)) return stream;
  }
  return std::nullopt;
}

/// A link is written through, not replaced, even if its target does not exist yet.
std::string behind_links(const std::string& path) {
  constexpr int max_links = 40;
  std::string current = path;
  for (int links = 0; links < max_links; ++links) {
    const std::optional<std::string> target = link_target(current);
    if (!target) return current;
    current = joined(folder_of(current), *target);
  }
  throw cannot("write", path, ELOOP);
}

bool is_same_name(const std::string& first, const std::string& second) {
  return has_windows_paths() ? listing::equal_any_case(first, second) : first == second;
}

/// Whether writing both would leave one file, though there may be none yet.
bool is_same_place(const std::string& first, const std::string& second) {
  if (status_of(first) || status_of(second)) return is_same_file(first, second);
  const std::string one = behind_links(first);
  const std::string other = behind_links(second);
  const auto one_folder = status_of(folder_of(one) + ".");
  const auto other_folder = status_of(folder_of(other) + ".");
  return is_same_name(name_of(one), name_of(other)) && one_folder && other_folder &&
         one_folder->is_same_file(*other_folder);
}

/// Beside the target, since a file cannot be renamed from one disk to another.
int create_temporary(const std::string& target, std::string& name) {
  for (auto number = std::chrono::steady_clock::now().time_since_epoch().count();; ++number) {
    name = folder_of(target) + ".fivebyte-" + std::to_string(number);
    const int descriptor = create_file(name, target);
    if (descriptor >= 0 || errno != EEXIST) return descriptor;
  }
}

/// Gives an errno.
int make_folder_and_parents(const std::string& path) {
  if (is_folder(path)) return 0;
  const std::string parent = folder_of(path);
  if (parent.size() > root_of(path).size()) {
    if (const int error = make_folder_and_parents(parent.substr(0, parent.size() - 1))) return error;
  }
  if (make_folder(path)) return 0;
  const int error = errno == EEXIST ? ENOTDIR : errno;
  return is_folder(path) ? 0 : error;
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(formats::input_name(path)),
      is_standard_input_(path == "-"),
      descriptor_(is_standard_input_ ? standard_input : open_to_read(path)) {
  if (descriptor_ < 0) throw cannot("read", name_);
}

InputFile::~InputFile() {
  if (!is_standard_input_) close_descriptor(descriptor_);
}

size_t InputFile::read(std::span<uint8_t> room) {
  for (;;) {
    if (const std::optional<size_t> count = read_some(descriptor_, room)) return *count;
    if (errno != EINTR) throw cannot("read", name_);
  }
}

bool InputFile::rewind() { return go_to_start(descriptor_); }

Bytes read_file(const std::string& path) {
  InputFile file(path);
  Bytes content;
  std::array<uint8_t, 0x8000> chunk;
  while (const size_t count = file.read(chunk)) {
    content.insert(content.end(), chunk.begin(), chunk.begin() + count);
    if (content.size() > formats::max_input_size)
      throw UserError(formats::input_name(path), "larger than the limit of 16 MiB");
  }
  return content;
}

OutputFile::OutputFile(std::string path)
    : path_(std::move(path)), target_(behind_links(path_)), descriptor_(create_temporary(target_, temporary_)) {
  if (descriptor_ < 0) throw cannot("write", path_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close_descriptor(descriptor_);
  if (!temporary_.empty()) remove_file(temporary_);
}

void OutputFile::write(ByteView content) {
  if (!write_all(descriptor_, content)) throw cannot("write", path_);
}

void OutputFile::finish() {
  if (!close_descriptor(std::exchange(descriptor_, -1)) || !replace_file(temporary_, target_))
    throw cannot("write", path_);
  temporary_.clear();
}

void write_file(const std::string& path, ByteView content) {
  require_writable(path);
  if (const auto stream = standard_stream(path)) {
    std::fflush(nullptr);
    if (!write_all(*stream, content)) throw cannot("write", path == "-" ? "<stdout>" : path);
  } else if (const auto status = status_of(path); status && status->kind != FileKind::regular) {
    const Descriptor device(open_device_to_write(path));
    if (!device.is_open() || !write_all(device.number(), content)) throw cannot("write", path);
  } else {
    OutputFile file(path);
    file.write(content);
    file.finish();
  }
}

void require_writable(const std::string& path) {
  if (path.empty()) throw UserError("the name of an output file is empty");
  if (standard_stream(path)) return;
  if (kept_files().has(path)) throw UserError(path, "this is an input too, so it is not overwritten");
  const auto status = status_of(path);
  if (status && status->kind == FileKind::regular && is_open_as(standard_input, *status))
    throw UserError(path, "this is standard input, so it is not overwritten");
  if (status && status->kind == FileKind::folder) throw cannot("write", path, EISDIR);
  if (status && !may_write(path)) throw cannot("write", path);
  if (status && status->kind != FileKind::regular) return;
  if (!may_write(folder_of(behind_links(path)) + ".")) throw cannot("write", path);
}

void reserve_output(const std::string& path) {
  static std::vector<std::string> reserved;
  require_writable(path);
  if (standard_stream(path)) return;
  for (const std::string& other : reserved) {
    if (is_same_place(path, other)) throw UserError(path, "two outputs cannot both be written to this file");
  }
  reserved.push_back(path);
}

void keep_from_overwriting(const std::string& path) { kept_files().add(path); }

std::vector<std::string> kept_paths() { return kept_files().paths(); }

bool is_same_file(const std::string& first, const std::string& second) {
  const auto one = status_of(first);
  const auto other = status_of(second);
  return one && other && one->kind == FileKind::regular && one->is_same_file(*other);
}

bool is_regular_file(const std::string& path) {
  const auto status = status_of(path);
  return status && status->kind == FileKind::regular;
}

bool is_folder(const std::string& path) {
  const auto status = status_of(path);
  return status && status->kind == FileKind::folder;
}

bool exists(const std::string& path) { return status_of(path).has_value(); }

bool is_name_taken(const std::string& path) { return link_status_of(path).has_value(); }

void make_folders(const std::string& path) {
  if (const int error = make_folder_and_parents(path)) throw cannot("make the folder", path, error);
}

}  // namespace fivebyte::platform
