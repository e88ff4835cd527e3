// All that lasts from `initialize` to `disconnect`, and the requests. Each request takes its arguments, and gives the
// body of its response or throws `Refusal` or `UserError`.
#pragma once

#include <deque>
#include <memory>

#include "dap/debuggee.hpp"
#include "dap/source_map.hpp"

namespace fivebyte::dap {

/// A source as the client names it: a file by its whole path, or a served listing by its number.
struct SourceName {
  std::string path;
  int64_t reference = 0;

  bool operator==(const SourceName&) const = default;
};

/// A breakpoint as the client gave it. It is placed again whenever the program is read.
struct WantedBreakpoint {
  int64_t id;
  SourceName source;
  TextPlace at;
  std::string condition, hit_condition, log_message;
};

/// An array, or a part of one, that the client can open.
struct ArrayPart {
  std::string name;
  std::vector<uint16_t> subscripts;

  bool operator==(const ArrayPart&) const = default;
};

struct Session {
  explicit Session(Host its_host) : host(std::move(its_host)) {}

  /// These two refuse the request if they have nothing to give.
  Debuggee& launched() const;
  Debuggee& stopped() const;

  std::string whole_path(const std::string& path) const { return host.whole_path ? host.whole_path(path) : path; }

  Host host;
  Outbox outbox;
  int64_t first_line = 1, first_column = 1;
  bool is_configured = false, is_finished = false;

  Launch launch;
  std::optional<SourceMap> listed;  // the program's own files, if it is a listing
  std::deque<SourceMap> served;     // each has its index + 1 for its `sourceReference`
  std::vector<ArrayPart> array_parts;

  std::vector<WantedBreakpoint> breakpoints;
  std::vector<std::string> data_ids;
  int64_t last_id = 0;
  StopSettings stops;

  std::unique_ptr<Debuggee> debuggee;
};

// launch_requests.cpp
Json initialize(Session& session, const Json& arguments);
Json launch(Session& session, const Json& arguments);
Json configuration_done(Session& session, const Json& arguments);
Json restart(Session& session, const Json& arguments);
Json reload(Session& session, const Json& arguments);
Json terminate(Session& session, const Json& arguments);
Json disconnect(Session& session, const Json& arguments);
/// Nothing if the file is not a listing that can be read.
std::optional<SourceMap> map_of_file(const Session& session, const std::string& path);

// breakpoint_requests.cpp
Json set_breakpoints(Session& session, const Json& arguments);
Json breakpoint_locations(Session& session, const Json& arguments);
Json set_exception_breakpoints(Session& session, const Json& arguments);
Json data_breakpoint_info(Session& session, const Json& arguments);
Json set_data_breakpoints(Session& session, const Json& arguments);
/// For a program that has just been read. The client is told where each has come to lie.
void place_breakpoints_again(Session& session);

// move_requests.cpp
Json make_move(Session& session, debugging::Move move);
Json pause(Session& session, const Json& arguments);
Json history(Session& session, const Json& arguments);
Json seek(Session& session, const Json& arguments);
Json last_change(Session& session, const Json& arguments);
Json press_key(Session& session, const Json& arguments);

// summary_requests.cpp
Json summary(Session& session, const Json& arguments);
Json profile(Session& session, const Json& arguments);

// stack_requests.cpp
Json threads(Session& session, const Json& arguments);
Json stack_trace(Session& session, const Json& arguments);
Json exception_info(Session& session, const Json& arguments);
Json source(Session& session, const Json& arguments);
Json loaded_sources(Session& session, const Json& arguments);
Json read_memory(Session& session, const Json& arguments);
/// Decimal, or hexadecimal after 0x.
machine::Address address_named(const std::string& text);
/// Adds `line`, `column`, `endLine` and `endColumn`.
Json with_range(const Session& session, Json object, const MappedStatement& statement);

// variable_requests.cpp
Json scopes(Session& session, const Json& arguments);
Json variables(Session& session, const Json& arguments);
/// The expression for the variable that `name` and `variablesReference` give.
std::string expression_named(const Json& arguments);
/// With `value`, `type` and `variablesReference`. Gives nothing if the text is no expression.
std::optional<Json> evaluated(Session& session, const std::string& expression);

// console_requests.cpp
Json evaluate(Session& session, const Json& arguments);
Json set_variable(Session& session, const Json& arguments);
Json set_expression(Session& session, const Json& arguments);

}  // namespace fivebyte::dap
