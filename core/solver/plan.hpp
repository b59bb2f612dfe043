#pragma once

#include <vector>

#include "solver/problem.hpp"

namespace glidelab {

/// Shares of stocks and of the long bond. The rest is cash.
struct Mix {
  double stocks = 0;
  double bonds = 0;

  bool operator==(const Mix&) const = default;
};

/// A glide path that a person or provider has fixed.
struct GlidePath {
  enum class Rule { kNone, kAgeRule, kTable, kConstantRate };
  struct Row {
    int age;
    Mix mix;

    bool operator==(const Row&) const = default;
  };

  Rule rule = Rule::kNone;
  /// kAgeRule holds (age_base - age) percent in stocks, and the rest in the long bond.
  int age_base = 100;
  /// kTable: by rising age, with straight lines between rows and the end rows held beyond them.
  std::vector<Row> rows;

  [[nodiscard]] bool given() const { return rule != Rule::kNone; }
  /// For the rules that depend on age alone.
  [[nodiscard]] Mix at(int age) const;
  /// The same, for the solver. See `to_weights` for `long_bond`.
  [[nodiscard]] Plan plan(int first_age, int years, int long_bond) const;

  bool operator==(const GlidePath&) const = default;
};

/// `long_bond` is the bond's index among the assets; 0 leaves its share in cash.
Weights to_weights(const Mix& mix, int long_bond);

}  // namespace glidelab
