import type { VNode } from "preact";
import { locale } from "../../app/settings";
import type { LiveRun } from "../../engine/live-run";
import type { Problem } from "../../engine/types";
import { longAge } from "../../format/ages";
import { monthName, thisMonth, yearOf } from "../../format/months";
import { explain, t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { RunNotices } from "../../ui/RunStatus";
import { Conversion } from "./Conversion";
import { OwnEstimates } from "./OwnEstimates";
import { SharedPlan } from "./SharedPlan";
import { setField, storageTrouble, today } from "./store/plan-store";

/** Warnings that a section of the page already puts into words, or that do not bear on it. */
const SAID_ELSEWHERE = [
  "no_ultimate_forward_rate",
  "no_extra_contribution",
  "no_earliest_retirement",
  "plan_assumed",
  "no_target",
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
      {yearOf(today.value) < yearOf(thisMonth()) && (
        <Notice
          actions={[{ label: words.bringUpToDate, run: () => setField("today", thisMonth()) }]}
        >
          {words.isFrom(monthName(today.value, locale.value))}
        </Notice>
      )}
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

export function ResultNotices({ live }: { live: LiveRun }): VNode {
  const failure = live.failure.value;
  if (failure?.code === "outside_legal_window") return <OutsideWindow problem={failure} />;
  return <RunNotices live={live} hide={SAID_ELSEWHERE} />;
}
