#include "models/planner/valuation.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::planner {
namespace {

class Valuer {
 public:
  Valuer(Conditions& conditions, const Plans& plans, double reference, bool with_slopes)
      : schedule_(conditions.schedule()),
        pensions_(conditions, plans),
        utility_(schedule_.household.risk_aversion),
        reference_(reference),
        paths_(conditions.paths()),
        first_(schedule_.step_of(
            std::min(schedule_.lives.front().start, schedule_.lives.back().start))),
        mortal_from_(schedule_.steps[schedule_.all_retired()].from),
        utilities_(paths_),
        in_own_(with_slopes ? schedule_.people() : 0),
        in_partners_(in_own_.size()) {
    for (const Account& account : pensions_.accounts()) {
      if (with_slopes) slopes_.emplace_back(account);
    }
  }

  Valuation run() && {
    for (int step = 0; step < count_of(schedule_.steps); ++step) {
      pensions_.open(step);
      if (step >= first_) live(step);
      for (std::size_t i = 0; i < slopes_.size(); ++i)
        slopes_[i].note_investment(step, pensions_.mix(step, schedule_.accounts[i].person));
      pensions_.invest(step);
    }
    Valuation result;
    if (weight_ == 0) return result;
    result.welfare.emplace(utility_, std::log(reference_)).add_relative(1 / weight_, utilities_);
    result.slopes.assign(in_own_.size(), std::vector<MixSlopes>(schedule_.steps.size()));
    for (std::size_t i = 0; i < slopes_.size(); ++i)
      slopes_[i].add_to(result.slopes[schedule_.accounts[i].person]);
    const double total = simd::sum(utilities_);
    for (std::vector<MixSlopes>& person : result.slopes) {
      for (MixSlopes& step : person)
        step = {step.stocks / total, step.bonds / total, step.growth / total};
    }
    return result;
  }

 private:
  [[nodiscard]] double chance_alive(int person, const Step& months) const {
    const Life& life = schedule_.lives[person];
    if (!months.people[person].alive) return 0;
    return months.from < mortal_from_
               ? 1
               : life.alive_in((months.from + months.to - 1) / 2) / life.alive_in(mortal_from_);
  }

  void live(int step) {
    const Step& months = schedule_.steps[step];
    const double since = in_years((months.from + months.to) / 2.0 - schedule_.steps[first_].from);
    const double weight = months.years() * std::exp(-schedule_.household.time_preference * since);
    pensions_.pay(step, Moment::kMiddle, paths_, true);
    for (auto* marginals : {&in_own_, &in_partners_}) {
      for (Column& marginal : *marginals) marginal.assign(paths_, 0);
    }
    const double first = chance_alive(0, months);
    if (schedule_.people() == 1) {
      count(months, {0}, weight * first, 1);
    } else {
      const double second = chance_alive(1, months);
      count(months, {0, 1}, 2 * weight * first * second, 1);
      count(months, {0}, weight * first * (1 - second), kCoupleScale);
      count(months, {1}, weight * second * (1 - first), kCoupleScale);
    }
    for (std::size_t i = 0; i < slopes_.size(); ++i) {
      const int person = schedule_.accounts[i].person;
      slopes_[i].note_marginal(step, in_own_[person], in_partners_[person]);
    }
  }

  /// Adds the case in which just these people are alive.
  void count(const Step& months, const std::vector<int>& alive, double weight, double scale) {
    if (weight <= 0) return;
    const Living living = count_of(alive) == 2 ? kTogether : kAlone;
    std::vector<Column> pensions;
    Column net(paths_);
    for (const int person : alive) {
      pensions.push_back(pensions_.gross_pension(person, living));
      months.people[person].net[living]->add_to(net, pensions.back());
    }
    if (std::any_of(net.begin(), net.end(), [](double income) { return income <= 0; })) return;

    // These bounds keep the square of a sum of utilities finite.
    const double bound = std::pow(1e120, 1 / std::max(std::abs(utility_.power()), 1.0));
    Column terms = net;
    simd::transform(terms, [&](simd::Pack income) {
      return simd::clamp(income * (scale / reference_), 1 / bound, bound);
    });
    utility_.raise_all(terms);
    simd::add_multiple(utilities_, weight, terms);
    weight_ += weight;

    if (slopes_.empty()) return;
    for (int p = 0; p < paths_; ++p) terms[p] *= weight / net[p];
    for (int i = 0; i < count_of(alive); ++i) {
      Column marginal = months.people[alive[i]].net[living]->slopes(pensions[i]);
      for (int p = 0; p < paths_; ++p) marginal[p] *= terms[p];
      simd::add_multiple(in_own_[alive[i]], 1, marginal);
      if (living == kAlone && schedule_.people() == 2)
        simd::add_multiple(in_partners_[1 - alive[i]], 1, marginal);
    }
  }

  const Schedule& schedule_;
  Pensions pensions_;
  PowerUtility utility_;
  double reference_;
  int paths_;
  int first_;
  int mortal_from_;
  /// Weighted sums, per path.
  Column utilities_;
  double weight_ = 0;
  /// Per person: derivatives in this step's own pension, and in what they leave to the partner.
  std::vector<Column> in_own_;
  std::vector<Column> in_partners_;
  std::vector<AccountSlopes> slopes_;
};

}  // namespace

Valuation value(Conditions& conditions, const Plans& plans, double reference, bool with_slopes) {
  return Valuer(conditions, plans, reference, with_slopes).run();
}

}  // namespace glidelab::planner
