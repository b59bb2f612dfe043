#include "market/scenario_set.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "base/size.hpp"

namespace glidelab {
namespace {

constexpr std::string_view kMark = "Glidelab scenarios 1";

[[noreturn]] void refuse_packed() {
  throw InputError(
      "unreadable_file", "",
      "These are not scenarios that this release of Glidelab has read. Read their files again.");
}

/// Goes through a value's parts. `carry` copies so many bytes, in either direction.
template <class Value, class Carry>
void transfer(Value& value, Carry& carry) {
  using Plain = std::remove_const_t<Value>;
  if constexpr (std::is_trivially_copyable_v<Plain>) {
    carry.bytes(&value, sizeof value);
  } else if constexpr (std::is_same_v<Plain, Warning>) {
    for (auto* text : {&value.code, &value.path, &value.message}) transfer(*text, carry);
  } else {
    carry.size(value);
    if constexpr (std::is_trivially_copyable_v<typename Plain::value_type>) {
      if (!value.empty()) carry.bytes(value.data(), value.size() * sizeof value[0]);
    } else {
      for (auto& item : value) transfer(item, carry);
    }
  }
}

template <class Set, class Carry>
void transfer_set(Set& set, Carry& carry) {
  const auto each = [&](auto&... parts) { (transfer(parts, carry), ...); };
  each(set.name, set.kind, set.scenarios, set.years, set.stock_returns, set.inflation, set.states,
       set.intercepts, set.loadings, set.warnings);
}

struct Writer {
  std::string text{kMark};

  void bytes(const void* from, std::size_t count) {
    text.append(static_cast<const char*>(from), count);
  }
  void size(const auto& list) {
    const auto count = static_cast<std::uint32_t>(list.size());
    bytes(&count, sizeof count);
  }
};

struct Reader {
  std::string_view rest;

  void bytes(void* to, std::size_t count) {
    if (count > rest.size()) refuse_packed();
    std::memcpy(to, rest.data(), count);
    rest.remove_prefix(count);
  }
  void size(auto& list) {
    std::uint32_t count = 0;
    bytes(&count, sizeof count);
    if (count > rest.size()) refuse_packed();
    list.resize(count);
  }
};

bool is_whole(const ScenarioSet& set) {
  if (set.years < 1 || set.scenarios < 1 || (set.is_history && set.scenarios > 1)) return false;
  const std::uint64_t cells = std::uint64_t{1} * set.years * set.scenarios;
  const auto all_have = [](const auto& lists, std::uint64_t size) {
    return std::all_of(lists.begin(), lists.end(),
                       [&](const auto& list) { return list.size() == size; });
  };
  return set.stock_returns.size() == cells && set.inflation.size() == cells &&
         count_of(set.states) <= kMaxFactors && all_have(set.states, cells + set.scenarios) &&
         count_of(set.intercepts) - 1 == (set.is_history ? 0 : set.years) &&
         all_have(set.intercepts, kMaxMaturity + 1) && count_of(set.loadings) == kMaxMaturity + 1;
}

}  // namespace

double ScenarioSet::log_price(int year, int scenario, int maturity) const {
  double sum = intercept(year, maturity);
  for (std::size_t i = 0; i < states.size(); ++i)
    sum += loadings[maturity][i] * states[i][index(year, scenario)];
  return sum;
}

std::string pack(const ScenarioSet& set) {
  Writer writer;
  transfer_set(set, writer);
  return std::move(writer.text);
}

ScenarioSet unpack(std::string_view bytes) {
  if (!bytes.starts_with(kMark)) refuse_packed();
  Reader reader{bytes.substr(kMark.size())};
  ScenarioSet set;
  transfer_set(set, reader);
  set.is_history = set.kind == "history";
  if (!is_whole(set)) refuse_packed();
  return set;
}

}  // namespace glidelab
