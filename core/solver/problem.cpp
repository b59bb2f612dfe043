#include "solver/problem.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab {

std::vector<AffineForm> real_returns(const Market& market, const std::vector<Bond>& bonds) {
  const Transition& year = market.physical();
  std::vector<AffineForm> returns{market.log_return({BondKind::kNominal, 1}) - year.inflation,
                                  year.stock_return - year.inflation};
  for (const Bond& bond : bonds) returns.push_back(market.log_return(bond) - year.inflation);
  return returns;
}

std::vector<LogGrid> wealth_grids(const Problem& problem, int points) {
  const int years = count_of(problem.years);
  int last_income = problem.final_income ? years : -1;
  for (int t = 0; t < years; ++t) {
    if (problem.years[t].own.layers() > 1) last_income = std::max(last_income, t + 1);
    for (const Arrival& arrival : problem.years[t].arrivals) {
      if (arrival.income > 0 || arrival.outside_consumption > 0) {
        last_income = std::max(last_income, t);
      }
    }
  }

  std::vector<LogGrid> grids;
  double received = problem.wealth;  // wealth and income before this year
  for (int t = 0; t < years; ++t) {
    const Year& year = problem.years[t];
    // Far beyond what is likely: thrice all that came in, with 2% a year on top, and room above the
    // cushion for someone who has nothing yet. Past either end, welfare continues as a power of
    // wealth.
    const double high = 3 * received * std::exp(0.02 * t) + 12 * year.cushion;
    if (t == 0) {
      // Less wealth than this would vanish in rounding once income is added.
      const double trifle = 1e-9 * year.cushion;
      const double offset = problem.wealth > trifle ? 0 : std::max(trifle, 1.0);
      grids.emplace_back(problem.wealth, 2 * problem.wealth + offset, offset, 2);
    } else if (t > last_income) {
      // With no income to come, welfare is proportional to wealth: two points are exact.
      grids.emplace_back(high / 100, high, 0, 2);
    } else if (year.grid) {
      grids.push_back(*year.grid);
    } else if (year.least_wealth > 0) {
      // The bequest takes over from the remaining life within 2 / risk aversion in log wealth. So
      // the points stay as dense as on a usual grid, up to six times as many.
      constexpr double kUsualSpan = 3;
      constexpr double kMostSpans = 6;
      const double low = std::min(year.least_wealth, high / 100);
      const double spans = std::min(std::log(high / low) / kUsualSpan, kMostSpans);
      grids.emplace_back(low, high, 0, static_cast<int>(points * spans));
    } else {
      // Someone who cannot do without wealth hardly ever falls to a twentieth of a year's share.
      const double least = 0.05 * received / years;
      grids.emplace_back(std::max(least - year.cushion, 0.0), high, year.cushion, points);
    }
    for (const Arrival& arrival : year.arrivals) received += arrival.probability * arrival.income;
  }
  return grids;
}

std::vector<WeightShares> weight_shares(const Problem& problem) {
  std::vector<WeightShares> shares(problem.years.size());
  double remaining = 0;
  for (int t = count_of(shares) - 1; t >= 0; --t) {
    remaining += problem.years[t].weight;
    shares[t].consumption = problem.years[t].weight / remaining;
    remaining += problem.years[t].bequest_weight;
    shares[t].bequest = problem.years[t].bequest_weight / remaining;
  }
  return shares;
}

}  // namespace glidelab
