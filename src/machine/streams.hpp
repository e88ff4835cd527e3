// Streams, and the channels that they lead to.
#pragma once

#include "machine/stack.hpp"

namespace fivebyte::machine {

namespace stream {
enum : int { system_keyboard = -3, system_screen, work_space, keyboard, input, screen, printer, last = 15 };
}

/// Streams -3 to 3, each as one more than its channel's offset from CHANS.
constexpr std::array<uint8_t, 14> initial_streams = {1, 0, 6, 0, 11, 0, 1, 0, 1, 0, 6, 0, 16, 0};

constexpr Address stream_entry(int number) { return sysvar::strms + 2 * (number - stream::system_keyboard); }
constexpr uint8_t initial_entry(int number) { return initial_streams[stream_entry(number) - sysvar::strms]; }

/// CHAN-OPEN, 1601h.
void select_stream(Machine& m, int number);
/// Selects a stream, with the permanent colours. PRINT-1, 1FCFh.
void begin_printing(Machine& m, int number);
/// CHAN-FLAG, 1615h.
void select_channel(Memory& memory, Address channel);

inline Address output_routine(const Memory& memory) { return memory.word(memory[sysvar::curchl]); }
inline Address input_routine(const Memory& memory) { return memory.word(memory[sysvar::curchl] + 2); }
inline uint8_t channel_letter(const Memory& memory, Address channel) { return memory[channel + 4]; }
void set_output_routine(Machine& m, Address routine);
void set_input_routine(Machine& m, Address routine);

/// These take their arguments from the stack. OPEN, 1736h; CLOSE, 16E5h.
void open_stream(Machine& m);
void close_stream(Machine& m);

}  // namespace fivebyte::machine
