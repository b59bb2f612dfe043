#include "models/dc/members.hpp"

#include <algorithm>
#include <cmath>

#include "models/dc/own_nodes.hpp"
#include "models/dc/tail_sampling.hpp"
#include "solver/simulator.hpp"

namespace glidelab::dc {
namespace {

/// Utility is counted against this level, within a range of 10^±140. It must not rest on the
/// solution alone, or a solution that is far off would drag its own check along.
double log_reference(const Solved& solved) {
  const Account& account = solved.account;
  const Inputs& inputs = account.inputs();
  double pot = inputs.person.wealth;
  for (int t = 0; t < inputs.person.working_years(); ++t)
    pot += account.career().expected_contribution(t) + account.career().saved_state_pension(t);
  const double riskless = account.retirement()
                              .annuity_value(inputs.market.initial_state(), 0)(simd::splat(pot))
                              .level[0];
  const double reach = 100 / std::max(inputs.person.risk_aversion - 1, 4.0);
  const double backward = solved.solution.log_cec();
  return std::isfinite(backward) ? std::clamp(backward, riskless - reach, riskless + reach)
                                 : riskless;
}

class Members {
 public:
  Members(const Solved& solved, const SimulationOptions& options, const PathBlock& block)
      : account_(solved.account),
        inputs_(account_.inputs()),
        lattice_(solved.lattice),
        solution_(solved.solution),
        options_(options),
        utility_(inputs_.person.risk_aversion),
        start_(inputs_.person.working_years()),
        count_(block.paths),
        prices_(inputs_.inflation, start_, count_),
        pot_(count_, inputs_.person.wealth),
        wage_level_(count_, 1),
        money_value_(account_.retirement().last_unindexed_year() < 0 ? 0 : count_, 1),
        log_likelihood_(options.tail_paths > 0 ? count_ / 2 : 0),
        wage_shifts_(log_likelihood_.size()),
        weights_(count_, Weights{0, 1}),
        result_{{utility_, log_reference(solved)}, {}} {}

  Next live_year(MarketPaths& paths) {
    paths_ = &paths;
    const int year = paths.year();
    if (options_.keep_trajectories && year <= inputs_.invested_years()) {
      result_.trajectories.pot.push_back(fan_of(pot_));
    }
    if (options_.observe) arrived_with_ = pot_;
    if (year < start_) {
      contribute(year);
    } else if (in_tail() && inputs_.scheme.payout != Payout::kVariableAnnuity) {
      value_annuities();
      return Next::kNothing;
    } else {
      draw_pension(year - start_);
    }
    if (year < inputs_.invested_years()) invest(year);
    return year + 1 < inputs_.person.years() ? pass_year(year) : Next::kYear;
  }

  Simulation result() && { return std::move(result_); }

 private:
  [[nodiscard]] bool in_tail() const { return !log_likelihood_.empty(); }
  [[nodiscard]] double money_value(int path) const {
    return money_value_.empty() ? 1 : money_value_[path];
  }

  void add_welfare(double weight, std::vector<double> log_levels) {
    for (int p = 0; in_tail() && p < count_; ++p)
      log_levels[p] += log_likelihood_[market_of(p)] / utility_.power();
    result_.realised.add(weight, std::move(log_levels));
  }

  /// No choice is left once a fixed annuity is bought, and its own tail is known by quadrature.
  void value_annuities() {
    const std::vector<StateVector> states = paths_->states();
    std::vector<double> levels(count_);
    ValueCurve curve;
    for (int p = 0; p < count_; ++p) {
      if (p % 2 == 0 || !money_value_.empty()) {
        curve = account_.retirement().annuity_value(
            states[market_of(p)], account_.own_state(start_, 1, money_value(p))[kMoneyState]);
      }
      levels[p] = curve(simd::splat(pot_[p])).level[0];
    }
    add_welfare(1, std::move(levels));
  }

  void contribute(int year) {
    for (int p = 0; p < count_; ++p) pot_[p] += account_.career().inflow(year, wage_level_[p]);
  }

