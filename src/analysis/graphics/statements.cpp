#include "analysis/graphics/statements.hpp"

#include "analysis/pieces.hpp"

namespace fivebyte::analysis::graphics {

std::vector<Argument> Statement::arguments() const {
  std::vector<Argument> found;
  std::vector<Piece> pieces;
  const auto finish_argument = [&] {
    if (pieces.empty()) return;
    const uint32_t start = pieces.front().start;
    const uint32_t length = pieces.back().end() - start;
    const bool has_names = std::any_of(pieces.begin(), pieces.end(), [](Piece one) { return one.kind == Piece::name; });
    found.push_back({line, ByteView(line->typed).subspan(start, length), line->span_of(start, length), has_names});
    pieces.clear();
  };
  int brackets = 0;
  for (const Piece& piece : pieces_of(*line, line->checked.steps[first_step].at + 1)) {
    if (piece.ends_statement()) break;
    if (piece.first == '(') ++brackets;
    if (piece.first == ')') --brackets;
    if (piece.first == ',' && brackets == 0) {
      finish_argument();
    } else {
      pieces.push_back(piece);
    }
  }
  finish_argument();
  return found;
}

std::vector<Statement> statements_of(const listing::Listing& listing) {
  std::vector<Statement> statements;
  for (const listing::ListedLine& line : listing.lines) {
    if (line.is_replaced || line.is_bare) continue;
    const std::vector<language::Step>& steps = line.checked.steps;
    for (size_t i = 0; i < steps.size(); ++i) {
      if (steps[i].action != language::Action::statement) continue;
      if (!statements.empty() && statements.back().line == &line) statements.back().end_step = i;
      statements.push_back({&line, steps[i].symbol, i, steps.size()});
    }
  }
  return statements;
}

std::vector<Argument> data_items(const std::vector<Statement>& statements) {
  std::vector<Argument> items;
  for (const Statement& statement : statements) {
    if (statement.command != token::data) continue;
    for (const Argument& item : statement.arguments()) items.push_back(item);
  }
  return items;
}

}  // namespace fivebyte::analysis::graphics
