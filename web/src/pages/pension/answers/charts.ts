import { type ChartSpec, type Colour, fanOf, type Line, meansOf } from "../../../charts/spec";
import { column } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, percent, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { countryOf } from "../store/countries";
import { inCountry } from "../words";
import { type Period, type PlannerSeries, periodsIn, prefixOf, SOURCES } from "./figures";

/** The model runs on past this age, but few reach it and it would squeeze the rest. */
const LAST_AGE_SHOWN = 95;

function firstPoints(spec: ChartSpec, count: number): ChartSpec {
  return {
    ...spec,
    xs: spec.xs.slice(0, count),
    lines: spec.lines.map((line) => ({ ...line, values: line.values.slice(0, count) })),
  };
}

function upToLastAge(spec: ChartSpec): ChartSpec {
  return firstPoints(spec, Math.max(spec.xs.filter((age) => age <= LAST_AGE_SHOWN).length, 6));
}

export function sourceNames(result: Result): Record<(typeof SOURCES)[number], string> {
  return { ...t().phases.sources, state_pension: inCountry(countryOf(result.scenario)).name };
}

/** Net income, in which each source is drawn at its share of the gross. */
export function incomeChart(result: Result): ChartSpec {
  const { charts, weather, phases } = t();
  const periods = periodsIn(result, "timeline");
  const line = (label: string, colour: Colour, amount: (period: Period) => number): Line => ({
    label,
    colour,
    values: periods.map((period) => perMonth(amount(period))),
  });
  const colours = { wage: 2, state_pension: 0, rights: 4, pot_pension: 1 } as const;
  const stacked = [
    ...SOURCES.map((name) =>
      line(
        sourceNames(result)[name],
        colours[name],
        (period) => period.gross && (period[name] / period.gross) * period.net_p50,
      ),
    ),
    line(phases.fromSavings, 3, (period) => Math.max(period.from_savings, 0)),
  ];
  return upToLastAge({
    kind: "sources",
    ...charts.income,
    xLabel: charts.yourAge,
    xs: periods.map(({ age }) => age),
    formatX: shortAge,
    lines: [
      ...stacked.filter(({ values }) => values.some((value) => value > 0)),
      { ...line(weather.bad, 0, (period) => period.net_p5), over: "edge" },
      { ...line(weather.good, 0, (period) => period.net_p95), over: "edge" },
      ...(periods.some(({ target }) => target === null)
        ? []
        : [
            { ...line(charts.target, 0, (period) => period.target ?? NaN), over: "level" } as const,
          ]),
    ],
    format: money,
    fromZero: true,
  });
}

/** A pot or the savings, for as long as there is anything in it. */
export function balanceChart(
  result: Result,
  name: PlannerSeries,
  words: { title: string; caption: string },
): ChartSpec {
  const { weather, charts } = t();
  const spec: ChartSpec = {
    ...fanOf(result, name, [weather.bad, weather.expected, weather.good]),
    ...words,
    xLabel: charts.age,
    format: money,
    fromZero: true,
  };
  return upToLastAge(
    firstPoints(spec, column(result, name).findLastIndex((amount) => amount > 0) + 2),
  );
}

export type OtherPath = [prefix: "" | "plan_" | `profile_${number}_`, label: string];

export function glidePathChart(
  result: Result,
  index: number,
  title: string,
  others: OtherPath[],
): ChartSpec {
  const words = t().charts;
  const colours = [0, 1, 4, 3, 2] as const;
  const paths: OtherPath[] = [["", words.best], ...others.slice(0, colours.length - 1)];
  return upToLastAge({
    kind: "lines",
    title,
    caption: words.glidePath.caption,
    xLabel: words.age,
    ...meansOf(
      result,
      paths.map(([prefix, label], i) => [
        `${prefixOf(index)}${prefix}stock_share`,
        label,
        colours[i] ?? 0,
      ]),
    ),
    format: (share) => percent(share),
    fromZero: true,
  });
}
