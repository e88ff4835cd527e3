#include "spectrum/optimising/witness.hpp"

#include <cstring>

#include "language/byte_strings.hpp"
#include "language/tap.hpp"

namespace fivebyte::spectrum::optimising {
namespace {

/// These are the statements that passes add, remove or cut in two.
bool is_rearranged(uint8_t keyword) {
  switch (keyword) {
    case token::let:
    case token::if_:
    case token::for_:
    case token::next:
    case token::go_to:
    case token::go_sub:
    case token::return_:
    case token::rem:
    case token::data:
    case token::def_fn:
    case code::enter:
    case ':': return true;
    default: return false;
  }
}

bool never_draws(uint8_t keyword) { return keyword == token::dim || keyword == token::read || keyword == token::beep; }

uint64_t mixed(uint64_t digest, uint64_t word) {
  digest = (digest ^ word) * 0x9E3779B97F4A7C15;
  return digest ^ digest >> 32;
}

}  // namespace

void Witness::on_statement(const machine::Machine& m, vm::BegunStatement statement) {
  if (is_rearranged(statement.keyword)) return;
  note(m, statement.line);
  may_have_drawn_ = !never_draws(statement.keyword);
}

void Witness::note_end(const machine::Machine& m) {
  may_have_drawn_ = true;
  note(m, m.memory[machine::sysvar::ppc]);
}

void Witness::note(const machine::Machine& m, LineNumber line) {
  if (may_have_drawn_) add(m.memory.screen());
  add(m.keyboard.looks << 24 | m.memory[machine::sysvar::seed] << 8 | m.border);
  add_outputs(m.outputs);
  moments_.push_back({digest_, m.tstates + m.delay_tstates, line});
}

void Witness::add(uint64_t word) { digest_ = mixed(digest_, word); }

/// In four strands, which a processor works on at once.
void Witness::add(ByteView bytes) {
  std::array<uint64_t, 4> strands = {1, 2, 3, 4}, words{};
  for (; bytes.size() >= sizeof words; bytes = bytes.subspan(sizeof words)) {
    std::memcpy(words.data(), bytes.data(), sizeof words);
    strands = {mixed(strands[0], words[0]), mixed(strands[1], words[1]), mixed(strands[2], words[2]),
               mixed(strands[3], words[3])};
  }
  for (const uint64_t strand : strands) add(strand);
  for (const uint8_t byte : bytes) add(byte);
}

/// A program that saves itself saves other bytes once it is rewritten. So may any header, which has leftovers in it.
void Witness::add_outputs(const machine::Outputs& outputs) {
  for (; sounds_seen_ < outputs.sounds.size(); ++sounds_seen_) {
    const machine::Sound& sound = outputs.sounds[sounds_seen_];
    add(uint64_t{sound.tone.cycles} << 33 | uint64_t{sound.tone.tstates_a_cycle} << 1 | uint64_t{sound.is_high});
  }
  if (dots_seen_ < outputs.printer_dots.size()) add(ByteView(outputs.printer_dots).subspan(dots_seen_));
  dots_seen_ = outputs.printer_dots.size();
  for (; blocks_seen_ < outputs.saved_blocks.size(); ++blocks_seen_) {
    const Bytes& block = outputs.saved_blocks[blocks_seen_];
    const std::optional<language::Header> header = language::read_header(block);
    if (header) is_saving_program_ = header->type == language::FileType::program;
    if (header) add(as_bytes(header->name));
    if (!header && !is_saving_program_) add(block);
  }
}

}  // namespace fivebyte::spectrum::optimising
