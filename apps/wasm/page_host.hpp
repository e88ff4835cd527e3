// A player's host that also keeps the end of what is printed, for copying and for screen readers.
#pragma once

#include <map>
#include <string>

#include "player/live_host.hpp"
#include "spectrum/host_text.hpp"

namespace fivebyte::wasm {

class PageHost : public player::LiveHost {
 public:
  using LiveHost::LiveHost;

  void print(machine::Device device, ByteView text) override {
    Bytes& kept = printed_[device];
    kept.insert(kept.end(), text.begin(), text.end());
    if (kept.size() / 2 > most_kept) kept.erase(kept.begin(), kept.end() - most_kept);
  }

  /// In UTF-8.
  std::string printed(machine::Device device) {
    const ByteView kept = printed_[device];
    std::string text;
    spectrum::append_utf8(text, kept.last(std::min<size_t>(kept.size(), most_kept)));
    return text;
  }

 private:
  static constexpr int most_kept = 100'000;
  std::map<machine::Device, Bytes> printed_;
};

}  // namespace fivebyte::wasm
