import { type ChartSpec, meansOf } from "../../../charts/spec";
import { axisOf, column } from "../../../engine/result";
import { textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { fan, inWages, MARKET_TABLES, marketCharts, mix, RATES, SHARES } from "../shared/charts";
import type { Charts, Views } from "../shared/description";
import { words } from "../words";
import { usePlanChart } from "./plan-chart";

function capital(result: Result): ChartSpec {
  const xs = axisOf(result, "future_contributions");
  return {
    kind: "sources",
    title: words("Why the path slopes", "Waarom het profiel daalt"),
    caption: words(
      "Future contributions beside the median pot. While they are most of the whole, even a pot full of stocks is a small risk.",
      "Toekomstige premies naast de mediane pot. Zolang zij het grootste deel zijn, is zelfs een pot vol aandelen een klein risico.",
    ),
    xLabel: words("Age", "Leeftijd"),
    xs,
    lines: [
      {
        label: words("Future contributions", "Toekomstige premies"),
        colour: 1,
        values: column(result, "future_contributions"),
      },
      {
        label: words("The pot", "De pot"),
        colour: 0,
        values: column(result, "pot", "p50").slice(0, xs.length),
      },
    ],
    ...inWages(result),
  };
}

function charts(result: Result): Charts {
  const isLumpSum = textAt(result.scenario, "scheme.payout") === "lump_sum";
  return {
    capital: capital(result),
    mix: mix(
      result,
      "",
      words("Best glide path", "Beste beleggingsprofiel"),
      words(
        "The mean share of the pot in each asset.",
        "Het gemiddelde deel van de pot in elke belegging.",
      ),
    ),
    "stock-share": {
      ...fan(result, "stock_share"),
      title: words("Spread of the stock share", "Spreiding van het deel in aandelen"),
      caption: words(
        "The best share across simulated lives, which differ in their pot and market.",
        "Het beste deel over gesimuleerde levens, die verschillen in pot en markt.",
      ),
      ...SHARES,
      yLabel: words("Share in stocks", "Deel in aandelen"),
      fromZero: true,
    },
    "mean-path": mix(
      result,
      "mean_path_",
      words("Along the mean path", "Langs het gemiddelde pad"),
      words(
        "Figure 14: the market always at its long-run mean.",
        "Figuur 14: de markt steeds op haar langjarig gemiddelde.",
      ),
    ),
    "high-path": mix(
      result,
      "high_path_",
      words("With a high short rate", "Bij een hoge korte rente"),
      words(
        "Figure 15: always one standard deviation above its mean.",
        "Figuur 15: steeds één standaardafwijking boven het gemiddelde.",
      ),
    ),
    "low-path": mix(
      result,
      "low_path_",
      words("With a low short rate", "Bij een lage korte rente"),
      words(
        "Figure 16: always one standard deviation below its mean.",
        "Figuur 16: steeds één standaardafwijking onder het gemiddelde.",
      ),
    ),
    "sample-path": mix(
      result,
      "sample_path_",
      words("Along one sample path", "Langs één getrokken pad"),
      words(
        "Figure 13: another seed gives another history.",
        "Figuur 13: een ander startgetal geeft een andere geschiedenis.",
      ),
    ),
    "bond-premium": {
      kind: "lines",
      title: words("The bond premium on that path", "De obligatiepremie op dat pad"),
      caption: words(
        "Compare it with the share in bonds.",
        "Vergelijk haar met het deel in obligaties.",
      ),
      xLabel: words("Age", "Leeftijd"),
      ...meansOf(result, [["sample_path_bond_premium", words("Risk premium", "Risicopremie"), 1]]),
      ...RATES,
      yLabel: words("Per year", "Per jaar"),
    },
    pot: {
      ...fan(result, "pot"),
      title: words("The pot", "De pot"),
      caption: words(
        "At the start of each year, in today's money.",
        "Aan het begin van elk jaar, in geld van nu.",
      ),
      ...inWages(result),
      fromZero: true,
    },
    pension: {
      ...fan(result, "pension"),
      title: isLumpSum
        ? words("The lump sum", "Het bedrag ineens")
        : words("The pension", "Het pensioen"),
      caption: isLumpSum
        ? words("In today's money.", "In geld van nu.")
        : words(
            "Total income per year, in today's money.",
            "Totaal inkomen per jaar, in geld van nu.",
          ),
      ...inWages(result),
      fromZero: true,
    },
  };
}

export const dcViews: Views = {
  useMainChart: usePlanChart,
  variants: ({ plan }) => ({ preview: 1, checked: plan ? 2 : 1 }),
  // Without a plan, bad weather's pension takes the place of its loss.
  previewed: [
    "pension_p5",
    "stock_share",
    "plan_stock_share",
    "plan_bond_share",
    "plan_cash_share",
  ],
  charts,
  marketCharts,
  tables: MARKET_TABLES,
  methodFigures: ["cec"],
};
