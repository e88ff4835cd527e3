// The order in which a .tzx file's blocks are played.
#include "formats/tzx.hpp"

#include <optional>

#include "formats/limits.hpp"
#include "formats/tzx_blocks.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

using detail::TzxBlock;
using detail::TzxId;

constexpr std::string_view tzx_signature = "ZXTape!\x1A";
constexpr size_t tzx_header_size = 10;

class TzxPlayback {
 public:
  explicit TzxPlayback(ByteView blocks) {
    while (!blocks.empty() && blocks_.size() < max_tape_blocks) blocks_.push_back(detail::take_tzx_block(blocks));
    visits_.resize(blocks_.size());
  }

  Tape play() {
    for (size_t at = 0; at < blocks_.size() && !player_.is_spent(); at = after(at)) play(at);
    const bool is_cut_off = player_.is_spent();
    Tape tape = player_.finish();
    for (size_t at = 0; at < blocks_.size() && !is_cut_off; ++at) {
      if (visits_[at] == 0) tape.blocks.push_back(passed_over(blocks_[at]));
    }
    return tape;
  }

 private:
  struct Loop {
    size_t first;
    size_t turns_left;
  };

  struct Call {
    size_t from;
    size_t made;  // how many of its list
  };

  static TapeBlock passed_over(const TzxBlock& block) {
    TapeBlock listed{block.kind()};
    if (block.holds_bytes()) append(listed.data, block.rest);
    listed.description = block.description;
    listed.text = tzx_text(block);
    listed.is_played = false;
    return listed;
  }

  /// A block without data is listed once, however often it is played.
  void play(size_t at) {
    const TzxBlock& block = blocks_[at];
    const bool is_first_visit = visits_[at]++ == 0;
    if (block.missing > 0) return play_remnant(block);
    const bool is_sound = block.id == TzxId::direct || block.id == TzxId::csw || block.id == TzxId::generalised;
    const bool is_listed = !block.holds_bytes() && (is_first_visit || is_sound);
    if (is_listed) player_.describe(block.description, tzx_text(block));
    const size_t listed_at = player_.tape.blocks.size() - 1;
    player_.spend(1 + block.rest.size());
    if (!play_tzx_block(block, player_) && is_first_visit) player_.complain(listed_at, "is damaged");
  }

  void play_remnant(const TzxBlock& block) {
    if (block.holds_bytes() && !block.rest.empty())
      return player_.add({block.kind(), {block.rest.begin(), block.rest.end()}, static_cast<size_t>(block.missing)});
    player_.silence();
    player_.tape.damage.push_back(block_name(player_.tape.blocks.size()) + " (" + std::string(block.description) +
                                  ") runs past the end of the file, and is not read");
  }

  /// The next block to play.
  size_t after(size_t at) {
    const TzxBlock& block = blocks_[at];
    if (block.missing > 0) return blocks_.size();
    switch (block.id) {
      case TzxId::jump: return jump(at);
      case TzxId::loop: loop_ = {at + 1, word_at(block.fixed, 0)}; break;
      case TzxId::loop_end:
        if (loop_ && loop_->turns_left-- > 1) return loop_->first;
        loop_.reset();
        break;
      case TzxId::call: return next_call({at, 0});
      case TzxId::call_end: return call_ ? next_call(*call_) : at + 1;
      default: break;
    }
    return at + 1;
  }

  /// A jump that is met again outside any loop or call would make the tape go round for ever, so it ends there.
  size_t jump(size_t at) {
    if (visits_[at] > 1 && !loop_ && !call_) return blocks_.size();
    return target(at, word_at(blocks_[at].fixed, 0));
  }

  size_t next_call(Call call) {
    const ByteView list = blocks_[call.from].rest;
    call_.reset();
    if (2 * call.made == list.size()) return call.from + 1;
    call_ = {call.from, call.made + 1};
    return target(call.from, word_at(list, 2 * call.made));
  }

  size_t target(size_t from, int16_t offset) {
    const size_t to = from + offset;
    if (offset != 0 && to <= blocks_.size()) return to;
    if (visits_[from] == 1 && (!call_ || call_->from != from || call_->made == 1))
      player_.tape.damage.emplace_back("a jump or a call leads to no block, and is not followed");
    return from + 1;
  }

  std::vector<TzxBlock> blocks_;
  std::vector<size_t> visits_;
  std::optional<Loop> loop_;
  std::optional<Call> call_;
  TapePlayer player_;
};

}  // namespace

bool is_tzx(ByteView file) { return as_text(file).starts_with(tzx_signature); }

Tape read_tzx_tape(ByteView file) {
  if (file.size() < tzx_header_size) return {{}, {"the file ends within its header"}};
  return TzxPlayback(file.subspan(tzx_header_size)).play();
}

Bytes write_tzx(const language::Blocks& blocks) {
  constexpr uint16_t pause_milliseconds = 1000;
  Bytes file(tzx_signature.begin(), tzx_signature.end());
  append(file, Bytes{1, 20});  // the format's version
  for (const Bytes& block : blocks) {
    file.push_back(static_cast<uint8_t>(TzxId::standard));
    append_word(file, pause_milliseconds);
    append_word(file, block.size());
    append(file, block);
  }
  return file;
}

}  // namespace fivebyte::formats
