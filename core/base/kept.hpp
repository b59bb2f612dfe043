#pragma once

#include <memory>
#include <optional>

namespace glidelab {

/// The last value that was worked out for some end. A slider changes one input, and whatever does
/// not depend on that serves again. It is for one thread.
template <class Key, class Value>
class Kept {
 public:
  /// A key is a struct with a defaulted `==`, which holds all that `make` reads. `make` gives a
  /// pointer to the value.
  template <class Make>
  std::shared_ptr<const Value> get(const Key& key, Make make) {
    if (value_ && key_ == key) return value_;
    value_.reset();
    key_ = key;
    return value_ = make();
  }

 private:
  std::optional<Key> key_;
  std::shared_ptr<const Value> value_;
};

}  // namespace glidelab
