// The request that unpacks an archive, with the command line's own reader.
#include "formats/error.hpp"
#include "platform/archive_members.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

/// The command line reads recordings as it goes, but the page has to hold them.
constexpr size_t most_unpacked = size_t{256} << 20;

class Unpacking {
 public:
  Unpacking(ByteView packed, const std::string& name) : reader_(packed, name), members_(reader_, packed, name) {}

  /// Gives the cause of the first failure, or nothing. The members before any damage are still of use.
  std::string reply_with_members() {
    try {
      while (const std::optional<std::string> path = members_.next()) reply_with_member(*path);
    } catch (const UserError& error) {
      note(error);
    }
    return failure_;
  }

 private:
  void reply_with_member(const std::string& path) try {
    formats::ByteStream stream = members_.open();
    const ByteView content = stream.peek(room_ + 1);
    if (content.size() > room_) throw UserError("unpacks to more than the limit of 256 MiB");
    room_ -= content.size();
    reply(path);
    reply(content);
  } catch (const UserError& error) {
    note(error);
  }

  void note(const UserError& error) {
    if (failure_.empty()) failure_ = error.cause();
  }

  platform::ArchiveReader reader_;
  platform::ArchiveMembers members_;
  size_t room_ = most_unpacked;
  std::string failure_;
};

}  // namespace
}  // namespace fivebyte::wasm

void unpack() try {
  namespace wasm = fivebyte::wasm;
  const std::string name = wasm::argument(0);
  const std::string packed = wasm::argument(1);
  wasm::reply(wasm::Unpacking(fivebyte::as_bytes(packed), name).reply_with_members());
} catch (const fivebyte::UserError& error) {
  fivebyte::wasm::reply(error.cause());
}
