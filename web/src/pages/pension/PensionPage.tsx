import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { currency, locale } from "../../app/settings";
import type { LiveRun } from "../../engine/live-run";
import { valueAt } from "../../engine/scenario";
import type { Result } from "../../engine/types";
import { t } from "../../i18n";
import { isStale } from "../../ui/RunStatus";
import { WhenSeen } from "../../ui/WhenSeen";
import { Answer } from "./answers/Answer";
import type { Details } from "./answers/Detail";
import { Enough, VerdictSummary } from "./answers/Enough";
import { Fund, hasFund, StatementCheck } from "./answers/Fund";
import { filledIn, hasSavings, peopleIn, rowsIn } from "./answers/figures";
import { Levers } from "./answers/Levers";
import { RiskQuiz } from "./answers/RiskQuiz";
import { Inflation, Survivors } from "./answers/Risks";
import { Savings } from "./answers/Savings";
import { IncomeThroughLife, Phases } from "./answers/ThroughLife";
import { WhatIfs } from "./answers/WhatIfs";
import { WhenToStop } from "./answers/WhenToStop";
import { Worlds } from "./answers/Worlds";
import { Inputs } from "./inputs/Inputs";
import { Keeping } from "./Keeping";
import { ScenariosInUse } from "./OwnScenarios";
import { ExampleBanner } from "./opening/ExampleBanner";
import { PlanNotices, ResultNotices } from "./PlanNotices";
import { Background, GlidePathSummary } from "./plan/Investing";
import { investorsIn, PlanCost } from "./plan/PlanCost";
import { usePlanRun } from "./plan-run";
import { Assumptions } from "./report/Assumptions";
import { SaveOffer } from "./SaveOffer";
import { currencyOf } from "./store/countries";
import { ViewLink, ViewTabs } from "./ViewLinks";
import { currentView, VIEWS, type View } from "./views";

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

/** Other views stay laid out but unseen, so that the printed report holds them all. */
function offstageUnless(view: View): string {
  return currentView.value === view ? "" : "offstage";
}

function Outlook(props: { live: LiveRun; result: Result; details: Details }): VNode {
  const { live, result, details } = props;
  const people = peopleIn(result);
  const invests = investorsIn(result).length > 0;
  const views: Record<View, Record<string, ComponentChildren>> = {
    "": {
      pictures: (
        <div class="pictures">
          <IncomeThroughLife result={result} />
          {(invests || hasFund(result)) && <GlidePathSummary details={details} />}
        </div>
      ),
      verdict: <VerdictSummary result={result} />,
    },
    enough: {
      enough: <Enough result={result} details={details} />,
      stop: people.some((person) => person.retirement_age > person.age) && (
        <WhenToStop details={details} />
      ),
      savings: hasSavings(result) && <Savings result={result} />,
    },
    investing: {
      fund: hasFund(result) && <Fund result={result} details={details} />,
      cost: invests && <PlanCost result={result} details={details} />,
      background: invests && <Background result={result} details={details} />,
      quiz: invests && <RiskQuiz result={result} />,
      nothing: !invests && !hasFund(result) && <p class="card">{t().views.nothingInvested}</p>,
    },
    risks: {
      inflation: <Inflation details={details} />,
      survivors: people.length > 1 && <Survivors result={result} />,
      worlds: <Worlds details={details} />,
    },
    compare: {
      levers: <Levers result={result} details={details} />,
      whatIfs: <WhatIfs result={result} />,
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
  const details = useDetails(result);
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
          <ScenariosInUse result={result} />
          <ResultNotices live={live} />
          {result && <Outlook live={live} result={result} details={details} />}
        </div>
        <div class="stack input-area no-print">
          {inputs}
          <SaveOffer />
        </div>
        <div class={`stack outlook-area ${stale}`}>
          {currentView.value !== "details" && (
            <p class="no-print">
              <ViewLink to="details">{t().views.names.details}</ViewLink>
            </p>
          )}
          <Keeping live={live} />
        </div>
      </div>
    </>
  );
}
