import { type ChartSpec, type Colour, fanOf, type Line, meansOf } from "../../../charts/spec";
import { axisOf, column } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, percent, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { countryOf } from "../store/countries";
import { inCountry } from "../words";
import { type Period, type PlannerSeries, periodsIn, prefixOf, rowsIn, SOURCES } from "./figures";

/** The model runs on past this age, but few reach it and it would squeeze the rest. */
const LAST_AGE_SHOWN = 95;

function firstPoints(spec: ChartSpec, count: number): ChartSpec {
  return {
    ...spec,
    xs: spec.xs.slice(0, count),
    band: spec.band && { low: spec.band.low.slice(0, count), high: spec.band.high.slice(0, count) },
    lines: spec.lines.map((line) => ({ ...line, values: line.values.slice(0, count) })),
  };
}

export function upToLastAge(spec: ChartSpec): ChartSpec {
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

export function glidePathChart(
  result: Result,
  index: number,
  title: string,
  own: string,
): ChartSpec {
  const words = t().charts;
  return upToLastAge({
    kind: "lines",
    title,
    caption: words.glidePath.caption,
    xLabel: words.age,
    ...meansOf(result, [
      [`${prefixOf(index)}stock_share`, words.best, 0],
      [`${prefixOf(index)}plan_stock_share`, own, 1],
    ]),
    format: (share) => percent(share),
    range: [0, 1],
    band: bandOf(result, index),
  });
}

function bandOf(result: Result, index: number): ChartSpec["band"] {
  const [low, high] = (["low", "high"] as const).map(
    (edge) => result.series[`${prefixOf(index)}stock_share_${edge}`]?.mean,
  );
  return low && high ? { low, high } : undefined;
}

/** The fund's own rule, for a member who has no plan. */
export function fundRuleChart(result: Result, index: number, title: string): ChartSpec {
  const words = t().views.fundRule;
  return upToLastAge({
    kind: "lines",
    title,
    caption: words.caption,
    xLabel: t().charts.age,
    ...meansOf(result, [
      [`${prefixOf(index)}excess_share`, words.own, 1],
      [`${prefixOf(index)}best_excess_share`, words.best, 0],
    ]),
    format: (share) => percent(share),
    fromZero: true,
  });
}

/** What each fixed share of stocks loses, with the own plan's loss as a level. */
export function lossChart(result: Result, own: number | undefined): ChartSpec {
  const words = t().views.loss;
  const rows = rowsIn(result, "loss_curve");
  const level: Line[] =
    own === undefined ? [] : [{ label: t().charts.yours, colour: 1, values: rows.map(() => own) }];
  return {
    kind: "lines",
    title: words.title,
    caption: words.caption,
    xLabel: words.stocks,
    xs: rows.map(({ stocks }) => Math.round(100 * stocks)),
    formatX: (stocks) => percent(stocks / 100),
    lines: [
      { label: words.fixed, colour: 0, values: rows.map((row) => row.cost_per_month) },
      ...level,
    ],
    format: money,
    fromZero: true,
  };
}

/** Why the best path falls: what is safe shrinks beside the pot. */
export function wealthChart(result: Result, index: number, title: string): ChartSpec {
  const words = t().views.slope;
  const who = prefixOf(index);
  return upToLastAge({
    kind: "sources",
    title,
    caption: words.caption,
    xLabel: t().charts.age,
    xs: axisOf(result, `${who}pot`),
    lines: [
      { label: words.pensions, colour: 0, values: column(result, `${who}safe_pensions`) },
      {
        label: words.contributions,
        colour: 2,
        values: column(result, `${who}future_contributions`),
      },
      { label: words.pot, colour: 1, values: column(result, `${who}pot`, "p50") },
    ],
    format: money,
    fromZero: true,
  });
}
