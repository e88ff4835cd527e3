#include "spectrum/exploring/outing.hpp"

#include <algorithm>
#include <utility>

namespace fivebyte::spectrum::exploring {
namespace {

/// Each holds copies of the machine, so a job brings back only its best.
constexpr size_t most_offers = 10;

/// A job that is not watched closely looks round once in so many moves.
constexpr uint64_t moves_between_quick_looks = 64;

/// More is better.
std::pair<int, size_t> worth(const Haul::Offer& offer) {
  Novelty best = Novelty::state;
  for (const Claim& claim : offer.claims) best = std::min(best, claim.kind);
  return {-static_cast<int>(best), best <= Novelty::stage_extreme ? 0 : offer.claims.size()};
}

class Trip {
 public:
  Trip(Worker& worker, const Game& game, const Outing& outing)
      : game_(game),
        outing_(outing),
        spectrum_(outing.is_quick ? worker.quick : worker.watched),
        scout_(worker.scout),
        dice_(outing.seed),
        chooser_(game.vocabulary, scout_.hints, dice_, outing.style) {}

  Haul go() {
    set_out();
    while (!is_over() || has_second_chance()) take_turn();
    drop_beaten_offers();
    haul_.coverage = scout_.coverage;
    return std::move(haul_);
  }

 private:
  /// A place within this trip to come back to.
  struct Mark {
    Checkpoint checkpoint;
    Course course;
    size_t moves;
  };

  void set_out() {
    const Lead* const lead = outing_.lead.get();
    if (lead == nullptr) {
      start_again(spectrum_, game_, outing_.first_frame);
      origin_ = std::make_shared<const Position>(Position{spectrum_.checkpoint(), {outing_.first_frame}});
    } else {
      origin_ = outing_.moves_taken_back > 0 ? lead->earlier : lead->position;
      spectrum_.restore(origin_->checkpoint);
    }
    course_ = origin_->course;
    scout_.hints = origin_->hints;
    if (lead == nullptr || outing_.moves_taken_back == 0) return;
    const Moves& moves = lead->position->trail->moves;
    for (size_t i = 0; i + outing_.moves_taken_back < moves.size() && !is_stuck(); ++i) play(moves[i]);
    spent_ = 0;
  }

  bool is_stuck() const { return has_strayed_ || spectrum_.spot() == Spot::end; }

  bool is_over() const { return is_stuck() || spent_ >= outing_.effort || course_.moves >= most_moves; }

  void take_turn() {
    Move move = chooser_.next(spectrum_, course_.frames - course_.last_look);
    const bool may_stray = move.key != 0 && game_.vocabulary.has_input && is_live();
    const int thoughts = move.is_rest() || outing_.is_quick ? 0 : chooser_.style().second_thoughts;
    if (thoughts == 0 && !may_stray) return play(move);
    earlier_mark_ = std::move(mark_);
    const Mark& mark = mark_.emplace(Mark{spectrum_.checkpoint(), course_, moves_.size()});
    play(move);
    for (int thought = 0; thought < thoughts && (thought == 0 || is_stuck() || dice_.chance(50)); ++thought) {
      const std::optional<Move> other = chooser_.instead_of(move);
      if (!other && !is_stuck()) break;
      go_back_to(mark);
      play(move = other ? *other : chooser_.next(spectrum_, 0));
    }
    if (!has_strayed_ || move.answer) return;
    go_back_to(mark);
    play({move.frames});
  }

  /// A game that is over may have been lost a move or two before.
  bool has_second_chance() {
    if (!earlier_mark_ || spent_ >= outing_.effort || !is_stuck()) return false;
    mark_ = std::exchange(earlier_mark_, std::nullopt);
    if (mark_) go_back_to(*mark_);
    return true;
  }

  void go_back_to(const Mark& mark) {
    spectrum_.restore(mark.checkpoint);
    course_ = mark.course;
    moves_.resize(mark.moves);
    has_strayed_ = false;
  }

  bool is_live() const { return game_.settings.has_live_keyboard; }

  /// A move cannot be cut short, so it must not take long here. But a slow statement can run on past the end of one
  /// move, and the next has to outlast it. A script cannot rest.
  void fit(Move& move) {
    constexpr uint32_t most_frames_of_basic = 10'000, most_frames_of_code = 400;
    const bool may_run_code = game_.vocabulary.calls_code || spectrum_.machine().has_run_code;
    move.frames = std::min(move.frames, may_run_code ? most_frames_of_code : most_frames_of_basic);
    const uint64_t now = spectrum_.machine().elapsed_tstates() / machine::tstates_a_frame;
    if (is_live() && now > course_.frames)
      move.frames = std::clamp<uint64_t>(now - course_.frames + 2, move.frames, most_frames_a_move);
    if (!is_live() && move.key == 0) move.key = chooser_.any_key();
  }

