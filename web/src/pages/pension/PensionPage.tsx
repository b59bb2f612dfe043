import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { Chart } from "../../charts/Chart";
import type { LiveRun } from "../../engine/live-run";
import { t } from "../../i18n";
import { Notice } from "../../ui/Notice";
import { isStale, RunNotices, useLiveRun } from "../../ui/RunStatus";
import { Answer } from "./Answer";
import { Assumptions } from "./Assumptions";
import { glidePathChart, pensionChart } from "./charts";
import { Keeping } from "./Keeping";
import { Levers } from "./Levers";
import { MainInputs } from "./MainInputs";
import { MoreSettings } from "./MoreSettings";
import { OwnEstimates } from "./OwnEstimates";
import { ImportOverview } from "./overview/ImportOverview";
import { PlanCost } from "./plan/PlanCost";
import { bringUpToDate, planYear, scenario, storageTrouble, thisYear } from "./plan-store";
import { RiskQuiz } from "./RiskQuiz";
import { SharedPlan } from "./SharedPlan";
import { WhatIfs } from "./WhatIfs";

function PlanNotices(): VNode {
  const words = t().keeping;
  return (
    <>
      <SharedPlan />
      <OwnEstimates />
      {storageTrouble.value && <Notice tone="error">{words.storage[storageTrouble.value]}</Notice>}
      {planYear.value < thisYear && (
        <Notice actions={[{ label: words.bringUpToDate, run: bringUpToDate }]}>
          {words.fromYear(planYear.value)}
        </Notice>
      )}
    </>
  );
}

function Outlook({ live }: { live: LiveRun }): VNode | null {
  const result = live.result.value;
  if (!result) return null;
  const glidePath = glidePathChart(result);
  const invests = glidePath.xs.length > 0;
  return (
    <div class={`stack outlook ${isStale(live) ? "stale" : ""}`}>
      <section class="card">
        <Chart spec={pensionChart(result)} />
      </section>
      {invests && (
        <section class="card">
          <Chart spec={glidePath} />
        </section>
      )}
      {invests && <PlanCost result={result} />}
      <Levers result={result} />
      {invests && <RiskQuiz result={result} />}
      <WhatIfs result={result} />
      <Assumptions result={result} />
    </div>
  );
}

export function PensionPage(): VNode {
  const live = useLiveRun();
  useSignalEffect(() => live.update(scenario.value, { analysis: { levers: true } }));
  useSignalEffect(() => {
    document.title = `${t().app.myPension} · Glidelab`;
  });
  return (
    <>
      <PlanNotices />
      <div class="pension">
        <div class="stack answer-area">
          <Answer live={live} />
          <RunNotices live={live} hide={["no_ultimate_forward_rate", "no_extra_contribution"]} />
        </div>
        <div class="stack input-area">
          <section class="card inputs" aria-label={t().inputs.title}>
            <MainInputs />
            <ImportOverview />
            <MoreSettings />
          </section>
        </div>
        <div class="stack outlook-area">
          <Outlook live={live} />
          <Keeping live={live} />
        </div>
      </div>
    </>
  );
}
