import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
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
import { Enough } from "./answers/Enough";
import { Fund, hasFund, StatementCheck } from "./answers/Fund";
import { filledIn, hasSavings, peopleIn, rowsIn } from "./answers/figures";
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
import { usePlanRun } from "./plan-run";
import { Assumptions } from "./report/Assumptions";
import { SaveOffer } from "./SaveOffer";
import { currencyOf } from "./store/countries";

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

function Outlook(props: { live: LiveRun; result: Result; details: Details }): VNode {
  const { live, result, details } = props;
  const [first] = peopleIn(result);
  const invests = investorsIn(result).length > 0;
  const sections = {
    stop: first && first.retirement_age > first.age && <WhenToStop details={details} />,
    savings: hasSavings(result) && <Savings result={result} />,
    life: <ThroughLife result={result} />,
    fund: hasFund(result) && <Fund result={result} details={details} />,
    statement: rowsIn(result, "statement").length > 0 && <StatementCheck result={result} />,
    cost: invests && <PlanCost result={result} details={details} />,
    quiz: invests && <RiskQuiz result={result} />,
    levers: <Levers result={result} details={details} />,
    worlds: <Worlds details={details} />,
    whatIfs: <WhatIfs result={result} />,
    assumptions: <Assumptions result={result} />,
  };
  return (
    <>
      {Object.entries(sections).map(([name, section]) => (
        <WhenSeen key={name} live={live}>
          {section}
        </WhenSeen>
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
      <div class="pension">
        <div class={`stack answer-area ${stale}`}>
          <ExampleBanner result={result} />
          <Answer live={live} />
          <ScenariosInUse result={result} />
          <ResultNotices live={live} />
          {result && <Enough result={result} details={details} />}
        </div>
        <div class="stack input-area no-print">
          {inputs}
          <SaveOffer />
        </div>
        <div class={`stack outlook-area ${stale}`}>
          {result && <Outlook live={live} result={result} details={details} />}
          <Keeping live={live} />
        </div>
      </div>
    </>
  );
}
