#include "solver/regression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/work.hpp"
#include "market/paths.hpp"
#include "numerics/random.hpp"
#include "solver/state_regression.hpp"

namespace glidelab {
namespace {

using simd::Pack;

/// All mixes in the papers' steps of a fifth, and what each contributes to a linear fit in the
/// weights.
struct TestPortfolios {
  explicit TestPortfolios(int assets) {
    constexpr int kSteps = 5;
    std::vector<std::array<int, kMaxAssets>> mixes{{kSteps}};
    for (int i = 1; i < assets; ++i) {
      for (std::size_t h = 0; h < mixes.size(); ++h) {
        if (mixes[h][0] == 0) continue;
        mixes.push_back(mixes[h]);
        --mixes.back()[0];
        ++mixes.back()[i];
      }
    }
    Matrix design = Matrix::Ones(count_of(mixes), assets);
    for (int h = 0; h < count_of(mixes); ++h) {
      for (int i = 1; i < assets; ++i) design(h, i) = 1.0 * mixes[h][i] / kSteps - 1.0 / assets;
    }
    const Matrix fit = left_inverse(design);
    weights.resize(simd::padded(count_of(mixes)) / simd::kLanes);
    projections.resize(weights.size());
    for (int h = 0; h < count_of(mixes); ++h) {
      for (int i = 0; i < assets; ++i) {
        weights[h / 2][i][h % 2] = 1.0 * mixes[h][i] / kSteps;
        projections[h / 2][i][h % 2] = fit(i, h);
      }
    }
    if (mixes.size() % 2 == 1) weights.back()[0][1] = 1;  // padding, with no projection
  }

  std::vector<std::array<Pack, kMaxAssets>> weights;
  std::vector<std::array<Pack, kMaxAssets>> projections;
};

/// One year of one training path.
struct TrainingStep {
  StateVector state;
  /// Gross, in next year's unit of account.
  Weights returns;
  double log_scale;
  double extra_income;
};

class Trainer {
 public:
  Trainer(const Problem& problem, const Market& market, const Lattice& lattice,
          const SolverOptions& options)
      : problem_(problem),
        lattice_(lattice),
        utility_(problem.risk_aversion),
        assets_(count_of(problem.assets)),
        count_(options.paths),
        // Far from any seed of the paths that the policy is judged on.
        seed_(options.seed + (std::uint64_t{1} << 40)),
        grids_(wealth_grids(problem, options.savings_points)),
        tests_(assets_) {
    MarketPaths paths(market, 2 * count_, seed_);
    for (const Year& year : problem.years) {
      std::vector<TrainingStep>& steps = steps_.emplace_back(count_);
      const std::vector<double> scales = paths.realise(year.log_scale);
      const std::vector<double> surprises = paths.growth({0, {}, year.income_surprise});
      const std::vector<StateVector> states = paths.states();
      for (int p = 0; p < count_; ++p) {
        steps[p] = {states[p], {}, scales[p], year.exposed_income * (surprises[p] - 1)};
      }
      for (int i = 0; i < assets_; ++i) {
        const std::vector<double> growth = paths.growth(problem.assets[i] - year.log_scale);
        for (int p = 0; p < count_; ++p) steps[p].returns[i] = growth[p];
      }
      paths.next_year();
    }
  }

  RegressionPolicy train(const Progress& progress) {
    const int count = count_of(problem_.years);
    std::vector<RegressionYear> years(count - 1);
    tabulate(count - 1, nullptr, {}, {});
    for (int t = count - 2; t >= 0; --t) {
      std::vector<StateVector> states(count_);
      for (int p = 0; p < count_; ++p) states[p] = steps_[t][p].state;
      const StateRegression regression(lattice_.bases[t], states);
      RegressionYear& year = years[t] = {grids_[t + 1], regression.terms()};
      std::vector<Weights> weights(count_, Weights{0, 1});
      std::vector<StateCoefficients> log_marginals;
      log_marginals.reserve(year.savings.size());
      for (int j = 0; j < year.savings.size(); ++j) {
        log_marginals.push_back(fit_point(t, j, regression, weights, year));
      }
      if (t > 0) tabulate(t, &year, log_marginals, regression.features());
      progress((count - 1.0 - t) / (count - 1));
    }
    return {std::move(years), assets_, problem_.plan, 1 - not_concave_ / std::max(solved_, 1.0)};
  }

