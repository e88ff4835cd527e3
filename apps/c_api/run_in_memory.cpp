#include "c_api/run_in_memory.hpp"

#include <algorithm>

#include "formats/error.hpp"
#include "spectrum/headless.hpp"
#include "spectrum/host_text.hpp"
#include "spectrum/resuming.hpp"
#include "z80/z80.hpp"

namespace fivebyte::c_api {
namespace {

class MemoryHost : public spectrum::HeadlessHost {
 public:
  MemoryHost(const RunOptions& options, const std::string& file, Finished& finished)
      : timeout_(options.timeout), input_(options.input), file_(file), finished_(finished) {
    keys = spectrum::KeyScript(spectrum::script_keys(options.keys));
  }

  machine::Attention poll() override {
    const bool is_late = timeout_.count() != 0 && std::chrono::steady_clock::now() - started_ >= timeout_;
    return {is_late ? machine::Request::stop : machine::Request::carry_on};
  }

  void print(machine::Device device, ByteView text) override {
    if (device != machine::Device::screen) return;
    if (finished_.output.size() >= most_output) return warn_once("only the first 16 MiB of output are kept");
    spectrum::append_utf8(finished_.output, text);
  }

  bool drops_refused_input() override {
    warn_once("a Spectrum would refuse an answer to INPUT, so the next line is taken");
    return true;
  }

  void uses_substitute_rom() override {
    warn_once("this program uses the ROM's code, and the image is not the original; fivebyte_set_rom gives another");
  }

 protected:
  std::optional<Bytes> next_answer(machine::Prompt prompt) override {
    if (input_.empty()) return std::nullopt;
    std::string_view line = input_.substr(0, input_.find('\n'));
    input_.remove_prefix(std::min(line.size() + 1, input_.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    return spectrum::typed_answer(std::string(line.substr(0, machine::area::memory_size)), prompt);
  }

 private:
  static constexpr size_t most_output = size_t{16} << 20;

  void warn_once(const std::string& cause) {
    const std::string message = language::describe(language::Severity::warning, cause, file_);
    std::vector<std::string>& warnings = finished_.warnings;
    if (std::find(warnings.begin(), warnings.end(), message) == warnings.end()) warnings.push_back(message);
  }

  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::chrono::milliseconds timeout_;
  std::string_view input_;
  const std::string& file_;
  Finished& finished_;
};

}  // namespace

Finished run(const formats::Loaded& loaded, const std::string& file, Fixes fixes, const RunOptions& options) {
  Finished finished;
  MemoryHost host(options, file, finished);
  host.tape.assign(loaded.following_blocks.begin(), loaded.following_blocks.end());
  const auto processor = z80::make_processor();
  spectrum::Spectrum spectrum(
      options.rom, host, {.fixes = fixes, .statement_limit = options.max_statements, .processor = processor.get()});
  if (loaded.snapshot) {
    spectrum::restore_hardware(spectrum.machine(), *loaded.snapshot);
    finished.outcome = spectrum.resume(loaded.snapshot->ram);
  } else {
    if (!spectrum.load(loaded.program)) throw UserError(file, "the program does not fit in a 48K Spectrum");
    finished.outcome = spectrum.run(loaded.program.start);
  }
  const ByteView ram = spectrum.machine().memory.ram();
  finished.ram.assign(ram.begin(), ram.end());
  return finished;
}

}  // namespace fivebyte::c_api
