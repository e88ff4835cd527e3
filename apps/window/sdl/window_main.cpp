// fivebyte-window: the picture, sound and keys of `fivebyte play`, which starts it and runs the Spectrum.
#include <SDL.h>
#include <sys/socket.h>
#include <sys/stat.h>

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

using window::Message;
using window::window_socket;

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

void listen(Audio& audio, Inbox& inbox) {
  using Contents = Inbox::Contents;
  while (const std::optional<Message> message = window::receive_message(window_socket)) {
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

void tell(const player::Event& event) { send_message(window_socket, Message::Kind::event, window::bytes_of(&event)); }

void handle(const SDL_Event& event, Display& display) {
  const bool is_key = event.type == SDL_KEYDOWN || event.type == SDL_KEYUP;
  if (event.type == SDL_QUIT) tell({player::Event::Kind::quit});
  if (event.type == SDL_WINDOWEVENT) display.redraw();
  if (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_F11 && event.key.repeat == 0)
    display.toggle_full_screen();
  if (!is_key && event.type != SDL_TEXTINPUT) return;
  for (const player::Event& told : events_of(event)) tell(told);
}

void serve(Display& display, Inbox& inbox) {
  Gamepad gamepad;
  for (SDL_Event event; SDL_WaitEvent(&event) != 0;) {
    if (const std::optional<player::Event> moved = gamepad.hear(event)) tell(*moved);
    handle(event, display);
    const Inbox::Contents news = inbox.take();
    if (news.is_closed) return;
    if (news.title) display.set_title(*news.title);
    if (news.view) display.show(*news.view);
  }
}

void run_window(bool has_sound) {
  Display display;
  Audio audio(has_sound);
  Inbox inbox;
  send_message(window_socket, Message::Kind::opened);
  std::thread listener(listen, std::ref(audio), std::ref(inbox));
  serve(display, inbox);
  shutdown(window_socket, SHUT_RDWR);
  listener.join();
}

void run_loudspeaker() {
  Audio audio(true);
  Inbox unread;
  listen(audio, unread);
}

bool has_socket() {
  struct stat status {};
  return fstat(window_socket, &status) == 0 && S_ISSOCK(status.st_mode);
}

int run(std::string_view use) try {
  if (!has_socket()) {
    std::fputs("fivebyte-window is started by 'fivebyte play FILE'.\n", stderr);
    return 2;
  }
  use == "sound" ? run_loudspeaker() : run_window(use == "picture,sound");
  SDL_Quit();
  return 0;
} catch (const std::exception& error) {
  send_message(window_socket, Message::Kind::failure, as_bytes(error.what()));
  return 2;
}

}  // namespace
}  // namespace fivebyte::window

int main(int argc, char** argv) { return fivebyte::window::run(argc == 2 ? argv[1] : ""); }