  /// A fixed annuity is bought once. A variable one is priced anew, and pays out of the pot.
  void buy_annuities(int retired) {
    bridge_.resize(count_);
    lifelong_.resize(count_);
    AnnuityPrices prices;
    std::vector<double> falls_short(count_);
    const std::vector<StateVector> states = paths_->states();
    for (int p = 0; p < count_; ++p) {
      if (p % 2 == 0) prices = account_.retirement().prices(retired, states[market_of(p)]);
      const Purchase bought = prices.buy(pot_[p]);
      falls_short[p] = prices.bridge > 0 && bought.bridge < prices.full_bridge ? 1 : 0;
      bridge_[p] = bought.bridge;
      lifelong_[p] = bought.lifelong;
      pot_[p] = std::max(pot_[p] - bought.bridge - bought.lifelong, 0.0);
    }
    if (retired == 0)
      result_.trajectories.bridge_falls_short = BatchSums(falls_short, kPathGroup).mean();
  }

  void draw_pension(int retired) {
    if (retired == 0 || inputs_.scheme.payout == Payout::kVariableAnnuity) buy_annuities(retired);
    const RetiredYear& year = account_.retirement().years()[retired];
    std::vector<double> income(count_);
    for (int p = 0; p < count_; ++p) {
      income[p] = year.indexed + lifelong_[p] + (year.bridged ? bridge_[p] : 0);
    }
    for (int p = 0; p < count_of(money_value_); ++p) income[p] += year.unindexed * money_value_[p];
    if (options_.keep_trajectories) record_pension(retired, income);
    if (year.weight == 0) return;
    simd::log_all(income);
    add_welfare(year.weight / account_.retirement().total_weight(), std::move(income));
  }

  void record_pension(int retired, std::span<const double> income) {
    Trajectories& kept = result_.trajectories;
    kept.pension.push_back(fan_of(income));
    if (retired > 0) return;
    kept.first_pension = {quantile_estimate(income, 0.05, kPathGroup),
                          quantile_estimate(income, 0.5, kPathGroup),
                          quantile_estimate(income, 0.95, kPathGroup)};
  }

  void invest(int year) {
    const std::vector<AffineForm>& assets = account_.problem().assets;
    const MarketYear market = solution_.follows_plan() && !options_.observe
                                  ? MarketYear(*paths_, assets)
                                  : MarketYear(*paths_, lattice_.bases[year], assets);
    const std::vector<double> units = units_of_account(wage_level_, account_.wage_share(year + 1));
    const std::vector<double> savings = in_units(pot_, units);
    std::vector<OwnState> own(solution_.year(year).own.layers() > 1 ? count_ : 0);
    for (int p = 0; p < count_of(own); ++p)
      own[p] = account_.own_state(year, wage_level_[p], money_value(p));
    if (options_.policy != nullptr) {
      options_.policy->allocate(year, savings, market.features(), weights_);
    } else {
      solution_.allocate(year, savings, own, market.features(), weights_);
    }
    if (options_.observe) {
      options_.observe({year, in_units(arrived_with_, units), savings, units, own, log_likelihood_,
                        market.features()});
    }
    if (options_.keep_trajectories) {
      result_.trajectories.portfolio.record(weights_, std::span(&inputs_.bond, 1));
    }
    if (!in_tail()) return market.grow(pot_, weights_);
    shift_into_tail(year);
    MarketYear(*paths_, assets).grow(pot_, weights_);
  }

  /// Twins share their market and their wage, so the elder's position decides for both.
  void shift_into_tail(int year) {
    const std::vector<StateVector> states = paths_->states();
    std::vector<ShockVector> shifts;
    for (int p = 0; p < count_; p += 2) {
      const Shift shift = shift_towards_tail(
          account_, lattice_, solution_, year,
          {states[market_of(p)], pot_[p], weights_[p], wage_level_[p], money_value(p)});
      shifts.push_back(shift.market);
      wage_shifts_[market_of(p)] = shift.wage;
    }
    simd::add_multiple(log_likelihood_, 1, paths_->shift_shocks(std::move(shifts)));
  }

