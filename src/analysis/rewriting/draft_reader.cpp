#include "analysis/rewriting/draft_reader.hpp"

#include <algorithm>
#include <utility>

#include "analysis/rewriting/statement_reader.hpp"
#include "language/byte_strings.hpp"
#include "language/grammar.hpp"
#include "language/scanner.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

using language::Scanner;

class DraftReader {
 public:
  DraftReader(const Program& program, Fixes fixes) : expressions_(fixes) {
    result_.draft = {.given = program, .fixes = fixes, .start = program.start};
  }

  ReadDraft read() {
    const Program& program = result_.draft.given;
    const listing::StoredLines stored = listing::split_lines(program.lines);
    for (const listing::StoredLine& line : stored.lines) read_line(line);
    if (!stored.rest.empty()) note({}, "the program ends with bytes that are no line");
    language::SavedVariables saved = language::decode_variables(program.variables);
    if (!saved.rest.empty()) note({}, "the saved variables are not as the ROM makes them");
    result_.draft.saved = std::move(saved.variables);
    check_names();
    return std::move(result_);
  }

 private:
  void note(std::optional<LineNumber> line, std::string cause) { result_.oddities.push_back({line, std::move(cause)}); }

  void read_line(const listing::StoredLine& stored) {
    Line line{stored.number};
    Bytes text{':'};  // the ROM's search begins one byte before a statement
    append(text, stored.text);
    size_t count = 0;
    for (uint32_t at = 0; at < text.size();) at = read_statement(text, at, ++count, line);
    if (count > most_statements + 1) note(line.number, "the line has more statements than the ROM can count");
    if (stored.false_length) note(line.number, "the line gives a false length");
    check_order(line);
    result_.draft.lines.push_back(std::move(line));
  }

  /// Several REM lines with the number 0 are common, and do no harm.
  void check_order(const Line& line) {
    const std::vector<Line>& lines = result_.draft.lines;
    const int last = lines.empty() ? -1 : lines.back().number;
    const bool is_remark = line.statements.empty() || line.statements[0].keyword == token::rem;
    if (line.number < last || (line.number == last && !is_remark)) note(line.number, "the line is out of order");
    if (line.number > highest_line) note(line.number, "the line's number is over 9999");
  }

  /// Reads the statement after `before`, and gives where it ends.
  uint32_t read_statement(ByteView text, uint32_t before, size_t number, Line& line) {
    Scanner search(text, before);
    Statement statement{.keyword = Scanner(search).next(), .old_line = line.number, .old_number = uint8_t(number)};
    if (statement.keyword == token::rem) {
      search.next();
      statement.verbatim.assign(text.begin() + search.position(), text.end());
      line.statements.push_back(std::move(statement));
      return text.size();
    }
    language::each_statement(search, 2, 0, [](uint32_t, uint32_t) {});
    const uint32_t end = std::min<size_t>(search.position(), text.size());
    if (search.position() != text.size() && search.raw() != ':' && search.raw() != token::then)
      note(line.number, "the ROM's search for a statement would lose its way in this line");
    const bool has_then = search.raw() == token::then;
    if (has_then != (statement.keyword == token::if_)) note(line.number, "IF and THEN do not match");
    if (statement.keyword == ':' || statement.keyword == code::enter) return end;
    take_apart(text.subspan(before + 1, end + (has_then ? 1 : 0) - before - 1), statement);
    line.statements.push_back(std::move(statement));
    return end;
  }

  void take_apart(ByteView stored, Statement& statement) {
    const language::CheckedLine checked = language::check_line(without_hidden_numbers(stored), result_.draft.fixes);
    if (!checked.fault && read_parts(expressions_, stored, statement)) return;
    statement.parts.clear();
    statement.heading.clear();
    statement.verbatim.assign(stored.begin(), stored.end());
    statement.is_readable = false;
    fix_names_in(without_hidden_numbers(stored));
  }

  void fix_names_in(ByteView typed) {
    std::string name;
    for (Scanner text(typed, 0); text.position() <= typed.size(); text.next_raw()) {
      const uint8_t character = text.peek();
      if (is_letter(character) || (is_digit(character) && !name.empty())) {
        name += static_cast<char>(character | 0x20);
      } else if (!name.empty()) {
        const bool has_suffix = character == '$' || (character == '(' && name.size() == 1);
        result_.draft.fixed_names.insert(has_suffix ? name + static_cast<char>(character) : name);
        name.clear();
      }
    }
  }

  void check_names() {
    const std::set<std::string>& beginnings = expressions_.beginnings_of_names();
    std::set<std::string> clashes;
    const auto check = [&](const std::string& name) {
      if (name.size() > 1 && beginnings.contains(name)) clashes.insert(name);
    };
    for_each_statement(result_.draft, [&](const Statement& statement) {
      for_each_node_in(statement, [&](const Expression& node) { check(node.is_variable() ? node.text : ""); });
    });
    for (const language::SavedVariable& variable : result_.draft.saved) check(variable.name);
    for (const std::string& name : clashes)
      note({}, "the ROM can take a longer name that has a space in it for the variable " + name);
  }

  ExpressionReader expressions_;
  ReadDraft result_;
};

}  // namespace

Bytes without_hidden_numbers(ByteView stored) {
  Bytes typed;
  bool is_quoted = false;
  for (size_t at = 0; at < stored.size();) {
    is_quoted ^= stored[at] == '"';
    if (stored[at] == code::number_mark && !is_quoted) {
      at += language::hidden_number_size;
    } else {
      typed.push_back(stored[at++]);
    }
  }
  return typed;
}

ReadDraft read_draft(const Program& program, Fixes fixes) { return DraftReader(program, fixes).read(); }

}  // namespace fivebyte::analysis::rewriting
