#include "spectrum/exploring/game.hpp"

#include "spectrum/replay/replay.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

Settings with_monitor(Settings settings, vm::Monitor& monitor) {
  settings.monitor = &monitor;
  return settings;
}

Settings settings_at(Keys keys, Fixes fixes) {
  if (keys == Keys::live) return settings_for(Replay{}, {fixes});
  return settings_for({.clock = machine::Clock::frozen, .has_live_keyboard = false}, {fixes});
}

}  // namespace

Game::Game(formats::Loaded program, ByteView rom_image, Fixes fixes, Keys keys)
    : loaded(std::move(program)),
      rom(rom_image.begin(), rom_image.end()),
      settings(settings_at(keys, fixes)),
      vocabulary(loaded),
      blank_coverage(loaded.program) {
  Spectrum spectrum(rom, settings);
  if (!spectrum.start(loaded)) throw UserError("the program does not fit in a 48K Spectrum");
  start = spectrum.checkpoint();
}

Worker::Worker(const Game& game)
    : scout(game.blank_coverage),
      watched(game.rom, with_monitor(game.settings, scout)),
      quick(game.rom, with_monitor(game.settings, glance)) {}

void start_again(Spectrum& spectrum, const Game& game, uint16_t first_frame) {
  spectrum.restore(game.start);
  // A snapshot has its own clock.
  if (!game.loaded.snapshot) spectrum.machine().memory.set(machine::sysvar::frames, first_frame);
}

}  // namespace fivebyte::spectrum::exploring
