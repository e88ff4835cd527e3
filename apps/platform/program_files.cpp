#include "platform/program_files.hpp"

#include "formats/names.hpp"
#include "platform/files.hpp"

namespace fivebyte::platform {

formats::Input open_file(const std::string& path) {
  return formats::open_bytes(read_file(path), formats::input_name(path));
}

formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options) {
  return load(open_file(path), options);
}

}  // namespace fivebyte::platform
