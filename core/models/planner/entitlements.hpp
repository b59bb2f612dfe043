#pragma once

#include <optional>
#include <vector>

#include "models/planner/life.hpp"
#include "pension/right.hpp"

namespace glidelab::planner {

/// A yearly amount, of which a part keeps its value and a part is fixed in money.
struct Amounts {
  double indexed = 0;
  double nominal = 0;

  void add(double amount, bool is_indexed) { (is_indexed ? indexed : nominal) += amount; }
  void add(const Amounts& more) { *this = {indexed + more.indexed, nominal + more.nominal}; }
  /// In today's money, when a unit of it has come to buy `money_value`.
  [[nodiscard]] double at(double money_value) const { return indexed + nominal * money_value; }
};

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

/// A pot, and the pension that it buys in month `start`. Someone who draws a pension while working
/// has a second one, which starts when work ends.
struct AccountTerms {
  int person = 0;
  double fee = 0;
  PayoutTerms payout;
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
};

/// A person's accounts, and their rights as they will be paid.
struct Entitlements {
  /// Throws InputError for a right whose ages cannot be.
  Entitlements(const Household& household, const Life& life, int person);

  std::vector<AccountTerms> accounts;
  std::vector<Right> rights;
  Amounts left_to_partner;
  std::optional<BridgeTerms> bridge;
};

}  // namespace glidelab::planner
