import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { figure } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { balanceChart } from "./charts";
import { amountOf, PERCENTILES, WEATHERS } from "./figures";

export function Savings({ result }: { result: Result }): VNode {
  const words = t().savings;
  const row = (name: string, show: (value: number | undefined) => string): string[] =>
    WEATHERS.map((weather) => show(figure(result, `${name}_${PERCENTILES[weather]}`)));
  const asMoney = (amount: number | undefined): string => money(amount ?? 0);
  return (
    <section class="card savings">
      <h2>{words.title}</h2>
      <div class="verdict">
        <p>
          <strong data-testid="sustainable">
            {monthly(amountOf(result, "sustainable_spending"))}
          </strong>{" "}
          {t().plan.aMonth}
        </p>
        <p>
          {words.meaning(
            numberAt(result.scenario, "household.final_age") ?? 100,
            monthly(amountOf(result, "sustainable_spending_p50")),
          )}
        </p>
      </div>
      <p>{words.filling(monthly(amountOf(result, "target")))}</p>
      <DataTable
        label={words.table}
        head={["", ...WEATHERS.map((weather) => t().weather[weather])]}
        rows={[
          [words.atRetirement, ...row("savings_at_retirement", asMoney)],
          [
            words.runOut,
            ...row("savings_run_out_age", (age) =>
              age === undefined ? words.never : shortAge(Math.floor(age)),
            ),
          ],
          [words.left, ...row("savings_left", asMoney)],
        ]}
      />
      <Chart spec={balanceChart(result, "savings", words.chart)} level={3} />
    </section>
  );
}
