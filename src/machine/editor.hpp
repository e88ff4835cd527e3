// Keys from the current channel, and the editor that INPUT uses. For `depth`, see depths.hpp.
#pragma once

#include <optional>
#include <string_view>

#include "machine/machine.hpp"

namespace fivebyte::machine {

Wait wait_at(Prompt prompt);

/// Asks for the line that is being edited to be shown, unless a message is in its place. WAIT-KEY, 15D4h.
void begin_wait_for_key(Memory& memory);

/// One look at the channel, as for INKEY$#. INPUT-AD, 15E6h.
std::optional<uint8_t> read_channel(Machine& m);

/// Shows `question` on the lower screen, and waits.
uint8_t ask_for_key(Machine& m, Prompt prompt, std::string_view question);

/// ED-COPY, 111Dh.
void echo_edited_line(Machine& m);

/// ADD-CHAR, 0F81h.
void insert_at_cursor(Machine& m, uint8_t character, int depth);

/// Runs the editor until it has an answer of the right kind, which it leaves in the work space. IN-PROMPT, 20FAh.
void take_answer(Machine& m, Prompt prompt, int depth);

/// Whether that answer begins with the keyword STOP.
bool is_answer_stop(const Memory& memory);

/// What INPUT does to the screen before and after its items. INPUT, 2089h.
void begin_input(Machine& m);
void end_input(Machine& m);

}  // namespace fivebyte::machine
