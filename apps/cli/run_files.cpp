#include "cli/run_files.hpp"

#include "cli/inputs.hpp"
#include "formats/names.hpp"
#include "formats/picture.hpp"
#include "formats/wav.hpp"
#include "language/tap.hpp"
#include "machine/output.hpp"
#include "platform/files.hpp"
#include "spectrum/snapshots/taking.hpp"

namespace fivebyte::cli {
namespace {

void write_screenshot(const std::string& path, const machine::Machine& m) {
  if (formats::extension(path) == ".scr") return platform::write_file(path, m.memory.screen());
  platform::write_file(path, formats::screenshot_png(m.memory.screen(), m.border));
}

void write_printout(const std::string& path, machine::Machine& m, KeptOutputs& kept) {
  if (m.memory[machine::flag::printer_buffer_used]) machine::flush_printer(m);
  kept.add(take_outputs(m),
           [&](const std::string& message) { print_message(path, language::Severity::warning, message); });
  const bool is_picture = formats::extension(path) == ".png";
  if (is_picture ? kept.are_dots_cut : kept.is_text_cut) {
    const std::string limit = is_picture ? "20,000 rows of dots" : "2 MiB of text";
    print_message(path, language::Severity::warning, "only the printer's first " + limit + " are kept");
  }
  if (is_picture) return platform::write_file(path, formats::printout_png(kept.printed_dots));
  const bool is_finished = kept.printed_text.empty() || kept.printed_text.back() == '\n';
  platform::write_file(path, as_bytes(kept.printed_text + (is_finished ? "" : "\n")));
}

void write_saved(const std::string& path, const KeptOutputs& kept) {
  if (kept.saved.empty()) return print_message(path, language::Severity::warning, "not written, as nothing was saved");
  platform::write_file(path, language::write_tap(kept.saved));
}

void write_snapshot(const std::string& path, const formats::Snapshot& snapshot) {
  platform::write_file(path, formats::extension(path) == ".szx" ? write_szx(snapshot) : write_z80(snapshot));
}

void write_sound(const std::string& path, player::Recorder& recorder) {
  const std::string limit = "the recording ends after " + std::to_string(player::Recorder::most_minutes) + " minutes";
  if (recorder.is_cut_short()) print_message(path, language::Severity::warning, limit);
  platform::write_file(path, formats::wav(recorder.take_samples(), player::sample_rate));
}

}  // namespace

void RunFiles::add_options(Command& command) {
  command.option("--screenshot", "OUT.png", screenshot,
                 "Write the screen as it stands at the stop; to a .scr, as its 6,912 bytes");
  command.option("--sound", "OUT.wav", sound, "Record what the program plays");
  command.option("--save-to", "FILE.tap", save_to, "Write what the program SAVEs");
  command.option("--printer", "FILE", printer,
                 "Write what LPRINT, LLIST and COPY print: as dots to a .png, else as text");
  command.option("--ram", "FILE", ram, "Write addresses 16384 to 65535 as they stand at the stop");
  command.option("--snapshot", "OUT.z80", snapshot, "Write the machine at the stop, as a .z80 or an .szx");
  command.option("--summary", "FILE", summary, "Write how the run ended, as JSON");
}

void RunFiles::check(const std::vector<std::string>& inputs) const {
  if (snapshot && formats::extension(*snapshot) != ".z80" && formats::extension(*snapshot) != ".szx")
    throw UserError(*snapshot, "a snapshot's name must end in .z80 or .szx");
  for (const std::optional<std::string>& output : {screenshot, ram, summary, save_to, printer, sound, snapshot}) {
    if (output) reserve_output(*output, inputs);
  }
}

void RunFiles::write(spectrum::Spectrum& spectrum, KeptOutputs& kept, const Json& summary_json) const {
  machine::Machine& m = spectrum.machine();
  if (snapshot) write_snapshot(*snapshot, spectrum::snapshots::take_snapshot(spectrum));
  if (ram) platform::write_file(*ram, m.memory.ram());
  if (screenshot) write_screenshot(*screenshot, m);
  if (summary) platform::write_file(*summary, as_bytes(summary_json.text()));
  if (save_to) write_saved(*save_to, kept);
  if (printer) write_printout(*printer, m, kept);
  if (sound && kept.recorder) write_sound(*sound, *kept.recorder);
}

}  // namespace fivebyte::cli
