#include "analysis/warnings.hpp"

#include <map>
#include <set>

#include "analysis/stack_bugs.hpp"
#include "language/byte_strings.hpp"
#include "language/saved_variables.hpp"
#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

/// From PROG up to the stack, less what LOAD "" itself needs.
constexpr size_t room_for_basic = 41'470;

/// Things that share a name but are not each other.
enum class Entity : uint8_t { number, string, array, loop, numeric_function, string_function };

using Symbol = std::pair<Entity, std::string>;

language::Code undefined_code(Entity entity) {
  if (entity == Entity::array) return language::Code::missing_dim;
  if (entity == Entity::loop) return language::Code::missing_for;
  return entity >= Entity::numeric_function ? language::Code::missing_def_fn : language::Code::unset_variable;
}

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
  void add_saved(const language::SavedVariable& variable) {
    const std::string name = listing::name_key(variable.name);
    const bool is_array = variable.kind == language::SavedVariable::Kind::number_array;
    defined_.insert({variable.holds_characters() ? Entity::string : is_array ? Entity::array : Entity::number, name});
    if (variable.kind == language::SavedVariable::Kind::loop) defined_.insert({Entity::loop, name});
  }

  void add_line(const listing::ListedLine& line) {
    for (const language::Step& step : line.checked.steps) {
      add_step(step, listing::name_key(line.text_of(step)), line.span_of(step.start, step.length));
    }
    if (line.checked.fault) statement_uses_.clear();  // they may be the fault's doing, as with LEFT$
    end_statement();
    if (!line.checked.fault) return;
    for (const char c : as_text(line.typed).substr(line.checked.fault->offset)) unread_ += listing::small(c);
  }

  void report(listing::Source& source) const {
    if (merges_) return;
    for (const auto& [symbol, span] : used_) {
      if (defined_.count(symbol) != 0 || may_be_in_unread_text(symbol)) continue;
      const bool is_circular = self_defined_.count(symbol) != 0;
      source.report(undefined_code(symbol.first), span,
                    undefined_message(symbol) + (is_circular ? ", except from itself" : ""));
    }
  }

 private:
  void add_step(const language::Step& step, const std::string& name, listing::Span span) {
    const bool is_string = step.type == language::Type::string;
    const Symbol simple{is_string ? Entity::string : Entity::number, name};
    const Symbol array{is_string ? Entity::string : Entity::array, name};
    const Symbol function{is_string ? Entity::string_function : Entity::numeric_function, name};
    switch (step.action) {
      case language::Action::statement:
        end_statement();
        command_ = step.symbol;
        merges_ |= command_ == token::merge;
        break;
      case language::Action::variable:
      case language::Action::string_variable: use(simple, span); break;
      case language::Action::open_array: use(array, span); break;
      case language::Action::open_call: use(function, span); break;
      case language::Action::variable_target:
      case language::Action::string_target: assign(simple, span); break;
      case language::Action::dim_name: defined_.insert(array); break;
      case language::Action::define: defined_.insert(function); break;
      case language::Action::parameter: parameters_.insert(simple); break;
      case language::Action::tape:
        if (step.symbol == token::data && command_ == token::load) defined_.insert(array);
        break;
      default: break;
    }
  }

  void use(const Symbol& symbol, listing::Span span) {
    if (parameters_.count(symbol) == 0) statement_uses_.emplace(symbol, span);
    if (symbol != target_) return;
    self_defined_.insert(symbol);
    target_.reset();
  }

  void assign(const Symbol& symbol, listing::Span span) {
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
  std::set<Symbol> self_defined_;         // as by LET a=a+1, which cannot be the first assignment
  std::map<Symbol, listing::Span> used_;  // and where first
  std::string unread_;
  bool merges_ = false;  // so anything may come from another program

  uint8_t command_ = 0;
  std::optional<Symbol> target_;
  std::set<Symbol> parameters_;
  std::map<Symbol, listing::Span> statement_uses_;
};

void check_line_itself(const listing::ListedLine& line, listing::Listing& listing) {
  if (listing.is_exact && line.number > listing::last_line_number) {
    listing.source.report(language::Code::bad_line_number, line.number_span, "line numbers go up to 9999");
  } else if (listing.is_exact) {
    listing::report_fault(line, listing.source);
  }
  if (line.number == 0)
    listing.source.report(language::Code::line_zero, line.number_span, "line 0 runs, but cannot be typed or edited");
}

/// Only an array whose sizes are all plain numbers.
void warn_of_big_arrays(const listing::ListedLine& line, size_t room, listing::Source& source) {
  const std::vector<language::Step>& steps = line.checked.steps;
  for (size_t first = 0; first < steps.size(); ++first) {
    if (steps[first].action != language::Action::dim_name) continue;
    double size = steps[first].type == language::Type::string ? 1 : 5;
    size_t at = first + 1;
    for (; at + 1 < steps.size() && steps[at].action == language::Action::number &&
           steps[at + 1].action == language::Action::subscript;
         at += 2) {
      size *= listing::to_double(steps[at].value);
    }
    if (steps[at].action != language::Action::command || size <= static_cast<double>(room)) continue;
    source.report(language::Code::array_too_big, line.span_of(steps[first].start, 1),
                  "the array is too big for 48K, which has " + std::to_string(room) + " bytes left for it");
  }
}

void warn_of_size(listing::Listing& listing) {
  const size_t size = listing.program.lines.size() + listing.program.variables.size();
  if (size <= room_for_basic) {
    for (const listing::ListedLine& line : listing.lines)
      warn_of_big_arrays(line, room_for_basic - listing.program.lines.size(), listing.source);
    return;
  }
  const std::string message = "the program is too big for 48K: it takes " + std::to_string(size) + " bytes, and " +
                              std::to_string(room_for_basic) + " can be loaded";
  if (listing.lines.empty()) return listing.source.report(language::Code::program_too_big, message);
  listing.source.report(language::Code::program_too_big, listing.lines.back().number_span, message);
}

}  // namespace

void add_warnings(listing::Listing& listing) {
  Symbols symbols;
  for (const language::SavedVariable& variable : language::decode_variables(listing.program.variables).variables)
    symbols.add_saved(variable);
  for (const listing::ListedLine& line : listing.lines) {
    check_line_itself(line, listing);
    if (!line.is_replaced) symbols.add_line(line);
  }
  symbols.report(listing.source);
  warn_of_stack_bugs(listing);
  warn_of_size(listing);
}

}  // namespace fivebyte::analysis
