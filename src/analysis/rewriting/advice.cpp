#include "analysis/rewriting/advice.hpp"

#include <algorithm>
#include <map>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/prices.hpp"
#include "analysis/rewriting/run_counts.hpp"
#include "language/characters.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

struct Tip {
  std::string message;
  double worth;  // in T-states each time that it runs
};

std::string shown(const Expression& expression) {
  constexpr size_t most = 40;
  Bytes text = written(expression, Numbers::typed);
  const bool is_cut = text.size() > most;
  text.resize(std::min(text.size(), most));
  std::string shown = language::display_text(text);
  shown.erase(shown.find_last_not_of(' ') + 1);
  return is_cut ? shown + "..." : shown;
}

bool is_comparison(const Expression& node) {
  return node.is_binary('<') || node.is_binary('>') || node.is_binary(token::less_or_equal) ||
         node.is_binary(token::greater_or_equal);
}

std::optional<Tip> tip_for_speed(const Expression& node, Fixes fixes) {
  if (constant_value(node, fixes)) return std::nullopt;
  if (node.is_binary('^')) {
    const int power = constant_whole_number(node.operands[1], fixes).value_or(0);
    if (power >= 2 && power <= 4)
      return Tip{shown(node) + " goes through LN and EXP. Multiplying is far quicker, but can differ in the last digit",
                 380'000};
    if (constant_value(node.operands[0], fixes))
      return Tip{shown(node) + " goes through LN and EXP. An array of its values would be far quicker", 380'000};
  }
  const auto is_root = [](const Expression& operand) { return operand.is_function(token::sqr); };
  if (is_comparison(node) && std::any_of(node.operands.begin(), node.operands.end(), is_root))
    return Tip{shown(node) + " needs no SQR if the other side is squared, but can then differ where the two are close",
               380'000};
  if (node.is_function(token::sin) || node.is_function(token::cos))
    return Tip{shown(node) + " is slow. If the same angles come again, keep their values in an array", 150'000};
  return std::nullopt;
}

std::vector<Advice> advice_for_size(const Draft& draft) {
  constexpr size_t enough = 24;
  std::vector<LineNumber> lines;  // of each number in DATA that would fit a byte
  for_each_statement(draft, [&](const Statement& statement) {
    if (statement.keyword != token::data) return;
    for (const Part& part : statement.parts)
      if (constant_whole_number(part.expression, draft.fixes).value_or(256) < 256) lines.push_back(statement.old_line);
  });
  if (lines.size() < enough) return {};
  return {{lines[0], std::to_string(lines.size()) +
                         " numbers in DATA are below 256. As the characters of a string, read "
                         "with CODE, they would take a byte each"}};
}

std::vector<Advice> advice_for_speed(const Draft& draft) {
  constexpr size_t most = 8;
  const double whole_time = total_runs(draft) * price::statement;
  std::multimap<double, Advice, std::greater<>> by_worth;
  for_each_statement(draft, [&](const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      std::optional<Tip> tip = tip_for_speed(node, draft.fixes);
      if (tip && tip->worth * statement.runs > whole_time / 50)
        by_worth.emplace(tip->worth * statement.runs, Advice{statement.old_line, std::move(tip->message)});
    });
  });
  std::vector<Advice> advice;
  std::set<std::string> said;
  for (auto& [worth, piece] : by_worth)
    if (advice.size() < most && said.insert(piece.message).second) advice.push_back(std::move(piece));
  return advice;
}

}  // namespace

std::vector<Advice> advice_for(const Draft& draft, Aim aim) {
  return aim == Aim::speed ? advice_for_speed(draft) : advice_for_size(draft);
}

}  // namespace fivebyte::analysis::rewriting
