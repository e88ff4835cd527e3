// What lies behind the C API's machines and checkpoints.
#pragma once

#include <memory>

#include "c_api/context.hpp"
#include "language/saved_variables.hpp"

namespace fivebyte::c_api {

/// What two machines must share for the checkpoints of one to suit the other.
struct MachineKind {
  bool is_live = false;
  Fixes fixes;
  uint64_t max_statements = 0;
  Bytes rom;

  bool operator==(const MachineKind& other) const {
    return is_live == other.is_live && fixes.division == other.fixes.division &&
           fixes.minus_65536 == other.fixes.minus_65536 && max_statements == other.max_statements && rom == other.rom;
  }
};

/// What the caller has been given pointers into. It is made when it is first asked for, and dropped at any change.
struct LentViews {
  std::map<int, std::string> parts;
  std::vector<language::SavedVariable> variables;  // with all their data in `characters`
  std::optional<std::vector<fivebyte_variable>> variables_for_c;
};

}  // namespace fivebyte::c_api

struct fivebyte_machine {
  std::shared_ptr<const fivebyte::c_api::MachineKind> kind;
  fivebyte::spectrum::Spectrum spectrum;
  std::string file;
  std::chrono::milliseconds timeout;
  fivebyte::c_api::Transcript last_advance;
  fivebyte::c_api::LentViews lent;
  std::string evaluated;

  bool has_ended() const { return spectrum.spot() == fivebyte::spectrum::Spot::end; }
};

struct fivebyte_checkpoint {
  std::shared_ptr<const fivebyte::c_api::MachineKind> kind;
  fivebyte::spectrum::Checkpoint state;
};
