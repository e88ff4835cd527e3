// fivebyte-window: the picture, sound and keys of `fivebyte play`, which starts it and runs the Spectrum.
#include <SDL.h>

#include <cstdio>
#include <mutex>
#include <thread>
#include <utility>

#include "language/byte_strings.hpp"
#include "window/link_messages.hpp"
#include "window/sdl/audio.hpp"
#include "window/sdl/display.hpp"
#include "window/sdl/gamepad.hpp"
#include "window/sdl/keys.hpp"

namespace fivebyte::window {
namespace {

using platform::Channel;

/// Hands what is to be shown to the main thread. Only the newest counts, so a slow display never holds up the game.
class Inbox {
 public:
  struct Contents {
    std::optional<player::View> view;
    std::optional<std::string> title;
    bool is_closed = false;
  };

  template <class Change>
  void post(Change change) {
    const std::lock_guard lock(mutex_);
    change(contents_);
    SDL_Event wake{.type = SDL_USEREVENT};
    SDL_PushEvent(&wake);
  }

  Contents take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(contents_, {});
  }

 private:
  std::mutex mutex_;
  Contents contents_;
};

void listen(Channel& channel, Audio& audio, Inbox& inbox) {
  using Contents = Inbox::Contents;
  while (const std::optional<Message> message = window::receive_message(channel)) {
    switch (message->kind) {
      case Message::Kind::view:
        inbox.post([&](Contents& new_ones) { new_ones.view = message->as<player::View>(); });
        break;
      case Message::Kind::title:
        inbox.post([&](Contents& new_ones) { new_ones.title = as_text(message->body); });
        break;
      case Message::Kind::sound: audio.play(message->body); break;
      default: audio.hush();
    }
  }
  inbox.post([](Contents& new_ones) { new_ones.is_closed = true; });
}

void tell(Channel& channel, const player::Event& event) {
  send_message(channel, Message::Kind::event, window::bytes_of(&event));
}

void handle(Channel& channel, const SDL_Event& event, Display& display) {
  const bool is_key = event.type == SDL_KEYDOWN || event.type == SDL_KEYUP;
  if (event.type == SDL_QUIT) tell(channel, {player::Event::Kind::quit});
  if (event.type == SDL_WINDOWEVENT) display.redraw();
  if (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_F11 && event.key.repeat == 0)
    display.toggle_full_screen();
  if (!is_key && event.type != SDL_TEXTINPUT) return;
  for (const player::Event& told : events_of(event)) tell(channel, told);
}

void serve(Channel& channel, Display& display, Inbox& inbox) {
  Gamepad gamepad;
  for (SDL_Event event; SDL_WaitEvent(&event) != 0;) {
    if (const std::optional<player::Event> moved = gamepad.hear(event)) tell(channel, *moved);
    handle(channel, event, display);
    const Inbox::Contents news = inbox.take();
    if (news.is_closed) return;
    if (news.title) display.set_title(*news.title);
    if (news.view) display.show(*news.view);
  }
}

void run_window(Channel& channel, bool has_sound) {
  Display display;
  Audio audio(has_sound);
  Inbox inbox;
  send_message(channel, Message::Kind::opened);
  std::thread listener(listen, std::ref(channel), std::ref(audio), std::ref(inbox));
  serve(channel, display, inbox);
  channel.hang_up();
  listener.join();
}

void run_loudspeaker(Channel& channel) {
  Audio audio(true);
  Inbox unread;
  listen(channel, audio, unread);
}

int run(Channel& channel, std::string_view use) try {
  use == "sound" ? run_loudspeaker(channel) : run_window(channel, use == "picture,sound");
  SDL_Quit();
  return 0;
} catch (const std::exception& error) {
  send_message(channel, Message::Kind::failure, as_bytes(error.what()));
  return 2;
}

}  // namespace
}  // namespace fivebyte::window

int main(int argc, char** argv) {
  const auto channel = fivebyte::platform::channel_to_starter();
  if (channel) return fivebyte::window::run(*channel, argc == 2 ? argv[1] : "");
  std::fputs("fivebyte-window is started by 'fivebyte play FILE'.\n", stderr);
  return 2;
}
