// The variables, and what else is shown beside them.
#include <algorithm>
#include <functional>
#include <numeric>

#include "dap/session.hpp"
#include "listing/text.hpp"
#include "machine/typing.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::dap {
namespace {

using language::SavedVariable;

/// The values of `variablesReference`. Those of `Session::array_parts` follow them.
enum Scope : uint8_t { program_variables = 1, loops, state, screen, first_array_part };

Json leaf(const std::string& value) { return {{"value", value}, {"variablesReference", 0}}; }

Json named(const std::string& name, Json variable, const std::string& expression = "") {
  variable["name"] = name;
  if (!expression.empty()) variable["evaluateName"] = expression;
  if (expression.empty()) variable["presentationHint"] = {{"attributes", {"readOnly"}}};
  return variable;
}

std::string subscripted(const ArrayPart& part) {
  std::string list;
  for (const uint16_t subscript : part.subscripts) list += (list.empty() ? "" : ",") + std::to_string(subscript);
  return part.name + '(' + list + ')';
}

class VariableLister {
 public:
  VariableLister(Session& session, bool shows_bytes)
      : session_(session), fixes_(session.launch.loading.fixes), shows_bytes_(shows_bytes) {}

  Json number(Number x) const {
    Json variable = leaf(shows_bytes_ ? debugging::five_bytes(x) : debugging::printed_number(x, fixes_));
    variable["type"] = "number " + debugging::five_bytes(x);
    return variable;
  }

  static Json string(ByteView characters) {
    Json variable = leaf(debugging::quoted_string(characters));
    variable["type"] = "string of " + listing::counted(characters.size(), "character");
    return variable;
  }

  Json whole(const SavedVariable& variable) const {
    if (!variable.dimensions.empty()) return part_of(variable, {variable.name});
    return variable.holds_characters() ? string(variable.characters) : number(variable.numbers.front());
  }

  /// An element, a row of characters, or something that can be opened further.
  Json part_of(const SavedVariable& array, const ArrayPart& part) const {
    const std::vector<uint16_t>& sizes = array.dimensions;
    const size_t depth = part.subscripts.size();
    size_t offset = 0;
    for (size_t index = 0; index < sizes.size(); ++index)
      offset = offset * sizes[index] + (index < depth ? part.subscripts[index] - 1 : 0);
    if (!array.holds_characters() && depth == sizes.size()) return number(array.numbers.at(offset));
    if (array.holds_characters() && depth + 1 == sizes.size())
      return string(ByteView(array.characters).subspan(offset, sizes.back()));
    return {{"value", preview(array, depth, offset)},
            {"type", "DIM " + debugging::dimensioned_name(array)},
            {"variablesReference", reference_to(part)},
            {"indexedVariables", sizes[depth]}};
  }

 private:
  std::string preview(const SavedVariable& array, size_t depth, size_t offset) const {
    constexpr size_t most_shown = 8;
    const size_t count = std::accumulate(array.dimensions.begin() + static_cast<ptrdiff_t>(depth),
                                         array.dimensions.end(), size_t{1}, std::multiplies());
    return debugging::elements_text(array, fixes_, offset, count, most_shown);
  }

  size_t reference_to(const ArrayPart& part) const {
    std::vector<ArrayPart>& parts = session_.array_parts;
    const size_t index = std::find(parts.begin(), parts.end(), part) - parts.begin();
    if (index == parts.size()) parts.push_back(part);
    return first_array_part + index;
  }

