// What the subcommands that run a program share.
#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "cli/json.hpp"
#include "formats/load.hpp"
#include "spectrum/spectrum.hpp"

namespace fivebyte::cli {

/// `--rom FILE`.
void add_rom_option(Command& command, std::optional<std::string>& path);

/// The image at `path`, or at FIVEBYTE_ROM, or else OpenSE BASIC.
Bytes load_rom(const std::optional<std::string>& path);

/// A value for FRAMES that differs from run to run, as it does with how long a Spectrum has been on.
uint16_t arbitrary_frame();

/// As `Spectrum::start`, but throws `UserError` if the program does not fit.
void start(spectrum::Spectrum& spectrum, const formats::Loaded& loaded, const std::string& file);

/// The report, and a second line if the statement belongs to another BASIC. No newline at the end.
std::string report_text(const spectrum::Spectrum& spectrum, const spectrum::Outcome& outcome);

/// How a run ended, as `--summary` writes it.
Json summary_of(const spectrum::Outcome& outcome);

/// For `Notice::Kind::substitute_rom`.
std::string substitute_rom_note(uint64_t address);

inline int exit_status(const spectrum::Outcome& outcome) { return outcome.is_success() ? success : findings; }

}  // namespace fivebyte::cli
