import type { VNode } from "preact";
import type { LiveRun } from "../../engine/live-run";
import type { Problem, Result } from "../../engine/types";
import { longAge } from "../../format/ages";
import { explain, t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { RunNotices } from "../../ui/RunStatus";
import { Conversion } from "./Conversion";
import { NewerRules } from "./NewerRules";
import { OwnEstimates } from "./OwnEstimates";
import { SharedPlan } from "./SharedPlan";
import { rulesOf, yearOfRules } from "./store/countries";
import { setField, storageTrouble } from "./store/plan-store";

/** Warnings that a section of the page already puts into words, or that do not bear on it. */
const SAID_ELSEWHERE = [
  "no_ultimate_forward_rate",
  "no_extra_contribution",
  "no_earliest_retirement",
  "plan_assumed",
  "no_target",
  "rules_outdated",
  "rules_provisional",
  "needs_saving",
  "data_cut_short",
];

/** About where the plan came from, and whether it is kept. */
export function PlanNotices(): VNode {
  const words = t().keeping;
  return (
    <>
      <SharedPlan />
      <Conversion />
      <OwnEstimates />
      {storageTrouble.value && <Notice tone="error">{words.storage[storageTrouble.value]}</Notice>}
      <NewerRules />
    </>
  );
}

/** Work can end at any age. Only the pension must start within the law's window. */
function OutsideWindow({ problem }: { problem: Problem }): VNode {
  const path = problem.path.replace(/\w+$/, "pension_age");
  const actions = (problem.choices ?? [])
    .map((age) => Math.round(12 * Number(age)) / 12)
    .map((age) => ({ label: t().inputs.startAt(longAge(age)), run: () => setField(path, age) }));
  return (
    <Notice tone="error" actions={actions}>
      {explain(problem)}
    </Notice>
  );
}

function RulesUsed({ result }: { result: Result }): VNode | null {
  const words = t().keeping;
  const year = yearOfRules(rulesOf(result.scenario));
  const warns = (wanted: string): boolean => result.warnings.some(({ code }) => code === wanted);
  if (year === undefined || !(warns("rules_outdated") || warns("rules_provisional"))) return null;
  return (
    <p class="hint" data-testid="rules-used">
      {(warns("rules_outdated") ? words.rulesOutdated : words.rulesProvisional)(year)}
    </p>
  );
}

export function ResultNotices({ live }: { live: LiveRun }): VNode {
  const failure = live.failure.value;
  if (failure?.code === "outside_legal_window") return <OutsideWindow problem={failure} />;
  return (
    <>
      <RunNotices live={live} hide={SAID_ELSEWHERE} />
      {live.result.value && <RulesUsed result={live.result.value} />}
    </>
  );
}
