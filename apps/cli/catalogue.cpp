#include "cli/catalogue.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "cli/catalogue_page.hpp"
#include "cli/inputs.hpp"
#include "cli/progress_bar.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "platform/folder_walk.hpp"
#include "platform/ordered_work.hpp"
#include "platform/paths.hpp"
#include "platform/program_files.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::cli {
namespace {

constexpr int catalogue_version = 1;
constexpr const char* catalogue_page_name = "/index.html";
constexpr const char* catalogue_lines_name = "/catalogue.jsonl";

/// Thrown when Ctrl-C has been pressed.
struct CatalogueInterrupted {};

/// Makes the folder and gives its name back. Throws if an index.html there is not a catalogue's.
const std::string& prepared_folder(const std::string& folder) {
  if (folder.empty() || folder == "-") throw UserError("a catalogue is written into a folder, which needs a name");
  if (platform::exists(folder + catalogue_page_name) && !platform::exists(folder + catalogue_lines_name))
    throw UserError(folder + catalogue_page_name, "this is not a catalogue's page, so it is not overwritten");
  platform::make_folders(folder);
  platform::make_folders(platform::joined(folder, pictures_folder));
  for (const char* name : {catalogue_page_name, catalogue_lines_name}) platform::require_writable(folder + name);
  return folder;
}

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json catalogued_program_json(const CataloguedProgram& program) {
  Json json = program.facts;
  json.set("listing", program.listing).set("machine_code", machine_code_use(program));
  if (!program.run) return json.set("run", Json());
  Json run = program.run->summary;
  run.set("ending", program.run->ending).set("screen", text_or_null(program.run->screen));
  return json.set("run", run.set("needs_original_rom", program.run->needs_original_rom));
}

Json entry_json(size_t number, const CatalogueEntry& entry, const Likeness& likeness) {
  Json json =
      entry.contents ? contents_json(*entry.contents) : Json::object({{"file", entry.file}, {"error", entry.error}});
  if (!entry.member.empty()) json.set("member", entry.member);
  json.set("version", catalogue_version).set("entry", number).set("title", entry.title);
  if (!entry.contents) return json;
  const auto program = [&entry](size_t i) { return catalogued_program_json(entry.programs[i]); };
  const auto earlier_json = [](const std::optional<EarlierEntry>& earlier) {
    return earlier ? Json::object({{"entry", earlier->number}, {"place", earlier->place}}) : Json();
  };
  json.set("programs", Json::lazy_array(entry.programs.size(), program));
  json.set("loading_screen", text_or_null(entry.loading_screen));
  return json.set("duplicate_of", earlier_json(likeness.duplicate_of))
      .set("same_basic_as", earlier_json(likeness.same_basic_as));
}

/// An old catalogue stays whole until the new one is finished.
class CatalogueFiles {
 public:
  explicit CatalogueFiles(const std::string& folder)
      : folder_(prepared_folder(folder)), page_(folder + catalogue_page_name), lines_(folder + catalogue_lines_name) {
    page_.write(as_bytes(page_start()));
  }

  void add(const CatalogueEntry& entry) {
    ++entries_;
    const Likeness likeness = entry.contents ? likeness_of(entry) : Likeness();
    if (!entry.contents) ++unreadable_;
    if (likeness.duplicate_of) ++duplicates_;
    for (const auto& [path, png] : entry.pictures) platform::write_file(folder_ + "/" + path, png);
    page_.write(as_bytes(page_entry(entries_, entry, likeness)));
    lines_.write(as_bytes(entry_json(entries_, entry, likeness).text()));
  }

  /// Gives a line that says what was written.
  std::string finish() {
    page_.write(as_bytes(page_end()));
    lines_.finish();
    page_.finish();
    return fmt::format("{}{}: {}, {} and {} that cannot be read", folder_, catalogue_page_name,
                       listing::counted(entries_, "file"), listing::counted(duplicates_, "duplicate"), unreadable_);
  }

 private:
  using FirstEntries = std::unordered_map<uint64_t, EarlierEntry>;

