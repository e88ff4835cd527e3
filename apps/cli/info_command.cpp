#include <fmt/core.h>

#include "cli/catalogue.hpp"
#include "cli/contents.hpp"
#include "cli/inputs.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "platform/folder_walk.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

struct InfoRequest {
  std::vector<std::string> paths;
  bool wants_json = false;
  std::optional<std::string> catalogue;
  std::optional<std::string> rom;
  std::optional<double> seconds;
  std::optional<size_t> jobs;
  formats::LoadOptions options;
};

void declare_info(Command& command, InfoRequest& request) {
  command.positional("FILE", request.paths, "Tapes, snapshots, listings, or folders of them; - is standard input");
  command.flag("--json", request.wants_json, "Print a JSON object for each file, one a line, with long values in full");
  command.option("--catalogue", "OUT", request.catalogue,
                 "Run each program, and write a page and JSON Lines about them all into this folder");
  command.real("--seconds", "N", request.seconds, 0, 3600,
               fmt::format("For a catalogue: run each for N seconds of a Spectrum's time (default {})",
                           CatalogueSettings::default_seconds));
  command.integer("--jobs", "N", request.jobs, 1, 256,
                  "For a catalogue: run N programs at once (default one for each core)");
  add_rom_option(command, request.rom);
  add_listing_options(command, request.options);
  command.example("game.tzx", "Show the blocks, their checksums and the saved variables");
  command.example("--json games/", "Describe every file in a folder, and in those below it");
  command.example("--catalogue shelf games/", "Make shelf/index.html, with pictures and listings to search");
}

/// Describes files one after another. One that cannot be read does not stop the rest.
class InfoPrinter {
 public:
  explicit InfoPrinter(const InfoRequest& request) : request_(request) {}

  void print(const std::string& path) try {
    const Contents contents = contents_of(platform::open_file(path, request_.options), request_.options);
    if (!is_alone(path) && !request_.wants_json)
      fmt::print("{}File: {}\n", printed_++ > 0 ? "\n" : "", language::harmless(contents.input.name));
    print_warnings(contents.warnings);
    if (request_.wants_json) return contents_json(contents).print(stdout);
    print_contents(contents);
  } catch (const UserError& error) {
    refuse(path, error);
  }

  void refuse(const std::string& path, const UserError& error) {
    status = unusable;
    print_warnings({language::harmless(error.what())});
    if (request_.wants_json && !is_alone(path))
      Json::object({{"file", formats::input_name(path)}, {"error", error.cause()}}).print(stdout);
  }

  int status = success;

 private:
  bool is_alone(const std::string& path) const { return request_.paths.size() == 1 && request_.paths[0] == path; }

  const InfoRequest& request_;
  size_t printed_ = 0;
};

}  // namespace

int info_command(Command& command) {
  InfoRequest request;
  declare_info(command, request);
  command.parse();
  if (request.catalogue) {
    if (request.wants_json) throw command.usage_error("a catalogue has its own JSON, so --json cannot be given too");
    const CatalogueSettings settings{request.options, load_rom(request.rom),
                                     request.seconds.value_or(CatalogueSettings::default_seconds)};
    return write_catalogue(request.paths, *request.catalogue, settings, request.jobs);
  }
  if (request.seconds || request.jobs || request.rom)
    throw command.usage_error("--seconds, --jobs and --rom are for --catalogue");
  InfoPrinter printer(request);
  platform::visit_program_files(
      request.paths, {[&](const std::string& path) { printer.print(path); },
                      [&](const std::string& path, const UserError& error) { printer.refuse(path, error); }});
  return printer.status;
}

}  // namespace fivebyte::cli
