import { useSignal, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { dropParameter, route } from "../../app/route";
import { Chart } from "../../charts/Chart";
import { asFailure } from "../../engine/failure";
import type { LiveRun } from "../../engine/live-run";
import type { Problem } from "../../engine/types";
import { explain, t } from "../../i18n";
import { decodeLink } from "../../sharing/link";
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
import { openScenario } from "./open-scenario";
import { ImportOverview } from "./overview/ImportOverview";
import { PlanCost } from "./plan/PlanCost";
import {
  bringUpToDate,
  isVisiting,
  keepVisited,
  planYear,
  scenario,
  storageTrouble,
  thisYear,
  visit,
} from "./plan-store";
import { RiskQuiz } from "./RiskQuiz";
import { WhatIfs } from "./WhatIfs";

/** Opens the address's share link, if it has one, and says so. */
function SharedPlan(): VNode | null {
  const link = route.value.query.get("s");
  const problem = useSignal<Problem | undefined>(undefined);
  useEffect(() => {
    if (link === null) return;
    let wanted = true;
    const open = async (): Promise<void> => {
      const shared = decodeLink(link);
      const opened = await openScenario(JSON.stringify(shared.scenario));
      if (wanted && opened) visit(opened, shared.currency);
    };
    open().catch((error: unknown) => {
      problem.value = asFailure(error);
    });
    return () => {
      wanted = false;
      problem.value = undefined;
      if (isVisiting.peek()) visit(undefined);
    };
  }, [link, problem]);

  const words = t().shared;
  const leave = (): void => dropParameter("s");
  const keep = (): void => {
    keepVisited();
    leave();
  };
  if (problem.value) {
    return (
      <Notice tone="error" actions={[{ label: t().app.close, run: leave }]}>
        {words.cannotOpen} {explain(problem.value)}
      </Notice>
    );
  }
  return isVisiting.value ? (
    <Notice
      actions={[
        { label: words.keep, run: keep },
        { label: words.back, run: leave },
      ]}
    >
      {words.viewing}
    </Notice>
  ) : null;
}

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
