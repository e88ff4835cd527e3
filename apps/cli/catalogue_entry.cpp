#include "cli/catalogue_entry.hpp"

#include <fmt/core.h>

#include "cli/running.hpp"
#include "formats/names.hpp"
#include "formats/picture.hpp"
#include "formats/tape_files.hpp"
#include "formats/television.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/scanner.hpp"
#include "listing/lister.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::cli {
namespace {

/// FNV-1a, which can go on from an earlier hash.
uint64_t fingerprint(ByteView bytes, uint64_t hash = 0xCBF29CE484222325) {
  for (const uint8_t byte : bytes) hash = (hash ^ byte) * 0x100000001B3;
  return hash;
}

uint64_t content_hash(const Contents& contents) {
  if (const auto* snapshot = std::get_if<formats::Snapshot>(&contents.input.content)) return fingerprint(snapshot->ram);
  const auto* tape = std::get_if<formats::Tape>(&contents.input.content);
  if (tape == nullptr) return fingerprint(contents.programs[0].variables, fingerprint(contents.programs[0].lines));
  uint64_t hash = fingerprint({});
  for (const formats::SavedFile& file : saved_files(*tape)) hash = fingerprint(file.data(), hash);
  return hash;
}

std::string add_picture(CatalogueEntry& entry, ByteView screen, uint8_t border) {
  std::string path = fmt::format("{}/{:016x}.png", pictures_folder, fingerprint({&border, 1}, fingerprint(screen)));
  if (entry.pictures.count(path) == 0) entry.pictures[path] = formats::screenshot_png(screen, border);
  return path;
}

void add_loading_screen(CatalogueEntry& entry) {
  constexpr uint8_t black = 0;
  const auto* tape = std::get_if<formats::Tape>(&entry.contents->input.content);
  if (tape == nullptr) return;
  for (const formats::SavedFile& file : saved_files(*tape)) {
    if (!file.holds_screen()) continue;
    entry.loading_screen = add_picture(entry, file.data().first(formats::screen_size), black);
    return;
  }
}

/// USR "a" only gives the address of a graphic.
bool has_usr_of_number(const Program& program) {
  constexpr size_t hidden_number_size = 5;
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) {
    const ByteView text = line.text;
    bool is_quoted = false;
    for (size_t at = 0; at + 1 < text.size() && (is_quoted || text[at] != token::rem); ++at) {
      if (text[at] == '"') is_quoted = !is_quoted;
      if (is_quoted) continue;
      const uint8_t next = text[at + 1];
      const bool is_of_string = next == '"' || next == token::chr || (at + 2 < text.size() && text[at + 2] == '$');
      if (text[at] == token::usr && !is_of_string) return true;
      if (text[at] == code::number_mark) at += hidden_number_size;
    }
  }
  return false;
}

const char* ending_kind(const spectrum::Outcome& outcome) {
  if (outcome.stop == machine::Stop::stopped) return "running";
  if (outcome.stop == machine::Stop::input || outcome.stop == machine::Stop::tape) return "waiting";
  return outcome.is_success() ? "finished" : "error";
}

/// No key is pressed, so a wait for one ends the run.
void run_for(double seconds, spectrum::Spectrum& spectrum, TrialRun& run) {
  using Reason = spectrum::Pause::Reason;
  const auto tstates = static_cast<uint64_t>(seconds * machine::tstates_a_second);
  const spectrum::Budget budget{.tstates = spectrum.machine().elapsed_tstates() + tstates};
  for (Reason reason = Reason::breather; reason != Reason::end;) {
    reason = spectrum.advance(budget).reason;
    for (const machine::Notice& notice : spectrum.take_outputs().notices)
      run.needs_original_rom |= notice.kind == machine::Notice::Kind::substitute_rom;
    if (reason == Reason::wait) spectrum.give(spectrum::event::GiveUp{});
    if (reason == Reason::budget) spectrum.give(spectrum::event::Halt{});
  }
}

TrialRun try_program(CatalogueEntry& entry, size_t number, const CatalogueSettings& settings) try {
  formats::LoadOptions options = settings.options;
  options.program = number;
  const formats::Loaded loaded = load(entry.contents->input, options);
  spectrum::Spectrum spectrum(settings.rom, {.fixes = options.fixes, .clock = machine::Clock::spectrum});
  start(spectrum, loaded, entry.file);
  TrialRun run;
  run_for(settings.seconds, spectrum, run);
  const spectrum::Outcome outcome = spectrum.outcome();
  run.kind = ending_kind(outcome);
  run.ending = outcome.stop == machine::Stop::stopped ? fmt::format("Still running after {} seconds, {}:{}",
                                                                    settings.seconds, outcome.line, outcome.statement)
                                                      : report_text(spectrum, outcome);
  run.summary = summary_of(outcome);
  run.screen = add_picture(entry, spectrum.screen_with_report(), spectrum.machine().border);
  run.ran_machine_code = spectrum.machine().has_run_code;
  return run;
} catch (const UserError& error) {
  return {"Not run: " + error.cause(), "refused", Json::object()};
}

std::string trimmed_name(const std::string& characters) {
  return std::string(listing::trimmed(language::display_text(as_bytes(characters))));
}

void add_programs(CatalogueEntry& entry, const CatalogueSettings& settings) {
  for (const Program& program : entry.contents->programs) {
    entry.programs.push_back({trimmed_name(program.name), program_facts(program),
                              listing::readable_listing(program, settings.options.fixes), has_usr_of_number(program)});
  }
  // A snapshot runs even if it holds no BASIC.
  if (entry.programs.empty() && std::holds_alternative<formats::Snapshot>(entry.contents->input.content))
    entry.programs.push_back({"", program_facts({})});
  for (size_t i = 0; i < std::min(entry.programs.size(), CatalogueEntry::most_programs_run); ++i)
    entry.programs[i].run = try_program(entry, i, settings);
}

CatalogueEntry named_entry(const std::string& file, const std::string& member) {
  return {file, member, formats::stem(member.empty() ? file : member)};
}

}  // namespace

CatalogueEntry catalogue_entry(formats::Input input, const CatalogueSettings& settings) {
  CatalogueEntry entry = named_entry(input.name, input.member);
  try {
    entry.contents = std::make_unique<Contents>(contents_of(std::move(input), settings.options));
    const Contents& contents = *entry.contents;
    add_programs(entry, settings);
    add_loading_screen(entry);
    entry.content_hash = content_hash(contents);
    if (contents.programs.empty()) return entry;
    entry.basic_hash = fingerprint(contents.programs[0].lines);
    const bool has_own_name = contents.programs[0].name != contents.input.title && !entry.programs[0].name.empty();
    if (has_own_name) entry.title = entry.programs[0].name;
    return entry;
  } catch (const std::exception& fault) {
    return unreadable_entry(entry.file, entry.member, fault);
  }
}

CatalogueEntry unreadable_entry(const std::string& file, const std::string& member, const std::exception& fault) {
  CatalogueEntry entry = named_entry(file, member);
  entry.error = fault.what();
  return entry;
}

}  // namespace fivebyte::cli
