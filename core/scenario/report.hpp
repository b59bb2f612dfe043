#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "numerics/statistics.hpp"
#include "scenario/json.hpp"

namespace glidelab {

/// What a series runs over: "age" or "year", in steps of one from `first`.
struct Axis {
  const char* name;
  int first;
};

/// Collects a model's result.
class Report {
 public:
  void summary(const std::string& name, const Estimate& estimate);
  void summary(const std::string& name, double exact) { summary(name, Estimate{exact, 0}); }

  /// Columns mean, p5, p50 and p95.
  void series(const std::string& name, const Axis& axis, std::span<const Fan> fans);
  /// Columns mean and std_error: one figure per age, not a distribution.
  void series(const std::string& name, const Axis& axis, std::span<const Estimate> estimates);
  /// Columns mean, p5, p50 and p95, all equal.
  void series(const std::string& name, const Axis& axis, std::span<const double> certain);

  /// A figure for the life that remains: its series, and as summaries its first entry and, under
  /// `name`_retired, the one at retirement.
  void by_age(const std::string& name, const Axis& ages, std::span<const Estimate> estimates,
              int working_years);

  /// `rows` is a list of lists of numbers, texts and nulls.
  void table(const std::string& name, const std::vector<std::string>& columns, Json rows);

  /// Multiplies the standard error of every summary so far.
  void widen_errors(double factor);

  /// Goes into the result's scenario, which then runs the same whatever the defaults become.
  void used_paths(int paths) { paths_ = paths; }
  [[nodiscard]] int paths() const { return paths_; }

  Warnings& warnings() { return warnings_; }
  void warn(const Warnings& more) { warnings_.insert(warnings_.end(), more.begin(), more.end()); }

  /// The result, without its scenario. Throws InputError if a figure is not finite.
  [[nodiscard]] Json finish() &&;

 private:
  Json summary_ = object_with_room(64);
  Json series_ = object_with_room(64);
  Json tables_ = object_with_room(16);
  Warnings warnings_;
  int paths_ = 0;
};

}  // namespace glidelab
