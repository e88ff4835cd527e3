// Puts the steps that the arithmetic reports into words.
#pragma once

#include <fivebyte/steps.hpp>

#include "explain/explanation.hpp"

namespace fivebyte::explain {

/// Adds notes to the account of the operation under way.
class Narrator {
 public:
  Narrator(Account& account, Operation operation, Fixes fixes)
      : account_(&account), operation_(operation), fixes_(fixes) {}

  void operator()(const step::SmallPath& path);
  void operator()(const step::Restack& restack);
  void operator()(const step::Align& align);
  void operator()(const step::Sum& sum);
  void operator()(const step::Product& product);
  void operator()(const step::Quotient& quotient);
  void operator()(const step::ZeroOperand& zero);
  void operator()(const step::Normalise& normalised);
  void operator()(const step::Truncate& truncation);
  void operator()(const step::Scale& scale);
  void operator()(const step::Store& /*store*/) {}

  /// Once the account has its result.
  void finish();

 private:
  void note(Label routine, std::string text) { account_->steps.push_back({routine, std::move(text)}); }
  void note_exponent(const std::string& sum, int exponent);
  void note_rounding(const step::Normalise& normalised);

  Account* account_;
  Operation operation_;
  Fixes fixes_;
  int raw_exponent_ = 0;  // before normalising
};

}  // namespace fivebyte::explain
