#pragma once

#include <array>
#include <map>
#include <memory>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "market/path_table.hpp"
#include "models/planner/schedule.hpp"
#include "numerics/simd.hpp"

namespace glidelab::planner {

/// Income is shown as it is at the start of a step. Over the step, a pension that is fixed in money
/// buys what it does in the middle.
enum class Moment { kStart, kMiddle };

/// A gross return on each path, which is worked out where it is used.
struct MixGrowth {
  std::array<const double*, 3> assets;
  std::array<double, 3> shares;
  double years;

  /// A part of a year earns its share of the log return, so it does not matter where a year is cut.
  [[nodiscard, gnu::always_inline]] simd::Pack at(int path) const {
    const simd::Pack whole = shares[0] * simd::load(&assets[0][path]) +
                             shares[1] * simd::load(&assets[1][path]) +
                             shares[2] * simd::load(&assets[2][path]);
    return years < 1 ? part_of(whole) : whole;
  }
  [[nodiscard]] simd::Pack part_of(simd::Pack whole) const;
  [[nodiscard]] Column on(int paths) const;
};

/// What the market means for a household's steps, on each path. No plan bears on it, so each column
/// is worked out once, when it is first asked for.
class Conditions {
 public:
  Conditions(const Schedule& schedule, const PathTable& table);

  [[nodiscard]] const Schedule& schedule() const { return schedule_; }
  [[nodiscard]] const PathTable& table() const { return table_; }
  [[nodiscard]] int paths() const { return table_.paths(); }

  /// An asset's gross real return over the whole year in which a step lies.
  [[nodiscard]] const Column& yearly_growth(Asset asset, int step) const {
    return table_.growth(asset, schedule_.steps[step].from / kMonths);
  }
  /// That of the household's bond.
  [[nodiscard]] const Column& bond_growth(int step) const {
    return yearly_growth(bond_of(schedule_.household.bond.kind), step);
  }
  /// A mix's return after a yearly fee, over that year or a part of it.
  [[nodiscard]] MixGrowth growth_of(const Mix& mix, double fee, int step, double years) const;
  /// That of the household's savings.
  const Column& savings_growth(int step);
  /// What a unit of today's money buys.
  const Column& money_value(int step, Moment moment = Moment::kStart);

  /// What a unit of an account's pension buys.
  const Column& unit_value(int account, int step, Moment moment = Moment::kStart);

  /// At the start of a step in which an account pays: the price of 1 a year for life, with the
  /// partner's pension, and of 1 a year until the state pension.
  const Column& lifelong_price(int account, int step);
  const Column& bridge_price(int account, int step);

  /// The price at the start of a step of 1 a year in money from a month on, for someone alive then.
  Column deferred_price(int account, int step, int from);
  /// Before an account pays: the real return over a step on the bonds that would pay its pension.
  const Column& deferred_growth(int account, int step);

  /// A variable annuity is revised on each anniversary of today. This is the step in which its
  /// year, or its first part of one, began. The next three are for such a year, from its first
  /// step.
  [[nodiscard]] int year_began(int account, int step) const;
  /// The factor on its payment in money, per unit of real return: the inverse of the return that
  /// would have kept the payments as planned.
  const Column& revaluation(int account, int step);
  /// The same factor without any shock: the fixed decrease.
  [[nodiscard]] double planned_change(int account, int step) const;
  /// The value of the year's payments over that of all later ones.
  const Column& paid_over_remaining(int account, int step);
  /// The capital behind each unit of payment, at the start of a step.
  Column capital(int account, int step);

 private:
  enum class Kind {
    kGrowth,
    kMoney,
    kLifelong,
    kBridge,
    kLogPrice,
    kRevaluation,
    kPaid,
    kDeferred
  };
  /// Every year's key holds these, and they can be larger than its column. So they are shared.
  struct Payments {
    explicit Payments(std::vector<double> amounts)
        : by_month(std::make_shared<const std::vector<double>>(std::move(amounts))) {}
    bool operator==(const Payments& other) const { return *by_month == *other.by_month; }

    std::shared_ptr<const std::vector<double>> by_month;
  };
  struct AnnuityKey;

  /// The column for an asset, moment or account with this number. `key()` makes its key in the
  /// paths' cache.
  template <class MakeKey, class Make>
  const Column& cached(Kind kind, int number, int step, MakeKey key, Make make);
  template <class Make>
  const Column& cached_for_annuity(Kind kind, int account, int step, Make make);
  [[nodiscard]] AnnuityKey annuity_key(Kind kind, int account, int step) const;
  [[nodiscard]] int next_anniversary(int step) const {
    return (schedule_.steps[step].from / kMonths + 1) * kMonths;
  }
  const States& states(int step);
  [[nodiscard]] double decrease(int account, int month) const;
  [[nodiscard]] std::vector<double> expected_payments(int account, int start) const;
  /// An account's expected payments, by month from this one on.
  [[nodiscard]] std::span<const double> payments_from(int account, int month) const;
  /// At the start of a step, of the account's payments from `month` on.
  [[nodiscard]] Annuity annuity(int account, int step, int month) const;
  const Column& log_price(int account, int step);

  const Schedule& schedule_;
  const PathTable& table_;
  /// Per account, from its start.
  std::vector<Payments> payments_;
  std::map<std::tuple<Kind, int, int>, std::shared_ptr<const Column>> columns_;
  Column ones_;
  int states_step_ = -1;
  States states_;
};

}  // namespace glidelab::planner
