#include "spectrum/command_line.hpp"

#include "machine/output.hpp"
#include "machine/run_variables.hpp"
#include "machine/streams.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

/// CONTINUE repeats the statement, but goes on after STOP or BREAK, or takes a jump that was about to be made.
/// MAIN-5, 133Ch.
void note_where_to_continue(Memory& memory) {
  const Report report = stored_report(memory);
  if (report == Report::ok) return;
  const bool goes_on = report == Report::stop_statement || report == Report::break_into_program;
  const bool has_jump = !memory[flag::no_jump];
  memory.set(sysvar::oldppc, memory[has_jump ? sysvar::newppc : sysvar::ppc]);
  memory.set(sysvar::osppc, has_jump ? memory[sysvar::nsppc] : memory[sysvar::subppc] + (goes_on ? 1 : 0));
}

}  // namespace

void return_to_editor(Machine& m, const Outcome& last, bool is_statement_unfinished) {
  if (last.stop == Stop::reset && last.cause.empty()) return start_anew(m);
  if (last.stop == Stop::reset || last.stop == Stop::crash) return power_on(m);
  enable_interrupts(m);  // or a Spectrum would hang
  if (m.memory[flag::printer_buffer_used]) flush_printer(m);
  if (last.stop != Stop::report) set_report(m.memory, Report::break_into_program);
  if (is_statement_unfinished) set_jump(m.memory, m.memory[sysvar::ppc], m.memory[sysvar::subppc]);
  note_where_to_continue(m.memory);
  m.memory.set(sysvar::nsppc, 0xFF);
  m.memory.set(flag::no_leading_space, false);
  m.memory.set(sysvar::flagx, 0);
  m.memory.set(sysvar::x_ptr_page, 0);
  m.memory.set(sysvar::defadd, 0);
  m.memory.set_word(stream_entry(stream::keyboard), initial_entry(stream::keyboard));
  m.memory.set_word(m.sp, rom::report);
  m.memory.set(sysvar::err_sp, m.sp);
  clear_edit_line(m);
}

void type_command(Machine& m, ByteView stored) {
  const Address line = m.memory[sysvar::e_line];
  m.memory.set(sysvar::ppc, direct_command);
  m.memory.set(sysvar::subppc, 1);
  if (stored.size() > area::ram_size) raise(Report::out_of_memory);
  make_room(m, line, stored.size(), 0);
  m.memory.write(line, stored);
  clear_lower_screen(m);
  m.memory.set(sysvar::scr_ct, top_line + 1 - m.memory[sysvar::s_posn_line]);
  m.memory.set(flag::running, true);
  m.memory.set(flag::numeric, true);
  m.memory.set(flag::printing_letters, true);
  m.memory.set(flag::typing_letters, true);
  set_report(m.memory, Report::ok);
  m.memory.set(sysvar::nxtlin, m.memory[sysvar::worksp] - 1);
  m.memory.set(sysvar::ch_add, line);
  m.memory.set(sysvar::subppc, 0);
  m.memory.set(sysvar::nsppc, 0xFF);
}

Bytes run_command(std::optional<LineNumber> start) {
  const std::string digits = start ? std::to_string(*start) : "";
  Bytes command(digits.begin(), digits.end());
  command.insert(command.begin(), start ? token::go_to : token::run);
  return command;
}

}  // namespace fivebyte::spectrum
