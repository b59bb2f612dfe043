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
  /// In today's money, when a unit of it has come to buy `money_value`.
  [[nodiscard]] double at(double money_value) const { return indexed + nominal * money_value; }
};

/// The rights that help to pay for a bridge: what they give for life, and what they would give if
/// all went into it.
struct BridgeTerms {
  int until = 0;
  Amounts lifelong;
  Amounts temporary;
};

/// A pot, and the pension that it buys in month `start`. Someone who draws a pension while working
/// has a second one, which starts when work ends.
struct AccountTerms {
  int person = 0;
  int start = 0;
  /// Its share of today's pot, and of contributions before the person's first pension.
  double share = 1;
  /// A pension that is already being paid, in place of a pot.
  double in_payment = 0;
  std::optional<BridgeTerms> bridge;
};

/// A person's accounts by rising start, and their rights as they will be paid.
struct Entitlements {
  /// Throws InputError for a right whose ages cannot be.
  Entitlements(const Household& household, const Life& life, int person);

  std::vector<AccountTerms> accounts;
  std::vector<Right> rights;
  Amounts left_to_partner;
};

}  // namespace glidelab::planner
