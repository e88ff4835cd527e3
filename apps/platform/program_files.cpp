#include "platform/program_files.hpp"

#include "formats/names.hpp"
#include "platform/files.hpp"
#include "platform/listing_files.hpp"

namespace fivebyte::platform {

formats::Input open_file(const std::string& path) {
  return formats::open_bytes(read_file(path), formats::input_name(path));
}

formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options) {
  formats::LoadOptions with_files = options;
  if (!with_files.read_file) with_files.read_file = listing_file_reader();
  return load(open_file(path), with_files);
}

}  // namespace fivebyte::platform
