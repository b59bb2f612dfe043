import { language } from "../../../app/settings";
import type { Text } from "../shared/lesson";
import fields from "./fields.nl.json";
import { NAME_PATTERNS, NAMES } from "./names";
import phrases from "./phrases.nl.json";
import verdicts from "./verdicts.nl.json";

const DUTCH: Record<string, string> = { ...fields, ...verdicts };

export function say([english, dutch]: Text): string {
  return language.value === "nl" ? dutch : english;
}

export function words(english: string, dutch: string): string {
  return say([english, dutch]);
}

/** A label or sentence of the core's. */
export function translated(english = ""): string {
  return words(english, Object.hasOwn(DUTCH, english) ? (DUTCH[english] ?? "") : english);
}

const PHRASES: Record<string, string> = phrases;
const ANY_PHRASE = new RegExp(
  `(?<!\\p{L})(${Object.keys(PHRASES)
    .toSorted((a, b) => b.length - a.length)
    .join("|")})(?!\\p{L})`,
  "gu",
);

/** A label that the core puts together from phrases and figures, such as "Table 2, top". */
export function inPhrases(label: string): string {
  const [, own = label, preset] = label.match(/^(.*) \(([a-z]+-\d{4}[a-z-]*)\)$/) ?? [];
  const text = words(
    own,
    own.replace(ANY_PHRASE, (phrase) => PHRASES[phrase] ?? phrase),
  );
  return preset ? `${text} (${plainName(preset)})` : text;
}

/** For a choice, a figure or a column of the core's. A file's name or a user's text stays. */
export function plainName(name: string): string {
  const known = Object.hasOwn(NAMES, name) && NAMES[name];
  if (known) return say(known);
  for (const [pattern, text] of NAME_PATTERNS) {
    if (pattern.test(name)) return name.replace(pattern, say(text));
  }
  const [, base, index] = name.match(/^([a-z_]+)((?:\[\d\])+)$/) ?? [];
  const entries = index?.match(/\d/g)?.map((digit) => Number(digit) + 1);
  return base && entries ? `${plainName(base)} (${entries.join(", ")})` : name;
}