  Session& session_;
  Fixes fixes_;
  bool shows_bytes_;
};

/// A number and an array may have one letter, so the array's name has brackets.
std::string shown_name(const SavedVariable& variable) {
  const bool is_one_string = variable.holds_characters() && variable.dimensions.size() == 1;
  return variable.dimensions.empty() || is_one_string ? variable.name : variable.name + "()";
}

const ArrayPart& array_part(const Session& session, int64_t reference) {
  const int64_t index = reference - first_array_part;
  if (index < 0 || index >= std::ssize(session.array_parts)) throw Refusal("there are no such variables");
  return session.array_parts[index];
}

/// The array may have been made again since the client was told of the part.
bool can_open(const SavedVariable& array, const ArrayPart& part) {
  const size_t depth = part.subscripts.size();
  return array.name == part.name && depth + (array.holds_characters() ? 1 : 0) < array.dimensions.size() &&
         std::equal(part.subscripts.begin(), part.subscripts.end(), array.dimensions.begin(), std::less_equal());
}

Json elements(Session& session, const VariableLister& lister, const Json& arguments) {
  const ArrayPart part = array_part(session, needed_integer(arguments, "variablesReference"));
  const int64_t start = std::max<int64_t>(integer_in(arguments, "start").value_or(0), 0);
  const int64_t count = integer_in(arguments, "count").value_or(0);
  Json list = Json::array();
  if (text_in(arguments, "filter") == "named") return list;
  for (const SavedVariable& array : variables_of(session.launched().spectrum())) {
    if (!can_open(array, part)) continue;
    const int64_t size = array.dimensions[part.subscripts.size()];
    for (int64_t index = start; index < (count > 0 ? std::min(size, start + count) : size); ++index) {
      ArrayPart element = part;
      element.subscripts.push_back(index + 1);
      list.push_back(named(subscripted(element), lister.part_of(array, element), subscripted(element)));
    }
  }
  return list;
}

Json state_of(const spectrum::Spectrum& spectrum) {
  const machine::Machine& m = spectrum.machine();
  const std::optional<spectrum::DataItem> data = next_data(spectrum);
  const uint64_t milliseconds = m.elapsed_tstates() / (machine::tstates_a_second / 1000);
  Json free = leaf(listing::counted(free_memory(spectrum), "byte"));
  free["memoryReference"] = "0x0000";
  return Json::array({named("Next DATA", leaf(data ? data->text + " in line " + std::to_string(data->line) : "none")),
                      named("Free memory", free), named("Statements run", leaf(std::to_string(m.statements))),
                      named("Time", leaf(std::to_string(milliseconds) + " ms"))});
}

}  // namespace

Json scopes(Session& session, const Json& /*arguments*/) {
  session.launched();
  const auto scope = [](const char* name, Scope reference, bool is_expensive) {
    return Json{{"name", name}, {"variablesReference", reference}, {"expensive", is_expensive}};
  };
  return {{"scopes", Json::array({scope("Variables", program_variables, false), scope("FOR loops", loops, false),
                                  scope("Spectrum", state, false), scope("Screen", screen, true)})}};
}

Json variables(Session& session, const Json& arguments) {
  const spectrum::Spectrum& spectrum = session.launched().spectrum();
  const VariableLister lister(session, is_set(member(arguments, "format"), "hex"));
  Json list = Json::array();
  switch (needed_integer(arguments, "variablesReference")) {
    case program_variables:
      for (const SavedVariable& variable : variables_of(spectrum))
        list.push_back(named(shown_name(variable), lister.whole(variable), shown_name(variable)));
      break;
    case loops:
      for (const SavedVariable& loop : open_loops(spectrum))
        list.push_back(named("FOR " + loop.name, leaf(debugging::loop_text(loop, session.launch.loading.fixes))));
      break;
    case state: list = state_of(spectrum); break;
    case screen:
      for (const std::string& row : screen_rows(spectrum))
        list.push_back(named((list.size() < 10 ? "0" : "") + std::to_string(list.size()), leaf('|' + row)));
      break;
    default: list = elements(session, lister, arguments);
  }
  return {{"variables", list}};
}

/// An element is named by its own expression, so the name alone is enough.
std::string expression_named(const Json& arguments) {
  const int64_t reference = integer_in(arguments, "variablesReference").value_or(0);
  return reference >= loops && reference <= screen ? "" : needed_text(arguments, "name");
}

std::optional<Json> evaluated(Session& session, const std::string& expression) {
  const spectrum::Spectrum& spectrum = session.launched().spectrum();
  const VariableLister lister(session, false);
  for (const SavedVariable& variable : variables_of(spectrum))
    if (!variable.dimensions.empty() && listing::equal_any_case(listing::trimmed(expression), shown_name(variable)))
      return lister.whole(variable);
  const machine::Machine& m = spectrum.machine();
  const listing::TypedText text = listing::type_expression(expression, m.fixes, machine::variable_names(m.memory));
  if (language::has_errors(text.diagnostics)) return std::nullopt;
  const spectrum::Evaluation value = spectrum.look(text.typed);
  if (!value.has_value()) throw Refusal(debugging::evaluation_text(value));
  return value.number ? lister.number(*value.number) : VariableLister::string(value.text);
}

}  // namespace fivebyte::dap
