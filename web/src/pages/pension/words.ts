import { valueAt } from "../../engine/scenario";
import { t } from "../../i18n";
import type { Messages } from "../../i18n/en";
import type { Country } from "./store/countries";

/** "AOW" is the word for the Dutch state pension only. */
export function inCountry(country: Country): Messages["statePension"]["dutch"] {
  return t().statePension[country === "nl" ? "dutch" : "other"];
}

/** A label that says whose it is, if there are two people. */
export function whose(label: string, index: number, count: number): string {
  return count === 1 ? label : t().who.of(label, index === 0);
}

export function wageLabel(person: unknown): string {
  const words = t().inputs;
  if (valueAt(person, "self_employed") === true) return words.profit;
  const share = valueAt(person, "work_share[0].value") ?? valueAt(person, "work_share") ?? 1;
  return share === 1 ? words.wage : words.fullTimeWage;
}
