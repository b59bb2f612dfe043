#include "solver/backward.hpp"

#include <algorithm>

#include "solver/spending_step.hpp"

namespace glidelab {
namespace {

/// The cash that a year's wealth grid can turn into.
LogGrid cash_grid(const Year& year, const LogGrid& wealth) {
  double least_income = year.arrivals.front().income;
  double most_income = least_income;
  for (const Arrival& arrival : year.arrivals) {
    least_income = std::min(least_income, arrival.income);
    most_income = std::max(most_income, arrival.income);
  }
  return {wealth[0] + least_income, wealth[wealth.size() - 1] + most_income, 0, wealth.size()};
}

void fit_consumption(const PiecewiseLinear& rule, std::span<const double> projection,
                     Surface& surface) {
  const LogGrid& grid = surface.grid();
  // The rule's slope jumps at its knots, so take a chord around each point.
  const double reach = std::min(0.5 / grid.density(), 0.5);
  std::array<int, 3> segments{};
  for (int i = 0; i < grid.size(); i += simd::kLanes) {
    const simd::Pack cash{grid[i], grid[std::min(i + 1, grid.size() - 1)]};
    const simd::Pack step = reach * cash;
    const simd::Pack consumption = rule.at_both(segments[0], cash).value;
    const simd::Pack rise =
        rule.at_both(segments[1], cash + step).value - rule.at_both(segments[2], cash - step).value;
    const simd::Pack level = simd::log(consumption);
    const simd::Pack slope = rise / (2 * step * consumption);
    surface.add(i, projection, level[0], slope[0]);
    if (i + 1 < grid.size()) surface.add(i + 1, projection, level[1], slope[1]);
  }
}

/// One year's solution as a function of the next year's.
class Induction {
 public:
  Induction(const Problem& problem, const Lattice& lattice, const SolverOptions& options)
      : problem_(problem),
        lattice_(lattice),
        tolerance_(options.newton_tolerance),
        grids_(wealth_grids(problem, options.savings_points)),
        shares_(weight_shares(problem)) {}

  YearSolution solve_year(int t, const YearSolution* next) {
    const StateBasis& basis = lattice_.bases[t];
    YearSolution solution{Surface(grids_[t], basis.terms()), {}, {}};
    const LogGrid& savings = next != nullptr ? next->value.grid() : grids_[t];
    const std::size_t points = next != nullptr ? savings.size() : 0;
    if (next != nullptr) {
      invest(t, next->value);
      solution.portfolio = PortfolioRule(savings, basis, count_of(problem_.assets), investments_);
    }
    if (problem_.chooses_consumption(t)) {
      solution.consumption = Surface(cash_grid(problem_.years[t], grids_[t]), basis.terms());
    }
    SpendingStep step(problem_, t, shares_[t], grids_[t], savings);
    for (int node = 0; node < basis.nodes(); ++node) {
      step.start_from(basis.state(node), std::span(investments_).subspan(node * points, points));
      for (int i = 0; i < grids_[t].size(); ++i) {
        const LogValue value = step.on_arrival(i);
        solution.value.add(i, basis.projection(node), value.level, value.slope);
      }
      if (problem_.chooses_consumption(t)) {
        fit_consumption(step.spending(), basis.projection(node), solution.consumption);
      }
    }
    return solution;
  }

 private:
  /// Replaces the later year's investments, which are the best first guesses, by this year's.
  void invest(int t, const Surface& next) {
    const StateBasis& basis = lattice_.bases[t];
    const LogGrid& savings = next.grid();
    const std::size_t size = static_cast<std::size_t>(basis.nodes()) * savings.size();
    const bool same_layout = investments_.size() == size;
    investments_.resize(size);
    PortfolioStep step(problem_, lattice_, t, next);
    Weights neighbour{1};
    auto investment = investments_.begin();
    for (int node = 0; node < basis.nodes(); ++node) {
      step.start_from(basis.state(node));
      for (int j = 0; j < savings.size(); ++j, ++investment) {
        if (problem_.plan) {
          investment->weights = problem_.plan(t, savings[j]);
          step.value(savings[j], *investment);
          continue;
        }
        if (!same_layout) investment->weights = neighbour;
        step.optimise(savings[j], tolerance_, *investment);
        neighbour = investment->weights;
      }
    }
  }

  const Problem& problem_;
  const Lattice& lattice_;
  double tolerance_;
  std::vector<LogGrid> grids_;
  std::vector<double> shares_;
  std::vector<Investment> investments_;
};

}  // namespace

double Solution::log_cec() const {
  // The first year has one state, and its grid starts at today's wealth.
  return years_.front().value.mean_at(0);
}

std::vector<double> Solution::consume(int year, std::span<const double> cash,
                                      const Features& features) const {
  std::vector<double> consumption = years_[year].consumption.levels(cash, features);
  simd::exp_all(consumption);
  // Where nothing else is to come, even a rule fitted far from this state leaves something.
  const double most = years_[year].portfolio.grid()[0] > 0 ? 0.999 : 1;
  for (std::size_t p = 0; p < cash.size(); ++p) {
    consumption[p] = std::min(consumption[p], most * cash[p]);
  }
  return consumption;
}

void Solution::allocate(int year, std::span<const double> savings, const Features& features,
                        std::span<Weights> weights) const {
  if (!plan_) return years_[year].portfolio.allocate(savings, features, weights);
  for (std::size_t p = 0; p < savings.size(); ++p) weights[p] = plan_(year, savings[p]);
}

Solution solve(const Problem& problem, const Lattice& lattice, const SolverOptions& options,
               const Progress& progress) {
  const int count = count_of(problem.years);
  Induction induction(problem, lattice, options);
  std::vector<YearSolution> years(count);
  for (int t = count - 1; t >= 0; --t) {
    years[t] = induction.solve_year(t, t + 1 < count ? &years[t + 1] : nullptr);
    progress(static_cast<double>(count - t) / count);
  }
  return {std::move(years), problem.plan};
}

}  // namespace glidelab
