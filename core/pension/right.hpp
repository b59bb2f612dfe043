#pragma once

#include <span>

#include "market/market.hpp"

namespace glidelab {

/// A pension that has been earned: `amount` a year from month `from` to before month `until`,
/// counted from today.
struct Right {
  double amount = 0;
  int from = 0;
  int until = 0;
  /// The share of inflation that it follows, from today on.
  double indexation = 1;
};

/// The right's value on today's curve, between the nominal and the real one as far as it is
/// indexed. `alive` is the chance of being alive in each month from today; values are comparable
/// under the same one.
double value_of(const Right& right, const Market& market, std::span<const double> alive);

/// The right from `start` on that is worth as much: amount × ä(old start) / ä(new start).
Right moved(const Right& right, int start, const Market& market, std::span<const double> alive);

}  // namespace glidelab