  void play(Move move) {
    const machine::Machine& m = spectrum_.machine();
    fit(move);
    course_.is_reasonable &= !move.answer || move.answer->is_reasonable;
    scout_.is_reasonable = course_.is_reasonable;
    scout_.footprints = course_.footprints;
    scout_.hints.follow(move);
    const uint64_t looks = m.keyboard.looks;
    const EffortMeter meter(m);
    has_strayed_ = !perform(spectrum_, move, course_.frames);
    haul_.effort += meter.statements(spectrum_) + meter.overhead(spectrum_);
    spent_ += meter.statements(spectrum_) / (outing_.is_quick ? quick_advantage : 1) + meter.overhead(spectrum_);
    haul_.frames += move.frames;
    course_.frames += move.frames;
    ++course_.moves;
    course_.footprints = scout_.footprints;
    if (m.keyboard.looks != looks) course_.last_look = course_.frames;
    moves_.push_back(std::move(move));
    take_stock();
  }

  void take_stock() {
    const bool looks_round = !outing_.is_quick || is_over() || course_.moves % moves_between_quick_looks == 0;
    if (looks_round && !is_stuck()) scout_.look_round(spectrum_, course_.last_look == course_.frames);
    std::vector<Claim> claims = scout_.take_claims();
    if (has_strayed_) return;
    if (!is_live()) note_discovery(claims);
    if (spectrum_.spot() == Spot::end) {
      note_end();
      // A near miss is worth trying again, even if it has lost the game. The rest is left for a play that can go on.
      std::erase_if(claims, [](const Claim& claim) { return claim.kind != Novelty::extreme; });
    }
    if (!claims.empty()) offer(std::move(claims));
  }

  std::shared_ptr<const Trail> trail() const { return std::make_shared<const Trail>(origin_->trail, moves_); }

  void note_discovery(std::vector<Claim> claims) {
    std::erase_if(claims, [](const Claim& claim) { return claim.kind > Novelty::decision; });
    if (claims.empty()) return;
    haul_.discoveries.push_back({std::move(claims), course_.first_frame, spectrum_.machine().statements, trail()});
  }

  const Answer* last_answer() const {
    const auto is_answer = [](const Move& move) { return move.answer != nullptr; };
    const auto found = std::find_if(moves_.rbegin(), moves_.rend(), is_answer);
    return found != moves_.rend() ? found->answer.get() : nullptr;
  }

  void note_end() {
    haul_.has_reached_an_end = true;
    const std::optional<Symptom> symptom = symptom_of(spectrum_);
    if (!symptom) return;
    const Answer* const answer = last_answer();
    const bool is_fair = course_.is_reasonable && !(answer && has_failed_on_text_for_number(spectrum_, *answer));
    const Cost cost{!is_fair, length_of_play(course_.frames, course_.moves)};
    haul_.faults.push_back({*symptom, cost, course_.first_frame, trail()});
  }

  void drop_beaten_offers() {
    for (Haul::Offer& offer : haul_.offers)
      std::erase_if(offer.claims, [this](const Claim& claim) { return !scout_.stands(claim); });
    std::erase_if(haul_.offers, [](const Haul::Offer& offer) { return offer.claims.empty(); });
  }

  /// Of offers that are worth the same, the latest is kept.
  void offer(std::vector<Claim> claims) {
    std::vector<Haul::Offer>& offers = haul_.offers;
    Haul::Offer made{nullptr, std::move(claims)};
    if (offers.size() == most_offers) drop_beaten_offers();
    if (offers.size() == most_offers) {
      const auto is_worse = [](const Haul::Offer& a, const Haul::Offer& b) { return worth(a) < worth(b); };
      const auto worst = std::min_element(offers.begin(), offers.end(), is_worse);
      if (is_worse(made, *worst)) return;
      offers.erase(worst);
    }
    auto here = std::make_shared<const Position>(Position{spectrum_.checkpoint(), course_, trail(), scout_.hints});
    made.lead =
        std::make_shared<const Lead>(Lead{std::move(here), origin_, chooser_.style(), is_stuck(), outing_.streak});
    offers.push_back(std::move(made));
  }

  const Game& game_;
  const Outing& outing_;
  Spectrum& spectrum_;
  Scout& scout_;
  Dice dice_;
  Chooser chooser_;
  std::shared_ptr<const Position> origin_;
  Course course_;
  Moves moves_;                              // since the origin
  std::optional<Mark> mark_, earlier_mark_;  // before the last two moves that could be taken back
  uint64_t spent_ = 0;
  bool has_strayed_ = false;
  Haul haul_;
};

}  // namespace

Haul go_out(Worker& worker, const Game& game, const Records& records, const Outing& outing) {
  worker.scout.begin(records);
  return Trip(worker, game, outing).go();
}

}  // namespace fivebyte::spectrum::exploring
