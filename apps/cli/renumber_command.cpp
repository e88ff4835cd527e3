#include <algorithm>

#include "analysis/renumber.hpp"
#include "cli/inputs.hpp"
#include "cli/subcommands.hpp"
#include "formats/other_kinds.hpp"
#include "language/utf8.hpp"
#include "listing/directives.hpp"
#include "listing/lister.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"
#include "platform/system/descriptors.hpp"

namespace fivebyte::cli {
namespace {

struct RenumberRequest {
  std::string input;
  std::string output = "-";
  analysis::Renumbering plan;
  formats::LoadOptions options;
};

void declare_renumber(Command& command, RenumberRequest& request) {
  constexpr LineNumber last = listing::last_line_number;
  command.positional("FILE", request.input, "A listing, or a tape or snapshot to be listed; - is standard input");
  command.integer("--start", "LINE", request.plan.start, 1, last, "The first new number (10)");
  command.integer("--step", "N", request.plan.step, 1, last, "The gap between new numbers (10)");
  command.integer("--from", "LINE", request.plan.from, 0, last, "Leave the lines before this as they are");
  command.integer("--to", "LINE", request.plan.to, 0, last, "Leave the lines after this as they are");
  command.option("-o,--output", "OUT", request.output, "Write to a file, which may be the listing itself");
  add_listing_options(command, request.options);
  command.example("game.bas -o game.bas", "Number the lines in tens");
  command.example("game.bas --from 500 --start 1000 --step 5", "Make room before line 500");
}

/// Only a plain listing can be renumbered in place. An archive would lose all else that it holds.
void refuse_to_overwrite_archive(const RenumberRequest& request) {
  if (platform::is_same_file(request.input, request.output) &&
      formats::is_truly_container(platform::read_file(request.input)))
    throw UserError(request.output, "this is an archive, so it is not overwritten; unpack it first");
}

formats::DecodedText text_to_renumber(formats::Input& input, RenumberRequest& request) {
  if (auto* text = std::get_if<formats::DecodedText>(&input.content)) {
    refuse_to_overwrite_archive(request);
    print_warnings(formats::warnings_or_throw(input.diagnostics, input.name));
    return std::move(*text);
  }
  refuse_to_overwrite(request.input, request.output);
  request.options.dialect.reset();
  return {listing::readable_listing(program_of(input, request.options), request.options.fixes), "UTF-8"};
}

/// The file's own comments pass through unread, and could hold anything.
Bytes for_terminal(const std::string& text) {
  const listing::Source source(text);
  Bytes shown;
  for (size_t i = 0; i < source.line_count(); ++i) {
    std::string line(source.line(i));
    std::replace(line.begin(), line.end(), '\t', ' ');
    append(shown, as_bytes(language::harmless(line) + "\n"));
  }
  return shown;
}

}  // namespace

int renumber_command(Command& command) {
  RenumberRequest request;
  declare_renumber(command, request);
  command.parse();
  if (request.plan.from > request.plan.to) throw command.usage_error("--from is after --to");
  formats::Input input = platform::open_file(request.input, request.options);
  const formats::DecodedText text = text_to_renumber(input, request);
  request.options.name = input.name;
  listing::Listing listing = read_listing(text.utf8, request.options);
  const std::string renumbered = renumber(listing, request.plan);
  print_warnings(formats::warnings_or_throw(listing.diagnostics(), input.name));
  const bool is_for_terminal = request.output == "-" && platform::is_terminal(platform::standard_output);
  platform::write_file(request.output,
                       is_for_terminal ? for_terminal(renumbered) : formats::encode_text(renumbered, text.encoding));
  return success;
}

}  // namespace fivebyte::cli
