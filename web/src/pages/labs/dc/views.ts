import { type ChartSpec, meansOf } from "../../../charts/spec";
import type { Result } from "../../../engine/types";
import {
  fan,
  inWages,
  MARKET_TABLES,
  marketCharts,
  mix,
  planAgainstBest,
  RATES,
  SHARES,
} from "../shared/charts";
import type { Views } from "../shared/description";
import { words } from "../words";

function charts(result: Result): ChartSpec[] {
  return [
    mix(
      result,
      "",
      words("Best glide path", "Beste beleggingsprofiel"),
      words(
        "The mean share of the pot in each asset.",
        "Het gemiddelde deel van de pot in elke belegging.",
      ),
    ),
    {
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
    ...planAgainstBest(result),
    mix(
      result,
      "mean_path_",
      words("Along the mean path", "Langs het gemiddelde pad"),
      words(
        "Figure 14: the market always at its long-run mean.",
        "Figuur 14: de markt steeds op haar langjarig gemiddelde.",
      ),
    ),
    mix(
      result,
      "high_path_",
      words("With a high short rate", "Bij een hoge korte rente"),
      words(
        "Figure 15: always one standard deviation above its mean.",
        "Figuur 15: steeds één standaardafwijking boven het gemiddelde.",
      ),
    ),
    mix(
      result,
      "low_path_",
      words("With a low short rate", "Bij een lage korte rente"),
      words(
        "Figure 16: always one standard deviation below its mean.",
        "Figuur 16: steeds één standaardafwijking onder het gemiddelde.",
      ),
    ),
    mix(
      result,
      "sample_path_",
      words("Along one sample path", "Langs één getrokken pad"),
      words(
        "Figure 13: another seed gives another history.",
        "Figuur 13: een ander startgetal geeft een andere geschiedenis.",
      ),
    ),
    {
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
    {
      ...fan(result, "pot"),
      title: words("The pot", "De pot"),
      caption: words(
        "At the start of each year, in today's money.",
        "Aan het begin van elk jaar, in geld van nu.",
      ),
      ...inWages(result),
      fromZero: true,
    },
    {
      ...fan(result, "pension"),
      title: words("The pension", "Het pensioen"),
      caption: words(
        "Total income per year, in today's money.",
        "Totaal inkomen per jaar, in geld van nu.",
      ),
      ...inWages(result),
      fromZero: true,
    },
  ];
}

export const dcViews: Views = {
  charts,
  marketCharts,
  tables: MARKET_TABLES,
  methodFigures: ["cec"],
};
