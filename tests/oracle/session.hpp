// A program is run, and after each report it is sent on to its next line, so that one error does not end the test.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "language/program.hpp"
#include "oracle/ula.hpp"

namespace fivebyte::spectrum {
class Spectrum;
}

namespace fivebyte::oracle {

struct Script {
  Program program;
  std::vector<Bytes> tape;
  std::string keys, answers;
  uint64_t statement_limit = 600;
  int commands = 8;
  uint64_t patience = 150'000'000;            // the T-states after which the ROM is taken to have hung
  int most_breathers = 20;                    // the same for fivebyte, in returns from `advance`
  Display display = Display::none;            // for the ROM
  std::optional<LineNumber> start_line = {};  // for a first command of GO TO, and not RUN
};

struct Ending {
  std::string stop;  // report, limit, input, tape, or wild for a crash, a hang or a reset
  char report = '-';
  unsigned line = 0, statement = 0;
  uint64_t statements = 0;
  Bytes memory;
  uint64_t tstates = 0;     // that the ROM took over this command
  std::string printed;      // on the screen, and then the report; only fivebyte fills this in
  uint64_t contention = 0;  // the T-states for which the display held the ROM up
  uint64_t scanning = 0;    // and those of the interrupt and of INKEY$'s scan, which `tstates` leaves out
  Bytes is_poked = {};      // for each address, whether POKE or LOAD wrote it last; only the ROM fills this in
};

using Session = std::vector<Ending>;

/// The command to type after an ending, if the session goes on.
std::optional<Bytes> next_command(const Script& script, const Session& so_far);

/// Each newline becomes ENTER.
Bytes with_enters(const std::string& text);

/// Gives the Spectrum the script's keys, answers and tape.
void give_script(spectrum::Spectrum& spectrum, const Script& script);

/// `is_careful` attaches a monitor, which turns the quick instructions off.
Session run_on_fivebyte(const Script& script, ByteView rom_image, bool is_careful = false);

/// It ends early if too little memory is left to type the next command.
Session run_on_rom(const Script& script, ByteView rom_image);

struct Typed {
  Bytes lines;
  std::vector<LineNumber> refused;
};

/// Types the lines into the ROM's editor, without their hidden numbers, so that it checks them and makes its own.
Typed type_on_rom(ByteView lines, ByteView rom_image);

/// One line for each part of the state that is compared.
std::vector<std::string> parts_of(const Ending& ending);

/// The first difference before the ROM goes wild, in words. Empty if there is none.
std::string difference(const Session& ours, const Session& wanted);

/// A hash of all that is compared.
std::string digest(const Session& session);

/// The image that FIVEBYTE_ROM names, with OpenSE's font so that recorded answers hold without it.
std::optional<Bytes> original_rom();

}  // namespace fivebyte::oracle
