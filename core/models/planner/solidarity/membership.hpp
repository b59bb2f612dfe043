#pragma once

#include <memory>

#include "models/planner/contract.hpp"
#include "models/planner/solidarity/fund.hpp"

namespace glidelab::planner {

/// The solidarity contract. With e and h the member's shares of excess return and protection, r the
/// return on cash and A that on the bonds behind their pension, capital earns
///
///   r + h (A - r) + e (X - s),
///
/// with the fund's overflow and the capital of those who die. A pension changes by the spread
/// result of that against A, and the reserve tops it up to last year's amount in money as far as it
/// can.
class Membership final : public Contract {
 public:
  Membership(Conditions& conditions, int account);

  void start_pension(int step) override;
  [[nodiscard]] const Column& pension() const override { return pension_; }
  void advance(int step, const Mix& mix) override;
  [[nodiscard]] Column capital(int step) const override;

 private:
  /// Real, after the fee, over so many years up to the end of a step. `protection` is A over those.
  /// `as_retired` if the result is shared among all retired members.
  template <class Protection>
  [[nodiscard]] Column growth(int step, double years, Protection protection, bool as_retired) const;
  /// A right becomes capital if a step starts with that.
  void convert(int step);
  void accumulate(int step);
  void revise(int step);

  Conditions& conditions_;
  const Schedule& schedule_;
  int account_;
  const AccountTerms& terms_;
  const Life& life_;
  const SolidarityTerms& rule_;
  std::shared_ptr<const Fund> fund_;
  Column capital_;
  /// What is paid, what would be without the reserve, and the capital over the value of that.
  Column pension_;
  Column base_pension_;
  Column ratio_;
};

}  // namespace glidelab::planner
