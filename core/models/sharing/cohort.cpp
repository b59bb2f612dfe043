#include "models/sharing/cohort.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::sharing {
namespace {

std::vector<double> scaled(std::vector<double> values, double factor) {
  for (double& value : values) value *= factor;
  return values;
}

}  // namespace

World::World(const Inputs& inputs, const Lattice& lattice, const MarketPaths& paths)
    : market(paths, lattice.bases.front(), real_returns(inputs.market, {kRealBond})),
      overall(scaled(paths.flipped_shocks(Stream::kOverallInflation),
                     inputs.inflation.overall_volatility)),
      group(scaled(paths.flipped_shocks(Stream::kGroupInflation),
                   inputs.inflation.group_volatility)) {
  if (inputs.wage.transitory_volatility > 0) {
    transitory = scaled(paths.shared_shocks(Stream::kWage), inputs.wage.transitory_volatility);
  }
  if (inputs.indexation == 1) return;
  const std::vector<double> surprise = paths.realise(inputs.market.physical().inflation.surprise());
  for (int p = 0; p < paths.paths(); ++p) {
    lasting.push_back((inputs.indexation - 1) * (surprise[market_of(p)] + overall[p]));
  }
}

Cohort::Cohort(const Inputs& inputs, const Policy& policy)
    : inputs_(&inputs),
      policy_(&policy),
      cash_(inputs.solver.paths, inputs.person.wealth + inputs.wage.amount),
      invested_(cash_.size(), inputs.person.wealth),
      wage_level_(cash_.size(), 1),
      arrival_level_(wage_level_),
      gap_(cash_.size()),
      weights_(cash_.size(), Weights{0, 1}) {}

std::vector<double> Cohort::units() const {
  const bool drifts = inputs_->indexation < 1 && year_ < inputs_->person.working_years();
  return drifts ? wage_level_ : std::vector<double>();
}

std::vector<double> Cohort::arrival_units() const {
  return units().empty() ? std::vector<double>() : arrival_level_;
}

std::vector<double> Cohort::spend(const World& world) {
  std::vector<double> consumption = cash_;
  if (year_ + 1 < inputs_->person.years()) {
    const std::vector<double> unit = units();
    consumption = policy_->consume(year_, in_units(cash_, unit), world.market.features());
    for (std::size_t p = 0; p < unit.size(); ++p) consumption[p] *= unit[p];
  }
  for (std::size_t p = 0; p < cash_.size(); ++p)
    cash_[p] = std::max(cash_[p] - consumption[p], 0.0);
  simd::log_all(consumption);
  const double own_prices = year_ < inputs_->person.working_years() ? -0.5 : 0.5;
  for (std::size_t p = 0; p < gap_.size(); ++p) consumption[p] += own_prices * gap_[p];
  return consumption;
}

void Cohort::invest(const World& world) {
  const Person& person = inputs_->person;
  policy_->allocate(year_, in_units(cash_, units()), world.market.features(), weights_);
  world.market.grow(cash_, weights_);
  invested_ = cash_;
  ++year_;

  const double drift = inputs_->unhedgeable_drift();
  std::vector<double> shocks(cash_.size());
  for (std::size_t p = 0; p < cash_.size(); ++p) {
    shocks[p] = drift - world.overall[p];
    gap_[p] += world.group[p];
  }
  scale_by_exp(cash_, std::move(shocks));
  if (year_ >= person.working_years()) return;

  if (!world.lasting.empty()) {
    scale_by_exp(wage_level_, world.lasting);
    arrival_level_ = wage_level_;
    scale_by_exp(arrival_level_, scaled(world.overall, 1 - inputs_->indexation));
  }
  std::vector<double> wages = scaled(
      wage_level_, inputs_->wage.amount * inputs_->wage.growth(person.age, person.age + year_));
  if (!world.transitory.empty()) scale_by_exp(wages, world.transitory);
  for (std::size_t p = 0; p < cash_.size(); ++p) cash_[p] += wages[p];
}

}  // namespace glidelab::sharing
