import { type ChartSpec, fanOf, meansOf } from "../../../charts/spec";
import { tableColumn } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Result, SeriesName } from "../../../engine/types";
import { decimal, percent, plain, plainPercent } from "../../../format/numbers";
import { words } from "../words";
import type { Charts, ResultTable } from "./description";
import type { Format } from "./lesson";

/** At most so many decimals, and none beyond the error's first digit. */
function digitsFor(most: number, error = 0): number {
  return Math.max(Math.min(most, Math.ceil(-Math.log10(error))), 0);
}

/** Four decimals for amounts in wages, and none for real money. */
export function amount(value: number, error?: number): string {
  return decimal(value, digitsFor(Math.abs(value) < 100 ? 4 : 0, error));
}

function inPercent(most: number): {
  format(value: number, error?: number): string;
  formatTick: typeof plainPercent;
} {
  return {
    format: (value, error = 0) => percent(value, digitsFor(most, 100 * error)),
    formatTick: plainPercent,
  };
}

export const AMOUNTS = { format: amount, formatTick: (value: number): string => plain(value, 4) };
export const SHARES = inPercent(1);
export const RATES = inPercent(2);
export const EFFECTS = inPercent(3);

export const FORMATS: Record<Format, (value: number, error?: number) => string> = {
  amount,
  share: SHARES.format,
  rate: RATES.format,
  effect: EFFECTS.format,
  ratio: (value, error) => decimal(value, digitsFor(2, error)),
  count: (value) => plain(value),
};

/** Presets count in wages, but a visitor may enter money. */
export function inWages(result: Result): Pick<ChartSpec, "format" | "formatTick" | "yLabel"> {
  const isWage = numberAt(result.scenario, "income.wage") === 1;
  return {
    ...AMOUNTS,
    yLabel: isWage ? words("Starting wages", "Startlonen") : words("Money of today", "Geld van nu"),
  };
}

export function fan(
  result: Result,
  name: SeriesName,
): Pick<ChartSpec, "kind" | "xs" | "lines" | "xLabel"> {
  return {
    ...fanOf(result, name, [
      words("5th percentile", "5e percentiel"),
      words("Median", "Mediaan"),
      words("95th percentile", "95e percentiel"),
    ]),
    xLabel: result.series[name]?.age ? words("Age", "Leeftijd") : words("Year", "Jaar"),
  };
}

type PrefixOf<Name> = Name extends `${infer Prefix}cash_share` ? Prefix : never;
export type MixPrefix = PrefixOf<SeriesName>;

/** Stocks, bonds and cash by age, from the series whose names start with `prefix`. */
export function mix(result: Result, prefix: MixPrefix, title: string, caption: string): ChartSpec {
  return {
    kind: "stack",
    title,
    caption,
    xLabel: words("Age", "Leeftijd"),
    ...meansOf(result, [
      [`${prefix}stock_share`, words("Stocks", "Aandelen"), 0],
      [`${prefix}bond_share`, words("Bonds", "Obligaties"), 1],
      [`${prefix}cash_share`, words("Cash", "Kas"), 2],
    ]),
    ...SHARES,
    yLabel: words("Share of savings", "Deel van het spaargeld"),
  };
}

export function planAgainstBest(result: Result): ChartSpec {
  return {
    kind: "lines",
    title: words("Plans against the best", "Profielen tegenover het beste"),
    caption: words("The mean stock share of each.", "Het gemiddelde deel in aandelen van elk."),
    xLabel: words("Age", "Leeftijd"),
    ...meansOf(result, [
      ["stock_share", words("Best", "Beste"), 0],
      ["plan_stock_share", words("Plan", "Profiel"), 1],
      ["by_age_stock_share", words("Best by age alone", "Beste op leeftijd alleen"), 3],
    ]),
    ...SHARES,
    yLabel: words("Share in stocks", "Deel in aandelen"),
    range: [0, 1],
  };
}

