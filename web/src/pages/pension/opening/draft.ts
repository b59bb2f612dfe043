// The answers to the opening questions, and the plan that they make.
import { numberAt, objectAt, rowsAt, textAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { thisMonth } from "../../../format/months";
import { holidayAllowance, perYear } from "../inputs/monthly-wage";
import { broughtUpToDate, type Country, countryOf } from "../store/countries";
import { fundOf, isMemberOfFund, schemeFields, schemeOf, usualConversion } from "../store/funds";
import type { Imported } from "../store/imported";
import { ageIn, type Plan } from "../store/plan";

/** Someone who does not know their pot is taken to have paid in since this age. */
export const USUAL_FIRST_AGE = 25;
/** Hours of full-time work: those of Dutch care and government, and the usual British ones. */
export const FULL_WEEK: Record<Country, number> = { nl: 36, uk: 37.5, none: 40 };

export type Situation = "employed" | "selfEmployed" | "retired";

export interface PersonDraft {
  /** The user's own fields from before. Those that are not asked for stay. */
  earlier: JsonObject;
  born?: string;
  situation: Situation;
  /** The wage, the profit or the pension, for `period`. */
  income?: number;
  period: "month" | "year";
  hours?: number;
  fullWeek?: number;
  stopAge?: number;
  /** As `schemeOf` gives it, or "nowhere" or "unknown". */
  scheme: string;
  contribution?: number;
  /** Per year. */
  paysIn?: number;
  payout: string;
  pot?: number;
  /** From earlier jobs. One that was emptied keeps its place. */
  otherPots: JsonObject[];
  /** The first of the person's rights. */
  earned: JsonObject;
  knowsNothing?: boolean;
  overview?: Imported;
}

export interface Draft {
  /** The plan from before, without the example's values. */
  earlier: Plan;
  country: Country;
  first: PersonDraft;
  partner?: PersonDraft;
  savings?: number;
  /** Per year. */
  rent?: number;
  /** The first of the costs that do not rise with prices. */
  mortgage: JsonObject;
}

export function newPerson(earlier: JsonObject = {}, overview?: Imported): PersonDraft {
  const wage = numberAt(earlier, "wage") || undefined;
  const pension = numberAt(earlier, "pension_now") || undefined;
  return {
    earlier,
    overview,
    born: textAt(earlier, "born"),
    situation: pension ? "retired" : earlier.self_employed ? "selfEmployed" : "employed",
    income: pension ?? wage,
    period: pension || wage ? "year" : "month",
    stopAge: numberAt(earlier, "retirement_age"),
    scheme: schemeOf(earlier) ?? "unknown",
    contribution: numberAt(earlier, "scheme.contribution_rate"),
    paysIn: numberAt(earlier, "scheme.fixed_contribution"),
    payout: textAt(earlier, "scheme.payout") ?? "variable_annuity",
    pot: numberAt(earlier, "pot") || undefined,
    otherPots: rowsAt(earlier, "other_pots"),
    earned: objectAt(earlier, "rights[0]"),
  };
}

function mortgageIn(scenario: JsonObject): JsonObject | undefined {
  return rowsAt(scenario, "household.costs").find(({ indexed }) => indexed === false);
}

function listed(rows: JsonObject[]): JsonObject[] | undefined {
  return rows.length > 0 ? rows : undefined;
}

/** The questions start from what is already the user's. */
export function draftOf({ scenario, examples, about }: Plan): Draft {
  const own = withValues(scenario, Object.fromEntries(examples.map((path) => [path, undefined])));
  const [first, partner] = rowsAt(own, "people").map((each, i) =>
    newPerson(each, about[i]?.overview),
  );
  return {
    earlier: { scenario: own, examples: [], about },
    country: countryOf(own),
    first: first ?? newPerson(),
    partner,
    savings: numberAt(own, "savings.amount"),
    rent: numberAt(own, "household.rent"),
    mortgage: mortgageIn(own) ?? {},
  };
}

export function allowanceOf(person: PersonDraft, country: Country): number {
  return person.situation === "employed" && person.period === "month"
    ? holidayAllowance(country)
    : 0;
}

export function yearlyIncome(person: PersonDraft, country: Country): number {
  const income = person.income ?? 0;
  return person.period === "year" ? income : perYear(income, allowanceOf(person, country));
}

/** A choice that the country's list lacks is no answer. */
export function schemeIn({ scheme }: PersonDraft, country: Country): string {
  return country === "nl" || ["individual", "nowhere"].includes(scheme) ? scheme : "unknown";
}

/** A fund's preset has its own. */
export function asksContribution(person: PersonDraft, country: Country): boolean {
  const scheme = schemeIn(person, country);
  return scheme !== "nowhere" && !fundOf({ scheme: { preset: scheme } });
}

function employment(draft: PersonDraft, country: Country): JsonObject {
  const scheme = schemeIn(draft, country);
  const share = Math.min((draft.hours ?? Infinity) / (draft.fullWeek ?? FULL_WEEK[country]), 1);
  const asked = asksContribution(draft, country) ? draft.contribution : undefined;
  const steps = rowsAt(draft.earlier, "scheme.contribution_rate");
  return {
    wage: Math.round(yearlyIncome(draft, country) / share),
    ...(draft.hours !== undefined && { work_share: share < 1 ? share : undefined }),
    ...schemeFields(["nowhere", "unknown"].includes(scheme) ? undefined : scheme),
    "scheme.contribution_rate":
      scheme === "nowhere" ? 0 : (asked ?? (steps.length > 0 ? steps : undefined)),
  };
}

/** Only answers that are in view count: a pot is not asked of someone who has retired. */
function personOf(draft: PersonDraft, country: Country): JsonObject {
  const income = yearlyIncome(draft, country);
  const isRetired = draft.situation === "retired";
  const age = ageIn(thisMonth(), draft);
  const person = withValues(draft.earlier, {
    born: draft.born,
    // Someone of 62 and 9 months who stops "at 62" stops now.
    retirement_age: isRetired ? draft.stopAge : draft.stopAge && Math.max(draft.stopAge, age),
    wage: undefined,
    self_employed: undefined,
    pension_now: undefined,
    ...{
      employed: employment(draft, country),
      selfEmployed: {
        self_employed: true,
        wage: income,
        "scheme.contribution_rate": 0,
        "scheme.fixed_contribution": draft.paysIn,
      },
      retired: { pension_now: income, "scheme.payout": draft.payout },
    }[draft.situation],
    pot: isRetired ? undefined : draft.pot,
    contributed_since: draft.knowsNothing && !isRetired ? USUAL_FIRST_AGE : undefined,
  });
  const conversion = usualConversion(person, thisMonth());
  const isCapital = isMemberOfFund(person) && !(person.pot && conversion.date === thisMonth());
  const earned = { ...(isCapital && !draft.earned.until_age && { conversion }), ...draft.earned };
  const rights = [
    ...(draft.earned.amount && !isRetired ? [earned] : []),
    ...rowsAt(draft.earlier, "rights").slice(1),
  ];
  return withValues(person, {
    rights: listed(rights),
    ...(!isRetired && { other_pots: listed(draft.otherPots.filter(({ amount }) => amount)) }),
  });
}

/** The mortgage keeps its place among the other costs. */
function costsOf({ earlier, mortgage }: Draft): JsonObject[] {
  const costs = rowsAt(earlier.scenario, "household.costs");
  const before = mortgageIn(earlier.scenario);
  const now = mortgage.amount ? [{ ...mortgage, indexed: false }] : [];
  return before ? costs.flatMap((cost) => (cost === before ? now : [cost])) : [...costs, ...now];
}

export function planOf(draft: Draft): Plan {
  const { earlier, country, first, partner, savings, rent } = draft;
  const everyone = partner ? [first, partner] : [first];
  const rents = country === "nl" && !!rent;
  const rules = country === countryOf(earlier.scenario) ? {} : { rules: { preset: country } };
  return {
    scenario: withValues(broughtUpToDate({ ...earlier.scenario, ...rules }), {
      people: everyone.map((person) => personOf(person, country)),
      "savings.amount": savings || undefined,
      "household.costs": listed(costsOf(draft)),
      "household.rent": rents ? rent : undefined,
      ...((rents || country !== "nl") && { "household.benefits": rents || undefined }),
    }),
    examples: [],
    about: everyone.map(({ overview }, i) => ({ ...earlier.about[i], overview })),
  };
}
