import type { Point } from "../../../charts/spec";
import { figure, records } from "../../../engine/result";
import { atQuality, numberAt, withValues } from "../../../engine/scenario";
import { percent, plain } from "../../../format/numbers";
import { lossAxis } from "../shared/charts";
import type { Views } from "../shared/description";
import { useSweep } from "../shared/sweep";
import { words } from "../words";
import { PAPERS_LOSSES } from "./lesson";

const RISK_AVERSIONS = [10, 7, 5, 3, 2, 1];
/** At a high risk aversion an effect needs a finer savings grid than `quick` has, and no more. */
export const FOR_EFFECTS = { quality: "quick", savings_points: 20 };
/** The axis holds all of the paper's losses but its last, which would flatten everything else. */
const LEAST_TOP = 0.0075;

/** The loss against risk aversion. That slider moves a point along it, and the others move it. */
export const useLossCurve: Views["useMainChart"] = ({ scenario, result, live }) => {
  const base = withValues(atQuality("quick", scenario), {
    "person.risk_aversion": 5,
    plan: undefined,
  });
  const { results, isFilling, isOld } = useSweep(
    RISK_AVERSIONS.map((each) =>
      withValues(base, {
        analysis: { risk_aversions: [each] },
        "solver.savings_points": FOR_EFFECTS.savings_points,
        "solver.outputs": ["effect_by_risk_aversion"],
      }),
    ),
    live,
  );
  const effect = result && figure(result, "inflation_effect");
  const own = numberAt(result?.scenario, "person.risk_aversion");
  if (effect === undefined || own === undefined) return undefined;
  const losses = new Map<number, number>();
  for (const row of results.flatMap((each) =>
    each ? records(each, "effect_by_risk_aversion") : [],
  )) {
    if (row.effect !== null) losses.set(row.risk_aversion, -row.effect);
  }
  const curve = new Map(isOld ? [] : losses).set(own, -effect);
  const xs = [...new Set([...RISK_AVERSIONS, own])].toSorted((a, b) => a - b);
  const along = (known: Map<number, number>): number[] => xs.map((x) => known.get(x) ?? Number.NaN);
  const top = Math.max(LEAST_TOP, ...[...curve.values()].map((loss) => 1.1 * loss));
  const bottom = Math.min(-top / 7.5, ...[...curve.values()].map((loss) => 1.1 * loss));
  const paper = PAPERS_LOSSES.map(
    ([x, loss]): Point => ({
      x,
      y: Math.min(loss, top),
      label: `${words("Paper", "Artikel")}: ${percent(loss, 2)}${loss > top ? " ↑" : ""}`,
      colour: 1,
    }),
  );
  const old = [...losses].toSorted(([a], [b]) => a - b);
  return {
    kind: "lines",
    title: words("Welfare loss by risk aversion", "Welvaartsverlies naar risicoaversie"),
    caption: words(
      "Price shocks raise what savings buy on average, and spread it. Below a risk aversion of 2 the first counts for more, so the loss is a gain; with a safe wage, up to about 3. The paper's points are for its own setting.",
      "Prijsschokken verhogen wat spaargeld gemiddeld koopt, en spreiden het. Onder risicoaversie 2 telt het eerste zwaarder, en is het verlies winst; met een zeker loon tot ongeveer 3. De punten van het artikel horen bij zijn eigen instelling.",
    ),
    xLabel: words("Risk aversion", "Risicoaversie"),
    xs,
    formatX: plain,
    lines: [{ label: words("Ours", "Wij"), colour: 0, values: along(curve) }],
    points: [
      ...paper,
      { x: own, y: -effect, label: words("This saver", "Deze spaarder"), colour: 0 },
    ],
    behind:
      isOld && old.length > 1
        ? {
            label: "",
            xs: old.map(([x]) => x),
            lines: [{ label: "", colour: 0, values: old.map(([, loss]) => loss) }],
          }
        : undefined,
    ...lossAxis(),
    range: [bottom, top],
    isFilling,
  };
};
