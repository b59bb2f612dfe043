import { numberAt } from "../engine/scenario";
import type { JsonObject } from "../engine/types";
import { t } from "../i18n";
import type { Handles } from "./spec";

/** A handle on each row of a glide path. Moving one makes the plan that table. */
export function planHandles(rows: JsonObject[], setPlan: (plan: JsonObject) => void): Handles {
  return {
    points: rows.map(({ age, stocks }) => ({
      x: Number(age),
      y: Number(stocks),
      label: t().plan.stocksAt(Number(age)),
      colour: 1,
    })),
    step: 0.05,
    move(at, stocks) {
      const bonds = numberAt(rows[at], "bonds");
      const moved = { ...rows[at], stocks, bonds: bonds && Math.min(bonds, 1 - stocks) };
      setPlan({ rule: "table", table: rows.with(at, moved) });
    },
  };
}
