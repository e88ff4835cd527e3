// Beginning, reading the program, and ending.
#include "dap/session.hpp"
#include "formats/encodings.hpp"
#include "formats/error.hpp"
#include "formats/names.hpp"
#include "language/byte_strings.hpp"
#include "language/fix_names.hpp"
#include "listing/lister.hpp"

namespace fivebyte::dap {
namespace {

struct Opened {
  formats::Loaded loaded;
  std::optional<SourceMap> map;
};

/// Reading it would swallow the editor's messages, and wait for ever.
void refuse_standard_input(const std::string& path, const std::string& what) {
  if (path == "-") throw Refusal("standard input is in use, so the " + what + " must be a file");
}

Opened open_program(const Session& session, const std::string& path, const formats::LoadOptions& options) {
  refuse_standard_input(path, "program");
  const formats::Input input = session.host.open(path, options);
  Opened opened{formats::load(input, options)};
  if (input.format != "listing" || !input.member.empty()) return opened;
  const listing::Listing listing = formats::listing_in(input, options);
  std::vector<std::string> paths;
  for (const listing::SourceFile& file : listing.source.files())
    paths.push_back(session.whole_path(file.name.empty() ? path : file.name));
  opened.map.emplace(listing, std::move(paths));
  return opened;
}

/// The index of the member's value among `choices`, of which the first is the default.
size_t choice_in(const Json& arguments, const char* name, std::span<const std::string_view> choices) {
  const std::string given = text_in(arguments, name).value_or(std::string(choices.front()));
  std::string all;
  for (const std::string_view& choice : choices) {
    if (choice == given) return &choice - choices.data();
    all += (all.empty() ? "" : ", ") + std::string(choice);
  }
  throw Refusal(std::string("expected \"") + name + "\" to be one of " + all);
}

spectrum::Replay replay_at(const Session& session, const std::string& path) {
  if (!session.host.read) throw Refusal("a replay cannot be read here");
  return spectrum::read_replay(formats::text_of_file(session.host.read(path), path, "a replay"), path);
}

Launch launch_from(const Session& session, const Json& arguments) {
  constexpr std::array<std::string_view, 2> speed_names = {"real", "full"};
  constexpr std::array<std::string_view, 3> screen_names = {"window", "editor", "none"};
  constexpr std::array screens = {Launch::Screen::window, Launch::Screen::editor, Launch::Screen::none};
  Launch launch{needed_text(arguments, "program"), session.host.loading};
  launch.is_debugged = !is_set(arguments, "noDebug");
  launch.stops_on_entry = is_set(arguments, "stopOnEntry") && launch.is_debugged;
  launch.speed = choice_in(arguments, "speed", speed_names) == 0 ? 1 : player::max_speed;
  launch.screen = screens[choice_in(arguments, "screen", screen_names)];
  if (!member(arguments, "fix").is_null())
    launch.loading.fixes = language::fixes_at(choice_in(arguments, "fix", language::fix_names));
  if (const std::optional<int64_t> number = integer_in(arguments, "programNumber")) {
    if (*number < 1) throw Refusal("a tape's programs are numbered from 1");
    launch.loading.program = *number - 1;
  }
  launch.loading.member = text_in(arguments, "member").value_or(launch.loading.member);
  launch.is_profiled = is_set(arguments, "profile");
  for (const char* const name : {"tape", "snapshot", "replay"})
    refuse_standard_input(text_in(arguments, name).value_or(""), name);
  launch.tape_path = text_in(arguments, "tape");
  launch.snapshot_path = text_in(arguments, "snapshot");
  if (const std::optional<std::string> path = text_in(arguments, "replay")) {
    launch.replay = replay_at(session, *path);
    launch.loading.fixes = launch.replay->fixes;
  }
  return launch;
}

void add_tape(const Session& session, const std::string& path, formats::Loaded& loaded) {
  const formats::Input input = session.host.open(path, session.host.loading);
  const auto* const tape = std::get_if<formats::Tape>(&input.content);
  if (tape == nullptr) throw UserError(path, "this is not a tape");
  for (Bytes& block : whole_blocks(*tape)) loaded.following_blocks.push_back(std::move(block));
}

/// Gives the snapshot's program as its own listing reads back, which is what an edited listing is compared with.
Program add_snapshot(const Session& session, const std::string& path, Fixes fixes, formats::Loaded& loaded) {
  formats::Loaded taken = formats::load(session.host.open(path, session.host.loading));
  if (!taken.snapshot) throw UserError(path, "this is not a snapshot");
  loaded.snapshot = std::move(taken.snapshot);
  return listing::read_listing(listing::readable_listing(taken.program, fixes), {fixes}).program;
}

/// The rest of the snapshot's memory stays, so the edited program still has its graphics and its machine code.
void run_edited_snapshot(debugging::Debugger& debugger, const Program& before, const Program& after) {
  const spectrum::Outcome outcome = debugger.enter_lines(before, after);
  if (!outcome.is_success()) throw Refusal("the edited lines cannot be put in the snapshot: " + describe(outcome));
  debugger.enter_command(Bytes{token::run});
}

std::unique_ptr<Debuggee> debuggee_for(Session& session, const Launch& launch, formats::Loaded loaded) {
  if (launch.tape_path) add_tape(session, *launch.tape_path, loaded);
  const Program unedited = launch.snapshot_path
                               ? add_snapshot(session, *launch.snapshot_path, launch.loading.fixes, loaded)
                               : loaded.program;
  auto debuggee = std::make_unique<Debuggee>(session.host, session.outbox, session.stops, launch, loaded);
  if (unedited.lines != loaded.program.lines) run_edited_snapshot(debuggee->debugger(), unedited, loaded.program);
  return debuggee;
}

void tell_warnings(Session& session, const formats::Loaded& loaded) {
  for (const std::string& warning : loaded.warnings) session.outbox.send_output("stderr", warning + '\n');
}

/// If it fails, whatever was running before is left as it is.
void start_program(Session& session, const Launch& launch) {
  Opened opened = open_program(session, launch.path, launch.loading);
  session.debuggee = debuggee_for(session, launch, opened.loaded);
  session.launch = launch;
  session.listed = std::move(opened.map);
  tell_warnings(session, opened.loaded);
  const Program& program = opened.loaded.program;
  if (launch.replay) {
    for (const std::string& mismatch : mismatches(*launch.replay, program, session.host.rom))
      session.outbox.send_output("stderr", mismatch + '\n');
  }
  if (!session.listed && (session.served.empty() || session.served.front().program().lines != program.lines)) {
    session.served.emplace_back(program, launch.loading.fixes, formats::stem(launch.path) + ".bas");
    session.outbox.send_event("loadedSource",
                              {{"reason", "new"}, {"source", loaded_sources(session, {})["sources"].back()}});
  }
  place_breakpoints_again(session);
  if (session.is_configured) session.debuggee->begin();
}

}  // namespace

std::optional<SourceMap> map_of_file(const Session& session, const std::string& path) try {
  return open_program(session, path, session.host.loading).map;
} catch (const UserError&) {
  return std::nullopt;
}

Json initialize(Session& session, const Json& arguments) {
  session.first_line = member(arguments, "linesStartAt1") == false ? 0 : 1;
  session.first_column = member(arguments, "columnsStartAt1") == false ? 0 : 1;
  if (text_in(arguments, "pathFormat").value_or("path") != "path")
    throw Refusal("sources must be named by their paths");
  Json capabilities = {{"fivebyteMessages", messages_version}};
  for (const char* const name :
       {"supportsConfigurationDoneRequest", "supportsConditionalBreakpoints", "supportsHitConditionalBreakpoints",
        "supportsLogPoints", "supportsBreakpointLocationsRequest", "supportsDataBreakpoints",
        "supportsDataBreakpointBytes", "supportsStepBack", "supportsEvaluateForHovers", "supportsSetVariable",
        "supportsSetExpression", "supportsValueFormattingOptions", "supportsReadMemoryRequest",
        "supportsExceptionInfoRequest", "supportsLoadedSourcesRequest", "supportsRestartRequest",
        "supportsTerminateRequest"})
    capabilities[name] = true;
  capabilities["exceptionBreakpointFilters"].push_back(
      {{"filter", "end"}, {"label", "Reports 0 OK and 9 STOP"}, {"description", "Any other report always stops"}});
  session.outbox.send_event("initialized");
  return capabilities;
}

Json launch(Session& session, const Json& arguments) {
  start_program(session, launch_from(session, arguments));
  return {};
}

Json configuration_done(Session& session, const Json& /*arguments*/) {
  session.is_configured = true;
  if (session.debuggee && !session.debuggee->has_begun()) session.debuggee->begin();
  return {};
}

Json restart(Session& session, const Json& arguments) {
  const bool was_stopped = !session.launched().is_running();
  const Json& latest = member(arguments, "arguments");
  start_program(session, latest.is_object() ? launch_from(session, latest) : Launch(session.launch));
  if (was_stopped) session.outbox.send_event("continued", {{"threadId", the_thread}, {"allThreadsContinued", true}});
  return {};
}

Json reload(Session& session, const Json& /*arguments*/) {
  Debuggee& debuggee = session.stopped();
  Opened opened = open_program(session, session.launch.path, session.launch.loading);
  if (!opened.map || !session.listed) throw Refusal("only a listing can be read again");
  const spectrum::Outcome outcome = debuggee.debugger().enter_lines(session.listed->program(), opened.loaded.program);
  if (!outcome.is_success()) throw Refusal(describe(outcome));
  session.listed = std::move(opened.map);
  tell_warnings(session, opened.loaded);
  place_breakpoints_again(session);
  debuggee.show_change();
  return {};
}

Json terminate(Session& session, const Json& /*arguments*/) {
  session.launched().terminate(0);
  return {};
}

Json disconnect(Session& session, const Json& /*arguments*/) {
  session.is_finished = true;
  return {};
}

}  // namespace fivebyte::dap
