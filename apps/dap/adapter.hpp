// The debug adapter: JSON messages in and out. It never waits, and reads and writes nothing itself, so the command
// line, the playground and an editor's extension can each carry the messages in their own way. docs/debugging.md
// describes the messages that are its own.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/load.hpp"
#include "player/front.hpp"

namespace fivebyte::dap {

/// What the adapter needs from the world. Only `rom` and `open` must be given.
struct Host {
  Bytes rom;
  /// Throws `UserError`.
  std::function<formats::Input(const std::string& path, const formats::LoadOptions& options)> open;
  /// For a replay. Throws `UserError`.
  std::function<Bytes(const std::string& path)> read = {};
  /// The defaults for a launch, and the reader for included files.
  formats::LoadOptions loading = {};
  /// Spells a path in the same way however it is given, and so that an editor can open it.
  std::function<std::string(const std::string& path)> whole_path = {};
  /// FRAMES for a new run.
  std::function<uint16_t()> first_frame = {};
  /// For an editor that does not show the screen itself. Gives null if there can be no window. The host keeps it for as
  /// long as the adapter lives, and passes its events to `Adapter::hear`.
  std::function<player::Display*()> open_window = {};
};

class Adapter {
 public:
  explicit Adapter(Host host);
  ~Adapter();

  /// Whatever `message` holds, this does not throw.
  void receive(std::string_view message);
  /// For something that never became a message, such as a bad header.
  void tell_unreadable(std::string_view cause);
  void hear(const player::Event& event);

  /// Runs the program for a few milliseconds at most. Call it after each message, and again when the time that it gives
  /// has passed. It gives nothing if there is no more to do until a message comes.
  std::optional<player::Seconds> step();

  /// The messages to send, in order.
  std::vector<std::string> take_messages();

  /// Once the client has said `disconnect`.
  bool is_finished() const;

 private:
  class Dispatcher;
  std::unique_ptr<Dispatcher> dispatcher_;
};

}  // namespace fivebyte::dap
