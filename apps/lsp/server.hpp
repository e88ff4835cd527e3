// The language server: one JSON message in, and its answers out. It reads and writes nothing itself, so the command
// line, the playground and an editor's extension can each carry the messages in their own way.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "listing/listing.hpp"
#include "lsp/disk.hpp"

namespace fivebyte::lsp {

class Server {
 public:
  explicit Server(Disk disk = {}, const listing::ListingOptions& options = {});
  ~Server();

  /// The messages to send, in order. Whatever `message` holds, this does not throw.
  std::vector<std::string> receive(std::string_view message);

  /// The answer to something that never became a message, such as a bad header.
  static std::string unreadable(std::string_view cause);

  /// Once the client has said `exit`.
  std::optional<int> exit_status() const;

 private:
  class Session;
  std::unique_ptr<Session> session_;
};

}  // namespace fivebyte::lsp
