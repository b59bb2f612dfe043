#pragma once

#include <memory>
#include <vector>

#include "models/planner/pensions.hpp"
#include "numerics/simd.hpp"

namespace glidelab::planner {

/// What becomes of income above the target. The verdict saves it. Welfare counts it in its own
/// year, and so may not count it again in a later one.
enum class Surplus { kSaved, kEnjoyed };

/// Less than this does not count as a shortfall.
constexpr double kHalfCent = 0.005;

/// What one step does to savings. Over a length f with real growth G,
///
///   balance' = balance G + (flow - tax on wealth) f (1 + G) / 2.
///
/// The flow is the deposit until spending starts, and then income and benefits less the target and
/// the costs.
class SavingsStep {
 public:
  /// Of one pack of paths.
  struct Means {
    simd::Pack net;
    HouseholdTax::PensionPacks pensions;
  };
  struct Outcome {
    /// Below zero where the money has run out.
    simd::Pack balance;
    simd::Pack growth;
    /// What a flow of 1 a year adds to the balance.
    simd::Pack flow_weight;
    /// Income and benefits less the costs, and what that lacks of the target. Both are yearly.
    simd::Pack free_income;
    simd::Pack gap;

    /// What cannot be paid, a year.
    [[nodiscard]] simd::Pack shortfall() const {
      return simd::max(-balance, simd::Pack{}) / flow_weight;
    }
    /// What is left to live on after the costs, with what savings add.
    [[nodiscard]] simd::Pack lived_on() const { return free_income + gap - shortfall(); }
  };

  /// `income` is that in the middle of the step.
  SavingsStep(Conditions& conditions, int step, std::shared_ptr<const Income> income);

  [[nodiscard]] const Step& period() const { return *period_; }
  [[nodiscard]] const std::shared_ptr<const Income>& income() const { return income_; }
  [[nodiscard]] const HouseholdTax& tax() const { return *tax_; }
  /// The share of the household's target that is spent: none before spending starts.
  [[nodiscard]] double need() const { return need_; }

  /// Whether it can change a balance of zero.
  [[nodiscard]] bool can_fill(Surplus surplus) const {
    return period_->one_off != 0 || deposit_ != 0 || (spends_ && surplus == Surplus::kSaved);
  }

  [[nodiscard]] Means means(int path) const {
    const int place = path & place_mask_;
    return {simd::load(&net_[place]),
            {simd::load(&pensions_[0][place]), simd::load(&pensions_[1][place])}};
  }
  [[nodiscard]] simd::Pack costs(int path) const {
    return indexed_costs_ + nominal_costs_ * simd::load(&money_value_[path]);
  }

  [[nodiscard]] simd::Pack growth(int path) const { return simd::load(&growth_[path]); }
  /// As in `Outcome`.
  [[nodiscard]] simd::Pack flow_weight(simd::Pack growth) const {
    return half_length_ * (1.0 + growth);
  }

  /// Before spending starts, pensions from rights and pots are spent. What they do to the tax on
  /// wealth, through the credits, is then theirs to pay, and not the savings'.
  [[nodiscard]] simd::Pack tax_on_wealth(const Means& means, simd::Pack balance) const {
    return tax().due_on_wealth(spends_ ? means.pensions : state_pensions_, balance);
  }

  /// From a balance after the step's one-off amounts.
  [[nodiscard]] Outcome pass(int path, const Means& means, simd::Pack balance, simd::Pack target,
                             Surplus surplus) const {
    const simd::Pack factor = growth(path);
    const simd::Pack weight = flow_weight(factor);
    const simd::Pack free_income =
        means.net + tax().benefits(means.pensions, balance) - costs(path);
    const simd::Pack left = need_ > 0 ? free_income - need_ * target : simd::Pack{};
    const simd::Pack gap = simd::max(-left, simd::Pack{});
    const simd::Pack flow = deposit_ + (surplus == Surplus::kSaved ? left : -gap);
    return {balance * factor + (flow - tax_on_wealth(means, balance)) * weight, factor, weight,
            free_income, gap};
  }

 private:
  const Step* period_;
  std::shared_ptr<const Income> income_;
  /// Its columns, kept at hand for the loops over paths.
  const double* net_;
  std::array<const double*, 2> pensions_;
  int place_mask_;
  const HouseholdTax* tax_;
  bool spends_;
  HouseholdTax::PensionPacks state_pensions_;
  double need_;
  double deposit_;
  double half_length_;
  double indexed_costs_;
  double nominal_costs_;
  const double* growth_;
  const double* money_value_;
};

/// Free savings on every path, as the household spends its target. Nothing is borrowed.
class Purse {
 public:
  Purse(const Conditions& conditions, double target, Surplus surplus);

  /// Takes the step's one-off amounts, and lives through it.
  void live(const SavingsStep& given);

  /// Goes on from where another has come.
  void take_over(const Purse& other) {
    is_idle_ = other.is_idle_;
    if (!is_idle_) closing_ = other.closing_;
  }

  [[nodiscard]] double target() const { return target_; }
  [[nodiscard]] Surplus surplus() const { return surplus_; }
  /// Whether it has never held money, and no benefits are claimed. Then only `lived_on` is kept up.
  [[nodiscard]] bool is_idle() const { return is_idle_; }

  /// These are of the last step. The balance after its one-off amounts, and what those lacked.
  [[nodiscard]] const Column& opening() const { return opening_; }
  [[nodiscard]] const Column& unpaid() const { return unpaid_; }
  /// The balance at its end: below zero by what could not be paid.
  [[nodiscard]] const Column& closing() const { return closing_; }
  /// As in `SavingsStep::Outcome`.
  [[nodiscard]] const Column& lived_on() const { return is_all_income_ ? income_->net : lived_on_; }
  /// 1 where all was paid, and 0 where the money ran short.
  [[nodiscard]] const Column& paid() const { return paid_; }
  [[nodiscard]] bool is_short(int path) const { return paid_[path] == 0; }
  /// Sets a column to zero on those paths.
  void strike_short(Column& paid) const;

 private:
  double target_;
  Surplus surplus_;
  bool is_idle_;
  Column opening_;
  Column unpaid_;
  Column closing_;
  Column lived_on_;
  Column paid_;
  /// Without savings or costs, the last step's net income serves as it is.
  bool is_all_income_ = false;
  std::shared_ptr<const Income> income_;
};

}  // namespace glidelab::planner
