#include "platform/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <optional>
#include <set>
#include <utility>

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"

namespace fivebyte::platform {
namespace {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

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

std::optional<struct stat> status_of(const std::string& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool is_same_inode(const struct stat& first, const struct stat& second) {
  return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool write_all(int descriptor, ByteView content) {
  while (!content.empty()) {
    const ssize_t count = ::write(descriptor, content.data(), content.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) content = content.subspan(count);
  }
  return true;
}

/// Standard output or error, if that is where `path` leads. Opening it afresh would wipe what was sent there already.
std::optional<int> standard_stream(const std::string& path) {
  if (path == "-") return STDOUT_FILENO;
  const auto target = status_of(path);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat status {};
    if (target && ::fstat(stream, &status) == 0 && is_same_inode(status, *target)) return stream;
  }
  return std::nullopt;
}

bool is_standard_input(const struct stat& file) {
  struct stat input {};
  return S_ISREG(file.st_mode) && ::fstat(STDIN_FILENO, &input) == 0 && is_same_inode(input, file);
}

/// With its closing slash; empty for the current folder.
std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

/// A link is written through, not replaced, even if its target does not exist yet.
std::string behind_links(const std::string& path) {
  constexpr int max_links = 40;
  std::string current = path;
  std::array<char, PATH_MAX> target{};
  for (int links = 0; links < max_links; ++links) {
    const ssize_t size = ::readlink(current.c_str(), target.data(), target.size());
    if (size <= 0) return current;
    current = (target[0] == '/' ? "" : folder_of(current)).append(target.data(), size);
  }
  throw cannot("write", path, ELOOP);
}

/// Whether writing both would leave one file, though there may be none yet.
bool is_same_place(const std::string& first, const std::string& second) {
  if (status_of(first) || status_of(second)) return is_same_file(first, second);
  const std::string one = behind_links(first);
  const std::string other = behind_links(second);
  const auto one_folder = status_of(folder_of(one) + ".");
  const auto other_folder = status_of(folder_of(other) + ".");
  return formats::base_name(one) == formats::base_name(other) && one_folder && other_folder &&
         is_same_inode(*one_folder, *other_folder);
}

int create_temporary(const std::string& folder, std::string& name) {
  for (int attempt = 0;; ++attempt) {
    name = folder + ".fivebyte-" + std::to_string(::getpid()) + "-" + std::to_string(attempt);
    const int descriptor = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 || errno != EEXIST) return descriptor;
  }
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(formats::input_name(path)),
      descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw cannot("read", name_);
}

InputFile::~InputFile() { ::close(descriptor_); }

size_t InputFile::read(std::span<uint8_t> room) {
  for (;;) {
    const ssize_t count = ::read(descriptor_, room.data(), room.size());
    if (count >= 0) return count;
    if (errno != EINTR) throw cannot("read", name_);
  }
}

bool InputFile::rewind() { return ::lseek(descriptor_, 0, SEEK_SET) == 0; }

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
    : path_(std::move(path)),
      target_(behind_links(path_)),
      descriptor_(create_temporary(folder_of(target_), temporary_)) {
  if (descriptor_ < 0) throw cannot("write", path_);
  if (const auto old = status_of(target_)) ::fchmod(descriptor_, old->st_mode & 0777);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void OutputFile::write(ByteView content) {
  if (!write_all(descriptor_, content)) throw cannot("write", path_);
}

void OutputFile::finish() {
  if (::close(std::exchange(descriptor_, -1)) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0)
    throw cannot("write", path_);
  temporary_.clear();
}

void write_file(const std::string& path, ByteView content) {
  require_writable(path);
  if (const auto stream = standard_stream(path)) {
    std::fflush(nullptr);
    if (!write_all(*stream, content)) throw cannot("write", path == "-" ? "<stdout>" : path);
  } else if (const auto status = status_of(path); status && !S_ISREG(status->st_mode)) {
    const Descriptor device(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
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
  if (status && is_standard_input(*status)) throw UserError(path, "this is standard input, so it is not overwritten");
  if (status && S_ISDIR(status->st_mode)) throw cannot("write", path, EISDIR);
  if (status && ::access(path.c_str(), W_OK) != 0) throw cannot("write", path);
  if (status && !S_ISREG(status->st_mode)) return;
  if (::access((folder_of(behind_links(path)) + ".").c_str(), W_OK) != 0) throw cannot("write", path);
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
  return one && other && S_ISREG(one->st_mode) && is_same_inode(*one, *other);
}

void ensure_standard_error() {
  if (::fcntl(STDERR_FILENO, F_GETFD) != -1) return;
  const int nowhere = ::open("/dev/null", O_WRONLY);
  if (nowhere < 0 || nowhere == STDERR_FILENO) return;
  ::dup2(nowhere, STDERR_FILENO);
  ::close(nowhere);
}

}  // namespace fivebyte::platform
