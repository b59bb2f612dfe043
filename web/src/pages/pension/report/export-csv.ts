import { locale } from "../../../app/settings";
import { axisOf, column } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { type CsvCell, toCsv } from "../../../format/csv";
import { perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { sourceNames } from "../answers/charts";
import {
  amountOf,
  incomeIn,
  type Period,
  peopleIn,
  periodsIn,
  prefixOf,
  SOURCES,
  WEATHERS,
} from "../answers/figures";
import { currencyOf } from "../store/countries";
import { whose } from "../words";

type Column = [heading: string, cell: (period: Period) => CsvCell];

/** A row for each year and each change within one, in the same money and rounding as the page. */
export function resultAsCsv(result: Result): string {
  const { charts, weather, phases, keeping, answer } = t();
  const people = peopleIn(result);
  const amount = (label: string, yearly: (period: Period) => number): Column => [
    keeping.perMonth(label, currencyOf(result.scenario)),
    (period) => perMonth(yearly(period)),
  ];
  const stocks = (label: string, index: number, prefix: "" | "plan_"): Column => [
    `${whose(label, index, people.length)}: ${charts.stocks} (%)`,
    (period) => {
      const name = `${prefixOf(index)}${prefix}stock_share` as const;
      const age = (index === 0 ? period.age : period.partner_age) ?? NaN;
      const share = column(result, name)[axisOf(result, name).indexOf(Math.floor(age))];
      return share === undefined ? "" : Math.round(100 * share);
    },
  ];
  const columns: Column[] = [
    [keeping.fromMonth, ({ from }) => from],
    [charts.age, ({ age }) => Math.round(100 * age) / 100],
    [keeping.phase, ({ kind }) => phases.kind(kind, people.length > 1)],
    ...WEATHERS.map((name) =>
      amount(`${answer.net}, ${weather[name]}`, (period) => incomeIn(period, name)),
    ),
    ...SOURCES.map((name) =>
      amount(`${answer.gross}, ${sourceNames(result)[name]}`, (period) => period[name]),
    ),
    amount(phases.deducted, ({ tax }) => tax),
    amount(phases.fromSavings, (period) => Math.max(period.from_savings, 0)),
    ...(amountOf(result, "target") === undefined
      ? []
      : [amount(charts.target, ({ target }) => target ?? NaN)]),
    ...people.flatMap((_, i) => [stocks(charts.yours, i, "plan_"), stocks(charts.best, i, "")]),
  ];
  const rows = periodsIn(result, "timeline").map((period) =>
    columns.map(([, cell]) => cell(period)),
  );
  const dated = keeping.reportOf(
    new Date().toLocaleDateString(locale.value, { dateStyle: "long" }),
  );
  const { label } = result.scenario;
  return toCsv(
    [columns.map(([heading]) => heading), ...rows, [], [dated], ...(label ? [[label]] : [])],
    locale.value,
  );
}
