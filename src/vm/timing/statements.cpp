// The time of the statement loop and the commands.
#include "machine/variables.hpp"
#include "vm/timing/pricing.hpp"

namespace fivebyte::vm::timing {

using namespace machine;
using language::Action;
using language::Type;

void Pricing::charge() const {
  if (is_typed()) bill_.add(Cost::checked_step);
  switch (step_.action) {
    case Action::number: return number();
    case Action::string: return string();
    case Action::variable: return number_name(Cost::variable);
    case Action::variable_target: return number_name(Cost::target);
    case Action::string_variable: return name(Kind::string, step_.symbol == '(' ? Cost::slice : Cost::string_variable);
    case Action::string_target: return name(Kind::string, Cost::string_target);
    case Action::open_array: return name(Kind::number_array, Cost::array);
    case Action::dim_name: return name(step_.type == Type::string ? Kind::string : Kind::number_array, Cost::dim);
    case Action::element: return bill_.add(Cost::element);
    case Action::constant: return constant();
    case Action::function: return function();
    case Action::binary: return binary();
    case Action::screen_function: return screen_function();
    case Action::subscript: return subscript();
    case Action::open_call: return open_call();
    case Action::argument: return bill_.add(Cost::argument);
    case Action::statement: return statement();
    case Action::command: return command();
    case Action::arc: return arc();
    case Action::dim_size: return fetch_integers(1), bill_.add(Cost::dim_size);
    case Action::open_output: return open_output();
    case Action::print: return print();
    case Action::print_code: return bill_.add(step_.symbol == code::comma ? Cost::comma : Cost::apostrophe);
    case Action::position: return fetch_integers(step_.symbol == token::at ? 2 : 1), bill_.add(Cost::position_item);
    case Action::colour: return fetch_integers(1), bill_.add(Cost::colour_item);
    case Action::stream: return fetch_integers(1), bill_.add(Cost::stream);
    case Action::input: return bill_.add(Cost::input);
    case Action::tape: return bill_.add(Cost::tape);
    case Action::end_statement: return end_statement();
    case Action::end_line: return bill_.add(Cost::next_line);
    default: return;
  }
}

void Pricing::statement() const {
  if (step_.symbol == ':' || step_.symbol == code::enter) return bill_.add(Cost::empty_statement);
  if (step_.symbol == token::rem) return bill_.add(Cost::remark);
  bill_.add(Cost::statement);
  if (step_.symbol == token::data || step_.symbol == token::def_fn) return searching_.statements(position() - 1, 1);
  punctuation(position());
}

void Pricing::end_statement() const {
  if (m_.memory[flag::no_jump]) return;
  if (step_.symbol == token::for_) searching_.loop_end(position(), (m_.memory[m_.memory[sysvar::dest]] & 0x1F) | 0x60);
  searching_.jump();
}

void Pricing::command() const {
  switch (step_.symbol) {
    case token::let: return assignment();
    case token::if_: return bill_.add(operand().is_zero() ? Cost::if_false : Cost::if_true);
    case token::for_: return for_loop();
    case token::next: return next();
    case token::run:
    case token::clear:
    case token::open:
    case token::close:
    case token::go_to:
    case token::go_sub: return fetch_integers(1);
    case token::return_: return bill_.add(Cost::go_back);
    case token::read: return bill_.add(Cost::read), searching_.data();
    case token::list:
    case token::llist:
    case token::restore: return void(searching_.line(calculating_.fetch_integer(operand())));
    case token::out:
    case token::poke: return fetch_integers(2), bill_.add(Cost::poke);
    case token::beep: return beep();
    case token::plot: return fetch_integers(2), bill_.add(Cost::plot);
    case token::draw: return fetch_integers(2), bill_.add(Cost::draw);
    case token::circle: return bill_.add(Cost::circle);
    case token::copy: return bill_.add(Cost::copy);
    case token::pause:
    case token::border:
    case token::randomize: return fetch_integers(1), bill_.add(Cost::other_command);
    default: return;
  }
}

void Pricing::assignment() const {
  if (step_.type == Type::number) return bill_.add(Cost::let);
  const uint16_t length = string_operand().length, room = m_.memory[sysvar::strlen];
  if (m_.memory[flag::new_variable] || m_.memory[flag::whole_string])
    return bill_.add(Cost::let_string), bill_.add(Cost::byte_copied, length);
  bill_.add(Cost::let_slice);
  bill_.add(Cost::byte_padded, room);
  bill_.add(Cost::byte_copied, std::min(length, room));
}

void Pricing::for_loop() const {
  bill_.add(Cost::for_loop);
  test_loop(operand(2), operand(1), operand());
}

void Pricing::next() const {
  const auto part = [this](int offset) { return m_.memory.number(m_.memory[sysvar::dest] + 1 + offset); };
  bill_.add(Cost::next);
  test_loop(calculating_.operate(Operation::add, part(0), part(loop::step)), part(loop::limit), part(loop::step));
}

/// NEXT-LOOP, 1DDAh.
void Pricing::test_loop(Number value, Number limit, Number step) const {
  if (step.is_negative()) std::swap(value, limit);
  if (!step.is_negative()) bill_.add(Cost::upward_loop);
  calculating_.operate(Operation::subtract, value, limit);
}

/// The sums that turn the pitch into a frequency. The rest hardly depend on the note.
void Pricing::beep() const {
  constexpr Number slope = Number::from_bits(0x7C'6C981FF5);
  const Number whole = calculating_.operate(Operation::integer_part, operand());
  const Number rise =
      calculating_.operate(Operation::multiply, calculating_.operate(Operation::subtract, operand(), whole), slope);
  calculating_.operate(Operation::add, rise, Number::from_integer(1));
  calculating_.fetch_integer(operand(1));
  calculating_.operate(Operation::multiply, operand(1), slope);
  bill_.add(Cost::beep);
}

void Pricing::open_output() const {
  const uint8_t command = step_.symbol;
  if (command == token::print || command == token::lprint || command == token::list || command == token::llist)
    bill_.add(Cost::open_print);
}

void Pricing::print() const {
  bill_.add(Cost::print_item);
  if (step_.type == Type::number) calculating_.write_out(operand());
}

/// Unless half the angle has a sine of zero, the first chord takes two more sines to aim than a circle's does.
void Pricing::arc() const {
  constexpr Number half = Number::from_bits(0x80'00000000);
  bill_.add(Cost::arc);
  const Number sine = calculating_.operate(Operation::sin, calculating_.operate(Operation::multiply, operand(), half));
  if (!sine.is_zero() && !(operand(1).is_zero() && operand(2).is_zero())) bill_.add(Cost::arc_curve);
}

void Pricing::fetch_integers(int count) const {
  for (int below = 0; below < count; ++below) calculating_.fetch_integer(operand(below));
}

}  // namespace fivebyte::vm::timing
