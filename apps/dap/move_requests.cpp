// Moving through the run, and pressing its keys.
#include <algorithm>
#include <map>

#include "dap/session.hpp"
#include "language/characters.hpp"
#include "language/utf8.hpp"

namespace fivebyte::dap {
namespace {

Debuggee& in_progress(const Session& session) {
  return session.launched().is_running() ? session.launched() : session.stopped();
}

Json moment_json(debugging::Moment moment) { return {{"statements", moment.statements}, {"tstates", moment.tstates}}; }

std::optional<debugging::Watched> watched_in(const Session& session, const Json& arguments) {
  constexpr int64_t beyond_screen = 100;
  if (const std::optional<std::string> expression = text_in(arguments, "expression"))
    return debugging::Watched::from_text(session.launched().spectrum(), *expression);
  const auto coordinate = [&](const char* name) {
    return static_cast<int>(std::clamp<int64_t>(needed_integer(arguments, name), -1, beyond_screen));
  };
  return debugging::Watched::cell(coordinate("row"), coordinate("column"));
}

/// A character as text, or the Spectrum's code for a key. It is 0 for a character that the Spectrum lacks.
uint8_t key_in(const Json& arguments) {
  if (!member(arguments, "key").is_string()) return integer_in(arguments, "key").value_or(0) & 0xFF;
  const std::u32string characters = language::decode_utf8(needed_text(arguments, "key"));
  return characters.size() == 1 ? language::spectrum_character(characters[0]).value_or(0) : 0;
}

}  // namespace

Json make_move(Session& session, debugging::Move move) {
  in_progress(session).go(move);
  return move == debugging::Move::run ? Json{{"allThreadsContinued", true}} : Json();
}

Json pause(Session& session, const Json& /*arguments*/) {
  session.launched().pause();
  return {};
}

Json history(Session& session, const Json& /*arguments*/) {
  const debugging::History& kept = session.launched().debugger().history();
  return {{"oldest", moment_json(kept.oldest())},
          {"now", moment_json(debugging::moment_of(session.launched().spectrum()))},
          {"newest", moment_json(kept.newest())}};
}

Json seek(Session& session, const Json& arguments) {
  Debuggee& debuggee = in_progress(session);
  spectrum::Budget goal;
  if (const std::optional<int64_t> tstates = integer_in(arguments, "tstates")) {
    goal.tstates = std::max<int64_t>(*tstates, 0);
  } else {
    goal.statements = std::max<int64_t>(needed_integer(arguments, "statements"), 0);
  }
  debuggee.debugger().seek(goal);
  debuggee.follow_move();
  return {};
}

Json last_change(Session& session, const Json& arguments) {
  Debuggee& debuggee = in_progress(session);
  const std::optional<debugging::Watched> watched = watched_in(session, arguments);
  if (!watched) throw Refusal("expected a variable, an expression, or a row and column of the screen");
  debuggee.debugger().find_last_change(*watched);
  debuggee.follow_move();
  return {};
}

Json press_key(Session& session, const Json& arguments) {
  using Kind = player::Event::Kind;
  static const std::map<std::string, Kind> kinds = {
      {"press", Kind::press},   {"repeat", Kind::repeat},    {"release", Kind::release},
      {"shifts", Kind::shifts}, {"break", Kind::break_key},  {"faster", Kind::faster},
      {"slower", Kind::slower}, {"flatOut", Kind::flat_out}, {"joystick", Kind::joystick}};
  const auto kind = kinds.find(text_in(arguments, "kind").value_or("press"));
  if (kind == kinds.end()) throw Refusal("there is no such kind of key event");
  const auto id = static_cast<uint16_t>(integer_in(arguments, "id").value_or(0));
  session.launched().hear({kind->second, key_in(arguments), id});
  return {};
}

}  // namespace fivebyte::dap
