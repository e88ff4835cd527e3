#include <array>

#include "cli/inputs.hpp"
#include "cli/message_streams.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "dap/adapter.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/program_files.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/file_system.hpp"
#include "window/window_link.hpp"

namespace fivebyte::cli {
namespace {

/// Links are not followed, so that the editor is sent to the file by the name that it knows.
std::string whole_path_of(const std::string& path) {
  return platform::plain_path(platform::absolute_path(path).value_or(path));
}

/// Carries the adapter's messages on standard input and output, and keeps its window.
class AdapterOnStreams {
 public:
  AdapterOnStreams(Bytes rom, const formats::LoadOptions& loading)
      : adapter_({.rom = std::move(rom),
                  .open = platform::open_file,
                  .read = platform::read_file,
                  .loading = loading,
                  .whole_path = whole_path_of,
                  .first_frame = arbitrary_frame,
                  .open_window = [this] { return open_window(); }}) {}

  void serve() {
    constexpr player::Seconds idle_wait(1), between_looks_at_window(0.01);
    for (bool is_open = true; is_open && !adapter_.is_finished(); send()) {
      const player::Seconds delay = adapter_.step().value_or(idle_wait);
      send();
      if (platform::wait_until_readable(input_.descriptor(),
                                        window_ ? std::min(delay, between_looks_at_window) : delay))
        is_open = read_messages();
      if (window_ && !is_window_closed_) hear_window();
    }
  }

 private:
  player::Display* open_window() try {
    if (!window_ && platform::has_display())
      window_ = std::make_unique<window::WindowLink>(window::WindowLink::Use::picture_and_sound);
    return window_.get();
  } catch (const UserError& error) {
    print_message("fivebyte", language::Severity::warning, error.cause() + "; printing to the debug console");
    return nullptr;
  }

  void hear_window() {
    for (const player::Event& event : window_->wait(player::Seconds(0))) {
      is_window_closed_ |= event.kind == player::Event::Kind::quit;
      adapter_.hear(event);
    }
  }

  /// Gives false at the end of the input.
  bool read_messages() {
    std::array<uint8_t, 16384> bytes{};
    const size_t count = input_.read(bytes);
    frames_.feed({reinterpret_cast<const char*>(bytes.data()), count});
    while (const std::optional<protocol::Frame> frame = frames_.next()) {
      if (frame->fault.empty()) {
        adapter_.receive(frame->body);
      } else {
        adapter_.tell_unreadable(frame->fault);
      }
    }
    return count > 0;
  }

  void send() {
    for (const std::string& message : adapter_.take_messages()) MessageStreams::write(message);
  }

  platform::InputFile input_{"-"};
  protocol::FrameReader frames_;
  std::unique_ptr<window::WindowLink> window_;
  bool is_window_closed_ = false;
  dap::Adapter adapter_;
};

}  // namespace

int dap_command(Command& command) {
  formats::LoadOptions loading;
  std::optional<std::string> rom_path;
  bool uses_stdio = false;
  command.flag("--stdio", uses_stdio, "Use standard input and output, as it does anyway");
  add_rom_option(command, rom_path);
  add_listing_options(command, loading);
  command.details("An editor starts this, and speaks the Debug Adapter Protocol to it.");
  command.example("--rom 48.rom", "Debug programs that need the original ROM");
  command.parse();
  AdapterOnStreams(load_rom(rom_path), loading).serve();
  return success;
}

}  // namespace fivebyte::cli
