#include "machine/watch.hpp"

#include <algorithm>

#include "language/tokens.hpp"
#include "machine/memory.hpp"

namespace fivebyte::machine {
namespace {

bool is_delimiter(uint8_t byte) {
  return byte == '"' || byte == ':' || byte == token::then || byte == code::enter || byte == code::number_mark;
}

}  // namespace

Watch::Watch() {
  using namespace sysvar;
  for (const WordVariable pointer : {vars, prog, e_line}) add(pointer.address, pointer.address + 1, mark::layout);
  for (const WordVariable word : {defadd, ppc, dest, sysvar::strlen, nxtlin, ch_add, worksp, stkbot, stkend})
    add(word.address, word.address + 1, mark::control);
  for (const ByteVariable byte : {nsppc, subppc, flagx}) add(byte.address, byte.address, mark::control);
  add(frames.address, frames_top.address, mark::control);
}

void Watch::add(uint32_t first, uint32_t last, uint8_t mark) {
  for (uint32_t at = first; at <= std::min(last, area::memory_size - 1); ++at) marks_[at] |= mark;
  for (uint32_t page = first / page_size; page <= last / page_size && page < text_pages_.size(); ++page)
    text_pages_[page] = true;
}

void Watch::mark_argument(Address at) {
  for (int i = 0; i < number_size; ++i) arguments_[static_cast<Address>(at + i)] = true;
}

void Watch::note_change(Address at, uint8_t before, uint8_t after) {
  constexpr uint8_t passed_over = mark::compiled_over | mark::searched_over | mark::jumped_over;
  constexpr uint8_t any_code = mark::compiled | mark::compiled_over;
  const uint8_t felt = is_delimiter(before) || is_delimiter(after) ? marks_[at] : marks_[at] & ~passed_over;
  disturbance_ |= felt;
  if ((felt & any_code) == 0) return;
  changed_code_.push_back(at);
  marks_[at] &= ~any_code;
}

void Watch::settle() {
  disturbance_ = 0;
  changed_code_.clear();
}

void Watch::clear() {
  for (uint8_t& marks : marks_) marks &= mark::layout | mark::control;
  arguments_.reset();
  text_pages_.reset();
}

}  // namespace fivebyte::machine
