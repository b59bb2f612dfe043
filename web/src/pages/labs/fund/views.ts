import { type ChartSpec, meansOf } from "../../../charts/spec";
import type { Result, SeriesName } from "../../../engine/types";
import { fan, SHARES } from "../shared/charts";
import type { Charts, Views } from "../shared/description";
import { words } from "../words";
import { fundLesson } from "./lesson";
import { Members } from "./Members";

type Unprefixed<Name> = Name extends `benchmark_${infer Own}` ? Own : never;
type Compared = Unprefixed<SeriesName>;

function againstBenchmark(
  result: Result,
  name: Compared,
  title: string,
  caption: string,
): ChartSpec {
  return {
    kind: "lines",
    title,
    caption,
    xLabel: words("Year", "Jaar"),
    ...meansOf(result, [
      [name, words("This policy", "Dit beleid"), 0],
      [`benchmark_${name}`, words("Benchmark fund", "Vergelijkingsfonds"), 1],
    ]),
    ...SHARES,
    yLabel: title,
    fromZero: true,
  };
}

function spread(result: Result): ChartSpec {
  return againstBenchmark(
    result,
    "spread",
    words("Spread of the funding ratio", "Spreiding van de dekkingsgraad"),
    words(
      "Half the distance between its quartiles, over its median. The benchmark fund meets the same shocks, with nominal debt unless set otherwise.",
      "De halve afstand tussen de kwartielen, gedeeld door de mediaan. Het vergelijkingsfonds krijgt dezelfde schokken, met nominaal papier tenzij anders ingesteld.",
    ),
  );
}

function charts(result: Result): Charts {
  return {
    "funding-ratio": {
      ...fan(result, "funding_ratio"),
      title: words("Funding ratio", "Dekkingsgraad"),
      caption: words(
        "Assets over liabilities at market rates, across the runs.",
        "Vermogen gedeeld door verplichtingen tegen marktrente, over de simulaties.",
      ),
      ...SHARES,
    },
    board: {
      kind: "lines",
      title: words("How far the board must go", "Hoe ver het bestuur moet gaan"),
      caption: words(
        "The share of runs in which each step is the last that is needed.",
        "Het deel van de simulaties waarin elke stap de laatste is die nodig is.",
      ),
      xLabel: words("Year", "Jaar"),
      ...meansOf(result, [
        ["less_indexation", words("Less indexation", "Minder indexatie"), 0],
        ["higher_contribution", words("Higher contribution", "Hogere premie"), 1],
        ["falling_short", words("Highest contribution", "Hoogste premie"), 2],
        ["cut", words("Cut", "Korting"), 3],
        ["undoing_cuts", words("Undoing a cut", "Korting herstellen"), 4],
      ]),
      ...SHARES,
      yLabel: words("Share of runs", "Deel van de simulaties"),
      fromZero: true,
    },
    contribution: againstBenchmark(
      result,
      "contribution_rate",
      words("Contribution", "Premie"),
      words(
        "The mean, as a share of the wage above the franchise.",
        "Het gemiddelde, als deel van het loon boven de franchise.",
      ),
    ),
    indexation: againstBenchmark(
      result,
      "indexation",
      words("Indexation", "Indexatie"),
      words(
        "The mean yearly rise of rights and pensions.",
        "De gemiddelde jaarlijkse stijging van rechten en pensioenen.",
      ),
    ),
  };
}

/** Valuing the members takes over half of the time, so it follows the fund's own figures. */
const OF_FUND = [
  "series",
  "beyond_repair_probability",
  "benchmark_beyond_repair_probability",
  ...fundLesson.headlines.map(({ name }) => name),
];

export const fundViews: Views = {
  useMainChart: ({ result }) => result && spread(result),
  previewed: ["spread", "benchmark_spread"],
  isSampled: true,
  runs: { full: [{ solver: { outputs: OF_FUND } }], later: [{}] },
  inParts: true,
  charts,
  Extra: Members,
};
