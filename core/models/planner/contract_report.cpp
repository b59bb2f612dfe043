#include "models/planner/contract_report.hpp"

#include <array>

#include "models/planner/solidarity/appraisal.hpp"
#include "models/planner/statement.hpp"

namespace glidelab::planner {
namespace {

/// For each person in a fund: `rule`, or else the fund's own.
void report_age_rules(const Schedule& schedule, const std::optional<AgeTable>& rule,
                      output::Series PersonResults::*which, Report& report) {
  for (int person = 0; person < schedule.people(); ++person) {
    const Life& life = schedule.lives[person];
    if (!life.has_membership()) continue;
    std::vector<double> shares;
    for (int age = life.whole_age_in(0); age <= schedule.household.final_age; ++age)
      shares.push_back(share_at(rule ? *rule : life.member.scheme.solidarity.excess_share, age));
    report.add(results().of(person).*which, life.whole_age_in(0), shares);
  }
}

void report_statements(const Schedule& schedule, const PathTable& table, Report& report) {
  constexpr std::array kWeathers{"bad", "expected", "good"};
  constexpr std::array kReasons{"none",          "monthly", "state_pension",
                                "assumed_terms", "inputs",  "scenarios"};
  const StatementTable& out = results().statement;
  Rows* rows = nullptr;
  for (int person = 0; person < schedule.people(); ++person) {
    const std::optional<Statement>& theirs = schedule.lives[person].member.statement;
    if (!theirs) continue;
    if (rows == nullptr) rows = &report.add(out);
    const StatementCheck check = check_statement(schedule, table, person);
    for (std::size_t i = 0; i < kWeathers.size(); ++i) {
      const double provider = (*theirs)[i];
      rows->add({out.weather(kWeathers[i]), out.person(person + 1), out.provider(provider),
                 out.ours(check.ours[i]),
                 out.difference(provider > 0 ? std::optional(check.ours[i] / provider - 1)
                                             : std::nullopt),
                 out.likely_reason(kReasons[static_cast<int>(check.gap)])});
    }
  }
}

}  // namespace

void report_contracts(const Schedule& schedule, const Baseline& own, const Analysis& analysis,
                      const Sampling& sampling, Report& report) {
  const Results& out = results();
  const Household& household = schedule.household;
  if (const Cuts& cuts = own.projection.cuts; cuts.years > 0) {
    report.add(out.cut_probability, cuts.falls / cuts.years);
    report.add(out.mean_cut, cuts.falls > 0 ? cuts.size / cuts.falls : 0);
  }
  report_statements(schedule, *own.table, report);
  if (!has_membership(schedule)) return;
  report_age_rules(schedule, std::nullopt, &PersonResults::excess_share, report);
  const double target = own.projection.target.value_or(0);
  if (analysis.best_plan || analysis.age_rule)
    report.add(out.reserve_effect, reserve_effect(household, *own.table, target));
  if (!analysis.age_rule) return;
  const AgeRule rule =
      appraise_age_rule(household, *search_paths(schedule, sampling), *own.table, target);
  const double monthly = in_years(rule.best_cec.value);
  report.add(out.best_age_rule_cec, rule.best_cec);
  report.add(out.age_rule_effect, rule.effect);
  report.add(out.age_rule_cost_per_month,
             Estimate{0 - monthly * rule.effect.value, monthly * rule.effect.std_error});
  report_age_rules(schedule, rule.best, &PersonResults::best_excess_share, report);
}

}  // namespace glidelab::planner
