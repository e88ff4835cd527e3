#include "analysis/warnings.hpp"

#include <map>
#include <set>

#include "language/byte_strings.hpp"
#include "listing/directives.hpp"
#include "analysis/stack_bugs.hpp"
#include "listing/text.hpp"
#include "language/saved_variables.hpp"

namespace fivebyte::language {
namespace {

/// From PROG up to the stack, less what LOAD "" itself needs.
constexpr size_t room_for_basic = 41'470;

/// Things that share a name but are not each other.
enum class Entity : uint8_t { number, string, array, loop, numeric_function, string_function };

using Symbol = std::pair<Entity, std::string>;

std::string undefined_message(const Symbol& symbol) {
  const std::string& name = symbol.second;
  switch (symbol.first) {
    case Entity::number: return "the variable " + name + " is never set";
    case Entity::string: return "the variable " + name + "$ is never set";
    case Entity::array: return "the array " + name + " has no DIM";
    case Entity::loop: return "NEXT " + name + " has no FOR";
    case Entity::numeric_function: return "FN " + name + " has no DEF FN";
    default: return "FN " + name + "$ has no DEF FN";
  }
}

/// What a program defines and uses, in no order, since any line may run first.
class Symbols {
 public:
  void add_saved(const SavedVariable& variable) {
    const std::string name = name_key(variable.name);
    const bool is_array = variable.kind == SavedVariable::Kind::number_array;
    defined_.insert({variable.holds_characters() ? Entity::string : is_array ? Entity::array : Entity::number, name});
    if (variable.kind == SavedVariable::Kind::loop) defined_.insert({Entity::loop, name});
  }

  void add_line(const ListedLine& line) {
    for (const Step& step : line.checked.steps) {
      add_step(step, name_key(line.text_of(step)), line.span_of(step.start, step.length));
    }
    if (line.checked.fault) statement_uses_.clear();  // they may be the fault's doing, as with LEFT$
    end_statement();
    if (!line.checked.fault) return;
    for (const char c : as_text(line.typed).substr(line.checked.fault->offset)) unread_ += small(c);
  }

  void report(Source& source) const {
    if (merges_) return;
    for (const auto& [symbol, span] : used_) {
      if (defined_.count(symbol) != 0 || may_be_in_unread_text(symbol)) continue;
      const bool is_circular = self_defined_.count(symbol) != 0;
      source.report(Severity::warning, span, undefined_message(symbol) + (is_circular ? ", except from itself" : ""));
    }
  }

 private:
  void add_step(const Step& step, const std::string& name, Span span) {
    const bool is_string = step.type == Type::string;
    const Symbol simple{is_string ? Entity::string : Entity::number, name};
    const Symbol array{is_string ? Entity::string : Entity::array, name};
    const Symbol function{is_string ? Entity::string_function : Entity::numeric_function, name};
    switch (step.action) {
      case Action::statement:
        end_statement();
        command_ = step.symbol;
        merges_ |= command_ == token::merge;
        break;
      case Action::variable:
      case Action::string_variable: use(simple, span); break;
      case Action::open_array: use(array, span); break;
      case Action::open_call: use(function, span); break;
      case Action::variable_target:
      case Action::string_target: assign(simple, span); break;
      case Action::dim_name: defined_.insert(array); break;
      case Action::define: defined_.insert(function); break;
      case Action::parameter: parameters_.insert(simple); break;
      case Action::tape:
        if (step.symbol == token::data && command_ == token::load) defined_.insert(array);
        break;
      default: break;
    }
  }

  void use(const Symbol& symbol, Span span) {
    if (parameters_.count(symbol) == 0) statement_uses_.emplace(symbol, span);
    if (symbol != target_) return;
    self_defined_.insert(symbol);
    target_.reset();
  }

  void assign(const Symbol& symbol, Span span) {
    if (command_ == token::next) return use({Entity::loop, symbol.second}, span);
    if (command_ == token::for_) defined_.insert({Entity::loop, symbol.second});
    if (command_ == token::let) {
      target_ = symbol;
    } else {
      defined_.insert(symbol);
    }
  }

  void end_statement() {
    used_.merge(statement_uses_);
    statement_uses_.clear();
    if (target_) defined_.insert(*target_);
    target_.reset();
    parameters_.clear();
  }

  /// The grammar stops at a fault, and one fault should not bring on warnings about the rest of its line.
  bool may_be_in_unread_text(const Symbol& symbol) const {
    constexpr size_t most_worth_searching = 100'000;
    if (unread_.size() > most_worth_searching) return true;
    const auto& [entity, name] = symbol;
    if (entity == Entity::loop) return unread_.find(static_cast<char>(token::for_) + name) != std::string::npos;
    if (entity >= Entity::numeric_function)
      return unread_.find(static_cast<char>(token::def_fn) + name) != std::string::npos;
    return unread_.find(name) != std::string::npos;
  }

  std::set<Symbol> defined_;
  std::set<Symbol> self_defined_;  // as by LET a=a+1, which cannot be the first assignment
  std::map<Symbol, Span> used_;    // and where first
  std::string unread_;
  bool merges_ = false;  // so anything may come from another program

  uint8_t command_ = 0;
  std::optional<Symbol> target_;
  std::set<Symbol> parameters_;
  std::map<Symbol, Span> statement_uses_;
};

void check_line_itself(const ListedLine& line, Listing& listing) {
  if (listing.is_exact && line.number > last_line_number) {
    listing.source.report(Severity::error, line.number_span, "line numbers go up to 9999");
  } else if (listing.is_exact) {
    report_fault(line, listing.source);
  }
  if (line.number == 0)
    listing.source.report(Severity::note, line.number_span, "line 0 runs, but cannot be typed or edited");
}

/// Only an array whose sizes are all plain numbers.
void warn_of_big_arrays(const ListedLine& line, size_t room, Source& source) {
  const std::vector<Step>& steps = line.checked.steps;
  for (size_t first = 0; first < steps.size(); ++first) {
    if (steps[first].action != Action::dim_name) continue;
    double size = steps[first].type == Type::string ? 1 : 5;
    size_t at = first + 1;
    for (; at + 1 < steps.size() && steps[at].action == Action::number && steps[at + 1].action == Action::subscript;
         at += 2) {
      size *= to_double(steps[at].value);
    }
    if (steps[at].action != Action::command || size <= static_cast<double>(room)) continue;
    source.report(Severity::warning, line.span_of(steps[first].start, 1),
                  "the array is too big for 48K, which has " + std::to_string(room) + " bytes left for it");
  }
}

void warn_of_size(Listing& listing) {
  const size_t size = listing.program.lines.size() + listing.program.variables.size();
  if (size <= room_for_basic) {
    for (const ListedLine& line : listing.lines)
      warn_of_big_arrays(line, room_for_basic - listing.program.lines.size(), listing.source);
    return;
  }
  const std::string message = "the program is too big for 48K: it takes " + std::to_string(size) + " bytes, and " +
                              std::to_string(room_for_basic) + " can be loaded";
  if (listing.lines.empty()) return listing.source.report(Severity::warning, message);
  listing.source.report(Severity::warning, listing.lines.back().number_span, message);
}

}  // namespace

void add_warnings(Listing& listing) {
  Symbols symbols;
  for (const SavedVariable& variable : decode_variables(listing.program.variables).variables)
    symbols.add_saved(variable);
  for (const ListedLine& line : listing.lines) {
    check_line_itself(line, listing);
    if (!line.is_replaced) symbols.add_line(line);
  }
  symbols.report(listing.source);
  warn_of_stack_bugs(listing);
  warn_of_size(listing);
}

}  // namespace fivebyte::language
