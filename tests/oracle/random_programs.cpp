#include "oracle/random_programs.hpp"

#include <algorithm>
#include <random>
#include <stdexcept>

#include "language/tap.hpp"
#include "language/tokens.hpp"
#include "listing/listing.hpp"
#include "machine/memory.hpp"
#include "oracle/hostile_rules.hpp"
#include "oracle/ordinary_rules.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::oracle {
namespace {

using hostile::themes;

std::string_view theme_of(uint32_t seed) {
  return seed >= first_ordinary_seed ? "ordinary" : themes[seed % themes.size()];
}

class Generator {
 public:
  explicit Generator(uint32_t seed)
      : random_(seed), theme_(theme_of(seed)), grammar_(theme_ == "ordinary" ? ordinary::grammar : hostile::grammar) {}

  Script ordinary_script() {
    Script made{.statement_limit = 1500};
    for (int i = 0; i < 8; ++i) made.keys += "1y\n 5p8q0n2s";
    for (int i = 0; i < 25; ++i) made.answers += "3\n1\n2\n5\n";
    for (const char* text : ordinary::preamble) add_line(made.program.lines, ++line_number_, stored(text));
    for (line_number_ = 10; line_number_ <= 250; line_number_ += 10)
      add_line(made.program.lines, line_number_, stored("{line}"));
    for (const auto& [place, text] : ordinary::postamble) add_line(made.program.lines, place, stored(text));
    return made;
  }

  /// `spare` is about how many bytes a program at the edge of memory leaves itself.
  Script script(uint32_t spare = 0) {
    Script made{.tape = tape(), .keys = "a s\nd1", .answers = "3\n2\n1\n7\n12\n5\n4\n6\n"};
    int number = 0;
    for (const char* text : hostile::preamble) add_line(made.program.lines, ++number, stored(text));
    const bool is_edge = theme_ == "edge of memory";
    if (theme_ == "low memory") spare = below(below(4) == 0 ? 700 : 200);
    if (theme_ == "low memory" || is_edge) add_line(made.program.lines, 9, stored(memory_filler(spare)));
    if (is_edge) add_line(made.program.lines, 10, stored("{statement}"));
    for (number = 10; number <= 160 && !is_edge; number += 10) {
      Bytes line = stored("{line}");
      if (theme_ == "refused" && below(2) == 0) line = spoilt(line);
      add_line(made.program.lines, theme_ == "refused" && below(30) == 0 ? below(2) * 500 : number, line);
    }
    for (const auto& [place, text] : hostile::postamble) add_line(made.program.lines, place, stored(text));
    return made;
  }

  void mutate(Script& script) {
    Bytes pokes;
    for (uint32_t count = below(6); count > 0; --count) {
      const uint32_t address = below(3) == 0 ? below(0x10000) : 23552 + below(below(2) == 0 ? 205 : 3000);
      const std::string poke = "POKE " + std::to_string(address) + "," + std::to_string(below(256));
      add_line(script.program.lines, 1000 + count, stored(poke + ": RETURN"));
      add_line(pokes, 0, stored((below(2) == 0 ? poke : "IF RND<.5 THEN GO SUB " + std::to_string(1000 + count))));
    }
    Bytes& lines = script.program.lines;
    size_t at = 0;
    for (uint32_t passed = below(12); passed > 0; --passed) at += 4 + lines[at + 2] + 256 * lines[at + 3];
    lines.insert(lines.begin() + static_cast<ptrdiff_t>(at), pokes.begin(), pokes.end());
    for (uint32_t count = below(8); count > 0; --count) lines[below(lines.size())] = below(256);
    for (uint32_t count = below(4) == 0 ? below(40) : 0; count > 0; --count)
      script.program.variables.push_back(below(256));
    for (Bytes& block : script.tape)
      if (below(4) == 0) block = remade(block);
  }

 private:
  uint32_t below(size_t limit) { return random_() % limit; }

  /// With one byte changed, and a checksum that is right again.
  Bytes remade(const Bytes& block) {
    Bytes data(block.begin() + 1, block.end() - 1);
    data[below(data.size())] = below(256);
    return language::make_block(block.front(), data);
  }

  std::string choose(std::string_view name, int depth) {
    if (name == "later") return std::to_string(line_number_ + 15);
    if (name.front() <= '9') return std::to_string(below(std::stoul(std::string(name)) + 1));
    const std::string_view wanted = name == "statement" ? theme_ : name;
    const auto rule = std::ranges::find(grammar_.rules, wanted, &Rule::name);
    if (rule == grammar_.rules.end()) throw std::logic_error("no rule is called " + std::string(wanted));
    std::string_view choices = rule->choices;
    const uint32_t count = std::count(choices.begin(), choices.end(), '|') + 1;
    const bool must_end = depth > 5 && grammar_.is_cut_short(name);
    for (uint32_t passed = must_end ? 0 : below(count); passed > 0; --passed)
      choices.remove_prefix(choices.find('|') + 1);
    return std::string(choices.substr(0, choices.find('|')));
  }