 private:
  /// Next year's log marginal utility of wealth on one path, for two portfolio returns.
  [[nodiscard]] Pack log_marginal(int t, int path, double savings, Pack portfolio_return) const {
    const LogGrid& grid = grids_[t + 1];
    const TrainingStep& step = steps_[t][path];
    const Pack index = grid.index(simd::max(savings * portfolio_return + step.extra_income,
                                            simd::splat(kLeastWealthPerOffset * grid.offset())));
    const Pack cell = simd::clamp(index - 0.5, 0, grid.size() - 2) + simd::kRounder;
    const double* row = &table_[static_cast<std::size_t>(path) * grid.size()];
    const Pack first = simd::load(row + static_cast<std::uint32_t>(simd::bits_of(cell)[0]));
    const Pack second = simd::load(row + static_cast<std::uint32_t>(simd::bits_of(cell)[1]));
    const Pack left{first[0], second[0]};
    return left + (index - (cell - simd::kRounder)) * (Pack{first[1], second[1]} - left) +
           utility_.power() * step.log_scale;
  }

  /// Steps 4b and 4c at one savings point. Gives the log of the expected marginal utility of
  /// saving.
  StateCoefficients fit_point(int t, int j, const StateRegression& regression,
                              std::vector<Weights>& weights, RegressionYear& year) {
    const double savings = year.savings[j];
    if (!problem_.plan) {
      with_asset_count(assets_, [&](auto assets) {
        year.conditions.push_back(fit_conditions<assets()>(t, savings, regression));
      });
    }
    std::vector<double> outcomes(count_);
    for (int p = 0; p < count_; ++p) {
      if (problem_.plan) {
        weights[p] = problem_.plan(t, savings);
      } else if (!year.conditions[j].solve(assets_, regression.features().of(p), year.terms,
                                           weights[p])) {
        ++not_concave_;
      }
      const double gross = dot(weights[p], steps_[t][p].returns);
      outcomes[p] = simd::log(gross) + log_marginal(t, p, savings, simd::splat(gross))[0];
    }
    solved_ += count_;
    const StateCoefficients fit = regression.log_of_mean(outcomes);
    if (problem_.chooses_consumption(t)) {
      StateCoefficients& consumption = year.log_consumption.emplace_back(fit);
      consumption[0] -= std::log(problem_.years[t].weight);
      for (double& coefficient : consumption) coefficient /= -utility_.risk_aversion();
    }
    return fit;
  }

  /// Both regressions are linear, so the one over test portfolios can come first, path by path.
  template <int Assets>
  FirstOrderConditions fit_conditions(int t, double savings, const StateRegression& regression) {
    // The conditions hold at any positive scale. Marginal utility is taken relative to its fit at
    // an even mix, or the few states in which it is highest would decide the whole regression.
    std::vector<double> levels(count_);
    for (int p = 0; p < count_; ++p) {
      const double even = dot(steps_[t][p].returns, Weights{1, 1, 1, 1, 1}) / Assets;
      levels[p] = log_marginal(t, p, savings, simd::splat(even))[0];
    }
    const StateCoefficients scale = regression.fit(levels);

    FirstOrderConditions sums;
    std::vector<Pack> marginals(tests_.weights.size());
    for (int p = 0; p < count_; ++p) {
      const Weights& returns = steps_[t][p].returns;
      const double* terms = regression.features().of(p);
      const double reference = predict(scale, terms, regression.terms());
      for (std::size_t h = 0; h < marginals.size(); ++h) {
        Pack gross{};
        for (int i = 0; i < Assets; ++i) gross += tests_.weights[h][i] * returns[i];
        marginals[h] = log_marginal(t, p, savings, gross) - reference;
      }
      std::array<Pack, Assets> by_weight{};
      for (std::size_t h = 0; h < marginals.size(); ++h) {
        // The cap keeps sums of one wild path's terms finite.
        const Pack marginal = simd::exp(simd::min(marginals[h], simd::splat(100)));
        for (int j = 0; j < Assets; ++j) by_weight[j] += tests_.projections[h][j] * marginal;
      }
      for (int j = 0; j < Assets; ++j) {
        for (int i = 1; i < Assets; ++i) {
          const double outcome = simd::sum(by_weight[j]) * (returns[i] - returns[0]);
          for (int k = 0; k < regression.terms(); ++k)
            sums.coefficients[i][j][k] += outcome * terms[k];
        }
      }
    }
    for (auto& asset : sums.coefficients) {
      for (StateCoefficients& moments : asset) moments = regression.from_moments(moments);
    }
    return sums;
  }

