#include "vm/compiler.hpp"

#include "vm/general/routines.hpp"
#include "vm/keywords.hpp"
#include "vm/pausing.hpp"
#include "vm/quick/quick_compiler.hpp"
#include "vm/timing/fixed_prices.hpp"
#include "vm/timing/meters.hpp"

namespace fivebyte::vm {
namespace {

bool names_variable(const Step& step) {
  switch (step.action) {
    case Action::variable:
    case Action::string_variable:
    case Action::open_array:
    case Action::variable_target:
    case Action::string_target:
    case Action::dim_name: return true;
    default: return step.action == Action::tape && step.symbol == token::data;
  }
}

bool is_if(const Step& step) { return step.action == Action::command && step.symbol == token::if_; }

/// The commonest general instructions have ops of their own, which save a call.
Op shortcut_for(const Step& step) {
  if (step.action == Action::end_statement) return Op::end_statement;
  return step.action == Action::open_output && step.symbol == token::print ? Op::open_print : Op::general;
}

/// What a fallback has to do first, for an op that keeps a copy of something.
Routine undoing_of(Op op) {
  switch (op) {
    case Op::charge: return routines::restore_bill;
    case Op::keep_counts: return routines::restore_counts;
    case Op::keep_work_space:
    case Op::clear_work_space: return routines::restore_work_space;
    default: return nullptr;
  }
}

/// Lays the code out as the usual path, followed by all its fallbacks.
class Compiler {
 public:
  Compiler(Vm& vm, Text text, const Place& place, Code& code)
      : vm_(vm), text_(text), place_(place), code_(code), steps_(code.steps), statement_(place.passed) {}

  void compile() {
    const bool is_line = place_.unit != Unit::expression && place_.unit != Unit::function_body;
    if (!is_line && calls_other_text(steps_)) usual_.push_back(general(pause_in_long_expression));
    if (!is_line) charge_for_expression();
    for (size_t next = 0; next < steps_.size();) next = place_.is_careful ? careful(next) : quick_or_general(next);
    if (!is_line) usual_.push_back(general(routines::return_value));
    lay_out();
  }

 private:
  /// An instruction's fallback, both by their places in their lists.
  struct Branch {
    bool from_usual;
    size_t from;
    bool to_usual;
    size_t to;
  };

  Instruction blank(Op op) const {
    return {.op = op, .statement = statement_, .line = place_.line, .next_line = place_.next_line};
  }

  Instruction general(Routine routine) const {
    Instruction made = blank(Op::general);
    made.routine = routine;
    return made;
  }

  Instruction general(const Step& step) { return general(step, routine_for(step)); }

  Instruction general(const Step& step, Routine routine) {
    Instruction made = general(routine);
    made.symbol = step.symbol;
    made.type = step.type;
    made.depth = std::min<uint32_t>(step.depth, UINT16_MAX);
    made.at = step.at;
    made.start = step.start;
    made.length = step.length;
    if (names_variable(step)) made.variable = &variable_of(vm_, text_, step);
    if (step.action == Action::number) made.left.cell = number_of(vm_, code_, text_, step);
    return made;
  }

  /// Code with no place in memory is for VAL or INPUT.
  timing::PricedText priced_text() const {
    return {text_.bytes, place_.at == 0 || place_.line == machine::direct_command, vm_.m.fixes};
  }

  void add_fare(Op op, const machine::Bill& fixed) {
    usual_.push_back(blank(op));
    usual_.back().fare = code_.keep({fixed});
  }

  void charge_for_expression() {
    if (vm_.m.is_timed) add_fare(Op::charge, timing::price_expression(priced_text(), steps_, place_.at, code_.end));
  }

  /// Careful code has just had its chance to pause. Quick code has to leave for careful code to do so.
  void charge_for_statement(size_t index) {
    const machine::Bill price = timing::price_statement(priced_text(), std::span(steps_).subspan(index), statement_);
    if (place_.is_careful) return add_fare(Op::charge, price);
    branches_.push_back({true, usual_.size(), false, fallbacks_.size()});
    add_fare(Op::start, price);
    fallbacks_.push_back(general(steps_[index], leave_before_statement));
  }

  void start_statement(size_t index) {
    ++statement_;
    if (vm_.m.is_timed) charge_for_statement(index);
    if (vm_.monitor != nullptr) usual_.push_back(general(steps_[index], routines::tell_of_statement));
  }

  size_t careful(size_t index) {
    const Step& step = steps_[index];
    const bool is_statement = step.action == Action::statement;
    if (is_statement) {
      usual_.push_back(general(step));
      start_statement(index);
    }
    if (vm_.is_watched()) {
      usual_.push_back(general(routines::tell_monitor));
      usual_.back().step = &step;
    }
    if (!is_statement) add_step(usual_, step);
    return index + 1;
  }

