#include "models/sharing/society.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/kept.hpp"
#include "models/sharing/autarky.hpp"
#include "models/sharing/shock_control.hpp"
#include "solver/simulator.hpp"

namespace glidelab::sharing {
namespace {

/// Moves one year's transfers between two generations that have both just invested.
struct Settlement {
  std::vector<double> amounts;
  /// What the cap kept from the retirees.
  std::vector<double> withheld;

  Settlement(const Contract::Terms& terms, double cap, const World& world, Cohort& young,
             Cohort& old)
      : amounts(world.overall.size()), withheld(amounts.size()) {
    for (std::size_t p = 0; p < amounts.size(); ++p) {
      const double due = old.invested()[p] * terms.rate(world.overall[p], world.group[p]);
      amounts[p] = std::min(due, cap * young.cash()[p]);
      withheld[p] = due - amounts[p];
      young.cash()[p] -= amounts[p];
      old.cash()[p] += amounts[p];
    }
  }
};

/// Keeps the statistics of `Transfers`.
class Ledger {
 public:
  explicit Ledger(int paths) : before_(paths), total_(paths), capped_(paths), passed_(paths) {}

  void open(const Cohort& young, const Cohort& old) {
    for (std::size_t p = 0; p < before_.size(); ++p) before_[p] = young.cash()[p] + old.cash()[p];
  }

  void close(const Settlement& settlement, const Cohort& young, const Cohort& old,
             Transfers& transfers) {
    std::vector<double> yearly(total_.size());
    std::vector<double> cumulative(total_.size());
    for (std::size_t p = 0; p < total_.size(); ++p) {
      const double assets = young.cash()[p] + old.cash()[p];
      transfers.imbalance = std::max(transfers.imbalance, std::abs(assets / before_[p] - 1));
      total_[p] += settlement.amounts[p];
      yearly[p] = settlement.amounts[p] / assets;
      cumulative[p] = total_[p] / assets;
      if (settlement.withheld[p] > 0) capped_[p] = 1;
      if (std::abs(cumulative[p]) > kReserveLimit) passed_[p] = 1;
    }
    transfers.yearly.push_back(fan_of(yearly));
    transfers.cumulative.push_back(fan_of(cumulative));
    transfers.cap_binds = BatchSums(capped_, kPathGroup).mean();
    transfers.passes_reserve = BatchSums(passed_, kPathGroup).mean();
  }

