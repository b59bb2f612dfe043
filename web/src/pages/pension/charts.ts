import { type ChartSpec, fanOf, meansOf } from "../../charts/spec";
import { axisOf, column, records } from "../../engine/result";
import type { Result } from "../../engine/types";
import { money, percent, perMonth } from "../../format/numbers";
import { t } from "../../i18n";

/** The model runs on past this age, but few reach it and it would squeeze the rest. */
const LAST_AGE_SHOWN = 95;

function upToLastAge(spec: ChartSpec): ChartSpec {
  const count = Math.max(spec.xs.filter((age) => Number(age) <= LAST_AGE_SHOWN).length, 6);
  return {
    ...spec,
    xs: spec.xs.slice(0, count),
    lines: spec.lines.map((line) => ({ ...line, values: line.values.slice(0, count) })),
  };
}

export function pensionChart(result: Result): ChartSpec {
  const { weather, charts } = t();
  const fan = fanOf(result, "pension", [weather.bad, weather.expected, weather.good]);
  return upToLastAge({
    ...fan,
    ...charts.pension,
    lines: fan.lines.map((line) => ({ ...line, values: line.values.map(perMonth) })),
    xLabel: charts.age,
    format: money,
    fromZero: true,
  });
}

export function glidePathChart(result: Result): ChartSpec {
  const words = t().charts;
  const ages = axisOf(result, "stock_share");
  const stocks = column(result, "stock_share");
  const end = Math.max(
    ages.findLastIndex((age) => age <= LAST_AGE_SHOWN),
    0,
  );
  return upToLastAge({
    kind: "stack",
    title: words.glidePath.title,
    caption: words.glidePath.caption(
      percent(stocks[0] ?? 0),
      percent(stocks[end] ?? 0),
      ages[end] ?? 0,
    ),
    xLabel: words.age,
    ...meansOf(result, [
      ["stock_share", words.stocks, 0],
      ["bond_share", words.bonds, 1],
      ["cash_share", words.cash, 2],
    ]),
    format: (share) => percent(share),
  });
}

export function planChart(result: Result): ChartSpec {
  const words = t().charts;
  return upToLastAge({
    kind: "lines",
    ...words.plan,
    xLabel: words.age,
    ...meansOf(result, [
      ["stock_share", words.best, 0],
      ["plan_stock_share", words.yours, 1],
    ]),
    format: (share) => percent(share),
    fromZero: true,
  });
}

export function leverChart(result: Result): ChartSpec {
  const words = t().levers;
  const names: Record<string, string> = words.names;
  const rows = records(result, "levers");
  return {
    kind: "bars",
    title: words.title,
    caption: words.caption,
    xLabel: words.change,
    xs: rows.map(({ lever }) => names[String(lever)] ?? String(lever)),
    lines: [
      {
        label: words.worth,
        colour: 0,
        values: rows.map((row) => Math.round(Number(row.per_month))),
      },
    ],
    format: (amount) => (amount > 0 ? `+${money(amount)}` : money(amount)),
  };
}
