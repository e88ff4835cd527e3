#include "spectrum/optimising/proof.hpp"

#include <algorithm>
#include <unordered_map>

#include "language/byte_strings.hpp"
#include "spectrum/replay/playback.hpp"

namespace fivebyte::spectrum::optimising {
namespace {

using analysis::rewriting::RunCount;
using analysis::rewriting::RunCounts;

/// It stops counting once another program has been loaded or merged.
class RunCounter final : public vm::Monitor {
 public:
  explicit RunCounter(const Program& program) : size_(program.lines.size()) {}

  bool wants_steps() const override { return false; }

  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override {
    if (size_t(m.memory[machine::sysvar::vars] - m.memory[machine::sysvar::prog]) != size_) return;
    RunCount& count = counts_[statement.line << 8 | statement.number];
    ++count.runs;
    count.first_run = std::min(count.first_run, m.statements);
  }

  RunCounts averaged_over(size_t plays) const {
    RunCounts counts;
    for (const auto& [place, count] : counts_)
      counts[{place >> 8, place & 0xFF}] = {count.runs / static_cast<double>(plays), count.first_run};
    return counts;
  }

 private:
  size_t size_;
  std::unordered_map<uint32_t, RunCount> counts_;
};

bool is_out_of_memory(const std::optional<Outcome>& outcome) {
  return outcome && outcome->stop == Stop::report && outcome->report == Report::out_of_memory;
}

double seconds_at(const std::vector<Moment>& moments, size_t count) {
  return count == 0 ? 0 : static_cast<double>(moments[count - 1].tstates) / machine::tstates_a_second;
}

/// Goes on with the same again, so that a play does not end as soon as it has reached what it is for.
Bytes prolonged(const Bytes& own, const Bytes& others, size_t least) {
  Bytes all = own;
  const Bytes& more = own.empty() ? others : own;
  while (!more.empty() && all.size() < own.size() + least) append(all, more);
  return all;
}

}  // namespace

Proof::Proof(const formats::Loaded& loaded, ByteView rom_image, Fixes fixes, const std::vector<exploring::Play>& plays)
    : loaded_(loaded), rom_image_(rom_image), fixes_(fixes), coverage_(loaded.program) {
  constexpr int all_breathers = 60;
  RunCounter counter(loaded.program);
  vm::Monitors monitors;
  monitors.add(counter);
  monitors.add(coverage_);
  for (const exploring::Play& play : plays) {
    const int breathers = 1 + all_breathers / static_cast<int>(plays.size()) + static_cast<int>(play.statements / 4000);
    Record& made = records_.emplace_back(record(loaded.program, play, {play.statements, breathers}, monitors));
    if (!is_out_of_memory(made.outcome)) continue;
    has_run_out_of_memory_ = true;
    made.outcome.reset();
    made.moments.pop_back();
  }
  run_counts_ = counter.averaged_over(plays.size());
}

Proof::Record Proof::record(const Program& program, const exploring::Play& play, Limits limits,
                            vm::Monitors monitors) const {
  Witness witness;
  monitors.add(witness);
  Spectrum spectrum(
      rom_image_, {.fixes = fixes_, .first_frame = play.first_frame, .is_timed = true, .monitor = monitors.combined()});
  Record made{play};
  if (!spectrum.start(formats::Loaded{program, loaded_.following_blocks})) return {play, {}, {}, spectrum.outcome()};
  spectrum.give(event::ScriptKeys{play.keys});
  spectrum.give(event::Answers{play.answers});
  const machine::Machine& m = spectrum.machine();
  while (m.statements < limits.statements && made.breathers < limits.breathers &&
         witness.moments().size() < limits.moments) {
    const Pause pause = spectrum.advance({.statements = limits.statements});
    if (pause.reason == Pause::Reason::wait) spectrum.give(event::GiveUp{});
    if (pause.reason == Pause::Reason::breather) ++made.breathers;
    if (!pause.is_end()) continue;
    made.outcome = spectrum.outcome();
    witness.note_end(m);
    break;
  }
  made.moments = witness.moments();
  made.statements = m.statements;
  made.text = spectrum.take_outputs().screen_text;
  return made;
}

std::optional<std::string> Proof::difference(const Record& old, const Record& now) {
  const auto same_digest = [](const Moment& a, const Moment& b) { return a.digest == b.digest; };
  const auto parting =
      std::mismatch(old.moments.begin(), old.moments.end(), now.moments.begin(), now.moments.end(), same_digest);
  if (parting.first != old.moments.end())
    return "the screen, the sound or the keys read were different by line " + std::to_string(parting.first->line);
  const size_t printed = std::min(old.text.size(), now.text.size());
  if (!std::equal(old.text.begin(), old.text.begin() + static_cast<ptrdiff_t>(printed), now.text.begin()))
    return "something different was printed";
  if (!old.outcome) return std::nullopt;
  const bool ends_alike = now.outcome && now.outcome->stop == old.outcome->stop &&
                          now.moments.size() == old.moments.size() &&
                          (old.outcome->stop != Stop::report || now.outcome->report == old.outcome->report);
  return ends_alike ? std::nullopt : std::optional("a play no longer ended with " + describe(*old.outcome));
}

Comparison Proof::compare(const Program& rewritten) const {
  Comparison comparison;
  for (const Record& old : records_) {
    // A rewritten program may run more statements, and VAL makes each of them more work.
    const Limits limits{4 * old.statements + 1000, 8 * old.breathers + 20 + static_cast<int>(old.statements / 200),
                        old.outcome ? SIZE_MAX : old.moments.size()};
    const Record now = record(rewritten, old.play, limits, {});
    comparison.difference = difference(old, now);
    if (comparison.difference) break;
    comparison.seconds += seconds_at(now.moments, old.moments.size());
  }
  return comparison;
}

double Proof::seconds() const {
  double seconds = 0;
  for (const Record& made : records_) seconds += seconds_at(made.moments, made.moments.size());
  return seconds;
}

std::vector<exploring::Play> find_plays(const formats::Loaded& loaded, ByteView rom_image, Fixes fixes, uint64_t seed,
                                        uint64_t statements) {
  exploring::Explorer explorer(
      loaded, rom_image,
      {.fixes = fixes, .seed = seed, .statements = statements, .keys = exploring::Keys::scripted, .shortens = false});
  while (explorer.step()) {
  }
  std::vector<exploring::Play> found = explorer.plays(), plays;
  if (found.empty()) found.emplace_back();
  exploring::Play all;
  for (const exploring::Play& play : found) {
    if (play.keys.size() > all.keys.size()) all.keys = play.keys;
    if (play.answers.size() > all.answers.size()) all.answers = play.answers;
  }
  // Each pass has all the plays played again, so together they are kept to a part of what the search took.
  std::stable_sort(found.begin(), found.end(),
                   [](const auto& a, const auto& b) { return a.statements < b.statements; });
  constexpr uint64_t most = 3'000'000;
  uint64_t left = std::min(statements / 3, most);
  for (exploring::Play& play : found) {
    play.statements =
        std::min(std::max(play.statements, std::min<uint64_t>(statements / 10 / found.size(), 10'000)), left);
    play.keys = prolonged(play.keys, all.keys, 200);
    play.answers = prolonged(play.answers, all.answers, 100);
    left -= play.statements;
    if (play.statements > 0) plays.push_back(std::move(play));
  }
  return plays;
}

RunCounts run_counts_of(const formats::Loaded& loaded, ByteView rom_image, const Replay& replay) {
  // A program may have much to do after its last answer, but may also go on for ever.
  constexpr int most_breathers = 1000, most_after_replay = 1;
  RunCounter counter(loaded.program);
  Spectrum spectrum(rom_image, settings_for(replay, {.monitor = &counter}));
  if (!spectrum.start(loaded)) return {};
  Playback playback(replay);
  for (int i = 0, after = 0; i < most_breathers && after <= most_after_replay; ++i) {
    const Pause pause = playback.advance(spectrum);
    spectrum.take_outputs();
    after += playback.is_finished() ? 1 : 0;
    if (pause.is_end() || pause.reason == Pause::Reason::wait) break;
  }
  return counter.averaged_over(1);
}

}  // namespace fivebyte::spectrum::optimising
