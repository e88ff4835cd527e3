// The work of `Flow`'s constructor: what each statement does to what is known, until nothing changes any more.
#pragma once

#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {

class Flow::Follower {
 public:
  Follower(Flow& flow, const Draft& draft);

  void follow();

 private:
  struct Loop {
    size_t node;
    Estimate limit, step;
    std::set<size_t> nexts;  // that may go back to it
  };

  struct Call {
    size_t node;
    Knowledge at_return;
  };

  void index_statement(size_t at);
  Knowledge fresh() const;
  Knowledge with_saved_variables() const;
  void begin();

  void pass_to(size_t node, const Knowledge& known);
  void jump(Interval targets, const Knowledge& known);
  VariableFacts& facts(Knowledge& known, const std::string& key);
  Estimate value(const Knowledge& known, size_t part) const;

  void run(Knowledge known);
  void run_unreadable(Knowledge& known);
  void run_for(Knowledge& known);
  void run_next(Knowledge& known);
  void run_go_sub(Knowledge& known);
  void run_return(const Knowledge& known);
  void assign_targets(Knowledge& known);
  Interval targets(const Knowledge& known) const;

  void settle_targets_of_reading();
  void settle_inert(uint8_t keyword, const std::function<bool(const Statement&)>& is_user);

  Flow& flow_;
  const Draft& draft_;
  std::vector<Node>& nodes_;
  std::vector<std::pair<LineNumber, size_t>> lines_;  // and the node at which each begins
  std::map<std::string, std::vector<Loop>> loops_;
  std::map<std::string, uint64_t> saved_loops_;  // as `VariableFacts::loops`
  std::vector<Call> calls_;
  std::set<std::string> kept_by_let_;  // saved loops and string arrays, which LET changes and does not replace
  Estimate data_;                      // any number that READ may give
  bool has_hidden_code_ = false;       // USR in a DEF FN or in DATA

  std::set<size_t> due_;
  size_t here_ = 0;
  VariableFacts unfollowed_;
};

}  // namespace fivebyte::analysis::rewriting
