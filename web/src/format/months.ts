// A month is written as the core writes it: "1981-05".

const NAMES = [
  "jan",
  "feb",
  "m(?:ar|aa|rt)",
  "apr",
  "m(?:ay|ei)",
  "jun",
  "jul",
  "aug",
  "sep",
  "o[ck]t",
  "nov",
  "dec",
];

function count(month: string): number {
  const [year = 0, number = 1] = month.split("-").map(Number);
  return 12 * year + number - 1;
}

function written(year: number, number: number): string {
  return `${year}-${String(number).padStart(2, "0")}`;
}

export function addMonths(month: string, months: number): string {
  const total = count(month) + Math.round(months);
  return written(Math.floor(total / 12), (total % 12) + 1);
}

export function monthsBetween(from: string, until: string): number {
  return count(until) - count(from);
}

export function yearOf(month: string): number {
  return Math.floor(count(month) / 12);
}

export function thisMonth(): string {
  const now = new Date();
  return written(now.getFullYear(), now.getMonth() + 1);
}

const formats = new Map<string, Intl.DateTimeFormat>();

export function monthName(month: string, locale: string): string {
  const format =
    formats.get(locale) ?? new Intl.DateTimeFormat(locale, { month: "long", year: "numeric" });
  formats.set(locale, format);
  return format.format(new Date(yearOf(month), count(month) % 12));
}

/** Reads 05-1981, 5/1981, 051981, 1981-05, mei 1981, and a whole date with its day first or last. */
export function parseMonth(input: string): string | undefined {
  const text = input.trim().toLowerCase();
  const named = NAMES.findIndex((name) => new RegExp(`(?:^|[^a-z])${name}`).test(text)) + 1;
  const parts = text.replace(/^(\d\d)?(\d\d)((?:19|20)\d\d)$/, "$1 $2 $3").match(/\d+/g) ?? [];
  const years = parts.filter((part) => part.length === 4);
  const others = parts.filter((part) => part.length !== 4);
  if (years.length !== 1 || others.length > (named ? 1 : 2)) return undefined;
  if (!named && /[a-z]/.test(text)) return undefined;
  const number = named || Number(parts[0] === years[0] ? others[0] : others.at(-1));
  return number >= 1 && number <= 12 ? written(Number(years[0]), number) : undefined;
}