  Likeness likeness_of(const CatalogueEntry& entry) {
    const auto earlier = [&](FirstEntries& firsts, uint64_t hash) {
      const auto [first, is_new] = firsts.try_emplace(hash, EarlierEntry{entries_, entry.place()});
      return is_new ? std::nullopt : std::optional(first->second);
    };
    Likeness likeness{earlier(by_content_, entry.content_hash)};
    if (entry.basic_hash && !likeness.duplicate_of) likeness.same_basic_as = earlier(by_basic_, *entry.basic_hash);
    return likeness;
  }

  std::string folder_;
  platform::OutputFile page_;
  platform::OutputFile lines_;
  FirstEntries by_content_;
  FirstEntries by_basic_;
  size_t entries_ = 0;
  size_t duplicates_ = 0;
  size_t unreadable_ = 0;
};

/// Which of the files an entry came from, for the progress bar.
struct FinishedEntry {
  size_t file_number;
  CatalogueEntry entry;
};

using CatalogueWork = platform::OrderedWork<FinishedEntry>;

template <class Make>
void add_job(CatalogueWork& work, size_t file_number, Make make) {
  work.add(std::packaged_task<FinishedEntry()>([file_number, make = std::move(make)]() mutable {
    return FinishedEntry{file_number, make()};
  }));
}

/// A recording takes long to read, so that is part of its job. Anything else is read here, since it may be an archive,
/// each of whose members is a job.
void add_jobs(CatalogueWork& work, size_t number, const std::string& path, const CatalogueSettings& settings) {
  const std::string name = formats::input_name(path);
  if (formats::extension(path) == ".wav") {
    return add_job(work, number, [path, name, &settings] {
      try {
        return catalogue_entry(platform::open_file(path, settings.options), settings);
      } catch (const std::exception& fault) {
        return unreadable_entry(name, "", fault);
      }
    });
  }
  bool is_writing = false;  // adding a job may write earlier entries, and a fault there is not this file's
  try {
    platform::open_all(path, settings.options, [&](formats::Input input) {
      is_writing = true;
      add_job(work, number,
              [input = std::move(input), &settings]() mutable { return catalogue_entry(std::move(input), settings); });
      is_writing = false;
    });
  } catch (const std::exception& fault) {
    if (is_writing) throw;
    add_job(work, number, [entry = unreadable_entry(name, "", fault)]() mutable { return std::move(entry); });
  }
}

std::string catalogue_files(const std::vector<std::string>& files, const std::string& folder,
                            const CatalogueSettings& settings, size_t jobs) {
  const platform::SignalHandlers interrupts({platform::Signal::interrupt, platform::Signal::terminate});
  CatalogueFiles output(folder);
  ProgressBar bar(files.size());
  CatalogueWork work(jobs, [&](const FinishedEntry& finished) {
    if (platform::take_signal(platform::Signal::interrupt) || platform::take_signal(platform::Signal::terminate))
      throw CatalogueInterrupted();
    if (const std::string& error = finished.entry.error; !error.empty()) {
      bar.clear();
      print_warnings({language::harmless(error.substr(0, error.find('\n')))});
    }
    output.add(finished.entry);
    bar.show(finished.file_number);
  });
  for (size_t i = 0; i < files.size(); ++i) add_jobs(work, i + 1, files[i], settings);
  work.finish();
  return output.finish();
}

}  // namespace

int write_catalogue(const std::vector<std::string>& paths, const std::string& folder, const CatalogueSettings& settings,
                    std::optional<size_t> jobs) try {
  std::vector<std::string> files;
  int status = success;
  platform::visit_program_files(paths, {[&](const std::string& path) { files.push_back(path); },
                                        [&](const std::string& /*path*/, const UserError& error) {
                                          print_warnings({language::harmless(error.what())});
                                          status = unusable;
                                        }});
  const auto is_there = [](const std::string& path) { return path == "-" || platform::exists(path); };
  if (std::none_of(files.begin(), files.end(), is_there))
    throw UserError(folder, "not written, as none of the files to catalogue can be found");
  for (const std::string& file : files) {
    for (const char* name : {catalogue_page_name, catalogue_lines_name}) refuse_to_overwrite(file, folder + name);
  }
  fmt::print("{}\n", language::harmless(catalogue_files(files, folder, settings, platform::usable_threads(jobs))));
  return status;
} catch (const CatalogueInterrupted&) {
  print_message(folder, language::Severity::warning, "stopped, so the catalogue is not written");
  return findings;
}

}  // namespace fivebyte::cli