  size_t quick_or_general(size_t index) {
    const Step& step = steps_[index];
    if (step.action == Action::statement) start_statement(index);
    const Address parameters = place_.unit == Unit::function_body ? place_.next_line : 0;
    const QuickCode quick = compile_quick(vm_, code_, text_, std::span(steps_).subspan(index), parameters);
    if (quick.steps == 0) {
      add_general(usual_, step);
      return index + 1;
    }
    for (Instruction instruction : quick.instructions) {
      instruction.statement = statement_;
      instruction.line = place_.line;
      instruction.next_line = place_.next_line;
      branches_.push_back({true, usual_.size(), false, fallbacks_.size()});
      usual_.push_back(instruction);
    }
    for (const Instruction& instruction : quick.instructions)
      if (const Routine undo = undoing_of(instruction.op)) fallbacks_.push_back(general(undo));
    for (const Step& covered : std::span(steps_).subspan(index, quick.steps)) add_general(fallbacks_, covered);
    branches_.push_back({false, fallbacks_.size(), true, usual_.size()});
    fallbacks_.push_back(blank(Op::rejoin));
    return index + quick.steps;
  }

  void add_general(std::vector<Instruction>& list, const Step& step) {
    if (step.action == Action::statement) {
      list.push_back(is_empty_statement(step.symbol) ? general(routines::locate) : blank(Op::begin));
    } else if (step.action == Action::end_line) {
      add_line_end(list, true);
    } else if (is_if(step) && &list == &usual_) {
      list.push_back(general(step));
      branches_.push_back({true, list.size() - 1, false, fallbacks_.size()});
      add_line_end(fallbacks_, false);
    } else {
      if (step.action == Action::fault && follows_statement(step)) list.push_back(general(routines::locate));
      add_step(list, step);
    }
  }

  void add_step(std::vector<Instruction>& list, const Step& step) {
    if (const Routine meter = vm_.m.is_timed ? timing::meter_for(step) : nullptr) list.push_back(general(step, meter));
    list.push_back(general(step));
    if (!place_.is_careful) list.back().op = shortcut_for(step);
    if (const Routine sequel = sequel_for(step)) list.push_back(general(step, sequel));
  }

  /// Quick code may have run last, and it leaves PPC and SUBPPC behind.
  bool follows_statement(const Step& step) const {
    return &step == steps_.data() ? place_.unit == Unit::after_statement : (&step)[-1].action == Action::end_statement;
  }

  void add_line_end(std::vector<Instruction>& list, bool must_locate) {
    list.push_back(blank(Op::next_line));
    branches_.push_back({&list == &usual_, list.size() - 1, false, fallbacks_.size()});
    if (must_locate) fallbacks_.push_back(general(routines::locate));
    fallbacks_.push_back(general(routines::end_line));
  }

  void lay_out() {
    std::vector<Instruction>& all = code_.instructions;
    all.reserve(usual_.size() + fallbacks_.size());
    all.insert(all.end(), usual_.begin(), usual_.end());
    all.insert(all.end(), fallbacks_.begin(), fallbacks_.end());
    const auto at = [&](bool is_usual, size_t index) { return &all[index + (is_usual ? 0 : usual_.size())]; };
    for (const Branch& branch : branches_)
      at(branch.from_usual, branch.from)->fallback = at(branch.to_usual, branch.to);
  }

  Vm& vm_;
  Text text_;
  const Place& place_;
  Code& code_;
  const std::vector<Step>& steps_;
  uint8_t statement_;
  std::vector<Instruction> usual_, fallbacks_;
  std::vector<Branch> branches_;
};

}  // namespace

std::shared_ptr<Code> compile(Vm& vm, Text text, const Place& place, language::Parse parse) {
  auto code = std::make_shared<Code>();
  code->steps = std::move(parse.steps);
  code->type = parse.type;
  code->end = parse.end;
  Compiler(vm, text, place, *code).compile();
  if (!vm.is_watched()) std::vector<Step>().swap(code->steps);
  return code;
}

language::Parse parse_function_body(const machine::Memory& memory, Address at) {
  language::Scanner text(memory.all(), at);
  text.next();  // the equals sign, or whatever stands in its place
  return language::parse_expression(memory.all(), text.position() + 1);
}

machine::Variable& variable_of(Vm& vm, Text text, const Step& step) {
  using machine::Kind;
  const bool is_simple = step.action == Action::variable || step.action == Action::variable_target;
  const Kind simple = step.length > 1 ? Kind::long_number : Kind::number;
  const Kind kind = step.type == Type::string ? Kind::string : (is_simple ? simple : Kind::number_array);
  return vm.m.bindings.named(kind, text.bytes.subspan(step.start, step.length));
}

Cell number_of(Vm& vm, Code& code, Text text, const Step& step) {
  if (!text.is_watched || step.length == 0) return code.constant(step.value);
  return code.number_at(vm.m.memory.data(step.start + step.length - machine::number_size));
}

}  // namespace fivebyte::vm
