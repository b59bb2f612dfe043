import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { locale } from "../../app/settings";
import { run } from "../../engine/pool";
import { textAt } from "../../engine/scenario";
import type { JsonObject, Result } from "../../engine/types";
import { monthName, thisMonth } from "../../format/months";
import { monthly } from "../../format/numbers";
import { t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { amountOf } from "./answers/figures";
import { broughtUpToDate, projectionOf, rulesIn, rulesOf, yearOfRules } from "./store/countries";
import {
  country,
  joinedScenario,
  pins,
  plan,
  replacePlans,
  scenario,
  today,
} from "./store/plan-store";

/** The plan as it is and brought up to date, once both have run. */
function useBothWays(plan: JsonObject): Result[] {
  const [both, setBoth] = useState<{ plan: JsonObject; results: Result[] }>();
  useEffect(() => {
    const cancelled = new AbortController();
    const { signal } = cancelled;
    Promise.all(
      [plan, broughtUpToDate(plan)].map((each) => run(projectionOf(each), { signal })),
    ).then(
      (results) => setBoth({ plan, results }),
      // The page itself reports what is wrong with a plan.
      () => undefined,
    );
    return () => cancelled.abort();
  }, [plan]);
  return both?.plan === plan ? both.results : [];
}

function Changes(): VNode | null {
  const [before, after] = useBothWays(joinedScenario.value);
  if (!before || !after) return null;
  const both = (name: "net_now" | "net_p50"): [string, string] => [
    monthly(amountOf(before, name)),
    monthly(amountOf(after, name)),
  ];
  return (
    <span data-testid="update-changes">
      {" "}
      {t().keeping.updateChanges(...both("net_now"), ...both("net_p50"))}
    </span>
  );
}

/** A plan keeps its date and its rules until its owner moves it, with its what-ifs. */
export function NewerRules(): VNode | null {
  const words = t().keeping;
  const [used, current] = [rulesOf(scenario.value), rulesIn(country.value, thisMonth())].map(
    yearOfRules,
  );
  const hasNewer = used !== undefined && current !== undefined && used < current;
  const dates = [plan.value, ...pins.value].map((each) => textAt(each.scenario, "today") ?? "");
  const [oldest = today.value] = dates.toSorted();
  if (!hasNewer && oldest >= thisMonth()) return null;
  const update = (): void =>
    replacePlans({
      scenario: broughtUpToDate(scenario.value),
      pins: pins.value.map((pin) => ({ ...pin, scenario: broughtUpToDate(pin.scenario) })),
    });
  return (
    <Notice
      actions={[{ label: hasNewer ? words.useRulesOf(current) : words.bringUpToDate, run: update }]}
    >
      {words.isFrom(monthName(oldest, locale.value))}
      {hasNewer && ` ${words.usesRulesOf(used)}`}
      <Changes />
    </Notice>
  );
}
