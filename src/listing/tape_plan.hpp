// The directives with which a listing describes the rest of its tape: `#screen`, `#code` and `#loader none`.
#pragma once

#include "listing/directives.hpp"

namespace fivebyte::listing {

class TapePlan {
 public:
  /// Returns false for any other directive.
  bool obey(const Directive& directive, const ListingOptions& options, Listing& listing);

  /// Gives the blocks to the listing, whose program is whole by now, and reports those that could not be loaded.
  void finish(Listing& listing);

 private:
  struct Planned {
    CodeBlock block;
    Span path;
  };

  void add_block(const Directive& directive, const ListingOptions& options, Listing& listing);
  void warn_of_overlaps(Source& source) const;
  void refuse_blocks_in_basic(const Program& program, Source& source) const;

  std::vector<Planned> planned_;
  bool has_loader_ = true;
};

}  // namespace fivebyte::listing
