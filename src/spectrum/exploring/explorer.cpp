#include "spectrum/exploring/explorer.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "language/byte_strings.hpp"
#include "spectrum/exploring/planning.hpp"
#include "spectrum/exploring/shortening.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

/// In statements: for all the findings together, and the most for one.
constexpr uint64_t effort_of_shortening = 4'000'000, most_effort_of_shortening_one = 1'000'000;

Play play_of(const Discovery& discovery) {
  Play play{.first_frame = discovery.first_frame, .statements = discovery.statements};
  for (const Move& move : discovery.trail->all()) {
    play.keys.insert(play.keys.end(), move.strokes, move.key);
    if (!move.answer) continue;
    append(play.answers, as_bytes(move.answer->text));
    play.answers.push_back(code::enter);
  }
  return play;
}

bool begins_with(const Play& whole, const Play& part) {
  return whole.first_frame == part.first_frame && whole.statements >= part.statements &&
         as_text(whole.keys).starts_with(as_text(part.keys)) &&
         as_text(whole.answers).starts_with(as_text(part.answers));
}

}  // namespace

struct Explorer::Search {
  enum class Stage : uint8_t { searching, confirming, done };

  Search(const formats::Loaded& loaded, ByteView rom_image, const Options& given)
      : options(given), game(loaded, rom_image, given.fixes, given.keys), dice(given.seed) {}

  void take(Haul& haul);
  void take(FaultMet fault);
  void take(Discovery discovery);
  void begin_confirming();
  std::optional<Finding> shorten_and_confirm(const FaultMet& fault) const;
  void take_findings();

  const Options options;
  const Game game;
  Dice dice;
  Leads leads;
  Coverage coverage = game.blank_coverage;
  std::map<Symptom, FaultMet> faults;  // the least costly of each
  RecordTable discovered;
  std::vector<Discovery> discoveries;
  std::vector<Finding> findings;
  uint64_t effort = 0, frames = 0;
  size_t rounds = 0;
  Stage stage = Stage::searching;
  bool is_told_to_wind_up = false;

  // The round that is under way. A job writes only to its own element.
  std::vector<std::unique_ptr<Worker>> workers;
  std::vector<Outing> outings;
  std::vector<Haul> hauls;
  std::vector<FaultMet> suspects;
  std::vector<std::optional<Finding>> verdicts;
  size_t jobs = 0, jobs_stepped = 0;
};

void Explorer::Search::take(Haul& haul) {
  effort += haul.effort;
  frames += haul.frames;
  if (haul.coverage) coverage.add(*haul.coverage);
  for (const Haul::Offer& offer : haul.offers) leads.offer(offer.lead, offer.claims);
  for (FaultMet& fault : haul.faults) take(std::move(fault));
  for (Discovery& discovery : haul.discoveries) take(std::move(discovery));
  // Every play of such a program is the same, so one is enough.
  if (haul.has_reached_an_end && !game.vocabulary.can_vary) is_told_to_wind_up = true;
}

void Explorer::Search::take(FaultMet fault) {
  if (fault.cost.is_unreasonable && !options.tries_unreasonable_answers) return;
  const auto known = faults.find(fault.symptom);
  const bool is_wanted = known == faults.end() ? faults.size() < most_findings : fault.cost < known->second.cost;
  if (is_wanted) faults[fault.symptom] = std::move(fault);
}

void Explorer::Search::take(Discovery discovery) {
  const size_t known = discovered.size();
  for (const Claim& claim : std::exchange(discovery.claims, {})) discovered[claim.key];
  if (discovered.size() > known) discoveries.push_back(std::move(discovery));
}

void Explorer::Search::begin_confirming() {
  stage = Stage::confirming;
  leads = {};
  if (options.keys == Keys::live)
    for (const auto& [symptom, fault] : faults) suspects.push_back(fault);
  verdicts.resize(suspects.size());
}

std::optional<Finding> Explorer::Search::shorten_and_confirm(const FaultMet& fault) const {
  const uint64_t allowed = std::min(effort_of_shortening / suspects.size(), most_effort_of_shortening_one);
  std::optional<Finding> finding = options.shortens ? confirm(game, shorten(game, fault, allowed)) : std::nullopt;
  return finding ? finding : confirm(game, fault);
}

