import { useEffect } from "preact/hooks";
import { currency } from "../../app/settings";
import type { LiveRun } from "../../engine/live-run";
import type { JsonObject } from "../../engine/types";
import { useLiveRun } from "../../ui/RunStatus";
import { comparedProfiles } from "./plan/profiles";
import { currencyOf, projectionOf } from "./store/countries";
import { ownScenarios } from "./store/own-scenarios";
import { isExample, scenario, today } from "./store/plan-store";
import { currentView, type View } from "./views";

/** The analyses, in two halves that take about as long. Levers and worlds use the best plan. */
const ABOUT_THE_PLAN = { levers: true, worlds: true, earliest_retirement: true };
const OTHER_QUESTIONS = {
  retirement_ages: true,
  extra_contribution: true,
  extra_saving: true,
  age_rule: true,
};

/** Each of these takes as long as all the rest. */
const ONLY_IN_VIEW: Partial<Record<View, JsonObject>> = {
  investing: { loss_curve: true, payouts: true },
  risks: { inflation: true },
};

function analyses(): JsonObject[] {
  const first = {
    ...ABOUT_THE_PLAN,
    ...ONLY_IN_VIEW[currentView.value],
    profiles: comparedProfiles(scenario.value),
  };
  // Each worker needs its own copy of a scenario set, which can be large.
  if (ownScenarios.value) return [{ analysis: { ...first, ...OTHER_QUESTIONS } }];
  return [{ analysis: first }, { analysis: { ...OTHER_QUESTIONS, best_plan: false } }];
}

/** The projection alone answers at once. Its figures do not change when the analyses follow. */
export function usePlanRun(): LiveRun {
  const live = useLiveRun((run) =>
    run.update(projectionOf(scenario.value), analyses(), ownScenarios.value),
  );
  useEffect(() => {
    if (isExample.peek() && !ownScenarios.peek()) void live.preview(today.peek());
  }, [live]);
  useEffect(
    () =>
      live.result.subscribe((result) => {
        currency.value = currencyOf(result?.scenario ?? scenario.peek());
      }),
    [live],
  );
  return live;
}
