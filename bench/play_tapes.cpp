// Times the engine alone on tapes, so that the native build and the WebAssembly one can be set side by side.
// Usage: tape_bench (TAPE KEYS ANSWERS STATEMENTS)...   For each it prints the seconds taken plainly and when timed.
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iterator>
#include <string>

#include "spectrum/run_text.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

namespace {

using namespace fivebyte;

double processor_seconds() {
#ifdef __EMSCRIPTEN__
  return emscripten_run_script_int("process.cpuUsage().user + process.cpuUsage().system") / 1e6;
#else
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

struct Game {
  formats::Loaded tape;
  std::string keys, answers;
  uint64_t statements;
};

formats::Loaded load_tape(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return formats::load_bytes(Bytes(std::istreambuf_iterator<char>(file), {}), path);
}

void play(const Game& game, bool is_timed) {
  spectrum::Spectrum machine(z80::default_rom(), {.statement_limit = game.statements, .is_timed = is_timed});
  if (!machine.start(game.tape)) return;
  machine.give(spectrum::event::ScriptKeys{spectrum::script_keys(game.keys)});
  machine.give(spectrum::event::Answers{spectrum::answer_lines(game.answers)});
  std::string text;
  spectrum::run_unattended(machine, [&text](const spectrum::Outputs& outputs) {
    text.clear();
    spectrum::append_utf8(text, outputs.screen_text);
    return true;
  });
}

double least_seconds(const Game& game, bool is_timed) {
  double least = 1e9;
  for (int tries = 0; tries < 2; ++tries) {
    const double start = processor_seconds();
    play(game, is_timed);
    least = std::min(least, processor_seconds() - start);
  }
  return least;
}

}  // namespace

int main(int count, char** words) try {
  for (int i = 1; i + 3 < count; i += 4) {
    const Game game{load_tape(words[i]), words[i + 1], words[i + 2], std::stoull(words[i + 3])};
    std::printf("%f %f\n", least_seconds(game, false), least_seconds(game, true));
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
