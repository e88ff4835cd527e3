#include "machine/editor.hpp"

#include "language/scanner.hpp"
#include "machine/line_printing.hpp"
#include "machine/output.hpp"
#include "machine/run_variables.hpp"
#include "machine/streams.hpp"
#include "machine/syntax_check.hpp"
#include "machine/task.hpp"

namespace fivebyte::machine {
namespace {

/// A prompt can bring on another when its stream leads to the upper screen.
class OpenPrompt {
 public:
  explicit OpenPrompt(Machine& m) : open_(m.prompts_open), mute_(m.screen_text) {
    if (open_ == most) crash("each prompt brings on another");
    ++open_;
  }
  OpenPrompt(const OpenPrompt&) = delete;
  ~OpenPrompt() { --open_; }

 private:
  static constexpr int most = 32;
  int& open_;
  Transcript::Mute mute_;
};

Address edited_line(const Memory& memory) { return memory[memory[flag::in_input] ? sysvar::worksp : sysvar::e_line]; }

void set_packed_position(Memory& memory, uint16_t line_and_column) {
  set_position(memory, line_and_column >> 8, line_and_column & 0xFF);
}

/// Prints the line, and spaces over what is left of its last showing. Gives where the line itself ends.
uint16_t show_edited_line(Machine& m) try {
  const uint16_t last_end = m.memory[sysvar::echo_e];
  m.memory.set(flag::no_leading_space, true);
  print_cursor_if_at(m, print_line_text(m, edited_line(m.memory)));
  const uint16_t end = m.memory[sysvar::sposnl];
  restore_colours(m.memory);
  for (int count = 0; m.memory[sysvar::sposnl] > last_end; ++count) {
    if (count > rows * columns) crash("the line being edited is not on the lower screen");
    print_out(m, ' ');
  }
  return end;
} catch (const Raised&) {
  return m.memory[sysvar::sposnl];  // the ROM only buzzes when the line will not fit
}

/// KEY-INPUT, 10A8h. Given a prompt, it takes the next key that has been typed.
std::optional<uint8_t> read_keyboard(Machine& m, std::optional<Prompt> prompt) {
  if (m.memory[flag::echo_due]) echo_edited_line(m);
  if (prompt) {
    const std::optional<uint8_t> key = take_typed_key(m, *prompt);
    if (!key) return std::nullopt;
    press_key(m.memory, *key);
  }
  if (!m.memory[flag::new_key]) return std::nullopt;
  m.memory.set(flag::new_key, false);
  const uint8_t key = m.memory[sysvar::last_k];
  if (m.memory[flag::clear_lower_on_key]) clear_lower_screen(m);
  return key;
}

std::optional<uint8_t> read_current_channel(Machine& m, std::optional<Prompt> prompt) {
  const Address routine = input_routine(m.memory);
  if (routine == rom::key_input) return read_keyboard(m, prompt);
  if (routine == rom::invalid_device) raise(Report::invalid_device);
  const ChannelReply reply = m.code.call_channel(m, routine, 0);
  if (prompt && reply.is_at_end) raise(Report::end_of_file);
  return reply.character;
}

/// The channel had no key. One that a program has supplied is simply asked again.
Progress wait_on_channel(Machine& m, Prompt prompt) {
  return input_routine(m.memory) == rom::key_input ? idle(m, wait_at(prompt)) : Progress::unfinished();
}

struct AwaitKey {
  Prompt prompt;
  uint8_t key = 0;

