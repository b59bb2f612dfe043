#pragma once

#include <vector>

/// A solidarity fund with every cohort, on one path and in money, written to be read. It shares no
/// code with the core. Its terms are the example's. Half of a year's payments come at its start,
/// and half at its end.
namespace plain_fund {

constexpr int kEntryAge = 25;
constexpr int kRetirementAge = 68;

/// Gross returns and inflation over the year, and the prices of bonds by maturity at its end.
struct MarketYear {
  double cash;
  double stocks;
  double inflation;
  std::vector<double> bonds;
};

/// Someone of a cohort. `pension` is what is paid, and `base` that without the reserve.
struct Member {
  int age;
  double capital;
  double contribution;
  double base = 0;
  double pension = 0;
};

class Fund {
 public:
  /// `alive` is by age from entry, and ends at zero. The guest is too small to move the fund.
  Fund(std::vector<double> alive, std::vector<double> bonds, Member guest);

  void live(const MarketYear& year);

  [[nodiscard]] const Member& guest() const { return guest_; }
  [[nodiscard]] double reserve() const { return reserve_; }
  /// What the investments hold, and what the members and the reserve have been promised of it.
  [[nodiscard]] double assets() const { return assets_; }
  [[nodiscard]] double claims() const;

 private:
  [[nodiscard]] double number(int age) const { return alive_[age - kEntryAge]; }
  /// For someone alive at this age, of 1 a year from retirement on.
  [[nodiscard]] double price(int age, const std::vector<double>& bonds) const;
  /// The return on the bonds behind that, apart from the payments within the year.
  [[nodiscard]] double protection_return(int age, const MarketYear& year) const;
  /// Moves a working member on by a year, and gives the return on their capital.
  double work(Member& member, const MarketYear& year, double excess) const;
  void retire(Member& member, double ratio) const;

  std::vector<double> alive_;
  std::vector<double> bonds_;
  /// By rising age.
  std::vector<Member> cohorts_;
  Member guest_;
  double retired_capital_ = 0;
  double reserve_ = 0;
  double assets_ = 0;
};

}  // namespace plain_fund
