#include "plain_solver.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace plain {
namespace {

using nlohmann::json;

/// The log of the certainty equivalent at pots of exp(i * step) - 1.
using Curve = std::vector<double>;

/// Weights, and log incomes.
using Lottery = std::vector<std::pair<double, double>>;

/// The highest value of a function between 0 and 1, by golden section.
template <class Function>
double maximum(Function function, int rounds) {
  constexpr double kGolden = 0.6180339887;
  double from = 0;
  double to = 1;
  double best = function(kGolden);
  for (int round = 0; round < rounds; ++round) {
    // The best point so far stays a golden share of the way from `from` to `to`.
    const double probe = to + kGolden * (from - to);
    const double level = function(probe);
    if (level > best) {
      best = level;
      to = from + kGolden * (to - from);
    } else {
      from = std::exchange(to, probe);
    }
  }
  return best;
}

/// Someone who chooses between cash and stocks, for a year.
class Investor {
 public:
  Investor(const json& scenario, int density)
      : power_(1 - scenario["person"]["risk_aversion"].get<double>()),
        rate_(scenario["market"]["real_rate"]),
        step_(0.1 / density) {
    const double volatility = scenario["market"]["stock_volatility"];
    const double mean =
        rate_ + scenario["market"]["stock_premium"].get<double>() - volatility * volatility / 2;
    for (int z = -5; z <= 4; ++z)
      stock_.emplace_back(std::exp(-z * z / 2.0), std::exp(mean + volatility * z));
  }

  [[nodiscard]] double rate() const { return rate_; }

  [[nodiscard]] double certain(const Lottery& lottery) const {
    double total = 0;
    double sum = 0;
    double worst = lottery.front().second;
    for (const auto& [weight, level] : lottery) worst = std::min(worst, level);
    for (const auto& [weight, level] : lottery) {
      total += weight;
      sum += weight * (power_ == 0 ? level : std::exp(power_ * (level - worst)));
    }
    return power_ == 0 ? sum / total : worst + std::log(sum / total) / power_;
  }

  template <class Function>
  [[nodiscard]] Curve tabulate(Function function) const {
    Curve curve;
    for (int i = 0; i * step_ < 21; ++i) curve.push_back(function(std::expm1(i * step_)));
    return curve;
  }

  /// The cubic through the four nearest points, and a straight line in the outer cells.
  [[nodiscard]] double at(const Curve& curve, double pot) const {
    const double index = std::log1p(pot) / step_;
    const int last = static_cast<int>(curve.size()) - 2;
    const int i = std::min(static_cast<int>(index), last);
    const double x = index - i;
    const double line = curve[i] + x * (curve[i + 1] - curve[i]);
    if (i == 0 || i == last) return line;
    const auto bend = [&](int k) { return curve[k - 1] - 2 * curve[k] + curve[k + 1]; };
    return line - x * (1 - x) * ((2 - x) * bend(i) + (1 + x) * bend(i + 1)) / 6;
  }

  /// Welfare by savings under the best share of stocks, found by golden section.
  [[nodiscard]] Curve invest(const Curve& later, double carry) const {
    Lottery returns = stock_;
    const double cash = std::exp(rate_);
    return tabulate([&](double savings) {
      const auto value = [&](double share) {
        for (std::size_t i = 0; i < returns.size(); ++i)
          returns[i].second =
              at(later, savings * carry * (cash + share * (stock_[i].second - cash)));
        return certain(returns);
      };
      const double all_stocks = value(1);
      if (all_stocks >= value(0.999) && all_stocks >= value(0.5)) return all_stocks;
      return std::max(maximum(value, 11), all_stocks);
    });
  }

 private:
  double power_;
  double rate_;
  double step_;
  /// Weights, and gross returns.
  Lottery stock_;
};

class Member : Investor {
 public:
  Member(const json& scenario, const std::vector<double>& survival, int density)
      : Investor(scenario, density),
        person_(scenario["person"]),
        income_(scenario["income"]),
        scheme_(scenario["scheme"]),
        survival_(survival),
        age_(person_["age"]),
        working_(std::max(person_["retirement_age"].get<int>() - age_, 0)),
        kept_(1 - scheme_["fee"].get<double>()),
        state_pension_(income_["state_pension"]),
        wage_step_(0.7 / density) {}

  [[nodiscard]] double solve() const {
    const double volatility = income_["volatility"];
    const int reach = volatility > 0 ? static_cast<int>(5.5 / wage_step_) : 0;
    // By the wage's node: welfare on arrival next year, before that year's wage is drawn.
    std::map<int, Curve> later{{0, retirement()}};
    for (int t = working_ - 1; t >= 0; --t) {
      const auto nodes = [&](int year, double deviations) {
        return volatility > 0 ? static_cast<int>(deviations * std::sqrt(year) / wage_step_) : 0;
      };
      std::map<int, Curve> saved;
      std::map<int, double> inflows;
      for (int j = -nodes(t, 8); j <= nodes(t, 5); ++j) {
        saved[j] = invest(later.at(t + 1 == working_ ? 0 : j), kept_);
        inflows[j] = inflow(t, j * wage_step_ * volatility);
      }
      if (t == 0) return std::exp(at(saved[0], person_["wealth"].get<double>() + inflows[0]));
      later.clear();
      for (int j = -nodes(t - 1, 8); j <= nodes(t - 1, 5); ++j) {
        later[j] = tabulate([&](double pot) {
          Lottery wages;
          for (int k = -reach; k <= reach; ++k) {
            const int next = std::clamp(j + k, saved.begin()->first, saved.rbegin()->first);
            wages.emplace_back(std::exp(-std::pow(k * wage_step_, 2) / 2),
                               at(saved[next], pot + inflows[next]));
          }
          return certain(wages);
        });
      }
    }
    return std::exp(at(later[0], person_["wealth"]));
  }

