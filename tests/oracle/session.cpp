#include "oracle/session.hpp"

#include <utility>

#include "language/byte_strings.hpp"
#include "oracle/rom_image.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/spectrum.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::oracle {
namespace {

using namespace machine;

// CLEAR leaves the old stack's leftovers above the new RAMTOP.
constexpr Address above_first_stack = 65368;

class IdleMonitor : public vm::Monitor {
  void on_step(Machine& /*m*/, const language::Step& /*step*/, Address /*origin*/) override {}
};

Ending ending_of(const spectrum::Outcome& outcome, const Memory& memory) {
  constexpr std::array names = {"report", "limit", "input", "tape"};
  const auto stop = static_cast<size_t>(outcome.stop);
  const char report = outcome.stop == Stop::report ? static_cast<char>(report_code(outcome.report)) : '-';
  return {stop < names.size() ? names[stop] : "wild", report, outcome.line, outcome.statement, outcome.statements,
          memory.read(0, area::memory_size)};
}

std::string hash_of(ByteView bytes) {
  uint32_t hash = 2166136261;
  for (const uint8_t byte : bytes) hash = (hash ^ byte) * 16777619;
  return std::to_string(hash);
}

/// The five bytes after each DEF FN parameter hold leftovers, such as the addresses of strings long gone.
Bytes without_arguments(ByteView lines) {
  Bytes kept(lines.begin(), lines.end());
  bool is_in_parameters = false;
  for (size_t at = 0; at + number_size < kept.size(); ++at) {
    is_in_parameters = kept[at] == token::def_fn || (is_in_parameters && kept[at] != '=');
    if (kept[at] != code::number_mark) continue;
    if (is_in_parameters) std::fill_n(&kept[at + 1], number_size, 0);
    at += number_size;
  }
  return kept;
}

Bytes go_to_command(unsigned line) {
  const std::string digits = std::to_string(line);
  Bytes command(digits.begin(), digits.end());
  command.insert(command.begin(), token::go_to);
  return command;
}

}  // namespace

std::optional<Bytes> next_command(const Script& script, const Session& so_far) {
  if (so_far.empty()) return script.start_line ? go_to_command(*script.start_line) : Bytes{token::run};
  const Ending& last = so_far.back();
  if (last.stop != "report" || last.report == '0' || std::ssize(so_far) >= script.commands) return std::nullopt;
  if (last.report == '9') return Bytes{token::continue_};
  return go_to_command(last.line % 9999 + 1);
}

Bytes with_enters(const std::string& text) {
  Bytes keys(text.begin(), text.end());
  std::replace(keys.begin(), keys.end(), uint8_t{'\n'}, uint8_t{code::enter});
  return keys;
}

void give_script(spectrum::Spectrum& spectrum, const Script& script) {
  spectrum.give(spectrum::event::ScriptKeys{with_enters(script.keys)});
  spectrum.give(spectrum::event::Answers{with_enters(script.answers)});
  spectrum.give(spectrum::event::TapeBlocks{script.tape});
}

Session run_on_fivebyte(const Script& script, ByteView rom_image, bool is_careful) {
  IdleMonitor monitor;
  spectrum::Spectrum spectrum(rom_image,
                              {.statement_limit = script.statement_limit, .monitor = is_careful ? &monitor : nullptr});
  Session session;
  if (!spectrum.load(script.program)) return session;
  give_script(spectrum, script);
  while (const std::optional<Bytes> command = next_command(script, session)) {
    std::string printed;
    spectrum.enter_command(*command);
    const spectrum::Outcome outcome = run_unattended(spectrum, [&, breathers = 0](const Outputs& outputs) mutable {
      spectrum::append_utf8(printed, outputs.screen_text);
      return ++breathers < script.most_breathers;
    });
    if (!printed.empty() && printed.back() != '\n') printed += '\n';
    session.push_back(ending_of(outcome, spectrum.machine().memory));
    session.back().printed = printed + describe(outcome);
  }
  return session;
}

std::vector<std::string> parts_of(const Ending& ending) {
  using namespace sysvar;
  const ByteView memory = ending.memory;
  const auto word = [&](WordVariable variable) { return Memory::word_at(&memory[variable.address]); };
  const auto span = [&](uint32_t first, uint32_t end) { return memory.subspan(first, end - std::min(first, end)); };
  std::vector<std::string> parts = {
      ending.stop + " " + ending.report + " at " + std::to_string(ending.line) + ":" + std::to_string(ending.statement),
      "statements " + std::to_string(ending.statements),
      "pixels " + hash_of(span(area::pixels, area::attributes)),
      "colours " + hash_of(span(area::attributes, area::printer_buffer)),
      "printer " + hash_of(span(area::printer_buffer, area::system)),
      "streams " + hash_of(span(strms, chars.address)),
      "program " + hash_of(without_arguments(span(word(prog), word(vars)))),
      "variables " + hash_of(span(word(vars), word(e_line))),
      "above RAMTOP " + hash_of(span(above_first_stack, area::memory_size)),
  };
  for (const WordVariable variable : {chars, e_ppc, vars, curchl, prog, datadd, e_line, oldppc, seed, udg, df_cc,
                                      s_posn, sposnl, permanent_colours, temporary_colours, ramtop})
    parts.push_back(std::to_string(variable.address) + " holds " + std::to_string(word(variable)));
  for (const ByteVariable variable : {last_k, bordcr, df_sz, osppc, coord_x, coord_y, p_posn, scr_ct, p_flag})
    parts.push_back(std::to_string(variable.address) + " holds " + std::to_string(memory[variable.address]));
  if (ending.stop == "report") parts.push_back("ERR_SP " + std::to_string(word(err_sp)));
  return parts;
}

std::string difference(const Session& ours, const Session& wanted) {
  for (size_t i = 0; i < wanted.size() && wanted[i].stop != "wild"; ++i) {
    if (i == ours.size()) return "it ends too soon";
    const std::vector<std::string> got = parts_of(ours[i]), want = parts_of(wanted[i]);
    std::string found;
    for (size_t part = 0; part < std::min(got.size(), want.size()); ++part)
      if (got[part] != want[part]) found += "; " + got[part] + " (ROM: " + want[part] + ")";
    if (!found.empty()) return "command " + std::to_string(i + 1) + ", " + want[0] + found;
  }
  return "";
}

std::string digest(const Session& session) {
  std::string all;
  for (const Ending& ending : session)
    for (const std::string& part : parts_of(ending)) all += part;
  return hash_of({reinterpret_cast<const uint8_t*>(all.data()), all.size()});
}

std::optional<Bytes> original_rom() {
  std::optional<Bytes> image = named_rom();
  if (!image) return std::nullopt;
  const ByteView font = z80::default_rom().subspan(area::font);
  std::copy(font.begin(), font.end(), image->begin() + area::font);
  return image;
}

}  // namespace fivebyte::oracle
