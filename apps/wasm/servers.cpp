// The language server and the debug adapter. A worker has one of each, made when it is first spoken to.
#include <map>

#include "dap/adapter.hpp"
#include "lsp/server.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

/// The adapter opens these, since a page has no disk.
std::map<std::string, std::string> given_files;
std::optional<dap::Adapter> adapter;

Bytes read_given_file(const std::string& path) {
  const auto file = given_files.find(path);
  if (file == given_files.end()) throw UserError(path, "there is no such file");
  return {file->second.begin(), file->second.end()};
}

/// What is in the editor is a listing, whatever else its bytes might pass for.
formats::Input open_given_file(const std::string& path, const formats::LoadOptions& /*options*/) {
  const Bytes content = read_given_file(path);
  if (!path.ends_with(".bas")) return formats::open_bytes(content, path);
  return {path, "program", "listing", formats::DecodedText{std::string(as_text(content)), "UTF-8"}};
}

void reply_with_each(const std::vector<std::string>& messages) {
  for (const std::string& message : messages) reply(message);
}

}  // namespace
}  // namespace fivebyte::wasm

namespace wasm = fivebyte::wasm;

void tell_language_server() {
  static fivebyte::lsp::Server server;
  wasm::reply_with_each(server.receive(wasm::argument(0)));
}

void give_file() { wasm::given_files[wasm::argument(0)] = wasm::argument(1); }

void start_adapter(int first_frame) {
  using namespace fivebyte;
  wasm::adapter.emplace(dap::Host{.rom = wasm::rom_argument(0),
                                  .open = wasm::open_given_file,
                                  .read = wasm::read_given_file,
                                  .first_frame = [first_frame] { return static_cast<uint16_t>(first_frame); }});
}

void tell_adapter() {
  if (!wasm::adapter) return;
  wasm::adapter->receive(wasm::argument(0));
  wasm::reply_with_each(wasm::adapter->take_messages());
}

double step_adapter() {
  if (!wasm::adapter) return -1;
  const auto delay = wasm::adapter->step();
  wasm::reply_with_each(wasm::adapter->take_messages());
  return delay ? std::max(delay->count(), 0.0) : -1;
}
