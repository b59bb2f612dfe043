#pragma once

#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace glidelab {

/// One figure per path.
using Column = std::vector<double>;

/// Columns that were worked out from one set of paths, such as annuity prices. A slider's next step
/// and a household's variants mostly need the same ones. It is for one thread.
class ColumnCache {
 public:
  /// Every figure, other than the paths, that a column depends on.
  using Key = std::vector<double>;

  ColumnCache() = default;
  /// A copy starts empty, since paths are copied to be changed.
  ColumnCache(const ColumnCache& /*other*/) {}
  ColumnCache(ColumnCache&&) = default;
  ColumnCache& operator=(const ColumnCache&) = delete;
  ColumnCache& operator=(ColumnCache&&) = default;
  ~ColumnCache() = default;

  template <class Make>
  std::shared_ptr<const Column> get(const Key& key, Make make) {
    if (const auto found = recent_.find(key); found != recent_.end()) return found->second;
    const auto found = older_.find(key);
    auto column = found != older_.end() ? found->second : std::make_shared<const Column>(make());
    figures_ += column->size() + key.size();
    if (figures_ > kMostFigures) {
      older_ = std::exchange(recent_, {});
      figures_ = 0;
    }
    return recent_[key] = column;
  }

  /// A number that stands for a long list in a key. No other list ever gets it.
  double name_of(const std::vector<double>& list) {
    if (names_.size() > kMostNames) names_.clear();
    return names_.try_emplace(list, ++last_name_).first->second;
  }

  void clear() { *this = {}; }

 private:
  /// In each of the two generations: 8 MB, which holds a couple's projection.
  static constexpr std::size_t kMostFigures = 1 << 20;
  /// Enough for two accounts at every age of retirement that is tried.
  static constexpr std::size_t kMostNames = 128;

  std::map<Key, std::shared_ptr<const Column>> recent_;
  std::map<Key, std::shared_ptr<const Column>> older_;
  std::size_t figures_ = 0;
  std::map<std::vector<double>, double> names_;
  double last_name_ = 0;
};

}  // namespace glidelab
