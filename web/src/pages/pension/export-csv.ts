import { currency, locale } from "../../app/settings";
import { axisOf, column } from "../../engine/result";
import type { Result } from "../../engine/types";
import { type CsvCell, toCsv } from "../../format/csv";
import { perMonth } from "../../format/numbers";
import { t } from "../../i18n";

/** One row per age, in the same money and rounding as the page. */
export function resultAsCsv(result: Result): string {
  const { charts, weather, answer, keeping } = t();
  const share = (value: number): number => Math.round(100 * value);
  const monthly = (label: string): string => keeping.perMonth(label, currency.value);
  const columns = [
    [monthly(weather.bad), "pension", "p5", perMonth],
    [monthly(weather.expected), "pension", "p50", perMonth],
    [monthly(weather.good), "pension", "p95", perMonth],
    [monthly(answer.state), "state_pension", "mean", perMonth],
    [`${charts.best}: ${charts.stocks} (%)`, "stock_share", "mean", share],
    [`${charts.best}: ${charts.bonds} (%)`, "bond_share", "mean", share],
    [`${charts.best}: ${charts.cash} (%)`, "cash_share", "mean", share],
    [`${charts.yours}: ${charts.stocks} (%)`, "plan_stock_share", "mean", share],
  ] as const;
  const ages = new Set([...axisOf(result, "stock_share"), ...axisOf(result, "pension")]);
  const rows = [...ages].map((age): CsvCell[] => [
    age,
    ...columns.map(([, name, statistic, round]) => {
      const value = column(result, name, statistic)[axisOf(result, name).indexOf(age)];
      return value === undefined ? "" : round(value);
    }),
  ]);
  const { label } = result.scenario;
  return toCsv(
    [
      [charts.age, ...columns.map(([heading]) => heading)],
      ...rows,
      ...(label ? [[], [label]] : []),
    ],
    locale.value,
  );
}
