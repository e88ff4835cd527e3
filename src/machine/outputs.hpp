// All that a run gives out. It piles up in the machine until a front end takes it.
#pragma once

#include <cstdint>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte::machine {

/// A square wave, as BEEPER makes it.
struct Tone {
  uint32_t cycles = 0;
  uint32_t tstates_a_cycle = 0;

  uint64_t tstates() const { return uint64_t{cycles} * tstates_a_cycle; }
  bool operator==(const Tone&) const = default;
};

/// A tone, or if that has no cycles, an OUT that has moved the speaker.
struct Sound {
  uint64_t when = 0;  // in elapsed T-states
  Tone tone;
  bool is_high = false;

  bool operator==(const Sound&) const = default;
};

/// Something that the user should be told, and that a Spectrum has no report for.
struct Notice {
  enum class Kind : uint8_t {
    substitute_rom,  // the program runs or reads code at `number` in an image that is not the original; told once
    refused_answer,  // a line given for INPUT has a syntax error, and was dropped; `number` counts the lines from 1
  };

  Kind kind = Kind::substitute_rom;
  uint64_t number = 0;
  size_t text_before = 0;  // how much of `Outputs::screen_text` was printed before it

  bool operator==(const Notice&) const = default;
};

struct BorderChange {
  uint64_t when = 0;  // in elapsed T-states
  uint8_t colour = 0;

  bool operator==(const BorderChange&) const = default;
};

/// A point of a line or a curve, as PLOT counts.
struct DrawnPoint {
  uint8_t x = 0, y = 0;
  bool was_ink = false;

  bool operator==(const DrawnPoint&) const = default;
};

struct Outputs {
  /// In Spectrum characters below the tokens, with ENTER for a new line. The printer's has what COPY could read.
  Bytes screen_text, printer_text;
  Bytes printer_dots;  // 32 bytes a row
  std::vector<Sound> sounds;
  std::vector<Bytes> saved_blocks;  // each with its flag and checksum
  std::vector<Notice> notices;

  // What a person would see come and go. These are kept only while the keyboard is live.
  std::vector<BorderChange> border_changes;
  std::vector<DrawnPoint> drawn_points;
  Bytes loaded_screen;  // the last that a block from tape has filled

  bool operator==(const Outputs&) const = default;
};

}  // namespace fivebyte::machine
