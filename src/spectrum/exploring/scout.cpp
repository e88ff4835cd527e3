#include "spectrum/exploring/scout.hpp"

#include <algorithm>
#include <fivebyte/convert.hpp>
#include <utility>

#include "language/byte_strings.hpp"
#include "machine/stack.hpp"
#include "vm/step_operations.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

using language::Action;
using machine::Address;
using machine::Memory;
namespace sysvar = machine::sysvar;

constexpr size_t most_facts = 128, most_facts_paired = 4;

/// Most numbers are small ones, which need no unpacking.
double real_value(Number number) {
  if (!number.is_small()) return to_double(number);
  const int low = static_cast<int>(number.body() >> 8 & 0xFFFF);
  return number.is_negative() ? low - 0x10000 : low;
}

std::string_view characters(const Memory& memory, Address start, size_t length) {
  return as_text(memory.all().subspan(start, std::min<size_t>(length, machine::area::memory_size - start)));
}

std::string_view string_operand(const Memory& memory, int below) {
  const machine::String string = machine::as_string(vm::operand_of(memory, below));
  return characters(memory, string.start, string.length);
}

uint64_t digest(std::string_view bytes) {
  uint64_t hash = 0;
  for (const char byte : bytes) hash = hash * 1'000'003 + static_cast<uint8_t>(byte) + 1;
  return mix(hash, bytes.size());
}

/// Numbers that a game counts in are told apart, and larger ones only by their size.
uint64_t rough_value(double value) {
  constexpr double most_exact = 40;
  uint64_t rough = 0;
  double size = value < 0 ? -value : value;
  for (; size > most_exact; size /= 2) rough += 64;
  return 2 * (rough + (rough == 0 ? static_cast<int>(size) : static_cast<int>(size) / 8)) + (value < 0 ? 1 : 0);
}

uint64_t key_of_fact(uint64_t name, uint64_t rough) { return mix(~name, rough); }

bool is_comparison(uint8_t symbol) {
  return symbol == '=' || symbol == '<' || symbol == '>' ||
         (symbol >= token::less_or_equal && symbol <= token::not_equal);
}

template <class Value>
int order_between(Value left, Value right) {
  return left == right ? 0 : (left < right ? -1 : 1);
}

bool holds(uint8_t comparison, int order) {
  if (order == 0)
    return comparison == '=' || comparison == token::less_or_equal || comparison == token::greater_or_equal;
  if (comparison == token::not_equal) return true;
  return order < 0 ? comparison == '<' || comparison == token::less_or_equal
                   : comparison == '>' || comparison == token::greater_or_equal;
}

/// How many of a step's operands give a report if they go too far.
int risky_operands(const language::Step& step) {
  switch (step.action) {
    case Action::subscript:
    case Action::colour:
    case Action::dim_size: return 1;
    case Action::position: return step.symbol == token::at ? 2 : 1;
    case Action::screen_function: return 2;
    case Action::arc: return 3;
    case Action::function: return step.symbol == token::chr || step.symbol == token::sqr || step.symbol == token::ln;
    case Action::binary: return step.symbol == '/' || step.symbol == '^';
    case Action::command: break;
    default: return 0;
  }
  switch (step.symbol) {
    case token::circle: return 3;
    case token::plot:
    case token::draw:
    case token::poke:
    case token::beep: return 2;
    case token::border:
    case token::pause: return 1;
    default: return step.symbol == token::let && step.type == language::Type::number;
  }
}

}  // namespace

void Scout::begin(const Records& records) {
  records_ = &records;
  own_ = {};
  claims_.clear();
  last_facts_ = {};
  stage_ = 0;
  coverage.clear();
}

void Scout::claim(Novelty kind, uint64_t key, float score) {
  if (!is_reasonable) {
    key = mix(key, 0) | 1;
    if (kind >= Novelty::value || !records_->of(kind).is_beaten_by(key, score)) return;
  }
  if (!own_.is_beaten_by(key, score)) return;
  RecordTable::Record& record = own_[key];
  record.score = score;
  if (std::exchange(record.holder, move_) != move_) claims_.push_back({key, score, kind});
}

std::vector<Claim> Scout::take_claims() {
  ++move_;
  for (Claim& claim : claims_) claim.score = own_.score_of(claim.key);
  return std::exchange(claims_, {});
}

bool Scout::stands(const Claim& claim) const { return own_.score_of(claim.key) == claim.score; }

void Scout::on_statement(const machine::Machine& m, vm::BegunStatement statement) {
  coverage.on_statement(m, statement);
  const uint32_t place = statement.line << 8 | statement.number;
  const uint64_t path = mix(std::exchange(footprints.last_statement, place), place);
  note(Novelty::path, path);
  if (uint8_t& count = footprints.counts[(path >> 32) % footprints.counts.size()]; count < UINT8_MAX)
    note(Novelty::count, ~path, ++count);
  outcomes_ = 1;
}

void Scout::on_step(machine::Machine& m, const language::Step& step, Address origin) {
  const bool compares = step.action == Action::binary && is_comparison(step.symbol);
  const int risky = compares ? 0 : risky_operands(step);
  if (!compares && risky == 0) return;
  const Address at = origin + step.at;
  if (at >= m.memory[sysvar::vars]) return;  // text for VAL or INPUT has no lasting place
  const uint64_t site = uint64_t{at} << 16 | step.symbol << 8 | static_cast<int>(step.action);
  if (compares) return note_comparison(m.memory, step, site);
  note_operands(m.memory, site, risky);
}

void Scout::note_extremes(uint64_t key, double value, Novelty kind) {
  note(kind, mix(key, 1), static_cast<float>(value));
  note(kind, mix(key, 2), static_cast<float>(-value));
}

