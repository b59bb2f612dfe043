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
]);

/** An error or warning in the visitor's language, by its code. */
export function explain({ code, message }: Problem): string {
  const words: Record<string, string> = t().problems;
  const text = words[code];
  if (text === undefined) return message;
  return WITH_DETAIL.has(code) ? `${text} (${message})` : text;
}
