#include <algorithm>
#include <charconv>
#include <fivebyte/rst28/instruction.hpp>
#include <map>

#include "explain/assembly.hpp"
#include "explain/decimal.hpp"
#include "explain/notation.hpp"
#include "language/byte_strings.hpp"
#include "language/listing/text.hpp"

namespace fivebyte::explain {
namespace {

using rst28::Instruction;
using rst28::Literal;

struct Word {
  std::string_view text;
  language::Place place;
};

std::vector<Word> split_words(std::string_view source) {
  std::vector<Word> words;
  uint32_t line = 1;
  for (size_t at = 0, line_start = 0; at < source.size();) {
    const size_t end = std::min(source.find_first_of(source[at] == ';' ? "\n" : " \t\r\n,;", at), source.size());
    const language::Place place = {line, static_cast<uint32_t>(at - line_start + 1), static_cast<uint32_t>(end - at)};
    if (end > at && source[at] != ';') words.push_back({source.substr(at, end - at), place});
    if (source[at] == '\n') ++line, line_start = at + 1;
    at = std::max(end, at + 1);
  }
  return words;
}

/// Capitals and underscores are as good as small letters and hyphens.
std::string plain_name(std::string_view word) {
  std::string name;
  for (const char c : word) name += c == '_' ? '-' : language::small(c);
  return name;
}

/// `st-mem-3`, or `series-0C`, whose count is by custom in hexadecimal.
std::optional<Instruction> grouped_instruction(std::string_view name, Literal group) {
  const std::string prefix = std::string(rst28::routine(group).name) + '-';
  if (!name.starts_with(prefix)) return {};
  uint8_t parameter = 0;
  const char* last = name.data() + name.size();
  const auto [end, error] =
      std::from_chars(name.data() + prefix.size(), last, parameter, group == Literal::series ? 16 : 10);
  if (end != last || error != std::errc{} || parameter > 31) return {};
  return rst28::decode(Instruction{group, parameter}.byte());
}

std::optional<Instruction> find_instruction(std::string_view name) {
  for (auto literal = uint8_t{0}; literal < static_cast<uint8_t>(Literal::series); ++literal) {
    if (rst28::routines[literal].name == name) return rst28::decode(literal);
  }
  for (size_t i = 0; i < rst28::constant_names.size(); ++i) {
    if (rst28::constant_names[i] == name) return Instruction{Literal::constant, static_cast<uint8_t>(i)};
  }
  for (const Literal group : {Literal::series, Literal::constant, Literal::store, Literal::fetch}) {
    if (const std::optional<Instruction> instruction = grouped_instruction(name, group)) return instruction;
  }
  return {};
}

class Assembler {
 public:
  explicit Assembler(std::string_view source) : words_(split_words(source)) {}

  Assembly run() {
    while (next_ < words_.size() && !result_.fault) statement(words_[next_++]);
    for (const Jump& jump : jumps_) resolve(jump);
    return std::move(result_);
  }

 private:
  struct Jump {
    size_t offset;
    Word label;
  };

  void fail(const Word& word, const std::string& cause) {
    if (!result_.fault) result_.fault = {language::Severity::error, word.place, in_quotes(word.text) + ' ' + cause};
  }

  // statement = label ":" | ["defb"] "$" bytes | jump label | name {number}
  void statement(const Word& word) {
    const std::string name = plain_name(word.text);
    if (name.ends_with(':')) {
      if (!labels_.emplace(name.substr(0, name.size() - 1), code().size()).second) fail(word, "is already a label");
    } else if (name.starts_with('$')) {
      const std::optional<Bytes> bytes = read_hex(word.text);
      bytes ? append(code(), *bytes) : fail(word, "is not bytes in hexadecimal");
    } else if (const std::optional<Instruction> found = find_instruction(name)) {
      instruction(word, *found);
    } else if (name != "defb") {
      fail(word, "is not one of the calculator's literals");
    }
    if (code().size() > longest_calculator_program) fail(word, "makes the program longer than 65536 bytes");
  }

  void instruction(const Word& word, Instruction instruction) {
    code().push_back(instruction.byte());
    const auto wanted = static_cast<size_t>(instruction.is_jump() ? 1 : instruction.numbers());
    if (words_.size() - next_ < wanted) {
      const std::string numbers = wanted == 1 ? "a number" : std::to_string(wanted) + " numbers";
      return fail(word, "must be followed by " + (instruction.is_jump() ? "a label" : numbers));
    }
    for (int i = 0; i < instruction.numbers(); ++i) number(words_[next_++]);
    if (!instruction.is_jump()) return;
    jumps_.push_back({code().size(), words_[next_++]});
    code().push_back(0);
  }

  // number = decimal | "$" exponent mantissa-bytes
  void number(const Word& word) {
    if (is_decimal(word.text)) {
      const Result nearest = nearest_number(word.text);
      if (!nearest) return fail(word, "is out of the Spectrum's range");
      const std::array<uint8_t, 5> bytes = nearest.value.bytes();
      size_t size = bytes.size();
      while (size > 2 && bytes[size - 1] == 0) --size;
      return pack({bytes.data(), size});
    }
    const std::optional<Bytes> bytes = word.text.starts_with('$') ? read_hex(word.text) : std::nullopt;
    if (!bytes || bytes->size() < 2 || bytes->size() > 5) return fail(word, "is not a decimal, nor $ and 2 to 5 bytes");
    pack(*bytes);
  }

  void pack(ByteView bytes) {
    const auto exponent = static_cast<uint8_t>(bytes[0] - rst28::packed_exponent_bias);
    const bool fits = exponent != 0 && exponent < 0x40;
    code().push_back(static_cast<uint8_t>((bytes.size() - 2) << 6 | (fits ? exponent : 0)));
    if (!fits) code().push_back(exponent);
    append(code(), bytes.subspan(1));
  }

  void resolve(const Jump& jump) {
    const auto label = labels_.find(plain_name(jump.label.text));
    if (label == labels_.end()) return fail(jump.label, "is not a label");
    const long distance = static_cast<long>(label->second) - static_cast<long>(jump.offset);
    if (distance < -128 || distance > 127) return fail(jump.label, "is beyond a jump's reach of -128 to 127 bytes");
    code()[jump.offset] = static_cast<uint8_t>(distance);
  }

  Bytes& code() { return result_.code; }

  std::vector<Word> words_;
  size_t next_ = 0;
  std::map<std::string, size_t> labels_;
  std::vector<Jump> jumps_;
  Assembly result_;
};

}  // namespace

Assembly assemble(std::string_view source) { return Assembler(source).run(); }

}  // namespace fivebyte::explain
