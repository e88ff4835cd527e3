// The page as a player's screen, loudspeaker and keyboard.
#pragma once

#include "player/front.hpp"

namespace fivebyte::wasm {

class PageFront : public player::Front {
 public:
  void show(const player::View& view) override;
  void set_status(const player::Status& /*status*/) override {}
  void play(const player::Samples& samples) override;
  void hush() override;
  player::Events wait(player::Seconds longest) override;
};

}  // namespace fivebyte::wasm
