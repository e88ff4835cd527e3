#include "machine/tape_deck.hpp"

#include <utility>

#include "machine/task.hpp"

namespace fivebyte::machine {
namespace {

struct AwaitTape {
  static Progress step(Machine& m) { return m.tape.request ? Progress::blocked(Wait::tape) : Progress::finished(); }
};

struct AwaitBlock {
  static Progress step(Machine& m) {
    return m.tape.unread.empty() ? Progress::blocked(Wait::tape_block) : Progress::finished();
  }
};

}  // namespace

void TapeDeck::insert(const std::vector<Bytes>& blocks) {
  std::vector<SharedBlock> shared;
  shared.reserve(blocks.size());
  for (const Bytes& block : blocks) shared.push_back(std::make_shared<const Bytes>(block));
  unread.append(shared);
}

void request_tape(Machine& m, TapeRequest request) {
  if (!m.manners.asks_for_tapes) return;
  m.tape.request = std::move(request);
  carry_out(m, AwaitTape{});
}

SharedBlock play_block(Machine& m) {
  carry_out(m, AwaitBlock{});
  return m.tape.unread.take();
}

void record_block(Machine& m, Bytes block) {
  constexpr size_t most_unread = 1000;
  if (m.manners.replays_saves && m.tape.unread.waiting().size() < most_unread) m.tape.insert({block});
  m.outputs.saved_blocks.push_back(std::move(block));
}

}  // namespace fivebyte::machine
