// The original ROM on libz80ex, under the rules of a headless run. It shares no code with the interpreter's own use of
// the Z80, so that each checks the other.
#include <z80ex/z80ex.h>

#include <algorithm>
#include <array>
#include <deque>
#include <stdexcept>

#include "language/reports.hpp"
#include "language/tokens.hpp"
#include "machine/keyboard.hpp"
#include "machine/memory.hpp"
#include "oracle/session.hpp"

namespace fivebyte::oracle {
namespace {

using namespace machine;

constexpr Address call_editor = 0x12B1, after_editor = 0x12B4, make_room = 0x1655, basic_in = 0x34AA;
constexpr Address mask_int = 0x0038, mask_int_return = 0x0052;
constexpr Address main_exec = 0x12A2, main_2 = 0x12AC, poke_store = 0x1E83;

KeyScript key_script_of(const Script& script) {
  KeyScript keys;
  keys.add(with_enters(script.keys));
  return keys;
}

class Rom {
 public:
  Rom(const Script& script, ByteView image)
      : script_(script),
        keys_(key_script_of(script)),
        tape_(script.tape.begin(), script.tape.end()),
        cpu_(z80ex_create(on_read, this, on_write, this, on_in, this, on_out, this, on_vector, this)) {
    std::copy(image.begin(), image.end(), memory_.begin());
    switch_on();
    Bytes all = script.program.lines;
    all.insert(all.end(), script.program.variables.begin(), script.program.variables.end());
    insert(word(sysvar::prog.address), all);
    set_word(sysvar::vars.address, word(sysvar::prog.address) + script.program.lines.size());
  }
  Rom(const Rom&) = delete;
  ~Rom() { z80ex_destroy(cpu_); }

  /// Nothing if there is no room to type the command.
  std::optional<Ending> enter(const Bytes& command) {
    tstates_ = next_interrupt_ = 0;
    ula_ = Ula(script_.display);
    waiting_ = nobody;
    const bool is_in_editor = run_to(call_editor);
    if (is_in_editor && !has_room_for(command)) return std::nullopt;
    const bool is_ready = is_in_editor && insert(word(sysvar::e_line.address), command);
    set(regPC, after_editor);
    const uint64_t entered = tstates_, contention = ula_.delay(), scanning = scanning_;
    const char* stop = is_ready ? nullptr : "wild";
    while (stop == nullptr) stop = tstates_ > script_.patience ? "wild" : serve_or_step();
    const unsigned line = word(sysvar::ppc.address);
    const auto report = static_cast<char>(report_code(static_cast<Report>(memory_[sysvar::err_nr.address] + 1)));
    return Ending{stop,
                  stop == std::string("report") ? report : '-',
                  line == direct_command ? 0 : line,
                  memory_[sysvar::subppc.address],
                  statements_,
                  memory_,
                  tstates_ - entered - (scanning_ - scanning),
                  "",
                  ula_.delay() - contention,
                  scanning_ - scanning,
                  is_poked_};
  }

  /// Gives whether the editor takes the line, which begins with its number's digits.
  bool add_line(const Bytes& typed) {
    const uint16_t sp = get(regSP);
    tstates_ = 0;
    if (!insert(word(sysvar::e_line.address), typed)) return false;
    Address pc = after_editor;
    set(regPC, pc);
    for (; pc != main_exec && pc != main_2 && pc != rom::report && tstates_ < script_.patience; pc = get(regPC))
      step(pc);
    // Going straight back to an empty edit line spares the time that the automatic listing takes.
    memory_[sysvar::err_nr.address] = 0xFF;
    set(regSP, sp);
    set(regPC, rom::main_1);
    return run_to(call_editor) && pc == main_exec;
  }

  Bytes program_lines() const {
    return {memory_.begin() + word(sysvar::prog.address), memory_.begin() + word(sysvar::vars.address)};
  }

 private:
  enum Waiting : uint8_t { nobody, prompt, editor };

  uint16_t get(Z80_REG_T name) { return z80ex_get_reg(cpu_, name); }
  void set(Z80_REG_T name, uint16_t value) { z80ex_set_reg(cpu_, name, value); }
  uint16_t word(Address at) const { return memory_[at] | memory_[static_cast<Address>(at + 1)] << 8; }
  void set_word(Address at, uint16_t value) {
    memory_[at] = value & 0xFF;
    memory_[static_cast<Address>(at + 1)] = value >> 8;
  }

  /// The memory test takes longer than most programs, so it is made once.
  void switch_on() {
    static Bytes ram;
    static uint16_t sp = 0;
    if (ram.empty()) {
      run_to(call_editor);
      ram.assign(memory_.begin() + area::ram, memory_.end());
      sp = get(regSP);
    }
    std::copy(ram.begin(), ram.end(), memory_.begin() + area::ram);
    set(regSP, sp);
    set(regIY, sysvar::err_nr.address);
    set(regPC, call_editor);
  }

