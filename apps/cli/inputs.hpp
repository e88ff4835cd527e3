// What the subcommands that take a program share.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "formats/load.hpp"

namespace fivebyte::cli {

/// `--fix`, `--dialect` and `--allow-folder`. It also lets a listing use the files in its own folder.
void add_listing_options(Command& command, listing::ListingOptions& options);

/// Those and `--member`.
void add_listing_options(Command& command, formats::LoadOptions& options);

/// `--member NAME`.
void add_member_option(Command& command, formats::LoadOptions& options);

/// `--program N`.
void add_program_option(Command& command, formats::LoadOptions& options);

/// To standard error.
void print_warnings(const std::vector<std::string>& warnings);

void print_message(const std::string& file, language::Severity severity, const std::string& message);

/// Loads a listing, tape or snapshot, and prints its warnings.
formats::Loaded load_program(const std::string& path, const formats::LoadOptions& options);

/// The program alone, for which a snapshot must have one. Prints the warnings.
Program program_of(const formats::Input& input, const formats::LoadOptions& options);

/// For a command that copies a tape's blocks. It prints nothing for any other input.
void warn_of_lost_timings(const formats::Input& input);

/// Throws if writing `output` would destroy `input`.
void refuse_to_overwrite(const std::string& input, const std::string& output);

/// For an output that is written after long work. Throws now if it could not be written then, or would destroy one of
/// the `inputs` or another such output.
void reserve_output(const std::string& output, const std::vector<std::string>& inputs);

}  // namespace fivebyte::cli
