#include "spectrum/exploring/coverage.hpp"

#include <algorithm>
#include <map>

#include "language/grammar.hpp"
#include "language/tokens.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

bool does_something(uint8_t keyword) {
  return is_command(keyword) && keyword != token::rem && keyword != token::data && keyword != token::def_fn;
}

Bytes keywords_of(ByteView line) {
  Bytes found;
  for (const language::Step& step : language::parse_statements(line, 0, language::Entry::statement, 0).steps)
    if (step.action == language::Action::statement) found.push_back(step.symbol);
  return found;
}

}  // namespace

/// The program's statements, in one row.
struct Coverage::Shape {
  struct Line {
    uint32_t first = 0, count = 0;
  };

  size_t program_size = 0;
  std::vector<Line> lines;  // by their numbers
  Bytes keywords;
};

Coverage::Coverage(const Program& program) {
  std::map<LineNumber, Bytes> keywords;
  // A tape can have several lines with one number. They are counted as the one with most statements.
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines)
    if (Bytes found = keywords_of(line.text); found.size() > keywords[line.number].size())
      keywords[line.number] = std::move(found);
  Shape shape{program.lines.size()};
  for (const auto& [number, found] : keywords) {
    shape.lines.resize(number + 1);
    shape.lines[number] = {static_cast<uint32_t>(shape.keywords.size()), static_cast<uint32_t>(found.size())};
    shape.keywords.insert(shape.keywords.end(), found.begin(), found.end());
  }
  runs_.resize(shape.keywords.size());
  shape_ = std::make_shared<const Shape>(std::move(shape));
}

void Coverage::on_statement(const machine::Machine& m, vm::BegunStatement statement) {
  const size_t size = m.memory[machine::sysvar::vars] - m.memory[machine::sysvar::prog];
  if (size != shape_->program_size || statement.line >= shape_->lines.size()) return;
  const Shape::Line line = shape_->lines[statement.line];
  if (statement.number >= 1 && statement.number <= line.count) ++runs_[line.first + statement.number - 1];
}

void Coverage::add(const Coverage& other) {
  for (size_t i = 0; i < runs_.size(); ++i) runs_[i] += other.runs_[i];
}

void Coverage::clear() { std::fill(runs_.begin(), runs_.end(), 0); }

std::vector<LineCoverage> Coverage::lines() const {
  std::vector<LineCoverage> all;
  for (size_t number = 0; number < shape_->lines.size(); ++number) {
    const auto [first, count] = shape_->lines[number];
    LineCoverage line{static_cast<LineNumber>(number)};
    bool counts = false;
    for (uint32_t i = 0; i < count; ++i) {
      const uint8_t keyword = shape_->keywords[first + i];
      const uint64_t runs = runs_[first + i];
      counts |= does_something(keyword);
      line.runs = std::max(line.runs, runs);
      if (keyword != token::if_ || i + 1 == count) continue;
      const uint64_t taken = std::min(runs, runs_[first + i + 1]);
      line.branches.push_back({static_cast<uint8_t>(i + 1), taken, runs - taken});
    }
    if (counts) all.push_back(std::move(line));
  }
  return all;
}

std::vector<LineNumber> Coverage::lines_never_reached() const {
  std::vector<LineNumber> numbers;
  for (const LineCoverage& line : lines())
    if (line.runs == 0) numbers.push_back(line.number);
  return numbers;
}

size_t Coverage::statements() const {
  return std::count_if(shape_->keywords.begin(), shape_->keywords.end(), does_something);
}

size_t Coverage::statements_reached() const {
  size_t count = 0;
  for (size_t i = 0; i < runs_.size(); ++i) count += runs_[i] != 0 && does_something(shape_->keywords[i]) ? 1 : 0;
  return count;
}

}  // namespace fivebyte::spectrum::exploring
