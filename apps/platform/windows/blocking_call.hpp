#pragma once

#include <functional>
#include <thread>

#include "platform/windows/windows_calls.hpp"

namespace fivebyte::platform {

/// Windows cannot say whether a read or write on a pipe or a console would block. So the call is made on another
/// thread, which can be waited for with a limit. That thread may never come back, so one of these is never destroyed.
class BlockingCall {
 public:
  BlockingCall() {
    std::thread([this] { serve(); }).detach();
  }
  ~BlockingCall() = delete;

  bool is_started() const { return is_started_; }

  void start(std::function<void()> call) {
    call_ = std::move(call);
    is_started_ = true;
    SetEvent(started_);
  }

  /// Gives whether the call has come back. Until then, nothing that it uses may be touched.
  bool finish(std::chrono::duration<double> longest) {
    if (is_started_ && wait_for_object(finished_, longest)) is_started_ = false;
    return !is_started_;
  }

 private:
  void serve() {
    while (WaitForSingleObject(started_, INFINITE) == WAIT_OBJECT_0) {
      call_();
      SetEvent(finished_);
    }
  }

  HANDLE started_ = CreateEventW(nullptr, FALSE, FALSE, nullptr);
  HANDLE finished_ = CreateEventW(nullptr, FALSE, FALSE, nullptr);
  std::function<void()> call_;
  bool is_started_ = false;
};

}  // namespace fivebyte::platform
