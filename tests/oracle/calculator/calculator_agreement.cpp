// Asks random calculator requests, a thousand for each seed. All but `requests` need FIVEBYTE_ROM.
//   calculator_agreement compare FIRST COUNT MIX FIX   print each difference from the ROM, and then a tally
//   calculator_agreement requests FIRST COUNT MIX      print the requests, for `fivebyte calc`
//   calculator_agreement answers FIRST COUNT MIX FIX   print the ROM's answers to them
// MIX is even or cheap, and is even if left out. FIX is none, division, minus-65536 or all.
#include <cstdio>
#include <map>

#include "explain/requests.hpp"
#include "oracle/calculator/random_requests.hpp"
#include "oracle/rom_image.hpp"

namespace {

using namespace fivebyte;
using namespace fivebyte::testing;

constexpr int requests_per_seed = 1000;

struct Batch {
  uint32_t first = 0, count = 0;
  Mix mix = Mix::even;
  Fixes fixes;

  void for_each_request(const auto& take) const {
    for (uint32_t seed = first; seed < first + count; ++seed) {
      Samples samples(seed);
      for (int i = 0; i < requests_per_seed; ++i) take(random_request(samples, mix));
    }
  }
};

Batch read_batch(const std::vector<std::string>& words) {
  const std::map<std::string, Mix> mixes = {{"even", Mix::even}, {"cheap", Mix::cheap}};
  return {static_cast<uint32_t>(std::stoul(words.at(1))), static_cast<uint32_t>(std::stoul(words.at(2))),
          mixes.at(words.size() > 3 ? words[3] : "even"), oracle::fixes_named(words.size() > 4 ? words[4] : "none")};
}

int compare(const Batch& batch, RomCalculator& rom) {
  size_t values = 0, reports = 0, differing = 0, unanswered = 0;
  batch.for_each_request([&](const Request& request) {
    const std::string text = request.text(), ours = explain::answer_request(text, batch.fixes).text;
    const std::optional<std::string> wanted = ask(rom, request);
    if (ours == wanted) {
      ++(ours.starts_with("error") ? reports : values);
    } else {
      ++(wanted ? differing : unanswered);
      std::printf("%s: %s (ROM: %s)\n", text.c_str(), ours.c_str(), wanted.value_or("no answer").c_str());
    }
  });
  std::printf("same value %zu, same report %zu, differ %zu, not compared %zu\n", values, reports, differing,
              unanswered);
  return differing == 0 ? 0 : 1;
}

int do_job(const std::string& job, const Batch& batch) {
  if (job == "requests") {
    batch.for_each_request([](const Request& request) { std::puts(request.text().c_str()); });
    return 0;
  }
  const std::unique_ptr<RomCalculator> rom = RomCalculator::open(batch.fixes);
  if (!rom) throw std::runtime_error("FIVEBYTE_ROM does not name the ROM");
  if (job == "compare") return compare(batch, *rom);
  if (job != "answers") throw std::invalid_argument(job);
  batch.for_each_request([&](const Request& request) { std::puts(ask(*rom, request).value_or("no answer").c_str()); });
  return 0;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  return do_job(words.at(0), read_batch(words));
} catch (const std::logic_error&) {
  std::fputs("usage: calculator_agreement compare|requests|answers FIRST COUNT [even|cheap [FIX]]\n", stderr);
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "calculator_agreement: %s\n", error.what());
  return 2;
}
