// What `run --audit` shows.
#pragma once

#include "cli/json.hpp"
#include "spectrum/audit.hpp"

namespace fivebyte::cli {

/// To standard error.
void print_audit(const spectrum::Audit& audit);

Json audit_json(const spectrum::Audit& audit);

}  // namespace fivebyte::cli
