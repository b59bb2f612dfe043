#include "solver/backward.hpp"

#include <algorithm>
#include <utility>

#include "market/paths.hpp"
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
  // The rule's slope jumps at its knots, so take a chord: half a cell to either side of each point,
  // and never down to zero cash.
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
        may_use_floats_(options.single_precision),
        grids_(wealth_grids(problem, options.grid_points())),
        shares_(weight_shares(problem)) {}

  YearSolution solve_year(int t, const YearSolution* next) {
    const StateBasis& basis = lattice_.bases[t];
    const OwnGrid arriving = t > 0 ? problem_.years[t - 1].own : OwnGrid();
    YearSolution solution{std::vector(arriving.layers(), Surface(grids_[t], basis.terms())),
                          {},
                          {},
                          problem_.years[t].own};
    const LogGrid& savings = next != nullptr ? next->value().grid() : grids_[t];
    const std::size_t points = savings.size();
    const std::size_t per_node = next != nullptr ? points * solution.own.layers() : 0;
    if (next != nullptr) invest(t, next->values);
    for (std::size_t first = 0; first < per_node; first += points) {
      solution.portfolios.emplace_back(savings, basis, count_of(problem_.assets),
                                       std::span(investments_).subspan(first), per_node);
    }
    if (problem_.chooses_consumption(t)) {
      solution.consumption = Surface(cash_grid(problem_.years[t], grids_[t]), basis.terms());
    }
    const auto spend = [&](std::vector<Arrival> arrivals, Surface& values, bool keeps_rule) {
      SpendingStep step(problem_, t, shares_[t], grids_[t], savings, std::move(arrivals));
      for (int node = 0; node < basis.nodes(); ++node) {
        step.start_from(basis.state(node),
                        std::span(investments_).subspan(node * per_node, per_node),
                        std::span(later_).subspan(node * per_node, per_node));
        for (int i = 0; i < grids_[t].size(); ++i) {
          const LogValue value = step.on_arrival(i);
          values.add(i, basis.projection(node), value.level, value.slope);
        }
        if (keeps_rule)
          fit_consumption(step.spending(), basis.projection(node), solution.consumption);
      }
    };
    const Year& year = problem_.years[t];
    for (int layer = 0; layer < arriving.layers(); ++layer) {
      spend(year.arrivals_from ? year.arrivals_from(arriving[layer]) : year.arrivals,
            solution.values[layer], problem_.chooses_consumption(t));
    }
    if (year.start) {
      solution.starting_value = Surface(grids_[t], basis.terms());
      spend({*year.start}, solution.starting_value, false);
    }
    return solution;
  }

  [[nodiscard]] bool converged() const { return converged_; }

 private:
  /// Replaces the later year's investments, which are the best first guesses, by this year's.
  void invest(int t, std::span<const Surface> next) {
    const StateBasis& basis = lattice_.bases[t];
    const LogGrid& savings = next.front().grid();
    const Layout layout{basis.nodes(), count_of(next), savings.size()};
    const bool has_guesses = rearrange(layout);
    PortfolioStep step(problem_, lattice_, t, next, may_use_floats_);
    later_.clear();
    Weights neighbour{1};
    auto investment = investments_.begin();
    for (int node = 0; node < layout.nodes; ++node) {
      step.start_from(basis.state(node));
      for (int layer = 0; layer < layout.layers; ++layer) {
        step.enter(layer);
        const double wage = simd::exp(problem_.years[t].own[layer][0]);
        for (int j = 0; j < layout.points; ++j, ++investment) {
          if (problem_.plan) {
            investment->weights = problem_.plan(t, savings[j] / wage);
            step.value(j, *investment);
          } else {
            if (!has_guesses) investment->weights = neighbour;
            converged_ &= step.optimise(j, tolerance_, *investment);
            neighbour = investment->weights;
          }
          const auto [level, slope] = investment->value;
          later_.push_back(
              simd::Pack{level, slope * (savings[j] + savings.offset()) / savings.density()});
        }
      }
    }
  }

  /// The sizes of `investments_`, from its outer index to its inner one.
  struct Layout {
    int nodes = 0;
    int layers = 0;
    int points = 0;
    bool operator==(const Layout&) const = default;
  };

  /// Stretches the investments over another layout. Returns whether they can serve as guesses.
  bool rearrange(const Layout& to) {
    const Layout from = std::exchange(layout_, to);
    if (from == to) return true;
    const std::vector<Investment> before = std::move(investments_);
    investments_.assign(static_cast<std::size_t>(to.nodes) * to.layers * to.points, {});
    if (from.nodes != to.nodes || from.points == 2) return false;
    auto investment = investments_.begin();
    for (int node = 0; node < to.nodes; ++node) {
      for (int layer = 0; layer < to.layers; ++layer) {
        const int row = (node * from.layers + layer * from.layers / to.layers) * from.points;
        for (int j = 0; j < to.points; ++j, ++investment)
          investment->weights = before[row + j * from.points / to.points].weights;
      }
    }
    return true;
  }

  const Problem& problem_;
  const Lattice& lattice_;
  double tolerance_;
  bool may_use_floats_;
  std::vector<LogGrid> grids_;
  std::vector<WeightShares> shares_;
  Layout layout_;
  std::vector<Investment> investments_;
  /// Each investment's welfare, and its slope per cell.
  std::vector<simd::Pack> later_;
  bool converged_ = true;
};

}  // namespace

