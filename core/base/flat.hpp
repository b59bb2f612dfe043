#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <type_traits>
#include <vector>

/// Plain data as a list of numbers, which can go from one worker to another. A class takes part
/// with `void members(auto& visit)`, which calls `visit` with all of them.
namespace glidelab {

template <class Value>
concept Resizable = requires(Value value) {
  value.resize(0);
};

class Flattener {
 public:
  void operator()(auto&... values) { (write(values), ...); }

  std::vector<double> numbers;

 private:
  template <class Value>
  void write(Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      numbers.push_back(static_cast<double>(value));
    } else if constexpr (Resizable<Value>) {
      numbers.push_back(static_cast<double>(value.size()));
      for (auto& each : value) write(each);
    } else {
      value.members(*this);
    }
  }
  template <class Value>
  void write(std::optional<Value>& value) {
    numbers.push_back(value ? 1 : 0);
    if (value) write(*value);
  }
  template <class Value, std::size_t Size>
  void write(std::array<Value, Size>& values) {
    for (Value& value : values) write(value);
  }
};

/// An optional value that was written as absent keeps what it holds, so several lists can fill one
/// struct.
class Unflattener {
 public:
  explicit Unflattener(std::span<const double> numbers) : numbers_(numbers) {}

  void operator()(auto&... values) { (read(values), ...); }

 private:
  double next() {
    if (numbers_.empty()) throw std::length_error("The numbers are of other data.");
    const double number = numbers_.front();
    numbers_ = numbers_.subspan(1);
    return number;
  }

  template <class Value>
  void read(Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      value = static_cast<Value>(next());
    } else if constexpr (Resizable<Value>) {
      value.resize(static_cast<std::size_t>(next()));
      for (auto& each : value) read(each);
    } else {
      value.members(*this);
    }
  }
  template <class Value>
  void read(std::optional<Value>& value) {
    if (next() != 0) read(value.emplace());
  }
  template <class Value, std::size_t Size>
  void read(std::array<Value, Size>& values) {
    for (Value& value : values) read(value);
  }

  std::span<const double> numbers_;
};

}  // namespace glidelab