 private:
  [[nodiscard]] bool has_state_pension(int year) const {
    return age_ + year >= income_.value("state_pension_age", 0);
  }

  [[nodiscard]] double inflow(int year, double log_wage) const {
    const double wage = income_["wage"].get<double>() *
                        std::exp(income_["real_growth"].get<double>() * year + log_wage);
    const double base =
        std::min(wage, scheme_.value("wage_cap", wage)) - scheme_["franchise"].get<double>();
    return scheme_["contribution_rate"].get<double>() * income_["work_share"].get<double>() *
               std::max(base, 0.0) +
           (has_state_pension(year) ? state_pension_ : 0);
  }

  [[nodiscard]] double other_income(int retired) const {
    const int age = age_ + working_ + retired;
    double sum = has_state_pension(working_ + retired) ? state_pension_ : 0;
    for (const json& pension : income_["other_pensions"]) {
      if (age >= pension["from_age"] && age < pension.value("until_age", 999))
        sum += pension["amount"].get<double>();
    }
    return sum;
  }

  /// What a pot buys in one year of retirement for each year from then on.
  [[nodiscard]] std::vector<double> payments(int from, double pot) const {
    double bridge = 0;
    double life = 0;
    for (int k = from; k < years(); ++k) {
      const double price = survival_[k] / survival_[from] * std::exp(-rate() * (k - from));
      life += price;
      if (!has_state_pension(working_ + k)) bridge += price;
    }
    const double stand_in = bridge > 0 ? std::min(pot / bridge, state_pension_) : 0;
    std::vector<double> paid(years(), std::max(pot - stand_in * bridge, 0.0) / life);
    for (int k = from; k < years() && !has_state_pension(working_ + k); ++k) paid[k] += stand_in;
    return paid;
  }

  /// Someone who may end with no pot at all is judged by the years in which they have an income.
  [[nodiscard]] double weight(int retired) const {
    double sure = person_["wealth"];
    for (int t = 0; t < working_; ++t)
      sure += inflow(t, -8 * income_["volatility"].get<double>() * std::sqrt(t));
    if (sure == 0 && other_income(retired) == 0) return 0;
    return survival_[retired] * std::exp(-person_["time_preference"].get<double>() * retired);
  }

  [[nodiscard]] Curve retirement() const {
    const auto level = [&](int k, double paid) {
      return std::log(std::max(other_income(k) + paid, 1e-3));
    };
    const bool variable = scheme_["payout"] == "variable_annuity";
    std::vector<double> weights(years());
    for (int k = 0; k < years(); ++k) weights[k] = weight(k);
    if (!variable) {
      return tabulate([&](double pot) {
        const std::vector<double> paid = payments(0, pot);
        Lottery life;
        for (int k = 0; k < years(); ++k) {
          if (weights[k] > 0) life.emplace_back(weights[k], level(k, paid[k]));
        }
        return certain(life);
      });
    }
    Curve later;
    double later_weight = 0;
    for (int k = years() - 1; k >= 0; later_weight += weights[k--]) {
      const Curve saved =
          later.empty() ? later : invest(later, kept_ * survival_[k] / survival_[k + 1]);
      later = tabulate([&](double pot) {
        const double paid = payments(k, pot)[k];
        Lottery life;
        if (weights[k] > 0) life.emplace_back(weights[k], level(k, paid));
        if (!saved.empty()) life.emplace_back(later_weight, at(saved, std::max(pot - paid, 0.0)));
        return certain(life);
      });
    }
    return later;
  }

  [[nodiscard]] int years() const { return static_cast<int>(survival_.size()); }

  const json& person_;
  const json& income_;
  const json& scheme_;
  const std::vector<double>& survival_;
  int age_;
  int working_;
  double kept_;
  double state_pension_;
  /// In standard deviations of a year's shock.
  double wage_step_;
};

}  // namespace

double best_life_cec(const json& scenario, int density) {
  const Investor investor(scenario, density);
  const json& person = scenario["person"];
  const double discount = std::exp(-person["time_preference"].get<double>());
  const double prices = scenario["inflation"]["unhedgeable_volatility"];
  const auto income = [&](int age) -> double {
    return scenario["income"][age < person["retirement_age"] ? "wage" : "state_pension"];
  };
  Curve by_cash = investor.tabulate([](double cash) { return std::log(std::max(cash, 1e-3)); });
  double years_left = 1;
  for (int age = person["final_age"].get<int>() - 1; age >= person["age"]; --age) {
    const Curve on_arrival = investor.tabulate([&](double wealth) {
      Lottery shocks;
      for (int z = -4; z <= 4; ++z) {
        const double power = std::exp(prices * prices / 2 + prices * z);
        shocks.emplace_back(std::exp(-z * z / 2.0),
                            investor.at(by_cash, wealth * power + income(age + 1)));
      }
      return investor.certain(shocks);
    });
    const Curve saved = investor.invest(on_arrival, 1);
    by_cash = investor.tabulate([&](double cash) {
      const auto value = [&](double share) {
        return investor.certain({{1, std::log(std::max(share * cash, 1e-3))},
                                 {discount * years_left, investor.at(saved, (1 - share) * cash)}});
      };
      return std::max(maximum(value, 25), value(1));
    });
    years_left = 1 + discount * years_left;
  }
  return std::exp(investor.at(by_cash, person["wealth"].get<double>() + income(person["age"])));
}

double best_cec(const json& scenario, const std::vector<double>& survival, int density) {
  return Member(scenario, survival, density).solve();
}

}  // namespace plain