  std::string expand(std::string_view text, int depth) {
    std::string made;
    for (size_t open = 0; (open = text.find('{')) != std::string_view::npos;) {
      const size_t close = text.find('}');
      made += text.substr(0, open);
      made += expand(choose(text.substr(open + 1, close - open - 1), depth), depth + 1);
      text.remove_prefix(close + 1);
    }
    return made += text;
  }

  /// Now and then a rule makes a line that cannot be typed, such as one with 1e39 in it.
  Bytes stored(std::string_view pattern) {
    for (int tries = 0; tries < 100; ++tries) {
      const listing::TypedText line = listing::type_line(expand(pattern, 0));
      if (!has_errors(line.diagnostics)) return line.stored;
    }
    throw std::logic_error("cannot type " + std::string(pattern));
  }

  static std::string memory_filler(uint32_t spare) {
    return "DIM z$(65536-USR 7962-" + std::to_string(1000 + spare) + "+940)";
  }

  /// After RND or PI the ROM takes a bracket for whatever operator its registers hold, which is a known difference.
  Bytes spoilt(const Bytes& line) {
    const auto is_stray_bracket = [](uint8_t a, uint8_t b) { return (a == token::rnd || a == token::pi) && b == '('; };
    for (;;) {
      Bytes changed = line;
      spoil(changed);
      if (std::adjacent_find(changed.begin(), changed.end(), is_stray_bracket) == changed.end()) return changed;
    }
  }

  /// Drops, adds or changes a character outside the hidden numbers.
  void spoil(Bytes& line) {
    constexpr std::array<uint8_t, 24> strays = {'(', ')', ',',  ';',  ':',  '+',       '=',         'a',
                                                '$', '1', ' ',  '#',  '\'', token::to, token::then, token::print,
                                                '-', '*', 0x10, 0x06, 0xA4, token::at, token::not_, token::len};
    std::vector<ptrdiff_t> places;
    for (size_t at = 0; at < line.size(); ++at) {
      if (line[at] == code::number_mark) {
        at += machine::number_size;
      } else {
        places.push_back(static_cast<ptrdiff_t>(at));
      }
    }
    auto place = line.begin() + places[below(places.size())];
    const uint32_t change = below(3);
    if (change != 0) place = line.erase(place);
    if (change != 1) line.insert(place, strays[below(strays.size())]);
  }

  static void add_line(Bytes& lines, uint32_t number, const Bytes& text) {
    const size_t length = text.size() + 1;
    for (const size_t byte : {size_t{number} >> 8, size_t{number}, length, length >> 8}) lines.push_back(byte & 0xFF);
    lines.insert(lines.end(), text.begin(), text.end());
    lines.push_back(code::enter);
  }

  static language::Blocks array_blocks(language::FileType type, const std::string& name, const Bytes& data) {
    const language::Header header{type, name, static_cast<uint16_t>(data.size()), 0x8100};
    return {language::header_block(header), language::make_block(language::data_flag, data)};
  }

  language::Blocks tape_file() {
    using language::FileType;
    switch (below(4)) {
      case 0: return language::code_blocks("code", 65410, Bytes(8, below(256)));
      case 1: return array_blocks(FileType::number_array, "array", {1, 2, 0, 0, 0, 9, 0, 0, 0x81, 0, 0, 0, 0});
      case 2: return array_blocks(FileType::character_array, "text", {2, 2, 0, 2, 0, 'w', 'x', 'y', 'z'});
      default: break;
    }
    Program more{.variables = {'a', 0, 0, 42, 0, 0, 'Y', 1, 0, '!'}, .name = "more"};
    for (const uint32_t number : {150, 155, 950}) add_line(more.lines, number, stored("{plain}"));
    return language::program_blocks(more);
  }

  language::Blocks tape() {
    language::Blocks blocks;
    for (int file = 0; file < 10 && theme_ == "streams"; ++file)
      for (Bytes& block : tape_file()) blocks.push_back(std::move(block));
    return blocks;
  }

  std::mt19937 random_;
  std::string_view theme_;
  Grammar grammar_;
  uint32_t line_number_ = 0;
};

}  // namespace

Script random_script(uint32_t seed) {
  if (theme_of(seed) == "ordinary") return Generator(seed).ordinary_script();
  if (theme_of(seed) != "edge of memory") return Generator(seed).script();
  // Every other seed is one byte short of what fivebyte says is enough.
  uint32_t too_little = 0, enough = 2048;
  while (too_little + 1 < enough) {
    const uint32_t spare = (too_little + enough) / 2;
    const Session trial = run_on_fivebyte(Generator(seed).script(spare), z80::default_rom());
    if (trial.front().report == '4') {
      too_little = spare;
    } else {
      enough = spare;
    }
  }
  return Generator(seed).script(seed / themes.size() % 2 == 0 ? too_little : enough);
}

Script mutated_script(uint32_t seed) {
  Generator generator(seed);
  Script script = generator.script();
  generator.mutate(script);
  return script;
}

}  // namespace fivebyte::oracle
