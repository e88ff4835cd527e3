#include "wasm/page_front.hpp"

#include "formats/television.hpp"
#include "language/characters.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

using player::Event;

/// In the order of `eventKinds`, in messages.ts.
constexpr std::array event_kinds = {Event::Kind::press,   Event::Kind::repeat,    Event::Kind::release,
                                    Event::Kind::shifts,  Event::Kind::break_key, Event::Kind::flat_out,
                                    Event::Kind::carry_on};

/// The page sends Unicode, and below the space the Spectrum's own editing keys.
Event event_of(const PageEvent& sent) {
  const uint8_t character =
      sent.character < ' ' ? sent.character : language::spectrum_character(sent.character).value_or(0);
  return {event_kinds.at(sent.kind), character, static_cast<uint16_t>(sent.id)};
}

}  // namespace

void PageFront::show(const player::View& view) {
  const Bytes colours = formats::picture(view.screen, view.border, view.is_flashed);
  Bytes rgba(4 * colours.size(), 0xFF);
  for (size_t i = 0; i < colours.size(); ++i) {
    for (size_t part = 0; part < 3; ++part) rgba[4 * i + part] = formats::palette[3 * size_t{colours[i]} + part];
  }
  page_show(rgba.data(), rgba.size());
}

void PageFront::play(const player::Samples& samples) { page_play(samples.data(), samples.size(), player::sample_rate); }

void PageFront::hush() { page_hush(); }

player::Events PageFront::wait(player::Seconds longest) {
  page_wait(longest.count());
  player::Events events;
  for (PageEvent sent{}; page_take_event(&sent);) events.push_back(event_of(sent));
  return events;
}

}  // namespace fivebyte::wasm
