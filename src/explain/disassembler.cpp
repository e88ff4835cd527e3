#include <algorithm>
#include <fivebyte/rst28/instruction.hpp>
#include <set>

#include "explain/assembly.hpp"
#include "explain/notation.hpp"

namespace fivebyte::explain {
namespace {

constexpr size_t comment_column = 32;

std::string name_of(rst28::Instruction instruction) {
  using rst28::Literal;
  if (instruction.literal == Literal::constant) return std::string(rst28::constant_names[instruction.parameter]);
  std::string name(rst28::routine(instruction.literal).name);
  if (instruction.literal == Literal::series) return name + '-' + hex(instruction.parameter, 2);
  return instruction.literal > Literal::series ? name + '-' + std::to_string(instruction.parameter) : name;
}

/// Returns how many bytes the number takes, which is all that are left if it is cut short.
size_t read_operand(Statement& statement, ByteView rest) {
  const std::optional<rst28::PackedNumber> packed = rst28::read_packed(rest);
  if (!packed) {
    statement.is_regular = false;
    return rest.size();
  }
  statement.operands.push_back('$' + hex_bytes(packed->value, "").substr(0, 2 + 2 * packed->mantissa_bytes));
  statement.values.push_back(printed(packed->value));
  const bool has_needless_byte = (rest[0] & 0x3F) == 0 && rest[1] != 0 && rest[1] < 0x40;
  if (has_needless_byte) statement.is_regular = false;
  return packed->size;
}

std::vector<Statement> read_statements(ByteView code, size_t start, Extent extent) {
  std::vector<Statement> statements;
  long furthest_target = 0;
  for (size_t at = start; at < code.size(); at += statements.back().bytes.size()) {
    const Statement& statement = statements.emplace_back(read_statement(code, at));
    furthest_target = std::max(furthest_target, statement.target.value_or(0));
    if (extent == Extent::routine && statement.ends && furthest_target <= static_cast<long>(at)) break;
  }
  return statements;
}

/// The places jumped to that can have a label: the starts of statements.
std::set<long> find_labels(const std::vector<Statement>& statements) {
  std::set<long> starts, labels;
  for (const Statement& statement : statements) starts.insert(static_cast<long>(statement.offset));
  for (const Statement& statement : statements) {
    if (statement.target && starts.contains(*statement.target)) labels.insert(*statement.target);
  }
  return labels;
}

std::string label_at(long offset) { return 'L' + hex(offset, 4); }

std::string source_line(const std::string& label, const std::string& text, const std::string& comment) {
  const std::string line = padded(label, 8) + text;
  return (comment.empty() ? line : padded(line, comment_column) + "; " + comment) + '\n';
}

std::string summary_of(const Statement& statement) {
  if (statement.target) return statement.text + " to " + hex(*statement.target, 4);
  return statement.values.size() == 1 ? statement.text + ' ' + statement.values[0] : statement.text;
}

std::string source_of(const Statement& statement, const std::set<long>& labels) {
  const auto offset = static_cast<long>(statement.offset);
  const std::string label = labels.contains(offset) ? label_at(offset) + ':' : "";
  if (!statement.is_regular || (statement.target && !labels.contains(*statement.target))) {
    return source_line(label, defb_line(statement.bytes), summary_of(statement));
  }
  if (statement.target) return source_line(label, statement.text + ' ' + label_at(*statement.target), "");
  if (statement.operands.size() == 1) {
    return source_line(label, statement.text + ' ' + statement.operands[0], statement.values[0]);
  }
  std::string text = source_line(label, statement.text, "");
  for (size_t i = 0; i < statement.operands.size(); ++i) {
    text += source_line("", "  " + statement.operands[i], statement.values[i]);
  }
  return text;
}

}  // namespace

Statement read_statement(ByteView code, size_t offset) {
  const ByteView rest = code.subspan(offset);
  const std::optional<rst28::Instruction> instruction = rst28::decode(rest[0]);
  if (!instruction) return {offset, rest.first(1), "not a literal", {}, {}, {}, false};
  Statement statement{offset, {}, name_of(*instruction)};
  statement.ends = instruction->literal == rst28::Literal::end;
  size_t size = 1;
  if (instruction->is_jump() && rest.size() == 1) {
    statement.is_regular = false;
  } else if (instruction->is_jump()) {
    statement.target = static_cast<long>(offset) + 1 + static_cast<int8_t>(rest[size++]);
  }
  for (int i = 0; i < instruction->numbers(); ++i) size += read_operand(statement, rest.subspan(size));
  statement.bytes = rest.first(size);
  return statement;
}

std::string disassemble(ByteView code, size_t start, Extent extent) {
  const std::vector<Statement> statements = read_statements(code, start, extent);
  const std::set<long> labels = find_labels(statements);
  std::string text;
  for (const Statement& statement : statements) text += source_of(statement, labels);
  return text;
}

std::string as_defb_lines(ByteView code) {
  constexpr size_t bytes_per_line = 8;
  std::string text;
  for (const Statement& statement : read_statements(code, 0, Extent::all)) {
    for (size_t at = 0; at < statement.bytes.size(); at += bytes_per_line) {
      const ByteView part = statement.bytes.subspan(at, std::min(bytes_per_line, statement.bytes.size() - at));
      text += source_line("", defb_line(part), at == 0 ? summary_of(statement) : "");
    }
  }
  return text;
}

}  // namespace fivebyte::explain
