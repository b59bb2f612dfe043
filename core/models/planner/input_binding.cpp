#include "models/planner/input_binding.hpp"

#include "models/planner/solidarity/terms_binding.hpp"
#include "scenario/market_section.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/presets.hpp"
#include "scenario/rules_section.hpp"
#include "scenario/sections.hpp"

namespace glidelab::planner {
namespace {

using namespace fields;

Field yearly(About about) { return amount(std::move(about), Unit::kMoneyPerYear); }
Field age(About about, double least, double most) {
  return number(std::move(about), Unit::kAge, least, most);
}
Field fraction(About about) { return number(std::move(about), Unit::kShare, 0, 1); }

void bind_conversion(Binder& in, Conversion& conversion) {
  in(conversion.date, month({"date", "Date", "The month in which the right becomes capital."}));
  in(conversion.uplift,
     number({"uplift", "Uplift", "What the fund adds to its value."}, Unit::kShare, -0.5, 1)
         .with_default(0));
}

void bind_right(Binder& in, EarnedRight& right) {
  in(right.amount, yearly({"amount", "Amount", "Gross, as earned for from_age."}).with_default(0));
  in(right.from_age,
     age({"from_age", "From age", "Left out, the state pension age."}, 0, 110).optional());
  in(right.until_age,
     age({"until_age", "Until age", "It ends on reaching this age. Left out, it is for life."}, 0,
         121)
         .optional());
  in(right.indexed,
     boolean({"indexed", "Indexed", "Whether it keeps up with prices, from today on."})
         .with_default(true));
  in(right.indexation, fraction({"indexation", "Indexation",
                                 "The share of inflation that it follows. It overrides indexed."})
                           .optional());
  in(right.fund,
     text({"fund", "Fund", "Whose it is, to tell it from the scheme's capital."}, 100).optional());
  in.group(right.conversion,
           {"conversion", "Conversion", "It becomes capital, under the scheme's solidarity terms."},
           bind_conversion);
  if (right.conversion)
    in.require(!right.until_age, "until_age",
               "left out, since only a right for life can be converted");
  in(right.movable, boolean({"movable", "Movable",
                             "If it is not yet in payment, it starts with the person's other "
                             "pensions, at the amount that keeps its value."})
                        .with_default(true));
  in(right.partner_pension,
     yearly({"partner_pension", "Partner's pension", "What it pays a surviving partner."})
         .with_default(0));
}

Field contract_field(const char* meaning) {
  return choice({"contract", "Contract", meaning}, {"individual", "solidarity", "third_pillar"});
}

Field payout_field(const char* meaning) {
  return choice({"payout", "Payout", meaning},
                {"real_annuity", "nominal_annuity", "variable_annuity"});
}

Field fee_field() {
  return number({"fee", "Fee", "Share of the pot, for each year in which it is invested."},
                Unit::kRate, 0, 0.1)
      .optional();
}

void bind_assumed(Binder& in, std::string& term) {
  in(term, text({"term", "Term", "A field of the scheme."}, 100));
}

void bind_scheme(Binder& in, Scheme& scheme) {
  if (const auto fund = in.find(choice({"preset", "Fund", "Supplies the terms that are not given."},
                                       preset_names("scheme"))
                                    .optional()))
    read_into(scheme.fund, *fund);
  in.list(scheme.assumed,
          {"assumed", "Assumed terms", "Those that are not known to be the fund's own."},
          bind_assumed, 0, 20);
  in(scheme.contract,
     contract_field("Under solidarity a fund invests for all its members. A third pillar is saved "
                    "outside an employer's scheme. Left out, that for the self-employed without a "
                    "contribution_rate, and otherwise individual.")
         .optional());
  in.group(scheme.solidarity,
           {"solidarity", "Solidarity terms",
            "A term that is left out is that of the example fund, Hoogovens."},
           bind_solidarity);
  in(scheme.contribution_rate,
     by_age({"contribution_rate", "Contribution rate",
             "The employer's and the employee's together, of the wage above the franchise."},
            Unit::kShare, 0, 1)
         .optional());
  in(scheme.own_share,
     fraction({"own_share", "Own share",
               "The part of that contribution that comes out of the wage, before tax."})
         .optional());
  in(scheme.franchise,
     yearly({"franchise", "Franchise", "The part of the wage that earns no contribution."})
         .optional());
  in(scheme.wage_cap, yearly({"wage_cap", "Wage cap", "The highest wage that counts."}).optional());
  in(scheme.fixed_contribution,
     yearly({"fixed_contribution", "Fixed contribution",
             "What the person pays in beside that until work ends, with "
             "tax relief within the legal room. Without a contribution_rate or a contract, it goes "
             "into a third pillar."})
         .with_default(0));
  in(scheme.fee, fee_field());
  in(scheme.payout,
     payout_field(
         "A variable annuity stays invested. A real annuity is a what-if: nobody sells it.")
         .with_default("variable_annuity"));
  in(scheme.payout_cost, number({"payout_cost", "Cost of the payout",
                                 "The share of the pot that buying the pension costs."},
                                Unit::kShare, 0, 0.5)
                             .with_default(0));
  in(scheme.smoothing_years,
     integer({"smoothing_years", "Smoothing",
              "A variable annuity spreads each shock over this many years."},
             Unit::kYears, 1, 20)
         .with_default(1));
  in(scheme.fixed_decrease,
     number({"fixed_decrease", "Fixed decrease",
             "A variable annuity starts higher, and is planned to fall by this each year."},
            Unit::kRate, 0, 0.1)
         .with_default(0));
  in(scheme.partner_pension,
     fraction({"partner_pension", "Partner's pension",
               "A surviving partner's share of the pension from the pot, which pays for it."})
         .optional());
  in(scheme.bridge,
     choice(
         {"bridge", "Bridge",
          "Which income the pot and the movable rights keep level until the state pension starts."},
         {"net", "gross", "none"})
         .with_default("net"));
}

Field plan_field(const char* meaning) {
  Field plan = plan_fields({});
  plan.meaning = meaning;
  return plan;
}

void bind_other_pot(Binder& in, OtherPot& pot) {
  in.find(text({"name", "Name", "It changes no result."}, 100).optional());
  in(pot.amount, amount({"amount", "Amount", "Today."}, Unit::kMoney));
  in(pot.contract,
     contract_field("Under solidarity, it has the scheme's terms.").with_default("individual"));
  in(pot.fee, fee_field());
  in(pot.payout, payout_field("Left out, the scheme's.").optional());
  in(pot.plan, plan_field("Left out, it follows the person's plan, and the search."));
}

void bind_statement(Binder& in, Statement& statement) {
  in(statement[0], yearly({"bad", "Bad weather", "Gross, in today's money."}));
  in(statement[1], yearly({"expected", "Expected", "Gross, in today's money."}));
  in(statement[2], yearly({"good", "Good weather", "Gross, in today's money."}));
  in.require(statement[0] <= statement[1] && statement[1] <= statement[2], "expected",
             "from bad to good");
}

void bind_member(Binder& in, Member& member) {
  in(member.born, month({"born", "Born", "The year and month of birth."}));
  in(member.retirement_age,
     age({"retirement_age", "Retirement age", "Work ends. Left out, the state pension age."}, 18,
         100)
         .optional());
  in(member.pension_age,
     age({"pension_age", "Pension age", "The pensions start. Left out, the retirement age."}, 18,
         100)
         .optional());
  in(member.drawn_share, fraction({"drawn_share", "Share drawn while working",
                                   "The part of the pensions that starts at a pension_age before "
                                   "retirement. The rest starts when work ends."})
                             .with_default(1));
  in(member.state_pension_age,
     age({"state_pension_age", "State pension age", "Replaces the rules' age."}, 18, 100)
         .optional());
  in(member.state_pension, yearly({"state_pension", "State pension",
                                   "Replaces the rules' gross amount for this household."})
                               .optional());
  in(member.years_abroad,
     number({"years_abroad", "Years abroad", "Years that earn no state pension."}, Unit::kYears, 0,
            80)
         .with_default(0));
  in(member.wage,
     yearly({"wage", "Wage", "Today's gross wage, at a work_share of 1."}).with_default(0));
  in(member.self_employed,
     boolean({"self_employed", "Self-employed", "The wage is profit, and no scheme is assumed."})
         .with_default(false));
  in(member.unused_room,
     amount({"unused_room", "Unused room", "For tax relief on own payments, left from past years."},
            Unit::kMoney)
         .with_default(0));
  in(member.real_growth,
     by_age({"real_growth", "Real wage growth", "Growth of the log real wage into each age."},
            Unit::kRate, -0.2, 0.2)
         .with_default(0));
  in(member.work_share,
     by_age({"work_share", "Share of work",
             "Scales the wage and the scheme's contribution; 0 is a career break."},
            Unit::kShare, 0, 1)
         .with_default(1));
  in(member.pot,
     amount({"pot", "Pot", "The pension capital today."}, Unit::kMoney).with_default(0));
  in(member.contributed_since,
     age({"contributed_since", "Contributed since",
          "Adds an estimate to the pot: today's contribution for each year since this age."},
         15, 100)
         .optional());
  in(member.pension_now,
     yearly({"pension_now", "Pension in payment",
             "The gross pension from an earlier pot, under the scheme's payout."})
         .with_default(0));
  in.group(member.scheme, {"scheme", "Pension scheme", "What is left out is as in rules.usual."},
           bind_scheme);
  in(member.plan, plan_field("How the pot is invested. Left out, 100-minus-age is assumed."));
  in.list(member.rights, {"rights", "Rights", "Pensions already earned."}, bind_right, 0, 50);
  in.list(member.other_pots,
          {"other_pots", "Other pots",
           "They take no contributions, and start with the other pensions."},
          bind_other_pot, 0, 10);
  in.group(
      member.statement,
      {"statement", "Statement", "The provider's own figures for this scheme, to set ours beside."},
      bind_statement);
}

void bind_cost(Binder& in, Cost& cost) {
  in(cost.name, text({"name", "Name", "It changes no result."}, 100).with_default(""));
  in(cost.amount,
     number({"amount", "Amount", "Below zero, less is spent."}, Unit::kMoneyPerYear, -1e9, 1e9));
  in(cost.from, month({"from", "From", "Its first month. Left out, today."}).optional());
  in(cost.until,
     month({"until", "Until", "The month after its last. Left out, it never ends."}).optional());
  if (cost.from && cost.until)
    in.require(*cost.until - *cost.from > 0, "until", "after from, \"" + cost.from->text() + "\"");
  in(cost.indexed,
     boolean({"indexed", "Indexed", "If not, it stays the same in money, as a mortgage does."})
         .with_default(true));
}

void bind_household(Binder& in, Household& household) {
  in(household.target, yearly({"target", "Target",
                               "What the household wants to spend, apart from its costs. Left out, "
                               "rules.usual.target_share of net income from its usual work, or all "
                               "of net income if nobody works, less the costs that run today."})
                           .optional());
  in.list(household.costs,
          {"costs", "Costs", "Yearly spending on top of the target, such as a mortgage or care."},
          bind_cost, 0, 20);
  in(household.confidence,
     fraction({"confidence", "Confidence", "The chance that counts as a yes."}).with_default(0.5));
  in(household.spending_from,
     month({"spending_from", "Spending from",
            "The first month in which the household lives on its target. Left out, when the first "
            "wage ends, or today if nobody has one."})
         .optional());
  in(household.benefits, boolean({"benefits", "Benefits",
                                  "Whether it claims those of the rules. They help to pay for the "
                                  "target, and are no part of net income."})
                             .with_default(false));
  in(household.rent,
     yearly(
         {"rent", "Rent", "The bare rent. It bears only on benefits, so count it in the target."})
         .with_default(0));
  in(household.price_risk,
     number({"price_risk", "Own price risk",
             "The yearly volatility of its own prices around the index. It bears only on welfare."},
            Unit::kRate, 0, 0.05)
         .with_default(0));
  in(household.own_inflation, number({"own_inflation", "Own inflation",
                                      "How much faster than the index its prices rise, in logs. "
                                      "The target and indexed costs rise with them."},
                                     Unit::kRate, -0.05, 0.05)
                                  .with_default(0));
  in(household.risk_aversion, risk_aversion_field());
  in(household.time_preference, time_preference_field());
  in(household.mortality,
     choice({"mortality", "Mortality",
             "\"cohort\": the table projected for each year of birth. \"period\": the table's last "
             "year. \"none\": alive through the final age."},
            {"cohort", "period", "none"})
         .with_default("cohort"));
  in(household.final_age,
     integer({"final_age", "Final age", "A life is followed until the birthday after this age."},
             Unit::kAge, 50, 118)
         .with_default(100));
  in.find(life_table_fields());
}

void bind_one_off(Binder& in, OneOff& one_off) {
  in(one_off.date, month({"date", "Date", "From today on."}));
  in(one_off.amount,
     number({"amount", "Amount", "Below zero, it is taken out."}, Unit::kMoney, -1e12, 1e12));
}

void bind_savings(Binder& in, Savings& savings) {
  in(savings.amount, amount({"amount", "Amount", "Today."}, Unit::kMoney).with_default(0));
  in(savings.deposit, yearly({"deposit", "Deposit", "Until spending starts."}).with_default(0));
  in(savings.stocks,
     fraction({"stocks", "Stocks", "The rest earns the one-year rate."}).with_default(0));
  in.list(savings.one_offs,
          {"one_offs", "One-off amounts", "Such as an inheritance, or paying off a mortgage."},
          bind_one_off, 0, 20);
}

void bind_profile(Binder& in, Profile& profile) {
  Field plan = plan_field("Followed by everyone.");
  plan.is_optional = false;
  in(profile.name, text({"name", "Name", "It names the row."}, 100));
  in(profile.plan, plan);
}

void bind_analysis(Binder& in, Analysis& analysis) {
  const auto flag = [](About about) { return boolean(std::move(about)).with_default(false); };
  in(analysis.best_plan,
     boolean({"best_plan", "Best plan",
              "Finds the best glide paths by age, and values the own ones against them."})
         .with_default(true));
  in.list(analysis.profiles,
          {"profiles", "Profiles", "Other glide paths to value against the best."}, bind_profile, 0,
          6);
  in.require(analysis.best_plan || analysis.profiles.empty(), "best_plan",
             "true, since profiles are valued against the best plan");
  in(analysis.shape, choice({"shape", "Shape",
                             "Under falling, the best path's share of stocks never rises with age. "
                             "Under free it may, and so can time the market."},
                            {"falling", "free"})
                         .with_default("falling"));
  in(analysis.known_best_cec, number({"known_best_cec", "Known best CEC",
                                      "The best_path_cec of a run that differs only in its plans. "
                                      "Plans are then valued against it, without a search."},
                                     Unit::kMoneyPerYear, 1e-6, 1e15)
                                  .optional());
  in(analysis.loss_curve, flag({"loss_curve", "Loss curve",
                                "Values each fixed share of stocks against the best plan."}));
  in(analysis.payouts,
     flag({"payouts", "Payouts", "Follows each payout through life, on the own plan."}));
  in(analysis.inflation,
     flag({"inflation", "Inflation", "Works out what inflation costs, by cause."}));
  in(analysis.person, integer({"person", "Person",
                               "Whose retirement or payment the analyses change: 0 or 1. Left out, "
                               "the first who still works."},
                              Unit::kNone, 0, 1)
                          .optional());
  in(analysis.earliest_retirement,
     flag({"earliest_retirement", "Earliest retirement",
           "Finds that person's earliest month that meets the target."}));
  in(analysis.retirement_ages, flag({"retirement_ages", "Retirement ages",
                                     "Projects that person's retirement at each whole age."}));
  in(analysis.extra_contribution, flag({"extra_contribution", "Extra contribution",
                                        "Finds the fixed contribution that meets the target."}));
  in(analysis.levers, flag({"levers", "Levers",
                            "Projects a year more and less work, 100 a month more, half the fee "
                            "and the best glide path."}));
  in(analysis.worlds, flag({"worlds", "Other worlds",
                            "Projects lower stock returns, high inflation, a year of 10% "
                            "inflation, low rates, rates that stay, a crash and a longer life."}));
  in(analysis.age_rule,
     flag({"age_rule", "Age rule",
           "Values a solidarity fund's shares of excess return against the best ones."}));
  in(analysis.extra_saving,
     flag({"extra_saving", "Where to save more",
           "Compares 100 a month of net income in the pot and in savings."}));
}

void bind_request(Binder& in, Request& request) {
  Household& household = request.household;
  in(household.today, month({"today", "Today", "The month in which the projection starts."}));
  in.list(household.people, {"people", "People", "One person, or two who live together."},
          bind_member, 1, 2);
  in.group(household, {"household", "Household", "What it wants, and how long it lives."},
           bind_household);
  in.group(
      household.savings,
      {"savings", "Savings",
       "Free savings. Once spending starts, they take what is left of income and fill any gap."},
      bind_savings);
  in.group(household.rules, {"rules", "Rules", "Tax and pension law."}, bind_rules);
  in.group(request.analysis,
           {"analysis", "Further analysis", "Each takes several more projections."}, bind_analysis);
}

}  // namespace

std::vector<Field> input_fields() {
  std::vector<Field> sections = Binder::fields_of<Request>(bind_request);
  sections.push_back(market_fields());
  sections.push_back(
      bond_fields({"bond", "Long bond", "The bond on offer beside stocks and cash."}));
  return sections;
}

Request read_request(const Json& scenario, const Market& market, Warnings& warnings) {
  Request request;
  Binder in(scenario, "", warnings);
  bind_request(in, request);
  Household& household = request.household;
  const Json& section = scenario.at("household");
  const bool is_anchored =
      household.mortality == Longevity::kCohort && !section.contains("life_table");
  household.life_table =
      is_anchored ? anchored_life_table() : read_life_table(section, "household");
  if (request.analysis.person >= count_of(household.people))
    throw InputError("inconsistent", "analysis.person",
                     "1 is not allowed; it must be 0, since there is one person.");
  household.market = market;
  household.bond = read_bond(scenario.at("bond"), market, "bond");
  return request;
}

}  // namespace glidelab::planner
