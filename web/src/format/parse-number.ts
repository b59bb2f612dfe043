export type Reading =
  | { kind: "number"; value: number }
  | { kind: "ambiguous"; values: [number, number] }
  | { kind: "empty" }
  | { kind: "invalid" };

export interface ReadingHints {
  /** In an amount of real money, three digits after a mark are thousands. */
  isMoney?: boolean;
  /** The last mark is known to be a decimal one. */
  hasDecimals?: boolean;
  /** An age, which may be given in years and months. */
  isAge?: boolean;
  /** Settles a doubt if only one reading is allowed. */
  allows?: (value: number) => boolean;
}

const UNITS = /^(?:[€$£¥]|eur|usd|gbp|chf|sek|dkk|nok|kr\.?)|(?:[€$£¥%]|eur|euro|kr\.?|[.,]-)$/gi;

function isGrouped(digits: string, mark: string): boolean {
  const inThousands = `\\d{0,2}(?:[${mark}]\\d{3})+`;
  const inLakhs = `\\d?(?:[${mark}]\\d{2})+[${mark}]\\d{3}`;
  return new RegExp(`^[1-9](?:${inThousands}|${inLakhs})$`).test(digits);
}

const QUARTERS: Record<string, number> = { "¼": 0.25, "½": 0.5, "¾": 0.75 };
const YEARS = "(?:y|yrs?|years?|j|jr|jaar|jaren)";
const MONTHS = "(?:m|mo|mnd|months?|maand|maanden)";
const AGE = new RegExp(
  `^(\\d+)(?: ?(?:${YEARS}|\\+),?| )(?: ?and| ?en)? ?(\\d\\d?) ?${MONTHS}?$`,
  "i",
);
/** A phone's keypad has only digits and a mark, so 72.10 and 72.03 are years and months. */
const KEYED_AGE = /^(\d+)[.,](0\d|1[01])$/;
/** 72.3 may be either. Only a half is taken for granted. */
const DOUBTFUL_AGE = /^(\d+)[.,]([1-46-9])$/;

/** Forms that cannot be read in two ways: 45k, 67¼ and 67y3m. */
function spelledOut(text: string, isAge: boolean): number | undefined {
  const [, thousands] = /^(\d+(?:[.,]\d{1,2})?) ?k$/i.exec(text) ?? [];
  if (thousands) return tidy(1000 * Number(thousands.replace(",", ".")));
  const [, whole, quarter = ""] = /^(\d*) ?([¼½¾])$/.exec(text) ?? [];
  if (quarter) return Number(whole) + (QUARTERS[quarter] ?? 0);
  const [, years, months] = (isAge && (AGE.exec(text) ?? KEYED_AGE.exec(text))) || [];
  return years && Number(months) < 12 ? Number(years) + Number(months) / 12 : undefined;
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
  const bare = hints.isAge ? digits.replace(new RegExp(` ?${YEARS}$`, "i"), "") : digits;
  const [, years, digit] = (hints.isAge && sign > 0 && DOUBTFUL_AGE.exec(bare)) || [];
  if (years)
    return {
      kind: "ambiguous",
      values: [Number(years) + Number(digit) / 12, Number(`${years}.${digit}`)],
    };
  const spelled = spelledOut(bare, !!hints.isAge);
  const [first, second] = (spelled === undefined ? readings(bare) : [spelled])
    .filter(Number.isFinite)
    .map((value) => sign * value + 0);

  if (first === undefined) return { kind: "invalid" };
  if (second === undefined || hints.hasDecimals) return { kind: "number", value: first };
  if (hints.isMoney) return { kind: "number", value: second };
  const { allows = () => true } = hints;
  if (allows(first) && allows(second)) return { kind: "ambiguous", values: [first, second] };
  return { kind: "number", value: allows(second) ? second : first };
}

/** Undoes the binary noise of scaling, as in 0.07 * 100. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}
