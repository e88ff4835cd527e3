#include "vm/code_cache.hpp"

#include <algorithm>

#include "machine/syntax_check.hpp"
#include "vm/compiler.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

// Past these the cache starts afresh, which keeps a run's memory flat. A full 48K of real BASIC takes about half.
constexpr size_t most_instructions = 80'000, most_text_bytes = 4'000;
constexpr size_t block_overhead = 10;  // in instructions' worth of memory

bool is_watched_area(const Memory& memory, Address first, uint32_t last) {
  return (first >= area::channels && last < memory[sysvar::vars]) || first > memory[sysvar::ramtop];
}

language::Parse read_text(const Memory& memory, const Place& place) {
  using language::Entry;
  if (place.unit == Unit::expression) return language::parse_expression(memory.all(), place.at);
  if (place.unit == Unit::function_body) return parse_function_body(memory, place.at);
  if (place.unit == Unit::after_print_item)
    return language::parse_statements(memory.all(), place.at, Entry::after_print_item, place.passed);
  const Entry entry = place.unit == Unit::statements ? Entry::statement : Entry::after_statement;
  return language::parse_statements(memory.all(), place.at, entry, place.passed);
}

/// These marks leave out hidden numbers and the text of strings. Code that does not read them afresh marks them itself.
void mark_text(Watch& watch, Address first, const language::Parse& parse) {
  uint32_t from = first;
  for (const Step& step : parse.steps) {
    if (step.length == 0 || (step.action != Action::number && step.action != Action::string)) continue;
    const uint32_t end = step.start + step.length;
    if (step.action == Action::string) watch.add(step.start, end - 1, mark::compiled_over);
    watch.add(from, (step.action == Action::string ? step.start : end - number_size) - 1, mark::compiled);
    from = end;
  }
  watch.add(from, parse.reach, mark::compiled);
}

void enter_through_door(Vm& vm, const Instruction& door) {
  vm.next = vm.code.block_at(door.block->place).code->instructions.data();
}

}  // namespace

Block& CodeCache::compile_block(const Place& place) {
  Memory& memory = vm_.m.memory;
  Block* block = blocks_.find(place.key());
  if (block == nullptr) blocks_.insert(place.key(), block = &storage_.emplace_back(Block{place}));
  const Bytes& copy = block->unwatched_text;
  if (block->code && std::equal(copy.begin(), copy.end(), memory.data(place.at))) return *block;

  language::Parse parse = read_text(memory, place);
  const Address last = std::min(parse.reach, area::memory_size - 1);
  const bool is_watched = is_watched_area(memory, place.at, last);
  if (is_watched) mark_text(vm_.m.watch, place.at, parse);
  block->last = last;
  block->unwatched_text = memory.read(place.at, is_watched ? 0 : last + 1 - place.at);
  if (is_watched) watch(*block);
  Place compiled = place;
  compiled.is_careful |= !is_watched;
  if (block->code) instructions_ -= block->code->instructions.size() + block_overhead;
  block->code = compile(vm_, {memory.all(), is_watched, block->door != nullptr}, compiled, std::move(parse));
  instructions_ += block->code->instructions.size() + block_overhead;
  if (instructions_ > most_instructions) vm_.m.watch.disturb(mark::jumped);
  return *block;
}

void CodeCache::watch(Block& block) {
  for (int page = block.place.at >> 8; page <= block.last >> 8; ++page) {
    std::vector<Block*>& blocks = blocks_on_page_[page];
    if (std::find(blocks.begin(), blocks.end(), &block) == blocks.end()) blocks.push_back(&block);
  }
}

void CodeCache::link(JumpKey key, const Block& block, const Bill& price) {
  if (!block.can_be_linked() || targets_.find(key) != nullptr) return;
  if (!vm_.m.is_timed || price.total() == 0) return targets_.insert(key, block.entry());
  Arrival& arrival = arrivals_.emplace_front(Arrival{{price}});
  arrival.instruction = {.op = Op::arrive, .fare = &arrival.fare, .fallback = block.entry()};
  targets_.insert(key, &arrival.instruction);
}

const CheckedText& CodeCache::text(ByteView typed, bool is_careful) {
  std::string key(typed.begin(), typed.end());
  key += is_careful ? 'c' : 'q';
  if (const auto known = texts_.find(key); known != texts_.end()) return known->second;
  text_bytes_ += key.size();
  if (text_bytes_ > most_text_bytes) {
    texts_.clear();
    text_bytes_ = key.size();
  }
  language::CheckedLine checked = language::check_expression(typed, vm_.m.fixes);
  CheckedText made{std::move(checked.stored), syntax_check_need(typed, checked), checked.fault};
  made.stored.push_back(code::enter);
  const Place place{.unit = Unit::expression, .is_careful = is_careful};
  if (!made.fault) made.code = compile(vm_, {made.stored, false}, place, language::parse_expression(made.stored, 0));
  return texts_[key] = std::move(made);
}

void CodeCache::drop(Block& block) {
  if (!block.code) return;
  if (block.door) {
    instructions_ -= block.code->instructions.size() + block_overhead;
  } else {
    block.door = block.code;
    block.door->instructions.front() = Instruction{.block = &block, .routine = enter_through_door};
  }
  block.code.reset();
}

void CodeCache::catch_up() {
  Watch& watch = vm_.m.watch;
  const uint8_t felt = watch.disturbance();
  const bool searches_are_stale = (felt & (mark::searched | mark::searched_over)) != 0;
  if (searches_are_stale) vm_.searches.forget_statements();
  if ((felt & (mark::layout | mark::jumped | mark::jumped_over)) != 0 || (searches_are_stale && has_inlined_function_))
    clear();
  for (const Address changed : watch.changed_code())
    for (Block* block : blocks_on_page_[changed >> 8])
      if (changed >= block->place.at && changed <= block->last) drop(*block);
  watch.settle();
}

void CodeCache::clear() {
  storage_.clear();
  blocks_.clear();
  targets_.clear();
  arrivals_.clear();
  texts_.clear();
  for (std::vector<Block*>& blocks : blocks_on_page_) blocks.clear();
  instructions_ = text_bytes_ = 0;
  has_inlined_function_ = false;
  vm_.searches.forget_lines();
  vm_.m.watch.clear();
}

}  // namespace fivebyte::vm
