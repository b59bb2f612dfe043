import { useEffect, useRef } from "preact/hooks";
import { currency } from "../../app/settings";
import type { Additions, LiveRun } from "../../engine/live-run";
import { rowsAt, valueAt, withValues } from "../../engine/scenario";
import type { JsonObject, Result } from "../../engine/types";
import { useLiveRun } from "../../ui/RunStatus";
import type { Details } from "./answers/Detail";
import { amountOf } from "./answers/figures";
import { comparedProfiles } from "./plan/profiles";
import { currencyOf, projectionOf } from "./store/countries";
import { isMemberOfFund } from "./store/funds";
import { ownScenarios } from "./store/own-scenarios";
import { isExample, joinedScenario, replacements, today } from "./store/plan-store";
import { currentView, VIEWS, type View } from "./views";

/** The analyses that each view shows, in groups that can run side by side. */
const ANALYSES: Record<View, string[][]> = {
  "": [["best_plan"], ["age_rule"]],
  enough: [["earliest_retirement"], ["retirement_ages", "extra_contribution"]],
  investing: [["best_plan", "loss_curve", "payouts"], ["age_rule"]],
  risks: [
    ["best_plan", "worlds"],
    ["best_plan", "inflation"],
  ],
  compare: [["best_plan", "levers"], ["extra_saving"]],
  details: [],
};

function asking(names: string[], scenario: JsonObject): JsonObject {
  const analysis = { best_plan: false, ...Object.fromEntries(names.map((name) => [name, true])) };
  return {
    analysis: {
      ...analysis,
      ...(names.includes("loss_curve") && { profiles: comparedProfiles(scenario) }),
    },
  };
}

/** The open view's analyses come first. The others follow, for the tabs and the printed report. */
function analyses(scenario: JsonObject): Additions {
  const first = ANALYSES[currentView.peek()];
  const rest = [...new Set(VIEWS.flatMap((view) => ANALYSES[view]).flat())].filter(
    (name) => !first.flat().includes(name),
  );
  const scenarios = ownScenarios.value;
  const questions = ANALYSES.enough.flat();
  const later = [
    ["best_plan", ...rest.filter((name) => !questions.includes(name))],
    rest.filter((name) => questions.includes(name)),
  ];
  // Each worker needs its own copy of a scenario set, which can be large. And without a fund, its
  // age rule is no work.
  const hasFund = rowsAt(scenario, "people").some(isMemberOfFund);
  const areOne = (groups: string[][]): boolean =>
    !!scenarios || (!hasFund && groups.at(-1)?.join() === "age_rule");
  const runs = (groups: string[][]): JsonObject[] =>
    (areOne(groups) ? [groups.flat()] : groups)
      .filter((names) => names.length > 0)
      .map((names) => asking(names, scenario));
  return { full: runs(first), later: runs(later), scenarios };
}

/** What the best path depends on: all but the own plans. */
function circumstances(scenario: JsonObject): string {
  const paths = rowsAt(scenario, "people").map((_, i) => [`people[${i}].plan`, undefined]);
  return JSON.stringify(withValues(scenario, Object.fromEntries(paths)));
}

/**
 * The projection alone is previewed at once, and once checked it does not change as analyses follow.
 * While only an own plan changes, the best one is known, and the loss comes at once too.
 */
export function usePlanRun(): LiveRun {
  const known = useRef<{ under: string; set: unknown; cec: number } | undefined>(undefined);
  const live = useLiveRun((run) => {
    const scenario = joinedScenario.value;
    const best = known.current;
    const holds = best?.under === circumstances(scenario) && best.set === ownScenarios.value;
    run.update(projectionOf(scenario), {
      ...analyses(scenario),
      confirms: true,
      quick: holds ? { analysis: { known_best_cec: best.cec } } : undefined,
    });
  });
  useEffect(() => {
    if (isExample.peek() && !ownScenarios.peek()) void live.showExample(today.peek());
  }, [live]);
  useEffect(() => {
    let seen = replacements.peek();
    return replacements.subscribe((count) => {
      if (count !== seen) live.startAfresh();
      seen = count;
    });
  }, [live]);
  useEffect(
    () =>
      live.result.subscribe((result) => {
        const scenario = joinedScenario.peek();
        currency.value = currencyOf(result?.scenario ?? scenario);
        const cec = result && amountOf(result, "best_path_cec");
        if (cec !== undefined && live.stage.peek() === "done")
          known.current = { under: circumstances(scenario), set: ownScenarios.peek(), cec };
      }),
    [live],
  );
  return live;
}

function hasAnalysesOf(view: View, result: Result): boolean {
  const isAsked = (name: string): boolean => valueAt(result.scenario, `analysis.${name}`) === true;
  return ANALYSES[view].flat().every(isAsked);
}

/** For each view, the latest result that has its analyses, unless that is in another currency. */
export function useDetails(result: Result | undefined): (view: View) => Details {
  const latest = useRef(new Map<View, Result>()).current;
  if (!result) latest.clear();
  return (view) => {
    if (result && hasAnalysesOf(view, result)) latest.set(view, result);
    const kept = latest.get(view);
    const isComparable = currencyOf(kept?.scenario) === currency.value;
    return { result: isComparable ? kept : undefined, isCurrent: kept === result };
  };
}
