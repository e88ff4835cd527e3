#include "spectrum/debugging/breakpoints.hpp"

#include <algorithm>

#include "language/characters.hpp"
#include "listing/text.hpp"
#include "machine/typing.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

bool is_met(const Breakpoint& breakpoint, const Spectrum& spectrum) {
  if (breakpoint.place != spectrum.place()) return false;
  if (breakpoint.condition.empty()) return true;
  const Evaluation value = look_at_text(spectrum, breakpoint.condition);
  return value.number && !value.number->is_zero();
}

std::string with_values(std::string_view message, const Spectrum& spectrum) {
  std::string text;
  for (;;) {
    const size_t open = message.find('{'), close = message.find('}', open);
    if (close == std::string_view::npos) return text.append(message);
    const Evaluation value = look_at_text(spectrum, message.substr(open + 1, close - open - 1));
    text += message.substr(0, open);
    text += value.has_value() ? language::display_text(value.text)
                              : '<' + std::string(report_text(value.outcome.report)) + '>';
    message.remove_prefix(close + 1);
  }
}

}  // namespace

std::optional<HitCount> HitCount::from_text(std::string_view text) {
  text = listing::trimmed(text);
  if (text.empty()) return HitCount{};
  const std::string_view sign = text.substr(0, text.find_first_not_of(">="));
  const std::optional<uint32_t> count = listing::read_unsigned(listing::trimmed(text.substr(sign.size())), most);
  if (count && sign == ">") return HitCount{*count + 1, false};
  if (!count || *count == 0) return std::nullopt;
  if (sign == ">=") return HitCount{*count, false};
  return sign.empty() || sign == "=" || sign == "==" ? std::optional(HitCount{*count, true}) : std::nullopt;
}

std::optional<std::string> condition_fault(const Spectrum& spectrum, std::string_view condition) {
  const machine::Machine& m = spectrum.machine();
  const listing::TypedText text = listing::type_expression(condition, m.fixes, machine::variable_names(m.memory));
  for (const language::Diagnostic& diagnostic : text.diagnostics)
    if (diagnostic.severity == language::Severity::error) return diagnostic.message;
  if (text.type == language::Type::string) return "a condition must be a number, and this is a string";
  return std::nullopt;
}

bool Breakpoints::Counted::counts_at(uint64_t statements) const {
  if (breakpoint.hits == HitCount{}) return true;
  if (hits.size() < breakpoint.hits.first) return false;
  return breakpoint.hits.is_only ? statements == hits.back() : statements >= hits.back();
}

/// Going over the same ground again adds no hits.
void Breakpoints::Counted::add_hit(uint64_t statements) {
  const auto later = std::lower_bound(hits.begin(), hits.end(), statements);
  if (later == hits.end() || *later != statements) hits.insert(later, statements);
  if (hits.size() > breakpoint.hits.first) hits.pop_back();
}

void Breakpoints::replace(const std::vector<Breakpoint>& breakpoints) {
  std::vector<Counted> fresh;
  for (const Breakpoint& breakpoint : breakpoints) {
    const auto old =
        std::find_if(all_.begin(), all_.end(), [&](const Counted& c) { return c.breakpoint == breakpoint; });
    fresh.push_back(old == all_.end() ? Counted{breakpoint} : *old);
  }
  all_ = std::move(fresh);
}

std::set<StatementPlace> Breakpoints::places() const {
  std::set<StatementPlace> places;
  for (const Counted& counted : all_) places.insert(counted.breakpoint.place);
  return places;
}

std::optional<size_t> Breakpoints::meet_going_forward(const Spectrum& spectrum, std::vector<std::string>& log) {
  const uint64_t statements = spectrum.machine().statements;
  std::optional<size_t> stopper;
  for (size_t index = 0; index < all_.size(); ++index) {
    Counted& counted = all_[index];
    if (!is_met(counted.breakpoint, spectrum)) continue;
    counted.add_hit(statements);
    if (!counted.counts_at(statements)) continue;
    if (!counted.breakpoint.log_message.empty()) {
      log.push_back(with_values(counted.breakpoint.log_message, spectrum));
    } else if (!stopper) {
      stopper = index;
    }
  }
  return stopper;
}

std::optional<size_t> Breakpoints::meet_going_back(const Spectrum& spectrum) const {
  for (size_t index = 0; index < all_.size(); ++index) {
    const Counted& counted = all_[index];
    if (counted.breakpoint.log_message.empty() && counted.counts_at(spectrum.machine().statements) &&
        is_met(counted.breakpoint, spectrum))
      return index;
  }
  return std::nullopt;
}

void Breakpoints::forget_hits_after(uint64_t statements) {
  for (Counted& counted : all_) std::erase_if(counted.hits, [=](uint64_t hit) { return hit > statements; });
}

}  // namespace fivebyte::spectrum::debugging
