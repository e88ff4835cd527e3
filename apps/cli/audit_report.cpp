#include "cli/audit_report.hpp"

#include <fmt/core.h>

#include <array>

namespace fivebyte::cli {
namespace {

/// The first two are as `--fix` names them.
std::string_view bug_name(spectrum::RomBug bug) {
  constexpr std::array<std::string_view, 4> names = {"division", "minus-65536", "str-stack", "screen-stack"};
  return names[static_cast<size_t>(bug)];
}

}  // namespace

void print_audit(const spectrum::Audit& audit) {
  if (audit.findings().empty()) return fmt::print(stderr, "No ROM bug changed a value in this run.\n");
  fmt::print(stderr, "ROM bugs changed values in this run:\n{:>5} {:>9}  {:<12}  First time\n", "Line", "Times", "Bug");
  for (const auto& [key, finding] : audit.findings()) {
    fmt::print(stderr, "{:5} {:9}  {:<12}  {} gave {}, not {}\n", key.first, finding.count, bug_name(key.second),
               finding.expression, finding.gave, finding.mended);
  }
}

Json audit_json(const spectrum::Audit& audit) {
  Json findings = Json::array();
  for (const auto& [key, finding] : audit.findings()) {
    findings.push(Json::object({{"line", key.first},
                                {"bug", bug_name(key.second)},
                                {"count", finding.count},
                                {"statement", finding.statement},
                                {"expression", finding.expression},
                                {"gave", finding.gave},
                                {"mended", finding.mended}}));
  }
  return findings;
}

}  // namespace fivebyte::cli