 private:
  std::vector<double> before_;
  std::vector<double> total_;
  std::vector<double> capped_;
  std::vector<double> passed_;
};

}  // namespace

Society::Society(Inputs inputs)
    : inputs_(std::move(inputs)),
      lattice_(lattice_for(inputs_)),
      autarky_(solve(make_problem(inputs_, {}), lattice_, inputs_.solver)),
      retiring_(inputs_, autarky_) {
  // The years before today have paths of their own. They are the same for twins, so that twins
  // differ only in the shocks that the contract is about.
  const PathSource past{inputs_.market, inputs_.solver.paths,
                        inputs_.solver.seed + (std::uint64_t{1} << 40)};
  follow_paths(past, inputs_.person.working_years(), {}, [&](const MarketPaths& paths) {
    const World world(inputs_, lattice_, paths);
    retiring_.spend(world);
    retiring_.invest(world);
    return Next::kYear;
  });
  std::vector<double>& wealth = retiring_.cash();
  for (std::size_t p = 1; p < wealth.size(); p += 2) wealth[p] = wealth[p - 1];
  retiring_.reset_gap();
  without_ = live({}, nullptr);
}

/// Retirees' wealth is lognormal, near enough: it starts so, and grows by the same factors whatever
/// its size. So its moments follow from one path's policy.
std::vector<Normal> Society::retirees_wealth(const Contract& contract,
                                             const Solution& insured) const {
  std::vector<double> logs = retiring_.cash();
  simd::log_all(logs);
  std::vector<Normal> by_year{{mean_of(logs), std::pow(standard_deviation(logs), 2)}};
  const std::vector<AffineForm> assets = real_returns(inputs_.market, {kRealBond});
  const Features no_state{1, {1}};
  const std::array<double, 2> unit_wealth{1, 1};
  for (int k = 1; k < inputs_.retired_years(); ++k) {
    const int year = inputs_.person.working_years() + k - 1;
    std::array<Weights, 2> weights{Weights{1}, Weights{1}};
    insured.allocate(year, unit_wealth, no_state, weights);
    AffineForm mix;
    double mean_return = 0;
    for (int i = 0; i < count_of(assets); ++i) {
      mix = mix + weights[0][i] * assets[i];
      mean_return += weights[0][i] * std::exp(assets[i].constant + assets[i].variance() / 2);
    }
    const double saved = 1 - insured.consume(year, unit_wealth, no_state)[0];
    const double kept = 1 - inputs_.terms(contract, k - 1).premium;
    by_year.push_back(
        {by_year.back().mean + std::log(kept * saved * mean_return) - mix.variance() / 2,
         by_year.back().variance + mix.variance()});
  }
  return by_year;
}

Society::Outcome Society::live(const Contract& contract, Transfers* transfers) const {
  const Person& person = inputs_.person;
  const int retirement = person.working_years();
  const int length = inputs_.retired_years();
  const bool any = contract.share > 0 || contract.group_share.value_or(0) > 0 ||
                   contract.end_share.value_or(0) > 0;
  const auto solved = [&](const Roles& roles) {
    return any ? solve(make_problem(inputs_, roles), lattice_, inputs_.solver) : autarky_;
  };
  const Solution insured = solved({.insured = &contract});
  const Solution insuring = solved(
      {contract.infinite ? &contract : nullptr, &contract, retirees_wealth(contract, insured)});

  Cohort old = retiring_;
  old.follow(insured);
  Cohort young(inputs_, insuring);
  const Welfare none(PowerUtility(person.risk_aversion), autarky_.log_cec());
  const std::vector<double> shares = person.remaining_shares();
  std::vector<Welfare> flows(retirement + 1, none);
  Welfare capped = none;
  Welfare uncapped = none;
  // A retiree's consumption is in proportion to wealth, so this is all that the cap changes.
  std::vector<double> log_uncapped_ratio(inputs_.solver.paths);
  Ledger ledger(inputs_.solver.paths);

  const PathSource source{inputs_.market, inputs_.solver.paths, inputs_.solver.seed};
  follow_paths(source, retirement, {}, [&](const MarketPaths& paths) {
    const int t = paths.year();
    const World world(inputs_, lattice_, paths);
    flows[t].add(1, young.spend(world));
    if (t < length) {
      std::vector<double> consumption = old.spend(world);
      capped.add(person.discount(t), consumption);
      for (std::size_t p = 0; p < consumption.size(); ++p) consumption[p] += log_uncapped_ratio[p];
      uncapped.add(person.discount(t), std::move(consumption));
    }
    young.invest(world);
    if (t + 1 < length) {
      old.invest(world);
      if (transfers != nullptr) ledger.open(young, old);
      const Settlement settlement(inputs_.terms(contract, t + 1), contract.cap, world, young, old);
      if (transfers != nullptr) ledger.close(settlement, young, old, *transfers);
      for (std::size_t p = 0; p < log_uncapped_ratio.size(); ++p) {
        if (settlement.withheld[p] > 0)
          log_uncapped_ratio[p] += std::log1p(settlement.withheld[p] / old.cash()[p]);
      }
    }
    if (t + 1 < retirement) {
      flows[t + 1].add_relative(-1 / shares[t + 1],
                                shock_control(inputs_, world, young, insuring, autarky_.log_cec(),
                                              inputs_.terms(contract, t + 1), old.invested()));
    } else {
      std::vector<double> levels =
          insuring.year(retirement).value().levels(young.invested(), world.market.features());
      for (std::size_t p = 0; p < levels.size(); ++p) levels[p] += young.past_gap(p, world) / 2;
      flows.back().add(1, std::move(levels));
    }
    return Next::kYear;
  });

  // From retirement on, the solver knows welfare exactly. Only what the cap takes from it is
  // sampled, on today's retirees: later ones face the same.
  const Correction cap{capped.expected() / uncapped.expected(), capped.relative_noise(uncapped)};
  Welfare retirees = none;
  retirees.add(
      1, insured.year(retirement)
             .value()
             .levels(retiring_.cash(), {1, std::vector<double>(inputs_.solver.paths / 2, 1)}));
  retirees.correct(retirees, cap);
  if (contract.infinite) flows.back().correct(flows.back(), cap);
  return {retirees, remaining_welfare(std::move(flows), shares)};
}

/// Of a generation that has worked for `year` years. It is in no contract today, but under an
/// infinite one it is insured once it retires. It does not change its saving for that, which costs
/// it only the square of a gain of hundredths of a percent.
Welfare Society::between_welfare(const Outcome& outcome, bool infinite, int year) const {
  const Person& person = inputs_.person;
  const Outcome& without = without_.value();
  Welfare welfare = without.young[year];
  if (!infinite) return welfare;
  const double gain = outcome.retirees.expected() / without.retirees.expected() - 1;
  welfare.add(gain * person.discount(person.working_years() - year) *
                  person.discounted_years(inputs_.retired_years()) /
                  person.discounted_years(person.years() - year),
              without.young[person.working_years()]);
  return welfare;
}

/// Equations 26 to 28, with today's workers counted. Later generations fare like today's young if
/// the contract lasts, and as in autarky if not.
Welfare Society::social_welfare(const Outcome& outcome, bool infinite) const {
  const Person& person = inputs_.person;
  const int length = inputs_.retired_years();
  const Outcome& without = without_.value();
  const double later = 1 / std::expm1(inputs_.social_discount * length);
  Welfare sum(PowerUtility(person.risk_aversion), autarky_.log_cec());
  double total = 0;
  const auto count = [&](double weight, const Welfare& welfare) {
    sum.add(weight, welfare);
    total += weight;
  };
  count(person.discounted_years(length), outcome.retirees);
  count(person.discounted_years(person.years()), outcome.young.front());
  count(later * person.discounted_years(person.years()),
        (infinite ? outcome : without).young.front());
  for (int year = length; year < person.working_years(); year += length)
    count(person.discounted_years(person.years() - year), between_welfare(outcome, infinite, year));
  sum.scale(1 / total);
  return sum;
}

Effects Society::value(const Contract& contract, Transfers* transfers) const {
  const Outcome with = live(contract, transfers);
  const Outcome& without = without_.value();
  std::vector<Estimate> between;
  const int length = inputs_.retired_years();
  for (int year = length; year < inputs_.person.working_years(); year += length) {
    between.push_back(
        between_welfare(with, contract.infinite, year).effect_against(without.young[year]));
  }
  return {with.young.front().effect_against(without.young.front()),
          with.retirees.effect_against(without.retirees),
          social_welfare(with, contract.infinite)
              .effect_against(social_welfare(without, contract.infinite)),
          between};
}

void pool(Appraisal& total, const Appraisal& part, double share) {
  for (const auto effect : {&Effects::worker, &Effects::retiree, &Effects::social})
    pool(total.effects.*effect, part.effects.*effect, share);
  pool(total.effects.between, part.effects.between, share);
  Transfers& kept = total.transfers;
  const Transfers& more = part.transfers;
  pool(kept.yearly, more.yearly, share);
  pool(kept.cumulative, more.cumulative, share);
  pool(kept.cap_binds, more.cap_binds, share);
  pool(kept.passes_reserve, more.passes_reserve, share);
  kept.imbalance = std::max(kept.imbalance, more.imbalance);
}

std::shared_ptr<const Society> society_for(const Inputs& inputs) {
  thread_local Kept<Inputs, Society> kept;
  return kept.get(inputs, [&] { return std::make_shared<Society>(inputs); });
}

Appraisal appraise(const Inputs& inputs, const Contract& contract, bool with_transfers,
                   const Progress& progress) {
  return simulate_in_blocks(
      inputs.solver.paths, inputs.solver.seed, progress, [&](const PathBlock& block) {
        Appraisal appraisal;
        appraisal.effects = society_for(on_block(inputs, block))
                                ->value(contract, with_transfers ? &appraisal.transfers : nullptr);
        block.progress(1);
        return appraisal;
      });
}

}  // namespace glidelab::sharing
