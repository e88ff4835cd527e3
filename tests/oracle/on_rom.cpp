// Puts one question to the ROM that FIVEBYTE_ROM names. tests/conformance gets its answers this way.
//   on_rom run TAPE RAM LIMIT KEYS ANSWERS FONT FIX
//       Does what `fivebyte run --clock frozen --ram RAM --max-statements LIMIT` does, and prints a summary in JSON.
//       FONT is original or built-in. FIX is none, or as for `--fix`.
//   on_rom type TAPE OUT.tap
//       Types each line into the editor, prints the numbers of those that it refuses, and saves the rest.
//   on_rom snapshot LISTING OUT.z80 [ADDRESS]
//       Takes a snapshot in the editor, or else types RUN and takes one on reaching the hexadecimal ADDRESS.
#include <iostream>

#include "formats/load.hpp"
#include "language/byte_strings.hpp"
#include "language/tap.hpp"
#include "language/tokens.hpp"
#include "oracle/rom_image.hpp"
#include "oracle/session.hpp"
#include "snapshots/real_spectrum.hpp"

namespace {

using namespace fivebyte;
using Words = std::vector<std::string>;

Bytes read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

void write_file(const std::string& path, ByteView bytes) {
  std::ofstream file(path, std::ios::binary);
  if (!(file << as_text(bytes) << std::flush)) throw std::runtime_error("cannot write " + path);
}

Bytes image_with(const std::string& font, Fixes fixes) {
  std::optional<Bytes> image = font == "original" ? oracle::named_rom() : oracle::original_rom();
  if (!image) throw std::runtime_error("FIVEBYTE_ROM does not name the ROM");
  oracle::mend(*image, fixes);
  return *image;
}

/// The bytes above RAMTOP that POKE or LOAD was the last to write, as a JSON list of [first, end) pairs.
std::string poked_spans(const oracle::Ending& ending) {
  const Bytes& memory = ending.memory;
  const size_t ramtop = memory[machine::sysvar::ramtop.address] | memory[machine::sysvar::ramtop.address + 1] << 8;
  std::string spans;
  for (size_t at = ramtop + 1; at < memory.size(); ++at) {
    const size_t first = at;
    while (at < memory.size() && ending.is_poked[at] != 0) ++at;
    if (at != first) spans += (spans.empty() ? "[" : ",[") + std::to_string(first) + ',' + std::to_string(at) + ']';
  }
  return '[' + spans + ']';
}

int run(const Words& words) {
  const formats::Loaded tape = formats::load_bytes(read_file(words.at(1)), words.at(1));
  const oracle::Script script{.program = tape.program,
                              .tape = tape.following_blocks,
                              .keys = words.at(4),
                              .answers = words.at(5),
                              .statement_limit = std::stoull(words.at(3)),
                              .commands = 1,
                              .patience = 1'000'000'000,
                              .start_line = tape.program.start};
  const oracle::Ending end =
      oracle::run_on_rom(script, image_with(words.at(6), oracle::fixes_named(words.at(7)))).at(0);
  write_file(words.at(2), ByteView(end.memory).subspan(machine::area::ram));
  std::cout << R"({"stop":")" << end.stop << R"(","report":")" << end.report << R"(","line":)" << end.line
            << R"(,"statement":)" << end.statement << R"(,"statements":)" << end.statements << R"(,"tstates":)"
            << end.tstates << R"(,"written":)" << poked_spans(end) << "}\n";
  return 0;
}

int type(const Words& words) {
  Program program = formats::load_bytes(read_file(words.at(1)), words.at(1)).program;
  const oracle::Typed typed = oracle::type_on_rom(program.lines, image_with("original", {}));
  for (const LineNumber number : typed.refused) std::cout << number << '\n';
  program.lines = typed.lines;
  write_file(words.at(2), language::write_tap(language::program_blocks(program)));
  return typed.refused.empty() ? 0 : 1;
}

int snapshot(const Words& words) {
  constexpr uint16_t line_new = 0x1B9E;  // where RUN goes to the first line
  testing::RealSpectrum spectrum(image_with("original", {}));
  spectrum.load(formats::load_bytes(read_file(words.at(1)), words.at(1)).program);
  if (words.size() > 3) {
    spectrum.type(Bytes{token::run, code::enter});
    if (!spectrum.run_to(line_new) || !spectrum.run_to(std::stoul(words[3], nullptr, 16)))
      throw std::runtime_error("the ROM never reaches " + words[3]);
  }
  write_file(words.at(2), formats::write_z80(spectrum.snapshot()));
  return 0;
}

}  // namespace

int main(int argc, char** argv) try {
  const Words words(argv + 1, argv + argc);
  const std::map<std::string, int (*)(const Words&)> jobs = {{"run", run}, {"type", type}, {"snapshot", snapshot}};
  return jobs.at(words.at(0))(words);
} catch (const std::out_of_range&) {
  std::cerr << "usage: on_rom run|type|snapshot FILE OUT ...; see tests/oracle/on_rom.cpp\n";
  return 2;
} catch (const std::exception& error) {
  std::cerr << "on_rom: " << error.what() << '\n';
  return 2;
}
