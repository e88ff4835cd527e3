// The tape recorder: the blocks that have yet to be played.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "language/bytes.hpp"
#include "machine/shared_queue.hpp"

namespace fivebyte::machine {

struct Machine;

enum class TapeUse : uint8_t { save, load, verify, merge };

/// A tape command that has just begun.
struct TapeRequest {
  TapeUse use = TapeUse::load;
  Bytes name;
};

/// With its flag and checksum.
using SharedBlock = std::shared_ptr<const Bytes>;

struct TapeDeck {
  SharedQueue<SharedBlock> unread;
  std::optional<TapeRequest> request;  // that the front end has yet to answer, under `Manners::asks_for_tapes`

  void insert(const std::vector<Bytes>& blocks);
};

/// Waits while the front end finds the tape, if it has asked to be told.
void request_tape(Machine& m, TapeRequest request);

/// Takes the next block from the tape, waiting if there is none yet.
SharedBlock play_block(Machine& m);

void record_block(Machine& m, Bytes block);

}  // namespace fivebyte::machine
