import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import type { Result } from "../../../engine/types";
import { moneyChange, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import { wealthChart } from "../answers/charts";
import { Detail, type Details } from "../answers/Detail";
import { FundRule } from "../answers/Fund";
import { amountOf, investorsIn, peopleIn, rowsIn } from "../answers/figures";
import { RiskQuiz } from "../answers/RiskQuiz";
import { ViewLink } from "../ViewLinks";
import { whose } from "../words";
import { Cost, hasNamedPlans, OwnPath, withOwnPlan } from "./PlanCost";

function FirstPath({ result }: { result: Result }): VNode {
  const [investor] = investorsIn(result);
  if (investor === undefined) return <FundRule result={result} />;
  return (
    <>
      <OwnPath result={result} index={investor} />
      {hasNamedPlans(result) && <Cost result={result} isBrief />}
    </>
  );
}

/** The overview's picture of how the pension is invested. */
export function GlidePathSummary({ result, details }: { result: Result; details: Details }): VNode {
  return (
    <section class="card no-print">
      <Detail details={withOwnPlan(result, details)}>
        {(full) => <FirstPath result={full} />}
      </Detail>
      <ViewLink to="investing">{t().views.toInvesting}</ViewLink>
    </section>
  );
}

function Payouts({ result }: { result: Result }): VNode | null {
  const words = t().views.payouts;
  const rows = rowsIn(result, "payouts");
  const [fixed, variable] = (["nominal_annuity", "variable_annuity"] as const).map((name) =>
    rows.find(({ payout }) => payout === name),
  );
  if (!fixed || !variable || amountOf(result, "cec") === undefined) return null;
  const line = (
    label: string,
    name: `net_${"p5" | "p50"}${"" | "_at_80" | "_at_90"}`,
  ): string[][] => {
    const [a, b] = [fixed[name], variable[name]];
    return a === null || b === null ? [] : [[label, monthly(a), monthly(b)]];
  };
  return (
    <>
      <p>{words.worth(moneyChange(fixed.cost_per_month - variable.cost_per_month))}</p>
      <DataTable
        label={words.title}
        head={["", words.fixed, words.variable]}
        rows={[
          ...line(words.atFirst, "net_p50"),
          ...line(words.at(80), "net_p50_at_80"),
          ...line(words.at(90), "net_p50_at_90"),
          ...line(words.badAt(80), "net_p5_at_80"),
          ...line(words.badAt(90), "net_p5_at_90"),
        ]}
      />
    </>
  );
}

export function Background({ result, details }: { result: Result; details: Details }): VNode {
  const words = t().views;
  const people = peopleIn(result).length;
  return (
    <section class="card folds">
      <Fold title={words.slope.title}>
        {investorsIn(result).map((index) => (
          <Chart
            key={index}
            level={3}
            spec={wealthChart(result, index, whose(words.slope.chart, index, people))}
          />
        ))}
      </Fold>
      <Fold title={words.payouts.title}>
        <Detail details={details}>{(full) => <Payouts result={full} />}</Detail>
      </Fold>
      <RiskQuiz result={result} />
    </section>
  );
}
