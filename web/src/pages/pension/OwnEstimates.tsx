import type { VNode } from "preact";
import { valueAt, withValue } from "../../engine/scenario";
import type { JsonObject } from "../../engine/types";
import { t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { replaceScenario, scenario } from "./store/plan-store";

const PATHS = { market: "market", mortality: "household.life_table" };

/** The estimates in a plan that this page has no fields for. */
function estimatesIn(plan: JsonObject): (keyof typeof PATHS)[] {
  const state = valueAt(plan, "market.state");
  const present = {
    // The standard markets have the long-run state, which is zero.
    market: Array.isArray(state) && state.some((factor) => factor !== 0),
    mortality: valueAt(plan, `${PATHS.mortality}.levels`),
  };
  return (["market", "mortality"] as const).filter((name) => present[name]);
}

/** Says which estimates from data the plan uses, and offers the way back. */
export function OwnEstimates(): VNode | null {
  const words = t().estimates;
  const used = estimatesIn(scenario.value);
  if (used.length === 0) return null;
  const restore = (): void =>
    replaceScenario(
      used.reduce((plan, name) => withValue(plan, PATHS[name], undefined), scenario.value),
    );
  return (
    <Notice actions={[{ label: words.restore, run: restore }]}>
      {words.inUse(used.map((name) => words.names[name]).join(", "))}
    </Notice>
  );
}
