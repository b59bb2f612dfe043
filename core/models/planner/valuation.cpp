#include "models/planner/valuation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/planner/purse_gradient.hpp"

namespace glidelab::planner {
namespace {

void add_to(Column& total, Column more) {
  if (total.empty()) {
    total = std::move(more);
  } else if (!more.empty()) {
    simd::add_multiple(total, 1, more);
  }
}

/// The ledger follows the household as long as all live. Once deaths count, this also follows each
/// survivor, from the savings as they then stand.
class WelfareObserver final : public Observer {
 public:
  WelfareObserver(Conditions& conditions, const Purse& purse, bool with_gradient)
      : conditions_(conditions),
        schedule_(conditions.schedule()),
        utility_(schedule_.household.risk_aversion),
        floor_(schedule_.household.rules.welfare_floor *
               (schedule_.people() == 2 ? kCoupleScale : 1)),
        with_gradient_(with_gradient),
        first_(schedule_.step_of(
            std::min(schedule_.lives.front().start, schedule_.lives.back().start))),
        mortal_from_(schedule_.all_retired()),
        has_survivors_(schedule_.steps[mortal_from_].who() == kBoth &&
                       schedule_.household.mortality != Longevity::kNone),
        utilities_(conditions.paths()) {
    if (has_survivors_) survivors_ = {purse, purse};
  }

  void observe(const Entry& entry) override {
    const bool has_parted = has_survivors_ && entry.step >= mortal_from_;
    if (!has_parted || entry.period.who() == kBoth)
      count(entry.step, entry.budget, entry.purse, kHousehold);
    if (has_survivors_ && entry.step + 1 == mortal_from_) survivors_ = {entry.purse, entry.purse};
    for (int person = 0; has_parted && person < 2; ++person) {
      if (!entry.period.people[person].alive) continue;
      const SavingsStep budget = entry.period.who() == kBoth ? alone(entry, person) : entry.budget;
      survivors_[person].live(budget);
      count(entry.step, budget, survivors_[person], person);
    }
  }

  [[nodiscard]] Welfare welfare() const {
    Welfare result(utility_, std::log(reference_));
    result.add_relative(1 / weight_, utilities_);
    return result;
  }

  [[nodiscard]] Valuation valuation(const Pensions& pensions) const {
    Valuation result{welfare()};
    if (!with_gradient_) return result;
    const std::vector<std::vector<Marginal>> marginals = carry_back();
    const double total = simd::sum(utilities_);
    for (int person = 0; person < schedule_.people(); ++person) {
      for (MixGradient& step :
           result.gradient.emplace_back(pensions.gradient(person, marginals[person])))
        step = {step.stocks / total, step.bonds / total, step.growth / total};
    }
    return result;
  }

 private:
  /// A purse is the household's, or that of the survivor with its number.
  static constexpr int kHousehold = 2;

  struct Counted {
    int step;
    Who who;
    int purse;
    Column d_lived_on;
    PurseGradient gradient;
  };

  [[nodiscard]] SavingsStep alone(const Entry& entry, int person) const {
    const Who who = person == 0 ? kFirst : kSecond;
    return {conditions_, entry.step,
            std::make_shared<const Income>(entry.pensions.income(who, Moment::kMiddle))};
  }

  [[nodiscard]] double chance_alive(int person, int step) const {
    const Step& period = schedule_.steps[step];
    if (person >= schedule_.people() || !period.people[person].alive) return 0;
    if (step < mortal_from_) return 1;
    const Life& life = schedule_.lives[person];
    return life.alive_in((period.from + period.to - 1) / 2) /
           life.alive_in(schedule_.steps[mortal_from_].from);
  }

  /// The discounted years that are lived in a step by just these people.
  [[nodiscard]] double weight_of(Who who, int step) const {
    const Step& period = schedule_.steps[step];
    const double since = in_years((period.from + period.to) / 2.0 - schedule_.steps[first_].from);
    const double first = chance_alive(0, step);
    const double second = chance_alive(1, step);
    const std::array<double, 3> lives{2 * first * second, first * (1 - second),
                                      second * (1 - first)};
    return lives[who] * period.years() * std::exp(-schedule_.household.time_preference * since);
  }