  void step(Address pc) {
    constexpr uint8_t halt = 0x76;
    if (memory_[pc] == halt) return tstates_ += 4, set(regPC, pc + 1);
    if (script_.display != Display::none) note_held_cycles(pc);
    do {
      tstates_ += z80ex_step(cpu_);
    } while (z80ex_last_op_type(cpu_) != 0 && tstates_ < script_.patience);
  }

  /// libz80ex does not tell of the cycles for which an instruction keeps an operand's address on the bus. These are the
  /// ones that matter in the ROM.
  void note_held_cycles(Address pc) {
    const uint8_t first = memory_[pc], second = memory_[static_cast<Address>(pc + 1)];
    const uint8_t opcode = first == 0xDD || first == 0xFD ? second : first;
    const bool is_block_copy = first == 0xED && (second & 0xE7) == 0xA0;
    const bool repeats = (second & 0x10) != 0 && get(regBC) != 1;
    held_after_read_ = opcode == 0xCB || opcode == 0x34 || opcode == 0x35 ? 1 : 0;
    held_after_write_ = is_block_copy ? (repeats ? 7 : 2) : 0;
  }

  void access(Address at, int held) {
    if (script_.display == Display::none) return;
    const uint64_t now = tstates_ + z80ex_op_tstate(cpu_);
    ula_.contend(at, now);
    ula_.contend(at, now + 3, held);
  }

  /// Runs one of the routines that read the keyboard, until it comes to one of two places.
  void scan(Address end, Address other_end) {
    const uint64_t began = tstates_;
    while (get(regPC) != end && get(regPC) != other_end && tstates_ < script_.patience) step(get(regPC));
    scanning_ += tstates_ - began;
  }

  /// FRAMES is put back, so that the program takes the same course as it does with no interrupts.
  void interrupt_if_due() {
    constexpr int acknowledgement = 13;
    const uint64_t now = tstates_ + ula_.delay();
    if (script_.display != Display::real || now < next_interrupt_) return;
    next_interrupt_ = now - now % Ula::frame + Ula::frame;
    const Address pc = get(regPC), frames = word(sysvar::frames.address);
    set(regSP, get(regSP) - 2);
    set_word(get(regSP), pc);
    set(regPC, mask_int);
    tstates_ += acknowledgement;
    scanning_ += acknowledgement;
    scan(mask_int_return, mask_int_return);
    scan(pc, pc);
    set_word(sysvar::frames.address, frames);
  }

  bool run_to(Address address) {
    while (get(regPC) != address && tstates_ < script_.patience) step(get(regPC));
    return tstates_ < script_.patience;
  }

  const char* go_to(Address address) { return set(regPC, address), nullptr; }
  const char* ret() { return set(regSP, get(regSP) + 2), go_to(word(get(regSP) - 2)); }

  bool has_room_for(const Bytes& bytes) {
    constexpr int room_to_type = 150;
    return word(sysvar::stkend.address) + bytes.size() + room_to_type <= get(regSP);
  }

  bool insert(Address at, const Bytes& bytes) {
    if (!has_room_for(bytes)) return false;
    if (bytes.empty()) return true;
    set(regHL, at);
    set(regBC, bytes.size());
    set(regSP, get(regSP) - 2);
    set_word(get(regSP), call_editor);
    set(regPC, make_room);
    if (!run_to(call_editor) || at + bytes.size() > memory_.size()) return false;
    std::copy(bytes.begin(), bytes.end(), memory_.begin() + at);
    return true;
  }

  uint8_t note(uint8_t key) {
    if (key != 0) memory_[sysvar::last_k.address] = key;
    return key;
  }

  /// Gives why the run has stopped, or null.
  const char* serve_or_step() {
    interrupt_if_due();
    const Address pc = get(regPC);
    is_poking_ = pc == poke_store || pc == rom::ld_bytes;
    if (pc >= area::system && pc < area::channels) return "wild";
    switch (pc) {
      case rom::report: return "report";
      case rom::start:
      case rom::main_1: return "wild";
      case rom::beeper:
      case rom::sa_bytes: return ret();
      case rom::ld_bytes: return tape_.empty() ? "tape" : load();
      case rom::pause_loop: return get(regBC) == 0 && note(keys_.press()) == 0 ? "input" : go_to(rom::pause_end);
      case rom::inkey_scan: return inkey();
      case rom::scroll_wait:
      case rom::start_tape_wait: waiting_ = prompt; break;
      case rom::editor_loop: waiting_ = editor; break;
      case rom::key_test:
        if (!give_key()) return "input";
        break;
      case rom::statement_counted:
        if (!count_statement()) return "limit";
        break;
      default: break;
    }
    step(pc);
    return nullptr;
  }

  bool count_statement() {
    if ((memory_[sysvar::flags.address] & flag::running.mask) == 0 || word(sysvar::ppc.address) == direct_command)
      return true;
    return statements_ != script_.statement_limit && ++statements_ != 0;
  }

