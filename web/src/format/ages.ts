import { t } from "../i18n";

function inMonths(age: number): [years: number, months: number] {
  const months = Math.round(12 * age);
  return [Math.floor(months / 12), months % 12];
}

/** For a sentence: "67", or "67 years and 3 months". */
export function longAge(age: number): string {
  const [years, months] = inMonths(age);
  return months === 0 ? String(years) : t().field.longAge(years, months);
}

/** For a table: "67", or "67y 3m". */
export function shortAge(age: number): string {
  const [years, months] = inMonths(age);
  return months === 0 ? String(years) : t().field.shortAge(years, months);
}
