// What a catalogue finds out about one file. This is the slow part, and any thread may do it.
#pragma once

#include <map>
#include <memory>

#include "cli/contents.hpp"

namespace fivebyte::cli {

struct CatalogueSettings {
  static constexpr double default_seconds = 20;

  formats::LoadOptions options;
  Bytes rom;
  double seconds = default_seconds;  // of a Spectrum's time, so that every computer gives the same catalogue
};

struct TrialRun {
  std::string ending;  // in words
  std::string kind;    // "running", "waiting", "finished", "error", or "refused" if it could not be started
  Json summary;
  std::string screen;  // a key of `CatalogueEntry::pictures`, or empty
  bool ran_machine_code = false;
  bool needs_original_rom = false;
};

struct CataloguedProgram {
  std::string name;
  Json facts;
  std::string listing;
  bool has_usr = false;  // of a number, which calls machine code
  std::optional<TrialRun> run;
};

struct CatalogueEntry {
  /// Later ones are listed but not run.
  static constexpr size_t most_programs_run = 20;

  std::string file;
  std::string member;
  std::string title;
  std::string error;  // why the file cannot be read; if so, nothing below is set

  std::unique_ptr<Contents> contents;
  std::vector<CataloguedProgram> programs;
  std::string loading_screen;             // a key of `pictures`, or empty
  std::map<std::string, Bytes> pictures;  // PNG files by their paths, which are made from their content
  uint64_t content_hash = 0;              // of all that would be loaded, whatever it is called and however it is packed
  std::optional<uint64_t> basic_hash;     // of the first program's lines

  /// The file, and the member if it is in an archive.
  std::string place() const { return member.empty() ? file : file + ": " + member; }
};

inline constexpr std::string_view pictures_folder = "screens";

/// A fault becomes the entry's error.
CatalogueEntry catalogue_entry(formats::Input input, const CatalogueSettings& settings);
CatalogueEntry unreadable_entry(const std::string& file, const std::string& member, const std::exception& fault);

}  // namespace fivebyte::cli
