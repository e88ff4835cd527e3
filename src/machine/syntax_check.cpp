#include "machine/syntax_check.hpp"

#include <algorithm>

#include "language/scanner.hpp"
#include "machine/stops.hpp"

namespace fivebyte::machine {
namespace {

/// What DEC-TO-FP asks of TEST-ROOM for a literal, beyond SCANNING's depth.
int literal_need(ByteView literal) {
  const auto has = [&](std::string_view wanted) {
    return std::find_first_of(literal.begin(), literal.end(), wanted.begin(), wanted.end()) != literal.end();
  };
  if (literal[0] == token::bin) return 19;
  if (has("eE")) return 48;
  const auto point = std::find(literal.begin(), literal.end(), '.');
  return std::any_of(point, literal.end(), is_digit) ? 44 : 41;
}

}  // namespace

ByteView text_in_work_space(const Memory& memory, Address start) {
  const uint16_t length = memory[sysvar::stkbot] - 1 - start;
  if (!Memory::is_unbroken(start, length)) crash("the work space has been overwritten");
  return {memory.data(start), length};
}

int syntax_check_need(ByteView typed, const language::Parse& checked) {
  int need = 0, inserted = 0;
  for (const language::Step& step : checked.steps) {
    if (step.action != language::Action::number) continue;
    need = std::max<int>(need, inserted + step.depth + literal_need(typed.subspan(step.start, step.length)));
    inserted += language::hidden_number_size;
  }
  return need;
}

}  // namespace fivebyte::machine
