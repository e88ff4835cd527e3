// The page as a player's screen, loudspeaker and keyboard.
#pragma once

#include "player/front.hpp"

namespace fivebyte::wasm {

class PageFront : public player::Display {
 public:
  void show(const player::View& view) override;
  void set_status(const player::Status& /*status*/) override {}
  void play(const player::Samples& samples) override;
  void hush() override;
};

/// The page sends Unicode, and below the space the Spectrum's own editing keys.
player::Event event_of(int kind, int character, int id);

}  // namespace fivebyte::wasm
