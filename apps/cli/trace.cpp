#include "cli/trace.hpp"

#include <fmt/core.h>

#include "language/characters.hpp"
#include "language/scanner.hpp"

namespace fivebyte::cli {

void Trace::on_step(machine::Machine& m, const language::Step& step, machine::Address origin) {
  using namespace machine;
  const bool is_empty = step.symbol == ':' || step.symbol == code::enter;
  if (step.action != language::Action::statement || is_empty || m.memory[sysvar::ppc] == direct_command) return;
  const Address start = origin + step.at;
  language::Scanner text(m.memory.all(), start - 1);
  language::each_statement(text, step.symbol == token::rem ? 0 : 2, 0, [](uint32_t, uint32_t) {});
  const uint32_t end = text.position() + (text.raw() == token::then ? 1 : 0);
  std::string shown = language::display_text(m.memory.read(start, end - start));
  shown.erase(shown.find_last_not_of(' ') + 1).erase(0, shown.find_first_not_of(' '));
  run_.take(take_outputs(m));
  run_.streams.flush();
  run_.streams.write_message(fmt::format("{}:{} {}\n", m.memory[sysvar::ppc], m.memory[sysvar::subppc], shown));
}

}  // namespace fivebyte::cli
