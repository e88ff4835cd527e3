#include "platform/windows/windows_console.hpp"

#include <array>
#include <bit>
#include <cstdio>
#include <mutex>
#include <optional>
#include <utility>

#include "platform/system/descriptors.hpp"
#include "platform/system/terminal_mode.hpp"
#include "platform/windows/console_keys.hpp"
#include "platform/windows/old_console.hpp"
#include "platform/windows/windows_signals.hpp"

namespace fivebyte::platform {
namespace {

/// The console outlives the process, so all that is changed must be put back.
struct ConsoleState {
  std::recursive_mutex mutex;  // for writing, and for putting things back

  HANDLE screen = nullptr;  // null if neither standard output nor standard error is a console
  DWORD screen_mode_found = 0;
  std::optional<bool> obeys_escapes;  // not asked until one is written
  std::optional<OldConsole> old_console;
  std::string unfinished_character;

  std::optional<TerminalMode::Kind> taken_as;
  DWORD input_mode_found = 0;
  KeyReporter reporter;
  std::string typed;
  bool has_input_ended = false;
};

/// It is never destroyed, since it is used as the process ends.
ConsoleState& console() {
  static ConsoleState& state = *new ConsoleState;
  return state;
}

/// How many bytes at the end are only the start of a character.
size_t unfinished_size(std::string_view text) {
  for (size_t size = 1; size <= std::min<size_t>(text.size(), 3); ++size) {
    const size_t ones = std::countl_one(static_cast<uint8_t>(text[text.size() - size]));
    if (ones != 1) return ones > size ? size : 0;
  }
  return 0;
}

void hear_record(const INPUT_RECORD& record) {
  ConsoleState& state = console();
  const bool is_game = state.taken_as == TerminalMode::Kind::full_screen;
  if (record.EventType == KEY_EVENT) {
    state.typed += is_game ? state.reporter.report(record.Event.KeyEvent) : typed_bytes(record.Event.KeyEvent);
  } else if (record.EventType == FOCUS_EVENT) {
    state.typed += state.reporter.release_all();
  } else if (record.EventType == WINDOW_BUFFER_SIZE_EVENT) {
    deliver(Signal::resize);
  }
}

/// Does not wait.
void gather_records() {
  const HANDLE input = handle_of(standard_input);
  std::array<INPUT_RECORD, 256> records{};
  DWORD count = 0;
  console().has_input_ended = GetNumberOfConsoleInputEvents(input, &count) == FALSE;
  if (count == 0 || ReadConsoleInputW(input, records.data(), records.size(), &count) == FALSE) return;
  for (DWORD i = 0; i < count; ++i) hear_record(records[i]);
}

/// A game's unread keys are dropped, or they would be typed at the shell.
void give_console_back() {
  ConsoleState& state = console();
  const std::scoped_lock lock(state.mutex);
  if (!state.taken_as) return;
  if (std::exchange(state.taken_as, std::nullopt) == TerminalMode::Kind::full_screen) {
    write_to_terminal(leave_full_screen.substr(leave_full_screen.find('\x1B', 1)));
    FlushConsoleInputBuffer(handle_of(standard_input));
    state.typed.clear();
    state.reporter = {};
  }
  SetConsoleMode(handle_of(standard_input), state.input_mode_found);
}

}  // namespace

void prepare_console() {
  ConsoleState& state = console();
  for (const int stream : {standard_error, standard_output}) {
    if (is_terminal(stream)) state.screen = handle_of(stream);
  }
  if (state.screen == nullptr) return;
  GetConsoleMode(state.screen, &state.screen_mode_found);
  SetConsoleMode(state.screen, state.screen_mode_found | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

void restore_console() {
  give_console_back();
  if (console().screen != nullptr) SetConsoleMode(console().screen, console().screen_mode_found);
}

void write_to_console(int descriptor, std::string_view text) {
  ConsoleState& state = console();
  const std::scoped_lock lock(state.mutex);
  std::string whole = std::move(state.unfinished_character).append(text);
  state.unfinished_character = whole.substr(whole.size() - unfinished_size(whole));
  whole.resize(whole.size() - state.unfinished_character.size());
  if (!state.obeys_escapes && whole.find('\x1B') != whole.npos) {
    state.obeys_escapes = does_console_obey_escapes();
    if (state.obeys_escapes == false) state.old_console.emplace();
  }
  const std::wstring characters = wide(whole);
  if (state.old_console) return state.old_console->write(characters);
  DWORD count = 0;
  WriteConsoleW(handle_of(descriptor), characters.data(), characters.size(), &count, nullptr);
}

/// Ctrl-C ends a read with nothing, and then the next is begun. Whoever waits hears of it as a signal.
std::string read_console_line() {
  constexpr wchar_t control_z = 0x1A;
  std::array<wchar_t, 4096> line{};
  DWORD count = 0;
  do {
    SetLastError(ERROR_SUCCESS);
    ReadConsoleW(handle_of(standard_input), line.data(), line.size(), &count, nullptr);
  } while (count == 0 && GetLastError() == ERROR_OPERATION_ABORTED);
  return line[0] == control_z ? "" : narrow({line.data(), count});
}

bool is_console_taken() { return console().taken_as.has_value(); }

bool wait_for_console_keys(std::chrono::duration<double> longest) {
  const auto end = std::chrono::steady_clock::now() + longest;
  for (;;) {
    gather_records();
    if (!console().typed.empty() || console().has_input_ended) return true;
    if (!wait_for_object(handle_of(standard_input), end - std::chrono::steady_clock::now())) return false;
  }
}

struct TerminalMode::Taken {};

/// The console tells of releases by itself, so it is not asked for the kitty protocol, which is the last sequence.
TerminalMode::TerminalMode(Kind kind) {
  ConsoleState& state = console();
  const std::scoped_lock lock(state.mutex);
  GetConsoleMode(handle_of(standard_input), &state.input_mode_found);
  const DWORD kept = state.input_mode_found & (ENABLE_EXTENDED_FLAGS | ENABLE_QUICK_EDIT_MODE | ENABLE_INSERT_MODE);
  SetConsoleMode(handle_of(standard_input),
                 kept | ENABLE_WINDOW_INPUT | (kind == Kind::keys ? ENABLE_PROCESSED_INPUT : 0));
  state.taken_as = kind;
  if (kind == Kind::full_screen) write_to_terminal(enter_full_screen.substr(0, enter_full_screen.rfind('\x1B')));
}

TerminalMode::~TerminalMode() { give_console_back(); }

/// Windows cannot stop a job, so Ctrl-Z does nothing.
void TerminalMode::suspend() {}

TerminalSize terminal_size() {
  const ConsoleState& state = console();
  CONSOLE_SCREEN_BUFFER_INFO facts{};
  if (GetConsoleScreenBufferInfo(state.old_console ? state.old_console->screen() : state.screen, &facts) == FALSE)
    return {};
  const SMALL_RECT window = facts.srWindow;
  return {std::max(window.Bottom - window.Top + 1, 1), std::max(window.Right - window.Left + 1, 1)};
}

bool has_true_colour() { return true; }

bool is_in_background() { return false; }

void write_to_terminal(std::string_view text) { write_to_console(standard_output, text); }

std::string read_from_terminal() {
  while (!wait_for_console_keys(very_long)) continue;
  return std::exchange(console().typed, "");
}

}  // namespace fivebyte::platform