double Solution::log_cec() const {
  // The first year has one state, and its grid starts at today's wealth.
  return years_.front().value().mean_at(0);
}

LogValue Solution::value(int year, double wealth, const OwnState& own, const double* terms) const {
  const std::vector<Surface>& values = years_[year].values;
  const LogGrid& grid = values.front().grid();
  const double index = grid.index(wealth);
  const Blend blend = year > 0 ? years_[year - 1].own.smooth(own) : OwnGrid().linear({});
  LogValue sum;
  for (const auto& [layer, weight] : blend.parts()) {
    const Jet<double> jet = values[layer].at_index(index, terms);
    sum.level += weight * jet.value;
    sum.slope += weight * jet.slope;
  }
  return {sum.level, sum.slope * grid.density() / std::max(wealth + grid.offset(), 1e-300)};
}

simd::Pack Solution::levels(int year, simd::Pack wealth, const std::array<OwnState, 2>& own,
                            const std::array<const double*, 2>& terms) const {
  const std::vector<Surface>& values = years_[year].values;
  if (values.size() == 1) return values.front().levels(wealth, terms);
  return simd::Pack{value(year, wealth[0], own[0], terms[0]).level,
                    value(year, wealth[1], own[1], terms[1]).level};
}

SimplexProgramme Solution::programme(int year, double savings, const OwnState& own,
                                     const double* terms) const {
  const std::vector<PortfolioRule>& rules = years_[year].portfolios;
  const double index = rules.front().grid().index(savings);
  const Blend blend = years_[year].own.linear(own);
  SimplexProgramme sum;
  for (const auto& [layer, weight] : blend.parts())
    rules[layer].add_programme(weight, index, terms, sum);
  return sum;
}

std::vector<double> Solution::consume(int year, std::span<const double> cash,
                                      const Features& features) const {
  std::vector<double> consumption = years_[year].consumption.levels(cash, features);
  simd::exp_all(consumption);
  // Where nothing else is to come, even a rule fitted far from this state leaves something:
  // a thousandth, which is less than any remaining year needs.
  const double most = years_[year].portfolios.front().grid()[0] > 0 ? 0.999 : 1;
  for (std::size_t p = 0; p < cash.size(); ++p) {
    consumption[p] = std::min(consumption[p], most * cash[p]);
  }
  return consumption;
}

void Solution::allocate(int year, std::span<const double> savings, const Features& features,
                        std::span<Weights> weights) const {
  if (!plan_) return years_[year].portfolios.front().allocate(savings, features, weights);
  for (std::size_t p = 0; p < savings.size(); ++p) weights[p] = plan_(year, savings[p]);
}

void Solution::allocate(int year, std::span<const double> savings, std::span<const OwnState> own,
                        const Features& features, std::span<Weights> weights) const {
  if (years_[year].own.layers() == 1) return allocate(year, savings, features, weights);
  with_asset_count(years_[year].portfolios.front().assets(), [&](auto assets) {
    for (int p = 0; p < count_of(savings); ++p) {
      if (plan_) {
        weights[p] = plan_(year, savings[p] / simd::exp(own[p][0]));
      } else {
        maximise_on_simplex<assets()>(
            programme(year, savings[p], own[p], features.of(market_of(p))), weights[p]);
      }
    }
  });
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
  return {std::move(years), problem.plan, induction.converged()};
}

}  // namespace glidelab
