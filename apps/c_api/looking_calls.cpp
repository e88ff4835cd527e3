// The calls that look into a machine, and change nothing in it.
#include <algorithm>

#include "c_api/machine_handle.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "spectrum/inspection.hpp"

using namespace fivebyte;

namespace {

std::optional<std::string> part_of(const fivebyte_machine& handle, int part) {
  std::string messages;
  switch (part) {
    case FIVEBYTE_OUTPUT: return handle.last_advance.output;
    case FIVEBYTE_RAM: return std::string(as_text(handle.spectrum.machine().memory.ram()));
    case FIVEBYTE_REPORT: return handle.has_ended() ? std::optional(describe(handle.spectrum.outcome())) : std::nullopt;
    case FIVEBYTE_MESSAGES:
      for (const std::string& warning : handle.last_advance.warnings) messages += language::harmless(warning) + '\n';
      return messages;
    default: return std::nullopt;
  }
}

const std::string* find_part(fivebyte_machine& handle, int part) {
  std::map<int, std::string>& parts = handle.lent.parts;
  if (const auto found = parts.find(part); found != parts.end()) return &found->second;
  std::optional<std::string> made = part_of(handle, part);
  return made ? &parts.emplace(part, std::move(*made)).first->second : nullptr;
}

int32_t kind_code(language::SavedVariable::Kind kind) {
  using Kind = language::SavedVariable::Kind;
  switch (kind) {
    case Kind::number: return FIVEBYTE_VARIABLE_NUMBER;
    case Kind::loop: return FIVEBYTE_VARIABLE_LOOP;
    case Kind::string: return FIVEBYTE_VARIABLE_STRING;
    case Kind::number_array: return FIVEBYTE_VARIABLE_NUMBER_ARRAY;
    default: return FIVEBYTE_VARIABLE_STRING_ARRAY;
  }
}

const std::vector<fivebyte_variable>& lend_variables(fivebyte_machine& handle) {
  c_api::LentViews& lent = handle.lent;
  if (lent.variables_for_c) return *lent.variables_for_c;
  lent.variables = variables_of(handle.spectrum);
  std::vector<fivebyte_variable> all;
  for (language::SavedVariable& variable : lent.variables) {
    for (const Number number : variable.numbers) append(variable.characters, number.bytes());
    all.push_back({variable.name.c_str(), variable.characters.data(), variable.characters.size(),
                   variable.dimensions.data(), static_cast<int32_t>(variable.dimensions.size()),
                   kind_code(variable.kind)});
  }
  return lent.variables_for_c.emplace(std::move(all));
}

}  // namespace

int fivebyte_get_outcome(const fivebyte_machine* machine, fivebyte_outcome* outcome) {
  if (machine == nullptr || outcome == nullptr || !machine->has_ended()) return FIVEBYTE_BAD_CALL;
  *outcome = c_api::outcome_for_c(machine->spectrum.outcome());
  return FIVEBYTE_OK;
}

const char* fivebyte_get_from_machine(fivebyte_machine* machine, int part, size_t* size) {
  const std::string* found = nullptr;
  c_api::guarded([&] {
    if (machine != nullptr) found = find_part(*machine, part);
    return FIVEBYTE_OK;
  });
  return c_api::hand_over(found, size);
}

int fivebyte_get_variables(fivebyte_machine* machine, const fivebyte_variable** variables, size_t* count) {
  if (machine == nullptr || variables == nullptr || count == nullptr) return FIVEBYTE_BAD_CALL;
  return c_api::guarded([&] {
    const std::vector<fivebyte_variable>& all = lend_variables(*machine);
    *variables = all.data();
    *count = all.size();
    return FIVEBYTE_OK;
  });
}

int fivebyte_evaluate(fivebyte_machine* machine, const char* expression, fivebyte_value* value) {
  if (machine == nullptr || expression == nullptr || value == nullptr) return FIVEBYTE_BAD_CALL;
  return c_api::guarded([&]() -> int {
    const spectrum::Evaluation found = look_at_text(machine->spectrum, expression);
    if (found.outcome.stop != spectrum::Stop::report) return FIVEBYTE_BAD_INPUT;
    if (!found.has_value()) return static_cast<int>(found.outcome.report);
    machine->evaluated = language::display_text(found.text);
    *value = {machine->evaluated.c_str(), {}, found.number.has_value()};
    const auto bytes = found.number.value_or(Number()).bytes();
    std::copy(bytes.begin(), bytes.end(), value->number);
    return FIVEBYTE_OK;
  });
}
