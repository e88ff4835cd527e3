#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace fivebyte::platform {

/// Does jobs on several threads, and hands their results to the calling thread in the order in which they were added.
/// Only a few jobs for each thread are ever held, so memory does not grow with their number. With no threads,
/// each job is done as it is added.
template <class Result>
class OrderedWork {
 public:
  OrderedWork(size_t threads, std::function<void(Result)> take) : take_(std::move(take)) {
    while (threads_.size() < threads) threads_.emplace_back([this] { work(); });
  }

  OrderedWork(const OrderedWork&) = delete;

  /// Jobs that have not begun are dropped.
  ~OrderedWork() {
    {
      const std::scoped_lock lock(mutex_);
      is_closing_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  void add(std::packaged_task<Result()> job) {
    constexpr size_t held_for_each_thread = 16;
    if (threads_.empty()) {
      job();
      return take_(job.get_future().get());
    }
    if (results_.size() >= held_for_each_thread * threads_.size()) take_oldest();
    results_.push_back(job.get_future());
    const std::scoped_lock lock(mutex_);
    jobs_.push_back(std::move(job));
    changed_.notify_one();
  }

  void finish() {
    while (!results_.empty()) take_oldest();
  }

 private:
  void take_oldest() {
    std::future<Result> oldest = std::move(results_.front());
    results_.pop_front();
    take_(oldest.get());
  }

  void work() {
    for (;;) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return is_closing_ || !jobs_.empty(); });
      if (is_closing_) return;
      std::packaged_task<Result()> job = std::move(jobs_.front());
      jobs_.pop_front();
      lock.unlock();
      job();
    }
  }

  std::function<void(Result)> take_;
  std::deque<std::future<Result>> results_;
  std::mutex mutex_;  // for the jobs, and for closing
  std::condition_variable changed_;
  std::deque<std::packaged_task<Result()>> jobs_;
  bool is_closing_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace fivebyte::platform
