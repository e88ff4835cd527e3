#include "formats/unpack.hpp"

#include <bzlib.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <vector>

#include "formats/error.hpp"
#include "formats/fields.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"

namespace fivebyte::formats {
namespace {

constexpr std::string_view gzip_signature = "\x1F\x8B";
constexpr std::string_view bzip2_signature = "BZh";
constexpr std::string_view zip_signature = "PK\3\4";
constexpr int gzip_window = 16 + MAX_WBITS;
constexpr int bare_window = -MAX_WBITS;

enum class Progress : uint8_t { more, done, damaged };

/// `fill(chunk, unused)` unpacks into a chunk, and says how much of it was not needed.
template <class Fill>
std::optional<Bytes> gather(Fill fill) {
  Bytes content;
  std::array<uint8_t, 0x8000> chunk;
  for (Progress progress = Progress::more; progress == Progress::more && content.size() <= max_input_size;) {
    unsigned unused = 0;
    progress = fill(std::span(chunk), unused);
    if (progress == Progress::damaged || (progress == Progress::more && unused == chunk.size())) return std::nullopt;
    content.insert(content.end(), chunk.begin(), chunk.end() - unused);
  }
  return content;
}

std::optional<Bytes> inflate_all(ByteView packed, int window) {
  z_stream stream{};
  stream.next_in = packed.data();
  stream.avail_in = packed.size();
  if (inflateInit2(&stream, window) != Z_OK) return std::nullopt;
  auto content = gather([&](std::span<uint8_t> chunk, unsigned& unused) {
    stream.next_out = chunk.data();
    stream.avail_out = chunk.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    unused = stream.avail_out;
    return status == Z_OK ? Progress::more : status == Z_STREAM_END ? Progress::done : Progress::damaged;
  });
  inflateEnd(&stream);
  return content;
}

std::optional<Bytes> bunzip_all(ByteView packed) {
  bz_stream stream{};
  stream.next_in = const_cast<char*>(as_text(packed).data());
  stream.avail_in = packed.size();
  if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK) return std::nullopt;
  auto content = gather([&](std::span<uint8_t> chunk, unsigned& unused) {
    stream.next_out = reinterpret_cast<char*>(chunk.data());
    stream.avail_out = chunk.size();
    const int status = BZ2_bzDecompress(&stream);
    unused = stream.avail_out;
    return status == BZ_OK ? Progress::more : status == BZ_STREAM_END ? Progress::done : Progress::damaged;
  });
  BZ2_bzDecompressEnd(&stream);
  return content;
}

Bytes within_limit(std::optional<Bytes> content, const std::string& name) {
  if (!content) throw UserError(name, "a packed file that is damaged or cut short");
  if (content->size() > max_input_size) throw UserError(name, "unpacks to more than the limit of 16 MiB");
  return std::move(*content);
}

struct ZipEntry {
  std::string name;
  uint16_t method;
  uint32_t checksum;
  uint32_t packed_size;
  uint32_t header_offset;
};

/// The entries of the central directory that could be programs, tapes first.
std::vector<ZipEntry> usable_entries(ByteView file) {
  constexpr size_t end_record_size = 22;
  constexpr size_t entry_size = 46;
  constexpr std::array<std::string_view, 6> by_preference = {".tap", ".tzx", ".z80", ".sna", ".bas", ".txt"};
  const auto rank = [&](const ZipEntry& entry) {
    return std::find(by_preference.begin(), by_preference.end(), extension(entry.name));
  };
  std::vector<ZipEntry> entries;
  const size_t end = as_text(file).rfind("PK\5\6");
  if (end == std::string_view::npos || end + end_record_size > file.size()) return entries;
  for (size_t at = long_at(file, end + 16); at + entry_size <= end && as_text(file).substr(at, 4) == "PK\1\2";) {
    const ZipEntry entry{std::string(as_text(file).substr(at + entry_size, word_at(file, at + 28))),
                         word_at(file, at + 10), long_at(file, at + 16), long_at(file, at + 20),
                         long_at(file, at + 42)};
    if (rank(entry) != by_preference.end() && !entry.name.starts_with("__MACOSX/")) entries.push_back(entry);
    at += entry_size + word_at(file, at + 28) + word_at(file, at + 30) + word_at(file, at + 32);
  }
  std::stable_sort(entries.begin(), entries.end(),
                   [&](const auto& one, const auto& other) { return rank(one) < rank(other); });
  return entries;
}

Unpacked unzip(ByteView file, const std::string& name) {
  constexpr size_t header_size = 30;
  const std::vector<ZipEntry> entries = usable_entries(file);
  if (entries.empty())
    throw UserError(name, "no .tap, .tzx, .z80, .sna, .bas or .txt file can be found in this archive");
  const ZipEntry& entry = entries.front();
  if (entry.method != 0 && entry.method != Z_DEFLATED)
    throw UserError(name, "packed by a method other than deflate; unzip it first");
  const ByteView local = file.subspan(std::min<size_t>(entry.header_offset, file.size()));
  const size_t start = local.size() < header_size ? header_size : header_size + word_at(local, 26) + word_at(local, 28);
  if (start + entry.packed_size > local.size()) within_limit(std::nullopt, name);
  const ByteView packed = local.subspan(start, entry.packed_size);
  Bytes content =
      within_limit(entry.method == 0 ? Bytes(packed.begin(), packed.end()) : inflate_all(packed, bare_window), name);
  if (crc32(0, content.data(), content.size()) != entry.checksum)
    throw UserError(name, entry.name + " is damaged or encrypted");
  return {std::move(content), entry.name,
          entries.size() > 1 ? "of the files in the archive, " + entry.name + " is taken" : ""};
}

}  // namespace

bool is_packed(ByteView file) {
  const std::string_view text = as_text(file);
  return text.starts_with(gzip_signature) || text.starts_with(bzip2_signature) || text.starts_with(zip_signature);
}

std::optional<Unpacked> unpack(ByteView file, const std::string& name) {
  const std::string_view text = as_text(file);
  if (text.starts_with(gzip_signature)) return Unpacked{within_limit(inflate_all(file, gzip_window), name), stem(name)};
  if (text.starts_with(bzip2_signature)) return Unpacked{within_limit(bunzip_all(file), name), stem(name)};
  if (text.starts_with(zip_signature)) return unzip(file, name);
  return std::nullopt;
}

}  // namespace fivebyte::formats
