#include "models/payg/simulation.hpp"

#include <cmath>
#include <cstdint>

#include "numerics/random.hpp"
#include "solver/welfare.hpp"

namespace glidelab::payg {
namespace {

/// The drift of the log of total wealth before consumption, and of the log wage.
double wealth_drift(const ClosedForm& model) {
  return model.expected_return(model.shares()) - model.variance(model.shares()) / 2;
}

double wage_drift(const ClosedForm& model) {
  return model.inputs().wage.growth - model.variance(model.wage_portfolio()) / 2;
}

/// The two Brownian motions on every path.
class Motions {
 public:
  Motions(const Inputs& inputs, const PathBlock& block)
      : inputs_(inputs),
        seed_(block.seed),
        paths_(block.paths),
        inflation_(paths_),
        stock_(paths_) {}

  void advance(double years) {
    std::vector<double> draws(paths_);
    draw_normals(seed_, steps_++, draws);
    const double correlation = inputs_.economy.correlation;
    const double root = std::sqrt(years);
    for (int p = 0; p < paths_; p += 2) {
      inflation_[p] += root * draws[p];
      stock_[p] +=
          root * (correlation * draws[p] + std::sqrt(1 - correlation * correlation) * draws[p + 1]);
      inflation_[p + 1] = -inflation_[p];
      stock_[p + 1] = -stock_[p];
    }
  }

  /// `mean` plus the portfolio's cumulative surprise.
  [[nodiscard]] std::vector<double> logs(double mean, const Holdings& portfolio) const {
    std::vector<double> result(paths_);
    for (int p = 0; p < paths_; ++p) {
      result[p] = mean + portfolio.stocks * inputs_.economy.stock_volatility * stock_[p] -
                  portfolio.nominal * inputs_.economy.inflation_volatility * inflation_[p];
    }
    return result;
  }

