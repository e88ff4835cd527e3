// A listing as one list of statements, and one of the items of its DATA.
#pragma once

#include <vector>

#include "listing/listing.hpp"

namespace fivebyte::analysis::graphics {

/// One of the expressions, with commas between them, that follow a command.
struct Argument {
  const listing::ListedLine* line;
  ByteView typed;
  listing::Span span;
  bool has_names = false;
};

struct Statement {
  const listing::ListedLine* line;
  uint8_t command;
  size_t first_step;  // in its line
  size_t end_step;

  std::vector<Argument> arguments() const;
};

/// Of the lines that are stored, as far as the first fault in each.
std::vector<Statement> statements_of(const listing::Listing& listing);

std::vector<Argument> data_items(const std::vector<Statement>& statements);

}  // namespace fivebyte::analysis::graphics