/// One statement can fail in several ways on unreasonable answers, which would say nothing more.
void Explorer::Search::take_findings() {
  stage = Stage::done;
  std::vector<Finding> all;
  for (std::optional<Finding>& verdict : verdicts)
    if (verdict) all.push_back(std::move(*verdict));
  const auto order = [](const Finding& one) {
    return std::tuple(one.unreasonable_answer.has_value(), one.outcome.line, one.outcome.statement);
  };
  std::stable_sort(all.begin(), all.end(), [&](const auto& a, const auto& b) { return order(a) < order(b); });
  std::set<StatementPlace> places;
  for (Finding& finding : all) {
    const bool is_new_place = places.insert({finding.outcome.line, finding.outcome.statement}).second;
    if (!finding.unreasonable_answer || (is_new_place && options.tries_unreasonable_answers))
      findings.push_back(std::move(finding));
  }
}

Explorer::Explorer(const formats::Loaded& loaded, ByteView rom_image, const Options& options)
    : search_(std::make_unique<Search>(loaded, rom_image, options)) {}

Explorer::~Explorer() = default;

bool Explorer::step() {
  Search& search = *search_;
  if (search.jobs_stepped == 0 && begin_round(1) == 0) return false;
  run_job(search.jobs_stepped++, 0);
  if (search.jobs_stepped == search.jobs) end_round();
  return true;
}

size_t Explorer::begin_round(size_t threads) {
  Search& search = *search_;
  const bool is_over = search.rounds > 0 && (search.is_told_to_wind_up || search.effort >= search.options.statements);
  if (search.stage == Search::Stage::searching && is_over) search.begin_confirming();
  if (search.stage == Search::Stage::confirming && search.suspects.empty()) search.take_findings();
  if (search.stage != Search::Stage::searching)
    return search.jobs = search.stage == Search::Stage::done ? 0 : search.suspects.size();
  search.workers.resize(std::max(search.workers.size(), threads));
  const RoundPlan plan{search.rounds, search.options.statements - std::min(search.effort, search.options.statements),
                       search.options.tries_unreasonable_answers};
  search.outings = plan_round(search.leads, search.dice, plan);
  search.hauls.resize(search.outings.size());
  return search.jobs = search.outings.size();
}

void Explorer::run_job(size_t job, size_t thread) {
  Search& search = *search_;
  if (search.stage == Search::Stage::confirming) {
    search.verdicts[job] = search.shorten_and_confirm(search.suspects[job]);
    return;
  }
  std::unique_ptr<Worker>& worker = search.workers[thread];
  if (!worker) worker = std::make_unique<Worker>(search.game);
  search.hauls[job] = go_out(*worker, search.game, search.leads.records(), search.outings[job]);
}

void Explorer::end_round() {
  Search& search = *search_;
  search.jobs_stepped = 0;
  if (search.stage == Search::Stage::confirming) return search.take_findings();
  for (Haul& haul : search.hauls) search.take(haul);
  search.hauls.clear();
  search.outings.clear();
  search.leads.end_round();
  ++search.rounds;
}

void Explorer::wind_up() { search_->is_told_to_wind_up = true; }

Progress Explorer::progress() const {
  const Search& search = *search_;
  const size_t lines = search.coverage.lines().size();
  return {.statements = search.effort,
          .frames = search.frames,
          .lines = lines,
          .lines_reached = lines - search.coverage.lines_never_reached().size(),
          .faults = search.stage == Search::Stage::done ? search.findings.size() : search.faults.size(),
          .is_winding_up = search.stage != Search::Stage::searching};
}

const Coverage& Explorer::coverage() const { return search_->coverage; }

const std::vector<Finding>& Explorer::findings() const { return search_->findings; }

std::vector<Play> Explorer::plays() const {
  std::vector<Play> kept;
  // Later plays go on from earlier ones, which are then not needed.
  for (size_t left = search_->discoveries.size(); left > 0; --left) {
    Play play = play_of(search_->discoveries[left - 1]);
    const auto holds_it = [&](const Play& other) { return begins_with(other, play); };
    if (std::none_of(kept.begin(), kept.end(), holds_it)) kept.push_back(std::move(play));
  }
  std::reverse(kept.begin(), kept.end());
  return kept;
}

}  // namespace fivebyte::spectrum::exploring
