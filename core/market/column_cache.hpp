#pragma once

#include <any>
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
  ColumnCache() = default;
  /// A copy starts empty, since paths are copied to be changed.
  ColumnCache(const ColumnCache& /*other*/) {}
  ColumnCache(ColumnCache&&) = default;
  ColumnCache& operator=(const ColumnCache&) = delete;
  ColumnCache& operator=(ColumnCache&&) = default;
  ~ColumnCache() = default;

  /// A key is a struct with a defaulted `==` and a `month`, which holds all that the column depends
  /// on beside the paths. `make` should read nothing else.
  template <class Key, class Make>
  std::shared_ptr<const Column> get(const Key& key, Make make) {
    if (auto column = find(recent_, key)) return column;
    auto column = find(older_, key);
    if (!column) column = std::make_shared<const Column>(make());
    if (++recent_columns_ > kMostColumns) {
      older_ = std::exchange(recent_, {});
      recent_columns_ = 0;
    }
    recent_[key.month].push_back({key, column});
    return column;
  }

  /// The same for something that spans all years. Only the last few are kept: a couple's two, and a
  /// variant of each.
  template <class Whole, class Key, class Make>
  std::shared_ptr<const Whole> get_whole(const Key& key, Make make) {
    constexpr std::size_t kMostKept = 4;
    for (const auto& [other, whole] : wholes_) {
      const Key* known = std::any_cast<Key>(&other);
      if (known != nullptr && *known == key) return std::static_pointer_cast<const Whole>(whole);
    }
    auto whole = std::make_shared<const Whole>(make());
    if (wholes_.size() == kMostKept) wholes_.erase(wholes_.begin());
    wholes_.emplace_back(key, whole);
    return whole;
  }

  void clear() { *this = {}; }

 private:
  struct Entry {
    std::any key;
    std::shared_ptr<const Column> column;
  };
  using Generation = std::map<int, std::vector<Entry>>;

  template <class Key>
  static std::shared_ptr<const Column> find(Generation& generation, const Key& key) {
    for (const Entry& entry : generation[key.month]) {
      const Key* other = std::any_cast<Key>(&entry.key);
      if (other != nullptr && *other == key) return entry.column;
    }
    return nullptr;
  }

  /// In each of the two generations. They hold a couple's projection, and take 11 MB on the usual
  /// paths.
  static constexpr int kMostColumns = 300;

  Generation recent_;
  Generation older_;
  std::vector<std::pair<std::any, std::shared_ptr<const void>>> wholes_;
  int recent_columns_ = 0;
};

}  // namespace glidelab
