#include "pension/right.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"
#include "pension/annuity.hpp"

namespace glidelab {

double value_of(const Right& right, const Market& market, std::span<const double> alive) {
  const int months = std::min(right.until, count_of(alive)) - right.from;
  const auto price = [&](BondKind kind, double weight) {
    if (weight == 0) return 1.0;
    return std::pow(Annuity::monthly(market.curve(kind), market.factors(),
                                     alive.subspan(right.from, months), right.from)
                        .price(market.initial_state()),
                    weight);
  };
  return right.amount * price(BondKind::kIndexLinked, right.indexation) *
         price(BondKind::kNominal, 1 - right.indexation);
}

Right moved(const Right& right, int start, const Market& market, std::span<const double> alive) {
  if (start == right.from) return right;
  Right result{1, start, right.until, right.indexation};
  result.amount = value_of(right, market, alive) / value_of(result, market, alive);
  return result;
}

}  // namespace glidelab
