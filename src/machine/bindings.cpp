#include "machine/bindings.hpp"

#include <algorithm>
#include <bitset>

#include "language/scanner.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint8_t is_array_bit = 0x80;

bool has_length(uint8_t first) { return (first & 0x20) == 0; }

/// Where the bytes begin that can change without changing the variable's shape.
uint32_t contents_of(const Memory& memory, Address start) {
  const uint32_t after = after_name(memory, start);
  if (!has_length(memory[start])) return after;
  return (memory[start] & is_array_bit) == 0 ? after + 2 : after + 3 + 2 * memory[after + 2];
}

/// Whether the fast instructions can trust a number array's sizes to keep within it.
bool holds_its_elements(const Memory& memory, Address start) {
  const uint32_t contents = contents_of(memory, start);
  uint32_t size = number_size;
  for (uint32_t at = start + 4; at < contents && size < area::memory_size; at += 2) size *= memory.word(at);
  return size < area::memory_size && contents + size == next_item(memory, start);
}

bool is_well_formed(const Memory& memory, Address start) {
  const Address end = next_item(memory, start);
  if (start < area::channels || end >= memory[sysvar::e_line] || contents_of(memory, start) > end) return false;
  if (begins_line(memory[start]) || end <= start) return false;
  return kind_of(memory[start]) != Kind::number_array || holds_its_elements(memory, start);
}

/// A string or an array moves to the end of the variables when it is made afresh, and its binding follows it there.
/// In two cases the ROM would not find it again, and then no variable's place is remembered:
/// - Saved variables may end with a spare end marker, which the ROM never looks beyond.
/// - Two strings or arrays may have one name, after READ ab$, a MERGE or a POKE. The ROM takes whichever comes first.
bool can_follow_variables(const Memory& memory) {
  std::bitset<0x80> names;
  for (Address at = memory[sysvar::vars]; at + 1 < memory[sysvar::e_line];) {
    const Address next = next_item(memory, at);
    const uint8_t name = memory[at] & ~is_array_bit;
    if (name == 0 || next <= at || (has_length(name) && names[name])) return false;
    names[name] = true;
    at = next;
  }
  return true;
}

bool starts_before(Address at, const Variable* variable) { return at < variable->start; }

}  // namespace

Address after_name(const Memory& memory, Address start) {
  if ((memory[start] & 0xE0) != 0xA0) return start + 1;
  Address last = start + 1;
  while ((memory[last] & 0x80) == 0) ++last;
  return last + 1;
}

Address next_item(const Memory& memory, Address at) {
  constexpr int loop_size = 18;
  const uint8_t first = memory[at];
  if (begins_line(first)) return at + 4 + memory.word(at + 2);
  if (has_length(first)) return at + 3 + memory.word(at + 1);
  return after_name(memory, at) + (first >= 0xE0 ? loop_size : number_size);
}

Variable& Bindings::named(Kind kind, ByteView spelling) {
  std::string key(spelling.begin(), spelling.end());
  key[0] = static_cast<char>(static_cast<uint8_t>(kind) | (spelling[0] & 0x1F));
  Variable& variable = names_[key];
  variable.letter = key[0];
  // The ROM passes over control codes to reach a name's second letter, but trips on any that come later.
  language::Scanner letters(spelling, 0);
  letters.next();
  variable.rest = key.substr(std::min<size_t>(letters.position(), key.size()));
  return variable;
}

void Bindings::bind(Memory& memory, Variable& variable, Address start) {
  if (variable.value != nullptr || !is_well_formed(memory, start)) return;
  if (bound_.empty() && !can_follow_variables(memory)) return;
  variable.start = start;
  variable.search.reset();
  variable.value = memory.data(after_name(memory, start));
  if (bound_.empty() || bound_.back()->start <= start) return bound_.push_back(&variable);
  bound_.insert(std::upper_bound(bound_.begin(), bound_.end(), start, starts_before), &variable);
}

void Bindings::string_added(const Memory& memory) {
  if (!bound_.empty() && !can_follow_variables(memory)) forget_from(0);
}

void Bindings::reclaimed(Address at, uint16_t count) {
  auto kept = bound_.end();
  while (kept != bound_.begin() && kept[-1]->start >= at + count) shift(**--kept, -count);
  auto gone = kept;
  while (gone != bound_.begin() && gone[-1]->start >= at) (*--gone)->value = nullptr;
  bound_.erase(gone, kept);
}

void Bindings::written(const Memory& memory, Address at, uint32_t count) {
  const auto later = std::upper_bound(bound_.begin(), bound_.end(), at, starts_before);
  Address start = later == bound_.begin() ? memory[sysvar::vars] : later[-1]->start;
  for (Address next = next_item(memory, start); next > start && next <= at; next = next_item(memory, start))
    start = next;
  if (at < contents_of(memory, start) || at + count > next_item(memory, start)) forget_from(0);
}

/// The search for a long name also stops to look at others that begin with its letter, so it is like no other.
const Variable* Bindings::on_the_way_to(const Variable& variable) const {
  if (variable.value == nullptr || !variable.rest.empty()) return nullptr;
  const auto found = std::find_if(bound_.rbegin(), bound_.rend(), [&](const Variable* earlier) {
    return earlier->start < variable.start && earlier->search && earlier->rest.empty();
  });
  return found != bound_.rend() ? *found : nullptr;
}

void Bindings::forget_from(Address at) {
  for (; !bound_.empty() && bound_.back()->start >= at; bound_.pop_back()) bound_.back()->value = nullptr;
}

}  // namespace fivebyte::machine