  void count(int step, const SavingsStep& budget, const Purse& purse, int purse_number) {
    if (step < first_) return;
    const Who who = budget.income()->who;
    const Step& period = budget.period();
    const double years = weight_of(who, step);
    // The mean of a lognormal price level to the power 1 - γ.
    const double spread = utility_.power() * schedule_.household.price_risk;
    const double weight =
        years *
        std::exp(std::min(spread * spread * in_years((period.from + period.to) / 2.0) / 2, 100.0));
    const double scale = 1 / (schedule_.need_of(who) * period.own_prices);
    const Column& lived_on = purse.lived_on();
    if (reference_ == 0) reference_ = std::max(scale * mean_of(lived_on), floor_);
    // These bounds keep the square of a sum of utilities finite.
    const double bound = std::pow(1e120, 1 / std::max(std::abs(utility_.power()), 1.0));
    const double least = std::clamp(floor_ / reference_, 1 / bound, bound);
    weight_ += years;
    Column d_lived_on(with_gradient_ ? lived_on.size() : 0);
    utility_.with_power([&](auto raised) {
      const double factor = scale / reference_;
      const double lowest = floor_ / scale;
      double* const utilities = utilities_.data();
      double* const slopes = with_gradient_ ? d_lived_on.data() : nullptr;
      const double* const amounts = lived_on.data();
      for (int p = 0, paths = count_of(lived_on); p < paths; p += simd::kLanes) {
        const simd::Pack amount = simd::load(&amounts[p]);
        const simd::Pack term = weight * raised(simd::clamp(amount * factor, least, bound));
        simd::store(&utilities[p], simd::load(&utilities[p]) + term);
        if (slopes != nullptr)
          simd::store(&slopes[p], simd::select(amount > lowest, term / amount, simd::Pack{}));
      }
    });
    if (!with_gradient_) return;
    history_.push_back(
        {step, who, purse_number, std::move(d_lived_on), PurseGradient(purse, budget)});
  }

  /// Per person, by step.
  [[nodiscard]] std::vector<std::vector<Marginal>> carry_back() const {
    std::vector marginals(schedule_.people(), std::vector<Marginal>(schedule_.steps.size()));
    std::array<Column, 3> d_balances;
    for (int i = count_of(history_) - 1; i >= 0; --i) {
      const Counted& counted = history_[i];
      for (int person = 0; counted.step < mortal_from_ && person < 2; ++person)
        add_to(d_balances[kHousehold], std::exchange(d_balances[person], {}));
      HouseholdTax::Pensions d_pensions =
          counted.gradient.carry_back(counted.d_lived_on, d_balances[counted.purse]);
      int member = 0;
      for (const int person : people_in(counted.who)) {
        if (schedule_.is_survivor(counted.who))
          add_to(marginals[1 - person][counted.step].left, d_pensions[member]);
        add_to(marginals[person][counted.step].own, std::move(d_pensions[member]));
        ++member;
      }
    }
    return marginals;
  }

  Conditions& conditions_;
  const Schedule& schedule_;
  PowerUtility utility_;
  /// Utility is counted against the first step's mean income, which keeps it in range.
  double reference_ = 0;
  double floor_;
  bool with_gradient_;
  int first_;
  int mortal_from_;
  bool has_survivors_;
  std::vector<Purse> survivors_;
  /// Weighted sums, per path.
  Column utilities_;
  double weight_ = 0;
  std::vector<Counted> history_;
};

/// Welfare with a purse of its own, whatever the ledger's does with a surplus.
struct Valuer final : Observer {
  Valuer(Conditions& conditions, double target)
      : purse(conditions, target, Surplus::kEnjoyed), counter(conditions, purse, false) {}

  void observe(const Entry& entry) override {
    purse.live(entry.budget);
    counter.observe({entry.step, entry.period, entry.pensions, entry.budget, purse});
  }

  Purse purse;
  WelfareObserver counter;
};

}  // namespace

Valuation value(Conditions& conditions, const Plans& plans, double target, bool with_gradient) {
  Pensions pensions(conditions, plans, with_gradient);
  Purse purse(conditions, target, Surplus::kEnjoyed);
  WelfareObserver welfare(conditions, purse, with_gradient);
  run_ledger(conditions, pensions, purse, {&welfare});
  return welfare.valuation(pensions);
}

Welfare value_beside(Observer& observer, Conditions& conditions, const Plans& plans,
                     double target) {
  Pensions pensions(conditions, plans);
  Purse purse(conditions, target, Surplus::kEnjoyed);
  WelfareObserver welfare(conditions, purse, false);
  run_ledger(conditions, pensions, purse, {&welfare, &observer});
  return welfare.welfare();
}

Welfare value_along(Conditions& conditions, double target,
                    const std::function<void(Observer&)>& run) {
  Valuer valuer(conditions, target);
  run(valuer);
  return valuer.counter.welfare();
}

}  // namespace glidelab::planner
