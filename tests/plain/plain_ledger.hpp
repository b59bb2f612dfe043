#pragma once

#include <vector>

/// A household's money, month by month on one path, written to be read. It shares no code with the
/// core. Nobody dies before the birthday after the final age, and interest and inflation are
/// constant.
namespace plain_ledger {

/// Months count from today, and amounts are yearly, in today's money.
struct Stream {
  double amount;
  int from;
  int until;
  bool indexed;
};

enum class Payout { kReal, kNominal, kVariable };

struct Person {
  double wage;
  double contribution_rate;
  double own_share;
  double pot;
  double fee;
  double stocks;
  Payout payout;
  double partner_pension;
  int stop;
  int end;
  Stream state_pension;
  std::vector<Stream> rights;
};

struct Household {
  std::vector<Person> people;
  std::vector<Stream> costs;
  double savings;
  double deposit;
  double savings_stocks;
  int one_off_month;
  double one_off;
  /// In logs.
  double real_rate;
  double inflation;
  /// Per person: a rate above an allowance, a further one above a threshold, and one on wealth
  /// above an exemption.
  double allowance, rate, threshold, further_rate;
  double exemption, rate_on_wealth;
};

/// One path, from the real gross return on stocks in each year.
class Path {
 public:
  Path(const Household& household, const std::vector<double>& stocks);

  [[nodiscard]] double net_income(int month) const { return net_[month]; }
  [[nodiscard]] bool can_afford(double target) const;
  [[nodiscard]] double sustainable() const;

 private:
  [[nodiscard]] double monthly_growth(double stock_share, int month) const;
  [[nodiscard]] double value_in(const Stream& stream, double month) const;
  /// By month until the household's end, whoever is alive.
  [[nodiscard]] std::vector<double> pension_from_pot(const Person& person,
                                                     const Person& partner) const;

  const Household& household_;
  std::vector<double> stocks_;
  int end_ = 0;
  int spending_from_ = 0;
  /// By month.
  std::vector<double> net_, costs_, growth_;
  std::vector<int> alive_;
};

}  // namespace plain_ledger
