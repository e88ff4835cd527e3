// Follows every way that a program can go, and finds what is known before each statement.
//
// Both ways of every IF are taken, and so is the way on from STOP, since CONTINUE takes it. The program may be started
// at its start line, by RUN, or by hand at one of the draft's entries.
#pragma once

#include <map>
#include <unordered_map>

#include "analysis/rewriting/draft.hpp"
#include "analysis/rewriting/knowledge.hpp"

namespace fivebyte::analysis::rewriting {

/// Statements are known by their addresses, so this holds only until one is added, removed or moved.
class Flow {
 public:
  explicit Flow(const Draft& draft);

  /// DATA counts as reached if a READ is, and DEF FN if a call is. What is known of them is what holds at all of those.
  bool is_reached(const Statement& statement) const { return before(statement).is_reached; }

  /// For a statement that is reached. A variable's key is `Expression::key`.
  bool is_surely_set(const Statement& statement, const std::string& key) const;
  bool may_be_saved(const Statement& statement, const std::string& key) const;
  Estimate value_of(const Statement& statement, const Expression& expression) const;

  /// The line numbers that a statement's `line_operand` may come to.
  Interval targets_of(const Statement& statement) const;

  /// Whether a FOR may find that it has no turns to make, and so search for its NEXT.
  bool may_skip_loop(const Statement& loop) const { return node_of(loop).may_skip; }
  /// What that search would find: a NEXT, a REM with one in it, or nothing.
  const Statement* end_of_loop(const Statement& loop) const;

  /// STR$ and SCREEN$ can leave an extra value on the calculator's stack, and so change what an operator is given.
  bool may_upset_stack(const Statement& statement) const { return node_of(statement).may_upset_stack; }

  /// Whether the statement may call machine code that could do anything.
  bool runs_unknown_code(const Statement& statement) const;

 private:
  class Follower;

  struct Node {
    const Statement* statement;
    size_t next_line;    // the node at which the next line begins
    size_t ordinal = 0;  // among the GO SUBs, or among the FORs with its letter
    bool may_upset_stack = false;
    bool may_skip = false;
    Knowledge before;
  };

  void add_nodes(const Draft& draft);
  void choose_variables(const Draft& draft);
  const Node& node_of(const Statement& statement) const { return nodes_[places_.at(&statement)]; }
  const Knowledge& before(const Statement& statement) const { return node_of(statement).before; }
  const VariableFacts* facts_of(const Knowledge& known, const std::string& key) const;
  Estimate value_in(const Node& node, const Knowledge& known, const Expression& expression) const;
  std::optional<size_t> find_loop_end(size_t loop) const;

  Fixes fixes_;
  std::vector<Node> nodes_;
  std::unordered_map<const Statement*, size_t> places_;
  std::map<std::string, size_t> variables_;  // those that are followed, and where each is in a `Knowledge`
};

/// The lines to which a statement may lead though it has no `line_operand`.
Interval hidden_targets_of(const Statement& statement, Fixes fixes);

/// Whether a REM has a colon or THEN and then this keyword, which the ROM's search takes for a statement. If `letter`
/// is given, it has to follow the keyword.
bool hides_statement(const Statement& statement, uint8_t keyword, std::optional<char> letter = {});

}  // namespace fivebyte::analysis::rewriting
