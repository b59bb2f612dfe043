// Every input behind a result, in words: for the list of assumptions, the report and the what-ifs.

import { locale } from "../../../app/settings";
import { numberAt, rowsAt, textAt, valueAt } from "../../../engine/scenario";
import type { Json, Result } from "../../../engine/types";
import { longAge } from "../../../format/ages";
import { monthName } from "../../../format/months";
import { moneyIn, perMonth, plain, plainPercent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { amountOf, hasSavings, invests, type PersonFigures, peopleIn } from "../answers/figures";
import { schemeOptions } from "../inputs/FundSettings";
import { commonName } from "../plan/profiles";
import { countryOf, currencyOf, rulesOf, yearOfRules } from "../store/countries";
import { settingIn } from "../store/fields";
import { isMemberOfFund, schemeOf } from "../store/funds";
import { type Origin, originOf, type Plan } from "../store/plan";
import { inCountry, wageLabel, whose } from "../words";

export interface Fact {
  path: string;
  label: string;
  value: string;
  origin: Origin;
}

/** A field's name, its label, and its value in words if it matters to this household. */
type Entry = [name: string, label: string, value: string | false | undefined];

function byAge(rates: Json | undefined): string | undefined {
  if (typeof rates === "number") return plainPercent(rates);
  if (!Array.isArray(rates)) return undefined;
  return rates
    .map((row) =>
      t().assumptions.fromAge(
        plainPercent(numberAt(row, "value") ?? 0),
        String(numberAt(row, "age")),
      ),
    )
    .join(", ");
}

function planInWords(plan: Json | undefined): string {
  const names: Record<string, string> = t().plan.names;
  const rows = rowsAt(plan, "table").map(
    (row) => `${row.age}: ${plainPercent(Number(row.stocks))}`,
  );
  const shares = rows.join(", ") || plainPercent(numberAt(plan, "stocks") ?? 0);
  return names[plan ? (commonName(plan) ?? "") : "rule100"] ?? `${t().charts.stocks} ${shares}`;
}

function aboutPerson(result: Result, index: number, filled: PersonFigures): Entry[] {
  const { inputs, settings, assumptions, fund } = t();
  const state = inCountry(countryOf(result.scenario));
  const person = valueAt(result.scenario, `people[${index}]`);
  const money = (amount: number): string => moneyIn(currencyOf(result.scenario), amount);
  const given = (path: string, show: (value: number) => string): string | undefined => {
    const value = numberAt(person, path);
    return value ? show(value) : undefined;
  };
  const monthly = (yearly: number): string => money(perMonth(yearly));
  const choice = (path: string, names: Record<string, string>): string | undefined =>
    names[textAt(person, path) ?? ""];
  const works = filled.retirement_age > filled.age && !!numberAt(person, "wage");
  const pays = works && filled.contribution_rate > 0;
  const hasPot = filled.final_pot_p50 > 0 || !!numberAt(person, "pension_now");
  const isEstimate = numberAt(person, "contributed_since") !== undefined;
  const rights = rowsAt(person, "rights").map((right) =>
    assumptions.right(
      money(Number(right.amount)),
      longAge(numberAt(right, "from_age") ?? filled.state_pension_age),
      typeof right.until_age === "number" ? longAge(right.until_age) : undefined,
      right.indexed !== false,
      !!right.conversion,
      right.partner_pension ? money(Number(right.partner_pension)) : undefined,
    ),
  );
  const pots = rowsAt(person, "other_pots").map(({ amount, fee }) =>
    [money(Number(amount)), ...(typeof fee === "number" ? [`(${plainPercent(fee)})`] : [])].join(
      " ",
    ),
  );
  const isDutch = countryOf(result.scenario) === "nl";
  return [
    ["born", inputs.born, monthName(textAt(person, "born") ?? "", locale.value)],
    ["wage", wageLabel(person), money(numberAt(person, "wage") ?? 0)],
    ["pension_now", inputs.pensionNow.label, given("pension_now", monthly)],
    [
      "pot",
      inputs.pot,
      (works || filled.pot > 0) &&
        (isEstimate ? assumptions.estimate(money(filled.pot)) : money(filled.pot)),
    ],
    ["retirement_age", inputs.retirementAge.label, longAge(filled.retirement_age)],
    ["pension_age", settings.pensionAge.label, given("pension_age", longAge)],
    [
      "drawn_share",
      settings.drawnShare.label,
      filled.pension_age < filled.retirement_age && given("drawn_share", plainPercent),
    ],
    [
      "scheme.fixed_contribution",
      inputs.fixedContribution.label,
      given("scheme.fixed_contribution", monthly),
    ],
    [
      "scheme.preset",
      fund.where.label,
      isDutch &&
        (works || hasPot) &&
        new Map(schemeOptions("nl")).get(schemeOf(person) ?? "individual"),
    ],
    ["other_pots", fund.potsTitle, pots.join("; ")],
    ["rights", settings.rights.label, rights.join("; ") || assumptions.none],
    [
      "state_pension_age",
      state.age,
      (filled.age_is_forecast ? assumptions.forecast : String)(longAge(filled.state_pension_age)),
    ],
    ["state_pension", state.amount, money(filled.state_pension)],
    ["years_abroad", settings.yearsAbroad.label, plain(numberAt(person, "years_abroad") ?? 0)],
    [
      "work_share",
      settings.workShare.label,
      works && valueAt(person, "work_share") !== 1 && byAge(valueAt(person, "work_share")),
    ],
    ["real_growth", settings.growth.label, works && byAge(valueAt(person, "real_growth"))],
    [
      "scheme.contribution_rate",
      settings.contribution.label,
      works && byAge(valueAt(person, "scheme.contribution_rate") ?? filled.contribution_rate),
    ],
    ["scheme.own_share", settings.ownShare.label, pays && plainPercent(filled.own_share)],
    ["scheme.franchise", state.franchise.label, pays && money(filled.franchise)],
    ["scheme.wage_cap", settings.wageCap.label, pays && given("scheme.wage_cap", money)],
    ["scheme.fee", settings.fee.label, invests(result, index) && plainPercent(filled.fee)],
    ["plan", assumptions.plan, invests(result, index) && planInWords(valueAt(person, "plan"))],
    [
      "scheme.payout",
      settings.payout.label,
      hasPot && !isMemberOfFund(person) && choice("scheme.payout", settings.payouts),
    ],
    [
      "scheme.smoothing_years",
      settings.smoothing.label,
      numberAt(person, "scheme.smoothing_years") !== 1 && given("scheme.smoothing_years", String),
    ],
    [
      "scheme.fixed_decrease",
      settings.decrease.label,
      given("scheme.fixed_decrease", plainPercent),
    ],
    ["scheme.payout_cost", settings.payoutCost.label, given("scheme.payout_cost", plainPercent)],
    [
      "scheme.bridge",
      settings.bridge.label,
      filled.pension_age < filled.state_pension_age &&
        filled.age < filled.state_pension_age &&
        choice("scheme.bridge", settings.bridges),
    ],
    [
      "scheme.partner_pension",
      settings.partnerPension.label,
      hasPot && peopleIn(result).length > 1 && plainPercent(filled.partner_pension),
    ],
  ];
}

function aboutHousehold(result: Result): Entry[] {
  const { settings, enough, countries, views } = t();
  const money = (amount: number): string => moneyIn(currencyOf(result.scenario), amount);
  const at = (path: string): number => settingIn(result.scenario, path);
  const oneOffs = rowsAt(result.scenario, "savings.one_offs").map(
    ({ date, amount }) => `${monthName(String(date), locale.value)}: ${money(Number(amount))}`,
  );
  const month = (given: Json | undefined): string =>
    given ? monthName(String(given), locale.value) : "";
  const costs = rowsAt(result.scenario, "household.costs").map(({ name, amount, from, until }) =>
    `${name || ""} ${money(perMonth(Number(amount)))}, ${month(from)} – ${month(until)}`.trim(),
  );
  const claims = valueAt(result.scenario, "household.benefits") === true;
  const target = amountOf(result, "target");
  return [
    [
      "rules.preset",
      countries.label,
      [countries.names[countryOf(result.scenario)], yearOfRules(rulesOf(result.scenario))]
        .filter(Boolean)
        .join(", "),
    ],
    ["household.target", enough.target, target === undefined ? "–" : money(perMonth(target))],
    ["household.confidence", enough.confidence, plainPercent(at("household.confidence"))],
    ["household.costs", settings.costs.label, costs.join("; ")],
    ["household.rent", settings.rent.label, claims && money(perMonth(at("household.rent")))],
    [
      "household.price_risk",
      views.inflation.priceRisk.label,
      plainPercent(at("household.price_risk")),
    ],
    [
      "household.own_inflation",
      views.inflation.ownInflation.label,
      at("household.own_inflation") !== 0 && plainPercent(at("household.own_inflation")),
    ],
    ["savings.amount", settings.savings.label, money(at("savings.amount"))],
    [
      "savings.deposit",
      settings.deposit.label,
      at("savings.deposit") > 0 && money(perMonth(at("savings.deposit"))),
    ],
    [
      "savings.stocks",
      settings.savingsStocks.label,
      hasSavings(result) && plainPercent(at("savings.stocks")),
    ],
    ["savings.one_offs", settings.oneOffs.label, oneOffs.join("; ")],
    ["household.risk_aversion", settings.caution.label, plain(at("household.risk_aversion"), 3)],
  ];
}

/** Whether the path holds earned pensions whose start or indexation we filled in. */
function hasOpenRight({ scenario }: Plan, path: string): boolean {
  const rights = path.endsWith(".rights") ? rowsAt(scenario, path) : [];
  return rights.some((right) => right.from_age === undefined || right.indexed === undefined);
}

/** `plan` is what the result was run from. */
export function factsOf(result: Result, plan: Plan): Fact[] {
  const people = peopleIn(result);
  const personal = people.flatMap((filled, index) =>
    aboutPerson(result, index, filled).map(
      ([name, label, value]): Entry => [
        `people[${index}].${name}`,
        whose(label, index, people.length),
        value,
      ],
    ),
  );
  return [...personal, ...aboutHousehold(result)].flatMap(([path, label, value]) => {
    const given = originOf(plan, path);
    const origin = given === "own" && hasOpenRight(plan, path) ? "assumed" : given;
    return value ? [{ path, label, value, origin }] : [];
  });
}
