import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { figure } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { decimal, money, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { planChart } from "../charts";
import { monthlyPension, WEATHERS } from "../weather";
import { PlanEditor } from "./PlanEditor";

function Cost({ result, cost }: { result: Result; cost: number }): VNode {
  const words = t().plan;
  const extra = figure(result, "plan_extra_contribution_rate");
  const loss = -(figure(result, "plan_effect") ?? 0);
  if (cost < 0.5 && loss < 0.001) return <p class="verdict">{words.asGood}</p>;
  return (
    <div class="verdict">
      <p>
        <strong data-testid="plan-cost">{money(cost)}</strong> {words.aMonth}
      </p>
      <p>
        {words.meaning(percent(loss, 1))}{" "}
        {extra !== undefined && extra >= 0.0005 && words.makeUp(decimal(100 * extra, 1))}
      </p>
    </div>
  );
}

export function PlanCost({ result }: { result: Result }): VNode {
  const { plan, charts, weather } = t();
  const cost = figure(result, "plan_cost_per_month");
  const pensions = (prefix: "" | "plan_"): string[] =>
    WEATHERS.map((name) => money(monthlyPension(result, name, prefix).total));
  return (
    <section class="card plan-cost">
      <h2>{plan.title}</h2>
      <PlanEditor result={result} />
      {cost !== undefined && (
        <>
          <Cost result={result} cost={cost} />
          <DataTable
            label={plan.compared}
            head={["", ...WEATHERS.map((name) => weather[name])]}
            rows={[
              [charts.best, ...pensions("")],
              [charts.yours, ...pensions("plan_")],
            ]}
          />
          <Chart spec={planChart(result)} level={3} />
        </>
      )}
    </section>
  );
}
