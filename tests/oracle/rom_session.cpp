// The original ROM under the rules of a headless run: its keys, answers and tape come from a script.
#include <deque>
#include <stdexcept>

#include "language/reports.hpp"
#include "machine/keyboard.hpp"
#include "machine/memory.hpp"
#include "oracle/rom_machine.hpp"
#include "oracle/session.hpp"

namespace fivebyte::oracle {
namespace {

using namespace machine;

constexpr Address basic_in = 0x34AA, poke_store = 0x1E83;

class HeadlessRom {
 public:
  HeadlessRom(const Script& script, ByteView image)
      : script_(script), tape_(script.tape.begin(), script.tape.end()), m_(image, script.display, script.patience) {
    keys_.add(with_enters(script.keys));
    m_.key_down = [this] { return m_.get(regPC) == basic_in ? note(keys_.look()) : key_held_; };
    Bytes all = script.program.lines;
    all.insert(all.end(), script.program.variables.begin(), script.program.variables.end());
    m_.insert(m_.word(sysvar::prog.address), all);
    m_.set_word(sysvar::vars.address, m_.word(sysvar::prog.address) + script.program.lines.size());
  }

  /// Nothing if there is no room to type the command.
  std::optional<Ending> enter(const Bytes& command) {
    m_.restart_clock();
    waiting_ = nobody;
    const bool is_in_editor = m_.run_to(call_editor);
    if (is_in_editor && !m_.has_room_for(command)) return std::nullopt;
    const bool is_ready = is_in_editor && m_.insert(m_.word(sysvar::e_line.address), command);
    m_.set(regPC, after_editor);
    const uint64_t entered = m_.tstates(), contention = m_.contention(), scanning = m_.scanning();
    const char* stop = is_ready ? nullptr : "wild";
    while (stop == nullptr) stop = m_.has_hung() ? "wild" : serve_or_step();
    Ending ending = ending_at(stop);
    ending.scanning = m_.scanning() - scanning;
    ending.contention = m_.contention() - contention;
    ending.tstates = m_.tstates() - entered - ending.scanning;
    return ending;
  }

 private:
  enum Waiting : uint8_t { nobody, prompt, editor };

  Ending ending_at(const std::string& stop) const {
    const unsigned line = m_.word(sysvar::ppc.address);
    const auto report = static_cast<char>(report_code(static_cast<Report>(m_.memory[sysvar::err_nr.address] + 1)));
    return {.stop = stop,
            .report = stop == "report" ? report : '-',
            .line = line == direct_command ? 0 : line,
            .statement = m_.memory[sysvar::subppc.address],
            .statements = statements_,
            .memory = m_.memory,
            .is_poked = m_.is_poked};
  }

  /// Runs an instruction, or does the work of the routine that begins there. Gives why the run has stopped, or null.
  const char* serve_or_step() {
    m_.interrupt_if_due();
    const Address pc = m_.get(regPC);
    m_.is_poking = pc == poke_store || pc == rom::ld_bytes;
    if (pc >= area::system && pc < area::channels) return "wild";
    switch (pc) {
      case rom::report: return "report";
      case rom::start:
      case rom::main_1: return "wild";
      case rom::beeper:
      case rom::sa_bytes: return go_to(m_.pop());
      case rom::ld_bytes: return tape_.empty() ? "tape" : load();
      case rom::pause_loop: return m_.get(regBC) == 0 && note(keys_.press()) == 0 ? "input" : go_to(rom::pause_end);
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
    m_.step(pc);
    return nullptr;
  }

  /// Gives null, since the run goes on.
  const char* go_to(Address address) {
    m_.set(regPC, address);
    return nullptr;
  }

  /// Puts a key in LAST_K, as the interrupt would have done, and gives it back.
  uint8_t note(uint8_t key) {
    if (key != 0) m_.memory[sysvar::last_k.address] = key;
    return key;
  }

  /// False if the limit has been reached.
  bool count_statement() {
    const bool is_running = (m_.memory[sysvar::flags.address] & flag::running.mask) != 0;
    if (!is_running || m_.word(sysvar::ppc.address) == direct_command) return true;
    if (statements_ == script_.statement_limit) return false;
    ++statements_;
    return true;
  }

  const char* inkey() {
    const uint8_t key = note(keys_.look());
    if (script_.display != Display::none) {
      key_held_ = key;
      m_.scan(rom::inkey_pressed, rom::inkey_none);
      key_held_ = 0;
    }
    m_.set(regAF, key << 8);
    m_.set(regBC, 0);
    return go_to(key != 0 ? rom::inkey_pressed : rom::inkey_none);
  }

  /// False if INPUT is waiting and the answers have run out.
  bool give_key() {
    if (waiting_ == nobody) return true;
    if (waiting_ == editor && answered_ == script_.answers.size()) return false;
    const char key = waiting_ == prompt ? '\n' : script_.answers[answered_++];
    note(key == '\n' ? '\r' : key);
    m_.memory[sysvar::flags.address] |= flag::new_key.mask;
    waiting_ = nobody;
    return true;
  }

  /// Does the work of LD-BYTES with the tape's next block.
  const char* load() {
    const Bytes block = tape_.front();
    tape_.pop_front();
    const uint16_t start = m_.get(regIX), size = m_.get(regDE);
    const bool is_verifying = (m_.get(regAF) & 1) == 0;
    uint8_t sum = m_.get(regAF) >> 8;
    bool is_good = !block.empty() && block[0] == sum;
    for (size_t i = 0; is_good && i < size; ++i) {
      const Address at = start + i;
      is_good = i + 1 < block.size() && (!is_verifying || m_.memory[at] == block[i + 1]);
      if (!is_good) break;
      m_.write(at, block[i + 1]);
      sum ^= block[i + 1];
    }
    is_good = is_good && block.size() >= size + 2U && sum == block[size + 1];
    if (is_good) {
      m_.set(regIX, start + size);
      m_.set(regDE, 0);
    }
    m_.set(regAF, is_good ? 1 : 0);
    return go_to(m_.pop());
  }

  const Script& script_;
  KeyScript keys_;
  std::deque<Bytes> tape_;
  RomMachine m_;
  uint64_t statements_ = 0;
  size_t answered_ = 0;
  Waiting waiting_ = nobody;
  uint8_t key_held_ = 0;
};

}  // namespace

Session run_on_rom(const Script& script, ByteView rom_image) {
  HeadlessRom rom(script, rom_image);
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
