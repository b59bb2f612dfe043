// The answers to the opening questions, and the household that they make.
import { withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { monthsBetween, thisMonth } from "../../../format/months";
import { holidayAllowance, perYear } from "../inputs/monthly-wage";
import { type Country, householdIn } from "../store/countries";

/** Someone who does not know their pot is taken to have paid in since this age. */
export const USUAL_FIRST_AGE = 25;

export type Situation = "employed" | "selfEmployed" | "retired";

export interface PersonDraft {
  born?: string;
  situation: Situation;
  /** The wage, the profit or the pension, for `period`. */
  income?: number;
  period: "month" | "year";
  stopAge?: number;
  /** Per year. */
  paysIn?: number;
  payout: string;
  pot?: number;
  earnedPension?: number;
  knowsNothing?: boolean;
  /** Fields from the overview. */
  imported?: JsonObject;
}

export interface Draft {
  country: Country;
  first: PersonDraft;
  partner?: PersonDraft;
  savings?: number;
}

export function newPerson(): PersonDraft {
  return { situation: "employed", period: "month", payout: "variable_annuity" };
}

export function ageOf(person: PersonDraft): number {
  return monthsBetween(person.born ?? thisMonth(), thisMonth()) / 12;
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

function personOf(draft: PersonDraft, country: Country): JsonObject {
  const income = yearlyIncome(draft, country);
  const work = {
    employed: { wage: income },
    selfEmployed: {
      self_employed: true,
      wage: income,
      "scheme.contribution_rate": 0,
      "scheme.fixed_contribution": draft.paysIn,
    },
    retired: { pension_now: income, "scheme.payout": draft.payout },
  }[draft.situation];
  const given = {
    retirement_age: draft.stopAge,
    ...work,
    pot: draft.pot,
    rights: draft.earnedPension ? [{ amount: draft.earnedPension }] : undefined,
    contributed_since: draft.knowsNothing ? USUAL_FIRST_AGE : undefined,
  };
  return withValues(withValues({ born: draft.born }, given), draft.imported ?? {});
}

export function householdOf({ country, first, partner, savings }: Draft): JsonObject {
  const people = (partner ? [first, partner] : [first]).map((person) => personOf(person, country));
  return withValues(householdIn(country, people), { "savings.amount": savings || undefined });
}
