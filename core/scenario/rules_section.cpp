#include "scenario/rules_section.hpp"

#include <algorithm>

#include "scenario/presets.hpp"

namespace glidelab {
namespace {

using namespace fields;

Field yearly(About about) { return amount(std::move(about), Unit::kMoneyPerYear); }
Field fraction(About about) { return number(std::move(about), Unit::kShare, 0, 1); }
Field flag(About about) { return boolean(std::move(about)).with_default(false); }

Field span_of_years(About about) { return number(std::move(about), Unit::kYears, 0, 80); }

void bind_source(Binder& in) {
  in.find(
      text({"source", "Source", "Where these figures come from, and their date."}, 600).optional());
}

void bind_bracket(Binder& in, Bracket& bracket) {
  in(bracket.from, yearly({"from", "From", "The lowest base of this bracket."}));
  in(bracket.amount,
     yearly({"amount", "Amount", "At that base. Left out, where the bracket before ends."})
         .optional());
  in(bracket.rate,
     number({"rate", "Rate", "Per unit of base above it."}, Unit::kShare, -1, 1).with_default(0));
}

void bind_brackets(Binder& in, std::vector<Bracket>& brackets, const About& about, int least) {
  in.list(brackets, about, bind_bracket, least, 20);
  const auto out_of_order = [](const Bracket& a, const Bracket& b) { return b.from <= a.from; };
  in.require(std::adjacent_find(brackets.begin(), brackets.end(), out_of_order) == brackets.end(),
             about.name, "in rising order of \"from\"");
}

void bind_benefit_terms(Binder& in, BenefitTerms& terms) {
  in(terms.premium,
     yearly({"premium", "Premium", "What is made good, for the whole household."}).with_default(0));
  bind_brackets(in, terms.rent,
                {"rent", "Rent", "What is made good of the yearly rent, by rising rent."}, 0);
  in(terms.threshold,
     yearly({"threshold", "Threshold", "Of the household's taxable income."}).with_default(0));
  in(terms.base_rate,
     fraction({"base_rate", "Base rate", "The share of the threshold that everyone pays."})
         .with_default(0));
  in(terms.taper,
     fraction({"taper", "Taper", "The share of income above the threshold that is taken off."})
         .with_default(0));
  in(terms.wealth_limit,
     amount({"wealth_limit", "Wealth limit", "More savings cancel all of it."}, Unit::kMoney)
         .optional());
}

void bind_benefit(Binder& in, Benefit& benefit) {
  in.find(text({"name", "Name", "It changes no result."}, 100).optional());
  in.group(benefit.alone, {"alone", "For someone alone", "The terms."}, bind_benefit_terms);
  in.group(benefit.together, {"together", "For a couple", "The terms for both together."},
           bind_benefit_terms);
  in(benefit.least, yearly({"least", "Least amount", "Less is not paid."}).with_default(0));
  bind_source(in);
}

void bind_self_employed(Binder& in, SelfEmployedRules& rules) {
  in(rules.deduction, yearly({"deduction", "Deduction", "Taken off the profit."}).with_default(0));
  in(rules.deduction_from_state_pension, yearly({"deduction_from_state_pension", "Later deduction",
                                                 "The same from the state pension age."})
                                             .with_default(0));
  in(rules.exemption,
     fraction({"exemption", "Exemption", "The share of the rest that is not taxed."})
         .with_default(0));
  in(rules.most_relief,
     fraction({"most_relief", "Highest relief", "The highest rate of tax that these two save."})
         .with_default(1));
  bind_source(in);
}

void bind_tax_free_cash(Binder& in, TaxFreeCash& cash) {
  in(cash.share, number({"share", "Share", "Of each payment from a pot."}, Unit::kShare, 0, 0.9)
                     .with_default(0));
  in(cash.most,
     amount({"most", "Limit", "In a lifetime. A twentieth of it serves each year."}, Unit::kMoney)
         .optional());
  bind_source(in);
}

void bind_provisional(Binder& in, std::string& figure) {
  in(figure, text({"figure", "Figure", "Which one is not final."}, 200));
  in.find(text({"status", "Status", "How far it has come."}, 300).optional());
}

void bind_schedule(Binder& in, TaxSchedule& schedule) {
  in.find(text({"name", "Name", "It changes no result."}, 100).optional());
  in(schedule.kind,
     choice({"kind", "Kind", "Credits lower taxes to zero at most. They do not lower levies."},
            {"tax", "credit", "levy"})
         .with_default("tax"));
  in(schedule.base, choice({"base", "Base",
                            "Income and wage are after the employee's pension contribution, and "
                            "the gross wage before it. A pension counts on top of the wage. "
                            "The self-employed have a wage before their reliefs, a profit after "
                            "them, and no gross wage."},
                           {"income", "wage", "gross_wage", "pension", "profit"})
                        .with_default("income"));
  in(schedule.stage, choice({"stage", "Stage of life", "Against the state pension age."},
                            {"any", "before_state_pension", "from_state_pension"})
                         .with_default("any"));
  in(schedule.only_alone,
     boolean({"only_alone", "Only alone", "Only for someone without a partner."})
         .with_default(false));
  in(schedule.born_from,
     month({"born_from", "Born from", "Only for births from this month on."}).optional());
  in(schedule.born_before,
     month({"born_before", "Born before", "Only for births before this month."}).optional());
  in(schedule.paid_out_if_born_before,
     month({"paid_out_if_born_before", "Paid out if born before",
            "For earlier births, what this credit is more than the own tax is paid out, as far as "
            "the partner's tax covers it."})
         .optional());
  if (schedule.kind != TaxSchedule::Kind::kCredit)
    in.require(!schedule.paid_out_if_born_before, "paid_out_if_born_before",
               "left out, since only a credit can be paid out");
  bind_brackets(in, schedule.brackets,
                {"brackets", "Brackets", "By rising base. A schedule never gives less than zero."},
                1);
  bind_source(in);
}

void bind_dated_age(Binder& in, DatedAge& row) {
  in(row.from, month({"from", "From", "The first month of this row."}));
  in(row.age, number({"age", "Age", "Holds until the next row."}, Unit::kAge, 18, 100));
}

void bind_dated_ages(Binder& in, std::vector<DatedAge>& rows, const About& about, int least) {
  in.list(rows, about, bind_dated_age, least, 100);
  const auto out_of_order = [](const DatedAge& a, const DatedAge& b) {
    return b.from - a.from <= 0;
  };
  in.require(std::adjacent_find(rows.begin(), rows.end(), out_of_order) == rows.end(), about.name,
             "in rising order of \"from\"");
}

void bind_state_pension(Binder& in, StatePensionRules& rules) {
  in(rules.alone, yearly({"alone", "For someone alone", "The full gross amount."}).with_default(0));
  in(rules.together,
     yearly({"together", "For each partner", "The full gross amount."}).with_default(0));
  in(rules.full_years,
     number({"full_years", "Years for the full amount", "Fewer insured years give a part of it."},
            Unit::kYears, 1, 80)
         .with_default(50));
  in(rules.least_years,
     span_of_years({"least_years", "Years for any amount", "Fewer give nothing."}).with_default(0));
  in(rules.insured_from,
     number({"insured_from", "Insured from", "Left out, only the last full_years count."},
            Unit::kAge, 0, 40)
         .optional());
  in.require(rules.least_years <= rules.full_years, "least_years", "at most full_years");
  in(rules.earned_by_work,
     flag({"earned_by_work", "Earned by work", "Years after the retirement age do not count."}));
  in.require(!rules.earned_by_work || rules.insured_from, "earned_by_work",
             "false, unless insured_from is given");
  in(rules.old_if_born_before,
     month({"old_if_born_before", "Old scheme", "Earlier births get old_amount instead."})
         .optional());
  in(rules.old_amount,
     yearly({"old_amount", "Under the old scheme", "The full gross amount."}).with_default(0));
  bind_dated_ages(in, rules.ages, {"ages", "State pension ages", "By month of birth."}, 1);
  in(rules.ages_fixed_until,
     month({"ages_fixed_until", "Ages are law until", "For later births the age is a forecast."})
         .optional());
  bind_source(in);
}

void bind_limits(Binder& in, LegalLimits& limits) {
  in(limits.contribution_rate,
     fraction({"contribution_rate", "Highest contribution",
               "Of the wage between this franchise and cap. It also bounds tax relief."})
         .optional());
  in(limits.franchise, yearly({"franchise", "Legal franchise", "For tax relief."}).with_default(0));
  in(limits.wage_cap,
     yearly({"wage_cap", "Legal wage cap", "The highest wage that may count."}).optional());
  in(limits.relief_ends_after,
     span_of_years({"relief_ends_after", "Relief ends",
                    "Own payments have no tax relief from this long after the state pension age."})
         .optional());
  in(limits.annual_allowance,
     yearly({"annual_allowance", "Annual allowance",
             "Own payments have relief until all contributions together reach this."})
         .optional());
  in(limits.catch_up_years, integer({"catch_up_years", "Years to catch up",
                                     "Room for relief that is not used carries forward this long."},
                                    Unit::kYears, 0, 20)
                                .with_default(0));
  in(limits.catch_up_room,
     yearly({"catch_up_room", "Room to catch up", "The most of that which serves in one year."})
         .with_default(0));
  in(limits.has_third_pillar,
     flag({"has_third_pillar", "Third pillar",
           "Own payments outside an employer's scheme buy no bridge, and have no earliest age."}));
  in(limits.early_by_calendar_year, flag({"early_by_calendar_year", "By calendar year",
                                          "most_early counts from the state pension age of the "
                                          "year of the start, and not from the person's own."}));
  in(limits.most_early,
     span_of_years({"most_early", "Years early",
                    "A pension starts at most this long before the state pension."})
         .optional());
  in(limits.most_late,
     span_of_years(
         {"most_late", "Years late", "A pension starts at most this long after the state pension."})
         .optional());
  bind_dated_ages(in, limits.earliest_ages,
                  {"earliest_ages", "Earliest ages", "By the month in which the pension starts."},
                  0);
  in(limits.high_low_ratio,
     number({"high_low_ratio", "Lowest to highest pension",
             "The pension after a bridge is at least this share of that during it."},
            Unit::kShare, 0.01, 1)
         .optional());
  in(limits.high_low_disregard, yearly({"high_low_disregard", "Disregarded in a bridge",
                                        "This much does not count for that ratio."})
                                    .with_default(0));
  in(limits.smoothing_years,
     integer({"smoothing_years", "Longest smoothing", "Of shocks to a variable annuity."},
             Unit::kYears, 1, 20)
         .optional());
  in(limits.exposure,
     number({"exposure", "Highest exposure", "To excess return, under the solidarity contract."},
            Unit::kShare, 0, 3)
         .optional());
  in(limits.reserve_cap,
     fraction({"reserve_cap", "Largest reserve", "As a share of a fund's assets."}).optional());
  in(limits.reserve_fill, fraction({"reserve_fill", "Highest fill",
                                    "The share of positive excess return that a reserve takes."})
                              .optional());
  in(limits.decrease_share, fraction({"decrease_share", "Largest fixed decrease",
                                      "As a share of stock_return less today's 10-year yield. A "
                                      "plan with fewer stocks allows only its own share."})
                                .optional());
  in(limits.stock_return,
     number({"stock_return", "Legal stock return", "For that limit."}, Unit::kRate, 0, 0.3)
         .with_default(0));
  bind_source(in);
}

void bind_usual(Binder& in, UsualScheme& usual) {
  const auto about = [](const char* name, const char* label) {
    return About{name, label, "For a scheme that leaves it out."};
  };
  in(usual.contribution_rate,
     fraction(about("contribution_rate", "Usual contribution")).with_default(0));
  in(usual.least_wage,
     yearly({"least_wage", "Lowest enrolled wage", "Below it the usual contribution is zero."})
         .with_default(0));
  in(usual.own_share, fraction(about("own_share", "Usual own share")).with_default(0));
  in(usual.franchise, yearly(about("franchise", "Usual franchise")).with_default(0));
  in(usual.wage_cap, yearly(about("wage_cap", "Usual wage cap")).optional());
  in(usual.on_actual_pay, flag({"on_actual_pay", "On actual pay",
                                "The franchise, the cap and the lowest wage apply to what is "
                                "earned, and not to the full-time wage."}));
  in(usual.fee, number(about("fee", "Usual fee"), Unit::kRate, 0, 0.1).with_default(0));
  in(usual.partner_pension,
     fraction(about("partner_pension", "Usual partner's pension")).with_default(0));
  in.find(fraction({"holiday_allowance", "Holiday allowance",
                    "What comes on top of twelve monthly wages. It changes no result."})
              .with_default(0));
  in(usual.target_share, fraction({"target_share", "Usual target",
                                   "As a share of net income now, for a household that works."})
                             .with_default(0.7));
  bind_source(in);
}

void bind_savings_tax(Binder& in, SavingsTax& tax) {
  in(tax.rate, fraction({"rate", "Rate", "On the deemed return on savings above the exemption."})
                   .with_default(0));
  in(tax.deposit_return,
     number({"deposit_return", "Deemed return on deposits", "Savings that are not in stocks."},
            Unit::kRate, 0, 0.2)
         .with_default(0));
  in(tax.investment_return,
     number({"investment_return", "Deemed return on stocks", "Whatever they earn."}, Unit::kRate, 0,
            0.2)
         .with_default(0));
  in(tax.exemption,
     amount({"exemption", "Exemption", "Per person."}, Unit::kMoney).with_default(0));
  in(tax.counts_as_income,
     flag({"counts_as_income", "Counts as income",
           "The deemed return tapers credits and benefits, and credits lower this tax too."}));
  bind_source(in);
}

}  // namespace

void bind_rules(Binder& in, Rules& rules) {
  in.find(choice(
      {"preset", "Rules",
       "Supplies every rule that is not given. A country takes its rules in force at today."},
      preset_names("rules")));
  in(rules.year,
     integer({"year", "Year", "The year for which the rules hold."}, Unit::kNone, 1900, 2299)
         .optional());
  in(rules.first_month,
     integer({"first_month", "First month", "They hold for twelve months from this one."},
             Unit::kNone, 1, 12)
         .with_default(1));
  in.find(text({"country", "Country", "The preset that takes these rules in their year."}, 20)
              .optional());
  in.list(rules.provisional, {"provisional", "Provisional figures", "Those that are not final."},
          bind_provisional, 0, 60);
  in.find(text({"currency", "Currency", "Its ISO code. It changes no result."}, 3).optional());
  in.list(rules.taxes,
          {"taxes", "Taxes", "Every tax, credit and levy on a person's yearly income."},
          bind_schedule, 0, 40);
  in.list(rules.benefits,
          {"benefits", "Benefits", "They follow the household's income and savings."}, bind_benefit,
          0, 10);
  in.group(rules.self_employed, {"self_employed", "The self-employed", "Their reliefs."},
           bind_self_employed);
  in.group(rules.tax_free_cash, {"tax_free_cash", "Tax-free cash", "A part of pensions from pots."},
           bind_tax_free_cash);
  in.group(rules.state_pension, {"state_pension", "State pension", "It keeps its value."},
           bind_state_pension);
  in.group(rules.limits, {"limits", "Legal limits", "One that is left out does not apply."},
           bind_limits);
  in.group(rules.usual, {"usual", "What is usual", "Assumptions, not law."}, bind_usual);
  in.group(rules.savings_tax, {"savings_tax", "Tax on savings", "On a deemed return."},
           bind_savings_tax);
  in(rules.welfare_floor, number({"welfare_floor", "Floor in welfare",
                                  "In the certainty equivalent, no month counts for less than this "
                                  "for one person. It is an assumption, not law."},
                                 Unit::kMoneyPerYear, 1e-6, 1e9)
                              .with_default(0.01));
}

}  // namespace glidelab
