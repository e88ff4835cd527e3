#include "window/window_link.hpp"

#include <array>

#include "formats/error.hpp"
#include "language/byte_strings.hpp"
#include "window/link_messages.hpp"

namespace fivebyte::window {
namespace {

constexpr const char* window_program = "fivebyte-window";
constexpr std::array use_names = {"picture,sound", "picture", "sound"};

}  // namespace

WindowLink::WindowLink(Use use)
    : channel_(platform::start_companion(window_program, use_names[static_cast<size_t>(use)])) {
  if (use != Use::sound) await_window();
}

std::unique_ptr<WindowLink> WindowLink::loudspeaker() try {
  return std::make_unique<WindowLink>(Use::sound);
} catch (const UserError&) {
  return nullptr;
}

void WindowLink::await_window() {
  const std::optional<Message> answer = receive_message(*channel_);
  if (!answer) throw UserError(std::string(window_program) + " did not start; is SDL2 installed?");
  if (answer->kind != Message::Kind::opened)
    throw UserError("cannot open a window: " + std::string(as_text(answer->body)));
}

void WindowLink::show(const player::View& view) { send_message(*channel_, Message::Kind::view, bytes_of(&view)); }

void WindowLink::set_status(const player::Status& status) {
  const std::string title = status.name + (status.state.empty() ? "" : " (" + status.state + ")") + " - fivebyte";
  send_message(*channel_, Message::Kind::title, as_bytes(title));
}

void WindowLink::play(const player::Samples& samples) {
  send_message(*channel_, Message::Kind::sound, bytes_of(samples.data(), samples.size()));
}

void WindowLink::hush() { send_message(*channel_, Message::Kind::hush); }

player::Events WindowLink::wait(player::Seconds longest) {
  player::Events events;
  while (channel_->wait(events.empty() ? longest : player::Seconds(0))) {
    const std::optional<Message> message = receive_message(*channel_);
    if (!message) return {{player::Event::Kind::quit}};
    events.push_back(message->as<player::Event>());
  }
  return events;
}

}  // namespace fivebyte::window
