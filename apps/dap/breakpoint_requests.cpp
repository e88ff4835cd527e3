// What the program is to stop at.
#include <algorithm>

#include "dap/session.hpp"
#include "listing/text.hpp"

namespace fivebyte::dap {
namespace {

/// One of a map's files.
struct MappedFile {
  const SourceMap* map = nullptr;
  size_t index = 0;
};

struct Placed {
  Json answer;
  std::optional<debugging::Breakpoint> breakpoint;
};

SourceName source_named(const Session& session, const Json& arguments) {
  const Json& source = member(arguments, "source");
  const int64_t reference = integer_in(source, "sourceReference").value_or(0);
  return reference > 0 ? SourceName{"", reference} : SourceName{session.whole_path(needed_text(source, "path"))};
}

MappedFile file_in(const std::optional<SourceMap>& map, const SourceName& name) {
  if (!map) return {};
  const auto found = std::find(map->paths().begin(), map->paths().end(), name.path);
  return found == map->paths().end() ? MappedFile{}
                                     : MappedFile{&*map, static_cast<size_t>(found - map->paths().begin())};
}

MappedFile file_named(const Session& session, const SourceName& name) {
  if (name.reference == 0) return file_in(session.listed, name);
  return std::cmp_less_equal(name.reference, session.served.size()) ? MappedFile{&session.served[name.reference - 1]}
                                                                    : MappedFile{};
}

Json unverified(int64_t id, const std::string& cause) { return {{"id", id}, {"verified", false}, {"message", cause}}; }

Placed place_in(const Session& session, MappedFile file, const WantedBreakpoint& wanted) {
  if (file.map == nullptr) return {unverified(wanted.id, "This file is not part of the program")};
  const MappedStatement* const statement = file.map->find(file.index, wanted.at);
  if (statement == nullptr) return {unverified(wanted.id, "There is no statement here or below")};
  const std::optional<debugging::HitCount> hits = debugging::HitCount::from_text(wanted.hit_condition);
  if (!hits) return {unverified(wanted.id, "A hit count is a number up to 1000000, alone or after >= or >")};
  const std::string condition(listing::trimmed(wanted.condition));
  if (session.debuggee && !condition.empty()) {
    if (const std::optional<std::string> fault = debugging::condition_fault(session.debuggee->spectrum(), condition))
      return {unverified(wanted.id, "The condition cannot be used: " + *fault)};
  }
  return {with_range(session, {{"id", wanted.id}, {"verified", true}}, *statement),
          debugging::Breakpoint{statement->place, condition, *hits, wanted.log_message}};
}

void give_breakpoints_to_debugger(Session& session) {
  if (!session.debuggee || !session.launch.is_debugged) return;
  std::vector<debugging::Breakpoint> breakpoints;
  session.stops.breakpoint_ids.clear();
  for (const WantedBreakpoint& wanted : session.breakpoints) {
    const Placed placed = place_in(session, file_named(session, wanted.source), wanted);
    if (!placed.breakpoint) continue;
    breakpoints.push_back(*placed.breakpoint);
    session.stops.breakpoint_ids.push_back(wanted.id);
  }
  session.debuggee->debugger().set_breakpoints(breakpoints);
}

/// A data ID is an expression, or `@`, an address, `+` and a count.
std::optional<debugging::Watched> watched_by_id(const Session& session, std::string_view id) {
  if (!id.starts_with('@')) return debugging::Watched::from_text(session.launched().spectrum(), id);
  const size_t plus = std::min(id.find('+'), id.size() - 1);
  const std::optional<uint64_t> first = listing::read_unsigned(id.substr(1, plus - 1), UINT16_MAX);
  const std::optional<uint64_t> count = listing::read_unsigned(id.substr(plus + 1), machine::area::memory_size);
  return first && count ? std::optional(debugging::Watched::addresses(*first, *count)) : std::nullopt;
}

void give_watches_to_debugger(Session& session) {
  if (!session.debuggee || !session.launch.is_debugged) return;
  std::vector<debugging::Watched> watches;
  for (const std::string& id : session.data_ids)
    if (std::optional<debugging::Watched> watched = watched_by_id(session, id)) watches.push_back(std::move(*watched));
  session.debuggee->debugger().set_watches(std::move(watches));
}

TextPlace place_named(const Session& session, const Json& object) {
  return {needed_integer(object, "line") - session.first_line,
          integer_in(object, "column").value_or(session.first_column) - session.first_column};
}

}  // namespace

Json set_breakpoints(Session& session, const Json& arguments) {
  const SourceName name = source_named(session, arguments);
  std::vector<WantedBreakpoint> fresh;
  for (const Json& given : list_in(arguments, "breakpoints")) {
    fresh.push_back({++session.last_id, name, place_named(session, given), text_in(given, "condition").value_or(""),
                     text_in(given, "hitCondition").value_or(""), text_in(given, "logMessage").value_or("")});
  }
  std::erase_if(session.breakpoints, [&](const WantedBreakpoint& old) { return old.source == name; });
  session.breakpoints.insert(session.breakpoints.end(), fresh.begin(), fresh.end());
  give_breakpoints_to_debugger(session);

  // Before the launch, the file is taken to be the program.
  const std::optional<SourceMap> alone = session.debuggee ? std::nullopt : map_of_file(session, name.path);
  const MappedFile file = alone ? file_in(alone, name) : file_named(session, name);
  Json answers = Json::array();
  for (const WantedBreakpoint& wanted : fresh) answers.push_back(place_in(session, file, wanted).answer);
  return {{"breakpoints", answers}};
}

void place_breakpoints_again(Session& session) {
  give_breakpoints_to_debugger(session);
  give_watches_to_debugger(session);
  for (const WantedBreakpoint& wanted : session.breakpoints) {
    const Placed placed = place_in(session, file_named(session, wanted.source), wanted);
    session.outbox.send_event("breakpoint", {{"reason", "changed"}, {"breakpoint", placed.answer}});
  }
}

Json breakpoint_locations(Session& session, const Json& arguments) {
  const MappedFile file = file_named(session, source_named(session, arguments));
  const TextPlace first = place_named(session, arguments);
  const int64_t last_row =
      integer_in(arguments, "endLine").value_or(first.row + session.first_line) - session.first_line;
  Json locations = Json::array();
  if (file.map != nullptr) {
    for (const MappedStatement& statement : file.map->statements())
      if (statement.file == file.index && statement.begin >= first && statement.begin.row <= last_row)
        locations.push_back(with_range(session, Json::object(), statement));
  }
  return {{"breakpoints", locations}};
}

Json set_exception_breakpoints(Session& session, const Json& arguments) {
  const Json& filters = list_in(arguments, "filters");
  session.stops.stops_at_end =
      std::any_of(filters.begin(), filters.end(), [](const Json& one) { return one == "end"; });
  return {};
}

Json data_breakpoint_info(Session& session, const Json& arguments) {
  const std::string id = is_set(arguments, "asAddress")
                             ? '@' + std::to_string(address_named(needed_text(arguments, "name"))) + '+' +
                                   std::to_string(integer_in(arguments, "bytes").value_or(1))
                             : expression_named(arguments);
  const std::optional<debugging::Watched> watched = watched_by_id(session, id);
  if (!watched)
    return {{"dataId", nullptr}, {"description", "Only a variable, an expression or memory can be watched"}};
  return {{"dataId", id}, {"description", watched->name()}, {"accessTypes", {"write"}}, {"canPersist", true}};
}

Json set_data_breakpoints(Session& session, const Json& arguments) {
  std::vector<std::string> ids;
  Json answers = Json::array();
  for (const Json& given : list_in(arguments, "breakpoints")) {
    const std::string id = needed_text(given, "dataId");
    const bool is_plain = text_in(given, "accessType").value_or("write") == "write" &&
                          text_in(given, "condition").value_or("").empty() &&
                          text_in(given, "hitCondition").value_or("").empty();
    if (!is_plain) {
      answers.push_back(unverified(++session.last_id, "This stops at every change; watch a comparison to stop at one"));
    } else if (session.debuggee && !watched_by_id(session, id)) {
      answers.push_back(unverified(++session.last_id, "This cannot be watched"));
    } else {
      answers.push_back({{"id", ++session.last_id}, {"verified", true}});
      ids.push_back(id);
    }
  }
  session.data_ids = std::move(ids);
  give_watches_to_debugger(session);
  return {{"breakpoints", answers}};
}

}  // namespace fivebyte::dap
