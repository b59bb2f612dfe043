#include "ordered_pool.hpp"

#include <algorithm>

namespace glidelab::command {

unsigned count_threads(unsigned asked) {
  return asked > 0 ? asked : std::max(std::thread::hardware_concurrency(), 1U);
}

OrderedPool::OrderedPool(unsigned threads, std::function<void(const std::string&)> deliver)
    : deliver_(std::move(deliver)) {
  for (unsigned left = count_threads(threads); left > 0; --left)
    threads_.emplace_back([this] { work(); });
}

OrderedPool::~OrderedPool() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  changed_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void OrderedPool::work() {
  while (true) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return closing_ || !waiting_.empty(); });
    if (closing_) return;
    std::packaged_task<std::string()> task = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    task();
  }
}

void OrderedPool::deliver_oldest() {
  deliver_(results_.front().get());
  results_.pop_front();
}

void OrderedPool::submit(std::function<std::string()> job) {
  constexpr std::size_t kJobsPerThread = 8;
  if (results_.size() >= kJobsPerThread * threads_.size()) deliver_oldest();
  {
    const std::lock_guard lock(mutex_);
    results_.push_back(waiting_.emplace_back(std::move(job)).get_future());
  }
  changed_.notify_one();
}

void OrderedPool::finish() {
  while (!results_.empty()) deliver_oldest();
}

}  // namespace glidelab::command