  /// The log marginal utility of cash in one year and state.
  std::function<double(double, double)> marginal_of_cash(
      int t, const StateVector& state, const RegressionYear* rule,
      std::span<const StateCoefficients> of_savings, const double* terms) const {
    const Year& year = problem_.years[t];
    const auto of_consumption = [log_weight = simd::log(year.weight), this](double consumption) {
      return log_weight - utility_.risk_aversion() * simd::log(consumption);
    };
    if (year.final_value) {
      return [&year, this, curve = year.final_value(state, {})](double cash, double /*outside*/) {
        const LogValues value = curve(simd::splat(cash));
        return simd::log(year.weight * value.slope[0]) + utility_.power() * value.level[0];
      };
    }
    if (rule == nullptr)
      return [=](double cash, double outside) { return of_consumption(cash + outside); };
    if (!year.payout) {
      return [=](double cash, double /*outside*/) {
        return of_consumption(rule->consumption(cash, terms));
      };
    }
    return [=, payout = year.payout(state), counts = year.weight > 0](double cash, double outside) {
      const Jet<double> paid = payout(cash);
      const LogGrid::Place place = rule->savings.place(rule->savings.index(cash - paid.value));
      const double below = predict(of_savings[place.cell], terms, rule->terms);
      const double above = predict(of_savings[place.cell + 1], terms, rule->terms);
      const double later = below + (place.fraction + place.beyond) * (above - below);
      if (paid.slope == 0 || !counts) return later;
      const double now = of_consumption(paid.value + outside);
      return paid.slope >= 1
                 ? now
                 : now + simd::log(paid.slope + (1 - paid.slope) * simd::exp(later - now));
    };
  }

  /// Adds the marginal utility of a bequest to that of the living, in logs.
  [[nodiscard]] double with_bequest(int t, double wealth, double living) const {
    const double weight = problem_.years[t].bequest_weight;
    if (weight == 0) return living;
    const double left = simd::log(weight / problem_.bequest) -
                        utility_.risk_aversion() * simd::log(wealth / problem_.bequest);
    return std::max(left, living) + simd::log(1 + simd::exp(-std::abs(left - living)));
  }

  /// Each path's log marginal utility of wealth on arrival, under one draw of its own shocks.
  void tabulate(int t, const RegressionYear* rule, std::span<const StateCoefficients> of_savings,
                const Features& features) {
    const LogGrid& grid = grids_[t];
    const std::vector<Arrival>& arrivals = problem_.years[t].arrivals;
    std::vector<double> draws(count_);
    draw_normals(seed_ + 1, t, draws);
    table_.resize(static_cast<std::size_t>(count_) * grid.size());
    auto entry = table_.begin();
    for (int p = 0; p < count_; ++p) {
      auto arrival = arrivals.begin();
      double chance = std::erfc(draws[p] / std::sqrt(2.0)) / 2;
      while (arrival + 1 != arrivals.end() && (chance -= arrival->probability) > 0) ++arrival;
      const auto marginal = marginal_of_cash(t, steps_[t][p].state, rule, of_savings,
                                             rule != nullptr ? features.of(p) : nullptr);
      const double shift =
          simd::log(arrival->wealth_factor) + utility_.power() * arrival->log_scale;
      for (int i = 0; i < grid.size(); ++i) {
        const double wealth = arrival->wealth_factor * grid[i];
        *entry++ =
            shift + with_bequest(t, wealth,
                                 marginal(wealth + arrival->income, arrival->outside_consumption));
      }
    }
  }

  const Problem& problem_;
  const Lattice& lattice_;
  PowerUtility utility_;
  int assets_;
  int count_;
  std::uint64_t seed_;
  std::vector<LogGrid> grids_;
  TestPortfolios tests_;
  std::vector<std::vector<TrainingStep>> steps_;
  std::vector<double> table_;
  double solved_ = 0;
  double not_concave_ = 0;
};

}  // namespace

RegressionPolicy solve_by_regression(const Problem& problem, const Market& market,
                                     const Lattice& lattice, const SolverOptions& options,
                                     const Progress& progress) {
  return Trainer(problem, market, lattice, options).train(progress);
}

void limit_training(const SolverOptions& options, int years, int assets, int policies) {
  if (options.method != Method::kRegression) return;
  // One test portfolio on one path and savings point, as measured on a desktop core.
  constexpr double kSecondsPerTest = 20e-9;
  const double portfolios = simd::kLanes * count_of(TestPortfolios(assets).weights);
  limit_work(
      kSecondsPerTest * portfolios * options.paths * options.savings_points * years * policies,
      options.paths,
      fmt::format("the regression method on {} savings points, {} years, {} assets and {} solves",
                  options.savings_points, years, assets, policies));
}

void check_for_breakdown(double concave_share, const Estimate& simulated_cec, double quadrature_cec,
                         Warnings& warnings) {
  if (simulated_cec.value >= (1 - kBreakdownLoss) * quadrature_cec) return;
  warnings.push_back(
      {"regression_breakdown", "solver.method",
       fmt::format(
           "The regression method broke down: on fresh paths its policy has a certainty "
           "equivalent of {:.4g}, against {:.4g} for the default solver. Its fitted "
           "conditions were concave in {:.0f}% of states. Its welfare effects mean nothing.",
           simulated_cec.value, quadrature_cec, 100 * concave_share)});
}

}  // namespace glidelab
