// From the grammar's steps to a tree.
#pragma once

#include <set>

#include "analysis/rewriting/expression_tree.hpp"

namespace fivebyte::analysis::rewriting {

class ExpressionReader {
 public:
  explicit ExpressionReader(Fixes fixes) : fixes_(fixes) {}

  /// Reads the expression at `at`, and moves `at` past it. Gives nothing for one that could not be written out again
  /// with the same meaning.
  std::optional<Expression> read(ByteView stored, uint32_t& at);

  /// The ROM takes `top score` for the variable `top` if there is one. These are all such beginnings so far.
  const std::set<std::string>& beginnings_of_names() const { return beginnings_; }

 private:
  class Builder;

  Fixes fixes_;
  std::set<std::string> beginnings_;
};

}  // namespace fivebyte::analysis::rewriting
