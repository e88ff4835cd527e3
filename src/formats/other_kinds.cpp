#include "formats/other_kinds.hpp"

#include <algorithm>
#include <array>

#include "formats/names.hpp"
#include "formats/snapshot.hpp"
#include "formats/tape.hpp"
#include "formats/television.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

using KindSign = std::pair<std::string_view, const char*>;

constexpr const char* disk_image = "a disk image";
constexpr const char* other_sound = "a recording that is not a .wav";

constexpr std::array<KindSign, 11> kinds_by_signature = {{{"RZX!", "an .rzx recording"},
                                                          {"MV - CPC", disk_image},
                                                          {"EXTENDED CPC", disk_image},
                                                          {"SINCLAIR", disk_image},
                                                          {"ID3", other_sound},
                                                          {"fLaC", other_sound},
                                                          {"OggS", other_sound},
                                                          {"Creative Voice", other_sound},
                                                          {"\x89PNG", "a picture"},
                                                          {"Rar!", "a RAR archive"},
                                                          {"%PDF", "a PDF document"}}};

constexpr std::array<KindSign, 5> kinds_by_extension = {{{".mdr", "a Microdrive cartridge"},
                                                         {".trd", disk_image},
                                                         {".mgt", disk_image},
                                                         {".scr", "a screen"},
                                                         {".mp3", other_sound}}};

}  // namespace

std::string other_kind(ByteView content, const std::string& name) {
  for (const auto& [signature, kind] : kinds_by_signature) {
    if (as_text(content).starts_with(signature)) return kind;
  }
  for (const auto& [suffix, kind] : kinds_by_extension) {
    if (extension(name) == suffix) return kind;
  }
  if (content.size() >= 12 && as_text(content).substr(8, 4) == "\xFF\xFF\xFF\xFF" && extension(name) == ".tap")
    return "a Warajevo tape";
  if (is_container(content)) return "an archive";
  return content.size() == screen_size ? "a screen" : "";
}

bool is_container(ByteView start) {
  constexpr std::array<std::string_view, 6> signatures = {"PK\3\4", "PK\5\6",         "\x1F\x8B\x08",
                                                          "BZh",    "7z\xBC\xAF\x27", "\xFD\x37zXZ"};
  constexpr size_t tar_signature_offset = 257;
  const std::string_view text = as_text(start);
  const bool is_tar = text.size() > tar_signature_offset && text[tar_signature_offset - 1] == '\0' &&
                      text.substr(tar_signature_offset).starts_with("ustar");
  return is_tar || std::any_of(signatures.begin(), signatures.end(),
                               [text](auto signature) { return text.starts_with(signature); });
}

bool is_truly_container(ByteView content) {
  return is_container(content) && !is_whole_tap(content) && snapshot_format(content) != SnapshotFormat::z80;
}

}  // namespace fivebyte::formats
