import { language } from "../app/settings";
import type { Problem } from "../engine/types";
import { en, type Messages } from "./en";
import { nl } from "./nl";

/** The page's words in the visitor's language. */
export function t(): Messages {
  return language.value === "nl" ? nl : en;
}

/** Codes whose own message holds the particulars: the field, its value and what is allowed. */
const WITH_DETAIL = new Set([
  "malformed_json",
  "unknown_field",
  "unknown_choice",
  "missing_field",
  "not_applicable",
  "wrong_type",
  "out_of_range",
  "inconsistent",
  "impossible_market",
  "too_large",
  "bad_overview_value",
  "impossible_birth",
  "above_legal_limit",
  "malformed_table",
  "no_table",
  "gap_in_data",
  "bad_value",
  "unknown_column",
  "missing_maturity",
  "ambiguous_data",
]);

/** An error or warning in the visitor's language, by its code. Beside a field, that is all it needs. */
export function explainPlainly({ code, message }: Problem): string {
  const words: Record<string, string> = t().problems;
  return words[code] ?? message;
}

/** With the core's particulars, which say where in a file or a scenario to look. */
export function explain(problem: Problem): string {
  const text = explainPlainly(problem);
  return WITH_DETAIL.has(problem.code) ? `${text} (${problem.message})` : text;
}
