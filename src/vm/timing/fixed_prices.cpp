#include "vm/timing/fixed_prices.hpp"

#include <algorithm>

#include "language/grammar.hpp"
#include "language/scanner.hpp"
#include "machine/arithmetic_work.hpp"
#include "vm/keywords.hpp"
#include "vm/timing/searching.hpp"

namespace fivebyte::vm::timing {

using language::Action;
using language::Step;
using language::Type;
using machine::Bill;
using machine::Cost;

namespace {

std::optional<Cost> cost_of_command(const Step& step) {
  switch (step.symbol) {
    case token::let: return step.type == Type::number ? std::optional(Cost::let) : std::nullopt;
    case token::if_: return Cost::if_then;
    case token::for_: return Cost::for_loop;
    case token::next: return Cost::next;
    case token::go_to: return Cost::go_to;
    case token::go_sub: return Cost::go_sub;
    case token::return_: return Cost::go_back;
    case token::read: return Cost::read;
    case token::restore: return Cost::restore;
    case token::out:
    case token::poke: return Cost::poke;
    case token::beep: return Cost::beep;
    case token::plot: return Cost::plot;
    case token::draw: return Cost::draw;
    case token::circle: return Cost::circle;
    case token::copy: return Cost::copy;
    case token::open: return Cost::open;
    case token::close:
    case token::pause:
    case token::border:
    case token::randomize: return Cost::other_command;
    default: return is_colour_keyword(step.symbol) ? std::optional(Cost::colour_command) : std::nullopt;
  }
}

std::optional<Cost> cost_of_opening(uint8_t command) {
  if (command == token::print || command == token::lprint || command == token::list || command == token::llist)
    return Cost::open_print;
  return command == token::input ? std::optional(Cost::open_input) : std::nullopt;
}

/// Beyond `Cost::function`, and apart from arithmetic.
std::optional<Cost> cost_of_function(const Step& step) {
  switch (step.symbol) {
    case '-': return Cost::minus;
    case token::usr: return step.type == Type::string ? Cost::usr_string : Cost::peek;
    case token::len:
    case token::code: return Cost::string_to_number;
    case token::val:
    case token::val_string: return Cost::val;
    case token::str: return Cost::str;
    case token::chr:
    case token::inkey: return Cost::chr;
    case token::peek:
    case token::in: return Cost::peek;
    default: return std::nullopt;
  }
}

/// A string's subscript that a comma follows must be an array's. The last may be an array's or a slice's bound, which
/// shows only as it runs.
Cost cost_of_subscript(const Step& step) {
  if (step.type == Type::number) return Cost::subscript;
  return step.symbol == ',' ? Cost::string_subscript : Cost::bound;
}

Cost cost_of_constant(uint8_t symbol) {
  if (symbol == token::rnd) return Cost::random;
  return symbol == token::pi ? Cost::pi : Cost::inkey;
}

Cost cost_of_screen_function(uint8_t symbol) {
  if (symbol == token::screen) return Cost::screen;
  return symbol == token::attr ? Cost::attr : Cost::point;
}

/// The one piece of work that every step of its kind does.
std::optional<Cost> cost_of(const Step& step) {
  switch (step.action) {
    case Action::number: return step.length == 0 ? Cost::supplied_number : Cost::number;
    case Action::string: return Cost::string;
    case Action::variable: return Cost::variable;
    case Action::variable_target: return Cost::target;
    case Action::string_variable: return step.symbol == '(' ? Cost::slice : Cost::string_variable;
    case Action::string_target: return Cost::string_target;
    case Action::open_array: return Cost::array;
    case Action::open_slice: return Cost::further_slice;
    case Action::subscript: return cost_of_subscript(step);
    case Action::omitted: return Cost::omitted_bound;
    case Action::element: return Cost::element;
    case Action::constant: return cost_of_constant(step.symbol);
    case Action::function: return cost_of_function(step);
    case Action::binary: return Cost::binary;
    case Action::screen_function: return cost_of_screen_function(step.symbol);
    case Action::open_call: return Cost::call;
    case Action::argument: return Cost::argument;
    case Action::command: return cost_of_command(step);
    case Action::arc: return Cost::arc;
    case Action::dim_name: return Cost::dim;
    case Action::dim_size: return Cost::dim_size;
    case Action::open_output: return cost_of_opening(step.symbol);
    case Action::print: return step.type == Type::string ? Cost::print_string : Cost::print_number_item;
    case Action::print_code: return step.symbol == code::comma ? Cost::comma : Cost::apostrophe;
    case Action::position: return step.symbol == token::at ? Cost::position_item : Cost::tab_item;
    case Action::colour: return Cost::colour_item;
    case Action::stream: return Cost::stream;
    case Action::input: return Cost::input;
    case Action::tape: return Cost::tape;
    default: return std::nullopt;
  }
}

int integers_for_command(uint8_t command) {
  switch (command) {
    case token::out:
    case token::poke:
    case token::plot:
    case token::draw: return 2;
    case token::run:
    case token::clear:
    case token::go_to:
    case token::go_sub:
    case token::list:
    case token::llist:
    case token::restore:
    case token::pause:
    case token::border:
    case token::randomize: return 1;
    default: return 0;
  }
}

class TextPricer {
 public:
  explicit TextPricer(const PricedText& text) : text_(text) {}

  /// The digits of numbers and the text of strings can change without new code, so only their lengths are looked at.
  Bill price(std::span<const Step> steps, uint32_t first, uint32_t end) {
    for (const Step& step : steps) {
      add_step(step);
      if (step.length == 0 || (step.action != Action::number && step.action != Action::string)) continue;
      add_punctuation(first, step.start);
      first = step.start + step.length;
    }
    add_punctuation(first, end);
    return bill_;
  }

