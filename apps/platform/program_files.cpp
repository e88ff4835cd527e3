#include "platform/program_files.hpp"

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"
#include "formats/other_kinds.hpp"
#include "formats/recording.hpp"
#include "platform/containers.hpp"
#include "platform/files.hpp"
#include "platform/listing_files.hpp"

namespace fivebyte::platform {
namespace {

void refuse_member(const std::string& name, const formats::LoadOptions& options) {
  if (!options.member.empty()) throw UserError(name, "--member is for an archive, and this is not one");
}

void choose_in_content(ByteView content, const std::string& name, const formats::LoadOptions& options,
                       const MemberChoice& choice) {
  if (formats::is_truly_container(content)) {
    ArchiveReader reader(content, name);
    return open_container(reader, content, name, options, choice);
  }
  refuse_member(name, options);
  choice.take(formats::open_bytes(content, name));
}

void choose_in_file(const std::string& path, const formats::LoadOptions& options, const MemberChoice& choice) {
  const std::string name = formats::input_name(path);
  InputFile file(path);
  formats::ByteStream stream([&file](std::span<uint8_t> room) { return file.read(room); });
  if (formats::is_wav(stream.peek(formats::wav_signature_size))) {
    refuse_member(name, options);
    return choice.take(formats::open_stream(stream, name, name));
  }
  const ByteView start = stream.peek(formats::max_input_size + 1);
  if (start.size() <= formats::max_input_size) return choose_in_content(start, name, options, choice);
  if (!formats::is_container(start) || !file.rewind()) throw UserError(name, "larger than the limit of 16 MiB");
  ArchiveReader reader(file.descriptor(), name);
  open_container(reader, {}, name, options, choice);
}

MemberChoice first_into(formats::Input& first) {
  return {false, [&first](formats::Input input) { first = std::move(input); }};
}

}  // namespace

formats::Input open_content(ByteView content, const std::string& name, const formats::LoadOptions& options) {
  formats::Input input;
  choose_in_content(content, name, options, first_into(input));
  return input;
}

formats::Input open_file(const std::string& path, const formats::LoadOptions& options) {
  formats::Input input;
  choose_in_file(path, options, first_into(input));
  return input;
}

void open_all(const std::string& path, const formats::LoadOptions& options,
              const std::function<void(formats::Input)>& take) {
  choose_in_file(path, options, {true, take});
}

formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options) {
  formats::LoadOptions with_files = options;
  if (!with_files.read_file) with_files.read_file = listing_file_reader();
  return load(open_file(path, options), with_files);
}

}  // namespace fivebyte::platform
