// Where the program stands, its sources, and its memory.
#include <algorithm>

#include "dap/session.hpp"
#include "formats/names.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::dap {
namespace {

using spectrum::StatementPlace;

Json file_source(const std::string& path) { return {{"name", formats::base_name(path)}, {"path", path}}; }

Json served_source(const Session& session, size_t index) {
  return {{"name", session.served[index].paths().front()},
          {"sourceReference", index + 1},
          {"origin", "listed from the Spectrum's memory"}};
}

/// The index of a served listing that shows the line as it is now. One is made if need be.
std::optional<size_t> serve_line(Session& session, const Program& running, LineNumber line) {
  for (size_t index = session.served.size(); index-- > 0;)
    if (session.served[index].shows(running, line)) return index;
  const std::vector<listing::StoredLine> lines = listing::split_lines(running.lines).lines;
  if (std::none_of(lines.begin(), lines.end(), [=](const listing::StoredLine& one) { return one.number == line; }))
    return std::nullopt;
  const std::string name =
      formats::stem(session.launch.path) + '-' + std::to_string(session.served.size() + 1) + ".bas";
  session.served.emplace_back(running, session.launch.loading.fixes, name);
  return session.served.size() - 1;
}

Json frame_at(Session& session, const Program& running, StatementPlace place, size_t id) {
  constexpr size_t longest_name = 60;
  const std::string text = debugging::statement_at(session.launched().spectrum().machine().memory, place);
  const std::string name = debugging::place_text(place) + ' ' + (text.size() > longest_name ? "" : text);
  Json frame = {{"id", id},
                {"name", place.line == 0 && text.empty() ? "A direct command" : listing::trimmed(name)},
                {"line", 0},
                {"column", 0}};
  const MappedStatement* statement = nullptr;
  if (session.listed && session.listed->shows(running, place.line)) {
    statement = session.listed->find(place);
    if (statement != nullptr) frame["source"] = file_source(session.listed->paths()[statement->file]);
  } else if (const std::optional<size_t> index = serve_line(session, running, place.line)) {
    statement = session.served[*index].find(place);
    if (statement != nullptr) frame["source"] = served_source(session, *index);
  }
  return statement == nullptr ? frame : with_range(session, frame, *statement);
}

}  // namespace

Json with_range(const Session& session, Json object, const MappedStatement& statement) {
  object["line"] = statement.begin.row + session.first_line;
  object["column"] = statement.begin.column + session.first_column;
  object["endLine"] = statement.end.row + session.first_line;
  object["endColumn"] = statement.end.column + session.first_column;
  return object;
}

machine::Address address_named(const std::string& text) {
  const bool is_hexadecimal = listing::starts_with_any_case(text, "0x");
  const auto address =
      listing::read_unsigned(text.substr(is_hexadecimal ? 2 : 0), UINT16_MAX, is_hexadecimal ? 16 : 10);
  if (!address) throw Refusal("an address is a number from 0 to 65535, or from 0x0 to 0xFFFF");
  return *address;
}

Json threads(Session& /*session*/, const Json& /*arguments*/) {
  return {{"threads", Json::array({{{"id", the_thread}, {"name", "BASIC"}}})}};
}

Json stack_trace(Session& session, const Json& arguments) {
  constexpr int64_t most_at_once = 1000;
  const spectrum::Spectrum& spectrum = session.launched().spectrum();
  std::vector<StatementPlace> places = go_sub_stack(spectrum);
  places.insert(places.begin(), spectrum.place());
  const int64_t first = std::max<int64_t>(integer_in(arguments, "startFrame").value_or(0), 0);
  const int64_t levels = integer_in(arguments, "levels").value_or(0);
  const int64_t end = std::min<int64_t>(std::ssize(places), first + (levels > 0 ? levels : most_at_once));
  const Program running = spectrum.program();
  Json frames = Json::array();
  for (int64_t index = first; index < end; ++index)
    frames.push_back(frame_at(session, running, places[index], index + 1));
  return {{"stackFrames", frames}, {"totalFrames", places.size()}};
}

Json exception_info(Session& session, const Json& /*arguments*/) {
  const spectrum::Spectrum& spectrum = session.stopped().spectrum();
  if (spectrum.spot() != spectrum::Spot::end) throw Refusal("the program has not stopped with a report");
  const std::string report = describe(spectrum.outcome());
  std::string description = report;
  if (const std::optional<std::string_view> foreign = spectrum.foreign_statement())
    description += "\nThis seems to be " + std::string(*foreign) + ", which a plain 48K Spectrum lacks.";
  return {{"exceptionId", report.substr(0, report.rfind(','))}, {"description", description}, {"breakMode", "always"}};
}

Json source(Session& session, const Json& arguments) {
  const std::optional<int64_t> within = integer_in(member(arguments, "source"), "sourceReference");
  const int64_t reference = within ? *within : needed_integer(arguments, "sourceReference");
  if (reference < 1 || reference > std::ssize(session.served)) throw Refusal("there is no such source");
  return {{"content", session.served[reference - 1].served_text()}, {"mimeType", "text/x-sinclair-basic"}};
}

Json loaded_sources(Session& session, const Json& /*arguments*/) {
  Json sources = Json::array();
  if (session.listed)
    for (const std::string& path : session.listed->paths()) sources.push_back(file_source(path));
  for (size_t index = 0; index < session.served.size(); ++index) sources.push_back(served_source(session, index));
  return {{"sources", sources}};
}

Json read_memory(Session& session, const Json& arguments) {
  const ByteView memory = session.launched().spectrum().machine().memory.all();
  const int64_t start =
      address_named(needed_text(arguments, "memoryReference")) + integer_in(arguments, "offset").value_or(0);
  const int64_t wanted = std::max<int64_t>(needed_integer(arguments, "count"), 0);
  const int64_t first = std::clamp<int64_t>(start, 0, std::ssize(memory));
  const int64_t count = std::clamp<int64_t>(start + wanted, first, std::ssize(memory)) - first;
  const Bytes address = {static_cast<uint8_t>(first >> 8), static_cast<uint8_t>(first)};
  return {{"address", (first > UINT16_MAX ? "0x1" : "0x") + listing::hexadecimal(address)},
          {"data", base64(memory.subspan(first, count))},
          {"unreadableBytes", wanted - count}};
}

}  // namespace fivebyte::dap
