// Something whose changes are looked for: a variable, an expression, some addresses or a cell of the screen.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::debugging {

class Watched {
 public:
  /// A variable, such as `score` or `a$`; a whole array, such as `a()`; any expression, such as `a(3)` or
  /// `PEEK 23672`; or a cell, such as `AT 5,12`. Gives nothing if the text is none of these.
  static std::optional<Watched> from_text(const Spectrum& spectrum, std::string_view text);
  static Watched addresses(machine::Address first, uint32_t count);
  /// Its pixels and its colours. Gives nothing if it is not on the screen.
  static std::optional<Watched> cell(int row, int column);

  /// What it is called, in UTF-8.
  const std::string& name() const { return name_; }

  /// Bytes that differ when its value does. There are none while it has no value.
  Bytes read(const Spectrum& spectrum) const;

 private:
  std::string name_;
  std::string variable_;  // in small letters, without spaces
  Bytes expression_;
  std::vector<machine::Address> addresses_;
};

using Readings = std::vector<Bytes>;

Readings read_all(const std::vector<Watched>& watches, const Spectrum& spectrum);

/// The first at which the two differ.
std::optional<size_t> first_change(const Readings& before, const Readings& after);

}  // namespace fivebyte::spectrum::debugging
