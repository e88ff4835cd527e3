// SPDX-License-Identifier: MIT
// The ROM's calculator as a machine that runs the bytes after an RST 28h: CALCULATE, 335Bh.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <utility>

#include "apply.hpp"
#include "detail/strings.hpp"
#include "rst28/host.hpp"
#include "rst28/instruction.hpp"
#include "text.hpp"

namespace fivebyte::rst28 {

enum class State : uint8_t {
  running,
  finished,  // at end-calc
  report,    // the ROM stops here too; see Machine::report
  // The ROM would carry on into whatever lies there.
  stack_empty,
  outside_program,
  unknown_literal,
  needs_host,
};

// Without a host it is constexpr, and runs every literal but those for strings, PEEK, IN and USR.
class Machine {
 public:
  static constexpr size_t stack_capacity = 256;  // one more is report 4

  // Memories 0 to 5 are the Spectrum's own, and the functions use them just as the ROM's do.
  std::array<Number, 32> memories{};
  // BREG, which is B at the RST 28h. It counts for dec-jr-nz, holds the literal for fp-calc-2, tells val from val$, and
  // says which comparison is meant: the ROM ignores which of the twelve literals was used.
  uint8_t b = 0;

  // `code` must outlive the machine.
  constexpr explicit Machine(std::span<const uint8_t> code, size_t start = 0, Fixes fixes = {}, Host* host = nullptr)
      : code_(code), position_(start), fixes_(fixes), host_(host) {}

  constexpr State state() const { return state_; }
  constexpr char report() const { return report_; }
  constexpr size_t position() const { return position_; }
  // From the bottom up.
  constexpr std::span<const Number> stack() const { return {stack_.data(), depth_}; }

  constexpr void push(Number x) {
    if (depth_ == stack_capacity) return stop_with('4');
    stack_[depth_++] = x;
  }

  // Runs one literal.
  constexpr State step() {
    if (state_ != State::running) return state_;
    if (position_ >= code_.size()) return state_ = State::outside_program;
    std::optional<Instruction> instruction = decode(code_[position_++]);
    if (instruction && instruction->literal == Literal::indirect) instruction = decode(b);
    if (!instruction || instruction->literal == Literal::indirect) return state_ = State::unknown_literal;
    if (depth_ < routine(instruction->literal).operands) return state_ = State::stack_empty;
    execute(*instruction);
    return state_;
  }

  // Gives State::running if the program has not ended after so many literals.
  constexpr State run(size_t most_steps = 1'000'000) {
    for (; most_steps != 0 && state_ == State::running; --most_steps) step();
    return state_;
  }

 private:
  // Does to the memories and to BREG what the ROM's own routines do to them on the way.
  struct SideEffects {
    Machine* machine;

    constexpr void operator()(const step::Store& store) const { machine->memories[store.memory] = store.value; }
    constexpr void operator()(const step::Enter& enter) const {
      if (enter.operation == Operation::series) machine->b = 0;
    }
    constexpr void operator()(const step::Scale& scale) const {
      if (scale.vanishes) machine->b = static_cast<uint8_t>(scale.places >> 8);
    }
    template <class Step>
    constexpr void operator()(const Step& /*step*/) const {}
  };
  using Work = Calculation<SideEffects>;

  constexpr void execute(Instruction instruction);
  constexpr void calculate(Work& work, Instruction instruction);
  constexpr void jump(bool taken);
  constexpr void series(Work& work, int terms);
  constexpr void compare(Work& work);
  constexpr Number read_number();
  std::optional<Reply> ask_host(Work& work, Literal literal);
  std::optional<Reply> ask_host_about(Literal literal, uint16_t integer);
  bool compare_strings(Number left, Number right, bool tests_equality);

  constexpr Number pop() { return stack_[--depth_]; }
  constexpr Number& top() { return stack_[depth_ - 1]; }
  constexpr void stop_with(char report) {
    state_ = State::report;
    report_ = report;
  }

