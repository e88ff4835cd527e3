// The console's records of keys, as the bytes that a terminal would send.
#pragma once

#include <map>
#include <string>

#include "platform/windows/windows_calls.hpp"

namespace fivebyte::platform {

/// As an xterm sends it. Nothing for a release.
std::string typed_bytes(const KEY_EVENT_RECORD& key);

/// Gives presses, repeats and releases in the kitty protocol, so that a game can see a key being held.
class KeyReporter {
 public:
  std::string report(const KEY_EVENT_RECORD& key);
  /// For when the console loses the focus, after which it hears of no releases.
  std::string release_all();

 private:
  std::map<WORD, std::string> held_;  // what each key's release will be
};

}  // namespace fivebyte::platform