  Progress step(Machine& m) {
    const std::optional<uint8_t> found = read_current_channel(m, prompt);
    if (!found) return wait_on_channel(m, prompt);
    key = *found;
    return Progress::finished();
  }
};

/// Gives whether the answer is finished.
bool obey_key(Machine& m, uint8_t pressed, int depth) {
  const Address start = edited_line(m.memory), cursor = m.memory[sysvar::k_cur];
  switch (pressed) {
    case key::enter: return true;
    case key::down: raise(Report::stop_in_input);
    case key::up: break;
    case key::right: m.memory.set(sysvar::k_cur, cursor + (m.memory[cursor] == code::enter ? 0 : 1)); break;
    case key::left:
    case key::erase:
      if (cursor <= start) break;
      m.memory.set(sysvar::k_cur, cursor - 1);
      if (pressed == key::erase) reclaim(m, cursor - 1, 1);
      break;
    case key::edit:
      reclaim(m, start, m.memory[sysvar::stkbot] - 1 - start);
      m.memory.set(sysvar::k_cur, start);
      break;
    default:
      if (depth + pushed::make_room < free_room(m)) insert_at_cursor(m, pressed, depth);  // or else the ROM only buzzes
  }
  return false;
}

/// Readies the work space: ENTER, after a pair of quotes if the answer is to be a string.
void begin_answer(Machine& m, Prompt prompt, int depth) {
  clear_work_space(m.memory);
  m.memory.set(flag::in_input, true);
  m.memory.set(flag::input_line, prompt == Prompt::line);
  m.memory.set(flag::numeric_input, prompt == Prompt::number);
  const bool is_quoted = prompt == Prompt::string;
  const Address start = reserve(m, is_quoted ? 3 : 1, depth);
  m.memory.fill(start, is_quoted ? 2 : 0, '"');
  m.memory.set(m.memory[sysvar::stkbot] - 1, code::enter);
  m.memory.set(sysvar::k_cur, is_quoted ? start + 1 : start);
}

/// EDITOR, 0F2Ch.
void enter_editor(Memory& memory, Prompt prompt) {
  if (prompt != Prompt::line) set_report(memory, Report::ok);
  begin_wait_for_key(memory);
}

/// The editor gives any report that has been POKEd into ERR_NR. ED-END, 1026h.
void leave_editor(const Memory& memory) {
  if (!memory[flag::no_error]) raise(stored_report(memory));
}

/// Gives the offset at which the ROM would refuse the answer. It also refuses one that it has no room to check.
std::optional<uint32_t> fault_in_answer(const Machine& m, Prompt prompt, int depth) {
  if (prompt == Prompt::line || is_answer_stop(m.memory)) return std::nullopt;
  const ByteView typed = text_in_work_space(m.memory, m.memory[sysvar::worksp]);
  const language::CheckedLine checked = language::check_expression(typed, m.fixes);
  const int need = syntax_check_need(typed, checked);
  if (need != 0 && depth + pushed::in_checking + need > free_room(m)) return 0;
  if (checked.fault) return checked.fault->offset;
  if ((checked.type == language::Type::string) != (prompt == Prompt::string)) return 0;
  return std::nullopt;
}

/// An answer that was typed is left to be edited, as the ROM does. One that came as a whole line is dropped.
void refuse_answer(Machine& m, Prompt prompt, uint32_t fault, int depth) {
  if (!m.memory[flag::channel_k]) raise(Report::nonsense);
  m.memory.set(sysvar::x_ptr, m.memory[sysvar::worksp] + fault);
  if (!m.keyboard.is_answer_a_line) return;
  give_notice(m, Notice::Kind::refused_answer, m.keyboard.answers_taken);
  begin_answer(m, prompt, depth);
  m.memory.set(sysvar::x_ptr_page, 0);
}

/// ED-LOOP, 0F38h, and the check that follows ENTER. One task takes any number of refused answers: with a task for
/// each, every answer would cost a rerun through all those before it.
struct EditAnswer {
  Prompt prompt;
  int depth;  // of INPUT's item

  Progress step(Machine& m) const {
    const std::optional<uint8_t> key = read_current_channel(m, prompt);
    if (!key) return wait_on_channel(m, prompt);
    if (obey_key(m, *key, depth + pushed::editor + (prompt == Prompt::line ? 0 : pushed::in_var))) return check(m);
    begin_wait_for_key(m.memory);
    return Progress::unfinished();
  }

