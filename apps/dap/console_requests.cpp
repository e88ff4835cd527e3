// Working out expressions, setting variables, and all that is typed in the debug console.
#include "dap/session.hpp"
#include "listing/text.hpp"
#include "machine/typing.hpp"
#include "spectrum/debugging/wording.hpp"

namespace fivebyte::dap {
namespace {

constexpr const char* console_help =
    "Type an expression, a direct command or a numbered line. There are also:\n"
    ".back over      Step back over a GO SUB\n"
    ".back out       Go back to the GO SUB that led here\n"
    ".when score     Go back to where a variable or an expression last changed\n"
    ".when AT 5,12   The same for a cell of the screen";

Json result(const std::string& text) { return {{"result", text}, {"variablesReference", 0}}; }

listing::TypedText typed_line(const Session& session, const std::string& text) {
  const machine::Machine& m = session.launched().spectrum().machine();
  listing::TypedText line = listing::type_line(text, m.fixes, machine::variable_names(m.memory));
  for (const language::Diagnostic& diagnostic : line.diagnostics)
    if (diagnostic.severity == language::Severity::error) throw Refusal(diagnostic.message);
  return line;
}

void finish_change(Debuggee& debuggee, const spectrum::Outcome& outcome) {
  if (!outcome.is_success()) throw Refusal(debugging::evaluation_text({outcome}));
  debuggee.show_change();
}

/// For editors that have no buttons for these.
Json obey_dot_command(Session& session, std::string_view text) {
  constexpr std::string_view when = ".when ";
  const bool is_over = listing::equal_any_case(text, ".back over");
  if (is_over || listing::equal_any_case(text, ".back out")) {
    session.stopped().debugger().go(is_over ? debugging::Move::back_over : debugging::Move::back_out);
  } else if (listing::starts_with_any_case(text, when)) {
    const auto watched = debugging::Watched::from_text(session.launched().spectrum(), text.substr(when.size()));
    if (!watched) throw Refusal("expected a variable, an expression, or AT and a row and column");
    session.stopped().debugger().find_last_change(*watched);
  } else {
    return result(console_help);
  }
  session.launched().follow_move();
  return result("");
}

Json obey_line(Session& session, const std::string& text) {
  const listing::TypedText line = typed_line(session, text);
  Debuggee& debuggee = session.stopped();
  if (line.number) {
    finish_change(debuggee, debuggee.debugger().enter_line(*line.number, line.typed));
  } else {
    debuggee.debugger().enter_command(line.typed);
    debuggee.follow_move();
  }
  return result("");
}

Json assign(Session& session, const std::string& target, const std::string& value) {
  Debuggee& debuggee = session.stopped();
  // With an expression on each side, the line can only be one statement.
  if (!evaluated(session, value)) throw Refusal("that is not an expression; a string needs its quotes");
  if (target.empty() || target.ends_with("()") || target.find(':') != std::string::npos)
    throw Refusal("only a variable or an element can be set");
  finish_change(debuggee, debuggee.debugger().assign(typed_line(session, "LET " + target + '=' + value).typed));
  return evaluated(session, target).value_or(Json{{"value", value}});
}

}  // namespace

Json evaluate(Session& session, const Json& arguments) {
  const std::string text = needed_text(arguments, "expression");
  const bool is_typed = text_in(arguments, "context") == "repl";
  if (is_typed && session.launched().take_typed_line(text)) return result("");
  if (std::optional<Json> value = evaluated(session, text)) {
    (*value)["result"] = (*value)["value"];
    value->erase("value");
    return *value;
  }
  if (!is_typed) throw Refusal("this is not an expression");
  const std::string_view command = listing::trimmed(text);
  return command.empty() || command.starts_with('.') ? obey_dot_command(session, command) : obey_line(session, text);
}

Json set_variable(Session& session, const Json& arguments) {
  return assign(session, expression_named(arguments), needed_text(arguments, "value"));
}

Json set_expression(Session& session, const Json& arguments) {
  return assign(session, needed_text(arguments, "expression"), needed_text(arguments, "value"));
}

}  // namespace fivebyte::dap
