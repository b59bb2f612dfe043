#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace glidelab::command {

/// Zero means one per core.
unsigned count_threads(unsigned asked);

/// Runs jobs on all cores, and hands their results to the submitting thread in the order of
/// submission. Only a few jobs per thread are in flight, so memory does not grow with their number.
class OrderedPool {
 public:
  OrderedPool(unsigned threads, std::function<void(const std::string&)> deliver);
  OrderedPool(const OrderedPool&) = delete;
  OrderedPool(OrderedPool&&) = delete;
  OrderedPool& operator=(const OrderedPool&) = delete;
  OrderedPool& operator=(OrderedPool&&) = delete;
  ~OrderedPool();

  void submit(std::function<std::string()> job);
  /// Delivers all that is left. Like `submit`, it throws what a job threw.
  void finish();

 private:
  void work();
  void deliver_oldest();

  std::function<void(const std::string&)> deliver_;
  std::deque<std::future<std::string>> results_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::packaged_task<std::string()>> waiting_;
  bool closing_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace glidelab::command
