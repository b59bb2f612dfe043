#pragma once

#include <optional>
#include <vector>

#include "models/planner/amounts.hpp"
#include "models/planner/life.hpp"
#include "pension/right.hpp"

namespace glidelab::planner {

/// A bridge's months, and the rights that help to pay for it: what they give for life, and what
/// they would give if all went into it.
struct BridgeTerms {
  int from = 0;
  int until = 0;
  Amounts lifelong;
  Amounts temporary;
};

struct PayoutTerms {
  Payout kind = Payout::kVariableAnnuity;
  double cost = 0;
  int smoothing_years = 1;
  double fixed_decrease = 0;

  [[nodiscard]] bool is_variable() const { return kind == Payout::kVariableAnnuity; }
  [[nodiscard]] bool is_real() const { return kind == Payout::kRealAnnuity; }
};

/// A right that becomes an account's capital in a month.
struct ConvertedRight {
  int month;
  double uplift;
  Right right;
};

/// A pot, and the pension that it buys in month `start`. Someone who draws a pension while working
/// has a second one, which starts when work ends.
struct AccountTerms {
  int person = 0;
  ContractKind contract = ContractKind::kIndividual;
  double fee = 0;
  PayoutTerms payout;
  /// The survivor's share of its pension.
  double partner_share = 0;
  bool can_bridge = true;
  /// Today.
  double amount = 0;
  bool takes_scheme = false;
  bool takes_own_payment = false;
  /// Its share of those contributions before the person's first pension. It gets all later ones.
  double share = 1;
  int start = 0;
  /// A pension that is already being paid, in place of a pot.
  double in_payment = 0;
  std::optional<ConvertedRight> conversion;
  /// If given, it holds in place of the person's.
  GlidePath plan;

  [[nodiscard]] bool follows_plan() const {
    return contract != ContractKind::kSolidarity && !plan.given();
  }
};

/// A person's accounts, and their rights as they will be paid.
struct Entitlements {
  /// Throws InputError for a right whose ages cannot be.
  Entitlements(const Household& household, const Life& life, int person);

  std::vector<AccountTerms> accounts;
  std::vector<Right> rights;
  /// What a surviving partner would get from the rights.
  std::vector<Right> left_to_partner;
  std::optional<BridgeTerms> bridge;

 private:
  /// A right as it is paid, which may help to pay for the bridge.
  void add(Right right, const Market& market, const Life& life);
};

}  // namespace glidelab::planner
