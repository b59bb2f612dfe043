import { records } from "../../../engine/result";
import { textAt } from "../../../engine/scenario";
import type { Result, Row } from "../../../engine/types";
import { plainPercent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { settingIn } from "../store/fields";
import type { Fact } from "./facts";

export function anchorsIn(result: Result): [Row<"market_anchors">["anchor"], number][] {
  return records(result, "market_anchors").map(({ anchor, value }) => [
    anchor,
    Number(value.toFixed(4)),
  ]);
}

/** The market and life expectancy, for the report and the what-ifs. */
export function worldFacts(result: Result): Fact[] {
  const words = t().assumptions;
  const { settings } = t();
  const named = (names: Record<string, string>, path: string): string =>
    names[textAt(result.scenario, path) ?? ""] ?? "";
  const at = (path: string): number => settingIn(result.scenario, path);
  return [
    ...anchorsIn(result).map(([name, value]) => [words.anchors[name].label, plainPercent(value)]),
    [
      settings.bondKind.label,
      `${named(settings.bondKinds, "bond.kind")}, ${at("bond.maturity")} ${settings.years}`,
    ],
    [words.mortality.label, named(words.mortalities, "household.mortality")],
    [words.finalAge.label, String(at("household.final_age"))],
    [words.patience.label, plainPercent(at("household.time_preference"))],
  ].map(([label = "", value = ""]) => ({ path: label, label, value, origin: "own" }));
}
