#include "models/dc/members.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::dc {
namespace {

class Members {
 public:
  Members(const Account& account, const Lattice& lattice, const Policy& policy,
          const SimulationOptions& options, const PathBlock& block)
      : account_(account),
        inputs_(account.inputs()),
        lattice_(lattice),
        policy_(policy),
        options_(options),
        start_(inputs_.person.working_years()),
        count_(block.paths),
        paths_(inputs_.market, count_, block.seed),
        prices_(inputs_.inflation, start_, count_),
        pot_(count_, inputs_.person.wealth),
        wage_level_(count_, 1),
        weights_(count_, Weights{0, 1}),
        result_{{PowerUtility(inputs_.person.risk_aversion), options.log_reference}, {}, {}} {
    const std::vector<RetiredYear>& years = account.retirement().years();
    if (std::any_of(years.begin(), years.end(),
                    [](const RetiredYear& year) { return year.unindexed > 0; })) {
      money_value_.assign(count_, 1);
    }
  }

  Simulation run(const Progress& progress) && {
    const int last = std::min(options_.last_year, inputs_.person.years() - 1);
    for (int t = 0; t <= last; ++t) {
      if (options_.keep_trajectories && t <= inputs_.invested_years()) {
        result_.trajectories.pot.push_back(fan_of(pot_));
      }
      if (options_.observe) arrived_with_ = pot_;
      if (t < start_) {
        contribute(t);
      } else {
        draw_pension(t - start_);
      }
      if (t < inputs_.invested_years()) invest(t);
      if (t + 1 < inputs_.person.years()) pass_year(t);
      progress((t + 1.0) / (last + 1));
    }
    return std::move(result_);
  }

 private:
  void contribute(int year) {
    for (int p = 0; p < count_; ++p)
      pot_[p] += account_.career().contribution(year, wage_level_[p]);
  }

  /// A fixed annuity is bought once. A variable one is priced anew, and pays out of the pot.
  void buy_annuities(int retired) {
    bridge_.resize(count_);
    lifelong_.resize(count_);
    AnnuityPrices prices;
    const std::vector<StateVector> states = paths_.states();
    for (int p = 0; p < count_; ++p) {
      if (p % 2 == 0) prices = account_.retirement().prices(retired, states[market_of(p)]);
      const Purchase bought = prices.buy(pot_[p]);
      bridge_[p] = bought.bridge;
      lifelong_[p] = bought.lifelong;
      pot_[p] = std::max(pot_[p] - bought.bridge - bought.lifelong, 0.0);
    }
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
    simd::log_all(income);
    result_.realised.add(year.weight / account_.retirement().total_weight(), std::move(income));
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
    const MarketYear market(paths_, lattice_.bases[year], account_.problem().assets);
    const std::vector<double> units = units_of_account(wage_level_, account_.wage_share(year + 1));
    const std::vector<double> savings = in_units(pot_, units);
    policy_.allocate(year, savings, market.features(), weights_);
    if (options_.observe) {
      options_.observe({year, in_units(arrived_with_, units), savings, units, market.features()});
    }
    if (options_.keep_trajectories) {
      result_.trajectories.portfolio.record(weights_, std::span(&inputs_.bond, 1));
    }
    market.grow(pot_, weights_);
  }

  void shock_wages() {
    const Career& career = account_.career();
    std::vector<double> shocks = paths_.shared_shocks(Stream::kWage);
    const std::vector<double> systematic = paths_.realise(career.systematic_shock());
    const double volatility = std::sqrt(career.idiosyncratic_variance());
    for (int p = 0; p < count_; ++p) shocks[p] = volatility * shocks[p] + systematic[market_of(p)];
    scale_by_exp(wage_level_, std::move(shocks));
  }

  void erode_money(bool annuity_too) {
    const std::vector<double> value = paths_.growth(-1.0 * inputs_.market.physical().inflation);
    for (int p = 0; p < count_of(money_value_); ++p) money_value_[p] *= value[market_of(p)];
    for (int p = 0; annuity_too && p < count_; ++p) lifelong_[p] *= value[market_of(p)];
  }

  void pass_year(int year) {
    if (year + 1 < start_ && account_.career().variance() > 0) shock_wages();
    const bool nominal_annuity = year >= start_ && inputs_.scheme.payout == Payout::kNominalAnnuity;
    const bool erodes = nominal_annuity || !money_value_.empty();
    if (erodes) erode_money(nominal_annuity);
    std::vector<double> power;
    if (inputs_.inflation.any())
      power = prices_.step_into(year + 1, InflationDraws(paths_, inputs_.inflation));
    // Once a real annuity is bought, the market no longer matters.
    paths_.next_year(erodes || year < inputs_.invested_years());

    if (year + 1 == start_ && options_.values != nullptr &&
        inputs_.inflation.group_volatility > 0) {
      result_.gap_correction = measure_gap_correction(
          {PowerUtility(inputs_.person.risk_aversion), options_.log_reference},
          options_.values->year(start_).value, lattice_.bases[start_].features(paths_.states()),
          pot_, prices_.gap());
    }
    simd::exp_all(power);
    for (std::vector<double>* amounts : {&pot_, &bridge_, &lifelong_, &money_value_}) {
      for (std::size_t p = 0; p < std::min(power.size(), amounts->size()); ++p) {
        (*amounts)[p] *= power[p];
      }
    }
    const double carry = account_.carry(year + 1);
    for (double& pot : pot_) pot *= carry;
  }

  const Account& account_;
  const Inputs& inputs_;
  const Lattice& lattice_;
  const Policy& policy_;
  const SimulationOptions& options_;
  int start_;
  int count_;
  MarketPaths paths_;
  PersonalPrices prices_;
  std::vector<double> pot_;
  std::vector<double> arrived_with_;
  /// The wage over its median.
  std::vector<double> wage_level_;
  /// What today's unit of money still buys. Empty if no income is fixed in money.
  std::vector<double> money_value_;
  std::vector<double> bridge_;
  std::vector<double> lifelong_;
  std::vector<Weights> weights_;
  Simulation result_;
};

}  // namespace

void pool(Simulation& total, const Simulation& part, double share) {
  pool(total.realised, part.realised, share);
  pool(total.gap_correction, part.gap_correction, share);
  Trajectories& kept = total.trajectories;
  const Trajectories& more = part.trajectories;
  pool(kept.portfolio, more.portfolio, share);
  pool(kept.pot, more.pot, share);
  pool(kept.pension, more.pension, share);
  for (std::size_t i = 0; i < kept.first_pension.size(); ++i)
    pool(kept.first_pension[i], more.first_pension[i], share);
}

Simulation simulate(const Account& account, const Lattice& lattice, const Policy& policy,
                    const SimulationOptions& options, const Progress& progress) {
  const SolverOptions& solver = account.inputs().solver;
  return simulate_in_blocks(solver.paths, solver.seed, progress, [&](const PathBlock& block) {
    return Members(account, lattice, policy, options, block).run(block.progress);
  });
}

}  // namespace glidelab::dc
