export type Reading =
  | { kind: "number"; value: number }
  | { kind: "ambiguous"; values: [number, number] }
  | { kind: "empty" }
  | { kind: "invalid" };

export interface ReadingHints {
  /** In an amount of real money, three digits after a mark are thousands. */
  isMoney?: boolean;
  /** Settles a doubt if only one reading is allowed. */
  allows?: (value: number) => boolean;
}

const UNITS = /^(?:[€$£¥]|eur|usd|gbp|chf|sek|dkk|nok|kr\.?)|(?:[€$£¥%]|eur|euro|kr\.?|[.,]-)$/gi;

function isGrouped(digits: string, mark: string): boolean {
  return new RegExp(`^[1-9]\\d{0,2}(?:[${mark}]\\d{3})+$`).test(digits);
}

/** The readings of unsigned text, with the decimal one first. */
function readings(text: string): number[] {
  if (/^\d+(?:\.\d+)?e[+-]?\d+$/i.test(text) || /^\d+$/.test(text)) return [Number(text)];
  const found: number[] = [];
  const [, whole = "", mark, decimals] = /^(.*)([.,])(\d+)$/.exec(text) ?? [];
  if (mark && (/^\d*$/.test(whole) || isGrouped(whole, mark === "." ? ", " : ". "))) {
    found.push(Number(`${whole.replace(/\D/g, "")}.${decimals}`));
  }
  if ([".", ",", " "].some((separator) => isGrouped(text, separator))) {
    found.push(Number(text.replace(/\D/g, "")));
  }
  return found;
}

/** Reads a number as people type it, in any of the usual conventions. */
export function parseNumber(input: string, hints: ReadingHints = {}): Reading {
  const spaced = input
    .replace(/[\s'’]+/g, " ")
    .replace(/[−–]/g, "-")
    .trim();
  if (spaced === "") return { kind: "empty" };
  const [, before = "", rest = ""] = /^([+-]?) ?(.*)$/.exec(spaced) ?? [];
  const [, after = "", digits = ""] = /^([+-]?) ?(.*)$/.exec(rest.replace(UNITS, "").trim()) ?? [];
  if (before && after) return { kind: "invalid" };
  const sign = before + after === "-" ? -1 : 1;
  const [first, second] = readings(digits)
    .filter(Number.isFinite)
    .map((value) => sign * value + 0);

  if (first === undefined) return { kind: "invalid" };
  if (second === undefined) return { kind: "number", value: first };
  if (hints.isMoney) return { kind: "number", value: second };
  const { allows = () => true } = hints;
  if (allows(first) && allows(second)) return { kind: "ambiguous", values: [first, second] };
  return { kind: "number", value: allows(second) ? second : first };
}

/** Undoes the binary noise of scaling, as in 0.07 * 100. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}