void Scout::note_operands(const Memory& memory, uint64_t site, int count) {
  for (int below = 0; below < count; ++below)
    note_extremes(site << 2 | below, real_value(vm::operand_of(memory, below)));
}

/// In `IF x=a AND y=b`, it is news when y comes near b while x equals a. So the outcomes before are part of the key.
void Scout::note_comparison(const Memory& memory, const language::Step& step, uint64_t site) {
  constexpr uint32_t most_outcomes = 1 << 6;
  const bool is_equality = step.symbol == '=' || step.symbol == token::not_equal;
  int order = 0;
  double nearness = 0;
  if (step.type == language::Type::number) {
    const double left = real_value(vm::operand_of(memory, 1)), right = real_value(vm::operand_of(memory, 0));
    order = order_between(left, right);
    nearness = order * (right - left);
    hints.hear(left, right, is_equality);
  } else {
    const std::string_view left = string_operand(memory, 1), right = string_operand(memory, 0);
    order = order_between(left, right);
    for (size_t i = 0; i < std::min(left.size(), right.size()); ++i) nearness += left[i] == right[i] ? 1 : 0;
    hints.hear(left, right, is_equality);
    if (is_equality) order = order == 0 ? 0 : 1;
  }
  const uint64_t key = mix(site, outcomes_ << 2 | (order + 1));
  note(Novelty::decision, key);
  if (order != 0) note(Novelty::extreme, mix(key, 0), static_cast<float>(nearness));
  outcomes_ = (outcomes_ >= most_outcomes ? 1 : outcomes_) << 1 | (holds(step.symbol, order) ? 1 : 0);
}

void Scout::look_round(const Spectrum& spectrum, bool has_looked_at_keyboard) {
  const Memory& memory = spectrum.machine().memory;
  note(Novelty::memory, mix(0, 1), static_cast<float>(memory[sysvar::ramtop] - spectrum.statement_sp()));
  note(Novelty::memory, mix(0, 2), static_cast<float>(memory[sysvar::e_line] - memory[sysvar::vars]));
  note(Novelty::extreme, mix(0, 3), memory[sysvar::datadd]);
  facts_.clear();
  for (Address at = memory[sysvar::vars]; at + 1 < memory[sysvar::e_line];) {
    const Address next = machine::next_item(memory, at);
    if (next <= at) break;
    note_variable(memory, at, next);
    at = next;
  }
  // The same values mean something else at another prompt, or while the program is not listening.
  const bool is_asking = spectrum.wait() >= Wait::key;
  note_combinations(is_asking ? footprints.last_statement : (has_looked_at_keyboard ? 1 : 0));
}

void Scout::note_variable(const Memory& memory, Address start, Address end) {
  constexpr int most_elements = 32, longest_digested = 512, digests = 64;
  constexpr uint8_t is_number_bit = 0x20, is_string_bit = 0x40, is_array_bit = 0x80;
  const uint8_t first = memory[start];
  const Address body = machine::after_name(memory, start);
  const uint64_t name =
      mix(first & ~is_array_bit, body > start + 1 ? digest(characters(memory, start, body - start)) : 0);
  if ((first & is_number_bit) != 0) {
    const double value = real_value(memory.number(body));
    return add_fact({name, key_of_fact(name, rough_value(value)), value});
  }
  const int contents = body + 2 + ((first & is_array_bit) != 0 ? 1 + 2 * memory[body + 2] : 0), size = end - contents;
  if (size < 0) return;
  if ((first & is_string_bit) == 0 && size <= most_elements * machine::number_size) {
    for (int at = contents; at < end; at += machine::number_size) {
      const uint64_t element = mix(at - contents, name);
      add_fact({element, key_of_fact(element, rough_value(real_value(memory.number(at))))});
    }
    return;
  }
  const std::string_view text = characters(memory, contents, std::min(size, longest_digested));
  if (!hints.is_echo(text)) add_fact({name, key_of_fact(name, digest(text) % digests), size, true});
}

void Scout::add_fact(Fact fact) {
  constexpr float most_values_in_stage = 4;
  fact.is_new = std::exchange(last_facts_[fact.name % last_facts_.size()], fact.key) != fact.key;
  fact.is_of_stage = records_->values_taken.score_of(fact.name | 1) <= most_values_in_stage;
  if (fact.size) note_extremes(fact.name, *fact.size);
  if (fact.is_new && (fact.is_of_stage || !fact.is_digest)) {
    const size_t claims_before = claims_.size();
    note(Novelty::value, fact.key);
    if (claims_.size() > claims_before) claims_.back().variable = fact.name | 1;
  }
  if (facts_.size() < most_facts) facts_.push_back(fact);
}

void Scout::note_combinations(uint64_t place) {
  uint64_t stage = place, state = place;
  for (const Fact& fact : facts_) (fact.is_of_stage ? stage : state) += fact.key;
  const bool is_new_stage = std::exchange(stage_, stage) != stage;
  note(Novelty::stage, mix(stage, 0));
  note(Novelty::state, mix(stage, state));
  size_t paired = 0;
  for (const Fact& fact : facts_) {
    if (fact.is_of_stage || !(fact.is_new || is_new_stage)) continue;
    if (fact.size) note_extremes(stage + fact.name, *fact.size, Novelty::stage_extreme);
    if (fact.is_digest) continue;
    note(Novelty::stage_value, mix(stage, fact.key));
    if (!fact.is_new || paired++ >= most_facts_paired) continue;
    for (const Fact& other : facts_)
      if (!other.is_of_stage && !other.is_digest) note(Novelty::pair, mix(fact.key + other.key, place));
  }
}

}  // namespace fivebyte::spectrum::exploring
