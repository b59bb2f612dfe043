#include "plain_fund.hpp"

#include <algorithm>
#include <utility>

namespace plain_fund {
namespace {

double aged(int age) { return std::clamp((age - 55) / 10.0, 0.0, 1.0); }
double exposure(int age) { return 1 - aged(age) / 2; }

}  // namespace

double Fund::price(int age, const std::vector<double>& bonds) const {
  const int first = std::max(age, kRetirementAge);
  double total = 0;
  for (int at = first; at < kEntryAge + static_cast<int>(alive_.size()); ++at)
    total += (at == first ? 0.5 : 1) * number(at) * bonds[at - age];
  return total / number(age);
}

double Fund::protection_return(int age, const MarketYear& year) const {
  const double survival = number(age + 1) / number(age);
  return survival * price(age + 1, year.bonds) / price(age, bonds_);
}

Fund::Fund(std::vector<double> alive, std::vector<double> bonds, Member guest)
    : alive_(std::move(alive)), bonds_(std::move(bonds)), guest_(guest) {
  // Each cohort has paid in 1 a year, and has earned 2% above prices.
  Member member{kEntryAge, 0, 1};
  for (; member.age < kRetirementAge; ++member.age) {
    cohorts_.push_back(member);
    member.capital = (member.capital + 1) * 1.02 * number(member.age) / number(member.age + 1);
  }
  for (retire(member, 1); number(member.age) > 0; ++member.age) {
    cohorts_.push_back(member);
    retired_capital_ += number(member.age) * member.base * price(member.age, bonds_);
  }
  reserve_ = 0.05 * claims();
  assets_ = claims();
}

double Fund::claims() const {
  double total = retired_capital_ + reserve_;
  for (const Member& member : cohorts_) total += number(member.age) * member.capital;
  return total;
}

double Fund::work(Member& member, const MarketYear& year, double excess) const {
  const double growth = year.cash +
                        aged(member.age) * (protection_return(member.age, year) - year.cash) +
                        exposure(member.age) * excess;
  const double survival = number(member.age + 1) / number(member.age);
  member.capital = (member.capital + member.contribution / 2) * growth / survival +
                   member.contribution * year.inflation / 2;
  member.contribution *= year.inflation;
  return growth;
}

void Fund::retire(Member& member, double ratio) const {
  member.base = member.pension =
      std::exchange(member.capital, 0) / (price(member.age, bonds_) * ratio);
}

void Fund::live(const MarketYear& year) {
  const double excess = year.stocks - year.cash;
  const double levy = 0.03 * std::max(excess, 0.0);
  // What is invested for the members, what that has become, and the part of it in stocks.
  double invested = 0;
  double grown = 0;
  double exposed = 0;
  double paid_first = 0;
  double paid_last = 0;
  double hedge_before = 0;
  double value = 0;
  for (Member& member : cohorts_) {
    const double before = number(member.age);
    const double after = number(member.age + 1);
    if (member.age < kRetirementAge) {
      const double held = before * (member.capital + member.contribution / 2);
      assets_ +=
          before * member.contribution / 2 + after * member.contribution * year.inflation / 2;
      invested += held;
      exposed += held * exposure(member.age);
      grown += held * work(member, year, excess - levy);
    } else {
      paid_first += before * member.base / 2;
      paid_last += after * member.base / 2;
      hedge_before += before * member.base * (price(member.age, bonds_) - 0.5);
      value += after > 0 ? after * member.base * price(member.age + 1, year.bonds) : 0;
    }
    ++member.age;
  }
  // The year's pensions are set aside at its start.
  const double set_aside = paid_last * bonds_[1];
  const double held = retired_capital_ - paid_first - set_aside;
  const double growth =
      value / (hedge_before - set_aside) + exposure(kRetirementAge) * (excess - levy);
  retired_capital_ = held * growth;
  invested += held;
  exposed += held * exposure(kRetirementAge);
  grown += held * growth;

  // The reserve is invested as the rest is.
  const double fund_growth = (grown + exposed * levy) / invested;
  assets_ += (invested + reserve_) * (fund_growth - 1) - paid_first - set_aside;
  reserve_ = reserve_ * fund_growth + exposed * levy;
  const double of_members = claims() - reserve_;
  const double overflow = 1 + std::max(reserve_ - 0.07 * of_members, 0.0) / of_members;
  reserve_ -= (overflow - 1) * of_members;
  retired_capital_ *= overflow;

  const double adjustment = 1 + (retired_capital_ / value - 1) / 3;
  const double ratio = retired_capital_ / (value * adjustment);
  double needed = 0;
  for (const Member& member : cohorts_)
    needed += number(member.age) * std::max(member.pension - member.base * adjustment, 0.0);
  const double cover = needed > 0 ? std::min(0.2 * reserve_ / needed, 1.0) : 1;
  reserve_ -= cover * needed;
  assets_ -= cover * needed;

  if (guest_.age < kRetirementAge) work(guest_, year, excess - levy);
  ++guest_.age;
  bonds_ = year.bonds;
  const auto settle = [&](Member& member) {
    member.capital *= overflow;
    member.base *= adjustment;
    member.pension = member.base + cover * std::max(member.pension - member.base, 0.0);
    const double joining = member.age == kRetirementAge ? member.capital : 0;
    if (member.age == kRetirementAge) retire(member, ratio);
    return joining;
  };
  for (Member& member : cohorts_) retired_capital_ += number(member.age) * settle(member);
  settle(guest_);
  cohorts_.pop_back();
  cohorts_.insert(cohorts_.begin(), {kEntryAge, 0, cohorts_.front().contribution});
}

}  // namespace plain_fund
