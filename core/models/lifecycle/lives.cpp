#include "models/lifecycle/lives.hpp"

#include <algorithm>

namespace glidelab::lifecycle {

YearShocks::YearShocks(const MarketPaths& paths, const Inputs& inputs)
    : inflation(paths, inputs.inflation) {
  const Income& income = inputs.income;
  if (paths.year() + 1 >= inputs.person.working_years()) return;
  if (income.volatility > 0) lasting = paths.shared_shocks(Stream::kLastingWage);
  if (income.wage.transitory_volatility == 0 && income.indexation == 1) return;
  wage = paths.shared_shocks(Stream::kWage);
  const std::vector<double> surprise = paths.realise(inputs.market.physical().inflation.surprise());
  for (int p = 0; p < paths.paths(); ++p) {
    wage[p] = income.wage.transitory_volatility * wage[p] -
              (1 - income.indexation) * surprise[market_of(p)];
  }
}

Lives::Lives(const Setup& setup, int paths)
    : setup_(setup),
      prices_(setup.inflation, setup.inputs.person.working_years(), paths),
      wealth_(paths, setup.inputs.person.wealth),
      weights_(paths, Weights{0, 1}),
      wage_level_(wealth_.size(), 1),
      log_likelihood_(setup.tail_guide != nullptr ? paths : 0) {}

Welfare Lives::no_welfare() const {
  return {PowerUtility(setup_.problem.risk_aversion), setup_.log_reference};
}

std::vector<double> Lives::units(int year) const {
  return units_of_account(wage_level_, setup_.income.drifting_shares[year]);
}

void Lives::add_to(Welfare& welfare, double weight, std::vector<double> log_levels) const {
  simd::add_multiple(log_levels, 1 / PowerUtility(setup_.problem.risk_aversion).power(),
                     log_likelihood_);
  welfare.add(weight, std::move(log_levels));
}

void Lives::value_arrival(int year, const Features& features) {
  Welfare& welfare = lived_.arrivals.emplace_back(no_welfare());
  if (year == 0) return welfare.add(1, setup_.values->log_cec());
  const bool retires = year == setup_.inputs.person.working_years();
  if (!retires && !setup_.inputs.scope.later_ages) return;
  const Surface& value = setup_.values->year(year).value();
  add_to(welfare, 1, levels_in_units(value, wealth_, units(year), features));
  if (retires && setup_.inflation.group_volatility > 0) {
    lived_.gap_correction =
        measure_gap_correction(no_welfare(), value, features, wealth_, prices_.gap());
  }
}

// Utility weighs a shock by exp(power × elasticity × shock), which moves its mean by as much.
void Lives::shock_lasting_wage(int year, const Features& features) {
  const double volatility = setup_.inputs.income.volatility;
  if (setup_.tail_guide != nullptr) {
    constexpr double kStep = 0.01;
    const Surface& value = setup_.tail_guide->year(year).value();
    std::vector<double> wealth = in_units(wealth_, units(year));
    const std::vector<double> levels = value.levels(wealth, features);
    for (double& amount : wealth) amount *= 1 + kStep;
    const std::vector<double> richer = value.levels(wealth, features);
    const double most =
        (1 - setup_.problem.risk_aversion) * volatility * setup_.income.drifting_shares[year];
    for (std::size_t p = 0; p < wealth.size(); ++p) {
      const double shift = most * std::clamp(1 - (richer[p] - levels[p]) / kStep, 0.0, 1.0);
      log_likelihood_[p] += log_likelihood_ratio(lasting_shock_[p], shift);
      lasting_shock_[p] += shift;
    }
  }
  for (double& shock : lasting_shock_) shock *= volatility;
  scale_by_exp(wage_level_, lasting_shock_);
}

void Lives::value_bequest(int year) {
  Welfare& flow = flows_.emplace_back(no_welfare());
  if (setup_.survival.bequeathed[year] == 0) return;
  std::vector<double> levels = wealth_;
  simd::transform(levels, [&](simd::Pack left) { return simd::log(left / setup_.inputs.bequest); });
  add_to(flow, setup_.survival.bequest_share(year), std::move(levels));
}

void Lives::end() {
  prices_ = {{}, 0, 0};
  weights_ = std::vector<Weights>();
  for (auto* per_path : {&price_change_, &wage_shock_, &lasting_shock_, &wealth_, &income_,
                         &wage_level_, &log_likelihood_})
    *per_path = std::vector<double>();
}

void Lives::arrive(int year, const Features& features) {
  const Income& income = setup_.inputs.income;
  income_.assign(wealth_.size(), setup_.income.amounts[year]);
  if (!lasting_shock_.empty()) shock_lasting_wage(year, features);
  if (!price_change_.empty()) scale_by_exp(wealth_, price_change_);
  if (year >= setup_.inputs.person.working_years()) {
    for (std::size_t p = 0; setup_.income.replacement > 0 && p < income_.size(); ++p)
      income_[p] += setup_.income.replacement * (wage_level_[p] - 1);
    return;
  }
  if (!price_change_.empty() && income.follows_hedgeable_index) {
    scale_by_exp(wage_level_, price_change_);
  } else if (!price_change_.empty() && income.indexation < 1) {
    const double expected = setup_.inflation.purchasing_power(1).mean;
    for (std::size_t p = 0; p < income_.size(); ++p) {
      wage_shock_[p] += (1 - income.indexation) * (price_change_[p] - expected);
    }
  }
  for (std::size_t p = 0; p < income_.size(); ++p) income_[p] *= wage_level_[p];
  if (!wage_shock_.empty()) scale_by_exp(income_, wage_shock_);
}

void Lives::record(const MarketPaths& paths, const std::vector<double>& consumption) {
  lived_.trajectories.consumption.push_back(fan_of(consumption));
  lived_.trajectories.income.push_back(fan_of(income_));
  const int years_left = setup_.inputs.person.working_years() - paths.year();
  if (years_left <= 0) return;
  const BondLoading& bond = setup_.inputs.market.loading({BondKind::kNominal, years_left});
  const std::vector<double> prices = paths.growth({bond.a, bond.b});
  std::vector<double> wages(income_.size());
  std::vector<double> saving(income_.size());
  for (int p = 0; p < paths.paths(); ++p) {
    wages[p] = income_[p] * prices[market_of(p)];
    saving[p] = (income_[p] - consumption[p]) * prices[market_of(p)];
  }
  lived_.trajectories.weighted_wages.add(BatchSums(wages, kPathGroup), 1);
  lived_.trajectories.weighted_saving.add(BatchSums(saving, kPathGroup), 1);
}

void Lives::live_year(const MarketPaths& paths, const MarketYear& market,
                      const YearShocks& shocks) {
  const int year = paths.year();
  const bool last = year + 1 == setup_.inputs.solved_years();
  if (have_ended()) return;
  if (setup_.values != nullptr && year < setup_.inputs.person.years())
    value_arrival(year, market.features());
  if (year == setup_.last_year) return end();
  arrive(year, market.features());
  if (setup_.keep_flows) value_bequest(year);
  if (year == setup_.inputs.person.years()) return end();
  if (setup_.keep_trajectories) lived_.trajectories.wealth.push_back(fan_of(wealth_));

  const std::vector<double> unit = units(year);
  const double saved = setup_.income.saved_shares[year];
  for (std::size_t p = 0; p < wealth_.size(); ++p) wealth_[p] += saved * income_[p];
  std::vector<double> consumption = last ? wealth_ : income_;
  if (setup_.problem.chooses_consumption(year)) {
    consumption = setup_.policy.consume(year, in_units(wealth_, unit), market.features());
    for (std::size_t p = 0; p < unit.size(); ++p) consumption[p] *= unit[p];
    for (std::size_t p = 0; p < wealth_.size(); ++p) {
      wealth_[p] = std::max(wealth_[p] - consumption[p], 0.0);
    }
  } else if (!last) {
    for (double& amount : consumption) amount *= 1 - saved;
  }
  if (setup_.keep_trajectories) record(paths, consumption);
  if (setup_.keep_flows) {
    simd::log_all(consumption);
    add_to(flows_.back(), 1 - setup_.survival.bequest_share(year), std::move(consumption));
  }
  if (last) return end();

  setup_.policy.allocate(year, in_units(wealth_, unit), market.features(), weights_);
  if (setup_.keep_trajectories) lived_.trajectories.portfolio.record(weights_, setup_.inputs.bonds);
  market.grow(wealth_, weights_);
  if (setup_.inflation.any()) price_change_ = prices_.step_into(year + 1, shocks.inflation);
  wage_shock_ = shocks.wage;
  lasting_shock_ = shocks.lasting;
}

Lived Lives::result() && {
  if (setup_.keep_flows) {
    lived_.realised = remaining_welfare(std::move(flows_), setup_.survival.remaining_shares);
    lived_.realised.resize(setup_.values != nullptr ? 1 : setup_.inputs.person.years());
  }
  return std::move(lived_);
}

void pool(Lived& total, const Lived& part, double share) {
  pool(total.realised, part.realised, share);
  pool(total.arrivals, part.arrivals, share);
  pool(total.gap_correction, part.gap_correction, share);
  Trajectories& kept = total.trajectories;
  const Trajectories& more = part.trajectories;
  pool(kept.consumption, more.consumption, share);
  pool(kept.wealth, more.wealth, share);
  pool(kept.income, more.income, share);
  pool(kept.portfolio, more.portfolio, share);
  pool(kept.weighted_saving, more.weighted_saving, share);
  pool(kept.weighted_wages, more.weighted_wages, share);
}

}  // namespace glidelab::lifecycle