  void shock_wages() {
    const Career& career = account_.career();
    std::vector<double> shocks = paths_->shared_shocks(Stream::kWage);
    for (int p = 0; in_tail() && p < count_; p += 2) {
      const double shift = wage_shifts_[market_of(p)];
      log_likelihood_[market_of(p)] += log_likelihood_ratio(shocks[p], shift);
      shocks[p + 1] = shocks[p] += shift;
    }
    const std::vector<double> systematic = paths_->realise(career.systematic_shock());
    const double volatility = std::sqrt(career.idiosyncratic_variance());
    // Twins share their wage, so a group needs only two factors.
    for (int p = 0; p < count_; p += kPathGroup) {
      const simd::Pack factors = simd::exp(volatility * simd::Pack{shocks[p], shocks[p + 2]} +
                                           simd::load(&systematic[market_of(p)]));
      simd::store(&wage_level_[p], simd::load(&wage_level_[p]) * factors[0]);
      simd::store(&wage_level_[p + 2], simd::load(&wage_level_[p + 2]) * factors[1]);
    }
  }

  void erode_money(bool annuity_too) {
    const std::vector<double> value = paths_->growth(-1.0 * inputs_.market.physical().inflation);
    for (int p = 0; p < count_of(money_value_); ++p) money_value_[p] *= value[market_of(p)];
    for (int p = 0; annuity_too && p < count_; ++p) lifelong_[p] *= value[market_of(p)];
  }

  Next pass_year(int year) {
    if (year + 1 < start_ && account_.career().variance() > 0) shock_wages();
    const bool nominal_annuity = year >= start_ && inputs_.scheme.payout == Payout::kNominalAnnuity;
    const bool erodes = nominal_annuity || !money_value_.empty();
    if (erodes) erode_money(nominal_annuity);
    std::vector<double> power;
    if (inputs_.inflation.any())
      power = prices_.step_into(year + 1, InflationDraws(*paths_, inputs_.inflation));
    simd::exp_all(power);
    for (std::vector<double>* amounts : {&pot_, &bridge_, &lifelong_, &money_value_}) {
      for (std::size_t p = 0; p < std::min(power.size(), amounts->size()); ++p) {
        (*amounts)[p] *= power[p];
      }
    }
    const double carry = account_.carry(year + 1);
    for (double& pot : pot_) pot *= carry;
    // Once a real annuity is bought, the market no longer matters.
    return erodes || year < inputs_.invested_years() ? Next::kYear : Next::kYearWithoutMarket;
  }

  const Account& account_;
  const Inputs& inputs_;
  const Lattice& lattice_;
  const Solution& solution_;
  const SimulationOptions& options_;
  PowerUtility utility_;
  int start_;
  int count_;
  /// Those of the year that is being lived.
  MarketPaths* paths_ = nullptr;
  PersonalPrices prices_;
  std::vector<double> pot_;
  std::vector<double> arrived_with_;
  /// The wage over its median.
  std::vector<double> wage_level_;
  /// What today's unit of money still buys. Empty if no income is fixed in money.
  std::vector<double> money_value_;
  /// By market path. Empty without importance sampling.
  std::vector<double> log_likelihood_;
  std::vector<double> wage_shifts_;
  std::vector<double> bridge_;
  std::vector<double> lifelong_;
  std::vector<Weights> weights_;
  Simulation result_;
};

}  // namespace

void pool(Simulation& total, const Simulation& part, double share) {
  pool(total.realised, part.realised, share);
  Trajectories& kept = total.trajectories;
  const Trajectories& more = part.trajectories;
  pool(kept.portfolio, more.portfolio, share);
  pool(kept.pot, more.pot, share);
  pool(kept.bridge_falls_short, more.bridge_falls_short, share);
  pool(kept.pension, more.pension, share);
  for (std::size_t i = 0; i < kept.first_pension.size(); ++i)
    pool(kept.first_pension[i], more.first_pension[i], share);
}

Simulation simulate(const Solved& solved, const SimulationOptions& options,
                    const Progress& progress) {
  const Inputs& inputs = solved.account.inputs();
  const int paths = options.tail_paths > 0 ? options.tail_paths : inputs.solver.paths;
  // Each policy and each step of a slider meets the same draws.
  return simulate_forward(
      {inputs.market, paths, inputs.solver.seed, {.are_kept = paths <= kBlockPaths}},
      std::min(options.last_year + 1, inputs.person.years()), progress,
      [&](const PathBlock& block) { return Members(solved, options, block); });
}

}  // namespace glidelab::dc
