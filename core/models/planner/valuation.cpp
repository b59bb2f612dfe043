#include "models/planner/valuation.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::planner {
namespace {

class Valuer {
 public:
  Valuer(Conditions& conditions, const Plans& plans, double reference, bool with_gradient)
      : schedule_(conditions.schedule()),
        pensions_(conditions, plans, with_gradient),
        utility_(schedule_.household.risk_aversion),
        reference_(reference),
        paths_(conditions.paths()),
        first_(schedule_.step_of(
            std::min(schedule_.lives.front().start, schedule_.lives.back().start))),
        mortal_from_(schedule_.steps[schedule_.all_retired()].from),
        utilities_(paths_),
        d_welfare_d_income_(with_gradient ? schedule_.people() : 0),
        d_welfare_d_partners_(d_welfare_d_income_.size()) {
    for (const Account& account : pensions_.accounts()) {
      if (with_gradient) gradients_.emplace_back(account);
    }
  }

  Valuation run() && {
    for (int step = 0; step < count_of(schedule_.steps); ++step) {
      pensions_.open(step);
      for (std::size_t i = 1; i < gradients_.size(); ++i) {
        const AccountTerms& terms = schedule_.accounts[i];
        if (!terms.bridge || terms.start != schedule_.steps[step].from) continue;
        for (std::size_t earlier = 0; earlier < i; ++earlier) {
          if (schedule_.accounts[earlier].person == terms.person &&
              pensions_.accounts()[earlier].pays(schedule_.steps[step]))
            gradients_[earlier].note_bridge(step, gradients_[i]);
        }
      }
      if (step >= first_) live(step);
      for (std::size_t i = 0; i < gradients_.size(); ++i)
        gradients_[i].note_investment(step, pensions_.mix(step, schedule_.accounts[i].person));
      pensions_.invest(step);
    }
    Valuation result;
    if (weight_ == 0) return result;
    result.welfare.emplace(utility_, std::log(reference_)).add_relative(1 / weight_, utilities_);
    result.gradient.assign(d_welfare_d_income_.size(),
                           std::vector<MixGradient>(schedule_.steps.size()));
    for (std::size_t i = 0; i < gradients_.size(); ++i)
      gradients_[i].add_to(result.gradient[schedule_.accounts[i].person]);
    const double total = simd::sum(utilities_);
    for (std::vector<MixGradient>& person : result.gradient) {
      for (MixGradient& step : person)
        step = {step.stocks / total, step.bonds / total, step.growth / total};
    }
    return result;
  }

 private:
  [[nodiscard]] double chance_alive(int person, const Step& period) const {
    const Life& life = schedule_.lives[person];
    if (!period.people[person].alive) return 0;
    return period.from < mortal_from_
               ? 1
               : life.alive_in((period.from + period.to - 1) / 2) / life.alive_in(mortal_from_);
  }

  void live(int step) {
    const Step& period = schedule_.steps[step];
    const double since = in_years((period.from + period.to) / 2.0 - schedule_.steps[first_].from);
    const double weight = period.years() * std::exp(-schedule_.household.time_preference * since);
    pensions_.pay(step, Moment::kMiddle, paths_, true);
    for (auto* marginals : {&d_welfare_d_income_, &d_welfare_d_partners_}) {
      for (Column& marginal : *marginals) marginal.assign(paths_, 0);
    }
    const double first = chance_alive(0, period);
    if (schedule_.people() == 1) {
      count(period, {0}, weight * first, 1);
    } else {
      const double second = chance_alive(1, period);
      count(period, {0, 1}, 2 * weight * first * second, 1);
      count(period, {0}, weight * first * (1 - second), kCoupleScale);
      count(period, {1}, weight * second * (1 - first), kCoupleScale);
    }
    for (std::size_t i = 0; i < gradients_.size(); ++i) {
      const int person = schedule_.accounts[i].person;
      gradients_[i].note_marginal(step, d_welfare_d_income_[person], d_welfare_d_partners_[person]);
    }
  }

  /// Adds the case in which just these people are alive.
  void count(const Step& period, const std::vector<int>& alive, double weight, double scale) {
    if (weight <= 0) return;
    const Living living = count_of(alive) == 2 ? kTogether : kAlone;
    std::vector<Column> pensions;
    Column net(paths_);
    for (const int person : alive) {
      pensions.push_back(pensions_.gross_pension(person, living));
      period.people[person].net[living]->add_to(net, pensions.back());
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

    if (gradients_.empty()) return;
    for (int p = 0; p < paths_; ++p) terms[p] *= weight / net[p];
    for (int i = 0; i < count_of(alive); ++i) {
      Column marginal = period.people[alive[i]].net[living]->slopes(pensions[i]);
      for (int p = 0; p < paths_; ++p) marginal[p] *= terms[p];
      simd::add_multiple(d_welfare_d_income_[alive[i]], 1, marginal);
      if (living == kAlone && schedule_.people() == 2)
        simd::add_multiple(d_welfare_d_partners_[1 - alive[i]], 1, marginal);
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
  std::vector<Column> d_welfare_d_income_;
  std::vector<Column> d_welfare_d_partners_;
  std::vector<AccountGradient> gradients_;
};

}  // namespace

Valuation value(Conditions& conditions, const Plans& plans, double reference, bool with_gradient) {
  return Valuer(conditions, plans, reference, with_gradient).run();
}

}  // namespace glidelab::planner
