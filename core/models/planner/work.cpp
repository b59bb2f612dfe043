#include "models/planner/work.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <deque>

#include "base/diagnostics.hpp"

namespace glidelab::planner {

double scheme_contribution(const Rules& rules, const Life& life, int month, double full_time_wage,
                           double work_share) {
  const double rate = life.contribution_rate.at(life.whole_age_in(month));
  if (!rules.usual.on_actual_pay) return rate * work_share * life.base.of(full_time_wage);
  const double pay = work_share * full_time_wage;
  const bool is_enrolled = life.member.scheme.contribution_rate || pay >= rules.usual.least_wage;
  return is_enrolled ? rate * life.base.of(pay) : 0;
}

Taxpayer usual_worker(const Rules& rules, const Life& life, Living living) {
  return {.born = life.member.born,
          .has_state_pension_age =
              life.state_pension_from <= 0 && life.wage_ends > life.state_pension_from,
          .alone = living == kAlone,
          .wage = life.usual_work_share * life.member.wage,
          .own_contribution = life.own_share * scheme_contribution(rules, life, 0, life.member.wage,
                                                                   life.usual_work_share),
          .self_employed = life.member.self_employed};
}

Work::Work(const Rules& rules, const Life& life) : rules_(rules), life_(life) {
  constexpr double kMostGrowth = 1000;
  double log_growth = 0;
  // The wage changes on each anniversary of today.
  for (int year = 0; kMonths * year < life.stop; ++year) {
    const int age = life.whole_age_in(0) + year;
    if (year > 0) log_growth += life.member.real_growth.at(age);
    if (std::abs(log_growth) > std::log(kMostGrowth)) {
      throw InputError(
          "inconsistent", life.path + ".real_growth",
          fmt::format(
              "makes the wage at {} {:.3g} times today's; it must stay within a factor of {}.", age,
              std::exp(log_growth), kMostGrowth));
    }
    wages_.push_back(life.member.wage * std::exp(log_growth));
  }
  catch_up();
}

void Work::catch_up() {
  const LegalLimits& limits = rules_.limits;
  caught_up_.resize(wages_.size());
  if (limits.catch_up_years == 0) return;
  // By year, the oldest first. What is left today is taken to stem evenly from the past years.
  std::deque<double> unused(limits.catch_up_years,
                            life_.member.unused_room / limits.catch_up_years);
  for (std::size_t year = 0; year < wages_.size(); ++year) {
    const auto [terms, room] = before_catching_up(kMonths * static_cast<int>(year));
    const double paid = terms.taxpayer.private_contribution;
    const double wanted = std::clamp(paid - room, 0.0, limits.catch_up_room);
    for (double& left : unused) {
      const double taken = std::min(left, wanted - caught_up_[year]);
      left -= taken;
      caught_up_[year] += taken;
    }
    unused.pop_front();
    unused.push_back(std::max(room - paid, 0.0));
  }
}

std::pair<Work::Terms, double> Work::before_catching_up(int month) const {
  Terms terms{
      {.born = life_.member.born, .has_state_pension_age = month >= life_.state_pension_from}};
  if (month >= life_.stop) return {terms, 0};
  const double full_time = wages_[month / kMonths];
  const double share = life_.member.work_share.at(life_.whole_age_in(month));
  terms.to_scheme = scheme_contribution(rules_, life_, month, full_time, share);
  terms.own_payment = life_.member.scheme.fixed_contribution;
  Taxpayer& taxpayer = terms.taxpayer;
  taxpayer.self_employed = life_.member.self_employed;
  taxpayer.wage = share * full_time;
  taxpayer.own_contribution = life_.own_share * terms.to_scheme;
  const double taxable = taxpayer.wage - taxpayer.own_contribution;
  taxpayer.private_contribution = std::min(terms.own_payment, taxable);
  return {terms, rules_.limits.deductible_room(taxable, terms.to_scheme)};
}

Work::Terms Work::in(int month) const {
  auto [terms, room] = before_catching_up(month);
  const std::optional<Age> relief_ends = rules_.limits.relief_ends_after;
  if (month < life_.stop &&
      (!relief_ends || month < life_.state_pension_from + relief_ends->months))
    terms.taxpayer.deduction =
        std::min(terms.taxpayer.private_contribution, room + caught_up_[month / kMonths]);
  return terms;
}

}  // namespace glidelab::planner
