// The screen and the sound as events, for an editor that shows them.
#pragma once

#include "dap/wire.hpp"
#include "player/front.hpp"

namespace fivebyte::dap {

class EditorDisplay : public player::Display {
 public:
  explicit EditorDisplay(Outbox& outbox) : outbox_(outbox) {}

  void show(const player::View& view) override {
    Json body = {{"screen", base64(view.screen)}, {"border", view.border}, {"flashed", view.is_flashed}};
    if (view.stripes != player::View().stripes) body["stripes"] = base64(view.stripes);
    send("fivebyte/screen", std::move(body));
  }

  void set_status(const player::Status& status) override {
    if (std::exchange(status_, status) != status)
      send("fivebyte/status", {{"name", status.name}, {"state", status.state}});
  }

  void play(const player::Samples& samples) override {
    Bytes bytes;
    for (const int16_t sample : samples) {
      bytes.push_back(sample & 0xFF);
      bytes.push_back(sample >> 8 & 0xFF);
    }
    send("fivebyte/sound", {{"samples", base64(bytes)}, {"rate", player::sample_rate}});
  }

  void hush() override { send("fivebyte/hush", Json::object()); }

  void save_block(ByteView block) { send("fivebyte/saved", {{"block", base64(block)}}); }

 private:
  void send(const char* event, Json body) {
    body["version"] = messages_version;
    outbox_.send_event(event, std::move(body));
  }

  Outbox& outbox_;
  player::Status status_;
};

/// For a run that is seen only by what it prints.
class NoDisplay : public player::Display {
 public:
  void show(const player::View& /*view*/) override {}
  void set_status(const player::Status& /*status*/) override {}
  void play(const player::Samples& /*samples*/) override {}
  void hush() override {}
};

}  // namespace fivebyte::dap
