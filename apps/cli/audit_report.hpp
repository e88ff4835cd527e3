// What `run --audit` shows.
#pragma once

#include "cli/json.hpp"
#include "spectrum/audit.hpp"

namespace fivebyte::cli {

/// To standard error.
void print_audit(const interpreter::Audit& audit);

Json audit_json(const interpreter::Audit& audit);

}  // namespace fivebyte::cli
