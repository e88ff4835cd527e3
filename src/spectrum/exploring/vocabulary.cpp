#include "spectrum/exploring/vocabulary.hpp"

#include <algorithm>
#include <fivebyte/convert.hpp>

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"
#include "listing/stored_lines.hpp"
#include "machine/keyboard.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

constexpr size_t longest_word = 32, longest_row_of_keys = 12;

/// What one line has, outside any REM.
struct Literals {
  std::vector<std::string> words;
  std::vector<int> numbers;
  Bytes keywords;

  bool has(uint8_t keyword) const { return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end(); }
  bool has_number(int number) const { return std::find(numbers.begin(), numbers.end(), number) != numbers.end(); }

  void add_number(double value) {
    if (value >= 0 && value < 1e9) numbers.push_back(static_cast<int>(value));
  }
};

bool is_beside_a_word(uint8_t symbol) {
  return symbol == '=' || symbol == '<' || symbol == '>' || symbol == token::code ||
         (symbol >= token::less_or_equal && symbol <= token::not_equal);
}

Literals literals_in(ByteView line) {
  Literals found;
  for (size_t at = 0; at < line.size() && line[at] != token::rem; ++at) {
    if (is_token(line[at])) found.keywords.push_back(line[at]);
    if (line[at] == code::number_mark && at + language::hidden_number_size <= line.size()) {
      found.add_number(to_double(Number::from_bytes(&line[at + 1])));
      at += machine::number_size;
    } else if (line[at] == '"') {
      const size_t end = std::find(line.begin() + at + 1, line.end(), '"') - line.begin();
      const std::string text(as_text(line.subspan(at + 1, end - at - 1)));
      const uint8_t before = at > 0 ? line[at - 1] : 0, after = end + 1 < line.size() ? line[end + 1] : 0;
      if (before == token::val) found.add_number(numeral_value(text).value_or(-1));
      if (is_beside_a_word(before) || is_beside_a_word(after) || found.has(token::data)) found.words.push_back(text);
      at = end;
    }
  }
  return found;
}

void add_keys_of_port(Bytes& keys, int port) {
  constexpr int keyboard_port = 0xFE;
  if (port % 256 != keyboard_port || port > 0xFFFF) return;
  for (uint8_t key = code::enter; key <= 'z'; ++key)
    if (machine::port_with_key(port, key) != machine::port_with_key(port, 0)) keys.push_back(key);
}

void add_line(Vocabulary& vocabulary, const Literals& line) {
  constexpr int kempston_port = 31, other_kempston_port = 223;
  const bool reads_key_memory = line.has(token::peek) && (line.has_number(machine::sysvar::last_k.address) ||
                                                          line.has_number(machine::sysvar::kstate_4.address));
  const bool reads_key = line.has(token::inkey) || reads_key_memory;
  for (const std::string& word : line.words) {
    if (word.size() == 1 || (reads_key && word.size() <= longest_row_of_keys)) append(vocabulary.keys, as_bytes(word));
    if (!word.empty() && word.size() <= longest_word && can_be_typed(word)) vocabulary.words.push_back(word);
  }
  for (const int number : line.numbers) {
    if (reads_key && (reads_key_memory || line.has(token::code)) && is_key(number)) vocabulary.keys.push_back(number);
    if (line.has(token::in)) add_keys_of_port(vocabulary.keys, number);
    vocabulary.numbers.push_back(number);
  }
  vocabulary.has_input |= line.has(token::input);
  vocabulary.calls_code |= line.has(token::usr);
  vocabulary.reads_ports |= line.has(token::in) || line.has(token::usr);
  vocabulary.reads_joystick |=
      line.has(token::in) && (line.has_number(kempston_port) || line.has_number(other_kempston_port));
  vocabulary.reads_key_memory |= reads_key_memory;
  for (const uint8_t keyword : {token::inkey, token::in, token::input, token::peek, token::usr, token::randomize,
                                token::pause, token::load, token::merge, token::poke})
    vocabulary.can_vary |= line.has(keyword);
}

std::vector<ByteView> programs_in(const formats::Loaded& loaded) {
  constexpr size_t header_size = 19, most_programs = 3;
  std::vector<ByteView> programs{loaded.program.lines};
  const language::Blocks& blocks = loaded.following_blocks;
  for (size_t i = 1; i < blocks.size() && programs.size() < most_programs; ++i) {
    const Bytes& header = blocks[i - 1];
    const bool is_program = header.size() == header_size && header[0] == 0 && header[1] == 0;
    if (is_program && !blocks[i].empty()) programs.push_back(ByteView(blocks[i]).subspan(1));
  }
  return programs;
}

template <class Items>
void keep_one_of_each(Items& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace

Vocabulary::Vocabulary(const formats::Loaded& loaded) : can_vary(loaded.snapshot.has_value()) {
  for (const ByteView program : programs_in(loaded))
    for (const listing::StoredLine& line : listing::split_lines(program).lines) add_line(*this, literals_in(line.text));
  std::erase_if(keys, [](uint8_t key) { return !is_key(key); });
  keep_one_of_each(keys);
  keep_one_of_each(words);
  keep_one_of_each(numbers);
}

bool is_key(int character) {
  constexpr std::string_view need_extended_mode = "[\\]";
  if (character >= machine::key::edit && character <= machine::key::enter) return true;
  return character >= ' ' && character <= 'z' && need_extended_mode.find(character) == std::string_view::npos;
}

bool can_be_typed(std::string_view text) {
  const auto is_plain = [](uint8_t character) { return character >= ' ' && character <= '~' && character != '"'; };
  return std::all_of(text.begin(), text.end(), is_plain);
}

std::optional<double> numeral_value(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  double digits = 0, divisor = 1;
  bool has_point = false, has_digit = false;
  for (const char character : text.substr(is_negative ? 1 : 0)) {
    if (character == '.' && !has_point) {
      has_point = true;
      continue;
    }
    if (!is_digit(character)) return std::nullopt;
    has_digit = true;
    digits = digits * 10 + (character - '0');
    divisor *= has_point ? 10 : 1;
  }
  return has_digit ? std::optional((is_negative ? -digits : digits) / divisor) : std::nullopt;
}

}  // namespace fivebyte::spectrum::exploring