  Progress check(Machine& m) const {
    leave_editor(m.memory);
    const std::optional<uint32_t> fault = fault_in_answer(m, prompt, depth);
    if (!fault) return Progress::finished();
    refuse_answer(m, prompt, *fault, depth);
    enter_editor(m.memory, prompt);
    return Progress::unfinished();
  }
};

/// Shows the answer without its cursor, and prints on after it.
void end_answer(Machine& m) {
  m.memory.set(sysvar::k_cur_page, 0);
  if (channel_letter(m.memory, m.memory[sysvar::curchl]) == 'K') {
    echo_edited_line(m);
    set_packed_position(m.memory, m.memory[sysvar::echo_e]);
  }
  m.memory.set(flag::in_input, false);
  m.memory.set(flag::input_line, false);
  m.screen_text.end_line();
}

}  // namespace

void echo_edited_line(Machine& m) {
  m.bill.add(Cost::echo);
  const OpenPrompt open(m);
  restore_colours(m.memory);
  m.memory.set(flag::echo_due, false);
  m.memory.set(flag::clear_lower_on_key, false);
  const uint16_t start = m.memory[sysvar::sposnl], end = show_edited_line(m);
  set_packed_position(m.memory, start);
  m.memory.set(sysvar::echo_e, end);
  m.memory.set(sysvar::x_ptr_page, 0);
}

void begin_wait_for_key(Memory& memory) {
  if (!memory[flag::clear_lower_on_key]) memory.set(flag::echo_due, true);
}

Wait wait_at(Prompt prompt) {
  switch (prompt) {
    case Prompt::number: return Wait::number;
    case Prompt::string: return Wait::string;
    case Prompt::line: return Wait::line;
    default: return Wait::prompt;
  }
}

std::optional<uint8_t> read_channel(Machine& m) { return read_current_channel(m, std::nullopt); }

uint8_t ask_for_key(Machine& m, Prompt prompt, std::string_view question) {
  const OpenPrompt open(m);
  select_stream(m, stream::system_keyboard);
  print(m, question);
  m.memory.set(flag::clear_lower_on_key, true);
  if (prompt == Prompt::scroll) m.memory.set(flag::typing_letters, true);
  begin_wait_for_key(m.memory);
  return carry_out(m, AwaitKey{prompt}).key;
}

void insert_at_cursor(Machine& m, uint8_t character, int depth) {
  const Address cursor = m.memory[sysvar::k_cur];
  m.memory.set(sysvar::mode, m.memory[sysvar::mode] & ~1);
  make_room(m, cursor, 1, depth);
  if (cursor < m.memory[sysvar::e_line]) {
    m.watch.disturb(mark::layout);
    m.bindings.forget_from(0);
  }
  m.memory.set(cursor, character);
  m.memory.set(sysvar::k_cur, cursor + 1);
}

void take_answer(Machine& m, Prompt prompt, int depth) {
  begin_answer(m, prompt, depth);
  enter_editor(m.memory, prompt);
  carry_out(m, EditAnswer{prompt, depth});
  end_answer(m);
}

bool is_answer_stop(const Memory& memory) {
  return language::Scanner(memory.all(), memory[sysvar::worksp]).peek() == token::stop;
}

void begin_input(Machine& m) {
  m.screen_text.end_line();
  select_stream(m, stream::input);
  clear_lower_screen(m);
  m.memory.set(sysvar::tv_flag, flag::lower_screen.mask);
}

void end_input(Machine& m) {
  uint8_t line = m.memory[sysvar::s_posn_line], column = m.memory[sysvar::s_posn] & 0xFF;
  if (m.memory[sysvar::df_sz] >= line) {
    line = m.memory[sysvar::df_sz];
    column = first_column;
  }
  m.memory.set(sysvar::s_posn, line << 8 | column);
  m.memory.set(sysvar::scr_ct, top_line + 1 - line);
  m.memory.set(flag::lower_screen, false);
  set_position(m.memory, line, column);
  clear_lower_screen(m);
}

}  // namespace fivebyte::machine
