#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "scenario/json.hpp"
#include "scenario/output.hpp"

namespace glidelab {

/// The outputs that `solver.outputs` asks for. A result holds no others, and a model may skip the
/// work for them.
class Wanted {
 public:
  /// All outputs.
  Wanted() = default;
  explicit Wanted(const Json& scenario);

  /// Throws InputError for a name that is not declared.
  void check(const Outputs& declared) const;

  [[nodiscard]] bool has(const char* part, const std::string& name) const;
  bool operator()(const output::Summary& one) const { return has("summary", one.name); }
  bool operator()(const output::Series& one) const { return has("series", one.name); }
  bool operator()(const output::Table& one) const { return has("tables", one.name); }

  template <class... Each>
  [[nodiscard]] bool any_of(const Each&... outputs) const {
    return ((*this)(outputs) || ...);
  }
  /// Whether a wanted output passes the test.
  template <class Test>
  [[nodiscard]] bool any(const Outputs& declared, Test test) const {
    return std::any_of(declared.all().begin(), declared.all().end(),
                       [&](const Output& output) { return test(output) && has(output); });
  }
  [[nodiscard]] bool any_series_or_table(const Outputs& declared) const;

 private:
  [[nodiscard]] bool has(const Output& output) const;

  std::optional<std::vector<std::string>> names_;
};

}  // namespace glidelab
