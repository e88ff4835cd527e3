// One launch of a program: it is played under the debugger, and the client is told when it stops and what it prints.
#pragma once

#include <string>

#include "dap/adapter.hpp"
#include "dap/editor_display.hpp"
#include "dap/run_notes.hpp"
#include "player/player.hpp"
#include "spectrum/debugging/debugger.hpp"

namespace fivebyte::dap {

namespace debugging = spectrum::debugging;

struct Launch {
  enum class Screen : uint8_t { editor, window, none };

  std::string path;
  formats::LoadOptions loading;
  std::optional<std::string> tape_path, snapshot_path;
  std::optional<spectrum::Replay> replay;
  bool stops_on_entry = false;
  bool is_profiled = false;
  bool is_debugged = true;
  double speed = 1;
  Screen screen = Screen::window;
};

/// What the client has asked to stop at, as far as a `stopped` event needs it.
struct StopSettings {
  std::vector<int64_t> breakpoint_ids;  // in the debugger's order
  bool stops_at_end = false;
};

/// Whether the report is only a halt on the way, from which CONTINUE would go on.
bool is_interruption(const spectrum::Outcome& outcome);

class Debuggee {
 public:
  /// It stands at its start until `begin`. Throws `UserError` if the program does not fit.
  Debuggee(const Host& host, Outbox& outbox, const StopSettings& stops, const Launch& launch,
           const formats::Loaded& loaded);

  const spectrum::Spectrum& spectrum() const { return *spectrum_; }
  const RunNotes& notes() const { return notes_; }
  debugging::Debugger& debugger() { return debugger_; }
  player::Controls& controls() { return controls_; }
  bool is_running() const { return is_running_; }
  bool has_begun() const { return has_begun_; }
  bool has_terminated() const { return has_terminated_; }

  void begin();
  /// At the end of a run, going forward is CONTINUE after STOP or BREAK, and otherwise terminates.
  void go(debugging::Move move);
  /// For when the debugger has been set moving in some other way. The client is told that it has.
  void follow_move();
  void pause();
  /// For when the run has been changed at rest.
  void show_change();
  void terminate(int status);

  /// Gives false unless the program is running and wants an answer or a key.
  bool take_typed_line(const std::string& text);
  void hear(const player::Event& event) { player_.hear(event); }

  std::optional<player::Seconds> step();

 private:
  player::Display& choose_display(const Host& host);
  void follow_replay(const spectrum::Replay& replay);
  void pass_on(const spectrum::Outputs& outputs);
  void tell(const char* category, const std::string& line);
  void tell_of_wait();
  void tell_of_rest();
  void tell_of_end(const spectrum::Outcome& outcome);
  void send_stopped(const char* reason, const std::vector<int64_t>& ids = {});

  Outbox& outbox_;
  const StopSettings& stops_;
  Launch launch_;
  EditorDisplay editor_;
  NoDisplay no_display_;
  player::Controls controls_;
  RunNotes notes_;
  std::unique_ptr<spectrum::Spectrum> spectrum_;
  debugging::Debugger debugger_;
  std::optional<spectrum::Playback> playback_;
  player::Player player_;

  bool has_begun_ = false, has_terminated_ = false;
  bool is_running_ = false;  // as far as the client knows
  bool is_entering_ = false;
  bool is_repeating_ = false;          // this step began in the past
  bool is_line_open_ = false;          // in the debug console
  std::optional<uint64_t> told_wait_;  // the task whose wait the user has been told of
};

}  // namespace fivebyte::dap
