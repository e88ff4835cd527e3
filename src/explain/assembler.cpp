#include <algorithm>
#include <charconv>
#include <fivebyte/rst28/instruction.hpp>
#include <map>

#include "explain/assembly.hpp"
#include "explain/decimal.hpp"
#include "explain/notation.hpp"
#include "language/byte_strings.hpp"
#include "listing/source.hpp"
#include "listing/text.hpp"

namespace fivebyte::explain {
namespace {

using rst28::Instruction;
using rst28::Literal;

struct Word {
  std::string_view text;
  language::Place place;
};

std::vector<Word> split_words(const listing::Source& source) {
  constexpr std::string_view separators = " \t,";
  std::vector<Word> words;
  for (uint32_t number = 1; number <= source.line_count(); ++number) {
    std::string_view line = source.line(number - 1);
    line = line.substr(0, line.find(';'));
    for (size_t at = 0, end = 0; (at = line.find_first_not_of(separators, end)) != std::string_view::npos;) {
      end = std::min(line.find_first_of(separators, at), line.size());
      const language::Place place = {number, static_cast<uint32_t>(at + 1), static_cast<uint32_t>(end - at)};
      words.push_back({line.substr(at, end - at), place});
    }
  }
  return words;
}

/// Capitals and underscores are as good as small letters and hyphens.
std::string plain_name(std::string_view word) {
  std::string name;
  for (const char c : word) name += c == '_' ? '-' : listing::small(c);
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
  explicit Assembler(std::string_view source) : source_(source), words_(split_words(source_)) {}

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
    if (!result_.fault) result_.fault = {language::Code::bad_assembly, in_quotes(word.text) + ' ' + cause, word.place};
  }

  // statement = label ":" | "defb" {byte} | "$" bytes | "rst" byte | jump label | name {number}
  void statement(const Word& word) {
    const std::string name = plain_name(word.text);
    if (name.ends_with(':')) {
      if (!labels_.emplace(name.substr(0, name.size() - 1), code().size()).second) fail(word, "is already a label");
    } else if (is_defb(name)) {
      defined_bytes(word);
    } else if (name == "rst") {
      restart(word);
    } else if (name.starts_with('$')) {
      const std::optional<Bytes> bytes = read_hex(word.text);
      bytes ? append(code(), *bytes) : fail(word, "is not bytes in hexadecimal");
    } else if (const std::optional<Instruction> found = find_instruction(name)) {
      instruction(word, *found);
    } else {
      fail(word, "is not one of the calculator's literals");
    }
    if (code().size() > longest_calculator_program) fail(word, "makes the program longer than 65536 bytes");
  }

  void defined_bytes(const Word& defb) {
    for (; next_ < words_.size() && words_[next_].place.line == defb.place.line; ++next_) {
      const std::optional<uint8_t> byte = read_assembler_byte(words_[next_].text);
      if (!byte) return;
      code().push_back(*byte);
    }
  }

  // The Z80 instruction that calls the calculator comes with a pasted program, but is no part of it.
  void restart(const Word& word) {
    const bool calls_calculator = next_ < words_.size() && read_assembler_byte(words_[next_++].text) == 0x28;
    if (!calls_calculator || !code().empty()) fail(word, "may only begin the program, as RST 28h");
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

  listing::Source source_;
  std::vector<Word> words_;
  size_t next_ = 0;
  std::map<std::string, size_t> labels_;
  std::vector<Jump> jumps_;
  Assembly result_;
};

}  // namespace

Assembly assemble(std::string_view source) { return Assembler(source).run(); }

}  // namespace fivebyte::explain
