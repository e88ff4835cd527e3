#include "dap/adapter.hpp"

#include <map>

#include "dap/session.hpp"

namespace fivebyte::dap {
namespace {

using debugging::Move;
using Request = Json (*)(Session&, const Json&);

template <Move Which>
Json move_request(Session& session, const Json& /*arguments*/) {
  return make_move(session, Which);
}

Request request_named(const std::string& command) {
  static const std::map<std::string, Request> requests = {
      {"initialize", initialize},
      {"launch", launch},
      {"configurationDone", configuration_done},
      {"restart", restart},
      {"terminate", terminate},
      {"disconnect", disconnect},
      {"setBreakpoints", set_breakpoints},
      {"breakpointLocations", breakpoint_locations},
      {"setExceptionBreakpoints", set_exception_breakpoints},
      {"dataBreakpointInfo", data_breakpoint_info},
      {"setDataBreakpoints", set_data_breakpoints},
      {"continue", move_request<Move::run>},
      {"next", move_request<Move::over>},
      {"stepIn", move_request<Move::step>},
      {"stepOut", move_request<Move::out>},
      {"stepBack", move_request<Move::back>},
      {"reverseContinue", move_request<Move::run_back>},
      {"pause", pause},
      {"threads", threads},
      {"stackTrace", stack_trace},
      {"exceptionInfo", exception_info},
      {"source", source},
      {"loadedSources", loaded_sources},
      {"readMemory", read_memory},
      {"scopes", scopes},
      {"variables", variables},
      {"evaluate", evaluate},
      {"setVariable", set_variable},
      {"setExpression", set_expression},
      {"fivebyte/stepBackOver", move_request<Move::back_over>},
      {"fivebyte/stepBackOut", move_request<Move::back_out>},
      {"fivebyte/history", history},
      {"fivebyte/seek", seek},
      {"fivebyte/lastChange", last_change},
      {"fivebyte/reload", reload},
      {"fivebyte/summary", summary},
      {"fivebyte/profile", profile},
      {"fivebyte/key", press_key},
  };
  const auto found = requests.find(command);
  if (found == requests.end()) throw Refusal("there is no request called \"" + command + '"');
  return found->second;
}

}  // namespace

Debuggee& Session::launched() const {
  if (!debuggee) throw Refusal("no program has been launched");
  return *debuggee;
}

Debuggee& Session::stopped() const {
  if (!launched().has_begun()) throw Refusal("the program has not begun");
  if (debuggee->has_terminated()) throw Refusal("the program has ended");
  if (debuggee->is_running()) throw Refusal("the program is running; pause it first");
  return *debuggee;
}

class Adapter::Dispatcher {
 public:
  explicit Dispatcher(Host host) : session(std::move(host)) {}

  void receive(std::string_view text) {
    int64_t number = 0;
    std::string command;
    session.outbox.begin_request();
    try {
      const Json message = Json::parse(text, nullptr, false);
      if (!message.is_object()) throw Refusal("the message is not a JSON object");
      number = integer_in(message, "seq").value_or(0);
      if (text_in(message, "type").value_or("request") != "request") return;
      command = needed_text(message, "command");
      session.outbox.respond(number, command, request_named(command)(session, member(message, "arguments")));
    } catch (const std::exception& error) {
      session.outbox.refuse(number, command, error.what());
    }
  }

  /// The window has keys for running again and for quitting.
  void obey_window() {
    player::Controls& controls = session.launched().controls();
    if (controls.take_order(player::Order::quit)) session.debuggee->terminate(0);
    if (!controls.take_order(player::Order::run_again)) return;
    try {
      restart(session, {});
    } catch (const std::exception& error) {
      session.outbox.send_output("stderr", error.what() + std::string("\n"));
    }
  }

  Session session;
};

Adapter::Adapter(Host host) : dispatcher_(std::make_unique<Dispatcher>(std::move(host))) {}
Adapter::~Adapter() = default;

void Adapter::receive(std::string_view message) { dispatcher_->receive(message); }

void Adapter::tell_unreadable(std::string_view cause) {
  dispatcher_->session.outbox.begin_request();
  dispatcher_->session.outbox.refuse(0, "", std::string(cause));
}

void Adapter::hear(const player::Event& event) {
  if (dispatcher_->session.debuggee) dispatcher_->session.debuggee->hear(event);
}

std::optional<player::Seconds> Adapter::step() {
  if (!dispatcher_->session.debuggee || is_finished()) return std::nullopt;
  dispatcher_->obey_window();
  return dispatcher_->session.debuggee->step();
}

std::vector<std::string> Adapter::take_messages() { return dispatcher_->session.outbox.take(); }

bool Adapter::is_finished() const { return dispatcher_->session.is_finished; }

}  // namespace fivebyte::dap
