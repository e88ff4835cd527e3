#include "cli/running.hpp"

#include <fmt/core.h>

#include <chrono>

#include "formats/names.hpp"
#include "platform/files.hpp"
#include "platform/system/process.hpp"
#include "spectrum/run_text.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::cli {

std::string substitute_rom_note(uint64_t address) {
  return fmt::format(
      "this program uses the ROM's code at {0} ({0:04X}h), and the image is not the original 48K ROM; if it goes "
      "wrong, give that with --rom or FIVEBYTE_ROM",
      address);
}

void add_rom_option(Command& command, std::optional<std::string>& path) {
  command.option("--rom", "FILE", path,
                 "The 16K image for the font, PEEK and USR. The default is $FIVEBYTE_ROM, or else OpenSE BASIC");
}

Bytes load_rom(const std::optional<std::string>& path) {
  const std::string file = path.value_or(platform::environment("FIVEBYTE_ROM"));
  if (!path && file.empty()) return {z80::default_rom().begin(), z80::default_rom().end()};
  Bytes image = platform::read_file(file);
  platform::keep_from_overwriting(file);
  if (image.size() == machine::area::rom_size) return image;
  throw UserError(file, fmt::format("a 48K Spectrum's ROM image has 16384 bytes, and this has {}", image.size()));
}

uint16_t arbitrary_frame() {
  constexpr int nonzero_seeds = 0xFFFF;
  return 1 + std::chrono::system_clock::now().time_since_epoch() / std::chrono::microseconds(1) % nonzero_seeds;
}

void start(spectrum::Spectrum& spectrum, const formats::Loaded& loaded, const std::string& file) {
  if (spectrum.start(loaded)) return;
  const size_t size = loaded.program.lines.size() + loaded.program.variables.size();
  throw UserError(formats::input_name(file), fmt::format("the program's {} bytes do not fit in a 48K Spectrum", size));
}

std::string report_text(const spectrum::Spectrum& spectrum, const spectrum::Outcome& outcome) {
  const std::optional<std::string_view> foreign = spectrum.foreign_statement();
  if (!foreign) return describe(outcome);
  return fmt::format("{}\nThis seems to be {}, which a plain 48K Spectrum lacks.", describe(outcome), *foreign);
}

Json summary_of(const spectrum::Outcome& outcome) {
  Json summary = Json::object({{"stop", spectrum::stop_name(outcome.stop)}});
  if (outcome.stop == machine::Stop::report) summary.set("report", std::string(1, report_character(outcome.report)));
  return summary.set("line", outcome.line).set("statement", outcome.statement).set("statements", outcome.statements);
}

}  // namespace fivebyte::cli
