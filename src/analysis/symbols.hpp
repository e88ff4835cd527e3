// What a program names, and each place where it does so. Order counts for nothing, since any line may run first.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "analysis/jumps.hpp"
#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// Things of different kinds may share a name. A string and an array of strings may not, so they are one kind.
enum class SymbolKind : uint8_t { number, string, array, number_function, string_function, label, line };

enum class Role : uint8_t {
  use,          // it is read, called or jumped to
  define,       // by DIM, DEF FN, LOAD DATA or a saved variable; a parameter, label or line where it stands
  assign,       // by LET, READ or INPUT
  update,       // as in LET a=a+1, which cannot be what makes it
  assign_part,  // an element or a slice is assigned, which cannot either
  start_loop,   // FOR, or a saved FOR variable
  end_loop,     // NEXT
  unknown,      // past a fault, where it could be any of these
};

struct Occurrence {
  Role role = Role::use;
  listing::Span span;          // with its $ or @; empty for a line that is numbered automatically
  std::optional<size_t> line;  // which of the listing's lines it is in, unless it is in a directive or is a label
  bool is_certain = true;      // not so in a statement with a fault, after one, or in VAL's string

  /// Whether the symbol can come to exist here.
  bool makes() const { return role == Role::define || role == Role::assign || role == Role::start_loop; }
};

struct Symbol {
  SymbolKind kind = SymbolKind::number;
  std::string name;  // a variable's as the ROM compares it, with its $; a label's with its @; a line's number
  std::optional<size_t> defined_line;  // which of the listing's lines a line or a label is, or a parameter belongs to
  bool is_parameter = false;           // of one DEF FN, and so apart from any variable with its name
  std::vector<Occurrence> occurrences;

  bool has(Role role) const;
  /// As a person would say it: `a`, `a$`, `a()`, `FN a`, `@start`, `line 10`.
  std::string title() const;
};

struct SymbolPlace {
  const Symbol& symbol;
  const Occurrence& occurrence;
};

class Symbols {
 public:
  /// A jump is a use of the line that it reaches, even if it gives a lower number. Replaced lines are left out.
  explicit Symbols(const listing::Listing& listing);

  const std::vector<Symbol>& all() const { return symbols_; }
  const std::vector<Jump>& jumps() const { return jumps_; }
  const Landings& landings() const { return landings_; }

  /// Never a parameter. Null if there is none.
  const Symbol* find(SymbolKind kind, const std::string& name) const;
  /// The one whose text takes in the offset, or else ends at it.
  std::optional<SymbolPlace> at(uint32_t offset) const;

 private:
  Symbol& named(SymbolKind kind, const std::string& name);
  void add_saved_variables(const listing::Listing& listing);
  void add_names(const listing::ListedLine& line, size_t index);
  void add_lines(const listing::Listing& listing);
  void add_labels(const listing::Listing& listing);

  std::vector<Symbol> symbols_;
  std::vector<Jump> jumps_;
  Landings landings_;
  std::map<std::pair<SymbolKind, std::string>, size_t> indexes_;
};

}  // namespace fivebyte::analysis
