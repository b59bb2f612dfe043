import { figure, records } from "../../../engine/result";
import { numberAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { EFFECTS } from "../shared/charts";
import type { Views } from "../shared/description";
import { useSweep } from "../shared/sweep";
import { plainName, words } from "../words";

const PARTIES = [
  ["worker", "workers", 0],
  ["retiree", "retirees", 1],
] as const;
/** In tenths, a list for each job. */
const SHARES = [
  [0, 1, 2, 3, 4, 5],
  [6, 7, 8, 9, 10],
];

/** A job that values contracts. It is the same whichever of them is chosen. */
export function gridJob(scenario: JsonObject, analysis: JsonObject): JsonObject {
  return withValues(scenario, {
    "contract.share": 0,
    "contract.premium": 0,
    solver: {
      quality: "quick",
      paths: 4096,
      seed: numberAt(scenario, "solver.seed"),
      outputs: ["contracts", "contracts_compared"],
    },
    analysis: { autarky: false, ...analysis },
  });
}

/** Each generation's gain against the share. That slider moves two points along it. */
export const useGainCurve: Views["useMainChart"] = ({ scenario, result, live }) => {
  const premium = numberAt(result?.scenario, "contract.premium");
  const jobs = SHARES.map((tenths) =>
    gridJob(scenario, { shares: tenths.map((each) => each / 10), premia: [premium ?? 0] }),
  );
  const { results, isFilling, isOld } = useSweep(result ? jobs : [], live);
  if (!result) return undefined;
  const rows = results.flatMap((each) => (each ? records(each, "contracts") : []));
  const xs = SHARES.flat().map((tenths) => 10 * tenths);
  const lines = PARTIES.map(([key, party, colour]) => ({
    label: plainName(party),
    colour,
    values: xs.map(
      (x) => rows.find(({ share }) => Math.round(100 * share) === x)?.[key] ?? Number.NaN,
    ),
  }));
  const inPercent = (x: number): string => percent(x / 100);
  return {
    kind: "lines",
    title: words("Who gains from sharing?", "Wie wint bij delen?"),
    caption: words(
      "Each generation's gain at this premium. Where both lines are above zero, both would sign. The dots are this contract.",
      "De winst van elke generatie bij deze vergoeding. Waar beide lijnen boven nul liggen, tekenen beide. De stippen zijn dit contract.",
    ),
    xLabel: plainName("share"),
    xs,
    formatX: inPercent,
    formatXTick: inPercent,
    lines: isOld ? lines.map((line) => ({ ...line, values: [] })) : lines,
    behind: isOld ? { label: "", xs, lines } : undefined,
    points: PARTIES.map(([key, , colour]) => ({
      x: 100 * (numberAt(result.scenario, "contract.share") ?? 0),
      y: figure(result, `${key}_effect`) ?? 0,
      label: "",
      colour,
    })),
    ...EFFECTS,
    yLabel: words("Gain, in yearly consumption", "Winst, in jaarlijkse consumptie"),
    fromZero: true,
    isFilling,
  };
};
