import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { currency, locale } from "../../app/settings";
import type { LiveRun } from "../../engine/live-run";
import { valueAt } from "../../engine/scenario";
import type { Result } from "../../engine/types";
import { t } from "../../i18n";
import { isStale, useLiveRun } from "../../ui/RunStatus";
import { Answer } from "./answers/Answer";
import type { Details } from "./answers/Detail";
import { Enough } from "./answers/Enough";
import { hasSavings, peopleIn } from "./answers/figures";
import { Levers } from "./answers/Levers";
import { RiskQuiz } from "./answers/RiskQuiz";
import { Savings } from "./answers/Savings";
import { ThroughLife } from "./answers/ThroughLife";
import { WhatIfs } from "./answers/WhatIfs";
import { WhenToStop } from "./answers/WhenToStop";
import { Worlds } from "./answers/Worlds";
import { Inputs } from "./inputs/Inputs";
import { Keeping } from "./Keeping";
import { ScenariosInUse } from "./OwnScenarios";
import { ExampleBanner } from "./opening/ExampleBanner";
import { PlanNotices, ResultNotices } from "./PlanNotices";
import { investorsIn, PlanCost } from "./plan/PlanCost";
import { comparedProfiles } from "./plan/profiles";
import { Assumptions } from "./report/Assumptions";
import { currencyOf } from "./store/countries";
import { ownScenarios } from "./store/own-scenarios";
import { scenario } from "./store/plan-store";

const QUESTIONS = {
  earliest_retirement: true,
  retirement_ages: true,
  extra_contribution: true,
  levers: true,
  extra_saving: true,
  worlds: true,
};

/** The latest result that has the analyses, unless its amounts are in another currency. */
function useDetails(result: Result | undefined): Details {
  const latest = useRef<Result | undefined>(undefined);
  if (result && valueAt(result.scenario, "analysis.levers")) latest.current = result;
  const isComparable = currencyOf(latest.current?.scenario) === currency.value;
  return {
    result: isComparable ? latest.current : undefined,
    isCurrent: latest.current === result,
  };
}

function Outlook({ result, details }: { result: Result; details: Details }): VNode {
  const [first] = peopleIn(result);
  const invests = investorsIn(result).length > 0;
  return (
    <>
      {first && first.retirement_age > first.age && <WhenToStop details={details} />}
      {hasSavings(result) && <Savings result={result} />}
      <ThroughLife result={result} />
      {invests && <PlanCost result={result} details={details} />}
      {invests && <RiskQuiz result={result} />}
      <Levers result={result} details={details} />
      <Worlds details={details} />
      <WhatIfs result={result} />
      <Assumptions result={result} />
    </>
  );
}

/** The projection alone answers at once. Its figures do not change when the analyses follow. */
function usePlanRun(): LiveRun {
  const live = useLiveRun();
  useSignalEffect(() => {
    const analysis = { ...QUESTIONS, profiles: comparedProfiles(scenario.value) };
    live.update(
      { ...scenario.value, analysis: { best_plan: false } },
      { analysis },
      ownScenarios.value,
    );
  });
  useEffect(
    () =>
      live.result.subscribe((result) => {
        currency.value = currencyOf(result?.scenario ?? scenario.peek());
      }),
    [live],
  );
  return live;
}

export function PensionPage(): VNode {
  const live = usePlanRun();
  const result = live.result.value;
  const details = useDetails(result);
  useSignalEffect(() => {
    document.title = `${t().app.myPension} · Glidelab`;
  });
  const stale = isStale(live) ? "stale" : "";
  return (
    <>
      <p class="print-only">
        {t().keeping.reportOf(new Date().toLocaleDateString(locale.value, { dateStyle: "long" }))}
      </p>
      <PlanNotices />
      <div class="pension">
        <div class={`stack answer-area ${stale}`}>
          <ExampleBanner result={result} />
          <Answer live={live} />
          <ScenariosInUse result={result} />
          <ResultNotices live={live} />
          {result && <Enough result={result} details={details} />}
        </div>
        <div class="stack input-area no-print">
          <Inputs result={result} />
        </div>
        <div class={`stack outlook-area ${stale}`}>
          {result && <Outlook result={result} details={details} />}
          <Keeping live={live} />
        </div>
      </div>
    </>
  );
}
