// The codes below a space that the keyboard makes. INPUT's editor understands those from `edit` to `enter`.
#pragma once

#include <cstdint>

namespace fivebyte::machine::key {

enum : uint8_t {
  true_video = 4,
  inverse_video,
  caps_lock,
  edit,
  left,
  right,
  down,
  up,
  erase,
  enter,
  extend,
  graphics
};

}  // namespace fivebyte::machine::key
