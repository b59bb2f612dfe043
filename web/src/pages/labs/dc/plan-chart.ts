import { planHandles } from "../../../charts/plan-handles";
import { axisOf, column } from "../../../engine/result";
import { rowsAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { planAgainstBest } from "../shared/charts";
import type { Views } from "../shared/description";
import { words } from "../words";

const HANDLES = 5;

/** The plan's own table if that is short, and otherwise the plan at evenly spread ages. */
function rowsOf(scenario: JsonObject, result: Result): JsonObject[] {
  const ages = axisOf(result, "plan_stock_share");
  const given = rowsAt(scenario, "plan.table");
  const fits = given.length <= 2 * HANDLES && given.every(({ age }) => ages.includes(Number(age)));
  if (given.length > 0 && fits) return given;
  const places = Array.from({ length: HANDLES }, (_, i) =>
    Math.round((i * (ages.length - 1)) / (HANDLES - 1)),
  );
  const [stocks, cash] = [column(result, "plan_stock_share"), column(result, "plan_cash_share")];
  const rounded = (share = 0): number => Math.floor(100 * share + 1e-6) / 100;
  return [...new Set(ages.length > 0 ? places : [])].map((at) => ({
    age: ages[at],
    stocks: rounded(stocks[at]),
    bonds: rounded(cash[at]) > 0 ? rounded(column(result, "plan_bond_share")[at]) : undefined,
  }));
}

/** The best path against a plan. Dragging a handle makes the plan a table. */
export const usePlanChart: Views["useMainChart"] = ({ scenario, result, setField }) => {
  if (!result) return undefined;
  const rows = rowsOf(scenario, result);
  return {
    ...planAgainstBest(result),
    title: words("The best path against a plan", "Het beste profiel tegenover een ander"),
    caption:
      rows.length > 0
        ? words(
            "Drag the plan's dots, and watch its loss. The best path falls because the pot grows while the contributions to come, which are like a bond, run out.",
            "Sleep de stippen van het profiel, en let op het verlies. Het beste profiel daalt omdat de pot groeit terwijl de komende premies, die op een obligatie lijken, opraken.",
          )
        : words(
            "Choose a plan to see what it loses.",
            "Kies een profiel om te zien wat het misloopt.",
          ),
    handles: planHandles(rows, (plan) => setField("plan", plan)),
  };
};
