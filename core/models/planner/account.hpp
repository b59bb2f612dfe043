#pragma once

#include <optional>

#include "models/planner/conditions.hpp"
#include "models/planner/smoothing.hpp"

namespace glidelab::planner {

/// What a person draws during a step, apart from the state pension.
struct Drawn {
  Column pot_pension;
  Column rights;
  /// What the partner would get from the pots instead.
  Column for_partner;
};

/// The shares of paths on which a bridge leaves income lower than it is later.
struct BridgeShortfall {
  double at_legal_limit = 0;
  double out_of_money = 0;
};

/// One pot on every path, through the steps in their order: it grows, buys a pension, and pays it.
/// With b the share that goes into the bridge, a year's pension is
///
///   (1 - b) lifelong + b temporary during the bridge, and (1 - b) lifelong after it.
class Account {
 public:
  Account(Conditions& conditions, int number, bool keeps_history);

  [[nodiscard]] const AccountTerms& terms() const { return terms_; }
  [[nodiscard]] bool is_funded() const { return is_funded_; }
  [[nodiscard]] bool pays(const Step& step) const;
  [[nodiscard]] bool bridges(const Step& step) const {
    return terms_.bridge && step.from < terms_.bridge->until;
  }
  [[nodiscard]] bool is_invested(const Step& step) const {
    return is_funded_ && schedule_.is_invested(terms_, step);
  }

  /// `earlier` is the pension from the person's other pots.
  void buy_pension(int step, const Column& earlier);
  void pay(int step, Moment moment, Drawn& drawn) const;
  void invest(int step, const Mix& mix);
  /// Adds the capital that is still the person's own.
  void add_capital(int step, Column& total) const;

  [[nodiscard]] const BridgeShortfall& shortfall() const { return shortfall_; }

 private:
  friend class AccountGradient;

  /// Per path, the bridge's share if the pot, and the earlier pensions, were so many times as
  /// large.
  [[nodiscard]] Column bridge_shares(double scale, double earlier_scale,
                                     BridgeShortfall& shortfall) const;
  /// What a unit of its pensions buys: a real annuity's are in today's money, others' in that of
  /// the day.
  [[nodiscard]] const Column& unit_value(int step, Moment moment) const;
  /// After the fee.
  [[nodiscard]] Column growth(int step, const Mix& mix) const;
  [[nodiscard]] double kept_after_fee(int step) const;

  Conditions& conditions_;
  const Schedule& schedule_;
  int number_;
  const AccountTerms& terms_;
  const Life& life_;
  bool is_funded_;
  bool keeps_history_;
  Column pot_;
  Column ones_;
  /// What the whole pot bought for life and for the bridge, as above.
  Column first_lifelong_;
  Column lifelong_;
  Column temporary_;
  Column bridge_share_;
  Column earlier_;
  std::optional<Smoothing> smoothing_;
  BridgeShortfall shortfall_;
};

}  // namespace glidelab::planner