export function marketCharts(result: Result): Charts {
  const limit = result.summary.ultimate_forward_rate;
  const ahead = (name: SeriesName, title: string, caption: string): ChartSpec => ({
    ...fan(result, name),
    title,
    caption,
    ...RATES,
    yLabel: words("Per year", "Per jaar"),
  });
  return {
    "yield-curve": {
      kind: "lines",
      title: words("Today's yield curve", "Rentecurve van vandaag"),
      caption: words(
        `Continuously compounded zero-coupon yields. ${limit ? `The ultimate forward rate is ${percent(limit.value, 2)}.` : "Forward rates have no limit in this market."}`,
        `Continu samengestelde nulcouponrentes. ${limit ? `De uiteindelijke termijnrente is ${percent(limit.value, 2)}.` : "Termijnrentes hebben in deze markt geen limiet."}`,
      ),
      xLabel: words("Maturity in years", "Looptijd in jaren"),
      xs: tableColumn(result, "yield_curve", "maturity"),
      lines: [
        {
          label: words("Nominal", "Nominaal"),
          colour: 0,
          values: tableColumn(result, "yield_curve", "nominal"),
        },
        {
          label: words("Real", "Reëel"),
          colour: 1,
          values: tableColumn(result, "yield_curve", "real"),
        },
      ],
      ...RATES,
      yLabel: words("Per year", "Per jaar"),
    },
    "curve-fit": {
      kind: "dots",
      title: words("Fit to the given yields", "Fit op de opgegeven rentes"),
      caption: words(
        "Yearly compounded yields, as given and at the state that fits them best.",
        "Jaarlijks samengestelde rentes, zoals opgegeven en in de toestand die er het best bij past.",
      ),
      xLabel: words("Maturity in years", "Looptijd in jaren"),
      xs: tableColumn(result, "curve_fit", "maturity"),
      lines: [
        {
          label: words("Given", "Opgegeven"),
          colour: 0,
          values: tableColumn(result, "curve_fit", "given"),
        },
        {
          label: words("Fitted", "Fit"),
          colour: 1,
          values: tableColumn(result, "curve_fit", "fitted"),
        },
      ],
      ...RATES,
      yLabel: words("Per year", "Per jaar"),
    },
    "one-year-yield": ahead(
      "one_year_yield",
      words("One-year yield", "Eenjaarsrente"),
      words("Its distribution in each year ahead.", "De verdeling in elk komend jaar."),
    ),
    "ten-year-yield": ahead(
      "ten_year_yield",
      words("Ten-year yield", "Tienjaarsrente"),
      words("Its distribution in each year ahead.", "De verdeling in elk komend jaar."),
    ),
    inflation: ahead(
      "inflation",
      words("Inflation", "Inflatie"),
      words(
        "The yearly change in the log of the hedgeable price index.",
        "De jaarlijkse verandering in de log van de afdekbare prijsindex.",
      ),
    ),
    "stock-return": ahead(
      "stock_return",
      words("Stock return", "Aandelenrendement"),
      words(
        "The yearly change in the log of the stock index.",
        "De jaarlijkse verandering in de log van de aandelenindex.",
      ),
    ),
  };
}

export const MARKET_TABLES: ResultTable[] = [
  {
    name: "bond_returns",
    title: ["Bond returns", "Obligatierendementen"],
    caption: [
      "One-year returns at today's state: the exposure to each shock, and the premium's slope in each factor.",
      "Rendementen over één jaar in de toestand van vandaag: de gevoeligheid voor elke schok, en de helling van de premie in elke factor.",
    ],
    format: (value, column) =>
      column.startsWith("premium_on") ? decimal(value, 3) : percent(value, 2),
  },
  {
    name: "correlations",
    title: ["Correlations", "Correlaties"],
    caption: [
      "Of one-year returns with each other, and with next year's short rate and risk premia.",
      "Van jaarrendementen onderling, en met de korte rente en de risicopremies van volgend jaar.",
    ],
    format: (value) => decimal(value, 3),
  },
];

/** An effect as a loss, which is its opposite. */
export function asLosses<Spec extends Pick<ChartSpec, "lines">>(spec: Spec): Spec {
  return {
    ...spec,
    lines: spec.lines.map(({ errors: _, ...line }) => ({
      ...line,
      values: line.values.map((value) => -value),
    })),
  };
}

export function lossAxis(): Pick<ChartSpec, "format" | "formatTick" | "yLabel" | "fromZero"> {
  return {
    ...EFFECTS,
    yLabel: words("Loss, in yearly consumption", "Verlies, in jaarlijkse consumptie"),
    fromZero: true,
  };
}

export function lossBySource(result: Result): ChartSpec {
  const means = meansOf(result, [
    ["inflation_effect", words("Both", "Beide"), 0],
    ["overall_effect", words("Overall index", "Algemene index"), 1],
    ["group_effect", words("Group index", "Groepsindex"), 3],
  ]);
  // An error as large as the lifetime loss leaves nothing to see.
  const most = Math.abs(means.lines[0]?.values[0] ?? 0);
  const lines = means.lines.map((line) => ({
    ...line,
    values: line.values.map((value, i) => ((line.errors?.[i] ?? 0) > most ? Number.NaN : value)),
  }));
  return {
    kind: "lines",
    title: words("The paper's measure, by source", "De maat van het artikel, per bron"),
    caption: words(
      "The loss over the years from each age on, as seen at the start. It can be a gain: people save more against the risk, and so bear its cost early. Ages that sampling noise hides are left out.",
      "Het verlies over de jaren vanaf elke leeftijd, gezien vanaf het begin. Dat kan winst zijn: mensen sparen extra tegen het risico, en dragen de last dus vroeg. Leeftijden met te veel steekproefruis zijn weggelaten.",
    ),
    xLabel: words("Age", "Leeftijd"),
    ...asLosses({ xs: means.xs, lines }),
    ...lossAxis(),
  };
}