  std::span<const uint8_t> code_;
  size_t position_;
  Fixes fixes_;
  Host* host_;
  std::array<Number, stack_capacity> stack_{};
  size_t depth_ = 0;
  State state_ = State::running;
  char report_ = 0;
};

constexpr void Machine::execute(Instruction instruction) {
  constexpr std::array constants = {detail::zero, detail::one, detail::half, detail::half_pi, detail::ten};
  switch (instruction.literal) {
    case Literal::jump: return jump(true);
    case Literal::jump_true: return jump(pop().bytes()[2] != 0);  // the low byte of a small integer, and no other
    case Literal::loop: return jump(--b != 0);
    case Literal::end: state_ = State::finished; return;
    case Literal::exchange: return std::swap(top(), stack_[depth_ - 2]);
    case Literal::delete_: --depth_; return;
    case Literal::duplicate: return push(top());
    case Literal::data: return push(read_number());
    case Literal::constant: return push(constants[instruction.parameter]);
    case Literal::store: memories[instruction.parameter] = top(); return;
    case Literal::fetch: return push(memories[instruction.parameter]);
    case Literal::is_negative: top() = detail::from_truth(top().is_negative()); return;
    case Literal::is_positive: top() = top().is_zero() ? top() : detail::from_truth(top().is_positive()); return;
    default: break;
  }
  Work work(fixes_, {this});
  calculate(work, instruction);
  if (work.failed()) stop_with(error_text(work.error())[0]);
}

constexpr void Machine::calculate(Work& work, Instruction instruction) {
  const Literal literal = instruction.literal;
  const auto between = [literal](Literal first, Literal last) { return literal >= first && literal <= last; };
  if (between(Literal::less_or_equal, Literal::equal) ||
      between(Literal::string_less_or_equal, Literal::string_equal)) {
    compare(work);
  } else if (literal == Literal::series) {
    series(work, instruction.numbers());
  } else if (literal == Literal::mod) {
    const Division division = detail::mod(work, stack_[depth_ - 2], top());
    stack_[depth_ - 2] = division.remainder;
    top() = division.quotient;
  } else if (literal == Literal::scale_by_ten) {
    // It takes the power from A, where the calculator has left twice the literal. So it always overflows.
    top() = detail::scale_by_ten(work, top(), 2 * static_cast<int>(literal));
  } else if (literal == Literal::string_and) {
    if (pop().is_zero()) top() = Number::from_parts(top().exponent(), top().body() & 0xFFFF);
  } else if (between(Literal::join, Literal::read_in) || between(Literal::code, Literal::len) ||
             between(Literal::peek, Literal::chr)) {
    const std::optional<Reply> reply = host_ != nullptr ? ask_host(work, literal) : std::nullopt;
    if (!reply) state_ = State::needs_host;
    if (reply) reply->report != 0 ? stop_with(reply->report) : push(reply->value);
  } else {
    const Number right = routine(literal).operands == 2 ? pop() : Number();
    top() = apply(work, static_cast<Operation>(literal), top(), right);
  }
}

// The distance counts from its own byte.
constexpr void Machine::jump(bool taken) {
  if (position_ >= code_.size()) {
    state_ = State::outside_program;
  } else {
    position_ += taken ? static_cast<size_t>(static_cast<int8_t>(code_[position_])) : 1;
  }
}

constexpr Number Machine::read_number() {
  const std::optional<PackedNumber> packed = read_packed(code_.subspan(position_));
  if (!packed) state_ = State::outside_program;
  position_ += packed ? packed->size : 0;
  return packed ? packed->value : Number();
}

constexpr void Machine::series(Work& work, int terms) {
  std::array<Number, 256> coefficients{};
  for (int i = 0; i < terms; ++i) coefficients[i] = read_number();
  if (state_ == State::running) top() = detail::series(work, top(), std::span(coefficients).first(terms));
}

// no-l-eql and the rest, 353Bh, which turns BREG into four flags.
constexpr void Machine::compare(Work& work) {
  const int flags = ((b - 8) & 4) != 0 ? b - 8 : b - 9;
  const bool exchanges = (flags & 1) != 0, tests_equality = (flags & 2) != 0, affirms = (flags & 4) != 0;
  const bool on_strings = (flags & 8) != 0;
  if (on_strings && host_ == nullptr) {
    state_ = State::needs_host;
    return;
  }
  if (exchanges) std::swap(top(), stack_[depth_ - 2]);
  const Number right = pop();
  top() = on_strings ? detail::from_truth(compare_strings(top(), right, tests_equality))
                     : detail::compare(work, tests_equality ? Relation::equal : Relation::greater, top(), right);
  if (!affirms) top() = logical_not(top());
}

inline bool Machine::compare_strings(Number left, Number right, bool tests_equality) {
  const String second = String::from_number(right);
  const detail::StringOrder order = detail::order_of(*host_, String::from_number(left), second);
  b = static_cast<uint8_t>((second.length - order.matched) >> 8);
  return tests_equality ? order.difference == 0 : order.difference > 0;
}

inline std::optional<Reply> Machine::ask_host(Work& work, Literal literal) {
  const Number operand = pop();
  const String string = String::from_number(operand);
  const auto stacked = [this](int value) {
    b = 0;
    return Reply{Number::from_integer(value)};
  };
  switch (literal) {
    case Literal::join: return detail::join(*host_, String::from_number(pop()), string);
    case Literal::code: return stacked(string.length == 0 ? 0 : host_->peek(string.address));
    case Literal::len: return stacked(string.length);
    case Literal::usr_string: b = 0; return detail::graphic_address(*host_, string);
    case Literal::val:
    case Literal::val_string: return host_->evaluate(string, b < static_cast<uint8_t>(Literal::val));
    case Literal::str: {
      const Formatted text = format(operand, fixes_);
      if (text.left_extra) push(text.extra);
      return detail::copy_string(*host_, text.view());
    }
    default: break;
  }
  const RoundedInteger integer = detail::round_to_integer(work, operand);
  if (integer.overflow || integer.negative) return detail::out_of_range;
  return ask_host_about(literal, integer.magnitude);
}

inline std::optional<Reply> Machine::ask_host_about(Literal literal, uint16_t integer) {
  const auto byte = static_cast<uint8_t>(integer);
  if (literal == Literal::read_in) return integer < 16 ? host_->read_key(byte) : detail::out_of_range;
  if (literal == Literal::chr) {
    return integer < 256 ? detail::make_string(*host_, 1, [byte](int) { return byte; }) : detail::out_of_range;
  }
  b = 0;
  if (literal == Literal::usr) return host_->usr(integer);
  const std::optional<uint8_t> read = literal == Literal::in ? host_->in(integer) : host_->peek(integer);
  return read ? std::optional(Reply{Number::from_integer(*read)}) : std::nullopt;
}

}  // namespace fivebyte::rst28
