#pragma once

#include <any>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <vector>

namespace glidelab {

/// One figure per path.
using Column = std::vector<double>;

/// What was worked out from one set of paths, such as annuity prices. A slider's next step and a
/// household's variants mostly need the same. It is for one thread, whose caches share a budget:
/// beyond that, what has gone unused for longest is let go.
class ColumnCache {
 public:
  /// With the tables of the youngest couple, this keeps a worker under 100 MB.
  static constexpr std::size_t kBudget = 30'000'000;

  ColumnCache() = default;
  /// A copy starts empty, since paths are copied to be changed.
  ColumnCache(const ColumnCache& /*other*/) {}
  ColumnCache(ColumnCache&& /*other*/) noexcept {}
  ColumnCache& operator=(const ColumnCache&) = delete;
  ColumnCache& operator=(ColumnCache&&) = delete;
  ~ColumnCache();

  /// A key is a struct with a defaulted `==` and a `month`, which holds all that the value depends
  /// on beside the paths. `make` should read nothing else. Its value takes so many `bytes`.
  template <class Key, class Make>
  auto get(const Key& key, std::size_t bytes, Make make) {
    using Value = const decltype(make());
    for (Entry& entry : entries_[key.month]) {
      const Key* other = std::any_cast<Key>(&entry.key);
      if (other != nullptr && *other == key) return std::static_pointer_cast<Value>(use(entry));
    }
    bytes += kBytesOfEntry;
    make_room_for(bytes);
    auto value = std::make_shared<Value>(make());
    add(key.month, {key, value, bytes});
    return value;
  }

  void clear();

 private:
  struct Entry {
    std::any key;
    std::shared_ptr<const void> value;
    std::size_t bytes;
    std::uint64_t last_use = 0;
  };
  struct Family;
  /// About what a key and its bookkeeping take.
  static constexpr std::size_t kBytesOfEntry = 300;

  const std::shared_ptr<const void>& use(Entry& entry);
  void add(int month, Entry entry);
  void make_room_for(std::size_t bytes);

  /// All caches of this thread. It joins them when it is first filled.
  std::shared_ptr<Family> family_;
  /// By month.
  std::map<int, std::vector<Entry>> entries_;
};

}  // namespace glidelab
