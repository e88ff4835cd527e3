#include "entries/situation.hpp"

#include <algorithm>

#include "language/grammar.hpp"
#include "listing/listing.hpp"
#include "machine/output.hpp"
#include "machine/streams.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::testing {

using namespace machine;

namespace {

constexpr std::string_view program_text = R"(10 LET a=2.5: LET count=7: LET s$="a:string": DIM b(3): DIM t$(2,4)
20 FOR i=1 TO 2: LET b(i)=i*a: NEXT i: IF a THEN LET t$(2)="four"
30 PRINT "Some text, to be read back";INVERSE 1;" by SCREEN$"
50 DEF FN f(x)=x*x+a
)";

Program program_of(std::string_view text) { return listing::read_listing(std::string(text)).program; }

}  // namespace

/// One Spectrum serves every situation: it goes back to where its program ended.
struct Situation::Engine {
  spectrum::Spectrum spectrum{z80::default_rom(), {.is_timed = true, .has_live_keyboard = true}};
  spectrum::Checkpoint start;

  Engine() {
    if (!spectrum.start(program_of(program_text))) throw std::logic_error("the program does not fit");
    run_unattended(spectrum, [](const spectrum::Outputs&) { return true; });
    wipe_leftovers(spectrum.machine());
    start = spectrum.checkpoint();
  }

  /// The recorded answers must not depend on how the interpreter came to run the program.
  static void wipe_leftovers(Machine& m) {
    m.memory.fill(m.memory[sysvar::stkend], m.sp - m.memory[sysvar::stkend], 0);
    for (const WordVariable word : {sysvar::dest, sysvar::strlen, sysvar::newppc, sysvar::x_ptr, sysvar::t_addr})
      m.memory.set(word, 0);
    m.memory.set(sysvar::flagx, 0);
    m.memory.set(flag::numeric, true);
    m.memory.set(sysvar::ch_add, m.memory[sysvar::prog]);
  }

  static Machine& fresh_machine() {
    static Engine engine;
    engine.spectrum.restore(engine.start);
    engine.spectrum.take_outputs();
    return engine.spectrum.machine();
  }
};

Situation::Situation(Address entry, uint32_t seed) : m(Engine::fresh_machine()), random_(entry << 16 | seed) {
  m.memory.set_word(m.sp, error_handler);
  for (int i = 0; i < 6; ++i) m.memory.set_number(sysvar::membot + number_size * i, any_number());
  for (int count = between(0, 2); count > 0; --count) stack(any_number());
  scramble_screen();
  scramble_registers(entry);
}

void Situation::scramble_screen() {
  for (int at = 0x4800; at < area::printer_buffer; at += between(1, 50)) m.memory.set(at, between(0, 255));
  m.memory.set(sysvar::bordcr, between(0, 255));
  m.memory.set(sysvar::attr_p, between(0, 255));
  m.memory.set(sysvar::scr_ct, 255);
  m.memory.set(sysvar::coord_x, between(50, 200));
  m.memory.set(sysvar::coord_y, between(50, 130));
  select_stream(m, stream::screen);
  const int line = one_in(12) ? 3 : between(3, top_line);
  set_position(m.memory, line, between(1, first_column));
  if (one_in(6)) select_stream(m, stream::keyboard);
  m.memory.set(flag::no_leading_space, one_in(2));
  m.memory.set(sysvar::attr_t, between(0, 255));
  if (one_in(2)) return;
  m.memory.set(sysvar::mask_t, between(0, 255));
  m.memory.set(sysvar::p_flag, between(0, 255));
}

void Situation::scramble_registers(Address entry) {
  CpuState& cpu = m.cpu;
  for (uint16_t* const pair :
       {&cpu.af, &cpu.bc, &cpu.de, &cpu.hl, &cpu.other_af, &cpu.other_bc, &cpu.other_de, &cpu.other_hl, &cpu.ix})
    *pair = between(0, 0xFFFF);
  cpu.iy = sysvar::err_nr.address;
  cpu.iff1 = one_in(2);
  cpu.iff2 = cpu.iff1;
  cpu.sp = m.sp - 2 * between(4, 20);
  push(caller);
  cpu.pc = entry;
}

Number Situation::any_number() {
  if (one_in(12)) return {};
  if (one_in(3)) return number_between(-300, 300);
  if (one_in(6)) return Number::from_integer(between(-65535, 65535));
  const int exponent = one_in(12) ? between(1, 255) : between(0x78, 0x88);
  return Number::from_parts(exponent, random_());
}

Number Situation::number_between(int least, int most) {
  const Number whole = Number::from_integer(between(least, most));
  return one_in(3) ? add(whole, Number::from_bits(0x7E'4CCCCCCD)).value : whole;
}

void Situation::stack(Number value) { put_back(m, value); }

void Situation::stack_string(std::string_view text) {
  stack(as_number(String{place(text), static_cast<uint16_t>(text.size())}));
}

void Situation::push(uint16_t word) {
  m.cpu.sp -= 2;
  m.memory.set_word(m.cpu.sp, word);
}

Address Situation::place(ByteView bytes) {
  m.memory.write(free_, bytes);
  return std::exchange(free_, free_ + bytes.size());
}

Address Situation::place(std::string_view text) { return place(Bytes(text.begin(), text.end())); }

Address Situation::place_in_work_space(std::string_view text) {
  const Address start = reserve(m, text.size(), 0);
  m.memory.write(start, Bytes(text.begin(), text.end()));
  return start;
}

void Situation::read_from(std::string_view expression) {
  constexpr int before_items = 5;  // the line's number and length, and PRINT
  const Bytes line = program_of("10 PRINT " + std::string(expression)).lines;
  read_raw(std::string(line.begin() + before_items, line.end()));
}

void Situation::read_raw(std::string_view text) {
  m.memory.set(sysvar::ch_add, place_in_work_space(text));
  set_a(static_cast<uint8_t>(text[0]));
  ignore_memories();
}

void Situation::follow_call_with(ByteView bytes) {
  m.memory.write(caller, bytes);
  end = caller + bytes.size();
}

void Situation::hold_key(uint8_t character) { m.keyboard.strokes.press(character, character, time_now(m)); }

std::vector<Address> Situation::items() const {
  std::vector<Address> found;
  for (Address at = m.memory[sysvar::prog]; m.memory[at] != end_marker; at = next_item(m.memory, at))
    found.push_back(at);
  return found;
}

void Situation::ignore_memories() { ignore(sysvar::membot, 6 * number_size); }

}  // namespace fivebyte::testing
