// The grammar's rules, a function each. A `depth` is the number of bytes that the ROM has on the Z80's stack at that
// point of the rule; TEST-ROOM's verdict depends on it.
#pragma once

#include <string>

#include "language/grammar.hpp"
#include "language/scanner.hpp"
#include "language/stack_depths.hpp"

namespace fivebyte::language::detail {

struct Name {
  uint32_t start = 0;
  uint32_t length = 0;
  Type type = Type::number;
  bool has_brackets = false;

  bool is_long() const { return length > 1; }
};

struct Insertion {
  uint32_t before;
  std::array<uint8_t, 5> hidden;
};

class Parser {
 public:
  enum class Mode : uint8_t { check, run };
  struct Stopped {};

  Parser(ByteView text, uint32_t at, Mode mode, Fixes fixes) : text_(text, at), mode_(mode), fixes_(fixes) {}

  // Each of these throws Stopped at a fault.
  void statements(Entry entry, uint8_t passed);
  void lone_expression();

  Parse finish();
  const std::vector<Insertion>& insertions() const { return insertions_; }

 private:
  /// An operator that waits for its right operand, or the start of an expression or bracket.
  struct Pending {
    Action action;
    uint8_t symbol;
    uint8_t priority;
    Type left, wanted, result;
  };

  /// One call of SCANNING.
  struct Scan {
    std::vector<Pending> pending;
    uint32_t depth;
    Type type = Type::number;
  };

  bool checking() const { return mode_ == Mode::check; }
  Step& emit(Action action, uint32_t depth, uint8_t symbol = 0, Type type = Type::number);
  void emit_name(Action action, const Name& name, uint32_t depth, uint8_t symbol = 0);
  [[noreturn]] void fail(Code code, std::string_view cause, Report report = Report::nonsense);
  void expect(uint8_t wanted, std::string_view cause);
  void require(Type found, Type wanted);

  // expression.cpp
  Type expression(uint32_t depth);
  void typed_expression(Type wanted, uint32_t depth);
  void numeric(uint32_t depth) { typed_expression(Type::number, depth); }
  void two_numbers(uint32_t depth);
  bool prefix(Scan& scan);
  bool infix(Scan& scan);
  bool accepts_bracket_as_operator() const;
  void apply_pending(Scan& scan, uint8_t priority);
  Type operand(uint32_t depth);
  Type screen_function(uint32_t depth);
  Type function_call(uint32_t depth);

  // expression_literals.cpp
  void number(uint32_t depth);
  Number hidden_number();
  Number binary_number();
  Number decimal_number();
  void string(uint32_t depth);
  void supplied_number(int value, uint32_t depth);

  // expression_variables.cpp
  Name name();
  Type variable(uint32_t depth);
  Type target(uint32_t depth);
  void loop_variable();
  void array_subscripts(const Name& array, uint32_t depth);
  void string_variable(const Name& variable, uint32_t depth);
  void string_subscripts(uint32_t depth, bool commas_allowed);
  void slices(uint32_t depth);

  // statement.cpp
  bool at_statement_end();
  bool statement(uint8_t first);
  void arguments(uint8_t command);
  void optional_number(uint32_t depth);
  void let();
  void for_loop();
  void read();
  void data();
  void pass_statement(uint8_t command);
  void dim();
  void def_fn();
  Name short_name();
  void parameter();

  // statement_io.cpp
  bool at_items_end();
  bool separator();
  bool colour_item(uint32_t depth);
  bool stream_item(uint32_t depth);
  void print_item(uint32_t depth, uint8_t command);
  void print_items(uint32_t depth, uint8_t command);
  void rest_of_print();
  void input_item();
  void input();
  void list(uint8_t command);
  void graphics(uint8_t command);
  void tape(uint8_t command);
  void tape_array();
  void tape_code(uint8_t command);

  Scanner text_;
  Mode mode_;
  Fixes fixes_;
  int nesting_ = 0;
  Parse parse_;
  std::vector<Insertion> insertions_;
};

}  // namespace fivebyte::language::detail
