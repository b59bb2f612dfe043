import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { locale } from "../../app/settings";
import type { LiveRun } from "../../engine/live-run";
import type { Result } from "../../engine/types";
import { t } from "../../i18n";
import { FoldOnPhone } from "../../ui/FoldOnPhone";
import { isStale } from "../../ui/RunStatus";
import { WhenSeen } from "../../ui/WhenSeen";
import { Answer } from "./answers/Answer";
import type { Details } from "./answers/Detail";
import { Enough, VerdictSummary } from "./answers/Enough";
import { Fund, hasFund, StatementCheck } from "./answers/Fund";
import {
  amountOf,
  filledIn,
  hasSavings,
  investorsIn,
  peopleIn,
  rowsIn,
  spendingStarts,
} from "./answers/figures";
import { Levers } from "./answers/Levers";
import { Inflation, Survivors } from "./answers/Risks";
import { Savings } from "./answers/Savings";
import { IncomeThroughLife, Phases } from "./answers/ThroughLife";
import { WhenToStop } from "./answers/WhenToStop";
import { Worlds } from "./answers/Worlds";
import { WhatIfs } from "./compare/WhatIfs";
import { Costs } from "./inputs/Costs";
import { Doubts } from "./inputs/Doubts";
import { Inputs } from "./inputs/Inputs";
import { Keeping } from "./Keeping";
import { ScenariosInUse } from "./OwnScenarios";
import { ExampleBanner } from "./opening/ExampleBanner";
import { PlanNotices, ResultNotices } from "./PlanNotices";
import { Background, GlidePathSummary } from "./plan/Investing";
import { PlanCost } from "./plan/PlanCost";
import { useDetails, usePlanRun } from "./plan-run";
import { Assumptions } from "./report/Assumptions";
import { SaveOffer } from "./SaveOffer";
import { ViewLink, ViewTabs } from "./ViewLinks";
import { currentView, VIEWS, type View } from "./views";

/** Other views stay laid out but unseen, so that the printed report holds them all. */
function offstageUnless(view: View): string {
  return currentView.value === view ? "" : "offstage";
}

function Outlook({ live }: { live: LiveRun }): VNode | null {
  const result = live.result.value;
  const detailsOf = useDetails(result);
  if (!result) return live.failure.value?.path.startsWith("household.costs") ? <Costs /> : null;
  const people = peopleIn(result);
  const invests = investorsIn(result).length > 0;
  const of = (view: View): { result: Result; details: Details } => ({
    result,
    details: detailsOf(view),
  });
  const views: Record<View, Record<string, ComponentChildren>> = {
    "": {
      pictures: (
        <div class="pictures">
          <IncomeThroughLife result={result} />
          {(invests || hasFund(result)) && <GlidePathSummary {...of("")} />}
        </div>
      ),
      verdict: <VerdictSummary result={result} />,
    },
    enough: {
      enough: <Enough {...of("enough")} />,
      stop: people.some((person) => person.retirement_age > person.age) && (
        <WhenToStop details={detailsOf("enough")} />
      ),
      costs: <Costs stops={spendingStarts(result)} target={amountOf(result, "target")} />,
      savings: hasSavings(result) && <Savings result={result} />,
    },
    investing: {
      fund: hasFund(result) && <Fund {...of("investing")} />,
      cost: invests && <PlanCost {...of("investing")} />,
      background: invests && <Background {...of("investing")} />,
      nothing: !invests && !hasFund(result) && <p class="card">{t().views.nothingInvested}</p>,
    },
    risks: {
      inflation: <Inflation {...of("risks")} />,
      survivors: people.length > 1 && <Survivors result={result} />,
      worlds: <Worlds details={detailsOf("risks")} />,
    },
    compare: {
      whatIfs: <WhatIfs result={result} />,
      levers: <Levers details={detailsOf("compare")} />,
    },
    details: {
      statement: rowsIn(result, "statement").length > 0 && <StatementCheck result={result} />,
      phases: <Phases result={result} />,
      assumptions: <Assumptions result={result} />,
    },
  };
  return (
    <>
      {VIEWS.map((view) => (
        <div key={view} data-view={view} class={`stack ${offstageUnless(view)}`}>
          {Object.entries(views[view]).map(
            ([name, section]) =>
              section && (
                <WhenSeen key={name} live={live}>
                  {section}
                </WhenSeen>
              ),
          )}
        </div>
      ))}
    </>
  );
}

export function PensionPage(): VNode {
  const live = usePlanRun();
  const result = live.result.value;
  useSignalEffect(() => {
    document.title = `${t().app.myPension} · Glidelab`;
  });
  const stale = isStale(live) ? "stale" : "";
  const filled = result ? filledIn(result) : [];
  const inputs = useMemo(() => <Inputs filled={filled} />, [JSON.stringify(filled)]);
  return (
    <>
      <p class="print-only">
        {t().keeping.reportOf(new Date().toLocaleDateString(locale.value, { dateStyle: "long" }))}
      </p>
      <PlanNotices />
      <ViewTabs />
      <div class="pension">
        <div class={`stack answer-area ${stale}`}>
          <ExampleBanner result={result} />
          <div class={offstageUnless("")}>
            <Answer live={live} />
          </div>
          {currentView.value !== "" && (
            <h1 class="visually-hidden no-print">{t().views.names[currentView.value]}</h1>
          )}
          <Doubts />
          <ScenariosInUse result={result} />
          <ResultNotices live={live} />
          <Outlook live={live} />
        </div>
        <div class="stack input-area no-print">
          <FoldOnPhone
            title={t().inputs.change}
            isCard
            unless={!result && live.failure.value !== undefined}
          >
            {inputs}
          </FoldOnPhone>
          <SaveOffer />
        </div>
        <div class={`stack outlook-area no-print ${stale}`}>
          {currentView.value !== "details" && (
            <p class="no-print">
              <ViewLink to="details">{t().views.names.details}</ViewLink>
            </p>
          )}
          <FoldOnPhone title={t().keeping.title} isCard unless={currentView.value === "details"}>
            <Keeping live={live} />
          </FoldOnPhone>
        </div>
      </div>
    </>
  );
}
