import type { VNode } from "preact";
import { FAILED_CHECK } from "../../engine/failure";
import type { LiveRun } from "../../engine/live-run";
import { numberAt } from "../../engine/scenario";
import type { Problem, Result } from "../../engine/types";
import { longAge } from "../../format/ages";
import { explain, explainPlainly, t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { RunNotices } from "../../ui/RunStatus";
import { Conversion } from "./Conversion";
import { goToField } from "./inputs/go-to-field";
import { NewerRules } from "./NewerRules";
import { OwnEstimates } from "./OwnEstimates";
import { SharedPlan } from "./SharedPlan";
import { rulesOf, yearOfRules } from "./store/countries";
import { ageIn } from "./store/plan";
import { applyFields, people, scenario, setAbout, storageTrouble, today } from "./store/plan-store";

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
  "wage_not_counted",
  "fund_terms_assumed",
  "own_plan_beats_best",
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

function personAt(path: string): number {
  return path.startsWith("people[1]") ? 1 : 0;
}

/** Work can end at any age. Only the pension must start within the law's window. */
function OutsideWindow({ problem }: { problem: Problem }): VNode {
  const index = personAt(problem.path);
  const stop = numberAt(people.value[index], "retirement_age");
  const startAt = (at: number): void =>
    problem.path.endsWith(".retirement_age") && stop !== undefined
      ? setAbout(index, { start: { stop, at } })
      : applyFields({ [problem.path]: at });
  const actions = (problem.choices ?? [])
    .map((age) => Math.round(12 * Number(age)) / 12)
    .map((age) => ({ label: t().inputs.startAt(longAge(age)), run: () => startAt(age) }));
  return (
    <Notice tone="error" actions={actions}>
      {explain(problem)}
    </Notice>
  );
}

/** Someone of 62 and 9 months who stops "at 62" may mean now. */
function StopsNow({ warning }: { warning: Problem }): VNode {
  const index = personAt(warning.path);
  const age = ageIn(today.value, people.value[index]);
  const path = `people[${index}].retirement_age`;
  const hasPassed = (numberAt(scenario.value, path) ?? Infinity) < age;
  const stopNow = { label: t().inputs.stopNow, run: () => applyFields({ [path]: age }) };
  return <Notice actions={hasPassed ? [stopNow] : []}>{explain(warning)}</Notice>;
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
  if (failure?.path && failure.code !== FAILED_CHECK) {
    const show = { label: t().inputs.showField, run: () => goToField(failure.path) };
    return (
      <Notice tone="error" actions={[show]}>
        {explainPlainly(failure)}
      </Notice>
    );
  }
  const unpaid = live.result.value?.warnings.find(({ code }) => code === "wage_not_counted");
  return (
    <>
      {unpaid && <StopsNow warning={unpaid} />}
      <RunNotices live={live} hide={SAID_ELSEWHERE} />
      {live.result.value && <RulesUsed result={live.result.value} />}
    </>
  );
}
