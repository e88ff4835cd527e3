#include "cli/inputs.hpp"
#include "cli/message_streams.hpp"
#include "cli/subcommands.hpp"
#include "lsp/server.hpp"
#include "platform/listing_files.hpp"

namespace fivebyte::cli {

int lsp_command(Command& command) {
  listing::ListingOptions options;
  bool uses_stdio = false;
  std::string client_process;
  command.flag("--stdio", uses_stdio, "Use standard input and output, as it does anyway");
  command.option("--clientProcessId", "N", client_process, "Ignored; some editors pass it to every server");
  add_listing_options(command, options);
  command.details("An editor starts this, and speaks the Language Server Protocol to it.");
  command.example("--dialect zmakebas", "Serve an editor whose listings are all written for zmakebas");
  command.parse();

  lsp::Server server({options.read_file, platform::listings_in}, options);
  MessageStreams streams;
  while (const auto frame = streams.read()) {
    if (!frame->fault.empty()) {
      MessageStreams::write(lsp::Server::unreadable(frame->fault));
      continue;
    }
    for (const std::string& message : server.receive(frame->body)) MessageStreams::write(message);
    if (const auto status = server.exit_status()) return *status;
  }
  return findings;  // the protocol's status for an end that was not asked for
}

}  // namespace fivebyte::cli
