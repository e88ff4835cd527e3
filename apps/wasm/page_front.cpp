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

}  // namespace

Event event_of(int kind, int character, int id) {
  const uint8_t code = character < ' ' ? character : language::spectrum_character(character).value_or(0);
  return {event_kinds.at(kind), code, static_cast<uint16_t>(id)};
}

void PageFront::show(const player::View& view) {
  const Bytes colours = picture_of(view);
  Bytes rgba(4 * colours.size(), 0xFF);
  for (size_t i = 0; i < colours.size(); ++i) {
    for (size_t part = 0; part < 3; ++part) rgba[4 * i + part] = formats::palette[3 * size_t{colours[i]} + part];
  }
  page_show(rgba.data(), rgba.size());
}

void PageFront::play(const player::Samples& samples) { page_play(samples.data(), samples.size(), player::sample_rate); }

void PageFront::hush() { page_hush(); }

}  // namespace fivebyte::wasm