 private:
  const Inputs& inputs_;
  std::uint64_t seed_;
  int paths_;
  std::vector<double> inflation_;
  std::vector<double> stock_;
  int steps_ = 0;
};

/// A position is affine in total wealth and the wage, so three of them give every path's.
void record(const ClosedForm& model, Scheme scheme, int year, double consumed_share,
            std::span<const double> wealth, std::span<const double> wage, Life& life) {
  const Position base(model, scheme, year, 0, 0);
  const Position richer(model, scheme, year, 1, 0);
  const Position paid(model, scheme, year, 0, 1);
  std::vector<double> sample(wealth.size());
  const auto add = [&](std::vector<Fan>& fans, auto part) {
    const double constant = part(base);
    const double per_wealth = part(richer) - constant;
    const double per_wage = part(paid) - constant;
    for (std::size_t p = 0; p < sample.size(); ++p)
      sample[p] = constant + per_wealth * wealth[p] + per_wage * wage[p];
    fans.push_back(fan_of(sample));
  };
  add(life.total, [](const Position& at) { return at.total; });
  add(life.human, [](const Position& at) { return at.human; });
  add(life.pension, [](const Position& at) { return at.pension; });
  add(life.financial, [](const Position& at) { return at.financial; });
  add(life.indexed, [](const Position& at) { return at.holdings.indexed; });
  add(life.stocks, [](const Position& at) { return at.holdings.stocks; });
  add(life.nominal, [](const Position& at) { return at.holdings.nominal; });
  const Fan& total = life.total.back();
  life.consumption.push_back({consumed_share * total.mean, consumed_share * total.p5,
                              consumed_share * total.p50, consumed_share * total.p95});
}

Life simulate_block(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule,
                    const PathBlock& block) {
  const Inputs& inputs = model.inputs();
  const double years = inputs.person.years();
  const double log_start = std::log(model.total_wealth(scheme, inputs.support_ratio));
  const auto log_wealth = [&](double at) {
    return log_start + wealth_drift(model) * at + rule.log_remainder(years, years - at);
  };
  Life life;
  Welfare welfare(PowerUtility(inputs.person.risk_aversion),
                  log_start + std::log(rule.share(years)));
  double weights = 0;
  Motions motions(inputs, block);
  for (int t = 0; t < inputs.person.years(); ++t) {
    std::vector<double> wealth = motions.logs(log_wealth(t), model.shares());
    std::vector<double> wage = motions.logs(wage_drift(model) * t, model.wage_portfolio());
    simd::exp_all(wealth);
    simd::exp_all(wage);
    for (double& level : wage) level *= inputs.wage.amount;
    record(model, scheme, t, rule.share(years - t), wealth, wage, life);

    // Utility is integrated by the middle of each year.
    const double middle = t + 0.5;
    const double weight = std::exp(-inputs.person.time_preference * middle);
    motions.advance(0.5);
    welfare.add(weight, motions.logs(log_wealth(middle) + std::log(rule.share(years - middle)),
                                     model.shares()));
    weights += weight;
    motions.advance(0.5);
  }
  welfare.scale(1 / weights);
  life.simulated_cec = welfare.cec();
  return life;
}

Position without_shocks(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule,
                        int year) {
  const Inputs& inputs = model.inputs();
  const double years = inputs.person.years();
  const double growth =
      std::exp(wealth_drift(model) * year + rule.log_remainder(years, years - year));
  return {model, scheme, 1.0 * year, growth * model.total_wealth(scheme, inputs.support_ratio),
          inputs.wage.amount * std::exp(wage_drift(model) * year)};
}

bool has_shares(const Position& position) {
  return std::abs(position.financial) > 1e-9 * position.total;
}

}  // namespace

Position::Position(const ClosedForm& model, Scheme scheme, double year, double total_wealth,
                   double wage)
    : total(total_wealth),
      human(model.human_wealth(year, wage)),
      pension(model.net_pension_wealth(scheme, year, wage, model.inputs().support_ratio)),
      financial(total - human - pension),
      holdings(model.shares() * total - model.wage_portfolio() * human -
               model.scheme_portfolio(scheme) * pension) {}

void pool(Life& total, const Life& part, double share) {
  for (const auto fans : {&Life::total, &Life::human, &Life::pension, &Life::financial,
                          &Life::consumption, &Life::indexed, &Life::stocks, &Life::nominal}) {
    pool(total.*fans, part.*fans, share);
  }
  pool(total.simulated_cec, part.simulated_cec, share);
}

Life simulate(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule) {
  return simulate_in_blocks(
      model.inputs().paths, model.inputs().seed, {},
      [&](const PathBlock& block) { return simulate_block(model, scheme, rule, block); });
}

std::vector<std::optional<Holdings>> human_wealth_changes(const ClosedForm& model,
                                                          const ConsumptionRule& rule) {
  std::vector<std::optional<Holdings>> changes(model.inputs().person.years());
  for (int t = 0; t < count_of(changes); ++t) {
    const Position at = without_shocks(model, Scheme::kNone, rule, t);
    if (has_shares(at))
      changes[t] = (model.shares() - model.wage_portfolio()) * (at.human / at.financial);
  }
  return changes;
}

std::vector<std::optional<PortfolioChange>> portfolio_changes(const ClosedForm& model,
                                                              Scheme scheme,
                                                              const ConsumptionRule& rule) {
  std::vector<std::optional<PortfolioChange>> changes;
  for (int t = 0; t < model.inputs().person.years(); ++t) {
    const Position with = without_shocks(model, scheme, rule, t);
    const Position without = without_shocks(model, Scheme::kNone, rule, t);
    if (!has_shares(with) || !has_shares(without)) {
      changes.emplace_back();
      continue;
    }
    changes.emplace_back(PortfolioChange{
        (model.shares() - model.scheme_portfolio(scheme)) * (with.pension / with.financial),
        (model.shares() - model.wage_portfolio()) *
            (with.human / with.financial - with.human / without.financial),
        with.holdings - without.holdings});
  }
  return changes;
}

}  // namespace glidelab::payg
