#include "platform/archive_members.hpp"

#include "formats/compression.hpp"
#include "formats/error.hpp"
#include "formats/fields.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"
#include "formats/other_kinds.hpp"
#include "formats/recording.hpp"

namespace fivebyte::platform {
namespace {

constexpr size_t most_members = 10'000;
constexpr uint64_t most_searched = uint64_t{256} << 20;

/// libarchive does not look at a gzip member's checksum and size, which end it. Either the whole content has one, or
/// there are several members and the last has its own.
bool has_gzip_checksum(ByteView packed, ByteView content) {
  constexpr size_t ending_size = 8;
  if (!as_text(packed).starts_with("\x1F\x8B") || packed.size() < ending_size) return true;
  const auto is_ended = [packed](ByteView member) {
    Bytes ending;
    formats::append_long(ending, formats::crc_of(member));
    formats::append_long(ending, member.size());
    return as_text(packed).rfind(as_text(ending)) != std::string_view::npos;
  };
  const size_t last_size = formats::long_at(packed, packed.size() - 4);
  return is_ended(content) || (last_size < content.size() && is_ended(content.last(last_size)));
}

/// A Mac keeps what it knows of a file in another beside it.
bool is_mac_companion(const std::string& path) {
  return path.starts_with("__MACOSX/") || formats::base_name(path).starts_with("._");
}

}  // namespace

std::optional<std::string> ArchiveMembers::next() {
  while (std::optional<std::string> path = reader_.next()) {
    if (++count_ > most_members || bytes_read_ > most_searched)
      throw UserError(name_, "only 10,000 members or 256 MiB of an archive are searched; unpack it first");
    if (is_single()) return formats::stem(name_);
    if (!is_mac_companion(*path)) return path;
  }
  return std::nullopt;
}

formats::ByteStream ArchiveMembers::open() {
  formats::ByteStream stream([this](std::span<uint8_t> room) { return reader_.read(room); });
  if (formats::is_wav(stream.peek(formats::wav_signature_size))) return stream;
  const ByteView content = stream.peek(formats::max_input_size + 1);
  bytes_read_ += content.size();
  if (content.size() > formats::max_input_size) throw UserError(name_, "unpacks to more than the limit of 16 MiB");
  if (is_single() && !has_gzip_checksum(packed_, content))
    throw UserError(name_, "a packed file that is damaged or cut short");
  if (formats::is_truly_container(content)) throw UserError(name_, "packed twice; unpack it first");
  return stream;
}

}  // namespace fivebyte::platform
