#include "platform/node/node_host.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

/// The numbers come as digits, since a double would round them.
std::optional<FileStatus> status_in(const std::optional<node::Values>& values) {
  if (!values) return std::nullopt;
  using enum FileStatus::Kind;
  const std::string& kind = values->at(0).bytes;
  const auto field = [&values](size_t place) { return std::stoull(values->at(place).bytes); };
  FileStatus status{other, field(1), field(2), static_cast<int64_t>(field(3)), static_cast<int64_t>(field(4))};
  if (kind == "regular") status.kind = regular;
  if (kind == "folder") status.kind = folder;
  if (kind == "link") status.kind = link;
  return status;
}

int descriptor_in(const std::optional<node::Values>& values) { return static_cast<int>(node::number_or(-1, values)); }

}  // namespace

bool has_windows_paths() {
  static const bool is_windows = node::is_true(node::call("hasWindowsPaths"));
  return is_windows;
}

std::optional<FileStatus> status_of(const std::string& path) { return status_in(node::call("statusOf", path)); }

std::optional<FileStatus> link_status_of(const std::string& path) {
  return status_in(node::call("linkStatusOf", path));
}

std::optional<FileStatus> status_of_descriptor(int descriptor) {
  return status_in(node::call("statusOfDescriptor", descriptor));
}

std::optional<std::string> link_target(const std::string& path) {
  return node::text_of(node::call("linkTarget", path));
}

std::optional<std::string> real_path(const std::string& path) { return node::text_of(node::call("realPath", path)); }

std::optional<std::string> absolute_path(const std::string& path) {
  return node::text_of(node::call("absolutePath", path));
}

std::optional<std::vector<std::string>> names_in(const std::string& folder) {
  std::optional<node::Values> values = node::call("namesIn", folder);
  if (!values) return std::nullopt;
  std::vector<std::string> names;
  for (node::Value& value : *values) names.push_back(std::move(value.bytes));
  return names;
}

bool make_folder(const std::string& path) { return node::call("makeFolder", path).has_value(); }

bool may_write(const std::string& path) { return node::call("requireWritable", path).has_value(); }

int open_to_read(const std::string& path) { return descriptor_in(node::call("openToRead", path)); }

int open_device_to_write(const std::string& path) { return descriptor_in(node::call("openDeviceToWrite", path)); }

int create_file(const std::string& path, const std::string& model) {
  return descriptor_in(node::call("createFile", path, model));
}

bool replace_file(const std::string& from, const std::string& to) {
  return node::call("replaceFile", from, to).has_value();
}

void remove_file(const std::string& path) { node::call("removeFile", path); }

}  // namespace fivebyte::platform
