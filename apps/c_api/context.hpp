// What the calls on contexts and the calls on machines share.
#pragma once

#include <map>
#include <new>

#include "c_api/exports.hpp"
#include "c_api/run_in_memory.hpp"
#include "formats/error.hpp"
#include "language/utf8.hpp"

struct fivebyte_context {
  fivebyte::formats::LoadOptions load_options;
  fivebyte::c_api::RunOptions run_options;
  std::string file;
  std::optional<fivebyte::formats::Loaded> loaded;
  std::map<int, std::string> parts = {{FIVEBYTE_MESSAGES, ""}};  // those of the program are made when asked for

  void tell(const std::string& message) { parts[FIVEBYTE_MESSAGES] += fivebyte::language::harmless(message) + '\n'; }
};

namespace fivebyte::c_api {

/// Every way in goes through this, so that no exception reaches C.
template <class Work>
int guarded(Work work) noexcept try {
  return work();
} catch (const std::bad_alloc&) {
  return FIVEBYTE_NO_MEMORY;
} catch (...) {
  return FIVEBYTE_INTERNAL_ERROR;
}

/// A load or a run, whose `work` gives its warnings.
template <class Work>
int attempt(fivebyte_context& context, Work work) {
  return guarded([&] {
    try {
      for (const std::string& warning : work()) context.tell(warning);
      return FIVEBYTE_OK;
    } catch (const UserError& error) {
      context.tell(error.what());
      return FIVEBYTE_BAD_INPUT;
    }
  });
}

fivebyte_outcome outcome_for_c(const spectrum::Outcome& outcome);

/// As `fivebyte_get` gives a part, which may be null.
inline const char* hand_over(const std::string* part, size_t* size) {
  if (size != nullptr) *size = part != nullptr ? part->size() : 0;
  return part != nullptr ? part->c_str() : nullptr;
}

}  // namespace fivebyte::c_api
