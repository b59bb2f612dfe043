import { type ChartSpec, type Colour, meansOf } from "../../../charts/spec";
import { rowsAt } from "../../../engine/scenario";
import type { Result, SeriesName } from "../../../engine/types";
import { decimal } from "../../../format/numbers";
import {
  asLosses,
  fan,
  inWages,
  lossAxis,
  lossBySource,
  MARKET_TABLES,
  marketCharts,
  planAgainstBest,
  SHARES,
} from "../shared/charts";
import type { Charts, Views } from "../shared/description";
import { plainName, words } from "../words";
import { FOR_EFFECTS, useLossCurve } from "./loss-curve";

const BOND_COLOURS: Colour[] = [3, 1, 4];

function glidePath(result: Result): ChartSpec {
  const bonds = rowsAt(result.scenario, "bonds").map((bond, i): [SeriesName, string, Colour] => [
    `bond_${i + 1}_share`,
    `${bond.maturity}${words("-year", "-jarig")} ${plainName(String(bond.kind))}`,
    BOND_COLOURS[i] ?? 1,
  ]);
  return {
    kind: "stack",
    title: words("Best glide path", "Beste beleggingsprofiel"),
    caption: words(
      "The mean share of savings in each asset.",
      "Het gemiddelde deel van het spaargeld in elke belegging.",
    ),
    xLabel: words("Age", "Leeftijd"),
    ...meansOf(result, [
      ["stock_share", words("Stocks", "Aandelen"), 0],
      ...bonds,
      ["cash_share", words("Cash", "Kas"), 2],
    ]),
    ...SHARES,
    yLabel: words("Share of savings", "Deel van het spaargeld"),
  };
}

function lossByAge(result: Result): ChartSpec {
  return {
    kind: "lines",
    title: words("Welfare loss by age", "Welvaartsverlies per leeftijd"),
    caption: words(
      "Of someone who has that age and its median wealth. It comes from the value function, so it has no sampling noise.",
      "Van iemand met die leeftijd en het mediane vermogen. Het komt uit de waardefunctie, en heeft dus geen steekproefruis.",
    ),
    xLabel: words("Age", "Leeftijd"),
    ...asLosses(meansOf(result, [["effect_at_age", words("Loss", "Verlies"), 0]])),
    ...lossAxis(),
  };
}

function charts(result: Result): Charts {
  return {
    "by-age": lossByAge(result),
    "by-source": lossBySource(result),
    "glide-path": glidePath(result),
    consumption: {
      ...fan(result, "consumption"),
      title: words("Consumption", "Consumptie"),
      caption: words("Per year, in today's money.", "Per jaar, in geld van nu."),
      ...inWages(result),
      fromZero: true,
    },
    wealth: {
      ...fan(result, "wealth"),
      title: words("Wealth", "Vermogen"),
      caption: words(
        "At the start of each year, before its income.",
        "Aan het begin van elk jaar, vóór het inkomen.",
      ),
      ...inWages(result),
      fromZero: true,
    },
    ...(result.series.plan_stock_share && { plan: planAgainstBest(result) }),
    cec: {
      kind: "lines",
      title: words("Certainty-equivalent consumption", "Zekerheidsequivalente consumptie"),
      caption: words(
        "The sure, level consumption that is as good as the life that remains, as seen today.",
        "De zekere, vaste consumptie die even goed is als het resterende leven, gezien vanaf vandaag.",
      ),
      xLabel: words("Age", "Leeftijd"),
      ...meansOf(result, [
        ["cec", words("As given", "Zoals ingesteld"), 0],
        ["hedged_cec", words("All inflation hedged", "Alle inflatie afgedekt"), 1],
      ]),
      ...inWages(result),
    },
    duration: {
      ...fan(result, "duration"),
      title: words("Duration", "Duration"),
      caption: words(
        "Of the whole portfolio in years, with stocks as zero and cash as one.",
        "Van de hele portefeuille in jaren, met aandelen als nul en kas als één.",
      ),
      format: (years) => decimal(years, 1),
      yLabel: words("Years", "Jaren"),
      fromZero: true,
    },
    income: {
      ...fan(result, "income"),
      title: words("Income", "Inkomen"),
      caption: words("The wage, and then the pensions.", "Het loon, en daarna de pensioenen."),
      ...inWages(result),
      fromZero: true,
    },
  };
}

const BY_AGE = { analysis: { effect_at_age: true } };

export const lifecycleViews: Views = {
  useMainChart: useLossCurve,
  previewed: [],
  isSampled: true,
  variants: () => ({ preview: 2, checked: 4 }),
  runs: {
    full: [{}],
    later: [{ ...BY_AGE, solver: { ...FOR_EFFECTS, outputs: ["effect_at_age"] } }],
  },
  whenEnlarged: BY_AGE,
  charts,
  marketCharts,
  tables: MARKET_TABLES,
  methodFigures: ["inflation_effect", "cec"],
};