  const char* inkey() {
    const uint8_t key = note(keys_.look());
    if (script_.display != Display::none) {
      key_held_ = key;
      scan(rom::inkey_pressed, rom::inkey_none);
      key_held_ = 0;
    }
    set(regAF, key << 8);
    set(regBC, 0);
    return go_to(key != 0 ? rom::inkey_pressed : rom::inkey_none);
  }

  bool give_key() {
    if (waiting_ == nobody) return true;
    if (waiting_ == editor && answered_ == script_.answers.size()) return false;
    const char key = waiting_ == prompt ? '\n' : script_.answers[answered_++];
    note(key == '\n' ? '\r' : key);
    memory_[sysvar::flags.address] |= flag::new_key.mask;
    waiting_ = nobody;
    return true;
  }

  const char* load() {
    const Bytes block = tape_.front();
    tape_.pop_front();
    const uint16_t start = get(regIX), size = get(regDE);
    const bool is_verifying = (get(regAF) & 1) == 0;
    uint8_t sum = get(regAF) >> 8;
    bool is_good = !block.empty() && block[0] == sum;
    for (size_t i = 0; is_good && i < size; ++i) {
      const Address at = start + i;
      is_good = i + 1 < block.size() && (!is_verifying || memory_[at] == block[i + 1]);
      if (is_good) on_write(cpu_, at, block[i + 1], this), sum ^= block[i + 1];
    }
    is_good = is_good && block.size() >= size + 2U && sum == block[size + 1];
    if (is_good) set(regIX, start + size), set(regDE, 0);
    set(regAF, is_good ? 1 : 0);
    return ret();
  }

  static Rom& self(void* pointer) { return *static_cast<Rom*>(pointer); }
  static uint8_t on_read(Z80EX_CONTEXT* /*cpu*/, uint16_t at, int /*m1*/, void* rom) {
    self(rom).access(at, self(rom).held_after_read_);
    return self(rom).memory_[at];
  }
  static void on_write(Z80EX_CONTEXT* /*cpu*/, uint16_t at, uint8_t value, void* rom) {
    self(rom).access(at, self(rom).held_after_write_);
    if (at < area::ram) return;
    self(rom).memory_[at] = value;
    self(rom).is_poked_[at] = self(rom).is_poking_ ? 1 : 0;
  }
  static uint8_t on_in(Z80EX_CONTEXT* /*cpu*/, uint16_t port, void* pointer) {
    Rom& rom = self(pointer);
    if ((port & 1) != 0) return 0xFF;
    rom.access(area::ram, 0);  // the ULA's own port is contended as its memory is
    return port_with_key(port, rom.get(regPC) == basic_in ? rom.note(rom.keys_.look()) : rom.key_held_);
  }
  static void on_out(Z80EX_CONTEXT* /*cpu*/, uint16_t /*port*/, uint8_t /*value*/, void* /*rom*/) {}
  static uint8_t on_vector(Z80EX_CONTEXT* /*cpu*/, void* /*rom*/) { return 0xFF; }

  const Script& script_;
  KeyScript keys_;
  std::deque<Bytes> tape_;
  Bytes memory_ = Bytes(area::memory_size);
  Bytes is_poked_ = Bytes(area::memory_size);
  bool is_poking_ = false;
  Z80EX_CONTEXT* cpu_;
  uint64_t tstates_ = 0, statements_ = 0;
  size_t answered_ = 0;
  Waiting waiting_ = nobody;

  Ula ula_{Display::none};
  uint64_t scanning_ = 0, next_interrupt_ = 0;
  int held_after_read_ = 0, held_after_write_ = 0;
  uint8_t key_held_ = 0;
};

Bytes as_typed(LineNumber number, ByteView text) {
  const std::string digits = std::to_string(number);
  Bytes typed(digits.begin(), digits.end());
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == code::number_mark) {
      at += number_size;
    } else {
      typed.push_back(text[at]);
    }
  }
  return typed;
}

}  // namespace

Typed type_on_rom(ByteView lines, ByteView rom_image) {
  constexpr size_t header = 4;
  const Script empty;
  Rom rom(empty, rom_image);
  Typed typed;
  while (lines.size() > header) {
    const LineNumber number = lines[0] << 8 | lines[1];
    const size_t length = lines[2] | lines[3] << 8;
    if (length == 0 || header + length > lines.size()) throw std::runtime_error("a line runs past its program's end");
    if (!rom.add_line(as_typed(number, lines.subspan(header, length - 1)))) typed.refused.push_back(number);
    lines = lines.subspan(header + length);
  }
  typed.lines = rom.program_lines();
  return typed;
}

Session run_on_rom(const Script& script, ByteView rom_image) {
  Rom rom(script, rom_image);
  Session session;
  while (const std::optional<Bytes> command = next_command(script, session)) {
    std::optional<Ending> ending = rom.enter(*command);
    if (!ending && session.empty()) throw std::length_error("the program leaves no room to type a command");
    if (!ending) break;
    session.push_back(std::move(*ending));
  }
  return session;
}

}  // namespace fivebyte::oracle
