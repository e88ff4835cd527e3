#include "spectrum/optimising/optimiser.hpp"

#include <algorithm>

#include "listing/stored_lines.hpp"
#include "spectrum/optimising/proof.hpp"

namespace fivebyte::spectrum::optimising {
namespace {

namespace rewriting = analysis::rewriting;
using State = PassResult::State;

Measure measure_of(const Program& program, double seconds) {
  return {program.lines.size() + program.variables.size(), seconds, listing::split_lines(program.lines).lines.size()};
}

ContestResult contest_result(const Program& program, Contest limits) {
  ContestResult result{limits};
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) {
    ++result.lines_used;
    result.widest = std::max(result.widest, rewriting::width_of(line.number, line.text));
  }
  return result;
}

/// The old lines that have a statement in the draft, other than a REM.
std::set<LineNumber> old_lines_in(const rewriting::Draft& draft) {
  std::set<LineNumber> lines;
  for_each_statement(draft, [&](const rewriting::Statement& statement) {
    if (statement.old_number != 0 && statement.keyword != token::rem) lines.insert(statement.old_line);
  });
  return lines;
}

rewriting::Goal goal_of(const Request& request, const rewriting::Survey& survey) {
  rewriting::Goal goal{request.aim == Aim::speed ? rewriting::Aim::speed : rewriting::Aim::size};
  if (request.contest) goal = {rewriting::Aim::contest, request.contest->width};
  for (const rewriting::Danger& danger : survey.dangers) goal.forbidden |= danger.forbids;
  goal.room_to_grow = survey.room_to_grow;
  return goal;
}

/// As in `10, 30-50`, where no line of `all` between 30 and 50 is left out.
std::string ranges_text(const std::vector<LineNumber>& some, const std::vector<LineNumber>& all) {
  const auto place = [&](size_t i) { return std::lower_bound(all.begin(), all.end(), some[i]) - all.begin(); };
  std::string text;
  for (size_t first = 0, last = 0; first < some.size(); first = ++last) {
    while (last + 1 < some.size() && place(last + 1) == place(last) + 1) ++last;
    text += (first == 0 ? "" : ", ") + std::to_string(some[first]);
    if (last > first) text += "-" + std::to_string(some[last]);
  }
  return text;
}

class Optimiser {
 public:
  Optimiser(const formats::Loaded& loaded, ByteView rom_image, const Request& request)
      : request_(request),
        proof_(loaded, rom_image, request.fixes,
               find_plays(loaded, rom_image, request.fixes, request.seed, request.statements)),
        survey_(rewriting::survey(loaded.program, loaded.following_blocks, request.entries, request.fixes)),
        goal_(goal_of(request, survey_)),
        draft_(survey_.draft),
        old_lines_(old_lines_in(draft_)) {
    result_ = {loaded.program, request.aim, request.fixes};
    result_.before = result_.after = measure_of(loaded.program, proof_.seconds());
    note_run_counts(draft_, run_counts(loaded, rom_image));
  }

  Optimised optimise() {
    const std::vector<rewriting::Pass> passes = passes_for(goal_.aim);
    result_.advice = advice_for(draft_, goal_.aim);
    note_dangers(passes);
    for (const rewriting::Pass& pass : passes) result_.passes.push_back(try_pass(pass));
    summarise_proof();
    add_warnings();
    if (request_.contest) result_.contest = contest_result(result_.program, *request_.contest);
    return std::move(result_);
  }

 private:
  /// Exploring still counts for a little beside a replay, for what that leaves out.
  rewriting::RunCounts run_counts(const formats::Loaded& loaded, ByteView rom_image) const {
    rewriting::RunCounts counts = proof_.run_counts();
    if (request_.replays.empty()) return counts;
    for (auto& [place, count] : counts) count.runs /= 100;
    for (const Replay& replay : request_.replays) {
      for (const auto& [place, count] : run_counts_of(loaded, rom_image, replay)) {
        counts[place].runs += count.runs / static_cast<double>(request_.replays.size());
        counts[place].first_run = std::min(counts[place].first_run, count.first_run);
      }
    }
    return counts;
  }

  void note_dangers(const std::vector<rewriting::Pass>& passes) {
    for (const rewriting::Danger& danger : survey_.dangers) {
      const auto is_same = [&](const DangerFound& known) {
        return known.danger.line == danger.line && known.danger.message == danger.message;
      };
      if (std::any_of(result_.dangers.begin(), result_.dangers.end(), is_same)) continue;
      DangerFound& found = result_.dangers.emplace_back(DangerFound{danger});
      for (const rewriting::Pass& pass : passes)
        if ((pass.changes & danger.forbids) != 0) found.passes.emplace_back(pass.name);
    }
  }