 private:
  void add_step(const Step& step) {
    if (const std::optional<Cost> cost = cost_of(step)) bill_.add(*cost);
    bill_.add(Cost::fetch, integers_fetched(step));
    if (text_.is_typed) bill_.add(Cost::checked_step);
    switch (step.action) {
      case Action::number: return add_digits(step);
      case Action::string: return add_characters(step);
      case Action::variable:
      case Action::variable_target: bill_.add(Cost::name_letter, step.length - 1); [[fallthrough]];
      case Action::string_variable:
      case Action::open_array: return bill_.add(Cost::checked_name, text_.is_typed ? 1 : 0);
      case Action::function: return bill_.add(Cost::function);
      case Action::binary: return add_operator(step);
      default: return;
    }
  }

  void add_digits(const Step& step) {
    if (step.length < language::hidden_number_size || step.start + step.length > text_.bytes.size()) return;
    const std::string_view digits(reinterpret_cast<const char*>(&text_.bytes[step.start]),
                                  step.length - language::hidden_number_size);
    bill_.add(Cost::digit, digits.size());
    if (text_.is_typed) bill_.add(machine::Part::other, machine::work::reading(digits, text_.fixes));
  }

  /// A string with a doubled quote in it has to be copied.
  void add_characters(const Step& step) {
    bill_.add(Cost::string_character, step.length);
    if (step.symbol == '"') bill_.add(Cost::doubled_character, step.length);
  }

  void add_operator(const Step& step) {
    // In the order of the ROM's table, 2795h.
    constexpr std::array<uint8_t, 13> operators = {'+',
                                                   '-',
                                                   '*',
                                                   '/',
                                                   '^',
                                                   '=',
                                                   '>',
                                                   '<',
                                                   token::less_or_equal,
                                                   token::greater_or_equal,
                                                   token::not_equal,
                                                   token::or_,
                                                   token::and_};
    const uint8_t symbol = step.symbol;
    bill_.add(Cost::operator_passed, std::find(operators.begin(), operators.end(), symbol) - operators.begin());
    if (symbol == '<' || symbol == token::greater_or_equal) bill_.add(Cost::exchange);
    if (symbol == '=' || symbol == token::not_equal) bill_.add(Cost::equality);
    if (symbol >= token::less_or_equal && symbol <= token::not_equal) bill_.add(Cost::inequality);
    if (step.type == Type::number) return;
    bill_.add(symbol == '+' ? Cost::join : (symbol == token::and_ ? Cost::string_and : Cost::string_comparison));
  }

  /// What the ROM has to read, though it makes no step.
  void add_punctuation(uint32_t first, uint32_t end) {
    for (uint32_t at = first; at < std::min<size_t>(end, text_.bytes.size()); ++at) {
      const uint8_t byte = text_.bytes[at];
      if (byte == '(') bill_.add(Cost::bracket);
      if (byte == ';') bill_.add(Cost::separator);
      if (byte <= ' ') bill_.add(Cost::space);
    }
  }

  const PricedText& text_;
  Bill bill_;
};

/// The steps of the first statement, without what ends the line.
std::span<const Step> first_statement(std::span<const Step> steps) {
  const auto is_beyond = [](const Step& step) {
    return step.action == Action::statement || step.action == Action::end_line || step.action == Action::fault;
  };
  return steps.first(std::find_if(steps.begin() + 1, steps.end(), is_beyond) - steps.begin());
}

}  // namespace

Bill price_statement(const PricedText& text, std::span<const Step> steps, uint8_t number) {
  steps = first_statement(steps);
  const uint8_t keyword = steps.front().symbol;
  const uint32_t first = steps.front().at, end = steps.back().at;
  Bill bill;
  if (number == 1) bill.add(Cost::line);
  if (is_empty_statement(keyword)) {
    bill.add(Cost::empty_statement);
  } else if (keyword == token::rem) {
    bill.add(Cost::remark);
  } else if (keyword == token::data || keyword == token::def_fn) {
    bill.add(Cost::statement);
    bill.add(machine::Part::line_search, passing_text(text.bytes, first, end, 1));
  } else {
    bill.add(Cost::statement);
    bill.add(TextPricer(text).price(steps, first, end));
  }
  return bill;
}

Bill price_expression(const PricedText& text, std::span<const Step> steps, uint32_t first, uint32_t end) {
  Bill bill = TextPricer(text).price(steps, first, end);
  if (text.is_typed) bill.add(Cost::checked_byte, end - first);
  return bill;
}

Bill price_typed_expression(ByteView typed, Fixes fixes) {
  Bytes stored = language::check_expression(typed, fixes).stored;
  stored.push_back(code::enter);
  const language::Parse parse = language::parse_expression(stored, 0);
  return price_expression({stored, true, fixes}, parse.steps, 0, parse.end);
}

int integers_fetched(const Step& step) {
  switch (step.action) {
    case Action::subscript:
    case Action::dim_size:
    case Action::colour:
    case Action::stream: return 1;
    case Action::position: return step.symbol == token::at ? 2 : 1;
    case Action::screen_function: return 2;
    case Action::function: return cost_of_function(step) == Cost::peek || cost_of_function(step) == Cost::chr ? 1 : 0;
    case Action::command: return integers_for_command(step.symbol);
    default: return 0;
  }
}

}  // namespace fivebyte::vm::timing
