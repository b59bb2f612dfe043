#include "models/dc/pot_grids.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "market/outlook.hpp"

namespace glidelab::dc {
namespace {

/// The best mix leaves its all-stock corner at a pot of some tenths of the income to come.
constexpr double kCushionShare = 0.1;
/// A pot under this share of the income to come hardly counts.
constexpr double kLeastCushionShare = 0.002;
/// The width of all cells together, in log wealth, over which `savings_points` are enough.
constexpr double kUsualSpan = 4.5;
/// With fewer points across an edge, two grids can agree and both be wrong.
constexpr int kLeastPointsPerSpanAtEdge = 20;
/// Beyond this many points the wage's layers, not the pot's grid, limit accuracy.
constexpr int kMostPointsPerSpanWithWage = 16;
/// Bounds time and memory when amounts lie dozens of orders of magnitude apart.
constexpr double kMostSpans = 8;
/// The grid ends this many standard deviations above the median of a lucky saver.
constexpr double kLuck = 2.5;

double real_bond(const Market& market, int years) {
  return market.price({BondKind::kIndexLinked, years});
}

/// Other income from some year of retirement on, as pots that would buy it.
struct Outside {
  /// The pot that doubles the leanest year's income.
  double floor = std::numeric_limits<double>::infinity();
  /// The pot that lifts the lean years to the others.
  double edge = 0;
};

Outside outside_income(const Retirement& retirement, const AnnuityPrices& prices, int from) {
  Outside outside;
  for (const RetiredYear& year : std::span(retirement.years()).subspan(from)) {
    if (year.weight == 0) continue;
    outside.floor =
        std::min(outside.floor, year.income() * (year.bridged ? prices.bridge : prices.lifelong));
    outside.edge = std::max(outside.edge, year.income() * prices.lifelong);
  }
  if (prices.bridge > 0) outside.edge = prices.bridge * prices.full_bridge;
  if (std::isinf(outside.floor)) outside.floor = 0;
  return outside;
}

/// By years invested, what a unit grows to for a lucky saver who holds twice Merton's share of the
/// best-paying asset, as one with income to come does.
std::vector<double> lucky_growth(const Inputs& inputs) {
  const Market& market = inputs.market;
  const StateVector usual = to_state(stationary_distribution(market).mean);
  const std::vector<AffineForm> assets = real_returns(market, {inputs.bond});
  const double cash =
      std::max({assets[0].expected(usual), assets[0].expected(market.initial_state()), 0.0});
  std::vector<double> growth(inputs.invested_years() + 1, 1);
  for (const AffineForm& asset : std::span(assets).subspan(1)) {
    const double variance = std::max(asset.variance(), 1e-12);
    const double premium = std::max(asset.expected(usual) + variance / 2 - cash, 0.0);
    const double share = std::min(2 * premium / (inputs.person.risk_aversion * variance), 1.0);
    for (int t = 0; t < count_of(growth); ++t) {
      const double median = (cash + share * premium - share * share * variance / 2) * t;
      growth[t] = std::max(growth[t], std::exp(median + kLuck * share * std::sqrt(variance * t)));
    }
  }
  return growth;
}

}  // namespace

bool has_lean_years(const Inputs& inputs, const Retirement& retirement) {
  double least = std::numeric_limits<double>::infinity();
  double most = inputs.income.state_pension;
  for (const RetiredYear& year : retirement.years()) {
    least = std::min(least, year.income());
    most = std::max(most, year.income());
  }
  return least < most / 2;
}

std::vector<LogGrid> pot_grids(const Inputs& inputs, const Career& career,
                               const Retirement& retirement, bool wage_is_state) {
  const Market& market = inputs.market;
  const int start = inputs.person.working_years();
  const bool lean = has_lean_years(inputs, retirement);
  const bool by_scale = !retirement.has_other_income() && !wage_is_state;
  // With a wage that may fall under the franchise, only what is sure to come softens an edge.
  const bool may_dry_up = wage_is_state && (lean || !retirement.has_other_income());
  const std::vector<double> growth = lucky_growth(inputs);

  std::vector<double> sure{inputs.person.wealth};
  std::vector<double> usual{inputs.person.wealth};
  std::vector<double> lucky{inputs.person.wealth};
  std::vector<double> to_come(inputs.invested_years() + 1);
  for (int t = 0; t < start; ++t) {
    const double spread = wage_is_state ? std::sqrt(career.variance() * t) : 0;
    const double expected = career.expected_contribution(t) + career.saved_state_pension(t);
    sure.push_back(sure.back() + (may_dry_up ? career.sure_inflow(t) : expected));
    usual.push_back(usual.back() + expected);
    lucky.push_back(std::max(career.inflow(t, std::exp(kLuck * spread)), expected));
  }
  for (int t = start - 1; t >= 0; --t) {
    const double others = may_dry_up ? career.sure_inflow(t) : career.saved_state_pension(t);
    to_come[t] = to_come[t + 1] + others * real_bond(market, t) +
                 (may_dry_up ? 0 : career.prices()[t].value);
  }

  const SolverOptions& solver = inputs.solver;
  const int asked =
      lean ? std::max(solver.savings_points, kLeastPointsPerSpanAtEdge) : solver.savings_points;
  const int per_span = wage_is_state ? std::min(asked, kMostPointsPerSpanWithWage) : asked;
  // An edge is about 2 / risk aversion wide in log wealth. Refinement does the rest.
  const double sharpness = lean ? 1 + inputs.person.risk_aversion / 15 : 1;
  const double first_price = retirement.prices(0, market.initial_state()).lifelong;
  std::vector<LogGrid> grids;
  for (int t = 0; t <= inputs.invested_years(); ++t) {
    const int retired = std::max(t - start, 0);
    const AnnuityPrices prices = retirement.prices(retired, market.initial_state());
    const Outside outside = outside_income(retirement, prices, retired);
    const double discount = real_bond(market, std::max(start, t)) / real_bond(market, t);
    const double means = to_come[t] / real_bond(market, t) + outside.floor * discount;

    double low = 0.1 * sure[std::min(t, start)] * prices.lifelong / first_price;
    if (lean && outside.edge > 0) low = std::min(low, 0.2 * outside.edge * discount);
    // Below the grid, welfare continues as a power of pot plus offset. That holds only where the
    // pot is far above the other means, so otherwise the grid starts at zero.
    const bool from_zero = solver.grids_from_zero && means > 0;
    low = from_zero ? 0 : std::max(low - means, 0.0);
    // Nodes beyond `kSureDeviations` would leave a member who has nothing yet with nothing at all.
    const double least_offset = may_dry_up && sure[1] == 0 ? 0.01 * sure.back() : 0;
    // Decades of compounding bend welfare well under the cushion, if that is where the pot is.
    const double received =
        by_scale ? means : usual[std::min(t + 1, start)] * prices.lifelong / first_price;
    const double offset = std::max(
        std::clamp(received, kLeastCushionShare * means, kCushionShare * means), least_offset);
    double high = 0;
    for (int s = 0; s <= std::min(t, start); ++s) high += lucky[s] * growth[t - std::max(s - 1, 0)];
    high = 1.5 * high + 1.2 * means;
    if (!(low + offset > 0 && high > low)) {
      // Nothing is invested in this year, so any grid serves.
      grids.emplace_back(0, 1, 1, solver.grid_points());
      continue;
    }

    // Where all amounts scale together, log welfare is nearly straight and needs no more points.
    const double span = by_scale && !from_zero ? 0 : std::log((high + offset) / (low + offset));
    const double points =
        per_span * solver.fineness * std::min(sharpness * span / kUsualSpan, kMostSpans);
    grids.emplace_back(low, high, offset, std::max(solver.grid_points(), static_cast<int>(points)));
  }
  return grids;
}

}  // namespace glidelab::dc