  PassResult try_pass(const rewriting::Pass& pass) {
    PassResult result{std::string(pass.name), std::string(pass.summary)};
    const auto endangers = [&](const rewriting::Danger& danger) { return (danger.forbids & pass.changes) != 0; };
    const auto danger = std::find_if(survey_.dangers.begin(), survey_.dangers.end(), endangers);
    if (danger != survey_.dangers.end()) {
      result.state = State::off;
      result.reason = danger->line ? "see line " + std::to_string(*danger->line) : danger->message;
    } else if (request_.skipped.contains(result.name)) {
      result.state = State::skipped;
    } else if (!result_.passes.empty() && result_.passes[0].state == State::dropped) {
      result.state = State::off;
      result.reason = "it rests on the first pass";
    } else {
      apply(pass, result);
    }
    result.after = result_.after;
    return result;
  }

  void apply(const rewriting::Pass& pass, PassResult& result) {
    rewriting::Draft draft = draft_;
    pass.apply(draft, goal_);
    Program program = written(draft);
    const Program& last = result_.program;
    if (program.lines != last.lines || program.variables != last.variables || program.start != last.start) {
      const Comparison comparison = proof_.compare(program);
      const Measure after = measure_of(program, comparison.seconds);
      result.reason = comparison.difference.value_or("");
      if (comparison.difference) result.state = State::dropped;
      if (comparison.difference || (!result_.passes.empty() && !is_gain(after))) return;
      result.state = State::applied;
      result_.program = std::move(program);
      result_.after = after;
    }
    if (pass.name == "unreached") note_lines_removed(draft);
    draft_ = std::move(draft);
  }

  /// Some passes gain nothing in the plays, but clear the way for others.
  bool is_gain(const Measure& after) const {
    constexpr double tolerance = 1.001;
    if (after.bytes > result_.before.bytes + goal_.room_to_grow) return false;
    if (goal_.aim == rewriting::Aim::size) return after.bytes <= result_.after.bytes;
    return goal_.aim != rewriting::Aim::speed || !request_.replays.empty() ||
           after.seconds <= result_.after.seconds * tolerance;
  }

  void note_lines_removed(const rewriting::Draft& draft) {
    const std::set<LineNumber> kept = old_lines_in(draft);
    std::vector<LineNumber> removed;
    std::set_difference(old_lines_.begin(), old_lines_.end(), kept.begin(), kept.end(), std::back_inserter(removed));
    if (removed.empty()) return;
    result_.warnings.push_back("Nothing in the program leads to these lines, so they were taken out: " +
                               ranges_text(removed, {old_lines_.begin(), old_lines_.end()}) +
                               ". If you start one by hand, name it with --keep.");
  }

  void summarise_proof() {
    const exploring::Coverage& coverage = proof_.coverage();
    const std::set<LineNumber> kept = old_lines_in(draft_);
    result_.proof = {proof_.plays(), coverage.statements(), coverage.statements_reached(),
                     coverage.lines_never_reached()};
    std::erase_if(result_.proof.lines_not_reached, [&](LineNumber line) { return !kept.contains(line); });
  }

  void add_warnings() {
    constexpr double noticeable = 1.02;
    std::vector<std::string>& warnings = result_.warnings;
    const double before = result_.before.seconds, after = result_.after.seconds;
    if (before > after * noticeable)
      warnings.emplace_back("A faster game plays faster. Loops that were there to waste time are shorter too.");
    if (after > before * noticeable)
      warnings.emplace_back(
          "The new program is slower, and a slower game plays slower. The table shows which passes to --skip.");
    const auto has_controls = [](const PassResult& pass) {
      return pass.name == "controls" && pass.state == State::applied;
    };
    if (std::any_of(result_.passes.begin(), result_.passes.end(), has_controls))
      warnings.emplace_back("Control codes in strings make LIST untidy on a Spectrum. --skip controls keeps them out.");
    if (survey_.reads_clock && result_.after.seconds != before)
      warnings.emplace_back(
          "The program reads FRAMES, so any times that it shows will differ. The plays had the clock stopped.");
    if (proof_.has_run_out_of_memory())
      warnings.emplace_back("The old program can run out of memory. The new one may do so later, or not at all.");
  }

  const Request& request_;
  Proof proof_;
  rewriting::Survey survey_;
  rewriting::Goal goal_;
  rewriting::Draft draft_;
  std::set<LineNumber> old_lines_;
  Optimised result_;
};

}  // namespace

Optimised optimise(const formats::Loaded& loaded, ByteView rom_image, const Request& request) {
  const formats::Loaded from_tape{loaded.program, loaded.following_blocks};
  return Optimiser(from_tape, rom_image, request).optimise();
}

std::set<std::string> pass_names() {
  std::set<std::string> names;
  for (const rewriting::Aim aim : {rewriting::Aim::size, rewriting::Aim::speed, rewriting::Aim::contest}) {
    const std::vector<rewriting::Pass> passes = passes_for(aim);
    for (size_t i = 1; i < passes.size(); ++i) names.emplace(passes[i].name);
  }
  return names;
}

}  // namespace fivebyte::spectrum::optimising
