#include "plain_ledger.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace plain_ledger {

double Path::monthly_growth(double stock_share, int month) const {
  return std::pow(
      stock_share * stocks_[month / 12] + (1 - stock_share) * std::exp(household_.real_rate),
      1.0 / 12);
}

double Path::value_in(const Stream& stream, double month) const {
  if (month < stream.from || month >= stream.until) return 0;
  return stream.amount * (stream.indexed ? 1 : std::exp(-household_.inflation * month / 12));
}

std::vector<double> Path::pension_from_pot(const Person& person, const Person& partner) const {
  const double kept = std::pow(1 - person.fee, 1.0 / 12);
  double pot = person.pot;
  for (int month = 0; month < person.stop; ++month) {
    const double growth = monthly_growth(person.stocks, month) * kept;
    pot = pot * growth + person.contribution_rate * person.wage / 12 * std::sqrt(growth);
  }
  const double erosion = person.payout == Payout::kReal ? 0 : household_.inflation;
  double price = 0;
  for (int month = person.stop; month < std::max(person.end, partner.end); ++month) {
    const double share = month < person.end ? 1 : person.partner_pension;
    price +=
        share / 12 * std::exp(-(household_.real_rate + erosion) * (month + 0.5 - person.stop) / 12);
  }
  std::vector<double> pension(end_);
  double level = pot / price;
  // A variable pension is revised on each anniversary of today, by the return above the safe one.
  double excess = 1;
  for (int month = person.stop; month < end_; ++month) {
    if (month % 12 == 0) level *= std::exchange(excess, 1);
    pension[month] = level * std::exp(-erosion * (month + 0.5 - person.stop) / 12);
    if (person.payout == Payout::kVariable)
      excess *= monthly_growth(person.stocks, month) * kept / monthly_growth(0, month);
  }
  return pension;
}

Path::Path(const Household& household, const std::vector<double>& stocks)
    : household_(household), stocks_(stocks) {
  const std::vector<Person>& people = household.people;
  end_ = std::max(people.front().end, people.back().end);
  spending_from_ = std::min(people.front().stop, people.back().stop);
  std::vector<std::vector<double>> pensions;
  for (std::size_t i = 0; i < people.size(); ++i)
    pensions.push_back(pension_from_pot(people[i], people[people.size() - 1 - i]));

  for (int month = 0; month < end_; ++month) {
    double net = 0;
    int alive = 0;
    for (std::size_t i = 0; i < people.size(); ++i) {
      const Person& person = people[i];
      const std::size_t other = people.size() - 1 - i;
      if (month >= person.end) continue;
      ++alive;
      double income = pensions[i][month] + value_in(person.state_pension, month + 0.5);
      if (month < person.stop)
        income += person.wage * (1 - person.own_share * person.contribution_rate);
      if (month >= people[other].end)
        income += people[other].partner_pension * pensions[other][month];
      for (const Stream& right : person.rights) income += value_in(right, month + 0.5);
      net += income - household.rate * std::max(income - household.allowance, 0.0) -
             household.further_rate * std::max(income - household.threshold, 0.0);
    }
    double costs = 0;
    for (const Stream& cost : household.costs) costs += value_in(cost, month + 0.5);
    net_.push_back(net);
    costs_.push_back(costs);
    alive_.push_back(alive);
    growth_.push_back(monthly_growth(household.savings_stocks, month));
  }
}

bool Path::can_afford(double target) const {
  double balance = household_.savings;
  double tax = 0;
  for (int month = 0; month < end_; ++month) {
    if (month == household_.one_off_month) balance += household_.one_off;
    if (balance < 0) return false;
    if (month % 12 == 0)
      tax =
          household_.rate_on_wealth * std::max(balance - alive_[month] * household_.exemption, 0.0);
    const double need =
        alive_[month] < static_cast<int>(household_.people.size()) ? std::sqrt(0.5) : 1;
    const double flow =
        month < spending_from_ ? household_.deposit : net_[month] - need * target - costs_[month];
    balance = balance * growth_[month] + (flow - tax) / 12 * std::sqrt(growth_[month]);
    if (balance < 0) return false;
  }
  return true;
}

double Path::sustainable() const {
  double low = 0;
  double high = 1e6;
  while (high - low > 0.01) {
    const double middle = (low + high) / 2;
    (can_afford(middle) ? low : high) = middle;
  }
  return low;
}

}  // namespace plain_ledger
