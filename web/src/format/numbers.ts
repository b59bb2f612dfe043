import { currency, locale } from "../app/settings";

const formats = new Map<string, Intl.NumberFormat>();

function formatter(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale.value + JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.NumberFormat(locale.value, options);
  formats.set(key, known);
  return known;
}

/** No "-0": what rounds to zero has no sign. */
function formatRounded(value: number, digits: number, options: Intl.NumberFormatOptions): string {
  const scale = options.style === "percent" ? 100 : 1;
  return formatter({
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  }).format(Math.abs(value * scale) < 0.5 * 10 ** -digits ? 0 : value);
}

export function decimal(value: number, digits: number): string {
  return formatRounded(value, digits, {});
}

export function percent(value: number, digits = 0): string {
  return formatRounded(value, digits, { style: "percent" });
}

/** With as many digits as the value needs, up to `most` significant ones. */
export function plain(value: number, most = 12, grouped = true): string {
  return formatter({ maximumSignificantDigits: most, useGrouping: grouped }).format(value);
}

export function decimalMark(): string {
  return (
    formatter({})
      .formatToParts(0.5)
      .find((part) => part.type === "decimal")?.value ?? "."
  );
}

export function plainPercent(value: number, most = 3): string {
  return formatter({ style: "percent", maximumSignificantDigits: most }).format(value);
}

function currencyOptions(code: string): Intl.NumberFormatOptions {
  return { style: "currency", currency: code, currencyDisplay: "narrowSymbol" };
}

export function moneyIn(code: string, value: number): string {
  return formatRounded(value, 0, currencyOptions(code));
}

export function money(value: number): string {
  return moneyIn(currency.value, value);
}

/** A gain or a loss, with its sign. */
export function moneyChange(value: number): string {
  const rounded = Math.round(value);
  return `${rounded > 0 ? "+" : rounded < 0 ? "−" : ""}${money(Math.abs(rounded))}`;
}

export function currencySign(code = currency.value): string {
  const parts = formatter(currencyOptions(code)).formatToParts(0);
  return parts.find((part) => part.type === "currency")?.value ?? code;
}

/** The core's amounts are per year. Everything that shows a month goes through here. */
export function perMonth(yearly: number): number {
  return Math.round(yearly / 12);
}

/** A yearly amount as money a month. */
export function monthly(yearly: number): string {
  return money(perMonth(yearly));
}
