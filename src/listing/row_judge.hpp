// Whether a row of a cut listing is the rest of the line above it. The hard rows are those that begin with digits.
#pragma once

#include <bitset>
#include <string>

#include "listing/directives.hpp"
#include "listing/rows.hpp"

namespace fivebyte::listing {

/// Whether a row is the rest of the line above it.
enum class Verdict : uint8_t {
  no,
  if_cut,  // it could as well stand alone, so it is no proof of cutting
  yes,
};

class RowJudge {
 public:
  RowJudge(const std::vector<std::string_view>& rows, Dialect dialect) : rows_(rows), dialect_(dialect) {}

  /// `digits` are the line number in `row`. The row's text is still to be passed.
  void begin_line(std::string_view row, std::string_view digits);
  /// Takes in more of the line's text.
  void pass(std::string_view row);
  /// `row` is the one at `index`, without any margin. The row above it is `lack` columns short of full.
  Verdict judge(size_t index, std::string_view row, size_t lack);

 private:
  struct NumberedRow;

  Verdict judge_after_short_row(std::string_view row, size_t lack) const;
  Verdict judge_after_full_row(std::string_view row, size_t lack) const;
  Verdict judge_numbered(std::string_view text, const RowHead& head, size_t lack) const;
  static Verdict judge_after_comment(const NumberedRow& row);
  Verdict judge_after_code(const NumberedRow& row, size_t lack) const;
  NumberedRow examine(std::string_view row, const RowHead& head, uint64_t number) const;
  bool is_whole(const std::string& more) const;
  uint64_t next_line_number() const;

  const std::vector<std::string_view>& rows_;
  Dialect dialect_;
  size_t judged_ = 0;

  LineZone zone_;
  std::string statement_;
  uint64_t number_ = 0;
  size_t number_column_ = 0;  // where line numbers end, if they are padded as LIST pads them
  bool is_number_spaced_ = true;
  std::bitset<last_line_number + 1> seen_;
};

}  // namespace fivebyte::listing
