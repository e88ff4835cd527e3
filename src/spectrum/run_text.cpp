#include "spectrum/run_text.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "machine/addresses.hpp"

namespace fivebyte::spectrum {
namespace {

bool is_ascii(uint8_t character) { return character != code::pound && character < code::copyright; }
uint8_t with_newline(uint8_t character) { return character == code::enter ? '\n' : character; }

/// A character as UTF-8, which takes at most three bytes.
struct Spelt {
  std::array<char, 3> bytes;
  uint8_t size;
};

std::array<Spelt, 256> spell_characters() {
  std::array<Spelt, 256> all{};
  for (int character = 0; character < code::first_token; ++character) {
    const std::string text = is_ascii(character) ? std::string(1, static_cast<char>(with_newline(character)))
                                                 : language::character_text(character);
    all[character].size = text.copy(all[character].bytes.data(), all[character].bytes.size());
  }
  return all;
}

/// These give the end of what they wrote. This one may write a few bytes beyond it.
char* put_each(char* to, ByteView text) {
  static const std::array<Spelt, 256> spellings = spell_characters();
#pragma GCC unroll 8
  for (const uint8_t character : text) {
    std::memcpy(to, &spellings[character], sizeof(Spelt));
    to += spellings[character].size;
  }
  return to;
}

/// A block of a fixed size lets the compiler take all its characters at once, for text that is plain ASCII.
using Block = std::array<uint8_t, 32>;

char* put_block(char* to, ByteView text) {
  Block block{};
  std::copy_n(text.begin(), block.size(), block.begin());
  uint8_t is_special = 0;
  for (uint8_t& character : block) {
    is_special |= is_ascii(character) ? 0 : 1;
    character = with_newline(character);
  }
  if (is_special != 0) return put_each(to, text);
  std::memcpy(to, block.data(), block.size());
  return to + block.size();
}

}  // namespace

void append_utf8(std::string& to, ByteView text) {
  constexpr size_t most_at_once = 1024, block_size = sizeof(Block);
  std::array<char, most_at_once * sizeof(Spelt)> buffer{};
  while (!text.empty()) {
    ByteView part = text.first(std::min(text.size(), most_at_once));
    text = text.subspan(part.size());
    char* end = buffer.data();
    for (; part.size() >= block_size; part = part.subspan(block_size)) end = put_block(end, part.first(block_size));
    to.append(buffer.data(), put_each(end, part) - buffer.data());
  }
}

Bytes answer_line(std::string_view line) {
  if (line.ends_with('\r')) line.remove_suffix(1);
  const std::string characters = language::spectrum_text(line.substr(0, machine::area::memory_size));
  Bytes typed(characters.begin(), characters.end());
  for (uint8_t& character : typed) character = std::max<uint8_t>(character, ' ');
  typed.push_back(code::enter);
  return typed;
}

Bytes plain_answer_line(std::string_view line, machine::Wait wait) {
  std::string typed;
  for (const char character : line) typed.append(character == '"' && wait == machine::Wait::string ? 2 : 1, character);
  return answer_line(typed);
}

Bytes answer_lines(std::string_view text) {
  Bytes lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    append(lines, answer_line(line));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return lines;
}

Bytes script_keys(std::string_view text) {
  Bytes keys;
  for (size_t start = 0; start < text.size();) {
    const auto is_control = [](uint8_t byte) { return byte < ' '; };
    size_t end = start;
    while (end < text.size() && !is_control(text[end])) ++end;
    for (const char key : language::spectrum_text(text.substr(start, end - start))) keys.push_back(key);
    if (end < text.size()) keys.push_back(text[end] == '\n' ? uint8_t{code::enter} : text[end]);
    start = end + 1;
  }
  return keys;
}

const char* stop_name(machine::Stop stop) {
  using machine::Stop;
  switch (stop) {
    case Stop::report: return "report";
    case Stop::limit: return "limit";
    case Stop::input: return "input";
    case Stop::tape: return "tape";
    case Stop::stopped: return "timeout";
    case Stop::replay_ended: return "replay";
    case Stop::reset: return "reset";
    default: return "crash";
  }
}

}  // namespace fivebyte::spectrum
