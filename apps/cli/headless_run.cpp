#include "cli/headless_run.hpp"

#include <fmt/core.h>

#include <cstring>

#include "cli/inputs.hpp"
#include "formats/names.hpp"
#include "spectrum/host_text.hpp"
#include "z80/z80.hpp"

namespace fivebyte::cli {
namespace {

machine::Clock clock_named(std::string_view name) {
  if (name == "real") return machine::Clock::real;
  return name == "frozen" ? machine::Clock::frozen : machine::Clock::spectrum;
}

}  // namespace

void HeadlessOptions::add_options(Command& command) {
  command.positional("FILE", file, "A listing, a .tap or .tzx tape, or a 48K .sna or .z80 snapshot");
  command.option("--keys", "TEXT", keys, "Keys for INKEY$, IN and PAUSE 0. A newline is ENTER");
  command.integer("--max-statements", "N", max_statements, 0, INT64_MAX, "Stop as statement N+1 is about to begin");
  command.real("--timeout", "SECONDS", timeout, 0, 1e9, "Stop after this long, even in machine code or a wait");
  command.choice("--clock", "KIND", clock, {"real", "frozen", "spectrum"},
                 "The time that FRAMES counts (default " + clock + ")");
  add_rom_option(command, rom);
  add_listing_options(command, load);
  add_program_option(command, load);
}

HeadlessRun::HeadlessRun(const HeadlessOptions& options)
    : options_(options),
      loaded_(load_program(options.file, options.load)),
      rom_(load_rom(options.rom)),
      host_(formats::input_name(options.file), options.timeout),
      processor_(z80::make_processor()) {
  host_.keys = spectrum::KeyScript(spectrum::script_keys(options.keys));
  for (Bytes& block : loaded_.following_blocks) host_.tape.push_back(std::move(block));
}

spectrum::Outcome HeadlessRun::go(vm::Monitor* monitor) {
  const bool is_real = options_.clock == "real";
  const spectrum::Settings settings{.fixes = options_.load.fixes,
                                    .clock = clock_named(options_.clock),
                                    .first_frame = is_real ? arbitrary_frame() : uint16_t{0},
                                    .statement_limit = options_.max_statements,
                                    .monitor = monitor,
                                    .processor = processor_.get()};
  spectrum_ = std::make_unique<spectrum::Spectrum>(rom_, host_, settings);
  host_.machine = &spectrum_->machine();
  const spectrum::Outcome outcome = start(*spectrum_, loaded_, options_.file);
  host_.console.finish_line();
  if (const int error = host_.console.write_error(); error != 0)
    throw UserError(fmt::format("cannot write to standard output: {}", std::strerror(error)));
  fmt::print(stderr, "{}\n", report_text(*spectrum_, outcome));
  return outcome;
}

}  // namespace fivebyte::cli
